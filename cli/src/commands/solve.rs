//! `diskcover solve`.

use std::path::PathBuf;
use std::time::Duration;

use diskcover::{Case, Engine, Instance, Options, Solution};
use diskcover_verify::Answer;
use diskcover_verify::oracles::{ILP_SOLVER, IlpOutcome, SetSystem, ilp};
use serde_json::{Map, Value, json};

use super::{pairs, report, seconds};
use crate::failure::{Exit, Failure, Outcome};
use crate::input::Tables;
use crate::output::{self, Progress};
use crate::plot;

/// Find an optimal selection
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover solve --points towns.csv --disks sites.csv --radius 200 --selected chosen.csv
  diskcover solve instance.json --engine cutting --check-invariants --json --stats")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t = Choice::Auto)]
    engine: Choice,
    /// Print the answer as JSON
    #[arg(long)]
    json: bool,
    /// Add the order of the sweep and its δ values
    #[arg(long)]
    trace: bool,
    /// Add counts of the work done
    #[arg(long)]
    stats: bool,
    /// Check the cutting and its invariants after every operation; makes `auto` pick `cutting`
    #[arg(long)]
    check_invariants: bool,
    /// The cutting's parameter [default: √m; √m / 32 for `pushdown`]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    r: Option<u32>,
    /// The seed of the cutting's random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Seconds for the ILP solver
    #[arg(long, value_name = "SECONDS", default_value = "300", value_parser = seconds)]
    time_limit: Duration,
    /// Draw the instance and the answer
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Draw the cutting, level by level
    #[arg(long, value_name = "FILE.svg")]
    plot_cutting: Option<PathBuf>,
    /// Write the selected sites as a table
    #[arg(long, value_name = "FILE.csv")]
    selected: Option<PathBuf>,
    /// Write a proof of optimality, for `diskcover certify`
    #[arg(long, value_name = "FILE.json")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    tables: Tables,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Choice {
    /// The fast engine
    Auto,
    /// Exact; a million items in about a second
    Fast,
    /// Exact; O(n√m) on every input, and what `fast` falls back on
    Pushdown,
    /// Exact; the paper's Algorithm 2
    Cutting,
    /// Exact; the paper's Algorithm 1, quadratic
    Direct,
    /// Exact; the reduction to intervals, quadratic
    Interval,
    /// Any instance, as an integer program in floats; not a proof
    Ilp,
}

pub fn run(args: &Args) -> Outcome {
    args.tables.protect(
        args.instance.as_deref(),
        [
            &args.plot,
            &args.plot_cutting,
            &args.selected,
            &args.certificate,
        ],
    )?;
    let instance = args.tables.load(args.instance.as_deref())?;
    let engine = match args.engine {
        Choice::Auto if args.check_invariants || args.r.is_some() => Engine::Cutting,
        Choice::Auto | Choice::Fast => Engine::Fast,
        Choice::Pushdown => Engine::Pushdown,
        Choice::Cutting => Engine::Cutting,
        Choice::Direct => Engine::Direct,
        Choice::Interval => Engine::Interval,
        Choice::Ilp => return run_ilp(args, &instance),
    };
    if args.check_invariants && !matches!(engine, Engine::Cutting | Engine::Pushdown) {
        output::note(
            "only `cutting` and `pushdown` have invariants to check; the selection is re-checked \
             as always",
        );
    }
    let options = Options::new(engine)
        .trace(args.trace || args.certificate.is_some())
        .check_invariants(args.check_invariants)
        .seed(args.seed);
    let options = args
        .r
        .into_iter()
        .fold(options, |options, r| options.r(r as usize));
    warn_if_slow(&instance, engine, args.check_invariants);

    let progress = Progress::new();
    let bar = progress.clone();
    let solution = diskcover::solve_with(
        &instance,
        &options
            .clone()
            .progress(move |done, total| bar.update(done as u64, total as u64)),
    );
    progress.clear();
    let solution = solution?;

    let mut answer = Answer::from(&solution);
    if let Some(path) = &args.certificate {
        if answer.weight.is_some() && answer.deltas.is_none() {
            return Err(Failure::usage(
                "halfplanes that face every way take many sweeps, and have no certificate",
            ));
        }
        output::write_file(path, &format!("{}\n", Value::from(answer.to_json())))?;
    }
    if !args.trace {
        (answer.direction, answer.order, answer.deltas) = (None, None, None);
    } else if solution.case() == Case::GeneralHalfplanes {
        output::note(
            "halfplanes that face every way take many sweeps, so there is no single trace",
        );
    }
    if let Some(path) = &args.plot_cutting {
        output::write_file(
            path,
            &plot::cutting(&diskcover::probe::cutting_outline(&instance, &options)?),
        )?;
    }
    write_files(args, &instance, &answer, Some(&solution))?;
    output::print(&match args.json {
        true => format!(
            "{}\n",
            Value::from(to_json(&answer, &solution, engine, args.stats))
        ),
        false => report::solution(&instance, &answer, &solution, engine, args.stats),
    })?;
    Ok(Exit::positive_if(answer.weight.is_some()))
}

