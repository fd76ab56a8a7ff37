//! A *figure* is an instance in floats. It is moved and scaled exactly first, so that any magnitude
//! can be drawn. An *outline* is one of its regions.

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
    pub lines: Vec<[f64; 3]>,
    /// The length in the instance that is 1 here.
    pub unit: Number,
}

fn float(number: Number) -> f64 {
    number.to_rational().to_f64().clamp(-1e12, 1e12)
}

fn magnitude(number: Number) -> Number {
    (-&number).max(number)
}

impl Figure {
    pub fn new(instance: &Instance, lines: &[Line]) -> Self {
        let points = instance.points().map(|point| [point.x, point.y]);
        let mut positions = points.chain(instance.centres());
        let [left, bottom] = positions.next().unwrap_or([Number::ZERO; 2]);
        let distances = positions.map(|[x, y]| magnitude(&x - &left).max(magnitude(&y - &bottom)));
        let span = match distances.max() {
            Some(span) if span != Number::ZERO => span,
            _ => Number::ONE,
        };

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
        let points = instance.points().map(|point| place(&point.x, &point.y));
        let shapes = instance.regions().map(|region| region.shape);
        Self {
            points: points.collect(),
            regions: shapes.filter_map(outline).collect(),
            lines: lines
                .iter()
                .map(|line| inequality(&line.a, &line.b, &line.c))
                .collect(),
            unit: span,
        }
    }
}

impl Outline {
    /// The centre, or the point of the boundary nearest to `place`.
    pub fn position(self, [x, y]: Place) -> Place {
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
