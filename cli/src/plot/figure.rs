//! An instance in floats. It is moved and scaled exactly first, so that any magnitude can be drawn.

use diskcover::{Instance, Line, Number, Shape};

use super::window::Place;

#[derive(Clone, Copy)]
pub enum Outline {
    Disk(Place, f64),
    /// a·x + b·y ≤ c, with (a, b) of about unit length.
    Halfplane([f64; 3]),
}

pub struct Figure {
    pub points: Vec<Place>,
    pub regions: Vec<Outline>,
    pub line: Option<[f64; 3]>,
}

fn float(number: Number) -> f64 {
    number.to_rational().to_f64().clamp(-1e12, 1e12)
}

fn magnitude(number: Number) -> Number {
    (-&number).max(number)
}

impl Figure {
    pub fn new(instance: &Instance, line: Option<&Line>) -> Self {
        let centres = instance.regions().filter_map(|region| match region.shape {
            Shape::Disk { x, y, .. } => Some([x, y]),
            _ => None,
        });
        let mut sites = instance
            .points()
            .map(|point| [point.x, point.y])
            .chain(centres);
        let [left, bottom] = sites.next().unwrap_or([Number::ZERO; 2]);
        let span = sites
            .map(|[x, y]| magnitude(&x - &left).max(magnitude(&y - &bottom)))
            .max();
        let span = span
            .filter(|span| *span != Number::ZERO)
            .unwrap_or(Number::ONE);

        let place =
            |x: &Number, y: &Number| [float(&(x - &left) / &span), float(&(y - &bottom) / &span)];
        let inequality = |a: &Number, b: &Number, c: &Number| {
            let length = magnitude(a.clone()).max(magnitude(b.clone()));
            [
                float(a / &length),
                float(b / &length),
                float((c - &(a * &left + b * &bottom)) / (&length * &span)),
            ]
        };
        let outline = |shape| match shape {
            Shape::Disk {
                x,
                y,
                radius_squared,
            } => Some(Outline::Disk(
                place(&x, &y),
                float(radius_squared / (&span * &span)).sqrt(),
            )),
            Shape::Halfplane { a, b, c } => Some(Outline::Halfplane(inequality(&a, &b, &c))),
            _ => None,
        };
        Self {
            points: instance
                .points()
                .map(|point| place(&point.x, &point.y))
                .collect(),
            regions: instance
                .regions()
                .filter_map(|region| outline(region.shape))
                .collect(),
            line: line.map(|line| inequality(&line.a, &line.b, &line.c)),
        }
    }
}

impl Outline {
    /// The centre, or the point of the boundary nearest to `place`.
    pub fn anchor(self, [x, y]: Place) -> Place {
        match self {
            Self::Disk(centre, _) => centre,
            Self::Halfplane([a, b, c]) => {
                let step = (a * x + b * y - c) / (a * a + b * b);
                [x - step * a, y - step * b]
            }
        }
    }

    pub fn radius(self) -> f64 {
        if let Self::Disk(_, radius) = self {
            radius
        } else {
            0.0
        }
    }
}
