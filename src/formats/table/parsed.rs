//! A table once its rows are read, and its *reading*: how it was understood, for the user to see.

use super::{Decimals, Field, Layout, Records, Remark, Row, Wanted, wkt};
use crate::error::quoted;
use crate::formats::source::line_of;
use crate::instance::ItemStore;

/// How one table was read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// The name of the source.
    pub file: String,
    /// The line of the header, counted from 1, if there is one.
    pub header_line: Option<usize>,
    /// The title of each column, which may be empty, and its field, unless it is ignored.
    pub columns: Vec<(String, Option<Field>)>,
    /// The titles, comments and rulers that were skipped, each with its line.
    pub skipped: Vec<(usize, String)>,
    /// The cells of each item in the ignored columns, if
    /// [`TableOptions::keep_ignored_cells`](super::TableOptions::keep_ignored_cells) asked for them.
    pub ignored_cells: Vec<Vec<String>>,
}

/// One table with its items, before it is compared with the other.
pub(super) struct ParsedTable<'a> {
    pub text: &'a str,
    pub wanted: Wanted<'a>,
    pub layout: Layout,
    pub decimals: Decimals,
    pub store: ItemStore,
    /// The text of the row of each item, and the cells of the first few.
    pub raws: Vec<&'a str>,
    pub first_rows: Vec<Row<'a>>,
    /// The rows with the fewest and with the most cells, each with their number.
    pub shortest_and_longest: Option<[(usize, &'a str); 2]>,
    pub skipped: Vec<(usize, &'a str)>,
}

impl<'a> ParsedTable<'a> {
    /// Splits a piece of the text into cells.
    pub fn split<'b>(&self, raw: &'b str) -> Row<'b> {
        Records::split(raw, self.layout.separator, self.wanted.dialect)
    }

    /// Returns the cells of the first items in one column.
    pub fn first_cells(&self, column: usize) -> Vec<&str> {
        self.first_rows.iter().map(|row| row.cell(column)).collect()
    }

    /// Returns the line of the header, if it has one that names the columns.
    pub fn header(&self) -> Option<&'a str> {
        let header = self.text.lines().nth(self.layout.header_line? - 1);
        header.filter(|_| !self.layout.columns.titles.is_empty())
    }

    /// Whether its columns go by their positions, with no header or choice to confirm them.
    pub fn is_by_position(&self) -> bool {
        self.layout.columns.titles.is_empty() && self.wanted.dialect.columns.is_empty()
    }

    /// Returns the number of the reference system of its WKT points.
    pub fn srid(&self) -> Option<&str> {
        let column = self.layout.columns.get(Field::Geometry)?;
        wkt::split_srid(self.first_rows.first()?.cell(column)).0
    }

    /// Makes a doubt that quotes a row and goes on with this text.
    pub fn doubt(&self, raw: &str, text: &str) -> Remark {
        Remark::doubt(format!("{} {text}", quoted(raw))).on_line(line_of(self.text, raw))
    }

    /// Makes a doubt about the header, or about the whole table if it has none.
    pub fn doubt_of_header(&self, text: String) -> Remark {
        Remark::doubt(text).on_line(self.layout.header_line.unwrap_or(1))
    }

    /// Describes the table. With `keeps_ignored`, weighed items keep their other cells.
    pub fn reading(&self, file: &str, keeps_ignored: bool) -> Reading {
        let (columns, mut ignored_cells) = (&self.layout.columns, Vec::new());
        if keeps_ignored && self.wanted.is_weighed {
            let ignored = columns.ignored();
            for row in self.raws.iter().map(|raw| self.split(raw)) {
                ignored_cells.push(ignored.iter().map(|&at| row.cell(at).to_owned()).collect());
            }
        }
        let describe = |at: usize| (columns.title(at).to_owned(), columns.field_in(at));
        Reading {
            file: file.to_owned(),
            header_line: self.layout.header_line,
            columns: (0..columns.width).map(describe).collect(),
            skipped: Vec::from_iter(self.skipped.iter().map(|it| (it.0, it.1.to_owned()))),
            ignored_cells,
        }
    }
}
