//! FindMinCost (section 4.2), which finds the least cost of a dual point inside d_i.
//!
//! By Observation 4 these points lie in the leaves of L_1(d_i), where they are read one by one, and
//! in the cells of L_3(d_i), which are read whole.

use super::division::Division;
use super::preprocessing::{Costs, Element, PointCost};
use crate::costs::Amount;

impl<A: Amount> Costs<'_, A> {
    /// Returns the paper's α: the least cost inside the disk, with its dual point. `None` is ∞.
    pub fn find_min_cost(&mut self, d_i: &Division) -> Option<PointCost<A>> {
        let sums = self.ancestor_sums(d_i);
        self.operations += d_i.inside.len() as u64;
        let mut alpha: Option<PointCost<A>> = None;
        for &(element, above) in &d_i.inside {
            let (base, q) = match element {
                // Invariant 1: cost(q) = w(q) + λ(q) + Σ λ over the cells above.
                Element::Point(q) => (&self.weights[q as usize], q),
                // Observation 3: the least cost in σ′ is minCost(σ′) + λ(σ′) + the same sum.
                Element::Cell(child) => {
                    let (min_cost, q) = &self.min_cost[child as usize];
                    (min_cost, *q)
                }
            };
            let cost = base.plus(self.lambda(element)).plus(&sums[above as usize]);
            if alpha
                .as_ref()
                .is_none_or(|(least, at)| (&cost, q) < (least, *at))
            {
                alpha = Some((cost, q));
            }
        }
        alpha
    }

    /// Returns Σ λ(σ′) over the ancestors A(σ), for each σ in L(d_i). ResetCost needs these too.
    pub(super) fn ancestor_sums(&mut self, d_i: &Division) -> Vec<A> {
        self.operations += d_i.crossed.len() as u64;
        let mut sums: Vec<A> = Vec::with_capacity(d_i.crossed.len());
        for &(cell, parent) in &d_i.crossed {
            let own = self.lambda(Element::Cell(cell as u32));
            sums.push(match parent {
                Some(parent) => sums[parent as usize].plus(own),
                None => own.clone(),
            });
        }
        sums
    }
}
