//! Which sweeps are valid, as `verify/proof` shows them to be, and in what order they meet the
//! demands.

use diskcover::{Instance, Number, Problem, RegionKind};
use rayon::prelude::*;
use rug::Rational;

use super::{CHUNK, Geometry};

/// The direction of a sweep, as a vector of any length.
#[derive(Clone, PartialEq)]
pub(crate) struct Direction(pub [Rational; 2]);

impl Direction {
    pub fn new(vector: &[Number; 2]) -> Self {
        Self(vector.each_ref().map(Number::to_rational))
    }

    pub fn x_axis() -> Self {
        Self([1.into(), 0.into()])
    }

    /// Returns the direction a quarter turn to the left.
    pub fn turned(&self) -> Self {
        let [x, y] = self.0.clone();
        Self([-y, x])
    }

    /// Returns the dot product with a vector: how far that goes in this direction.
    pub fn along(&self, [x, y]: &[Rational; 2]) -> Rational {
        Rational::from(&self.0[0] * x) + Rational::from(&self.0[1] * y)
    }

    /// Returns the cross product with a vector: how far that goes to the left.
    pub fn across(&self, [x, y]: &[Rational; 2]) -> Rational {
        Rational::from(&self.0[0] * y) - Rational::from(&self.0[1] * x)
    }

    /// Returns the *key* of each demand, by which a sweep in this direction sorts them. `None` if
    /// no such sweep is valid.
    pub fn keys(&self, instance: &Instance) -> Option<Vec<Rational>> {
        if !self.is_valid(instance) {
            return None;
        }
        let by_slope =
            instance.problem() == Problem::Hit && instance.region_kind() == RegionKind::Halfplanes;
        let key = |demand| {
            let vector = &Geometry::new(instance).demand_vector(demand);
            if by_slope {
                // The slope of the boundary, seen with the halfplane beneath it.
                -self.along(vector) / self.across(vector).abs()
            } else {
                self.along(vector)
            }
        };
        let demands = (0..instance.demand_count()).into_par_iter();
        Some(demands.with_min_len(CHUNK).map(key).collect())
    }

    fn is_valid(&self, instance: &Instance) -> bool {
        if self.0[0] == 0 && self.0[1] == 0 {
            return false;
        }
        let geometry = Geometry::new(instance);
        let of_region = |index| self.across(&geometry.region(index).vector());
        let Some((low, high)) = extremes(instance.regions().len(), of_region) else {
            return true;
        };
        let of_point = |index| self.across(&geometry.point(index));
        let is_separated = || match extremes(instance.points().len(), of_point) {
            Some((lowest, highest)) => lowest >= high || highest <= low,
            None => true,
        };
        match instance.region_kind() {
            RegionKind::EqualDisks => low == high || is_separated(),
            RegionKind::Disks => low == high,
            _ => low.is_positive() || high.is_negative(),
        }
    }
}

/// Returns the least and the greatest of `count` values, if there are any.
fn extremes(
    count: usize,
    value: impl Fn(usize) -> Rational + Send + Sync,
) -> Option<(Rational, Rational)> {
    let values = (0..count).into_par_iter().with_min_len(CHUNK).map(value);
    values
        .map(|value| (value.clone(), value))
        .reduce_with(|(low, high), (lower, higher)| (low.min(lower), high.max(higher)))
}

/// Whether `order` has each index below `count` once.
pub(crate) fn is_permutation(order: &[usize], count: usize) -> bool {
    let mut sorted = order.to_vec();
    sorted.sort_unstable();
    sorted.into_iter().eq(0..count)
}
