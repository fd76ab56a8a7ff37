//! Finds a point that lies in few halfplanes. Any point gives right answers; a good one gives them
//! sooner.
//!
//! Say a point o lies in k halfplanes, and the best point in k*. The segment between them leaves at
//! least k − k* of the k, and just outside each of the last k − k* it is in fewer than k. So a walk
//! along a random one of their boundaries finds a better point with probability 1 − k*/k, and on
//! average halves k − k*.

use std::cell::OnceCell;
use std::cmp::Ordering;

use crate::Number;
use crate::arithmetic::{Approx, Scalar, Work, sign};
use crate::geometry::{Xy, dot_sign, turn};
use crate::instance::ItemStore;

/// The search ends after this many walks in vain. Then k is over 2k* with probability 2^-16 at
/// most.
const PATIENCE: usize = 16;

/// Lists the halfplanes that hold a point.
pub(crate) fn holders(halfplanes: &ItemStore, point: &Xy) -> Vec<usize> {
    (0..halfplanes.len())
        .filter(|&at| halfplanes.holds(at, point))
        .collect()
}

/// Walks from `start` to a point that lies in few halfplanes, and adds its steps to `work`.
pub(crate) fn shallow_point(halfplanes: &ItemStore, start: Xy, work: &mut Work) -> Xy {
    let mut random = fastrand::Rng::with_seed(0);
    let mut point = start;
    'improving: loop {
        let mut holders = holders(halfplanes, &point);
        random.shuffle(&mut holders);
        for &index in holders.iter().take(PATIENCE) {
            work.count(halfplanes.len() as u64 * u64::from(halfplanes.len().ilog2()));
            let boundary = Boundary { halfplanes, index };
            let (depth, gap) = boundary.shallowest_gap();
            if depth < holders.len() {
                point = boundary.point_outside(gap, depth);
                continue 'improving;
            }
        }
        return point;
    }
}

/// The line a·x = c of one halfplane. Its point at *time* t is (c·a + t·a⊥) / |a|².
struct Boundary<'a> {
    halfplanes: &'a ItemStore,
    index: usize,
}

/// Where a walk along the boundary enters or leaves another halfplane.
struct Crossing {
    other: usize,
    is_exit: bool,
    rough_time: Approx,
    time: OnceCell<Number>,
}

/// The halfplanes whose crossings come before and after a piece of the boundary.
type Gap = [Option<usize>; 2];

