//! The comparisons. Each returns its part of the page.

use diskcover::{Engine, Instance, Number, Options, Point, Problem, Region, Shape};
use diskcover_verify::harness::motions::Motion;
use diskcover_verify::oracles::ILP_SOLVER;
use diskcover_verify::{Claims, Family, Variant};

use crate::Result;
use crate::chart::{self, Series};
use crate::float_loop::FloatLoop;
use crate::measure::{Run, Tables, ilp_seconds, timed};

pub const ALL: [fn() -> Result<String>; 8] = [
    a_million,
    float_loop,
    variants,
    general_halfplanes,
    every_engine,
    engines_by_size,
    cutting_growth,
    worst_case,
];

const WORKLOADS: [&str; 5] = ["dense", "corridor", "priced", "rim", "scatter"];
const MILLION: usize = 1_000_000;

fn generate(family: &str, variant: Variant, size: usize) -> Result<Instance> {
    Ok(Family::named(family).ok_or("no such family")?.generate(
        variant,
        size,
        1,
        &Claims::default(),
    )?)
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
    let rows: String = rows
        .into_iter()
        .map(|row| Ok(format!("| {} |\n", row?)))
        .collect::<Result<_>>()?;
    Ok(format!("\n### {heading}\n\n| {columns} |\n{rule}|\n{rows}"))
}

fn rival(tables: &Tables, engine: &str, ours: &Run) -> Result<f64> {
    let run = tables.solve(engine)?;
    ours.against(run.seconds, &run.weight)
}

fn float_seconds(instance: &Instance, ours: &Run) -> Result<f64> {
    let float_loop = FloatLoop::new(instance);
    let (seconds, optimum) = timed(|| Ok(float_loop.optimum()))?;
    ours.against(seconds, &(optimum as i64).into())
}

fn a_million() -> Result<String> {
    let row = |family| {
        let instance = workload(family, MILLION)?;
        let tables = Tables::new(&instance)?;
        let (fast, sort) = (tables.solve("auto")?, tables.sort()?);
        let turned = rival(
            &Tables::new(&Motion::turning("0.6", "0.8").apply(&instance))?,
            "auto",
            &fast,
        )?;
        let Run {
            seconds,
            megabytes,
            weight,
            ..
        } = fast;
        Ok(format!(
            "{family} | {weight} | {seconds:.2} | {sort:.2} | {:.2} | {megabytes:.0} | {:.2}",
            seconds / sort,
            turned / seconds
        ))
    };
    let text = table(
        "A million points and a million disks",
        "workload | optimum | `fast`, s | `sort -n`, s | ÷ `sort` | MB | turned by (3/5, 4/5) ÷ \
         upright",
        WORKLOADS.map(row),
    )?;
    let [small, large] = [MILLION, 10 * MILLION].map(|size| Tables::new(&workload("dense", size)?));
    let (small, large) = (small?.solve("auto")?, large?.solve("auto")?);
    let (time, memory) = (
        large.seconds / small.seconds,
        large.megabytes / small.megabytes,
    );
    Ok(format!(
        "{text}\n`dense` at 10^7 takes {time:.1} times the time and {memory:.1} times the memory \
         of 10^6.\n"
    ))
}

fn float_loop() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 65_536)?;
        let fast = Tables::new(&instance)?.solve("auto")?;
        let floats = float_seconds(&instance, &fast)?;
        Ok(format!(
            "{family} | {} | {:.3} | {floats:.2} | {:.0}",
            fast.weight,
            fast.seconds,
            floats / fast.seconds
        ))
    };
    table(
        "65,536, against the vectorised f64 loop",
        "workload | optimum | `fast`, s | loop, s | loop ÷ `fast`",
        WORKLOADS.map(row),
    )
}

fn variants() -> Result<String> {
    let dense = Tables::new(&workload("dense", MILLION)?)?;
    let row = |variant: &Variant| {
        let run = Tables::new(&generate("uniform", *variant, MILLION)?)?.solve("auto")?;
        Ok(format!(
            "{} | {:.2} | {:.2}",
            variant.name(),
            run.seconds,
            run.seconds / dense.solve("auto")?.seconds
        ))
    };
    table(
        "The one-sweep variants at 10^6, family `uniform`",
        "variant | `fast`, s | ÷ `dense`",
        Variant::ALL[..6].iter().map(row),
    )
}

