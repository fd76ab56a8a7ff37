//! Splits a table into rows of trimmed cells, after RFC 4180.
//!
//! CSV crates let a stray quotation mark take in whole rows without a word. This reader must notice
//! one, so it splits the text itself.

use std::borrow::Cow;
use std::ops::Range;

use super::Setting;
use super::options::Dialect;
use super::wkt;
use crate::error::{Error, Result};
use crate::formats::source::line_at;

/// Whether a row is a comment, as far as its start shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    Plain,
    /// It starts with `# `, `##` or the like.
    Comment,
    /// It starts with `#`, but like `#1` that may be a name.
    CommentOrName,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// The line on which it starts.
    pub line: usize,
    pub raw: &'a str,
    /// The offset in the text just after it.
    pub end: usize,
    pub kind: Kind,
    pub cells: Vec<Cow<'a, str>>,
    /// Whether a quoted cell holds a line break.
    pub spans_lines: bool,
}

impl<'a> Row<'a> {
    /// The text of a comment, without the marks that open it.
    pub fn uncommented(&self) -> &'a str {
        self.raw.trim_start_matches(['#', ' ', '\t'])
    }

    /// Returns the text of a cell, which is empty beyond the end of the row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// Counts the cells, without the empty ones at the end.
    #[inline]
    pub fn width(&self) -> usize {
        let last = self.cells.iter().rposition(|cell| !cell.is_empty());
        last.map_or(0, |last| last + 1)
    }

    /// Whether it is a line across the table, such as `---+---`.
    pub fn is_ruler(&self) -> bool {
        !self.raw.contains(char::is_alphanumeric)
            && ["--", "==", "__", "──"]
                .iter()
                .any(|line| self.raw.contains(line))
    }

    /// Whether it starts with a mark that no name is likely to start with, as comments do.
    #[inline]
    pub fn starts_with_a_mark(&self) -> bool {
        let is_mark = |first: char| first.is_ascii_punctuation() && !"\"'([".contains(first);
        self.cell(0).starts_with(is_mark) && !looks_numeric(self.cell(0))
    }

    /// How many numbers it seems to hold. A WKT point is two.
    pub fn numbers(&self) -> usize {
        let mut count = 0;
        for cell in &self.cells {
            if looks_numeric(cell) {
                count += 1;
            } else if wkt::looks_like_point(cell) {
                count += 2;
            }
        }
        count
    }
}

/// Whether a cell resembles a number. The test is loose, so that a bad number in the first row is
/// reported and not taken for a title.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    cell.contains(is_digit)
        && cell.starts_with(|letter| is_digit(letter) || "+-−.".contains(letter))
        && (cell.chars()).all(|letter| is_digit(letter) || "+-−.,/eE".contains(letter))
        && !cell.ends_with(',')
}

/// A cursor over the rows of a text.
pub(super) struct Records<'a> {
    text: &'a str,
    /// What stands between cells. A space stands for any run of spaces and tabs.
    separator: u8,
    quotes: bool,
    comments: Option<bool>,
    /// The line of `row.end`.
    line: usize,
    /// The current row.
    pub row: Row<'a>,
}

impl<'a> Records<'a> {
    /// Starts before the first row in one part of the text.
    pub fn new(text: &'a str, part: Range<usize>, separator: u8, dialect: &Dialect) -> Self {
        Self {
            text: &text[..part.end],
            separator,
            quotes: dialect.quotes != Some(false),
            comments: dialect.comments,
            line: line_at(text, part.start),
            row: Row {
                end: part.start,
                ..Row::default()
            },
        }
    }

