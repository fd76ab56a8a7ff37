//! What an engine returns, and the backtracking of section 3.1 that turns it into a selection.

use super::{Site, Sweep};
use crate::{Number, Options};

/// δ_1, δ_2, … up to the first that is infinite, each with a candidate whose cost attains it.
/// While an engine runs, `D` may be its own form of a δ.
#[derive(Debug)]
pub(crate) struct Deltas<D = Number> {
    entries: Vec<Entry<D>>,
    len: usize,
}

/// A δ and its candidate, which hold for the demands from `start` up to the next entry.
#[derive(Debug)]
struct Entry<D> {
    start: usize,
    candidate: Site,
    /// The δ, or `None` if it was not asked for.
    delta: Option<D>,
}

/// Pairs of a demand and a selected candidate that covers it, as indices in the instance.
pub(crate) type Assignment = Vec<(u32, u32)>;

impl<D> Default for Deltas<D> {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            len: 0,
        }
    }
}

impl<D> Deltas<D> {
    pub fn push(&mut self, delta: D, candidate: Site) {
        self.entries.push(Entry {
            start: self.len,
            candidate,
            delta: Some(delta),
        });
        self.len += 1;
    }

    /// Gives the next demand the δ and the candidate of the one before.
    #[inline]
    pub fn push_same(&mut self) {
        self.len += 1;
    }

    /// Turns δ values into numbers. They may be long, so all are kept only if the options ask for a
    /// trace. Otherwise only the last one is, and those that `Options::checkpoints` names.
    pub fn into_numbers(self, options: &Options, value: impl Fn(D) -> Number) -> Deltas {
        let mut is_wanted = vec![options.trace; self.entries.len()];
        for &count in options.checkpoints.iter().chain([&self.len]) {
            if (1..=self.len).contains(&count) {
                is_wanted[self.entry_at(count - 1)] = true;
            }
        }
        let mut entries = Vec::with_capacity(self.entries.len());
        for (entry, is_wanted) in self.entries.into_iter().zip(is_wanted) {
            entries.push(Entry {
                start: entry.start,
                candidate: entry.candidate,
                delta: if is_wanted {
                    entry.delta.map(&value)
                } else {
                    None
                },
            });
        }
        Deltas {
            entries,
            len: self.len,
        }
    }

    /// Returns the index of the entry that holds a position.
    fn entry_at(&self, position: usize) -> usize {
        self.entries
            .partition_point(|entry| entry.start <= position)
            - 1
    }
}

impl Deltas {
    /// Extends a sweep over the demands at the positions `kept` to all `total` demands. Each that
    /// was left out repeats the one before it.
    pub fn restore_repeats(&mut self, kept: &[usize], total: usize) {
        for entry in &mut self.entries {
            entry.start = kept[entry.start];
        }
        self.len = kept.get(self.len).copied().unwrap_or(total);
    }

    /// Returns δ_n, the optimum, or `None` if it is infinite.
    pub fn optimum(&self, sweep: &Sweep) -> Option<Number> {
        self.after(sweep.demands.len())
    }

    /// Returns the δ of the first `count` demands, or `None` if it is infinite. They must be all
    /// demands, or end at a checkpoint.
    pub fn after(&self, count: usize) -> Option<Number> {
        if count > self.len {
            None
        } else if count == 0 {
            Some(Number::ZERO)
        } else {
            let delta = self.entries[self.entry_at(count - 1)].delta.clone();
            Some(delta.expect("a δ that was asked for"))
        }
    }

    /// Returns every finite δ. The engine must have been asked for a trace.
    pub fn values(&self) -> Vec<Number> {
        let mut values = Vec::with_capacity(self.len);
        for (index, entry) in self.entries.iter().enumerate() {
            let end = self
                .entries
                .get(index + 1)
                .map_or(self.len, |next| next.start);
            values.resize(end, entry.delta.clone().expect("a trace"));
        }
        values
    }

    /// Selects the candidate of δ_n, walks left to the last demand that it misses, and repeats from
    /// there. The assignment is in that order, from right to left. `sweep` may be a prefix of the
    /// one that ran, and its δ is finite.
    pub fn backtrack(&self, sweep: &Sweep) -> Assignment {
        let mut assignment = Assignment::with_capacity(sweep.demands.len());
        let mut selected: Option<&Site> = None;
        for (position, demand) in sweep.demands.iter().enumerate().rev() {
            let candidate = match selected {
                Some(candidate) if sweep.covers(demand, candidate) => candidate,
                _ => &self.entries[self.entry_at(position)].candidate,
            };
            selected = Some(candidate);
            assignment.push((demand.id, candidate.id));
        }
        assignment
    }
}
