//! FindMinCost (section 4.2), which finds the least cost of a dual point inside d_i.
//!
//! `division` has already walked over L(d_i), and listed what lies inside: single points of the
//! leaves of L_1(d_i), and the whole cells of L_3(d_i). The paper climbs to the root from each of
//! these to add up λ. Here that sum is made once for each crossed cell, from its parent's.

use super::division::Division;
use super::preprocessing::{Costs, Element, PointCost};
use crate::costs::Amount;

impl<N: Amount> Costs<'_, N> {
    /// Returns the paper's α: the least cost inside the disk, with its dual point. `None` is ∞.
    pub fn find_min_cost(&mut self, d_i: &Division) -> Option<PointCost<N>> {
        let sums = self.ancestor_sums(d_i);
        self.work.count(d_i.inside.len());
        let mut alpha: Option<PointCost<N>> = None;
        for &(element, parent_position) in &d_i.inside {
            let (base, q) = match element {
                // Invariant 1: cost(q) = w(q) + λ(q) + Σ λ over the cells above.
                Element::Point(q) => (&self.weights[q as usize], q),
                // Observation 3: the least cost in σ′ is minCost(σ′) + λ(σ′) + the same sum.
                Element::Cell(child) => {
                    let (min_cost, q) = &self.min_cost[child as usize];
                    (min_cost, *q)
                }
            };
            let cost = base
                .plus(self.lambda(element))
                .plus(&sums[parent_position as usize]);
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
    pub(super) fn ancestor_sums(&mut self, d_i: &Division) -> Vec<N> {
        self.work.count(d_i.crossed.len());
        let mut sums: Vec<N> = Vec::with_capacity(d_i.crossed.len());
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
