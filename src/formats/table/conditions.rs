//! Reads the columns that say which candidates are required, and which are excluded.
//!
//! A column that the user chose must hold truth values. One that only has such a title counts if it
//! does, and otherwise stays ignored, with a warning.

use super::doubts::Finding;
use super::{Cells, Columns, Wanted};
use crate::conditions::Conditions;
use crate::error::{Cause, Error, quoted};
use crate::formats::{Field, Remark, Setting};

/// Spreadsheets, R, pandas and databases write these for true and for false, in some case.
const TRUE: [&str; 6] = ["true", "t", "yes", "y", "1", "1.0"];
const FALSE: [&str; 7] = ["false", "f", "no", "n", "0", "0.0", ""];

/// This is what the columns of one table say.
#[derive(Default)]
pub(crate) struct Stated {
    pub conditions: Conditions,
    pub findings: Vec<Finding>,
}

/// A bad row is an error that is yet to be given its place in a file or a frame.
pub(crate) struct BadRow {
    pub row: usize,
    pub error: Error,
}

/// Reads both conditions from a table with this many rows, and gives each field its column.
pub(crate) fn read(
    columns: &mut Columns,
    wanted: Wanted,
    rows: usize,
    cells: &dyn Cells,
) -> Result<Stated, BadRow> {
    let mut reader = Reader {
        columns,
        wanted,
        rows,
        cells,
        findings: Vec::new(),
    };
    let required = reader.marked_rows(Field::Required)?;
    let excluded = reader.marked_rows(Field::Excluded)?;
    let conditions = Conditions::default().require(required).exclude(excluded);
    if let Some(&row) = conditions
        .required()
        .intersection(conditions.excluded())
        .next()
    {
        let error = Error::new(Cause::InvalidValue, "is both required and excluded");
        return Err(BadRow { row, error });
    }
    Ok(Stated {
        conditions,
        findings: reader.findings,
    })
}

struct Reader<'a> {
    columns: &'a mut Columns,
    wanted: Wanted<'a>,
    rows: usize,
    cells: &'a dyn Cells,
    findings: Vec<Finding>,
}

impl Reader<'_> {
    /// Returns the rows that are true in the field's column, if it has one.
    fn marked_rows(&mut self, field: Field) -> Result<Vec<usize>, BadRow> {
        if let Some(column) = self.columns.get(field) {
            return self.true_rows(column).map_err(|(row, complaint)| BadRow {
                row,
                error: Error::new(Cause::InvalidValue, complaint),
            });
        }
        if self.wanted.has_chosen(field) {
            return Ok(Vec::new());
        }
        let mut marked = Vec::new();
        for column in self.columns.titled(&field.titles()) {
            if !self.wanted.takes(field) {
                self.note(column, "is ignored, as these items cannot be selected");
            } else if let Some(first) = self.columns.get(field) {
                let (text, settings) = self.columns.rivalry(field, [first, column]);
                let finding = Finding::of_table(text + "; the first is read");
                self.findings.push(finding.settled_by(settings));
            } else {
                marked = self.try_column(field, column);
            }
        }
        if self.wanted.takes(field) && self.columns.get(field).is_none() {
            self.note_similar_title(field);
        }
        Ok(marked)
    }

    /// Says how to use an ignored column whose title only resembles the field's, as `exclude` and
    /// `is_required` do.
    fn note_similar_title(&mut self, field: Field) {
        let stem = field.name().trim_end_matches('d');
        for column in self.columns.ignored() {
            let title = self.columns.title(column);
            if title.to_lowercase().contains(stem) && !field.goes_by(title) {
                let text = format!("column {} is no condition", self.columns.shown(column));
                let remark = Remark::note(text).settled_by([Setting::positions([(field, column)])]);
                self.findings.push(Finding { remark, row: None });
            }
        }
    }

    /// Takes a column for the field if it holds truth values, and returns the rows that are true.
    fn try_column(&mut self, field: Field, column: usize) -> Vec<usize> {
        match self.true_rows(column) {
            Ok(rows) => {
                self.columns.set(field, column);
                if !rows.is_empty() {
                    let (count, name) = (rows.len(), field.name());
                    self.note(column, &format!("has {count} of {} {name}", self.rows));
                }
                rows
            }
            Err((row, complaint)) => {
                let finding = Finding::of_row(
                    row,
                    complaint + ", so that whole column is ignored until the cell is mended",
                );
                let none = Setting::Columns(vec![(field, "none".to_owned())]);
                self.findings.push(finding.settled_by([none]));
                Vec::new()
            }
        }
    }

    /// Returns the rows whose cells are true. Or it returns the first row whose cell is no truth
    /// value, with a complaint that goes on from a quotation of that row.
    fn true_rows(&self, column: usize) -> Result<Vec<usize>, (usize, String)> {
        let is_among =
            |cell: &str, words: &[&str]| words.iter().any(|it| it.eq_ignore_ascii_case(cell));
        let mut rows = Vec::new();
        for (row, cell) in self.cells.texts(&[column], 0..self.rows)[0]
            .iter()
            .enumerate()
        {
            if is_among(cell, &TRUE) {
                rows.push(row);
            } else if !is_among(cell, &FALSE) {
                let complaint = format!(
                    "has {} in column {}, which is no truth value such as true, false, yes, no, 1 \
                     or 0",
                    quoted(cell),
                    self.columns.shown(column)
                );
                return Err((row, complaint));
            }
        }
        Ok(rows)
    }

    fn note(&mut self, column: usize, text: &str) {
        let remark = Remark::note(format!("column {} {text}", self.columns.shown(column)));
        self.findings.push(Finding { remark, row: None });
    }
}
