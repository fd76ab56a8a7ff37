//! Turns an instance with conditions into one without.
//!
//! To exclude a candidate, drop it. To require one, pay for it, and drop it with the demands that
//! it reaches. A part of an instance is in the same case as the whole, or in a simpler one.

use super::Conditions;
use super::unreached::unreached;
use crate::error::Result;
use crate::reduce::{Layout, classify};
use crate::{Instance, Number, Options, Uncovered};

/// The remainder is what is left to decide once the conditions are met. It is public for this
/// project's other crates, and may change.
pub struct Remainder<'a> {
    /// The demands and the candidates that are left.
    pub instance: Instance,
    /// The weight of the required candidates.
    pub paid: Number,
    /// The index in the whole instance of each candidate that is left.
    pub(super) candidates: Vec<usize>,
    /// The same for each demand.
    demands: Vec<usize>,
    /// The candidates that are not excluded.
    allowed: Vec<usize>,
    skipped: Vec<Uncovered>,
    whole: &'a Instance,
    conditions: &'a Conditions,
    options: &'a Options,
}

impl<'a> Remainder<'a> {
    /// Applies the conditions.
    ///
    /// # Errors
    ///
    /// As for [`Conditions::validate`].
    pub fn new(
        whole: &'a Instance,
        conditions: &'a Conditions,
        options: &'a Options,
    ) -> Result<Self> {
        conditions.validate(whole)?;
        let mut allowed: Vec<usize> = (0..whole.candidate_count()).collect();
        allowed.retain(|candidate| !conditions.excluded().contains(candidate));
        let mut candidates = allowed.clone();
        candidates.retain(|candidate| !conditions.required().contains(candidate));
        let required: Vec<usize> = conditions.required().iter().copied().collect();

        let mut demands: Vec<usize> = (0..whole.demand_count()).collect();
        let mut skipped = Vec::new();
        if conditions.skips_unreachable() {
            skipped = unreached(whole, &demands, &allowed, options);
            demands.retain(|demand| skipped.binary_search_by_key(demand, |it| it.index).is_err());
        }
        if !required.is_empty() {
            let left = unreached(whole, &demands, &required, options);
            demands = left.iter().map(|demand| demand.index).collect();
        }
        Ok(Self {
            instance: whole.part(&demands, &candidates),
            paid: required.iter().map(|&it| whole.weight(it)).sum(),
            candidates,
            demands,
            allowed,
            skipped,
            whole,
            conditions,
            options,
        })
    }

    /// Turns a selection of the remainder into one of the whole instance.
    pub fn selected(&self, selected: &[usize]) -> Vec<usize> {
        let mut all: Vec<usize> = selected.iter().map(|&it| self.candidates[it]).collect();
        all.extend(self.conditions.required());
        all.sort_unstable();
        all
    }

    /// Turns the demands that nothing reaches in the remainder into those of the whole instance.
    /// Their nearest candidates are found anew, as those may be required ones.
    pub fn uncovered(&self, uncovered: impl Iterator<Item = usize>) -> Vec<Uncovered> {
        let demands: Vec<usize> = uncovered.map(|it| self.demands[it]).collect();
        if demands.is_empty() {
            return self.skipped.clone();
        }
        unreached(self.whole, &demands, &self.allowed, self.options)
    }

    /// Finds the layout of the remainder. An error shows items of the whole instance.
    pub(super) fn layout(&self) -> Result<Layout> {
        classify(&self.instance, self.options.takes_strips).map_err(|mut obstacle| {
            let problem = self.whole.problem;
            let (of_points, of_regions) = problem.in_roles(&self.demands, &self.candidates);
            obstacle.triangle = obstacle.triangle.map(|centre| of_regions[centre]);
            if let Some((points, centres)) = &mut obstacle.inseparable {
                *points = points.iter().map(|&point| of_points[point]).collect();
                *centres = centres.iter().map(|&centre| of_regions[centre]).collect();
            }
            obstacle.into_error(self.whole)
        })
    }
}
