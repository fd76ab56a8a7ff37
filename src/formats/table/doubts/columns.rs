//! The rules about columns that may hold another field than they were read as.

use std::collections::BTreeSet;
use std::ops::Range;

use super::fields::{has_word, words_of};
use super::records::{counts_up, looks_numeric, rough};
use super::{Field, ParsedTable, Remark, Setting, numbers, wkt};
use crate::error::quoted;

/// Doubts the column of a field if an ignored one has a title of that field too, or a word for the
/// weight. A weight with a title as short as `w` is no better than any other column of amounts.
pub(super) fn rival(table: &ParsedTable) -> Option<Remark> {
    let columns = &table.layout.columns;
    for (field, column) in columns.numeric() {
        let mut rivals = columns.titled(field.titles());
        if field == Field::Weight {
            let is_weak = has_word(columns.title(column), "w wt kg lb lbs");
            rivals.extend(could_be_weights(table, is_weak));
        }
        if !rivals.is_empty() && !table.wanted.has_chosen(field) && field != Field::Geometry {
            let (text, settings) = columns.rivalry(field, [column, rivals[0]]);
            let doubt = table.doubt_of_header(text + "; the first is read");
            return Some(doubt.settled_by(settings));
        }
    }
    None
}

/// Says that there is no weight column. That is a doubt if an ignored column could be one.
pub(super) fn missing_weight(table: &ParsedTable) -> Option<Remark> {
    let (columns, field) = (&table.layout.columns, Field::Weight);
    if !table.wanted.is_weighed || table.wanted.has_chosen(field) || columns.get(field).is_some() {
        return None;
    }
    let text = "there is no weight column, so every weight is 1";
    let Some(&column) = could_be_weights(table, true).first() else {
        return Some(Remark::note(text).settled_by([Setting::to_be_named(&[field])]));
    };
    let shown = columns.shown(column);
    let doubt = table.doubt_of_header(format!("{text}, but column {shown} could be the weight"));
    let none = Setting::Columns(vec![(field, "none".to_owned())]);
    Some(doubt.settled_by([Setting::positions([(field, column)]), none]))
}

/// Lists the ignored columns of amounts whose title has a word for the weight. With `any`, the other
/// columns of amounts follow, unless they count the rows or their title makes them a place or a name.
fn could_be_weights(table: &ParsedTable, any: bool) -> Vec<usize> {
    // An amount may have its currency, as in `$1,200` or `30 EUR`, but `P7` is a name.
    let is_amount = |cell: &&&str| {
        let mut words = cell.split([' ', '\'', '\u{a0}', '$', '£', '€', '¥']);
        let first = words.find(|word| !word.is_empty());
        !cell.contains(['-', '/']) && first.is_some_and(looks_numeric)
    };
    let (columns, mut named, mut others) = (&table.layout.columns, Vec::new(), Vec::new());
    for column in columns.ignored() {
        let (title, cells) = (columns.title(column), table.first_cells(column));
        let last = words_of(title).pop().unwrap_or_default();
        let is_in_title = |word: &str| word.len() > 3 && title.to_lowercase().contains(word);
        let is_named = Field::Weight.titles().any(is_in_title);
        let is_place = has_word(title, "x y z fid lon lng long longitude lat latitude");
        let is_free = !title.is_empty() && !is_place && Field::Name.rank_of(&last).is_none();
        let amounts = cells.iter().filter(is_amount).count();
        if is_named && cells.concat().contains(char::is_numeric) {
            named.push(column);
        } else if any && is_free && 2 * amounts > cells.len() && !counts_up(&cells) {
            others.push(column);
        }
    }
    [named, others].concat()
}

