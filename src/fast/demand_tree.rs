//! Finds the last or the first demand that a candidate misses, without visiting each.
//!
//! Each block of consecutive demands has a *bound*: a segment that lies above them all. The residual
//! is convex in the demand and grows with its y, so a candidate that covers both ends of a bound
//! covers the block.

use std::ops::Range;

use crate::sweep::{BoundingBox, Site, Span, Sweep, larger, smaller};

/// Steeper tree fit no better, and the limit keeps their ends finite.
const STEEPEST: f64 = 1e6;

pub(crate) struct DemandTree<'a> {
    pub sweep: &'a Sweep<'a>,
    /// Each block has 2^`block_bits` parts.
    block_bits: u32,
    /// Level h has the blocks of 2^(`block_bits` · (h + 1)) demands. A block that faces both ways has no
    /// bound.
    by_height: Vec<Vec<Option<Bound>>>,
}

#[derive(Clone, Copy)]
struct Bound {
    ends: [Site; 2],
    /// Holds the demands and the ends.
    bbox: BoundingBox,
}

impl<'a> DemandTree<'a> {
    pub fn new(sweep: &'a Sweep<'a>, leaf_size: usize) -> Self {
        let block_bits = leaf_size.ilog2().min(3);
        let lowest = sweep
            .demands
            .chunks_exact(1 << block_bits)
            .map(|block| Bound::over(block, BoundingBox::EMPTY));
        let mut by_height = vec![lowest.collect::<Vec<_>>()];
        while let Some(below) = by_height.last().filter(|below| !below.is_empty()) {
            by_height.push(
                below
                    .chunks_exact(1 << block_bits)
                    .map(Bound::joining)
                    .collect(),
            );
        }
        Self {
            sweep,
            block_bits,
            by_height,
        }
    }

    /// The last position in `range` whose demand the candidate does not cover. Each test adds to
    /// `work`.
    pub fn last_miss(
        &self,
        candidate: &Site,
        range: Range<usize>,
        work: &mut u64,
    ) -> Option<usize> {
        let mut end = range.end;
        // The block that ends at `end` has 2^`bits` demands, and its bound is at this height.
        let (mut height, mut bits) = (0, 0);
        while end > range.start {
            // Try the largest block that ends here, and after a bound that fails, its last part.
            while end.trailing_zeros() >= bits + self.block_bits {
                (height, bits) = (height + 1, bits + self.block_bits);
            }
            *work += 1;
            while height > 0
                && !self.covers_block(&self.by_height[height - 1][(end >> bits) - 1], candidate)
            {
                (height, bits) = (height - 1, bits - self.block_bits);
                *work += 1;
            }
            if height == 0 {
                let demand = &self.sweep.demands[end - 1];
                if !self.sweep.covers_counting(demand, candidate, work) {
                    return Some(end - 1);
                }
            }
            end -= 1 << bits;
        }
        None
    }

    /// The first position whose demand the candidate does not cover.
    pub fn first_miss(&self, candidate: &Site) -> Option<usize> {
        let demands = self.sweep.demands;
        let mut start = 0;
        let mut height = u32::MAX;
        while start < demands.len() {
            // The largest block that starts here, or a part of the one whose bound has just failed.
            let fitting = start.trailing_zeros().min((demands.len() - start).ilog2());
            height = height.min(fitting / self.block_bits);
            let bits = height * self.block_bits;
            if height == 0 {
                if !self.sweep.covers(&demands[start], candidate) {
                    return Some(start);
                }
            } else if !self.covers_block(
                &self.by_height[height as usize - 1][start >> bits],
                candidate,
            ) {
                height -= 1;
                continue;
            }
            (start, height) = (start + (1 << bits), u32::MAX);
        }
        None
    }

    /// One tolerance is for the demands' own errors. The second is for rounding at the ends, and
    /// for a demand on ℓ whose rounded y falls below the candidate's.
    #[inline(always)]
    fn covers_block(&self, bound: &Option<Bound>, candidate: &Site) -> bool {
        let Some(Bound { ends, bbox }) = bound else {
            return false;
        };
        let filter = &self.sweep.filter;
        let [left, right] = ends;
        let worst = larger(
            filter.residual(left, candidate),
            filter.residual(right, candidate),
        );
        worst < -2.0 * filter.tolerance(candidate, bbox)
    }
}

impl Bound {
    fn joining(parts: &[Option<Self>]) -> Option<Self> {
        let parts: Vec<Self> = parts.iter().copied().collect::<Option<_>>()?;
        let ends: Vec<Site> = parts.iter().flat_map(|part| part.ends).collect();
        Self::over(
            &ends,
            parts
                .iter()
                .fold(BoundingBox::EMPTY, |bbox, part| bbox.joined(part.bbox)),
        )
    }

    /// For flipped demands the residual falls with y, and the bound lies below them.
    fn over(sites: &[Site], bbox: BoundingBox) -> Option<Self> {
        let flipped = sites[0].flipped;
        if sites.iter().any(|site| site.flipped != flipped) {
            return None;
        }
        let up = if flipped { -1.0 } else { 1.0 };
        let bbox = sites.iter().fold(bbox, BoundingBox::including);
        let slope = tight_slope(sites, up, bbox.x);
        // Any slope is sound: the segment is raised over every site, and further by the rounding
        // error.
        let (_, top) = highest(sites, up, slope, bbox.x.low);
        let slack = 8.0 * f64::EPSILON * (bbox.size() + slope.abs() * bbox.x.width());
        let end = |x: f64| Site {
            x,
            y: up * (top + slack) + slope * (x - bbox.x.low),
            id: 0,
            flipped,
        };
        let ends = [end(bbox.x.low), end(bbox.x.high)];
        Some(Self {
            ends,
            bbox: ends.iter().fold(bbox, BoundingBox::including),
        })
    }
}

