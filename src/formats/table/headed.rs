//! Makes a layout from an opening in which a header may name the columns.

use std::borrow::Cow;

use super::geography::is_geographic;
use super::layout::{Layout, SEPARATORS};
use super::opening::{OPENING_ROWS, Opening, titles_of};
use super::positions::{numbers_the_columns, numbers_the_columns_after_an_index};
use super::records::{Kind, Records, Row};
use super::{Field, Setting, positions, row_names};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

impl<'a> Opening<'a> {
    /// Makes the layout under a full header that has data or nothing below it, if there is one.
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

    /// Makes the layout under the last row above the data that is shaped like a header, even if it
    /// lacks a column. A comment below that row is taken instead, if it is a full header.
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

    /// Makes the layout under a comment that lies below this line. A comment is the header only if
    /// it names the columns, and has as many as the data.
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

    /// Splits a comment into titles under each separator. numpy writes its header as it is given,
    /// whatever the separator of the data.
    fn splittings(&self, comment: &Row<'a>) -> Vec<Row<'a>> {
        let mut all = Vec::new();
        if self.separator != b' ' {
            all.push(comment.clone());
        }
        let bare = comment.uncommented();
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
        let (frame, rows) = (self.frame(header), &self.rows[first..]);
        let sample = self.sample(first).or(rows.first()).unwrap_or(&blank);
        let mut titles = titles_of(header, self.separator);
        let (has_row_names, remark) = row_names::judge(&frame, &titles, rows, self.wanted)?;
        if has_row_names {
            titles.insert(0, Cow::Borrowed(""));
        }
        let mut layout = frame.with_header(&titles, sample, self.wanted)?;
        if has_row_names && layout.columns.get(Field::Name).is_none() {
            layout.columns.set(Field::Name, 0);
        }
        layout.remarks.extend(remark);
        layout.remarks.extend(row_names::misalignment(
            header,
            sample,
            &layout,
            self.wanted,
        ));
        if is_guess {
            self.question_header(header, first, &mut layout)?;
        }
        Ok(layout)
    }

    /// Checks a header that was guessed. Data above it is an error, and a weak guess gets a doubt.
    fn question_header(&self, header: &Row, first: usize, layout: &mut Layout) -> Result<()> {
        let is_data_above = |row: &&Row| row.line < header.line && layout.fits(row);
        if let Some(row) = self.rows.iter().find(is_data_above) {
            let text = format!(
                "{} fits as data, but stands above the header on line {}",
                quoted(row.raw),
                header.line
            );
            let error = Error::new(Cause::Ambiguous, text).on_line(row.line);
            return Err(error.settled_by([Setting::HeaderOn(header.line)]));
        }
        // `# x and y` names the columns by chance.
        let is_unknown =
            |column: usize| layout.columns.field_in(column).is_none() && header.cell(column) != "#";
        if header.kind != Kind::Plain
            && (0..layout.width).any(is_unknown)
            && let Some(sample) = self.sample(first)
            && let Ok(by_position) = positions::columns(sample, false, self.wanted)
            && by_position.numeric() != layout.columns.numeric()
        {
            let text = quoted(header.raw) + " is read as the header, but may be a mere comment";
            let settings = [Setting::HeaderOn(header.line), Setting::NoHeader];
            layout.remarks.push(
                Remark::doubt(text)
                    .on_line(header.line)
                    .settled_by(settings),
            );
        }
        Ok(())
    }
}
