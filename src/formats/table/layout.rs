//! Finds the separator and the header of a table, or the meaning of its columns where it has no
//! header.

use super::TableOptions;
use super::columns::{Columns, Field, Wanted, is_geographic};
use super::records::Records;
use crate::error::{Error, Result};

/// In order of preference: a comma or a space may also be part of a cell.
const SEPARATORS: [u8; 5] = *b"\t;,| ";
/// The header, or the first data, must be among this many rows.
const OPENING_ROWS: usize = 30;

pub(super) struct Layout {
    pub separator: u8,
    /// The rows before the data: titles and the header.
    pub skipped: usize,
    /// Empty if the table has none.
    pub header: Vec<String>,
    pub width: usize,
    pub columns: Columns,
}

/// The rows of a table under one separator, up to the first that holds data.
struct Opening {
    separator: u8,
    titles: Vec<Row>,
    data: Option<Row>,
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// Loosely, so that a bad number in the first row is reported and not taken for a title.
fn looks_numeric(cell: &str) -> bool {
    cell.contains(|letter: char| letter.is_ascii_digit())
        && cell.starts_with(|letter: char| letter.is_ascii_digit() || "+-−.".contains(letter))
        && cell
            .chars()
            .all(|letter| letter.is_ascii_digit() || "+-−.,/eE".contains(letter))
        && !cell.ends_with(',')
}

impl Opening {
    fn new(text: &str, separator: u8, wanted: &Wanted) -> Result<Self> {
        let mut opening = Self {
            separator,
            titles: Vec::new(),
            data: None,
        };
        let mut records = Records::new(text, separator);
        while opening.titles.len() < OPENING_ROWS && records.advance()? {
            let mut row = Row {
                line: records.line(),
                cells: records.cells(),
            };
            let is_comment = row.cells[0].starts_with('#');
            if separator == b' ' && row.cells[0] == "#" {
                row.cells.remove(0);
            }
            let numbers = row.cells.iter().filter(|cell| looks_numeric(cell)).count();
            let is_prose = separator == b' ' && (is_comment || row.cells.len() > numbers + 2);
            let is_header = wanted.is_named_in(&row.cells)
                && wanted.columns_by_header(&row.cells).is_ok()
                && numbers < row.cells.len();
            if numbers >= 2 && !is_prose && !is_header {
                opening.data = Some(row);
                break;
            }
            opening.titles.push(row);
        }
        Ok(opening)
    }

    fn with_header(&self, position: usize, wanted: &Wanted) -> Result<Layout> {
        let Row { line, cells } = &self.titles[position];
        let columns = wanted
            .columns_by_header(cells)
            .map_err(|error| error.on_line(*line))?;
        let width = cells
            .iter()
            .rposition(|title| !title.is_empty())
            .map_or(0, |last| last + 1);
        let width = (width..cells.len())
            .rfind(|&column| columns.uses(column))
            .map_or(width, |last| last + 1);
        Ok(Layout {
            separator: self.separator,
            skipped: position + 1,
            header: cells.clone(),
            width,
            columns,
        })
    }

    /// The last row before the data that names every required column.
    fn complete_header(&self, wanted: &Wanted) -> Option<Layout> {
        let named = (0..self.titles.len())
            .rev()
            .filter(|&position| wanted.is_named_in(&self.titles[position].cells));
        named
            .filter(|&position| !self.is_sentence(position))
            .find_map(|position| self.with_header(position, wanted).ok())
    }

    /// Split at spaces, a title can have any words. A header has as many as the data.
    fn is_sentence(&self, position: usize) -> bool {
        let width = self.titles[position].cells.len();
        self.separator == b' '
            && self
                .data
                .as_ref()
                .is_some_and(|data| data.cells.len() < width)
    }

