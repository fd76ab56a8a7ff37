//! Splits a table into rows of trimmed cells.

use csv::{Reader, ReaderBuilder, StringRecord};

use crate::error::{Error, Result};
use crate::formats::source::line_at;

pub(super) struct Records<'a> {
    text: &'a str,
    separator: u8,
    reader: Reader<&'a [u8]>,
    record: StringRecord,
    start: usize,
}

impl<'a> Records<'a> {
    /// A space as the separator stands for any run of spaces.
    pub fn new(text: &'a str, separator: u8) -> Self {
        let reader = ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        Self {
            text,
            separator,
            reader,
            record: StringRecord::new(),
            start: 0,
        }
    }

    /// Moves to the next row that is not blank, if there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            self.start = self.reader.position().byte() as usize;
            let first_line = self.reader.position().line();
            let read = self.reader.read_record(&mut self.record);
            if !read.map_err(|cause| Error::input(cause.to_string()).on_line(self.line()))? {
                return Ok(false);
            }
            if self.separator == b' ' && self.record.iter().any(str::is_empty) {
                self.record = self.record.iter().filter(|cell| !cell.is_empty()).collect();
            }
            // The first and the last row may span two lines and yet pass only one line break.
            let may_span_lines = self.reader.position().line() > first_line + 1
                || self.start == 0
                || self.reader.position().byte() as usize + 1 >= self.text.len();
            if may_span_lines && self.swallows_rows() {
                return Err(
                    Error::input("a quotation mark opens here and is not closed")
                        .on_line(self.line()),
                );
            }
            if self.record.iter().any(|cell| !trimmed(cell).is_empty()) {
                return Ok(true);
            }
        }
    }

    /// A cell may span lines, but after a stray quotation mark it would silently take in whole
    /// rows.
    fn swallows_rows(&self) -> bool {
        let raw = &self.text.as_bytes()[self.start..self.reader.position().byte() as usize];
        let looks_like_row = |line: &str| {
            line.matches(char::from(self.separator)).count() + 1 >= self.record.len().max(2)
        };
        self.record
            .iter()
            .filter(|cell| cell.contains('\n'))
            .any(|cell| {
                raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1
                    || cell.lines().any(looks_like_row)
            })
    }

    pub fn len(&self) -> usize {
        self.record.len()
    }

    /// Empty beyond the end of the row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        trimmed(self.record.get(column).unwrap_or(""))
    }

    pub fn cells(&self) -> Vec<String> {
        self.record
            .iter()
            .map(|cell| trimmed(cell).to_owned())
            .collect()
    }

    /// Where the current row starts in the text.
    pub fn start(&self) -> usize {
        self.start
    }

    pub fn line(&self) -> usize {
        self.line_from(self.start)
    }

    /// The line of the row with this `start`. Counted on demand, as the reader's own count is off
    /// after blank lines and CRLF.
    pub fn line_from(&self, start: usize) -> usize {
        let breaks = self.text.as_bytes()[start..]
            .iter()
            .take_while(|byte| b"\r\n".contains(byte))
            .count();
        line_at(self.text, start + breaks)
    }
}

/// The reader leaves the quotation marks on a cell that has padding before them. Old editors end a
/// file with U+001A.
#[inline]
fn trimmed(cell: &str) -> &str {
    if let [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] = cell.as_bytes() {
        return cell;
    }
    let bare = cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{1A}');
    let unquoted = bare
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    unquoted.filter(|_| !cell.starts_with('"')).unwrap_or(bare)
}
