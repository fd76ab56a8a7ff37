//! The ways in which an answer can be wrong.

use std::fmt;

/// The way in which an answer is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// The weight is above the optimum.
    TooHigh,
    /// The weight is below the optimum.
    TooLow,
    /// The selection leaves a demand unreached.
    NotACover,
    /// The selection has an index twice or out of range, or does not have the stated weight, or
    /// breaks a condition, or comes with `infeasible`.
    BadSelection,
    /// A feasible instance is called infeasible or the reverse, or `uncovered` is wrong.
    WrongFeasibility,
    /// The weight is right, but the direction, the line, the order or a δ is not.
    WrongTrace,
    /// The output is no answer.
    Unreadable,
    /// The solver panicked, was killed, or exited with an error.
    Crash,
    /// The solver did not finish in time.
    Timeout,
    /// A structure's FindMinCost does not give the least cost.
    WrongCost,
}

impl Verdict {
    /// The name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::TooHigh => "weight-too-high",
            Self::TooLow => "weight-too-low",
            Self::NotACover => "not-a-cover",
            Self::BadSelection => "bad-selection",
            Self::WrongFeasibility => "wrong-feasibility",
            Self::WrongTrace => "wrong-trace",
            Self::Unreadable => "unreadable-output",
            Self::Crash => "crash",
            Self::Timeout => "time-out",
            Self::WrongCost => "wrong-cost",
        }
    }

    /// Makes a rejection with this verdict.
    pub fn because(self, explanation: impl Into<String>) -> Rejection {
        Rejection {
            verdict: self,
            explanation: explanation.into(),
            missed: None,
        }
    }
}

/// Why an answer is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The kind of mistake.
    pub verdict: Verdict,
    /// The evidence, such as an unreached point or a cheaper selection.
    pub explanation: String,
    /// A demand that the answer leaves unreached, if that is the evidence.
    pub missed: Option<usize>,
}

impl Rejection {
    /// Whether two failures are of one kind, so that shrinking may go from one to the other. The first
    /// line of a crash names the exception or the signal, and only its numbers may differ.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        let cause = |rejection: &Self| {
            let first_line = rejection.explanation.lines().next().unwrap_or_default();
            first_line.replace(|letter: char| letter.is_ascii_digit(), "")
        };
        self.verdict == other.verdict
            && (self.verdict != Verdict::Crash || cause(self) == cause(other))
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = self.verdict.name().replace('-', " ");
        write!(f, "{verdict}: {}", self.explanation)
    }
}
