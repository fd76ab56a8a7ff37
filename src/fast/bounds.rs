//! Lower bounds on Algorithm 1's costs, kept on the kd-tree and made exact on demand.
//!
//! The true cost of a candidate is its weight plus the δ of the last demand that it missed. As δ
//! only rises, any δ of a demand that it missed gives a lower bound, and so does any earlier δ.

use super::scan::{Reset, reset_costs};
use super::{DemandTree, KdTree, Subtree};
use crate::costs::Ledger;
use crate::sweep::{Site, Sweep, certain_cover};

/// A reset passes this many candidates in the time of one unit of work.
const ITEMS_PER_UNIT: u64 = 8;
/// After this many searches whose best guess was too low, a search makes every miss_delta exact.
const MOST_GUESSES: usize = 3;
/// A guess at a miss_delta looks at this many rises of δ at most.
const LONGEST_GUESS: usize = 12;

struct Summary<L: Ledger> {
    least_weight: L::Weight,
    /// At most the true miss_delta of each candidate below.
    tag: L::Delta,
    /// At most the true cost of each candidate below.
    least_cost: L::Cost,
}

pub(super) struct CostBounds<'a, L: Ledger> {
    pub ledger: L,
    /// δ for each demand so far, and 0 for those before the start.
    pub deltas: Vec<L::Delta>,
    /// Each δ that is higher than the one before, and its demand.
    rises: Vec<L::Delta>,
    rise_demands: Vec<Site>,
    /// Nodes, demand_tree and candidates visited, and the price of exact tests.
    pub work: u64,
    /// A search is given up once the work is over this.
    budget: u64,
    sweep: &'a Sweep<'a>,
    kd_tree: &'a KdTree,
    demand_tree: &'a DemandTree<'a>,
    /// This and the next two are in the order of the tree's sites.
    weights: Vec<L::Weight>,
    /// Each is at most the true miss_delta, and accounts for every miss among the demands `checked`.
    miss_deltas: Vec<L::Delta>,
    /// How many demands, from the first.
    checked: Vec<u32>,
    summaries: Vec<Summary<L>>,
}

struct Query<'a, L: Ledger> {
    demand: &'a Site,
    /// δ_(i−1): no cost that covers the demand is less.
    previous: L::Delta,
    best: Option<(L::Cost, usize)>,
    /// The search is over: the best cost equals `previous`, or the budget is spent.
    settled: bool,
    /// Levels are made exact, and not only guessed.
    is_exact: bool,
}

impl<'a, L: Ledger> CostBounds<'a, L> {
    /// The ledger has the weights in input order. The sweep begins at position `start` under the demand_tree.
    pub fn new(
        ledger: L,
        kd_tree: &'a KdTree,
        demand_tree: &'a DemandTree<'a>,
        start: usize,
        budget: u64,
    ) -> Self {
        let zero = L::Delta::default();
        let count = kd_tree.sites.len();
        let weight = |site: &Site| ledger.weight(site.id as usize);
        let weights = kd_tree.sites.iter().map(weight).collect();
        let blank = |_| Summary {
            least_weight: L::Weight::default(),
            tag: zero,
            least_cost: L::cost(L::Weight::default(), zero),
        };
        let mut bounds = Self {
            ledger,
            deltas: vec![zero; start],
            rises: Vec::new(),
            rise_demands: Vec::new(),
            work: 0,
            budget,
            sweep: demand_tree.sweep,
            kd_tree,
            demand_tree,
            weights,
            miss_deltas: vec![zero; count],
            checked: vec![start as u32; count],
            summaries: (0..kd_tree.node_count()).map(blank).collect(),
        };
        bounds.initialise(kd_tree.root());
        bounds
    }

    fn initialise(&mut self, subtree: Subtree) -> L::Weight {
        let cost = |weight| L::cost(weight, L::Delta::default());
        let lighter = |ledger: &L, a, b| {
            if ledger.is_less(cost(b), cost(a)) {
                b
            } else {
                a
            }
        };
        let least_weight = match subtree.children() {
            Some(children) => {
                let [left, right] = children.map(|child| self.initialise(child));
                lighter(&self.ledger, left, right)
            }
            None => {
                let weights = &self.weights[subtree.range()];
                let mut least = weights[0];
                for &weight in weights {
                    least = lighter(&self.ledger, least, weight);
                }
                least
            }
        };
        let summary = &mut self.summaries[subtree.index];
        (summary.least_weight, summary.least_cost) = (least_weight, cost(least_weight));
        least_weight
    }

