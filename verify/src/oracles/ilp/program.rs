//! The integer program of a feasible set system, and how far its solution can be trusted.

use diskcover::Number;
use good_lp::{Expression, ProblemVariables, variable};
use rug::Rational;

use super::backend::{FloatSolution, minimise};
use super::scaled::Scaled;
use super::{IlpReport, OUT_OF_TIME, greedy};
use crate::Answer;
use crate::clock::Deadline;
use crate::oracles::SetSystem;

/// The share of the total that pruning may hide. microlp prunes a branch unless it promises to be
/// lighter by 10^-9 of the best total so far. This is twice that, for the simplex method's
/// rounding.
const RELATIVE_PRUNING: f64 = 2e-9;
/// The absolute tolerance of HiGHS, for the total and for each variable.
const ABSOLUTE_PRUNING: f64 = 1e-6;
/// With whole weights, a solution is optimal once the solver's bound is less than a unit below it.
/// The solver may stop at this many units, which leaves room for its rounding.
const SETTLING_GAP: f64 = 0.98;

/// Solves the program, of which no solution is lighter than `known_bound`. `before_solving` gets the report that stands if the solver never returns.
pub(super) fn solve(
    system: &SetSystem,
    known_bound: Number,
    deadline: Deadline,
    before_solving: impl Fn(IlpReport),
) -> IlpReport {
    // Step 1: a greedy solution, and a lower bound.
    let columns = system.columns();
    let by_greed = answer_of(system, greedy::selection(system, &columns));
    let ceiling = by_greed.weight.as_ref().map(Number::to_rational);
    let scaled = Scaled::new(&system.weights, ceiling.as_ref());
    let lower_bound = greedy::lower_bound(system, &columns, &scaled).max(known_bound);
    drop(columns);
    let is_settled =
        by_greed.weight.as_ref() == Some(&lower_bound) && scaled.can_settle(&lower_bound);
    if is_settled || by_greed.weight == Some(Number::ZERO) {
        return IlpReport::Optimal {
            answer: by_greed,
            tolerance: None,
        };
    }
    let stopped = |reason: &str, best| super::stopped(reason, Some(best), lower_bound.clone());
    before_solving(stopped(OUT_OF_TIME, by_greed.clone()));

    // Step 2: the solver.
    let mut variables = ProblemVariables::new();
    let chosen = variables.add_vector(variable().binary(), system.weights.len());
    let costs = chosen.iter().zip(&scaled.weights);
    let objective = costs.map(|(&x, &weight)| weight * x).sum();
    let reaching = |row: &Vec<usize>| row.iter().map(|&j| chosen[j]).sum::<Expression>().geq(1);
    let constraints = system.rows.iter().map(reaching);
    let gap = settling_share(&scaled, &by_greed);
    let found = match minimise(
        variables,
        objective,
        constraints,
        &chosen,
        gap as f32,
        deadline,
    ) {
        Ok(found) => found,
        Err(reason) => return stopped(&reason, by_greed),
    };

    // Step 3: assess what it found.
    match assess(system, &scaled, &found, &by_greed) {
        (answer, Ok(tolerance)) => IlpReport::Optimal { answer, tolerance },
        (best, Err(reason)) => stopped(reason, best),
    }
}

/// Returns the share of its total at which the solver may stop. Its solution then weighs no more
/// than the greedy one, and so is within `SETTLING_GAP` of its bound.
fn settling_share(scaled: &Scaled, by_greed: &Answer) -> f64 {
    match &by_greed.weight {
        Some(weight) if scaled.can_settle(weight) => {
            SETTLING_GAP / (scaled_total(scaled, by_greed) + 1.0)
        }
        _ => 0.0,
    }
}

fn scaled_total(scaled: &Scaled, answer: &Answer) -> f64 {
    let selected = answer.selected.iter().flatten();
    selected.map(|&j| scaled.weights[j]).sum()
}

fn answer_of(system: &SetSystem, selected: Vec<usize>) -> Answer {
    let weight: Rational = selected.iter().map(|&j| &system.weights[j]).sum();
    Answer::optimal(weight.into()).selecting(selected)
}

