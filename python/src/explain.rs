//! Explains a sweep, in the forms that the command has.

use std::sync::Arc;

use diskcover::Options;
use diskcover_cli::explain::{to_json, to_page, to_text};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background;
use crate::errors::one_of;
use crate::instance::Instance;
use crate::solve::engine_named;

/// Returns the explanation as `json`, as `text` or as a `page`.
#[pyfunction]
pub fn explain(
    py: Python,
    instance: &Instance,
    form: &str,
    engine: &str,
    r: Option<usize>,
    seed: u64,
) -> PyResult<String> {
    if !instance.conditions.is_empty() {
        let reason = "an explanation is of the whole instance, so it has no place for conditions";
        return Err(PyValueError::new_err(reason));
    }
    let form = one_of("form", &["json", "text", "page"], |name| name, form)?;
    let mut options = Options::new(engine_named(engine)?).seed(seed);
    if let Some(r) = r {
        options = options.r(r);
    }
    let instance = Arc::clone(&instance.shared);
    background::run(py, 0, move |_| {
        let explanation = diskcover::explain::explain(&instance, &options)?;
        match form {
            "json" => Ok(to_json(&explanation).to_string()),
            "text" => Ok(to_text(&instance, &explanation)),
            _ => to_page(&instance, &explanation, &options),
        }
    })
}
