//! The loop over the candidates of one leaf.

use std::hint::select_unpredictable;

use multiversion::multiversion;

use crate::costs::Ledger;
use crate::sweep::{Filter, Site};

/// How far the levels of a leaf rise.
pub(super) struct Rise<L: Ledger> {
    pub filter: Filter,
    pub demand: Site,
    pub tolerance: f64,
    /// For a candidate that surely misses the demand.
    pub delta: L::Level,
    /// For any other.
    pub floor: L::Level,
}

/// Raises the levels, and returns the least cost. The loop has no branch, so it compiles to vector
/// instructions.
#[multiversion(targets = "simd")]
pub(super) fn scan<L: Ledger>(
    ledger: &L,
    rise: Rise<L>,
    places: [&[f64]; 2],
    weights: &[L::Weight],
    levels: &mut [L::Level],
) -> L::Cost {
    let [xs, ys] = places;
    let mut least = L::INFINITY;
    for (((&x, &y), &weight), level) in xs.iter().zip(ys).zip(weights).zip(levels) {
        let is_missed = rise.filter.excess_at(&rise.demand, x, y) > rise.tolerance;
        // With `max` outermost, this would compile to masked stores, which some processors do
        // slowly.
        *level = select_unpredictable(is_missed, rise.delta, rise.floor.max(*level));
        least = ledger.lesser(least, L::cost(weight, *level));
    }
    least
}
