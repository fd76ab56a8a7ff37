//! Whether each δ_i is the optimum of the first i demands.

use diskcover::{Number, deltas_in_order};

use super::{Judge, Mistake, Optimum, Verdict, reference};
use crate::Result;

/// `None` is ∞.
pub(super) type Delta = Option<Number>;

/// Sorts ∞ last.
fn rank(delta: &Delta) -> (bool, &Delta) {
    (delta.is_none(), delta)
}

/// For the order of a valid sweep, in which one run of Algorithm 1 gives every δ.
///
/// Demands that are `tied` may have come in any order; `order` has the easiest of them first. Each
/// δ among them is then the due one of the hardest so far: it never falls, and is due at its own
/// place or a later one.
pub(super) fn check_sweep(
    judge: &Judge,
    claimed: &[Delta],
    order: &[usize],
    tied: impl Fn(usize, usize) -> bool,
) -> Result<Option<Mistake>> {
    let finite = deltas_in_order(judge.instance, order)?;
    let mut due: Vec<Delta> = finite.into_iter().map(Some).collect();
    due.resize(order.len(), None);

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

/// For any order, by solving prefixes. The optimum only rises, so a run of equal values is right if
/// both its ends are.
pub(super) fn check_each_prefix(
    judge: &Judge,
    claimed: &[Delta],
    order: &[usize],
) -> Result<Option<Mistake>> {
    let optimum = |i: usize| -> Result<Delta> {
        Ok(reference(&super::with_only(judge.instance, &order[..=i])?)?.weight)
    };
    let mut start = 0;
    for run in claimed.chunk_by(|first, second| first == second) {
        let (value, last) = (&run[0], start + run.len() - 1);
        let first_wrong = if optimum(start)? != *value {
            start
        } else if optimum(last)? != *value {
            // Bisect between a place that is right and one that is wrong.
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

/// The last δ of `prefix` is wrong.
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
