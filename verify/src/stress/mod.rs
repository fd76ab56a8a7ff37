//! Runs a campaign against a solver, and shrinks what it fails on.

mod attempt;
mod campaign;
mod closure;
pub(crate) mod jobs;
mod minimise;
mod process;
mod program;
mod report;
mod runner;
mod schedule;
mod shrink;
mod standard_error;
pub mod structure;

use std::time::Duration;

use attempt::Attempt;
pub use campaign::Campaign;
pub use closure::assert_solver;
use diskcover::Instance;
pub use program::{Format, Program, TimedRun};
pub use report::{Climb, Counterexample, Event, FailedCase, OutOfTime, Report, Size};

use crate::Result;

/// Runs the solver under test on an instance. The duration limits the run, on top of the solver's
/// own time-out.
type Solver<'a> = &'a (dyn Fn(&Instance, Duration) -> Result<Attempt> + Sync);
