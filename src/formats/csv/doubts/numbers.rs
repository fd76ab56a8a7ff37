//! The rules about numbers whose text may not mean what it was read as.

use crate::error::{Cause, Error, Result, quoted};
use crate::formats::csv::decimals::{BOTH_MARKS, Decimals};
use crate::formats::csv::{ParsedTable, Row};
use crate::formats::table::fields::has_word;
use crate::formats::{DecimalMark, Field, Remark};

/// This many rows with points in x and y show that a program printed them as decimals.
const PRINTED_ROWS: usize = 3;

/// Judges a table in which every point or comma could also group thousands, by what the `other`
/// table shows. The result is an error, a remark, or nothing to say.
pub(crate) fn of_decimal_mark(table: &ParsedTable, other: &ParsedTable) -> Result<Option<Remark>> {
    let Decimals::Doubtful(example) = &table.decimals else {
        return Ok(None);
    };
    let shown = quoted(&example.cell);
    let refuse = |why: &str| {
        let error = Error::new(Cause::Ambiguous, format!("{shown} is ambiguous: {why}"));
        Err(error.on_line(example.line).settled_by(BOTH_MARKS))
    };
    let certain_there = other
        .decimals
        .mark()
        .filter(|_| !other.decimals.is_doubtful());
    let has_commas_there = certain_there == Some(DecimalMark::Comma);
    let is_confirmed =
        certain_there == Some(example.mark) && other.layout.separator == table.layout.separator;

    let remark = match example.mark {
        DecimalMark::Comma if is_confirmed => Remark::note(format!(
            "{shown} is read with a decimal comma, as in the other table"
        )),
        DecimalMark::Comma => return refuse("its comma may mark decimals or thousands"),
        // Only where commas separate the cells is a point still likelier to mark decimals.
        DecimalMark::Point if has_commas_there && table.layout.separator != b',' => {
            return refuse("it may have thousands, as the other has decimal commas");
        }
        DecimalMark::Point if is_confirmed => return Ok(None),
        DecimalMark::Point if !has_commas_there && has_decimal_places(table, other) => {
            return Ok(None);
        }
        DecimalMark::Point => Remark::doubt(format!(
            "{shown} is read with a decimal point, but that may group thousands"
        )),
    };
    Ok(Some(remark.on_line(example.line).settled_by(BOTH_MARKS)))
}

/// Returns whether the points in the first coordinates can be taken as decimal. They can in
/// kilometres or miles. They can too between commas, as programs print them, if the `other` table
/// has points as well.
fn has_decimal_places(table: &ParsedTable, other: &ParsedTable) -> bool {
    let has_large_unit = has_word(
        table.layout.columns.title_of(Field::X),
        &["km", "mi", "miles"],
    );
    let other_has_points =
        other.store.len() == 0 || other.decimals.mark() == Some(DecimalMark::Point);
    let has_enough_rows = table.store.len().max(other.store.len()) >= PRINTED_ROWS;
    let is_printed = table.layout.separator == b',' && other_has_points && has_enough_rows;
    let mut first_rows = table.first_rows.iter().take(PRINTED_ROWS);
    (has_large_unit || is_printed) && first_rows.all(|row| starts_with_two_decimals(table, row))
}

/// Returns whether the first two numbers of a row both have a point, and stand without quotation
/// marks.
fn starts_with_two_decimals(table: &ParsedTable, row: &Row) -> bool {
    let is_decimal = |cell: &str| cell.contains('.') && !row.raw.contains(&format!("\"{cell}"));
    match table.layout.numbers_in(&row.cells).as_deref() {
        Some([x, y, ..]) => is_decimal(x) && is_decimal(y),
        _ => false,
    }
}

/// Warns about a coordinate such as `5.42E+06`, which a spreadsheet writes with its last digits
/// lost.
pub(super) fn lost_digits(table: &ParsedTable) -> Option<Remark> {
    let x = table.layout.columns.get(Field::X)?;
    let y = table.layout.columns.get(Field::Y)?;
    let mut rows = table.first_rows.iter();
    let row = rows.find(|row| lacks_last_digits(row.cell(x)) || lacks_last_digits(row.cell(y)))?;
    Some(row.doubt("is read exactly, but a coordinate seems to have lost its last digits"))
}

/// Returns whether a number has an exponent that is greater than its count of decimal places.
fn lacks_last_digits(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    if let Some((_, after_mark)) = cell.split_once(['.', ','])
        && let Some((places, exponent)) = after_mark.split_once("e+")
        && let Ok(exponent) = exponent.parse::<usize>()
    {
        return places.len() < exponent;
    }
    false
}
