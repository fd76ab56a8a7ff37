//! The interval reduction: a tree of the demands lists each candidate's runs, and a heap sweeps
//! them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::bugs::Bug;
use super::input::{Bounds, Input, Item};
use super::sweep::{MOST_WORK, Priced};

const LEAF_SIZE: usize = 16;

struct Node {
    range: Range<usize>,
    bounds: Bounds,
    highest: Item,
    children: Option<Box<[Node; 2]>>,
}

impl Node {
    fn new(demands: &[Item], range: Range<usize>) -> Self {
        let (own, middle) = (&demands[range.clone()], range.start + range.len() / 2);
        let halves = [range.start..middle, middle..range.end];
        Self {
            range,
            bounds: Bounds::around(own),
            highest: *own.iter().max_by_key(|item| item.at[1]).unwrap(),
            children: (own.len() > LEAF_SIZE)
                .then(|| Box::new(halves.map(|half| Self::new(demands, half)))),
        }
    }

    fn list_runs(&self, bug: Bug, input: &Input, candidate: &Item, runs: &mut Vec<Range<usize>>) {
        let mut add = |range: Range<usize>| match runs.last_mut() {
            Some(last) if last.end == range.start => last.end = range.end,
            _ => runs.push(range),
        };
        let (best, worst) = input.extremes(&self.bounds, candidate.at);
        let least = input.residual(best, candidate.at);
        let is_large = self.range.len() > 4 * LEAF_SIZE;
        if least > 0 || (least == 0 && is_large && bug == Bug::TouchingDemandsAreOutside) {
            return;
        }
        let is_inside = match bug {
            Bug::DoubleInsideOfDemands if is_large => {
                input.rounded_residual(worst, candidate.at) <= 0.0
            }
            Bug::InsideByEndsAndHighest if is_large => {
                let ends = [self.range.start, self.range.end - 1].map(|end| &input.demands[end]);
                ends.into_iter()
                    .chain([&self.highest])
                    .all(|demand| input.covers(demand, candidate))
            }
            _ => input.residual(worst, candidate.at) <= 0,
        };
        if is_inside {
            add(self.range.clone());
        } else if let Some(children) = &self.children {
            children
                .iter()
                .for_each(|child| child.list_runs(bug, input, candidate, runs));
        } else {
            let covered = self
                .range
                .clone()
                .filter(|&i| input.covers(&input.demands[i], candidate));
            covered.for_each(|i| add(i..i + 1));
        }
    }
}

pub fn sweep(bug: Bug, input: &Input) -> Option<Vec<Priced>> {
    let mut work = 0;
    let root = Node::new(&input.demands, 0..input.demands.len());
    let mut starting_at = vec![Vec::new(); input.demands.len()];
    for (position, candidate) in input.candidates.iter().enumerate() {
        let mut runs = Vec::new();
        root.list_runs(bug, input, candidate, &mut runs);
        work += LEAF_SIZE * runs.len();
        if work > MOST_WORK {
            return None;
        }
        if bug == Bug::FewRuns {
            runs.truncate(32);
        }
        for Range { mut start, end } in runs {
            while bug == Bug::RunsBreakAtChunks && start / 1_024 != (end - 1) / 1_024 {
                let chunk_end = (start + 1).next_multiple_of(1_024);
                starting_at[start].push((chunk_end, position));
                start = chunk_end;
            }
            let end = if bug == Bug::SignedShortRunEnd {
                end.min(1 << 15)
            } else {
                end
            };
            starting_at[start].push((end, position));
        }
    }

    let (mut steps, mut open, mut delta) = (Vec::new(), BinaryHeap::new(), 0);
    for (i, runs) in starting_at.into_iter().enumerate() {
        for (end, position) in runs {
            let cost = input.candidates[position].weight + delta;
            let cost = if bug == Bug::PackedKeyOverflows {
                (cost << 20) >> 20
            } else {
                cost
            };
            let position = if bug == Bug::SeventeenBitIndex {
                position % (1 << 17)
            } else {
                position
            };
            open.push(Reverse((cost, end, position)));
        }
        if bug == Bug::SmallHeap && open.len() > 2_048 {
            open.retain(|Reverse((_, end, _))| *end > i);
            open = open
                .into_sorted_vec()
                .into_iter()
                .rev()
                .take(1_024)
                .collect();
        }
        while open.peek().is_some_and(|Reverse((_, end, _))| *end <= i) {
            open.pop();
        }
        let Some(&Reverse((cost, _, position))) = open.peek() else {
            break;
        };
        delta = cost;
        steps.push((cost, position));
    }
    Some(steps)
}
