//! The bounds of `pushdown`, and the default on inputs built against it.

use diskcover::{Engine, Instance, Options, Solution, probe, solve, solve_with};
use diskcover_tests::hard_inputs;
use diskcover_verify::Variant;

use super::{WORKLOADS, float_seconds, generate, table, workload};
use crate::Result;
use crate::measure::{Run, Tables};

const SMALL: usize = 1 << 14;
const MIDDLE: usize = 1 << 18;
const LARGE: usize = 1 << 20;

/// Runs `pushdown` and the default engine, and checks that they agree.
fn both(instance: &Instance) -> Result<[Run; 2]> {
    let tables = Tables::new(instance)?;
    let (pushdown, default) = (tables.solve("pushdown")?, tables.solve("auto")?);
    default.against(pushdown.seconds, &pushdown.weight)?;
    Ok([pushdown, default])
}

/// Returns the power of the size by which the operations grow, from `SMALL` to `size`.
fn exponent([before, after]: [f64; 2], size: usize) -> f64 {
    (after / before).ln() / (size as f64 / SMALL as f64).ln()
}

fn exponent_of_runs(runs: [&Run; 2], size: usize) -> f64 {
    exponent(runs.map(|run| run.stat("operations")), size)
}

pub fn pushdown_at_scale() -> Result<String> {
    // The loop has no branch, so its time is the same on each workload.
    let loop_seconds = |size| {
        let dense = workload("dense", size)?;
        float_seconds(&dense, &Tables::new(&dense)?.solve("auto")?)
    };
    let (middle_loop, large_loop) = (loop_seconds(MIDDLE)?, loop_seconds(LARGE)?);
    let row = |family| {
        let [small, _] = both(&workload(family, SMALL)?)?;
        let instance = workload(family, MIDDLE)?;
        let [middle, _] = both(&instance)?;
        let alone = Tables::new(&instance)?.solve_on_one_core("pushdown")?;
        let [large, _] = both(&workload(family, LARGE)?)?;
        Ok(format!(
            "{family} | {:.2} | {:.1} ({:.1}) | {:.1} | {:.1} | {:.0}",
            exponent_of_runs([&small, &large], LARGE),
            middle_loop / middle.seconds,
            middle_loop / alone.seconds,
            large_loop / large.seconds,
            large.seconds,
            large.megabytes
        ))
    };
    let text = table(
        "The pushdown engine",
        "workload | exponent of the operations, 2^14 to 2^20 | loop ÷ time at 2^18 (one core) | \
         at 2^20 | seconds at 2^20 | MB",
        WORKLOADS.map(row),
    )?;
    Ok(format!(
        "{text}\nThe f64 loop takes {middle_loop:.0} s at 2^18, and {large_loop:.0} s at 2^20.\n"
    ))
}

/// Runs `pushdown` with this r or its own, and checks its optimum against the default engine's.
fn counted(instance: &Instance, r: Option<usize>) -> Result<Solution> {
    let options = Options::new(Engine::Pushdown);
    let solution = solve_with(instance, &r.map_or(options.clone(), |r| options.r(r)))?;
    if solution.weight() != solve(instance)?.weight() {
        return Err("the optima differ".into());
    }
    Ok(solution)
}

/// Returns the r of the bound, with r³ = m²/n.
fn r_of_bound(n: usize, m: usize) -> usize {
    ((m as f64).powi(2) / n as f64).cbrt().round() as usize
}

pub fn parameters_of_the_bounds() -> Result<String> {
    let row = |(name, is_alone, size): (&str, bool, usize)| {
        let run = |size| {
            let instance = match name {
                "tangents" => hard_inputs::tangents(size),
                _ => workload(name, size)?,
            };
            counted(
                &instance,
                Some(if is_alone { 1 } else { r_of_bound(size, size) }),
            )
        };
        let (small, large) = (run(SMALL)?, run(size)?);
        let operations = [&small, &large].map(|solution| solution.stats().operations as f64);
        Ok(format!(
            "{name} | {} | 2^{} | {:.2} | {:.0} | {:.1}",
            if is_alone { "1" } else { "∛n" },
            size.ilog2(),
            exponent(operations, size),
            operations[1] / size as f64,
            probe::swaps(&large) as f64 / size as f64
        ))
    };
    let mut rows = vec![("dense", false, LARGE)];
    rows.extend(["priced", "rim", "ring", "tangents"].map(|name| (name, false, MIDDLE)));
    rows.extend(["dense", "priced", "ring", "tangents"].map(|name| (name, true, MIDDLE)));
    table(
        "`pushdown` with the r and g of its bounds",
        "input | r | size | exponent of the operations, from 2^14 | operations ÷ n | swaps ÷ n",
        rows.into_iter().map(row),
    )
}

