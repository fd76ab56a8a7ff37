//! The comparisons. Each returns its section of the page. A *workload* is a family of equal-disk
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

pub const ALL: [fn() -> Result<String>; 26] = [
    default_engine::a_million,
    engines::against_the_loop,
    guarantees::pushdown_at_scale,
    guarantees::parameters_of_the_bounds,
    guarantees::n_far_from_m,
    guarantees::hard_inputs,
    default_engine::variants,
    halfplanes::against_a_mip_solver,
    halfplanes::in_a_minute,
    certificates::certify,
    engines::every_engine,
    engines::by_size,
    engines::cutting_growth,
    cliffs::awkward_numbers,
    cliffs::hunt,
    cliffs::tenfold,
    cliffs::tied_prices,
    cliffs::formats,
    python::from_numpy,
    halfplanes::by_the_reference,
    questions::strips,
    questions::sensitivity,
    certificates::proven_check,
    certificates::solving_again,
    cliffs::prices_that_follow_coverage,
    guarantees::size_of_the_cutting,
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
