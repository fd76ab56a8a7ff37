//! A row is the text of one record with its cells. This says what one looks like.

use std::borrow::Cow;

use crate::error::{Cause, Error, quoted};
use crate::formats::Remark;
use crate::formats::table::Wanted;
use crate::formats::table::cells::{counts_up, numbers_in, starts_with_a_mark};

/// A line across a table has one of these. Backticks fence a block in Markdown.
const RULES: [&str; 5] = ["--", "==", "__", "──", "``"];

/// This says whether a row is a comment, as far as its start shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    Plain,
    /// It starts with `# `, `##` or the like.
    Comment,
    /// It starts with `#`, but like `#1` that may be a name.
    CommentOrName,
}

/// A row is one line of a table, or several if a quoted cell has line breaks.
#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// The line on which it starts.
    pub line: usize,
    /// Its text, as it stands in the file.
    pub raw: &'a str,
    /// The offset in the file just after it.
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

    /// Counts the cells that are not empty.
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// Counts the numbers that it seems to hold.
    pub fn numbers(&self) -> usize {
        self.cells.iter().map(|cell| numbers_in(cell)).sum()
    }

    /// Returns whether it is a *sample*: a row with at least two numbers, as every row of data has.
    pub fn is_sample(&self) -> bool {
        self.numbers() >= 2
    }

    /// Returns whether it is a line across the table, such as `---+---`.
    #[inline]
    pub fn is_ruler(&self) -> bool {
        // Every row is tested, and most end in a digit or a letter.
        if self
            .raw
            .as_bytes()
            .last()
            .is_some_and(u8::is_ascii_alphanumeric)
        {
            return false;
        }
        // `<` and `>` count as text, so that a row with `<=` is never skipped.
        let is_text = |letter: char| letter.is_alphanumeric() || letter == '<' || letter == '>';
        !self.raw.contains(is_text) && RULES.iter().any(|rule| self.raw.contains(rule))
    }

    /// Returns whether it is like `(5 rows)` or `// to be checked`: a mark, and then words with at
    /// most one number among them. A mark alone does not count, as `/*` may hide the rows below it.
    pub fn is_remark(&self) -> bool {
        let has_a_mark = starts_with_a_mark(self.raw) || self.raw.starts_with('(');
        let parts = self.raw.split(|letter: char| !letter.is_numeric());
        let runs_of_digits = parts.filter(|digits| !digits.is_empty()).count();
        has_a_mark
            && self.raw.contains(char::is_alphabetic)
            && runs_of_digits < 2
            && self.numbers() == 0
    }

    /// Returns whether a cell is the title of a coordinate, or of a column that the user chose.
    pub fn has_telling_title(&self, wanted: Wanted) -> bool {
        self.cells.iter().any(|cell| wanted.is_telling_title(cell))
    }

    /// Returns whether it is like `0,1,2`, which pandas writes above columns that have no names, or
    /// like `,0,1,2`, where it adds an index.
    pub fn numbers_the_columns(&self) -> bool {
        let first = match self.cell(0) {
            "" => 1,
            "0" | "1" => 0,
            _ => return false,
        };
        let cells: Vec<&str> = (first..self.width()).map(|it| self.cell(it)).collect();
        !self.raw.contains(['.', '-']) && counts_up(&cells)
    }

    /// Returns it as a header. Between spaces, a unit such as `(km)` joins the title before it.
    pub fn as_titles(&self, separator: u8) -> Self {
        let mut titles: Vec<Cow<str>> = Vec::new();
        for cell in &self.cells {
            let is_unit = separator == b' ' && cell.starts_with(['(', '[']);
            match titles.last_mut() {
                Some(title) if is_unit => *title = Cow::Owned(format!("{title} {cell}")),
                _ => titles.push(cell.clone()),
            }
        }
        self.with_cells(titles)
    }

    /// Returns the same row with other cells.
    pub fn with_cells(&self, cells: Vec<Cow<'a, str>>) -> Self {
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
