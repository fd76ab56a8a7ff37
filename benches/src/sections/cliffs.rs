//! Awkward inputs beside their easy twins, and the growth of what a plain method does in quadratic
//! time.

use diskcover::{Instance, Number, Shape};
use diskcover_tests::awkward::{Layout, Prices, Towns};
use diskcover_tests::hard_inputs::Make;
use diskcover_tests::motions::{Motion, mapped};
use diskcover_tests::{cliffs, float_inputs};
use diskcover_verify::Variant;
use diskcover_verify::oracles::ILP_SOLVER;

use super::{MILLION, WORKLOADS, generate, table, workload};
use crate::Result;
use crate::measure::{Tables, Task, ilp_seconds};

const SIZES: [usize; 2] = [32_768, 262_144];

/// Lists the inputs of one variant and size, each with its name and its time ÷ its twin's.
fn against_twins(variant: Variant, size: usize) -> Result<Vec<(String, Option<f64>)>> {
    let easy = Towns::twin(variant);
    let twin = Tables::new(&easy.instance(size))?;
    let mut inputs = Vec::new();
    for &layout in &Layout::ALL[1..] {
        inputs.push((format!("{layout:?}"), Towns { layout, ..easy }));
    }
    for &prices in &Prices::ALL[1..] {
        inputs.push((format!("{prices:?}"), Towns { prices, ..easy }));
    }
    let mut ratios = Vec::new();
    for (name, towns) in inputs {
        let ratio = Tables::new(&towns.instance(size))?.ratio_to(&twin, Task::Solve)?;
        ratios.push((format!("towns, {name}"), Some(ratio)));
    }

    let in_floats = |whole: &Instance| {
        Tables::new(&Prices::Floats.apply(whole))?.ratio_to(&Tables::new(whole)?, Task::Solve)
    };
    let thicket = in_floats(&generate("thicket", variant, size)?)?;
    ratios.push(("thicket, Floats".to_owned(), Some(thicket)));
    let sawtooth = (variant == Variant::DISKS_COVER).then(|| in_floats(&cliffs::sawtooth(size)));
    ratios.push(("sawtooth, Floats".to_owned(), sawtooth.transpose()?));
    Ok(ratios)
}

pub fn awkward_numbers() -> Result<String> {
    let (mut columns, mut rows) = ("input".to_owned(), Vec::<String>::new());
    for &variant in Variant::ONE_SWEEP {
        columns += &format!(" | {}", variant.name());
        let [small, large] = SIZES.map(|size| against_twins(variant, size));
        for (index, ((name, small), (_, large))) in small?.into_iter().zip(large?).enumerate() {
            if index == rows.len() {
                rows.push(name);
            }
            rows[index] += &match small.zip(large) {
                Some((small, large)) => format!(" | {small:.1}, {large:.1}"),
                None => " | –".to_owned(),
            };
        }
    }
    let heading = "Awkward numbers: time ÷ that of the easy twin, at 32,768 and at 262,144";
    table(heading, &columns, rows.into_iter().map(Ok))
}

/// Times random combinations of layout, prices and feasibility, and keeps the worst for each task.
pub fn hunt() -> Result<String> {
    const TRIES: usize = 30;
    const TASKS: [Task; 3] = [Task::Solve, Task::Check, Task::Certify];
    let mut random = fastrand::Rng::with_seed(1);
    let mut row = |&variant: &Variant| {
        let twin = Tables::new(&Towns::twin(variant).instance(SIZES[0]))?;
        let mut worst = TASKS.map(|_| (0.0, String::new()));
        let mut all = Towns::all(variant);
        random.shuffle(&mut all);
        for towns in &all[..TRIES] {
            let tables = Tables::new(&towns.instance(SIZES[0]))?;
            for (task, worst) in TASKS.into_iter().zip(&mut worst) {
                // One run tells whether it is worth five.
                if tables.run(task)? / twin.run(task)? < worst.0 {
                    continue;
                }
                let ratio = tables.ratio_to(&twin, task)?;
                if ratio > worst.0 {
                    let feasibility = if towns.is_feasible {
                        ""
                    } else {
                        ", infeasible"
                    };
                    *worst = (
                        ratio,
                        format!("{:?}, {:?}{feasibility}", towns.layout, towns.prices),
                    );
                }
            }
        }
        let cells = worst.map(|(ratio, name)| format!("{ratio:.1} ({name})"));
        Ok(format!("{} | {}", variant.name(), cells.join(" | ")))
    };
    table(
        &format!(
            "The worst of {TRIES} random combinations at 32,768: time ÷ that of the easy twin"
        ),
        "variant | `solve` | `check` | `certify`",
        Variant::ONE_SWEEP.iter().map(&mut row),
    )
}

fn two_towns_infeasible(size: usize) -> Instance {
    let towns = Towns {
        layout: Layout::TwoTowns,
        is_feasible: false,
        ..Towns::twin(Variant::COLLINEAR_COVER)
    };
    towns.instance(size)
}

