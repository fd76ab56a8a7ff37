//! The rules about a header that may be none, or may be missing, or may stand over other columns.

use std::ops::Range;

use crate::error::quoted;
use crate::formats::csv::headless::columns_by_position;
use crate::formats::csv::{Kind, ParsedTable};
use crate::formats::source::line_of;
use crate::formats::table::FIRST_COMMENTS;
use crate::formats::table::cells::counts_up;
use crate::formats::{Field, Remark, Setting};

/// A span is where a cell stands in its line, in characters.
type Span = Range<usize>;

/// Warns about a table that is aligned by spaces, if its numbers stand beneath another title than
/// their own.
pub(super) fn misalignment(table: &ParsedTable) -> Option<Remark> {
    let columns = &table.layout.columns;
    let header = table.header()?;
    let is_aligned = table.layout.separator == b' ' && header.contains("  ");
    if !is_aligned {
        return None;
    }
    let titles = spans(header, &columns.titles)?;
    let last_column = columns.numeric().iter().map(|&(_, column)| column).max()?;
    let mut rows = Vec::new();
    for row in &table.first_rows {
        // An aligned row has no tabs, and reaches the title of its last number.
        if let Some(cells) = spans(row.raw, &row.cells)
            && !row.raw.contains('\t')
            && cells[cells.len() - 1].end > titles[last_column].start
        {
            rows.push(cells);
        }
    }
    for (field, column) in columns.numeric() {
        let cells: Vec<&Span> = rows.iter().filter_map(|row| row.get(column)).collect();
        if !table.wanted.has_chosen(field) && stand_under_another(&cells, &titles[column], &titles)
        {
            let text = format!(
                "{} is read from numbers that stand beneath another title, so a title of two words \
                 may have shifted the columns",
                quoted(columns.title(column))
            );
            let doubt = Remark::doubt(text).on_line(table.header_line());
            return Some(doubt.settled_by([Setting::to_be_named(table.wanted.required())]));
        }
    }
    None
}

/// Returns whether none of the cells overlaps its `own` title, while one lines up with some title.
fn stand_under_another(cells: &[&Span], own: &Span, titles: &[Span]) -> bool {
    let is_apart = |cell: &&Span| cell.end <= own.start || own.end <= cell.start;
    let lines_up = |cell: &&Span| {
        let mut titles = titles.iter().filter(|title| !title.is_empty());
        titles.any(|title| title.start == cell.start || title.end == cell.end)
    };
    cells.iter().all(is_apart) && cells.iter().any(lines_up)
}

/// Returns the span of each cell in its line, unless one is not there as it is written.
fn spans(line: &str, cells: &[impl AsRef<str>]) -> Option<Vec<Span>> {
    let characters_before = |offset: usize| line[..offset].chars().count();
    let mut spans = Vec::new();
    let mut end = 0;
    for cell in cells {
        let start = end + line[end..].find(cell.as_ref())?;
        end = start + cell.as_ref().len();
        spans.push(characters_before(start)..characters_before(end));
    }
    Some(spans)
}

/// Warns about a table with no header whose first or last number counts the rows, if the other
/// numbers would do as its coordinates.
pub(super) fn counter(table: &ParsedTable) -> Option<Remark> {
    let numeric = table.layout.columns.numeric();
    let required = table.wanted.required();
    if !table.is_by_position() || numeric.len() <= required.len() {
        return None;
    }
    let counts_the_rows = |&(_, column): &(Field, usize)| {
        let cells: Vec<&str> = table
            .first_rows
            .iter()
            .map(|row| row.cell(column))
            .collect();
        counts_up(&cells)
    };
    let ends = [numeric[0], numeric[numeric.len() - 1]];
    let (field, counter) = ends.into_iter().find(counts_the_rows)?;

    let other_columns = numeric
        .iter()
        .map(|&(_, column)| column)
        .filter(|&it| it != counter);
    let mut with_names = vec![(Field::Name, counter)];
    with_names.extend(required.iter().copied().zip(other_columns));
    let text = format!(
        "column {} is read as {}, but counts the rows, as names may",
        counter + 1,
        field.name()
    );
    let settings = [Setting::positions(with_names), Setting::positions(numeric)];
    Some(Remark::doubt(text).settled_by(settings))
}

/// Warns about a comment such as `# x and y` that was guessed to be the header. It may name the
/// columns by chance, which matters if they would be others without it.
pub(super) fn comment_as_header(table: &ParsedTable) -> Option<Remark> {
    let columns = &table.layout.columns;
    let header = table.header()?;
    let is_comment = table.split(header).kind != Kind::Plain;
    let has_other_words = columns.ignored().iter().any(|&it| columns.title(it) != "#");
    if !is_comment || !has_other_words || table.wanted.dialect.header.is_some() {
        return None;
    }
    let without_it = columns_by_position(table.first_rows.first()?, false, table.wanted).ok()?;
    if without_it.numeric() == columns.numeric() {
        return None;
    }
    let doubt = table.doubt(header, "is read as the header, but may be a mere comment");
    let line = line_of(table.text, header);
    Some(doubt.settled_by([Setting::HeaderOn(line), Setting::NoHeader]))
}

/// Warns about columns that go by their positions, if a comment names them in another order.
pub(super) fn header_as_comment(table: &ParsedTable) -> Option<Remark> {
    let wanted = table.wanted;
    let columns = &table.layout.columns;
    if !table.is_by_position() || columns.get(Field::Geometry).is_some() {
        return None;
    }
    let as_read: Vec<Field> = columns.numeric().iter().map(|&(field, _)| field).collect();
    for &(_, comment) in table.skipped.iter().take(FIRST_COMMENTS) {
        let words = comment.split([' ', '\t', ',', ';', '|']);
        let mut named: Vec<Field> = words.filter_map(Field::with_title).collect();
        named.retain(|&field| field.is_numeric() && wanted.takes(field));
        let names_all = wanted.required().iter().all(|field| named.contains(field));
        let has_other_order = named
            .iter()
            .zip(&as_read)
            .any(|(named, read)| named != read);
        if names_all && has_other_order {
            let doubt = table.doubt(
                comment,
                "is skipped, but names the columns in another order",
            );
            return Some(doubt.settled_by([Setting::to_be_named(wanted.required())]));
        }
    }
    None
}

/// Warns about a first row that starts with the numbers of the other rows and of the columns, as
/// the header of a matrix does. It applies only where no header was found or declared.
pub(super) fn counts_as_data(table: &ParsedTable) -> Option<Remark> {
    let is_guess = table.wanted.dialect.header.is_none() && table.layout.header_line.is_none();
    if !is_guess || table.store.len() < 2 {
        return None;
    }
    let first = &table.store.vectors[0];
    let other_rows = table.store.len() - 1;
    if first.x != other_rows.into() || first.y != table.layout.columns.width.into() {
        return None;
    }
    let row = &table.first_rows[0];
    let doubt = row.doubt("is read as data, but may count the rows and the columns");
    Some(doubt.settled_by([Setting::HeaderOn(row.line), Setting::NoHeader]))
}
