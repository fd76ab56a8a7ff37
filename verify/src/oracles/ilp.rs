//! The set-cover integer program and its relaxation, solved in floats by good_lp and re-checked
//! exactly.

use std::time::Duration;

use diskcover::Number;
use good_lp::solvers::{SolutionStatus, WithTimeLimit};
use good_lp::{
    Constraint, Expression, ProblemVariables, Solution, SolverModel, Variable, variable,
};
use rug::{Integer, Rational};

use super::SetSystem;
use crate::Answer;

/// The solver behind [`ilp`] and [`lp_bound`]: HiGHS with the feature `highs`, and otherwise
/// microlp.
pub const ILP_SOLVER: &str = if cfg!(feature = "highs") {
    "HiGHS"
} else {
    "microlp"
};

/// Floats hold integers up to 2^53, but the solvers' tolerances blur a difference of 1 long before.
const LARGEST_WEIGHT: u32 = 1_000_000_000;

/// What the integer program says. It is evidence, never proof: it was solved in floats.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IlpOutcome {
    /// The solver finished. The selection is seen, exactly, to be a solution of the stated weight.
    /// Infeasibility is decided exactly, without the solver.
    Finished(Answer),
    /// The result says nothing about the optimum.
    Inconclusive {
        /// Why not.
        reason: String,
        /// A solution that was found all the same.
        best: Option<Answer>,
    },
}

/// The weights as multiples of `unit`.
struct Scaled {
    weights: Vec<f64>,
    unit: Rational,
    is_exact: bool,
}

impl Scaled {
    fn new(weights: &[Rational]) -> Self {
        let largest = weights
            .iter()
            .max()
            .filter(|largest| largest.is_positive())
            .cloned()
            .unwrap_or_else(|| 1.into());
        let finest = Rational::from(&largest / LARGEST_WEIGHT);
        // The greatest common divisor, given up as soon as it is too fine to be of use.
        let divisor = weights.iter().try_fold(largest, |unit, weight| {
            let numerator = Integer::from(unit.numer().gcd_ref(weight.numer()));
            Some(Rational::from((
                numerator,
                Integer::from(unit.denom().lcm_ref(weight.denom())),
            )))
            .filter(|unit| *unit >= finest)
        });
        let (is_exact, unit) = (divisor.is_some(), divisor.unwrap_or(finest));
        Self {
            weights: weights
                .iter()
                .map(|weight| Rational::from(weight / &unit).to_f64())
                .collect(),
            unit,
            is_exact,
        }
    }
}

/// The values of `unknowns` at the least `objective`, and whether the solver finished.
fn minimise(
    variables: ProblemVariables,
    objective: Expression,
    constraints: impl Iterator<Item = Constraint>,
    unknowns: &[Variable],
    time_limit: Duration,
) -> Result<(Vec<f64>, bool), String> {
    let problem = variables.minimise(objective);
    #[cfg(feature = "highs")]
    let model = problem
        .using(good_lp::highs)
        .set_mip_rel_gap(0.0)
        .map_err(|cause| cause.to_string())?;
    #[cfg(not(feature = "highs"))]
    let model = problem.using(good_lp::microlp);
    let solution = model
        .with_time_limit(time_limit.as_secs_f64())
        .with_all(constraints)
        .solve();
    let solution =
        solution.map_err(|cause| format!("{ILP_SOLVER} stopped without a solution: {cause}"))?;
    // The gap limit is 0. HiGHS reports it as reached when rounding leaves any gap at all.
    let finished = match solution.status() {
        SolutionStatus::Optimal => true,
        SolutionStatus::GapLimit => cfg!(feature = "highs"),
        SolutionStatus::TimeLimit => false,
    };
    Ok((
        unknowns
            .iter()
            .map(|&unknown| solution.value(unknown))
            .collect(),
        finished,
    ))
}

/// Solves the integer program. It takes any instance, separable or not.
pub fn ilp(system: &SetSystem, time_limit: Duration) -> IlpOutcome {
    if let Some(answer) = system.infeasibility() {
        return IlpOutcome::Finished(answer);
    }
    if system.rows.is_empty() {
        return IlpOutcome::Finished(Answer::optimal(Number::ZERO).selecting(Vec::new()));
    }
    let scaled = Scaled::new(&system.weights);
    let mut variables = ProblemVariables::new();
    let chosen = variables.add_vector(variable().binary(), system.weights.len());
    let objective = chosen
        .iter()
        .zip(&scaled.weights)
        .map(|(&x, &weight)| weight * x)
        .sum();
    let constraints = system
        .rows
        .iter()
        .map(|row| row.iter().map(|&j| chosen[j]).sum::<Expression>().geq(1));
    match minimise(variables, objective, constraints, &chosen, time_limit) {
        Ok((values, finished)) => judge(system, &values, finished, scaled.is_exact),
        Err(reason) => IlpOutcome::Inconclusive { reason, best: None },
    }
}

