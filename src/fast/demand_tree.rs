//! Finds the last or the first demand that a candidate misses, without visiting each.
//!
//! Each block of consecutive demands has a *roof*: a segment that lies above them all. The excess
//! is convex in the demand and grows with its y, so a candidate that covers both ends of a roof
//! covers the block.

use std::ops::Range;

use crate::sweep::{Extent, Site, Span, Sweep, larger, smaller};

/// Steeper roofs fit no better, and the limit keeps their ends finite.
const STEEPEST: f64 = 1e6;

pub(crate) struct Roofs<'a> {
    pub sweep: &'a Sweep<'a>,
    /// Each block has 2^`shift` parts.
    shift: u32,
    /// Level h has the blocks of 2^(`shift` · (h + 1)) demands. A block that faces both ways has no
    /// roof.
    levels: Vec<Vec<Option<Roof>>>,
}

#[derive(Clone, Copy)]
struct Roof {
    ends: [Site; 2],
    /// Holds the demands and the ends.
    extent: Extent,
}

impl<'a> Roofs<'a> {
    pub fn new(sweep: &'a Sweep<'a>, leaf_size: usize) -> Self {
        let shift = leaf_size.ilog2().min(3);
        let lowest = sweep
            .demands
            .chunks_exact(1 << shift)
            .map(|block| Roof::over(block, Extent::EMPTY));
        let mut levels = vec![lowest.collect::<Vec<_>>()];
        while let Some(below) = levels.last().filter(|below| !below.is_empty()) {
            levels.push(below.chunks_exact(1 << shift).map(Roof::joining).collect());
        }
        Self {
            sweep,
            shift,
            levels,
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
        // The block that ends at `end` has 2^`bits` demands, and its roof is at this height.
        let (mut height, mut bits) = (0, 0);
        while end > range.start {
            // Try the largest block that ends here, and after a roof that fails, its last part.
            while end.trailing_zeros() >= bits + self.shift {
                (height, bits) = (height + 1, bits + self.shift);
            }
            *work += 1;
            while height > 0
                && !self.shelters(&self.levels[height - 1][(end >> bits) - 1], candidate)
            {
                (height, bits) = (height - 1, bits - self.shift);
                *work += 1;
            }
            if height == 0 {
                let demand = &self.sweep.demands[end - 1];
                if !self.sweep.frame.covers_counting(demand, candidate, work) {
                    return Some(end - 1);
                }
            }
            end -= 1 << bits;
        }
        None
    }

    /// The first position whose demand the candidate does not cover.
    pub fn first_miss(&self, candidate: &Site) -> Option<usize> {
        let Sweep { frame, demands, .. } = *self.sweep;
        let mut start = 0;
        let mut height = u32::MAX;
        while start < demands.len() {
            // The largest block that starts here, or a part of the one whose roof has just failed.
            let fitting = start.trailing_zeros().min((demands.len() - start).ilog2());
            height = height.min(fitting / self.shift);
            let bits = height * self.shift;
            if height == 0 {
                if !frame.covers(&demands[start], candidate) {
                    return Some(start);
                }
            } else if !self.shelters(&self.levels[height as usize - 1][start >> bits], candidate) {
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
    fn shelters(&self, roof: &Option<Roof>, candidate: &Site) -> bool {
        let Some(Roof { ends, extent }) = roof else {
            return false;
        };
        let filter = &self.sweep.frame.filter;
        let [left, right] = ends;
        let worst = larger(
            filter.excess(left, candidate),
            filter.excess(right, candidate),
        );
        worst < -2.0 * filter.tolerance(candidate, extent)
    }
}

impl Roof {
    fn joining(parts: &[Option<Self>]) -> Option<Self> {
        let parts: Vec<Self> = parts.iter().copied().collect::<Option<_>>()?;
        let ends: Vec<Site> = parts.iter().flat_map(|part| part.ends).collect();
        Self::over(
            &ends,
            parts
                .iter()
                .fold(Extent::EMPTY, |extent, part| extent.joined(part.extent)),
        )
    }

    /// For flipped demands the excess falls with y, and the roof lies below them.
    fn over(sites: &[Site], extent: Extent) -> Option<Self> {
        let flipped = sites[0].flipped;
        if sites.iter().any(|site| site.flipped != flipped) {
            return None;
        }
        let up = if flipped { -1.0 } else { 1.0 };
        let extent = sites.iter().fold(extent, Extent::including);
        let slope = snug_slope(sites, up, extent.x);
        // Any slope is sound: the segment is raised over every site, and further by the rounding
        // error.
        let (_, top) = highest(sites, up, slope, extent.x.low);
        let slack = 8.0 * f64::EPSILON * (extent.size() + slope.abs() * extent.x.width());
        let end = |x: f64| Site {
            x,
            y: up * (top + slack) + slope * (x - extent.x.low),
            id: 0,
            flipped,
        };
        let ends = [end(extent.x.low), end(extent.x.high)];
        Some(Self {
            ends,
            extent: ends.iter().fold(extent, Extent::including),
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
/// that edge would stand well over the highest site: the roofs above would have to clear it too.
fn snug_slope(sites: &[Site], up: f64, span: Span) -> f64 {
    let middle = span.low.midpoint(span.high);
    let (mut edge, mut slope) = ([&sites[0], &sites[sites.len() - 1]], 0.0);
    let (_, level_top) = highest(sites, up, 0.0, middle);
    let mut top = level_top;
    for _ in 0..3 {
        let next = (edge[1].y - edge[0].y) / (edge[1].x - edge[0].x);
        slope = if next.abs() < STEEPEST { next } else { 0.0 };
        let peak;
        (peak, top) = highest(sites, up, slope, middle);
        edge[usize::from(peak.x > middle)] = peak;
    }
    let overshoot = top + slope.abs() * span.width() / 2.0 - level_top;
    if overshoot < smaller(span.width(), level_top - top) {
        slope
    } else {
        0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{charted, disks};

    fn roof(places: &[(f64, f64)], flipped: bool) -> Roof {
        let sites: Vec<Site> = places
            .iter()
            .map(|&(x, y)| Site {
                x,
                y: if flipped { -y } else { y },
                id: 0,
                flipped,
            })
            .collect();
        Roof::over(&sites, Extent::EMPTY).unwrap()
    }

    #[test]
    fn a_roof_follows_the_hull_unless_it_would_overshoot() {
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
                let found = roof(places, flipped).ends.map(|end| up * end.y);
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
        let charted = charted(&instance);
        let sweep = charted.sweep();
        for leaf_size in [2, 4, 32] {
            let roofs = Roofs::new(&sweep, leaf_size);
            for centre in sweep.candidates {
                let is_missed = |point: &Site| !sweep.frame.covers(point, centre);
                let points = || sweep.demands.iter();
                assert_eq!(roofs.first_miss(centre), points().position(is_missed));
                let last = roofs.last_miss(centre, 0..77, &mut 0);
                assert_eq!(last, points().rposition(is_missed));
            }
        }
    }

    #[test]
    fn the_slack_is_that_of_the_size_and_the_rise() {
        let [left, _] = roof(&[(2.0, 0.0), (10.0, 4.0)], false).ends;
        assert_eq!(left.y, 8.0 * f64::EPSILON * (15.0 + 4.0));
    }

    #[test]
    fn a_roof_shelters_only_with_twice_the_tolerance_to_spare() {
        let instance = disks(&[(0, 1)], &[(0, 0)], 2);
        let charted = charted(&instance);
        let (sweep, centre) = (charted.sweep(), Site::default());
        let shelters = |tolerances: f64| {
            let extent = roof(&[(0.0, 2.0)], false).extent;
            let y = (4.0 - tolerances * sweep.frame.filter.tolerance(&centre, &extent)).sqrt();
            Roofs::new(&sweep, 2).shelters(
                &Some(Roof {
                    ends: [Site { y, ..centre }; 2],
                    extent,
                }),
                &centre,
            )
        };
        assert_eq!([1.9, 2.1].map(shelters), [false, true]);
    }
}
