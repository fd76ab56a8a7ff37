//! Runs the cases of a campaign on a structure, and keeps the tally.

use std::ops::ControlFlow;
use std::time::Duration;

use diskcover::Instance;

use super::plain::first_mistake;
use super::{Mismatch, Operation, Replies, Sequences, sequences, shrinking};
use crate::clock::Deadline;
use crate::generate::Random;
use crate::stress::jobs;
use crate::stress::runner::Tally;
use crate::stress::schedule::TestCase;
use crate::{Campaign, Error, FailedCase, Rejection, Report, Result, Size, Verdict};

/// A subject runs operations on a new structure, within the time that it is given.
type Subject<'a> = &'a (dyn Fn(&Instance, &[Operation], Duration) -> Result<Replies> + Sync);

/// A trial is the outcome of one sequence.
pub(super) enum Trial {
    Agrees,
    /// The campaign's time ran out before the structure's own did.
    CutShort,
    /// It goes wrong within this many operations.
    Fails(Rejection, usize),
}

pub(super) struct Runner<'a> {
    pub campaign: &'a Campaign,
    pub sequences: Sequences,
    pub deadline: Deadline,
    subject: Subject<'a>,
    timeout: Duration,
}

impl Runner<'_> {
    pub fn try_sequence(
        &self,
        instance: &Instance,
        operations: &[Operation],
        time_left: Duration,
    ) -> Result<Trial> {
        let replies = (self.subject)(instance, operations, self.timeout.min(time_left))?;
        Ok(match first_mistake(instance, operations, replies) {
            None => Trial::Agrees,
            Some((flaw, _)) if flaw.verdict == Verdict::Timeout && time_left < self.timeout => {
                Trial::CutShort
            }
            Some((flaw, count)) => Trial::Fails(flaw, count),
        })
    }
}

impl Campaign {
    /// Tests a structure that is reached through `subject`, such as one in another language.
    #[doc(hidden)]
    pub fn run_structure_with(
        &self,
        sequences: Sequences,
        timeout: Duration,
        subject: Subject,
        on_case: &(dyn Fn(u64) + Sync),
    ) -> Result<(Report, Option<Mismatch>)> {
        self.validate()?;
        let runner = Runner {
            campaign: self,
            sequences,
            deadline: Deadline::after(self.time_limit),
            subject,
            timeout,
        };
        let try_case = |number: u64| -> Result<_> {
            if runner.deadline.has_passed() {
                return Ok(None);
            }
            on_case(number);
            let case = self.case(number)?;
            let random = &mut Random::stream(!self.seed, number);
            let operations = sequences::draw(sequences, &case.instance, random)?;
            let time_left = runner.deadline.time_left();
            let trial = runner.try_sequence(&case.instance, &operations, time_left)?;
            Ok(Some((case, operations, trial)))
        };

        let mut tally = Tally::default();
        let take = |outcome: Result<_>| {
            let (case, mut operations, trial): (TestCase, Vec<Operation>, Trial) = match outcome {
                Ok(Some(tried)) => tried,
                Ok(None) => {
                    tally.report.out_of_time.get_or_insert_default();
                    return ControlFlow::Break(Ok(None));
                }
                Err(error) => return ControlFlow::Break(Err(error)),
            };
            let size = Size::of(&case.instance);
            let listed = |verdict| FailedCase {
                case: case.number,
                family: case.family,
                size,
                verdict,
            };
            match trial {
                Trial::Agrees => {
                    tally.note(size);
                    tally.report.passed += 1;
                }
                Trial::CutShort => {
                    let out_of_time = tally.report.out_of_time.get_or_insert_default();
                    out_of_time.unfinished.push(listed(Verdict::Timeout));
                }
                Trial::Fails(rejection, count) => {
                    tally.note(size);
                    tally.report.failures.push(listed(rejection.verdict));
                    operations.truncate(count);
                    return ControlFlow::Break(Ok(Some(Mismatch {
                        case: case.number,
                        family: case.family,
                        instance: case.instance,
                        operations,
                        verdict: rejection.verdict,
                        explanation: rejection.explanation,
                        is_smallest: false,
                    })));
                }
            }
            ControlFlow::Continue(())
        };
        let found = match self.only_case {
            Some(case) => jobs::in_order(1, [case].into_iter(), try_case, take),
            None => jobs::in_order(self.jobs, self.usual_cases(), try_case, take),
        };
        let mismatch = match found.transpose()?.flatten() {
            Some(mismatch) if self.shrinks => Some(shrinking::shrunk(&runner, mismatch)?),
            None if !tally.has_run_a_real_case => {
                return Err(Error::nothing_tested(runner.deadline.has_passed()));
            }
            found => found,
        };
        let is_unfinished = mismatch.as_ref().is_some_and(|found| !found.is_smallest);
        if self.shrinks && is_unfinished && runner.deadline.has_passed() {
            tally.report.out_of_time.get_or_insert_default();
        }
        Ok((tally.report, mismatch))
    }
}
