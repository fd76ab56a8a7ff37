//! Lets the library say what the columns of a data frame mean, and what is doubtful about them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::Range;

use diskcover::formats::frame::{self, Cells};
use diskcover::formats::{Field, Setting, Table, TableOptions};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::one_of;
use crate::files::WithRemarks;
use crate::instance::{Instance, problem_named};
use crate::number::Exact;

/// This is a `Frame` of `_frames.py`.
#[derive(FromPyObject)]
pub struct Frame<'py> {
    name: String,
    /// The kind of its rows: `points`, `disks` or `halfplanes`.
    items: String,
    problem: String,
    titles: Vec<String>,
    index_levels: usize,
    has_order: bool,
    given: Vec<String>,
    system: Option<(String, String)>,
    texts: Bound<'py, PyAny>,
}

/// This fetches the cells of a frame from Python. The library expects no failure, so an exception
/// is kept for later.
struct Fetcher<'a> {
    frame: &'a Frame<'a>,
    exception: RefCell<Option<PyErr>>,
}

impl Cells for Fetcher<'_> {
    fn texts(&self, columns: &[usize], rows: Range<usize>) -> Vec<Vec<String>> {
        let fetched = self.frame.texts.call1((columns, rows.start, rows.end));
        fetched.and_then(|it| it.extract()).unwrap_or_else(|error| {
            self.exception.borrow_mut().get_or_insert(error);
            vec![vec![String::new(); rows.len()]; columns.len()]
        })
    }
}

impl<'a> Fetcher<'a> {
    fn new(frame: &'a Frame<'a>) -> Self {
        let exception = RefCell::new(None);
        Self { frame, exception }
    }

    /// Returns the frame as the library takes it.
    fn for_library(&self) -> PyResult<frame::Frame<'_>> {
        let field = |name: &String| one_of("field", Field::ALL, Field::name, name);
        Ok(frame::Frame {
            name: self.frame.name.clone(),
            titles: self.frame.titles.clone(),
            index_levels: self.frame.index_levels,
            has_order: self.frame.has_order,
            given: self
                .frame
                .given
                .iter()
                .map(field)
                .collect::<PyResult<_>>()?,
            system: self.frame.system.clone(),
            cells: self,
        })
    }

    /// Raises the first exception of any fetch.
    fn raise(&self) -> PyResult<()> {
        self.exception.take().map_or(Ok(()), Err)
    }
}

impl Frame<'_> {
    fn options(&self) -> PyResult<TableOptions> {
        let problem = problem_named(&self.problem)?;
        Ok(match self.items.as_str() {
            "halfplanes" => TableOptions::halfplanes(problem),
            _ => TableOptions::disks(problem),
        })
    }
}

/// Adds to a message how a user of frames would settle it.
fn with_advice(message: &impl Display, settings: &[Setting]) -> String {
    let Some(Setting::Columns(choices)) = settings.first() else {
        return message.to_string();
    };
    let advice = match choices[..] {
        [(Field::Weight, _)] => "pass weights=",
        [(Field::Radius | Field::RadiusSquared, _)] => "pass radius=",
        _ => "rename or drop a column",
    };
    format!("{message}. To settle it, {advice}")
}

fn value_error(error: diskcover::Error) -> PyErr {
    PyValueError::new_err(with_advice(&error, error.settings()))
}

/// Returns the position of the column that holds each field, by the field's name.
#[pyfunction]
pub fn frame_columns(frame: Frame) -> PyResult<BTreeMap<&'static str, usize>> {
    let table = match frame.items.as_str() {
        "points" => Table::Points,
        _ => Table::Regions,
    };
    let fetcher = Fetcher::new(&frame);
    let columns = frame::columns(&fetcher.for_library()?, table, &frame.options()?);
    fetcher.raise()?;
    let columns = columns.map_err(value_error)?.into_iter();
    Ok(columns.map(|(field, at)| (field.name(), at)).collect())
}

/// Returns an instance with the conditions that its two frames state, and the remarks on them.
#[pyfunction]
pub fn judge_frames(instance: &Instance, points: Frame, regions: Frame) -> PyResult<WithRemarks> {
    let of_points = Fetcher::new(&points);
    let of_regions = Fetcher::new(&regions);
    let judged = frame::judge(
        &instance.shared,
        &of_points.for_library()?,
        &of_regions.for_library()?,
        &regions.options()?,
    );
    of_points.raise()?;
    of_regions.raise()?;
    let (conditions, remarks) = judged.map_err(value_error)?;
    let mut texts = Vec::new();
    for remark in remarks {
        texts.push((remark.is_doubt, with_advice(&remark, &remark.settings)));
    }
    Ok((instance.under(conditions), texts))
}

/// Reads the x and y of a point such as `POINT (0 3)`. `first` is the first cell of its column.
#[pyfunction]
pub fn read_point(cell: &str, first: &str) -> PyResult<(Exact, Exact)> {
    let [x, y] = frame::read_point(cell, first).map_err(value_error)?;
    Ok((Exact(x), Exact(y)))
}
