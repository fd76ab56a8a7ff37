//! `diskcover generate`.

use std::path::PathBuf;

use diskcover_verify::{Family, Format};

use super::limits::{Limits, format_name};
use crate::failure::{Exit, Outcome};
use crate::input::one_of;
use crate::output;
use crate::present::{strings, table};

/// Write a seeded instance
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover generate --list
  diskcover generate --family boundary --size 1000 --seed 7 --format text")]
pub struct Args {
    /// List the families
    #[arg(long)]
    list: bool,
    /// The kind of instance
    #[arg(long, default_value = "uniform", value_parser = one_of(Family::ALL, Family::name))]
    family: Family,
    /// How many points, and how many regions
    #[arg(long, default_value_t = 10)]
    size: usize,
    /// The same seed gives the same instance on every machine
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Scale an instance down if it would pass the largest coordinate, as `bench` does
    #[arg(long)]
    within_limits: bool,
    #[arg(
        long,
        default_value = "json",
        value_parser = one_of(&[Format::Json, Format::Text], format_name)
    )]
    format: Format,
    /// Write to a file, not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    limits: Limits,
}

pub fn run(args: &Args) -> Outcome {
    let text = if args.list {
        let mut rows = vec![strings(&["family", "what it has"])];
        for family in Family::ALL {
            rows.push(strings(&[family.name(), family.about()]));
        }
        table(&rows)
    } else {
        let (variant, claims) = (args.limits.variant(), args.limits.claims());
        let (family, size, seed) = (args.family, args.size, args.seed);
        let instance = if args.within_limits {
            family.generate_within_limits(variant, size, seed, &claims)?
        } else {
            family.generate(variant, size, seed, &claims)?
        };
        args.format.write(&instance, variant.layout())?
    };
    output::print_or_write(args.output.as_deref(), &text).map(|()| Exit::SUCCESS)
}
