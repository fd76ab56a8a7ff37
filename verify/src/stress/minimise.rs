//! Repeats and shrinks the failures of a campaign, all within one budget.

use std::time::Duration;

use diskcover::Instance;

use super::attempt::counterexample;
use super::schedule::TestCase;
use super::shrink::{Budget, digits, shrink};
use super::{Attempt, Campaign, Counterexample, Size, Solver};
use crate::check::Judge;
use crate::clock::Deadline;
use crate::{Family, Rejection, Result, Verdict};

/// A counterexample of up to this many items is final. With more, shrinking may have got stuck, so
/// later failures are shrunk too.
const SMALL_ENOUGH: usize = 8;
/// The most items for which later failures are tried. A larger counterexample is taken to fail
/// because of its size, so later ones would be as large.
const ABOUT_SIZE: usize = 32;
/// The most digits for each item of a counterexample that is easy to read.
const FEW_DIGITS: usize = 7;
/// How many later cases are looked through for one that fails with smaller numbers.
const MOST_FOR_DIGITS: usize = 300;
/// How often a failure is run again at most, to tell whether it is flaky.
const MOST_RERUNS: usize = 8;
/// No further rerun starts after this time.
const RERUN_TIME: Duration = Duration::from_secs(2);

struct Minimiser<'a> {
    campaign: &'a Campaign,
    solver: Solver<'a>,
    rejection: Rejection,
    budget: Budget,
}

/// Reruns each failure, and shrinks it if it repeats. Each gets an equal share of what is left of
/// the budget.
pub(super) fn all(
    campaign: &Campaign,
    solver: Solver,
    failures: Vec<Counterexample>,
    deadline: Deadline,
) -> Result<Vec<Counterexample>> {
    let (mut budget, count) = (Budget::until(deadline), failures.len());
    let mut shrunk = Vec::new();
    for mut found in failures {
        let share = budget.take_share(count - shrunk.len());
        let minimiser = Minimiser {
            campaign,
            solver,
            rejection: found.rejection.clone(),
            budget: share,
        };
        found.repeats = minimiser.fails_again(&found.instance)?;
        // A solver that fails by chance would be shrunk to any input at all.
        if found.repeats && campaign.shrinks {
            found = minimiser.shrunk(found)?;
            let is_smallest = !minimiser.budget.is_spent();
            found = minimiser.or_a_smaller_one(found)?;
            found.is_smallest = is_smallest;
            found.repeats = minimiser.fails_again(&found.instance)?;
        }
        shrunk.push(found);
        budget.give_back(minimiser.budget);
    }
    Ok(shrunk)
}

fn items(found: &Counterexample) -> usize {
    Size::of(&found.instance).total()
}

fn is_easy_to_read(instance: &Instance) -> bool {
    digits(instance) <= FEW_DIGITS * Size::of(instance).total()
}

impl Minimiser<'_> {
    /// Runs the solver on the instance a few more times, and returns whether it never passes.
    fn fails_again(&self, instance: &Instance) -> Result<bool> {
        let (judge, enough) = (Judge::new(instance)?, Deadline::after(RERUN_TIME));
        for _ in 0..MOST_RERUNS {
            let Some(time_left) = self.budget.spend() else {
                break;
            };
            let attempt = (self.solver)(instance, time_left)?;
            if attempt.mistake(&judge)?.is_none() {
                return Ok(false);
            }
            if enough.has_passed() {
                break;
            }
        }
        Ok(true)
    }

    /// Runs the solver, for one try of the budget. Returns the attempt if it fails alike.
    fn failing_attempt(&self, instance: &Instance) -> Result<Option<Attempt>> {
        let Some(time_left) = self.budget.spend() else {
            return Ok(None);
        };
        let attempt = (self.solver)(instance, time_left)?;
        let mistake = attempt.mistake(&Judge::new(instance)?)?;
        let is_alike = mistake.is_some_and(|mistake| mistake.rejection.is_like(&self.rejection));
        let was_cut_short = attempt.elapsed >= time_left;
        Ok((is_alike && !was_cut_short).then_some(attempt))
    }

    fn shrunk(&self, found: Counterexample) -> Result<Counterexample> {
        let mut smallest = None;
        let mut still_fails = |smaller: &Instance, _: &[usize]| {
            let Some(attempt) = self.failing_attempt(smaller)? else {
                return Ok(false);
            };
            smallest = Some((smaller.clone(), attempt));
            Ok(true)
        };
        shrink(
            &found.original,
            self.campaign,
            &self.budget,
            &mut still_fails,
        )?;
        let Some((instance, attempt)) = smallest else {
            return Ok(found);
        };
        let case = TestCase {
            number: found.case,
            family: found.family,
            changes: found.changes.clone(),
            instance,
        };
        Ok(match counterexample(&case, attempt)? {
            Some(small) => Counterexample {
                original: found.original,
                ..small
            },
            None => found,
        })
    }

    /// Shrinks the failures among small later cases too, and returns the result with the fewest
    /// digits. Shrinking can get stuck on one case and not on the next.
    fn or_a_smaller_one(&self, mut best: Counterexample) -> Result<Counterexample> {
        let campaign = self.campaign;
        let is_generated = best.family.name() != Family::CORPUS.name();
        if self.rejection.verdict == Verdict::Timeout
            || campaign.only_case.is_some()
            || !is_generated
        {
            return Ok(best);
        }
        let first = best.case;
        let later = campaign.usual_cases().filter(|&number| number > first);
        for (tried, number) in later.enumerate() {
            let wants_fewer_items = items(&best) > SMALL_ENOUGH;
            let wants_smaller_numbers = tried < MOST_FOR_DIGITS && !is_easy_to_read(&best.instance);
            let goes_on =
                (wants_fewer_items || wants_smaller_numbers) && items(&best) <= ABOUT_SIZE;
            if !goes_on || self.budget.is_spent() {
                break;
            }
            let case = campaign.case(number)?;
            if Size::of(&case.instance).total() <= 2 * ABOUT_SIZE
                && (wants_fewer_items || is_easy_to_read(&case.instance))
                && let Some(attempt) = self.failing_attempt(&case.instance)?
                && let Some(found) = counterexample(&case, attempt)?
            {
                best = std::cmp::min_by_key(best, self.shrunk(found)?, |it| digits(&it.instance));
            }
        }
        Ok(best)
    }
}
