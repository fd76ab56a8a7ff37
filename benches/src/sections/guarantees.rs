//! The bound of `pushdown`, and the default on inputs built against it.

use diskcover::Instance;
use diskcover_tests::hard_inputs;
use diskcover_verify::Variant;

use super::{MILLION, WORKLOADS, float_seconds, generate, table, workload};
use crate::Result;
use crate::measure::{Run, Tables};

/// Runs `pushdown` and the default engine, and checks that they agree.
fn both(instance: &Instance) -> Result<[Run; 2]> {
    let tables = Tables::new(instance)?;
    let (pushdown, default) = (tables.solve("pushdown")?, tables.solve("auto")?);
    default.against(pushdown.seconds, &pushdown.weight)?;
    Ok([pushdown, default])
}

/// Returns the operations of a run ÷ n√m.
fn share(run: &Run, size: usize) -> f64 {
    run.stat("operations") / (size as f64).powf(1.5)
}

pub fn pushdown_at_scale() -> Result<String> {
    // The loop has no branch, so its time is the same on each workload.
    let dense = workload("dense", 262_144)?;
    let floats = float_seconds(&dense, &Tables::new(&dense)?.solve("auto")?)?;
    let row = |family| {
        let [small, _] = both(&workload(family, 16_384)?)?;
        let instance = workload(family, 262_144)?;
        let [middle, _] = both(&instance)?;
        let alone = Tables::new(&instance)?.solve_on_one_core("pushdown")?;
        let [large, _] = both(&workload(family, MILLION)?)?;
        Ok(format!(
            "{family} | {:.1} | {:.1} | {:.3} ({:.3}) | {:.1} | {:.0}",
            share(&small, 16_384),
            share(&middle, 262_144),
            middle.seconds / floats,
            alone.seconds / floats,
            large.seconds,
            large.megabytes
        ))
    };
    let text = table(
        "The pushdown engine",
        "workload | operations ÷ n√m at 16,384 | at 262,144 | time ÷ loop at 262,144 (one core) | \
         seconds at 10^6 | MB",
        WORKLOADS.map(row),
    )?;
    Ok(format!(
        "{text}\nThe loop takes {floats:.0} s at 262,144.\n"
    ))
}

pub fn hard_inputs() -> Result<String> {
    let dense = Tables::new(&workload("dense", 262_144)?)?;
    let row = |name: &str, make: &dyn Fn(usize) -> Result<Instance>| {
        let [pushdown, default] = both(&make(65_536)?)?;
        let has_handed_over = default.stat("handed_over") > 0.0;
        let mut row = format!(
            "{name} | {} | {:.2} | {:.2} | {:.2}",
            if has_handed_over { "yes" } else { "no" },
            default.seconds,
            pushdown.seconds,
            default.seconds / pushdown.seconds
        );
        // At the larger size, this input would take minutes.
        if name == "deep" {
            return Ok(row + " | – | – | –");
        }
        let ([small, _], [large, default]) = (both(&make(16_384)?)?, both(&make(262_144)?)?);
        row += &format!(
            " | {:.1} | {:.2} | {:.2}",
            default.seconds / dense.solve("auto")?.seconds,
            share(&small, 16_384),
            share(&large, 262_144)
        );
        Ok(row)
    };
    let mut rows = Vec::new();
    for family in ["ring", "comb", "pencil", "thicket"] {
        rows.push(row(family, &|size| workload(family, size)));
    }
    let for_hit = |size| generate("thicket", Variant::DISKS_HIT, size);
    rows.push(row("thicket, hit", &for_hit));
    for (name, make) in hard_inputs::ALL {
        rows.push(row(name, &|size| Ok(make(size))));
    }
    table(
        "Inputs built against `fast`",
        "input | hand-over at 65,536 | default, s | `pushdown`, s | default ÷ `pushdown` | default \
         ÷ `dense` at 262,144 | `pushdown`'s operations ÷ n√m at 16,384 | at 262,144",
        rows,
    )
}
