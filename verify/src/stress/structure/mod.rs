//! Tests a structure for the two operations of Algorithm 1 on its own, against a plain array.
//!
//! A whole solver shows a wrong cost only if it changes the optimum. Here each result is compared,
//! and a failure is shrunk to a few operations on a few items.
//!
//! ```
//! use diskcover::{Instance, Number};
//! use diskcover_verify::oracles::SetSystem;
//! use diskcover_verify::structure::{CostStructure, Sequences};
//! use diskcover_verify::{Campaign, Variant};
//!
//! struct Costs {
//!     covering: Vec<Vec<usize>>,
//!     weights: Vec<Number>,
//!     costs: Vec<Number>,
//! }
//!
//! impl Costs {
//!     fn new(instance: &Instance) -> Self {
//!         let system = SetSystem::new(instance);
//!         let weights: Vec<Number> = system.weights.into_iter().map(Number::from).collect();
//!         Self { covering: system.rows, costs: weights.clone(), weights }
//!     }
//! }
//!
//! impl CostStructure for Costs {
//!     fn find_min_cost(&mut self, demand: usize) -> Option<Number> {
//!         self.covering[demand].iter().map(|&disk| self.costs[disk].clone()).min()
//!     }
//!
//!     fn reset_cost(&mut self, demand: usize, delta: &Number) {
//!         for disk in 0..self.costs.len() {
//!             if !self.covering[demand].contains(&disk) {
//!                 // The bug: this adds to the cost, not to the weight.
//!                 self.costs[disk] = &self.costs[disk] + delta;
//!             }
//!         }
//!     }
//! }
//!
//! let campaign = Campaign::new(Variant::DISKS_COVER);
//! let mismatch = campaign.run_structure(Sequences::Rising, Costs::new)?.expect("the bug shows");
//! println!("{mismatch}");
//! assert_eq!(mismatch.operations.len(), 3);
//! # Ok::<(), diskcover_verify::Error>(())
//! ```

mod sequences;
mod shrinking;

use std::fmt;
use std::ops::ControlFlow;

use diskcover::{Instance, Number};

use super::closure::PanicGuard;
use super::schedule::TestCase;
use super::{Campaign, Format, jobs};
use crate::clock::Deadline;
use crate::generate::Random;
use crate::oracles::Coverage;
use crate::{Error, Family, Result};

/// The costs of an instance's candidates (section 3.1 of the paper). Each starts as its weight.
/// Demands are given by their index in the instance.
pub trait CostStructure {
    /// FindMinCost: the least cost of the candidates that cover the demand; `None` if none does.
    fn find_min_cost(&mut self, demand: usize) -> Option<Number>;

    /// ResetCost: each candidate that misses the demand now costs its weight plus `delta`.
    fn reset_cost(&mut self, demand: usize, delta: &Number);
}

/// Which sequences of operations a structure must take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sequences {
    /// Only the sequence of Algorithm 1: for each demand from left to right, FindMinCost, and then
    /// ResetCost with its result.
    Sweep,
    /// Any operations on any demands, with a δ that never falls.
    Rising,
    /// Any operations on any demands, with any δ that is not negative.
    Any,
}

/// One call of a [`CostStructure`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operation {
    /// The index of the demand.
    pub demand: usize,
    /// The δ of a ResetCost; `None` for a FindMinCost.
    pub delta: Option<Number>,
}

impl Operation {
    fn new(demand: usize, delta: Option<Number>) -> Self {
        Self { demand, delta }
    }
}

/// A sequence whose last operation goes wrong.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mismatch {
    /// The number of the case that it was shrunk from.
    pub case: u64,
    /// The family of that case.
    pub family: Family,
    /// What the structure was built from.
    pub instance: Instance,
    /// The operations that were run on it.
    pub operations: Vec<Operation>,
    /// The structure's result and the right one, or its panic.
    pub explanation: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let input = Format::Text.write(&self.instance, self.instance.region_kind());
        let input = input.unwrap_or_default();
        write!(f, "{}\ninput:\n{input}operations:", self.explanation)?;
        for Operation { demand, delta } in &self.operations {
            match delta {
                Some(delta) => write!(f, "\nResetCost({demand}, {delta})")?,
                None => write!(f, "\nFindMinCost({demand})")?,
            }
        }
        Ok(())
    }
}

/// The plain array of costs, which defines the two operations.
struct PlainCosts<'a> {
    instance: &'a Instance,
    coverage: Coverage<'a>,
    costs: Vec<Number>,
}

