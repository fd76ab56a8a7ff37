//! Checks the *title rows*: the rows above the data that a guessed layout skips.

use super::opening::MOST_WORDS_IN_DATA;
use super::records::SEPARATORS;
use super::{Layout, Opening, Records, Row};
use crate::error::{Cause, Result};
use crate::formats::{Field, Setting};

impl Opening<'_> {
    /// Fails if a title row is likely to be data, perhaps with a bad number or a long name. Adds a
    /// doubt for each that could be data or a header.
    pub fn check_title_rows(&self, mut layout: Layout) -> Result<Layout> {
        let is_skipped =
            |row: &&Row| row.end <= layout.data.start && Some(row.line) != layout.header_line;
        let title_rows: Vec<&Row> = self.rows.iter().filter(is_skipped).collect();
        let Some(last) = title_rows.last() else {
            return Ok(layout);
        };
        let setting = Setting::HeaderOn(layout.header_line.unwrap_or(last.line));
        for row in title_rows {
            if let Some(reason) = self.reason_to_be_data(row, &layout) {
                return Err(row.error(Cause::Ambiguous, reason).settled_by([setting]));
            }
            if self.could_matter(row, &layout) {
                let doubt = row.doubt("is skipped as a title, but may be data or a header");
                layout.remarks.push(doubt.settled_by([setting.clone()]));
            }
        }
        Ok(layout)
    }

    /// Says why a title row is likely to be data, if it is. The text goes on from a quotation of
    /// it.
    fn reason_to_be_data(&self, row: &Row, layout: &Layout) -> Option<&'static str> {
        if layout.header_line.is_some() {
            return layout
                .fits(row)
                .then_some("fits as data, but stands above the header");
        }
        let may_be_sentence = self.is_spaced() && row.cells.len() > layout.columns.width;
        if row.numbers() > 0 && !may_be_sentence {
            Some("is neither a header nor a full row of numbers")
        } else if fits_with_a_longer_name(row, layout) {
            Some("is a title, or a row whose name needs quotation marks")
        } else {
            None
        }
    }

    /// Returns whether some separator makes data of a title row, or the header that the layout
    /// lacks.
    fn could_matter(&self, row: &Row, layout: &Layout) -> bool {
        SEPARATORS.iter().any(|&separator| {
            let row = Records::split(row.raw, separator, self.wanted.dialect);
            let is_header = layout.columns.titles.is_empty() && row.has_telling_title(self.wanted);
            let most_cells = layout.columns.width.max(row.numbers()) + MOST_WORDS_IN_DATA;
            let is_sentence = row.cells.len() > most_cells;
            (is_header || row.is_sample()) && !is_sentence
        })
    }
}

/// Returns whether the row would be data if its name, at its start or its end, had several cells.
fn fits_with_a_longer_name(row: &Row, layout: &Layout) -> bool {
    let Some(extra) = row.cells.len().checked_sub(layout.columns.width) else {
        return false;
    };
    match layout.columns.get(Field::Name) {
        Some(0) => layout.has_numbers_in(&row.cells[extra..]),
        Some(_) => layout.has_numbers_in(&row.cells),
        None => false,
    }
}
