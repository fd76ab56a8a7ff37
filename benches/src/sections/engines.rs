//! The engines beside each other, and beside the f64 loop.

use diskcover::{Engine, Instance, Options, Problem};
use diskcover_verify::oracles::ILP_SOLVER;

use super::{MILLION, WORKLOADS, float_seconds, rival, table, workload};
use crate::Result;
use crate::chart::{self, Curve};
use crate::float_loop::FloatLoop;
use crate::measure::{Tables, ilp_seconds, timed};

pub fn against_the_loop() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 65_536)?;
        let tables = Tables::new(&instance)?;
        let fast = tables.solve("auto")?;
        let floats = float_seconds(&instance, &fast)?;
        let mut row = format!("{family} | {} | {floats:.2}", fast.weight);
        for (engine, places) in [("fast", 3), ("pushdown", 2), ("cutting", 1)] {
            let runs = [tables.solve(engine)?, tables.solve_on_one_core(engine)?];
            let [all, one] = runs.map(|run| fast.against(run.seconds / floats, &run.weight));
            row += &format!(" | {:.places$} ({:.places$})", all?, one?);
        }
        Ok(row)
    };
    table(
        "At 65,536: time ÷ that of the f64 loop, and in brackets on one core",
        "workload | optimum | loop, s | `fast` | `pushdown` | `cutting`",
        WORKLOADS.map(row),
    )
}

pub fn time_and_memory() -> Result<String> {
    let sizes = [4_096, 16_384, 65_536, MILLION];
    let mut inputs = Vec::new();
    for size in sizes {
        let tables = Tables::new(&workload("dense", size)?)?;
        inputs.push((size, tables.solve("fast")?, tables));
    }
    let row = |(engine, largest): (&str, usize)| {
        let mut row = format!("`{engine}`");
        for (size, fast, tables) in &inputs {
            if *size > largest {
                row += " | –";
                continue;
            }
            let run = tables.solve(engine)?;
            let seconds = fast.against(run.seconds, &run.weight)?;
            row += &format!(" | {seconds:.2} s, {:.0} MB", run.megabytes);
        }
        Ok(row)
    };
    let engines = [
        ("fast", MILLION),
        ("pushdown", MILLION),
        ("cutting", 65_536),
        ("direct", 4_096),
        ("interval", 4_096),
    ];
    table(
        "Time and memory on `dense`",
        "engine | 4,096 | 16,384 | 65,536 | 10^6",
        engines.map(row),
    )
}

pub fn every_engine() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 4_096)?;
        let tables = Tables::new(&instance)?;
        let fast = tables.solve("auto")?;
        let [pushdown, cutting, direct, interval] = ["pushdown", "cutting", "direct", "interval"]
            .map(|engine| rival(&tables, engine, &fast));
        let floats = float_seconds(&instance, &fast)?;
        let ilp = ilp_seconds(&instance, &fast)?;
        Ok(format!(
            "{family} | {} | {:.4} | {:.3} | {:.2} | {:.1} | {:.1} | {floats:.4} | {ilp:.1} \
             | {:.0}",
            fast.weight,
            fast.seconds,
            pushdown?,
            cutting?,
            direct?,
            interval?,
            ilp / fast.seconds
        ))
    };
    let columns = format!(
        "workload | optimum | `fast` | `pushdown` | `cutting` | `direct` | `interval` | f64 loop \
         | {ILP_SOLVER} | {ILP_SOLVER} ÷ `fast`"
    );
    table(
        "Every engine at 4,096, in seconds",
        &columns,
        WORKLOADS.map(row),
    )
}

/// Makes `dense` without its unreached points. Small sizes have some, which would end the sweep
/// early.
fn feasible_dense(size: usize) -> Result<Instance> {
    let sample = workload("dense", size)?;
    let solution = diskcover::solve(&sample)?;
    let is_reached =
        |index: &usize| (solution.uncovered().iter()).all(|point| point.index != *index);
    let points = (0..size)
        .filter(is_reached)
        .map(|index| sample.point(index));
    Ok(Instance::new(Problem::Cover, points, sample.regions())?)
}

