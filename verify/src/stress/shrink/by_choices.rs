//! Lets a property tester such as Hypothesis shrink a case, by lowering its own *choices*.
//!
//! Such a tester cannot be offered simpler instances; it only lowers the numbers that it has drawn.
//! So each way to simplify a case has a choice of 16 bits, and is taken only if that is small. A
//! random choice seldom is.

use diskcover::{Instance, Number};

use super::rows::{Field, Kind, Rows, roles};
use super::{Budget, Shrinker};
use crate::clock::Deadline;
use crate::generate::from_bytes::instance_from_bytes;
use crate::{Campaign, Result};

/// A choice below this simplifies.
const SMALL: u16 = 32;
/// How often a part may be cut off the rows of each kind.
const CUTS: usize = 4;
/// How many rows of each kind may be dropped one by one, and how many may get new numbers.
const DROPPED: usize = 12;
const REWRITTEN: usize = 6;

impl Campaign {
    /// How many choices [`Campaign::case_of_bytes`] takes.
    #[doc(hidden)]
    pub const CHOICES: usize = 2 * (2 * CUTS + DROPPED + 4 * REWRITTEN) + 5;

    /// Makes the case of a fuzzer's bytes within this campaign's limits, and simplifies it as the
    /// `choices` say. `None` if it has too few items.
    #[doc(hidden)]
    pub fn case_of_bytes(&self, bytes: &[u8], choices: &[u16]) -> Result<Option<Instance>> {
        self.validate()?;
        let sizes = self.min_size..=self.usual_size();
        let mut case = instance_from_bytes(self.variant, sizes, &self.claims, bytes)?;
        let has_enough =
            |case: &Instance| case.demand_count().min(case.candidate_count()) >= self.min_size;
        if choices.iter().any(|&choice| choice < SMALL) {
            let mut shrinker = Shrinker {
                variant: self.variant,
                claims: &self.claims,
                rows: Rows::new(&case),
                budget: &Budget::until(Deadline::after(std::time::Duration::MAX)),
                still_fails: &mut |simpler, _| {
                    if has_enough(simpler) {
                        case = simpler.clone();
                    }
                    Ok(has_enough(simpler))
                },
            };
            shrinker.follow(choices)?;
        }
        Ok(has_enough(&case).then_some(case))
    }
}

impl Shrinker<'_> {
    fn follow(&mut self, choices: &[u16]) -> Result<()> {
        let mut choices = choices.iter();
        let mut next = || {
            choices
                .next()
                .filter(|&&it| it < SMALL)
                .map(|&it| usize::from(it))
        };
        if next().is_some() {
            self.line_up()?;
        }
        for kind in roles(self.variant) {
            // Each cut leaves a share of the rows, from the front or from the back.
            for cut in 0..2 * CUTS {
                if let Some(choice) = next() {
                    let count = self.count(kind);
                    let kept = (count * (choice + 1)).div_ceil(usize::from(SMALL) + 1);
                    let gone = if cut % 2 == 0 {
                        kept..count
                    } else {
                        0..count - kept
                    };
                    self.try_change(|rows| drop(rows.kind(kind).drain(gone)))?;
                }
            }
        }
        // Rows go last, so that dropping one gives no other choice a new meaning.
        let mut dropped = Vec::new();
        for kind in roles(self.variant) {
            for index in (0..DROPPED).rev() {
                if next().is_some() && index < self.count(kind) {
                    dropped.push((kind, index));
                }
            }
        }
        if next().is_some() {
            self.shift_to_origin()?;
        }
        let groups = self.groups();
        for index in 0..3 {
            if let (Some(most), Some(group)) = (next(), groups.get(index)) {
                self.try_change(|rows| rows.scale_to(group, most))?;
            }
        }
        for kind in [Kind::Points, Kind::Regions] {
            for index in 0..REWRITTEN {
                for field in [Field::X, Field::Y, Field::Bound, Field::Weight] {
                    if let Some(most) = next()
                        && index < self.count(kind)
                    {
                        let most = Number::from(most as i64);
                        let value = self.rows.kind(kind)[index].field(field).clone();
                        self.try_value(kind, index, field, value.clamp(-&most, most))?;
                    }
                }
            }
        }
        for (kind, index) in dropped {
            self.try_change(|rows| drop(rows.kind(kind).remove(index)))?;
        }
        Ok(())
    }
}
