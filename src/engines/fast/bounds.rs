//! Lower bounds on Algorithm 1's costs, kept on the kd-tree and made exact on demand.
//!
//! The true cost of a candidate is its weight plus the δ of the last demand that it missed. As δ
//! only rises, any δ of a demand that it missed gives a lower bound, and so does any earlier δ.

use super::scan::{Rise, scan};
use crate::engines::ledger::Ledger;
use crate::sweep::{Frame, KdTree, Roofs, Site, Subtree, verdict};

/// A reset passes this many candidates in the time of one unit of work.
const ITEMS_PER_UNIT: u64 = 8;

struct Summary<L: Ledger> {
    least_weight: L::Weight,
    /// At most the true level of each candidate below.
    floor: L::Level,
    /// At most the true cost of each candidate below.
    least_cost: L::Cost,
}

pub(super) struct CostBounds<'a, L: Ledger> {
    pub ledger: L,
    /// δ for each demand so far, and 0 for those before the start.
    pub history: Vec<L::Level>,
    /// Nodes, roofs and candidates visited, and the price of exact tests.
    pub work: u64,
    /// A search is given up once the work is over this.
    budget: u64,
    frame: &'a Frame<'a>,
    tree: &'a KdTree,
    roofs: &'a Roofs<'a>,
    /// This and the next two are in the order of the tree's sites.
    weights: Vec<L::Weight>,
    /// Each is at most the true level, and accounts for every miss among the demands `checked`.
    levels: Vec<L::Level>,
    /// How many demands, from the first.
    checked: Vec<u32>,
    summaries: Vec<Summary<L>>,
}

struct Query<'a, L: Ledger> {
    demand: &'a Site,
    /// δ_(i−1): no cost that covers the demand is less.
    previous: L::Level,
    best: Option<(L::Cost, usize)>,
    /// The search is over: the best cost equals `previous`, or the budget is spent.
    settled: bool,
}

impl<'a, L: Ledger> CostBounds<'a, L> {
    /// The sweep begins at position `start` under the roofs.
    pub fn new(
        ledger: L,
        tree: &'a KdTree,
        roofs: &'a Roofs<'a>,
        start: usize,
        budget: u64,
    ) -> Self {
        let zero = L::Level::default();
        let count = tree.sites.len();
        let weights = (0..count).map(|at| ledger.weight(at)).collect();
        let blank = |_| Summary {
            least_weight: L::Weight::default(),
            floor: zero,
            least_cost: L::cost(L::Weight::default(), zero),
        };
        let mut bounds = Self {
            ledger,
            history: vec![zero; start],
            work: 0,
            budget,
            frame: roofs.sweep.frame,
            tree,
            roofs,
            weights,
            levels: vec![zero; count],
            checked: vec![start as u32; count],
            summaries: (0..tree.node_count()).map(blank).collect(),
        };
        bounds.initialise(tree.root());
        bounds
    }

