//! Finds, for each candidate, the best solution with it and the best one without it.

use super::{Conditions, Remainder, by_runs};
use crate::error::Result;
use crate::reduce::Layout;
use crate::solve::solve_as;
use crate::sweep::OwnedSweep;
use crate::{Engine, Instance, Number, Options, Solution, Uncovered};

/// A sensitivity says how the optimum depends on each candidate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sensitivity {
    /// The optimal weight, or `None` if the instance is infeasible.
    pub weight: Option<Number>,
    /// One optimal selection, ascending.
    pub selected: Vec<usize>,
    /// The demands that no candidate reaches, as in [`Solution::uncovered`].
    pub uncovered: Vec<Uncovered>,
    /// The alternatives of each candidate, in input order.
    pub candidates: Vec<Alternatives>,
    /// How many candidates took a solve of their own.
    pub solves: usize,
}

/// These are the least weights of a solution that has one candidate, and of one that lacks it.
///
/// If both exist, the candidate's weight can change by `without` − `with` before the better of the
/// two becomes the worse.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternatives {
    /// The least weight with it. It is `None` if it is excluded, or there is no solution at all.
    pub with: Option<Number>,
    /// The least weight without it. It is `None` if it is required, or indispensable.
    pub without: Option<Number>,
}

/// Finds the [`Alternatives`] of every candidate, among the solutions that meet the conditions.
///
/// # Errors
///
/// As for [`solve`](super::solve).
///
/// # Complexity
///
/// If one sweep solves the instance: three solves, a test of each candidate against the demands
/// near it, which is O(nm) at worst, and at most one solve for each selected candidate. Otherwise,
/// and with [`Engine::Direct`], one solve for each candidate.
pub fn sensitivity(
    instance: &Instance,
    conditions: &Conditions,
    options: &Options,
) -> Result<Sensitivity> {
    let remainder = Remainder::new(instance, conditions, options)?;
    let part = &remainder.instance;
    let solution = solve_as(part, remainder.layout()?, &options.silent())?;
    let mut sensitivity = Sensitivity {
        weight: None,
        selected: Vec::new(),
        uncovered: remainder.uncovered(solution.uncovered.iter().map(|demand| demand.index)),
        candidates: vec![Alternatives::default(); instance.candidate_count()],
        solves: 0,
    };
    let Some(optimum) = solution.weight() else {
        return Ok(sensitivity);
    };

    let mut inquiry = Inquiry {
        instance: part,
        solution: &solution,
        optimum,
        options,
        solves: 0,
    };
    let found = match remainder.layout()? {
        Layout::OneSweep(_, transform) if options.engine != Engine::Direct => {
            by_runs::alternatives(OwnedSweep::new(part, transform), &mut inquiry)?
        }
        _ => by_definition(&mut inquiry)?,
    };

    let total = |weight: Option<Number>| weight.map(|weight| &weight + &remainder.paid);
    for (&candidate, Alternatives { with, without }) in remainder.candidates.iter().zip(found) {
        sensitivity.candidates[candidate].with = total(with);
        sensitivity.candidates[candidate].without = total(without);
    }
    sensitivity.weight = total(Some(optimum.clone()));
    for &candidate in conditions.required() {
        sensitivity.candidates[candidate].with = sensitivity.weight.clone();
    }
    for &candidate in conditions.excluded() {
        sensitivity.candidates[candidate].without = sensitivity.weight.clone();
    }
    sensitivity.selected = remainder.selected(solution.selected());
    sensitivity.solves = inquiry.solves;
    Ok(sensitivity)
}

/// An inquiry is a feasible instance with an optimal solution, and a count of further solves.
pub(super) struct Inquiry<'a> {
    pub instance: &'a Instance,
    pub solution: &'a Solution,
    pub optimum: &'a Number,
    pub options: &'a Options,
    solves: usize,
}

impl Inquiry<'_> {
    /// Returns the optimum under further conditions.
    pub fn optimum_if(&mut self, conditions: Conditions) -> Result<Option<Number>> {
        self.solves += 1;
        Ok(super::solve(self.instance, &conditions, &self.options.silent())?.weight)
    }
}

/// Solves once more for each candidate. The optimum is the other one of its two alternatives.
fn by_definition(inquiry: &mut Inquiry) -> Result<Vec<Alternatives>> {
    let count = inquiry.instance.candidate_count();
    let mut all = Vec::new();
    for candidate in 0..count {
        inquiry.options.report_progress(candidate, count);
        let mut with = Some(inquiry.optimum.clone());
        let mut without = Some(inquiry.optimum.clone());
        if inquiry.solution.selected().contains(&candidate) {
            without = inquiry.optimum_if(Conditions::default().exclude([candidate]))?;
        } else {
            with = inquiry.optimum_if(Conditions::default().require([candidate]))?;
        }
        all.push(Alternatives { with, without });
    }
    Ok(all)
}
