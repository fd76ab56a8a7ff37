//! The rules about single rows that may not be what they were read as.

use super::records::{looks_numeric, starts_with_a_mark};
use super::{Columns, Field, Kind, ParsedTable, Remark, Setting};

/// Doubts a comment such as `# x and y` that is read as the header, as it may name the columns by
/// chance, if they would be others without it.
pub(super) fn comment_as_header(table: &ParsedTable) -> Option<Remark> {
    let (header, columns) = (table.split(table.header()?), &table.layout.columns);
    let by_position = Columns::by_position(table.first_rows.first()?, false, table.wanted).ok()?;
    let is_guess = header.kind != Kind::Plain && table.wanted.dialect.header.is_none();
    let has_other_words = columns.ignored().iter().any(|&at| columns.title(at) != "#");
    let doubt = table.doubt(
        header.raw,
        "is read as the header, but may be a mere comment",
    );
    let settings = [Setting::HeaderOn(doubt.line?), Setting::NoHeader];
    let matters = by_position.numeric() != columns.numeric();
    (is_guess && has_other_words && matters).then(|| doubt.settled_by(settings))
}

/// Doubts columns that go by their positions, if a comment names them in another order.
pub(super) fn header_as_comment(table: &ParsedTable) -> Option<Remark> {
    let (wanted, read) = (table.wanted, table.layout.columns.numeric());
    let is_guess = table.is_by_position() && read.iter().all(|it| it.0 != Field::Geometry);
    for (_, text) in table.skipped.iter().filter(|_| is_guess).take(40) {
        let words = text.split(|letter| " \t,;|".contains(letter));
        let mut named = Vec::from_iter(words.filter_map(Field::with_title));
        named.retain(|&field| field != Field::Name && wanted.takes(field));
        let is_full = wanted.required().iter().all(|field| named.contains(field));
        if is_full && named.iter().zip(&read).any(|(&named, it)| named != it.0) {
            let doubt = table.doubt(text, "is skipped, but names the columns in another order");
            return Some(doubt.settled_by([Setting::to_be_named(wanted.required())]));
        }
    }
    None
}

/// Doubts a first row that has the numbers of the rows and the columns, where there is no header.
pub(super) fn counts(table: &ParsedTable) -> Option<Remark> {
    let (first, rows) = (table.store.vectors.first()?, table.store.len() - 1);
    let is_guess = table.wanted.dialect.header.is_none() && table.layout.header_line.is_none();
    let are_counts = first.x == rows.into() && first.y == table.layout.columns.width.into();
    let text = "is read as data, but may count the rows and the columns";
    let doubt = table.first_rows[0].doubt(text);
    let settings = [Setting::HeaderOn(doubt.line?), Setting::NoHeader];
    (is_guess && rows > 0 && are_counts).then(|| doubt.settled_by(settings))
}

/// Doubts a row that starts with a mark, such as `#` or `//`, unless all rows start with it.
pub(super) fn commented_out(table: &ParsedTable) -> Option<Remark> {
    let mark = |raw: &&str| {
        let row = starts_with_a_mark(raw).then(|| table.split(raw))?;
        starts_with_a_mark(row.cell(0)).then(|| row.cell(0).chars().next())?
    };
    let raw = table.raws.iter().find(|raw| mark(raw).is_some())?;
    let is_usual = table.raws.iter().all(|other| mark(other) == mark(raw));
    // Only rows that start with `#` can be declared to be comments.
    let as_comment = (mark(raw) == Some('#')).then_some(Setting::Comments(true));
    let doubt = table.doubt(raw, "is read as data, but may be commented out");
    let doubt = doubt.settled_by([Setting::Comments(false)]);
    (!is_usual && table.wanted.dialect.comments.is_none()).then(|| doubt.settled_by(as_comment))
}

/// Doubts a row of several lines that could each be a row. Two stray quotation marks make one valid
/// cell of all that is between them.
pub(super) fn swallowed(table: &ParsedTable) -> Option<Remark> {
    if table.wanted.dialect.quotes.is_some() || !table.text.contains('"') {
        return None;
    }
    let is_row = |line: &&str| {
        let line = line.replace('"', "'");
        table.layout.numbers_in(&table.split(&line).cells).is_some()
    };
    let holds_rows = |raw: &&&str| raw.contains('\n') && raw.lines().filter(is_row).count() >= 2;
    let text = "is read as one row with a cell of several lines, but each line may be a row";
    let doubt = table.doubt(table.raws.iter().find(holds_rows)?, text);
    Some(doubt.settled_by([true, false].map(Setting::Quotes)))
}

/// Doubts a row with a cell too few, unless other rows have names there, and those are no numbers.
/// Doubts an empty cell too many, if a number stands just after those that are read.
pub(super) fn uneven(table: &ParsedTable) -> Option<Remark> {
    let ([(least, short), (most, long)], store) = (table.shortest_and_longest?, &table.store);
    let (columns, width) = (&table.layout.columns, table.layout.columns.width);
    let mut names = (0..store.len()).filter_map(|at| store.name(at)).peekable();
    if least < width && (names.peek().is_none() || names.any(looks_numeric)) {
        let text = "is read as a row with no name, but may lack a number";
        return Some(table.doubt(short, text));
    }
    let after = columns.numeric().into_iter().map(|(_, at)| at + 1).max()?;
    let is_long = most > least.max(width) || (1..most).contains(&columns.titles.len());
    let is_shifted = is_long && looks_numeric(table.split(long).cell(after));
    let text = "has a cell too many. That is empty, but another may hold the separator";
    is_shifted.then(|| table.doubt(long, text))
}

/// Doubts a row such as `Via Dante, 12,773,860`, with a space after one comma alone, unless all rows
/// have such a space.
pub(super) fn comma_in_name(table: &ParsedTable) -> Option<Remark> {
    let has_it = |raw: &&&str| {
        let (name, rest) = raw.split_once(", ").unwrap_or_default();
        name.ends_with(char::is_alphabetic) && !name.contains('"') && !rest.contains(", ")
    };
    let may_have = table.layout.separator == b',' && !table.raws.first()?.starts_with('"');
    let raws = Some(&table.raws).filter(|_| may_have && table.text.contains(", "))?;
    let raw = raws.iter().find(has_it)?;
    let text = "has a space after one comma alone, so that may be part of a name";
    (!table.raws.iter().all(|raw| raw.contains(", "))).then(|| table.doubt(raw, text))
}

/// Doubts a name that is a number, where only the first row showed that its column holds names.
pub(super) fn number_as_name(table: &ParsedTable) -> Option<Remark> {
    let count = Some(table.store.len()).filter(|_| table.is_by_position())?;
    let at = (0..count).find(|&at| table.store.name(at).is_some_and(looks_numeric))?;
    let text = "has a number in the column of names, so the first name may be a bad number";
    let as_read = Setting::positions(table.layout.columns.numeric());
    Some(table.doubt(table.raws[at], text).settled_by([as_read]))
}
