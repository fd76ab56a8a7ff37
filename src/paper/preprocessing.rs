//! The variables of section 4.1: λ(q), λ(σ), minCost(σ), the lists 𝓛(σ) and the heaps 𝓗(σ).
//!
//! Invariant 1: cost(q) = w(q) + λ(q) + Σ λ(σ′) over the ancestors σ′ of the leaf that holds q.
//! Invariant 2: minCost(σ) = min (w(q) + λ(q)) over Q(σ) at a leaf, and otherwise
//! min (minCost(σ′) + λ(σ′)) over the children σ′.
//!
//! Nothing here knows of arcs or lines.

use std::cmp::Reverse;

use priority_queue::PriorityQueue;
use rustc_hash::FxBuildHasher;

use crate::costs::Amount;
use crate::cutting::arcs::PointId;
use crate::cutting::hierarchy::{CellId, Cutting};
use crate::cutting::links::Links;

/// A cost, with the dual point that attains it; backtracking needs the point.
pub(crate) type PointCost<A> = (A, PointId);

type Heap<A> = PriorityQueue<PointId, Reverse<PointCost<A>>, FxBuildHasher>;

/// What has a λ, and so what an 𝓛 list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Element {
    Point(PointId),
    Cell(u32),
}

#[derive(Clone)]
pub(crate) struct Lambda<A> {
    pub value: A,
    /// Bit i says that the list of the element's ancestor on level i lacks it. So no list holds it
    /// twice.
    unlisted: u32,
}

pub(crate) struct Costs<'a, A> {
    pub cutting: &'a Cutting,
    links: &'a Links,
    /// w(q).
    pub weights: Vec<A>,
    point_lambdas: Vec<Lambda<A>>,
    cell_lambdas: Vec<Lambda<A>>,
    pub min_cost: Vec<PointCost<A>>,
    /// 𝓛(σ).
    pub lists: Vec<Vec<Element>>,
    /// 𝓗(σ), keyed by w(q) + λ(q); empty above the leaves.
    heaps: Vec<Heap<A>>,
    /// Cells and dual points touched, list and heap work included.
    pub operations: u64,
    /// Entries taken out of 𝓛 lists.
    pub cleared: u64,
}

impl<'a, A: Amount> Costs<'a, A> {
    /// The initialisation of section 4.1.
    pub fn new(cutting: &'a Cutting, links: &'a Links, weights: Vec<A>) -> Self {
        let zero_beneath = |levels: usize| Lambda {
            value: A::ZERO,
            unlisted: (1 << levels) - 1,
        };
        let (mut cell_lambdas, mut heaps) = (Vec::new(), Vec::new());
        for (id, cell) in cutting.cells.iter().enumerate() {
            let entry = |&q: &PointId| (q, Reverse((weights[q as usize].clone(), q)));
            heaps.push(links.points_of_leaf(id).iter().map(entry).collect());
            cell_lambdas.push(zero_beneath(cell.level));
        }
        let count = cutting.cells.len();
        let mut costs = Self {
            cutting,
            links,
            point_lambdas: vec![zero_beneath(cutting.k + 1); weights.len()],
            cell_lambdas,
            min_cost: vec![(A::ZERO, 0); count],
            lists: vec![Vec::new(); count],
            heaps,
            weights,
            operations: 0,
            cleared: 0,
        };
        for cell in (0..count).rev() {
            costs.update_min_cost(cell);
        }
        costs.operations = 0;
        costs
    }

    pub fn lambda(&self, element: Element) -> &A {
        match element {
            Element::Point(q) => &self.point_lambdas[q as usize].value,
            Element::Cell(cell) => &self.cell_lambdas[cell as usize].value,
        }
    }

    pub fn lambda_mut(&mut self, element: Element) -> &mut Lambda<A> {
        match element {
            Element::Point(q) => &mut self.point_lambdas[q as usize],
            Element::Cell(cell) => &mut self.cell_lambdas[cell as usize],
        }
    }

    /// The paper's σ_e: the leaf of a point, or the parent of a cell.
    pub fn cell_above(&self, element: Element) -> Option<CellId> {
        match element {
            Element::Point(q) => Some(self.cutting.leaf_of[q as usize]),
            Element::Cell(cell) => self.links.parent(cell as usize),
        }
    }

    /// Sets λ(e), and restores Invariant 2 from the bottom up for as long as minCost changes.
    pub fn set_lambda(&mut self, element: Element, value: A) {
        self.operations += 1;
        if *self.lambda(element) == value {
            return;
        }
        // The term that the element adds to the minimum of the cell above it.
        let mut term = match element {
            Element::Point(q) => {
                let key = (self.weights[q as usize].plus(&value), q);
                let heap = &mut self.heaps[self.cutting.leaf_of[q as usize]];
                heap.change_priority(&q, Reverse(key.clone()));
                self.operations += u64::from(heap.len().ilog2()) + 1;
                key
            }
            Element::Cell(cell) => {
                let (min_cost, q) = &self.min_cost[cell as usize];
                (min_cost.plus(&value), *q)
            }
        };
        self.lambda_mut(element).value = value;

        let (mut above, mut attained_by) = (self.cell_above(element), term.1);
        while let Some(cell) = above {
            self.operations += 1;
            let before = self.min_cost[cell].1;
            if term < self.min_cost[cell] {
                self.min_cost[cell] = term;
            } else if before == attained_by {
                // The least term has risen, so another may be less.
                self.update_min_cost(cell);
            } else {
                break;
            }
            (term, attained_by) = (self.term_of(cell), before);
            above = self.links.parent(cell);
        }
    }

    /// minCost(σ) + λ(σ).
    fn term_of(&self, cell: CellId) -> PointCost<A> {
        let (min_cost, q) = &self.min_cost[cell];
        (min_cost.plus(&self.cell_lambdas[cell].value), *q)
    }

    /// Applies Invariant 2 to one cell.
    fn update_min_cost(&mut self, cell: CellId) {
        let children = self.links.children(cell);
        self.operations += children.len() as u64;
        let least = if children.is_empty() {
            self.heaps[cell].peek().map(|(_, key)| key.0.clone())
        } else {
            children.map(|child| self.term_of(child)).min()
        };
        if let Some(least) = least {
            self.min_cost[cell] = least;
        }
    }

    /// Adds the element to 𝓛(σ) for each cell σ above it.
    pub fn enlist(&mut self, element: Element) {
        let mut unlisted = std::mem::take(&mut self.lambda_mut(element).unlisted);
        let mut above = self.cell_above(element);
        while let Some(cell) = above
            && unlisted != 0
        {
            self.operations += 1;
            let bit = 1 << self.links.level(cell);
            if unlisted & bit != 0 {
                unlisted -= bit;
                self.lists[cell].push(element);
            }
            above = self.links.parent(cell);
        }
    }

    /// Empties 𝓛(σ) and sets λ(e) = 0 for each of its elements.
    pub fn clear_list(&mut self, cell: CellId) {
        while let Some(element) = self.lists[cell].pop() {
            self.cleared += 1;
            self.lambda_mut(element).unlisted |= 1 << self.links.level(cell);
            self.set_lambda(element, A::ZERO);
        }
    }
}
