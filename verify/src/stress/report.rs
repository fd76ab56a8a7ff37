//! What a campaign finds.

use diskcover::Instance;

use crate::{Answer, Family, Rejection, Verdict};

/// The outcome of a campaign.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// How many generated cases passed. Unless the campaign keeps going, only those before the
    /// first failure count.
    pub passed: u64,
    /// How many instances of the corpus passed.
    pub replayed: u64,
    /// A failure, or `None` if all passed. It is a time-out only if there was no other verdict.
    pub counterexample: Option<Counterexample>,
    /// If the campaign keeps going: one counterexample for each further verdict.
    pub further: Vec<Counterexample>,
    /// Each case that failed.
    pub failures: Vec<FailedCase>,
    /// The fewest demands, and the fewest candidates, of the cases that ran.
    pub smallest: Size,
    /// The most demands, and the most candidates, of the cases that ran.
    pub largest: Size,
    /// How far a thorough campaign came with its large cases, if it began them.
    pub climb: Option<Climb>,
    /// Present if the time limit ended the run before all its cases had run, or while it shrank.
    pub out_of_time: Option<OutOfTime>,
}

/// How the time limit ended a run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct OutOfTime {
    /// The cases in which the solver was stopped. They are neither passes nor failures.
    pub unfinished: Vec<FailedCase>,
}

/// The n and m of an instance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Size {
    /// How many items must be reached.
    pub demands: usize,
    /// How many items can be selected.
    pub candidates: usize,
}

impl Size {
    /// The size of an instance.
    pub fn of(instance: &Instance) -> Self {
        Self {
            demands: instance.demand_count(),
            candidates: instance.candidate_count(),
        }
    }

    pub(super) fn total(self) -> usize {
        self.demands + self.candidates
    }
}

/// The outcome of the ever larger cases that end a thorough campaign.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Climb {
    /// The size at which it gave up, as the solver was too slow or the time was up; `None` if it
    /// did not.
    pub stopped_at: Option<usize>,
    /// The cases that took too long. They are no failures.
    pub too_slow: Vec<FailedCase>,
}

/// A case that was not passed, without its instance.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FailedCase {
    /// The number of the case, as in [`Counterexample::case`].
    pub case: u64,
    /// The family of the case.
    pub family: Family,
    /// Its n and m.
    pub size: Size,
    /// What went wrong.
    pub verdict: Verdict,
}

/// An instance on which the solver fails. The failure is confirmed without the fast engine.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// The number of the case that it was shrunk from, or its index in the corpus, counted from 0.
    pub case: u64,
    /// The family of that case, or [`Family::CORPUS`].
    pub family: Family,
    /// What was done to the family's instance, in words for people, such as "sheared".
    pub changes: Vec<&'static str>,
    /// That case, before shrinking.
    pub original: Instance,
    /// The smallest instance found with the same verdict.
    pub instance: Instance,
    /// What is wrong.
    pub rejection: Rejection,
    /// The start of what the solver answered.
    pub output: String,
    /// The solver's answer, if it gave one.
    pub answer: Option<Answer>,
    /// A right answer. It has δ values if the solver's has.
    pub expected: Answer,
    /// False if the solver passed the same input on another try, which makes it flaky.
    pub repeats: bool,
    /// Whether shrinking ran, and came to its end before its time or its tries did.
    pub is_smallest: bool,
}

/// News from a running campaign.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The case of this number starts.
    Started(u64),
    /// The cases of this size start, in a thorough campaign.
    Climbing(usize),
    /// The first failure with its verdict, not yet shrunk.
    Failed(&'a Counterexample),
}
