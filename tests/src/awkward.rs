//! Ordinary inputs with awkward numbers: towns far apart, weights of any range, and demands that
//! nothing reaches. Each has an easy *twin*, which should take about as long.

use diskcover::{Case, Instance, Number, Point, Problem, Region, Shape};
use diskcover_verify::Variant;
use fastrand::Rng;

use crate::motions::{mapped, number};

/// Where the items lie. A *town* is 10^4 wide, or less in a small instance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// Two towns side by side, with 70% and 30% of the items.
    Adjacent,
    /// The same, 10^7 apart.
    TwoTowns,
    /// Two towns of one size, 10^7 apart.
    EvenTowns,
    /// Twenty towns, 10^6 apart.
    ManyTowns,
    /// One street, with an item in every 8 units.
    Street,
    /// `Adjacent`, with one point and one region at 10^15.
    Outlier,
    /// `Adjacent`, 10^9 from the origin.
    FarOrigin,
    /// `Adjacent`, in sevenths that are printed from floats.
    Printed,
    /// `Adjacent`, in units of 10^-30.
    Tiny,
}

/// What becomes of whole weights up to 10^6.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Prices {
    /// They stay.
    Whole,
    /// One is 10^308.
    BigM,
    /// Half of them are.
    ManyBigM,
    /// They are 10^18 plus up to 100.
    CountThenCost,
    /// They are 10^40 more.
    NearlyEqual,
    /// They are sevenths, printed from floats.
    Floats,
    /// They are floats of any order of magnitude.
    AnyMagnitude,
    /// They are 10^0, 10^30 or 10^60 times as much.
    Tiers,
    /// They are their own reciprocals.
    Reciprocals,
}

/// Rounds to a float, and reads the shortest decimal that gives it back.
pub(crate) fn printed(value: f64) -> Number {
    number(&format!("{value:e}"))
}

impl Prices {
    /// Every kind, the easy one first.
    pub const ALL: [Self; 9] = [
        Self::Whole,
        Self::BigM,
        Self::ManyBigM,
        Self::CountThenCost,
        Self::NearlyEqual,
        Self::Floats,
        Self::AnyMagnitude,
        Self::Tiers,
        Self::Reciprocals,
    ];

    /// Changes the weights of the candidates.
    pub fn apply(self, instance: &Instance) -> Instance {
        let (mut random, mut index) = (Rng::with_seed(2), 0);
        let mut price = |weight: &Number| {
            index += 1;
            match self {
                Self::BigM if index == 1 => number("1e308"),
                Self::ManyBigM if random.bool() => number("1e308"),
                Self::Whole | Self::BigM | Self::ManyBigM => weight.clone(),
                Self::CountThenCost => (10i64.pow(18) + random.i64(1..=100)).into(),
                Self::NearlyEqual => weight + &number("1e40"),
                Self::Floats => printed(weight.to_f64().min(f64::MAX) / 7.0),
                Self::AnyMagnitude => number(&format!(
                    "{}e{}",
                    random.u64(1..1 << 53),
                    random.i32(-300..290)
                )),
                Self::Tiers => {
                    let power = 30 * random.u32(0..3);
                    match weight.to_i64() {
                        Some(whole) => number(&format!("{whole}e{power}")),
                        None => weight * &number(&format!("1e{power}")),
                    }
                }
                Self::Reciprocals => Number::ONE / (weight + &Number::ONE),
            }
        };
        match instance.problem() {
            Problem::Cover => mapped(
                instance,
                |point| point,
                |region| region.clone().weighing(price(&region.weight)),
            ),
            _ => mapped(
                instance,
                |point| point.clone().weighing(price(&point.weight)),
                |region| region,
            ),
        }
    }
}

impl Layout {
    /// Every layout, the easy one first.
    pub const ALL: [Self; 9] = [
        Self::Adjacent,
        Self::TwoTowns,
        Self::EvenTowns,
        Self::ManyTowns,
        Self::Street,
        Self::Outlier,
        Self::FarOrigin,
        Self::Printed,
        Self::Tiny,
    ];

