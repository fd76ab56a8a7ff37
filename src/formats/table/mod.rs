//! Decides what the titled columns of a table mean, and what is doubtful about them.
//!
//! The columns come from a file, through `csv`, or from a data frame, through `frame`. Nothing here
//! depends on which. A *title* is the name of a column, and a *field* is what a column can hold,
//! such as x or the weight.
//!
//! One rule holds throughout: a guess is silent only where one reading fits. Where several do, an
//! error or a doubt (see [`Remark`](super::Remark)) names them, with the settings that pick one.

pub(super) mod cells;
mod columns;
pub(super) mod conditions;
pub(super) mod doubts;
pub(super) mod fields;
pub(super) mod options;
pub(super) mod wkt;

use std::ops::Range;

pub(super) use columns::Columns;
pub(super) use options::{Items, Wanted};

use super::Field;
use crate::instance::ItemStore;

/// Most rules look at this many rows, so that their work does not grow with the table.
pub(super) const FIRST_ROWS: usize = 32;
/// A rule reads at most this many comments. What describes a table stands at its top.
pub(super) const FIRST_COMMENTS: usize = 40;

/// This gives the text of any cells of a table.
pub trait Cells {
    /// Returns, for each of `columns`, the text of its cell in each of `rows`. A missing cell is
    /// empty. Rows count the items from 0.
    fn texts(&self, columns: &[usize], rows: Range<usize>) -> Vec<Vec<String>>;
}

/// A titled table has been read into items, and is now to be judged.
pub(super) struct TitledTable<'a> {
    pub wanted: Wanted<'a>,
    pub columns: &'a Columns,
    pub store: &'a ItemStore,
    /// What is said beside the data: comments, title rows, or a frame's coordinate system.
    pub comments: Vec<&'a str>,
    /// The name of a frame's coordinate system, which need have no EPSG number.
    pub system: Option<&'a str>,
    pub cells: &'a dyn Cells,
    /// For each column, its cells in the first rows.
    first_cells: Vec<Vec<String>>,
}

impl<'a> TitledTable<'a> {
    /// Makes a table with no comments and no system.
    pub fn new(
        wanted: Wanted<'a>,
        columns: &'a Columns,
        store: &'a ItemStore,
        cells: &'a dyn Cells,
    ) -> Self {
        let all_columns: Vec<usize> = (0..columns.width).collect();
        let first_rows = 0..store.len().min(FIRST_ROWS);
        Self {
            wanted,
            columns,
            store,
            comments: Vec::new(),
            system: None,
            cells,
            first_cells: cells.texts(&all_columns, first_rows),
        }
    }

    /// Returns the cells of a column in the first rows.
    pub fn first_cells(&self, column: usize) -> &[String] {
        &self.first_cells[column]
    }

    /// Returns the cell of a column in the first row. It is empty if there are no rows.
    pub fn first_cell(&self, column: usize) -> &str {
        self.first_cells[column].first().map_or("", String::as_str)
    }

    /// Returns all cells of a column.
    pub fn whole_column(&self, column: usize) -> Vec<String> {
        self.cells.texts(&[column], 0..self.store.len()).concat()
    }

    /// Returns the cells of one row in these columns.
    pub fn row(&self, row: usize, columns: &[usize]) -> Vec<String> {
        self.cells.texts(columns, row..row + 1).concat()
    }

    /// Lists the columns that may hold any text: the ignored ones, and that of the names.
    pub fn text_columns(&self) -> Vec<usize> {
        let mut columns = self.columns.ignored();
        columns.extend(self.columns.get(Field::Name));
        columns
    }

    /// Returns the comments that may describe the table.
    pub fn first_comments(&self) -> &[&'a str] {
        &self.comments[..self.comments.len().min(FIRST_COMMENTS)]
    }
}
