//! The two invariants of section 4.1, and the observations that rest on them, as checks.
//!
//! **Invariant 1.** cost(q) = w(q) + λ(q) + Σ λ(σ′), over the ancestors σ′ of the leaf that holds
//! q. A cell counts as its own ancestor.
//!
//! **Invariant 2.** At a leaf, minCost(σ) = min (w(q) + λ(q)) over the dual points in it. At any
//! other cell, minCost(σ) = min (minCost(σ′) + λ(σ′)) over its children σ′.
//!
//! `Options::check_invariants` tests all of this after every operation, against a plain array.

use std::collections::HashSet;

use super::division::{Division, Member};
use super::preprocessing::{Costs, Element, PointCost};
use crate::Stats;
use crate::costs::Amount;
use crate::cutting::arcs::PointId;
use crate::cutting::checker::{check_cutting, require};
use crate::cutting::hierarchy::CellId;
use crate::cutting::plain_costs::{PlainCosts, held_by};
use crate::error::Result;

/// Follows a sweep with a plain array of the true costs, or with nothing if checks are off.
pub(crate) struct Checker<N> {
    plain: Option<PlainCosts<N>>,
    /// How many states have been checked.
    checks: u64,
}

impl<N: Amount> Checker<N> {
    /// Checks the cutting and the first values, if `is_on`.
    pub fn new(costs: &Costs<N>, is_on: bool) -> Result<Self> {
        if !is_on {
            return Ok(Self {
                plain: None,
                checks: 0,
            });
        }
        check_cutting(costs.plane.cutting, costs.plane.arcs)?;
        check_state(costs, &costs.weights, "preprocessing")?;
        let plain = Some(PlainCosts::new(costs.weights.clone()));
        Ok(Self { plain, checks: 1 })
    }

    pub fn report(&self, stats: &mut Stats) {
        if self.plain.is_some() {
            stats.count_checks(self.checks);
        }
    }

    pub fn after_find_min_cost(
        &mut self,
        costs: &Costs<N>,
        d_i: &Division,
        found: &Option<PointCost<N>>,
    ) -> Result<()> {
        let Some(plain) = &self.plain else {
            return Ok(());
        };
        self.checks += 1;
        let step = &format!("FindMinCost in step {}", d_i.i + 1);
        let held = held_by(costs.plane.arcs, d_i.i);
        check_partition(
            costs,
            points_in(costs, &d_i.inside),
            |q| held[q],
            "Observation 4",
            step,
        )?;
        check_state(costs, &plain.costs, step)?;
        plain.check_minimum(&held, found, step)
    }

    pub fn after_reset_cost(&mut self, costs: &Costs<N>, d_i: &Division, delta: &N) -> Result<()> {
        let Some(plain) = &mut self.plain else {
            return Ok(());
        };
        self.checks += 1;
        let step = &format!("ResetCost in step {}", d_i.i + 1);
        let held = held_by(costs.plane.arcs, d_i.i);
        plain.reset_cost(&held, delta);
        check_partition(
            costs,
            points_in(costs, &d_i.outside),
            |q| !held[q],
            "Observation 5",
            step,
        )?;
        for &(element, _) in &d_i.outside {
            if let Element::Cell(cell) = element {
                for &q in &costs.plane.cutting.cells[cell as usize].points {
                    let holds = stored_cost(costs, q) == plain.costs[q as usize];
                    require(holds, "Observation 6", step, cell as CellId)?;
                }
            }
        }
        check_state(costs, &plain.costs, step)
    }
}

