//! Runs Algorithm 1 on a set system of your own.
//!
//! The demands are swept in the order of their indices. The answer is optimal if the system has no
//! [ABA pattern](Aba) in that order, and that is tested. Otherwise the answer is only a cover.
//!
//! ```
//! use diskcover::sets::SetSystem;
//!
//! // Three segments on a line, and four points.
//! let segments = [0..=4, 3..=9, 6..=9];
//! let points = [1, 3, 7, 9];
//! let covers = |point: usize, segment: usize| segments[segment].contains(&points[point]);
//!
//! let solution = SetSystem::new(points.len(), [2, 6, 3], covers)?.solve()?;
//! assert_eq!(solution.weight(), Some(&5.into()));
//! assert_eq!(solution.selected(), [0, 2]);
//! assert!(solution.is_proven());
//! # Ok::<(), diskcover::Error>(())
//! ```

use rug::{Integer, Rational};

use crate::Number;
use crate::error::{Cause, Error, Result};
use crate::instance::{require_count, require_non_negative};
pub use crate::reference::aba::Aba;
use crate::reference::{self, Meter, aba, algorithm1};

/// A set system has demands in an order, and weighted sets of them. Indices count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetSystem {
    demand_count: usize,
    /// Bit i of a set says whether it covers demand i.
    sets: Vec<Integer>,
    weights: Vec<Number>,
}

/// This is a cover of a [`SetSystem`], or the reason why there is none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetSolution {
    weight: Option<Number>,
    selected: Vec<usize>,
    uncovered: Vec<usize>,
    aba: Option<Aba>,
}

impl SetSystem {
    /// The most pairs of a demand and a set. Each takes a bit of memory, and a step of the sweep.
    pub const MAX_PAIRS: u64 = 10_000_000_000;

    /// Makes a system with one set for each weight. It asks `covers(demand, set)` once for each
    /// pair.
    ///
    /// # Errors
    ///
    /// [`Cause::InvalidValue`] on a negative weight. [`Cause::OverLimit`] over
    /// [`SetSystem::MAX_PAIRS`], or over [`Instance::MAX_ITEMS`](crate::Instance::MAX_ITEMS)
    /// demands.
    pub fn new(
        demand_count: usize,
        weights: impl IntoIterator<Item = impl Into<Number>>,
        mut covers: impl FnMut(usize, usize) -> bool,
    ) -> Result<Self> {
        let mut system = Self::with_empty_sets(demand_count, weights)?;
        for demand in 0..demand_count {
            for set in 0..system.set_count() {
                if covers(demand, set) {
                    system.insert(demand, set);
                }
            }
        }
        Ok(system)
    }

