//! Algorithm 2 on a plain array, which the checkers of `paper`, `pushdown` and `fast` compare with.

use super::arcs::{ArcId, Arcs, PointId};
use super::checker::require;
use super::hierarchy::ROOT;
use crate::costs::Amount;
use crate::error::Result;

/// The weight and the true cost of each dual point.
pub(crate) struct PlainCosts<N> {
    pub weights: Vec<N>,
    pub costs: Vec<N>,
}

impl<N: Amount> PlainCosts<N> {
    pub fn new(weights: Vec<N>) -> Self {
        let costs = weights.clone();
        Self { weights, costs }
    }

    /// Returns whether `found` is the least cost of the dual points that are `held`, with one of
    /// them that attains it.
    pub fn is_minimum(&self, held: &[bool], found: &Option<(N, PointId)>) -> bool {
        let inside = (0..held.len()).filter(|&q| held[q]);
        let least = inside.map(|q| &self.costs[q]).min();
        match found {
            None => least.is_none(),
            Some((cost, q)) => {
                least == Some(cost) && held[*q as usize] && self.costs[*q as usize] == *cost
            }
        }
    }

    /// Fails, naming the `step`, unless `found` is the minimum.
    pub fn check_minimum(
        &self,
        held: &[bool],
        found: &Option<(N, PointId)>,
        step: &str,
    ) -> Result<()> {
        require(
            self.is_minimum(held, found),
            "the minimality of δ",
            step,
            ROOT,
        )
    }

    /// Runs ResetCost on the dual points that are not `held`.
    pub fn reset_cost(&mut self, held: &[bool], delta: &N) {
        for q in (0..held.len()).filter(|&q| !held[q]) {
            self.costs[q] = self.weights[q].plus(delta);
        }
    }
}

/// Says for each dual point whether the disk holds it.
pub(crate) fn held_by(arcs: &Arcs, disk: ArcId) -> Vec<bool> {
    let points = 0..arcs.sweep.candidates.len() as PointId;
    points.map(|q| arcs.holds(disk, q)).collect()
}
