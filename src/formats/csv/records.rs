//! Splits a text into rows of trimmed cells, after RFC 4180.
//!
//! CSV crates let a stray quotation mark take in whole rows without a word. This reader must notice
//! one, so it splits the text itself.

use std::borrow::Cow;
use std::ops::Range;

use super::{Kind, Row};
use crate::error::{Error, Result};
use crate::formats::Setting;
use crate::formats::source::line_at;
use crate::formats::table::options::Dialect;

/// The separators that are tried, in order. A comma or a space comes late, as it may also be part
/// of a cell.
pub(super) const SEPARATORS: [u8; 5] = *b"\t;,| ";

/// This is a cursor over the rows of a text.
pub(super) struct Records<'a> {
    text: &'a str,
    /// What stands between cells. A space stands for any run of spaces and tabs.
    separator: u8,
    /// For each byte, whether it ends a cell. A table is quicker than comparisons.
    ends_a_cell: [bool; 256],
    /// Whether `"` encloses cells.
    has_quotes: bool,
    /// Whether all rows that start with `#` are comments, or none is, if the user said so.
    has_comments: Option<bool>,
    /// The line on which the current row ends.
    line: usize,
    /// The current row.
    pub row: Row<'a>,
}

impl<'a> Records<'a> {
    /// Starts before the first row in one part of the text.
    pub fn new(text: &'a str, part: Range<usize>, separator: u8, dialect: &Dialect) -> Self {
        let mut ends_a_cell = [false; 256];
        for byte in [separator, b'\n', b'\r'] {
            ends_a_cell[usize::from(byte)] = true;
        }
        if separator == b' ' {
            ends_a_cell[usize::from(b'\t')] = true;
        }
        Self {
            text: &text[..part.end],
            separator,
            ends_a_cell,
            has_quotes: dialect.quotes != Some(false),
            has_comments: dialect.comments,
            line: line_at(text, part.start),
            row: Row {
                end: part.start,
                ..Row::default()
            },
        }
    }