    fn initialise(&mut self, subtree: Subtree) -> L::Weight {
        let cost = |weight| L::cost(weight, L::Level::default());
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
    pub fn find_min_cost(&mut self, demand: &Site) -> Option<(L::Level, Site)> {
        let previous = self.history.last().copied().unwrap_or_default();
        let mut query = Query {
            demand,
            previous,
            best: None,
            settled: false,
        };
        self.search(self.tree.root(), L::Level::default(), &mut query);
        let (cost, position) = query.best?;
        Some((
            if query.settled {
                previous
            } else {
                self.ledger.record(cost)
            },
            self.tree.sites[position],
        ))
    }

    fn could_improve(&self, cost: L::Cost, query: &Query<L>) -> bool {
        !query.settled
            && query
                .best
                .is_none_or(|(best, _)| self.ledger.is_less(cost, best))
    }

    fn search(&mut self, subtree: Subtree, inherited: L::Level, query: &mut Query<L>) {
        self.work += 1;
        if verdict(self.tree.excess_bounds(subtree, query.demand)) == Some(false) {
            return self.raise_floor(subtree, query.previous);
        }
        let floor = inherited.max(self.summaries[subtree.index].floor);
        let Some(children) = subtree.children() else {
            return self.search_leaf(subtree, floor, query);
        };
        let mut children = children.map(|child| (self.least_cost(child, floor), child));
        if self.ledger.is_less(children[1].0, children[0].0) {
            children.swap(0, 1);
        }
        for (least_cost, child) in children {
            if self.could_improve(least_cost, query) {
                self.search(child, floor, query);
            }
        }
        self.summarise(subtree, children.map(|(_, child)| child));
    }

    fn search_leaf(&mut self, leaf: Subtree, floor: L::Level, query: &mut Query<L>) {
        // Mostly a leaf looked cheap because of candidates that miss the demand.
        let least = self.raise_levels(leaf, query.demand, query.previous, floor);
        if !self.could_improve(least, query) {
            return;
        }
        let mut least = L::INFINITY;
        for position in leaf.range() {
            let weight = self.weights[position];
            if self.could_improve(L::cost(weight, self.levels[position]), query) {
                self.try_candidate(position, query);
            }
            least = (self.ledger).lesser(least, L::cost(weight, self.levels[position]));
        }
        self.summaries[leaf.index].least_cost = least;
    }

    /// Makes the cost of one candidate exact, if it covers the demand, and keeps it if it is best.
    fn try_candidate(&mut self, position: usize, query: &mut Query<L>) {
        self.work += 1;
        if self.is_over_budget() {
            query.settled = true;
            return;
        }
        let site = &self.tree.sites[position];
        if !(self.frame).covers_counting(query.demand, site, &mut self.work) {
            self.levels[position] = query.previous;
            return;
        }
        let now = self.history.len();
        let unchecked = self.checked[position] as usize..now;
        if let Some(miss) = self.roofs.last_miss(site, unchecked, &mut self.work) {
            self.levels[position] = self.history[miss];
        }
        self.checked[position] = now as u32;
        let cost = L::cost(self.weights[position], self.levels[position]);
        if self.could_improve(cost, query) {
            query.best = Some((cost, position));
            query.settled = !self.ledger.exceeds(cost, query.previous);
        }
    }

    /// ResetCost, for the candidates that the filter shows to miss the demand. It only tightens
    /// bounds.
    pub fn reset_cost(&mut self, subtree: Subtree, demand: &Site, delta: L::Level) {
        self.work += 1;
        match verdict(self.tree.excess_bounds(subtree, demand)) {
            Some(true) => return,
            Some(false) => return self.raise_floor(subtree, delta),
            None => {}
        }
        if let Some(children) = subtree.children() {
            for child in children {
                self.reset_cost(child, demand, delta);
            }
            self.summarise(subtree, children);
        } else {
            self.work += subtree.range().len() as u64 / ITEMS_PER_UNIT;
            self.raise_levels(subtree, demand, delta, self.summaries[subtree.index].floor);
        }
    }

    /// Raises the levels of a leaf: to `delta` where the demand is surely missed, and otherwise to
    /// `floor`. Returns the least cost.
    #[inline]
    fn raise_levels(
        &mut self,
        leaf: Subtree,
        demand: &Site,
        delta: L::Level,
        floor: L::Level,
    ) -> L::Cost {
        let rise = Rise {
            filter: self.frame.filter,
            demand: *demand,
            tolerance: self.tree.tolerance(leaf, demand),
            delta,
            floor,
        };
        let (weights, levels) = (&self.weights[leaf.range()], &mut self.levels[leaf.range()]);
        let least = scan(&self.ledger, rise, self.tree.places(leaf), weights, levels);
        self.summaries[leaf.index].least_cost = least;
        least
    }

    fn raise_floor(&mut self, subtree: Subtree, floor: L::Level) {
        self.summaries[subtree.index].floor = floor;
        self.summaries[subtree.index].least_cost = self.least_cost(subtree, floor);
    }

    #[inline]
    fn least_cost(&self, subtree: Subtree, floor: L::Level) -> L::Cost {
        let Summary {
            least_weight,
            least_cost,
            ..
        } = self.summaries[subtree.index];
        let by_floor = L::cost(least_weight, floor);
        if self.ledger.is_less(least_cost, by_floor) {
            by_floor
        } else {
            least_cost
        }
    }

    #[inline]
    fn summarise(&mut self, subtree: Subtree, children: [Subtree; 2]) {
        let floor = self.summaries[subtree.index].floor;
        let [first, second] = children.map(|child| self.least_cost(child, floor));
        self.summaries[subtree.index].least_cost = self.ledger.lesser(first, second);
    }
}
