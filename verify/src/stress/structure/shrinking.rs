//! Makes a mismatch small: fewer operations, a smaller instance, simpler δ values.

use diskcover::Instance;

use super::{Compare, Mismatch, Operation, Sequences, sequences};
use crate::clock::Deadline;
use crate::stress::shrink::{self, Budget};
use crate::{Campaign, Result};

struct MismatchShrinker<'a> {
    campaign: &'a Campaign,
    sequences: Sequences,
    compare: Compare<'a>,
    budget: &'a Budget,
    best: Mismatch,
}

pub(super) fn shrunk(
    campaign: &Campaign,
    sequences: Sequences,
    compare: Compare,
    best: Mismatch,
    deadline: Deadline,
) -> Result<Mismatch> {
    let mut shrinker = MismatchShrinker {
        campaign,
        sequences,
        compare,
        budget: &Budget::until(deadline),
        best,
    };
    loop {
        let before = shrinker.best.clone();
        // The operations of a sweep follow from its instance.
        if sequences != Sequences::Sweep {
            shrinker.remove_operations();
            shrinker.simplify_deltas();
        }
        shrinker.shrink_instance()?;
        if shrinker.best.instance == before.instance
            && shrinker.best.operations == before.operations
        {
            return Ok(shrinker.best);
        }
    }
}

impl MismatchShrinker<'_> {
    /// Keeps the instance and the operations if they still go wrong, and returns whether they do.
    fn try_sequence(&mut self, instance: &Instance, operations: Vec<Operation>) -> bool {
        let deltas = operations
            .iter()
            .filter_map(|operation| operation.delta.as_ref());
        if self.sequences == Sequences::Rising && !deltas.is_sorted() {
            return false;
        }
        if self.budget.spend().is_some()
            && let Some(found) = (self.compare)(instance, operations)
        {
            self.best.instance = instance.clone();
            (self.best.operations, self.best.explanation) = found;
            return true;
        }
        false
    }

    fn remove_operations(&mut self) {
        let instance = self.best.instance.clone();
        let mut length = self.best.operations.len().next_power_of_two();
        while length > 0 {
            let mut start = 0;
            // The last operation is the one that goes wrong.
            while start + 1 < self.best.operations.len() {
                let mut fewer = self.best.operations.clone();
                fewer.drain(start..(start + length).min(fewer.len() - 1));
                if !self.try_sequence(&instance, fewer) {
                    start += length;
                }
            }
            length /= 2;
        }
    }

    fn simplify_deltas(&mut self) {
        let instance = self.best.instance.clone();
        let mut index = 0;
        while let Some(operation) = self.best.operations.get(index) {
            let values = operation.delta.as_ref().map(shrink::simpler);
            for value in values.unwrap_or_default() {
                let mut simpler = self.best.operations.clone();
                simpler[index].delta = Some(value);
                if self.try_sequence(&instance, simpler) {
                    break;
                }
            }
            index += 1;
        }
    }

    fn shrink_instance(&mut self) -> Result<()> {
        let (instance, operations) = (self.best.instance.clone(), self.best.operations.clone());
        let (campaign, budget) = (self.campaign, self.budget);
        shrink::shrink(&instance, campaign, budget, &mut |smaller, origins| {
            if self.sequences == Sequences::Sweep {
                return Ok(self.try_sequence(smaller, sequences::sweep(smaller)?));
            }
            // Drop the operations on removed demands, and renumber the others.
            let mut kept = Vec::new();
            for Operation { demand, delta } in operations.iter().cloned() {
                if let Some(demand) = origins.iter().position(|&origin| origin == demand) {
                    kept.push(Operation { demand, delta });
                }
            }
            Ok(self.try_sequence(smaller, kept))
        })
    }
}
