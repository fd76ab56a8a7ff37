//! The conditions that a planner puts on a solution. They are public in `questions`, and stand
//! apart from it as tables have them too.

use std::collections::BTreeSet;

use crate::Instance;
use crate::error::{Cause, Error, Result, quoted};

/// Conditions say which candidates a solution must have, which it must not have, and whether it may
/// leave out the demands that it cannot reach. The default has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Conditions {
    required: BTreeSet<usize>,
    excluded: BTreeSet<usize>,
    skips_unreachable: bool,
}

impl Conditions {
    /// Adds candidates that must be selected. Their weights count.
    pub fn require(mut self, candidates: impl IntoIterator<Item = usize>) -> Self {
        self.required.extend(candidates);
        self
    }

    /// Adds candidates that must not be selected.
    pub fn exclude(mut self, candidates: impl IntoIterator<Item = usize>) -> Self {
        self.excluded.extend(candidates);
        self
    }

    /// Sets whether a demand is left out if only excluded candidates reach it, or none does.
    pub fn skip_unreachable(mut self, skips: bool) -> Self {
        self.skips_unreachable = skips;
        self
    }

    /// Returns the candidates that must be selected.
    pub fn required(&self) -> &BTreeSet<usize> {
        &self.required
    }

    /// Returns the candidates that must not be selected.
    pub fn excluded(&self) -> &BTreeSet<usize> {
        &self.excluded
    }

    /// Returns whether demands that cannot be reached are left out.
    pub fn skips_unreachable(&self) -> bool {
        self.skips_unreachable
    }

    /// Returns whether there is no condition at all.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Checks that the conditions make sense for an instance.
    ///
    /// # Errors
    ///
    /// [`Cause::InvalidValue`] if a candidate does not exist, or is both required and excluded.
    pub fn validate(&self, instance: &Instance) -> Result<()> {
        let noun = instance.nouns().1;
        let count = instance.candidate_count();
        if let Some(&last) = self.required.last().max(self.excluded.last())
            && last >= count
        {
            let text = format!("there is no {noun} {last}; the {count} indices count from 0");
            return Err(Error::new(Cause::InvalidValue, text));
        }
        if let Some(&both) = self.required.intersection(&self.excluded).next() {
            let name = match instance.candidate_name(both) {
                Some(name) => format!(" {}", quoted(name)),
                None => String::new(),
            };
            let text = format!("{noun} {both}{name} is both required and excluded");
            return Err(Error::new(Cause::InvalidValue, text));
        }
        Ok(())
    }
}
