//! Confirms an optimum from its trace, without running any solver.
//!
//! In a valid sweep, every cover falls into blocks of consecutive demands, each covered by a
//! candidate of its own. So if δ never falls, and rises over no run of a candidate by more than its
//! weight, then every cover weighs at least δ_n, and a selection of that weight is optimal.
//! `verify/proof/LowerBound.v` proves this, and `proven-check` is this checker's proven twin.

mod hulls;
mod reach;
mod runs;

use diskcover::{Instance, Number};
use rug::Rational;
use runs::Overprice;

use crate::oracles::{Coverage, Direction, Geometry, is_permutation, missed};
use crate::{Answer, Progress};

/// A sweep that is known to be valid, with δ values that never fall.
struct ValidSweep<'a> {
    instance: &'a Instance,
    coverage: &'a Coverage<'a>,
    direction: &'a Direction,
    order: &'a [usize],
    /// The sort key of each demand, by the demand's index.
    keys: &'a [Rational],
    /// δ_0 … δ_n.
    delta: &'a [&'a Number],
}

impl ValidSweep<'_> {
    fn geometry(&self) -> Geometry<'_> {
        Geometry::new(self.instance)
    }
}

fn require(holds: bool, complaint: &str) -> Result<(), String> {
    if holds {
        Ok(())
    } else {
        Err(complaint.to_owned())
    }
}

/// Accepts an answer with `direction`, `order`, `deltas` and `selected`, or an infeasible one with
/// `uncovered`, if that proves it right.
///
/// # Errors
///
/// Says what is wrong with the proof.
///
/// # Complexity
///
/// O(nm log²n) at worst, where many candidates each have many runs. As a rule a candidate takes a
/// few searches for each time that δ rises by its weight, and none left or right of all that it
/// covers. An infeasible answer takes O((n + m) log(n + m)). For equal disks, that needs a
/// `direction` or a `line` that separates them from the points, unless an axis does.
pub fn confirm(instance: &Instance, answer: &Answer) -> Result<(), String> {
    confirm_with_progress(instance, answer, |_, _| ())
}

/// Does what [`confirm`] does, and calls `report(done, total)` from time to time.
///
/// # Errors
///
/// As for [`confirm`].
pub fn confirm_with_progress(
    instance: &Instance,
    answer: &Answer,
    report: impl Fn(usize, usize) + Sync,
) -> Result<(), String> {
    confirm_by(instance, answer, Method::Skipping(&report))
}

/// Does what [`confirm`] does, but tests every pair. For this project's tests.
#[doc(hidden)]
pub fn confirm_plainly(instance: &Instance, answer: &Answer) -> Result<(), String> {
    confirm_by(instance, answer, Method::Plain)
}

/// Whether every pair of a demand and a candidate is tested, or only those that must be.
#[derive(Clone, Copy)]
enum Method<'a> {
    Plain,
    Skipping(Progress<'a>),
}

fn confirm_by(instance: &Instance, answer: &Answer, method: Method) -> Result<(), String> {
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let coverage = &Coverage::new(instance);
    let hint = match (&answer.direction, &answer.remarks.line) {
        (Some(direction), _) => Direction::new(direction),
        (None, Some([a, b, _])) => Direction::new(&[b.clone(), -a]),
        (None, None) => Direction::x_axis(),
    };
    let missed_by = |candidates: &[usize]| match method {
        Method::Plain => (0..n)
            .filter(|&demand| !candidates.iter().any(|&by| coverage.covers(demand, by)))
            .collect(),
        Method::Skipping(progress) => missed(coverage, candidates, &hint, progress),
    };
    let Some(weight) = &answer.weight else {
        let all: Vec<usize> = (0..m).collect();
        let mut uncovered = missed_by(&all);
        uncovered.sort_unstable();
        let proven = !uncovered.is_empty() && answer.uncovered.as_ref() == Some(&uncovered);
        return require(
            proven,
            "`uncovered` is not the list of all that nothing reaches",
        );
    };
    let Answer {
        selected: Some(selected),
        direction: Some(direction),
        order: Some(order),
        deltas: Some(deltas),
        ..
    } = answer
    else {
        return Err("a certificate needs `selected`, `direction`, `order` and `deltas`".to_owned());
    };

    // The selection is a solution of the stated weight.
    let is_list = selected.iter().all(|&j| j < m) && selected.is_sorted_by(|a, b| a < b);
    require(is_list, "`selected` is not an ascending list of indices")?;
    let total: Rational = selected
        .iter()
        .map(|&j| instance.weight(j).to_rational())
        .sum();
    require(
        total == weight.to_rational(),
        "the selection does not have the stated weight",
    )?;
    require(
        missed_by(selected).is_empty(),
        "the selection is no solution",
    )?;

    // The sweep is a valid one.
    require(is_permutation(order, n), "`order` is not a permutation")?;
    let direction = &Direction::new(direction);
    let Some(keys) = &direction.keys(instance) else {
        return Err("no sweep in this direction is valid for the instance".to_owned());
    };
    require(
        order.is_sorted_by_key(|&i| &keys[i]),
        "`order` does not follow the direction",
    )?;

    // The δ values bound each solution by that weight.
    let zero = Number::ZERO;
    let delta: Vec<&Number> = [&zero].into_iter().chain(deltas.iter().flatten()).collect();
    require(
        deltas.len() == n && delta.len() == n + 1,
        "there is not one finite δ for each demand",
    )?;
    let values = delta.iter().map(|value| value.to_rational());
    require(values.is_sorted(), "the δ values fall")?;
    require(
        delta[n].to_rational() == total,
        "the last δ is not the stated weight",
    )?;
    let sweep = ValidSweep {
        instance,
        coverage,
        direction,
        order,
        keys,
        delta: &delta,
    };
    let overprice = match method {
        Method::Plain => runs::search_plainly(&sweep),
        Method::Skipping(progress) => runs::search_by_skipping(&sweep, progress),
    };
    match overprice {
        None => Ok(()),
        Some(Overprice { candidate, step }) => Err(format!(
            "δ_{step} is too high: index {candidate} reaches that far for less"
        )),
    }
}
