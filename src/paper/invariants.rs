//! Checks the structure after each operation against a plain array of Algorithm 1's costs.

use std::collections::HashSet;

use super::operations::{Division, Member};
use super::preprocessing::{Costs, Element, PointCost};
use crate::costs::Amount;
use crate::cutting::arcs::PointId;
use crate::cutting::checker::require;
use crate::cutting::hierarchy::{CellId, ROOT};
use crate::error::Result;

/// cost(q) for each dual point.
pub(super) struct Checker<A>(Vec<A>);

/// A structure at one step, beside the true costs.
struct Inspection<'a, A> {
    costs: &'a Costs<'a, A>,
    cost: &'a [A],
    step: &'a str,
}

impl<A: Amount> Checker<A> {
    pub fn new(costs: &Costs<A>) -> Result<Self> {
        let checker = Self(costs.weights.clone());
        Inspection {
            costs,
            cost: &checker.0,
            step: "preprocessing",
        }
        .state()?;
        Ok(checker)
    }

    /// `held` says for each dual point whether it lies in the disk.
    pub fn after_find(
        &self,
        costs: &Costs<A>,
        division: &Division,
        held: &[bool],
        found: &Option<PointCost<A>>,
        step: &str,
    ) -> Result<()> {
        let inspection = Inspection {
            costs,
            cost: &self.0,
            step,
        };
        inspection.is_union(&division.inside, |q| held[q], "Observation 4")?;
        inspection.state()?;
        let least = self
            .0
            .iter()
            .zip(held)
            .filter(|(_, held)| **held)
            .map(|(cost, _)| cost)
            .min();
        let attained = found
            .as_ref()
            .is_none_or(|(cost, q)| held[*q as usize] && self.0[*q as usize] == *cost);
        require(
            attained && found.as_ref().map(|(cost, _)| cost) == least,
            "the minimality of δ",
            step,
            ROOT,
        )
    }

    pub fn after_reset(
        &mut self,
        costs: &Costs<A>,
        division: &Division,
        held: &[bool],
        delta: &A,
        step: &str,
    ) -> Result<()> {
        for q in (0..held.len()).filter(|&q| !held[q]) {
            self.0[q] = costs.weights[q].plus(delta);
        }
        let inspection = Inspection {
            costs,
            cost: &self.0,
            step,
        };
        inspection.is_union(&division.outside, |q| !held[q], "Observation 5")?;
        for (element, _) in &division.outside {
            if let Element::Cell(cell) = *element {
                let restored = inspection
                    .points(element)
                    .iter()
                    .all(|&q| inspection.stored_cost(q) == self.0[q as usize]);
                require(restored, "Observation 6", step, cell as CellId)?;
            }
        }
        inspection.state()
    }
}

impl<A: Amount> Inspection<'_, A> {
    fn points<'e>(&'e self, element: &'e Element) -> &'e [PointId] {
        match element {
            Element::Point(q) => std::slice::from_ref(q),
            Element::Cell(cell) => &self.costs.cutting.cells[*cell as usize].points,
        }
    }

    fn cell_lambda(&self, cell: CellId) -> &A {
        self.costs.lambda(Element::Cell(cell as u32))
    }

    fn ancestor_sum(&self, cell: CellId) -> A {
        let mut sum = A::ZERO;
        for above in self.costs.cutting.ancestors(Some(cell)) {
            sum = sum.plus(self.cell_lambda(above));
        }
        sum
    }

    fn key(&self, q: PointId) -> A {
        self.costs.weights[q as usize].plus(self.costs.lambda(Element::Point(q)))
    }

    fn stored_cost(&self, q: PointId) -> A {
        self.key(q)
            .plus(&self.ancestor_sum(self.costs.cutting.leaf_of[q as usize]))
    }

    /// Each `wanted` dual point occurs once in `points`, and no other does.
    fn counts_match(
        &self,
        points: impl Iterator<Item = PointId>,
        wanted: impl Fn(usize) -> bool,
        property: &str,
    ) -> Result<()> {
        let mut counts = vec![0; self.cost.len()];
        for q in points {
            counts[q as usize] += 1;
        }
        for (q, &leaf) in self.costs.cutting.leaf_of.iter().enumerate() {
            require(
                counts[q] == usize::from(wanted(q)),
                property,
                self.step,
                leaf,
            )?;
        }
        Ok(())
    }

    fn is_union(
        &self,
        members: &[Member],
        wanted: impl Fn(usize) -> bool,
        property: &str,
    ) -> Result<()> {
        let elements = members.iter().map(|(element, _)| element);
        self.counts_match(
            elements.flat_map(|element| self.points(element)).copied(),
            wanted,
            property,
        )
    }

    fn state(&self) -> Result<()> {
        let Self { costs, cost, step } = *self;
        let cells = &costs.cutting.cells;
        let leaves = cells.iter().filter(|cell| cell.level == costs.cutting.k);
        self.counts_match(
            leaves.flat_map(|leaf| &leaf.points).copied(),
            |_| true,
            "Observation 2",
        )?;
        for (q, &leaf) in costs.cutting.leaf_of.iter().enumerate() {
            require(
                self.stored_cost(q as PointId) == cost[q],
                "Invariant 1",
                step,
                leaf,
            )?;
        }
        // Observation 3 follows from the two invariants, so it is tested first, or it could never
        // fail.
        for (id, cell) in cells.iter().enumerate() {
            let (min_cost, cheapest) = &costs.min_cost[id];
            let least = cell.points.iter().map(|&q| &cost[q as usize]).min();
            let attained =
                cell.points.contains(cheapest) && Some(&cost[*cheapest as usize]) == least;
            require(
                attained && least == Some(&min_cost.plus(&self.ancestor_sum(id))),
                "Observation 3",
                step,
                id,
            )?;
            let term = |child: CellId| costs.min_cost[child].0.plus(self.cell_lambda(child));
            let least = if cell.is_leaf() {
                cell.points.iter().map(|&q| self.key(q)).min()
            } else {
                cell.children.clone().map(term).min()
            };
            require(least.as_ref() == Some(min_cost), "Invariant 2", step, id)?;
        }
        self.lists()
    }

    fn lists(&self) -> Result<()> {
        let costs = self.costs;
        let mut listed: HashSet<(CellId, Element)> = HashSet::new();
        for (cell, list) in costs.lists.iter().enumerate() {
            listed.extend(list.iter().map(|&element| (cell, element)));
        }
        let points = (0..self.cost.len() as u32).map(Element::Point);
        let cells = (0..costs.lists.len() as u32).map(Element::Cell);
        for element in points
            .chain(cells)
            .filter(|&element| *costs.lambda(element) != A::ZERO)
        {
            for cell in costs.cutting.ancestors(costs.cell_above(element)) {
                require(
                    listed.contains(&(cell, element)),
                    "the listing of each non-zero λ in 𝓛",
                    self.step,
                    cell,
                )?;
            }
        }
        Ok(())
    }
}
