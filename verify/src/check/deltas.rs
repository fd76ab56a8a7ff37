//! Whether each δ_i is the optimum of the first i demands.

use diskcover::{Number, Trace, deltas_in_order};

use super::{Judge, Mistake, Optimum, Verdict, our_answer};
use crate::Result;

/// A δ value; `None` is ∞.
pub(super) type Delta = Option<Number>;

/// Returns a key that sorts ∞ last.
fn rank(delta: &Delta) -> (bool, &Delta) {
    (delta.is_none(), delta)
}

/// Checks the δ values for the order of a valid sweep, where one pass of Algorithm 1 gives them
/// all.
///
/// Demands that are `tied` may have come in any order; `order` has the easiest of them first. A δ
/// among them depends only on the hardest so far. So it must not fall, and must be the δ that is
/// due at its own position or at a later one of the tie.
pub(super) fn check_sweep(
    judge: &Judge,
    claimed: &[Delta],
    order: &[usize],
    tied: impl Fn(usize, usize) -> bool,
) -> Result<Option<Mistake>> {
    let due = deltas_of_sweep(judge, order)?;
    let mut start = 0;
    for group in order.chunk_by(|&first, &second| tied(first, second)) {
        let end = start + group.len();
        for i in start..end {
            let found = due[i..end].binary_search_by_key(&rank(&claimed[i]), rank);
            if found.is_err() {
                let mistake = wrong_delta(judge, &order[..=i], &claimed[i], due[i].clone());
                return Ok(Some(mistake));
            }
            if i > start && rank(&claimed[i]) < rank(&claimed[i - 1]) {
                let explanation = format!("δ_{} is less than δ_{i}", i + 1);
                return Ok(Some(Verdict::WrongTrace.because(explanation).into()));
            }
        }
        start = end;
    }
    Ok(None)
}

/// Returns δ_1 … δ_n for the order of a valid sweep.
pub(super) fn deltas_of_sweep(judge: &Judge, order: &[usize]) -> Result<Vec<Delta>> {
    let finite = deltas_in_order(judge.instance, order)?;
    let mut due: Vec<Delta> = finite.into_iter().map(Some).collect();
    due.resize(order.len(), None);
    Ok(due)
}

/// Returns the optimum of each prefix of `order` that our own sweep, or its reverse, settles.
///
/// Such a prefix contains one prefix of the sweep, and lies within another. If those two have the
/// same δ, so has it.
fn settled_by_our_sweep(judge: &Judge, order: &[usize]) -> Result<Vec<Option<Delta>>> {
    let mut settled = vec![None; order.len()];
    let Some(Trace { order: ours, .. }) = judge.our_trace()? else {
        return Ok(settled);
    };
    for sweep in [ours.iter().rev().copied().collect(), ours] {
        let mut due = deltas_of_sweep(judge, &sweep)?;
        due.insert(0, Some(Number::ZERO));
        let mut position_of = vec![0; sweep.len()];
        for (position, &demand) in sweep.iter().enumerate() {
            position_of[demand] = position;
        }
        let (mut is_seen, mut inner, mut outer) = (vec![false; sweep.len() + 1], 0, 0);
        for (slot, &demand) in settled.iter_mut().zip(order) {
            is_seen[position_of[demand]] = true;
            outer = outer.max(position_of[demand] + 1);
            while is_seen[inner] {
                inner += 1;
            }
            if due[inner] == due[outer] {
                *slot = Some(due[inner].clone());
            }
        }
    }
    Ok(settled)
}

/// Checks the δ values for any order, by solving prefixes. The optimum only rises, so consecutive
/// equal values are right if the first and the last are.
pub(super) fn check_each_prefix(
    judge: &Judge,
    claimed: &[Delta],
    order: &[usize],
) -> Result<Option<Mistake>> {
    let settled = settled_by_our_sweep(judge, order)?;
    let optimum = |i: usize| -> Result<Delta> {
        if let Some(delta) = &settled[i] {
            return Ok(delta.clone());
        }
        (judge.progress)(i, order.len());
        Ok(our_answer(&super::with_only(judge.instance, &order[..=i])?)?.weight)
    };
    let mut start = 0;
    for run in claimed.chunk_by(|first, second| first == second) {
        let (value, last) = (&run[0], start + run.len() - 1);
        let first_wrong = if optimum(start)? != *value {
            start
        } else if optimum(last)? != *value {
            // Bisect between a position that is right and one that is wrong.
            let (mut right, mut wrong) = (start, last);
            while right + 1 < wrong {
                let middle = right.midpoint(wrong);
                if optimum(middle)? == *value {
                    right = middle;
                } else {
                    wrong = middle;
                }
            }
            wrong
        } else {
            start = last + 1;
            continue;
        };
        let (prefix, due) = (&order[..=first_wrong], optimum(first_wrong)?);
        return Ok(Some(wrong_delta(judge, prefix, value, due)));
    }
    Ok(None)
}

/// Makes the mistake for a wrong δ at the last demand of `prefix`.
fn wrong_delta(judge: &Judge, prefix: &[usize], claimed: &Delta, due: Delta) -> Mistake {
    let shown = |delta: &Delta| delta.as_ref().map_or("inf".to_owned(), Number::readable);
    let explanation = format!(
        "the first wrong δ is δ_{} = {}, at {}; it should be {}",
        prefix.len(),
        shown(claimed),
        judge.demand_label(prefix[prefix.len() - 1]),
        shown(&due)
    );
    Mistake {
        rejection: Verdict::WrongTrace.because(explanation),
        trusted: Some(Optimum {
            demands: prefix.to_vec(),
            weight: due,
        }),
    }
}
