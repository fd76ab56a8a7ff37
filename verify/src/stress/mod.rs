//! Runs a campaign against a solver, and shrinks what it fails on.

mod campaign;
mod closure;
mod jobs;
mod minimise;
mod process;
mod program;
mod report;
mod runner;
mod schedule;
mod shrink;
pub mod structure;

use std::time::Duration;

pub use campaign::Campaign;
pub use closure::assert_solver;
use diskcover::Instance;
pub use program::{Format, Program};
pub use report::{Climb, Counterexample, Event, FailedCase, Report, Size};

use crate::{Answer, Rejection, Result};

/// What a solver did with one instance.
pub(crate) struct Attempt {
    pub answer: Result<Answer, Rejection>,
    /// The start of what it printed.
    pub output: String,
    pub elapsed: Duration,
}

/// Gets an instance, and how long it may take at most, whatever its own time-out is.
type Solver<'a> = &'a (dyn Fn(&Instance, Duration) -> Result<Attempt> + Sync);
