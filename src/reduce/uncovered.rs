//! Explains an infeasible sweep: the demands that nothing covers, each with its nearest candidate.

use std::cmp::Ordering;

use crate::fast::{KdTree, Subtree};
use crate::sweep::{Frame, Site, Span, Sweep, distinct_candidates};
use crate::{RegionKind, parallel};

/// Pairs of an uncovered demand and, for equal disks, the first of its nearest candidates.
/// Ascending.
pub(crate) fn unreached(sweep: &Sweep, leaf_size: usize) -> Vec<(usize, Option<usize>)> {
    let frame = sweep.frame;
    let mut found: Vec<_> = if sweep.candidates.is_empty() {
        sweep
            .demands
            .iter()
            .map(|demand| (demand.id as usize, None))
            .collect()
    } else {
        // Copies tie with each other, and every tie would cost an exact test for every demand.
        let tree = KdTree::new(
            frame.filter,
            distinct_candidates(sweep, |site| site.id),
            sweep.demands,
            leaf_size,
        );
        let by_distance = frame.instance.region_kind() == RegionKind::EqualDisks;
        let search_chunk = |demands: &[Site]| {
            // Neighbours in the sweep mostly share their answer, so each search starts from the
            // last.
            let mut best = tree.sites[0];
            let unreached = demands.iter().filter_map(|demand| {
                let bounds = frame.filter.excess_bounds(demand, &best);
                let mut search = Search {
                    frame,
                    tree: &tree,
                    demand,
                    by_distance,
                    best,
                    bounds,
                };
                let covered = frame.covers(demand, &best) || search.finds_cover(tree.root());
                best = search.best;
                (!covered).then_some((demand.id as usize, by_distance.then_some(best.id as usize)))
            });
            unreached.collect::<Vec<_>>()
        };
        parallel::map_chunks(sweep.demands, search_chunk).concat()
    };
    found.sort_unstable();
    found
}

/// Branch and bound on the excess, which for equal disks grows with the distance.
struct Search<'a> {
    frame: &'a Frame<'a>,
    tree: &'a KdTree,
    demand: &'a Site,
    by_distance: bool,
    best: Site,
    bounds: Span,
}

impl Search<'_> {
    /// The largest excess that is still of interest.
    fn cutoff(&self) -> f64 {
        if self.by_distance {
            self.bounds.high
        } else {
            0.0
        }
    }

    fn finds_cover(&mut self, subtree: Subtree) -> bool {
        let Some(children) = subtree.children() else {
            let tolerance = self.tree.tolerance(subtree, self.demand);
            return self.tree.sites[subtree.range()].iter().any(|site| {
                self.frame.filter.excess(self.demand, site) - tolerance <= self.cutoff()
                    && self.offer(site)
            });
        };
        let mut children =
            children.map(|child| (self.tree.excess_bounds(child, self.demand).low, child));
        children.sort_unstable_by(|first, second| first.0.total_cmp(&second.0));
        children
            .into_iter()
            .any(|(least, child)| least <= self.cutoff() && self.finds_cover(child))
    }

    /// Keeps the site if it is the best so far, and says whether it covers the demand.
    fn offer(&mut self, site: &Site) -> bool {
        let covers = self.frame.covers(self.demand, site);
        let bounds = self.frame.filter.excess_bounds(self.demand, site);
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
        let key = |site: &Site| {
            (
                self.frame
                    .instance
                    .distance_squared(self.demand.id as usize, site.id as usize),
                site.id,
            )
        };
        key(site).cmp(&key(&self.best))
    }
}
