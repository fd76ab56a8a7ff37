//! Solves with one of the exact engines.

use std::time::Duration;

use diskcover::formats::Loaded;
use diskcover::{Case, Engine, Instance, Options, Solution, questions};
use diskcover_verify::Answer;
use serde_json::{Value, json};

use super::report::{self, Shortfall};
use super::{Args, write_files};
use crate::failure::{Exit, Failure, Outcome};
use crate::input::conditions;
use crate::output::{self, Progress};
use crate::plot;

pub(super) fn run(args: &Args, loaded: &Loaded, mut engine: Engine) -> Outcome {
    let instance = &loaded.instance;
    if args.certificate.is_some() {
        conditions::refuse(&loaded.conditions, "a certificate")?;
    }
    if args.plot_cutting.is_some() {
        conditions::refuse(&loaded.conditions, "the picture of the cutting")?;
    }
    if args.check_invariants && matches!(engine, Engine::Direct | Engine::Interval) {
        output::note(
            "only `fast`, `cutting` and `pushdown` have invariants to check; the selection is \
             re-checked as always",
        );
    }
    let mut options = Options::new(engine)
        .trace(args.trace || args.certificate.is_some())
        .check_invariants(args.check_invariants)
        .strip(args.strip)
        .seed(args.seed);
    if let Some(r) = args.r {
        options = options.r(r as usize);
    }
    warn_if_slow(instance, engine, args.check_invariants);
    let solution = Progress::during(|report| {
        questions::solve(
            instance,
            &loaded.conditions,
            &options.clone().progress(report),
        )
    })?;
    let mut answer = Answer::from(&solution);
    let is_strip = solution.case() == Case::Strip;
    if is_strip && ![Engine::Fast, Engine::Direct].contains(&engine) {
        output::note("only `fast` and `direct` have a method for a strip, so `fast` solved it");
        engine = Engine::Fast;
    }
    if is_strip && args.check_invariants {
        output::note("a strip has no invariants to check; the selection is re-checked as always");
    }

    // What can be refused comes before any file is written.
    if args.certificate.is_some() && answer.weight.is_some() && answer.deltas.is_none() {
        let obstacle = why_no_trace(&solution);
        let advice = match solution.case() {
            Case::GeneralHalfplanes | Case::Strip => "; proven-check takes what --json prints",
            _ => "",
        };
        return Err(Failure::bad_input(format!(
            "{obstacle}, so there is no certificate{advice}"
        )));
    }
    if args.plot_cutting.is_some() && is_strip {
        return Err(Failure::bad_input("a strip is solved with no cutting"));
    }
    if let Some(path) = &args.plot_cutting {
        let outline = diskcover::cutting_outline(instance, &options)?;
        output::write_file(path, &plot::cutting(&outline))?;
    }
    if let Some(path) = &args.certificate {
        output::write_file(path, &format!("{}\n", Value::from(answer.to_json())))?;
    }
    write_files(args, loaded, &answer, solution.lines(), None)?;

    if !args.trace {
        (answer.direction, answer.order, answer.deltas) = (None, None, None);
    } else if solution.trace().is_none() {
        output::note(&format!(
            "{}, so there is no single trace",
            why_no_trace(&solution)
        ));
    }
    output::print(&if args.json {
        let mut object = to_json(&answer, &solution, engine, args.stats);
        report::add_conditions(&mut object, &loaded.conditions);
        format!("{object}\n")
    } else {
        report::solution(loaded, &answer, &solution, engine, args.stats)
    })?;
    Ok(Exit::positive_if(answer.weight.is_some()))
}

fn why_no_trace(solution: &Solution) -> &'static str {
    match solution.case() {
        Case::GeneralHalfplanes => "halfplanes that face every way take many sweeps",
        Case::Strip => "a strip takes the pair algorithm in place of a sweep",
        _ => "under conditions only a part of the instance is swept",
    }
}

fn to_json(answer: &Answer, solution: &Solution, engine: Engine, with_stats: bool) -> Value {
    let mut object = Value::from(answer.to_json());
    object["case"] = json!(solution.case().name());
    object["engine"] = json!(engine.name());
    object["proven"] = json!(true);
    if let Some(line) = solution.line() {
        object["line"] = json!({"a": line.a, "b": line.b, "c": line.c});
    }
    Shortfall::of(solution.uncovered()).add_to(&mut object);
    if with_stats {
        object["stats"] = json!(solution.stats());
    }
    object
}

/// Prints a note if the engine will need over ten seconds, by rough rates for a desktop core.
fn warn_if_slow(instance: &Instance, engine: Engine, checks_invariants: bool) {
    let n = instance.demand_count() as f64;
    let m = instance.candidate_count() as f64;
    let seconds = match engine {
        Engine::Fast if checks_invariants => n * m * 1e-7,
        Engine::Fast => 0.0,
        Engine::Cutting | Engine::Pushdown if checks_invariants => n * m * 3e-6,
        Engine::Pushdown => (n * m).powf(2.0 / 3.0) * 1.5e-7,
        Engine::Cutting => n * m.sqrt() * 7e-7,
        Engine::Direct => diskcover::reference_steps(instance).unwrap_or(0) as f64 * 3e-7,
        _ => n * m * 3e-7,
    };
    if seconds > 10.0 {
        let time = indicatif::HumanDuration(Duration::from_secs(seconds as u64));
        let memory = if engine == Engine::Cutting {
            format!(" and {:.1} GB", n * m.sqrt() * 3e-8)
        } else {
            String::new()
        };
        let unchecked = if checks_invariants {
            " without checks"
        } else {
            ""
        };
        output::note(&format!(
            "`{}` may need {time}{memory} at this size; `--engine fast`{unchecked} gives \
             the same optimum far sooner",
            engine.name()
        ));
    }
}
