//! Times a solver, and diskcover beside it, on one family at doubling sizes.

use std::time::Duration;

use diskcover::Instance;
use diskcover_verify::{Claims, Error, Family, Program, Rejection, Result, Verdict};

use super::Args;
use super::growth::{Run, StartUp};

/// A size is run again, up to `MOST_REPEATS` times, until this much time has gone into it.
const STEADYING_TIME: Duration = Duration::from_millis(400);
const MOST_REPEATS: usize = 5;
const START_UP_REPEATS: usize = 9;

pub struct Bench<'a> {
    pub args: &'a Args,
    pub max_size: usize,
    pub solver: Program,
    pub diskcover: Program,
}

/// The runs of one family.
pub struct Series {
    pub family: Family,
    pub runs: Vec<Run>,
    pub diskcover_runs: Vec<Run>,
    /// The size at which the solver failed, which ended the series.
    pub failure: Option<(usize, Rejection)>,
}

impl Bench<'_> {
    fn instance(&self, family: Family, size: usize) -> Result<Instance> {
        family.generate_within_limits(self.args.variant, size, self.args.seed, &Claims::default())
    }

    /// Times a program on next to no input. Its answers are judged later, on real inputs.
    pub fn start_up(&self, program: &Program, family: Family) -> Result<StartUp> {
        let instance = self.instance(family, 2)?;
        let runs = program.timed_runs(&instance, self.args.variant.layout())?;
        let mut seconds = Vec::new();
        for run in runs.take(START_UP_REPEATS) {
            let run = run?;
            seconds.push(run.elapsed.as_secs_f64());
            let has_no_answer = [Verdict::Timeout, Verdict::Crash, Verdict::Unreadable];
            if (run.rejection).is_some_and(|found| has_no_answer.contains(&found.verdict)) {
                break;
            }
        }
        Ok(StartUp::new(seconds))
    }

    /// Doubles the size until the solver takes long enough, fails, or has had the largest.
    pub fn series(&self, family: Family, start_up: StartUp) -> Result<Series> {
        let mut series = Series {
            family,
            runs: Vec::new(),
            diskcover_runs: Vec::new(),
            failure: None,
        };
        let mut size = self.args.min_size as usize;
        while size <= self.max_size {
            let instance = self.instance(family, size)?;
            let run = match self.time(&self.solver, &instance, size)? {
                Ok(run) => run,
                Err(rejection) => {
                    series.failure = Some((size, rejection));
                    break;
                }
            };
            let ours = self.time(&self.diskcover, &instance, size)?;
            let ours = ours
                .map_err(|rejection| Error::Fault(format!("our own command fails: {rejection}")))?;
            series.runs.push(run);
            series.diskcover_runs.push(ours);

            let is_long = start_up.net(&run) >= self.args.until.as_secs_f64();
            if run.timed_out
                || ours.timed_out
                || (is_long && start_up.exponent(&series.runs).is_some())
            {
                break;
            }
            size *= 2;
        }
        Ok(series)
    }

    /// Returns the fastest of a few runs, as noise only adds time, or else the first rejection.
    fn time(
        &self,
        program: &Program,
        instance: &Instance,
        size: usize,
    ) -> Result<Result<Run, Rejection>> {
        let runs = program.timed_runs(instance, self.args.variant.layout())?;
        let (mut fastest, mut spent, mut timed_out) = (Duration::MAX, Duration::ZERO, false);
        for (repeat, run) in runs.take(MOST_REPEATS).enumerate() {
            let run = run?;
            if let Some(rejection) = run.rejection {
                if rejection.verdict != Verdict::Timeout {
                    return Ok(Err(rejection));
                }
                (fastest, timed_out) = (fastest.min(run.elapsed), repeat == 0);
                break;
            }
            if run.was_paused && repeat + 1 < MOST_REPEATS {
                continue;
            }
            fastest = fastest.min(run.elapsed);
            spent += run.elapsed;
            if spent >= STEADYING_TIME && (repeat > 0 || spent >= self.args.until) {
                break;
            }
        }
        Ok(Ok(Run {
            size,
            seconds: fastest.as_secs_f64(),
            timed_out,
        }))
    }
}
