//! `diskcover bench`.

mod growth;
mod report;
mod series;

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use diskcover_verify::{Family, Program, Variant};
use report::Results;
use series::Bench;

use super::seconds;
use super::solver::{Solver, watch_signals};
use crate::failure::{Exit, Failure, Outcome};
use crate::input::one_of;
use crate::output::{self, Progress};

/// Time a solver on doubling sizes, and say how its time grows
#[derive(clap::Args)]
#[command(after_help = "\
The solver reads and prints as for `stress`. An exponent of 1 is linear, 1.5 is the paper's bound
without its logarithms, and 2 is that of testing every pair.

Examples:
  diskcover bench -- ./solver
  diskcover bench --variant lower-hit --max-exponent 1.7 --plot growth.svg -- ./solver")]
pub struct Args {
    /// The problem
    #[arg(long, default_value = "disks-cover", value_parser = one_of(Variant::WITH_STRIPS, Variant::name))]
    variant: Variant,
    /// Only these families [default: all benchmarks; see `generate --list`]
    #[arg(
        long,
        value_delimiter = ',',
        hide_possible_values = true,
        value_parser = one_of(Family::ALL, Family::name)
    )]
    family: Vec<Family>,
    /// The same seed gives the same inputs on every machine
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The first size
    #[arg(
        long,
        value_name = "N",
        default_value_t = 64,
        value_parser = clap::value_parser!(u32).range(1..)
    )]
    min_size: u32,
    /// No size is larger [default: 262144; 2048 for general halfplanes]
    #[arg(long, value_name = "N")]
    max_size: Option<u32>,
    /// A family ends with the first size that takes the solver this long
    #[arg(long, value_name = "SECONDS", default_value = "1", value_parser = seconds)]
    until: Duration,
    /// Exit with 1 if any family's exponent is over this
    #[arg(long, value_name = "E", value_parser = exponent)]
    max_exponent: Option<f64>,
    /// Draw time against size, both on logarithmic scales
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    solver: Solver,
}

fn exponent(text: &str) -> Result<f64, String> {
    match text.parse::<f64>() {
        Ok(exponent) if exponent.is_finite() && exponent >= 0.0 => Ok(exponent),
        _ => Err("expected a number such as 1.7".to_owned()),
    }
}

pub fn run(args: &Args, launcher: &[OsString]) -> Outcome {
    let takes_one_sweep = Variant::ONE_SWEEP.contains(&args.variant);
    let families = match &args.family[..] {
        [] => Family::benchmarks(args.variant),
        chosen => chosen.to_vec(),
    };
    let max_size = args
        .max_size
        .unwrap_or(if takes_one_sweep { 262_144 } else { 2_048 });
    if args.min_size > max_size {
        return Err(Failure::bad_input(format!(
            "the least size, {}, is over the largest, {max_size}",
            args.min_size
        )));
    }

    let interrupted = watch_signals()?;
    let Some((ourselves, first_arguments)) = launcher.split_first() else {
        return Err(Failure::bad_input("cannot find the diskcover command"));
    };
    let solve = ["solve", "-", "--json", "--strip"].map(OsString::from);
    let bench = Bench {
        args,
        max_size: max_size as usize,
        solver: args.solver.program(Arc::clone(&interrupted)),
        diskcover: Program::new(ourselves, first_arguments.iter().chain(&solve))
            .format(args.solver.format)
            .timeout(args.solver.timeout.max(Duration::from_secs(10)))
            .interrupted_by(interrupted),
    };

    let mut results = Results {
        args,
        start_up: bench.start_up(&bench.solver, families[0])?,
        our_start_up: bench.start_up(&bench.diskcover, families[0])?,
        series: Vec::new(),
    };
    let progress = Progress::new();
    for (done, &family) in families.iter().enumerate() {
        progress.update(done as u64, families.len() as u64);
        results.series.push(bench.series(family, results.start_up)?);
    }
    progress.clear();

    output::print(&if args.json {
        format!("{:#}\n", results.json())
    } else {
        results.text()
    })?;
    if let Some(path) = &args.plot {
        results.plot(path)?;
    }
    if results.has_failed() {
        return Ok(Exit::NEGATIVE);
    }
    if args.max_exponent.is_some() && results.worst().is_none() {
        return Err(Failure::bad_input(
            "no family took long enough for an exponent, so --max-exponent checked nothing; raise \
             --max-size",
        ));
    }
    Ok(Exit::SUCCESS)
}
