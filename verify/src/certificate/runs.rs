//! The dual constraints: over no run of a candidate does δ rise by more than its weight.

use std::ops::{Add, Range};

use diskcover::{Instance, Problem};
use rayon::prelude::*;
use rug::Rational;

use crate::oracles::{Coverage, Direction, Geometry, PlainRegion};

/// A sweep that is known to be valid, with δ values that never fall.
pub(super) struct Sweep<'a> {
    pub instance: &'a Instance,
    pub geometry: &'a Geometry,
    pub coverage: &'a Coverage<'a>,
    pub direction: &'a Direction,
    pub order: &'a [usize],
    /// Of each demand, by its index.
    pub keys: &'a [Rational],
    /// δ_0 … δ_n.
    pub delta: &'a [Rational],
}

/// δ_`step` is more than `candidate` would ask.
pub(super) struct Overprice {
    pub candidate: usize,
    pub step: usize,
}

/// Tests every pair, in rationals.
pub(super) fn search_plainly(sweep: &Sweep) -> Option<Overprice> {
    for candidate in 0..sweep.instance.candidate_count() {
        let weight = sweep.instance.weight(candidate).to_rational();
        let mut run_start = 0;
        for (i, &demand) in sweep.order.iter().enumerate() {
            if !sweep.geometry.covers(demand, candidate) {
                run_start = i + 1;
            } else if Rational::from(&sweep.delta[i + 1] - &sweep.delta[run_start]) > weight {
                return Some(Overprice {
                    candidate,
                    step: i + 1,
                });
            }
        }
    }
    None
}

/// Finds the same as [`search_plainly`], but tests only the demands that it must.
pub(super) fn search_by_skipping(sweep: &Sweep) -> Option<Overprice> {
    let candidates = 0..sweep.instance.candidate_count();
    let weights: Vec<Rational> = candidates
        .map(|index| sweep.instance.weight(index).to_rational())
        .collect();
    match (short_integers(sweep.delta), short_integers(&weights)) {
        (Some(delta), Some(weights)) => first_overprice(sweep, &delta, &weights),
        _ => first_overprice(sweep, sweep.delta, &weights),
    }
}

/// The values, if each is an integer of 64 bits. Then no sum of two overflows.
fn short_integers(values: &[Rational]) -> Option<Vec<i128>> {
    let short = |value: &Rational| {
        if value.is_integer() {
            value.numer().to_i64().map(i128::from)
        } else {
            None
        }
    };
    values.iter().map(short).collect()
}

fn first_overprice<T>(sweep: &Sweep, delta: &[T], weights: &[T]) -> Option<Overprice>
where
    T: Clone + Ord + Sync + for<'a> Add<&'a T, Output = T>,
{
    let try_candidate = |candidate: usize| {
        let covers = |step: usize| sweep.coverage.covers(sweep.order[step - 1], candidate);
        let within_reach = within_reach(sweep, candidate);
        // The last step known to be a miss. All runs before it are in order.
        let mut miss = within_reach.start;
        loop {
            // No run from here on is overpriced before the first step that rises too far.
            let allowed = delta[miss].clone() + &weights[candidate];
            let step =
                miss + delta[miss..=within_reach.end].partition_point(|value| *value <= allowed);
            if step > within_reach.end {
                return None;
            }
            // So a miss must come in between.
            match (miss + 1..=step).rev().find(|&earlier| !covers(earlier)) {
                Some(later_miss) => miss = later_miss,
                None => return Some(Overprice { candidate, step }),
            }
        }
    };
    (0..weights.len())
        .into_par_iter()
        .with_min_len(1_024)
        .find_map_first(try_candidate)
}

/// Positions in the order, outside which the candidate covers nothing.
fn within_reach(sweep: &Sweep, candidate: usize) -> Range<usize> {
    let Sweep {
        instance,
        geometry,
        direction,
        order,
        keys,
        ..
    } = *sweep;
    // The disk of each pair must be known here: the candidate itself, or one of equal disks.
    let disk = match instance.problem() {
        Problem::Cover => candidate,
        _ if instance.radius_squared().is_some() => 0,
        _ => return 0..order.len(),
    };
    let PlainRegion::Disk { radius_squared, .. } = &geometry.regions[disk] else {
        return 0..order.len();
    };
    // Keys are distances along the sweep, times the length of its vector.
    let reach_squared = direction.along(&direction.0) * radius_squared;
    let reach = reach_squared.ceil().into_numer_denom().0.sqrt() + 1u8;
    let middle = direction.along(geometry.candidate_vector(candidate));
    let (left, right) = (middle.clone() - &reach, middle + &reach);
    let start = order.partition_point(|&demand| keys[demand] < left);
    let end = order.partition_point(|&demand| keys[demand] <= right);
    start..end
}