impl<'a> PlainCosts<'a> {
    fn new(instance: &'a Instance) -> Self {
        let costs = (0..instance.candidate_count()).map(|index| instance.weight(index).clone());
        Self {
            instance,
            coverage: Coverage::new(instance),
            costs: costs.collect(),
        }
    }
}

impl CostStructure for PlainCosts<'_> {
    fn find_min_cost(&mut self, demand: usize) -> Option<Number> {
        let covering = (0..self.costs.len()).filter(|&index| self.coverage.covers(demand, index));
        covering.map(|index| &self.costs[index]).min().cloned()
    }

    fn reset_cost(&mut self, demand: usize, delta: &Number) {
        for (index, cost) in self.costs.iter_mut().enumerate() {
            if !self.coverage.covers(demand, index) {
                *cost = self.instance.weight(index) + delta;
            }
        }
    }
}

impl Campaign {
    /// Builds a structure for each case, and compares it with a plain array on one sequence of
    /// operations. `None` if it always agrees. A panic is a mismatch.
    ///
    /// There is no corpus and no climb here, and the first mismatch ends the run.
    ///
    /// # Errors
    ///
    /// [`Error::Usage`] if the settings leave nothing to test, or ask for the sweep of general
    /// halfplanes, which have none.
    pub fn run_structure<S: CostStructure>(
        &self,
        sequences: Sequences,
        build: impl Fn(&Instance) -> S + Sync,
    ) -> Result<Option<Mismatch>> {
        self.validate()?;
        let deadline = Deadline::after(self.time_limit);
        let guard = PanicGuard::default();
        let compare: Compare =
            &|instance, operations| first_mismatch(&guard, &build, instance, operations);
        let try_case = |case: u64| -> Result<(bool, Option<Mismatch>)> {
            let TestCase {
                family, instance, ..
            } = self.case(case)?;
            let operations =
                sequences::draw(sequences, &instance, &mut Random::stream(!self.seed, case))?;
            let is_real = instance.demand_count() > 0 && instance.candidate_count() > 0;
            let mismatch =
                compare(&instance, operations).map(|(operations, explanation)| Mismatch {
                    case,
                    family,
                    instance,
                    operations,
                    explanation,
                });
            Ok((is_real, mismatch))
        };

        let mut has_run_a_real_case = false;
        let take = |outcome: Result<(bool, Option<Mismatch>)>| match outcome {
            Ok((is_real, None)) => {
                has_run_a_real_case |= is_real;
                ControlFlow::Continue(())
            }
            Ok((_, Some(mismatch))) => ControlFlow::Break(Ok(mismatch)),
            Err(error) => ControlFlow::Break(Err(error)),
        };
        let found = match self.only_case {
            Some(case) => jobs::in_order(1, [case].into_iter(), try_case, take),
            None => {
                let cases = self.usual_cases().take_while(|_| !deadline.has_passed());
                jobs::in_order(self.jobs, cases, try_case, take)
            }
        };
        match found.transpose()? {
            Some(mismatch) if self.shrinks => {
                shrinking::shrunk(self, sequences, compare, mismatch, deadline).map(Some)
            }
            None if !has_run_a_real_case => Err(Error::nothing_tested(deadline.has_passed())),
            found => Ok(found),
        }
    }
}

/// Runs operations on the structure and on the plain array. If they differ, returns the operations
/// up to the first that goes wrong, and an explanation.
type Compare<'a> =
    &'a (dyn Fn(&Instance, Vec<Operation>) -> Option<(Vec<Operation>, String)> + Sync);

fn first_mismatch<S: CostStructure>(
    guard: &PanicGuard,
    build: &impl Fn(&Instance) -> S,
    instance: &Instance,
    mut operations: Vec<Operation>,
) -> Option<(Vec<Operation>, String)> {
    let (mut plain, mut started) = (PlainCosts::new(instance), 0);
    let outcome = guard.run(|| {
        let mut structure = build(instance);
        for Operation { demand, delta } in &operations {
            started += 1;
            if let Some(delta) = delta {
                plain.reset_cost(*demand, delta);
                structure.reset_cost(*demand, delta);
                continue;
            }
            let found = structure.find_min_cost(*demand);
            let due = plain.find_min_cost(*demand);
            if found != due {
                return Some(format!(
                    "FindMinCost({demand}) gives {found:?}, but should give {due:?}"
                ));
            }
        }
        None
    });
    let explanation = outcome.unwrap_or_else(|crash| Some(crash.explanation))?;
    operations.truncate(started);
    Some((operations, explanation))
}
