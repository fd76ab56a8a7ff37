//! Whether the answer's weight is the optimum, and who is wrong if it is not ours.

use diskcover::Number;

use super::{Judge, Mistake, Optimum, Rejection, Verdict, listed, selection};
use crate::oracles::Coverage;
use crate::{Answer, Error, Result};

/// Compares the answer's weight and `uncovered` with ours. Its selection, if it has one, must be
/// known to be a solution of its weight.
pub(super) fn check(judge: &Judge, answer: &Answer) -> Result<Option<Mistake>> {
    let rejection = match (&answer.weight, &judge.right.weight) {
        (Some(weight), Some(optimum)) if weight < optimum => {
            return too_low(judge, answer, weight, optimum).map(Some);
        }
        (Some(weight), Some(optimum)) if weight > optimum => {
            let (weight, witness) = (weight.readable(), witness(judge, optimum)?);
            Some(Verdict::TooHigh.because(format!("the answer is {weight}, but {witness}")))
        }
        (None, Some(optimum)) => {
            let explanation = format!("the answer is infeasible, but {}", witness(judge, optimum)?);
            Some(Verdict::WrongFeasibility.because(explanation))
        }
        (Some(weight), None) => Some(falsely_feasible(judge, weight)?),
        (Some(_), Some(_)) | (None, None) => check_uncovered(judge, answer)?,
    };
    Ok(rejection.map(Mistake::from))
}

/// Rejects a weight below our optimum. If a selection backs that weight, the fault is ours.
fn too_low(judge: &Judge, answer: &Answer, weight: &Number, optimum: &Number) -> Result<Mistake> {
    if let Some(selected) = &answer.selected {
        return Err(Error::Fault(format!(
            "the answer's selection {} is a solution of weight {weight}, below our optimum \
             {optimum}",
            listed(selected)
        )));
    }
    let explanation = format!(
        "the answer is {}, but no solution weighs less than {}",
        weight.readable(),
        optimum.readable()
    );
    Ok(Mistake {
        rejection: Verdict::TooLow.because(explanation + hint_for(weight)),
        trusted: Some(Optimum {
            demands: (0..judge.instance.demand_count()).collect(),
            weight: Some(optimum.clone()),
        }),
    })
}

fn hint_for(weight: &Number) -> &'static str {
    if *weight == Number::from(-1) {
        ". If -1 stands for no solution, print `infeasible`, give --infeasible-as=-1, or in Python return None"
    } else {
        ""
    }
}

/// Describes our selection for a message, after testing that it is a solution.
fn witness(judge: &Judge, optimum: &Number) -> Result<String> {
    let best = judge.right.selected.as_deref().unwrap_or(&[]);
    if let Some(flaw) = selection::flaw(judge, best, optimum) {
        return Err(Error::Fault(format!("our own selection is wrong: {flaw}")));
    }
    let noun = judge.instance.nouns().1;
    Ok(format!(
        "the {noun}s {} are a solution of weight {}",
        listed(best),
        optimum.readable()
    ))
}

fn falsely_feasible(judge: &Judge, weight: &Number) -> Result<Rejection> {
    let Some(&demand) = judge.right.uncovered.iter().flatten().next() else {
        return Err(Error::Fault(
            "we found no solution, and no demand that proves it".to_owned(),
        ));
    };
    confirm_reach(judge, demand, false)?;
    let label = judge.demand_label(demand);
    let explanation = format!(
        "the answer is {}, but nothing reaches {label}",
        weight.readable()
    );
    Ok(Rejection {
        missed: Some(demand),
        ..Verdict::WrongFeasibility.because(explanation + hint_for(weight))
    })
}

fn check_uncovered(judge: &Judge, answer: &Answer) -> Result<Option<Rejection>> {
    let Some(mut claimed) = answer.uncovered.clone() else {
        return Ok(None);
    };
    claimed.sort_unstable();
    let due = judge.right.uncovered.as_deref().unwrap_or(&[]);
    if claimed == due {
        return Ok(None);
    }
    // One demand on which the lists differ settles who is wrong.
    let lacks = |list: &[usize], demand: usize| list.binary_search(&demand).is_err();
    if let Some(&demand) = due.iter().find(|&&demand| lacks(&claimed, demand)) {
        confirm_reach(judge, demand, false)?;
    } else if let Some(&demand) = claimed.iter().find(|&&demand| lacks(due, demand))
        && demand < judge.instance.demand_count()
    {
        confirm_reach(judge, demand, true)?;
    }
    let explanation = format!(
        "`uncovered` is {}, but should be {}",
        listed(&claimed),
        listed(due)
    );
    Ok(Some(Verdict::WrongFeasibility.because(explanation)))
}

/// Tests directly whether anything reaches the demand. If we said otherwise, the fault is ours.
fn confirm_reach(judge: &Judge, demand: usize, we_say_reached: bool) -> Result<()> {
    let coverage = Coverage::new(judge.instance);
    let covers = |candidate| coverage.covers(demand, candidate);
    if judge.allowed().into_iter().any(covers) == we_say_reached {
        return Ok(());
    }
    let label = judge.demand_label(demand);
    Err(Error::Fault(format!(
        "we are wrong about whether anything reaches {label}"
    )))
}