/// Doubts rows that differ, from each other or from those of the `other` table, in an ignored column
/// that says in what they are measured, or whether they count.
pub(super) fn qualifier(table: &ParsedTable, other: &ParsedTable) -> Option<Remark> {
    const MEASURES: &str = "unit units uom currency per scale";
    let x = |at: usize| numbers::rounded(&table.store.vectors[at])[0];
    for column in table.layout.columns.ignored() {
        let title = table.layout.columns.title(column);
        let cell = table.first_rows.first()?.cell(column);
        let differs = |at: usize| table.split(table.raws[at]).cell(column) != cell;
        let differs_there = |at: usize| other.first_cells(at).iter().any(|it| *it != cell);
        let mut rows = 0..table.raws.len();
        let is_measure = !looks_numeric(cell) && has_word(title, MEASURES);
        let is_mixed = if is_measure || has_word(title, "crs epsg srid deleted active enabled") {
            let there = other.layout.columns.titled([title]);
            rows.any(differs) || there.into_iter().any(differs_there)
        } else {
            // A zone is one of a projection only if x jumps with it.
            let jumps = |&at: &usize| (x(at) - x(0)).abs() > 1e5;
            has_word(title, "zone utm") && rows.filter(jumps).take(99).any(differs)
        };
        if is_mixed {
            let text = quoted(title) + " differs from row to row, but all rows are read alike";
            return Some(table.doubt_of_header(text));
        }
    }
    None
}

/// Doubts a column that the user chose by a number that is also a title.
pub(super) fn chosen_number(table: &ParsedTable) -> Option<Remark> {
    let columns = &table.layout.columns;
    for (field, choice) in &table.wanted.dialect.columns {
        let number = choice.parse().unwrap_or(0);
        if (1..=columns.titles.len()).contains(&number) && columns.get(*field) != Some(number - 1) {
            let text = format!("`{choice}` is read as a title, not as column {choice}");
            return Some(table.doubt_of_header(text));
        }
    }
    None
}

/// Doubts the columns of x and y if other columns may hold the place, or their titles differ in style.
pub(super) fn unmatched_place(table: &ParsedTable) -> Option<Remark> {
    let (columns, fields) = (&table.layout.columns, [Field::X, Field::Y]);
    let place = [columns.get(Field::X)?, columns.get(Field::Y)?];
    if columns.titles.len() <= 2 || fields.iter().all(|&it| table.wanted.has_chosen(it)) {
        return None;
    }
    let [x, y] = place.map(|column| quoted(columns.title(column)));
    let doubt = |text: &str| {
        let doubt = table.doubt_of_header(format!("{x} and {y} are read as x and y, but {text}"));
        doubt.settled_by([Setting::positions(fields.into_iter().zip(place))])
    };
    let (row, first) = (table.first_rows.first()?, &table.store.vectors[0]);
    for column in columns.geometries(row) {
        if wkt::read(row.cell(column)).is_ok_and(|[x, y]| x != first.x || y != first.y) {
            let doubt = doubt(&(quoted(columns.title(column)) + " holds other points"));
            return Some(doubt.settled_by([Setting::positions([(Field::Geometry, column)])]));
        }
    }
    let places = &table.store.vectors[..table.first_rows.len()];
    let repeats = (1..places.len()).filter(|&at| places[..at].contains(&places[at]));
    let has_x = |column: usize| has_word(columns.title(column), "x");
    if 2 * repeats.count() >= places.len() && columns.ignored().into_iter().any(has_x) {
        return Some(doubt("repeat, and another column may be x"));
    }
    // R calls a column of row numbers `X`, and statisticians call a response `y`.
    let [of_x, of_y] = fields.map(|field| {
        let title = columns.title_of(field);
        (field.rank_of(title), title.contains(char::is_uppercase))
    });
    (of_x != of_y).then(|| doubt("do not look like a pair"))
}

