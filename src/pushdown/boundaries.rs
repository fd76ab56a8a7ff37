//! This module compares the heights of the candidates' boundaries, and finds when two swap.
//!
//! It works in the plane of the demands, not the dual plane. A candidate's *boundary* is the upper
//! arc of its disk, or its line or parabola. The candidate covers a demand exactly if its boundary
//! passes on or above it; for a flipped demand, on or below. `cutting::height` knows only lower
//! arcs, so a candidate is mirrored in y = 0, and the height is negated.
//!
//! Two boundaries cross at most once. The candidate with the greater x has the lower boundary to
//! the left of the crossing, and the higher one to the right.
//!
//! A *time* is a position among the demands. A *leg* is a longest range of times in which x never
//! falls. A sweep is one leg, unless it hits halfplanes of every direction. Those demands go round
//! a circle of directions, and make up to three legs.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::ops::Range;

use crate::arithmetic::{Approx, Work};
use crate::cutting::arcs::{ArcId, Arcs, PointId};
use crate::cutting::height;
use crate::sweep::{Form, Role, Site};

/// The time of a swap that does not happen in the leg.
pub(super) const NEVER: ArcId = ArcId::MAX;

/// The boundary of a candidate, with a copy of its site's floats.
#[derive(Clone, Copy)]
pub(super) struct Boundary {
    pub x: f64,
    pub y: f64,
    pub point: PointId,
}

impl Boundary {
    /// Returns the floats as a site, for the filter. Its id is a placeholder, which the filter
    /// never reads.
    #[inline]
    fn rough_site(self) -> Site {
        Site {
            x: self.x,
            y: self.y,
            ..Site::default()
        }
    }
}

/// Exact predicates on the boundaries of a sweep.
pub(super) struct Boundaries<'a> {
    pub arcs: &'a Arcs<'a>,
    /// This holds the first time of each leg, and then the number of demands. It is filled when the
    /// first group is sorted.
    leg_starts: OnceCell<Vec<ArcId>>,
}

impl<'a> Boundaries<'a> {
    pub fn new(arcs: &'a Arcs<'a>) -> Self {
        let leg_starts = OnceCell::new();
        Self { arcs, leg_starts }
    }

    /// Returns the leg that holds this time.
    pub fn leg(&self, time: ArcId) -> Range<ArcId> {
        let starts = self.leg_starts.get_or_init(|| {
            let n = self.arcs.sweep.demands.len() as ArcId;
            let site = |time: ArcId| (Role::Demand, self.arcs.disk(time));
            let falls = |&time: &ArcId| self.arcs.compare_sites(site(time), site(time - 1)).is_lt();
            let turns = (1..n).filter(falls);
            [0].into_iter().chain(turns).chain([n]).collect()
        });
        let next = starts.partition_point(|&start| start <= time);
        starts[next - 1]..starts[next]
    }

    /// Returns whether the candidate covers the demand.
    #[inline]
    pub fn covers(&self, time: ArcId, boundary: Boundary) -> bool {
        let filter = &self.arcs.sweep.filter;
        let rough = filter.covers(self.arcs.disk(time), &boundary.rough_site());
        rough.unwrap_or_else(|| self.arcs.holds(time, boundary.point))
    }

    /// Compares the heights of two boundaries at the x of a demand.
    #[inline]
    pub fn compare(&self, time: ArcId, first: Boundary, second: Boundary) -> Ordering {
        let rough = self.rough_height(time, first) - self.rough_height(time, second);
        (rough.sign()).unwrap_or_else(|| self.compare_exactly(time, first.point, second.point))
    }

    /// Returns the height of a boundary at the x of a demand, in floats with an error bound.
    #[inline]
    fn rough_height(&self, time: ArcId, boundary: Boundary) -> Approx {
        let filter = &self.arcs.sweep.filter;
        let mut mirrored = filter.coordinates(&boundary.rough_site());
        mirrored.y = -mirrored.y;
        let x = filter.coordinates(self.arcs.disk(time)).x;
        -height::rough(filter.form, mirrored, x)
    }

