//! Costs on a kd-tree of the candidates, with lazy tags.

use std::ops::Range;

use super::bugs::Bug;
use super::hull;
use super::input::{Bounds, Input, Item};
use super::sweep::{Costs, NOTHING, Priced};

const LEAF_SIZE: usize = 32;

struct Node {
    range: Range<usize>,
    depth: u32,
    children: Option<[usize; 2]>,
    bounds: Bounds,
    hull: Vec<[i64; 3]>,
    lightest: Priced,
    cheapest: Priced,
    /// All costs below are the weight plus this.
    tag: Option<i64>,
}

#[derive(PartialEq)]
enum Side {
    Inside,
    Outside,
    Crossed,
}

pub struct Tree<'a> {
    bug: Bug,
    input: &'a Input,
    /// Each has its position among the input's candidates as its index.
    items: Vec<Item>,
    costs: Vec<i64>,
    nodes: Vec<Node>,
    leaves_scanned: usize,
    work: usize,
}

impl<'a> Tree<'a> {
    pub fn new(bug: Bug, input: &'a Input) -> Self {
        let numbered = input.candidates.iter().enumerate();
        let items = numbered
            .map(|(index, &item)| Item { index, ..item })
            .collect();
        let mut tree = Self {
            bug,
            input,
            items,
            costs: Vec::new(),
            nodes: Vec::new(),
            leaves_scanned: 0,
            work: 0,
        };
        tree.build(0..input.candidates.len(), 0);
        tree.costs = tree.items.iter().map(|item| item.weight).collect();
        tree
    }

    fn build(&mut self, range: Range<usize>, depth: u32) -> usize {
        let items = &mut self.items[range.clone()];
        let (bounds, is_inner) = (Bounds::around(items), items.len() > LEAF_SIZE);
        let lightest = items
            .iter()
            .map(|item| (item.weight, item.index))
            .min()
            .unwrap();
        let has_hull = is_inner && (self.input.radius.is_some() || !self.input.is_cover);
        let hull = if has_hull {
            hull::build(self.bug, items)
        } else {
            Vec::new()
        };
        let axis = (0..3)
            .max_by_key(|&axis| bounds.high[axis] - bounds.low[axis])
            .unwrap();
        items.select_nth_unstable_by_key(range.len() / 2, |item| item.at[axis]);

        let (index, middle) = (self.nodes.len(), range.start + range.len() / 2);
        let halves = [range.start..middle, middle..range.end];
        self.nodes.push(Node {
            range,
            depth,
            children: None,
            bounds,
            hull,
            lightest,
            cheapest: lightest,
            tag: None,
        });
        if self.bug == Bug::NodePoolRunsOut && index >= 1 << 13 {
            self.nodes[index].range = 0..0;
        } else if is_inner {
            self.nodes[index].children = Some(halves.map(|half| self.build(half, depth + 1)));
        }
        index
    }

    fn side(&self, node: &Node, demand: &Item, in_reset: bool) -> Side {
        let bug = if node.children.is_some() {
            self.bug
        } else {
            Bug::None
        };
        let mut bounds = node.bounds;
        if bug == Bug::SingleFloatBoxes {
            bounds.low = bounds.low.map(|value| value as f32 as i64);
            bounds.high = bounds.high.map(|value| value as f32 as i64);
        }
        let (best, worst) = self.input.extremes(&bounds, demand.at);
        let residual = |place| self.input.residual(demand.at, place);
        let rounded = |place| self.input.rounded_residual(demand.at, place);
        let is_outside = match bug {
            Bug::DoubleOutside => rounded(best) > 0.0,
            Bug::TouchingIsOutside => residual(best) >= 0,
            Bug::TouchingIsOutsideInResetOnly if in_reset => residual(best) >= 0,
            Bug::OutsideByCorners => bounds.corners().all(|corner| residual(corner) > 0),
            Bug::OutsideByHull if !node.hull.is_empty() => {
                node.hull.iter().all(|&at| residual(at) > 0)
            }
            _ => residual(best) > 0,
        };
        if is_outside {
            return Side::Outside;
        }
        let is_inside = match (bug, self.input.radius) {
            (Bug::DoubleInside, _) => rounded(worst) <= 0.0,
            (Bug::DoubleInsideInResetOnly, _) if in_reset => rounded(worst) <= 0.0,
            (Bug::DoubleInsideWhenLarge, _) if self.items.len() > 20_000 => rounded(worst) <= 0.0,
            (Bug::InsideByTwoCorners, _) => residual(bounds.low) <= 0 && residual(bounds.high) <= 0,
            (Bug::InsideByWholeRoot, Some(radius)) => residual(worst) <= 2 * radius,
            _ => residual(worst) <= 0,
        };
        if is_inside || hull::is_inside(bug, &node.hull, residual) {
            Side::Inside
        } else {
            Side::Crossed
        }
    }

