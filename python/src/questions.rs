//! Finds the sensitivity of an instance, and its curve of weight against radius.

use std::sync::Arc;

use diskcover::{Options, questions};
use diskcover_verify::Error;
use pyo3::prelude::*;

use crate::background;
use crate::instance::Instance;
use crate::number::{self, Exact};
use crate::solve::engine_named;

/// These are the fields of a `diskcover.Sensitivity`.
#[derive(IntoPyObject)]
pub struct FoundSensitivity {
    weight: Option<Exact>,
    selected: Vec<usize>,
    uncovered: Vec<usize>,
    with_each: Vec<Option<Exact>>,
    without_each: Vec<Option<Exact>>,
}

#[pyfunction]
pub fn sensitivity(
    py: Python,
    instance: &Instance,
    engine: &str,
    strip: bool,
) -> PyResult<FoundSensitivity> {
    let options = Options::new(engine_named(engine)?).strip(strip);
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    background::run(py, instance.items(), move |caller| {
        let options = caller.stopping(options);
        let found = questions::sensitivity(&shared, &conditions, &options)?;
        let candidates = || found.candidates.iter().cloned();
        Ok(FoundSensitivity {
            with_each: candidates().map(|it| it.with.map(Exact)).collect(),
            without_each: candidates().map(|it| it.without.map(Exact)).collect(),
            uncovered: found.uncovered.iter().map(|demand| demand.index).collect(),
            weight: found.weight.map(Exact),
            selected: found.selected,
        })
    })
}

/// These are the fields of a `diskcover.Curve`. A step is its squared radius, its weight and its
/// selection.
#[derive(IntoPyObject)]
pub struct FoundCurve {
    steps: Vec<(Exact, Exact, Vec<usize>)>,
    sufficient_radius_squared: Option<Exact>,
    svg: String,
}

#[pyfunction]
pub fn curve(
    instance: &Instance,
    from_radius: &Bound<PyAny>,
    to_radius: &Bound<PyAny>,
    engine: &str,
    strip: bool,
) -> PyResult<FoundCurve> {
    let from = number::named(from_radius, "from_radius")?;
    let to = number::named(to_radius, "to_radius")?;
    let options = Options::new(engine_named(engine)?).strip(strip);
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    background::run(from_radius.py(), instance.items(), move |caller| {
        let options = caller.stopping(options);
        let curve = questions::curve(&shared, &conditions, &from, &to, &options)?;
        let svg = diskcover_cli::picture_of_curve(&curve, &from, &to, &conditions)
            .map_err(|cause| Error::Fault(cause.to_string()))?;
        let mut steps = Vec::new();
        for step in curve.steps {
            steps.push((
                Exact(step.radius_squared),
                Exact(step.weight),
                step.selected,
            ));
        }
        Ok(FoundCurve {
            steps,
            sufficient_radius_squared: curve.sufficient_radius_squared.map(Exact),
            svg,
        })
    })
}
