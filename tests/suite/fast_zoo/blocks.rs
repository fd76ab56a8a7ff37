//! Costs in blocks of candidates by x. A block that misses a demand as a whole only gets a tag, and
//! for equal disks a block outside the window of the demand is not even visited.

use std::ops::Range;

use super::bugs::Bug;
use super::input::{Bounds, Input, Item};
use super::sweep::{Costs, NOTHING, Priced};

const BLOCK_SIZE: usize = 64;

struct Block {
    /// The lightest first. Each has its position among the input's candidates as its index.
    items: Vec<Item>,
    costs: Vec<i64>,
    bounds: Bounds,
    cheapest: Priced,
    tag: Option<i64>,
}

pub struct Blocks<'a> {
    bug: Bug,
    input: &'a Input,
    blocks: Vec<Block>,
    /// The blocks from here on have missed every demand so far.
    entered: usize,
    delta: i64,
    steps: usize,
    work: usize,
}

impl Block {
    fn set_tag(&mut self, delta: i64) {
        self.tag = Some(delta);
        self.cheapest = (self.items[0].weight + delta, self.items[0].index);
    }

    fn flush(&mut self) {
        if let Some(delta) = self.tag.take() {
            self.costs = self.items.iter().map(|item| item.weight + delta).collect();
        }
    }
}

impl<'a> Blocks<'a> {
    pub fn new(bug: Bug, input: &'a Input) -> Self {
        let numbered = input.candidates.iter().enumerate();
        let mut items: Vec<Item> = numbered
            .map(|(index, &item)| Item { index, ..item })
            .collect();
        items.sort_by_key(|item| item.at[0]);
        if bug == Bug::LastBlockLost && items.len() > 1_024 && items.len() % BLOCK_SIZE == 1 {
            items.pop();
        }
        let mut blocks = Vec::new();
        for items in items.chunks_mut(BLOCK_SIZE) {
            items.sort_by_key(|item| item.weight);
            blocks.push(Block {
                items: items.to_vec(),
                costs: items.iter().map(|item| item.weight).collect(),
                bounds: Bounds::around(items),
                cheapest: (items[0].weight, items[0].index),
                tag: None,
            });
        }
        Self {
            bug,
            input,
            blocks,
            entered: 0,
            delta: 0,
            steps: 0,
            work: 0,
        }
    }

    fn window(&self, demand: &Item) -> Range<usize> {
        let Some(mut radius) = self.input.radius else {
            return 0..self.blocks.len();
        };
        if self.bug == Bug::OpenWindow && self.blocks.len() > 1 {
            radius -= 1;
        }
        let x = demand.at[0];
        let start = self
            .blocks
            .partition_point(|block| block.bounds.high[0] < x - radius);
        start
            ..self
                .blocks
                .partition_point(|block| block.bounds.low[0] <= x + radius)
    }

    /// Whether the block covers the demand in part, and as a whole.
    fn covers(&self, index: usize, demand: &Item) -> (bool, bool) {
        let (best, worst) = self.input.extremes(&self.blocks[index].bounds, demand.at);
        (
            self.input.residual(demand.at, best) <= 0,
            self.input.residual(demand.at, worst) <= 0,
        )
    }
}

impl Costs for Blocks<'_> {
    fn work(&self) -> usize {
        self.work
    }

    fn find_min_cost(&mut self, demand: &Item) -> Priced {
        let mut window = self.window(demand);
        while self.entered < window.end {
            self.blocks[self.entered].set_tag(self.delta);
            self.entered += 1;
        }
        if self.bug == Bug::NearestInX {
            let middle = self
                .blocks
                .partition_point(|block| block.bounds.high[0] < demand.at[0]);
            window = window.start.max(middle.saturating_sub(20))..window.end.min(middle + 20);
        }
        let mut best = NOTHING;
        for index in window {
            let (in_part, wholly) = self.covers(index, demand);
            let block = &mut self.blocks[index];
            if wholly {
                best = best.min(block.cheapest);
            } else if in_part && block.cheapest < best {
                block.flush();
                let priced = block.items.iter().zip(&block.costs);
                let covering = priced.filter(|(item, _)| self.input.covers(demand, item));
                let most = if self.bug == Bug::LightestOfBlock {
                    48
                } else {
                    BLOCK_SIZE
                };
                for (item, &cost) in covering.take(most) {
                    best = best.min((cost, item.index));
                }
            }
        }
        best
    }

    fn reset_cost(&mut self, demand: &Item, delta: i64) {
        for index in self.window(demand) {
            let (in_part, wholly) = self.covers(index, demand);
            let block = &mut self.blocks[index];
            self.work += if in_part && !wholly { BLOCK_SIZE } else { 8 };
            if !in_part {
                block.set_tag(delta);
            } else if !wholly {
                if self.bug == Bug::BlockTagNotFlushed && self.input.candidates.len() > BLOCK_SIZE {
                    block.tag = None;
                }
                block.flush();
                let mut cheapest = NOTHING;
                for (item, cost) in block.items.iter().zip(&mut block.costs) {
                    if !self.input.covers(demand, item) {
                        *cost = item.weight + delta;
                    }
                    cheapest = cheapest.min((*cost, item.index));
                }
                if self.bug != Bug::StaleBlockMinimum || block.items.len() < BLOCK_SIZE {
                    block.cheapest = cheapest;
                }
            }
        }
        (self.delta, self.steps) = (delta, self.steps + 1);
        let period = match self.bug {
            Bug::RebuildLosesTags => 1_024,
            Bug::RareRebuildLosesTags | Bug::RareRebuildResetsCosts => 65_536,
            _ => return,
        };
        if self.steps.is_multiple_of(period) {
            for block in &mut self.blocks {
                if self.bug == Bug::RareRebuildResetsCosts {
                    block.set_tag(delta);
                } else {
                    block.tag = None;
                }
            }
        }
    }
}
