//! What `fast` relies on, as checks against a plain array of Algorithm 1's costs.
//!
//! - Each δ is the true minimum, and its candidate attains it.
//! - Each stored cost, and each bound of a node, is a lower bound.
//! - Leaving out repeats changes no δ.
//!
//! A search already raises the bounds of candidates that miss the demand. So the bounds are
//! compared with the costs that hold after that demand's ResetCost.

use std::collections::HashMap;

use super::Subtree;
use super::cost_bounds::CostBounds;
use crate::costs::Ledger;
use crate::cutting::plain_costs::PlainCosts;
use crate::error::{Error, Result};
use crate::sweep::{Site, Sweep};
use crate::{Number, Options, Stats};

/// Follows a sweep with the true costs. Candidates go by their position in the kd-tree.
pub(super) struct Checker {
    plain: PlainCosts<Number>,
    /// How many demands have had their δ.
    step: usize,
}

impl Checker {
    pub fn new<L: Ledger>(costs: &CostBounds<L>) -> Self {
        let weight = |site| costs.sweep.weight(site).clone();
        let plain = PlainCosts::new(costs.kd_tree.sites.iter().map(weight).collect());
        Self { plain, step: 0 }
    }

    /// Checks the δ that was `found` for the next demand, with or without a search, and the bounds.
    pub fn after_delta<L: Ledger>(
        &mut self,
        costs: &CostBounds<L>,
        demand: &Site,
        found: Option<(L::Delta, Site)>,
        stats: &mut Stats,
    ) -> Result<()> {
        self.step += 1;
        // The user's coordinates decide, and not the sweep's filter.
        let (instance, sites) = (costs.sweep.instance, &costs.kd_tree.sites);
        let covers = |site: &Site| instance.covers(demand.id as usize, site.id as usize);
        let held: Vec<bool> = sites.iter().map(covers).collect();
        let found = found.map(|(delta, candidate)| {
            let position = sites.iter().position(|site| site.id == candidate.id);
            let position = position.expect("the candidate is from the tree");
            (costs.ledger.value(delta), position as u32)
        });
        stats.count_checks(1);
        self.require(self.plain.is_minimum(&held, &found), "the minimality of δ")?;
        let Some((delta, _)) = found else {
            return Ok(());
        };
        self.plain.reset_cost(&held, &delta);
        self.check_bounds(costs, stats)
    }

    pub fn check_bounds<L: Ledger>(&self, costs: &CostBounds<L>, stats: &mut Stats) -> Result<()> {
        stats.count_checks(1);
        for (position, cost) in self.plain.costs.iter().enumerate() {
            let stored = costs.ledger.value_of_cost(costs.cost(position));
            self.require(stored <= *cost, "the lower bound on a candidate's cost")?;
        }
        self.check_node(costs, costs.kd_tree.root()).map(drop)
    }

    /// Checks a subtree, and returns its true least weight, least miss δ and least cost.
    fn check_node<L: Ledger>(&self, costs: &CostBounds<L>, node: Subtree) -> Result<[Number; 3]> {
        let mut below = Vec::new();
        if let Some(children) = node.children() {
            for child in children {
                below.push(self.check_node(costs, child)?);
            }
        } else {
            for position in node.range() {
                let (weight, cost) = (&self.plain.weights[position], &self.plain.costs[position]);
                below.push([weight.clone(), cost - weight, cost.clone()]);
            }
        }
        let [weight, miss_delta, cost] = [0, 1, 2].map(|part| {
            let least = below.iter().map(|parts| &parts[part]).min();
            least.expect("no node is empty").clone()
        });

        let (summary, ledger) = (&costs.summaries[node.index], &costs.ledger);
        let least_weight = ledger.value_of_cost(L::cost(summary.least_weight, L::Delta::default()));
        self.require(least_weight <= weight, "a node's bound on weights")?;
        self.require(ledger.value(summary.tag) <= miss_delta, "a node's tag")?;
        let least_cost = ledger.value_of_cost(summary.least_cost);
        self.require(least_cost <= cost, "a node's bound on costs")?;
        Ok([weight, miss_delta, cost])
    }

