//! The default engine, beside `sort`.

use diskcover_tests::motions::Motion;
use diskcover_verify::Variant;

use super::{MILLION, WORKLOADS, generate, rival, table, workload};
use crate::Result;
use crate::measure::{Tables, median};

pub fn a_million() -> Result<String> {
    let row = |family| {
        let instance = workload(family, MILLION)?;
        let tables = Tables::new(&instance)?;
        let turned = Tables::new(&Motion::turning("0.6", "0.8").apply(&instance))?;
        let first = tables.solve("auto")?;
        // The rivals take turns, so that a slow spell of the machine meets them all.
        let mut rounds = Vec::new();
        for _ in 0..5 {
            let fast = tables.solve("auto")?.seconds;
            let sort = tables.sort()?;
            let alone = tables.solve_on_one_core("auto")?.seconds;
            let turned = rival(&turned, "auto", &first)?;
            rounds.push([fast, sort, fast / sort, alone / sort, turned / fast]);
        }
        let [fast, sort, ratio, alone, turned] =
            std::array::from_fn(|column| median(rounds.iter().map(|round| round[column])));
        Ok(format!(
            "{family} | {} | {fast:.2} | {sort:.2} | {ratio:.2} | {alone:.2} | {:.0} | {turned:.2}",
            first.weight, first.megabytes
        ))
    };
    let text = table(
        "A million points and a million disks",
        "workload | optimum | `fast`, s | `sort -n`, s | ÷ `sort` | the same on one core | MB | \
         turned by (3/5, 4/5) ÷ upright",
        WORKLOADS.map(row),
    )?;
    let [small, large] = [MILLION, 10 * MILLION].map(|size| Tables::new(&workload("dense", size)?));
    let (small, large) = (small?.solve("auto")?, large?.solve("auto")?);
    let time = large.seconds / small.seconds;
    let memory = large.megabytes / small.megabytes;
    Ok(format!(
        "{text}\n`dense` at 10^7 takes {time:.1} times the time and {memory:.1} times the memory \
         of 10^6.\n"
    ))
}

pub fn variants() -> Result<String> {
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
        Variant::ONE_SWEEP.iter().map(row),
    )
}