pub fn n_far_from_m() -> Result<String> {
    let row = |family: &str| {
        let whole = workload(family, LARGE)?;
        let mut row = family.to_owned();
        for (n, m) in [
            (LARGE, 1 << 12),
            (LARGE, 1 << 16),
            (1 << 16, LARGE),
            (1 << 12, LARGE),
            (1 << 8, LARGE),
        ] {
            let (points, regions) = (whole.points().take(n), whole.regions().take(m));
            let instance = Instance::new(whole.problem(), points, regions)?;
            let solution = counted(&instance, None)?;
            let bound = (n as f64 * m as f64).powf(2.0 / 3.0) + (n + m) as f64;
            row += &match solution.weight() {
                Some(_) => format!(" | {:.1}", solution.stats().operations as f64 / bound),
                None => " | infeasible".to_owned(),
            };
        }
        Ok(row)
    };
    table(
        "`pushdown` with n far from m: operations ÷ ((nm)^(2/3) + n + m)",
        "workload | n, m = 2^20, 2^12 | 2^20, 2^16 | 2^16, 2^20 | 2^12, 2^20 | 2^8, 2^20",
        ["dense", "priced", "scatter"].map(row),
    )
}

pub fn hard_inputs() -> Result<String> {
    let dense = Tables::new(&workload("dense", MIDDLE)?)?;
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
            return Ok(row + " | – | –");
        }
        let ([small, _], [large, default]) = (both(&make(SMALL)?)?, both(&make(MIDDLE)?)?);
        row += &format!(
            " | {:.1} | {:.2}",
            default.seconds / dense.solve("auto")?.seconds,
            exponent_of_runs([&small, &large], MIDDLE)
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
         ÷ `dense` at 262,144 | exponent of `pushdown`'s operations, 2^14 to 2^18",
        rows,
    )
}

pub fn size_of_the_cutting() -> Result<String> {
    // The dual points must outnumber the cells by far, or most cells would be dropped as empty.
    const DEMANDS: usize = 8_192;
    const CANDIDATES: usize = 262_144;
    const SEEDS: u64 = 3;
    let row = |family: &str| {
        let whole = workload(family, CANDIDATES)?;
        let points = whole.points().take(DEMANDS);
        let instance = Instance::new(whole.problem(), points, whole.regions())?;
        let mut row = family.to_owned();
        for r in [4, 8, 16, 32, 64, 128, 256] {
            let (mut cells, mut conflicts) = (0, 0);
            for seed in 0..SEEDS {
                let options = Options::new(Engine::Pushdown).r(r).seed(seed);
                let solution = solve_with(&instance, &options)?;
                let cutting = solution.stats().cutting.as_ref().ok_or("no cutting")?;
                cells += cutting
                    .levels
                    .iter()
                    .map(|level| level.cells)
                    .sum::<usize>();
                conflicts += cutting.total_conflicts;
            }
            let mean = |sum: f64, bound: usize| sum / (SEEDS as f64 * bound as f64);
            let cells = mean(cells as f64, r * r);
            let conflicts = mean(conflicts as f64, instance.demand_count() * r);
            row += &format!(" | {cells:.1}, {conflicts:.1}");
        }
        Ok(row)
    };
    let families = [
        "dense", "rim", "scatter", "ring", "pencil", "lattice", "boundary", "on-line",
    ];
    table(
        "The size of the cutting: cells ÷ r² and conflicts ÷ nr, for 8,192 circles and 262,144 dual points",
        "family | r = 4 | 8 | 16 | 32 | 64 | 128 | 256",
        families.map(row),
    )
}
