//! The paper's reduction of a cover by any halfplanes (section 1): some line splits the points so
//! that, in an optimal cover, lower halfplanes take one part and upper halfplanes the other.
//!
//! A line turns once around each point, its *pivot*, and the other points change sides one at a
//! time. Over a range of such changes, the points that stay put give a lower bound for every split
//! in the range.

use super::search::{Limit, Search, Selection, batches};
use super::uncovered::uncovered;
use crate::error::Result;
use crate::fast::{DemandTree, KdTree, needed_candidates};
use crate::geometry::{Xy, compare_angles, oblique_direction};
use crate::stats::Route;
use crate::sweep::{Assignment, OwnedSweep, Site, Sweep, Transform};
use crate::{Instance, Number, Options, Stats, engines};

const LOWER: usize = 0;
const UPPER: usize = 1;

/// The part of a point: `LOWER`, `UPPER`, or `None` for a point that is left out.
type Part = Option<usize>;

/// The lower halfplanes, and the upper ones seen upside down, each with all points.
pub(super) struct Halves<'a> {
    sweeps: [OwnedSweep<'a>; 2],
    /// For each half, whether it has no halfplane that covers a point.
    misses: [Vec<bool>; 2],
}

impl<'a> Halves<'a> {
    pub fn new(instance: &'a Instance, options: &Options) -> Self {
        let up = oblique_direction(&instance.regions.vectors);
        let sweeps = [up.clone(), up.reversed()].map(|up| {
            let mut half = OwnedSweep::new(instance, Transform::halfplanes(up));
            half.candidates.retain(|halfplane| !halfplane.flipped);
            half
        });
        let misses = sweeps.each_ref().map(|half| {
            let mut misses = vec![false; instance.demand_count()];
            for (point, _) in uncovered(&half.sweep(), options) {
                misses[point] = true;
            }
            misses
        });
        Self { sweeps, misses }
    }

    /// Lists the points that lie in no halfplane at all.
    pub fn uncovered(&self) -> Vec<(usize, Option<usize>)> {
        let [lower, upper] = &self.misses;
        let points = (0..lower.len()).filter(|&point| lower[point] && upper[point]);
        points.map(|point| (point, None)).collect()
    }

    /// Returns the part of a point that only one half covers. No line needs to place such a point.
    fn forced_part(&self, point: usize) -> Part {
        if self.misses[LOWER][point] {
            Some(UPPER)
        } else if self.misses[UPPER][point] {
            Some(LOWER)
        } else {
            None
        }
    }
}

/// Offers an optimal cover to `search`, unless that has one already.
pub(super) fn cover(halves: &Halves, search: &mut Search) -> Result<()> {
    let options = search.options;
    let points = &halves.sweeps[LOWER].instance.points.vectors;
    let forced: Vec<Part> = (0..points.len())
        .map(|point| halves.forced_part(point))
        .collect();
    let free: Vec<usize> = (0..points.len())
        .filter(|&point| forced[point].is_none())
        .collect();
    // The halfplanes face every way, so neither half is empty.
    let trees = halves.sweeps.each_ref().map(|half| {
        let candidates = needed_candidates(&half.sweep(), options);
        KdTree::new(&half.sweep(), candidates, options)
    });
    let explore = |parts, changes: &[usize], limit: &Limit, stats: &mut Stats| {
        let mut explorer = Explorer {
            halves,
            trees: &trees,
            options: options.silent(),
            stats,
            limit: limit.clone(),
            best: None,
        };
        explorer.explore(parts, changes).map(|()| explorer.best)
    };

    // Each turning line keeps its pivot in the lower part, so none of them leaves that part empty.
    let all_upper = forced.iter().map(|part| part.or(Some(UPPER))).collect();
    let found = explore(all_upper, &[], &search.limit(), search.stats)?;
    search.offer(found);

    let mut done = 0;
    for batch in batches(&free) {
        options.report_progress(done, free.len());
        search.try_each(batch, |pivot, limit, stats| {
            let mut parts = forced.clone();
            let mut changes: Vec<(Xy, usize)> = Vec::new();
            for &point in &free {
                let offset = points[point].minus(&points[pivot]);
                parts[point] = Some(if offset.is_forward() { UPPER } else { LOWER });
                if points[point] != points[pivot] {
                    changes.extend([(offset.reversed(), point), (offset, point)]);
                }
            }
            changes.sort_by(|(first, _), (second, _)| compare_angles(first, second));
            let changes: Vec<usize> = changes.into_iter().map(|(_, point)| point).collect();
            explore(parts, &changes, limit, stats)
        })?;
        done += batch.len();
    }
    Ok(())
}

/// The search around one pivot.
struct Explorer<'a> {
    halves: &'a Halves<'a>,
    trees: &'a [KdTree; 2],
    options: Options,
    stats: &'a mut Stats,
    limit: Limit,
    best: Option<Selection>,
}

impl Explorer<'_> {
    /// Tries `parts`, and the split after each of the `changes` in turn.
    fn explore(&mut self, mut parts: Vec<Part>, changes: &[usize]) -> Result<()> {
        let mut steady = parts.clone();
        for &point in changes {
            steady[point] = None;
        }
        let Some(cover) = self.improvement(&steady)? else {
            return Ok(());
        };
        if changes.is_empty() {
            self.limit = Limit(Some(cover.weight.clone()));
            self.best = Some(cover);
            return Ok(());
        }
        let middle = changes.len() / 2;
        self.explore(parts.clone(), &changes[..middle])?;
        for &point in &changes[..=middle] {
            parts[point] = parts[point].map(|part| if part == LOWER { UPPER } else { LOWER });
        }
        self.explore(parts, &changes[middle + 1..])
    }

    /// Returns the lightest cover of the two parts, if it is within the limit.
    fn improvement(&mut self, parts: &[Part]) -> Result<Option<Selection>> {
        let (mut weight, mut assignment) = (Number::ZERO, Assignment::new());
        for part in [LOWER, UPPER] {
            let half = &self.halves.sweeps[part];
            let in_part = |point: &&Site| parts[point.id as usize] == Some(part);
            let demands: Vec<Site> = half.demands.iter().filter(in_part).copied().collect();
            let sweep = Sweep {
                demands: &demands,
                ..half.sweep()
            };
            let demand_tree = &DemandTree::new(sweep, &self.options);
            let trees = (&self.trees[part], demand_tree);
            let deltas = engines::run_on_trees(trees, 0..demands.len(), &self.options, self.stats)?;
            let Some(optimum) = deltas.optimum(&sweep) else {
                return Ok(None);
            };
            weight = weight + optimum;
            if !self.limit.admits(&weight) {
                return Ok(None);
            }
            assignment.extend(deltas.backtrack(&sweep));
        }
        Ok(Some(Selection {
            weight,
            assignment,
            route: Route::Splits,
        }))
    }
}
