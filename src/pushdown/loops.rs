//! These are the inner loops of `slots`, which run over consecutive slots.
//!
//! All but the binary search `count_below` have no branches of their own, so that the compiler can
//! vectorise them. Each of those is compiled for several kinds of processor, and the best is chosen
//! at run time.

use std::hint::select_unpredictable;

use multiversion::multiversion;

use crate::costs::{Ledger, Mask};
use crate::sweep::{Filter, Site};

/// Marks the points that the disk of `demand` holds, and returns whether all marks are certain.
#[multiversion(targets = "simd")]
pub(super) fn mark(
    filter: Filter,
    demand: Site,
    tolerance: f64,
    coordinates: [&[f64]; 2],
    held: &mut [Mask],
) -> bool {
    let [xs, ys] = coordinates;
    let mut doubts: u64 = 0;
    filter.with_known_form(
        #[inline(always)]
        |filter| {
            for ((&x, &y), held) in xs.iter().zip(ys).zip(held) {
                let residual = filter.residual_at(&demand, x, y);
                *held = Mask::new(residual < 0.0);
                doubts |= u64::from(residual.abs() <= tolerance);
            }
        },
    );
    doubts == 0
}

/// Sets each cost to its weight plus `delta`.
#[multiversion(targets = "simd")]
pub(super) fn reset_all<L: Ledger>(weights: &[L::Weight], costs: &mut [L::Cost], delta: L::Delta) {
    for (&weight, cost) in weights.iter().zip(costs) {
        *cost = L::cost(weight, delta);
    }
}

/// Returns the least of the costs, or ∞.
#[multiversion(targets = "simd")]
pub(super) fn least<L: Ledger>(ledger: &L, costs: &[L::Cost]) -> L::Cost {
    let mut least = L::INFINITY;
    for &cost in costs {
        least = ledger.lesser(least, cost);
    }
    least
}

/// Returns the least cost of a point that is held, or ∞.
#[multiversion(targets = "simd")]
pub(super) fn least_held<L: Ledger>(ledger: &L, costs: &[L::Cost], held: &[Mask]) -> L::Cost {
    let mut least = L::INFINITY;
    for (&cost, &held) in costs.iter().zip(held) {
        least = ledger.lesser(least, L::choose(held, cost, L::INFINITY));
    }
    least
}

/// Sets the cost of each point that is not held to its weight plus `delta`. Returns the least cost
/// of all points, held or not.
#[multiversion(targets = "simd")]
pub(super) fn reset_missed<L: Ledger>(
    ledger: &L,
    weights: &[L::Weight],
    costs: &mut [L::Cost],
    held: &[Mask],
    delta: L::Delta,
) -> L::Cost {
    let mut least = L::INFINITY;
    for ((&weight, cost), &held) in weights.iter().zip(costs).zip(held) {
        *cost = L::choose(held, *cost, L::cost(weight, delta));
        least = ledger.lesser(least, *cost);
    }
    least
}

/// Counts the boundaries that pass below the demand according to floats, by a binary search. They
/// must be sorted by height, there must be one at least, and the demand must not be flipped.
#[inline]
pub(super) fn count_below(filter: Filter, demand: Site, [xs, ys]: [&[f64]; 2]) -> usize {
    filter.with_known_form(
        #[inline(always)]
        |filter| {
            let is_below = |at: usize| filter.residual_at(&demand, xs[at], ys[at]) > 0.0;
            let (mut start, mut length) = (0, xs.len());
            while length > 1 {
                let middle = start + length / 2;
                start = select_unpredictable(is_below(middle), middle, start);
                length -= length / 2;
            }
            start + usize::from(is_below(start))
        },
    )
}
