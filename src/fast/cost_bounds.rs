//! FindMinCost and ResetCost on lower bounds of the costs.
//!
//! A cost is a weight plus a miss δ. What is stored for a candidate, and for a node of the kd-tree,
//! is never more than the truth. A *tag* δ on a node says that every miss δ below it is at least δ.
//!
//! FindMinCost takes three steps:
//!
//! 1. Search the kd-tree, lowest bound first, for the best candidate that covers the demand. Stop
//!    early at a bound of at most the last δ. On the way, raise each bound by a cheap *guess*,
//!    which is still a lower bound.
//! 2. Bring the cost of that candidate up to date, by looking up its last miss in the demand tree.
//! 3. If its cost has not risen, it is the least: every other cost is at least its own bound, and
//!    at least the last δ. Otherwise go back to step 1. After a few rounds, the search brings each
//!    cost that it meets up to date instead of guessing.

use super::scan::{Reset, reset_costs};
use super::{DemandTree, KdTree, Subtree, Trees};
use crate::arithmetic::Work;
use crate::costs::Ledger;
use crate::sweep::{Site, Sweep, certain_cover};

/// Resetting this many candidates counts as one unit of work.
const ITEMS_PER_UNIT: usize = 8;
/// After this many rounds with guesses, FindMinCost searches with up-to-date costs.
const MOST_ROUNDS: usize = 3;
/// A guess looks at no more than this many of the demands at which δ rose.
const LONGEST_GUESS: usize = 12;

/// What a node of the kd-tree knows of the candidates below it.
pub(super) struct Summary<L: Ledger> {
    pub least_weight: L::Weight,
    /// A lower bound on their miss δ values.
    pub tag: L::Delta,
    /// A lower bound on their costs.
    pub least_cost: L::Cost,
}

/// Lower bounds on all costs during one sweep. Candidates go by their position in the kd-tree.
pub(super) struct CostBounds<'a, L: Ledger> {
    pub ledger: L,
    /// The δ of each demand so far, and 0 for those before the start.
    pub history: Vec<L::Delta>,
    /// Each δ that is higher than the one before. `rise_demands` has the demand at which it rose.
    rises: Vec<L::Delta>,
    rise_demands: Vec<Site>,
    /// The work so far: nodes, blocks and candidates visited, and exact tests.
    pub work: Work,
    /// A search is given up once the work is over this.
    budget: u64,
    pub sweep: Sweep<'a>,
    pub kd_tree: &'a KdTree,
    demand_tree: &'a DemandTree<'a>,
    weights: Vec<L::Weight>,
    /// A lower bound on the miss δ of each candidate.
    pub miss_deltas: Vec<L::Delta>,
    /// For each candidate, a position: its bound already accounts for all demands before that.
    checked: Vec<u32>,
    pub summaries: Vec<Summary<L>>,
}

/// The state of one search of the kd-tree.
struct Query<'a, L: Ledger> {
    demand: &'a Site,
    /// δ_(i−1). No candidate that covers the demand costs less.
    previous: L::Delta,
    /// The lowest bound so far of a candidate that covers the demand, and its position.
    best: Option<(L::Cost, usize)>,
    /// Whether the search has stopped early, at a bound of at most `previous` or for the budget.
    has_stopped: bool,
    /// Whether each cost is brought up to date, and not only guessed.
    updates_all: bool,
}

