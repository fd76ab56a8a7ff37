//! The reduction of Pedersen and Wang to interval coverage, and its sweep (section 3.2).
//!
//! 1. Each maximal run of consecutive points that a disk covers becomes a *segment*, with the
//!    weight of that disk. S* is the set of all segments.
//! 2. A sweep covers the points with segments. A heap holds those that span the current point, and
//!    the cheapest gives δ_i.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rug::Rational;

use crate::sweep::PlainSweep;
use crate::sweep::{Deltas, Sweep};
use crate::{Options, Stats};

/// A segment of S*, as its last point and its disk.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Segment {
    last: u32,
    disk: u32,
}

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Deltas {
    let plain = PlainSweep::new(sweep);
    // Step 1.
    let starting_at = segments(sweep, &plain, options);
    stats.operations += starting_at.iter().map(Vec::len).sum::<usize>() as u64;

    // Step 2.
    let mut deltas = Deltas::default();
    let mut delta = Rational::new();
    let mut open = BinaryHeap::new();
    for (i, segments) in starting_at.into_iter().enumerate() {
        // A segment costs its weight plus the optimum for the points to its left.
        for segment in segments {
            open.push(Reverse((
                Rational::from(&plain.weights[segment.disk as usize] + &delta),
                segment,
            )));
        }
        while open
            .peek()
            .is_some_and(|Reverse((_, segment))| (segment.last as usize) < i)
        {
            open.pop();
        }
        let Some(Reverse((cost, segment))) = open.peek() else {
            break;
        };
        delta.clone_from(cost);
        deltas.push(
            delta.clone().into(),
            sweep.candidates[segment.disk as usize],
        );
    }
    deltas
}

/// Lists S*, grouped by the first point of each segment.
fn segments(sweep: &Sweep, plain: &PlainSweep, options: &Options) -> Vec<Vec<Segment>> {
    let (n, m) = (sweep.demands.len(), sweep.candidates.len());
    let mut starting_at = vec![Vec::new(); n];
    for disk in 0..m {
        let covered: Vec<usize> = (0..n).filter(|&i| plain.covers(i, disk)).collect();
        for run in covered.chunk_by(|left, right| left + 1 == *right) {
            starting_at[run[0]].push(Segment {
                last: run[run.len() - 1] as u32,
                disk: disk as u32,
            });
        }
        options.report_progress(disk + 1, m);
    }
    starting_at
}
