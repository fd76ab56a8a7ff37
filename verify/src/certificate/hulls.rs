//! Finds the last demand that a candidate misses in a range of the sweep, without testing each.
//!
//! Each demand has a *place* in a plane, in which every candidate covers a convex set. So a
//! candidate covers a whole *block* of consecutive demands if it covers the corners of their convex
//! hull. A block's hull is built from those of its halves, when it is first needed.

use std::ops::Range;
use std::sync::OnceLock;

use rug::Rational;

use super::ValidSweep;
use super::reach::height;

/// The smallest block has this many demands. It is a power of two.
const LEAST_BLOCK: usize = 16;

/// The hulls of the blocks of one sweep.
pub(super) struct Hulls<'a> {
    sweep: &'a ValidSweep<'a>,
    /// Level k has the blocks of `LEAST_BLOCK` · 2^k demands, each as the positions of its corners.
    levels: Vec<Vec<OnceLock<Vec<usize>>>>,
}

impl<'a> Hulls<'a> {
    pub fn new(sweep: &'a ValidSweep<'a>) -> Self {
        let mut levels = Vec::new();
        let mut count = sweep.order.len() / LEAST_BLOCK;
        while count > 0 {
            levels.push(vec![OnceLock::new(); count]);
            count /= 2;
        }
        Self { sweep, levels }
    }

    /// Returns the last position in the range whose demand the candidate misses.
    pub fn last_miss(&self, candidate: usize, range: Range<usize>) -> Option<usize> {
        let sweep = self.sweep;
        let is_covered =
            |&position: &usize| sweep.coverage.covers(sweep.order[position], candidate);
        let mut end = range.end;
        while end > range.start {
            // Pass the largest block that ends here and is covered, or else one demand.
            let mut size = 1 << end.trailing_zeros().min((end - range.start).ilog2());
            while size >= LEAST_BLOCK && !self.corners(end - size, size).iter().all(is_covered) {
                size /= 2;
            }
            if size >= LEAST_BLOCK {
                end -= size;
            } else if is_covered(&(end - 1)) {
                end -= 1;
            } else {
                return Some(end - 1);
            }
        }
        None
    }

    /// Returns the corners of the block of `size` demands from the position `start` on.
    fn corners(&self, start: usize, size: usize) -> &[usize] {
        let level = &self.levels[(size / LEAST_BLOCK).ilog2() as usize];
        level[start / size].get_or_init(|| {
            let half = size / 2;
            let positions = if size == LEAST_BLOCK {
                (start..start + size).collect()
            } else {
                [self.corners(start, half), self.corners(start + half, half)].concat()
            };
            let placed = positions.into_iter().map(|at| (self.place(at), at));
            convex_hull(placed.collect())
        })
    }

    /// Returns the place of a demand. For equal disks that is its own, in the sweep's axes. Other
    /// candidates cover a halfplane of the points (key, height over candidate 0); see `reach`.
    fn place(&self, position: usize) -> [Rational; 2] {
        let (sweep, demand) = (self.sweep, self.sweep.order[position]);
        let y = match sweep.instance.radius_squared() {
            Some(_) => sweep
                .direction
                .across(&sweep.geometry().demand_vector(demand)),
            None => height(sweep, demand, 0),
        };
        [sweep.keys[demand].clone(), y]
    }
}

/// Returns the positions of the corners of the hull of some places, by the monotone chain
/// algorithm.
fn convex_hull(mut placed: Vec<([Rational; 2], usize)>) -> Vec<usize> {
    placed.sort();
    placed.dedup_by(|later, kept| later.0 == kept.0);
    let mut corners = Vec::new();
    // The lower chain goes to the right, and the upper one back.
    for _ in 0..2 {
        let mut chain: Vec<&([Rational; 2], usize)> = Vec::new();
        for next in &placed {
            while let [.., before, last] = chain[..]
                && !turns_left(&before.0, &last.0, &next.0)
            {
                chain.pop();
            }
            chain.push(next);
        }
        corners.extend(chain.iter().map(|(_, position)| position));
        placed.reverse();
    }
    corners.sort_unstable();
    corners.dedup();
    corners
}

fn turns_left(
    [ax, ay]: &[Rational; 2],
    [bx, by]: &[Rational; 2],
    [cx, cy]: &[Rational; 2],
) -> bool {
    Rational::from(bx - ax) * Rational::from(cy - ay)
        > Rational::from(by - ay) * Rational::from(cx - ax)
}

#[cfg(test)]
mod tests {
    use diskcover::{Options, solve_with};

    use super::*;
    use crate::oracles::{Coverage, Direction};
    use crate::{Claims, Family, Variant};

    #[test]
    fn the_last_miss_is_that_of_a_scan() {
        let claims = Claims {
            any_direction: true,
            feasible: true,
            non_empty: true,
            ..Claims::default()
        };
        for &variant in Variant::ONE_SWEEP {
            let mut built = 0;
            for (seed, family) in (0..).zip(Family::traps()) {
                let instance = &family.generate(variant, 70, seed, &claims).unwrap();
                let solution = solve_with(instance, &Options::default().trace(true)).unwrap();
                let trace = solution.trace().unwrap();
                let direction = &Direction::new(&trace.direction);
                let sweep = ValidSweep {
                    instance,
                    coverage: &Coverage::new(instance),
                    direction,
                    order: &trace.order,
                    keys: &direction.keys(instance).unwrap(),
                    delta: &[],
                };
                let hulls = Hulls::new(&sweep);
                for candidate in 0..instance.candidate_count() {
                    let is_missed =
                        |&at: &usize| !sweep.geometry().covers(trace.order[at], candidate);
                    for end in (0..=trace.order.len()).step_by(LEAST_BLOCK) {
                        let range = (candidate % 2).min(end)..end;
                        let by_scan = range.clone().rfind(is_missed);
                        assert_eq!(hulls.last_miss(candidate, range), by_scan);
                    }
                }
                built += hulls
                    .levels
                    .iter()
                    .flatten()
                    .filter_map(OnceLock::get)
                    .count();
            }
            assert!(built > 50, "{variant:?}: {built}");
        }
    }
}
