//! Checks the two invariants of `tags` after each operation, against a plain array of the costs.
//! It also checks the minima of each group, and the order, swap times and tree of a sorted one.

use super::boundaries::{Boundaries, NEVER};
use super::cost_tree::{CostTree, Place};
use super::division::Division;
use super::group::Group;
use super::slots::Slots;
use super::sorted::Sorted;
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

    pub fn after_pushing_down<L: Ledger>(
        &mut self,
        tags: &Tags<L>,
        division: &Division,
    ) -> Result<()> {
        let disk = division.disk;
        (self.disk, self.held) = (disk, held_by(self.arcs, disk));
        let (cutting, step) = (tags.cutting, &self.step("pushing down"));

        // Each dual point must be in exactly one uncrossed cell or crossed leaf, and an uncrossed
        // cell on its true side of the disk. These are the paper's Observations 4 and 5.
        let mut placed = vec![Vec::new(); self.plain.costs.len()];
        for (cells, is_held) in [(&division.inside, true), (&division.outside, false)] {
            for &q in cells.iter().flat_map(|&cell| &cutting.cells[cell].points) {
                placed[q as usize].push(is_held);
            }
        }
        for &leaf in &division.crossed_leaves {
            for group in &tags.leaves[leaf].groups {
                for &q in &tags.slots.points[group.slots.clone()] {
                    placed[q as usize].push(self.held[q as usize]);
                }
            }
        }
        for (q, sides) in placed.iter().enumerate() {
            let (holds, leaf) = (*sides == [self.held[q]], cutting.leaf_of[q]);
            require(holds, "the division of Q by the disk", step, leaf)?;
        }

        // The time bound counts conflicts, so a disk may enter only cells that list it as one.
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
        let found = found.map(|(cost, q)| (tags.slots.ledger.value_of_cost(cost), q));
        self.plain
            .check_minimum(&self.held, &found, &self.step("FindMinCost"))
    }

    pub fn after_reset_cost<L: Ledger>(&mut self, tags: &Tags<L>, delta: L::Delta) -> Result<()> {
        self.plain
            .reset_cost(&self.held, &tags.slots.ledger.value(delta));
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
        let (tag, ledger) = (above.or(summary.tag), &tags.slots.ledger);
        let check = |holds, property| require(holds, property, step, id);

        let leaf = &tags.leaves[id];
        for (group, &made) in leaf.groups.iter().zip(&leaf.made) {
            let own_costs = check_group(group, &tags.slots, &tags.boundaries, &check)?;
            let backlog = &leaf.backlog[if leaf.tag.is_some() { 0 } else { made }..];
            for (slot, own_cost) in group.slots.clone().zip(own_costs) {
                let q = tags.slots.points[slot];
                let last_miss = backlog.iter().rfind(|(disk, _)| !self.arcs.holds(*disk, q));
                let delta = tag.or(last_miss.map(|&(_, delta)| delta)).or(leaf.tag);
                let weight = tags.slots.weights[slot];
                let cost = delta.map_or(own_cost, |delta| L::cost(weight, delta));
                let holds = ledger.value_of_cost(cost) == self.plain.costs[q as usize];
                check(holds, "the tag invariant")?;
            }
        }
        for child in cell.children.clone() {
            self.check_below(tags, child, tag, step)?;
        }

        // Whether a point of the cell has this value, and no other has less.
        let is_least = |q: PointId, value: &Number, values: &[Number]| {
            cell.points.contains(&q)
                && values[q as usize] == *value
                && (cell.points.iter()).all(|&other| *value <= values[other as usize])
        };
        let weight = ledger.value_of_cost(L::cost(summary.least_weight, L::Delta::default()));
        check(
            is_least(summary.lightest, &weight, &self.plain.weights),
            "the least weight",
        )?;
        if above.is_none() {
            let (bound, costs) = (ledger.value_of_cost(summary.bound), &self.plain.costs);
            let holds = match summary.cheapest {
                Some(q) => is_least(q, &bound, costs),
                None => cell.points.iter().all(|&q| bound <= costs[q as usize]),
            };
            check(holds, "the minimum invariant")?;
        }
        Ok(())
    }
}