    pub fn total_work(&self) -> u64 {
        self.work + self.ledger.exact_work()
    }

    pub fn is_over_budget(&self) -> bool {
        self.total_work() > self.budget
    }

    /// FindMinCost for the next demand: its δ, and a candidate that attains it. The result is void
    /// if the work is over the budget afterwards.
    pub fn find_min_cost(&mut self, demand: &Site) -> Option<(L::Delta, Site)> {
        // Guesses are lower bounds. So if the best of them turns out exact, it is the least cost.
        let mut guesses = 0;
        let query = loop {
            let query = self.query(demand, guesses == MOST_GUESSES);
            let (cost, position) = query.best?;
            self.make_exact(position);
            if !self.ledger.is_less(cost, self.cost(position)) {
                break query;
            }
            guesses += 1;
        };

        let (cost, position) = query.best?;
        let mut delta = query.previous;
        if !query.settled {
            delta = self.ledger.record(cost);
            self.rises.push(delta);
            self.rise_demands.push(*demand);
        }
        Some((delta, self.kd_tree.sites[position]))
    }

    fn query<'q>(&mut self, demand: &'q Site, is_exact: bool) -> Query<'q, L> {
        let mut query = Query {
            demand,
            previous: self.deltas.last().copied().unwrap_or_default(),
            best: None,
            settled: false,
            is_exact,
        };
        self.search(self.kd_tree.root(), L::Delta::default(), &mut query);
        query
    }

    #[inline]
    fn cost(&self, position: usize) -> L::Cost {
        L::cost(self.weights[position], self.miss_deltas[position])
    }

    fn could_improve(&self, cost: L::Cost, query: &Query<L>) -> bool {
        !query.settled
            && query
                .best
                .is_none_or(|(best, _)| self.ledger.is_less(cost, best))
    }

    fn search(&mut self, subtree: Subtree, inherited: L::Delta, query: &mut Query<L>) {
        self.work += 1;
        if certain_cover(self.kd_tree.residual_bounds(subtree, query.demand)) == Some(false) {
            return self.set_tag(subtree, query.previous);
        }
        let tag = inherited.max(self.summaries[subtree.index].tag);
        let Some(children) = subtree.children() else {
            return self.search_leaf(subtree, tag, query);
        };
        let mut children = children.map(|child| (self.least_cost(child, tag), child));
        if self.ledger.is_less(children[1].0, children[0].0) {
            children.swap(0, 1);
        }
        for (least_cost, child) in children {
            if self.could_improve(least_cost, query) {
                self.search(child, tag, query);
            }
        }
        self.summarise(subtree, children.map(|(_, child)| child));
    }

    fn search_leaf(&mut self, leaf: Subtree, tag: L::Delta, query: &mut Query<L>) {
        // Mostly a leaf looked cheap because of candidates that miss the demand.
        let least = self.reset_leaf(leaf, query.demand, query.previous, tag);
        if !self.could_improve(least, query) {
            return;
        }
        let mut least = L::INFINITY;
        for position in leaf.range() {
            if self.could_improve(self.cost(position), query) {
                self.try_candidate(position, query);
            }
            least = self.ledger.lesser(least, self.cost(position));
        }
        self.summaries[leaf.index].least_cost = least;
    }

    /// Raises the miss_delta of one candidate, and keeps it if it covers the demand and is still best.
    fn try_candidate(&mut self, position: usize, query: &mut Query<L>) {
        self.work += 1;
        if self.is_over_budget() {
            query.settled = true;
            return;
        }
        // The place is in the cache after the reset_costs, and the whole site is needed only in doubt.
        let (sweep, site) = (self.sweep, &self.kd_tree.sites[position]);
        let covers = sweep
            .filter
            .covers(query.demand, &self.kd_tree.place(position));
        if !covers.unwrap_or_else(|| sweep.covers_counting(query.demand, site, &mut self.work)) {
            self.miss_deltas[position] = query.previous;
            return;
        }
        if query.is_exact {
            self.make_exact(position);
        } else {
            self.guess_miss_delta(position);
        }
        let cost = self.cost(position);
        if self.could_improve(cost, query) {
            query.best = Some((cost, position));
            query.settled = !self.ledger.exceeds(cost, query.previous);
        }
    }

    fn make_exact(&mut self, position: usize) {
        let now = self.deltas.len();
        let unchecked = self.checked[position] as usize..now;
        let site = &self.kd_tree.sites[position];
        if let Some(miss) = self.demand_tree.last_miss(site, unchecked, &mut self.work) {
            self.miss_deltas[position] = self.deltas[miss];
        }
        self.checked[position] = now as u32;
    }

    /// Follows the rises of δ after the miss_delta, for as long as the candidate surely misses their
    /// demands. That finds the true miss_delta if it has missed nothing since.
    fn guess_miss_delta(&mut self, position: usize) {
        let (place, miss_delta) = (
            self.kd_tree.place(position),
            &mut self.miss_deltas[position],
        );
        let next = self.rises.partition_point(|delta| delta <= miss_delta);
        for rise in (next..self.rises.len()).take(LONGEST_GUESS) {
            if self.sweep.filter.covers(&self.rise_demands[rise], &place) != Some(false) {
                break;
            }
            self.work += 1;
            *miss_delta = self.rises[rise];
        }
    }

    /// ResetCost, for the candidates that the filter shows to miss the demand. It only tightens
    /// bounds.
    pub fn reset_cost(&mut self, subtree: Subtree, demand: &Site, delta: L::Delta) {
        self.work += 1;
        match certain_cover(self.kd_tree.residual_bounds(subtree, demand)) {
            Some(true) => return,
            Some(false) => return self.set_tag(subtree, delta),
            None => {}
        }
        if let Some(children) = subtree.children() {
            for child in children {
                self.reset_cost(child, demand, delta);
            }
            self.summarise(subtree, children);
        } else {
            self.work += subtree.range().len() as u64 / ITEMS_PER_UNIT;
            self.reset_leaf(subtree, demand, delta, self.summaries[subtree.index].tag);
        }
    }

    /// Raises the miss_deltas of a leaf: to `delta` where the demand is surely missed, and otherwise to
    /// `tag`. Returns the least cost.
    #[inline]
    fn reset_leaf(
        &mut self,
        leaf: Subtree,
        demand: &Site,
        delta: L::Delta,
        tag: L::Delta,
    ) -> L::Cost {
        let reset = Reset {
            filter: self.sweep.filter,
            demand: *demand,
            tolerance: self.kd_tree.tolerance(leaf, demand),
            delta,
            tag,
        };
        let (weights, miss_deltas) = (
            &self.weights[leaf.range()],
            &mut self.miss_deltas[leaf.range()],
        );
        let least = reset_costs(
            &self.ledger,
            reset,
            self.kd_tree.places(leaf),
            weights,
            miss_deltas,
        );
        self.summaries[leaf.index].least_cost = least;
        least
    }

    fn set_tag(&mut self, subtree: Subtree, tag: L::Delta) {
        self.summaries[subtree.index].tag = tag;
        self.summaries[subtree.index].least_cost = self.least_cost(subtree, tag);
    }

    #[inline]
    fn least_cost(&self, subtree: Subtree, tag: L::Delta) -> L::Cost {
        let Summary {
            least_weight,
            least_cost,
            ..
        } = self.summaries[subtree.index];
        let by_tag = L::cost(least_weight, tag);
        if self.ledger.is_less(least_cost, by_tag) {
            by_tag
        } else {
            least_cost
        }
    }

    #[inline]
    fn summarise(&mut self, subtree: Subtree, children: [Subtree; 2]) {
        let tag = self.summaries[subtree.index].tag;
        let [first, second] = children.map(|child| self.least_cost(child, tag));
        self.summaries[subtree.index].least_cost = self.ledger.lesser(first, second);
    }
}
