//! Solves an instance, and checks and draws an answer.

use std::sync::Arc;

use diskcover::{Case, Engine, Line, Number, Options, questions};
use diskcover_verify::{Rejection, Verdict, check_under};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background;
use crate::errors::one_of;
use crate::instance::Instance;
use crate::number::{self, Exact};

/// The most digits of a number in an answer. A sum of fractions can be far longer than its terms.
const MAX_DIGITS: usize = 10_000_000;

/// What a solver says.
#[pyclass(frozen, module = "diskcover._native")]
pub struct Answer {
    pub inner: diskcover_verify::Answer,
}

/// The direction and the order of a sweep.
type Sweep<T> = ([T; 2], Vec<usize>);

pub fn read(value: &Bound<PyAny>, place: &str) -> PyResult<Number> {
    number::from_python(value, MAX_DIGITS).map_err(|error| number::placed(value.py(), error, place))
}

#[pymethods]
impl Answer {
    #[new]
    #[pyo3(signature = (weight, selected, uncovered, sweep=None, deltas=None))]
    fn new(
        weight: Option<Bound<PyAny>>,
        selected: Option<Vec<usize>>,
        uncovered: Option<Vec<usize>>,
        sweep: Option<Sweep<Bound<PyAny>>>,
        deltas: Option<Vec<Option<Bound<PyAny>>>>,
    ) -> PyResult<Self> {
        let mut inner = diskcover_verify::Answer::default();
        inner.weight = weight.map(|weight| read(&weight, "weight")).transpose()?;
        (inner.selected, inner.uncovered) = (selected, uncovered);
        if let Some(([x, y], order)) = sweep {
            inner.direction = Some([read(&x, "direction")?, read(&y, "direction")?]);
            inner.order = Some(order);
        }
        if let Some(deltas) = deltas {
            let mut values = Vec::new();
            for (row, delta) in deltas.into_iter().enumerate() {
                let value = delta.map(|delta| read(&delta, &format!("deltas, row {row}")));
                values.push(value.transpose()?);
            }
            inner.deltas = Some(values);
        }
        Ok(Self { inner })
    }

    fn weight(&self) -> Option<Exact> {
        self.inner.weight.clone().map(Exact)
    }

    fn weight_text(&self) -> String {
        self.inner.weight_text()
    }

    fn selected(&self) -> Option<&[usize]> {
        self.inner.selected.as_deref()
    }

    fn uncovered(&self) -> Option<&[usize]> {
        self.inner.uncovered.as_deref()
    }

    fn sweep(&self) -> Option<Sweep<Exact>> {
        let direction = self.inner.direction.clone()?.map(Exact);
        Some((direction, self.inner.order.clone()?))
    }

    fn deltas(&self) -> Option<Vec<Option<Exact>>> {
        let deltas = self.inner.deltas.as_ref()?.iter();
        Some(deltas.map(|delta| delta.clone().map(Exact)).collect())
    }
}

/// What a solve finds.
#[derive(IntoPyObject)]
pub struct Solved {
    answer: Answer,
    case: &'static str,
    engine: &'static str,
    lines: Vec<[Exact; 3]>,
    sufficient_radius_squared: Option<Exact>,
}

/// A [`Rejection`] as its verdict, its explanation and the demand that was missed.
pub type RejectionParts = (&'static str, String, Option<usize>);

pub fn parts(rejection: Rejection) -> RejectionParts {
    let verdict = rejection.verdict.name();
    (verdict, rejection.explanation, rejection.missed)
}

/// Finds one of the verdicts that Python gives.
pub fn verdict_named(name: &str) -> PyResult<Verdict> {
    let verdicts = [Verdict::Crash, Verdict::Unreadable, Verdict::Timeout];
    one_of("verdict", &verdicts, Verdict::name, name)
}

pub fn engine_named(name: &str) -> PyResult<Engine> {
    match name {
        "auto" => Ok(Engine::default()),
        "ilp" => Err(PyValueError::new_err(
            "the ILP is no exact engine, and has a function of its own: diskcover.solve_ilp",
        )),
        name => one_of("engine", Engine::ALL, Engine::name, name),
    }
}

#[pyfunction]
pub fn solve(
    py: Python,
    instance: &Instance,
    engine: &str,
    trace: bool,
    strip: bool,
) -> PyResult<Solved> {
    let mut engine = engine_named(engine)?;
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    background::run(py, instance.items(), move |caller| {
        let options = Options::new(engine).trace(trace).strip(strip);
        let solution = questions::solve(&shared, &conditions, &caller.stopping(options))?;
        if solution.case() == Case::Strip && engine != Engine::Direct {
            engine = Engine::Fast;
        }
        let lines = solution.lines().iter().cloned();
        Ok(Solved {
            answer: Answer {
                inner: (&solution).into(),
            },
            case: solution.case().name(),
            engine: engine.name(),
            lines: lines
                .map(|line| [line.a, line.b, line.c].map(Exact))
                .collect(),
            sufficient_radius_squared: solution.sufficient_radius_squared().cloned().map(Exact),
        })
    })
}

#[pyfunction]
pub fn check(
    py: Python,
    instance: &Instance,
    answer: &Answer,
    strip: bool,
) -> PyResult<Option<RejectionParts>> {
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    let answer = answer.inner.clone();
    background::run(py, instance.items(), move |caller| {
        Ok(check_under(&shared, &answer, &conditions, strip, caller.stopper())?.map(parts))
    })
}

/// Draws the instance with an answer, and with some lines a·x + b·y = c, as SVG.
#[pyfunction]
pub fn picture(
    py: Python,
    instance: &Instance,
    answer: &Answer,
    lines: Vec<[Bound<PyAny>; 3]>,
) -> PyResult<String> {
    let mut exact = Vec::new();
    for [a, b, c] in &lines {
        exact.push(Line::new(
            read(a, "line")?,
            read(b, "line")?,
            read(c, "line")?,
        ));
    }
    let (shared, conditions) = (Arc::clone(&instance.shared), instance.conditions.clone());
    let answer = answer.inner.clone();
    background::run(py, instance.items(), move |_| {
        Ok(diskcover_cli::picture(
            &shared,
            &answer,
            &exact,
            &conditions,
            None,
        ))
    })
}