/// Checks all that must hold between two operations, given the true `cost` of each dual point.
pub(super) fn check_state<N: Amount>(costs: &Costs<N>, cost: &[N], step: &str) -> Result<()> {
    let cutting = costs.plane.cutting;
    let leaves = cutting.cells.iter().filter(|cell| cell.level == cutting.k);
    let in_leaves = leaves.flat_map(|leaf| &leaf.points).copied().collect();
    check_partition(costs, in_leaves, |_| true, "Observation 2", step)?;

    for (q, &leaf) in cutting.leaf_of.iter().enumerate() {
        let holds = stored_cost(costs, q as PointId) == cost[q];
        require(holds, "Invariant 1", step, leaf)?;
    }
    for (id, cell) in cutting.cells.iter().enumerate() {
        // Observation 3 follows from the invariants, so it must come before Invariant 2 to fire.
        let (min_cost, cheapest) = &costs.min_cost[id];
        let least = cell.points.iter().map(|&q| &cost[q as usize]).min();
        let is_attained =
            cell.points.contains(cheapest) && Some(&cost[*cheapest as usize]) == least;
        let is_least = least == Some(&min_cost.plus(&ancestor_sum(costs, id)));
        require(is_attained && is_least, "Observation 3", step, id)?;

        let lambda = |child: CellId| costs.lambda(Element::Cell(child as u32));
        let least = if cell.is_leaf() {
            cell.points.iter().map(|&q| key(costs, q)).min()
        } else {
            let children = cell.children.clone();
            children
                .map(|child| costs.min_cost[child].0.plus(lambda(child)))
                .min()
        };
        require(least.as_ref() == Some(min_cost), "Invariant 2", step, id)?;
    }
    check_lists(costs, step)
}

/// Returns w(q) + λ(q).
fn key<N: Amount>(costs: &Costs<N>, q: PointId) -> N {
    costs.weights[q as usize].plus(costs.lambda(Element::Point(q)))
}

/// Returns Σ λ(σ′) over the ancestors A(σ).
fn ancestor_sum<N: Amount>(costs: &Costs<N>, cell: CellId) -> N {
    let mut sum = N::ZERO;
    for above in costs.plane.cutting.ancestors(Some(cell)) {
        sum = sum.plus(costs.lambda(Element::Cell(above as u32)));
    }
    sum
}

/// Returns the right-hand side of Invariant 1.
fn stored_cost<N: Amount>(costs: &Costs<N>, q: PointId) -> N {
    let leaf = costs.plane.cutting.leaf_of[q as usize];
    key(costs, q).plus(&ancestor_sum(costs, leaf))
}

/// Lists the dual points of some members of a division.
fn points_in<N>(costs: &Costs<N>, members: &[Member]) -> Vec<PointId> {
    let mut points = Vec::new();
    for &(element, _) in members {
        match element {
            Element::Point(q) => points.push(q),
            Element::Cell(cell) => points.extend(&costs.plane.cutting.cells[cell as usize].points),
        }
    }
    points
}

/// Checks that each `wanted` dual point occurs once in `points`, and that no other does.
fn check_partition<N>(
    costs: &Costs<N>,
    points: Vec<PointId>,
    wanted: impl Fn(usize) -> bool,
    property: &str,
    step: &str,
) -> Result<()> {
    let mut counts = vec![0; costs.weights.len()];
    for q in points {
        counts[q as usize] += 1;
    }
    for (q, &leaf) in costs.plane.cutting.leaf_of.iter().enumerate() {
        require(counts[q] == usize::from(wanted(q)), property, step, leaf)?;
    }
    Ok(())
}

/// Checks that each element whose λ is not 0 is in the list 𝓛 of every cell above it.
fn check_lists<N: Amount>(costs: &Costs<N>, step: &str) -> Result<()> {
    let mut listed: HashSet<(CellId, Element)> = HashSet::new();
    for (cell, list) in costs.lists.iter().enumerate() {
        listed.extend(list.iter().map(|&element| (cell, element)));
    }
    let points = (0..costs.weights.len() as u32).map(Element::Point);
    let cells = (0..costs.lists.len() as u32).map(Element::Cell);
    for element in points.chain(cells) {
        if *costs.lambda(element) == N::ZERO {
            continue;
        }
        for cell in costs.plane.cutting.ancestors(costs.cell_above(element)) {
            let holds = listed.contains(&(cell, element));
            require(holds, "the listing of each non-zero λ in 𝓛", step, cell)?;
        }
    }
    Ok(())
}
