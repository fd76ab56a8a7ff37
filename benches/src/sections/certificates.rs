//! The certificate checker and the proven checker, beside solving.

use diskcover::Instance;
use diskcover_tests::awkward::{Layout, Prices, Towns};
use diskcover_verify::Variant;

use super::halfplanes::caps;
use super::questions::{instance_of, strip};
use super::{MILLION, WORKLOADS, table, workload};
use crate::Result;
use crate::measure::Tables;

pub fn certify() -> Result<String> {
    let row = |name: &str, instance: Instance| {
        let tables = Tables::new(&instance)?;
        let (solve, (seconds, megabytes)) = (tables.solve("auto")?, tables.certify()?);
        Ok(format!(
            "{name} | {seconds:.1} | {:.1} | {megabytes:.0} | {:.1}",
            seconds / solve.seconds,
            megabytes / solve.megabytes
        ))
    };
    let mut rows = Vec::new();
    for family in WORKLOADS {
        rows.push(row(family, workload(family, MILLION)?));
    }
    let in_floats = Towns {
        layout: Layout::Printed,
        prices: Prices::Floats,
        ..Towns::twin(Variant::DISKS_COVER)
    };
    rows.push(row("disks, in floats", in_floats.instance(MILLION)));
    let halfplanes = Towns {
        variant: Variant::LOWER_COVER,
        ..in_floats
    };
    rows.push(row("halfplanes, in floats", halfplanes.instance(MILLION)));
    table(
        "`certify` at 10^6",
        "input | seconds | ÷ `solve` | MB | ÷ `solve`",
        rows,
    )
}

pub fn proven_check() -> Result<String> {
    let row = |family| {
        let tables = Tables::new(&workload(family, 100_000)?)?;
        let seconds = tables.proven_check(&["--certificate", "claim.json"], "log")?;
        Ok(format!(
            "{family} | {seconds:.1} | {:.1} | {:.0}",
            seconds / tables.solve("cutting")?.seconds,
            seconds / tables.certify()?.0
        ))
    };
    table(
        "The proven checker on a certificate",
        "workload at 10^5 | seconds | ÷ `--engine cutting` | ÷ `certify`",
        WORKLOADS.map(row),
    )
}

/// Raises the size by a quarter at a time, and reports the last that takes under a minute.
fn last_in_a_minute(name: &str, instance: impl Fn(usize) -> Result<Instance>) -> Result<String> {
    let mut row = format!("{name} | – | –");
    let mut size = 400;
    loop {
        let tables = Tables::new(&instance(size)?)?;
        let seconds = tables.proven_check(&["--json", "--strip"], "claim.json")?;
        if seconds < 60.0 {
            row = format!("{name} | {size} | {seconds:.0}");
        }
        // The time is cubic, so it nearly doubles with each step.
        if seconds > 35.0 {
            return Ok(row);
        }
        size += size / 4;
    }
}

pub fn solving_again() -> Result<String> {
    let (cover, hit) = (Variant::HALFPLANES_COVER, Variant::HALFPLANES_HIT);
    let strip_of = |size| instance_of(&strip("short_priced", size));
    table(
        "The proven checker where it solves again",
        "family | last size within a minute | seconds",
        [
            last_in_a_minute("narrow, cover", |size| caps("narrow", cover, size)),
            last_in_a_minute("filled, cover", |size| caps("filled", cover, size)),
            last_in_a_minute("narrow, hit", |size| caps("narrow", hit, size)),
            last_in_a_minute("strip, `short_priced`", strip_of),
        ],
    )
}
