//! The variables of section 4.1: λ(q), λ(σ), minCost(σ), the lists 𝓛(σ) and the heaps 𝓗(σ).
//!
//! Invariant 1: cost(q) = w(q) + λ(q) + Σ λ(σ′) over the ancestors σ′ of the leaf that holds q.
//! Invariant 2: minCost(σ) = min (w(q) + λ(q)) over Q(σ) at a leaf, and otherwise
//! min (minCost(σ′) + λ(σ′)) over the children σ′.
//!
//! Nothing here knows of arcs or lines.

use std::cmp::Reverse;

use priority_queue::PriorityQueue;

use super::arcs::DualPoint;
use super::hierarchy::{CellId, Cutting};
use crate::Number;

/// A cost, with the dual point that attains it; backtracking needs the point.
pub(crate) type Priced = (Number, DualPoint);

/// What has a λ, and so what an 𝓛 list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Element {
    Point(DualPoint),
    Cell(u32),
}

#[derive(Clone)]
pub(crate) struct Lambda {
    pub value: Number,
    /// Bit i says that the element is in the list of its ancestor on level i, so no list holds it
    /// twice.
    listed: u32,
}

pub(crate) struct Costs<'a> {
    pub cutting: &'a Cutting,
    /// w(q).
    pub weights: Vec<Number>,
    point_lambdas: Vec<Lambda>,
    cell_lambdas: Vec<Lambda>,
    pub min_cost: Vec<Priced>,
    /// 𝓛(σ).
    pub lists: Vec<Vec<Element>>,
    /// 𝓗(σ), keyed by w(q) + λ(q); empty above the leaves.
    heaps: Vec<PriorityQueue<DualPoint, Reverse<Priced>>>,
    /// Cells and dual points touched, list and heap work included.
    pub operations: u64,
    /// Entries taken out of 𝓛 lists.
    pub cleared: u64,
}

impl<'a> Costs<'a> {
    /// The initialisation of section 4.1.
    pub fn new(cutting: &'a Cutting, weights: Vec<Number>) -> Self {
        let (cells, zero) = (
            &cutting.cells,
            Lambda {
                value: Number::ZERO,
                listed: 0,
            },
        );
        let entry = |&q: &DualPoint| (q, Reverse((weights[q as usize].clone(), q)));
        let heaps = cells.iter().map(|cell| {
            cell.points
                .iter()
                .filter(|_| cell.is_leaf())
                .map(entry)
                .collect()
        });
        let mut costs = Self {
            cutting,
            point_lambdas: vec![zero.clone(); weights.len()],
            cell_lambdas: vec![zero; cells.len()],
            min_cost: vec![(Number::ZERO, 0); cells.len()],
            lists: vec![Vec::new(); cells.len()],
            heaps: heaps.collect(),
            weights,
            operations: 0,
            cleared: 0,
        };
        for cell in (0..cells.len()).rev() {
            costs.update_min_cost(cell);
        }
        costs.operations = 0;
        costs
    }

    pub fn lambda(&self, element: Element) -> &Number {
        match element {
            Element::Point(q) => &self.point_lambdas[q as usize].value,
            Element::Cell(cell) => &self.cell_lambdas[cell as usize].value,
        }
    }

    pub fn lambda_mut(&mut self, element: Element) -> &mut Lambda {
        match element {
            Element::Point(q) => &mut self.point_lambdas[q as usize],
            Element::Cell(cell) => &mut self.cell_lambdas[cell as usize],
        }
    }

    /// The paper's σ_e: the leaf of a point, or the parent of a cell.
    pub fn cell_above(&self, element: Element) -> Option<CellId> {
        match element {
            Element::Point(q) => Some(self.cutting.leaf_of[q as usize]),
            Element::Cell(cell) => self.cutting.cells[cell as usize].parent,
        }
    }

    /// Σ λ(σ′) over A(σ).
    pub fn ancestor_sum(&mut self, cell: CellId) -> Number {
        self.operations += self.cutting.cells[cell].level as u64 + 1;
        self.cutting
            .ancestors(Some(cell))
            .map(|ancestor| &self.cell_lambdas[ancestor].value)
            .sum()
    }

    /// Sets λ(e), and restores Invariant 2 from the bottom up for as long as minCost changes.
    pub fn set_lambda(&mut self, element: Element, value: Number) {
        self.operations += 1;
        if *self.lambda(element) == value {
            return;
        }
        if let Element::Point(q) = element {
            let heap = &mut self.heaps[self.cutting.leaf_of[q as usize]];
            heap.change_priority(&q, Reverse((&self.weights[q as usize] + &value, q)));
            self.operations += u64::from(heap.len().ilog2()) + 1;
        }
        self.lambda_mut(element).value = value;
        for ancestor in self.cutting.ancestors(self.cell_above(element)) {
            if !self.update_min_cost(ancestor) {
                break;
            }
        }
    }

    /// Applies Invariant 2 to one cell, and says whether that changed it.
    fn update_min_cost(&mut self, cell: CellId) -> bool {
        let children = self.cutting.cells[cell].children.clone();
        self.operations += children.len() as u64 + 1;
        let through = |child: CellId| {
            (
                &self.min_cost[child].0 + &self.cell_lambdas[child].value,
                self.min_cost[child].1,
            )
        };
        let least = children
            .map(through)
            .min()
            .or_else(|| self.heaps[cell].peek().map(|(_, key)| key.0.clone()));
        least.is_some_and(|least| {
            std::mem::replace(&mut self.min_cost[cell], least) != self.min_cost[cell]
        })
    }

    /// Adds the element to 𝓛(σ) for each cell σ above it.
    pub fn enlist(&mut self, element: Element) {
        for ancestor in self.cutting.ancestors(self.cell_above(element)) {
            self.operations += 1;
            let bit = 1 << self.cutting.cells[ancestor].level;
            let listed = &mut self.lambda_mut(element).listed;
            if *listed & bit == 0 {
                *listed |= bit;
                self.lists[ancestor].push(element);
            }
        }
    }

    /// Empties 𝓛(σ) and sets λ(e) = 0 for each of its elements.
    pub fn clear_list(&mut self, cell: CellId) {
        while let Some(element) = self.lists[cell].pop() {
            self.cleared += 1;
            self.lambda_mut(element).listed &= !(1 << self.cutting.cells[cell].level);
            self.set_lambda(element, Number::ZERO);
        }
    }
}
