//! `diskcover stress`.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::time::Duration;

use diskcover_verify::{Campaign, Counterexample, Family, Format, Program};
use serde_json::{Value, json};

use super::limits::{Limits, format_name};
use super::seconds;
use crate::failure::{Exit, Failure, Outcome};
use crate::input::one_of;
use crate::output::{self, BAD, GOOD, Progress, styled};
use crate::plot;
use crate::present::{counted, printable};

/// A longer input is only written to its file.
const MOST_LINES_SHOWN: usize = 60;

/// Test a solver, and shrink the first input on which it fails
#[derive(clap::Args)]
#[command(
    after_help = "The solver reads `n m R`, then n lines `x y`, then m lines `x y w`. It prints
`infeasible`, or the optimal weight, which a count and that many indices may follow.

Examples:
  diskcover stress -- ./solver
  diskcover stress --general-position --positive-weights --max-size 200 -- python3 solver.py
  diskcover stress --variant lower-hit --cases 100000 --shard 2/8 --report report.json -- ./solver"
)]
pub struct Args {
    /// The same seed gives the same cases on every machine
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many cases, over all shards
    #[arg(long, default_value_t = Campaign::DEFAULT_CASES)]
    cases: u64,
    /// Where the failing input, its answer and its picture go
    #[arg(long, value_name = "DIR", default_value = "stress-out")]
    out: PathBuf,
    /// What the solver reads
    #[arg(
        long,
        default_value = "text",
        value_parser = one_of(&[Format::Text, Format::Json], format_name)
    )]
    format: Format,
    /// Only these families [default: all traps; see `generate --list`]
    #[arg(
        long,
        value_delimiter = ',',
        hide_possible_values = true,
        value_parser = one_of(Family::ALL, Family::name)
    )]
    family: Vec<Family>,
    /// The most points, and the most regions, of a case [default: 3000; 20 for general halfplanes]
    #[arg(long, value_name = "N")]
    max_size: Option<usize>,
    /// Seconds for one case
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
    /// Run part I of N, counted from 1
    #[arg(long, value_name = "I/N", default_value = "1/1", value_parser = shard)]
    shard: (u64, u64),
    /// Cases at a time [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<usize>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    /// Also write the JSON report to a file
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// The solver and its arguments, run without a shell
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
    #[command(flatten)]
    limits: Limits,
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let parsed = text
        .split_once('/')
        .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    parsed.ok_or_else(|| "expected I/N, such as 2/8".to_owned())
}

pub fn run(args: &Args) -> Outcome {
    let (variant, (index, count)) = (args.limits.variant(), args.shard);
    let campaign = Campaign::new(variant)
        .claims(args.limits.claims())
        .seed(args.seed)
        .cases(args.cases)
        .shard(index, count);
    let campaign = args.max_size.into_iter().fold(campaign, Campaign::max_size);
    let campaign = args.jobs.into_iter().fold(campaign, Campaign::jobs);
    let campaign = if args.family.is_empty() {
        campaign
    } else {
        campaign.families(args.family.clone())
    };

    let program = Program::new(&args.command[0], &args.command[1..])
        .format(args.format)
        .timeout(args.timeout);
    // Solvers run in process groups of their own, which Ctrl-C does not reach.
    let running = program.clone();
    ctrlc::set_handler(move || running.interrupt())
        .map_err(|cause| Failure::usage(cause.to_string()))?;
    let progress = Progress::new();
    let report = campaign.run_program(&program, |case| progress.update(case, args.cases));
    progress.clear();
    let report = report?;

    let (text, failure) = match &report.counterexample {
        Some(found) => describe(args, found)?,
        None => (
            format!(
                "{} all {} of {}, seed {}\n",
                styled(GOOD, "Passed"),
                counted(report.passed as usize, "case"),
                variant.name(),
                args.seed
            ),
            Value::Null,
        ),
    };
    let status = if failure.is_null() {
        "passed"
    } else {
        "failed"
    };
    let document = json!({
        "status": status,
        "variant": variant.name(),
        "seed": args.seed,
        "shard": [index, count],
        "passed": report.passed,
        "failure": failure,
    });
    let document = format!("{document:#}\n");
    output::print(if args.json { &document } else { &text })?;
    if let Some(found) = &report.counterexample {
        save(args, found, &document)?;
    }
    args.report
        .as_deref()
        .map(|path| output::write_file(path, &document))
        .transpose()?;
    Ok(Exit::positive_if(report.counterexample.is_none()))
}

fn input_path(args: &Args, stem: &str) -> PathBuf {
    args.out
        .join(stem)
        .with_extension(if args.format == Format::Json {
            "json"
        } else {
            "txt"
        })
}

fn save(args: &Args, found: &Counterexample, report: &str) -> Outcome<()> {
    output::make_folder(&args.out)?;
    for (stem, instance) in [("minimal", &found.instance), ("original", &found.original)] {
        output::write_file(
            &input_path(args, stem),
            &args
                .format
                .write(instance, args.limits.variant().layout())?,
        )?;
    }
    let picture = plot::answer(
        &found.instance,
        &found.expected,
        diskcover::solve(&found.instance)?.line(),
    );
    output::write_file(&args.out.join("minimal.svg"), &picture)?;
    output::write_file(
        &args.out.join("expected.txt"),
        &format!("{}\n", found.expected),
    )?;
    output::write_file(&args.out.join("report.json"), report)
}

fn describe(args: &Args, found: &Counterexample) -> Outcome<(String, Value)> {
    let Counterexample {
        case,
        family,
        instance,
        rejection,
        output,
        expected,
        ..
    } = found;
    let input = args
        .format
        .write(instance, args.limits.variant().layout())?;
    let quoted = |word: &OsStr| {
        shlex::try_quote(&word.to_string_lossy())
            .map(String::from)
            .unwrap_or_default()
    };
    let command: Vec<String> = args.command.iter().map(|word| quoted(word)).collect();
    let path = quoted(input_path(args, "minimal").as_os_str());
    let replay = format!("{} < {path} | diskcover check {path} -", command.join(" "));

    let indented = |text: &str| {
        text.lines()
            .take(MOST_LINES_SHOWN)
            .map(|line| format!("  {}\n", printable(line)))
            .collect::<String>()
    };
    let shown = if input.lines().count() > MOST_LINES_SHOWN {
        "(too long to show)"
    } else {
        &input
    };
    let text = format!(
        "{} case {case} of seed {}, from the family {} ({})\n{}\n\
         The smallest failing input, in {path}:\n{}The solver's answer:\n{}A right answer:\n\
         {}Replay:\n  {replay}\n",
        styled(BAD, "Failed"),
        args.seed,
        family.name(),
        family.about(),
        indented(&rejection.to_string()),
        indented(shown),
        indented(if output.is_empty() { "(none)" } else { output }),
        indented(&expected.to_string()),
    );
    let failure = json!({
        "verdict": rejection.verdict.name(), "explanation": rejection.explanation,
        "family": family.name(), "case": case,
        "input": input, "output": output, "expected": expected.to_json(), "replay": replay,
    });
    Ok((text, failure))
}
