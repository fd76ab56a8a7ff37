//! Where the data of a table is and what its columns mean, and the choice among such readings.

use std::borrow::Cow;
use std::ops::Range;

use super::columns::{Columns, Wanted};
use super::fields::{HOW_TO_PROJECT, is_geographic};
use super::opening::Opening;
use super::options::Header;
use super::records::{Row, looks_numeric};
use super::{DecimalMark, Field, Setting, positions, units, wkt};
use crate::error::{Error, Result, quoted};
use crate::formats::Remark;

/// In order of preference: a comma or a space may also be part of a cell.
pub(super) const SEPARATORS: [u8; 5] = *b"\t;,| ";

pub(super) struct Layout {
    pub separator: u8,
    /// The part of the text that holds the rows.
    pub data: Range<usize>,
    pub header_line: Option<usize>,
    /// Empty unless a header names the columns.
    pub titles: Vec<String>,
    pub width: usize,
    pub columns: Columns,
    /// Of the first WKT point.
    pub srid: Option<String>,
    /// Where the format itself fixes it.
    pub decimal_mark: Option<DecimalMark>,
    /// What to tell the user, if this layout is taken.
    pub remarks: Vec<Remark>,
}

impl Layout {
    /// With no columns yet.
    pub fn blank(separator: u8, data: Range<usize>, header_line: Option<usize>) -> Self {
        Self {
            separator,
            data,
            header_line,
            titles: Vec::new(),
            width: 0,
            columns: Columns::default(),
            srid: None,
            decimal_mark: None,
            remarks: Vec::new(),
        }
    }

    /// `sample` is the first row of data.
    pub fn with_header(self, titles: &[Cow<str>], sample: &Row, wanted: &Wanted) -> Result<Self> {
        let line = self.header_line.unwrap_or(1);
        let columns = wanted.columns_by_header(titles, sample);
        let columns = columns.map_err(|error| error.on_line(line))?;
        let is_used = |column: usize| columns.field_in(column).is_some();
        let last = (0..titles.len()).rfind(|&at| is_used(at) || !titles[at].is_empty());
        let doubts = wanted.doubts(&columns, titles, sample);

        let mut layout = Self {
            titles: titles.iter().map(Cow::to_string).collect(),
            width: last.map_or(0, |last| last + 1),
            remarks: doubts
                .into_iter()
                .map(|doubt| doubt.on_line(line))
                .collect(),
            ..self
        };
        layout.take_columns(columns, sample, wanted);
        Ok(layout)
    }

    pub fn by_position(self, sample: &Row, has_index: bool, wanted: &Wanted) -> Result<Self> {
        let columns = positions::columns(sample, has_index, wanted);
        let columns = columns.map_err(|error| error.on_line(sample.line))?;
        let meaning = |column| columns.field_in(column).map_or("(ignored)", Field::name);
        let meanings: Vec<&str> = (0..sample.width()).map(meaning).collect();
        let mut note = Remark::note(format!(
            "there is no header with names, so the columns are read as {}",
            meanings.join(", ")
        ));
        if wanted.dialect.columns.is_empty() {
            note = note.settled_by([Setting::to_be_named(wanted.required())]);
        }

        let mut layout = Self {
            width: sample.width(),
            remarks: vec![note],
            ..self
        };
        layout.take_columns(columns, sample, wanted);
        Ok(layout)
    }

    /// Sets the columns, and tells of those that are missing, ignored or not planar.
    fn take_columns(&mut self, columns: Columns, sample: &Row, wanted: &Wanted) {
        self.columns = columns;
        if let Some(column) = self.columns.get(Field::Geometry) {
            self.srid = wkt::split_srid(sample.cell(column)).0.map(str::to_owned);
        }
        let place = [Field::X, Field::Y].map(|field| Cow::Borrowed(self.title(field)));
        if is_geographic(&place) || units::are_degrees(self) {
            let text = format!("longitude and latitude are read as x and y, but {HOW_TO_PROJECT}");
            self.remarks.push(Remark::doubt(text));
        }
        if wanted.is_weighed && self.columns.get(Field::Weight).is_none() {
            let note = Remark::note("there is no weight column, so every weight is 1");
            self.remarks
                .push(note.settled_by([Setting::to_be_named(&[Field::Weight])]));
        }
        let mut ignored = Vec::new();
        for (column, title) in self.titles.iter().enumerate() {
            if self.columns.field_in(column).is_none() && !title.is_empty() {
                ignored.push(quoted(title));
            }
        }
        if !ignored.is_empty() {
            let text = format!("ignored columns: {}", ignored.join(", "));
            self.remarks.push(Remark::note(text));
        }
    }

    /// Empty if the field has no column, or that has no title.
    pub fn title(&self, field: Field) -> &str {
        let title = self.columns.get(field).and_then(|at| self.titles.get(at));
        title.map_or("", String::as_str)
    }

    /// A name at the end may be left off. Any other short row may have its cells shifted.
    #[inline]
    pub fn has_the_width_of(&self, row: &Row) -> bool {
        let found = row.cells.len();
        found == self.width
            || (found > self.width && row.width() <= self.width)
            || (found + 1 == self.width && self.columns.get(Field::Name) == Some(found))
    }

