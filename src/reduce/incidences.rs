//! Which halfplanes hold which points, without a table of all pairs.
//!
//! In the order of a kd-tree over the points, a halfplane holds O(√n) ranges as a rule. So prefix
//! sums add up any values over all halfplanes in O(m√n) steps. Only so many ranges are kept that
//! memory stays linear, and the others are found again each time.

use std::borrow::Cow;
use std::ops::Range;

use crate::arithmetic::Work;
use crate::fast::{KdTree, Subtree};
use crate::geometry::oblique_direction;
use crate::sweep::{Filter, OwnedSweep, Site, Transform, certain_cover};
use crate::{Instance, Options, Problem, parallel};

const LEAF_SIZE: usize = 8;
/// This many halfplanes show how much work a walk through the tree is.
const SAMPLE: usize = 16;
/// The ranges that are kept: this many for each item, and [`FREE_RANGES`] more.
const RANGES_PER_ITEM: usize = 16;
const FREE_RANGES: usize = 1 << 22;
/// Adding over this many kept ranges counts as one unit of work.
const RANGES_PER_UNIT: u64 = 12;

/// The incidences of an instance of halfplanes. All values go by the indices of the instance.
pub(super) struct Incidences<'a> {
    instance: &'a Instance,
    filter: Filter,
    halfplanes: Vec<Site>,
    /// The tree over the points.
    tree: KdTree,
    /// The ranges of the first few halfplanes, or of all.
    kept: Vec<Vec<Range<u32>>>,
    /// The mean work of a walk, and the mean number of ranges that it finds.
    mean_work: u64,
    mean_ranges: u64,
}

impl<'a> Incidences<'a> {
    /// Builds the tree, and keeps no ranges yet. The instance must have points and halfplanes.
    pub fn new(instance: &'a Instance) -> Self {
        // A sweep of the hitting problem has the points as its candidates.
        let mut as_hit = Cow::Borrowed(instance);
        if instance.problem != Problem::Hit {
            as_hit.to_mut().problem = Problem::Hit;
        }
        let transform = Transform::halfplanes(oblique_direction(&instance.regions.vectors));
        let owned = OwnedSweep::new(&as_hit, transform);
        let options = Options::default().leaf_size(LEAF_SIZE);
        let mut incidences = Self {
            instance,
            filter: owned.filter,
            tree: KdTree::new(&owned.sweep(), owned.candidates.clone(), &options),
            halfplanes: owned.demands,
            kept: Vec::new(),
            mean_work: 0,
            mean_ranges: 0,
        };
        incidences.halfplanes.sort_unstable_by_key(|site| site.id);

        let (mut work, mut ranges) = (Work::default(), Vec::new());
        let mut random = fastrand::Rng::with_seed(0);
        for _ in 0..SAMPLE {
            let halfplane =
                &incidences.halfplanes[random.u32(..instance.regions.len() as u32) as usize];
            incidences.walk(incidences.tree.root(), halfplane, &mut ranges, &mut work);
        }
        incidences.mean_work = work.total() / SAMPLE as u64 + 1;
        incidences.mean_ranges = (ranges.len() / SAMPLE) as u64 + 1;
        incidences
    }

    /// Keeps as many ranges as linear memory allows.
    pub fn keep_ranges(&mut self, options: &Options) {
        let items = self.halfplanes.len() + self.tree.sites.len();
        let mut room = options.threshold(RANGES_PER_ITEM * items + FREE_RANGES, items / 2);
        while room > 0 && self.kept.len() < self.halfplanes.len() {
            let mut ranges = self.ranges(self.kept.len()).into_owned();
            ranges.shrink_to_fit();
            room = room.saturating_sub(ranges.len());
            self.kept.push(ranges);
        }
    }

    /// Estimates the work of one call of `over_demands` or `over_candidates`.
    pub fn work_of_pass(&self) -> u64 {
        let (all, kept) = (self.halfplanes.len() as u64, self.kept.len() as u64);
        let items = all + self.tree.sites.len() as u64;
        (all - kept) * self.mean_work + (kept * self.mean_ranges + 4 * items) / RANGES_PER_UNIT
    }

    /// For each candidate, adds up the values of the demands that it covers.
    pub fn over_demands(&self, values: &[i64]) -> Vec<i64> {
        match self.instance.problem {
            Problem::Cover => self.over_points(values),
            Problem::Hit => self.over_halfplanes(values),
        }
    }

