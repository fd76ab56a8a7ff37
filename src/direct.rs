//! Runs the `reference` on an instance, and puts what it finds into the library's types.

use crate::error::{Cause, Error, Result};
use crate::geometry::{Strip, Xy};
use crate::reduce::{Layout, Unchecked, Unreached, classify};
use crate::reference::{self, Algorithm, Cover, Meter, Plane, Vector, algorithm1, intervals};
use crate::sweep::Assignment;
use crate::{Engine, Instance, Options, Problem, Route, Stats, Trace};

/// The most entries in the table of the pair algorithm. That many take gigabytes.
const MOST_ENTRIES: u64 = 25_000_000;

/// Solves an instance by one sweep in the direction `along`, for `direct` or `interval`.
pub(crate) fn one_sweep(
    instance: &Instance,
    along: &Xy,
    options: &Options,
    stats: &mut Stats,
) -> Result<(Unchecked, Option<Trace>)> {
    let algorithm: Algorithm = match options.engine {
        Engine::Interval => intervals::run,
        _ => algorithm1::run,
    };
    let plane = Plane::new(instance);
    let hint = Vector::new(&along.x, &along.y);
    let report = |done, total| options.report_progress(done, total);
    let mut meter = Meter::new(&report);
    let swept = reference::one_sweep(&plane, &hint, algorithm, &mut meter)?;

    let unchecked = unchecked(instance, &plane, swept.cover, &mut meter);
    stats.sweeps = 1;
    stats.work.count(meter.operations);
    let deltas = swept.deltas.into_iter().map(|(delta, _)| delta.into());
    let trace = options.trace.then(|| Trace {
        direction: [along.x.clone(), along.y.clone()],
        order: swept.order,
        deltas: deltas.collect(),
    });
    Ok((unchecked, trace))
}

/// Solves an instance of halfplanes that face every way.
pub(crate) fn general_halfplanes(
    instance: &Instance,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    if instance.problem == Problem::Cover {
        require_room(instance, entries_for_halfplanes(instance))?;
    }
    let plane = Plane::new(instance);
    let report = |done, total| options.report_progress(done, total);
    let mut meter = Meter::new(&report);
    let cover = reference::any_halfplanes(&plane, &mut meter)?;

    let unchecked = unchecked(instance, &plane, cover, &mut meter);
    (stats.route, stats.sweeps) = match instance.problem {
        Problem::Cover => (Some(Route::Pairs), 1),
        Problem::Hit => (Some(Route::Anchors), meter.anchors),
    };
    stats.work.count(meter.operations);
    Ok(unchecked)
}

/// Solves a strip.
pub(crate) fn strip(
    instance: &Instance,
    strip: &Strip,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    require_room(instance, entries_for_strip(instance, strip))?;
    let plane = Plane::new(instance);
    let hint = Vector::new(&strip.up.x, &strip.up.y);
    let report = |done, total| options.report_progress(done, total);
    let mut meter = Meter::new(&report);
    let cover = reference::strip::run(&plane, &hint, &mut meter)?;

    let unchecked = unchecked(instance, &plane, cover, &mut meter);
    stats.route = Some(Route::Pairs);
    stats.sweeps = 1;
    stats.work.count(meter.operations);
    Ok(unchecked)
}

/// Lists the demands that nothing covers, for any instance.
pub(crate) fn unreached(instance: &Instance) -> Unreached {
    uncovered(instance, &Plane::new(instance), &mut Meter::silent())
}

/// Returns the most steps that `direct` can take, or `None` if it does not take the instance even
/// as a strip. A step tests a demand against a candidate, or updates an entry of the pair
/// algorithm.
#[doc(hidden)]
pub fn reference_steps(instance: &Instance) -> Option<u64> {
    let n = instance.demand_count() as u64;
    let m = instance.candidate_count() as u64;
    let entries = match (classify(instance, true).ok()?, instance.problem) {
        (Layout::OneSweep(..), _) => return Some(n * m),
        (Layout::GeneralHalfplanes, Problem::Hit) => return Some(n.saturating_mul(m * m)),
        (Layout::GeneralHalfplanes, Problem::Cover) => entries_for_halfplanes(instance),
        (Layout::Strip(strip), _) => entries_for_strip(instance, &strip),
    };
    (entries <= MOST_ENTRIES).then(|| n * entries)
}

/// Returns the size of the pair algorithm's table for a general cover.
fn entries_for_halfplanes(instance: &Instance) -> u64 {
    table_entries(instance, |normal| normal.y.sign().is_lt())
}

fn entries_for_strip(instance: &Instance, strip: &Strip) -> u64 {
    table_entries(instance, |candidate| strip.is_above(candidate))
}

fn table_entries(instance: &Instance, is_upper: impl Fn(&Xy) -> bool) -> u64 {
    let candidates = &instance.candidates().vectors;
    let upper = candidates.iter().filter(|&it| is_upper(it)).count();
    let lower = candidates.len() - upper;
    (lower as u64 + 1) * (upper as u64 + 1)
}

/// Refuses a table that would not fit in memory.
fn require_room(instance: &Instance, entries: u64) -> Result<()> {
    if entries <= MOST_ENTRIES {
        return Ok(());
    }
    let noun = instance.nouns().1;
    let text = format!(
        "`direct` keeps a cost for each pair of a lower and an upper {noun}. These {} {noun}s make \
         {entries} pairs, and its limit is {MOST_ENTRIES}; the default engine needs no such table",
        instance.candidate_count()
    );
    Err(Error::new(Cause::OverLimit, text))
}

/// Prepares an optimum for the final check, or explains why there is none.
fn unchecked(
    instance: &Instance,
    plane: &Plane,
    cover: Option<Cover>,
    meter: &mut Meter,
) -> Unchecked {
    let Some(cover) = cover else {
        return Unchecked::Uncovered(uncovered(instance, plane, meter));
    };
    // A demand that gets no candidate here makes the final check fail.
    let mut assignment = Assignment::new();
    for demand in 0..instance.demand_count() {
        let covers = |&&candidate: &&usize| instance.covers(demand, candidate);
        if let Some(&candidate) = cover.selected.iter().find(covers) {
            assignment.push((demand as u32, candidate as u32));
        }
    }
    Unchecked::Optimum(cover.weight.into(), assignment)
}

/// Lists the demands that nothing covers, from all pairs. For equal disks, each comes with the
/// first of its nearest candidates.
fn uncovered(instance: &Instance, plane: &Plane, meter: &mut Meter) -> Unreached {
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let has_equal_disks = instance.radius_squared().is_some();
    let mut uncovered = Vec::new();
    for demand in 0..n {
        let best = (0..m).min_by_key(|&candidate| plane.residual(demand, candidate));
        if !best.is_some_and(|candidate| plane.is_covered_by(demand, candidate)) {
            uncovered.push((demand, best.filter(|_| has_equal_disks)));
        }
        meter.count(m);
        meter.report(demand + 1, n);
    }
    uncovered
}
