//! Converts the operations for a structure in Python, its replies, and a mismatch.

use diskcover_verify::Verdict;
use diskcover_verify::structure::{self, Operation, Replies};
use pyo3::prelude::*;

use crate::instance::Instance;
use crate::number::Exact;
use crate::solve::{RejectionParts, parts, read, verdict_named};

/// An operation is a demand, and for a ResetCost its δ.
type Call = (usize, Option<Exact>);

pub fn calls(operations: &[Operation]) -> Vec<Call> {
    let call = |operation: &Operation| (operation.demand, operation.delta.clone().map(Exact));
    operations.iter().map(call).collect()
}

/// Reads the result of each FindMinCost, and any verdict with its explanation and the number of
/// calls that were begun.
pub fn replies(returned: &Bound<PyAny>) -> PyResult<Replies> {
    let (results, ending): (Vec<Option<Bound<PyAny>>>, Bound<PyAny>) = returned.extract()?;
    let mut failure = None;
    if let Some((name, explanation, begun)) = ending.extract::<Option<(String, String, usize)>>()? {
        failure = Some((verdict_named(&name)?.because(explanation), begun));
    }
    let mut costs = Vec::new();
    for result in results {
        match result.map(|cost| read(&cost, "find_min_cost")).transpose() {
            Ok(cost) => costs.push(cost),
            Err(error) => {
                let explanation = error.value(returned.py()).to_string();
                failure = Some((Verdict::Unreadable.because(explanation), usize::MAX));
                break;
            }
        }
    }
    Ok(Replies { costs, failure })
}

/// A [`structure::Mismatch`].
#[derive(IntoPyObject)]
pub struct Mismatch {
    case: u64,
    family: &'static str,
    instance: Instance,
    operations: Vec<Call>,
    rejection: RejectionParts,
    is_smallest: bool,
}

impl From<structure::Mismatch> for Mismatch {
    fn from(found: structure::Mismatch) -> Self {
        Self {
            case: found.case,
            family: found.family.name(),
            instance: found.instance.into(),
            operations: calls(&found.operations),
            is_smallest: found.is_smallest,
            rejection: parts(found.verdict.because(found.explanation)),
        }
    }
}