/// Doubts halfplanes if a title or a cell has a ≥, or a comment any relation but ≤ c. Doubts too an
/// ignored column of two words or signs, and perhaps a ≤, unless they all mean ≤.
pub(super) fn sense(table: &ParsedTable) -> Option<Remark> {
    let columns = Some(&table.layout.columns).filter(|_| table.wanted.has_halfplanes)?;
    let has_more = |text: &str| has_word(text, "ge geq greater least objective");
    let says_more = |text: &str| text.contains(['>', '≥', '⩾']) || has_more(text);
    let means_less = |it: &String| ["", "<=", "=<", "≤", "l", "le", "leq", "1"].contains(&&**it);
    let is_other = |text: &str| {
        let bound = text.split_once(['<', '≤']).map(|(_, rest)| words_of(rest));
        says_more(text) || bound.is_some_and(|words| words.first().is_none_or(|it| it != "c"))
    };
    let mut place = (table.skipped.iter().find(|it| is_other(it.1))).map(|it| quoted(it.1));
    let mut all = vec![BTreeSet::new(); columns.width];
    let mut open = [columns.ignored(), Vec::from_iter(columns.get(Field::Name))].concat();
    let mut raws = table.raws.iter();
    while let Some(raw) = raws.next().filter(|_| !open.is_empty()) {
        let row = table.split(raw);
        for &column in &open {
            all[column].insert(row.cell(column).to_lowercase());
        }
        open.retain(|&column| all[column].len() <= 3);
    }
    for (column, values) in all.into_iter().enumerate() {
        let (field, title) = (columns.field_in(column), columns.title(column));
        let is_sign = |value: &str| !title.is_empty() && [-1.0, 0.0, 1.0].contains(&rough(value));
        let is_switch = (values.iter()).all(|it| !it.contains(char::is_numeric) || is_sign(it));
        let is_few = values.len() < 3 || (values.len() == 3 && values.iter().any(means_less));
        let is_sense = field.is_none() && is_few && is_switch && !values.iter().all(means_less);
        if is_sense || values.iter().any(|it| says_more(it)) || says_more(title) {
            place = Some(format!("column {}", columns.shown(column)));
        }
    }
    let text = " may give another sense than a·x + b·y ≤ c. For ≥, negate a, b and c";
    Some(table.doubt_of_header(place? + text))
}

/// Doubts a table that is aligned by spaces, if its numbers stand beneath another title than their own.
pub(super) fn misalignment(table: &ParsedTable) -> Option<Remark> {
    let (columns, wanted) = (&table.layout.columns, table.wanted);
    let is_aligned = |header: &&str| table.layout.separator == b' ' && header.contains("  ");
    let titles = spans(table.header().filter(is_aligned)?, &columns.titles)?;
    let rows = table.first_rows.iter().filter(|it| !it.raw.contains('\t'));
    let mut rows = Vec::from_iter(rows.filter_map(|row| spans(row.raw, &row.cells)));
    // A row that is aligned reaches the title of its last number.
    let last = columns.numeric().into_iter().map(|(_, at)| at).max()?;
    rows.retain(|row| row[row.len() - 1].end > titles[last].start);
    let is_flush = |cell: &&Range<usize>| {
        (titles.iter()).any(|it| !it.is_empty() && (it.start == cell.start || it.end == cell.end))
    };
    for (field, column) in columns.numeric() {
        let cells = Vec::from_iter(rows.iter().filter_map(|row| row.get(column)));
        let own = &titles[column];
        let is_apart = |cell: &&Range<usize>| cell.end <= own.start || own.end <= cell.start;
        if cells.iter().all(is_apart) && cells.iter().any(is_flush) && !wanted.has_chosen(field) {
            let text = " is read from numbers that stand beneath another title, so a title of two \
                        words may have shifted the columns";
            let doubt = table.doubt_of_header(quoted(columns.title(column)) + text);
            return Some(doubt.settled_by([Setting::to_be_named(wanted.required())]));
        }
    }
    None
}

/// Returns where each of the cells stands in a line, in characters.
fn spans(line: &str, cells: &[impl AsRef<str>]) -> Option<Vec<Range<usize>>> {
    let (mut spans, mut end) = (Vec::new(), 0);
    for cell in cells.iter().map(AsRef::as_ref) {
        let start = end + line[end..].find(cell)?;
        end = start + cell.len();
        spans.push(line[..start].chars().count()..line[..end].chars().count());
    }
    Some(spans)
}

/// Doubts a first or last column that counts the rows, where the others would do without a header.
pub(super) fn counter(table: &ParsedTable) -> Option<Remark> {
    let (numeric, required) = (table.layout.columns.numeric(), table.wanted.required());
    if !table.is_by_position() || numeric.len() <= required.len() {
        return None;
    }
    let mut ends = [numeric[0], numeric[numeric.len() - 1]].into_iter();
    let (field, column) = ends.find(|&(_, at)| counts_up(table.first_cells(at)))?;
    let others = numeric.iter().map(|&(_, at)| at).filter(|&at| at != column);
    let shifted = required.iter().copied().zip(others);
    let as_names = Setting::positions([(Field::Name, column)].into_iter().chain(shifted));
    let (number, name) = (column + 1, field.name());
    let text = format!("column {number} is read as {name}, but counts the rows, as names may");
    Some(Remark::doubt(text).settled_by([as_names, Setting::positions(numeric)]))
}
