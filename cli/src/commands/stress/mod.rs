//! `diskcover stress`.

mod corpus;
mod files;
mod report;
mod structure;

use std::path::PathBuf;
use std::time::Duration;

use corpus::Corpus;
use diskcover::Instance;
use diskcover_verify::structure::Sequences;
use diskcover_verify::{Campaign, Event, Family, Format};
use files::Files;
use report::Reporter;

use super::limits::Limits;
use super::seconds;
use super::solver::{Solver, watch_signals};
use crate::failure::{Exit, Outcome};
use crate::input::one_of;
use crate::output::{self, Progress};

/// Test a solver, and shrink the first input on which it fails
#[derive(clap::Args)]
#[command(after_help = "\
The solver reads `n m R`, then n lines `x y`, then m lines `x y w`. It prints
`infeasible`, or the optimal weight, which a count and that many indices may follow.
To see the input of another variant, run `diskcover generate --variant V --format text`.
With --structure it then reads a count, and that many lines `find I` or `reset I DELTA`.
It prints a cost, or `inf`, for each `find`.

Examples:
  diskcover stress -- ./solver
  diskcover stress --structure -- ./my_tree
  diskcover stress --thorough --time-limit 300 --corpus failures -- ./solver
  diskcover stress --general-position --positive-weights --max-size 200 -- python3 solver.py
  diskcover stress --variant lower-hit --cases 100000 --shard 2/8 --report r.json -- ./solver")]
pub struct Args {
    /// Test a structure for FindMinCost and ResetCost, in place of a solver
    #[arg(long, conflicts_with_all = ["thorough", "keep_going", "corpus", "format"])]
    structure: bool,
    /// What the structure must take: only the operations of a sweep, any with a δ that never falls,
    /// or any at all [default: rising]
    #[arg(long, requires = "structure", value_parser = one_of(Sequences::ALL, Sequences::name))]
    sequences: Option<Sequences>,
    /// The same seed gives the same cases on every machine
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many cases, over all shards
    #[arg(long, default_value_t = Campaign::DEFAULT_CASES)]
    cases: u64,
    /// Run only this case of the seed
    #[arg(long, value_name = "I")]
    case: Option<u64>,
    /// Then climb to 524289 items, or to --max-size, as far as the solver keeps up
    #[arg(long)]
    thorough: bool,
    /// End the run after this time, and say how far it got
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Only these families; see `generate --list`
    #[arg(
        long,
        value_delimiter = ',',
        hide_possible_values = true,
        value_parser = one_of(Family::ALL, Family::name)
    )]
    family: Vec<Family>,
    /// The fewest points, and the fewest regions, of a case
    #[arg(long, value_name = "N", default_value_t = 0)]
    min_size: usize,
    /// The most points, and the most regions, of a case [default: 3000; 20 for general halfplanes]
    #[arg(long, value_name = "N")]
    max_size: Option<usize>,
    /// Report a failing case as it is
    #[arg(long)]
    no_shrink: bool,
    /// Run all cases, and report each kind of failure
    #[arg(long)]
    keep_going: bool,
    /// Run the instances in this folder first, and add new failures to it
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// Where the report goes, and a failing input with its answer and its picture
    #[arg(long, value_name = "DIR", default_value = "stress-out")]
    out: PathBuf,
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
    #[command(flatten)]
    solver: Solver,
    #[command(flatten)]
    limits: Limits,
}

impl Args {
    /// Writes an instance as the solver reads it.
    fn input_text(&self, instance: &Instance) -> Outcome<String> {
        let kind = self.limits.variant().layout();
        Ok(self.solver.format.write(instance, kind)?)
    }

    /// Prints the report, as JSON or as text.
    fn print_report(&self, document: &str, text: &str) -> Outcome<()> {
        output::print(if self.json { document } else { text })
    }

    /// Writes the file of `--report`, if there is one.
    fn write_report(&self, document: &str) -> Outcome<()> {
        match &self.report {
            Some(path) => output::write_file(path, document),
            None => Ok(()),
        }
    }

    /// Returns the extension of a file that holds such a text.
    fn input_extension(&self) -> &'static str {
        match self.solver.format {
            Format::Json => "json",
            _ => "txt",
        }
    }
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    if let Some((index, count)) = text.split_once('/')
        && let (Ok(index), Ok(count)) = (index.parse(), count.parse())
    {
        return Ok((index, count));
    }
    Err("expected I/N, such as 2/8".to_owned())
}

fn campaign(args: &Args) -> Campaign {
    let mut campaign = Campaign::new(args.limits.variant())
        .claims(args.limits.claims())
        .seed(args.seed)
        .cases(args.cases)
        .shard(args.shard.0, args.shard.1)
        .min_size(args.min_size)
        .thorough(args.thorough)
        .shrink(!args.no_shrink)
        .keep_going(args.keep_going);
    if let Some(case) = args.case {
        campaign = campaign.only_case(case);
    }
    if let Some(max_size) = args.max_size {
        campaign = campaign.max_size(max_size);
    }
    if let Some(time_limit) = args.time_limit {
        campaign = campaign.time_limit(time_limit);
    }
    if let Some(jobs) = args.jobs {
        campaign = campaign.jobs(jobs);
    }
    if !args.family.is_empty() {
        campaign = campaign.families(args.family.clone());
    }
    campaign
}

pub fn run(args: &Args) -> Outcome {
    let corpus = Corpus::open(args)?;
    let files = Files::new(args);
    let reporter = Reporter {
        args,
        corpus: &corpus,
        files: &files,
    };
    let program = args.solver.program(watch_signals()?);
    if args.structure {
        return structure::run(&reporter, &campaign(args), &program);
    }

    let progress = Progress::new();
    let watch = |event: Event| match event {
        Event::Started(case) if case < args.cases => progress.update(case, args.cases),
        Event::Climbing(size) => {
            progress.clear();
            output::tell(&format!("climbing: {size} items"));
        }
        Event::Failed(found) => progress.pause(|| reporter.announce(found)),
        _ => {}
    };
    let report = campaign(args)
        .corpus(corpus.instances())
        .watch_program(&program, watch);
    progress.clear();
    let report = report?;

    let document = format!("{:#}\n", reporter.json(&report)?);
    args.print_report(&document, &reporter.text(&report)?)?;
    files.save(&report, &document)?;
    for found in report.counterexample.iter().chain(&report.further) {
        corpus.add(found)?;
    }
    args.write_report(&document)?;
    Ok(Exit::positive_if(report.counterexample.is_none()))
}
