//! Explains an infeasible sweep: the demands that nothing covers, each with its nearest candidate.

use std::cmp::Ordering;

use crate::fast::{KdTree, Subtree};
use crate::sweep::{Site, Span, Sweep, distinct_candidates};
use crate::{Options, RegionKind, parallel};

/// Lists the demands that nothing covers, ascending. For equal disks, each comes with the first of
/// its nearest candidates. The sweep must have all demands of its instance.
pub(crate) fn uncovered(sweep: &Sweep, options: &Options) -> Vec<(usize, Option<usize>)> {
    if sweep.candidates.is_empty() {
        return (0..sweep.demands.len()).map(|id| (id, None)).collect();
    }
    // Copies tie with each other, and every tie would cost an exact test for every demand.
    let kd_tree = &KdTree::new(sweep, distinct_candidates(sweep, |site| site.id), options);
    let by_distance = sweep.instance.region_kind() == RegionKind::EqualDisks;
    let search_chunk = |demands: &[Site]| {
        let mut found = Vec::new();
        // Neighbours in the sweep mostly share their answer, so each search starts from the last.
        let mut best = kd_tree.sites[0];
        for demand in demands {
            let bounds = sweep.filter.residual_bounds(demand, &best);
            let mut search = NearestSearch {
                sweep,
                kd_tree,
                demand,
                by_distance,
                best,
                bounds,
            };
            let is_covered = sweep.covers(demand, &best) || search.finds_cover(kd_tree.root());
            best = search.best;
            if !is_covered {
                found.push((demand.id as usize, by_distance.then_some(best.id as usize)));
            }
        }
        found
    };
    let mut found = parallel::map_chunks(sweep.demands, search_chunk).concat();
    found.sort_unstable();
    found
}

/// A branch and bound on the residual, which for equal disks grows with the distance.
struct NearestSearch<'a> {
    sweep: &'a Sweep<'a>,
    kd_tree: &'a KdTree,
    demand: &'a Site,
    by_distance: bool,
    best: Site,
    bounds: Span,
}

impl NearestSearch<'_> {
    /// Returns the largest residual that is still of interest.
    fn cutoff(&self) -> f64 {
        if self.by_distance {
            self.bounds.high
        } else {
            0.0
        }
    }

    fn finds_cover(&mut self, subtree: Subtree) -> bool {
        let Some(children) = subtree.children() else {
            let tolerance = self.kd_tree.tolerance(subtree, self.demand);
            return self.kd_tree.sites[subtree.range()].iter().any(|site| {
                self.sweep.filter.residual(self.demand, site) - tolerance <= self.cutoff()
                    && self.offer(site)
            });
        };
        let mut children =
            children.map(|child| (self.kd_tree.residual_bounds(child, self.demand).low, child));
        children.sort_unstable_by(|first, second| first.0.total_cmp(&second.0));
        children
            .into_iter()
            .any(|(least, child)| least <= self.cutoff() && self.finds_cover(child))
    }

    /// Keeps the site if it is the best so far, and says whether it covers the demand.
    fn offer(&mut self, site: &Site) -> bool {
        let covers = self.sweep.covers(self.demand, site);
        let bounds = self.sweep.filter.residual_bounds(self.demand, site);
        if covers || self.by_distance && self.compare_with_best(site, bounds).is_lt() {
            (self.best, self.bounds) = (*site, bounds);
        }
        covers
    }

    fn compare_with_best(&self, site: &Site, bounds: Span) -> Ordering {
        if site.id == self.best.id {
            return Ordering::Equal;
        }
        if bounds.high < self.bounds.low {
            return Ordering::Less;
        }
        let (instance, demand) = (self.sweep.instance, self.demand.id as usize);
        let key = |site: &Site| (instance.distance_squared(demand, site.id as usize), site.id);
        key(site).cmp(&key(&self.best))
    }
}
