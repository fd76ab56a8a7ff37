//! The strip beside a MIP solver and the pair loop, and a planner's questions beside one solve.

use diskcover::formats::{Source, TableOptions, read_tables};
use diskcover::questions::{self, Conditions};
use diskcover::{Instance, Options, Point, Problem, Region};
use diskcover_verify::Variant;
use diskcover_verify::oracles::ILP_SOLVER;

use super::{MILLION, generate, table, workload};
use crate::Result;
use crate::measure::{Tables, ilp_seconds, timed};
use crate::pair_loop::PlainStrip;

const RADIUS: i64 = 100_000;
const HALF_WIDTH: i64 = 30_000;
const FAMILIES: [&str; 4] = ["short", "short_priced", "road", "road_priced"];

/// Makes a strip. A `short` one is 8 radii long, and a `road` has 25 points for each radius. Where
/// it is `priced`, a disk that stands closer costs more.
pub fn strip(family: &str, size: usize) -> PlainStrip {
    let mut random = fastrand::Rng::with_seed(1);
    let count = size as i64;
    let length = if family.starts_with("short") {
        8 * RADIUS
    } else {
        count * RADIUS / 25
    };
    let mut points = Vec::new();
    let mut disks = Vec::new();
    for index in 0..count {
        points.push([random.i64(0..=length), random.i64(-HALF_WIDTH..=HALF_WIDTH)]);
        let setback = random.i64(0..=6 * RADIUS / 10);
        let weight = if family.ends_with("priced") {
            (RADIUS - setback) / 50 + random.i64(0..=20)
        } else {
            random.i64(1..=2_000)
        };
        let x = length * index / count + random.i64(0..=length / count);
        let side = if random.bool() { 1 } else { -1 };
        disks.push([x, side * (HALF_WIDTH + setback), weight]);
    }
    PlainStrip {
        points,
        disks,
        radius: RADIUS,
    }
}

pub fn instance_of(strip: &PlainStrip) -> Result<Instance> {
    let points = strip.points.iter().map(|&[x, y]| Point::new(x, y));
    let mut disks = Vec::new();
    for &[x, y, weight] in &strip.disks {
        disks.push(Region::disk(x, y, RADIUS)?.weighing(weight));
    }
    Ok(Instance::new(Problem::Cover, points, disks)?)
}

pub fn strips() -> Result<String> {
    let row = |family: &str| {
        let small = instance_of(&strip(family, 1_000))?;
        let run = Tables::new(&small)?.with_flag("--strip").solve("auto")?;
        let ilp = ilp_seconds(&small, &run)?;
        let row = format!("`{family}` | {:.3} | {:.0}", run.seconds, ilp / run.seconds);

        let size = if family.starts_with("short") {
            5_000
        } else {
            MILLION
        };
        let large = strip(family, size);
        let instance = instance_of(&large)?;
        let run = Tables::new(&instance)?.with_flag("--strip").solve("auto")?;
        let options = Options::default().strip(true);
        let (in_library, _) = timed(|| Ok(diskcover::solve_with(&instance, &options)?))?;
        let (seconds, optimum) = timed(|| Ok(large.optimum()))?;
        let seconds = run.against(seconds, &optimum.into())?;
        Ok(format!(
            "{row} | {size} | {:.2} | {:.0} | {:.1} ({:.1})",
            run.seconds,
            run.megabytes,
            seconds / run.seconds,
            seconds / in_library
        ))
    };
    let columns = format!(
        "family | seconds at 1,000 | {ILP_SOLVER} ÷ diskcover | large size | seconds | MB | the pair \
         loop ÷ the command (÷ the library)"
    );
    table("Strips", &columns, FAMILIES.map(row))
}

pub fn sensitivity() -> Result<String> {
    let source = |name| {
        Source::open(format!(
            "{}/../examples/channel/{name}",
            env!("CARGO_MANIFEST_DIR")
        ))
    };
    let options = TableOptions::disks(Problem::Cover).radius(200.into())?;
    let channel = read_tables(&source("points.csv")?, &source("disks.csv")?, &options)?;
    let cases = [
        ("the Channel", channel.instance),
        ("`corridor`, 10^6", workload("corridor", MILLION)?),
        (
            "`corridor` of halfplanes, 10^5",
            generate("corridor", Variant::LOWER_COVER, 100_000)?,
        ),
        ("`dense`, 10^4", workload("dense", 10_000)?),
        ("`dense`, 10^5", workload("dense", 100_000)?),
    ];
    let row = |(name, instance): (&str, Instance)| {
        let (solve, _) = timed(|| Ok(diskcover::solve(&instance)?))?;
        let (none, options) = (Conditions::default(), Options::default());
        let (seconds, found) = timed(|| Ok(questions::sensitivity(&instance, &none, &options)?))?;
        let (selected, solves) = (found.selected.len(), found.solves);
        Ok(format!(
            "{name} | {selected} | {solves} | {seconds:.3} | {:.0}",
            seconds / solve
        ))
    };
    let columns = "instance | selected | of those, solved again | seconds | ÷ one solve";
    table(
        "The sensitivity of all candidates, in the library",
        columns,
        cases.map(row),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pair_loop_solves_the_same_problem() {
        for family in FAMILIES {
            let strip = strip(family, 400);
            let solution = diskcover::solve_with(
                &instance_of(&strip).unwrap(),
                &Options::default().strip(true),
            );
            assert_eq!(solution.unwrap().weight(), Some(&strip.optimum().into()));
        }
    }
}
