//! Checks that over no run of a candidate δ rises by more than its weight.
//!
//! *Step* i is the i-th demand of the sweep, counted from 1 as in δ_i. An *overprice* is a step
//! whose δ is more than a candidate's cost there: its weight plus the δ before its run.

use std::ops::{Add, Range};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rug::Rational;

use super::ValidSweep;
use super::hulls::Hulls;
use super::reach::Reach;
use crate::Progress;
use crate::oracles::{CHUNK, whole};

/// Progress is reported once for this many candidates.
const REPORT_EVERY: usize = 64;

/// A step whose δ is more than the cost of `candidate`.
pub(super) struct Overprice {
    pub candidate: usize,
    pub step: usize,
}

/// Finds the first overprice by testing every candidate at every step, in rationals.
pub(super) fn search_plainly(sweep: &ValidSweep) -> Option<Overprice> {
    let delta: Vec<Rational> = sweep.delta.iter().map(|it| it.to_rational()).collect();
    for candidate in 0..sweep.instance.candidate_count() {
        let weight = sweep.instance.weight(candidate).to_rational();
        let mut run_start = 0;
        for (step, &demand) in (1..).zip(sweep.order) {
            if !sweep.geometry().covers(demand, candidate) {
                run_start = step;
            } else if Rational::from(&delta[step] - &delta[run_start]) > weight {
                return Some(Overprice { candidate, step });
            }
        }
    }
    None
}

/// Finds the same overprice as [`search_plainly`], but tests only the demands that it must. It
/// works in machine integers where the numbers fit.
pub(super) fn search_by_skipping(sweep: &ValidSweep, progress: Progress) -> Option<Overprice> {
    if sweep.order.is_empty() {
        return None;
    }
    // Each distinct value of δ, with the step at which it first comes. A run's first overprice is
    // at such a step, and as a rule they are few enough to search in the cache.
    let mut rises: Vec<(Rational, usize)> = Vec::new();
    for (step, delta) in sweep.delta.iter().enumerate() {
        let delta = delta.to_rational();
        if rises.last().is_none_or(|(last, _)| *last != delta) {
            rises.push((delta, step));
        }
    }
    let weight = |candidate| sweep.instance.weight(candidate).to_rational();
    let weights = || (0..sweep.instance.candidate_count()).map(weight);
    let values = rises.iter().map(|(value, _)| value.clone());
    if let Some(denominator) = whole::common_denominator(values.chain(weights())) {
        let scaled = |value: &Rational| whole::times(value, denominator);
        let whole_rise = |(value, step): &(Rational, usize)| Some((scaled(value)?, *step));
        let rises: Option<Vec<(i64, usize)>> = rises.iter().map(whole_rise).collect();
        let weights: Option<Vec<i64>> = weights().map(|weight| scaled(&weight)).collect();
        if let (Some(rises), Some(weights)) = (rises, weights) {
            return first_overprice(sweep, &rises, |candidate| weights[candidate], progress);
        }
    }
    first_overprice(sweep, &rises, weight, progress)
}

/// Returns the first overprice of the first candidate that has one, by jumping from miss to miss.
fn first_overprice<T>(
    sweep: &ValidSweep,
    rises: &[(T, usize)],
    weight_of: impl Fn(usize) -> T + Sync,
    progress: Progress,
) -> Option<Overprice>
where
    T: Clone + Ord + Sync + for<'a> Add<&'a T, Output = T>,
{
    let delta_at = |step| &rises[rises.partition_point(|(_, first)| *first <= step) - 1].0;
    let count = sweep.instance.candidate_count();
    let reach = Reach::new(sweep);
    let hulls = Hulls::new(sweep);

    let done = AtomicUsize::new(0);
    let try_candidate = |candidate: usize| {
        if candidate.is_multiple_of(REPORT_EVERY) {
            progress(done.fetch_add(REPORT_EVERY, Ordering::Relaxed), count);
        }
        let weight = &weight_of(candidate);
        if weight >= delta_at(sweep.order.len()) {
            return None;
        }
        let is_missed = |step: usize| !sweep.coverage.covers(sweep.order[step - 1], candidate);
        let Range { start, end } = reach.of(sweep, candidate);
        // The last step known to be a miss. No run before it has an overprice.
        let mut miss = start;
        loop {
            // No overprice comes before the first step whose δ is more than this.
            let allowed = delta_at(miss).clone() + weight;
            let too_high = rises.partition_point(|(value, _)| *value <= allowed);
            let &(ref high, step) = rises.get(too_high)?;
            if step > end {
                return None;
            }
            // That step is an overprice unless a miss comes in between. A late miss saves work.
            if let Some(later) = miss_by_bisection(miss, step, is_missed) {
                miss = later;
                continue;
            }
            // Bisection found none, so search all steps at which a miss would allow so high a δ.
            let too_low = rises.partition_point(|(value, _)| value.clone() + weight < *high);
            match hulls.last_miss(candidate, rises[too_low].1 - 1..step - 1) {
                Some(position) => miss = position + 1,
                None => return Some(Overprice { candidate, step }),
            }
        }
    };
    (0..count)
        .into_par_iter()
        .with_min_len(CHUNK)
        .find_map_first(try_candidate)
}

/// Looks for a missed step after `miss` and up to `last`. Bisection finds the start of a run
/// without walking along it, but may find nothing where misses are scattered.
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