fn general_halfplanes() -> Result<String> {
    let cases = [
        (Variant::HALFPLANES_COVER, 300),
        (Variant::HALFPLANES_HIT, 2_000),
    ];
    let row = |((variant, size), family): ((Variant, usize), &str)| {
        let instance = generate(family, variant, size)?;
        let run = Tables::new(&instance)?.solve("auto")?;
        let (selected, ilp) = (
            run.answer["selected"].as_array().map_or(0, Vec::len),
            ilp_seconds(&instance, &run)?,
        );
        Ok(format!(
            "{} | {size} | {family} | {selected} | {} | {:.3} | {ilp:.3} | {:.1}",
            variant.name(),
            run.answer["stats"]["sweeps"],
            run.seconds,
            ilp / run.seconds
        ))
    };
    let rows = cases
        .into_iter()
        .flat_map(|case| ["uniform", "greedy-trap", "ties"].map(|family| (case, family)))
        .map(row);
    table(
        "General halfplanes",
        &format!(
            "variant | size | family | selected | sweeps | `fast`, s | {ILP_SOLVER}, s | \
             {ILP_SOLVER} ÷ `fast`"
        ),
        rows,
    )
}

fn every_engine() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 4_096)?;
        let tables = Tables::new(&instance)?;
        let fast = tables.solve("auto")?;
        let [cutting, direct, interval] =
            ["cutting", "direct", "interval"].map(|engine| rival(&tables, engine, &fast));
        let (floats, ilp) = (
            float_seconds(&instance, &fast)?,
            ilp_seconds(&instance, &fast)?,
        );
        Ok(format!(
            "{family} | {} | {:.4} | {:.2} | {:.1} | {:.1} | {floats:.4} | {ilp:.1} | {:.0}",
            fast.weight,
            fast.seconds,
            cutting?,
            direct?,
            interval?,
            ilp / fast.seconds
        ))
    };
    let columns = format!(
        "workload | optimum | `fast` | `cutting` | `direct` | `interval` | f64 loop | {ILP_SOLVER} \
         | {ILP_SOLVER} ÷ `fast`"
    );
    table(
        "Every engine at 4,096, in seconds",
        &columns,
        WORKLOADS.map(row),
    )
}

/// In one process and without reading, or start-up would hide the small sizes.
fn engines_by_size() -> Result<String> {
    let mut all = Vec::new();
    for (engine, largest) in [
        (Engine::Fast, 20),
        (Engine::Cutting, 14),
        (Engine::Direct, 14),
        (Engine::Interval, 12),
    ] {
        let point = |exponent: u32| {
            // Small samples of `dense` are often infeasible, which would end the sweep early.
            let sample = workload("dense", 1 << exponent)?;
            let reached = |index: &usize, uncovered: &[diskcover::Uncovered]| {
                uncovered.iter().all(|point| point.index != *index)
            };
            let solution = diskcover::solve(&sample)?;
            let points = (0..1 << exponent)
                .filter(|index| reached(index, solution.uncovered()))
                .map(|index| sample.point(index));
            let instance = Instance::new(Problem::Cover, points, sample.regions())?;
            let (seconds, own) =
                timed(|| Ok(diskcover::solve_with(&instance, &Options::new(engine))?))?;
            if own.weight() == diskcover::solve(&instance)?.weight() {
                Ok((f64::from(1 << exponent), seconds))
            } else {
                Err("the engines disagree".into())
            }
        };
        let exponents = (2..=largest).filter(|exponent| *exponent <= 8 || exponent % 2 == 0);
        all.push(Series {
            name: engine.name().to_owned(),
            points: exponents.map(point).collect::<Result<_>>()?,
            is_guide: false,
        });
    }
    let picture = chart::draw("The engines on dense", "seconds", &all)?;
    std::fs::write("docs/images/engines.svg", picture)?;
    let ratios: Vec<(f64, f64)> = all[1]
        .points
        .iter()
        .zip(&all[2].points)
        .map(|(cutting, direct)| (cutting.0, direct.1 / cutting.1))
        .collect();
    let ahead_from = ratios
        .iter()
        .rposition(|(_, ratio)| *ratio < 1.0)
        .map_or(0, |behind| behind + 1)
        .min(ratios.len() - 1);
    let (size, ratio) = ratios[ratios.len() - 1];
    Ok(format!(
        "\n### The engines by size\n\n![Time by size for each engine](images/engines.svg)\n\n\
         On `dense`, without reading, `cutting` is ahead of `direct` from size {} on. At {size} it \
         is {ratio:.0} times faster.\n",
        ratios[ahead_from].0
    ))
}

