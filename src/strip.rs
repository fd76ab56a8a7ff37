//! Solves a strip by the tuned pair algorithm. A candidate is tested only against the demands that
//! are within a radius of it, as measured along the strip.

use std::ops::Range;

use crate::arithmetic::{Approx, Scalar};
use crate::costs::{Amount, Weights};
use crate::error::{Cause, Error, Result};
use crate::geometry::{Separator, Strip};
use crate::pairs::{Entrant, MOST_PAIRS, PairSearch, Reach};
use crate::reduce::{self, Unchecked, Unreached};
use crate::sweep::{OwnedSweep, Role, Site, Sweep, Transform, order};
use crate::{Instance, Number, Options, Route, Stats, parallel};

/// Progress is reported once for this many demands.
const REPORT_EVERY: usize = 16;

/// Solves a strip.
pub(crate) fn run(
    instance: &Instance,
    strip: &Strip,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    stats.route = Some(Route::Pairs);
    // The test of distance and its error bound hold on both sides of the line.
    let owned = OwnedSweep::new(instance, from_below(strip));
    let sweep = &owned.sweep();
    let reach = reach_of(sweep, strip, options, stats)?;
    if !reach.covers_all() {
        return Ok(Unchecked::Uncovered(uncovered(instance, strip, stats)));
    }

    stats.sweeps = 1;
    match sweep.weights {
        Weights::Narrow(narrow) => {
            let search = PairSearch::new(reach, &narrow.multiples, &narrow.unit);
            optimum(search, sweep, options, stats)
        }
        Weights::Wide(wide) => {
            let search = PairSearch::new(reach, &wide.multiples, &wide.unit);
            optimum(search, sweep, options, stats)
        }
        Weights::Long(_) => {
            let weight = |site| sweep.weight(site).clone();
            let weights: Vec<Number> = sweep.candidates.iter().map(weight).collect();
            let search = PairSearch::new(reach, &weights, &Number::ONE);
            optimum(search, sweep, options, stats)
        }
    }
}

/// Runs the search to its end.
fn optimum<A: Amount>(
    mut search: PairSearch<A>,
    sweep: &Sweep,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    for position in 0..sweep.demands.len() {
        search.advance();
        if position % REPORT_EVERY == 0 {
            options.report_progress(position, sweep.demands.len());
        }
    }
    stats.work.count(search.work.total());
    match search.optimum(sweep.demands) {
        Some((weight, assignment)) => Ok(Unchecked::Optimum(weight, assignment)),
        None => Err(Error::internal("no pairs cover a feasible strip")),
    }
}

/// Tests each candidate against the demands of its window.
fn reach_of(sweep: &Sweep, strip: &Strip, options: &Options, stats: &mut Stats) -> Result<Reach> {
    let ranking = order::ranking(sweep, Role::Candidate, sweep.candidates);
    let sites: Vec<&Site> = ranking
        .iter()
        .map(|&it| &sweep.candidates[it as usize])
        .collect();
    let windows = windows(sweep, &sites);
    let pairs: u64 = windows.iter().map(|window| window.len() as u64).sum();
    if pairs > MOST_PAIRS {
        return Err(too_many(sweep, pairs));
    }
    stats.work.count(pairs);

    let places = &sweep.instance.candidates().vectors;
    let entrant = |(&site, window): (&Site, Range<usize>)| Entrant {
        site,
        is_above: strip.is_above(&places[site.id as usize]),
        window,
    };
    let entrants = parallel::map(
        sites.len(),
        sites.into_iter().zip(windows).collect(),
        entrant,
    );
    let mut reach = Reach::new(sweep.demands.len());
    reach.add(sweep, &entrants, options);
    Ok(reach)
}

/// Returns the window of each site. The sites are sorted. Where floats are in doubt, a window only
/// gets wider.
fn windows(sweep: &Sweep, sites: &[&Site]) -> Vec<Range<usize>> {
    let radius_squared = match sweep.filter.form.radius_squared() {
        Some(&rounded) => Approx::of_rounded(rounded),
        None => Approx::UNKNOWN,
    };
    let is_positive = |value: Approx| value.sign().is_some_and(|sign| sign.is_gt());
    let are_apart = |left: &Site, right: &Site| {
        let gap = sweep.filter.coordinates(right).x - sweep.filter.coordinates(left).x;
        is_positive(gap) && is_positive(gap.squared() - radius_squared)
    };
    let demands = sweep.demands;
    let mut windows = Vec::with_capacity(sites.len());
    let (mut start, mut end) = (0, 0);
    for site in sites {
        while start < demands.len() && are_apart(&demands[start], site) {
            start += 1;
        }
        while end < demands.len() && !are_apart(site, &demands[end]) {
            end += 1;
        }
        windows.push(start..end);
    }
    windows
}

fn too_many(sweep: &Sweep, pairs: u64) -> Error {
    let (demand, candidate) = sweep.instance.nouns();
    let text = format!(
        "this strip is too crowded to fit in memory: its {} {demand}s and {} {candidate}s make \
         {pairs} pairs that are within a radius along it, and the limit is {MOST_PAIRS}",
        sweep.demands.len(),
        sweep.candidates.len()
    );
    Error::new(Cause::OverLimit, text)
}

/// Returns the transform in which the lower line is ℓ.
fn from_below(strip: &Strip) -> Transform {
    Transform::separated(Separator {
        up: strip.up.clone(),
        offset: strip.low.clone(),
    })
}

/// Returns the transform in which the upper line is ℓ, with the plane upside down.
fn from_above(strip: &Strip) -> Transform {
    Transform::separated(Separator {
        up: strip.up.reversed(),
        offset: -&strip.high,
    })
}

/// Lists the demands that neither family reaches. Each family alone is the paper's problem.
pub(crate) fn uncovered(instance: &Instance, strip: &Strip, stats: &mut Stats) -> Unreached {
    let places = &instance.candidates().vectors;
    let (above, below): (Vec<usize>, Vec<usize>) =
        (0..places.len()).partition(|&candidate| strip.is_above(&places[candidate]));

    let mut left: Unreached = (0..instance.demand_count()).map(|it| (it, None)).collect();
    for (family, transform) in [(above, from_above(strip)), (below, from_below(strip))] {
        let demands: Vec<usize> = left.iter().map(|&(demand, _)| demand).collect();
        let part = instance.part(&demands, &family);
        let mut still_left = Unreached::new();
        for (position, nearest) in
            reduce::uncovered(&OwnedSweep::new(&part, transform).sweep(), stats)
        {
            let (demand, earlier) = left[position];
            let rivals = earlier.into_iter().chain(nearest.map(|it| family[it]));
            let nearest = rivals.min_by_key(|&it| (instance.distance_squared(demand, it), it));
            still_left.push((demand, nearest));
        }
        left = still_left;
    }
    left
}
