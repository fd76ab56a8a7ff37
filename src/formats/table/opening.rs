//! An *opening* is the first rows of a table, split at one separator. This finds those of them
//! that may be the header.
//!
//! A *full header* names every required column. A *title row* is free text above the table. A
//! *sample* is a row with at least two numbers, which shows what the data looks like.

use super::doubts::is_geographic;
use super::options::Header;
use super::records::{SEPARATORS, numbers_in};
use super::{Columns, Field, Kind, Records, Row, Wanted};
use crate::error::Error;

/// The header, or the first data, must be among this many rows. Comments do not count.
pub(super) const OPENING_ROWS: usize = 32;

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
    pub fn new(text: &'a str, separator: u8, wanted: Wanted<'a>) -> Self {
        let header_line = match wanted.dialect.header {
            Some(Header::OnLine(line)) => line,
            _ => 0,
        };
        let mut records = Records::new(text, 0..text.len(), separator, wanted.dialect);
        let is_plain = |row: &Row| row.kind == Kind::Plain || row.line == header_line;
        let has_hash_name = |row: &Row| row.kind == Kind::CommentOrName && row.is_sample();
        let (mut all, mut counts, mut advanced) = (Vec::new(), [0; 2], records.advance());
        while advanced == Ok(true) && !counts.contains(&OPENING_ROWS) {
            let row = &records.row;
            if row.line >= header_line && !row.is_ruler() {
                counts[0] += usize::from(is_plain(row));
                counts[1] += usize::from(has_hash_name(row));
                all.push(row.clone());
            }
            advanced = records.advance();
        }
        // Rows such as `#1,0,3` count only where there is no other data.
        let has_data = all.iter().any(|row| is_plain(row) && row.is_sample());
        let is_row = |row: &Row| is_plain(row) || (!has_data && has_hash_name(row));
        let (rows, comments) = all.into_iter().partition(is_row);
        Self {
            text,
            separator,
            wanted,
            rows,
            comments,
            error: advanced.err(),
        }
    }

    /// Returns the rows below a line.
    pub fn below(&self, line: usize) -> &[Row<'a>] {
        &self.rows[self.rows.partition_point(|row| row.line <= line)..]
    }

    /// Returns the first sample below a line.
    pub fn sample(&self, line: usize) -> Option<&Row<'a>> {
        self.below(line).iter().find(|row| row.is_sample())
    }

    /// Returns the first row that looks like data, if there is no header above it.
    pub fn first_data(&self) -> Option<&Row<'a>> {
        let is_prose = |row: &Row| self.separator == b' ' && row.cells.len() > row.numbers() + 2;
        let is_data = |row: &&Row| row.is_sample() && !is_prose(row);
        self.rows.iter().find(is_data)
    }

    /// Lists what may be the header, split into titles: each full header, the last row above the
    /// data that is shaped like one, and each comment that names as many columns as the data has.
    /// If the user declared the header, there is nothing to find.
    pub fn headers(&self) -> Vec<Row<'a>> {
        let data = self.first_data();
        let is_above = |row: &&Row| data.is_none_or(|data| row.line < data.line);
        let is_shaped = |row: &&Row| {
            let filled = row.cells.iter().filter(|cell| !cell.is_empty()).count();
            let fits = data.is_some_and(|it| self.separator != b' ' || it.cells.len() == filled);
            let is_named = self.wanted.is_named_in(row) || is_geographic(row.raw);
            filled >= 2 && !row.is_sample() && (fits || is_named)
        };
        let mut headers = Vec::from_iter(self.rows.iter().map(|it| it.as_titles(self.separator)));
        let shaped = headers.iter().filter(is_above).rfind(is_shaped);
        let shaped = shaped.map(|row| row.line);
        headers.retain(|header| self.is_full(header) || Some(header.line) == shaped);
        let last_line = data.or(self.sample(0)).map_or(usize::MAX, |row| row.line);
        let comments = self.comments.iter().filter(|row| row.line < last_line);
        for comment in comments.rev().take(OPENING_ROWS) {
            for header in self.splittings(comment) {
                let is_named = self.is_full(&header) || is_geographic(header.raw);
                if is_named && self.has_the_width_of_the_data(&header) {
                    headers.push(header);
                }
            }
        }
        headers.retain(|_| self.wanted.dialect.header.is_none());
        headers
    }

    /// Whether titles are a full header. A row such as `East,0,3` is data, whatever it names.
    pub fn is_full(&self, header: &Row) -> bool {
        let sample = self.sample(header.line).unwrap_or(header);
        let columns = || Columns::by_header(header, sample, self.wanted);
        let is_title = |&(_, at): &(_, usize)| numbers_in(header.cell(at)) == 0;
        self.wanted.is_named_in(header)
            && columns().is_ok_and(|it| it.numeric().iter().any(is_title))
    }

    /// Whether there are as many titles as the row below them has cells, if there is such a row.
    fn has_the_width_of_the_data(&self, header: &Row) -> bool {
        let Some(data) = self.below(header.line).first() else {
            return self.rows.is_empty() && self.error.is_none();
        };
        let lacks_name = Field::Name.rank_of(header.cell(data.width())).is_some();
        (data.width()..=data.cells.len()).contains(&(header.width() - usize::from(lacks_name)))
    }

    /// Splits a comment into titles under each separator. numpy writes its header as it is given,
    /// whatever the separator of the data.
    pub fn splittings(&self, comment: &Row<'a>) -> Vec<Row<'a>> {
        let mut all = Vec::from_iter((self.separator != b' ').then(|| comment.clone()));
        let bare = comment.raw.trim_start_matches(['#', ' ', '\t']);
        for separator in [self.separator].into_iter().chain(SEPARATORS) {
            let split = Records::split(bare, separator, self.wanted.dialect);
            let cells = split.as_titles(separator).cells;
            all.push(Row { cells, ..*comment });
        }
        all
    }
}
