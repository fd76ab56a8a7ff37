//! Reads the files that the command reads. Python opens them, so its usual errors apply.

use diskcover::formats::{self, DecimalMark, Field, Loaded, Setting, Source, Table, TableOptions};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::{exception, mark_name, one_of, with_advice};
use crate::instance::{Instance, problem_named};
use crate::{background, number};

/// About this many bytes of a file make one item.
const BYTES_PER_ITEM: usize = 16;

/// An instance with the reader's remarks, each of which says whether it is a doubt.
pub type WithRemarks = (Instance, Vec<(bool, String)>);

/// A `diskcover.Table`: the settings of one table. What is `None` is guessed.
#[derive(FromPyObject)]
pub struct Settings {
    columns: std::collections::BTreeMap<String, ColumnChoice>,
    header: Option<Header>,
    separator: Option<char>,
    quotes: Option<bool>,
    comments: Option<bool>,
    decimal: Option<String>,
    encoding: Option<String>,
}

#[derive(FromPyObject)]
enum ColumnChoice {
    Title(String),
    Number(usize),
}

#[derive(FromPyObject)]
enum Header {
    Line(usize),
    Word(String),
}

impl Settings {
    fn to_list(&self) -> PyResult<Vec<Setting>> {
        let mut columns = Vec::new();
        for (field, choice) in &self.columns {
            let column = match choice {
                ColumnChoice::Title(title) => title.clone(),
                ColumnChoice::Number(number) => number.to_string(),
            };
            columns.push((one_of("field", Field::ALL, Field::name, field)?, column));
        }
        let mut list = vec![Setting::Columns(columns)];
        match &self.header {
            None => {}
            Some(Header::Line(line)) => list.push(Setting::HeaderOn(*line)),
            Some(Header::Word(word)) if word == "none" => list.push(Setting::NoHeader),
            Some(Header::Word(_)) => {
                let text = "`header` is the number of a line, or \"none\"";
                return Err(PyValueError::new_err(text));
            }
        }
        list.extend(self.separator.map(Setting::Separator));
        list.extend(self.quotes.map(Setting::Quotes));
        list.extend(self.comments.map(Setting::Comments));
        list.extend(self.encoding.clone().map(Setting::Encoding));
        if let Some(name) = &self.decimal {
            let marks = [DecimalMark::Point, DecimalMark::Comma];
            let mark = one_of("decimal mark", &marks, mark_name, name)?;
            list.push(Setting::DecimalMark(mark));
        }
        Ok(list)
    }
}

fn with_remarks(loaded: Loaded) -> WithRemarks {
    let mut remarks = Vec::new();
    for reading in &loaded.readings {
        let ignored = reading
            .columns
            .iter()
            .filter(|(title, field)| field.is_none() && !title.is_empty());
        let titles: Vec<&String> = ignored.map(|(title, _)| title).collect();
        if !titles.is_empty() {
            remarks.push((
                false,
                format!("{}: ignored columns: {titles:?}", reading.file),
            ));
        }
        if let [(line, text), others @ ..] = &reading.skipped[..] {
            let (file, more) = (&reading.file, others.len());
            remarks.push((
                false,
                format!("{file}: skipped line {line}, {text:?}, and {more} more"),
            ));
        }
    }
    for remark in &loaded.remarks {
        remarks.push((remark.is_doubt, with_advice(remark, &remark.settings)));
    }
    (
        Instance::from(loaded.instance).under(loaded.conditions),
        remarks,
    )
}

/// Reads JSON or plain text.
#[pyfunction]
pub fn read(py: Python, name: &str, content: &[u8]) -> PyResult<WithRemarks> {
    let source = Source::new(name, content);
    background::run(py, content.len() / BYTES_PER_ITEM, move |_| {
        Ok(with_remarks(formats::read(&source)?))
    })
}

/// Reads two tables, each given as its name, its content and its settings.
#[pyfunction]
pub fn read_tables(
    py: Python,
    problem: &str,
    tables: [(String, Vec<u8>, Settings); 2],
    has_halfplanes: bool,
    radius: Option<Bound<PyAny>>,
    radius_squared: Option<Bound<PyAny>>,
) -> PyResult<WithRemarks> {
    let problem = problem_named(problem)?;
    let mut options = if has_halfplanes {
        TableOptions::halfplanes(problem)
    } else {
        TableOptions::disks(problem)
    };
    if let Some(radius) = radius {
        let radius = number::named(&radius, "radius")?;
        options = options.radius(radius).map_err(exception)?;
    }
    if let Some(square) = radius_squared {
        let square = number::named(&square, "radius_squared")?;
        options = options.radius_squared(square).map_err(exception)?;
    }
    let mut bytes = 0;
    for (table, (_, content, settings)) in [Table::Points, Table::Regions].into_iter().zip(&tables)
    {
        bytes += content.len();
        for setting in settings.to_list()? {
            options = options.set(table, setting).map_err(exception)?;
        }
    }
    let [points, regions] = tables.map(|(name, content, _)| Source::new(name, content));
    background::run(py, bytes / BYTES_PER_ITEM, move |_| {
        let loaded = formats::read_tables(&points, &regions, &options)?;
        Ok(with_remarks(loaded))
    })
}
