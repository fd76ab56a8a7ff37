//! Reduces each variant to sweeps (section 1).

mod anchors;
mod classify;
mod splits;

pub(crate) use classify::classify;

use crate::error::{Error, Result};
use crate::sweep::{Assignment, Charted, Incidence, unreached};
use crate::{Instance, Number, Options, Problem, Stats, Trace, engines};

/// What a reduction finds, before it is checked.
pub(crate) enum Finding {
    Optimum(Number, Assignment),
    /// Each demand that nothing reaches, with its nearest candidate where that has a meaning.
    Unreached(Vec<(usize, Option<usize>)>),
}

pub(crate) fn one_sweep(
    charted: &Charted,
    options: &Options,
    stats: &mut Stats,
) -> Result<(Finding, Option<Trace>)> {
    let sweep = charted.sweep();
    let deltas = engines::run(&sweep, options, stats)?;
    let finding = match deltas.optimum(&sweep) {
        Some(weight) => Finding::Optimum(weight, deltas.backtrack(&sweep)),
        None => Finding::Unreached(unreached(&sweep, options.leaf_size)),
    };
    let along = &charted.frame.chart.along;
    let trace = options.trace.then(|| Trace {
        direction: [along.x.clone(), along.y.clone()],
        order: sweep.demands.iter().map(|site| site.id as usize).collect(),
        deltas: deltas.values(),
    });
    Ok((finding, trace))
}

/// Halfplanes that face every way.
pub(crate) fn many_sweeps(
    instance: &Instance,
    options: &Options,
    stats: &mut Stats,
) -> Result<Finding> {
    let incidence = Incidence::new(instance)?;
    let unreached = (0..instance.demand_count()).filter(|&demand| incidence.degree(demand) == 0);
    let unreached: Vec<_> = unreached.map(|demand| (demand, None)).collect();
    if !unreached.is_empty() {
        return Ok(Finding::Unreached(unreached));
    }
    let best = match instance.problem {
        Problem::Cover => splits::cover(instance, &incidence, options, stats)?,
        Problem::Hit => anchors::hit(instance, &incidence, options, stats)?,
    };
    let (weight, assignment) =
        best.ok_or_else(|| Error::internal("no sweep solved a feasible instance"))?;
    Ok(Finding::Optimum(weight, assignment))
}
