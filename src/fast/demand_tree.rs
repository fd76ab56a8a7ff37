//! A tree over the sorted demands that finds the last or the first one that a candidate misses.
//!
//! It is a bounding-volume hierarchy. A *block* is a range of consecutive demands, and its
//! *bounding segment* is a straight line from their least x to their greatest that lies on or above
//! them all. The residual is convex in the demand, and grows with its y. So a candidate that covers
//! both ends of the bounding segment covers the whole block. For *flipped* demands, which are upper
//! halfplanes, all is upside down.
//!
//! 1. Build a bounding segment over each block of 8 demands, then over each 8 of those, and so on.
//! 2. A search walks along the demands. It skips the largest block that the candidate surely
//!    covers, and tests a single demand exactly where it can skip none.

use std::ops::Range;

use crate::Options;
use crate::arithmetic::Work;
use crate::sweep::{BoundingBox, Site, Span, Sweep, larger, smaller};

/// The limit on a segment's slope. Steeper ones fit no better, and their ends may overflow.
const STEEPEST: f64 = 1e6;

/// The bounding segments of the demands of one sweep.
pub(crate) struct DemandTree<'a> {
    pub sweep: Sweep<'a>,
    /// A block consists of 2^`part_bits` smaller blocks, or single demands.
    part_bits: u32,
    /// `levels[h − 1]` has the blocks of level h, of 2^(`part_bits` · h) demands; level 0 is the
    /// demands themselves. A block that has both flipped demands and others has no bounding
    /// segment.
    levels: Vec<Vec<Option<BoundingSegment>>>,
}

#[derive(Clone, Copy)]
struct BoundingSegment {
    ends: [Site; 2],
    /// The box around the block's demands and these ends, which sets the tolerance.
    bbox: BoundingBox,
}

impl<'a> DemandTree<'a> {
    pub fn new(sweep: Sweep<'a>, options: &Options) -> Self {
        // Blocks have 8 parts, or 2 in tests with few items.
        let part_bits = options.threshold(3, 1);
        let blocks = sweep.demands.chunks_exact(1 << part_bits);
        let lowest = blocks.map(|block| BoundingSegment::over(block, BoundingBox::EMPTY));
        let mut levels = vec![lowest.collect::<Vec<_>>()];
        while let Some(below) = levels.last().filter(|below| !below.is_empty()) {
            let blocks = below.chunks_exact(1 << part_bits);
            levels.push(blocks.map(BoundingSegment::joining).collect());
        }
        Self {
            sweep,
            part_bits,
            levels,
        }
    }

    /// Returns the last position in `range` whose demand the candidate does not cover. Each test
    /// adds to `work`.
    pub fn last_miss(
        &self,
        candidate: &Site,
        range: Range<usize>,
        work: &mut Work,
    ) -> Option<usize> {
        let mut end = range.end;
        // The block that ends at `end` has 2^`bits` demands, and is on this level.
        let (mut level, mut bits) = (0, 0);
        while end > range.start {
            // Try the largest block that ends here, and after a segment that fails, its last part.
            while end.trailing_zeros() >= bits + self.part_bits {
                (level, bits) = (level + 1, bits + self.part_bits);
            }
            work.count(1);
            while level > 0
                && !self.covers_block(&self.levels[level - 1][(end >> bits) - 1], candidate)
            {
                (level, bits) = (level - 1, bits - self.part_bits);
                work.count(1);
            }
            if level == 0 {
                let demand = &self.sweep.demands[end - 1];
                if !self.sweep.covers_counting(demand, candidate, work) {
                    return Some(end - 1);
                }
            }
            end -= 1 << bits;
        }
        None
    }

    /// Returns the first position whose demand the candidate does not cover.
    pub fn first_miss(&self, candidate: &Site) -> Option<usize> {
        let demands = self.sweep.demands;
        let mut start = 0;
        let mut level = u32::MAX;
        while start < demands.len() {
            // The largest block that starts here, or a part of the one whose segment has just
            // failed.
            let fitting = start.trailing_zeros().min((demands.len() - start).ilog2());
            level = level.min(fitting / self.part_bits);
            let bits = level * self.part_bits;
            if level == 0 {
                if !self.sweep.covers(&demands[start], candidate) {
                    return Some(start);
                }
            } else if !self.covers_block(&self.levels[level as usize - 1][start >> bits], candidate)
            {
                level -= 1;
                continue;
            }
            (start, level) = (start + (1 << bits), u32::MAX);
        }
        None
    }

