//! Passes a sweep to the chosen engine. Each computes δ_1 … δ_n, and all agree on every value.

use std::ops::Range;

use rug::Rational;

use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::{ConflictLists, Cutting};
use crate::error::{Error, Result};
use crate::fast::{self, Trees};
use crate::paper::algorithm2;
use crate::paper::record::Recorder;
use crate::pushdown;
use crate::reference::{Meter, SetSystem, intervals};
use crate::sweep::{Deltas, Sweep};
use crate::{Engine, Options, Stats};

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    stats.sweeps += 1;
    if sweep.demands.is_empty() || sweep.candidates.is_empty() {
        return Ok(Deltas::default());
    }
    Ok(match options.engine {
        Engine::Direct => return Err(Error::internal("the reference takes whole instances")),
        Engine::Interval => by_intervals(sweep, options, stats),
        Engine::Cutting => algorithm2::run(sweep, options, stats, Recorder(None))?,
        Engine::Pushdown => pushdown::run(sweep, options, stats)?,
        Engine::Fast => fast::run(sweep, options, stats)?,
    })
}

/// Runs `interval` on one of the sweeps of general halfplanes.
fn by_intervals(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Deltas {
    let positions: Vec<usize> = (0..sweep.demands.len()).collect();
    let weight = |candidate| sweep.weight(candidate).to_rational();
    let weights: Vec<Rational> = sweep.candidates.iter().map(weight).collect();
    let system = SetSystem {
        demands: &positions,
        weights: &weights,
        is_covered_by: &|i, s| sweep.covers(&sweep.demands[i], &sweep.candidates[s]),
    };
    let report = |done, total| options.report_progress(done, total);
    let mut meter = Meter::new(&report);
    let mut deltas = Deltas::default();
    for (delta, s) in intervals::run(&system, &mut meter) {
        deltas.push(delta.into(), sweep.candidates[s]);
    }
    stats.work.count(meter.operations);
    deltas
}

/// Runs one of many sweeps that share their trees, over a `range` of the demand tree.
pub(crate) fn run_on_trees(
    trees: Trees,
    range: Range<usize>,
    options: &Options,
    stats: &mut Stats,
) -> Result<Deltas> {
    let (kd_tree, demand_tree) = trees;
    let sweep = Sweep {
        demands: &demand_tree.sweep.demands[range.clone()],
        candidates: &kd_tree.sites,
        ..demand_tree.sweep
    };
    // Setting up a sweep touches each item, and among many that counts.
    stats
        .work
        .count((sweep.demands.len() + sweep.candidates.len()) / 2);
    if options.engine != Engine::Fast {
        return run(&sweep, options, stats);
    }
    stats.sweeps += 1;
    fast::run_on_trees(&sweep, trees, range, options, stats)
}

/// Builds the cutting that `pushdown` would, if that is the engine, and otherwise the paper's.
pub(crate) fn cutting_for(arcs: &Arcs, options: &Options, lists: ConflictLists) -> Cutting {
    let depth = match options.engine {
        Engine::Pushdown => pushdown::depth(&arcs.sweep, options),
        _ => algorithm2::depth(&arcs.sweep, options),
    };
    Cutting::new(arcs, depth, options, lists)
}
