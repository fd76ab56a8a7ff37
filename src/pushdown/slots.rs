//! The dual points and their costs, in arrays that all groups share.
//!
//! Each point has a position there, its *slot*, and each group a range of slots.

use std::ops::Range;

use super::boundaries::Boundary;
use super::loops;
use crate::arithmetic::Work;
use crate::costs::{Ledger, Mask};
use crate::cutting::arcs::{ArcId, Arcs, PointId};
use crate::sweep::{BoundingBox, Site};

/// This holds the arrays that slots index, and the ledger that compares their costs.
pub(crate) struct Slots<L: Ledger> {
    pub ledger: L,
    pub points: Vec<PointId>,
    xs: Vec<f64>,
    ys: Vec<f64>,
    pub weights: Vec<L::Weight>,
    pub costs: Vec<L::Cost>,
    /// Whether the disk of the last scan holds the point.
    held: Vec<Mask>,
    /// The work of the sweep: cells, nodes and slots touched, search steps and swaps.
    pub work: Work,
    pub swaps: u64,
}

impl<L: Ledger> Slots<L> {
    pub fn new(ledger: L, capacity: usize) -> Self {
        Self {
            ledger,
            points: Vec::with_capacity(capacity),
            xs: Vec::with_capacity(capacity),
            ys: Vec::with_capacity(capacity),
            weights: Vec::with_capacity(capacity),
            costs: Vec::with_capacity(capacity),
            held: Vec::with_capacity(capacity),
            work: Work::default(),
            swaps: 0,
        }
    }

    /// Gives the next slots to these points, and starts each cost at its weight.
    pub fn append(&mut self, points: &[PointId], arcs: &Arcs) -> Range<usize> {
        let start = self.points.len();
        for &q in points {
            let site = arcs.point(q);
            let weight = self.ledger.weight(site.id as usize);
            self.points.push(q);
            self.xs.push(site.x);
            self.ys.push(site.y);
            self.weights.push(weight);
            self.costs.push(L::cost(weight, L::Delta::default()));
            self.held.push(Mask::default());
        }
        self.work.count(points.len());
        start..self.points.len()
    }

    #[inline]
    pub(super) fn boundary(&self, slot: usize) -> Boundary {
        Boundary {
            x: self.xs[slot],
            y: self.ys[slot],
            point: self.points[slot],
        }
    }

    /// Exchanges the points of two slots, with their costs.
    #[inline]
    pub fn swap(&mut self, first: usize, second: usize) {
        self.points.swap(first, second);
        self.xs.swap(first, second);
        self.ys.swap(first, second);
        self.weights.swap(first, second);
        self.costs.swap(first, second);
        self.swaps += 1;
        self.work.count(1);
    }

    /// Moves the points of the slots in `order`, with their costs, into the slots of `range`.
    pub fn permute(&mut self, range: Range<usize>, order: &[usize]) {
        fn permute<T: Copy>(items: &mut [T], range: &Range<usize>, order: &[usize]) {
            let moved: Vec<T> = order.iter().map(|&slot| items[slot]).collect();
            items[range.clone()].copy_from_slice(&moved);
        }
        permute(&mut self.points, &range, order);
        permute(&mut self.xs, &range, order);
        permute(&mut self.ys, &range, order);
        permute(&mut self.weights, &range, order);
        permute(&mut self.costs, &range, order);
        self.work.count(range.len());
    }

    #[inline]
    pub fn is_lighter(&self, first: L::Weight, second: L::Weight) -> bool {
        let zero = L::Delta::default();
        self.ledger
            .is_less(L::cost(first, zero), L::cost(second, zero))
    }

    /// Returns the first slot that has the least weight. For an empty range, it returns the start.
    pub fn lightest(&mut self, range: Range<usize>) -> usize {
        self.work.count(range.len());
        let mut lightest = range.start;
        for slot in range {
            if self.is_lighter(self.weights[slot], self.weights[lightest]) {
                lightest = slot;
            }
        }
        lightest
    }

    /// Returns the least cost in the range, or ∞.
    pub fn least(&mut self, range: Range<usize>) -> L::Cost {
        self.work.count(range.len());
        loops::least(&self.ledger, &self.costs[range])
    }

    /// Returns the first slot whose cost is at most `cost`.
    pub fn find(&mut self, mut range: Range<usize>, cost: L::Cost) -> Option<usize> {
        self.work.count(range.len());
        range.find(|&slot| !self.ledger.is_less(cost, self.costs[slot]))
    }

    /// Sets each cost in the range to its weight plus `delta`.
    pub fn reset(&mut self, range: Range<usize>, delta: L::Delta) {
        self.work.count(range.len());
        loops::reset_all::<L>(&self.weights[range.clone()], &mut self.costs[range], delta);
    }

    /// Guesses in floats the first slot whose boundary passes on or above the demand of this time.
    /// The range must be sorted by height, and not empty.
    #[inline]
    pub fn guess_first_above(&mut self, range: Range<usize>, time: ArcId, arcs: &Arcs) -> usize {
        // Above and below do not depend on flipping, so take the residual without it.
        let upright = Site {
            flipped: false,
            ..*arcs.disk(time)
        };
        self.work.count_search(range.len());
        let coordinates = [&self.xs[range.clone()], &self.ys[range.clone()]];
        range.start + loops::count_below(arcs.sweep.filter, upright, coordinates)
    }

    /// Marks the points that the disk holds. It tests all in floats, and then exactly those that
    /// floats leave in doubt. `bbox` must contain the points.
    ///
    /// The work that this counts also stands for `least_held`, `find_held` and `reset_missed`,
    /// which read the marks.
    pub fn scan(&mut self, range: Range<usize>, bbox: &BoundingBox, disk: ArcId, arcs: &Arcs) {
        self.work.count(range.len());
        let (filter, demand) = (arcs.sweep.filter, *arcs.disk(disk));
        let tolerance = filter.tolerance(&demand, bbox);
        let coordinates = [&self.xs[range.clone()], &self.ys[range.clone()]];
        let held = &mut self.held[range.clone()];
        if loops::mark(filter, demand, tolerance, coordinates, held) {
            return;
        }
        for slot in range {
            if filter
                .residual_at(&demand, self.xs[slot], self.ys[slot])
                .abs()
                <= tolerance
            {
                self.held[slot] = Mask::new(arcs.holds(disk, self.points[slot]));
            }
        }
    }

    /// Returns the least cost of the points that the scan has marked, or ∞.
    pub fn least_held(&mut self, range: Range<usize>) -> L::Cost {
        loops::least_held(&self.ledger, &self.costs[range.clone()], &self.held[range])
    }

    /// Returns the first slot that the scan has marked and that has this cost.
    pub fn find_held(&mut self, mut range: Range<usize>, cost: L::Cost) -> Option<usize> {
        range.find(|&slot| self.costs[slot] == cost && self.held[slot].is_set())
    }

    /// Resets the points that the scan has not marked, and returns the least cost of all.
    pub fn reset_missed(&mut self, range: Range<usize>, delta: L::Delta) -> L::Cost {
        let (weights, held) = (&self.weights[range.clone()], &self.held[range.clone()]);
        loops::reset_missed(&self.ledger, weights, &mut self.costs[range], held, delta)
    }
}
