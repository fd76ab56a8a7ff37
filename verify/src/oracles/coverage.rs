//! Whether a candidate covers a demand, for checks that ask millions of times.

use diskcover::{Instance, Number, Problem, Region, RegionKind, Shape};

use super::{Geometry, whole};

/// An exact test of coverage, in machine integers where the numbers fit, and otherwise in
/// rationals.
pub(crate) struct Coverage<'a> {
    instance: &'a Instance,
    numbers: Numbers,
}

enum Numbers {
    Short(Integers),
    Long(Geometry),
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
        let numbers = match Integers::new(instance) {
            Some(integers) => Numbers::Short(integers),
            None => Numbers::Long(Geometry::new(instance)),
        };
        Self { instance, numbers }
    }

    #[inline]
    pub fn covers(&self, demand: usize, candidate: usize) -> bool {
        match &self.numbers {
            Numbers::Long(geometry) => geometry.covers(demand, candidate),
            Numbers::Short(integers) if self.instance.problem() == Problem::Cover => {
                integers.holds(candidate, demand)
            }
            Numbers::Short(integers) => integers.holds(demand, candidate),
        }
    }

    /// Whether any candidate covers the demand.
    pub fn is_reached(&self, demand: usize) -> bool {
        (0..self.instance.candidate_count()).any(|candidate| self.covers(demand, candidate))
    }

    /// The demands that none of `candidates` covers, roughly from left to right.
    ///
    /// Demands and candidates are sorted, and each search spreads out from where the last one
    /// ended, so it is short as a rule. `along` is roughly the direction of a sweep over disks. It
    /// affects only the speed and the order.
    pub fn missed(&self, candidates: &[usize], along: [f64; 2]) -> impl Iterator<Item = usize> {
        let (demand_keys, candidate_keys) = self.rough_keys(along);
        let mut demands: Vec<usize> = (0..demand_keys.len()).collect();
        demands.sort_by(|&a, &b| demand_keys[a].total_cmp(&demand_keys[b]));
        let mut candidates = candidates.to_vec();
        candidates.sort_by(|&a, &b| candidate_keys[a].total_cmp(&candidate_keys[b]));

        let mut last_found = 0;
        demands.into_iter().filter(move |&demand| {
            for distance in 0..candidates.len() {
                for position in [
                    last_found + distance,
                    usize::wrapping_sub(last_found, distance + 1),
                ] {
                    if position < candidates.len() && self.covers(demand, candidates[position]) {
                        last_found = position;
                        return false;
                    }
                }
            }
            true
        })
    }

    /// Returns floats that sort the demands, and the candidates, about as a sweep would. Halfplanes
    /// go by their angle.
    fn rough_keys(&self, along: [f64; 2]) -> (Vec<f64>, Vec<f64>) {
        let mut vectors = Vec::new();
        for region in self.instance.regions() {
            let [x, y, _] = numbers_of(region);
            vectors.push([x.to_f64(), y.to_f64()]);
        }
        let has_halfplanes = self.instance.region_kind() == RegionKind::Halfplanes;
        let [tx, ty] = if has_halfplanes {
            across_mean_normal(&vectors)
        } else {
            along
        };
        let region_key = |[x, y]: [f64; 2]| {
            if has_halfplanes {
                f64::atan2(-tx * x - ty * y, tx * y - ty * x)
            } else {
                tx * x + ty * y
            }
        };
        let regions = vectors.into_iter().map(region_key).collect();
        let points = self
            .instance
            .points()
            .map(|point| tx * point.x.to_f64() + ty * point.y.to_f64());
        match self.instance.problem() {
            Problem::Cover => (points.collect(), regions),
            _ => (regions, points.collect()),
        }
    }
}

/// Returns a direction at right angles to the mean of the unit normals.
fn across_mean_normal(normals: &[[f64; 2]]) -> [f64; 2] {
    let mut across = [0.0; 2];
    for &[a, b] in normals {
        across[0] += b / a.hypot(b);
        across[1] -= a / a.hypot(b);
    }
    across
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Claims, Family, Variant};

    #[test]
    fn fractions_are_scaled_to_integers_and_keep_their_boundaries() {
        let number = |text: &str| text.parse::<Number>().unwrap();
        let points = ["0.4", "0.41", "-2"].map(|y| diskcover::Point::new(number("0.3"), number(y)));
        let disks =
            ["0.5", "0.49999", "3"].map(|radius| Region::disk(0, 0, number(radius)).unwrap());
        let instance = Instance::new(Problem::Cover, points, disks).unwrap();
        let coverage = Coverage::new(&instance);
        assert!(matches!(coverage.numbers, Numbers::Short(_)));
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

    #[test]
    fn integers_and_the_search_agree_with_plain_rationals() {
        let widest = Claims {
            max_coordinate: 10i64.pow(18),
            ..Claims::default()
        };
        let turned = Claims {
            any_direction: true,
            rationals: true,
            ..Claims::default()
        };
        let mut missed_in_all = 0;
        for claims in [Claims::default(), widest, turned] {
            for &variant in Variant::ALL {
                for family in Family::traps() {
                    let instance = family.generate(variant, 9, 1, &claims).unwrap();
                    let (plain, coverage) = (Geometry::new(&instance), Coverage::new(&instance));
                    let some: Vec<usize> = (0..instance.candidate_count()).step_by(2).collect();
                    let due: Vec<usize> = (0..instance.demand_count())
                        .filter(|&demand| !some.iter().any(|&by| plain.covers(demand, by)))
                        .collect();
                    let mut missed: Vec<usize> = coverage.missed(&some, [1.0, 0.0]).collect();
                    missed.sort_unstable();
                    assert_eq!(missed, due, "{instance:?}");
                    missed_in_all += missed.len();
                }
            }
        }
        assert!(missed_in_all > 100);
    }
}
