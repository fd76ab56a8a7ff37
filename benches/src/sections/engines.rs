//! The engines beside each other, and beside the f64 loop and a MIP solver.

use diskcover_verify::oracles::ILP_SOLVER;

use super::{MILLION, WORKLOADS, float_seconds, rival, table, workload};
use crate::Result;
use crate::measure::{Tables, ilp_seconds};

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

pub fn against_a_mip_solver() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 4_096)?;
        let fast = Tables::new(&instance)?.solve("auto")?;
        let floats = float_seconds(&instance, &fast)?;
        let ilp = ilp_seconds(&instance, &fast)?;
        Ok(format!(
            "{family} | {:.4} | {:.1} | {:.0}",
            fast.seconds,
            floats / fast.seconds,
            ilp / fast.seconds
        ))
    };
    let columns =
        format!("workload | diskcover, s | f64 loop ÷ diskcover | {ILP_SOLVER} ÷ diskcover");
    table("Disks at 4,096", &columns, WORKLOADS.map(row))
}

pub fn cutting_growth() -> Result<String> {
    let row = |family: &str| {
        let mut row = family.to_owned();
        let (mut conflicts, mut children) = (0.0f64, 0.0f64);
        for size in [1_024, 4_096, 16_384, 65_536] {
            let tables = Tables::new(&workload(family, size)?)?;
            let (run, n) = (tables.solve("cutting")?, size as f64);
            rival(&tables, "fast", &run)?;
            let share = run.stat("operations") / (n * n.sqrt() * n.log2().powi(2));
            row += &format!(" | {share:.3}");
            conflicts = conflicts.max(run.stat("total_conflicts") / (n * run.stat("r")));
            children = children.max(run.stat("max_children"));
        }
        Ok(format!("{row} | {conflicts:.2} | {children}"))
    };
    table(
        "The cutting engine: operations ÷ (n·√m·log²m)",
        "workload | 1,024 | 4,096 | 16,384 | 65,536 | length of all conflict lists ÷ nr, at most \
         | most children of a cell",
        WORKLOADS.map(row),
    )
}