    /// The last row before the data that has several cells: a header, if not one that will do.
    fn likely_header(&self, wanted: &Wanted) -> Option<usize> {
        (0..self.titles.len()).rfind(|&position| {
            let cells = &self.titles[position].cells;
            let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
            let fits_data = self
                .data
                .as_ref()
                .is_some_and(|data| self.separator != b' ' || data.cells.len() == filled);
            let is_comment = cells.first().is_some_and(|first| first.starts_with('#'));
            filled >= 2
                && !self.is_sentence(position)
                && (fits_data && !is_comment || wanted.is_named_in(cells) || is_geographic(cells))
        })
    }

    fn without_header(
        &self,
        data: &Row,
        wanted: &Wanted,
        options: &TableOptions,
    ) -> Result<Layout> {
        let width = data
            .cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1);
        let columns = match wanted.chosen {
            [] => positional_columns(&data.cells[..width], wanted, options),
            _ => wanted
                .chosen_columns(&[], width)
                .and_then(|columns| wanted.require_all(columns, &[])),
        };
        let columns = columns.map_err(|error| error.on_line(data.line))?;
        // A row of data with a bad number must not pass for a title.
        if let Some(row) = self.titles.iter().find(|row| {
            row.cells.iter().any(|cell| looks_numeric(cell))
                && (row.cells.len() <= width || self.separator != b' ')
        }) {
            return Err(
                Error::input("this row is neither a header nor a full row of numbers")
                    .on_line(row.line),
            );
        }
        Ok(Layout {
            separator: self.separator,
            skipped: self.titles.len(),
            header: Vec::new(),
            width,
            columns,
        })
    }
}

/// With no header, the numbers must be just the fields that are needed, in their usual order. One
/// column of text may stand before or after them.
fn positional_columns(
    cells: &[String],
    wanted: &Wanted,
    options: &TableOptions,
) -> Result<Columns> {
    let mut columns = Columns::default();
    let mut numeric: Vec<usize> = (0..cells.len()).collect();
    if let Some(name) = [0, cells.len() - 1]
        .into_iter()
        .find(|&column| !looks_numeric(&cells[column]))
    {
        columns.set(Field::Name, name);
        numeric.retain(|&column| column != name);
    }
    let mut fields = wanted.required.to_vec();
    let own_radius = wanted.has_radius && options.radius_squared.is_none();
    // A radius and a weight have no usual order, and one cannot be told from the other.
    if own_radius && !wanted.weighed {
        fields.push(Field::Radius);
    } else if wanted.weighed && !own_radius && numeric.len() > fields.len() {
        fields.push(Field::Weight);
    }
    if numeric.len() != fields.len() {
        let hint = if own_radius { ", give --radius" } else { "" };
        return Err(Error::input(format!(
            "the table has no header, and the meaning of its {} columns is not clear; add a \
             header{hint}, or number them as in {} {}=1,{}=2",
            cells.len(),
            wanted.flag(),
            fields[0].name(),
            fields[1].name(),
        )));
    }
    fields
        .into_iter()
        .zip(numeric)
        .for_each(|(field, column)| columns.set(field, column));
    Ok(columns)
}

pub(super) fn find(text: &str, wanted: &Wanted, options: &TableOptions) -> Result<Layout> {
    let attempts = SEPARATORS.map(|separator| Opening::new(text, separator, wanted));
    let openings = || attempts.iter().flatten();
    if let Some(layout) = openings().find_map(|opening| opening.complete_header(wanted)) {
        return Ok(layout);
    }
    let mut first_error = None;
    for opening in openings() {
        let layout = match (opening.likely_header(wanted), &opening.data) {
            (Some(position), _) => return opening.with_header(position, wanted),
            (None, Some(data)) => opening.without_header(data, wanted, options),
            (None, None) => continue,
        };
        match layout {
            Ok(layout) => return Ok(layout),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    let names: Vec<&str> = wanted.required.iter().map(|field| field.name()).collect();
    let cause = if text.trim().is_empty() {
        "the file is empty"
    } else {
        "a column is missing"
    };
    let fallback = Error::input(format!(
        "{cause}: found neither a header with {} nor rows of numbers",
        names.join(", ")
    ));
    Err(first_error
        .or(attempts.into_iter().find_map(Result::err))
        .unwrap_or(fallback.on_line(1)))
}
