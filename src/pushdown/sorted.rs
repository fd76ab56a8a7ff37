//! A *sorted group* keeps its candidates from the lowest boundary to the highest, at the x of the
//! current demand. `boundaries` defines those heights, and the words *time* and *leg*.
//!
//! The candidates that miss the demand are a prefix, or for a flipped demand a suffix. So a binary
//! search and a `cost_tree` do FindMinCost or ResetCost in O(log g), for g members. As x grows, the
//! order is kept by swapping neighbours, as in kinetic sorting. Two boundaries cross at most once,
//! so a leg has fewer than g²/2 swaps.

use std::ops::Range;

use super::boundaries::{Boundaries, NEVER, first_true};
use super::cost_tree::CostTree;
use super::slots::Slots;
use crate::arithmetic::Work;
use crate::costs::Ledger;
use crate::cutting::arcs::ArcId;

pub(super) struct Sorted<L: Ledger> {
    pub tree: CostTree<L>,
    /// The swap times. Pair i is the group's slots i and i + 1.
    pub schedule: Schedule,
    /// The time at which the order is right.
    pub now: ArcId,
    pub leg: Range<ArcId>,
}

impl<L: Ledger> Sorted<L> {
    /// Sorts a range of slots for the time `now`. Their stored costs must be the true ones.
    pub fn new(
        range: Range<usize>,
        block: usize,
        now: ArcId,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) -> Self {
        sort(range.clone(), now, boundaries, slots);
        let pairs = range.len() - 1;
        let mut sorted = Self {
            tree: CostTree::new(range, block, slots),
            schedule: Schedule::new(pairs),
            now,
            leg: boundaries.leg(now),
        };
        for pair in 0..pairs {
            sorted.reschedule(pair, boundaries, slots);
        }
        sorted
    }

    /// Returns whether swaps can bring the order to this time.
    pub fn can_advance_to(&self, time: ArcId) -> bool {
        (self.now..self.leg.end).contains(&time)
    }

    /// Sets `now` to this time, and swaps one pair of neighbours that is out of order then. Returns
    /// false if there is none, which means that the group is sorted.
    #[inline]
    pub fn swap_one(&mut self, time: ArcId, boundaries: &Boundaries, slots: &mut Slots<L>) -> bool {
        self.now = time;
        let Some(pair) = self.schedule.due_by(time) else {
            return false;
        };
        let range = self.tree.root.slots();
        self.tree.swap(range.start + pair, slots);
        for changed in pair.saturating_sub(1)..(pair + 2).min(range.len() - 1) {
            self.reschedule(changed, boundaries, slots);
        }
        true
    }

    #[inline]
    fn reschedule(&mut self, pair: usize, boundaries: &Boundaries, slots: &mut Slots<L>) {
        let slot = self.tree.root.slots().start + pair;
        let neighbours = [slots.boundary(slot), slots.boundary(slot + 1)];
        let time = boundaries.swap_time(neighbours, self.now, &self.leg, &mut slots.work);
        self.schedule.set(pair, time, &mut slots.work);
    }

    /// Returns the slots of the candidates that miss the demand of the time `now`, and the slots of
    /// those that cover it.
    pub fn missed_and_held(
        &self,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) -> [Range<usize>; 2] {
        let (arcs, all) = (boundaries.arcs, self.tree.root.slots());
        let is_flipped = arcs.disk(self.now).flipped;
        let guess = slots.guess_first_above(all.clone(), self.now, arcs);
        let is_above = |slot| boundaries.covers(self.now, slots.boundary(slot)) != is_flipped;
        let mut steps = Work::default();
        let first_above = first_true(all.clone(), guess, is_above, &mut steps);
        slots.work.count(steps.total());
        let (below, above) = (all.start..first_above, first_above..all.end);
        if is_flipped {
            [above, below]
        } else {
            [below, above]
        }
    }
}

/// Puts the points of a range in the order of their heights at a time.
fn sort<L: Ledger>(
    range: Range<usize>,
    time: ArcId,
    boundaries: &Boundaries,
    slots: &mut Slots<L>,
) {
    let mut order: Vec<usize> = range.clone().collect();
    let mut comparisons = 0;
    order.sort_by(|&first, &second| {
        comparisons += 1;
        boundaries.compare(time, slots.boundary(first), slots.boundary(second))
    });
    slots.work.count(comparisons);
    slots.permute(range, &order);
}

/// A schedule holds the time at which each pair of neighbours is due to swap.
///
/// It is a tournament tree: each pair has a leaf, and each other node holds the earlier entry of
/// its two children. Node 1 is the root, and node i has the children 2i and 2i + 1.
pub(super) struct Schedule {
    /// This holds the earliest swap below each node. Its time is in the high 32 bits and its pair
    /// in the low 32, so that entries compare by time.
    earliest: Vec<u64>,
}

impl Schedule {
    /// Makes a schedule in which none of this many pairs ever swaps.
    pub fn new(pairs: usize) -> Self {
        let earliest = vec![u64::from(NEVER) << 32; 2 * pairs.max(1)];
        Self { earliest }
    }

    /// Returns a pair whose swap is due by this time.
    #[inline]
    pub fn due_by(&self, time: ArcId) -> Option<usize> {
        let root = self.earliest[1];
        (root >> 32 <= u64::from(time)).then_some(root as u32 as usize)
    }

    pub fn time_of(&self, pair: usize) -> ArcId {
        (self.earliest[self.earliest.len() / 2 + pair] >> 32) as ArcId
    }

    /// Sets the time of a pair, and adds the nodes that it touches to `work`.
    #[inline]
    pub fn set(&mut self, pair: usize, time: ArcId, work: &mut Work) {
        let mut node = self.earliest.len() / 2 + pair;
        let mut earliest = u64::from(time) << 32 | pair as u64;
        work.count_search(node);
        while node > 1 {
            self.earliest[node] = earliest;
            earliest = earliest.min(self.earliest[node ^ 1]);
            node /= 2;
        }
        self.earliest[1] = earliest;
    }
}
