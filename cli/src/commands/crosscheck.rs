//! `diskcover crosscheck`.

use std::cmp::Ordering;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use diskcover::{Engine, Instance, Number, Options, Solution};
use diskcover_verify::oracles::{
    BRUTE_FORCE_LIMIT, IlpOutcome, SetSystem, brute_force, ilp, lp_bound,
};
use diskcover_verify::{Answer, certificate};
use serde_json::json;

use super::{pairs, seconds};
use crate::failure::{Exit, Outcome};
use crate::input::Tables;
use crate::output::{self, BAD, GOOD, styled};
use crate::present::table;

/// Methods that test every pair fit up to this many; the cutting engine up to 256 times as many.
/// `pushdown` fits any single sweep.
const MOST_PAIRS: u64 = 20_000_000;

/// Run every engine and oracle that fits, side by side
#[derive(clap::Args)]
#[command(after_help = "Example:\n  diskcover crosscheck instance.json --time-limit 60")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    /// Seconds for the ILP, and again for the LP
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    time_limit: Duration,
    /// Print the rows as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    tables: Tables,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Standing {
    /// What the others are compared with.
    Reference,
    Agrees,
    Disagrees,
    Inconclusive,
    Skipped,
}

type Finding = (Standing, String);

impl Standing {
    fn of(agrees: bool) -> Self {
        if agrees {
            Self::Agrees
        } else {
            Self::Disagrees
        }
    }

    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

fn shown(weight: Option<&Number>) -> String {
    weight.map_or("infeasible".to_owned(), Number::to_string)
}

fn compare(answer: &Answer, reference: &Answer) -> Finding {
    let agrees = (&answer.weight, &answer.uncovered) == (&reference.weight, &reference.uncovered);
    (Standing::of(agrees), shown(answer.weight.as_ref()))
}

fn compare_engine(instance: &Instance, engine: Engine, reference: &Solution) -> Finding {
    match diskcover::solve_with(instance, &Options::new(engine).trace(true)) {
        Ok(solution) if solution.trace() != reference.trace() => (
            Standing::Disagrees,
            format!("{}, with another trace", shown(solution.weight())),
        ),
        Ok(solution) => compare(&Answer::from(&solution), &reference.into()),
        Err(error) => (Standing::Disagrees, error.to_string()),
    }
}

/// Both selections are checked exactly, so the lighter one refutes the other. If the ILP's is
/// heavier, its floats are at fault; if it is lighter, we are, even where it did not finish.
fn compare_ilp(outcome: IlpOutcome, reference: &Answer) -> Finding {
    match outcome {
        IlpOutcome::Finished(answer)
            if answer
                .weight
                .as_ref()
                .zip(reference.weight.as_ref())
                .is_some_and(|(its, ours)| its > ours) =>
        {
            (
                Standing::Inconclusive,
                format!(
                    "{}, which the engines' checked selection refutes",
                    shown(answer.weight.as_ref())
                ),
            )
        }
        IlpOutcome::Finished(answer) => compare(&answer, reference),
        IlpOutcome::Inconclusive {
            best: Some(answer), ..
        } if reference.weight.is_none() || answer.weight < reference.weight => {
            compare(&answer, reference)
        }
        IlpOutcome::Inconclusive { reason, .. } => (Standing::Inconclusive, reason),
        _ => (Standing::Inconclusive, String::new()),
    }
}

fn compare_bound(bound: Option<Number>, optimum: &Number) -> Finding {
    let Some(bound) = bound else {
        return (
            Standing::Inconclusive,
            "the solver found no bound".to_owned(),
        );
    };
    let exact = bound.to_string();
    let shown = if exact.len() > 20 {
        format!("about {:.8e}", bound.to_rational().to_f64())
    } else {
        exact
    };
    match bound.cmp(optimum) {
        // Any higher weight would pass as well.
        Ordering::Less => (
            Standing::Inconclusive,
            format!("at least {shown}, which is slack"),
        ),
        Ordering::Equal => (Standing::Agrees, format!("at least {shown}")),
        Ordering::Greater => (Standing::Disagrees, format!("at least {shown}")),
    }
}

pub fn run(args: &Args) -> Outcome {
    let instance = &args.tables.load(args.instance.as_deref())?;
    let started = Instant::now();
    let solution = diskcover::solve_with(instance, &Options::default().trace(true))?;
    let reference = Answer::from(&solution);
    let mut rows = vec![(
        Engine::Fast.name(),
        (Standing::Reference, shown(solution.weight())),
        started.elapsed(),
    )];
    let mut add = |method, run: &dyn Fn() -> Option<Finding>, why_not: &str| {
        let started = Instant::now();
        rows.push((
            method,
            run().unwrap_or((Standing::Skipped, why_not.to_owned())),
            started.elapsed(),
        ));
    };

    let work = pairs(instance).saturating_mul(solution.stats().sweeps.div_ceil(50).max(1));
    for &engine in Engine::ALL.iter().filter(|&&engine| engine != Engine::Fast) {
        let fits = match engine {
            Engine::Pushdown if solution.stats().sweeps <= 1 => true,
            Engine::Pushdown | Engine::Cutting => work <= 256 * MOST_PAIRS,
            _ => work <= MOST_PAIRS,
        };
        // After a hand-over, the reference is that engine's own answer.
        if engine == Engine::Pushdown && solution.stats().handed_over > 0 {
            add(engine.name(), &|| None, "`fast` handed over to it");
            continue;
        }
        add(
            engine.name(),
            &|| fits.then(|| compare_engine(instance, engine, &solution)),
            "too large",
        );
    }
    let system = (pairs(instance) <= MOST_PAIRS).then(|| SetSystem::new(instance));
    let system = system.as_ref();
    let confirm = || match certificate::confirm(instance, &reference) {
        Ok(()) => (Standing::Agrees, shown(solution.weight())),
        Err(flaw) => (Standing::Disagrees, flaw),
    };
    add(
        "certificate",
        &|| (solution.trace().is_some() || solution.weight().is_none()).then(confirm),
        "not a single sweep",
    );
    add(
        "brute force",
        &|| Some(compare(&brute_force(system?)?, &reference)),
        &format!("over {BRUTE_FORCE_LIMIT} to choose from, or too large"),
    );
    add(
        "ilp",
        &|| Some(compare_ilp(ilp(system?, args.time_limit), &reference)),
        "too large",
    );
    add(
        "lp bound",
        &|| {
            Some(compare_bound(
                lp_bound(system?, args.time_limit),
                solution.weight()?,
            ))
        },
        "too large, or infeasible",
    );

    let count = |wanted| {
        rows.iter()
            .filter(|(_, (standing, _), _)| *standing == wanted)
            .count()
    };
    let agree = count(Standing::Disagrees) == 0;
    if args.json {
        let mut methods = Vec::new();
        for (method, (standing, result), _) in &rows {
            // Scripts know four standings, so the reference is marked by a key of its own.
            let is_reference = *standing == Standing::Reference;
            let standing = if is_reference {
                Standing::Agrees
            } else {
                *standing
            };
            methods.push(json!({
                "method": method,
                "standing": standing.name(),
                "result": result,
                "reference": is_reference,
            }));
        }
        let document = json!({
            "agree": agree,
            "agreeing": count(Standing::Agrees),
            "case": solution.case().name(),
            "weight": solution.weight(),
            "methods": methods,
        });
        output::print(&format!("{document}\n"))?;
    } else {
        let mut cells = vec![
            ["method", "standing", "seconds", "result"]
                .map(str::to_owned)
                .to_vec(),
        ];
        cells.extend(rows.iter().map(|(method, (standing, result), time)| {
            vec![
                method.to_string(),
                standing.name(),
                format!("{:.3}", time.as_secs_f64()),
                result.clone(),
            ]
        }));
        let summary = match (agree, count(Standing::Agrees)) {
            (false, _) => styled(
                BAD,
                "The methods disagree: a fault in diskcover. Please report it with the input.",
            ),
            (true, 0) => "No other method has a result, so nothing is confirmed.".to_owned(),
            (true, 1) => styled(GOOD, "One other method has a result, and it agrees."),
            (true, agreeing) => styled(
                GOOD,
                &format!("All {agreeing} other methods with a result agree."),
            ),
        };
        output::print(&format!(
            "{} {}\n\n{}\n{summary}\n",
            solution.case().name(),
            instance.problem().name(),
            table(&cells)
        ))?;
    }
    Ok(if agree { Exit::SUCCESS } else { Exit::FAULT })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_comparison_can_disagree_and_a_limit_never_agrees() {
        let weighing = |weight: i32| Answer::optimal(weight.into());
        let stopped = |weight| IlpOutcome::Inconclusive {
            reason: String::new(),
            best: Some(weighing(weight)),
        };
        let finished = |weight| IlpOutcome::Finished(weighing(weight));
        let standings = [
            finished(5),
            finished(4),
            finished(6),
            stopped(5),
            stopped(4),
        ]
        .map(|outcome| compare_ilp(outcome, &weighing(5)).0);
        use Standing::*;
        assert_eq!(
            standings,
            [Agrees, Disagrees, Inconclusive, Inconclusive, Disagrees]
        );
        assert_eq!(compare(&Answer::infeasible(), &weighing(5)).0, Disagrees);
        assert_eq!(
            [4, 5, 6].map(|bound| compare_bound(Some(bound.into()), &5.into()).0),
            [Inconclusive, Agrees, Disagrees]
        );
    }
}
