//! Decides which column holds which field, where no header says so.

use super::columns::{Columns, Wanted};
use super::decimals::without_spacing;
use super::records::{Row, looks_numeric};
use super::{Field, Setting, wkt};
use crate::error::{Cause, Error, Result};

/// Finds the columns from a row of data. Its numbers must be just the fields that are needed, in
/// their usual order. One column of text may stand before or after them. With `has_index`, the
/// first column is that of a data frame's row labels.
pub(super) fn columns(row: &Row, has_index: bool, wanted: &Wanted) -> Result<Columns> {
    let width = row.width();
    if !wanted.dialect.columns.is_empty() {
        return wanted.columns_by_number(width);
    }
    let mut columns = Columns::default();
    let mut numeric: Vec<usize> = (usize::from(has_index)..width).collect();
    let is_point = |column: usize| wkt::looks_like_point(row.cell(column));
    let is_text = |&&at: &&usize| !looks_numeric(&without_spacing(row.cell(at))) && !is_point(at);
    if let Some(&name) = numeric
        .first()
        .filter(is_text)
        .or(numeric.last().filter(is_text))
    {
        columns.set(Field::Name, name);
        numeric.retain(|&column| column != name);
    } else if has_index && !looks_numeric(row.cell(0)) {
        columns.set(Field::Name, 0);
    }

    let mut fields = wanted.required().to_vec();
    if !wanted.has_halfplanes && numeric.first().is_some_and(|&column| is_point(column)) {
        fields = vec![Field::Geometry];
    }
    // A radius and a weight have no usual order, and one cannot be told from the other.
    let needs_radius = wanted.has_disks && wanted.radius_squared.is_none();
    if needs_radius && !wanted.is_weighed {
        fields.push(Field::Radius);
    } else if wanted.is_weighed && !needs_radius && numeric.len() > fields.len() {
        fields.push(Field::Weight);
    }
    if numeric.len() != fields.len() {
        let text = format!(
            "the table has no header that names its {width} columns, and their meaning is not clear"
        );
        let cause = if needs_radius {
            Cause::MissingRadius
        } else {
            Cause::Ambiguous
        };
        let numbered = Setting::to_be_named(wanted.required());
        return Err(Error::new(cause, text).settled_by([numbered]));
    }
    for (field, column) in fields.into_iter().zip(numeric) {
        columns.set(field, column);
    }
    Ok(columns)
}

/// Whether the cells are integers that count up in steps of one, and at least two.
pub(super) fn counts_up<'a>(cells: impl IntoIterator<Item = &'a str>) -> bool {
    let numbers: Option<Vec<u32>> = cells.into_iter().map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|numbers| {
        let steps_by_one = |pair: &[u32]| pair[0].checked_add(1) == Some(pair[1]);
        numbers.len() >= 2 && numbers.windows(2).all(steps_by_one)
    })
}

/// Whether the row is like `0,1,2`, which pandas writes above columns that have no names.
pub(super) fn numbers_the_columns(row: &Row) -> bool {
    let cells = (0..row.width()).map(|column| row.cell(column));
    matches!(row.cell(0), "0" | "1") && counts_up(cells)
}

/// Whether the row is like `,0,1,2`, which pandas writes where it adds an index column. A row of
/// data with a name would not start so.
pub(super) fn numbers_the_columns_after_an_index(row: &Row) -> bool {
    row.cell(0).is_empty() && counts_up((1..row.width()).map(|column| row.cell(column)))
}
