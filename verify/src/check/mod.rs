//! Judges an answer, and explains a rejection.

use std::fmt;

use diskcover::{ErrorKind, Instance, Number, Options, Problem};

use crate::oracles::{BRUTE_FORCE_LIMIT, Geometry, SetSystem, brute_force};
use crate::{Answer, Result};

/// Up to this many pairs, a selection is tested pair by pair, with no help from the solver.
const PLAIN_PAIRS: usize = 200_000;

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
    /// The selection has an index twice or out of range, or does not have the stated weight.
    BadSelection,
    /// A feasible instance is called infeasible or the reverse, or `uncovered` is wrong.
    WrongFeasibility,
    /// The weight is right, but the order or a δ is not.
    WrongTrace,
    /// The output is no answer.
    Unreadable,
    /// The solver panicked, was killed, or exited with an error.
    Crash,
    /// The solver did not finish in time.
    Timeout,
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
        }
    }

    pub(crate) fn because(self, explanation: impl Into<String>) -> Rejection {
        Rejection {
            verdict: self,
            explanation: explanation.into(),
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
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}: {}",
            self.verdict.name().replace('-', " "),
            self.explanation
        )
    }
}

/// `None` accepts the answer. Any optimal selection is accepted.
///
/// The optimum comes from the fast engine, or from brute force for a small instance that no sweep
/// solves.
pub fn check(instance: &Instance, answer: &Answer) -> Result<Option<Rejection>> {
    let right = reference(instance, answer.deltas.is_some())?;
    let rejection = match check_selection(instance, answer)? {
        None => check_optimum(instance, answer, &right),
        found => found,
    };
    Ok(
        match (rejection, first_wrong_delta(instance, answer, &right)?) {
            (Some(rejection), Some(trace)) => Some(
                rejection
                    .verdict
                    .because(format!("{}; {trace}", rejection.explanation)),
            ),
            (rejection, trace) => {
                rejection.or(trace.map(|trace| Verdict::WrongTrace.because(trace)))
            }
        },
    )
}

pub(crate) fn reference(instance: &Instance, trace: bool) -> Result<Answer> {
    match diskcover::solve_with(instance, &Options::default().trace(trace)) {
        Ok(solution) => Ok(Answer::from(&solution)),
        Err(error)
            if error.kind() == ErrorKind::Unsupported
                && instance.candidate_count() <= BRUTE_FORCE_LIMIT =>
        {
            brute_force(&SetSystem::new(instance)).ok_or(error.into())
        }
        Err(error) => Err(error.into()),
    }
}

/// The instance with only these demands and candidates.
fn restricted(instance: &Instance, demands: &[usize], candidates: &[usize]) -> Result<Instance> {
    let (points, regions) = if instance.problem() == Problem::Cover {
        (demands, candidates)
    } else {
        (candidates, demands)
    };
    let (points, regions) = (
        points.iter().map(|&i| instance.point(i)),
        regions.iter().map(|&j| instance.region(j)),
    );
    Ok(Instance::new(instance.problem(), points, regions)?)
}

fn demand_label(instance: &Instance, demand: usize) -> String {
    let name = instance
        .demand_name(demand)
        .map(|name| format!(" ({})", name.escape_debug()));
    format!(
        "{} {demand}{}",
        instance.nouns().0,
        name.unwrap_or_default()
    )
}

fn listed(indices: &[usize]) -> String {
    let shown: Vec<String> = indices.iter().take(20).map(usize::to_string).collect();
    let rest = if indices.len() > shown.len() {
        format!(", … {} in all", indices.len())
    } else {
        String::new()
    };
    format!("[{}{rest}]", shown.join(", "))
}

fn check_selection(instance: &Instance, answer: &Answer) -> Result<Option<Rejection>> {
    let (Some(weight), Some(selected)) = (&answer.weight, &answer.selected) else {
        return Ok(None);
    };
    let bad = |explanation: String| Ok(Some(Verdict::BadSelection.because(explanation)));
    let (noun, count) = (instance.nouns().1, instance.candidate_count());
    let mut seen = vec![false; count];
    for &index in selected {
        match seen
            .get_mut(index)
            .map(|seen| std::mem::replace(seen, true))
        {
            None => {
                return bad(format!(
                    "there is no {noun} {index}; the {count} indices count from 0"
                ));
            }
            Some(true) => return bad(format!("{noun} {index} is selected twice")),
            Some(false) => {}
        }
    }
    let demands: Vec<usize> = (0..instance.demand_count()).collect();
    let missed = if demands.len() * selected.len() <= PLAIN_PAIRS {
        let geometry = Geometry::new(instance);
        demands
            .into_iter()
            .find(|&demand| !selected.iter().any(|&by| geometry.covers(demand, by)))
    } else {
        reference(&restricted(instance, &demands, selected)?, false)?
            .uncovered
            .and_then(|missed| missed.first().copied())
    };
    if let Some(demand) = missed {
        let explanation = format!(
            "no selected {noun} reaches {}",
            demand_label(instance, demand)
        );
        return Ok(Some(Verdict::NotACover.because(explanation)));
    }
    let total = Number::from(
        selected
            .iter()
            .map(|&index| instance.weight(index).to_rational())
            .sum::<rug::Rational>(),
    );
    if total == *weight {
        Ok(None)
    } else {
        bad(format!(
            "the selection weighs {total}, not the stated {weight}"
        ))
    }
}

