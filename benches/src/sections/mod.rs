//! The comparisons. Each returns its table, under a heading. A *workload* is a family of equal-disk
//! cover that is meant for timing.

mod certificates;
mod cliffs;
mod default_engine;
mod engines;
mod guarantees;
mod halfplanes;
mod python;
mod questions;

use diskcover::Instance;
use diskcover_verify::{Claims, Family, Variant};

use crate::Result;
use crate::float_loop::FloatLoop;
use crate::measure::{Run, Tables, timed};

type Section = fn() -> Result<String>;

/// Each section, with the name by which it is chosen.
pub const ALL: [(&str, Section); 26] = [
    ("million", default_engine::a_million),
    ("variants", default_engine::variants),
    ("needs", engines::time_and_memory),
    ("loop", engines::against_the_loop),
    ("mip", engines::against_a_mip_solver),
    ("cutting", engines::cutting_growth),
    ("cells", guarantees::size_of_the_cutting),
    ("pushdown", guarantees::pushdown_at_scale),
    ("bounds", guarantees::parameters_of_the_bounds),
    ("lopsided", guarantees::n_far_from_m),
    ("hard", guarantees::hard_inputs),
    ("halfplanes", halfplanes::against_a_mip_solver),
    ("minute", halfplanes::in_a_minute),
    ("reference", halfplanes::by_the_reference),
    ("awkward", cliffs::awkward_numbers),
    ("hunt", cliffs::hunt),
    ("tenfold", cliffs::tenfold),
    ("tied", cliffs::tied_prices),
    ("coverage", cliffs::prices_that_follow_coverage),
    ("formats", cliffs::formats),
    ("python", python::from_numpy),
    ("strips", questions::strips),
    ("sensitivity", questions::sensitivity),
    ("certify", certificates::certify),
    ("proven", certificates::proven_check),
    ("proven-again", certificates::solving_again),
];

const WORKLOADS: [&str; 5] = ["dense", "corridor", "priced", "rim", "scatter"];
const MILLION: usize = 1_000_000;

fn generate(family: &str, variant: Variant, size: usize) -> Result<Instance> {
    let family = Family::named(family).ok_or("no such family")?;
    Ok(family.generate(variant, size, 1, &Claims::default())?)
}

fn workload(family: &str, size: usize) -> Result<Instance> {
    generate(family, Variant::DISKS_COVER, size)
}

fn table(
    heading: &str,
    columns: &str,
    rows: impl IntoIterator<Item = Result<String>>,
) -> Result<String> {
    let rule = "|---".repeat(columns.split('|').count());
    let mut text = format!("\n### {heading}\n\n| {columns} |\n{rule}|\n");
    for row in rows {
        text += &format!("| {} |\n", row?);
    }
    Ok(text)
}

/// Times another engine, and checks that its optimum is ours.
fn rival(tables: &Tables, engine: &str, ours: &Run) -> Result<f64> {
    let run = tables.solve(engine)?;
    ours.against(run.seconds, &run.weight)
}

/// Times the f64 loop, and checks that its optimum is ours.
fn float_seconds(instance: &Instance, ours: &Run) -> Result<f64> {
    let float_loop = FloatLoop::new(instance);
    let (seconds, optimum) = timed(|| Ok(float_loop.optimum()))?;
    ours.against(seconds, &(optimum as i64).into())
}
