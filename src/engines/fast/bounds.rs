//! Lower bounds on Algorithm 1's costs, kept on the kd-tree and made exact on demand.
//!
//! The true cost of a candidate is its weight plus the δ of the last demand that it missed. As δ
//! only rises, any δ of a demand that it missed gives a lower bound, and so does any earlier δ.

use std::hint::select_unpredictable;

use crate::engines::ledger::Ledger;
use crate::sweep::{Frame, KdTree, Roofs, Site, Subtree, verdict};

/// A reset passes this many candidates in the time of one unit of work.
const ITEMS_PER_UNIT: u64 = 8;

struct Item<L: Ledger> {
    weight: L::Weight,
    /// At most the true level. It accounts for every miss among the first `checked` demands.
    level: L::Level,
    checked: u32,
}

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
    items: Vec<Item<L>>,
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
        let items = (0..tree.sites.len()).map(|at| Item {
            weight: ledger.weight(at),
            level: zero,
            checked: start as u32,
        });
        let blank = |_| Summary {
            least_weight: <_>::default(),
            floor: zero,
            least_cost: L::cost(<_>::default(), zero),
        };
        let (items, summaries) = (items.collect(), (0..tree.node_count()).map(blank).collect());
        let mut bounds = Self {
            ledger,
            history: vec![zero; start],
            work: 0,
            budget,
            frame: roofs.sweep.frame,
            tree,
            roofs,
            items,
            summaries,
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
                let items = &self.items[subtree.range()];
                items.iter().fold(items[0].weight, |least, item| {
                    lighter(&self.ledger, least, item.weight)
                })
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
        match subtree.children() {
            Some(children) => {
                let mut children = children.map(|child| (self.least_cost(child, floor), child));
                if self.ledger.is_less(children[1].0, children[0].0) {
                    children.swap(0, 1);
                }
                for (least_cost, child) in children {
                    if self.could_improve(least_cost, query) {
                        self.search(child, floor, query);
                    }
                }
            }
            None => self.search_leaf(subtree, floor, query),
        }
        self.summarise(subtree);
    }

    fn search_leaf(&mut self, leaf: Subtree, floor: L::Level, query: &mut Query<L>) {
        let now = self.history.len();
        for position in leaf.range() {
            let Item {
                weight,
                level,
                checked,
            } = self.items[position];
            let mut level = level.max(floor);
            if self.could_improve(L::cost(weight, level), query) {
                self.work += 1;
                if self.is_over_budget() {
                    query.settled = true;
                    return;
                }
                let site = &self.tree.sites[position];
                if self
                    .frame
                    .covers_counting(query.demand, site, &mut self.work)
                {
                    if let Some(miss) =
                        self.roofs
                            .last_miss(site, checked as usize..now, &mut self.work)
                    {
                        level = self.history[miss];
                    }
                    self.items[position].checked = now as u32;
                    let cost = L::cost(weight, level);
                    if self.could_improve(cost, query) {
                        query.best = Some((cost, position));
                        query.settled = !self.ledger.exceeds(cost, query.previous);
                    }
                } else {
                    level = query.previous;
                }
            }
            self.items[position].level = level;
        }
    }

    /// ResetCost, for the candidates that the filter shows to miss the demand. It only tightens
    /// bounds.
    pub fn reset_cost(&mut self, subtree: Subtree, demand: &Site, delta: L::Level) {
        self.work += 1;
        match (
            verdict(self.tree.excess_bounds(subtree, demand)),
            subtree.children(),
        ) {
            (Some(true), _) => return,
            (Some(false), _) => return self.raise_floor(subtree, delta),
            (None, Some(children)) => children
                .into_iter()
                .for_each(|child| self.reset_cost(child, demand, delta)),
            (None, None) => return self.reset_leaf(subtree, demand, delta),
        }
        self.summarise(subtree);
    }

    fn reset_leaf(&mut self, leaf: Subtree, demand: &Site, delta: L::Level) {
        self.work += leaf.range().len() as u64 / ITEMS_PER_UNIT;
        let (filter, floor) = (self.frame.filter, self.summaries[leaf.index].floor);
        let tolerance = self.tree.tolerance(leaf, demand);
        let mut least = L::INFINITY;
        let sites = &self.tree.sites[leaf.range()];
        for (item, site) in self.items[leaf.range()].iter_mut().zip(sites) {
            let is_missed = filter.excess(demand, site) > tolerance;
            // Which it is cannot be foreseen, so a branch would be slow.
            item.level = select_unpredictable(is_missed, delta, item.level.max(floor));
            least = self.ledger.lesser(least, L::cost(item.weight, item.level));
        }
        self.summaries[leaf.index].least_cost = least;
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

    fn summarise(&mut self, subtree: Subtree) {
        let floor = self.summaries[subtree.index].floor;
        let cheaper = |a, b| self.ledger.lesser(a, b);
        self.summaries[subtree.index].least_cost = match subtree.children() {
            Some([left, right]) => {
                cheaper(self.least_cost(left, floor), self.least_cost(right, floor))
            }
            None => {
                let cost = |item: &Item<L>| L::cost(item.weight, item.level.max(floor));
                let items = &self.items[subtree.range()];
                items[1..].iter().map(cost).fold(cost(&items[0]), cheaper)
            }
        };
    }
}
