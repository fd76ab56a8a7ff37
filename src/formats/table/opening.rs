//! The first rows of a table under one separator, and the readings that they allow.

use std::borrow::Cow;

use super::columns::Wanted;
use super::fields::is_geographic;
use super::layout::{Layout, SEPARATORS};
use super::options::Header;
use super::positions::{numbers_the_columns, numbers_the_columns_after_an_index};
use super::records::{Kind, Records, Row, looks_numeric};
use super::{Field, Setting, positions, row_names, wkt};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

/// The header, or the first data, must be among this many rows. Comments do not count.
const OPENING_ROWS: usize = 32;

pub(super) struct Opening<'a> {
    pub separator: u8,
    wanted: &'a Wanted<'a>,
    length: usize,
    /// A declared header is the first.
    rows: Vec<Row<'a>>,
    /// Those above the first row with numbers. One may be the header, as numpy writes it.
    comments: Vec<Row<'a>>,
    /// What cut the rows short.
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
                Ok(true) if records.row.line < header_line => continue,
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

    /// The first row from this position on that has two numbers.
    fn sample(&self, from: usize) -> Option<&Row<'a>> {
        self.rows[from..].iter().find(|row| row.numbers() >= 2)
    }

    /// The position of the first row that looks like data, if there is no header above it.
    fn first_data(&self) -> Option<usize> {
        (0..self.rows.len()).find(|&position| {
            let row = &self.rows[position];
            let is_prose = self.separator == b' ' && row.cells.len() > row.numbers() + 2;
            row.numbers() >= 2 && !is_prose && !self.names_all_columns(position)
        })
    }

    pub fn first_data_row(&self) -> Option<&Row<'a>> {
        self.first_data().map(|position| &self.rows[position])
    }

    /// Whether the row is a full header. One such as `East,0,3` is data, whatever it names.
    fn names_all_columns(&self, position: usize) -> bool {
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

    /// Split at spaces, a title can have any words. A header has about as many as the data.
    fn is_sentence(&self, position: usize) -> bool {
        let titles = titles_of(&self.rows[position], self.separator);
        self.separator == b' '
            && (self.sample(position + 1)).is_some_and(|data| data.width() + 1 < titles.len())
    }

    /// The layout under a row that names every required column, and has data or nothing below it.
    pub fn under_full_header(&self) -> Option<Result<Layout>> {
        let is_header = |&position: &usize| {
            let is_last = position + 1 == self.rows.len();
            self.names_all_columns(position) && (is_last || self.sample(position + 1).is_some())
        };
        let data = self.first_data().unwrap_or(self.rows.len());
        let above = (0..data).rfind(is_header);
        let position = above.or_else(|| (data..self.rows.len()).find(is_header))?;
        Some(self.under(&self.rows[position], position + 1, true))
    }

    /// The layout under the last row above the data that is shaped like a header, if not one that
    /// will do; or under a comment below that row, if it is a full header.
    pub fn under_likely_header(&self) -> Option<Result<Layout>> {
        let data = self.first_data();
        let is_likely = |&position: &usize| {
            let row = &self.rows[position];
            let filled = row.cells.iter().filter(|cell| !cell.is_empty()).count();
            let fits_data = data.is_some_and(|data| {
                self.separator != b' ' || self.rows[data].cells.len() == filled
            });
            let is_named = self.wanted.is_named_in(&row.cells) || is_geographic(&row.cells);
            filled >= 2 && !self.is_sentence(position) && (fits_data || is_named)
        };
        let above = 0..data.unwrap_or(self.rows.len());
        let full = above
            .clone()
            .rfind(|&position| self.names_all_columns(position));
        let position = full.or(above.rev().find(is_likely));
        let line = position.map_or(0, |position| self.rows[position].line);
        if let Some(layout) = self.under_comment(line) {
            return Some(layout);
        }
        let position = position?;
        Some(self.under(&self.rows[position], position + 1, true))
    }

    /// A comment is the header only if it names the columns, and has as many as the data.
    fn under_comment(&self, below_line: usize) -> Option<Result<Layout>> {
        let blank = Row::default();
        let sample = match self.sample(0) {
            Some(sample) => sample,
            None if self.rows.is_empty() && self.error.is_none() => &blank,
            None => return None,
        };
        let comments = self.comments.iter().rev().take(OPENING_ROWS);
        for comment in comments.take_while(|comment| comment.line > below_line) {
            for header in self.splittings(comment) {
                let titles = titles_of(&header, self.separator);
                let columns = self.wanted.columns_by_header(&titles, &blank);
                let is_named = self.wanted.is_named_in(&titles) && columns.is_ok();
                let mut width = titles.iter().rposition(|title| !title.is_empty())? + 1;
                if columns.is_ok_and(|found| found.get(Field::Name) == Some(sample.width())) {
                    width -= 1;
                }
                let fits = (sample.width()..=sample.cells.len()).contains(&width);
                if (is_named || is_geographic(&titles)) && (fits || self.rows.is_empty()) {
                    let first = self.rows.partition_point(|row| row.line < comment.line);
                    return Some(self.under(&header, first, true));
                }
            }
        }
        None
    }

    /// numpy writes its header as it is given, whatever the separator of the data.
    fn splittings(&self, comment: &Row<'a>) -> Vec<Row<'a>> {
        let mut all = Vec::new();
        if self.separator != b' ' {
            all.push(comment.clone());
        }
        let bare = comment.raw.trim_start_matches(['#', ' ', '\t']);
        for separator in [self.separator].into_iter().chain(SEPARATORS) {
            let split = Records::split(bare, separator, self.wanted.dialect);
            if split.width() > 0 {
                all.push(Row {
                    cells: titles_of(&split, separator),
                    ..comment.clone()
                });
            }
        }
        all
    }

    /// The layout under the header that the user declared.
    pub fn under_declared_header(&self, line: usize) -> Result<Layout> {
        let Some(row) = self.rows.first().filter(|row| row.line == line) else {
            return Err(Error::malformed("no row starts on the line of the header").on_line(line));
        };
        let mut headers = vec![row.clone()];
        if row.kind != Kind::Plain {
            headers = self.splittings(row);
            headers.retain(|header| {
                (self.sample(1)).is_none_or(|data| data.width() == header.width())
            });
        }
        let has_index = numbers_the_columns_after_an_index(row);
        if !has_index && !numbers_the_columns(row) {
            let is_chosen = !self.wanted.dialect.columns.is_empty();
            headers.retain(|header| {
                let is_named = self.wanted.is_named_in(&header.cells);
                is_named || is_geographic(&header.cells) || (is_chosen && header.width() > 1)
            });
            let mut layouts: Vec<_> = headers
                .iter()
                .map(|row| self.under(row, 1, false))
                .collect();
            layouts.sort_by_key(Result::is_err);
            if let Some(layout) = layouts.into_iter().next() {
                return layout;
            }
        }
        self.under_nameless_header(0, has_index)
    }

    /// The layout with this header, and the data from the row at `first` on.
    fn under(&self, header: &Row<'a>, first: usize, is_guess: bool) -> Result<Layout> {
        let blank = Row::default();
        let sample = self
            .sample(first)
            .or(self.rows.get(first))
            .unwrap_or(&blank);
        let mut titles = titles_of(header, self.separator);
        let (has_row_names, remark) = row_names::judge(
            self.frame(header),
            &titles,
            &self.rows[first..],
            self.wanted,
        )?;
        if has_row_names {
            titles.insert(0, Cow::Borrowed(""));
        }
        let mut layout = Layout::with_header(self.frame(header), &titles, sample, self.wanted)?;
        if has_row_names && layout.columns.get(Field::Name).is_none() {
            layout.columns.set(Field::Name, 0);
        }
        layout.remarks.extend(remark);
        if is_guess {
            self.question_header(header, first, &mut layout)?;
        }
        Ok(layout)
    }

    fn frame(&self, header: &Row) -> Layout {
        Layout::blank(self.separator, header.end..self.length, Some(header.line))
    }

    /// Says what speaks against a header that was guessed.
    fn question_header(&self, header: &Row, first: usize, layout: &mut Layout) -> Result<()> {
        let settings = [Setting::HeaderOn(header.line), Setting::NoHeader];
        let is_above = |row: &&Row| row.line < header.line;
        if let Some(row) = self
            .rows
            .iter()
            .filter(is_above)
            .find(|row| layout.fits(row))
        {
            let text = format!(
                "{} fits as data, but stands above the header on line {}",
                quoted(row.raw),
                header.line
            );
            let error = Error::new(Cause::Ambiguous, text).on_line(row.line);
            return Err(error.settled_by([Setting::HeaderOn(header.line)]));
        }
        let text = format!("{} is read as the header", quoted(header.raw));
        if header.kind != Kind::Plain {
            // `# x and y` names the columns by chance.
            let is_unknown = |column: usize| {
                layout.columns.field_in(column).is_none() && header.cell(column) != "#"
            };
            if (0..layout.width).any(is_unknown)
                && let Some(sample) = self.sample(first)
                && let Ok(by_position) = positions::columns(sample, false, self.wanted)
                && by_position.numeric() != layout.columns.numeric()
            {
                let doubt = Remark::doubt(format!("{text}, but may be a mere comment"));
                layout
                    .remarks
                    .push(doubt.on_line(header.line).settled_by(settings));
            }
        } else if !self.wanted.is_named_in(&header.cells) || header.numbers() >= 2 {
            let note = Remark::note(text).on_line(header.line);
            layout.remarks.push(note.settled_by([Setting::NoHeader]));
        }
        Ok(())
    }

    /// The row at `position` is a header that says nothing of the columns.
    fn under_nameless_header(&self, position: usize, has_index: bool) -> Result<Layout> {
        let header = &self.rows[position];
        let below = &self.rows[position + 1..];
        let full = below.iter().find(|row| row.width() == header.width());
        let sample = full.or(below.first()).unwrap_or(header);
        Layout::by_position(self.frame(header), sample, has_index, self.wanted)
    }

    /// The layout in which every row is data.
    pub fn with_declared_data(&self) -> Option<Result<Layout>> {
        let frame = Layout::blank(self.separator, 0..self.length, None);
        Some(Layout::by_position(
            frame,
            self.rows.first()?,
            false,
            self.wanted,
        ))
    }

    /// The layout in which the data starts at the first row of numbers, and any above are titles.
    pub fn without_header(&self) -> Option<Result<Layout>> {
        let position = self.first_data()?;
        let data = &self.rows[position];
        let next = self.rows.get(position + 1);
        if numbers_the_columns_after_an_index(data)
            && next.is_some_and(|row| !row.cell(0).is_empty())
        {
            let text = format!(
                "{} is read as the header that pandas writes",
                quoted(data.raw)
            );
            let note = Remark::note(text).on_line(data.line);
            return Some(
                self.under_nameless_header(position, true)
                    .map(|mut layout| {
                        layout.remarks.push(note.settled_by([Setting::NoHeader]));
                        layout
                    }),
            );
        }
        Some(self.with_data_from(position))
    }

    fn with_data_from(&self, position: usize) -> Result<Layout> {
        let (titles, data) = (&self.rows[..position], &self.rows[position]);
        let start = titles.last().map_or(0, |title| title.end);
        let frame = Layout::blank(self.separator, start..self.length, None);
        // The name at the end of the first row may be empty.
        let last = data.cells.len() - 1;
        let ends_in_name = |row: &&Row| row.width() == last + 1 && !looks_numeric(row.cell(last));
        let named = self.rows[position..].iter().find(ends_in_name);
        let sample = match named {
            Some(named) if data.width() == last => named,
            _ => data,
        };
        let mut layout = Layout::by_position(frame, sample, false, self.wanted)?;
        // A row of data with a bad number or a long name must not pass for a title.
        for title in titles {
            let is_short = title.cells.len() <= layout.width || self.separator != b' ';
            let text = if title.numbers() > 0 && is_short {
                "is neither a header nor a full row of numbers"
            } else if self.separator == b' ' && layout.fits_with_a_longer_name(title) {
                "is a title, or a row whose name has spaces and needs quotation marks"
            } else {
                continue;
            };
            let error = Error::new(Cause::Ambiguous, format!("{} {text}", quoted(title.raw)));
            let settings = [Setting::HeaderOn(titles[position - 1].line)];
            return Err(error.on_line(title.line).settled_by(settings));
        }
        if numbers_the_columns(data) {
            let text = format!(
                "{} is read as data, but may be a header that numbers the columns, as pandas \
                 writes it",
                quoted(data.raw)
            );
            let settings = [Setting::HeaderOn(data.line), Setting::NoHeader];
            layout
                .remarks
                .push(Remark::doubt(text).on_line(data.line).settled_by(settings));
        }
        Ok(layout)
    }

    /// The first row of data under a layout of this opening, if it fits.
    pub fn fitting_row(&self, layout: &Layout) -> Option<&Row<'a>> {
        let first = self.rows.iter().find(|row| row.end > layout.data.start)?;
        layout.fits(first).then_some(first)
    }
}

/// Split at spaces, a unit such as `(km)` belongs to the title before it.
fn titles_of<'a>(row: &Row<'a>, separator: u8) -> Vec<Cow<'a, str>> {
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
