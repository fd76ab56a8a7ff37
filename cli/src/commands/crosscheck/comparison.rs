//! Compares the result of one method with the baseline.
//!
//! The *baseline* is the result that all others are compared with. A method's *standing* says how
//! its comparison came out.

use std::cmp::Ordering;

use diskcover::{Engine, Instance, Number, Options, Solution};
use diskcover_verify::Answer;
use diskcover_verify::oracles::IlpOutcome;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Baseline,
    Agrees,
    Disagrees,
    Inconclusive,
    Skipped,
}

/// A method's standing, and its result in words.
pub type Comparison = (Standing, String);

impl Standing {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

pub fn compare(answer: &Answer, baseline: &Answer) -> Comparison {
    if answer.weight == baseline.weight && answer.uncovered == baseline.uncovered {
        (Standing::Agrees, answer.weight_text())
    } else {
        (Standing::Disagrees, answer.weight_text())
    }
}

pub fn compare_engine(instance: &Instance, engine: Engine, baseline: &Solution) -> Comparison {
    match diskcover::solve_with(instance, &Options::new(engine).trace(true).strip(true)) {
        Ok(solution) if solution.trace() != baseline.trace() => {
            let weight = Answer::from(&solution).weight_text();
            (Standing::Disagrees, weight + ", with another trace")
        }
        Ok(solution) => compare(&Answer::from(&solution), &baseline.into()),
        Err(error) => (Standing::Disagrees, error.to_string()),
    }
}

/// Compares the ILP's answer with the baseline. Both selections are checked exactly, so the
/// lighter one refutes the other. If the ILP's is heavier, its floats are at fault; if it is
/// lighter, we are, even where it did not finish.
pub fn compare_ilp(outcome: IlpOutcome, baseline: &Answer) -> Comparison {
    match outcome {
        IlpOutcome::Finished(answer)
            if baseline.weight.is_some() && answer.weight > baseline.weight =>
        {
            let result = answer.weight_text() + ", which the checked selection refutes";
            (Standing::Inconclusive, result)
        }
        IlpOutcome::Finished(answer) => compare(&answer, baseline),
        IlpOutcome::Inconclusive {
            best: Some(answer), ..
        } if baseline.weight.is_none() || answer.weight < baseline.weight => {
            compare(&answer, baseline)
        }
        IlpOutcome::Inconclusive { reason, .. } => (Standing::Inconclusive, reason),
        _ => (Standing::Inconclusive, String::new()),
    }
}

pub fn compare_bound(bound: Option<Number>, optimum: &Number) -> Comparison {
    let Some(bound) = bound else {
        let result = "the solver found no bound".to_owned();
        return (Standing::Inconclusive, result);
    };
    let exact = bound.readable();
    let shown = if exact.len() > 20 {
        format!("about {:.8e}", bound.to_rational().to_f64())
    } else {
        exact
    };
    let result = format!("at least {shown}");
    match bound.cmp(optimum) {
        // Any higher weight would pass as well.
        Ordering::Less => (Standing::Inconclusive, result + ", which is slack"),
        Ordering::Equal => (Standing::Agrees, result),
        Ordering::Greater => (Standing::Disagrees, result),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_comparison_can_disagree_and_a_limit_never_agrees() {
        let weighing = |weight: i32| Answer::optimal(weight.into());
        let stopped = |weight| IlpOutcome::Inconclusive {
            reason: String::new(),
            best: Some(weighing(weight)),
        };
        let finished = |weight| IlpOutcome::Finished(weighing(weight));
        let standings = [
            finished(5),
            finished(4),
            finished(6),
            stopped(5),
            stopped(4),
        ]
        .map(|outcome| compare_ilp(outcome, &weighing(5)).0);
        use Standing::*;
        assert_eq!(
            standings,
            [Agrees, Disagrees, Inconclusive, Inconclusive, Disagrees]
        );
        assert_eq!(compare(&Answer::infeasible(), &weighing(5)).0, Disagrees);
        assert_eq!(
            [4, 5, 6].map(|bound| compare_bound(Some(bound.into()), &5.into()).0),
            [Inconclusive, Agrees, Disagrees]
        );
    }
}