impl Boundary<'_> {
    fn normal(&self) -> &Xy {
        &self.halfplanes.vectors[self.index]
    }

    /// Returns a value that is positive if the point at time 0 is strictly inside `other`.
    fn room<T: Scalar>(&self, other: usize) -> T {
        let [a, b] = [self.index, other].map(|at| self.halfplanes.vectors[at].to::<T>());
        let [c, d] = [self.index, other].map(|at| T::of(self.halfplanes.bounds.get(at)));
        d * a.length_squared() - c * a.dot(&b)
    }

    /// Returns the time at which the boundary of `other`, which is not parallel, is crossed.
    fn time<T: Scalar>(&self, other: usize) -> T {
        let [a, b] = [self.index, other].map(|at| self.halfplanes.vectors[at].to::<T>());
        self.room::<T>(other) / a.cross(&b)
    }

    fn compare_times(&self, first: &Crossing, second: &Crossing) -> Ordering {
        (first.rough_time - second.rough_time)
            .sign()
            .unwrap_or_else(|| {
                let [first, second] = [first, second]
                    .map(|crossing| crossing.time.get_or_init(|| self.time(crossing.other)));
                first.cmp(second)
            })
    }

    /// Returns the fewest halfplanes that hold a point just outside the boundary, and where that
    /// is.
    fn shallowest_gap(&self) -> (usize, Gap) {
        // Count the halfplanes at the far start of the walk, and list the changes.
        let mut depth = 0;
        let mut crossings = Vec::new();
        for (other, normal) in self.halfplanes.vectors.iter().enumerate() {
            let bend = turn(self.normal(), normal);
            if bend.is_eq() {
                // Of two halfplanes with one boundary, the opposite one holds the outside.
                let room = sign!(|T| self.room::<T>(other));
                depth += usize::from(room.then(dot_sign(self.normal(), normal).reverse()).is_gt());
                continue;
            }
            depth += usize::from(bend.is_gt());
            crossings.push(Crossing {
                other,
                is_exit: bend.is_gt(),
                rough_time: self.time(other),
                time: OnceCell::new(),
            });
        }
        // Entries go first at a tie, so that the least depth is never met in a gap of no length.
        crossings.sort_unstable_by(|a, b| self.compare_times(a, b).then(a.is_exit.cmp(&b.is_exit)));

        let other_at = |position: usize| crossings.get(position).map(|crossing| crossing.other);
        let mut best = (depth, [None, other_at(0)]);
        for (position, crossing) in crossings.iter().enumerate() {
            depth = if crossing.is_exit {
                depth - 1
            } else {
                depth + 1
            };
            if depth < best.0 {
                best = (depth, [Some(crossing.other), other_at(position + 1)]);
            }
        }
        best
    }

    /// Returns a point beside the gap that lies in at most `depth` halfplanes, and has short
    /// coordinates.
    fn point_outside(&self, gap: Gap, depth: usize) -> Xy {
        let (a, c) = (self.normal(), self.halfplanes.bounds.get(self.index));
        let stride = |time: &Number| time.clone().abs() + a.length_squared();
        let time = match gap.map(|other| other.map(|other| self.time::<Number>(other))) {
            [Some(before), Some(after)] => (before + after) / 2.into(),
            [Some(before), None] => &before + &stride(&before),
            [None, Some(after)] => &after - &stride(&after),
            [None, None] => Number::ZERO,
        };
        let x = (c * &a.x - &time * &a.y) / a.length_squared();
        let y = (c * &a.y + &time * &a.x) / a.length_squared();

        // Step outwards to a corner of ever finer grids.
        let magnitude = x.order_of_magnitude().max(y.order_of_magnitude());
        let mut digits = 1;
        loop {
            let step = Number::power_of_ten(magnitude - digits);
            let next_above = |value: &Number| &((value / &step).floor() + Number::ONE) * &step;
            let outwards = |value: &Number, direction: &Number| {
                if direction.sign().is_lt() {
                    -next_above(&-value)
                } else {
                    next_above(value)
                }
            };
            let point = Xy::new(outwards(&x, &a.x), outwards(&y, &a.y));
            if holders(self.halfplanes, &point).len() <= depth {
                return point;
            }
            digits *= 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{moved, number};
    use crate::{Instance, Problem, Region};

    fn found_depth(instance: &Instance) -> usize {
        let point = shallow_point(&instance.regions, Xy::new(0, 0), &mut Work::default());
        holders(&instance.regions, &point).len()
    }

    #[test]
    fn with_few_halfplanes_the_point_is_a_shallowest_one() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut depths = [0; 5];
        for round in 0..120 {
            let mut halfplanes = Vec::new();
            while halfplanes.len() < 1 + round % 12 {
                let [a, b, c] = [1, 1, 2].map(|most| random.i32(-most..=most));
                if (a, b) != (0, 0) {
                    halfplanes.push(Region::halfplane(a, b, c));
                }
            }
            let instance = Instance::new(Problem::Cover, [], halfplanes).unwrap();
            // These lines cut each unit square into four triangles, and cross within 4 of the
            // origin.
            let mut least = usize::MAX;
            for (x, y) in (-7..7).flat_map(|x| (-7..7).map(move |y| (x, y))) {
                for (dx, dy) in [
                    ("0.5", "0.2"),
                    ("0.5", "0.8"),
                    ("0.2", "0.5"),
                    ("0.8", "0.5"),
                ] {
                    let point = Xy::new(number(dx) + x.into(), number(dy) + y.into());
                    least = least.min(holders(&instance.regions, &point).len());
                }
            }
            depths[least.min(4)] += 1;
            assert_eq!(found_depth(&instance), least);
            let tiny_and_far = moved(&instance, ["3e-40", "-1e-40", "7/3", "1"]);
            assert_eq!(found_depth(&tiny_and_far), least);
        }
        assert!(depths.iter().all(|&count| count > 0), "{depths:?}");
    }

    #[test]
    fn a_small_hole_among_many_halfplanes_is_found() {
        let mut random = fastrand::Rng::with_seed(2);
        let halfplanes = (0..500).map(|_| {
            let [a, b] = [(); 2].map(|()| 2 * random.i64(-999..999) + 1);
            Region::halfplane(a, b, 123_456 * a - 654_321 * b - random.i64(1..9))
        });
        assert_eq!(
            found_depth(&Instance::new(Problem::Cover, [], halfplanes).unwrap()),
            0
        );
    }
}