    /// Splits one line into a row. If its quotation marks do not match, they are plain characters.
    pub fn split(line: &'a str, separator: u8, dialect: &Dialect) -> Row<'a> {
        let mut records = Self::new(line, 0..line.len(), separator, dialect);
        if records.advance().is_err() {
            records.quotes = false;
            records.split_cells(0).ok();
        }
        records.row
    }

    /// Moves to the next row that is not blank, if there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            let mut start = self.row.end;
            while let Some(&byte @ (b'\n' | b'\r')) = self.text.as_bytes().get(start) {
                self.line += usize::from(byte == b'\n');
                start += 1;
            }
            if start == self.text.len() {
                return Ok(false);
            }
            self.row.line = self.line;
            self.row.kind = self.kind_at(start);
            self.split_cells(start)?;
            if self.row.spans_lines {
                self.line += self.row.raw.matches('\n').count();
            }
            if self.row.width() > 0 {
                return Ok(true);
            }
        }
    }

    #[inline]
    fn kind_at(&self, start: usize) -> Kind {
        if self.text.as_bytes()[start] > b'#' || self.comments == Some(false) {
            return Kind::Plain;
        }
        let rest = self.text[start..].trim_start_matches(|letter| self.is_padding(letter));
        let unquoted = rest.strip_prefix('"').unwrap_or(rest);
        let Some(after) = unquoted.strip_prefix('#') else {
            return Kind::Plain;
        };
        let is_set_off = after.starts_with(|letter| letter == '#' || self.is_padding(letter));
        if self.comments == Some(true) || (is_set_off && rest.starts_with('#')) {
            Kind::Comment
        } else if is_failed_formula(after) {
            Kind::Plain
        } else {
            Kind::CommentOrName
        }
    }

    fn is_padding(&self, letter: char) -> bool {
        letter == ' ' || (letter == '\t' && self.separator != b'\t')
    }

    #[inline]
    fn split_cells(&mut self, start: usize) -> Result<()> {
        let bytes = self.text.as_bytes();
        self.row.cells.clear();
        self.row.spans_lines = false;
        let mut at = start;
        loop {
            let mut end = self.next_break(at);
            let cell = trimmed(&self.text[at..end]);
            if self.quotes && cell.starts_with('"') {
                end = self.push_quoted(at, end)?;
            } else if self.separator != b' ' || !cell.is_empty() {
                self.row.cells.push(Cow::Borrowed(cell));
            }
            if end == bytes.len() || matches!(bytes[end], b'\n' | b'\r') {
                (self.row.raw, self.row.end) = (&self.text[start..end], end);
                return Ok(());
            }
            at = end + 1;
        }
    }

    /// The next separator or line break, or the end of the text.
    #[inline]
    fn next_break(&self, from: usize) -> usize {
        let also = if self.separator == b' ' { b'\t' } else { b'\n' };
        let is_break = |&byte: &u8| {
            byte == self.separator || (byte <= b'\r' && [b'\n', b'\r', also].contains(&byte))
        };
        let rest = &self.text.as_bytes()[from..];
        from + rest.iter().position(is_break).unwrap_or(rest.len())
    }

    /// Adds the cell that starts at `start` and opens with a quotation mark. Returns its end, which
    /// is `plain_end` if the mark turns out to be part of the text.
    fn push_quoted(&mut self, start: usize, plain_end: usize) -> Result<usize> {
        let plain = &self.text[start..plain_end];
        // Mostly it holds no separator, no line break and no further mark.
        if let [b'"', inner @ .., b'"'] = plain.as_bytes()
            && !inner.contains(&b'"')
        {
            let cell = trimmed(&plain[1..plain.len() - 1]);
            self.row.cells.push(Cow::Borrowed(cell));
            return Ok(plain_end);
        }
        let open = start + plain.find('"').unwrap_or(0);
        let is_padded = open > start;
        if let Some(close) = closing_quote(self.text, open) {
            let end = self.next_break(close + 1);
            let (inner, rest) = (&self.text[open + 1..close], &self.text[close + 1..end]);
            let spans_lines = inner.contains(['\n', '\r']);
            let is_clean = trimmed(rest).is_empty();
            // A mark that is out of place may not reach beyond its line.
            let is_cell = if spans_lines {
                is_clean && !is_padded && self.row.kind != Kind::Comment
            } else {
                is_clean || !is_padded
            };
            if is_cell {
                self.row.spans_lines |= spans_lines;
                self.row.cells.push(if is_clean && !inner.contains('"') {
                    Cow::Borrowed(trimmed(inner))
                } else {
                    Cow::Owned(trimmed(&(inner.replace("\"\"", "\"") + rest)).to_owned())
                });
                return Ok(end);
            }
        }
        if is_padded || self.row.kind != Kind::Plain {
            self.row.cells.push(Cow::Borrowed(trimmed(plain)));
            return Ok(plain_end);
        }
        Err(
            Error::malformed("a quotation mark opens here and is not closed")
                .on_line(line_at(self.text, open))
                .settled_by([Setting::Quotes(false)]),
        )
    }
}

/// Whether the text after a `#` is what a spreadsheet writes for a formula that failed, as in
/// `#N/A` or `#WERT!`. Such a cell starts no comment.
fn is_failed_formula(after: &str) -> bool {
    let rest =
        after.trim_start_matches(|letter: char| letter.is_uppercase() || "/0".contains(letter));
    after.starts_with("N/")
        || after.starts_with("NV")
        || (rest != after && rest.starts_with(['!', '?']))
}

/// The mark that closes the one at `open`. Two in a row stand for one in the cell.
fn closing_quote(text: &str, open: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = open + 1;
    loop {
        at += bytes[at..].iter().position(|&byte| byte == b'"')?;
        if bytes.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        at += 2;
    }
}

/// Strips white space from a cell, and U+001A, with which old editors end a file.
#[inline]
fn trimmed(cell: &str) -> &str {
    if let [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] = cell.as_bytes() {
        return cell;
    }
    cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{1A}')
}
