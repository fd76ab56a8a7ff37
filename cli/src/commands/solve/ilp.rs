//! Solves as an integer program.

use std::time::{Duration, Instant};

use diskcover::Options;
use diskcover::formats::Loaded;
use diskcover::questions::Remainder;
use diskcover_verify::Answer;
use diskcover_verify::oracles::{ILP_SOLVER, IlpReport, solve_ilp};
use serde_json::{Value, json};

use super::report::{self, Shortfall};
use super::{Args, write_files};
use crate::failure::{Exit, Failure, Outcome};
use crate::output;

pub(super) fn run(args: &Args, loaded: &Loaded, time_left: Duration) -> Outcome {
    let instance = &loaded.instance;
    if args.certificate.is_some() || args.plot_cutting.is_some() {
        return Err(Failure::bad_input(
            "the ILP has no certificate and no cutting",
        ));
    }
    if args.trace || args.stats || args.check_invariants {
        output::note("the ILP has no trace, statistics or invariants");
    }
    let started = Instant::now();
    let options = Options::default();
    let remainder = Remainder::new(instance, &loaded.conditions, &options)?;
    let outcome = solve_ilp(
        &remainder.instance,
        time_left.saturating_sub(started.elapsed()),
    );

    let mut method = format!(
        "{} by integer program, with {ILP_SOLVER}",
        instance.problem().name()
    );
    let mut claim = "Optimal in floats, not proven: weight";
    let mut shortfall = Shortfall::default();
    let mut keys = json!({"engine": "ilp", "proven": false});
    let (mut failure, mut caveat) = (None, None);
    let mut answer = match outcome {
        IlpReport::Optimal {
            answer, tolerance, ..
        } => {
            caveat = Some("Optimal in floats, and not proven".to_owned());
            if let Some(tolerance) = tolerance {
                keys["tolerance"] = json!(tolerance);
                method += &format!("; relative tolerance {tolerance:e}");
            }
            Some(answer)
        }
        IlpReport::Infeasible {
            answer, nearest, ..
        } => {
            keys["proven"] = json!(true);
            shortfall = Shortfall(nearest);
            Some(answer)
        }
        IlpReport::Stopped {
            reason,
            best,
            lower_bound,
            ..
        } => {
            claim = "Inconclusive, best found: weight";
            let lower_bound = &lower_bound + &remainder.paid;
            let bound = lower_bound.readable();
            method += &format!("; lower bound {bound}");
            caveat = Some(format!(
                "The best found, and not proven optimal; lower bound {bound:.40}"
            ));
            failure = Some(inconclusive(&reason));
            keys["status"] = json!("inconclusive");
            keys["reason"] = json!(reason);
            keys["lower_bound"] = json!(lower_bound);
            best
        }
        _ => return Err(inconclusive("its result is unknown")),
    };
    if !loaded.conditions.is_empty()
        && let Some(partial) = answer
    {
        let uncovered = partial.uncovered.iter().flatten().copied();
        shortfall = Shortfall::of(&remainder.uncovered(uncovered));
        answer = Some(partial.in_whole(&remainder));
    }
    shortfall.add_to(&mut keys);
    report::add_conditions(&mut keys, &loaded.conditions);

    if let Some(answer) = &answer {
        write_files(args, loaded, answer, &[], caveat.as_deref())?;
    }
    if args.json {
        let mut object = answer.as_ref().map(Answer::to_json).unwrap_or_default();
        object.extend(keys.as_object().cloned().unwrap_or_default());
        output::print(&format!("{}\n", Value::from(object)))?;
    } else if let Some(answer) = &answer {
        output::print(&report::body(loaded, answer, claim, &method, &shortfall))?;
    }
    match failure {
        Some(failure) => Err(failure),
        None => Ok(Exit::positive_if(
            answer.is_some_and(|answer| answer.weight.is_some()),
        )),
    }
}

fn inconclusive(reason: &str) -> Failure {
    let other_solver = if cfg!(feature = "highs") {
        "give the program from `export --format lp` to another solver"
    } else {
        "build diskcover with `--features highs`: HiGHS is far faster than microlp"
    };
    Failure::bad_input(format!(
        "the ILP is inconclusive: {reason}. Raise --time-limit, or {other_solver}"
    ))
}
