//! The set-cover integer program and its relaxation, solved in floats by good_lp and re-checked
//! exactly.

mod backend;
mod first_pass;
mod greedy;
mod program;
mod relaxation;
mod scaled;
mod timed;

use std::time::Duration;

use diskcover::Number;
pub use relaxation::lp_bound;
pub use timed::solve_ilp;

use super::SetSystem;
use crate::Answer;
use crate::clock::Deadline;

/// The solver behind [`ilp`] and [`lp_bound`]: HiGHS with the feature `highs`, and otherwise
/// microlp.
pub const ILP_SOLVER: &str = if cfg!(feature = "highs") {
    "HiGHS"
} else {
    "microlp"
};

/// What the integer program says. It is evidence, never proof: it was solved in floats.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IlpOutcome {
    /// The solver finished, and its tolerances hide no lighter selection. The selection is seen,
    /// exactly, to be a solution of the stated weight. Infeasibility is decided exactly, without
    /// the solver.
    Finished(Answer),
    /// The result does not settle the optimum.
    Inconclusive {
        /// Why it does not.
        reason: String,
        /// A solution that was found all the same.
        best: Option<Answer>,
    },
}

/// What [`solve_ilp`] found. Each selection is seen, exactly, to be a solution of its weight.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum IlpReport {
    /// The solver finished.
    #[non_exhaustive]
    Optimal {
        /// A solution that is optimal as far as floats can tell.
        answer: Answer,
        /// If floats cannot rule out a lighter selection: the largest share of the weight by which
        /// it may be lighter.
        tolerance: Option<f64>,
    },
    /// There is no solution. This is decided exactly, without the solver.
    #[non_exhaustive]
    Infeasible {
        /// The answer `infeasible`, with every uncovered demand.
        answer: Answer,
        /// The nearest candidate of each uncovered demand, with the squared distance. Empty unless
        /// the disks are equal and there was time.
        nearest: Vec<(usize, Number)>,
    },
    /// The time ran out, or the solver failed.
    #[non_exhaustive]
    Stopped {
        /// Why it stopped.
        reason: String,
        /// The lightest solution that was found.
        best: Option<Answer>,
        /// A proven bound: no solution is lighter.
        lower_bound: Number,
    },
}

/// Solves the integer program as an oracle. It takes any instance, separable or not.
///
/// The solver looks at the clock only from time to time. [`solve_ilp`] keeps its limit strictly.
///
/// ```
/// use std::time::Duration;
///
/// use diskcover::{Instance, Point, Problem, Region};
/// use diskcover_verify::oracles::{IlpOutcome, SetSystem, ilp};
///
/// let disks = [Region::disk(0, 0, 2)?.weighing(7), Region::disk(1, 0, 2)?.weighing(4)];
/// let instance = Instance::new(Problem::Cover, [Point::new(0, 1)], disks)?;
/// match ilp(&SetSystem::new(&instance), Duration::from_secs(60)) {
///     IlpOutcome::Finished(answer) => assert_eq!(answer.weight, Some(4.into())),
///     other => panic!("{other:?}"),
/// }
/// # Ok::<(), diskcover::Error>(())
/// ```
pub fn ilp(system: &SetSystem, time_limit: Duration) -> IlpOutcome {
    if let Some(answer) = system.infeasibility() {
        return IlpOutcome::Finished(answer);
    }
    match program::solve(system, Number::ZERO, Deadline::after(time_limit), |_| {}) {
        IlpReport::Optimal {
            answer,
            tolerance: Some(tolerance),
        } => IlpOutcome::Inconclusive {
            reason: format!(
                "floats cannot rule out a selection that is lighter by {tolerance:e} of it"
            ),
            best: Some(answer),
        },
        IlpReport::Optimal { answer, .. } | IlpReport::Infeasible { answer, .. } => {
            IlpOutcome::Finished(answer)
        }
        IlpReport::Stopped { reason, best, .. } => IlpOutcome::Inconclusive { reason, best },
    }
}

const OUT_OF_TIME: &str = "the time limit was reached";

fn stopped(reason: &str, best: Option<Answer>, lower_bound: Number) -> IlpReport {
    IlpReport::Stopped {
        reason: reason.to_owned(),
        best,
        lower_bound,
    }
}