    /// For each demand, adds up the values of the candidates that cover it.
    pub fn over_candidates(&self, values: &[i64]) -> Vec<i64> {
        match self.instance.problem {
            Problem::Cover => self.over_halfplanes(values),
            Problem::Hit => self.over_points(values),
        }
    }

    fn over_points(&self, values: &[i64]) -> Vec<i64> {
        let (mut before, mut total) = (vec![0], 0);
        for site in &self.tree.sites {
            total += values[site.id as usize];
            before.push(total);
        }
        let walks = self.halfplanes.len() - self.kept.len();
        parallel::map(
            walks * SAMPLE,
            (0..self.halfplanes.len()).collect(),
            |halfplane| {
                let sum =
                    |range: &Range<u32>| before[range.end as usize] - before[range.start as usize];
                self.ranges(halfplane).iter().map(sum).sum()
            },
        )
    }

    fn over_halfplanes(&self, values: &[i64]) -> Vec<i64> {
        let mut changes = vec![0; self.tree.sites.len() + 1];
        for (halfplane, &value) in values.iter().enumerate() {
            if value != 0 {
                for range in self.ranges(halfplane).iter() {
                    changes[range.start as usize] += value;
                    changes[range.end as usize] -= value;
                }
            }
        }
        let (mut sums, mut sum) = (vec![0; self.tree.sites.len()], 0);
        for (site, change) in self.tree.sites.iter().zip(changes) {
            sum += change;
            sums[site.id as usize] = sum;
        }
        sums
    }

    /// Returns the positions in the tree of the points that a halfplane holds.
    fn ranges(&self, halfplane: usize) -> Cow<'_, [Range<u32>]> {
        if let Some(kept) = self.kept.get(halfplane) {
            return Cow::Borrowed(kept);
        }
        let mut ranges = Vec::new();
        self.walk(
            self.tree.root(),
            &self.halfplanes[halfplane],
            &mut ranges,
            &mut Work::default(),
        );
        Cow::Owned(ranges)
    }

    fn walk(
        &self,
        subtree: Subtree,
        halfplane: &Site,
        ranges: &mut Vec<Range<u32>>,
        work: &mut Work,
    ) {
        work.count(1);
        match (
            certain_cover(self.tree.residual_bounds(subtree, halfplane)),
            subtree.children(),
        ) {
            (Some(true), _) => append(ranges, subtree.range()),
            (Some(false), _) => {}
            (None, Some(children)) => {
                for child in children {
                    self.walk(child, halfplane, ranges, work);
                }
            }
            (None, None) => {
                work.count(1);
                for position in subtree.range() {
                    if self.holds(halfplane, &self.tree.sites[position], work) {
                        append(ranges, position..position + 1);
                    }
                }
            }
        }
    }

    #[inline]
    fn holds(&self, halfplane: &Site, point: &Site, work: &mut Work) -> bool {
        self.filter.covers(halfplane, point).unwrap_or_else(|| {
            let (demand, candidate) = (self.instance.problem).in_roles(point.id, halfplane.id);
            work.count(
                self.instance
                    .work_of_test(demand as usize, candidate as usize),
            );
            self.instance.covers(demand as usize, candidate as usize)
        })
    }
}

/// Adds a range, and joins it to the last one if they touch.
#[inline]
fn append(ranges: &mut Vec<Range<u32>>, Range { start, end }: Range<usize>) {
    match ranges.last_mut() {
        Some(last) if last.end as usize == start => last.end = end as u32,
        _ => ranges.push(start as u32..end as u32),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::lattice;
    use crate::{Case, probe};

    #[test]
    fn the_sums_are_those_of_all_pairs_whether_ranges_are_kept_or_not() {
        for problem in [Problem::Cover, Problem::Hit] {
            let instance = lattice(Case::GeneralHalfplanes, problem, 90, 12, 1);
            let mut incidences = Incidences::new(&instance);
            incidences.keep_ranges(&probe::scaled_down(Options::default()));
            assert!((1..90).contains(&incidences.kept.len()));
            let values: Vec<i64> = (0..90).map(|at| at * at % 31).collect();
            let sums = |covers: &dyn Fn(usize, usize) -> bool| -> Vec<i64> {
                let sum = |own| {
                    (0..90)
                        .filter(|&at| covers(own, at))
                        .map(|at| values[at])
                        .sum()
                };
                (0..90).map(sum).collect()
            };
            assert_eq!(
                incidences.over_demands(&values),
                sums(&|by, demand| instance.covers(demand, by))
            );
            assert_eq!(
                incidences.over_candidates(&values),
                sums(&|demand, by| instance.covers(demand, by))
            );
        }
    }
}
