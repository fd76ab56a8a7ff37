//! The *reading* of a table: how it was understood, so that the user can see a mistake in that.

use super::Field;

/// How one table was read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// The name of the source.
    pub file: String,
    /// The line of the header, counted from 1, if there is one.
    pub header_line: Option<usize>,
    /// The title of each column, which may be empty, and its field, unless it is ignored.
    pub columns: Vec<(String, Option<Field>)>,
    /// The titles, comments and rulers that were skipped, each with its line.
    pub skipped: Vec<(usize, String)>,
    /// The cells of each item in the ignored columns, if
    /// [`TableOptions::keep_ignored_cells`](super::TableOptions::keep_ignored_cells) asked for them.
    pub ignored_cells: Vec<Vec<String>>,
}
