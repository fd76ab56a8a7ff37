//! Quotes the title rows and comments that are skipped, where they could be data.

use super::Setting;
use super::columns::Wanted;
use super::layout::{Layout, SEPARATORS};
use super::options::Header;
use super::records::{Kind, Records, Row};
use crate::error::quoted;
use crate::formats::Remark;

/// The most rows that are quoted. Further ones are only counted.
const MOST_QUOTED: usize = 40;

pub(super) struct Skipped<'a> {
    layout: &'a Layout,
    wanted: &'a Wanted<'a>,
    remarks: Vec<Remark>,
    unquoted: usize,
}

impl<'a> Skipped<'a> {
    /// Starts with the title rows and comments that stand above the data.
    pub fn new(text: &str, layout: &'a Layout, wanted: &'a Wanted) -> Self {
        let mut skipped = Self {
            layout,
            wanted,
            remarks: Vec::new(),
            unquoted: 0,
        };
        // Only TSPLIB fixes the decimal mark. Above its data are keys, not title rows.
        if layout.decimal_mark.is_some() {
            return skipped;
        }
        let above = 0..layout.data.start;
        let mut records = Records::new(text, above, layout.separator, wanted.dialect);
        while records.advance() == Ok(true) {
            match records.row.kind {
                _ if Some(records.row.line) == layout.header_line => {}
                Kind::Plain => skipped.add_title(&records.row, text),
                _ => skipped.add_comment(&records.row),
            }
        }
        skipped
    }

    fn add_title(&mut self, row: &Row, text: &str) {
        let shown = quoted(row.raw);
        let dialect = self.wanted.dialect;
        let could_matter = |&separator: &u8| {
            let row = Records::split(row.raw, separator, dialect);
            let is_short = row.cells.len() <= self.layout.width + 2;
            let may_be_header =
                self.layout.titles.is_empty() && self.wanted.is_named_in(&row.cells);
            row.numbers() >= 2 || (may_be_header && is_short)
        };
        let is_declared = matches!(dialect.header, Some(Header::OnLine(_)));
        let remark = if !is_declared && SEPARATORS.iter().any(could_matter) {
            let last_line = text[..self.layout.data.start].lines().count();
            Remark::doubt(format!(
                "{shown} is skipped as a title, but may be data or a header"
            ))
            .settled_by([Setting::HeaderOn(last_line)])
        } else {
            Remark::note(format!("{shown} is skipped as a title"))
        };
        self.add(remark.on_line(row.line));
    }

    pub fn add_comment(&mut self, row: &Row) {
        if self.wanted.dialect.comments.is_some() {
            return;
        }
        let bare = row.uncommented();
        let uncommented = Records::split(bare, self.layout.separator, self.wanted.dialect);
        if uncommented.numbers() >= 2 || self.layout.has_the_width_of(row) && row.numbers() > 0 {
            let note = Remark::note(format!("{} is skipped as a comment", quoted(row.raw)));
            let settings = [Setting::Comments(false)];
            self.add(note.on_line(row.line).settled_by(settings));
        }
    }

    fn add(&mut self, remark: Remark) {
        if self.remarks.len() < MOST_QUOTED {
            self.remarks.push(remark);
        } else {
            self.unquoted += 1;
        }
    }

    pub fn into_remarks(mut self) -> Vec<Remark> {
        if self.unquoted > 0 {
            let text = format!("{} more such rows are skipped", self.unquoted);
            self.remarks.push(Remark::note(text));
        }
        self.remarks
    }
}
