//! Runs a campaign against a solver, and shrinks the first failure.

mod campaign;
mod program;
mod shrink;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering};

pub use campaign::Campaign;
use diskcover::Instance;
pub use program::{Format, Program};

use crate::check::reference;
use crate::{Answer, Family, Rejection, Result, Variant, Verdict, check};

/// A counterexample with more items than this may be stuck, so later failures are shrunk too.
const SMALL_ENOUGH: usize = 8;
const MOST_SHRINKS: usize = 6;

/// The outcome of a campaign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The cases passed, up to the first failure.
    pub passed: u64,
    /// `None` if all passed.
    pub counterexample: Option<Counterexample>,
}

/// A shrunk instance on which the solver fails.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// The number of the case that it was shrunk from, counted from 0.
    pub case: u64,
    /// The family of that case.
    pub family: Family,
    /// That case, before shrinking.
    pub original: Instance,
    /// The smallest instance found with the same verdict.
    pub instance: Instance,
    /// What is wrong.
    pub rejection: Rejection,
    /// The start of what the solver answered.
    pub output: String,
    /// A right answer.
    pub expected: Answer,
}

/// What a solver did with one instance.
struct Attempt {
    answer: Result<Answer, Rejection>,
    output: String,
}

type Solver<'a> = &'a (dyn Fn(&Instance) -> Result<Attempt> + Sync);

/// The rejection, and the solver's output.
fn failure_on(instance: &Instance, solver: Solver) -> Result<Option<(Rejection, String)>> {
    let Attempt { answer, output } = solver(instance)?;
    let rejection = answer.map_or_else(
        |rejection| Ok(Some(rejection)),
        |answer| check(instance, &answer),
    )?;
    Ok(rejection.map(|rejection| (rejection, output)))
}

impl Counterexample {
    fn size(&self) -> usize {
        self.instance.demand_count() + self.instance.candidate_count()
    }
}

impl Campaign {
    /// Tests a closure. A panic counts as a crash; a closure that hangs cannot be stopped.
    pub fn run(&self, solver: impl Fn(&Instance) -> Answer + Sync) -> Result<Report> {
        self.run_with(&|_| {}, &|instance| {
            let answer = catch_unwind(AssertUnwindSafe(|| solver(instance)));
            let answer = answer.map_err(|_| Verdict::Crash.because("the solver panicked"));
            Ok(Attempt {
                output: answer.as_ref().map(Answer::to_string).unwrap_or_default(),
                answer,
            })
        })
    }

    /// Tests a program, and calls `on_case` with the number of each case as it starts.
    pub fn run_program(&self, program: &Program, on_case: impl Fn(u64) + Sync) -> Result<Report> {
        self.run_with(&on_case, &|instance| {
            program.attempt(instance, self.variant.layout())
        })
    }

    fn run_with(&self, on_case: &(dyn Fn(u64) + Sync), solver: Solver) -> Result<Report> {
        self.validate()?;
        let (passed, first) = self.first_failure(0, on_case, solver)?;
        let Some(first) = first else {
            return Ok(Report {
                passed,
                counterexample: None,
            });
        };
        let (mut best, mut position) = (self.shrunk(first, solver)?, passed);
        for _ in 1..MOST_SHRINKS {
            // A failure that needs many items, or much time, is about size, and would only recur.
            if !(SMALL_ENOUGH + 1..=5 * SMALL_ENOUGH).contains(&best.size())
                || best.rejection.verdict == Verdict::Timeout
            {
                break;
            }
            let (next_position, Some(next)) = self.first_failure(position + 1, on_case, solver)?
            else {
                break;
            };
            (best, position) = (
                std::cmp::min_by_key(best, self.shrunk(next, solver)?, Counterexample::size),
                next_position,
            );
        }
        Ok(Report {
            passed,
            counterexample: Some(best),
        })
    }

    /// The first position from `start` on whose case fails, or the end. Jobs take positions in
    /// order and finish what they take, so the result does not depend on timing.
    fn first_failure(
        &self,
        start: u64,
        on_case: &(dyn Fn(u64) + Sync),
        solver: Solver,
    ) -> Result<(u64, Option<Counterexample>)> {
        let (next, stop) = (AtomicU64::new(start), AtomicU64::new(u64::MAX));
        let work = || loop {
            let position = next.fetch_add(1, Ordering::Relaxed);
            let Some(case) = self
                .case_number(position)
                .filter(|_| position < stop.load(Ordering::Relaxed))
            else {
                return (position, Ok(None));
            };
            on_case(case);
            let outcome = self.try_case(case, solver);
            if !matches!(outcome, Ok(None)) {
                stop.fetch_min(position, Ordering::Relaxed);
                return (position, outcome);
            }
        };
        let (position, outcome) = std::thread::scope(|scope| {
            let others: Vec<_> = (1..self.jobs).map(|_| scope.spawn(work)).collect();
            let own = work();
            let others = others.into_iter().map(|job| {
                job.join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            });
            others.fold(
                own,
                |first, other| if other.0 < first.0 { other } else { first },
            )
        });
        Ok((position, outcome?))
    }

    fn try_case(&self, case: u64, solver: Solver) -> Result<Option<Counterexample>> {
        let (family, instance) = self.case(case)?;
        let Some((rejection, output)) = failure_on(&instance, solver)? else {
            return Ok(None);
        };
        let expected = reference(&instance)?;
        Ok(Some(Counterexample {
            case,
            family,
            original: instance.clone(),
            instance,
            rejection,
            output,
            expected,
        }))
    }

    fn shrunk(&self, mut found: Counterexample, solver: Solver) -> Result<Counterexample> {
        shrink::shrink(&found.original, self.variant, &mut |smaller| {
            if !self.claims.admit(self.variant, smaller) {
                return Ok(false);
            }
            let same = failure_on(smaller, solver)?
                .filter(|(rejection, _)| rejection.verdict == found.rejection.verdict);
            let Some((rejection, output)) = same else {
                return Ok(false);
            };
            (found.instance, found.rejection, found.output) = (smaller.clone(), rejection, output);
            Ok(true)
        })?;
        Ok(Counterexample {
            expected: reference(&found.instance)?,
            ..found
        })
    }
}

/// Runs the default campaign on a closure, for use in a test.
///
/// # Panics
///
/// With the shrunk instance and both answers, if the solver fails.
#[track_caller]
pub fn assert_solver(variant: Variant, solver: impl Fn(&Instance) -> Answer + Sync) {
    let found = match Campaign::new(variant).run(solver) {
        Ok(report) => report.counterexample,
        Err(error) => panic!("the campaign could not run: {error}"),
    };
    if let Some(Counterexample {
        family,
        instance,
        rejection,
        output,
        expected,
        ..
    }) = found
    {
        let input = Format::Text
            .write(&instance, variant.layout())
            .unwrap_or_default();
        panic!(
            "{rejection}\nfamily: {}\ninput:\n{input}the solver's answer:\n{output}\n\
             a right answer:\n{expected}",
            family.name()
        );
    }
}
