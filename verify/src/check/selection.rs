//! Whether the answer's selection is a solution of the weight that it states.

use diskcover::{Instance, Number};
use rug::Rational;

use super::{Judge, Rejection, Verdict};
use crate::Answer;

/// A stated weight that is off by less than one part in this many gets a hint.
const ROUNDING: u32 = 1_000_000_000;

pub(super) fn check(judge: &Judge, answer: &Answer) -> Option<Rejection> {
    let selected = answer.selected.as_ref()?;
    let Some(weight) = &answer.weight else {
        if selected.is_empty() {
            return None;
        }
        return Some(
            Verdict::BadSelection.because("the answer is infeasible, yet it has a selection"),
        );
    };
    let mut rejection = flaw(judge, selected, weight)?;
    let from_zero: Option<Vec<usize>> = selected.iter().map(|index| index.checked_sub(1)).collect();
    if from_zero.is_some_and(|from_zero| flaw(judge, &from_zero, weight).is_none()) {
        rejection.explanation += ". The indices look 1-based: print each one less, from 0";
    }
    Some(rejection)
}

/// Returns why `selected` is no solution of this weight, if it is not. No engine decides this.
pub(super) fn flaw(judge: &Judge, selected: &[usize], weight: &Number) -> Option<Rejection> {
    let (noun, count) = (judge.instance.nouns().1, judge.instance.candidate_count());
    let bad = |explanation: String| Some(Verdict::BadSelection.because(explanation));
    let mut is_selected = vec![false; count];
    for &index in selected {
        if index >= count {
            return bad(format!(
                "there is no {noun} {index}; the {count} indices count from 0"
            ));
        }
        if is_selected[index] {
            return bad(format!("{noun} {index} is selected twice"));
        }
        if judge.conditions.excluded().contains(&index) {
            return bad(format!("{noun} {index} is selected, but it is excluded"));
        }
        is_selected[index] = true;
    }
    let mut required = judge.conditions.required().iter();
    if let Some(index) = required.find(|&&index| !is_selected[index]) {
        return bad(format!(
            "{noun} {index} is required, but it is not selected"
        ));
    }
    if let Some(demand) = judge.missed_by(selected) {
        let explanation = format!("no selected {noun} reaches {}", judge.demand_label(demand));
        return Some(Rejection {
            missed: Some(demand),
            ..Verdict::NotACover.because(explanation)
        });
    }
    let total = total_weight(judge.instance, selected);
    if total != *weight {
        let (exact, stated) = (total.readable(), weight.readable());
        let mut explanation = format!("the selection weighs {exact}, not the stated {stated}");
        if judge.right.weight.as_ref() == Some(&total) {
            explanation += ". The selection itself is optimal";
        }
        if (weight - &total).to_rational().abs() * ROUNDING < total.to_rational() {
            explanation += ". The sum looks rounded, as by floats, and it must be exact";
        }
        return bad(explanation);
    }
    None
}

fn total_weight(instance: &Instance, selected: &[usize]) -> Number {
    let weights = selected
        .iter()
        .map(|&index| instance.weight(index).to_rational());
    weights.sum::<Rational>().into()
}
