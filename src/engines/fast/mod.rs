//! Algorithm 1 evaluated lazily: the same δ values, with most costs never computed.
//!
//! While the candidate of δ_(i−1) covers the next demand, δ stays and nothing is done. Otherwise a
//! search, cheapest first, runs over lower bounds of the costs and makes exact only those that
//! could win.

mod bounds;
mod ledger;
mod roofs;

use bounds::CostBounds;
use ledger::{Integers, Ledger, Rationals};
use roofs::Roofs;

use crate::sweep::{Deltas, KdTree, Sweep};
use crate::{Options, Stats, parallel};

pub(super) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Deltas {
    let Sweep {
        frame,
        demands,
        candidates,
    } = *sweep;
    let (tree, roofs) = parallel::join(
        demands.len() + candidates.len(),
        || {
            KdTree::new(
                frame.filter,
                candidates.to_vec(),
                demands,
                options.leaf_size,
            )
        },
        || Roofs::new(sweep, options.leaf_size),
    );
    let weights = tree.sites.iter().map(|site| frame.weight(site));
    match Integers::new(weights.clone()) {
        Some(ledger) => sweep_with(ledger, sweep, &tree, &roofs, options, stats),
        None => sweep_with(
            Rationals::new(weights),
            sweep,
            &tree,
            &roofs,
            options,
            stats,
        ),
    }
}

fn sweep_with<L: Ledger>(
    ledger: L,
    sweep: &Sweep,
    tree: &KdTree,
    roofs: &Roofs,
    options: &Options,
    stats: &mut Stats,
) -> Deltas {
    let mut costs = CostBounds::new(ledger, sweep.frame, tree, roofs);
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
        let Some((delta, candidate)) = held else {
            break;
        };
        costs.history.push(delta);
        deltas.push(costs.ledger.value(delta), candidate);

        // A reset speeds up later searches. One is due when they have done as much work as the last
        // one.
        if costs.work >= next_reset {
            let before = costs.work;
            costs.reset_cost(tree.root(), demand, delta);
            next_reset = costs.work + (costs.work - before);
            options.report_progress(i + 1, sweep.demands.len());
        }
    }
    stats.operations += costs.work;
    deltas
}
