//! The internals that this project's own tests need. They may change.

mod filters;
mod operations;

pub use filters::{arc_orders, coverage_claims, error_bounds, vector_signs};
pub use operations::{Operation, run_operations};

pub use crate::stats::Branch;

use crate::costs::Weights;
use crate::geometry::Xy;
use crate::options::Reduction;
use crate::{Instance, Number, Options, Solution};

/// Makes leaves tiny and lowers every threshold on size, so that a few items reach each branch.
pub fn scaled_down(mut options: Options) -> Options {
    options.overrides.has_low_thresholds = true;
    options.leaf_size(2)
}

/// Makes the fast engine hand over after this much work, in place of its own budget.
pub fn with_budget(mut options: Options, budget: u64) -> Options {
    options.overrides.budget = Some(budget);
    options
}

/// Makes `pushdown` give up its cutting after this much work, in place of its own budget.
pub fn with_cutting_budget(mut options: Options, budget: u64) -> Options {
    options.overrides.cutting_budget = Some(budget);
    options
}

/// Makes `pushdown` keep groups of this size sorted from the start, with one member in a block.
pub fn with_sorted_groups(mut options: Options, size: usize) -> Options {
    options.overrides.group_size = Some(size.max(1));
    options
}

/// Sends a general cover through the paper's reduction.
pub fn with_splits(mut options: Options) -> Options {
    options.overrides.reduction = Reduction::Splits;
    options
}

/// Sends a general cover through the tuned pair algorithm.
pub fn with_pairs(mut options: Options) -> Options {
    options.overrides.reduction = Reduction::Pairs;
    options
}

/// Makes (`x`, `y`) the viewpoint of a general cover, however many halfplanes hold it.
pub fn with_viewpoint(mut options: Options, x: Number, y: Number) -> Options {
    options.overrides.reduction = Reduction::SeenFrom(Xy { x, y });
    options
}

/// Returns the branch that found the optimum, for halfplanes that face every way.
pub fn branch(solution: &Solution) -> Option<Branch> {
    solution.stats().branch
}

/// Returns how many swaps the sorted groups of `pushdown` made.
pub fn swaps(solution: &Solution) -> u64 {
    solution.stats().swaps
}

/// Returns whether the weights are too long for machine integers.
pub fn has_long_weights(instance: &Instance) -> bool {
    let weights = (0..instance.candidate_count()).map(|candidate| instance.weight(candidate));
    matches!(Weights::new(weights), Weights::Long(_))
}