    fn require(&self, holds: bool, property: &str) -> Result<()> {
        if holds {
            return Ok(());
        }
        let step = self.step;
        Err(Error::internal(format!(
            "{property} is violated in step {step} of the fast engine"
        )))
    }
}

/// If the options ask for checks, makes sure that only these `candidates`, and the demands at the
/// positions `kept`, give the same δ values as all, in any part of the sweep.
pub(crate) fn check_repeats(
    sweep: &Sweep,
    candidates: &[Site],
    kept: Option<&[usize]>,
    options: &Options,
    stats: &mut Stats,
) -> Result<()> {
    if !options.check_invariants || (kept.is_none() && candidates.len() == sweep.candidates.len()) {
        return Ok(());
    }
    stats.count_checks(1);
    let column = |candidate: &Site| -> Vec<bool> {
        let covers = |demand: &Site| {
            sweep
                .instance
                .covers(demand.id as usize, candidate.id as usize)
        };
        sweep.demands.iter().map(covers).collect()
    };
    let mut lightest: HashMap<Vec<bool>, &Number> = HashMap::new();
    for candidate in candidates {
        let weight = sweep.weight(candidate);
        let least = lightest.entry(column(candidate)).or_insert(weight);
        *least = weight.min(least);
    }
    for candidate in sweep.candidates {
        // One that is kept covers the same demands, and is no heavier.
        let covered = column(candidate);
        let mut is_sound = lightest
            .get(&covered)
            .is_some_and(|least| *least <= sweep.weight(candidate));
        // With a demand that is kept, it covers those that are left out after it.
        if let Some(kept) = kept {
            let ends = kept.iter().skip(1).copied().chain([covered.len()]);
            is_sound &= kept.first() == Some(&0);
            for (&start, end) in kept.iter().zip(ends) {
                is_sound &= !covered[start] || !covered[start..end].contains(&false);
            }
        }
        if !is_sound {
            return Err(Error::internal("leaving out repeats could change a δ"));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::costs::{Integers, Weights};
    use crate::fast::build_trees;
    use crate::tests::fixtures::{disks, owned_sweep};
    use crate::{Instance, Point, Problem, Region, probe, solve_with};

    type Bounds<'a> = CostBounds<'a, &'a Integers<i64>>;

    /// Runs the first FindMinCost, lets `corrupt` change the bounds or its result, and checks.
    fn after(corrupt: impl FnOnce(&mut Bounds, &mut Option<(i64, Site)>)) -> Result<()> {
        let regions = [(0, 5), (1, 3), (2, 4), (9, 1), (10, 2), (11, 2)]
            .map(|(x, weight)| Region::disk(x, 0, 2).unwrap().weighing(weight));
        let instance = Instance::new(Problem::Cover, [Point::new(1, 1)], regions).unwrap();
        let (owned, options) = (owned_sweep(&instance), Options::default().leaf_size(2));
        let sweep = owned.sweep();
        let (kd_tree, demand_tree) = build_trees(sweep, sweep.candidates.to_vec(), &options);
        let Weights::Narrow(ledger) = sweep.weights else {
            panic!("the weights are short");
        };
        let mut costs = CostBounds::new(ledger, (&kd_tree, &demand_tree), 0, u64::MAX);
        let mut checker = Checker::new(&costs);
        let mut found = costs.find_min_cost(&sweep.demands[0]);
        corrupt(&mut costs, &mut found);
        checker.after_delta(&costs, &sweep.demands[0], found, &mut Stats::default())
    }

    #[track_caller]
    fn assert_fires(result: Result<()>, property: &str) {
        let message = result.unwrap_err().to_string();
        assert!(message.starts_with(property), "{message}");
    }

    #[test]
    fn a_wrong_delta_or_candidate_is_noticed() {
        assert_eq!(after(|_, found| assert_eq!(found.unwrap().0, 3)), Ok(()));
        assert_fires(after(|_, found| *found = None), "the minimality");
        // Too low, attained but too high, not attained, and attained by one that misses.
        for (delta, id) in [(2, 1), (4, 2), (3, 2), (1, 3)] {
            let wrong = after(|costs, found| *found = Some((delta, costs.sweep.candidates[id])));
            assert_fires(wrong, "the minimality");
        }
    }

    /// The true costs are 5, 3, 4, 4, 5 and 5, and the last three have a miss δ of 3.
    #[test]
    fn each_bound_may_be_tight_and_no_higher() {
        let raise_a_cost = |miss_delta| {
            after(|costs, _| {
                let position = costs.kd_tree.sites.iter().position(|site| site.id == 3);
                costs.miss_deltas[position.unwrap()] = miss_delta;
            })
        };
        assert_eq!(raise_a_cost(3), Ok(()));
        assert_fires(raise_a_cost(4), "the lower bound on a candidate's cost");

        let set_node = |least_weight, tag, least_cost| {
            after(|costs, _| {
                let [_, right] = costs.kd_tree.root().children().unwrap();
                let summary = &mut costs.summaries[right.index];
                (summary.least_weight, summary.tag) = (least_weight, tag);
                summary.least_cost = least_cost;
            })
        };
        assert_eq!(set_node(1, 3, 4), Ok(()));
        assert_fires(set_node(2, 3, 4), "a node's bound on weights");
        assert_fires(set_node(1, 4, 4), "a node's tag");
        assert_fires(set_node(1, 3, 5), "a node's bound on costs");
    }

    #[test]
    fn leaving_out_what_is_no_repeat_is_noticed() {
        let instance = disks(&[(0, 1), (0, 1), (9, 1)], &[(0, 0), (0, 0), (9, 0)], 2);
        let (owned, options) = (owned_sweep(&instance), Options::default());
        let (sweep, checked) = (owned.sweep(), options.check_invariants(true));
        let check = |candidates: std::ops::Range<usize>, kept: &[usize]| {
            let (candidates, stats) = (&sweep.candidates[candidates], &mut Stats::default());
            check_repeats(&sweep, candidates, Some(kept), &checked, stats)
        };
        assert_eq!(check(1..3, &[0, 2]), Ok(()));
        assert_fires(check(0..2, &[0, 2]), "leaving out repeats");
        assert_fires(check(1..3, &[0, 1]), "leaving out repeats");
        assert_fires(check(1..3, &[1, 2]), "leaving out repeats");

        let copies = [1, 2].map(|weight| Region::disk(0, 0, 2).unwrap().weighing(weight));
        let instance = Instance::new(Problem::Cover, [Point::new(0, 1)], copies).unwrap();
        let (owned, stats) = (owned_sweep(&instance), &mut Stats::default());
        let only_the_heavier = check_repeats(
            &owned.sweep(),
            &owned.candidates[1..],
            None,
            &checked,
            stats,
        );
        assert_fires(only_the_heavier, "leaving out repeats");
    }

    #[test]
    fn a_solve_makes_and_counts_the_checks_only_if_asked() {
        let points = [(0, 1), (0, 1), (1, 1), (9, 1)];
        let instance = disks(&points, &[(0, 0), (9, 0)], 2);
        let stats = |is_on| {
            let options = probe::scaled_down(Options::default()).check_invariants(is_on);
            solve_with(&instance, &options).unwrap().stats().clone()
        };
        // The repeats once, a δ and the bounds for three demands, and the bounds after two resets.
        assert_eq!(stats(true).invariants_checked, Some(1 + 2 * 3 + 2));
        assert_eq!(stats(false).invariants_checked, None);
        assert_eq!(stats(true).operations, stats(false).operations);
    }
}
