//! Runs the corpus, the usual cases and the climb, and keeps the tally.
//!
//! A case is *real* if it has both a demand and a candidate. A pass needs at least one such.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use diskcover::Instance;

use super::attempt::counterexample;
use super::schedule::TestCase;
use super::{
    Campaign, Climb, Counterexample, Event, FailedCase, Program, Report, Size, Solver, jobs,
    minimise,
};
use crate::clock::Deadline;
use crate::{Error, Family, Result, Verdict};

/// The climb ends once this many cases have been too slow.
const MOST_SLOW_CASES: usize = 6;

/// A case to run: the number of a generated one, or an index in the corpus.
#[derive(Clone, Copy)]
enum Task {
    Generated(u64),
    Stored(usize),
}

enum Outcome {
    Passed {
        is_stored: bool,
        size: Size,
    },
    /// The solver took too long on a case of the climb, which is no failure.
    TooSlow(FailedCase),
    /// The time limit stopped the solver.
    Unfinished(FailedCase),
    Failed(Box<Counterexample>),
}

struct Runner<'a> {
    campaign: &'a Campaign,
    solver: Solver<'a>,
    /// The solver's time-out. A case of the climb that takes longer is too slow.
    patience: Duration,
    deadline: Deadline,
    watch: &'a (dyn Fn(Event) + Sync),
}

#[derive(Default)]
pub(super) struct Tally {
    pub report: Report,
    /// For each verdict, the smallest case that got it.
    found: Vec<Counterexample>,
    has_run_a_case: bool,
    pub has_run_a_real_case: bool,
}

impl Campaign {
    /// Tests a program, and calls `on_case` with the number of each case as it starts.
    ///
    /// # Errors
    ///
    /// As for [`Campaign::run`], and if the program cannot be started or is interrupted.
    pub fn run_program(&self, program: &Program, on_case: impl Fn(u64) + Sync) -> Result<Report> {
        self.watch_program(program, |event| {
            if let Event::Started(number) = event {
                on_case(number);
            }
        })
    }

    /// Tests a program, and calls `watch` with each [`Event`] of the run.
    ///
    /// # Errors
    ///
    /// As for [`Campaign::run_program`].
    pub fn watch_program(&self, program: &Program, watch: impl Fn(Event) + Sync) -> Result<Report> {
        let solver = |instance: &Instance, most: Duration| {
            let input = program.format.write(instance, self.variant.layout())?;
            program.attempt(&input, most)
        };
        self.run_with(&solver, program.timeout, &watch)
    }

    pub(super) fn run_with(
        &self,
        solver: Solver,
        patience: Duration,
        watch: &(dyn Fn(Event) + Sync),
    ) -> Result<Report> {
        self.validate()?;
        let deadline = Deadline::after(self.time_limit);
        let runner = Runner {
            campaign: self,
            solver,
            patience,
            deadline,
            watch,
        };
        let tally = runner.run()?;
        let (mut report, mut found) = (tally.report, tally.found);
        if found.is_empty() && !tally.has_run_a_real_case {
            return Err(Error::nothing_tested(report.out_of_time.is_some()));
        }
        found.sort_by_key(|found| found.rejection.verdict == Verdict::Timeout);
        let mut found = minimise::all(self, solver, found, deadline)?.into_iter();
        report.counterexample = found.next();
        report.further = found.collect();
        let mut all = report.counterexample.iter().chain(&report.further);
        if self.shrinks && deadline.has_passed() && all.any(|found| !found.is_smallest) {
            report.out_of_time.get_or_insert_default();
        }
        Ok(report)
    }
}

