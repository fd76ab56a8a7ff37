//! An *opening* is the first rows of a table, split at one separator. This finds those of them
//! that may be the header.
//!
//! A *full header* names every required column. A *title row* is free text above the table. A
//! *sample* is a row with at least two numbers, which shows what the data looks like.

use super::records::SEPARATORS;
use super::{Kind, Layout, Records, Row};
use crate::error::Error;
use crate::formats::Field;
use crate::formats::table::cells::numbers_in;
use crate::formats::table::doubts::is_geographic;
use crate::formats::table::options::Header;
use crate::formats::table::{Columns, Wanted};

/// The header, or the first data, must be among this many rows. Comments do not count.
const OPENING_ROWS: usize = 32;
/// A row of data has at most this many words beside its numbers. One with more is a sentence.
pub(super) const MOST_WORDS_IN_DATA: usize = 2;

/// An opening has the first rows of a text, under one separator.
pub(super) struct Opening<'a> {
    pub text: &'a str,
    pub separator: u8,
    pub wanted: Wanted<'a>,
    /// The rows that are not comments. If the user declared a header, they start with it.
    pub rows: Vec<Row<'a>>,
    /// The comments. One may be the header, as numpy writes it.
    comments: Vec<Row<'a>>,
    /// The error that ended the splitting early, if any.
    pub error: Option<Error>,
}

impl<'a> Opening<'a> {
    /// Splits the first rows of the text, and sorts them into comments and others.
    pub fn new(text: &'a str, separator: u8, wanted: Wanted<'a>) -> Self {
        let first_line = match wanted.dialect.header {
            Some(Header::OnLine(line)) => line,
            Some(Header::Absent) | None => 0,
        };
        let is_plain = |row: &Row| row.kind == Kind::Plain || row.line == first_line;
        let is_named_by_hash = |row: &Row| row.kind == Kind::CommentOrName && row.is_sample();

        let mut records = Records::new(text, 0..text.len(), separator, wanted.dialect);
        let mut all = Vec::new();
        let mut plain_rows = 0;
        let mut hash_rows = 0;
        let mut has_next = records.advance();
        while has_next == Ok(true) && plain_rows < OPENING_ROWS && hash_rows < OPENING_ROWS {
            let row = &records.row;
            if row.line >= first_line && !row.is_ruler() {
                plain_rows += usize::from(is_plain(row));
                hash_rows += usize::from(is_named_by_hash(row));
                all.push(row.clone());
            }
            has_next = records.advance();
        }

        // Rows such as `#1,0,3` count as data only where there is no other.
        let has_plain_data = all.iter().any(|row| is_plain(row) && row.is_sample());
        let is_no_comment = |row: &Row| is_plain(row) || (!has_plain_data && is_named_by_hash(row));
        let (rows, comments) = all.into_iter().partition(is_no_comment);
        Self {
            text,
            separator,
            wanted,
            rows,
            comments,
            error: has_next.err(),
        }
    }

    /// Returns whether spaces separate the cells, so that any sentence is split into some.
    pub fn is_spaced(&self) -> bool {
        self.separator == b' '
    }

    /// Returns the rows below a line.
    pub fn below(&self, line: usize) -> &[Row<'a>] {
        &self.rows[self.rows.partition_point(|row| row.line <= line)..]
    }