/// A check takes whether a property holds, and its name. It returns an error if it does not hold.
type Check<'a> = &'a dyn Fn(bool, &'static str) -> Result<()>;

/// Checks the minima of a group, and if it is sorted, its order and its tree. Returns the cost of
/// each of its slots, with the group's own tags applied, but not the backlog or any tag above.
pub(super) fn check_group<L: Ledger>(
    group: &Group<L>,
    slots: &Slots<L>,
    boundaries: &Boundaries,
    check: Check,
) -> Result<Vec<L::Cost>> {
    let range = group.slots.clone();
    let mut costs = slots.costs[range.clone()].to_vec();
    if let Some(sorted) = &group.sorted {
        check_order(sorted, slots, boundaries, check)?;
        costs = check_node(&sorted.tree, sorted.tree.root, slots, check)?;
    }
    if let Some(delta) = group.tag {
        costs = reset::<L>(&slots.weights[range.clone()], delta);
    }
    let minima = (group.least_weight, group.least_cost);
    check(
        are_minima(minima, &slots.weights[range], &costs, slots),
        "the minima of a group",
    )?;
    Ok(costs)
}

/// Checks, with no floats, that neighbours are in order now, and stay so until their swap is due.
fn check_order<L: Ledger>(
    sorted: &Sorted<L>,
    slots: &Slots<L>,
    boundaries: &Boundaries,
    check: Check,
) -> Result<()> {
    let points = &slots.points[sorted.tree.root.slots()];
    for (pair, neighbours) in points.windows(2).enumerate() {
        let is_inverted = |time| {
            boundaries
                .compare_exactly(time, neighbours[0], neighbours[1])
                .is_gt()
        };
        check(!is_inverted(sorted.now), "the order of a group")?;
        let holds = match sorted.schedule.time_of(pair) {
            NEVER => !is_inverted(sorted.leg.end - 1),
            time => {
                (sorted.now + 1..sorted.leg.end).contains(&time)
                    && is_inverted(time)
                    && !is_inverted(time - 1)
            }
        };
        check(holds, "the time of a swap")?;
    }
    Ok(())
}

/// Checks a node and those below it, and returns the costs of its slots, as if no node above had a
/// tag.
fn check_node<L: Ledger>(
    tree: &CostTree<L>,
    at: Place,
    slots: &Slots<L>,
    check: Check,
) -> Result<Vec<L::Cost>> {
    let (node, weights) = (&tree.nodes[at.index], &slots.weights[at.slots()]);
    let mut costs = slots.costs[at.slots()].to_vec();
    if let Some([left, right]) = tree.children(at) {
        costs = check_node(tree, left, slots, check)?;
        costs.extend(check_node(tree, right, slots, check)?);
    }
    if let Some(delta) = node.tag {
        costs = reset::<L>(weights, delta);
    }
    let minima = (node.least_weight, node.least_cost);
    check(
        are_minima(minima, weights, &costs, slots),
        "the minima of a node",
    )?;
    Ok(costs)
}

fn reset<L: Ledger>(weights: &[L::Weight], delta: L::Delta) -> Vec<L::Cost> {
    weights
        .iter()
        .map(|&weight| L::cost(weight, delta))
        .collect()
}

fn are_minima<L: Ledger>(
    (least_weight, least_cost): (L::Weight, L::Cost),
    weights: &[L::Weight],
    costs: &[L::Cost],
    slots: &Slots<L>,
) -> bool {
    let of_cost = |&cost: &L::Cost| slots.ledger.value_of_cost(cost);
    let of_weight = |&weight: &L::Weight| of_cost(&L::cost(weight, L::Delta::default()));
    weights.iter().map(of_weight).min() == Some(of_weight(&least_weight))
        && costs.iter().map(of_cost).min() == Some(of_cost(&least_cost))
}
