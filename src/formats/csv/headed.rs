//! Makes the layout under a header that names the columns.

use std::borrow::Cow;

use super::{Kind, Layout, Opening, Row};
use crate::error::{Cause, Error, Result};
use crate::formats::table::Columns;
use crate::formats::table::cells::{counts_up, looks_numeric};
use crate::formats::table::doubts::is_geographic;
use crate::formats::{Field, Setting};

impl Opening<'_> {
    /// Makes the layout under the header that the user declared to be on this line.
    pub fn layout_under_declared_header(&self, line: usize) -> Result<Layout> {
        let Some(row) = self.rows.first().filter(|row| row.line == line) else {
            return Err(Error::malformed("no row starts on the line of the header").on_line(line));
        };
        let mut headers = vec![row.as_titles(self.separator)];
        if row.kind != Kind::Plain {
            headers = self.splittings(row);
            if let Some(sample) = self.sample(line) {
                headers.retain(|header| header.width() == sample.width());
            }
        }
        let has_choices = !self.wanted.dialect.columns.is_empty();
        headers.retain(|header| {
            let is_telling = header.has_telling_title(self.wanted) || is_geographic(row.raw);
            is_telling || (has_choices && header.width() > 1)
        });
        if headers.is_empty() || row.numbers_the_columns() {
            return self.layout_under_nameless_header(row);
        }
        // The first splitting that works is taken. If none does, the first gives the error.
        let working = headers
            .iter()
            .find_map(|header| self.layout_under(header).ok());
        working.map_or_else(|| self.layout_under(&headers[0]), Ok)
    }

    /// Makes the layout under a header that names the columns.
    ///
    /// Rows with a cell more than the header may start with a *row name*, which has no title, as R
    /// writes them. But a separator in a cell, or at the end of the row, makes one cell more too.
    pub fn layout_under(&self, header: &Row) -> Result<Layout> {
        let first = self.below(header.line).first().unwrap_or(header);
        // A mark such as the `%` of `% x y` is no title.
        let starts_with_mark = self.is_spaced() && !header.cell(0).contains(char::is_alphanumeric);
        if starts_with_mark && header.cells.len() == first.cells.len() + 1 {
            return self.layout_under(&header.with_cells(header.cells[1..].to_vec()));
        }

        let as_written = self.with_titles(header, first);
        let Some(with_row_names) = self.with_row_names(header, first) else {
            return as_written;
        };
        match as_written {
            Ok(as_written) if as_written.has_numbers_in(&first.cells) => {
                self.choose_by_evidence(header, as_written, with_row_names)
            }
            _ => Ok(with_row_names),
        }
    }

    /// Makes the layout in which each column has the title above it. `first` is the row below them.
    fn with_titles(&self, header: &Row, first: &Row) -> Result<Layout> {
        let sample = self.sample(header.line).unwrap_or(first);
        match Columns::by_titles(&header.cells, &sample.cells, self.wanted) {
            Ok(columns) => Ok(self.layout(Some(header), columns)),
            Err(error) => Err(error.on_line(header.line)),
        }
    }

    /// Makes the layout in which a row name comes before the titled columns, if the `first` row
    /// below the header allows that.
    fn with_row_names(&self, header: &Row, first: &Row) -> Option<Layout> {
        // Two cells with half a bracket each are one cell that was cut, such as `c(1.5, 2)`.
        let is_half = |cell: &&Cow<str>| cell.contains(['(', '[']) != cell.contains([')', ']']);
        let has_a_cut_cell = first.cells.iter().filter(is_half).count() >= 2;
        if first.cells.len() != header.cells.len() + 1 || has_a_cut_cell {
            return None;
        }
        let mut shifted = header.clone();
        shifted.cells.insert(0, Cow::Borrowed(""));
        let mut layout = self.with_titles(&shifted, first).ok()?;
        if layout.columns.get(Field::Name).is_none() {
            layout.columns.set(Field::Name, 0);
        }
        // If a later row of data has no cell more than the header, the first is the odd one.
        let lacks_a_row_name = |row: &Row| {
            row.is_sample()
                && row.cells.len() == header.cells.len()
                && !layout.has_the_width_of(row)
        };
        if self.below(first.line).iter().any(lacks_a_row_name) {
            return None;
        }
        layout.has_numbers_in(&first.cells).then_some(layout)
    }

    /// Chooses between two layouts that both find their numbers in the first row below the header,
    /// which has a cell more than that. Without evidence for either, it fails.
    fn choose_by_evidence(
        &self,
        header: &Row,
        mut as_written: Layout,
        mut with_row_names: Layout,
    ) -> Result<Layout> {
        let rows = self.below(header.line);
        let first = &rows[0];
        let choice_of_row_names = (Field::Name, "1".to_owned());
        let are_chosen = self.wanted.dialect.columns.contains(&choice_of_row_names);
        let settings = [Setting::Columns(vec![choice_of_row_names])];

        // R quotes a row name, but never a number.
        let has_unquoted_cell = first.raw.matches('"').count() < 2 * first.cells.len();
        let is_like_r = first.raw.trim().starts_with('"') && has_unquoted_cell;
        let first_column: Vec<&str> = rows.iter().map(|row| row.cell(0)).collect();
        let suggests_row_names = is_like_r || counts_up(&first_column);
        let has_titled_number = looks_numeric(first.cell(0)) && !header.cell(0).is_empty();
        let extra_cell_is_empty = rows.iter().all(|row| row.width() < first.cells.len());

        let text = format!(
            "has {} cells, one more than the header. Either the first is a row name, or a cell \
             holds the separator and needs quotation marks, or the last has no title",
            first.cells.len()
        );
        if extra_cell_is_empty {
            if suggests_row_names && has_titled_number && !are_chosen {
                let doubt = first.doubt(&format!("{text}. The last is empty, and is ignored"));
                as_written.remarks.push(doubt.settled_by(settings));
            }
            Ok(as_written)
        } else if are_chosen || (is_like_r && has_titled_number) {
            Ok(with_row_names)
        } else if suggests_row_names {
            let doubt = first.doubt(&format!("{text}. The first is read as a row name"));
            with_row_names.remarks.push(doubt.settled_by(settings));
            Ok(with_row_names)
        } else {
            Err(first.error(Cause::Ambiguous, &text).settled_by(settings))
        }
    }
}
