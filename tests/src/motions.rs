//! Changes to an instance whose effect on the optimum is known.

use arbitrary::{Arbitrary, Unstructured};
use diskcover::{Instance, Number, Point, Region, Shape};

pub(super) fn number(text: &str) -> Number {
    text.parse().expect("a literal")
}

/// Rebuilds an instance item by item.
pub fn mapped(
    instance: &Instance,
    point: impl FnMut(Point) -> Point,
    region: impl FnMut(Region) -> Region,
) -> Instance {
    Instance::new(
        instance.problem(),
        instance.points().map(point),
        instance.regions().map(region),
    )
    .expect("a valid instance")
}

/// A similarity: reflect y, multiply by cos + i·sin, and shift. It keeps every incidence.
#[derive(Clone, Debug)]
pub struct Motion {
    /// Whether y changes sign first.
    pub reflect: bool,
    /// Not both 0. Their length is the scale, which need not be rational.
    pub turn: [Number; 2],
    /// Added last.
    pub shift: [Number; 2],
}

impl Motion {
    /// A turn and scaling about the origin.
    pub fn turning(cos: &str, sin: &str) -> Self {
        Self {
            reflect: false,
            turn: [number(cos), number(sin)],
            shift: [Number::ZERO; 2],
        }
    }

    fn linear(&self, x: &Number, y: &Number) -> [Number; 2] {
        let (y, [cos, sin]) = (&if self.reflect { -y } else { y.clone() }, &self.turn);
        [cos * x - sin * y, sin * x + cos * y]
    }

    /// The moved instance.
    pub fn apply(&self, instance: &Instance) -> Instance {
        let ([cos, sin], [dx, dy]) = (&self.turn, &self.shift);
        let stretch = cos * cos + sin * sin;
        let place = |x: &Number, y: &Number| {
            let [x, y] = self.linear(x, y);
            [&x + dx, &y + dy]
        };
        let point = |mut point: Point| {
            [point.x, point.y] = place(&point.x, &point.y);
            point
        };
        mapped(instance, point, |mut region| {
            match &mut region.shape {
                Shape::Disk {
                    x,
                    y,
                    radius_squared,
                } => {
                    [*x, *y] = place(x, y);
                    *radius_squared = &*radius_squared * &stretch;
                }
                Shape::Halfplane { a, b, c } => {
                    [*a, *b] = self.linear(a, b);
                    *c = &*c * &stretch + &*a * dx + &*b * dy;
                }
                _ => unreachable!("the two crates are released together"),
            }
            region
        })
    }
}

impl<'a> Arbitrary<'a> for Motion {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let turns = [
            ("1", "0"),
            ("0", "1"),
            ("-1", "0"),
            ("0.6", "0.8"),
            ("-5/13", "12/13"),
            ("1", "1"),
            ("7", "-100"),
            ("1", "1e-20"),
        ];
        let (cos, sin) = input.choose(&turns)?;
        let scale = number(input.choose(&[
            "1",
            "1",
            "0.1",
            "1/3",
            "123456789",
            "1e25",
            "1e-25",
            "1e200",
            "1e-330",
        ])?);
        let mut shift = || {
            input
                .choose(&["0", "0", "0.1", "-7/3", "5e6", "1e25"])
                .map(|shift| &number(shift) * &scale)
        };
        let shift = [shift()?, shift()?];
        Ok(Self {
            reflect: input.arbitrary()?,
            turn: [cos, sin].map(|part| &number(part) * &scale),
            shift,
        })
    }
}

/// w ↦ w · factor + extra. It changes the optimum, and takes weights off the machine-integer path.
#[derive(Clone, Debug)]
pub struct Reweighing {
    /// Positive.
    pub factor: Number,
    /// Not negative.
    pub extra: Number,
}

impl Reweighing {
    /// The instance with the new weights.
    pub fn apply(&self, instance: &Instance) -> Instance {
        let weigh = |weight: &Number| &(weight * &self.factor) + &self.extra;
        mapped(
            instance,
            |point| point.clone().weighing(weigh(&point.weight)),
            |region| region.clone().weighing(weigh(&region.weight)),
        )
    }
}

impl<'a> Arbitrary<'a> for Reweighing {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let factor = number(input.choose(&["1", "0.25", "1/3", "1e-50", "9e16", "1e400"])?);
        Ok(Self {
            factor,
            extra: number(input.choose(&["0", "0", "1", "1/7"])?),
        })
    }
}
