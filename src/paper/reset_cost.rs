//! ResetCost (section 4.3), which makes cost(q) = w(q) + δ_i for each dual point outside d_i.
//!
//! By Observation 5 these are single points in the leaves of L_1(d_i), and the cells of L_4(d_i).
//! For each such element e:
//!
//! 1. If e is a cell, set every λ below it to 0. Its list 𝓛 says which are not.
//! 2. Set λ(e) = δ_i − Σ λ over the cells above e. That restores Invariant 1 (Observation 6).
//!    Updating minCost in those cells restores Invariant 2.
//! 3. Add e to the list 𝓛 of each cell above it.

use std::cmp::Reverse;

use super::division::Division;
use super::preprocessing::{Costs, Element};
use crate::costs::Amount;
use crate::cutting::hierarchy::CellId;

impl<A: Amount> Costs<'_, A> {
    pub fn reset_cost(&mut self, d_i: &Division, delta: &A) {
        let sums = self.ancestor_sums(d_i);
        for &(element, above) in &d_i.outside {
            if let Element::Cell(child) = element {
                self.clear_list(child as usize);
            }
            self.set_lambda(element, delta.minus(&sums[above as usize]));
            self.add_to_lists(element);
        }
    }

    /// Step 1: empties 𝓛(σ) and sets λ(e) = 0 for each of its elements.
    fn clear_list(&mut self, cell: CellId) {
        while let Some(element) = self.lists[cell].pop() {
            self.cleared += 1;
            self.lambda_mut(element).unlisted |= 1 << self.links.level(cell);
            self.set_lambda(element, A::ZERO);
        }
    }

    /// Step 2: sets λ(e), and restores Invariant 2 from the bottom up for as long as minCost changes.
    fn set_lambda(&mut self, element: Element, value: A) {
        self.operations += 1;
        if *self.lambda(element) == value {
            return;
        }
        // The term that the element adds to the minimum of the cell above it.
        let mut term = match element {
            Element::Point(q) => {
                let key = (self.weights[q as usize].plus(&value), q);
                let heap = &mut self.heaps[self.plane.cutting.leaf_of[q as usize]];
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

    /// Step 3: adds the element to 𝓛(σ) for each cell σ above it.
    fn add_to_lists(&mut self, element: Element) {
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
}
