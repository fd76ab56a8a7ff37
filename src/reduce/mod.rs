//! Reduces each of the eight problems to sweeps.
//!
//! `classify` finds the geometric case. Three of the four take one sweep. General halfplanes take
//! many, of which `search` keeps the best. A hitting set comes from `anchors`. A cover has four
//! routes:
//!
//! - one sweep, if a slight `tilt` makes the halfplanes face one way;
//! - `viewpoint`, which finds a `shallow` point and turns the cover into hitting sets by `polarity`;
//! - the paper's `splits` (section 1);
//! - `by_pairs`, which takes no sweep.
//!
//! Where many sweeps are left, a lower `bound` prunes them. `uncovered` explains an infeasible
//! instance.

mod anchors;
mod ascent;
mod bound;
mod by_pairs;
mod classify;
mod envelope;
mod incidences;
mod polarity;
mod search;
mod shallow;
mod splits;
mod tilt;
mod uncovered;
mod view;
mod viewpoint;

use by_pairs::by_pairs;
pub(crate) use classify::{Layout, classify, only_sweep};
use search::{Search, Selection, Stepwise};
use shallow::shallow_point;
use splits::{Halves, Splits};
pub(crate) use uncovered::uncovered;
use viewpoint::Viewpoint;

use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::options::Reduction;
use crate::sweep::{Assignment, OwnedSweep};
use crate::{Engine, Instance, Number, Options, Problem, Route, Stats, Trace, engines};

/// The result of a reduction, before `solve` checks it.
pub(crate) enum Unchecked {
    Optimum(Number, Assignment),
    Uncovered(Unreached),
}

/// These are the demands that nothing reaches, ascending. For equal disks, each comes with the
/// first of its nearest candidates.
pub(crate) type Unreached = Vec<(usize, Option<usize>)>;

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
        None => Unchecked::Uncovered(uncovered(&sweep, stats)),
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
    if instance.problem == Problem::Cover
        && let Reduction::Automatic = options.overrides.reduction
        && let Some((weight, assignment)) = tilt::solve(instance, options, stats)?
    {
        stats.route = Some(Route::Tilt);
        return Ok(Unchecked::Optimum(weight, assignment));
    }
    stats.route = Some(Route::Envelope);
    let selection = match instance.problem {
        Problem::Cover => {
            let halves = Halves::new(instance, stats);
            let uncovered = halves.uncovered();
            if !uncovered.is_empty() {
                return Ok(Unchecked::Uncovered(uncovered));
            }
            cover(instance, &halves, options, stats)?
        }
        Problem::Hit => {
            let circle = anchors::in_cyclic_order(instance);
            let uncovered = uncovered(&circle.sweep(), stats);
            if !uncovered.is_empty() {
                return Ok(Unchecked::Uncovered(uncovered));
            }
            stats.route = Some(Route::Anchors);
            anchors::hit(&circle.sweep(), options, stats)?
        }
    };
    let selection =
        selection.ok_or_else(|| Error::internal("no sweep solved a feasible instance"))?;
    stats.branch = Some(selection.branch);
    Ok(Unchecked::Optimum(selection.weight, selection.assignment))
}

/// Lists the demands that nothing reaches, for halfplanes that face every way.
pub(crate) fn uncovered_by_halfplanes(instance: &Instance, stats: &mut Stats) -> Unreached {
    match instance.problem {
        Problem::Cover => Halves::new(instance, stats).uncovered(),
        Problem::Hit => uncovered(&anchors::in_cyclic_order(instance).sweep(), stats),
    }
}

/// Lists the routes that may solve a cover, the preferred first.
fn routes<'a>(
    instance: &'a Instance,
    halves: &'a Halves,
    options: &Options,
    stats: &mut Stats,
) -> Vec<(Route, Box<dyn Stepwise + 'a>)> {
    let seen_from = |o| -> (Route, Box<dyn Stepwise>) {
        let viewpoint = Viewpoint::new(instance, o, halves.least_difference());
        (Route::Viewpoint, Box::new(viewpoint))
    };
    let splits =
        || -> (Route, Box<dyn Stepwise>) { (Route::Splits, Box::new(Splits::new(halves))) };
    let pairs = || (Route::Pairs, by_pairs(halves, options));
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    match &options.overrides.reduction {
        Reduction::Splits => vec![splits()],
        Reduction::Pairs => vec![pairs()],
        Reduction::SeenFrom(o) => vec![seen_from(o.clone())],
        // The splits take about n² sweeps, and even to find a viewpoint takes as long as log m.
        Reduction::Automatic if n.saturating_mul(n) <= m.ilog2() as usize => vec![splits()],
        Reduction::Automatic => {
            let start = middle(&instance.points.vectors);
            let o = shallow_point(&instance.regions, start, &mut stats.work);
            let mut routes = vec![seen_from(o), splits()];
            // The pairs take no sweep, and whoever names another engine wants its sweeps.
            if options.engine == Engine::Fast {
                routes.push(pairs());
            }
            routes
        }
    }
}

/// Solves a feasible cover. Each step goes to the route whose whole work is likely the least. So
/// none spends much more than another can: O(n²) sweeps for the splits, and O(nm²) for the pairs.
fn cover(
    instance: &Instance,
    halves: &Halves,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<Selection>> {
    let mut routes = routes(instance, halves, options, stats);
    let mut search = Search::new(instance, options, stats);
    let mut share_left = 1.0;
    loop {
        let before = search.spent();
        routes.sort_by_key(|(_, reduction)| reduction.effort().key());
        let rivals = routes[1..].iter().map(|(_, rival)| rival.effort().total());
        let rival = rivals.min().unwrap_or(u64::MAX);
        let (route, reduction) = &mut routes[0];
        if reduction.step(&mut search, rival)? {
            search.stats.route = Some(*route);
            return Ok(search.best);
        }
        // The estimate changes, so the step takes its share of what the bar has left.
        let (step, left) = (search.spent() - before, reduction.effort().left);
        if left > 0 {
            share_left *= left as f64 / (step as f64 + left as f64);
        }
        options.report_progress(1_000 - (1_000.0 * share_left) as usize, 1_000);
    }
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