fn cutting_growth() -> Result<String> {
    const SIZES: [usize; 4] = [1_024, 4_096, 16_384, 65_536];
    let (mut all, mut rows) = (Vec::new(), Vec::new());
    for family in WORKLOADS {
        let (mut points, mut shares, mut conflicts, mut children, mut last) =
            (Vec::new(), Vec::new(), 0.0f64, 0.0f64, String::new());
        for size in SIZES {
            let tables = Tables::new(&workload(family, size)?)?;
            let (run, n) = (tables.solve("cutting")?, size as f64);
            rival(&tables, "fast", &run)?;
            let stat = |key: &str| run.answer["stats"][key].as_f64().unwrap_or(f64::NAN);
            points.push((n, stat("operations")));
            shares.push(format!(
                "{:.3}",
                stat("operations") / (n * n.sqrt() * n.log2().powi(2))
            ));
            (conflicts, children) = (
                conflicts.max(stat("total_conflicts") / (n * stat("r"))),
                children.max(stat("max_children")),
            );
            last = format!("{:.0} s, {:.0} MB", run.seconds, run.megabytes);
        }
        rows.push(Ok(format!(
            "{family} | {} | {conflicts:.2} | {children} | {last}",
            shares.join(" | ")
        )));
        all.push(Series {
            name: family.to_owned(),
            points,
            is_guide: false,
        });
    }
    let (first, start) = all[0].points[0];
    for (name, power) in [("n^1.5", 1.5), ("n^2", 2.0)] {
        all.push(Series {
            name: name.to_owned(),
            points: SIZES
                .map(|size| (size as f64, start * (size as f64 / first).powf(power)))
                .to_vec(),
            is_guide: true,
        });
    }
    let picture = chart::draw("The work of the cutting engine", "operations", &all)?;
    std::fs::write("docs/images/growth.svg", picture)?;
    let columns = "workload | 1,024 | 4,096 | 16,384 | 65,536 | most conflicts ÷ nr | most \
     children | at 65,536";
    Ok(table(
        "The cutting engine: operations ÷ (n·√m·log²m)",
        columns,
        rows,
    )? + "\n![Operations by size, beside n^1.5 and n^2](images/growth.svg)\n")
}

/// Disks of radius about 10^30 that reach a few units along the line: no float can tell in from
/// out.
fn worst_case() -> Result<String> {
    let depth: Number = "1e30".parse()?;
    let row = |size: i32| {
        let disk = |x: i32| {
            Region::new(Shape::Disk {
                x: x.into(),
                y: -&depth,
                radius_squared: &depth * &depth + 25.into(),
            })
            .weighing(1 + x * 7 % 10)
        };
        let tables = Tables::new(&Instance::new(
            Problem::Cover,
            (0..size).map(|x| Point::new(x, 0)),
            (0..size).map(disk),
        )?)?;
        let fast = tables.solve("auto")?;
        Ok(format!(
            "{size} | {:.2} | {:.2}",
            fast.seconds,
            rival(&tables, "direct", &fast)?
        ))
    };
    table(
        "The worst case of `fast`: radius 10^30, detail of size 1",
        "size | `fast`, s | `direct`, s",
        [1_024, 2_048].map(row),
    )
}
