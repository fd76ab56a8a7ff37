//! Algorithm 2 (section 4), which is Algorithm 1 in the dual plane.
//!
//! The point p_i becomes the *dual disk* d_i around it, and a disk becomes its centre, a *dual
//! point* q. Q is the set of all dual points. By Observation 1, a disk covers p_i exactly when its
//! q lies in d_i. So each step reads the costs inside d_i and resets those outside it, and a
//! cutting lets it do so for whole cells at once.

use super::division::{Division, with_divisions};
use super::invariants::Checker;
use super::preprocessing::{Costs, DualPlane};
use super::record::Recorder;
use crate::costs::{Amount, Ledger, Weights};
use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::{ConflictLists, Cutting, Depth};
use crate::error::Result;
use crate::sweep::{Deltas, Sweep};
use crate::{CuttingStats, Options, Stats};

/// Runs the paper's loop, in numbers of the type `N`. `disks` gives d_1 … d_n, each as its division
/// of Q. Returns every finite δ: δ_n is the optimum, and fewer than n mean that there is no cover.
fn algorithm_2<N: Amount>(
    plane: &DualPlane,
    weights: Vec<N>,
    disks: impl Iterator<Item = Division>,
    options: &Options,
    stats: &mut Stats,
    mut recorder: Recorder,
) -> Result<Deltas<N>> {
    let sweep = plane.arcs.sweep;
    let mut deltas = Deltas::default();

    // cost(q) ← w(q), for all dual points q.
    let mut costs = Costs::new(plane, weights);
    let mut checker = Checker::new(&costs, options.check_invariants)?;
    recorder.after_preprocessing(&costs);
    for d_i in disks {
        // FindMinCost: δ_i ← the least cost(q) inside d_i.
        let cheapest = costs.find_min_cost(&d_i);
        checker.after_find_min_cost(&costs, &d_i, &cheapest)?;
        // No disk covers p_i, so there is no cover.
        let Some((delta, q)) = cheapest else {
            recorder.after_step(&costs, &d_i);
            break;
        };

        // ResetCost: cost(q) ← w(q) + δ_i, for all q outside d_i.
        costs.reset_cost(&d_i, &delta);
        checker.after_reset_cost(&costs, &d_i, &delta)?;
        recorder.after_step(&costs, &d_i);

        deltas.push(delta, sweep.candidates[q as usize]);
        options.report_progress(d_i.i as usize + 1, sweep.demands.len());
    }

    stats.work.count(costs.work.total());
    checker.report(stats);
    stats.note_cutting(CuttingStats {
        cleared: costs.cleared,
        ..plane.cutting.stats()
    });
    Ok(deltas)
}

/// Builds the cutting, and runs Algorithm 2 in machine integers if the weights allow it.
pub(crate) fn run(
    sweep: &Sweep,
    options: &Options,
    stats: &mut Stats,
    recorder: Recorder,
) -> Result<Deltas> {
    let arcs = Arcs::new(*sweep);
    let cutting = Cutting::new(&arcs, depth(sweep, options), options, ConflictLists::Kept);
    let plane = DualPlane::new(&arcs, &cutting);

    let sites = sweep.candidates.iter();
    with_divisions(&plane, |disks| match sweep.weights {
        Weights::Narrow(whole) => {
            let weights = sites.map(|site| whole.weight(site.id as usize)).collect();
            let deltas = algorithm_2(&plane, weights, disks, options, stats, recorder)?;
            Ok(deltas.into_numbers(options, |delta| whole.value(delta)))
        }
        _ => {
            let weights = sites.map(|site| sweep.weight(site).clone()).collect();
            algorithm_2(&plane, weights, disks, options, stats, recorder)
        }
    })
}

/// Chooses r = √m unless the options give another. The cutting caps r at n, as section 4.4 does.
pub(crate) fn depth(sweep: &Sweep, options: &Options) -> Depth {
    Depth::exactly(options.r.unwrap_or(sweep.candidates.len().isqrt()))
}
