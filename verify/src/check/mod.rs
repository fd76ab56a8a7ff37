//! Judges an answer, and explains a rejection.
//!
//! A *judge* holds an instance with diskcover's own answer, which is called *ours*, and compares
//! other answers with it. A value is *due* if a right answer would have it. A *mistake* is a
//! rejection that may still rest on the fast engine, until it is *confirmed* without that.

mod deltas;
mod optimum;
mod remarks;
mod second_opinion;
mod selection;
mod sweep;
#[cfg(test)]
mod tests;
mod verdict;

use std::collections::HashSet;
use std::sync::Arc;

use diskcover::questions::{self, Conditions, Remainder};
use diskcover::{Case, ErrorKind, Instance, Number, Options, Problem, Solution, Trace};
use second_opinion::Opinion;
pub use verdict::{Rejection, Verdict};

use crate::oracles::{BRUTE_FORCE_LIMIT, Coverage, Direction, SetSystem, brute_force, missed};
use crate::{Answer, Result};

/// Checks an answer, and returns why it is wrong, or `None` if it is right. Any optimal selection
/// and any valid trace is accepted, and each field that is present is checked.
///
/// The optimum comes from the fast engine, or from brute force for a small instance that no sweep
/// solves. Selections, the answer's and our own, are tested without either.
///
/// ```
/// use diskcover::{Instance, Point, Problem, Region};
/// use diskcover_verify::{Answer, Verdict, check};
///
/// let disks = [Region::disk(0, 0, 2)?.weighing(7), Region::disk(1, 0, 2)?.weighing(4)];
/// let instance = Instance::new(Problem::Cover, [Point::new(0, 1)], disks)?;
/// let rejection = check(&instance, &Answer::optimal(7.into()).selecting(vec![0]))?;
/// assert_eq!(rejection.unwrap().verdict, Verdict::TooHigh);
/// # Ok::<(), diskcover_verify::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Solver`](crate::Error::Solver) if diskcover does not take the instance and the
/// selection is sound, and [`Error::Fault`](crate::Error::Fault) if the answer refutes diskcover's
/// own.
///
/// # Complexity
///
/// That of a few calls of [`diskcover::solve`]. But if `order` is far from that of any valid sweep,
/// each distinct δ may take two more.
pub fn check(instance: &Instance, answer: &Answer) -> Result<Option<Rejection>> {
    check_with_progress(instance, answer, |_, _| ())
}

/// Does what [`check`] does, and calls `report(done, total)` from time to time. The count starts
/// anew for each long part of the check.
///
/// # Errors
///
/// As for [`check`].
pub fn check_with_progress(
    instance: &Instance,
    answer: &Answer,
    report: impl Fn(usize, usize) + Send + Sync + 'static,
) -> Result<Option<Rejection>> {
    check_under(instance, answer, &Conditions::default(), false, report)
}

/// Does what [`check_with_progress`] does, for an answer that must meet the `conditions`. With
/// `takes_strips`, the optimum of a strip is found at any size.
///
/// # Errors
///
/// As for [`check`] and [`Conditions::validate`]. [`Error::Usage`](crate::Error::Usage) if there
/// are conditions and the answer has a trace.
pub fn check_under(
    instance: &Instance,
    answer: &Answer,
    conditions: &Conditions,
    takes_strips: bool,
    report: impl Fn(usize, usize) + Send + Sync + 'static,
) -> Result<Option<Rejection>> {
    conditions.validate(instance)?;
    let mut judge = Judge::unsolved(instance, conditions.clone(), Arc::new(report));
    match judge.solve(takes_strips) {
        Ok(()) => Ok(judge.judge(answer)?.map(|mistake| mistake.rejection)),
        // With no optimum to compare with, a selection can still be wrong.
        Err(error) => selection::check(&judge, answer).map(Some).ok_or(error),
    }
}

/// A rejection, with what it takes from the fast engine on trust.
pub(crate) struct Mistake {
    pub rejection: Rejection,
    trusted: Option<Optimum>,
}

/// The fast engine's optimum for some of the demands; `None` is infeasible.
struct Optimum {
    demands: Vec<usize>,
    weight: Option<Number>,
}

impl From<Rejection> for Mistake {
    fn from(rejection: Rejection) -> Self {
        Self {
            rejection,
            trusted: None,
        }
    }
}

/// An instance with diskcover's answer.
pub(crate) struct Judge<'a> {
    pub right: Answer,
    instance: &'a Instance,
    conditions: Conditions,
    /// The fast engine's solution; `None` where brute force gave the answer.
    solution: Option<Solution>,
    progress: SharedProgress,
}

type SharedProgress = Arc<dyn Fn(usize, usize) + Send + Sync>;

impl<'a> Judge<'a> {
    /// Makes the judge of an instance of any variant, with no conditions.
    pub fn new(instance: &'a Instance) -> Result<Self> {
        let mut judge = Self::unsolved(instance, Conditions::default(), Arc::new(|_, _| ()));
        judge.solve(true)?;
        Ok(judge)
    }

    fn unsolved(instance: &'a Instance, conditions: Conditions, progress: SharedProgress) -> Self {
        Self {
            right: Answer::default(),
            instance,
            conditions,
            solution: None,
            progress,
        }
    }

