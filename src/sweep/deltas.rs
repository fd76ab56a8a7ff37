//! What an engine returns, and the backtracking of section 3.1 that turns it into a selection.

use super::{Site, Sweep};
use crate::Number;

/// δ_1, δ_2, … up to the first that is infinite, each with a candidate whose cost attains it.
/// While an engine runs, `D` may be its own form of a δ.
#[derive(Debug)]
pub(crate) struct Deltas<D = Number> {
    runs: Vec<Run>,
    /// Of each run; or of the last alone, where no trace is wanted.
    values: Vec<D>,
    len: usize,
}

/// Consecutive demands that share a δ and its candidate.
#[derive(Debug)]
struct Run {
    start: usize,
    candidate: Site,
}

/// Pairs of a demand and a selected candidate that covers it, as indices in the instance.
pub(crate) type Assignment = Vec<(u32, u32)>;

impl<D> Default for Deltas<D> {
    fn default() -> Self {
        Self {
            runs: Vec::new(),
            values: Vec::new(),
            len: 0,
        }
    }
}

impl<D> Deltas<D> {
    pub fn push(&mut self, delta: D, candidate: Site) {
        let start = self.len;
        self.runs.push(Run { start, candidate });
        self.values.push(delta);
        self.len += 1;
    }

    /// The next demand has the δ and the candidate of the one before.
    #[inline]
    pub fn repeat(&mut self) {
        self.len += 1;
    }

    /// Turns the δ values into numbers: all for a trace, and otherwise the last, as they may be
    /// long.
    pub fn valued(self, for_trace: bool, value: impl Fn(D) -> Number) -> Deltas {
        let unwanted = if for_trace {
            0
        } else {
            self.values.len().saturating_sub(1)
        };
        Deltas {
            runs: self.runs,
            values: self.values.into_iter().skip(unwanted).map(value).collect(),
            len: self.len,
        }
    }
}

impl Deltas {
    /// The sweep took only the demands at the positions `kept`, of `total`. Each of the others
    /// repeats the one before it.
    pub fn spread(&mut self, kept: &[usize], total: usize) {
        for run in &mut self.runs {
            run.start = kept[run.start];
        }
        self.len = kept.get(self.len).copied().unwrap_or(total);
    }

    /// δ_n, the optimum, or `None` if it is infinite.
    pub fn optimum(&self, sweep: &Sweep) -> Option<Number> {
        if self.len < sweep.demands.len() {
            return None;
        }
        Some(self.values.last().cloned().unwrap_or(Number::ZERO))
    }

    /// The engine must have been asked for a trace.
    pub fn values(&self) -> Vec<Number> {
        assert_eq!(self.values.len(), self.runs.len(), "no trace was kept");
        let mut values = Vec::with_capacity(self.len);
        for (position, value) in self.values.iter().enumerate() {
            let end = (self.runs.get(position + 1)).map_or(self.len, |next| next.start);
            values.resize(end, value.clone());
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
