//! Tests solvers for the problems of [`diskcover`], diskcover's own engines among them.
//!
//! One call tests a closure on instances that are built to expose common bugs, and shrinks any
//! failure:
//!
//! ```
//! use diskcover_verify::{Answer, Campaign, Variant, Verdict};
//!
//! // A solver that selects every disk.
//! let report = Campaign::new(Variant::DISKS_COVER).cases(50).run(|instance| {
//!     let all = 0..instance.candidate_count();
//!     Answer::optimal(all.map(|disk| instance.weight(disk)).sum())
//! })?;
//!
//! let found = report.counterexample.expect("the solver is wrong");
//! assert!([Verdict::TooHigh, Verdict::WrongFeasibility].contains(&found.rejection.verdict));
//! assert!(found.instance.demand_count() + found.instance.candidate_count() <= 2);
//! # Ok::<(), diskcover_verify::Error>(())
//! ```
//!
//! The [`oracles`] share the instance types with the solver and nothing else.

mod answer;
pub mod certificate;
mod check;
mod clock;
mod error;
mod generate;
pub mod oracles;
/// The internals that this project's own tests need. They may change.
#[doc(hidden)]
pub mod probe {
    pub use crate::check::with_only;
    pub use crate::generate::trees::thicket::Thicket;
    pub use crate::oracles::plain::{Geometry, PlainRegion};
}
pub mod strategies;
mod stress;
mod variant;
pub mod vectors;

pub use answer::Answer;
pub use check::{Rejection, Verdict, check, check_under, check_with_progress};
pub use error::{Error, Result};
pub use generate::{Claims, Family};
#[doc(hidden)]
pub use stress::jobs::affordable_threads;
pub use stress::{
    Campaign, Climb, Counterexample, Event, FailedCase, Format, OutOfTime, Program, Report, Size,
    TimedRun, assert_solver, structure,
};
pub use variant::Variant;

/// A function that takes how much is done, and of how much.
type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

/// Solves an instance of any variant, strips included.
fn solve_any(instance: &diskcover::Instance) -> diskcover::Result<diskcover::Solution> {
    diskcover::solve_with(instance, &diskcover::Options::default().strip(true))
}
