//! What comes before and after the data structure: sorting, thinning, Algorithm 1, backtracking.

use std::collections::HashSet;

use diskcover_verify::Answer;

use super::bugs::{Bug, Structure};
use super::input::{Input, Item};
use super::{blocks, kdtree, runs};

/// A cost, and the position of its candidate.
pub type Priced = (i64, usize);
pub const NOTHING: Priced = (i64::MAX, 0);

/// A solver gives up after about this many steps, as a program would meet its time-out.
pub const MOST_WORK: usize = 400_000_000;

pub trait Costs {
    fn work(&self) -> usize;
    fn find_min_cost(&mut self, demand: &Item) -> Priced;
    fn reset_cost(&mut self, demand: &Item, delta: i64);
}

/// `None` if the solver is too slow.
pub fn solve(bug: Bug, structure: Structure, input: &Input) -> Option<Answer> {
    let mut input = input.clone();
    lose_items(bug, &mut input);
    thin_candidates(bug, &mut input.candidates);
    thin_demands(bug, &mut input.demands);
    sort_demands(bug, &mut input);
    if input.candidates.is_empty() && !input.demands.is_empty() {
        return Some(Answer::infeasible());
    }
    let steps = match structure {
        _ if input.demands.is_empty() => Vec::new(),
        Structure::KdTree => algorithm_1(&input, kdtree::Tree::new(bug, &input))?,
        Structure::Blocks => algorithm_1(&input, blocks::Blocks::new(bug, &input))?,
        Structure::Runs => runs::sweep(bug, &input)?,
    };
    if steps.len() < input.demands.len() {
        return Some(Answer::infeasible());
    }
    Some(backtrack(bug, &input, &steps))
}

fn algorithm_1(input: &Input, mut costs: impl Costs) -> Option<Vec<Priced>> {
    let mut steps = Vec::new();
    for demand in &input.demands {
        let cheapest = costs.find_min_cost(demand);
        if cheapest.0 == NOTHING.0 {
            break;
        }
        costs.reset_cost(demand, cheapest.0);
        steps.push(cheapest);
        if costs.work() > MOST_WORK {
            return None;
        }
    }
    Some(steps)
}

fn backtrack(bug: Bug, input: &Input, steps: &[Priced]) -> Answer {
    let answer = Answer::optimal(steps.last().map_or(0, |step| step.0).into());
    let mut selected: Vec<usize> = Vec::new();
    let mut last: Option<&Item> = None;
    for (i, demand) in input.demands.iter().enumerate().rev() {
        if last.is_none_or(|last| !input.covers(demand, last)) {
            let step = if bug == Bug::ShortStepCounter {
                usize::from(i as u16)
            } else {
                i
            };
            selected.push(last.insert(&input.candidates[steps[step].1]).index);
        }
    }
    match bug {
        Bug::RecursiveBacktracking if selected.len() > 100_000 => return Answer::infeasible(),
        Bug::ShortSelectedIndex => selected.iter_mut().for_each(|index| *index %= 1 << 16),
        Bug::None | Bug::TagKeepsCheapestIndex | Bug::ShortStepCounter | Bug::SeventeenBitIndex => {
        }
        // The others print the weight alone, which gives less away.
        _ => return answer,
    }
    selected.sort_unstable();
    selected.dedup();
    answer.selecting(selected)
}

fn lose_items(bug: Bug, input: &mut Input) {
    let count = input.candidates.len();
    match bug {
        Bug::ArraysOf200005 => input.candidates.truncate(200_005),
        Bug::LastOf2049Lost if count == 2_049 => input.candidates.truncate(2_048),
        Bug::ThreadsLoseRemainder if count > 8_192 => input.candidates.truncate(count / 4 * 4),
        Bug::InputBufferOf8Megabytes => {
            let width =
                |value: i64| value.unsigned_abs().max(1).ilog10() + 2 + u32::from(value < 0);
            let mut read = 0;
            let mut fits = |item: &Item, weighed: bool| {
                read +=
                    width(item.at[0]) + width(item.at[1]) + u32::from(weighed) * width(item.weight);
                read <= 8 << 20
            };
            input.demands.retain(|item| fits(item, false));
            input.candidates.retain(|item| fits(item, true));
        }
        _ => {}
    }
}

fn in_single_floats(item: &Item) -> [i64; 3] {
    item.at.map(|value| value as f32 as i64)
}

fn keep_first_of(items: &mut Vec<Item>, key: impl Fn(&Item) -> [i64; 3]) {
    let mut seen = HashSet::new();
    items.retain(|item| seen.insert(key(item)));
}

fn are_neighbours(first: &Item, second: &Item) -> bool {
    (0..3).all(|axis| (first.at[axis] - second.at[axis]).abs() <= 1)
}

fn thin_candidates(bug: Bug, candidates: &mut Vec<Item>) {
    let count = candidates.len();
    let keep_lightest_of = |items: &mut Vec<Item>, key: fn(&Item) -> [i64; 3]| {
        items.sort_by_key(|item| item.weight);
        keep_first_of(items, key);
    };
    let keep_lighter_neighbour = |items: &mut Vec<Item>| {
        items.sort_by_key(|item| (item.at, item.weight));
        items.dedup_by(|later, kept| are_neighbours(later, kept) && kept.weight <= later.weight);
    };
    match bug {
        Bug::SingleFloatCandidates if count > 256 => keep_lightest_of(candidates, in_single_floats),
        Bug::XorHash if count > 128 => {
            keep_lightest_of(candidates, |item| [item.at[0] ^ item.at[1], item.at[2], 0])
        }
        Bug::KeepsFirstDuplicate if count > 2_048 => keep_first_of(candidates, |item| item.at),
        Bug::NeighbourDominates if count > 1_000 => keep_lighter_neighbour(candidates),
        Bug::LargeNeighbourDominates if count > 100_000 => keep_lighter_neighbour(candidates),
        _ => {}
    }
}

fn thin_demands(bug: Bug, demands: &mut Vec<Item>) {
    match bug {
        Bug::KeepsLowestInColumn if demands.len() > 512 => {
            demands.sort_by_key(|item| item.at);
            demands.dedup_by_key(|item| item.at[0]);
        }
        Bug::SingleFloatDemands if demands.len() > 256 => keep_first_of(demands, in_single_floats),
        Bug::DropsNeighbouringDemand if demands.len() > 2_000 => {
            demands.sort_by_key(|item| (item.at[0], -item.at[1]));
            demands
                .dedup_by(|later, kept| are_neighbours(later, kept) && later.at[1] <= kept.at[1]);
        }
        _ => {}
    }
}

fn sort_demands(bug: Bug, input: &mut Input) {
    let count = input.demands.len();
    if input.has_halfplanes && !input.is_cover {
        input
            .demands
            .sort_by(|p, q| (q.at[0] * p.at[1]).cmp(&(p.at[0] * q.at[1])));
    } else if bug == Bug::SingleFloatSort && count > 1_024 {
        input.demands.sort_by_key(|item| item.at[0] as f32 as i64);
    } else if bug == Bug::RadixSortIgnoresSign && count > 4_096 {
        input.demands.sort_by_key(|item| item.at[0] as u32);
    } else {
        input.demands.sort_by_key(|item| item.at[0]);
    }
}