    /// Does the same as `compare`, with no floats.
    #[cold]
    pub fn compare_exactly(&self, time: ArcId, first: PointId, second: PointId) -> Ordering {
        let Arcs { sweep, form } = self.arcs;
        let sites = [first, second].map(|q| self.arcs.point(q));
        if sweep.are_copies(Role::Candidate, sites[0], sites[1]) {
            return Ordering::Equal;
        }
        let x = sweep.exact_point(Role::Demand, self.arcs.disk(time)).x;
        let [first, second] = sites.map(|site| {
            let mut mirrored = sweep.exact_point(Role::Candidate, site);
            mirrored.y = -mirrored.y;
            height::exact(form, mirrored, x.clone())
        });
        first.compare(&second).reverse()
    }

    /// Returns the first time from `now` on at which `lower` is higher than `upper`, or `NEVER`.
    /// Adds its steps to `work`.
    ///
    /// Unless `lower` has the greater x, the two must have been in order at `now` or earlier in the
    /// leg.
    #[inline]
    pub fn swap_time(
        &self,
        [lower, upper]: [Boundary; 2],
        now: ArcId,
        leg: &Range<ArcId>,
        work: &mut Work,
    ) -> ArcId {
        work.count(1);
        if !self.is_further_right(lower, upper) {
            return NEVER;
        }
        let guess = self.guess_swap_time([lower, upper], now, leg, work);
        let is_inverted = |time: usize| self.compare(time as ArcId, lower, upper).is_gt();
        let times = now as usize..leg.end as usize;
        let time = first_true(times, guess as usize, is_inverted, work) as ArcId;
        if time == leg.end { NEVER } else { time }
    }

    #[inline]
    fn is_further_right(&self, first: Boundary, second: Boundary) -> bool {
        let x = |boundary: Boundary| self.arcs.sweep.filter.coordinates(&boundary.rough_site()).x;
        let rough = (x(first) - x(second)).sign();
        let order = rough.unwrap_or_else(|| self.arcs.compare_x(first.point, second.point));
        order.is_gt()
    }

    /// Guesses the result of `swap_time` in floats. A wrong guess only costs time.
    #[inline]
    fn guess_swap_time(
        &self,
        [right, left]: [Boundary; 2],
        now: ArcId,
        leg: &Range<ArcId>,
        work: &mut Work,
    ) -> ArcId {
        let (dx, dy) = (right.x - left.x, right.y - left.y);
        let (middle_x, middle_y) = (left.x + dx / 2.0, left.y + dy / 2.0);
        let crossing = match self.arcs.sweep.filter.form {
            Form::Line => -dy / dx,
            Form::Parabola => middle_x - dy / dx / 2.0,
            Form::Circle(radius_squared) => {
                // The boundaries cross where the bisector of the centres, going up, has both left
                // the disks and reached ℓ. Each of those distances from the midpoint is in units of
                // the distance between the centres.
                let to_circle = (radius_squared / (dx * dx + dy * dy) - 0.25).sqrt();
                middle_x - dy * to_circle.max(-middle_y / dx)
            }
        };
        if crossing < self.arcs.disk(now).x {
            return now;
        }
        // Search the whole leg, not only from `now`: the first probes are then always the same
        // demands, which stay in the cache.
        let demands = &self.arcs.sweep.demands[leg.start as usize..leg.end as usize];
        work.count_search(demands.len());
        let before = demands.partition_point(|demand| demand.x <= crossing);
        (leg.start + before as ArcId).max(now)
    }
}

/// Returns the first index at which `is_true` holds, or else the range's end. Once it holds, it
/// must hold at all later indices. This is a binary search that first tries `guess − 1` and
/// `guess`, so a right guess ends it in two steps.
#[inline]
pub(super) fn first_true(
    range: Range<usize>,
    guess: usize,
    is_true: impl Fn(usize) -> bool,
    work: &mut Work,
) -> usize {
    let (mut low, mut high) = (range.start, range.end);
    while low < high {
        let index = if low < guess && guess <= high {
            guess - 1
        } else if low == guess {
            guess
        } else {
            low.midpoint(high)
        };
        work.count(1);
        if is_true(index) {
            high = index;
        } else {
            low = index + 1;
        }
    }
    low
}