    /// Splits the text of one row. If its quotation marks do not match, they are plain characters.
    pub fn split(raw: &'a str, separator: u8, dialect: &Dialect) -> Row<'a> {
        let mut records = Self::new(raw, 0..raw.len(), separator, dialect);
        if records.advance().is_err() {
            records.has_quotes = false;
            // Only a quotation mark can make this fail.
            let _ = records.split_cells(0);
        }
        records.row
    }

    /// Moves to the next row that is not blank. Returns whether there was one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            let start = self.skip_line_breaks(self.row.end);
            if start == self.text.len() {
                return Ok(false);
            }
            self.row.line = self.line;
            self.row.kind = self.kind_at(start);
            self.split_cells(start)?;
            if self.row.width() > 0 {
                return Ok(true);
            }
        }
    }

    /// Returns whether the current row has a quoted cell with a line break.
    #[inline]
    pub fn row_has_several_lines(&self) -> bool {
        self.line > self.row.line
    }

    /// Returns the first offset from this one on that has no line break, and counts the lines
    /// passed.
    #[inline]
    fn skip_line_breaks(&mut self, mut offset: usize) -> usize {
        loop {
            match self.text.as_bytes().get(offset) {
                Some(b'\n') => self.line += 1,
                Some(b'\r') => {}
                _ => return offset,
            }
            offset += 1;
        }
    }

    /// Returns whether the row that starts at this offset is a comment.
    #[inline]
    fn kind_at(&self, start: usize) -> Kind {
        let may_be_comment = matches!(self.text.as_bytes()[start], b'#' | b'"' | b' ' | b'\t');
        if !may_be_comment || self.has_comments == Some(false) {
            return Kind::Plain;
        }
        let is_padding = |letter| letter == ' ' || (letter == '\t' && self.separator != b'\t');
        let row = self.text[start..].trim_start_matches(is_padding);
        let is_quoted = row.starts_with('"');
        let unquoted = if is_quoted { &row[1..] } else { row };
        let Some(after_hash) = unquoted.strip_prefix('#') else {
            return Kind::Plain;
        };
        let is_set_off = after_hash.starts_with(|letter| letter == '#' || is_padding(letter));
        if self.has_comments == Some(true) || (is_set_off && !is_quoted) {
            Kind::Comment
        } else if is_failed_formula(after_hash) {
            Kind::Plain
        } else {
            Kind::CommentOrName
        }
    }

    /// Fills the current row with the cells from this offset to the end of their row.
    #[inline]
    fn split_cells(&mut self, start: usize) -> Result<()> {
        self.row.cells.clear();
        let mut cell_start = start;
        loop {
            let mut cell_end = self.next_break(cell_start);
            let cell = trimmed(&self.text[cell_start..cell_end]);
            let is_between_spaces = cell.is_empty() && self.separator == b' ';
            if self.has_quotes && cell.starts_with('"') {
                cell_end = self.push_quoted(cell_start, cell_end)?;
            } else if !is_between_spaces {
                self.row.cells.push(Cow::Borrowed(cell));
            }
            if let None | Some(b'\n' | b'\r') = self.text.as_bytes().get(cell_end) {
                self.row.raw = &self.text[start..cell_end];
                self.row.end = cell_end;
                return Ok(());
            }
            cell_start = cell_end + 1;
        }
    }

    /// Returns the offset of the next separator or line break, or that of the end of the text.
    #[inline]
    fn next_break(&self, from: usize) -> usize {
        let rest = &self.text.as_bytes()[from..];
        let is_break = |&byte: &u8| self.ends_a_cell[usize::from(byte)];
        from + rest.iter().position(is_break).unwrap_or(rest.len())
    }

    /// Adds the cell at `start`, which opens with a quotation mark, and returns its end. If the
    /// mark turns out to be part of the text, the cell ends at `plain_end`, the next break.
    fn push_quoted(&mut self, start: usize, plain_end: usize) -> Result<usize> {
        let plain = &self.text[start..plain_end];
        let padding = plain.bytes().take_while(|&byte| byte != b'"').count();
        let is_padded = padding > 0;
        let open = start + padding;
        if let Some(close) = closing_quote(self.text, open) {
            let end = self.next_break(close + 1);
            let inside = &self.text[open + 1..close];
            let after = &self.text[close + 1..end];
            if self.encloses_a_cell(is_padded, inside, after) {
                self.line += inside.bytes().filter(|&byte| byte == b'\n').count();
                self.row.cells.push(unescaped(inside, after));
                return Ok(end);
            }
        }
        if is_padded || self.row.kind != Kind::Plain {
            self.row.cells.push(Cow::Borrowed(trimmed(plain)));
            return Ok(plain_end);
        }
        let error = Error::malformed("a quotation mark opens here and is not closed");
        Err(error
            .on_line(self.line)
            .settled_by([Setting::Quotes(false)]))
    }

    /// Returns whether two quotation marks make one cell of the text `inside` them. Space before
    /// the first speaks against that, and so does text `after` the second.
    fn encloses_a_cell(&self, is_padded: bool, inside: &str, after: &str) -> bool {
        let ends_cleanly = after.is_empty() || trimmed(after).is_empty();
        if inside.bytes().any(|byte| byte == b'\n' || byte == b'\r') {
            // A mark that is at all out of place must not take in other rows.
            ends_cleanly && !is_padded && self.row.kind != Kind::Comment
        } else {
            ends_cleanly || !is_padded
        }
    }
}

/// Returns whether the text after a `#` is that of a spreadsheet's `#N/A`, `#DIV/0!` or `#WERT!`.
fn is_failed_formula(after_hash: &str) -> bool {
    let is_in_code = |letter: char| letter.is_uppercase() || letter == '/' || letter == '0';
    let after_code = after_hash.trim_start_matches(is_in_code);
    let has_code = after_code.len() < after_hash.len();
    let is_not_available = after_hash.starts_with("N/") || after_hash.starts_with("NV");
    is_not_available || (has_code && after_code.starts_with(['!', '?']))
}

/// Finds the quotation mark that closes the one at `open`. Two in a row stand for one in the cell.
fn closing_quote(text: &str, open: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut offset = open + 1;
    loop {
        offset += bytes[offset..].iter().position(|&byte| byte == b'"')?;
        if bytes.get(offset + 1) != Some(&b'"') {
            return Some(offset);
        }
        offset += 2;
    }
}

/// Returns the cell that is `inside` two quotation marks, with any text `after` them.
fn unescaped<'a>(inside: &'a str, after: &str) -> Cow<'a, str> {
    if trimmed(after).is_empty() && inside.bytes().all(|byte| byte != b'"') {
        return Cow::Borrowed(trimmed(inside));
    }
    let whole = inside.replace("\"\"", "\"") + after;
    Cow::Owned(trimmed(&whole).to_owned())
}

/// Strips white space from a cell, and U+001A, with which old editors end a file.
#[inline]
fn trimmed(cell: &str) -> &str {
    // Most cells start and end with a visible ASCII character, and need no decoding.
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if cell.is_empty()
        || (is_visible(cell.as_bytes().first()) && is_visible(cell.as_bytes().last()))
    {
        return cell;
    }
    cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{1A}')
}