/// The site that rises most above the line of the given slope through (`x`, 0), and by how much.
fn highest(sites: &[Site], up: f64, slope: f64, x: f64) -> (&Site, f64) {
    let mut best = (&sites[0], f64::NEG_INFINITY);
    for site in sites {
        let height = up * (site.y - slope * (site.x - x));
        if height > best.1 {
            best = (site, height);
        }
    }
    best
}

/// A few steps toward the edge of the hull over the middle of `span`. Level, if the upper end of
/// that edge would stand well over the highest site: the tree above would have to clear it too.
fn tight_slope(sites: &[Site], up: f64, span: Span) -> f64 {
    let middle = span.low.midpoint(span.high);
    let (mut edge, mut slope) = ([&sites[0], &sites[sites.len() - 1]], 0.0);
    let (_, flat_top) = highest(sites, up, 0.0, middle);
    let mut top = flat_top;
    for _ in 0..3 {
        let next = (edge[1].y - edge[0].y) / (edge[1].x - edge[0].x);
        slope = if next.abs() < STEEPEST { next } else { 0.0 };
        let peak;
        (peak, top) = highest(sites, up, slope, middle);
        edge[usize::from(peak.x > middle)] = peak;
    }
    let overshoot = top + slope.abs() * span.width() / 2.0 - flat_top;
    if overshoot < smaller(span.width(), flat_top - top) {
        slope
    } else {
        0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{disks, owned_sweep};

    fn bound(places: &[(f64, f64)], flipped: bool) -> Bound {
        let sites: Vec<Site> = places
            .iter()
            .map(|&(x, y)| Site {
                x,
                y: if flipped { -y } else { y },
                id: 0,
                flipped,
            })
            .collect();
        Bound::over(&sites, BoundingBox::EMPTY).unwrap()
    }

    #[test]
    fn a_bound_follows_the_hull_unless_it_would_overshoot() {
        let cases: [(&[_], [f64; 2]); 5] = [
            (&[(2.0, 1.0), (4.0, 0.0), (10.0, 5.0)], [1.0, 5.0]),
            (
                &[(2.0, 0.0), (3.0, 8.0), (9.0, 5.0), (10.0, 0.0)],
                [8.5, 4.5],
            ),
            (
                &[(2.0, 0.0), (5.0, 3.0), (7.0, 4.0), (10.0, 0.0)],
                [4.0, 4.0],
            ),
            (
                &[(2.0, 0.0), (2.25, 10.0), (2.875, 20.0), (3.0, 0.0)],
                [20.0, 20.0],
            ),
            (&[(2.0, 0.0), (2.0, 3.0)], [3.0, 3.0]),
        ];
        for (places, heights) in cases {
            for (flipped, up) in [(false, 1.0), (true, -1.0)] {
                let found = bound(places, flipped).ends.map(|end| up * end.y);
                assert!(
                    (0..2)
                        .all(|end| found[end] > heights[end] && found[end] < heights[end] + 1e-12),
                    "{found:?} over {places:?}"
                );
            }
        }
    }

    #[test]
    fn the_first_and_the_last_miss_are_those_of_a_scan() {
        let points: Vec<_> = (0..77).map(|x| (x, x * x % 7)).collect();
        let centres: Vec<_> = (-20..100).map(|x| (x, -1)).collect();
        let instance = disks(&points, &centres, 45);
        let owned = owned_sweep(&instance);
        let sweep = owned.sweep();
        for leaf_size in [2, 4, 32] {
            let tree = DemandTree::new(&sweep, leaf_size);
            for centre in sweep.candidates {
                let is_missed = |point: &Site| !sweep.covers(point, centre);
                let points = || sweep.demands.iter();
                assert_eq!(tree.first_miss(centre), points().position(is_missed));
                let last = tree.last_miss(centre, 0..77, &mut 0);
                assert_eq!(last, points().rposition(is_missed));
            }
        }
    }

    #[test]
    fn the_slack_is_that_of_the_size_and_the_rise() {
        let [left, _] = bound(&[(2.0, 0.0), (10.0, 4.0)], false).ends;
        assert_eq!(left.y, 8.0 * f64::EPSILON * (15.0 + 4.0));
    }

    #[test]
    fn a_block_is_covered_only_with_twice_the_tolerance_to_spare() {
        let instance = disks(&[(0, 1)], &[(0, 0)], 2);
        let owned = owned_sweep(&instance);
        let (sweep, centre) = (owned.sweep(), Site::default());
        let covers_block = |tolerances: f64| {
            let bbox = bound(&[(0.0, 2.0)], false).bbox;
            let y = (4.0 - tolerances * sweep.filter.tolerance(&centre, &bbox)).sqrt();
            DemandTree::new(&sweep, 2).covers_block(
                &Some(Bound {
                    ends: [Site { y, ..centre }; 2],
                    bbox,
                }),
                &centre,
            )
        };
        assert_eq!([1.9, 2.1].map(covers_block), [false, true]);
    }
}
