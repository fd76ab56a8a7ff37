//! Whether a candidate covers a demand, for checks that ask millions of times.

use diskcover::{Instance, Number, Problem, Region, RegionKind, Shape};

use super::{Geometry, whole};

/// An exact test of coverage, in machine integers where the numbers fit, and otherwise in
/// rationals.
pub(crate) struct Coverage<'a> {
    pub(super) instance: &'a Instance,
    /// This is `None` if the numbers do not fit.
    integers: Option<Integers>,
}

/// The points and regions of an instance, scaled to integers.
struct Integers {
    has_halfplanes: bool,
    points: Vec<[i64; 2]>,
    /// A centre with its squared radius, or a normal with its c.
    regions: Vec<([i64; 2], i128)>,
}

impl Integers {
    /// Scales the plane by the common denominator of all coordinates. `None` if they do not fit.
    fn new(instance: &Instance) -> Option<Self> {
        let of_points = instance.points().flat_map(|point| [point.x, point.y]);
        let of_regions = instance.regions().flat_map(|region| {
            let [x, y, _] = numbers_of(region);
            [x, y]
        });
        let fractions = of_points
            .chain(of_regions)
            .filter(|number| number.to_i64().is_none());
        let scale = whole::common_denominator(fractions.map(|number| number.to_rational()))?;
        let scaled = |number: &Number| match number.to_i64() {
            Some(value) => whole::small(value.checked_mul(scale)?),
            None => whole::times(&number.to_rational(), scale),
        };
        // A bound is compared with an integer, so rounding it down changes nothing.
        let scaled_bound = |bound: &Number| match bound.to_i128() {
            Some(value) => value.checked_mul(i128::from(scale).pow(2)),
            None => (bound.to_rational() * scale * scale)
                .floor()
                .numer()
                .to_i128(),
        };

        let mut points = Vec::new();
        for point in instance.points() {
            points.push([scaled(&point.x)?, scaled(&point.y)?]);
        }
        let mut regions = Vec::new();
        for region in instance.regions() {
            let [x, y, bound] = numbers_of(region);
            regions.push(([scaled(&x)?, scaled(&y)?], scaled_bound(&bound)?));
        }
        let has_halfplanes = instance.region_kind() == RegionKind::Halfplanes;
        Some(Self {
            has_halfplanes,
            points,
            regions,
        })
    }

    #[inline]
    fn holds(&self, region: usize, point: usize) -> bool {
        let product = |first: i64, second: i64| i128::from(first) * i128::from(second);
        let [px, py] = self.points[point];
        let ([x, y], bound) = self.regions[region];
        if self.has_halfplanes {
            product(x, px) + product(y, py) <= bound
        } else {
            product(px - x, px - x) + product(py - y, py - y) <= bound
        }
    }
}

/// Returns the three numbers of a region: x, y and the squared radius, or a, b and c.
pub(crate) fn numbers_of(region: Region) -> [Number; 3] {
    match region.shape {
        Shape::Disk {
            x,
            y,
            radius_squared,
        } => [x, y, radius_squared],
        Shape::Halfplane { a, b, c } => [a, b, c],
        _ => unreachable!("the two crates are released together"),
    }
}

impl<'a> Coverage<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let integers = Integers::new(instance);
        Self { instance, integers }
    }

    #[inline]
    pub fn covers(&self, demand: usize, candidate: usize) -> bool {
        match &self.integers {
            None => Geometry::new(self.instance).covers(demand, candidate),
            Some(integers) if self.instance.problem() == Problem::Cover => {
                integers.holds(candidate, demand)
            }
            Some(integers) => integers.holds(demand, candidate),
        }
    }

    /// Whether any candidate covers the demand.
    pub fn is_reached(&self, demand: usize) -> bool {
        (0..self.instance.candidate_count()).any(|candidate| self.covers(demand, candidate))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_are_scaled_to_integers_and_keep_their_boundaries() {
        let number = |text: &str| text.parse::<Number>().unwrap();
        let points = ["0.4", "0.41", "-2"].map(|y| diskcover::Point::new(number("0.3"), number(y)));
        let disks =
            ["0.5", "0.49999", "3"].map(|radius| Region::disk(0, 0, number(radius)).unwrap());
        let instance = Instance::new(Problem::Cover, points, disks).unwrap();
        let coverage = Coverage::new(&instance);
        assert!(coverage.integers.is_some());
        let small = Instance::new(
            Problem::Cover,
            instance.points(),
            instance.regions().take(2),
        );
        let small = small.unwrap();
        let is_reached = |point| Coverage::new(&small).is_reached(point);
        assert_eq!([0, 1].map(is_reached), [true, false]);
        let rows = [0, 1, 2].map(|point| [0, 1, 2].map(|disk| coverage.covers(point, disk)));
        assert_eq!(
            rows,
            [
                [true, false, true],
                [false, false, true],
                [false, false, true]
            ]
        );
    }
}
