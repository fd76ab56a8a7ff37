//! The default engine, `fast`: Algorithm 1, with most of its costs never computed.
//!
//! The δ values are those of the paper's section 3.1, with *demands* for its points and
//! *candidates* for its disks. The way to get them is this project's own.
//!
//! A candidate's cost is its weight plus its *miss δ*: the δ of the last demand that it missed, or
//! 0 if it has missed none. δ never falls, so an outdated cost is a lower bound. The engine keeps
//! only such bounds, and brings a cost up to date when it could be the least.
//!
//! 1. Leave out copies, and demands that others make needless (`repeats`).
//! 2. Build a kd-tree over the candidates (`kdtree`), and a tree over the demands that finds the
//!    last one that a candidate misses (`demand_tree`).
//! 3. For each demand in turn:
//!    - If the candidate of the last δ covers it too, δ stays, and nothing is done.
//!    - Otherwise FindMinCost searches the kd-tree, lowest bound first, and raises the bounds
//!      that it meets (`cost_bounds`).
//!    - ResetCost only tightens bounds, and so may be skipped. It runs when the searches have done
//!      as much work as the last ResetCost did.
//! 4. These searches have no good worst case. So their *work* is counted: about 1 for each node,
//!    block or candidate visited, and more for an exact test. Past a `budget` of order
//!    (nm)^(2/3) + n + m, the engine `pushdown` starts afresh. That is a *hand-over*. So a sweep has
//!    the time bounds of `pushdown`.
//!
//! No float decides a δ. Floats only rule out what is certain, `Sweep::covers` is exact, and so are
//! the comparisons of costs, which a `Ledger` makes. `invariants` checks all this on request.

mod budget;
mod cost_bounds;
mod demand_tree;
mod invariants;
mod kdtree;
mod repeats;
mod scan;

use std::ops::Range;

use budget::budget;
use cost_bounds::CostBounds;
pub(crate) use demand_tree::DemandTree;
use invariants::Checker;
pub(crate) use invariants::check_repeats;
pub(crate) use kdtree::{KdTree, Subtree};
pub(crate) use repeats::{needed_candidates, needed_demands};

use crate::costs::{Ledger, Rationals, Weights};
use crate::error::Result;
use crate::sweep::{Deltas, Site, Sweep};
use crate::{Options, Stats, parallel, pushdown};

/// The tree over the candidates and the tree over the demands, which many sweeps may share.
pub(crate) type Trees<'a> = (&'a KdTree, &'a DemandTree<'a>);

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    // Step 1: leave out repeats.
    let candidates = needed_candidates(sweep, options);
    let kept = needed_demands(sweep, options);
    check_repeats(sweep, &candidates, kept.as_deref(), options, stats)?;
    let kept_demands: Vec<Site>;
    let mut thinned = *sweep;
    if let Some(kept) = &kept {
        kept_demands = kept.iter().map(|&at| sweep.demands[at]).collect();
        thinned.demands = &kept_demands;
    }

    // Step 2: build the trees.
    let (kd_tree, demand_tree) = build_trees(thinned, candidates, options);

    // Step 3: sweep.
    let (trees, all) = ((&kd_tree, &demand_tree), 0..thinned.demands.len());
    let Some(mut deltas) = try_sweep(trees, all, budget(sweep, options), options, stats)? else {
        // Step 4: the budget is spent.
        drop((kd_tree, demand_tree));
        return hand_over(sweep, options, stats);
    };
    if let Some(kept) = &kept {
        deltas.restore_repeats(kept, sweep.demands.len());
    }
    Ok(deltas)
}

/// Runs steps 3 and 4 on trees that exist. `sweep` has the demands in `range` of the demand tree.
pub(crate) fn run_on_trees(
    sweep: &Sweep,
    trees: Trees,
    range: Range<usize>,
    options: &Options,
    stats: &mut Stats,
) -> Result<Deltas> {
    match try_sweep(trees, range, budget(sweep, options), options, stats)? {
        Some(deltas) => Ok(deltas),
        None => hand_over(sweep, options, stats),
    }
}

/// Builds a tree over the `candidates`, and one over the demands of the sweep.
pub(crate) fn build_trees<'a>(
    sweep: Sweep<'a>,
    candidates: Vec<Site>,
    options: &Options,
) -> (KdTree, DemandTree<'a>) {
    parallel::join(
        sweep.demands.len() + candidates.len(),
        || KdTree::new(&sweep, candidates, options),
        || DemandTree::new(sweep, options),
    )
}

fn hand_over(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    stats.handed_over += 1;
    pushdown::run(sweep, options, stats)
}

/// Runs step 3 on a `range` of the demands, with the ledger that suits the weights. Returns `None`
/// if the budget does not suffice.
fn try_sweep(
    trees: Trees,
    range: Range<usize>,
    budget: u64,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<Deltas>> {
    let (_, demand_tree) = trees;
    match demand_tree.sweep.weights {
        Weights::Narrow(ledger) => sweep_lazily(ledger, trees, range, budget, options, stats),
        Weights::Wide(ledger) => sweep_lazily(ledger, trees, range, budget, options, stats),
        Weights::Long(ranked) => {
            let ledger = Rationals::new(ranked, options.trace);
            sweep_lazily(ledger, trees, range, budget, options, stats)
        }
    }
}

/// Runs the loop of step 3.
fn sweep_lazily<L: Ledger>(
    ledger: L,
    trees: Trees,
    range: Range<usize>,
    budget: u64,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<Deltas>> {
    let mut costs = CostBounds::new(ledger, trees, range.start, budget);
    let demands = &costs.sweep.demands[range];
    let mut checker = options.check_invariants.then(|| Checker::new(&costs));
    let mut deltas = Deltas::default();
    // The last δ, with the candidate that attains it.
    let mut cheapest = None;
    let mut next_reset = 0;
    for (i, demand) in demands.iter().enumerate() {
        // A candidate that covers the demand keeps its cost, and δ cannot fall below that.
        if let Some((delta, candidate)) = &cheapest
            && costs.sweep.covers(demand, candidate)
        {
            costs.history.push(*delta);
            deltas.push_same();
            if let Some(checker) = &mut checker {
                checker.after_delta(&costs, demand, cheapest, stats)?;
            }
            continue;
        }

        // FindMinCost.
        cheapest = costs.find_min_cost(demand);
        if costs.is_over_budget() {
            stats.work.count(costs.total_work());
            return Ok(None);
        }
        if let Some(checker) = &mut checker {
            checker.after_delta(&costs, demand, cheapest, stats)?;
        }
        let Some((delta, candidate)) = cheapest else {
            break;
        };
        costs.history.push(delta);
        deltas.push(delta, candidate);

        // ResetCost, if the searches since the last one have done as much work as it did.
        if costs.work.total() >= next_reset {
            let before = costs.work.total();
            costs.reset_cost(costs.kd_tree.root(), demand, delta);
            next_reset = costs.work.total() + (costs.work.total() - before);
            if let Some(checker) = &checker {
                checker.check_bounds(&costs, stats)?;
            }
            options.report_progress(i + 1, demands.len());
        }
    }
    stats.work.count(costs.total_work());
    let value = |delta| costs.ledger.value(delta);
    Ok(Some(deltas.into_numbers(options, value)))
}
