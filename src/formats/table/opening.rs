//! An *opening* is the first rows of a table, split at one separator. `headed` and `headless` make
//! layouts from it.
//!
//! A *full header* names every required column. A *title row* is free text above the table. A
//! *sample* is a row with at least two numbers, which shows what the data looks like.

use std::borrow::Cow;

use super::columns::Wanted;
use super::layout::Layout;
use super::options::Header;
use super::records::{Kind, Records, Row, looks_numeric};
use super::{Field, wkt};
use crate::error::Error;

/// The header, or the first data, must be among this many rows. Comments do not count.
pub(super) const OPENING_ROWS: usize = 32;

pub(super) struct Opening<'a> {
    pub separator: u8,
    pub wanted: &'a Wanted<'a>,
    /// The length of the whole text, in bytes.
    pub length: usize,
    /// The rows that are not comments. If the user declared a header, they start with it.
    pub rows: Vec<Row<'a>>,
    /// The comments above the first row with numbers. One may be the header, as numpy writes it.
    pub comments: Vec<Row<'a>>,
    /// The error that ended the splitting early, if any.
    pub error: Option<Error>,
}

impl<'a> Opening<'a> {
    pub fn new(text: &'a str, separator: u8, wanted: &'a Wanted) -> Self {
        let mut opening = Self {
            separator,
            wanted,
            length: text.len(),
            rows: Vec::new(),
            comments: Vec::new(),
            error: None,
        };
        let header_line = match wanted.dialect.header {
            Some(Header::OnLine(line)) => line,
            _ => 0,
        };
        let mut records = Records::new(text, 0..text.len(), separator, wanted.dialect);
        let (mut named_with_hash, mut has_numbers) = (Vec::new(), false);
        while opening.rows.len().max(named_with_hash.len()) < OPENING_ROWS {
            match records.advance() {
                Ok(true) if records.row.line < header_line || records.row.is_ruler() => continue,
                Ok(true) => {}
                Ok(false) => break,
                Err(error) => {
                    opening.error = Some(error);
                    break;
                }
            }
            let row = &records.row;
            if row.kind == Kind::Plain || row.line == header_line {
                has_numbers |= row.numbers() >= 2;
                opening.rows.push(row.clone());
            } else if row.kind == Kind::CommentOrName && row.numbers() >= 2 {
                named_with_hash.push(row.clone());
            } else if !has_numbers {
                opening.comments.push(row.clone());
            }
        }
        // Rows such as `#1,0,3` count only where there is no other data.
        if !has_numbers {
            opening.rows.append(&mut named_with_hash);
            opening.rows.sort_by_key(|row| row.line);
        }
        opening
    }

    /// Returns the first sample from this position on.
    pub fn sample(&self, from: usize) -> Option<&Row<'a>> {
        self.rows[from..].iter().find(|row| row.numbers() >= 2)
    }

    /// The position of the first row that looks like data, if there is no header above it.
    pub fn first_data(&self) -> Option<usize> {
        (0..self.rows.len()).find(|&position| {
            let row = &self.rows[position];
            let is_prose = self.separator == b' ' && row.cells.len() > row.numbers() + 2;
            row.numbers() >= 2 && !is_prose && !self.names_all_columns(position)
        })
    }

    /// Whether the row is a full header. One such as `East,0,3` is data, whatever it names.
    pub fn names_all_columns(&self, position: usize) -> bool {
        let row = &self.rows[position];
        let titles = titles_of(row, self.separator);
        if !self.wanted.is_named_in(&titles) {
            return false;
        }
        let blank = Row::default();
        let sample = self.sample(position + 1).unwrap_or(&blank);
        let Ok(columns) = self.wanted.columns_by_header(&titles, sample) else {
            return false;
        };
        let holds_number =
            |&field: &Field| match columns.get(field).or(columns.get(Field::Geometry)) {
                Some(column) => {
                    looks_numeric(&titles[column]) || wkt::looks_like_point(&titles[column])
                }
                None => false,
            };
        let is_data = self.wanted.required().iter().all(holds_number);
        !is_data && !self.is_sentence(position)
    }

    /// Whether a row that is split at spaces has too many words for a header. A title row can have
    /// any words, while a header has about as many as the data.
    pub fn is_sentence(&self, position: usize) -> bool {
        let titles = titles_of(&self.rows[position], self.separator);
        self.separator == b' '
            && (self.sample(position + 1)).is_some_and(|data| data.width() + 1 < titles.len())
    }

    /// Makes the frame with this row as its header.
    pub fn frame(&self, header: &Row) -> Layout {
        Layout::blank(self.separator, header.end..self.length, Some(header.line))
    }

    /// The first row of data under a layout of this opening, if it fits.
    pub fn fitting_row(&self, layout: &Layout) -> Option<&Row<'a>> {
        let first = self.rows.iter().find(|row| row.end > layout.data.start)?;
        layout.fits(first).then_some(first)
    }
}

/// Returns the cells of a row as titles. Where spaces separate them, a unit such as `(km)` is
/// joined to the title before it.
pub(super) fn titles_of<'a>(row: &Row<'a>, separator: u8) -> Vec<Cow<'a, str>> {
    let mut titles: Vec<Cow<str>> = Vec::new();
    for cell in &row.cells {
        match titles.last_mut() {
            Some(last) if separator == b' ' && cell.starts_with(['(', '[']) => {
                *last = Cow::Owned(format!("{last} {cell}"));
            }
            _ => titles.push(cell.clone()),
        }
    }
    titles
}
