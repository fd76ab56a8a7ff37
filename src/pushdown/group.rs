//! A *group* holds up to g dual points of one leaf, and runs FindMinCost and ResetCost on them.
//!
//! It finds the members that a disk holds in one of two ways. A *scan* tests them all, which takes
//! O(g) but is vectorised. A `sorted` group needs only a binary search, but must swap members to
//! stay in order. Which is quicker depends on the input, so a group passes through these stages:
//!
//! 1. It is scanned, as long as few operations have reached it.
//! 2. It is sorted on *trial*, which lasts while its searches save more time than its swaps take.
//! 3. If the trial fails, it is scanned O(g) times. That takes as long as all swaps could.
//! 4. It is sorted for good.
//!
//! With no `swap_cost` in its sizes, it skips stages 2 and 3. If it fits into one block of a
//! `cost_tree`, it stays in stage 1.

use std::ops::Range;

use super::boundaries::Boundaries;
use super::parameters::GroupSizes;
use super::slots::Slots;
use super::sorted::Sorted;
use crate::costs::Ledger;
use crate::cutting::arcs::{ArcId, Arcs, PointId};
use crate::sweep::BoundingBox;

/// The least cost that a search has found so far, with a dual point that has it.
pub(super) struct Cheapest<L: Ledger> {
    pub cost: L::Cost,
    pub point: Option<PointId>,
}

impl<L: Ledger> Cheapest<L> {
    pub const NONE: Self = Self {
        cost: L::INFINITY,
        point: None,
    };
}

pub(super) struct Group<L: Ledger> {
    pub slots: Range<usize>,
    bbox: BoundingBox,
    pub least_weight: L::Weight,
    pub least_cost: L::Cost,
    /// All members were reset to their weight plus this δ, which has yet to reach the slots or the
    /// tree.
    pub tag: Option<L::Delta>,
    sizes: GroupSizes,
    /// The group is scanned this many more times before it is sorted.
    scans_left: usize,
    /// This is the time that swaps may still take before the trial fails, counted in members
    /// scanned. It starts at one swap for each member, and each search adds what it saves. It is
    /// `None` if there is no trial, or after it has failed.
    credit: Option<usize>,
    pub sorted: Option<Box<Sorted<L>>>,
}

impl<L: Ledger> Group<L> {
    /// Gives the next slots to these points. There must be one at least.
    pub fn new(points: &[PointId], sizes: GroupSizes, arcs: &Arcs, slots: &mut Slots<L>) -> Self {
        let mut bbox = BoundingBox::EMPTY;
        for &q in points {
            bbox = bbox.including(arcs.point(q));
        }
        let range = slots.append(points, arcs);
        let lightest = slots.lightest(range.clone());
        // One block is scanned in O(1), and would gain nothing from an order.
        let is_one_block = points.len() <= sizes.block;
        let scans_left = if is_one_block {
            usize::MAX
        } else {
            sizes.first_scans
        };
        Self {
            slots: range,
            bbox,
            least_weight: slots.weights[lightest],
            least_cost: slots.costs[lightest],
            tag: None,
            sizes,
            scans_left,
            credit: sizes.swap_cost.map(|cost| cost * points.len()),
            sorted: None,
        }
    }

    /// Sets each cost to its weight plus `delta`, in O(1).
    pub fn reset_all(&mut self, delta: L::Delta) {
        self.tag = Some(delta);
        self.least_cost = L::cost(self.least_weight, delta);
    }

    /// Runs ResetCost on the members outside the disk.
    pub fn reset_cost(
        &mut self,
        disk: ArcId,
        delta: L::Delta,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) {
        self.prepare_for(disk, boundaries, slots);
        self.least_cost = match &mut self.sorted {
            Some(sorted) => {
                let [missed, _] = sorted.missed_and_held(boundaries, slots);
                sorted.tree.reset(&missed, delta, slots);
                sorted.tree.least_cost()
            }
            None => slots.reset_missed(self.slots.clone(), delta),
        };
    }

    /// Runs FindMinCost on the members inside the disk, and keeps the result if it beats `best`.
    pub fn find_min_cost(
        &mut self,
        disk: ArcId,
        best: &mut Cheapest<L>,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) {
        self.prepare_for(disk, boundaries, slots);
        let (cost, slot);
        if let Some(sorted) = &mut self.sorted {
            let [_, held] = sorted.missed_and_held(boundaries, slots);
            cost = sorted.tree.least(&held, slots);
            if !slots.ledger.is_less(cost, best.cost) {
                return;
            }
            slot = sorted.tree.find(&held, cost, slots);
        } else {
            cost = slots.least_held(self.slots.clone());
            if !slots.ledger.is_less(cost, best.cost) {
                return;
            }
            slot = slots.find_held(self.slots.clone(), cost);
        }
        let point = slot.map(|slot| slots.points[slot]);
        *best = Cheapest { cost, point };
    }

    /// Returns the least cost of all members, with a point that has it.
    pub fn cheapest(&mut self, slots: &mut Slots<L>) -> Cheapest<L> {
        self.push_tag(slots);
        let cost = self.least_cost;
        let slot = match &mut self.sorted {
            Some(sorted) => sorted.tree.find(&self.slots, cost, slots),
            None => slots.find(self.slots.clone(), cost),
        };
        let point = slot.map(|slot| slots.points[slot]);
        Cheapest { cost, point }
    }

    fn push_tag(&mut self, slots: &mut Slots<L>) {
        if let Some(delta) = self.tag.take() {
            match &mut self.sorted {
                Some(sorted) => sorted.tree.reset(&self.slots, delta, slots),
                None => slots.reset(self.slots.clone(), delta),
            }
        }
    }

    /// Gets ready to tell which members the disk holds: either marks them by a scan, or puts the
    /// group in order at the x of the disk's demand.
    fn prepare_for(&mut self, disk: ArcId, boundaries: &Boundaries, slots: &mut Slots<L>) {
        self.push_tag(slots);
        if !self.advance_to(disk, boundaries, slots)
            && let Some(mut sorted) = self.sorted.take()
        {
            sorted.tree.store_costs(slots);
        }
        if self.scans_left > 0 {
            self.scans_left -= 1;
            slots.scan(self.slots.clone(), &self.bbox, disk, boundaries.arcs);
        } else if self.sorted.is_none() {
            let sorted = Sorted::new(
                self.slots.clone(),
                self.sizes.block,
                disk,
                boundaries,
                slots,
            );
            self.sorted = Some(Box::new(sorted));
        }
    }

    /// Swaps members until they are in order at the x of the disk's demand. Returns false if the
    /// group is not sorted, if that demand is in a later leg, or if the trial fails.
    fn advance_to(&mut self, disk: ArcId, boundaries: &Boundaries, slots: &mut Slots<L>) -> bool {
        let Some(sorted) = self
            .sorted
            .as_mut()
            .filter(|sorted| sorted.can_advance_to(disk))
        else {
            return false;
        };
        let (size, swap_cost) = (self.slots.len(), self.sizes.swap_cost.unwrap_or(0));
        while sorted.swap_one(disk, boundaries, slots) {
            if let Some(credit) = self.credit {
                self.credit = credit.checked_sub(swap_cost);
                if self.credit.is_none() {
                    // Scan until that has cost as much as all g²/2 swaps would.
                    self.scans_left = swap_cost * size / 2;
                    return false;
                }
            }
        }
        // A search saves a scan of all members, but takes about half as long as a swap.
        let saved = size.saturating_sub(swap_cost / 2);
        self.credit = self.credit.map(|credit| credit + saved);
        true
    }
}
