//! The call of the float solver.

use std::time::Duration;

use good_lp::solvers::{SolutionStatus, WithMipGap, WithTimeLimit};
use good_lp::{Constraint, Expression, ProblemVariables, Solution, SolverModel, Variable};

use super::{ILP_SOLVER, OUT_OF_TIME};
use crate::clock::Deadline;

/// The longest time that a solver is given, about 30 years. It adds that to the clock.
const LONGEST: Duration = Duration::from_secs(1_000_000_000);

pub(super) struct FloatSolution {
    pub values: Vec<f64>,
    pub is_finished: bool,
}

/// Minimises `objective`, and returns the values of `unknowns`, or why there are none. microlp
/// stops once its bound is within the share `gap` of its best total. HiGHS finds out by itself when
/// the weights are whole, so it gets no gap.
pub(super) fn minimise(
    variables: ProblemVariables,
    objective: Expression,
    constraints: impl Iterator<Item = Constraint>,
    unknowns: &[Variable],
    gap: f32,
    deadline: Deadline,
) -> Result<FloatSolution, String> {
    let problem = variables.minimise(objective);
    #[cfg(feature = "highs")]
    let (model, gap) = (problem.using(good_lp::highs), gap.min(0.0));
    #[cfg(not(feature = "highs"))]
    let model = problem.using(good_lp::microlp);
    let mut model = model.with_mip_gap(gap).map_err(|cause| cause.to_string())?;
    for constraint in constraints {
        if deadline.has_passed() {
            return Err(OUT_OF_TIME.to_owned());
        }
        model.add_constraint(constraint);
    }
    let solution = match model
        .with_time_limit(deadline.time_left().min(LONGEST).as_secs_f64())
        .solve()
    {
        Ok(solution) => solution,
        // good_lp reports a time-out with no solution as an error like any other.
        Err(_) if deadline.has_passed() => return Err(OUT_OF_TIME.to_owned()),
        Err(cause) => return Err(format!("{ILP_SOLVER} stopped without a solution: {cause}")),
    };
    let is_finished = match solution.status() {
        SolutionStatus::Optimal | SolutionStatus::GapLimit => true,
        SolutionStatus::TimeLimit => false,
    };
    let values = unknowns.iter().map(|&unknown| solution.value(unknown));
    Ok(FloatSolution {
        values: values.collect(),
        is_finished,
    })
}
