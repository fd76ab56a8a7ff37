//! Polarity about a point o, which turns a cover by halfplanes that miss o into a hitting set.
//!
//! Such a halfplane is a·(x − o) ≤ c with c < 0, and becomes the point u = a / c. A point x becomes
//! the halfplane u·(x − o) ≥ 1. Dividing by c shows that this keeps every incidence.

use super::uncovered::uncovered;
use super::{Layout, anchors, classify};
use crate::error::Result;
use crate::geometry::Xy;
use crate::sweep::{Assignment, OwnedSweep};
use crate::{Instance, Number, Options, Point, Problem, Region, Stats, engines, parallel};

/// The work of making and sorting one item of the polar instance, which takes exact divisions.
const WORK_PER_ITEM: usize = 32;

/// Finds the lightest cover of some `points` by some `halfplanes` that miss `o`, if there is one.
pub(super) fn cover(
    instance: &Instance,
    o: &Xy,
    points: &[usize],
    halfplanes: &[usize],
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<(Number, Assignment)>> {
    if points.is_empty() {
        return Ok(Some((Number::ZERO, Assignment::new())));
    }
    if points
        .iter()
        .any(|&point| instance.points.vectors[point] == *o)
    {
        return Ok(None);
    }
    stats
        .work
        .count(WORK_PER_ITEM * (points.len() + halfplanes.len()));
    let poles = parallel::map(halfplanes.len(), halfplanes.to_vec(), |halfplane| {
        let a = &instance.regions.vectors[halfplane];
        let c = instance.regions.bounds.get(halfplane) - &a.dot(o);
        Point::new(&a.x / &c, &a.y / &c).weighing(instance.weight(halfplane).clone())
    });
    let polars = points.iter().map(|&point| {
        let normal = o.minus(&instance.points.vectors[point]);
        Region::halfplane(normal.x, normal.y, -1)
    });
    let polar = Instance::new(Problem::Hit, poles, polars)?;

    let Some((weight, mut assignment)) = hit(&polar, options, stats)? else {
        return Ok(None);
    };
    for (demand, candidate) in &mut assignment {
        *demand = points[*demand as usize] as u32;
        *candidate = halfplanes[*candidate as usize] as u32;
    }
    Ok(Some((weight, assignment)))
}

/// Solves the polar instance. One sweep suffices if the points lie within a half-turn as seen from
/// o.
fn hit(
    polar: &Instance,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<(Number, Assignment)>> {
    if let Ok(Layout::OneSweep(_, transform)) = classify(polar, false) {
        let owned = OwnedSweep::new(polar, transform);
        let sweep = owned.sweep();
        let deltas = engines::run(&sweep, &options.silent(), stats)?;
        let optimum = deltas.optimum(&sweep);
        return Ok(optimum.map(|weight| (weight, deltas.backtrack(&sweep))));
    }
    let circle = anchors::in_cyclic_order(polar);
    if !uncovered(&circle.sweep(), stats).is_empty() {
        return Ok(None);
    }
    let selection = anchors::hit(&circle.sweep(), options, stats)?;
    Ok(selection.map(|selection| (selection.weight, selection.assignment)))
}