impl Runner<'_> {
    fn run(&self) -> Result<Tally> {
        let (campaign, mut tally) = (self.campaign, Tally::default());
        if let Some(number) = campaign.only_case {
            self.run_tasks(&mut tally, [Task::Generated(number)].into_iter())?;
            return Ok(tally);
        }
        let mut goes_on = self
            .run_tasks(&mut tally, (0..campaign.corpus.len()).map(Task::Stored))?
            && self.run_tasks(&mut tally, campaign.usual_cases().map(Task::Generated))?;
        for rung in campaign.rungs() {
            if !goes_on {
                break;
            }
            (self.watch)(Event::Climbing(rung.size));
            tally.report.climb.get_or_insert_default();
            goes_on = self.run_tasks(&mut tally, rung.numbers.into_iter().map(Task::Generated))?;
            if let Some(climb) = &mut tally.report.climb
                && (climb.too_slow.len() >= MOST_SLOW_CASES || tally.report.out_of_time.is_some())
            {
                climb.stopped_at = Some(rung.size);
            }
        }
        Ok(tally)
    }

    /// Runs the tasks and records their outcomes. Returns whether the campaign goes on.
    fn run_tasks(
        &self,
        tally: &mut Tally,
        tasks: impl Iterator<Item = Task> + Send,
    ) -> Result<bool> {
        let has_skipped_tasks = AtomicBool::new(false);
        let tasks = tasks.take_while(|_| {
            let is_late = self.deadline.has_passed();
            has_skipped_tasks.store(is_late, Ordering::Relaxed);
            !is_late
        });
        let take =
            |outcome: Result<Outcome>| match outcome.map(|outcome| self.record(tally, outcome)) {
                Ok(true) => ControlFlow::Continue(()),
                stop => ControlFlow::Break(stop),
            };
        let stop = jobs::in_order(self.campaign.jobs, tasks, |task| self.try_task(task), take);
        if stop.is_none() && has_skipped_tasks.into_inner() {
            tally.report.out_of_time.get_or_insert_default();
        }
        stop.unwrap_or(Ok(tally.report.out_of_time.is_none()))
    }

    fn try_task(&self, task: Task) -> Result<Outcome> {
        let case = match task {
            Task::Stored(index) => TestCase {
                number: index as u64,
                family: Family::CORPUS,
                changes: Vec::new(),
                instance: self.campaign.corpus[index].clone(),
            },
            Task::Generated(number) => {
                (self.watch)(Event::Started(number));
                self.campaign.case(number)?
            }
        };
        let (is_stored, size) = (matches!(task, Task::Stored(_)), Size::of(&case.instance));
        let timed_out = FailedCase {
            case: case.number,
            family: case.family,
            size,
            verdict: Verdict::Timeout,
        };
        let time_left = self.deadline.time_left();
        let attempt = (self.solver)(&case.instance, time_left)?;
        if attempt.has_timed_out() && time_left < self.patience {
            return Ok(Outcome::Unfinished(timed_out));
        }
        let is_climbing = !is_stored && self.campaign.is_climbing(case.number);
        let is_slow = is_climbing && (attempt.has_timed_out() || attempt.elapsed > self.patience);
        Ok(match counterexample(&case, attempt)? {
            Some(found) if !(is_climbing && found.rejection.verdict == Verdict::Timeout) => {
                Outcome::Failed(Box::new(found))
            }
            _ if is_slow => Outcome::TooSlow(timed_out),
            _ => Outcome::Passed { is_stored, size },
        })
    }

    /// Adds an outcome to the tally, and returns whether the campaign goes on.
    fn record(&self, tally: &mut Tally, outcome: Outcome) -> bool {
        match outcome {
            Outcome::Passed { is_stored, size } => {
                tally.note(size);
                if is_stored {
                    tally.report.replayed += 1;
                } else {
                    tally.report.passed += 1;
                }
                true
            }
            Outcome::TooSlow(case) => {
                let Climb { too_slow, .. } = tally.report.climb.get_or_insert_default();
                too_slow.push(case);
                too_slow.len() < MOST_SLOW_CASES
            }
            Outcome::Unfinished(case) => {
                let out_of_time = tally.report.out_of_time.get_or_insert_default();
                out_of_time.unfinished.push(case);
                // A later case may have failed in time.
                true
            }
            Outcome::Failed(found) => {
                let (size, verdict) = (Size::of(&found.instance), found.rejection.verdict);
                tally.note(size);
                tally.report.failures.push(FailedCase {
                    case: found.case,
                    family: found.family,
                    size,
                    verdict,
                });
                let mut kept = tally.found.iter_mut();
                match kept.find(|earlier| earlier.rejection.verdict == verdict) {
                    Some(earlier) if size.total() < Size::of(&earlier.instance).total() => {
                        *earlier = *found
                    }
                    Some(_) => {}
                    None => {
                        (self.watch)(Event::Failed(&found));
                        tally.found.push(*found);
                    }
                }
                self.campaign.keeps_going
            }
        }
    }
}

impl Tally {
    /// Records the size of a case that passed or failed.
    pub fn note(&mut self, size: Size) {
        let (smallest, largest) = (&mut self.report.smallest, &mut self.report.largest);
        if !self.has_run_a_case {
            *smallest = size;
        }
        smallest.demands = smallest.demands.min(size.demands);
        smallest.candidates = smallest.candidates.min(size.candidates);
        largest.demands = largest.demands.max(size.demands);
        largest.candidates = largest.candidates.max(size.candidates);
        self.has_run_a_case = true;
        self.has_run_a_real_case |= size.demands > 0 && size.candidates > 0;
    }
}
