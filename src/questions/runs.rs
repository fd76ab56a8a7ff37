//! Lists the *runs* of a candidate: the longest stretches of consecutive demands that it covers.
//!
//! The demands of a sweep are cut into blocks, which are paired up into a tree. Each node has a box
//! around its demands, so a search passes over those that the candidate surely misses.

use std::ops::Range;

use crate::sweep::{BoundingBox, Site, Sweep, smaller};

/// A block has this many demands, which is fewer than the bits of a word.
const BLOCK: usize = 32;

/// A run finder has the boxes of the tree. Level 0 has those of the blocks.
pub(super) struct RunFinder<'a> {
    sweep: Sweep<'a>,
    levels: Vec<Vec<BoundingBox>>,
}

impl<'a> RunFinder<'a> {
    pub fn new(sweep: Sweep<'a>) -> Self {
        let blocks = sweep.demands.chunks(BLOCK).map(BoundingBox::around);
        let mut levels = vec![blocks.collect::<Vec<_>>()];
        while let Some(below) = levels.last().filter(|below| below.len() > 1) {
            let joined = |pair: &[BoundingBox]| pair[0].joined(pair[pair.len() - 1]);
            levels.push(below.chunks(2).map(joined).collect());
        }
        Self { sweep, levels }
    }

    /// Returns the runs of a candidate from left to right, as positions in the sweep.
    pub fn runs(&self, candidate: usize) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        let site = &self.sweep.candidates[candidate];
        self.search(site, self.levels.len() - 1, 0, &mut runs);
        runs
    }

    /// Adds what the candidate covers under one node to its runs.
    fn search(&self, candidate: &Site, level: usize, node: usize, runs: &mut Vec<Range<usize>>) {
        let Some(bbox) = self.levels[level].get(node) else {
            return;
        };
        let tolerance = self.sweep.filter.tolerance(candidate, bbox);
        if self.least_residual(candidate, bbox) > tolerance {
            return;
        }
        if level > 0 {
            self.search(candidate, level - 1, 2 * node, runs);
            self.search(candidate, level - 1, 2 * node + 1, runs);
            return;
        }
        let first = node * BLOCK;
        let block = &self.sweep.demands[first..self.sweep.demands.len().min(first + BLOCK)];
        let mut covered = self.sweep.covered_bits(block, bbox, candidate);
        while covered != 0 {
            let start = covered.trailing_zeros() as usize;
            let end = start + (covered >> start).trailing_ones() as usize;
            covered &= u64::MAX << end;
            match runs.last_mut() {
                Some(run) if run.end == first + start => run.end = first + end,
                _ => runs.push(first + start..first + end),
            }
        }
    }

    /// Returns the least residual of any place in a box, in floats.
    ///
    /// `sweep::transform` defines the residual. In each of its forms it is a function of the
    /// demand's x plus one of its y. The first is linear, or least nearest to the candidate's x.
    /// The second rises, or is least nearest to the candidate's y.
    fn least_residual(&self, candidate: &Site, bbox: &BoundingBox) -> f64 {
        let filter = &self.sweep.filter;
        let mut least = f64::INFINITY;
        for x in [
            bbox.x.low,
            bbox.x.high,
            candidate.x.clamp(bbox.x.low, bbox.x.high),
        ] {
            for y in [bbox.y.low, candidate.y.clamp(bbox.y.low, bbox.y.high)] {
                let demand = Site {
                    x,
                    y,
                    ..Site::default()
                };
                least = smaller(least, filter.residual(&demand, candidate));
            }
        }
        least
    }
}