    /// Returns whether the candidate surely covers all demands under a segment.
    ///
    /// The ends must be inside by two tolerances. One is for the demands' own errors. The other is
    /// for rounding at the ends, and for one gap in "grows with y": a circle needs the demand above its
    /// centre, and rounding may put it below by the error E of `sweep::filter`. That changes the
    /// residual by at most E², which is under half a tolerance.
    #[inline(always)]
    fn covers_block(&self, segment: &Option<BoundingSegment>, candidate: &Site) -> bool {
        let Some(BoundingSegment { ends, bbox }) = segment else {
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

impl BoundingSegment {
    /// Builds a segment over those of smaller blocks, if each has one.
    fn joining(parts: &[Option<Self>]) -> Option<Self> {
        let (mut ends, mut bbox) = (Vec::with_capacity(2 * parts.len()), BoundingBox::EMPTY);
        for &part in parts {
            ends.extend(part?.ends);
            bbox = bbox.joined(part?.bbox);
        }
        Self::over(&ends, bbox)
    }

    /// Builds a segment over the sites, or under them if they are flipped. `bbox` is widened to
    /// hold them.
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
        let slack = 8.0 * f64::EPSILON * (bbox.y.furthest_from(0.0) + slope.abs() * bbox.x.width());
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

/// Returns the site that rises most above the line of this slope through (`x`, 0), and by how much.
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

/// Returns a slope at which a segment lies close over the sites. It affects speed alone.
///
/// It takes a few steps toward the edge of their hull over the middle of `span`. It returns 0 if
/// that edge would end far over the highest site, as larger blocks would have to clear it too.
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

    fn segment(places: &[(f64, f64)], flipped: bool) -> BoundingSegment {
        let sites: Vec<Site> = places
            .iter()
            .map(|&(x, y)| Site {
                x,
                y: if flipped { -y } else { y },
                id: 0,
                flipped,
            })
            .collect();
        BoundingSegment::over(&sites, BoundingBox::EMPTY).unwrap()
    }

    #[test]
    fn a_segment_follows_the_hull_unless_it_would_overshoot() {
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
                let found = segment(places, flipped).ends.map(|end| up * end.y);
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
        for options in [
            Options::default(),
            crate::probe::scaled_down(Options::default()),
        ] {
            let tree = DemandTree::new(sweep, &options);
            for centre in sweep.candidates {
                let is_missed = |point: &Site| !sweep.covers(point, centre);
                let points = || sweep.demands.iter();
                assert_eq!(tree.first_miss(centre), points().position(is_missed));
                let last = tree.last_miss(centre, 0..77, &mut Work::default());
                assert_eq!(last, points().rposition(is_missed));
            }
        }
    }

    #[test]
    fn the_slack_is_that_of_the_size_and_the_rise() {
        let [left, _] = segment(&[(2.0, 0.0), (10.0, 4.0)], false).ends;
        assert_eq!(left.y, 8.0 * f64::EPSILON * (4.0 + 4.0));
    }

    #[test]
    fn a_block_is_covered_only_with_twice_the_tolerance_to_spare() {
        let instance = disks(&[(0, 1)], &[(0, 0)], 2);
        let owned = owned_sweep(&instance);
        let (sweep, centre) = (owned.sweep(), Site::default());
        let covers_block = |tolerances: f64| {
            let bbox = segment(&[(0.0, 2.0)], false).bbox;
            let y = (4.0 - tolerances * sweep.filter.tolerance(&centre, &bbox)).sqrt();
            DemandTree::new(sweep, &Options::default()).covers_block(
                &Some(BoundingSegment {
                    ends: [Site { y, ..centre }; 2],
                    bbox,
                }),
                &centre,
            )
        };
        assert_eq!([1.9, 2.1].map(covers_block), [false, true]);
    }
}