impl<'a, L: Ledger> CostBounds<'a, L> {
    /// Starts each cost at its weight, for a sweep from position `start` of the demand tree.
    pub fn new(ledger: L, (kd_tree, demand_tree): Trees<'a>, start: usize, budget: u64) -> Self {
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
            history: vec![zero; start],
            rises: Vec::new(),
            rise_demands: Vec::new(),
            work: Work::default(),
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

    /// Fills in the summaries of a subtree, and returns its least weight.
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

    /// Returns the work so far, with that of comparing costs exactly.
    pub fn total_work(&self) -> u64 {
        self.work.total() + self.ledger.exact_work()
    }

    pub fn is_over_budget(&self) -> bool {
        self.total_work() > self.budget
    }

    /// Runs FindMinCost for the next demand, and returns its δ with a candidate that attains it.
    /// `None` is ∞. The result means nothing if the work is over the budget afterwards.
    pub fn find_min_cost(&mut self, demand: &Site) -> Option<(L::Delta, Site)> {
        // A search that updates all costs finds one that cannot rise, so the loop ends.
        let mut rounds = 0;
        let query = loop {
            let query = self.query(demand, rounds == MOST_ROUNDS);
            let (cost, position) = query.best?;
            self.update(position);
            if !self.ledger.is_less(cost, self.cost(position)) {
                break query;
            }
            rounds += 1;
        };

        let (cost, position) = query.best?;
        let mut delta = query.previous;
        // Unless the search stopped early, no cost is as low as the last δ, so δ rises.
        if !query.has_stopped {
            delta = self.ledger.record(cost);
            self.rises.push(delta);
            self.rise_demands.push(*demand);
        }
        Some((delta, self.kd_tree.sites[position]))
    }

    /// Runs step 1, a search from the root.
    fn query<'q>(&mut self, demand: &'q Site, updates_all: bool) -> Query<'q, L> {
        let mut query = Query {
            demand,
            previous: self.history.last().copied().unwrap_or_default(),
            best: None,
            has_stopped: false,
            updates_all,
        };
        self.search(self.kd_tree.root(), L::Delta::default(), &mut query);
        query
    }

    /// Returns the lower bound on one candidate's cost.
    #[inline]
    pub fn cost(&self, position: usize) -> L::Cost {
        L::cost(self.weights[position], self.miss_deltas[position])
    }

    fn could_improve(&self, cost: L::Cost, query: &Query<L>) -> bool {
        !query.has_stopped
            && query
                .best
                .is_none_or(|(best, _)| self.ledger.is_less(cost, best))
    }

    /// Looks for a better candidate in a subtree. `inherited` is the highest tag above it.
    fn search(&mut self, subtree: Subtree, inherited: L::Delta, query: &mut Query<L>) {
        self.work.count(1);
        if certain_cover(self.kd_tree.residual_bounds(subtree, query.demand)) == Some(false) {
            // All below miss this demand, whose δ will be at least the last one.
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
        self.pull_up(subtree, children.map(|(_, child)| child));
    }

    fn search_leaf(&mut self, leaf: Subtree, tag: L::Delta, query: &mut Query<L>) {
        // A low bound mostly comes from candidates that miss the demand, so reset those first.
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

    /// Raises the bound of one candidate, and keeps it if it covers the demand and is still best.
    fn try_candidate(&mut self, position: usize, query: &mut Query<L>) {
        self.work.count(1);
        if self.is_over_budget() {
            query.has_stopped = true;
            return;
        }
        // The bare coordinates are in the cache by now. Only an exact test needs the whole site.
        let (sweep, site) = (self.sweep, &self.kd_tree.sites[position]);
        let covers = sweep
            .filter
            .covers(query.demand, &self.kd_tree.bare_site(position));
        if !covers.unwrap_or_else(|| sweep.covers_counting(query.demand, site, &mut self.work)) {
            self.miss_deltas[position] = query.previous;
            return;
        }
        if query.updates_all {
            self.update(position);
        } else {
            self.guess_miss_delta(position);
        }
        let cost = self.cost(position);
        if self.could_improve(cost, query) {
            query.best = Some((cost, position));
            query.has_stopped = !self.ledger.exceeds(cost, query.previous);
        }
    }

    /// Brings a candidate's miss δ up to date. Only the demands since the last call need a look.
    fn update(&mut self, position: usize) {
        let now = self.history.len();
        let unchecked = self.checked[position] as usize..now;
        let site = &self.kd_tree.sites[position];
        if let Some(miss) = self.demand_tree.last_miss(site, unchecked, &mut self.work) {
            self.miss_deltas[position] = self.history[miss];
        }
        self.checked[position] = now as u32;
    }

    /// Tightens a candidate's bound cheaply. It takes the next few demands at which δ rose past
    /// that bound, and raises the bound for as long as the candidate surely misses them.
    fn guess_miss_delta(&mut self, position: usize) {
        let site = self.kd_tree.bare_site(position);
        let miss_delta = &mut self.miss_deltas[position];
        let next = self.rises.partition_point(|delta| delta <= miss_delta);
        for rise in (next..self.rises.len()).take(LONGEST_GUESS) {
            if self.sweep.filter.covers(&self.rise_demands[rise], &site) != Some(false) {
                break;
            }
            self.work.count(1);
            *miss_delta = self.rises[rise];
        }
    }

    /// Runs ResetCost on the candidates of a subtree that surely miss the demand. Those in doubt
    /// are left alone, which keeps their bounds valid.
    pub fn reset_cost(&mut self, subtree: Subtree, demand: &Site, delta: L::Delta) {
        self.work.count(1);
        match certain_cover(self.kd_tree.residual_bounds(subtree, demand)) {
            Some(true) => return,
            Some(false) => return self.set_tag(subtree, delta),
            None => {}
        }
        if let Some(children) = subtree.children() {
            for child in children {
                self.reset_cost(child, demand, delta);
            }
            self.pull_up(subtree, children);
        } else {
            self.work.count(subtree.range().len() / ITEMS_PER_UNIT);
            self.reset_leaf(subtree, demand, delta, self.summaries[subtree.index].tag);
        }
    }

    /// Raises each miss δ of a leaf to `delta` if the demand is surely missed, and otherwise to at
    /// least `tag`. Returns the leaf's new lower bound.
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
        let (coordinates, weights) = (self.kd_tree.coordinates(leaf), &self.weights[leaf.range()]);
        let miss_deltas = &mut self.miss_deltas[leaf.range()];
        let least = reset_costs(&self.ledger, reset, coordinates, weights, miss_deltas);
        self.summaries[leaf.index].least_cost = least;
        least
    }

    fn set_tag(&mut self, subtree: Subtree, tag: L::Delta) {
        self.summaries[subtree.index].tag = tag;
        self.summaries[subtree.index].least_cost = self.least_cost(subtree, tag);
    }

    /// Returns the lower bound on the costs in a subtree that lies under `tag`.
    #[inline]
    fn least_cost(&self, subtree: Subtree, tag: L::Delta) -> L::Cost {
        let summary = &self.summaries[subtree.index];
        let by_tag = L::cost(summary.least_weight, tag);
        if self.ledger.is_less(summary.least_cost, by_tag) {
            by_tag
        } else {
            summary.least_cost
        }
    }

    /// Sets the lower bound of a node from those of its children.
    #[inline]
    fn pull_up(&mut self, subtree: Subtree, children: [Subtree; 2]) {
        let tag = self.summaries[subtree.index].tag;
        let [first, second] = children.map(|child| self.least_cost(child, tag));
        self.summaries[subtree.index].least_cost = self.ledger.lesser(first, second);
    }
}
