//! The data structure of section 4.1, and its initialisation.
//!
//! No cost is stored. Each dual point q and each cell σ has a value λ, and a cost is w(q) plus the
//! λ of q and of all cells that hold it (Invariant 1). So one λ changes all costs in a cell.
//! minCost(σ) is the least cost in σ, without the λ of σ and of the cells above (Invariant 2).
//! `invariants` states both in full.

use std::cmp::Reverse;

use priority_queue::PriorityQueue;
use rustc_hash::FxBuildHasher;

use crate::arithmetic::Work;
use crate::costs::Amount;
use crate::cutting::arcs::{Arcs, PointId};
use crate::cutting::hierarchy::{CellId, Cutting};
use crate::cutting::links::Links;

/// The part of the preprocessing that never changes: the dual disks and points, and their cutting.
pub(crate) struct DualPlane<'a> {
    pub arcs: &'a Arcs<'a>,
    pub cutting: &'a Cutting,
    pub links: Links,
}

impl<'a> DualPlane<'a> {
    pub fn new(arcs: &'a Arcs<'a>, cutting: &'a Cutting) -> Self {
        let links = Links::new(cutting);
        Self {
            arcs,
            cutting,
            links,
        }
    }
}

/// A cost, with the dual point that attains it; backtracking needs the point.
pub(crate) type PointCost<N> = (N, PointId);

type Heap<N> = PriorityQueue<PointId, Reverse<PointCost<N>>, FxBuildHasher>;

/// An element e is a dual point or a cell. Each has a λ, and may be in lists 𝓛.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Element {
    Point(PointId),
    Cell(u32),
}

/// The λ of one element, with a record of the lists 𝓛 that hold it.
#[derive(Clone)]
pub(crate) struct Lambda<N> {
    pub value: N,
    /// Bit i is set if the element is not in the list of its ancestor on level i. This keeps it
    /// from entering a list twice.
    pub unlisted_levels: u32,
}

/// The variables from which all costs follow.
pub(crate) struct Costs<'a, N> {
    pub plane: &'a DualPlane<'a>,
    pub links: &'a Links,
    /// w(q), for each dual point.
    pub weights: Vec<N>,
    point_lambdas: Vec<Lambda<N>>,
    cell_lambdas: Vec<Lambda<N>>,
    /// minCost(σ), for each cell.
    pub min_cost: Vec<PointCost<N>>,
    /// 𝓛(σ), for each cell: it has every element below σ whose λ is not 0.
    pub lists: Vec<Vec<Element>>,
    /// 𝓗(σ), for each leaf: its dual points, keyed by w(q) + λ(q).
    pub heaps: Vec<Heap<N>>,
    /// The number of cells and dual points touched, list and heap work included.
    pub work: Work,
    /// The number of entries taken out of lists 𝓛.
    pub cleared: u64,
}

impl<'a, N: Amount> Costs<'a, N> {
    /// Starts with cost(q) = w(q): every λ is 0, and minCost is set from the leaves up.
    pub fn new(plane: &'a DualPlane, weights: Vec<N>) -> Self {
        let (cutting, links) = (plane.cutting, &plane.links);
        // A first λ is 0, and in none of the lists of the `levels` cells above it.
        let first_lambda = |levels: usize| Lambda {
            value: N::ZERO,
            unlisted_levels: (1 << levels) - 1,
        };
        let (mut cell_lambdas, mut heaps) = (Vec::new(), Vec::new());
        for (id, cell) in cutting.cells.iter().enumerate() {
            let entry = |&q: &PointId| (q, Reverse((weights[q as usize].clone(), q)));
            heaps.push(links.points_of_leaf(id).iter().map(entry).collect());
            cell_lambdas.push(first_lambda(cell.level));
        }
        let count = cutting.cells.len();
        let mut costs = Self {
            plane,
            links,
            point_lambdas: vec![first_lambda(cutting.k + 1); weights.len()],
            cell_lambdas,
            min_cost: vec![(N::ZERO, 0); count],
            lists: vec![Vec::new(); count],
            heaps,
            weights,
            work: Work::default(),
            cleared: 0,
        };
        // The cutting keeps no empty cell, so no minCost is ∞.
        for cell in (0..count).rev() {
            costs.update_min_cost(cell);
        }
        costs.work = Work::default();
        costs
    }

    pub fn lambda(&self, element: Element) -> &N {
        match element {
            Element::Point(q) => &self.point_lambdas[q as usize].value,
            Element::Cell(cell) => &self.cell_lambdas[cell as usize].value,
        }
    }

    pub fn lambda_mut(&mut self, element: Element) -> &mut Lambda<N> {
        match element {
            Element::Point(q) => &mut self.point_lambdas[q as usize],
            Element::Cell(cell) => &mut self.cell_lambdas[cell as usize],
        }
    }

    /// Returns the paper's σ_e: the leaf of a point, or the parent of a cell.
    pub fn cell_above(&self, element: Element) -> Option<CellId> {
        match element {
            Element::Point(q) => Some(self.plane.cutting.leaf_of[q as usize]),
            Element::Cell(cell) => self.links.parent(cell as usize),
        }
    }

    /// Returns minCost(σ) + λ(σ), which is the term of σ in its parent's minimum.
    pub fn term_of(&self, cell: CellId) -> PointCost<N> {
        let (min_cost, q) = &self.min_cost[cell];
        (min_cost.plus(&self.cell_lambdas[cell].value), *q)
    }

    /// Sets the minCost of one cell as Invariant 2 defines it.
    pub fn update_min_cost(&mut self, cell: CellId) {
        let children = self.links.children(cell);
        self.work.count(children.len());
        let least = if children.is_empty() {
            self.heaps[cell].peek().map(|(_, key)| key.0.clone())
        } else {
            children.map(|child| self.term_of(child)).min()
        };
        if let Some(least) = least {
            self.min_cost[cell] = least;
        }
    }
}
