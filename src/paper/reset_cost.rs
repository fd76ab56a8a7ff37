//! ResetCost (section 4.3), which makes cost(q) = w(q) + δ_i for each dual point outside d_i.
//!
//! `division` has already listed these: single points of the leaves of L_1(d_i), and the whole
//! cells of L_4(d_i). For each such element e:
//!
//! 1. If e is a cell, set every λ below it to 0. Its list 𝓛 has all that are not.
//! 2. Set λ(e) = δ_i − Σ λ over the cells above e. That restores Invariant 1 (Observation 6).
//!    Updating minCost in those cells restores Invariant 2.
//! 3. Add e to the list 𝓛 of each cell above it.
//!
//! Unlike in the paper, step 2 stops at the first minCost that stays as it is, and step 3 lists e
//! even if its λ is 0, but never twice in one list.

use std::cmp::Reverse;

use super::division::Division;
use super::preprocessing::{Costs, Element};
use crate::costs::Amount;
use crate::cutting::hierarchy::CellId;

impl<N: Amount> Costs<'_, N> {
    pub fn reset_cost(&mut self, d_i: &Division, delta: &N) {
        // No crossed cell gets a new λ, so these sums stay valid.
        let sums = self.ancestor_sums(d_i);
        for &(element, parent_position) in &d_i.outside {
            if let Element::Cell(child) = element {
                self.clear_list(child as usize);
            }
            self.set_lambda(element, delta.minus(&sums[parent_position as usize]));
            self.add_to_lists(element);
        }
    }

    /// Step 1: empties 𝓛(σ) and sets λ(e) = 0 for each of its elements.
    fn clear_list(&mut self, cell: CellId) {
        while let Some(element) = self.lists[cell].pop() {
            self.cleared += 1;
            // Let the element enter this list again later.
            self.lambda_mut(element).unlisted_levels |= 1 << self.links.level(cell);
            self.set_lambda(element, N::ZERO);
        }
    }

    /// Step 2: sets λ(e), and restores Invariant 2. The result is that of `update_min_cost` on
    /// every cell above, but a cell looks at all its children only if its least term has risen.
    fn set_lambda(&mut self, element: Element, value: N) {
        self.work.count(1);
        if *self.lambda(element) == value {
            return;
        }
        // The term that the element adds to the minimum of the cell above it.
        let mut term = match element {
            Element::Point(q) => {
                let key = (self.weights[q as usize].plus(&value), q);
                let heap = &mut self.heaps[self.plane.cutting.leaf_of[q as usize]];
                heap.change_priority(&q, Reverse(key.clone()));
                self.work.count_search(heap.len());
                key
            }
            Element::Cell(cell) => {
                let (min_cost, q) = &self.min_cost[cell as usize];
                (min_cost.plus(&value), *q)
            }
        };
        self.lambda_mut(element).value = value;

        let mut ancestor = self.cell_above(element);
        // The dual point that attained the term before it changed.
        let mut old_argmin = term.1;
        while let Some(cell) = ancestor {
            self.work.count(1);
            let cell_argmin = self.min_cost[cell].1;
            if term < self.min_cost[cell] {
                // The new term is the least.
                self.min_cost[cell] = term;
            } else if cell_argmin == old_argmin {
                // The term was the least and has risen, so another may be less.
                self.update_min_cost(cell);
            } else {
                // The term neither was nor is the least, so nothing above changes.
                break;
            }
            (term, old_argmin) = (self.term_of(cell), cell_argmin);
            ancestor = self.links.parent(cell);
        }
    }

    /// Step 3: adds the element to 𝓛(σ) for each cell σ above it.
    fn add_to_lists(&mut self, element: Element) {
        let mut unlisted_levels = std::mem::take(&mut self.lambda_mut(element).unlisted_levels);
        let mut ancestor = self.cell_above(element);
        while let Some(cell) = ancestor
            && unlisted_levels != 0
        {
            self.work.count(1);
            let bit = 1 << self.links.level(cell);
            if unlisted_levels & bit != 0 {
                unlisted_levels -= bit;
                self.lists[cell].push(element);
            }
            ancestor = self.links.parent(cell);
        }
    }
}
