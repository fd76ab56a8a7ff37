//! Hitting any halfplanes, with one sweep for each point of one of them.
//!
//! Some point of that halfplane, the *anchor*, is selected. The halfplanes that it misses can be
//! swept by the angle of their normals, starting from that of the anchored halfplane.

use crate::error::Result;
use crate::geometry::oblique_direction;
use crate::sweep::{Assignment, Chart, Charted, Incidence, Site, Sweep};
use crate::{Instance, Number, Options, Stats, engines};

pub(super) fn hit(
    instance: &Instance,
    incidence: &Incidence,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<(Number, Assignment)>> {
    let chart = Chart::halfplanes(oblique_direction(&instance.regions.vectors));
    let Charted {
        frame,
        mut demands,
        mut candidates,
    } = Charted::new(instance, chart, Some(incidence));
    // By slope within each of the two half-turns, which is by angle.
    demands.sort_by_key(|halfplane| halfplane.flipped);
    let sparsest =
        (0..demands.len()).min_by_key(|&position| incidence.degree(demands[position].id as usize));
    demands.rotate_left(sparsest.unwrap_or(0));

    candidates.sort_by_key(|point| frame.weight(point));
    let anchors: Vec<Site> = candidates
        .iter()
        .filter(|point| frame.covers(&demands[0], point))
        .copied()
        .collect();
    let silent = options.silent();
    let mut best: Option<(Number, Assignment)> = None;
    for (done, anchor) in anchors.iter().enumerate() {
        options.report_progress(done, anchors.len());
        let anchor_weight = frame.weight(anchor);
        let improves = |rest: &Number| {
            best.as_ref()
                .is_none_or(|(weight, _)| anchor_weight + rest < *weight)
        };
        if !improves(&Number::ZERO) {
            break;
        }
        let (hit, missed): (Vec<Site>, Vec<Site>) = demands
            .iter()
            .partition(|halfplane| frame.covers(halfplane, anchor));
        let affordable = candidates.partition_point(|point| improves(frame.weight(point)));
        let sweep = Sweep {
            frame: &frame,
            demands: &missed,
            candidates: &candidates[..affordable],
        };
        let deltas = engines::run(&sweep, &silent, stats)?;
        if let Some(rest) = deltas.optimum(&sweep).filter(improves) {
            let mut assignment = deltas.backtrack(&sweep);
            assignment.extend(hit.iter().map(|halfplane| (halfplane.id, anchor.id)));
            best = Some((anchor_weight + &rest, assignment));
        }
    }
    Ok(best)
}
