//! The Python package against the command. `benches/from_numpy.py` does the timing.

use std::process::{Command, Stdio};

use super::{WORKLOADS, table};
use crate::Result;

pub fn from_numpy() -> Result<String> {
    let output = Command::new("target/venv/bin/python")
        .arg("benches/from_numpy.py")
        .arg(std::env::current_exe()?.with_file_name("diskcover"))
        .args(WORKLOADS)
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("from_numpy.py failed".into());
    }
    let rows = String::from_utf8(output.stdout)?;
    table(
        "Python at 10^6: time from numpy arrays ÷ that of the command from CSV",
        "workload | int64 | float64, whole numbers | float64, a seventh of each",
        rows.lines().map(|row| Ok(row.to_owned())),
    )
}
