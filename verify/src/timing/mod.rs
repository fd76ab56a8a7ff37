//! How a solver's time grows with the size, for `diskcover bench`. Not a stable interface.

mod growth;

use std::time::Duration;

use diskcover::Instance;
pub use growth::StartUp;

use crate::check::Judge;
use crate::{Claims, Family, Program, Rejection, Result, Variant, Verdict};

/// A size is run again, up to `MOST_REPEATS` times, until this much time has gone into it.
const STEADYING_TIME: Duration = Duration::from_millis(400);
const MOST_REPEATS: usize = 5;
const START_UP_REPEATS: usize = 9;

pub struct Bench {
    pub variant: Variant,
    pub seed: u64,
    pub min_size: usize,
    pub max_size: usize,
    /// A family ends with the first size that takes this long, once there is enough for a fit.
    pub long_enough: Duration,
    pub solver: Program,
    pub diskcover: Program,
}

/// The fastest of a few runs on one instance, for the whole process.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub size: usize,
    pub seconds: f64,
    /// The solver was stopped, so it needs more than `seconds`.
    pub timed_out: bool,
}

/// The runs of one family.
pub struct Series {
    pub family: Family,
    pub runs: Vec<Run>,
    pub diskcover_runs: Vec<Run>,
    /// The size at which the solver failed, which ended the series.
    pub failure: Option<(usize, Rejection)>,
}

impl Bench {
    fn instance(&self, family: Family, size: usize) -> Result<Instance> {
        family.generate_within_limits(self.variant, size, self.seed, &Claims::default())
    }

    /// What a program takes on next to no input. Its answer is judged later, on real ones.
    pub fn start_up(&self, program: &Program, family: Family) -> Result<StartUp> {
        let input = program.input(&self.instance(family, 2)?, self.variant.layout())?;
        let mut seconds = Vec::new();
        for _ in 0..START_UP_REPEATS {
            let attempt = program.attempt_on(&input, Duration::MAX)?;
            seconds.push(attempt.elapsed.as_secs_f64());
            if attempt.answer.is_err() {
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
        let mut size = self.min_size;
        while size <= self.max_size {
            let instance = self.instance(family, size)?;
            let judge = Judge::new(&instance)?;
            let run = match self.time(&self.solver, &instance, &judge, size)? {
                Ok(run) => run,
                Err(rejection) => {
                    series.failure = Some((size, rejection));
                    break;
                }
            };
            let ours = self.time(&self.diskcover, &instance, &judge, size)?;
            let ours = ours.map_err(|rejection| {
                crate::Error::Fault(format!("our own command fails: {rejection}"))
            })?;
            series.runs.push(run);
            series.diskcover_runs.push(ours);

            let is_long = start_up.net(&run) >= self.long_enough.as_secs_f64();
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

    /// Noise only adds time, so the fastest run is the best estimate. Every answer is checked.
    fn time(
        &self,
        program: &Program,
        instance: &Instance,
        judge: &Judge,
        size: usize,
    ) -> Result<Result<Run, Rejection>> {
        let input = program.input(instance, self.variant.layout())?;
        let (mut fastest, mut spent) = (Duration::MAX, Duration::ZERO);
        for repeat in 0..MOST_REPEATS {
            let attempt = program.attempt_on(&input, Duration::MAX)?;
            match attempt.finding(judge)? {
                Some(finding) if finding.rejection.verdict == Verdict::Timeout => {
                    let seconds = attempt.elapsed.min(fastest).as_secs_f64();
                    return Ok(Ok(Run {
                        size,
                        seconds,
                        timed_out: repeat == 0,
                    }));
                }
                Some(finding) => {
                    judge.confirm(&finding)?;
                    return Ok(Err(finding.rejection));
                }
                None => {}
            }
            if attempt.was_paused && repeat + 1 < MOST_REPEATS {
                continue;
            }
            fastest = fastest.min(attempt.elapsed);
            spent += attempt.elapsed;
            if spent >= STEADYING_TIME && (repeat > 0 || spent >= self.long_enough) {
                break;
            }
        }
        Ok(Ok(Run {
            size,
            seconds: fastest.as_secs_f64(),
            timed_out: false,
        }))
    }
}
