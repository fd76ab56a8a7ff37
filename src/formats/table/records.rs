//! Splits a table into rows of trimmed cells, after RFC 4180.
//!
//! CSV crates let a stray quotation mark take in whole rows without a word. This reader must notice
//! one, so it splits the text itself.

use std::borrow::Cow;
use std::ops::Range;

use super::options::Dialect;
use super::{Remark, Setting, wkt};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::source::line_at;

/// The separators that are tried, in order. A comma or a space comes late, as it may also be part
/// of a cell.
pub(super) const SEPARATORS: [u8; 5] = *b"\t;,| ";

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
}

impl<'a> Row<'a> {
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
    #[inline]
    pub fn is_ruler(&self) -> bool {
        let is_text = |letter: char| letter.is_alphanumeric() || "<>".contains(letter);
        let has = |line: &str| self.raw.contains(line);
        !self.raw.contains(is_text) && ["--", "==", "__", "──", "``"].into_iter().any(has)
    }

    /// Whether it is like `(5 rows)` or `// to be checked`: a mark, words, and at most one number. A
    /// mark alone may close a comment of several rows.
    pub fn is_remark(&self) -> bool {
        let digits = self.raw.split(|letter: char| !letter.is_numeric());
        (starts_with_a_mark(self.raw) || self.raw.starts_with('('))
            && self.raw.contains(char::is_alphabetic)
            && digits.filter(|run| !run.is_empty()).count() < 2
            && self.numbers() == 0
    }

    /// Counts the numbers that it seems to hold.
    pub fn numbers(&self) -> usize {
        self.cells.iter().map(|cell| numbers_in(cell)).sum()
    }

    pub fn is_sample(&self) -> bool {
        self.numbers() >= 2
    }

    /// Returns it as a header. Between spaces, a unit such as `(km)` joins the title before it.
    pub fn as_titles(&self, separator: u8) -> Self {
        let mut cells: Vec<Cow<str>> = Vec::new();
        for cell in &self.cells {
            match cells.last_mut() {
                Some(last) if separator == b' ' && cell.starts_with(['(', '[']) => {
                    *last = Cow::Owned(format!("{last} {cell}"));
                }
                _ => cells.push(cell.clone()),
            }
        }
        Self { cells, ..*self }
    }

    /// Makes a doubt that quotes the row and goes on with this text.
    pub fn doubt(&self, text: &str) -> Remark {
        Remark::doubt(format!("{} {text}", quoted(self.raw))).on_line(self.line)
    }

    /// Makes an error that quotes the row and goes on with this text.
    pub fn error(&self, cause: Cause, text: &str) -> Error {
        Error::new(cause, format!("{} {text}", quoted(self.raw))).on_line(self.line)
    }
}

/// Whether a text starts with a mark that no number and hardly any name starts with, as comments do.
pub(super) fn starts_with_a_mark(text: &str) -> bool {
    let mut letters = text.trim_start_matches([' ', '"']).chars();
    match (letters.next(), letters.next()) {
        (Some('+' | '-' | '−' | '.'), Some('0'..='9' | '.' | ',')) => false,
        (Some('\'' | '’'), second) => !second.is_some_and(char::is_lowercase),
        (Some('(' | '['), second) => second == Some(' '),
        (first, _) => first.is_some_and(|it| !it.is_alphanumeric()) || text.starts_with("REM "),
    }
}

/// Whether the cells are whole numbers that count up in steps of one, and at least two.
pub(super) fn counts_up(cells: impl IntoIterator<Item = impl AsRef<str>>) -> bool {
    let numbers = Vec::from_iter(cells.into_iter().map(|cell| rough(cell.as_ref())));
    let steps_by_one = |pair: &[f64]| pair[0].fract() == 0.0 && pair[0] + 1.0 == pair[1];
    numbers.len() >= 2 && numbers.windows(2).all(steps_by_one)
}

/// Reads a cell as a float, or else as NaN. That is enough to decide a doubt.
pub(super) fn rough(cell: &str) -> f64 {
    cell.replace(',', ".").parse().unwrap_or(f64::NAN)
}

/// Counts the numbers that a cell seems to hold. A WKT point is two.
pub(super) fn numbers_in(cell: &str) -> usize {
    usize::from(looks_numeric(cell)) + 2 * usize::from(wkt::looks_like_point(cell))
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
        let is_padding = |letter| letter == ' ' || (letter == '\t' && self.separator != b'\t');
        let rest = self.text[start..].trim_start_matches(is_padding);
        let unquoted = rest.strip_prefix('"').unwrap_or(rest);
        let Some(after) = unquoted.strip_prefix('#') else {
            return Kind::Plain;
        };
        let is_set_off = after.starts_with(|letter| letter == '#' || is_padding(letter));
        // A spreadsheet writes `#N/A` or `#WERT!` for a formula that failed.
        let beyond = after.trim_start_matches(|it: char| it.is_uppercase() || "/0".contains(it));
        let is_failure = beyond != after && beyond.starts_with(['!', '?']);
        if self.comments == Some(true) || (is_set_off && rest.starts_with('#')) {
            Kind::Comment
        } else if is_failure || after.starts_with("N/") || after.starts_with("NV") {
            Kind::Plain
        } else {
            Kind::CommentOrName
        }
    }

    #[inline]
    fn split_cells(&mut self, start: usize) -> Result<()> {
        let bytes = self.text.as_bytes();
        self.row.cells.clear();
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
        let open = start + plain.bytes().take_while(|&byte| byte != b'"').count();
        let is_padded = open > start;
        if let Some(close) = closing_quote(self.text, open) {
            let end = self.next_break(close + 1);
            let (inner, rest) = (&self.text[open + 1..close], &self.text[close + 1..end]);
            let is_clean = rest.is_empty() || trimmed(rest).is_empty();
            // A mark that is out of place may not reach beyond its line.
            let is_cell = if inner.bytes().any(|byte| byte == b'\n' || byte == b'\r') {
                is_clean && !is_padded && self.row.kind != Kind::Comment
            } else {
                is_clean || !is_padded
            };
            if is_cell {
                self.line += inner.bytes().filter(|&byte| byte == b'\n').count();
                let is_as_written = is_clean && inner.bytes().all(|byte| byte != b'"');
                self.row.cells.push(if is_as_written {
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
        let error = Error::malformed("a quotation mark opens here and is not closed");
        let error = error.on_line(self.line);
        Err(error.settled_by([Setting::Quotes(false)]))
    }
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