    /// Returns the x of an item.
    fn place(self, index: usize, size: usize, random: &mut Rng) -> i128 {
        let width = (5 * size as i128).min(10_000);
        let (within, draw) = (random.i128(0..width), random.i128(0..20));
        let second = i128::from(draw < 6);
        within
            + match self {
                Self::TwoTowns => second * 10_000_000,
                Self::EvenTowns => draw % 2 * 10_000_000,
                Self::ManyTowns => draw * 1_000_000,
                Self::Street => random.i128(0..8 * size as i128),
                Self::Outlier if index == 0 => 10i128.pow(15),
                Self::FarOrigin => second * width + 1_000_000_000,
                _ => second * width,
            }
    }

    /// Writes a length, or an area if the `power` is 2, in the unit of this layout.
    fn measure(self, value: i128, power: i32) -> Number {
        match self {
            Self::Printed => printed(value as f64 / 7f64.powi(power)),
            Self::Tiny => number(&format!("{value}e-{}", 30 * power)),
            _ => value.into(),
        }
    }
}

/// One choice of each kind of awkwardness, for a variant that takes one sweep.
#[derive(Clone, Copy, Debug)]
pub struct Towns {
    /// The problem. Its halfplanes are collinear disks, lifted to (x, x² + y²).
    pub variant: Variant,
    /// Where the items lie.
    pub layout: Layout,
    /// What the candidates weigh.
    pub prices: Prices,
    /// If not, half of the demands are out of reach.
    pub is_feasible: bool,
}

impl Towns {
    /// Returns the easy twin of all inputs of a variant.
    pub fn twin(variant: Variant) -> Self {
        Self {
            variant,
            layout: Layout::Adjacent,
            prices: Prices::Whole,
            is_feasible: true,
        }
    }

    /// Lists every combination for a variant.
    pub fn all(variant: Variant) -> Vec<Self> {
        let mut all = Vec::new();
        for layout in Layout::ALL {
            for prices in Prices::ALL {
                all.extend([true, false].map(|is_feasible| Self {
                    variant,
                    layout,
                    prices,
                    is_feasible,
                }));
            }
        }
        all
    }

    /// Makes `size` points, each with a region that holds it unless one of them is out of reach.
    pub fn instance(self, size: usize) -> Instance {
        let (layout, problem) = (self.layout, self.variant.problem());
        let mut random = Rng::with_seed(1);
        let (mut points, mut regions) = (Vec::new(), Vec::new());
        for index in 0..size {
            let x = layout.place(index, size, &mut random);
            let centre = x + random.i128(-10..=10);
            let (mut height, mut depth) = (random.i128(1..45), random.i128(0..45));
            let mut radius = random.i128(height + 11..=100);
            if !self.is_feasible && index % 2 == 0 {
                match problem {
                    Problem::Cover => height += 100,
                    _ => (depth, radius) = (depth + 100, 0),
                }
            }
            let [length, area] = [1, 2].map(|power| move |value| layout.measure(value, power));
            let (y, region) = match self.variant.case() {
                Case::SeparableDisks => {
                    let (x, y, radius_squared) = (length(centre), length(-depth), area(10_000));
                    (
                        length(height),
                        Region::new(Shape::Disk {
                            x,
                            y,
                            radius_squared,
                        }),
                    )
                }
                Case::CollinearDisks => {
                    let disk = Region::disk(length(centre), 0, length(radius));
                    (length(height), disk.expect("a radius of 0 or more"))
                }
                _ => {
                    let bound = area(radius * radius - centre * centre);
                    (
                        area(x * x + height * height),
                        Region::halfplane(length(-2 * centre), 1, bound),
                    )
                }
            };
            let (point, weight) = (Point::new(length(x), y), random.i64(1..=1_000_000));
            let (of_point, of_region) = problem.in_roles(1, weight);
            points.push(point.weighing(of_point));
            regions.push(region.weighing(of_region));
        }
        self.prices
            .apply(&Instance::new(problem, points, regions).expect("a valid instance"))
    }
}
