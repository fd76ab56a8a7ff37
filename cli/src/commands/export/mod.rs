//! `diskcover export`.

mod model;
mod syntax;

use std::path::PathBuf;

use diskcover::formats::{to_json, to_text};
use model::Model;

use crate::failure::{Exit, Outcome};
use crate::input::{Tables, conditions};
use crate::output;

/// Write the instance in another format
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  diskcover export --points towns.csv --disks sites.csv --radius 200 \
     --format lp -o cover.lp"
)]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    #[arg(long, value_enum)]
    format: Target,
    /// Write to a file, not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    tables: Tables,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// The integer program in CPLEX LP format; the variable xJ selects index J
    Lp,
    /// The same in free MPS format
    Mps,
    /// The instance, with nothing lost
    Json,
    /// The instance, without names
    Text,
}

pub fn run(args: &Args) -> Outcome {
    args.tables
        .protect(args.instance.as_deref(), &[&args.output])?;
    let loaded = args.tables.load(args.instance.as_deref())?;
    let instance = &loaded.instance;
    if matches!(args.format, Target::Json | Target::Text) {
        conditions::refuse(&loaded.conditions, "this format, unlike lp and mps,")?;
    }
    let text = match args.format {
        Target::Json => to_json(instance, instance.region_kind())?,
        Target::Text => to_text(instance, instance.region_kind())?,
        Target::Lp => syntax::lp(&Model::new(instance, &loaded.conditions)?),
        Target::Mps => syntax::mps(&Model::new(instance, &loaded.conditions)?),
    };
    output::print_or_write(args.output.as_deref(), &text).map(|()| Exit::SUCCESS)
}