    /// Finds our own answer.
    fn solve(&mut self, takes_strips: bool) -> Result<()> {
        let report = self.progress.clone();
        let options = Options::default()
            .strip(takes_strips)
            .progress(move |done, total| report(done, total));
        match questions::solve(self.instance, &self.conditions, &options) {
            Ok(solution) => {
                self.right = Answer::from(&solution);
                self.solution = Some(solution);
            }
            Err(error) => {
                let is_small = self.instance.candidate_count() <= BRUTE_FORCE_LIMIT;
                if error.kind() != ErrorKind::Unsupported || !is_small {
                    return Err(error.into());
                }
                let remainder = Remainder::new(self.instance, &self.conditions, &options)?;
                let answer = brute_force(&SetSystem::new(&remainder.instance)).ok_or(error)?;
                self.right = answer.in_whole(&remainder);
            }
        }
        Ok(())
    }

    /// Returns the first thing that is wrong with the answer. A wrong δ is named beside any other
    /// mistake, as it shows where the solver went astray.
    pub fn judge(&self, answer: &Answer) -> Result<Option<Mistake>> {
        let mistake = match selection::check(self, answer) {
            Some(rejection) => Some(rejection.into()),
            None => optimum::check(self, answer)?,
        };
        match (mistake, sweep::check(self, answer)?) {
            (Some(mut mistake), Some(in_trace)) => {
                mistake.rejection.explanation += &format!("; {}", in_trace.rejection.explanation);
                Ok(Some(mistake))
            }
            (Some(only), None) | (None, Some(only)) => Ok(Some(only)),
            (None, None) => Ok(remarks::check(self, answer).map(Mistake::from)),
        }
    }

    /// Returns a right answer to set beside the solver's. It has δ values if that has.
    pub fn right_answer_beside(&self, theirs: Option<&Answer>) -> Result<Answer> {
        match theirs {
            Some(theirs) if theirs.deltas.is_some() => sweep::right_trace(self, theirs),
            _ => Ok(self.right.clone()),
        }
    }

    /// Confirms, without the fast engine, the optimum that the mistake rests on.
    pub fn confirm(&self, mistake: Mistake) -> Result<Rejection> {
        let mut rejection = mistake.rejection;
        if let Some(Optimum { demands, weight }) = &mistake.trusted {
            let instance = with_only(self.instance, demands)?;
            rejection.explanation += match second_opinion::confirm(&instance, weight.as_ref())? {
                Opinion::Independent => "",
                Opinion::OfAnotherEngine => {
                    " (at this size only a second engine confirms that, and it shares code with \
                     the first)"
                }
                Opinion::None => " (at this size no second method confirms that)",
            };
        }
        Ok(rejection)
    }

    /// Returns a demand that the selection leaves unreached, and that may not be skipped.
    fn missed_by(&self, selected: &[usize]) -> Option<usize> {
        let mut missed = self.all_missed_by(selected);
        if self.conditions.skips_unreachable() && !missed.is_empty() {
            let unreachable: HashSet<usize> =
                self.all_missed_by(&self.allowed()).into_iter().collect();
            missed.retain(|demand| !unreachable.contains(demand));
        }
        missed.first().copied()
    }

    fn all_missed_by(&self, candidates: &[usize]) -> Vec<usize> {
        let hint = match self.solution.as_ref().and_then(|it| it.lines().first()) {
            Some(line) => Direction::new(&[line.b.clone(), -&line.a]),
            None => Direction::x_axis(),
        };
        let coverage = Coverage::new(self.instance);
        missed(&coverage, candidates, &hint, &*self.progress)
    }

    /// Lists the candidates that are not excluded.
    fn allowed(&self) -> Vec<usize> {
        let is_allowed = |candidate: &usize| !self.conditions.excluded().contains(candidate);
        (0..self.instance.candidate_count())
            .filter(is_allowed)
            .collect()
    }

    /// Returns our own sweep, if one solves the instance.
    fn our_trace(&self) -> Result<Option<Trace>> {
        let case = self.solution.as_ref().map(Solution::case);
        if case.is_none_or(|case| case == Case::GeneralHalfplanes || case == Case::Strip) {
            return Ok(None);
        }
        let traced = diskcover::solve_with(self.instance, &Options::default().trace(true))?;
        Ok(traced.trace().cloned())
    }

    fn demand_label(&self, demand: usize) -> String {
        let noun = self.instance.nouns().0;
        match self.instance.demand_name(demand) {
            Some(name) => format!("{noun} {demand} ({})", name.escape_debug()),
            None => format!("{noun} {demand}"),
        }
    }
}

/// diskcover's own answer.
pub(crate) fn our_answer(instance: &Instance) -> Result<Answer> {
    Ok(Judge::new(instance)?.right)
}

/// The instance with only these demands, in this order.
#[doc(hidden)]
pub fn with_only(instance: &Instance, demands: &[usize]) -> Result<Instance> {
    let demands = demands.iter().copied();
    Ok(match instance.problem() {
        Problem::Cover => Instance::new(
            Problem::Cover,
            demands.map(|i| instance.point(i)),
            instance.regions(),
        )?,
        hit => Instance::new(hit, instance.points(), demands.map(|i| instance.region(i)))?,
    })
}

/// Formats indices for a message, at most 20 of them.
fn listed(indices: &[usize]) -> String {
    let mut shown: Vec<String> = indices.iter().take(20).map(usize::to_string).collect();
    if indices.len() > shown.len() {
        shown.push(format!("… {} in all", indices.len()));
    }
    format!("[{}]", shown.join(", "))
}
