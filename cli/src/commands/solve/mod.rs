//! `diskcover solve`.

mod exact;
mod ilp;
mod report;
mod selected;

use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use diskcover::formats::Loaded;
use diskcover::{Engine, Line};
use diskcover_verify::Answer;

use super::seconds;
use crate::failure::Outcome;
use crate::input::{Extras, Tables};
use crate::{output, plot};

/// Find an optimal selection
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover solve --points towns.csv --disks sites.csv --radius 200 --selected chosen.csv
  diskcover solve road.json --strip --require Depot --exclude 17 --skip-unreachable
  diskcover solve instance.json --engine cutting --check-invariants --json --stats")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t = Choice::Auto)]
    engine: Choice,
    /// Also solve a strip: equal disks, with the demands between two parallel lines and the
    /// candidates outside them
    #[arg(long)]
    strip: bool,
    /// Print the answer as JSON
    #[arg(long)]
    json: bool,
    /// Add the order of the sweep and its δ values
    #[arg(long)]
    trace: bool,
    /// Add counts of the work done
    #[arg(long)]
    stats: bool,
    /// Check the engine's invariants after every operation; makes `auto` pick `cutting`
    #[arg(long)]
    check_invariants: bool,
    /// The cutting's parameter [default: √m; ∛(m²/n) / 12 for `pushdown`]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    r: Option<u32>,
    /// The seed of the cutting's random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Seconds for all the work of `--engine ilp`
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
    /// Exact; subquadratic on every input, and what `fast` falls back on
    Pushdown,
    /// Exact; the paper's Algorithm 2
    Cutting,
    /// Exact; the reference: Algorithm 1 in plain rationals; quadratic, or cubic for general
    /// halfplanes
    Direct,
    /// Exact; the reduction to intervals, quadratic
    Interval,
    /// Any instance, as an integer program in floats; not a proof
    Ilp,
}

pub fn run(args: &Args) -> Outcome {
    let started = Instant::now();
    let outputs = [
        &args.plot,
        &args.plot_cutting,
        &args.selected,
        &args.certificate,
    ];
    args.tables.protect(args.instance.as_deref(), &outputs)?;
    let extras = Extras {
        keeps_ignored_cells: args.selected.is_some(),
        ..Extras::default()
    };
    // The process ends after this command, so freeing millions of numbers would be wasted time.
    let loaded = ManuallyDrop::new(args.tables.load_with(args.instance.as_deref(), extras)?);
    let engine = match args.engine {
        Choice::Auto if args.check_invariants || args.r.is_some() => Engine::Cutting,
        Choice::Auto | Choice::Fast => Engine::Fast,
        Choice::Pushdown => Engine::Pushdown,
        Choice::Cutting => Engine::Cutting,
        Choice::Direct => Engine::Direct,
        Choice::Interval => Engine::Interval,
        Choice::Ilp => {
            let time_left = args.time_limit.saturating_sub(started.elapsed());
            return ilp::run(args, &loaded, time_left);
        }
    };
    exact::run(args, &loaded, engine)
}

/// Writes the plot and the table of the selection, which every engine can give, if asked for.
fn write_files(
    args: &Args,
    loaded: &Loaded,
    answer: &Answer,
    lines: &[Line],
    caveat: Option<&str>,
) -> Outcome<()> {
    if let Some(path) = &args.plot {
        let picture = plot::answer(&loaded.instance, answer, lines, &loaded.conditions, caveat);
        output::write_file(path, &picture)?;
    }
    if let Some(path) = &args.selected {
        output::write_file(
            path,
            &selected::csv(loaded, answer.selected.as_deref().unwrap_or(&[]))?,
        )?;
    }
    Ok(())
}