    fn apply(&mut self, index: usize, delta: i64) {
        let node = &mut self.nodes[index];
        node.cheapest.0 = node.lightest.0 + delta;
        if self.bug != Bug::TagKeepsCheapestIndex || node.children.is_none() {
            node.cheapest.1 = node.lightest.1;
        }
        if self.bug != Bug::OldTagWins || node.children.is_none() || node.tag.is_none() {
            node.tag = Some(delta);
        }
    }

    fn push(&mut self, index: usize) {
        let Some(delta) = self.nodes[index].tag.take() else {
            return;
        };
        let Some(children) = self.nodes[index].children else {
            for position in self.nodes[index].range.clone() {
                self.costs[position] = self.items[position].weight + delta;
            }
            return;
        };
        children
            .into_iter()
            .for_each(|child| self.apply(child, delta));
        if self.bug == Bug::TagKeptAfterPush {
            self.nodes[index].tag = Some(delta);
        }
    }

    fn can_prune(&self, node: &Node, best: i64) -> bool {
        let bound = node.cheapest.0;
        match self.bug {
            _ if best == NOTHING.0 || node.children.is_none() => bound >= best,
            Bug::PrunesInSingleFloats => bound as f32 >= best as f32,
            Bug::PrunesWithinOne => bound + 1 >= best,
            Bug::PrunesWithinOneBillionth => bound as f64 * (1.0 + 1e-9) >= best as f64,
            Bug::PrunesWithinOneTrillionth => bound as f64 * (1.0 + 1e-12) >= best as f64,
            Bug::MinimaSaturateAt32Bits => bound.min(u32::MAX.into()) >= best.min(u32::MAX.into()),
            _ => bound >= best,
        }
    }

    fn find(&mut self, index: usize, demand: &Item, best: &mut Priced) {
        let node = &self.nodes[index];
        if self.can_prune(node, best.0) || (self.bug == Bug::FewLeaves && self.leaves_scanned >= 24)
        {
            return;
        }
        match (self.side(node, demand, false), node.children) {
            (Side::Outside, _) => {}
            (Side::Inside, _) => *best = node.cheapest,
            (Side::Crossed, Some(mut children)) => {
                if self.bug != Bug::NoPushInFind {
                    self.push(index);
                }
                children.sort_by_key(|&child| self.nodes[child].cheapest);
                children
                    .into_iter()
                    .for_each(|child| self.find(child, demand, best));
            }
            (Side::Crossed, None) => {
                self.push(index);
                self.leaves_scanned += 1;
                for position in self.nodes[index].range.clone() {
                    let at = if self.bug == Bug::ShortLeafOffset {
                        position % (1 << 16)
                    } else {
                        position
                    };
                    if self.costs[at] < best.0 && self.input.covers(demand, &self.items[at]) {
                        *best = (self.costs[at], self.items[at].index);
                    }
                }
            }
        }
    }

    fn reset(&mut self, index: usize, demand: &Item, delta: i64) {
        self.work += LEAF_SIZE / 2;
        match (
            self.side(&self.nodes[index], demand, true),
            self.nodes[index].children,
        ) {
            (Side::Inside, _) => {}
            (Side::Outside, _) => self.apply(index, delta),
            (Side::Crossed, Some(children)) => {
                if self.bug != Bug::NoPushInReset {
                    self.push(index);
                }
                children
                    .into_iter()
                    .for_each(|child| self.reset(child, demand, delta));
                let is_deep = self.bug == Bug::NoPullFiveLevelsDown && self.nodes[index].depth >= 5;
                if self.bug != Bug::NoPullAtInnerNodes && !is_deep {
                    let [left, right] = children.map(|child| self.nodes[child].cheapest);
                    self.nodes[index].cheapest = left.min(right);
                }
            }
            (Side::Crossed, None) => {
                self.push(index);
                let mut cheapest = NOTHING;
                for position in self.nodes[index].range.clone() {
                    let item = &self.items[position];
                    if !self.input.covers(demand, item) {
                        self.costs[position] = item.weight + delta;
                    }
                    cheapest = cheapest.min((self.costs[position], item.index));
                }
                self.nodes[index].cheapest = cheapest;
            }
        }
    }
}

impl Costs for Tree<'_> {
    fn work(&self) -> usize {
        self.work
    }

    fn find_min_cost(&mut self, demand: &Item) -> Priced {
        let mut best = NOTHING;
        self.leaves_scanned = 0;
        self.find(0, demand, &mut best);
        best
    }

    fn reset_cost(&mut self, demand: &Item, delta: i64) {
        self.reset(0, demand, delta);
    }
}
