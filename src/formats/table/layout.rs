//! A *layout* says where the data of a table is, what separates its cells, and what its columns
//! mean. A row *fits* a layout if it has the right width, and numbers where numbers belong.

use std::borrow::Cow;
use std::ops::Range;

use super::records::looks_numeric;
use super::{Columns, DecimalMark, Field, Kind, Remark, Row, wkt};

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
    /// Whether the row has a cell for each column, and only empty ones beyond. A name at the end
    /// may be left off; any other short row may have its cells shifted.
    #[inline]
    pub fn has_the_width_of(&self, row: &Row) -> bool {
        let (found, width) = (row.cells.len(), self.columns.width);
        found == width
            || (found > width && row.width() <= width)
            || (found + 1 == width && self.columns.get(Field::Name) == Some(found))
    }

    /// Returns the numbers among these cells, as they are written, if each is where it belongs.
    pub fn numbers_in<'a>(&self, cells: &'a [Cow<str>]) -> Option<Vec<&'a str>> {
        let number = |(field, column): (Field, usize)| {
            let cell: &str = cells.get(column)?;
            match field {
                Field::Geometry => wkt::looks_like_point(cell).then(|| wkt::split_srid(cell).1),
                _ => looks_numeric(cell).then_some(cell),
            }
        };
        self.columns.numeric().into_iter().map(number).collect()
    }

    pub fn fits(&self, row: &Row) -> bool {
        self.has_the_width_of(row) && self.numbers_in(&row.cells).is_some()
    }

    /// Whether a row among the data is a comment, a ruler, or a remark such as `(5 rows)`.
    #[inline]
    pub fn skips(&self, row: &Row) -> bool {
        match row.kind {
            Kind::Plain => row.is_ruler() || (!self.has_the_width_of(row) && row.is_remark()),
            Kind::Comment => true,
            Kind::CommentOrName => {
                let may_be_name = matches!(self.columns.field_in(0), None | Some(Field::Name));
                // `#1` with a bad number is an error, not a comment.
                let is_numbered = row.cell(0).chars().nth(1).is_some_and(char::is_numeric);
                !(may_be_name && (self.fits(row) || (is_numbered && row.width() > 1)))
            }
        }
    }
}
