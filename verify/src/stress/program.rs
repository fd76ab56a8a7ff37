//! Solvers that are programs: what they are given, and the verdict on how they end.

use std::ffi::OsString;
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use diskcover::formats::{Source, to_json, to_text};
use diskcover::{Instance, RegionKind};

use super::process::{self, End};
use super::{Attempt, standard_error};
use crate::check::Judge;
use crate::{Answer, Error, Rejection, Result, Verdict};

pub(super) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// How a solver gets its instance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, which needs no parser.
    #[default]
    Text,
    /// JSON.
    Json,
}

impl Format {
    /// The instance in this format.
    ///
    /// # Errors
    ///
    /// As for [`to_text`] and [`to_json`].
    pub fn write(self, instance: &Instance, layout: RegionKind) -> Result<String> {
        Ok(match self {
            Self::Text => to_text(instance, layout)?,
            Self::Json => to_json(instance, layout)?,
        })
    }
}

/// A solver that reads one instance on standard input and prints its answer. It runs without a
/// shell.
#[derive(Clone, Debug)]
#[must_use]
pub struct Program {
    executable: OsString,
    arguments: Vec<OsString>,
    pub(super) format: Format,
    pub(super) timeout: Duration,
    pub(super) infeasible_as: Option<String>,
    interrupted: Arc<AtomicBool>,
}

/// One run of a [`Program`], timed and judged.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TimedRun {
    /// The time of the whole process.
    pub elapsed: Duration,
    /// Whether the caller was suspended meanwhile, so that `elapsed` may be too short.
    pub was_paused: bool,
    /// What was wrong with the run, if anything.
    pub rejection: Option<Rejection>,
}

impl Program {
    /// A solver that gets plain text, and ten seconds for each case.
    pub fn new(
        executable: impl Into<OsString>,
        arguments: impl IntoIterator<Item = impl Into<OsString>>,
    ) -> Self {
        Self {
            executable: executable.into(),
            arguments: arguments.into_iter().map(Into::into).collect(),
            format: Format::Text,
            timeout: DEFAULT_TIMEOUT,
            infeasible_as: None,
            interrupted: Arc::default(),
        }
    }

    /// Sets the format of its input.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Sets the time for one case.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Sets what the solver prints in place of `infeasible`, such as `-1`.
    pub fn infeasible_as(self, text: impl Into<String>) -> Self {
        Self {
            infeasible_as: Some(text.into()),
            ..self
        }
    }

    /// Kills the running solvers of this program and of its clones, and ends their campaign.
    pub fn interrupt(&self) {
        self.interrupted.store(true, Ordering::Relaxed);
    }

    /// Makes setting `flag`, as a signal handler may, the same as [`Program::interrupt`].
    pub fn interrupted_by(self, flag: Arc<AtomicBool>) -> Self {
        Self {
            interrupted: flag,
            ..self
        }
    }

    /// Returns an endless iterator, each item of which runs the solver once on the instance. The
    /// input is written, and the optimum found, only once.
    ///
    /// # Errors
    ///
    /// As for [`Format::write`] and [`check`](crate::check()). An item is an error if the program
    /// cannot be run or was interrupted.
    pub fn timed_runs<'a>(
        &'a self,
        instance: &'a Instance,
        layout: RegionKind,
    ) -> Result<impl Iterator<Item = Result<TimedRun>> + 'a> {
        let (input, judge) = (self.format.write(instance, layout)?, Judge::new(instance)?);
        Ok(std::iter::repeat_with(move || {
            let attempt = self.attempt(&input, Duration::MAX)?;
            Ok(TimedRun {
                elapsed: attempt.elapsed,
                was_paused: attempt.was_paused,
                rejection: attempt.rejection(&judge)?,
            })
        }))
    }

    /// Runs the solver once on `input`, for its own time-out or for `most` if that is less.
    pub(super) fn attempt(&self, input: &str, most: Duration) -> Result<Attempt> {
        let read = |output: &str| Answer::parse_with(output, self.infeasible_as.as_deref());
        // diskcover itself exits with 1 after `infeasible`, so a solver may.
        self.run(input, most, read, |answer| answer.weight.is_none())
    }

    /// Runs the program once, and `read`s its output.
    pub(super) fn run<A>(
        &self,
        input: &str,
        most: Duration,
        read: impl Fn(&str) -> Result<A>,
        may_exit_with_1: impl Fn(&A) -> bool,
    ) -> Result<Attempt<A>> {
        let mut command = Command::new(&self.executable);
        command.args(&self.arguments);
        let run = process::run(command, input, self.timeout.min(most), &self.interrupted);
        let run = run.map_err(|cause| Error::Run {
            program: self.executable.to_string_lossy().into_owned(),
            cause,
        })?;

        let start = &run.output[..run.output.len().min(2_000)];
        let start = String::from_utf8_lossy(start).trim_end().to_owned();
        let errors = String::from_utf8_lossy(&run.errors);
        let sanitizer_report = standard_error::sanitizer_report(&errors);
        let answer = match run.end {
            End::Interrupted => return Err(Error::Interrupted),
            End::TimedOut => {
                Err(Verdict::Timeout.because(format!("no answer within {:?}", self.timeout)))
            }
            End::FloodedOutput => {
                Err(Verdict::Unreadable.because("the solver floods its standard output"))
            }
            End::FloodedErrors => Err(Verdict::Unreadable
                .because("the solver floods its standard error (stderr); turn its logging off")),
            End::Exited(status) => {
                let output = Source::new("the output", run.output);
                let answer = output
                    .text()
                    .map_err(Error::from)
                    .and_then(|text| read(&text));
                let is_excused =
                    status.code() == Some(1) && answer.as_ref().is_ok_and(may_exit_with_1);
                if status.success() || is_excused {
                    answer.map_err(|cause| Verdict::Unreadable.because(cause.to_string()))
                } else if sanitizer_report.is_some() {
                    Err(Verdict::Crash.because(status.to_string()))
                } else {
                    let excerpt = standard_error::excerpt(&errors);
                    Err(Verdict::Crash.because(format!("{status}\n{excerpt}").trim_end()))
                }
            }
        };
        Ok(Attempt {
            answer,
            output: start,
            sanitizer_report,
            elapsed: run.elapsed,
            was_paused: run.was_paused,
        })
    }
}