pub fn tenfold() -> Result<String> {
    let cases: [(Task, &str, Make); 8] = [
        (Task::Solve, "two_towns_infeasible", two_towns_infeasible),
        (Task::Solve, "amid_a_ring", cliffs::amid_a_ring),
        (Task::Solve, "hopeless_pairs", cliffs::hopeless_pairs),
        (Task::Certify, "out_of_reach", cliffs::out_of_reach),
        (Task::Certify, "amid_a_ring", cliffs::amid_a_ring),
        (Task::Certify, "chord", |size| float_inputs::chord(size, 1)),
        (Task::Check, "own_caps", cliffs::own_caps),
        (Task::Solve, "ring_hit", cliffs::ring_hit),
    ];
    let row = |(task, name, make): (Task, &str, Make)| {
        let (small, large) = (Tables::new(&make(10_000))?, Tables::new(&make(100_000))?);
        let (ratio, seconds) = (large.ratio_to(&small, task)?, large.run(task)?);
        let command = format!("{task:?}").to_lowercase();
        Ok(format!("`{command}` | {name} | {seconds:.2} | {ratio:.1}"))
    };
    table(
        "Ten times the input",
        "command | input | seconds at 100,000 | ÷ those at 10,000",
        cases.map(row),
    )
}

pub fn tied_prices() -> Result<String> {
    let row = |&(name, make): &(&str, Make)| {
        let instance = make(1_000);
        let run = Tables::new(&instance)?.solve("auto")?;
        let ilp = ilp_seconds(&instance, &run)?;
        Ok(format!(
            "{name} | {} | {} | {} | {:.3} | {ilp:.2} | {:.0}",
            run.weight,
            run.answer["stats"]["route"].as_str().ok_or("no route")?,
            run.stat("sweeps"),
            run.seconds,
            ilp / run.seconds
        ))
    };
    let columns = format!(
        "input, at 1,000 | optimum | route | sweeps | diskcover, s | {ILP_SOLVER}, s | {ILP_SOLVER} ÷ diskcover"
    );
    table(
        "General halfplanes with nearly tied prices",
        &columns,
        cliffs::ALL[..4].iter().map(row),
    )
}

pub fn prices_that_follow_coverage() -> Result<String> {
    let row = |&(name, make): &(&str, float_inputs::MakeSeeded)| {
        let solve = |size, seed| Tables::new(&make(size, seed))?.solve("auto");
        let mut worst = 0.0f64;
        for seed in 1..=10 {
            worst = worst.max(solve(3_000, seed)?.seconds);
        }
        let (small, large) = (solve(1_000, 1)?, solve(10_000, 1)?);
        Ok(format!(
            "{name} | {worst:.2} | {:.2} | {:.0} | {} | {:.0}",
            large.seconds,
            large.seconds / small.seconds,
            large.answer["stats"]["route"].as_str().ok_or("no route")?,
            large.megabytes
        ))
    };
    let text = table(
        "General covers whose prices follow coverage",
        "input | seconds at 3,000, the worst of 10 seeds | at 10,000 | ÷ those at 1,000 | route | MB",
        float_inputs::GENERAL_COVERS.iter().map(row),
    )?;

    let three_normals = |step: u8| {
        Tables::new(&float_inputs::three_normals(
            20_000,
            1,
            f64::from(step) / 24.0,
        ))
    };
    let (twin, mut worst) = (three_normals(0)?, 0.0f64);
    for step in 1..24 {
        worst = worst.max(three_normals(step)?.ratio_to(&twin, Task::Solve)?);
    }
    Ok(format!(
        "{text}\n`three_normals` at 20,000, turned in steps of 15°, takes at most {worst:.1} times \
         as long as upright.\n"
    ))
}

/// Writes a number as `numpy.savetxt` does, with 19 digits.
fn numpy_cell(number: &Number) -> String {
    let text = format!("{:.18e}", number.to_f64());
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    format!("{digits}e{:+03}", exponent.parse::<i32>().unwrap_or(0))
}

pub fn formats() -> Result<String> {
    let row = |family: &str| {
        let instance = workload(family, MILLION)?;
        let integers = Tables::new(&instance)?;
        // A little more than the radius, as rounding moves points off the boundaries.
        let mut scaled = Prices::Floats.apply(&Motion::turning("0.142857", "0").apply(&instance));
        scaled = mapped(
            &scaled,
            |point| point,
            |mut region| {
                if let Shape::Disk { radius_squared, .. } = &mut region.shape {
                    *radius_squared = &*radius_squared + &Number::ONE;
                }
                region
            },
        );
        let others = [
            Tables::with_cells(&instance, numpy_cell),
            Tables::with_cells(&scaled, numpy_cell),
            Tables::in_json(&instance),
        ];
        let mut row = family.to_owned();
        for other in others {
            row += &format!(" | {:.2}", other?.ratio_to(&integers, Task::Solve)?);
        }
        Ok(row)
    };
    table(
        "Formats at 10^6: time ÷ that from integer CSV",
        "workload | numpy's CSV, whole numbers | numpy's CSV, about a seventh of each | JSON",
        WORKLOADS.map(row),
    )
}
