//! Algorithm 1 (section 3.1), line for line, in O(nm) time.
//!
//! The points p_1 … p_n come from left to right. δ_i is the least weight that covers the first i of
//! them. The *cost* of a disk s is w(s), plus the δ of the last point that it missed, if any.

use rug::Rational;

use crate::sweep::PlainSweep;
use crate::sweep::{Deltas, Sweep};
use crate::{Options, Stats};

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Deltas {
    let (n, m) = (sweep.demands.len(), sweep.candidates.len());
    let plain = PlainSweep::new(sweep);
    let w = &plain.weights;
    let mut deltas = Deltas::default();

    // cost(s) ← w(s), for all disks s.
    let mut cost = w.clone();
    for i in 0..n {
        let (covering, missing): (Vec<usize>, Vec<usize>) =
            (0..m).partition(|&s| plain.covers(i, s));

        // FindMinCost: δ_i ← the least cost(s) of a disk that covers p_i. The minimum over no
        // disks is ∞, and so is every later δ.
        let Some(cheapest) = covering.into_iter().min_by_key(|&s| &cost[s]) else {
            break;
        };
        let delta = cost[cheapest].clone();

        // ResetCost: cost(s) ← w(s) + δ_i, for all disks that miss p_i.
        for s in missing {
            cost[s] = Rational::from(&w[s] + &delta);
        }

        deltas.push(delta.into(), sweep.candidates[cheapest]);
        stats.operations += m as u64;
        options.report_progress(i + 1, n);
    }
    deltas
}
