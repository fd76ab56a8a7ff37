//! An *attempt* is one run of a solver on one instance. This module finds the verdict on it.

use std::time::Duration;

use super::Counterexample;
use super::schedule::TestCase;
use crate::check::{Judge, Mistake};
use crate::{Answer, Error, Rejection, Result, Verdict};

/// What a solver did with one instance. `A` is what its output was read as.
pub(super) struct Attempt<A = Answer> {
    pub answer: Result<A, Rejection>,
    /// The start of what it printed.
    pub output: String,
    pub sanitizer_report: Option<String>,
    pub elapsed: Duration,
    /// Whether we were suspended meanwhile, so that `elapsed` may be too short.
    pub was_paused: bool,
}

impl Attempt {
    /// Whether the solver ran out of time, with no sanitizer's report against it.
    pub(super) fn has_timed_out(&self) -> bool {
        let is_timeout = |rejection: &Rejection| rejection.verdict == Verdict::Timeout;
        self.answer.as_ref().is_err_and(is_timeout) && self.sanitizer_report.is_none()
    }

    /// Returns what is wrong, if anything, not yet confirmed. After a sanitizer's report a right
    /// answer is luck, so it counts as a crash.
    pub(super) fn mistake(&self, judge: &Judge) -> Result<Option<Mistake>> {
        let mistake = match &self.answer {
            Ok(answer) => judge.judge(answer)?,
            Err(rejection) => Some(rejection.clone().into()),
        };
        let Some(report) = &self.sanitizer_report else {
            return Ok(mistake);
        };
        let mut mistake = match mistake {
            Some(mistake) if mistake.rejection.verdict != Verdict::Timeout => mistake,
            Some(mistake) => Verdict::Crash.because(mistake.rejection.explanation).into(),
            None => Verdict::Crash.because("the answer is right").into(),
        };
        mistake.rejection.explanation += &format!("; a sanitizer reports:\n{report}");
        Ok(Some(mistake))
    }

    /// Returns what is wrong, if anything, confirmed without the fast engine.
    pub(super) fn rejection(&self, judge: &Judge) -> Result<Option<Rejection>> {
        let Some(mistake) = self.mistake(judge)? else {
            return Ok(None);
        };
        judge.confirm(mistake).map(Some)
    }
}

/// The attempt as a confirmed counterexample, unless it is right.
pub(super) fn counterexample(case: &TestCase, attempt: Attempt) -> Result<Option<Counterexample>> {
    let judge = Judge::new(&case.instance)?;
    let rejection = match attempt.rejection(&judge) {
        Ok(Some(rejection)) => rejection,
        Ok(None) => return Ok(None),
        Err(Error::Fault(cause)) => {
            let (number, family) = (case.number, case.family.name());
            return Err(Error::Fault(format!(
                "on case {number} of the family {family}, {cause}"
            )));
        }
        Err(other) => return Err(other),
    };
    let expected = judge.right_answer_beside(attempt.answer.as_ref().ok())?;
    Ok(Some(Counterexample {
        case: case.number,
        family: case.family,
        changes: case.changes.clone(),
        original: case.instance.clone(),
        instance: case.instance.clone(),
        rejection,
        output: attempt.output,
        answer: attempt.answer.ok(),
        expected,
        repeats: true,
        is_smallest: false,
    }))
}
