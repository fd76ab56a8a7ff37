//! A table once its rows are read, and its *reading*: how it was understood, for the user to see.

use std::ops::Range;

use super::decimals::Decimals;
use super::{Layout, Records, Row};
use crate::conditions::Conditions;
use crate::error::{Result, quoted};
use crate::formats::source::line_of;
use crate::formats::table::doubts::Finding;
use crate::formats::table::{Cells, TitledTable, Wanted, conditions};
use crate::formats::{Field, Remark};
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
    /// [`TableOptions::keep_ignored_cells`](crate::formats::TableOptions::keep_ignored_cells) asked
    /// for them.
    pub ignored_cells: Vec<Vec<String>>,
}

/// Keeping the place of every row would add a tenth to the time of a large solve.
pub(super) const BOOKMARK_STEP: usize = 32;

/// A parsed table has its items, and the text that they came from.
pub(super) struct ParsedTable<'a> {
    pub text: &'a str,
    pub wanted: Wanted<'a>,
    pub layout: Layout,
    pub decimals: Decimals,
    pub store: ItemStore,
    pub conditions: Conditions,
    /// The offsets of the rows of items 0, `BOOKMARK_STEP`, and so on, from which any row is split
    /// anew.
    pub bookmarks: Vec<usize>,
    /// The rows of the first few items.
    pub first_rows: Vec<Row<'a>>,
    /// The fewest and the most cells in the row of an item, if there is one.
    pub cell_counts: Option<(usize, usize)>,
    /// Whether some item's row starts with a mark, and whether one has several lines.
    pub has_marked_row: bool,
    pub has_row_of_several_lines: bool,
    /// The rows that are no header and no items, each with its line.
    pub skipped: Vec<(usize, &'a str)>,
}

impl<'a> ParsedTable<'a> {
    /// Splits the text of one row into cells.
    pub fn split<'b>(&self, raw: &'b str) -> Row<'b> {
        Records::split(raw, self.layout.separator, self.wanted.dialect)
    }

    /// Splits the rows of some items anew. Their `line` and `end` do not count from the start of
    /// the file.
    pub fn rows(&self, items: Range<usize>) -> impl Iterator<Item = Row<'a>> {
        let end = self.layout.data.end;
        let bookmark = self.bookmarks.get(items.start / BOOKMARK_STEP);
        let text = &self.text[*bookmark.unwrap_or(&end)..end];
        let mut records = Records::new(
            text,
            0..text.len(),
            self.layout.separator,
            self.wanted.dialect,
        );
        // This text was split once before, so there is no error.
        let next_row = move || (records.advance() == Ok(true)).then(|| records.row.clone());
        std::iter::from_fn(next_row)
            .filter(|row| !self.layout.skips(row))
            .skip(items.start % BOOKMARK_STEP)
            .take(items.len())
    }

    /// Splits the rows of all items anew.
    pub fn all_rows(&self) -> impl Iterator<Item = Row<'a>> {
        self.rows(0..self.store.len())
    }

    /// Returns the text of the row of one item.
    pub fn raw(&self, item: usize) -> &'a str {
        let row = self.rows(item..item + 1).next();
        row.expect("each item has a row").raw
    }

    /// Returns the text of the header, if there is one that names the columns.
    pub fn header(&self) -> Option<&'a str> {
        if self.layout.columns.titles.is_empty() {
            return None;
        }
        self.text.lines().nth(self.layout.header_line? - 1)
    }

    /// Returns the line for a message about the whole table: that of the header, or else the first.
    pub fn header_line(&self) -> usize {
        self.layout.header_line.unwrap_or(1)
    }

    /// Returns whether its columns go by their positions, with no header or choice to confirm them.
    pub fn is_by_position(&self) -> bool {
        self.layout.columns.titles.is_empty() && self.wanted.dialect.columns.is_empty()
    }

    /// Returns the table as titled columns, which is how its meaning is judged.
    pub fn titled(&self) -> TitledTable<'_> {
        let mut table = TitledTable::new(self.wanted, &self.layout.columns, &self.store, self);
        table.comments = self.skipped.iter().map(|&(_, text)| text).collect();
        table
    }

    /// Reads the columns that require or exclude items, and returns what there is to say of them.
    pub fn read_conditions(&mut self) -> Result<Vec<Finding>> {
        let mut columns = self.layout.columns.clone();
        match conditions::read(&mut columns, self.wanted, self.store.len(), self) {
            Ok(stated) => {
                self.layout.columns = columns;
                self.conditions = stated.conditions;
                Ok(stated.findings)
            }
            Err(bad) => {
                let raw = self.raw(bad.row);
                Err(bad
                    .error
                    .after_quoting(raw)
                    .on_line(line_of(self.text, raw)))
            }
        }
    }

    /// Gives a finding its line. One about a row also gets a quotation of that row.
    pub fn placed(&self, finding: Finding) -> Remark {
        let mut remark = finding.remark;
        let Some(row) = finding.row else {
            return remark.on_line(self.header_line());
        };
        let raw = self.raw(row);
        remark.text = format!("{} {}", quoted(raw), remark.text);
        remark.on_line(line_of(self.text, raw))
    }

    /// Makes a doubt that quotes a piece of the text, and goes on with `complaint`.
    pub fn doubt(&self, piece: &str, complaint: &str) -> Remark {
        Remark::doubt(format!("{} {complaint}", quoted(piece))).on_line(line_of(self.text, piece))
    }

    /// Describes the table. With `keeps_ignored`, weighed items keep their other cells.
    pub fn reading(&self, file: &str, keeps_ignored: bool) -> Reading {
        let columns = &self.layout.columns;
        let mut reading = Reading {
            file: file.to_owned(),
            header_line: self.layout.header_line,
            ..Reading::default()
        };
        for column in 0..columns.width {
            let title = columns.title(column).to_owned();
            reading.columns.push((title, columns.field_in(column)));
        }
        for &(line, text) in &self.skipped {
            reading.skipped.push((line, text.to_owned()));
        }
        if keeps_ignored && self.wanted.is_weighed {
            let ignored = columns.ignored();
            for row in self.all_rows() {
                let cells = ignored.iter().map(|&column| row.cell(column).to_owned());
                reading.ignored_cells.push(cells.collect());
            }
        }
        reading
    }
}

impl Cells for ParsedTable<'_> {
    fn texts(&self, columns: &[usize], rows: Range<usize>) -> Vec<Vec<String>> {
        let mut texts = vec![Vec::new(); columns.len()];
        if columns.is_empty() {
            return texts;
        }
        for row in self.rows(rows) {
            for (cells, &column) in texts.iter_mut().zip(columns) {
                cells.push(row.cell(column).to_owned());
            }
        }
        texts
    }
}
