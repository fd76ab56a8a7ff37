//! A *layout* says where the data of a table is, what separates its cells, and what its columns
//! mean. A *frame* is a layout that has no columns yet. A row *fits* a layout if it has the right
//! width, and numbers where numbers belong.

use std::borrow::Cow;
use std::ops::Range;

use super::columns::{Columns, Wanted};
use super::records::{Row, looks_numeric};
use super::{DecimalMark, Field, Setting, geography, positions, wkt};
use crate::error::Result;
use crate::formats::Remark;

/// The separators that are tried, in order. A comma or a space comes late, as it may also be part
/// of a cell.
pub(super) const SEPARATORS: [u8; 5] = *b"\t;,| ";

#[derive(Clone, Default)]
pub(super) struct Layout {
    pub separator: u8,
    /// The part of the text that holds the rows.
    pub data: Range<usize>,
    pub header_line: Option<usize>,
    /// The titles of the columns. Empty unless a header names them.
    pub titles: Vec<String>,
    pub width: usize,
    pub columns: Columns,
    /// The number of the spatial reference system of the first WKT point.
    pub srid: Option<String>,
    /// Whether it shows that its coordinates are not planar.
    pub is_distorted: bool,
    /// The decimal mark, where the format itself fixes it, as TSPLIB does.
    pub decimal_mark: Option<DecimalMark>,
    /// What to tell the user, if this layout is taken.
    pub remarks: Vec<Remark>,
}

impl Layout {
    /// Makes a frame.
    pub fn blank(separator: u8, data: Range<usize>, header_line: Option<usize>) -> Self {
        Self {
            separator,
            data,
            header_line,
            ..Self::default()
        }
    }

    /// Fills in a frame's columns from their titles. `row` is the first row of data.
    pub fn with_header(mut self, titles: &[Cow<str>], row: &Row, wanted: &Wanted) -> Result<Self> {
        let line = self.header_line.unwrap_or(1);
        let columns = wanted.columns_by_header(titles, row);
        let columns = columns.map_err(|error| error.on_line(line))?;
        let is_used = |column: usize| columns.field_in(column).is_some();
        let last = (0..titles.len()).rfind(|&at| is_used(at) || !titles[at].is_empty());
        self.width = last.map_or(0, |last| last + 1);
        self.titles = titles.iter().map(Cow::to_string).collect();
        for doubt in wanted.doubts(&columns, titles, row) {
            self.remarks.push(doubt.on_line(line));
        }
        self.take_columns(columns, row, wanted);
        Ok(self)
    }

    /// Fills in a frame's columns from their order in a row of data, and adds a note that says so.
    pub fn by_position(mut self, sample: &Row, has_index: bool, wanted: &Wanted) -> Result<Self> {
        let columns = positions::columns(sample, has_index, wanted);
        let columns = columns.map_err(|error| error.on_line(sample.line))?;
        self.width = sample.width();
        self.take_columns(columns, sample, wanted);
        let mut note = Remark::note(format!(
            "there is no header with names, so the columns are read as {}",
            self.meanings()
        ));
        if wanted.dialect.columns.is_empty() {
            note = note.settled_by([Setting::to_be_named(wanted.required())]);
        }
        self.remarks.insert(0, note);
        Ok(self)
    }

    /// Lists the field of each column for a message, as in `name, x, y`.
    pub fn meanings(&self) -> String {
        let mut meanings = Vec::new();
        for column in 0..self.width {
            let field = self.columns.field_in(column);
            meanings.push(field.map_or("(ignored)", Field::name));
        }
        meanings.join(", ")
    }

    /// Sets the columns, and tells if they are not planar or have no weight.
    fn take_columns(&mut self, columns: Columns, sample: &Row, wanted: &Wanted) {
        self.columns = columns;
        if let Some(column) = self.columns.get(Field::Geometry) {
            self.srid = wkt::split_srid(sample.cell(column)).0.map(str::to_owned);
        }
        let distortion = geography::distortion(self, sample);
        self.is_distorted = distortion.is_some();
        self.remarks.extend(distortion.map(Remark::doubt));
        if wanted.is_weighed && self.columns.get(Field::Weight).is_none() {
            let note = Remark::note("there is no weight column, so every weight is 1");
            self.remarks
                .push(note.settled_by([Setting::to_be_named(&[Field::Weight])]));
        }
    }

    /// Returns the title of a field's column. Empty if it has no column, or that has no title.
    pub fn title(&self, field: Field) -> &str {
        let title = self.columns.get(field).and_then(|at| self.titles.get(at));
        title.map_or("", String::as_str)
    }

    /// Whether the row has a cell for each column, and only empty ones beyond. A name at the end
    /// may be left off; any other short row may have its cells shifted.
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

    /// Whether the row would fit if its first or last words were one name.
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
    pub fn numbers_in<'a>(&self, row: &'a Row) -> Vec<&'a str> {
        let number = |(_, column)| wkt::split_srid(row.cell(column)).1;
        self.columns.numeric().into_iter().map(number).collect()
    }
}
