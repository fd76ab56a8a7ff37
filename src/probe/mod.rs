//! Windows onto the internals, for this project's own fuzz targets and pictures. Not a stable
//! interface.

mod filters;
mod operations;
mod outline;

pub use filters::{arc_orders, coverage_claims, error_bounds, vector_signs};
pub use operations::{Operation, run_operations};
pub use outline::{CellOutline, CuttingOutline, cutting_outline};

pub use crate::stats::Route;

use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::{Cutting, Lists};
use crate::error::{Cause, Error, Result};
use crate::geometry::Xy;
use crate::options::Reduction;
use crate::paper::algorithm2;
use crate::reduce::classify;
use crate::sweep::Charted;
use crate::{Engine, Instance, Number, Options, Solution, Stats};
use crate::{engines, pushdown};

fn charted(instance: &Instance) -> Result<Charted<'_>> {
    match classify(instance)? {
        (_, Some(chart)) if instance.demand_count() > 0 && instance.candidate_count() > 0 => {
            Ok(Charted::new(instance, chart))
        }
        (_, Some(_)) => Err(Error::new(
            Cause::NotOneSweep,
            "an instance with no points or no regions has no cutting",
        )),
        (_, None) => Err(Error::new(
            Cause::NotOneSweep,
            "halfplanes that face every way take many sweeps, so there is no single cutting",
        )),
    }
}

/// That of `pushdown`, or else of `cutting`.
fn cutting_for(arcs: &Arcs, options: &Options, lists: Lists) -> Cutting {
    let depth = match options.engine {
        Engine::Pushdown => pushdown::depth(&arcs.sweep, options),
        _ => algorithm2::depth(&arcs.sweep, options),
    };
    Cutting::new(arcs, depth, options.seed, lists)
}

/// Algorithm 1's finite δ values when it takes the demands in `order`, a permutation. They are the
/// optima of the prefixes only if a valid sweep has that order.
pub fn deltas_in_order(instance: &Instance, order: &[usize]) -> Result<Vec<Number>> {
    if instance.demand_count() == 0 || instance.candidate_count() == 0 {
        return Ok(Vec::new());
    }
    let mut charted = charted(instance)?;
    charted.demands.sort_unstable_by_key(|site| site.id);
    charted.demands = order
        .iter()
        .map(|&demand| charted.demands[demand])
        .collect();
    let options = Options::default().trace(true);
    let deltas = engines::run(&charted.sweep(), &options, &mut Stats::default())?;
    Ok(deltas.values())
}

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