/// Returns the lighter of the solver's solution and the greedy one, with its tolerance or with why
/// it is not known to be optimal.
fn assess(
    system: &SetSystem,
    scaled: &Scaled,
    found: &FloatSolution,
    by_greed: &Answer,
) -> (Answer, Result<Option<f64>, &'static str>) {
    let is_selected = |&j: &usize| found.values[j] > 0.5;
    if !system.rows.iter().all(|row| row.iter().any(is_selected)) {
        let reason = if found.is_finished {
            "the solver's selection is no solution"
        } else {
            OUT_OF_TIME
        };
        return (by_greed.clone(), Err(reason));
    }
    let selected: Vec<usize> = (0..found.values.len()).filter(is_selected).collect();
    let (total, pruned) = hidden_weight(scaled, &found.values, &selected);
    let hidden = pruned + settling_share(scaled, by_greed) * total;
    let mut best = answer_of(system, selected);
    let is_beaten = by_greed.weight < best.weight;
    if is_beaten {
        best = by_greed.clone();
    }
    if !found.is_finished {
        return (best, Err(OUT_OF_TIME));
    }

    // A lighter selection is lighter by a whole unit, if the weights are exact.
    let is_certain = scaled.is_exact && hidden < 1.0;
    if is_beaten && (is_certain || total - scaled_total(scaled, by_greed) > hidden) {
        return (best, Err("the solver's optimum is not optimal"));
    }
    if is_certain {
        return (best, Ok(None));
    }
    let powers = [1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3];
    match powers.into_iter().find(|power| power * total >= hidden) {
        Some(tolerance) => (best, Ok(Some(tolerance))),
        None => (best, Err("floats cannot tell these weights apart")),
    }
}

/// The scaled weight of the selection, and by how much a selection that was pruned may be lighter.
fn hidden_weight(scaled: &Scaled, values: &[f64], selected: &[usize]) -> (f64, f64) {
    let total: f64 = selected.iter().map(|&j| scaled.weights[j]).sum();
    // The solver compares with its own total, in which a variable may be just off 0 or 1.
    let its_total: f64 = values
        .iter()
        .zip(&scaled.weights)
        .map(|(x, weight)| x * weight)
        .sum();
    let pruned = RELATIVE_PRUNING * total + ABSOLUTE_PRUNING * (1 + selected.len()) as f64;
    (total, pruned + (total - its_total).max(0.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Candidates 0 and 1 each reach one demand, and 2 reaches both.
    fn verdict(
        weights: [&str; 3],
        values: [f64; 3],
        is_finished: bool,
    ) -> Result<Option<f64>, &str> {
        let weights = weights.map(|weight| weight.parse::<Number>().unwrap().to_rational());
        let system = SetSystem {
            rows: vec![vec![0, 2], vec![1, 2]],
            weights: weights.to_vec(),
        };
        let found = FloatSolution {
            values: values.to_vec(),
            is_finished,
        };
        let scaled = Scaled::new(&weights, None);
        assess(&system, &scaled, &found, &answer_of(&system, vec![2])).1
    }

    #[test]
    fn the_solver_may_stop_only_less_than_a_unit_above_its_bound() {
        let share = |weight: &str| {
            let weights = [weight, "1"].map(|it| it.parse::<Number>().unwrap().to_rational());
            let by_greed = Answer::optimal(weights[0].clone().into()).selecting(vec![0]);
            settling_share(&Scaled::new(&weights, None), &by_greed)
        };
        assert!((0.9..1.0).contains(&(share("12") * 13.0)));
        assert_eq!([share("20000"), share("1.00000000000001")], [0.0; 2]);
    }

    #[test]
    fn optimal_is_said_without_a_tolerance_only_where_nothing_can_hide() {
        let both = [1.0, 1.0, 0.0];
        assert_eq!(verdict(["1", "2", "4"], both, true), Ok(None));
        assert_eq!(verdict(["1", "2", "4"], both, false), Err(OUT_OF_TIME));
        assert!(verdict(["1", "2", "4"], [1.0, 0.0, 0.0], true).is_err());
        assert!(verdict(["1", "2", "2"], both, true).is_err());
        let large = ["299999999", "300000000", "1e9"];
        assert_eq!(verdict(large, both, true), Ok(Some(1e-8)));
        let fine = ["1", "1.00000000000001", "4"];
        assert_eq!(verdict(fine, both, true), Ok(Some(1e-8)));
        let medium = ["9999999", "1e7", "3e7"];
        assert_eq!(verdict(medium, both, true), Ok(None));
        assert_eq!(verdict(medium, [1.0, 0.999999, 0.0], true), Ok(Some(1e-6)));
    }
}