fn check_optimum(instance: &Instance, answer: &Answer, right: &Answer) -> Option<Rejection> {
    let (best, uncovered) = (
        right.selected.as_deref().unwrap_or(&[]),
        right.uncovered.as_deref().unwrap_or(&[]),
    );
    let witness = |optimum| {
        format!(
            "the {}s {} are a solution of weight {optimum}",
            instance.nouns().1,
            listed(best)
        )
    };
    match (&answer.weight, &right.weight) {
        (Some(weight), Some(optimum)) if weight > optimum => Some(
            Verdict::TooHigh.because(format!("the answer is {weight}, but {}", witness(optimum))),
        ),
        (Some(weight), Some(optimum)) if weight < optimum => Some(Verdict::TooLow.because(
            format!("the answer is {weight}, but no solution weighs less than {optimum}"),
        )),
        (Some(_), Some(_)) => None,
        (None, Some(optimum)) => Some(Verdict::WrongFeasibility.because(format!(
            "the answer is infeasible, but {}",
            witness(optimum)
        ))),
        (Some(weight), None) => {
            let demand = demand_label(instance, *uncovered.first()?);
            Some(Verdict::WrongFeasibility.because(format!(
                "the answer is {weight}, but nothing reaches {demand}"
            )))
        }
        (None, None) => {
            let mut claimed = answer.uncovered.clone()?;
            claimed.sort_unstable();
            let explanation = format!(
                "`uncovered` is {}, but should be {}",
                listed(&claimed),
                listed(uncovered)
            );
            (claimed != uncovered).then(|| Verdict::WrongFeasibility.because(explanation))
        }
    }
}

/// δ_i must be the optimum of the first i demands in the answer's own order, which may differ from
/// ours.
fn first_wrong_delta(
    instance: &Instance,
    answer: &Answer,
    right: &Answer,
) -> Result<Option<String>> {
    let Some(deltas) = &answer.deltas else {
        return Ok(None);
    };
    let Some(order) = answer.order.as_ref().or(right.order.as_ref()) else {
        return Ok(Some(
            "`deltas` has no meaning here without `order`".to_owned(),
        ));
    };
    let mut sorted = order.clone();
    sorted.sort_unstable();
    if !sorted.into_iter().eq(0..instance.demand_count()) || deltas.len() != order.len() {
        return Ok(Some(format!(
            "the trace must have each {} once, with one δ each",
            instance.nouns().0
        )));
    }
    let all: Vec<usize> = (0..instance.candidate_count()).collect();
    let known = right
        .deltas
        .as_ref()
        .filter(|_| right.order.as_ref() == Some(order));
    let optimum = |i: usize| match known {
        Some(known) => Ok(known[i].clone()),
        None => {
            reference(&restricted(instance, &order[..=i], &all)?, false).map(|prefix| prefix.weight)
        }
    };
    // The optimum only rises, so a run of equal values is right if both its ends are.
    let mut start = 0;
    for run in deltas.chunk_by(|a, b| a == b) {
        let (mut wrong, last) = (start, start + run.len() - 1);
        if optimum(start)? == run[0] {
            start = last + 1;
            if optimum(last)? == run[0] {
                continue;
            }
            let mut right_up_to = std::mem::replace(&mut wrong, last);
            while right_up_to + 1 < wrong {
                let middle = right_up_to.midpoint(wrong);
                *(if optimum(middle)? == run[0] {
                    &mut right_up_to
                } else {
                    &mut wrong
                }) = middle;
            }
        }
        let [claimed, due] = [run[0].clone(), optimum(wrong)?]
            .map(|delta| delta.map_or("inf".to_owned(), |delta| delta.to_string()));
        let demand = demand_label(instance, order[wrong]);
        return Ok(Some(format!(
            "the first wrong δ is δ_{} = {claimed}, at {demand}; it should be {due}",
            wrong + 1
        )));
    }
    Ok(None)
}
