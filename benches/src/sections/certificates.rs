//! The certificate checker, beside the f64 loop and beside solving.

use super::{MILLION, WORKLOADS, float_seconds, table, workload};
use crate::Result;
use crate::measure::Tables;

pub fn certify() -> Result<String> {
    let row = |family| {
        let instance = workload(family, 65_536)?;
        let tables = Tables::new(&instance)?;
        let floats = float_seconds(&instance, &tables.solve("auto")?)?;
        let small = tables.certify()?;

        let tables = Tables::new(&workload(family, MILLION)?)?;
        let (large, solve) = (tables.certify()?, tables.solve("auto")?.seconds);
        Ok(format!(
            "{family} | {small:.2} | {:.2} | {large:.1} | {:.1}",
            small / floats,
            large / solve
        ))
    };
    table(
        "Checking a certificate",
        "workload | seconds at 65,536 | ÷ the f64 loop | seconds at 10^6 | ÷ `solve`",
        WORKLOADS.map(row),
    )
}
