//! Makes a mismatch small: fewer operations, a smaller instance, simpler δ values.

use diskcover::Instance;

use super::runner::{Runner, Trial};
use super::{Mismatch, Operation, Sequences, sequences};
use crate::Result;
use crate::stress::shrink::{self, Budget};

struct MismatchShrinker<'a> {
    runner: &'a Runner<'a>,
    budget: &'a Budget,
    best: Mismatch,
}

pub(super) fn shrunk(runner: &Runner, best: Mismatch) -> Result<Mismatch> {
    let mut shrinker = MismatchShrinker {
        runner,
        budget: &Budget::until(runner.deadline),
        best,
    };
    loop {
        let before = shrinker.best.clone();
        // The operations of a sweep follow from its instance.
        if runner.sequences != Sequences::Sweep {
            shrinker.remove_operations()?;
            shrinker.simplify_deltas()?;
        }
        shrinker.shrink_instance()?;
        if shrinker.best.instance == before.instance
            && shrinker.best.operations == before.operations
        {
            shrinker.best.is_smallest = !shrinker.budget.is_spent();
            return Ok(shrinker.best);
        }
    }
}

impl MismatchShrinker<'_> {
    /// Keeps the instance and the operations if they still fail alike, and returns whether
    /// they do.
    fn try_sequence(
        &mut self,
        instance: &Instance,
        mut operations: Vec<Operation>,
    ) -> Result<bool> {
        let deltas = operations
            .iter()
            .filter_map(|operation| operation.delta.as_ref());
        if self.runner.sequences == Sequences::Rising && !deltas.is_sorted() {
            return Ok(false);
        }
        if let Some(time_left) = self.budget.spend()
            && let Trial::Fails(flaw, count) =
                self.runner.try_sequence(instance, &operations, time_left)?
            && flaw.is_like(&self.best.verdict.because(&self.best.explanation))
        {
            operations.truncate(count);
            self.best.instance = instance.clone();
            (self.best.operations, self.best.explanation) = (operations, flaw.explanation);
            return Ok(true);
        }
        Ok(false)
    }

    fn remove_operations(&mut self) -> Result<()> {
        let instance = self.best.instance.clone();
        let mut length = self.best.operations.len().next_power_of_two();
        while length > 0 {
            let mut start = 0;
            while start < self.best.operations.len() {
                let mut fewer = self.best.operations.clone();
                fewer.drain(start..(start + length).min(fewer.len()));
                if !self.try_sequence(&instance, fewer)? {
                    start += length;
                }
            }
            length /= 2;
        }
        Ok(())
    }

    fn simplify_deltas(&mut self) -> Result<()> {
        let instance = self.best.instance.clone();
        let mut index = 0;
        while let Some(operation) = self.best.operations.get(index) {
            let values = operation.delta.as_ref().map(shrink::simpler);
            for value in values.unwrap_or_default() {
                let mut simpler = self.best.operations.clone();
                simpler[index].delta = Some(value);
                if self.try_sequence(&instance, simpler)? {
                    break;
                }
            }
            index += 1;
        }
        Ok(())
    }

    fn shrink_instance(&mut self) -> Result<()> {
        let (instance, operations) = (self.best.instance.clone(), self.best.operations.clone());
        let (campaign, budget) = (self.runner.campaign, self.budget);
        shrink::shrink(&instance, campaign, budget, &mut |smaller, origins| {
            if self.runner.sequences == Sequences::Sweep {
                return self.try_sequence(smaller, sequences::sweep(smaller)?);
            }
            // Drop the operations on removed demands, and renumber the others.
            let mut kept = Vec::new();
            for Operation { demand, delta } in operations.iter().cloned() {
                if let Some(demand) = origins.iter().position(|&origin| origin == demand) {
                    kept.push(Operation { demand, delta });
                }
            }
            self.try_sequence(smaller, kept)
        })
    }
}
