//! Finds all alternatives of a problem that takes one sweep, from that sweep and its reverse.
//!
//! As section 3.2 shows, an optimum is a lightest set of runs that covers all positions. Let
//! before(i) be the optimum of the demands before position i, and after(j) that of those from j on.
//! These are the δ values of the two sweeps.
//!
//! **With c.** If c is needless in the best solution that has it, that weighs w(c) more than the
//! optimum. Otherwise it uses a run i..j of c, and weighs before(i) + w(c) + after(j).
//!
//! **Without c.** That is the optimum unless c is selected. The *span* of c goes from the first
//! demand that it covers to the last. Up to its start `before` does not depend on c, and from its
//! end on `after` does not. So only the span is covered anew, by the runs of the candidates whose
//! spans meet it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::runs::RunFinder;
use super::sensitivity::Inquiry;
use super::{Alternatives, Conditions};
use crate::error::Result;
use crate::sweep::OwnedSweep;
use crate::{Instance, Number, Stats, engines};

/// For each item, a solve takes about as long as this many tests of a pair. It affects speed alone.
const TESTS_PER_ITEM: usize = 100;

/// Returns the alternatives of each candidate of a feasible sweep.
pub(super) fn alternatives(
    mut owned: OwnedSweep,
    inquiry: &mut Inquiry,
) -> Result<Vec<Alternatives>> {
    let before = optima_of_prefixes(&owned, inquiry)?;
    owned.demands.reverse();
    let mut after = optima_of_prefixes(&owned, inquiry)?;
    owned.demands.reverse();
    after.reverse();
    let instance = inquiry.instance;
    let sweeps = Sweeps {
        instance,
        finder: RunFinder::new(owned.sweep()),
        before,
        after,
    };
    let n = instance.demand_count();
    let m = instance.candidate_count();

    let mut all = Vec::new();
    let mut spans = Vec::new();
    // At each position, this is how many runs start less how many end.
    let mut changes = vec![0; n + 1];
    for candidate in 0..m {
        inquiry.options.report_progress(candidate, 2 * m);
        let runs = sweeps.finder.runs(candidate);
        let mut rest = inquiry.optimum.clone();
        for (index, run) in runs.iter().enumerate() {
            // Of the runs that cost the same to get to, the last leaves the least after it.
            let before = &sweeps.before[run.start];
            if runs
                .get(index + 1)
                .is_none_or(|next| sweeps.before[next.start] != *before)
            {
                rest = rest.min(before + &sweeps.after[run.end]);
            }
            changes[run.start] += 1;
            changes[run.end] -= 1;
        }
        spans.push(span_of(&runs));
        all.push(Alternatives {
            with: Some(&rest + instance.weight(candidate)),
            without: Some(inquiry.optimum.clone()),
        });
    }

    let has_one_candidate = covered_once(&changes);
    let neighbours = Neighbours::new(&spans);
    let selected = inquiry.solution.selected();
    for (done, &candidate) in selected.iter().enumerate() {
        inquiry
            .options
            .report_progress(selected.len() + done, 2 * selected.len());
        let mut positions = sweeps.finder.runs(candidate).into_iter().flatten();
        let others = neighbours.of(candidate);
        let tests: usize = others.iter().map(|&other| spans[other].len()).sum();
        all[candidate].without = if positions.any(|position| has_one_candidate[position]) {
            None
        } else if tests <= TESTS_PER_ITEM * (n + m) {
            sweeps.optimum_by(&others, &spans[candidate])
        } else {
            inquiry.optimum_if(Conditions::default().exclude([candidate]))?
        };
    }
    Ok(all)
}

/// Returns δ_0 … δ_n.
fn optima_of_prefixes(owned: &OwnedSweep, inquiry: &Inquiry) -> Result<Vec<Number>> {
    let options = inquiry.options.silent().trace(true);
    let deltas = engines::run(&owned.sweep(), &options, &mut Stats::default())?;
    let mut optima = vec![Number::ZERO];
    optima.extend(deltas.values());
    Ok(optima)
}

fn span_of(runs: &[Range<usize>]) -> Range<usize> {
    match (runs.first(), runs.last()) {
        (Some(first), Some(last)) => first.start..last.end,
        _ => 0..0,
    }
}

/// Says for each position whether exactly one run holds it.
fn covered_once(changes: &[i32]) -> Vec<bool> {
    let mut is_once = Vec::new();
    let mut runs = 0;
    for change in changes {
        runs += change;
        is_once.push(runs == 1);
    }
    is_once
}

/// These are the runs of an instance, and the δ values of its two sweeps.
struct Sweeps<'a> {
    instance: &'a Instance,
    finder: RunFinder<'a>,
    before: Vec<Number>,
    after: Vec<Number>,
}

impl Sweeps<'_> {
    /// Returns the optimum if only these candidates may cover a span, which is not empty.
    fn optimum_by(&self, candidates: &[usize], span: &Range<usize>) -> Option<Number> {
        let mut runs = Vec::new();
        for &candidate in candidates {
            for run in self.finder.runs(candidate) {
                if run.start < span.end && run.end > span.start {
                    runs.push((run, self.instance.weight(candidate)));
                }
            }
        }
        runs.sort_unstable_by_key(|(run, _)| run.start);

        // Each entry is the cost of covering all before some position, and that position.
        let mut prefixes = BinaryHeap::new();
        let mut totals = Vec::new();
        for (run, weight) in runs {
            while prefixes.peek().is_some_and(|(_, end)| *end < run.start) {
                prefixes.pop();
            }
            let cost = if run.start <= span.start {
                &self.before[run.start] + weight
            } else {
                let (Reverse(cheapest), _) = prefixes.peek()?;
                cheapest + weight
            };
            if run.end >= span.end {
                totals.push(&cost + &self.after[run.end]);
            }
            prefixes.push((Reverse(cost), run.end));
        }
        totals.into_iter().min()
    }
}

/// The *neighbours* of a candidate are the others whose spans meet its own.
struct Neighbours<'a> {
    spans: &'a [Range<usize>],
    /// The candidates, by the start of their spans.
    sorted: Vec<usize>,
    /// For each of those, the furthest end of any span up to it.
    furthest: Vec<usize>,
}

impl<'a> Neighbours<'a> {
    fn new(spans: &'a [Range<usize>]) -> Self {
        let mut sorted: Vec<usize> = (0..spans.len()).collect();
        sorted.sort_unstable_by_key(|&candidate| spans[candidate].start);
        let mut furthest = Vec::new();
        let mut end = 0;
        for &candidate in &sorted {
            end = spans[candidate].end.max(end);
            furthest.push(end);
        }
        Self {
            spans,
            sorted,
            furthest,
        }
    }

    fn of(&self, candidate: usize) -> Vec<usize> {
        let span = &self.spans[candidate];
        let first = self.furthest.partition_point(|&end| end <= span.start);
        let last = self
            .sorted
            .partition_point(|&it| self.spans[it].start < span.end);
        let meets = |&other: &usize| other != candidate && self.spans[other].end > span.start;
        self.sorted[first..last]
            .iter()
            .copied()
            .filter(meets)
            .collect()
    }
}