fn judge(
    system: &SetSystem,
    values: &[f64],
    finished: bool,
    weights_are_exact: bool,
) -> IlpOutcome {
    let inconclusive = |reason: &str, best| IlpOutcome::Inconclusive {
        reason: reason.to_owned(),
        best,
    };
    if !system
        .rows
        .iter()
        .all(|row| row.iter().any(|&j| values[j] > 0.5))
    {
        return inconclusive("the solver's selection is no solution", None);
    }
    let selected: Vec<usize> = (0..values.len()).filter(|&j| values[j] > 0.5).collect();
    let weight: Rational = selected.iter().map(|&j| &system.weights[j]).sum();
    let answer = Answer::optimal(weight.into()).selecting(selected);
    match (finished, weights_are_exact) {
        (true, true) => IlpOutcome::Finished(answer),
        (false, _) => inconclusive("the solver reached its time limit", Some(answer)),
        (true, false) => inconclusive("floats cannot tell these weights apart", Some(answer)),
    }
}

/// A proven lower bound on the optimum, close to that of the linear relaxation. `None` if the
/// instance is infeasible or the solver gives up.
///
/// The solver proposes a price for each demand. Scaled down until no candidate's demands cost more
/// than its weight, in exact arithmetic, the prices sum to a lower bound whatever the solver did.
pub fn lp_bound(system: &SetSystem, time_limit: Duration) -> Option<Number> {
    /// Prices snap to this grid, which has the small denominators of most vertices.
    const GRID: u32 = 720_720 * 1_024;
    if system.infeasibility().is_some() || system.rows.is_empty() {
        return system.rows.is_empty().then_some(Number::ZERO);
    }
    let scaled = Scaled::new(&system.weights);
    let mut columns = vec![Vec::new(); system.weights.len()];
    for (demand, row) in system.rows.iter().enumerate() {
        row.iter()
            .for_each(|&candidate| columns[candidate].push(demand));
    }
    let mut variables = ProblemVariables::new();
    let prices = variables.add_vector(variable().min(0), system.rows.len());
    let used = columns
        .iter()
        .zip(&scaled.weights)
        .filter(|(column, _)| !column.is_empty());
    let constraints = used.map(|(column, &weight)| {
        column
            .iter()
            .map(|&i| prices[i])
            .sum::<Expression>()
            .leq(weight)
    });
    let (values, _) = minimise(
        variables,
        -prices.iter().sum::<Expression>(),
        constraints,
        &prices,
        time_limit,
    )
    .ok()?;

    let snapped = |value: f64| {
        Some(Rational::from_f64((value.max(0.0) * f64::from(GRID)).round())? * &scaled.unit / GRID)
    };
    let mut prices: Vec<Rational> = values.into_iter().map(snapped).collect::<Option<_>>()?;
    for (column, weight) in columns.iter().zip(&system.weights) {
        let load: Rational = column.iter().map(|&i| &prices[i]).sum();
        if load > *weight {
            // Rounded down to the grid, so that repeated repairs keep the numbers short.
            let factor = weight / load * GRID / &scaled.unit;
            column.iter().for_each(|&i| {
                prices[i] = Rational::from(&prices[i] * &factor).floor() * &scaled.unit / GRID
            });
        }
    }
    Some(prices.iter().sum::<Rational>().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_finished_run_with_a_true_solution_and_exact_weights_counts() {
        let system = SetSystem {
            rows: vec![vec![0], vec![1]],
            weights: vec![1.into(), 2.into()],
        };
        let counts = |values: [f64; 2], finished, exact| {
            matches!(
                judge(&system, &values, finished, exact),
                IlpOutcome::Finished(_)
            )
        };
        assert!(counts([1.0, 0.9999], true, true));
        assert!(!counts([1.0, 0.0], true, true));
        assert!(!counts([1.0, 1.0], false, true));
        assert!(!counts([1.0, 1.0], true, false));
    }
}
