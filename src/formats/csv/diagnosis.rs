//! Says why a text or a row cannot be read. A cause is stated only if it is certain. Any other is
//! offered as a possibility.

use super::decimals::is_one_number;
use super::{Layout, Opening, Row};
use crate::error::{Cause, Error, quoted};
use crate::formats::Setting;
use crate::formats::table::cells::looks_numeric;
use crate::formats::table::{Columns, Wanted};

/// Makes the error for a text in which no separator shows a header with coordinates, or a row with
/// two numbers. There is one opening for each separator.
pub(super) fn nothing_found(openings: &[Opening]) -> Error {
    let text = openings[0].text.trim();
    let wanted = openings[0].wanted;
    if text.is_empty() {
        return Error::malformed("the file is empty").on_line(1);
    }
    if text.starts_with(['{', '[', '<']) {
        return Error::malformed("the file is JSON or XML, not a table").on_line(1);
    }
    if let Some(error) = openings.iter().find_map(no_coordinates) {
        return error;
    }
    if let Some(error) = openings.iter().find_map(|opening| opening.error.clone()) {
        return error;
    }
    let names: Vec<&str> = wanted.required().iter().map(|field| field.name()).collect();
    let names = names.join(", ");
    let text = format!("a column is missing: no header has {names}, and no row has two numbers");
    Error::malformed(text).on_line(1)
}

/// Makes the error for a table that has no coordinates. It returns `None` unless the first two rows
/// are equally wide under this separator, and the first has no digits, and so is a header.
pub(super) fn no_coordinates(opening: &Opening) -> Option<Error> {
    let [header, row, ..] = &opening.rows[..] else {
        return None;
    };
    let has_digits = header.raw.contains(char::is_numeric);
    if has_digits || header.cells.len() < 2 || header.cells.len() != row.cells.len() {
        return None;
    }
    let columns = Columns::with_titles(&header.cells);
    if let Some(column) = row.cells.iter().position(|cell| is_a_pair(cell)) {
        let text = format!(
            "x and y are missing. If column {} has both coordinates in one cell, split it",
            columns.shown(column)
        );
        return Some(Error::malformed(text).on_line(row.line));
    }
    Some(
        columns
            .missing_coordinates(opening.wanted)
            .on_line(header.line),
    )
}

/// Returns whether a cell is two numbers and nothing else, such as `(1.5, 2)`, and cannot be one
/// number, such as `4,579`.
fn is_a_pair(cell: &str) -> bool {
    let parts = cell.split([' ', ',', ';', '(', ')', '[', ']']);
    let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
    // R writes a pair as `c(1.5, 2)`.
    let numbers = parts.strip_prefix(&["c"]).unwrap_or(&parts);
    numbers.len() == 2 && numbers.iter().all(|part| looks_numeric(part)) && !is_one_number(cell)
}

/// Makes the error for a row that has too few or too many cells for the layout. If it `is_first`,
/// no other row has shown that the layout is right.
pub(super) fn wrong_width(row: &Row, is_first: bool, layout: &Layout, wanted: Wanted) -> Error {
    let cells = row.cells.len();
    let width = layout.columns.width;
    let header_cells = layout.columns.titles.len();
    let mut text = format!("has {cells} cells, but the table has {width} columns");
    if cells > width {
        let untitled = row.cells[width..].iter().position(|cell| !cell.is_empty());
        let untitled = width + untitled.unwrap_or(0) + 1;
        if cells <= header_cells {
            text = format!("has a value in column {untitled}, but the header has no title there");
        } else if is_first && header_cells > 0 {
            text += ". Either the header lacks a title, or a cell holds the separator and needs \
                     quotation marks";
        } else {
            text += ". If a cell holds the separator, it needs quotation marks";
        }
    }
    let error = row.error(Cause::Malformed, &text);
    // A mark that opens a cell by mistake joins it with the next ones.
    if cells < width && row.raw.contains('"') && wanted.dialect.quotes.is_none() {
        return error.settled_by([Setting::Quotes(false)]);
    }
    error
}

/// Makes the error for a cell that would be a number but for text around it, such as a currency
/// sign or a unit. It returns `None` for any other cell.
pub(super) fn text_around_number(cell: &str) -> Option<Error> {
    let start = cell.find(|letter: char| letter.is_ascii_digit())?;
    let end = cell.rfind(|letter: char| letter.is_ascii_digit())? + 1;
    let belongs_to_number = |letter: char| letter.is_whitespace() || "+-−.,".contains(letter);
    let around = format!("{}{}", &cell[..start], &cell[end..]).replace(belongs_to_number, "");
    if around.is_empty() || !is_one_number(&cell[start..end]) {
        return None;
    }
    let text = format!(
        "{} is not a number, as it has {} beside its digits; a cell can have no currency sign, \
         unit or other text",
        quoted(cell),
        quoted(&around)
    );
    Some(Error::new(Cause::NotANumber, text))
}
