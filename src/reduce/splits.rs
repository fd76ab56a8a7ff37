//! Covering by any halfplanes (section 1): some line splits the points so that, in an optimal
//! cover, lower halfplanes take one part and upper halfplanes the other.
//!
//! A line turns once around each point, its *pivot*, and the other points change sides one at a
//! time. Over a range of such changes, the points that stay put give a lower bound for every split
//! in the range.

use crate::error::Result;
use crate::geometry::{Xy, compare_angles, oblique_direction};
use crate::sweep::{Assignment, Chart, Charted, Incidence, Site, Sweep};
use crate::{Instance, Number, Options, Stats, engines};

/// The part of a point: 0 for the lower halfplanes, 1 for the upper, or `None` for a point left
/// out.
type Part = Option<usize>;

struct Search<'a> {
    /// The lower halfplanes, and the upper ones seen upside down.
    halves: [Charted<'a>; 2],
    options: Options,
    stats: &'a mut Stats,
    best: Option<(Number, Assignment)>,
}

pub(super) fn cover<'a>(
    instance: &'a Instance,
    incidence: &'a Incidence,
    options: &Options,
    stats: &'a mut Stats,
) -> Result<Option<(Number, Assignment)>> {
    let up = oblique_direction(&instance.regions.vectors);
    let halves = [up.clone(), up.reversed()].map(|up| {
        let mut half = Charted::new(instance, Chart::halfplanes(up), Some(incidence));
        half.candidates.retain(|halfplane| !halfplane.flipped);
        half
    });
    // A point that only one kind of halfplane covers has no choice, and no line needs to place it.
    let points = &instance.points.vectors;
    let reaches = |half: &Charted, point: usize| {
        half.candidates
            .iter()
            .any(|site| incidence.covers(point as u32, site.id))
    };
    let forced: Vec<Part> = (0..points.len())
        .map(|point| {
            halves
                .iter()
                .position(|half| !reaches(half, point))
                .map(|unable| 1 - unable)
        })
        .collect();
    let free: Vec<usize> = (0..points.len())
        .filter(|&point| forced[point].is_none())
        .collect();

    let mut search = Search {
        halves,
        options: options.silent(),
        stats,
        best: None,
    };
    // Each turning line keeps its pivot in the lower part, so none of them leaves that part empty.
    search.explore(forced.iter().map(|part| part.or(Some(1))).collect(), &[])?;
    for (done, &pivot) in free.iter().enumerate() {
        options.report_progress(done, free.len());
        let mut parts = forced.clone();
        let mut changes: Vec<(Xy, usize)> = Vec::new();
        for &point in &free {
            let offset = points[point].minus(&points[pivot]);
            parts[point] = Some(usize::from(offset.is_forward()));
            if points[point] != points[pivot] {
                changes.extend([(offset.reversed(), point), (offset, point)]);
            }
        }
        changes.sort_by(|(first, _), (second, _)| compare_angles(first, second));
        search.explore(
            parts,
            &changes
                .into_iter()
                .map(|(_, point)| point)
                .collect::<Vec<_>>(),
        )?;
    }
    Ok(search.best)
}

impl Search<'_> {
    /// Tries `parts`, and the split after each of the `changes` in turn.
    fn explore(&mut self, mut parts: Vec<Part>, changes: &[usize]) -> Result<()> {
        let mut steady = parts.clone();
        changes.iter().for_each(|&point| steady[point] = None);
        let Some(cover) = self.improvement(&steady)? else {
            return Ok(());
        };
        if changes.is_empty() {
            self.best = Some(cover);
            return Ok(());
        }
        let middle = changes.len() / 2;
        self.explore(parts.clone(), &changes[..middle])?;
        for &point in &changes[..=middle] {
            parts[point] = parts[point].map(|part| 1 - part);
        }
        self.explore(parts, &changes[middle + 1..])
    }

    /// The cheapest cover of the two parts, if it beats the best so far.
    fn improvement(&mut self, parts: &[Part]) -> Result<Option<(Number, Assignment)>> {
        let (mut total, mut assignment) = (Number::ZERO, Assignment::new());
        for (index, half) in self.halves.iter().enumerate() {
            let in_part = |point: &&Site| parts[point.id as usize] == Some(index);
            let demands: Vec<Site> = half.demands.iter().filter(in_part).copied().collect();
            let sweep = Sweep {
                demands: &demands,
                ..half.sweep()
            };
            let deltas = engines::run(&sweep, &self.options, self.stats)?;
            let Some(weight) = deltas.optimum(&sweep) else {
                return Ok(None);
            };
            total = total + weight;
            if self.best.as_ref().is_some_and(|(best, _)| total >= *best) {
                return Ok(None);
            }
            assignment.extend(deltas.backtrack(&sweep));
        }
        Ok(Some((total, assignment)))
    }
}
