//! Makes a layout from an opening in which the columns go by their positions.

use super::Setting;
use super::layout::Layout;
use super::opening::Opening;
use super::positions::{numbers_the_columns, numbers_the_columns_after_an_index};
use super::records::{Row, looks_numeric};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

impl Opening<'_> {
    /// Makes the layout under the row at `position`, a header that says nothing of the columns.
    pub fn under_nameless_header(&self, position: usize, has_index: bool) -> Result<Layout> {
        let header = &self.rows[position];
        let below = &self.rows[position + 1..];
        let full = below.iter().find(|row| row.width() == header.width());
        let sample = full.or(below.first()).unwrap_or(header);
        Layout::by_position(self.frame(header), sample, has_index, self.wanted)
    }

    /// The layout in which every row is data.
    pub fn with_declared_data(&self) -> Option<Result<Layout>> {
        let frame = Layout::blank(self.separator, 0..self.length, None);
        Some(frame.by_position(self.rows.first()?, false, self.wanted))
    }

    /// Makes the layout in which the data starts at the first row of numbers, below any title rows.
    pub fn without_header(&self) -> Option<Result<Layout>> {
        let position = self.first_data()?;
        let data = &self.rows[position];
        let next = self.rows.get(position + 1);
        if numbers_the_columns_after_an_index(data)
            && next.is_some_and(|row| !row.cell(0).is_empty())
        {
            return Some(self.under_nameless_header(position, true));
        }
        Some(self.with_data_from(position))
    }

    fn with_data_from(&self, position: usize) -> Result<Layout> {
        let (above, data) = (&self.rows[..position], &self.rows[position]);
        let start = above.last().map_or(0, |title| title.end);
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
        // A row of data with a bad number or a long name must not pass for a title row.
        for title in above {
            let is_short = title.cells.len() <= layout.width || self.separator != b' ';
            let text = if title.numbers() > 0 && is_short {
                "is neither a header nor a full row of numbers"
            } else if self.separator == b' ' && layout.fits_with_a_longer_name(title) {
                "is a title, or a row whose name has spaces and needs quotation marks"
            } else {
                continue;
            };
            let error = Error::new(Cause::Ambiguous, format!("{} {text}", quoted(title.raw)));
            let settings = [Setting::HeaderOn(above[position - 1].line)];
            return Err(error.on_line(title.line).settled_by(settings));
        }
        if numbers_the_columns(data) {
            let text = format!(
                "{} is read as data, but may be a header that numbers the columns, as pandas \
                 writes it",
                quoted(data.raw)
            );
            let settings = [Setting::HeaderOn(data.line), Setting::NoHeader];
            let doubt = Remark::doubt(text).on_line(data.line);
            layout.remarks.push(doubt.settled_by(settings));
        }
        Ok(layout)
    }
}