    pub fn has_numbers_in(&self, row: &Row) -> bool {
        self.columns
            .numeric()
            .into_iter()
            .all(|(field, column)| match field {
                Field::Geometry => wkt::looks_like_point(row.cell(column)),
                _ => looks_numeric(row.cell(column)),
            })
    }

    /// Whether the row would pass as data.
    pub fn fits(&self, row: &Row) -> bool {
        self.has_the_width_of(row) && self.has_numbers_in(row)
    }

    /// Whether it would, if its first or last words were one name.
    pub fn fits_with_a_longer_name(&self, row: &Row) -> bool {
        let surplus = row.cells.len().saturating_sub(self.width);
        let cells = match self.columns.get(Field::Name) {
            Some(0) => &row.cells[surplus..],
            Some(_) => &row.cells[..row.cells.len() - surplus],
            None => return false,
        };
        self.fits(&Row {
            cells: cells.to_vec(),
            ..Row::default()
        })
    }

    /// The numbers of a row, as they are written.
    fn numbers_in<'a>(&self, row: &'a Row) -> Vec<&'a str> {
        let number = |(_, column)| wkt::split_srid(row.cell(column)).1;
        self.columns.numeric().into_iter().map(number).collect()
    }
}

/// The likeliest layout: one with a full header, then one with a row shaped like a header, then one
/// with none.
pub(super) fn find(text: &str, wanted: &Wanted) -> Result<Layout> {
    let separators = match &wanted.dialect.separator {
        Some(declared) => std::slice::from_ref(declared),
        None => &SEPARATORS,
    };
    let opening = |&separator| Opening::new(text, separator, wanted);
    let openings: Vec<Opening> = separators.iter().map(opening).collect();
    if wanted.dialect.header.is_none()
        && let Some(layout) = openings.iter().find_map(Opening::under_full_header)
    {
        return layout;
    }

    let mut readings: Vec<Reading> = Vec::new();
    for opening in &openings {
        let layout = match wanted.dialect.header {
            Some(Header::OnLine(line)) => Some(opening.under_declared_header(line)),
            Some(Header::Absent) => opening.with_declared_data(),
            None => match opening.under_likely_header() {
                Some(layout) if readings.iter().all(|reading| reading.numbers().is_none()) => {
                    return layout;
                }
                Some(_) => None,
                None => opening.without_header(),
            },
        };
        readings.extend(layout.map(|layout| Reading { opening, layout }));
    }
    match choose(readings) {
        Some(layout) => layout,
        None => Err(nothing_found(text, openings, wanted)),
    }
}

/// A layout under one separator, or why there is none.
struct Reading<'a> {
    opening: &'a Opening<'a>,
    layout: Result<Layout>,
}

impl Reading<'_> {
    /// Those of the first row of data, if it fits.
    fn numbers(&self) -> Option<Vec<&str>> {
        let layout = self.layout.as_ref().ok()?;
        Some(layout.numbers_in(self.opening.fitting_row(layout)?))
    }

    /// Whether the separator splits a row into numbers that stand side by side.
    fn is_plausible(&self) -> bool {
        let are_numbers = |pair: &[Cow<str>]| pair.iter().all(|cell| looks_numeric(cell));
        (self.opening.first_data_row()).is_some_and(|row| row.cells.windows(2).any(are_numbers))
    }
}

/// The first reading that fits. If none does, that whose error will say most.
fn choose(mut readings: Vec<Reading>) -> Option<Result<Layout>> {
    let Some(best) = readings
        .iter()
        .position(|reading| reading.numbers().is_some())
    else {
        readings.sort_by_key(|reading| (!reading.is_plausible(), reading.layout.is_err()));
        return Some(readings.into_iter().next()?.layout);
    };
    let is_rival = |&at: &usize| match readings[at].numbers() {
        None => at < best && readings[at].is_plausible(),
        numbers => numbers != readings[best].numbers(),
    };
    let rival = (0..readings.len()).find(is_rival);
    let rival = rival.map(|at| readings[at].opening.separator);
    let mut layout = readings.swap_remove(best).layout;
    if let (Ok(layout), Some(rival)) = (&mut layout, rival) {
        let both = [layout.separator, rival].map(char::from);
        let text = format!(
            "the cells are split at {:?}, but {:?} splits them into numbers too",
            both[0], both[1]
        );
        layout
            .remarks
            .push(Remark::doubt(text).settled_by(both.map(Setting::Separator)));
    }
    Some(layout)
}

fn nothing_found(text: &str, openings: Vec<Opening>, wanted: &Wanted) -> Error {
    let text = text.trim();
    if text.starts_with(['{', '[', '<']) {
        return Error::malformed("the file is JSON or XML, not a table").on_line(1);
    }
    if let Some(error) = openings.into_iter().find_map(|opening| opening.error) {
        return error;
    }
    let names: Vec<&str> = wanted.required().iter().map(|field| field.name()).collect();
    let cause = if text.is_empty() {
        "the file is empty"
    } else {
        "a column is missing"
    };
    let text = format!(
        "{cause}: found neither a header with {} nor rows of numbers",
        names.join(", ")
    );
    Error::malformed(text).on_line(1)
}