    /// Makes a system from the demands of each set, in any order.
    ///
    /// ```
    /// use diskcover::sets::SetSystem;
    ///
    /// let solution = SetSystem::from_sets(3, [1, 1], [vec![0, 2], vec![1]])?.solve()?;
    /// assert!(!solution.is_proven());
    /// assert_eq!(solution.aba().unwrap().demands, [0, 1, 2]);
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`SetSystem::new`]. Also [`Cause::InvalidValue`] if a set has a demand that does not
    /// exist, or there are not as many sets as weights.
    pub fn from_sets(
        demand_count: usize,
        weights: impl IntoIterator<Item = impl Into<Number>>,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = usize>>,
    ) -> Result<Self> {
        let mut system = Self::with_empty_sets(demand_count, weights)?;
        let sets: Vec<_> = sets.into_iter().collect();
        if sets.len() != system.set_count() {
            let text = format!(
                "the number of sets is {}, but that of weights is {}",
                sets.len(),
                system.set_count()
            );
            return Err(Error::new(Cause::InvalidValue, text));
        }
        for (set, demands) in sets.into_iter().enumerate() {
            for demand in demands {
                if demand >= demand_count {
                    let text = format!(
                        "set {set}: there is no demand {demand}, as the {demand_count} demands \
                         count from 0"
                    );
                    return Err(Error::new(Cause::InvalidValue, text));
                }
                system.insert(demand, set);
            }
        }
        Ok(system)
    }

    pub(crate) fn with_empty_sets(
        demand_count: usize,
        weights: impl IntoIterator<Item = impl Into<Number>>,
    ) -> Result<Self> {
        let weights: Vec<Number> = weights.into_iter().map(Into::into).collect();
        for (set, weight) in weights.iter().enumerate() {
            require_non_negative(weight, "weight")
                .map_err(|error| error.about(format!("set {set}")))?;
        }
        require_size(demand_count, weights.len())?;
        Ok(Self {
            demand_count,
            sets: vec![Integer::new(); weights.len()],
            weights,
        })
    }

    pub(crate) fn insert(&mut self, demand: usize, set: usize) {
        self.sets[set].set_bit(demand as u32, true);
    }

    /// Returns how many demands must be covered.
    pub fn demand_count(&self) -> usize {
        self.demand_count
    }

    /// Returns how many sets can be selected.
    pub fn set_count(&self) -> usize {
        self.sets.len()
    }

    /// Returns the weight of a set.
    ///
    /// # Panics
    ///
    /// If there is no such set.
    pub fn weight(&self, set: usize) -> &Number {
        &self.weights[set]
    }

    /// Returns whether the set has the demand.
    ///
    /// # Panics
    ///
    /// If there is no such set.
    pub fn covers(&self, demand: usize, set: usize) -> bool {
        demand < self.demand_count && self.sets[set].get_bit(demand as u32)
    }

    /// Tests the system for an ABA pattern, and sweeps it. An infeasible system is no error.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Internal`](crate::ErrorKind::Internal) if a self-check fails.
    ///
    /// # Complexity
    ///
    /// For n demands and m sets, the sweep takes O(nm) steps. The test takes O(m²) operations on
    /// sets of n bits.
    pub fn solve(&self) -> Result<SetSolution> {
        self.solve_with_progress(|_, _| ())
    }

    /// Does what [`SetSystem::solve`] does, and calls `report(done, total)` from time to time. The
    /// count starts anew after the test.
    ///
    /// # Errors
    ///
    /// As for [`SetSystem::solve`].
    pub fn solve_with_progress(&self, report: impl Fn(usize, usize)) -> Result<SetSolution> {
        let mut meter = Meter::new(&report);
        let aba = aba::find(&self.sets, &meter);

        let demands: Vec<usize> = (0..self.demand_count).collect();
        let weights: Vec<Rational> = self.weights.iter().map(Number::to_rational).collect();
        let system = reference::SetSystem {
            demands: &demands,
            weights: &weights,
            is_covered_by: &|demand, set| self.covers(demand, set),
        };
        let deltas = algorithm1::run(&system, &mut meter);
        let Some(cover) = algorithm1::backtrack(&system, &deltas) else {
            return Ok(SetSolution {
                weight: None,
                selected: Vec::new(),
                uncovered: self.missed_by(0..self.set_count()),
                aba,
            });
        };

        // With a pattern, the sweep may have paid for a set more than once.
        let mut selected = cover.selected;
        selected.sort_unstable();
        selected.dedup();
        let weight: Rational = selected.iter().map(|&set| &weights[set]).sum();
        let is_cover = self.missed_by(selected.iter().copied()).is_empty();
        if !is_cover || (aba.is_none() && weight != cover.weight) {
            return Err(Error::internal(
                "the selection is no cover of the weight that the sweep found",
            ));
        }
        Ok(SetSolution {
            weight: Some(weight.into()),
            selected,
            uncovered: Vec::new(),
            aba,
        })
    }

    /// Lists the demands that are in none of these sets.
    fn missed_by(&self, sets: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut union = Integer::new();
        for set in sets {
            union |= &self.sets[set];
        }
        let demands = 0..self.demand_count;
        demands.filter(|&i| !union.get_bit(i as u32)).collect()
    }
}

pub(crate) fn require_size(demand_count: usize, set_count: usize) -> Result<()> {
    require_count(demand_count)?;
    require_count(set_count)?;
    if demand_count as u64 * set_count as u64 > SetSystem::MAX_PAIRS {
        let text = format!(
            "{demand_count} demands and {set_count} sets are over the limit of {} pairs",
            SetSystem::MAX_PAIRS
        );
        return Err(Error::new(Cause::OverLimit, text));
    }
    Ok(())
}

impl SetSolution {
    /// Returns the weight of the selection, or `None` if the system is infeasible.
    pub fn weight(&self) -> Option<&Number> {
        self.weight.as_ref()
    }

    /// Returns the indices of the selected sets, ascending; none if the system is infeasible.
    pub fn selected(&self) -> &[usize] {
        &self.selected
    }

    /// Returns every demand that is in no set, ascending.
    pub fn uncovered(&self) -> &[usize] {
        &self.uncovered
    }

    /// Returns an ABA pattern of the system, or `None` if it has none.
    pub fn aba(&self) -> Option<&Aba> {
        self.aba.as_ref()
    }

    /// Returns whether the answer is certain: the selection is optimal, or there is none.
    pub fn is_proven(&self) -> bool {
        self.aba.is_none() || self.weight.is_none()
    }
}
