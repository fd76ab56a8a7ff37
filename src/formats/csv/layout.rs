//! A *layout* says where the data of a table is, what separates its cells, and what its columns
//! mean. A row *fits* a layout if it has the right width, and numbers where numbers belong.

use std::borrow::Cow;
use std::ops::Range;

use super::{Kind, Row};
use crate::formats::table::cells::looks_numeric;
use crate::formats::table::{Columns, wkt};
use crate::formats::{DecimalMark, Field, Remark};

/// A layout is one way to read a text as a table.
#[derive(Default)]
pub(super) struct Layout {
    pub separator: u8,
    /// The part of the text that holds the rows.
    pub data: Range<usize>,
    pub header_line: Option<usize>,
    pub columns: Columns,
    /// The decimal mark, where the format itself fixes it, as TSPLIB does.
    pub decimal_mark: Option<DecimalMark>,
    /// What to tell the user, if this layout is taken.
    pub remarks: Vec<Remark>,
}

impl Layout {
    /// Returns whether the row has a cell for each column, and only empty ones beyond. A name at
    /// the end may be left off. Any other short row may have its cells shifted.
    #[inline]
    pub fn has_the_width_of(&self, row: &Row) -> bool {
        let cells = row.cells.len();
        let width = self.columns.width;
        if cells >= width {
            cells == width || row.width() <= width
        } else {
            cells + 1 == width && self.columns.get(Field::Name) == Some(cells)
        }
    }

    /// Returns those of the cells that should be numbers, in the order of their fields. It returns
    /// `None` unless each looks like one.
    pub fn numbers_in<'a>(&self, cells: &'a [Cow<str>]) -> Option<Vec<&'a str>> {
        let mut numbers = Vec::new();
        for (field, column) in self.columns.numeric() {
            let cell: &str = cells.get(column)?;
            if field == Field::Geometry && wkt::looks_like_point(cell) {
                let (_, point) = wkt::split_srid(cell);
                numbers.push(point);
            } else if field != Field::Geometry && looks_numeric(cell) {
                numbers.push(cell);
            } else {
                return None;
            }
        }
        Some(numbers)
    }

    /// Returns whether these cells have numbers wherever numbers belong.
    pub fn has_numbers_in(&self, cells: &[Cow<str>]) -> bool {
        self.numbers_in(cells).is_some()
    }

    /// Returns whether the row has the right width, and numbers wherever numbers belong.
    pub fn fits(&self, row: &Row) -> bool {
        self.has_the_width_of(row) && self.has_numbers_in(&row.cells)
    }

    /// Returns whether a row among the data is a comment, a ruler, or a remark such as `(5 rows)`.
    #[inline]
    pub fn skips(&self, row: &Row) -> bool {
        match row.kind {
            Kind::Plain => row.is_ruler() || (!self.has_the_width_of(row) && row.is_remark()),
            Kind::Comment => true,
            Kind::CommentOrName => !self.takes_hash_for_a_name(row),
        }
    }

    /// Returns whether a row that starts with `#` is data, whose first cell is a name.
    fn takes_hash_for_a_name(&self, row: &Row) -> bool {
        let may_be_name = matches!(self.columns.field_in(0), None | Some(Field::Name));
        // A row `#1` with a bad number must be an error, and not be skipped.
        let is_numbered = row.cell(0).chars().nth(1).is_some_and(char::is_numeric);
        may_be_name && (self.fits(row) || (is_numbered && row.width() > 1))
    }
}
