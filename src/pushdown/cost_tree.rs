//! A segment tree over the slots of a sorted group, with lazy tags. Nothing here knows of geometry.
//!
//! Its lowest nodes are *blocks* of a few slots, which are handled in vector instructions. A tag δ
//! on a node says that each point below it costs its weight plus δ, whatever is stored there.

use std::ops::Range;

use super::slots::Slots;
use crate::costs::Ledger;

/// What a node knows of the slots below it.
pub(super) struct Node<L: Ledger> {
    pub least_weight: L::Weight,
    /// The least cost, unless a node above has a tag.
    pub least_cost: L::Cost,
    pub tag: Option<L::Delta>,
}

/// A place is the index of a node, with the range of slots below it. Node i has the children 2i and
/// 2i + 1.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub index: usize,
    start: usize,
    end: usize,
}

impl Place {
    pub fn slots(self) -> Range<usize> {
        self.start..self.end
    }

    fn overlap(self, range: &Range<usize>) -> Range<usize> {
        self.start.max(range.start)..self.end.min(range.end)
    }
}

pub(super) struct CostTree<L: Ledger> {
    pub nodes: Vec<Node<L>>,
    pub root: Place,
    /// The most slots in a block.
    block: usize,
}

impl<L: Ledger> CostTree<L> {
    /// Builds the tree over the stored costs of a range, which must not be empty.
    pub fn new(range: Range<usize>, block: usize, slots: &mut Slots<L>) -> Self {
        let blocks = range.len().div_ceil(block).next_power_of_two();
        let unused = |_| Node {
            least_weight: L::Weight::default(),
            least_cost: L::INFINITY,
            tag: None,
        };
        let mut tree = Self {
            nodes: (0..2 * blocks).map(unused).collect(),
            root: Place {
                index: 1,
                start: range.start,
                end: range.end,
            },
            block,
        };
        tree.pull_up(tree.root, &range, slots);
        tree
    }

    /// Returns the children of a node, or `None` if it is a block.
    #[inline]
    pub fn children(&self, Place { index, start, end }: Place) -> Option<[Place; 2]> {
        let middle = start.midpoint(end);
        (end - start > self.block).then_some([
            Place {
                index: 2 * index,
                start,
                end: middle,
            },
            Place {
                index: 2 * index + 1,
                start: middle,
                end,
            },
        ])
    }

    pub fn least_cost(&self) -> L::Cost {
        self.nodes[self.root.index].least_cost
    }

    /// Sets each cost in the range to its weight plus `delta`.
    pub fn reset(&mut self, range: &Range<usize>, delta: L::Delta, slots: &mut Slots<L>) {
        self.reset_below(self.root, range, delta, slots);
    }

    fn reset_below(
        &mut self,
        at: Place,
        range: &Range<usize>,
        delta: L::Delta,
        slots: &mut Slots<L>,
    ) {
        let overlap = at.overlap(range);
        if overlap.is_empty() {
            return;
        }
        slots.work.count(1);
        if overlap == at.slots() {
            return self.tag(at, delta);
        }
        self.push_tag(at, slots);
        self.nodes[at.index].least_cost = match self.children(at) {
            Some([left, right]) => {
                self.reset_below(left, range, delta, slots);
                self.reset_below(right, range, delta, slots);
                let [left, right] = [left, right].map(|child| self.nodes[child.index].least_cost);
                slots.ledger.lesser(left, right)
            }
            None => {
                slots.reset(overlap, delta);
                slots.least(at.slots())
            }
        };
    }

    /// Returns the least cost in the range, or ∞.
    pub fn least(&mut self, range: &Range<usize>, slots: &mut Slots<L>) -> L::Cost {
        self.least_below(self.root, range, slots)
    }

    fn least_below(&mut self, at: Place, range: &Range<usize>, slots: &mut Slots<L>) -> L::Cost {
        let overlap = at.overlap(range);
        if overlap.is_empty() {
            return L::INFINITY;
        }
        slots.work.count(1);
        if overlap == at.slots() {
            return self.nodes[at.index].least_cost;
        }
        self.push_tag(at, slots);
        let Some(children) = self.children(at) else {
            return slots.least(overlap);
        };
        let [left, right] = children.map(|child| self.least_below(child, range, slots));
        slots.ledger.lesser(left, right)
    }

