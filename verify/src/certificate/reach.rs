//! Finds the *reach* of each candidate: a range of positions in the sweep outside which it covers
//! nothing.
//!
//! The *height* of a demand over a candidate is their residual; for a halfplane, it is measured
//! across the sweep. It is positive if the candidate misses the demand.

use std::ops::Range;

use diskcover::{Problem, RegionKind};
use rayon::prelude::*;
use rug::Rational;

use super::ValidSweep;
use crate::oracles::CHUNK;

/// This many demands are placed at once, on all cores.
const BATCH: usize = 64 * CHUNK;

/// What is computed once, so that binary searches find the reach of any candidate.
pub(super) enum Reach {
    /// For equal disks. A candidate covers nothing whose key is more than `radius` from its own.
    ByRadius {
        radius: Rational,
        rounded_keys: Vec<f64>,
    },
    /// For other regions: the lower hull of the points (key, height). It serves all candidates, as
    /// the heights over any two differ by a linear function of the key.
    ByHull {
        vertices: Vec<Vertex>,
        /// The slope of the edge from each vertex to the next. The slopes rise.
        slopes: Vec<Rational>,
    },
}

/// A demand on the lower hull.
pub(super) struct Vertex {
    position: usize,
    key: Rational,
    /// The height over candidate 0.
    height: Rational,
}

impl Reach {
    /// Prepares for a sweep, which must have a demand and a candidate.
    pub fn new(sweep: &ValidSweep) -> Self {
        let Some(radius_squared) = sweep.instance.radius_squared() else {
            return Self::by_hull(sweep);
        };
        // Keys are distances times the length of the direction. √(p/q) < (⌊√(pq)⌋ + 1) / q.
        let square = sweep.direction.along(&sweep.direction.0) * radius_squared.to_rational();
        let (p, q) = square.into_numer_denom();
        let rounded_key = |&demand: &usize| sweep.keys[demand].to_f64();
        Self::ByRadius {
            radius: Rational::from(((p * &q).sqrt() + 1u8, q)),
            rounded_keys: sweep.order.iter().map(rounded_key).collect(),
        }
    }

    /// Builds the lower hull from left to right, by the monotone chain algorithm.
    fn by_hull(sweep: &ValidSweep) -> Self {
        let vertex = |position: usize| Vertex {
            position,
            key: sweep.keys[sweep.order[position]].clone(),
            height: height(sweep, sweep.order[position], 0),
        };
        // They are made a batch at a time, as most are dropped at once.
        let count = sweep.order.len();
        let all = (0..count).step_by(BATCH).flat_map(|start| {
            let positions = (start..count.min(start + BATCH)).into_par_iter();
            positions
                .with_min_len(CHUNK)
                .map(vertex)
                .collect::<Vec<_>>()
        });
        let (mut vertices, mut slopes) = (Vec::<Vertex>::new(), Vec::<Rational>::new());
        'demands: for next in all {
            while let Some(last) = vertices.last() {
                let rise = Rational::from(&next.height - &last.height);
                if next.key != last.key {
                    let slope = rise / Rational::from(&next.key - &last.key);
                    if slopes.last().is_none_or(|before| *before < slope) {
                        slopes.push(slope);
                        break;
                    }
                } else if !rise.is_negative() {
                    continue 'demands;
                }
                vertices.pop();
                slopes.pop();
            }
            vertices.push(next);
        }
        Self::ByHull { vertices, slopes }
    }

    pub fn of(&self, sweep: &ValidSweep, candidate: usize) -> Range<usize> {
        match self {
            Self::ByRadius {
                radius,
                rounded_keys,
            } => {
                // Rounding keeps the order, so a key that is out of range as a float is so exactly.
                let centre = sweep.geometry().candidate_vector(candidate);
                let middle = sweep.direction.along(&centre);
                let left = (middle.clone() - radius).to_f64();
                let right = (middle + radius).to_f64();
                let start = rounded_keys.partition_point(|&key| key < left);
                start..rounded_keys.partition_point(|&key| key <= right)
            }
            Self::ByHull { vertices, slopes } => along_the_hull(sweep, vertices, slopes, candidate),
        }
    }
}

/// Returns the reach of a candidate. Along the hull, the height over it falls and then rises. So it
/// covers consecutive vertices, and nothing beyond the next vertex on either side.
fn along_the_hull(
    sweep: &ValidSweep,
    vertices: &[Vertex],
    slopes: &[Rational],
    candidate: usize,
) -> Range<usize> {
    let [first, .., last] = vertices else {
        return 0..sweep.order.len();
    };
    let gap = |at: &Vertex| &at.height - height(sweep, sweep.order[at.position], candidate);
    let tilt = (gap(last) - gap(first)) / Rational::from(&last.key - &first.key);
    let lowest = slopes.partition_point(|slope| *slope < tilt);

    let is_covered = |at: &Vertex| sweep.coverage.covers(sweep.order[at.position], candidate);
    if !is_covered(&vertices[lowest]) {
        return 0..0;
    }
    let (left, right) = vertices.split_at(lowest);
    let missed_before = &left[..left.partition_point(|vertex| !is_covered(vertex))];
    let missed_after = &right[right.partition_point(is_covered)..];
    let start = missed_before.last().map_or(0, |vertex| vertex.position + 1);
    let end = missed_after.first().map(|vertex| vertex.position);
    start..end.unwrap_or(sweep.order.len())
}

/// Returns the height of a demand over a candidate.
pub(super) fn height(sweep: &ValidSweep, demand: usize, candidate: usize) -> Rational {
    let residual = sweep.geometry().residual(demand, candidate);
    if sweep.instance.region_kind() != RegionKind::Halfplanes {
        return residual;
    }
    let normal = match sweep.instance.problem() {
        Problem::Cover => sweep.geometry().candidate_vector(candidate),
        _ => sweep.geometry().demand_vector(demand),
    };
    residual / sweep.direction.across(&normal).abs()
}

#[cfg(test)]
mod tests {
    use diskcover::{Options, solve_with};

    use super::*;
    use crate::oracles::{Coverage, Direction, Geometry};
    use crate::{Claims, Family, Variant};

    #[test]
    fn a_reach_holds_all_that_is_covered_and_as_a_rule_little_more() {
        let claims = Claims {
            any_direction: true,
            rationals: true,
            feasible: true,
            non_empty: true,
            ..Claims::default()
        };
        let mut reached = Vec::new();
        for &variant in Variant::ONE_SWEEP {
            let mut length = 0;
            for (seed, family) in (0..).zip(Family::traps()) {
                let instance = &family.generate(variant, 14, seed, &claims).unwrap();
                let solution = solve_with(instance, &Options::default().trace(true)).unwrap();
                let trace = solution.trace().unwrap();
                let geometry = Geometry::new(instance);
                let direction = &Direction::new(&trace.direction);
                let sweep = ValidSweep {
                    instance,
                    coverage: &Coverage::new(instance),
                    direction,
                    order: &trace.order,
                    keys: &direction.keys(instance).unwrap(),
                    delta: &[],
                };
                let reach = Reach::new(&sweep);
                for candidate in 0..instance.candidate_count() {
                    let range = reach.of(&sweep, candidate);
                    for (position, &demand) in trace.order.iter().enumerate() {
                        assert!(range.contains(&position) || !geometry.covers(demand, candidate));
                    }
                    length += range.len();
                }
            }
            reached.push(length);
        }
        // Skipping changes no verdict, so only these lengths show that it happens.
        assert_eq!(reached, [4249, 4276, 3186, 3526, 2954, 3126]);
    }
}
