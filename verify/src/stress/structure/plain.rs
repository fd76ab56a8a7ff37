//! The plain array of costs, which defines the two operations, and the comparison with it.

use diskcover::{Instance, Number};

use super::{CostStructure, Operation, Replies};
use crate::oracles::Coverage;
use crate::{Rejection, Verdict};

pub(super) struct PlainCosts<'a> {
    instance: &'a Instance,
    coverage: Coverage<'a>,
    costs: Vec<Number>,
}

impl<'a> PlainCosts<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let costs = (0..instance.candidate_count()).map(|index| instance.weight(index).clone());
        Self {
            instance,
            coverage: Coverage::new(instance),
            costs: costs.collect(),
        }
    }

    fn cheapest(&self, demand: usize) -> Option<usize> {
        let covering = (0..self.costs.len()).filter(|&index| self.coverage.covers(demand, index));
        covering.min_by_key(|&index| &self.costs[index])
    }

    /// Says what is wrong with a result of FindMinCost, if anything.
    fn judge(&self, demand: usize, found: &Option<Number>) -> Option<Rejection> {
        let cheapest = self.cheapest(demand);
        if found.as_ref() == cheapest.map(|index| &self.costs[index]) {
            return None;
        }
        let noun = self.instance.nouns().1;
        let due = match cheapest {
            Some(index) => format!("{}, the cost of {noun} {index}", self.costs[index]),
            None => format!("inf, as no {noun} covers it"),
        };
        let found = found.as_ref().map_or("inf".to_owned(), Number::to_string);
        let explanation = format!("FindMinCost({demand}) gives {found}, but should give {due}");
        Some(Verdict::WrongCost.because(explanation))
    }
}

impl CostStructure for PlainCosts<'_> {
    fn find_min_cost(&mut self, demand: usize) -> Option<Number> {
        self.cheapest(demand).map(|index| self.costs[index].clone())
    }

    fn reset_cost(&mut self, demand: usize, delta: &Number) {
        for (index, cost) in self.costs.iter_mut().enumerate() {
            if !self.coverage.covers(demand, index) {
                *cost = self.instance.weight(index) + delta;
            }
        }
    }
}

/// Finds the first thing that went wrong, and returns it with the number of operations up to there.
pub(super) fn first_mistake(
    instance: &Instance,
    operations: &[Operation],
    replies: Replies,
) -> Option<(Rejection, usize)> {
    let (mut plain, mut costs) = (PlainCosts::new(instance), replies.costs.iter());
    for (count, Operation { demand, delta }) in (1..).zip(operations) {
        if let Some(delta) = delta {
            plain.reset_cost(*demand, delta);
            continue;
        }
        let Some(found) = costs.next() else {
            let silence =
                Verdict::Unreadable.because(format!("FindMinCost({demand}) gives nothing"));
            return Some(replies.failure.unwrap_or((silence, count)));
        };
        if let Some(rejection) = plain.judge(*demand, found) {
            return Some((rejection, count));
        }
    }
    replies.failure
}