    /// Returns the first slot in the range whose cost is at most `cost`.
    pub fn find(
        &mut self,
        range: &Range<usize>,
        cost: L::Cost,
        slots: &mut Slots<L>,
    ) -> Option<usize> {
        self.find_below(self.root, range, cost, slots)
    }

    fn find_below(
        &mut self,
        at: Place,
        range: &Range<usize>,
        cost: L::Cost,
        slots: &mut Slots<L>,
    ) -> Option<usize> {
        slots.work.count(1);
        let overlap = at.overlap(range);
        if overlap.is_empty() || slots.ledger.is_less(cost, self.nodes[at.index].least_cost) {
            return None;
        }
        self.push_tag(at, slots);
        let Some([left, right]) = self.children(at) else {
            return slots.find(overlap, cost);
        };
        let on_the_left = self.find_below(left, range, cost, slots);
        on_the_left.or_else(|| self.find_below(right, range, cost, slots))
    }

    /// Exchanges the points of `slot` and the next one.
    #[inline]
    pub fn swap(&mut self, slot: usize, slots: &mut Slots<L>) {
        // Go down to the node that parts the two slots, or to the block that has both. A node above
        // both keeps its set of points, so its minima and its tag stay right.
        let mut at = self.root;
        while let Some([left, right]) = self.children(at) {
            slots.work.count(1);
            if slot + 1 == right.start {
                let both = slot..slot + 2;
                self.push_down(left, &both, slots);
                self.push_down(right, &both, slots);
                slots.swap(slot, slot + 1);
                self.pull_up(left, &both, slots);
                self.pull_up(right, &both, slots);
                return;
            }
            at = if slot < right.start { left } else { right };
        }
        slots.swap(slot, slot + 1);
    }

    /// Writes the true cost into each slot.
    pub fn store_costs(&mut self, slots: &mut Slots<L>) {
        self.push_down(self.root, &self.root.slots(), slots);
    }

    /// Pushes the tags down into the slots, at each node from `at` down that overlaps the range.
    fn push_down(&mut self, at: Place, range: &Range<usize>, slots: &mut Slots<L>) {
        if at.overlap(range).is_empty() {
            return;
        }
        slots.work.count(1);
        self.push_tag(at, slots);
        for child in self.children(at).into_iter().flatten() {
            self.push_down(child, range, slots);
        }
    }

    /// Recomputes the least weight and cost of each node from `at` down that overlaps the range,
    /// children first. Those nodes must have no tags.
    fn pull_up(&mut self, at: Place, range: &Range<usize>, slots: &mut Slots<L>) {
        if at.overlap(range).is_empty() {
            return;
        }
        slots.work.count(1);
        let (least_weight, least_cost);
        if let Some([left, right]) = self.children(at) {
            self.pull_up(left, range, slots);
            self.pull_up(right, range, slots);
            let (left, right) = (&self.nodes[left.index], &self.nodes[right.index]);
            least_weight = if slots.is_lighter(right.least_weight, left.least_weight) {
                right.least_weight
            } else {
                left.least_weight
            };
            least_cost = slots.ledger.lesser(left.least_cost, right.least_cost);
        } else {
            let lightest = slots.lightest(at.slots());
            least_weight = slots.weights[lightest];
            least_cost = slots.least(at.slots());
        }
        self.nodes[at.index] = Node {
            least_weight,
            least_cost,
            tag: None,
        };
    }

    #[inline]
    fn tag(&mut self, at: Place, delta: L::Delta) {
        let node = &mut self.nodes[at.index];
        node.tag = Some(delta);
        node.least_cost = L::cost(node.least_weight, delta);
    }

    /// Moves the tag of a node to its children, or into the costs of its block.
    #[inline]
    fn push_tag(&mut self, at: Place, slots: &mut Slots<L>) {
        let Some(delta) = self.nodes[at.index].tag.take() else {
            return;
        };
        match self.children(at) {
            Some([left, right]) => {
                self.tag(left, delta);
                self.tag(right, delta);
            }
            None => slots.reset(at.slots(), delta),
        }
    }
}
