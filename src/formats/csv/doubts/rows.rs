//! The rules about single rows that may have been split wrongly, or may be comments.

use crate::formats::csv::ParsedTable;
use crate::formats::table::cells::{looks_numeric, mark_of, starts_with_a_mark};
use crate::formats::table::doubts;
use crate::formats::{Remark, Setting};

/// Doubts a row that leaves off its last cell, the name. A number may be missing instead, unless
/// other rows have names there and those are no numbers.
pub(super) fn short_row(table: &ParsedTable) -> Option<Remark> {
    let (fewest, _) = table.cell_counts?;
    if fewest >= table.layout.columns.width {
        return None;
    }
    let rows = 0..table.store.len();
    let names: Vec<&str> = rows.filter_map(|row| table.store.name(row)).collect();
    if !names.is_empty() && !names.into_iter().any(looks_numeric) {
        return None;
    }
    let raw = first_with_cells(table, fewest)?;
    Some(table.doubt(raw, "is read as a row with no name, but may lack a number"))
}

/// Doubts a row with an empty cell too many, if a number stands just after those that are read. A
/// separator in an earlier cell may have pushed that number out of its column.
pub(super) fn long_row(table: &ParsedTable) -> Option<Remark> {
    let (fewest, most) = table.cell_counts?;
    let columns = &table.layout.columns;
    let exceeds_other_rows = most > fewest && most > columns.width;
    let exceeds_the_header = !columns.titles.is_empty() && most > columns.titles.len();
    if !exceeds_other_rows && !exceeds_the_header {
        return None;
    }
    let raw = first_with_cells(table, most)?;
    let last_read = columns.numeric().iter().map(|&(_, column)| column).max()?;
    if !looks_numeric(table.split(raw).cell(last_read + 1)) {
        return None;
    }
    let text = "has a cell too many. That is empty, but another may hold the separator";
    Some(table.doubt(raw, text))
}

/// Returns the text of the first item whose row has this many cells.
fn first_with_cells<'a>(table: &ParsedTable<'a>, count: usize) -> Option<&'a str> {
    let mut raws = table.raws.iter().copied();
    raws.find(|raw| table.split(raw).cells.len() == count)
}

/// Doubts a row such as `Via Dante, 12,773,860`, with a space after one comma alone, unless all rows
/// have a space after a comma.
pub(super) fn comma_in_name(table: &ParsedTable) -> Option<Remark> {
    let quotes_its_names = table.raws.first()?.starts_with('"');
    if table.layout.separator != b',' || quotes_its_names || !table.text.contains(", ") {
        return None;
    }
    let has_one_after_a_word = |raw: &&&str| match raw.split_once(", ") {
        Some((before, after)) => {
            before.ends_with(char::is_alphabetic) && !before.contains('"') && !after.contains(", ")
        }
        None => false,
    };
    let raw = table.raws.iter().find(has_one_after_a_word)?;
    if table.raws.iter().all(|raw| raw.contains(", ")) {
        return None;
    }
    let text = "has a space after one comma alone, so that may be part of a name";
    Some(table.doubt(raw, text))
}

/// Doubts an item whose row starts with a mark, such as `#` or `//`, unless the user has said what a
/// comment is.
pub(super) fn commented_out(table: &ParsedTable) -> Option<Remark> {
    // A cell that was read as a number has no mark.
    let numeric = table.layout.columns.numeric();
    let starts_with_a_number = numeric.iter().any(|&(_, column)| column == 0);
    if starts_with_a_number || table.wanted.dialect.comments.is_some() {
        return None;
    }
    let marks = table.raws.iter().map(|raw| {
        // Splitting is slow, so the row's own start is tested first.
        if starts_with_a_mark(raw) {
            mark_of(table.split(raw).cell(0))
        } else {
            None
        }
    });
    Some(table.placed(doubts::commented_out(marks)?))
}

/// Doubts a row of several lines that could each be a row. Two stray quotation marks make one valid
/// cell of all that is between them.
pub(super) fn swallowed(table: &ParsedTable) -> Option<Remark> {
    if table.wanted.dialect.quotes.is_some() || !table.text.contains('"') {
        return None;
    }
    let could_be_a_row = |line: &&str| {
        let without_quotes = line.replace('"', "'");
        table
            .layout
            .has_numbers_in(&table.split(&without_quotes).cells)
    };
    let holds_rows =
        |raw: &&&str| raw.contains('\n') && raw.lines().filter(could_be_a_row).count() >= 2;
    let raw = table.raws.iter().find(holds_rows)?;
    let text = "is read as one row with a cell of several lines, but each line may be a row";
    let settings = [Setting::Quotes(true), Setting::Quotes(false)];
    Some(table.doubt(raw, text).settled_by(settings))
}

/// Doubts a name that is a number, where only the first row showed that its column holds names.
pub(super) fn number_as_name(table: &ParsedTable) -> Option<Remark> {
    if !table.is_by_position() {
        return None;
    }
    let is_named_by_a_number = |&row: &usize| table.store.name(row).is_some_and(looks_numeric);
    let row = (0..table.store.len()).find(is_named_by_a_number)?;
    let text = "has a number in the column of names, so the first name may be a bad number";
    let as_read = Setting::positions(table.layout.columns.numeric());
    Some(table.doubt(table.raws[row], text).settled_by([as_read]))
}