    /// Returns the first sample below a line.
    pub fn sample(&self, line: usize) -> Option<&Row<'a>> {
        self.below(line).iter().find(|row| row.is_sample())
    }

    /// Returns the first row that looks like data, even with no header above it.
    pub fn first_data(&self) -> Option<&Row<'a>> {
        self.rows.iter().find(|row| {
            let is_sentence =
                self.is_spaced() && row.cells.len() > row.numbers() + MOST_WORDS_IN_DATA;
            row.is_sample() && !is_sentence
        })
    }

    /// Makes the layout with these columns. Its data starts below the header, if there is one.
    pub fn layout(&self, header: Option<&Row>, columns: Columns) -> Layout {
        Layout {
            separator: self.separator,
            data: header.map_or(0, |row| row.end)..self.text.len(),
            header_line: header.map(|row| row.line),
            columns,
            ..Layout::default()
        }
    }

    /// Lists the rows and the comments that may be the header, split into titles.
    pub fn headers(&self) -> Vec<Row<'a>> {
        let mut headers = self.headers_among_rows();
        headers.extend(self.headers_among_comments());
        headers
    }

    /// Lists each full header, and the last row above the data that is shaped like a header. That
    /// one gives the best error if there is no full one.
    fn headers_among_rows(&self) -> Vec<Row<'a>> {
        let data = self.first_data();
        let mut rows: Vec<Row> = self.rows.iter().map(|row| self.titles_in(row)).collect();
        let last_shaped = rows.iter().rfind(|row| {
            let is_above_data = data.is_none_or(|data| row.line < data.line);
            is_above_data && self.is_shaped_like_a_header(row, data)
        });
        let line_of_shaped = last_shaped.map(|row| row.line);
        rows.retain(|row| self.is_full(row) || Some(row.line) == line_of_shaped);
        rows
    }

    /// Returns a row as titles. It may be the lower half of a header of two rows, as spreadsheets
    /// save merged cells. An empty title then takes the one above it.
    fn titles_in(&self, row: &Row<'a>) -> Row<'a> {
        let mut header = row.as_titles(self.separator);
        let upper_half = self.rows.iter().find(|above| {
            above.line + 1 == row.line
                && above.cells.len() == header.cells.len()
                && above.filled() >= 2
                && above.numbers() == 0
        });
        if let Some(upper_half) = upper_half
            && row.numbers() == 0
        {
            for (title, above) in header.cells.iter_mut().zip(&upper_half.cells) {
                if title.is_empty() {
                    title.clone_from(above);
                }
            }
        }
        header
    }

    /// Returns whether a row has two or more words, and either a telling title or data that it
    /// could stand over.
    fn is_shaped_like_a_header(&self, row: &Row, data: Option<&Row>) -> bool {
        let suits_the_data =
            data.is_some_and(|data| !self.is_spaced() || data.cells.len() == row.filled());
        let is_telling = row.has_telling_title(self.wanted) || is_geographic(row.raw);
        row.filled() >= 2 && !row.is_sample() && (suits_the_data || is_telling)
    }

    /// Lists the comments above the data that name as many columns as it has, the lowest first.
    fn headers_among_comments(&self) -> Vec<Row<'a>> {
        let data = self.first_data().or(self.sample(0));
        let is_above_data = |comment: &&Row| data.is_none_or(|data| comment.line < data.line);
        let mut headers = Vec::new();
        for comment in self
            .comments
            .iter()
            .filter(is_above_data)
            .rev()
            .take(OPENING_ROWS)
        {
            for header in self.splittings(comment) {
                let names_the_place = self.is_full(&header) || is_geographic(header.raw);
                if names_the_place && self.has_the_width_of_the_data(&header) {
                    headers.push(header);
                }
            }
        }
        headers
    }

    /// Returns whether titles are a full header. A row such as `East,0,3` is data, whatever it
    /// names.
    pub fn is_full(&self, header: &Row) -> bool {
        if !header.has_telling_title(self.wanted) {
            return false;
        }
        let sample = self.sample(header.line).unwrap_or(header);
        let Ok(columns) = Columns::by_titles(&header.cells, &sample.cells, self.wanted) else {
            return false;
        };
        let mut numeric = columns.numeric().into_iter();
        numeric.any(|(_, column)| numbers_in(header.cell(column)) == 0)
    }

    /// Returns whether there are as many titles as the row below them has cells. That row may leave
    /// off a name at its end, or have empty cells there.
    fn has_the_width_of_the_data(&self, header: &Row) -> bool {
        let Some(data) = self.below(header.line).first() else {
            return self.rows.is_empty() && self.error.is_none();
        };
        let mut titles = header.width();
        if Field::Name.goes_by(header.cell(data.width())) {
            titles -= 1;
        }
        data.width() <= titles && titles <= data.cells.len()
    }

    /// Splits a comment into titles, once under each separator. numpy writes its header as it is
    /// given, whatever the separator of the data.
    pub fn splittings(&self, comment: &Row<'a>) -> Vec<Row<'a>> {
        let mut all = Vec::new();
        // The `#` may itself be a title, as in `#,x,y`.
        if !self.is_spaced() {
            all.push(comment.clone());
        }
        let without_hash = comment.raw.trim_start_matches(['#', ' ', '\t']);
        for separator in [self.separator].into_iter().chain(SEPARATORS) {
            let row = Records::split(without_hash, separator, self.wanted.dialect);
            all.push(comment.with_cells(row.as_titles(separator).cells));
        }
        all
    }
}
