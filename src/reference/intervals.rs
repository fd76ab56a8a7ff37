//! The reduction of Pedersen and Wang to interval coverage, and its sweep (section 3.2).
//!
//! 1. Each maximal run of consecutive points that a disk covers becomes a *segment*, with the
//!    weight of that disk. S* is the set of all segments.
//! 2. A sweep covers the points with segments. A heap holds those that span the current point, and
//!    the cheapest gives δ_i.
//!
//! These are the δ values of Algorithm 1. The engine `interval` runs this in its place.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rug::Rational;

use super::algorithm1::Deltas;
use super::{Meter, SetSystem};

/// A segment of S* is kept as its last point and its disk.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Segment {
    last: usize,
    disk: usize,
}

/// Lists the segments, and sweeps them.
pub(crate) fn run(system: &SetSystem, meter: &mut Meter) -> Deltas {
    // Step 1.
    let starting_at = segments(system, meter);

    // Step 2.
    let mut deltas = Deltas::new();
    let mut delta = Rational::new();
    let mut open = BinaryHeap::new();
    for (i, segments) in starting_at.into_iter().enumerate() {
        // Left endpoints: cost(s*) ← w(s*) + δ*_f, where p_f is the point just before.
        for segment in segments {
            let cost = Rational::from(&system.weights[segment.disk] + &delta);
            open.push(Reverse((cost, segment)));
        }
        // Right endpoints: a segment that has ended is removed once it is the cheapest.
        while let Some(Reverse((_, segment))) = open.peek()
            && segment.last < i
        {
            open.pop();
        }
        // The point: δ*_i ← the least cost of a segment that spans it.
        let Some(Reverse((cost, segment))) = open.peek() else {
            break;
        };
        delta.clone_from(cost);
        deltas.push((delta.clone(), segment.disk));
    }
    deltas
}

/// Lists S*, grouped by the first point of each segment.
fn segments(system: &SetSystem, meter: &mut Meter) -> Vec<Vec<Segment>> {
    let (n, m) = (system.demands.len(), system.weights.len());
    let mut starting_at = vec![Vec::new(); n];
    for disk in 0..m {
        let is_covered = |&i: &usize| (system.is_covered_by)(system.demands[i], disk);
        let covered: Vec<usize> = (0..n).filter(is_covered).collect();
        for run in covered.chunk_by(|left, right| left + 1 == *right) {
            let last = run[run.len() - 1];
            starting_at[run[0]].push(Segment { last, disk });
            meter.count(1);
        }
        meter.report(disk + 1, m);
    }
    starting_at
}