fn write_files(
    args: &Args,
    instance: &Instance,
    answer: &Answer,
    solution: Option<&Solution>,
) -> Outcome<()> {
    if let Some(path) = &args.plot {
        output::write_file(
            path,
            &plot::answer(instance, answer, solution.and_then(Solution::line)),
        )?;
    }
    if let Some(path) = &args.selected {
        output::write_file(path, &report::selected_csv(instance, answer)?)?;
    }
    Ok(())
}

fn to_json(
    answer: &Answer,
    solution: &Solution,
    engine: Engine,
    with_stats: bool,
) -> Map<String, Value> {
    let mut object = answer.to_json();
    let mut add = |key: &str, value| object.insert(key.to_owned(), value);
    add("case", json!(solution.case().name()));
    add("engine", json!(engine.name()));
    add("proven", json!(true));
    if let Some(line) = solution.line() {
        add("line", json!({"a": line.a, "b": line.b, "c": line.c}));
    }
    if let Some(square) = solution.sufficient_radius_squared() {
        add(
            "nearest",
            solution
                .uncovered()
                .iter()
                .filter_map(|demand| Some(demand.nearest.as_ref()?.0))
                .collect(),
        );
        add("sufficient_radius_squared", json!(square));
    }
    if with_stats {
        add("stats", json!(solution.stats()));
    }
    object
}

/// The rates are rough ones for a desktop core.
fn warn_if_slow(instance: &Instance, engine: Engine, checks_invariants: bool) {
    let (n, m) = (
        instance.demand_count() as f64,
        instance.candidate_count() as f64,
    );
    let seconds = match engine {
        Engine::Fast => 0.0,
        Engine::Cutting | Engine::Pushdown if checks_invariants => n * m * 3e-6,
        Engine::Pushdown => n * m.sqrt() * 6e-8,
        Engine::Cutting => n * m.sqrt() * 7e-7,
        _ => n * m * 3e-7,
    };
    if seconds > 10.0 {
        let time = indicatif::HumanDuration(Duration::from_secs(seconds as u64));
        let memory = if engine == Engine::Cutting {
            format!(" and {:.1} GB", n * m.sqrt() * 3e-8)
        } else {
            String::new()
        };
        output::note(&format!(
            "`{}` needs roughly {time}{memory} at this size; `--engine fast` gives the same \
             optimum far sooner",
            engine.name()
        ));
    }
}

fn run_ilp(args: &Args, instance: &Instance) -> Outcome {
    if args.certificate.is_some() || args.plot_cutting.is_some() {
        return Err(Failure::usage("the ILP has no certificate and no cutting"));
    }
    if args.trace || args.stats || args.check_invariants {
        output::note("the ILP has no trace, statistics or invariants");
    }
    if pairs(instance) > 10_000_000 {
        output::note(&format!(
            "the ILP tests all {} pairs and keeps each incidence in memory, before {ILP_SOLVER} \
             starts; expect minutes or more",
            pairs(instance)
        ));
    }
    let (answer, doubt) = match ilp(&SetSystem::new(instance), args.time_limit) {
        IlpOutcome::Finished(answer) => (answer, None),
        IlpOutcome::Inconclusive {
            reason,
            best: Some(answer),
        } => (answer, Some(reason)),
        IlpOutcome::Inconclusive { reason, .. } => {
            return Err(Failure::usage(format!("the ILP is inconclusive: {reason}")));
        }
        _ => return Err(Failure::usage("the ILP is inconclusive")),
    };
    write_files(args, instance, &answer, None)?;
    if args.json {
        let mut object = answer.to_json();
        object.extend([
            ("engine".to_owned(), json!("ilp")),
            ("proven".to_owned(), json!(answer.weight.is_none())),
        ]);
        if let Some(reason) = &doubt {
            object.extend([
                ("status".to_owned(), json!("inconclusive")),
                ("reason".to_owned(), json!(reason)),
            ]);
        }
        output::print(&format!("{}\n", Value::from(object)))?;
    } else {
        output::print(&report::ilp(instance, &answer, doubt.is_none()))?;
    }
    match doubt {
        Some(reason) => Err(Failure::usage(format!("the ILP is inconclusive: {reason}"))),
        None => Ok(Exit::positive_if(answer.weight.is_some())),
    }
}
