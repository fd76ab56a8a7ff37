//! The dual constraints: over no run of a candidate does δ rise by more than its weight.

use std::ops::{Add, Range};

use rayon::prelude::*;
use rug::Rational;

use super::ValidSweep;
use super::reach::Reach;
use crate::oracles::{CHUNK, whole};

/// δ_`step` is more than `candidate` would ask.
pub(super) struct Overprice {
    pub candidate: usize,
    pub step: usize,
}

/// Tests every pair, in rationals.
pub(super) fn search_plainly(sweep: &ValidSweep) -> Option<Overprice> {
    for candidate in 0..sweep.instance.candidate_count() {
        let weight = sweep.instance.weight(candidate).to_rational();
        let mut run_start = 0;
        for (step, &demand) in (1..).zip(sweep.order) {
            if !sweep.geometry.covers(demand, candidate) {
                run_start = step;
            } else if Rational::from(&sweep.delta[step] - &sweep.delta[run_start]) > weight {
                return Some(Overprice { candidate, step });
            }
        }
    }
    None
}

/// Finds the same as [`search_plainly`], but tests only the demands that it must.
pub(super) fn search_by_skipping(sweep: &ValidSweep) -> Option<Overprice> {
    if sweep.order.is_empty() {
        return None;
    }
    let candidates = 0..sweep.instance.candidate_count();
    let weights: Vec<Rational> = candidates
        .map(|index| sweep.instance.weight(index).to_rational())
        .collect();
    if let Some(denominator) = whole::common_denominator(sweep.delta.iter().chain(&weights)) {
        let scaled = |values: &[Rational]| -> Option<Vec<i64>> {
            values
                .iter()
                .map(|value| whole::times(value, denominator))
                .collect()
        };
        if let (Some(delta), Some(weights)) = (scaled(sweep.delta), scaled(&weights)) {
            return first_overprice(sweep, &delta, &weights);
        }
    }
    first_overprice(sweep, sweep.delta, &weights)
}

fn first_overprice<T>(sweep: &ValidSweep, delta: &[T], weights: &[T]) -> Option<Overprice>
where
    T: Clone + Ord + Sync + for<'a> Add<&'a T, Output = T>,
{
    // Each value of δ, with the step at which it is reached. A run is first overpriced at such a
    // step, and they are few enough to search in the cache.
    let mut rises: Vec<(T, usize)> = delta.iter().cloned().zip(0..).collect();
    rises.dedup_by(|later, kept| later.0 == kept.0);
    let reach = Reach::new(sweep);

    let try_candidate = |candidate: usize| {
        let weight = &weights[candidate];
        if *weight >= delta[delta.len() - 1] {
            return None;
        }
        let is_missed = |step: usize| !sweep.coverage.covers(sweep.order[step - 1], candidate);
        let Range { start, end } = reach.of(sweep, candidate);
        // The last step known to be a miss. All runs before it are in order.
        let mut miss = start;
        loop {
            // No run from here on is overpriced before the first step that rises too far.
            let allowed = delta[miss].clone() + weight;
            let too_high = rises.partition_point(|(value, _)| *value <= allowed);
            let &(ref high, step) = rises.get(too_high)?;
            if step > end {
                return None;
            }
            // So a miss must come in between. A late one saves work.
            if let Some(later) = miss_by_bisection(miss, step, is_missed) {
                miss = later;
                continue;
            }
            // Failing that, try each step that is late enough to excuse this rise.
            let too_low = rises.partition_point(|(value, _)| value.clone() + weight < *high);
            match (rises[too_low].1..step).find(|&earlier| is_missed(earlier)) {
                Some(later) => miss = later,
                None => return Some(Overprice { candidate, step }),
            }
        }
    };
    (0..weights.len())
        .into_par_iter()
        .with_min_len(CHUNK)
        .find_map_first(try_candidate)
}

/// A missed step after `miss` and up to `last`. It finds the start of a run without walking along
/// it, but may find nothing where misses are scattered.
fn miss_by_bisection(miss: usize, last: usize, is_missed: impl Fn(usize) -> bool) -> Option<usize> {
    if is_missed(last) {
        return Some(last);
    }
    let (mut missed, mut covered) = (miss, last);
    while covered - missed > 1 {
        let middle = missed.midpoint(covered);
        if is_missed(middle) {
            missed = middle;
        } else {
            covered = middle;
        }
    }
    (missed > miss).then_some(missed)
}
