//! Reduces each of the eight problems to sweeps.
//!
//! `classify` finds the geometric case. Three of the four take one sweep. General halfplanes take
//! many, of which `search` keeps the best. A hitting set comes from `anchors`. A cover comes from
//! `viewpoint`, which finds a `shallow` point and turns the cover into hitting sets by `polarity`,
//! or else from the paper's `splits` (section 1). `uncovered` explains an infeasible instance.

mod anchors;
mod classify;
mod polarity;
mod search;
mod shallow;
mod splits;
mod uncovered;
mod viewpoint;

pub(crate) use classify::{classify, only_sweep};
use search::{Search, Selection};
use shallow::shallow_point;
use uncovered::uncovered;

use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::options::Reduction;
use crate::sweep::{Assignment, OwnedSweep};
use crate::{Instance, Number, Options, Problem, Stats, Trace, engines};

/// The result of a reduction, before `solve` checks it.
pub(crate) enum Unchecked {
    Optimum(Number, Assignment),
    /// Each demand that nothing reaches, with its nearest candidate where that has a meaning.
    Uncovered(Vec<(usize, Option<usize>)>),
}

/// Solves an instance that takes one sweep.
pub(crate) fn one_sweep(
    owned: &OwnedSweep,
    options: &Options,
    stats: &mut Stats,
) -> Result<(Unchecked, Option<Trace>)> {
    let sweep = owned.sweep();
    let deltas = engines::run(&sweep, options, stats)?;
    let unchecked = match deltas.optimum(&sweep) {
        Some(weight) => Unchecked::Optimum(weight, deltas.backtrack(&sweep)),
        None => Unchecked::Uncovered(uncovered(&sweep, options)),
    };
    let along = &owned.transform.along;
    let trace = options.trace.then(|| Trace {
        direction: [along.x.clone(), along.y.clone()],
        order: sweep.demands.iter().map(|site| site.id as usize).collect(),
        deltas: deltas.values(),
    });
    Ok((unchecked, trace))
}

/// Solves an instance of halfplanes that face every way.
pub(crate) fn many_sweeps(
    instance: &Instance,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    let selection = match instance.problem {
        Problem::Cover => {
            let halves = splits::Halves::new(instance, options);
            let uncovered = halves.uncovered();
            if !uncovered.is_empty() {
                return Ok(Unchecked::Uncovered(uncovered));
            }
            cover(instance, &halves, options, stats)?
        }
        Problem::Hit => {
            let circle = anchors::in_cyclic_order(instance);
            let uncovered = uncovered(&circle.sweep(), options);
            if !uncovered.is_empty() {
                return Ok(Unchecked::Uncovered(uncovered));
            }
            anchors::hit(&circle.sweep(), options, stats)?
        }
    };
    let selection =
        selection.ok_or_else(|| Error::internal("no sweep solved a feasible instance"))?;
    stats.route = Some(selection.route);
    Ok(Unchecked::Optimum(selection.weight, selection.assignment))
}

/// Picks the reduction of a feasible cover, so that it takes O(n²) sweeps at worst.
fn cover(
    instance: &Instance,
    halves: &splits::Halves,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<Selection>> {
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let mut search = Search::new(instance, options, stats);
    let is_finished = match &options.reduction {
        Reduction::Splits => false,
        Reduction::SeenFrom(o) => viewpoint::cover(instance, o, usize::MAX, &mut search)?,
        // The splits take about n² sweeps, and even to find a viewpoint takes as long as log m.
        Reduction::Automatic if n.saturating_mul(n) <= m.ilog2() as usize => false,
        Reduction::Automatic => {
            let o = shallow_point(&instance.regions, middle(&instance.points.vectors));
            // Past n halfplanes that hold the viewpoint o, this gives up and the splits take over.
            viewpoint::cover(instance, &o, n, &mut search)?
        }
    };
    if !is_finished {
        splits::cover(halves, &mut search)?;
    }
    Ok(search.best)
}

/// Returns the middle of the box around the points. It is a good start for a viewpoint, which
/// should lie in few halfplanes: those that hold few of the points seldom reach it.
fn middle(points: &[Xy]) -> Xy {
    let mean_of_ends = |coordinate: fn(&Xy) -> &Number| {
        let values = || points.iter().map(coordinate);
        match values().min().zip(values().max()) {
            Some((least, most)) => (least + most) / 2.into(),
            None => Number::ZERO,
        }
    };
    Xy::new(mean_of_ends(|p| &p.x), mean_of_ends(|p| &p.y))
}
