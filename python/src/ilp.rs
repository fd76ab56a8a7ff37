//! Solves any instance as an integer program.

use std::sync::Arc;
use std::time::Duration;

use diskcover::Options;
use diskcover::questions::Remainder;
use diskcover_verify::Error;
use diskcover_verify::oracles::{self, IlpReport};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background;
use crate::instance::Instance;
use crate::number::Exact;

/// These are the fields of a `diskcover.IlpSolution`.
#[derive(Default, IntoPyObject)]
pub struct FoundByIlp {
    status: &'static str,
    weight: Option<Exact>,
    selected: Vec<usize>,
    uncovered: Vec<usize>,
    tolerance: Option<f64>,
    lower_bound: Option<Exact>,
    reason: Option<String>,
}

#[pyfunction]
pub fn solve_ilp(py: Python, instance: &Instance, seconds: f64) -> PyResult<FoundByIlp> {
    if seconds.is_nan() || seconds <= 0.0 {
        let text = format!("time_limit must be a positive number of seconds, not {seconds}");
        return Err(PyValueError::new_err(text));
    }
    let time_limit = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    background::run(py, instance.items(), move |_| {
        let options = Options::default();
        let remainder = Remainder::new(&shared, &conditions, &options)?;
        let mut found = FoundByIlp::default();
        let answer = match oracles::solve_ilp(&remainder.instance, time_limit) {
            IlpReport::Optimal {
                answer, tolerance, ..
            } => {
                found.status = "optimal";
                found.tolerance = tolerance;
                Some(answer)
            }
            IlpReport::Infeasible { answer, .. } => {
                found.status = "infeasible";
                Some(answer)
            }
            IlpReport::Stopped {
                reason,
                best,
                lower_bound,
                ..
            } => {
                found.status = "inconclusive";
                found.lower_bound = Some(Exact(&lower_bound + &remainder.paid));
                found.reason = Some(reason);
                best
            }
            _ => return Err(Error::Fault("the ILP's result is unknown".to_owned())),
        };
        if let Some(answer) = answer {
            let answer = answer.in_whole(&remainder);
            found.weight = answer.weight.map(Exact);
            found.selected = answer.selected.unwrap_or_default();
            found.uncovered = answer.uncovered.unwrap_or_default();
        }
        Ok(found)
    })
}
