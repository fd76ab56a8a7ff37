//! The paper's reduction of a cover by any halfplanes (section 1): some line splits the points so
//! that, in an optimal cover, lower halfplanes take one part and upper halfplanes the other.
//!
//! A line turns once around each point, its *pivot*, and the other points change sides one at a
//! time. Over a range of such changes, the points that stay put give a lower bound for every split
//! in the range.

use super::search::{Effort, Limit, Search, Selection, Stepwise, batch_size};
use super::uncovered::uncovered;
use crate::error::Result;
use crate::fast::{DemandTree, KdTree, check_repeats, needed_candidates};
use crate::geometry::{Xy, compare_angles, oblique_direction};
use crate::stats::Branch;
use crate::sweep::{Assignment, OwnedSweep, Site, Sweep, Transform};
use crate::{Instance, Number, Options, Stats, engines};

/// The work of a pivot for each item, until some have been tried: some tens of sweeps.
const LIKELY_WORK_PER_ITEM: u64 = 64;

const LOWER: usize = 0;
const UPPER: usize = 1;

/// The part of a point: `LOWER`, `UPPER`, or `None` for a point that is left out.
type Part = Option<usize>;

/// The lower halfplanes, and the upper ones seen upside down, each with all points.
pub(super) struct Halves<'a> {
    pub sweeps: [OwnedSweep<'a>; 2],
    /// For each half, whether it has no halfplane that covers a point.
    misses: [Vec<bool>; 2],
}

impl<'a> Halves<'a> {
    pub fn new(instance: &'a Instance, stats: &mut Stats) -> Self {
        let up = oblique_direction(&instance.regions.vectors);
        let sweeps = [up.clone(), up.reversed()].map(|up| {
            let mut half = OwnedSweep::new(instance, Transform::halfplanes(up));
            half.candidates.retain(|halfplane| !halfplane.flipped);
            half
        });
        let misses = sweeps.each_ref().map(|half| {
            let mut misses = vec![false; instance.demand_count()];
            for (point, _) in uncovered(&half.sweep(), stats) {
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

    /// Returns a number by which any two sums of weights differ at least, if they differ.
    pub fn least_difference(&self) -> Number {
        self.sweeps[LOWER].sweep().weights.least_difference()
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

/// The search through all pivots.
pub(super) struct Splits<'a> {
    halves: &'a Halves<'a>,
    /// The part of each point that has no choice.
    forced: Vec<Part>,
    /// The other points, each of which is a pivot in turn.
    free: Vec<usize>,
    /// The trees over the two halves, from the first step on.
    trees: Option<[KdTree; 2]>,
    done: usize,
    spent: u64,
}

impl<'a> Splits<'a> {
    pub fn new(halves: &'a Halves<'a>) -> Self {
        let points = 0..halves.misses[LOWER].len();
        let forced: Vec<Part> = points
            .clone()
            .map(|point| halves.forced_part(point))
            .collect();
        Self {
            halves,
            free: points.filter(|&point| forced[point].is_none()).collect(),
            forced,
            trees: None,
            done: 0,
            spent: 0,
        }
    }

    /// Returns the parts as a line through the pivot starts to turn, and the points in the order in
    /// which they then change sides.
    fn turning_around(&self, pivot: usize) -> (Vec<Part>, Vec<usize>) {
        let points = &self.halves.sweeps[LOWER].instance.points.vectors;
        let mut parts = self.forced.clone();
        let mut changes: Vec<(Xy, usize)> = Vec::new();
        for &point in &self.free {
            let offset = points[point].minus(&points[pivot]);
            parts[point] = Some(if offset.is_forward() { UPPER } else { LOWER });
            if points[point] != points[pivot] {
                changes.extend([(offset.reversed(), point), (offset, point)]);
            }
        }
        changes.sort_by(|(first, _), (second, _)| compare_angles(first, second));
        (parts, changes.into_iter().map(|(_, point)| point).collect())
    }
}

impl Stepwise for Splits<'_> {
    /// Tries the next batch of pivots.
    fn step(&mut self, search: &mut Search, _rival: u64) -> Result<bool> {
        let (halves, options, before) = (self.halves, search.options, search.spent());
        // The halfplanes face every way, so neither half is empty.
        let mut tree_of = |half: usize| -> Result<KdTree> {
            let sweep = halves.sweeps[half].sweep();
            let candidates = needed_candidates(&sweep, options);
            check_repeats(&sweep, &candidates, None, options, search.stats)?;
            Ok(KdTree::new(&sweep, candidates, options))
        };
        let trees = match self.trees.take() {
            Some(trees) => trees,
            None => [tree_of(0)?, tree_of(1)?],
        };
        let explore = |parts, changes: &[usize], limit: &Limit, stats: &mut Stats| {
            stats
                .work
                .count(changes.len() as u64 * u64::from((changes.len() + 1).ilog2()));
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
        if self.done == 0 {
            // Each turning line keeps its pivot in the lower part, so none leaves that part empty.
            let all_upper = self
                .forced
                .iter()
                .map(|part| part.or(Some(UPPER)))
                .collect();
            let found = explore(all_upper, &[], &search.limit(), search.stats)?;
            search.offer(found);
        }
        let end = self.free.len().min(self.done + batch_size(self.done));
        search.try_each(&self.free[self.done..end], |pivot, limit, stats| {
            let (parts, changes) = self.turning_around(pivot);
            explore(parts, &changes, limit, stats)
        })?;
        (self.trees, self.done) = (Some(trees), end);
        self.spent += search.spent() - before;
        Ok(end == self.free.len())
    }

    fn effort(&self) -> Effort {
        let items = self.forced.len() + self.halves.sweeps[LOWER].instance.candidate_count();
        let each = self.spent.checked_div(self.done as u64);
        let each = each.unwrap_or(LIKELY_WORK_PER_ITEM * items as u64);
        Effort {
            spent: self.spent,
            left: each.saturating_mul((self.free.len() + 1 - self.done) as u64),
        }
    }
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
            branch: Branch::Splits,
        }))
    }
}
