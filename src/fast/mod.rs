//! Algorithm 1 evaluated lazily: the same δ values, with most costs never computed.
//!
//! While the candidate of δ_(i−1) covers the next demand, δ stays and nothing is done. Otherwise a
//! search, cheapest first, runs over lower bounds of the costs and makes exact only those that
//! could win.
//!
//! That has no good bound of its own. So the work is counted, and past a budget of order n√m the
//! sweep is handed over to `pushdown`, which starts afresh.

mod bounds;
mod demand_tree;
mod kdtree;
mod repeats;
mod scan;

use std::ops::Range;

use bounds::CostBounds;
pub(crate) use demand_tree::DemandTree;
pub(crate) use kdtree::{KdTree, Subtree};
pub(crate) use repeats::{needed_candidates, needed_demands};

use crate::costs::{Integers, Ledger, Rationals};
use crate::error::Result;
use crate::pushdown;
use crate::sweep::{Deltas, Site, Sweep};
use crate::{Options, Stats, parallel};

/// A tree of more candidates than this outgrows the caches, and does better with fewer nodes.
const MANY_CANDIDATES: usize = 100_000;

/// So that the time that is lost before a hand-over is about what `pushdown` takes at its quickest.
/// That includes one exact test for each item, as it costs no more than to read the item.
pub(crate) fn budget(sweep: &Sweep, options: &Options) -> u64 {
    if let Some(budget) = options.budget {
        return budget;
    }
    let (n, m) = (sweep.demands.len() as u64, sweep.candidates.len() as u64);
    let pairs = sweep.demands.iter().rev().zip(sweep.candidates).take(8);
    let price = |(demand, candidate): (&Site, &Site)| {
        (sweep.instance).work_of_test(demand.id as usize, candidate.id as usize)
    };
    let exact_test = pairs.map(price).min().unwrap_or(0);
    n * m.isqrt() / 6 + (16 + exact_test) * (n + m) + 500_000
}

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    // Step 1: leave out repeats.
    let candidates = needed_candidates(sweep, options.leaf_size);
    let kept = needed_demands(sweep, options.leaf_size);
    let kept_demands: Vec<Site>;
    let mut thinned = *sweep;
    if let Some(kept) = &kept {
        kept_demands = kept.iter().map(|&at| sweep.demands[at]).collect();
        thinned.demands = &kept_demands;
    }

    // Step 2: build the trees.
    let (kd_tree, demand_tree) = build_trees(&thinned, candidates, options);
    let demands = thinned.demands;

    // Step 3: sweep, if the budget allows it.
    let budget = budget(sweep, options);
    let Some(mut deltas) = attempt(
        &kd_tree,
        &demand_tree,
        0..demands.len(),
        budget,
        options,
        stats,
    ) else {
        drop((kd_tree, demand_tree));
        return hand_over(sweep, options, stats);
    };
    if let Some(kept) = &kept {
        deltas.spread(kept, sweep.demands.len());
    }
    Ok(deltas)
}

/// A tree over the `candidates`, and demand_tree over the demands of the sweep.
pub(crate) fn build_trees<'a>(
    sweep: &'a Sweep<'a>,
    candidates: Vec<Site>,
    options: &Options,
) -> (KdTree, DemandTree<'a>) {
    let mut leaf_size = options.leaf_size;
    if candidates.len() > MANY_CANDIDATES {
        leaf_size = leaf_size.saturating_mul(2);
    }
    parallel::join(
        sweep.demands.len() + candidates.len(),
        || KdTree::new(sweep.filter, candidates, sweep.demands, leaf_size),
        || DemandTree::new(sweep, options.leaf_size),
    )
}

pub(crate) fn hand_over(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    stats.handed_over += 1;
    pushdown::run(sweep, options, stats)
}

/// Sweeps a `range` of the demands under `demand_tree`. `None` if the budget does not suffice.
pub(crate) fn attempt(
    kd_tree: &KdTree,
    demand_tree: &DemandTree,
    range: Range<usize>,
    budget: u64,
    options: &Options,
    stats: &mut Stats,
) -> Option<Deltas> {
    let sweep = Sweep {
        demands: &demand_tree.sweep.demands[range.clone()],
        ..*demand_tree.sweep
    };
    let instance = sweep.instance;
    let weights = (0..instance.candidate_count()).map(|candidate| instance.weight(candidate));
    match Integers::new(weights.clone()) {
        Some(ledger) => {
            let costs = CostBounds::new(ledger, kd_tree, demand_tree, range.start, budget);
            sweep_with(costs, &sweep, kd_tree, options, stats)
        }
        None => {
            let ledger = Rationals::new(weights, options.trace);
            let costs = CostBounds::new(ledger, kd_tree, demand_tree, range.start, budget);
            sweep_with(costs, &sweep, kd_tree, options, stats)
        }
    }
}

fn sweep_with<L: Ledger>(
    mut costs: CostBounds<L>,
    sweep: &Sweep,
    kd_tree: &KdTree,
    options: &Options,
    stats: &mut Stats,
) -> Option<Deltas> {
    let mut deltas = Deltas::default();
    let mut held = None;
    let mut next_reset = 0;
    for (i, demand) in sweep.demands.iter().enumerate() {
        if let Some((delta, candidate)) = &held
            && sweep.covers(demand, candidate)
        {
            costs.deltas.push(*delta);
            deltas.repeat();
            continue;
        }
        held = costs.find_min_cost(demand);
        if costs.is_over_budget() {
            stats.operations += costs.total_work();
            return None;
        }
        let Some((delta, candidate)) = held else {
            break;
        };
        costs.deltas.push(delta);
        deltas.push(delta, candidate);

        // A reset speeds up later searches. One is due when they have done as much work as the last
        // one.
        if costs.work >= next_reset {
            let before = costs.work;
            costs.reset_cost(kd_tree.root(), demand, delta);
            next_reset = costs.work + (costs.work - before);
            options.report_progress(i + 1, sweep.demands.len());
        }
    }
    stats.operations += costs.total_work();
    Some(deltas.valued(options, |delta| costs.ledger.value(delta)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{disks, owned_sweep};

    #[test]
    fn the_budget_is_of_order_n_root_m() {
        let instance = disks(&[(0, 1); 100], &[(0, 0); 64], 2);
        let expected = 100 * 8 / 6 + 24 * 164 + 500_000;
        assert_eq!(
            budget(&owned_sweep(&instance).sweep(), &Options::default()),
            expected
        );
    }
}
