//! The internals that this project's own tests need. They may change.

mod filters;
mod operations;

pub use filters::{arc_orders, coverage_claims, error_bounds, vector_signs};
pub use operations::{Operation, run_operations};

pub use crate::stats::Route;

use crate::geometry::Xy;
use crate::options::Reduction;
use crate::{Number, Options, Solution};

/// The fast engine hands over after this much work, in place of its own budget.
pub fn with_budget(options: Options, budget: u64) -> Options {
    Options {
        budget: Some(budget),
        ..options
    }
}

/// A general cover goes through the paper's reduction.
pub fn with_splits(options: Options) -> Options {
    Options {
        reduction: Reduction::Splits,
        ..options
    }
}

/// A general cover is seen from (`x`, `y`), however many halfplanes hold that point.
pub fn with_viewpoint(options: Options, x: Number, y: Number) -> Options {
    Options {
        reduction: Reduction::SeenFrom(Xy { x, y }),
        ..options
    }
}

/// What found the optimum, for halfplanes that face every way.
pub fn route(solution: &Solution) -> Option<Route> {
    solution.stats().route
}
