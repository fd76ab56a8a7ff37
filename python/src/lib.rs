//! The module `diskcover._native`, which gives Python the two libraries and the command.
//!
//! It only converts. The package in `python/diskcover` has the names that users see, and
//! `_native.pyi` there has the types of this module.

mod background;
mod campaign;
mod column;
mod errors;
mod explain;
mod files;
mod frames;
mod ilp;
mod instance;
mod number;
mod questions;
mod sets;
mod solve;
mod structure;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::campaign::Campaign;
    #[pymodule_export]
    use crate::column::Column;
    #[pymodule_export]
    use crate::errors::{InternalError, UnsupportedError};
    #[pymodule_export]
    use crate::explain::explain;
    #[pymodule_export]
    use crate::files::{read, read_tables};
    #[pymodule_export]
    use crate::frames::{frame_columns, judge_frames, read_point};
    #[pymodule_export]
    use crate::ilp::solve_ilp;
    #[pymodule_export]
    use crate::instance::Instance;
    #[pymodule_export]
    use crate::questions::{curve, sensitivity};
    #[pymodule_export]
    use crate::sets::SetSystem;
    #[pymodule_export]
    use crate::solve::{Answer, check, picture, solve};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the command, and returns its exit code.
    #[pyfunction]
    fn run_command(py: Python, arguments: Vec<OsString>, launcher: Vec<OsString>) -> u8 {
        py.detach(|| diskcover_cli::run(&arguments, &launcher))
    }
}
