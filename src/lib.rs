//! Exact minimum-weight cover and hitting set for line-separable unit disks, for disks centred on a
//! line, and for halfplanes.
//!
//! The algorithm is that of Gang Liu and Haitao Wang, *On Line-Separable Weighted Unit-Disk
//! Coverage and Related Problems* (MFCS 2024, arXiv 2407.00329). Section numbers in the source
//! refer to that paper. Its Algorithm 1 is in `src/reference`, and its Algorithm 2 in `src/paper`.
//!
//! ```
//! use diskcover::{Instance, Point, Problem, Region};
//!
//! let points = [Point::new(0, 1), Point::new(4, 1), Point::new(8, 1)];
//! let disks = [
//!     Region::disk(0, -1, 5)?.weighing(2),
//!     Region::disk(4, -1, 5)?.weighing(6),
//!     Region::disk(8, -1, 5)?.weighing(3),
//! ];
//! let solution = diskcover::solve(&Instance::new(Problem::Cover, points, disks)?)?;
//!
//! assert_eq!(solution.weight(), Some(&5.into()));
//! assert_eq!(solution.selected(), [0, 2]);
//! # Ok::<(), diskcover::Error>(())
//! ```
//!
//! [`formats`] reads and writes instances, [`questions`] asks what would change the optimum,
//! [`explain`] shows a sweep step by step, and [`sets`] sweeps a set system of your own. The crate
//! `diskcover-verify` tests other solvers against this one.

mod arithmetic;
mod conditions;
mod costs;
mod cutting;
mod direct;
mod engines;
mod error;
pub mod explain;
mod fast;
pub mod formats;
mod geometry;
mod instance;
mod number;
mod options;
mod outline;
mod pairs;
mod paper;
mod parallel;
#[doc(hidden)]
pub mod probe;
mod pushdown;
pub mod questions;
mod reduce;
mod reference;
pub mod sets;
mod settings;
mod solution;
mod solve;
mod stats;
mod strip;
mod sweep;
#[cfg(test)]
mod tests;

#[doc(hidden)]
pub use direct::reference_steps;
pub use error::{Cause, Error, ErrorKind, Result};
pub use instance::{Instance, Point, Problem, Region, RegionKind, Shape};
pub use number::Number;
pub use options::{Engine, Options};
pub use outline::{CellOutline, CuttingOutline, cutting_outline};
pub use solution::{Case, Line, Solution, Trace, Uncovered};
pub use solve::{deltas_in_order, solve, solve_with};
pub use stats::{CuttingStats, LevelStats, Route, Stats};
