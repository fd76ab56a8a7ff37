//! What an engine returns, and the backtracking of section 3.1 that turns it into a selection.

use super::{Site, Sweep};
use crate::Number;

/// δ_1, δ_2, … up to the first that is infinite, each with a candidate whose cost attains it.
#[derive(Debug, Default)]
pub(crate) struct Deltas {
    runs: Vec<Run>,
    len: usize,
}

/// Consecutive demands that share a δ and its candidate.
#[derive(Debug)]
struct Run {
    start: usize,
    delta: Number,
    candidate: Site,
}

/// Pairs of a demand and a selected candidate that covers it, as indices in the instance.
pub(crate) type Assignment = Vec<(u32, u32)>;

impl Deltas {
    pub fn push(&mut self, delta: Number, candidate: Site) {
        self.runs.push(Run {
            start: self.len,
            delta,
            candidate,
        });
        self.len += 1;
    }

    /// The next demand has the δ and the candidate of the one before.
    #[inline]
    pub fn repeat(&mut self) {
        self.len += 1;
    }

    /// δ_n, the optimum, or `None` if it is infinite.
    pub fn optimum(&self, sweep: &Sweep) -> Option<Number> {
        (self.len == sweep.demands.len()).then(|| {
            self.runs
                .last()
                .map_or(Number::ZERO, |run| run.delta.clone())
        })
    }

    pub fn values(&self) -> Vec<Number> {
        let mut values = Vec::with_capacity(self.len);
        for (position, run) in self.runs.iter().enumerate() {
            values.resize(
                self.runs
                    .get(position + 1)
                    .map_or(self.len, |next| next.start),
                run.delta.clone(),
            );
        }
        values
    }

    /// Selects the candidate of δ_n, walks left to the last demand that it misses, and repeats from
    /// there.
    pub fn backtrack(&self, sweep: &Sweep) -> Assignment {
        let mut selected: Option<&Site> = None;
        let assign = |(position, demand): (usize, &Site)| {
            let kept = selected.filter(|candidate| sweep.frame.covers(demand, candidate));
            let candidate = selected.insert(kept.unwrap_or_else(|| self.candidate_at(position)));
            (demand.id, candidate.id)
        };
        sweep.demands[..self.len]
            .iter()
            .enumerate()
            .rev()
            .map(assign)
            .collect()
    }

    fn candidate_at(&self, position: usize) -> &Site {
        &self.runs[self.runs.partition_point(|run| run.start <= position) - 1].candidate
    }
}
