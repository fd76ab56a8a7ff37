//! Checks the two invariants of `tags` after each operation, against a plain array of the costs.

use super::division::Division;
use super::tags::Tags;
use crate::Number;
use crate::costs::Ledger;
use crate::cutting::arcs::{ArcId, Arcs, PointId};
use crate::cutting::checker::require;
use crate::cutting::hierarchy::{CellId, ROOT};
use crate::cutting::plain_costs::{PlainCosts, held_by};
use crate::error::Result;

pub(super) struct Checker<'a> {
    arcs: &'a Arcs<'a>,
    plain: PlainCosts<Number>,
    /// The current disk, and whether it holds each dual point.
    disk: ArcId,
    held: Vec<bool>,
}

impl<'a> Checker<'a> {
    pub fn new<L: Ledger>(arcs: &'a Arcs<'a>, tags: &Tags<L>) -> Result<Self> {
        let weight = |site| arcs.sweep.weight(site).clone();
        let checker = Self {
            arcs,
            plain: PlainCosts::new(arcs.sweep.candidates.iter().map(weight).collect()),
            disk: 0,
            held: Vec::new(),
        };
        checker.check_below(tags, ROOT, None, "preprocessing")?;
        Ok(checker)
    }

    fn step(&self, operation: &str) -> String {
        format!("{operation} in step {}", self.disk + 1)
    }

    pub fn after_dividing<L: Ledger>(
        &mut self,
        tags: &Tags<L>,
        division: &Division,
        disk: ArcId,
    ) -> Result<()> {
        (self.disk, self.held) = (disk, held_by(self.arcs, disk));
        let (cutting, step) = (tags.cutting, &self.step("pushing down"));

        // Observations 4 and 5: each dual point is placed once, and on its true side.
        let mut placed = vec![Vec::new(); self.plain.costs.len()];
        for (cells, is_held) in [(&division.inside, true), (&division.outside, false)] {
            for &q in cells.iter().flat_map(|&cell| &cutting.cells[cell].points) {
                placed[q as usize].push(is_held);
            }
        }
        for &leaf in &division.crossed_leaves {
            for slot in tags.slots[leaf].clone() {
                placed[tags.points[slot] as usize].push(division.held[slot].is_set());
            }
        }
        for (q, sides) in placed.iter().enumerate() {
            let (holds, leaf) = (*sides == [self.held[q]], cutting.leaf_of[q]);
            require(holds, "the division of Q by the disk", step, leaf)?;
        }

        // The bound on the work is that on the conflict lists.
        for &cell in division
            .crossed_inner
            .iter()
            .chain(&division.crossed_leaves)
        {
            let is_listed = cutting.cells[cell].conflicts.contains(&disk);
            require(is_listed, "the restriction to conflicts", step, cell)?;
            let is_clear = tags.summaries[cell].tag.is_none();
            require(is_clear, "the clearing of crossed cells", step, cell)?;
        }
        self.check_below(tags, ROOT, None, step)
    }

    pub fn after_find_min_cost<L: Ledger>(
        &self,
        tags: &Tags<L>,
        found: Option<(L::Cost, PointId)>,
    ) -> Result<()> {
        let found = found.map(|(cost, q)| (tags.ledger.value_of_cost(cost), q));
        self.plain
            .check_minimum(&self.held, &found, &self.step("FindMinCost"))
    }

    pub fn after_reset_cost<L: Ledger>(&mut self, tags: &Tags<L>, delta: L::Delta) -> Result<()> {
        self.plain.reset_cost(&self.held, &tags.ledger.value(delta));
        self.check_below(tags, ROOT, None, &self.step("ResetCost"))
    }

    /// Checks both invariants in a cell and below it, given the highest tag above it.
    fn check_below<L: Ledger>(
        &self,
        tags: &Tags<L>,
        id: CellId,
        above: Option<L::Delta>,
        step: &str,
    ) -> Result<()> {
        let (cell, summary) = (&tags.cutting.cells[id], &tags.summaries[id]);
        let (tag, ledger) = (above.or(summary.tag), &tags.ledger);
        for slot in tags.slots[id].clone() {
            let stored = tag.map_or(tags.costs[slot], |tag| L::cost(tags.weights[slot], tag));
            let holds =
                ledger.value_of_cost(stored) == self.plain.costs[tags.points[slot] as usize];
            require(holds, "the tag invariant", step, id)?;
        }
        for child in cell.children.clone() {
            self.check_below(tags, child, tag, step)?;
        }

        // Whether the slot is one of the cell, and has the least of these values in it.
        let is_least = |slot: usize, values: &[Number]| {
            let own = &values[tags.points[slot] as usize];
            cell.points.contains(&tags.points[slot])
                && cell.points.iter().all(|&q| *own <= values[q as usize])
        };
        let holds = is_least(summary.lightest, &self.plain.weights)
            && summary.least_weight == tags.weights[summary.lightest];
        require(holds, "the least weight", step, id)?;
        if above.is_none() {
            let least = cell
                .points
                .iter()
                .map(|&q| &self.plain.costs[q as usize])
                .min();
            let holds = least == Some(&ledger.value_of_cost(summary.least_cost))
                && (summary.cheapest).is_none_or(|slot| is_least(slot, &self.plain.costs));
            require(holds, "the minimum invariant", step, id)?;
        }
        Ok(())
    }
}
