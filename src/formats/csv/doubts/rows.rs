//! The rules about single rows that may have been split wrongly, or may be comments.

use crate::formats::csv::ParsedTable;
use crate::formats::table::cells::{looks_numeric, mark_of};
use crate::formats::table::doubts;
use crate::formats::{Remark, Setting};

/// Warns about a row that leaves off its last cell, the name. A number may be missing instead,
/// unless other rows have names there and those are no numbers.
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
    let row = table.all_rows().find(|row| row.cells.len() == fewest)?;
    Some(table.doubt(
        row.raw,
        "is read as a row with no name, but may lack a number",
    ))
}

/// Warns about a row with an empty cell too many, if a number stands just after those that are
/// read. A separator in an earlier cell may have pushed that number out of its column.
pub(super) fn long_row(table: &ParsedTable) -> Option<Remark> {
    let (fewest, most) = table.cell_counts?;
    let columns = &table.layout.columns;
    let exceeds_other_rows = most > fewest && most > columns.width;
    let exceeds_the_header = !columns.titles.is_empty() && most > columns.titles.len();
    if !exceeds_other_rows && !exceeds_the_header {
        return None;
    }
    let row = table.all_rows().find(|row| row.cells.len() == most)?;
    let last_read = columns.numeric().iter().map(|&(_, column)| column).max()?;
    if !looks_numeric(row.cell(last_read + 1)) {
        return None;
    }
    let text = "has a cell too many. That is empty, but another may hold the separator";
    Some(table.doubt(row.raw, text))
}

/// Warns about a row such as `Via Dante, 12,773,860`, with a space after one comma alone, unless
/// all rows have a space after a comma.
pub(super) fn comma_in_name(table: &ParsedTable) -> Option<Remark> {
    let quotes_its_names = table.first_rows.first()?.raw.starts_with('"');
    if table.layout.separator != b',' || quotes_its_names {
        return None;
    }
    // Splitting the rows anew is slow, so the lines are searched first.
    if !table.text.contains(", ") || !table.text.lines().any(has_one_spaced_comma) {
        return None;
    }
    let row = table.all_rows().find(|row| has_one_spaced_comma(row.raw))?;
    if table.all_rows().all(|row| row.raw.contains(", ")) {
        return None;
    }
    let text = "has a space after one comma alone, so that may be part of a name";
    Some(table.doubt(row.raw, text))
}

/// Returns whether just one comma has a space after it, and that comma follows an unquoted word.
fn has_one_spaced_comma(text: &str) -> bool {
    let Some((before, after)) = text.split_once(", ") else {
        return false;
    };
    before.ends_with(char::is_alphabetic) && !before.contains('"') && !after.contains(", ")
}

/// Warns about an item whose row starts with a mark, such as `#` or `//`, unless the user has said
/// what a comment is.
pub(super) fn commented_out(table: &ParsedTable) -> Option<Remark> {
    if !table.has_marked_row || table.wanted.dialect.comments.is_some() {
        return None;
    }
    let marks: Vec<Option<char>> = table.all_rows().map(|row| mark_of(row.cell(0))).collect();
    Some(table.placed(doubts::commented_out(&marks)?))
}

/// Warns about a row of several lines that could each be a row. Two stray quotation marks make one
/// valid cell of all that is between them.
pub(super) fn swallowed(table: &ParsedTable) -> Option<Remark> {
    if table.wanted.dialect.quotes.is_some() || !table.has_row_of_several_lines {
        return None;
    }
    let could_be_a_row = |line: &&str| {
        let without_quotes = line.replace('"', "'");
        table
            .layout
            .has_numbers_in(&table.split(&without_quotes).cells)
    };
    let mut raws = table.all_rows().map(|row| row.raw);
    let raw = raws.find(|raw| raw.lines().filter(could_be_a_row).count() >= 2)?;
    let text = "is read as one row with a cell of several lines, but each line may be a row";
    let settings = [Setting::Quotes(true), Setting::Quotes(false)];
    Some(table.doubt(raw, text).settled_by(settings))
}

/// Warns about a name that is a number, where only the first row showed that its column holds
/// names.
pub(super) fn number_as_name(table: &ParsedTable) -> Option<Remark> {
    if !table.is_by_position() {
        return None;
    }
    let is_named_by_a_number = |&row: &usize| table.store.name(row).is_some_and(looks_numeric);
    let row = (0..table.store.len()).find(is_named_by_a_number)?;
    let text = "has a number in the column of names, so the first name may be a bad number";
    let as_read = Setting::positions(table.layout.columns.numeric());
    Some(table.doubt(table.raw(row), text).settled_by([as_read]))
}
