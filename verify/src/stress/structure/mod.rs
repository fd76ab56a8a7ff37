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

mod plain;
mod runner;
mod sequences;
mod shrinking;
mod subjects;

use std::fmt;

use diskcover::{Instance, Number, RegionKind};

use super::Format;
use crate::{Family, Rejection, Result, Verdict};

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
    /// Any operations on any demands, with a δ that never falls, and is below 2^62.
    Rising,
    /// Any operations on any demands, with any δ from 0 to below 2^62.
    Any,
}

impl Sequences {
    /// Every kind, from the one that asks the least.
    pub const ALL: &[Self] = &[Self::Sweep, Self::Rising, Self::Any];

    /// The name in flags and reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sweep => "sweep",
            Self::Rising => "rising",
            Self::Any => "any",
        }
    }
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

    /// Makes the call, and returns its result if it is a FindMinCost.
    fn apply_to(&self, structure: &mut impl CostStructure) -> Option<Option<Number>> {
        let Some(delta) = &self.delta else {
            return Some(structure.find_min_cost(self.demand));
        };
        structure.reset_cost(self.demand, delta);
        None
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
    /// The kind of mistake.
    pub verdict: Verdict,
    /// The structure's result and the right one, or how it crashed.
    pub explanation: String,
    /// Whether shrinking ran, and came to its end before its time or its tries did.
    pub is_smallest: bool,
}

impl Mismatch {
    /// Writes the instance and the operations as a program reads them.
    ///
    /// # Errors
    ///
    /// As for [`Format::write`].
    pub fn input(&self, layout: RegionKind) -> Result<String> {
        subjects::input_text(&self.instance, layout, &self.operations)
    }

    /// Returns the right result of each FindMinCost.
    pub fn right_costs(&self) -> Vec<Option<Number>> {
        let mut plain = plain::PlainCosts::new(&self.instance);
        let operations = self.operations.iter();
        operations
            .filter_map(|it| it.apply_to(&mut plain))
            .collect()
    }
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

/// The replies are what a structure did with one sequence of operations.
#[doc(hidden)]
pub struct Replies {
    /// The result of each FindMinCost that it finished.
    pub costs: Vec<Option<Number>>,
    /// Why it did not end well, with the number of operations that it may have begun.
    pub failure: Option<(Rejection, usize)>,
}