/// Charts each engine's time by size. It is taken in this process and without reading, or start-up
/// would hide the small sizes.
pub fn by_size() -> Result<String> {
    // Each engine, or `None` for the f64 loop, with the binary logarithm of its largest size.
    let solvers = [
        (Some(Engine::Fast), 20),
        (Some(Engine::Pushdown), 18),
        (Some(Engine::Cutting), 14),
        (Some(Engine::Direct), 12),
        (Some(Engine::Interval), 12),
        (None, 16),
    ];
    let mut all = Vec::new();
    for (engine, largest) in solvers {
        let mut points = Vec::new();
        for exponent in (4..=largest).step_by(2) {
            let instance = feasible_dense(1 << exponent)?;
            let float_loop = FloatLoop::new(&instance);
            let (seconds, weight) = timed(|| match engine {
                Some(engine) => {
                    let solution = diskcover::solve_with(&instance, &Options::new(engine))?;
                    Ok(solution.weight().cloned())
                }
                None => Ok(Some((float_loop.optimum() as i64).into())),
            })?;
            if weight.as_ref() != diskcover::solve(&instance)?.weight() {
                return Err("the engines disagree".into());
            }
            points.push((f64::from(1 << exponent), seconds));
        }
        all.push(Curve {
            name: engine.map_or("f64 loop", Engine::name).to_owned(),
            points,
            is_guide: engine.is_none(),
        });
    }
    let picture = chart::draw("The engines on dense", "seconds", &all)?;
    std::fs::write("docs/images/engines.svg", picture)?;
    Ok("\n### The engines by size, without reading\n\n\
        ![Time by size for each engine](images/engines.svg)\n"
        .to_owned())
}

pub fn cutting_growth() -> Result<String> {
    const SIZES: [usize; 4] = [1_024, 4_096, 16_384, 65_536];
    let (mut all, mut rows) = (Vec::new(), Vec::new());
    for family in WORKLOADS {
        let (mut points, mut shares) = (Vec::new(), Vec::new());
        let (mut conflicts, mut children, mut megabytes) = (0.0f64, 0.0f64, 0.0);
        for size in SIZES {
            let tables = Tables::new(&workload(family, size)?)?;
            let (run, n) = (tables.solve("cutting")?, size as f64);
            rival(&tables, "fast", &run)?;
            let operations = run.stat("operations");
            points.push((n, operations));
            let share = operations / (n * n.sqrt() * n.log2().powi(2));
            shares.push(format!("{share:.3}"));
            conflicts = conflicts.max(run.stat("total_conflicts") / (n * run.stat("r")));
            children = children.max(run.stat("max_children"));
            megabytes = run.megabytes;
        }
        rows.push(Ok(format!(
            "{family} | {} | {conflicts:.2} | {children} | {megabytes:.0}",
            shares.join(" | ")
        )));
        all.push(Curve {
            name: family.to_owned(),
            points,
            is_guide: false,
        });
    }
    let (first, start) = all[0].points[0];
    for (name, power) in [("n^1.5", 1.5), ("n^2", 2.0)] {
        all.push(Curve {
            name: name.to_owned(),
            points: SIZES
                .map(|size| (size as f64, start * (size as f64 / first).powf(power)))
                .to_vec(),
            is_guide: true,
        });
    }
    let picture = chart::draw("The work of the cutting engine", "operations", &all)?;
    std::fs::write("docs/images/growth.svg", picture)?;
    let columns = "workload | 1,024 | 4,096 | 16,384 | 65,536 | length of all conflict lists ÷ nr, \
                   at most | most children of a cell | MB at 65,536";
    let heading = "The cutting engine: operations ÷ (n·√m·log²m)";
    let text = table(heading, columns, rows)?;
    Ok(text + "\n![Operations by size, beside n^1.5 and n^2](images/growth.svg)\n")
}
