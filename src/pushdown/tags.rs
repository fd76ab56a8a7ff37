//! This module runs FindMinCost and ResetCost on the cells of the cutting, with lazy tags.
//!
//! A *tag* δ on a cell says that each dual point q in it costs w(q) + δ, where w(q) is its weight.
//! Whatever is stored below a tag is out of date. Two invariants hold between operations:
//!
//! - The *tag invariant*: of the tagged cells that contain q, the one nearest to the root gives the
//!   cost of q. If there is none, the `Leaf` that contains q gives it.
//! - The *minimum invariant*: if no ancestor of a cell has a tag, the cell's `bound` is at most
//!   each cost in it. If the cell also names a `cheapest` point, that point's cost is the bound.

use super::boundaries::Boundaries;
use super::division::Division;
use super::group::Cheapest;
use super::leaf::Leaf;
use super::parameters::group_sizes;
use super::slots::Slots;
use crate::Options;
use crate::costs::Ledger;
use crate::cutting::arcs::{Arcs, PointId};
use crate::cutting::hierarchy::{CellId, Cutting};

/// What a cell knows of the dual points in it.
pub(super) struct Summary<L: Ledger> {
    pub least_weight: L::Weight,
    /// A point that has that weight.
    pub lightest: PointId,
    /// A lower bound on the costs.
    pub bound: L::Cost,
    /// A point whose cost is that bound. It is forgotten when a ResetCost crosses the cell.
    pub cheapest: Option<PointId>,
    pub tag: Option<L::Delta>,
}

/// The costs of all dual points.
pub(crate) struct Tags<'a, L: Ledger> {
    pub slots: Slots<L>,
    pub(super) boundaries: Boundaries<'a>,
    pub(super) cutting: &'a Cutting,
    pub(super) summaries: Vec<Summary<L>>,
    /// This has an entry for each cell. That of a cell with children has no groups.
    pub(super) leaves: Vec<Leaf<L>>,
}

impl<'a, L: Ledger> Tags<'a, L> {
    pub(super) fn new(ledger: L, arcs: &'a Arcs, cutting: &'a Cutting, options: &Options) -> Self {
        let mut slots = Slots::new(ledger, arcs.sweep.candidates.len());
        let (mut leaves, mut lightest) = (Vec::new(), Vec::new());
        for cell in &cutting.cells {
            let points: &[PointId] = if cell.is_leaf() { &cell.points } else { &[] };
            let sizes = group_sizes(cell.conflict_count, options);
            let start = slots.points.len();
            leaves.push(Leaf::new(points, sizes, arcs, &mut slots));
            lightest.push(slots.lightest(start..slots.points.len()));
        }
        // A cell with children takes the lightest point of theirs. They come after it, so go
        // backward.
        for (id, cell) in cutting.cells.iter().enumerate().rev() {
            for child in cell.children.clone() {
                let is_first = child == cell.children.start;
                if is_first
                    || slots.is_lighter(slots.weights[lightest[child]], slots.weights[lightest[id]])
                {
                    lightest[id] = lightest[child];
                }
            }
        }
        let summary = |slot: usize| Summary {
            least_weight: slots.weights[slot],
            lightest: slots.points[slot],
            bound: slots.costs[slot],
            cheapest: Some(slots.points[slot]),
            tag: None,
        };
        Self {
            summaries: lightest.into_iter().map(summary).collect(),
            boundaries: Boundaries::new(arcs),
            slots,
            cutting,
            leaves,
        }
    }

    #[inline]
    fn tag(&mut self, cell: CellId, delta: L::Delta) {
        let summary = &mut self.summaries[cell];
        summary.tag = Some(delta);
        summary.bound = L::cost(summary.least_weight, delta);
        summary.cheapest = Some(summary.lightest);
    }

    /// Moves the tag of each crossed cell to its children, or into its `Leaf`. Then no cell of the
    /// division has a tag above it, so their bounds are valid.
    pub(super) fn push_down(&mut self, division: &Division) {
        self.slots.work.count(division.cell_count());
        for &cell in &division.crossed_inner {
            if let Some(delta) = self.summaries[cell].tag.take() {
                for child in self.cutting.cells[cell].children.clone() {
                    self.tag(child, delta);
                }
            }
        }
        for &leaf in &division.crossed_leaves {
            if let Some(delta) = self.summaries[leaf].tag.take() {
                self.leaves[leaf].reset_all(delta);
            }
        }
    }

    /// Returns the least cost of a dual point inside the disk, with that point. `None` is ∞.
    pub(super) fn find_min_cost(&mut self, division: &Division) -> Option<(L::Cost, PointId)> {
        let mut best = self.cheapest_of(division.inside.iter().copied());
        for &leaf in &division.crossed_leaves {
            if self
                .slots
                .ledger
                .is_less(self.summaries[leaf].bound, best.cost)
            {
                let disk = Some(division.disk);
                self.summaries[leaf].bound = self.leaves[leaf].find_min_cost(
                    disk,
                    &mut best,
                    &self.boundaries,
                    &mut self.slots,
                );
            }
        }
        Some((best.cost, best.point?))
    }

    /// Returns the least cost of any point in these cells, with that point. No ancestor of the
    /// cells may have a tag.
    fn cheapest_of(&mut self, cells: impl Iterator<Item = CellId> + Clone) -> Cheapest<L> {
        let mut best = Cheapest::NONE;
        // The cells that know their cheapest point go first, as they may rule the others out.
        for must_know in [true, false] {
            for cell in cells.clone() {
                let Summary {
                    bound, cheapest, ..
                } = self.summaries[cell];
                if cheapest.is_some() == must_know && self.slots.ledger.is_less(bound, best.cost) {
                    let own = self.cheapest_in(cell);
                    if self.slots.ledger.is_less(own.cost, best.cost) {
                        best = own;
                    }
                }
            }
        }
        best
    }

    /// Returns the least cost in a cell, and remembers it. So a cell is searched at most once for
    /// each time that it was crossed, which keeps the time bound.
    fn cheapest_in(&mut self, cell: CellId) -> Cheapest<L> {
        if self.summaries[cell].cheapest.is_none() {
            let children = self.cutting.cells[cell].children.clone();
            self.slots.work.count(children.len());
            let mut best = self.cheapest_of(children);
            self.leaves[cell].find_min_cost(None, &mut best, &self.boundaries, &mut self.slots);
            self.summaries[cell].bound = best.cost;
            self.summaries[cell].cheapest = best.point;
        }
        Cheapest {
            cost: self.summaries[cell].bound,
            point: self.summaries[cell].cheapest,
        }
    }

    /// Makes cost(q) = w(q) + δ for each dual point outside the disk. δ must be no less than any
    /// before it, so that the bounds still hold.
    pub(super) fn reset_cost(&mut self, division: &Division, delta: L::Delta) {
        for &cell in &division.outside {
            self.tag(cell, delta);
        }
        for &cell in &division.crossed_inner {
            self.summaries[cell].cheapest = None;
        }
        for &leaf in &division.crossed_leaves {
            self.summaries[leaf].cheapest = None;
            self.leaves[leaf].reset_cost(division.disk, delta, &self.boundaries, &mut self.slots);
        }
    }
}
