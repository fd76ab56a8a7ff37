//! Algorithm 1 evaluated lazily: the same δ values, with most costs never computed.
//!
//! While the candidate of δ_(i−1) covers the next demand, δ stays and nothing is done. Otherwise a
//! search, cheapest first, runs over lower bounds of the costs and makes exact only those that
//! could win.
//!
//! That has no good bound of its own. So the work is counted, and past a budget of order n√m the
//! sweep is handed over to `pushdown`, which starts afresh.

mod bounds;
mod repeats;
mod roofs;

use bounds::CostBounds;
use roofs::Roofs;

use super::ledger::{Integers, Ledger, Rationals};
use super::pushdown;
use crate::error::Result;
use crate::sweep::{Deltas, KdTree, Site, Sweep};
use crate::{Options, Stats, parallel};

/// So that the time that is lost before a hand-over is about what `pushdown` takes at its quickest.
/// That includes one exact test for each item, as it costs no more than to read the item.
fn budget(sweep: &Sweep) -> u64 {
    let (n, m) = (sweep.demands.len() as u64, sweep.candidates.len() as u64);
    let pairs = sweep.demands.iter().rev().zip(sweep.candidates).take(8);
    let price = |(demand, candidate): (&Site, &Site)| {
        (sweep.frame.instance).price_of_test(demand.id as usize, candidate.id as usize)
    };
    let exact_test = pairs.map(price).min().unwrap_or(0);
    n * m.isqrt() / 6 + (16 + exact_test) * (n + m) + 500_000
}

pub(super) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    let budget = options.budget.unwrap_or(budget(sweep));
    match without_repeats(sweep, budget, options, stats) {
        Some(deltas) => Ok(deltas),
        None => {
            stats.handed_over += 1;
            pushdown::run(sweep, options, stats)
        }
    }
}

/// `None` if the budget does not suffice.
fn without_repeats(
    sweep: &Sweep,
    budget: u64,
    options: &Options,
    stats: &mut Stats,
) -> Option<Deltas> {
    let candidates = repeats::needed_candidates(sweep, options.leaf_size);
    let Some(kept) = repeats::needed_demands(sweep, options.leaf_size) else {
        return attempt(sweep, candidates, budget, options, stats);
    };
    let demands: Vec<Site> = kept.iter().map(|&at| sweep.demands[at]).collect();
    let thinned = Sweep {
        demands: &demands,
        ..*sweep
    };
    let mut deltas = attempt(&thinned, candidates, budget, options, stats)?;
    deltas.spread(&kept, sweep.demands.len());
    Some(deltas)
}

fn attempt(
    sweep: &Sweep,
    candidates: Vec<Site>,
    budget: u64,
    options: &Options,
    stats: &mut Stats,
) -> Option<Deltas> {
    let Sweep { frame, demands, .. } = *sweep;
    let (tree, roofs) = parallel::join(
        demands.len() + candidates.len(),
        || KdTree::new(frame.filter, candidates, demands, options.leaf_size),
        || Roofs::new(sweep, options.leaf_size),
    );
    let weights = tree.sites.iter().map(|site| frame.weight(site));
    match Integers::new(weights.clone()) {
        Some(ledger) => {
            let costs = CostBounds::new(ledger, frame, &tree, &roofs, budget);
            sweep_with(costs, sweep, &tree, options, stats)
        }
        None => {
            let ledger = Rationals::new(weights, options.trace);
            let costs = CostBounds::new(ledger, frame, &tree, &roofs, budget);
            sweep_with(costs, sweep, &tree, options, stats)
        }
    }
}

fn sweep_with<L: Ledger>(
    mut costs: CostBounds<L>,
    sweep: &Sweep,
    tree: &KdTree,
    options: &Options,
    stats: &mut Stats,
) -> Option<Deltas> {
    let mut deltas = Deltas::default();
    let mut held = None;
    let mut next_reset = 0;
    for (i, demand) in sweep.demands.iter().enumerate() {
        if let Some((delta, candidate)) = &held
            && sweep.frame.covers(demand, candidate)
        {
            costs.history.push(*delta);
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
        costs.history.push(delta);
        deltas.push(delta, candidate);

        // A reset speeds up later searches. One is due when they have done as much work as the last
        // one.
        if costs.work >= next_reset {
            let before = costs.work;
            costs.reset_cost(tree.root(), demand, delta);
            next_reset = costs.work + (costs.work - before);
            options.report_progress(i + 1, sweep.demands.len());
        }
    }
    stats.operations += costs.total_work();
    Some(deltas.valued(options.trace, |delta| costs.ledger.value(delta)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{charted, disks};

    #[test]
    fn the_budget_is_of_order_n_root_m() {
        let instance = disks(&[(0, 1); 100], &[(0, 0); 64], 2);
        let expected = 100 * 8 / 6 + 24 * 164 + 500_000;
        assert_eq!(budget(&charted(&instance).sweep()), expected);
    }
}
