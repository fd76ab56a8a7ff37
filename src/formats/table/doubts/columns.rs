//! The rules about ignored columns that may matter, and about titles that may mislead.

use super::{Finding, rounded, weights};
use crate::Number;
use crate::error::quoted;
use crate::formats::table::cells::looks_numeric;
use crate::formats::table::fields::has_word;
use crate::formats::table::{FIRST_ROWS, TitledTable, wkt};
use crate::formats::{Field, Setting};

/// A column of words under one of these titles says what the numbers of a row are measured in.
const UNIT_TITLES: [&str; 6] = ["unit", "units", "uom", "currency", "per", "scale"];
/// A column with one of these titles gives the coordinate system of a row, or whether it counts.
const STATUS_TITLES: [&str; 6] = ["crs", "epsg", "srid", "deleted", "active", "enabled"];
/// From one zone of UTM to the next, x jumps by more than this many metres.
const JUMP_BETWEEN_ZONES: f64 = 1e5;
/// Programs print a float with at least this relative precision.
const PRINTING_ERROR: f64 = 1e-12;

/// Warns about the column of a field if an ignored column could hold that field too.
pub(super) fn rival(table: &TitledTable) -> Option<Finding> {
    for (field, column) in table.columns.numeric() {
        if table.wanted.has_chosen(field) || field == Field::Geometry {
            continue;
        }
        let mut rivals = table.columns.titled(&field.titles());
        if field == Field::Weight {
            rivals.extend(weights::rivals_of(column, table));
        }
        if let Some(&rival) = rivals.first() {
            let (text, settings) = table.columns.rivalry(field, [column, rival]);
            return Some(Finding::of_table(text + "; the first is read").settled_by(settings));
        }
    }
    None
}

/// Warns about a column that the user chose by a number, if another column has that number as its
/// title.
pub(super) fn chosen_number(table: &TitledTable) -> Option<Finding> {
    for (field, choice) in &table.wanted.dialect.columns {
        let Ok(number) = choice.parse::<usize>() else {
            continue;
        };
        let is_a_column = (1..=table.columns.titles.len()).contains(&number);
        if is_a_column && table.columns.get(*field) != Some(number - 1) {
            let text = format!("`{choice}` is read as a title, not as column {choice}");
            return Some(Finding::of_table(text));
        }
    }
    None
}

/// Warns about the columns of x and y if the table gives a reason to look for the place in other
/// columns.
pub(super) fn other_coordinates(table: &TitledTable) -> Option<Finding> {
    let columns = table.columns;
    let x = columns.get(Field::X)?;
    let y = columns.get(Field::Y)?;
    let are_chosen = table.wanted.has_chosen(Field::X) && table.wanted.has_chosen(Field::Y);
    if are_chosen || columns.titles.len() <= 2 || table.store.len() == 0 {
        return None;
    }
    let mut settings = vec![Setting::positions([(Field::X, x), (Field::Y, y)])];
    let reason = if let Some(column) = column_of_other_points(table) {
        settings.push(Setting::positions([(Field::Geometry, column)]));
        format!("{} holds other points", quoted(columns.title(column)))
    } else if places_repeat_beside_another_x(table) {
        "repeat, and another column may be x".to_owned()
    } else if !titles_are_a_pair(table) {
        "do not look like a pair".to_owned()
    } else {
        return None;
    };
    let text = format!(
        "{} and {} are read as x and y, but {reason}",
        quoted(columns.title(x)),
        quoted(columns.title(y))
    );
    Some(Finding::of_table(text).settled_by(settings))
}

/// Finds a column of points such as `POINT (0 3)` that differ from the x and y of their rows. One
/// of the two is then out of date, as after a projection.
fn column_of_other_points(table: &TitledTable) -> Option<usize> {
    let all_columns = 0..table.columns.width;
    let first_row: Vec<&str> = all_columns.map(|column| table.first_cell(column)).collect();
    for column in table.columns.geometries(&first_row) {
        for (cell, place) in table.first_cells(column).iter().zip(&table.store.vectors) {
            if let Ok([x, y]) = wkt::read(cell)
                && (differ(&x, &place.x) || differ(&y, &place.y))
            {
                return Some(column);
            }
        }
    }
    None
}

/// Returns whether two numbers differ by more than the printing of a float explains.
fn differ(first: &Number, second: &Number) -> bool {
    (first.to_f64() - second.to_f64()).abs() > PRINTING_ERROR * first.to_f64().abs()
}

/// Returns whether half of the first places repeat an earlier one, while an ignored title has the
/// word x. A join of two tables leaves such columns.
fn places_repeat_beside_another_x(table: &TitledTable) -> bool {
    let places = &table.store.vectors[..table.store.len().min(FIRST_ROWS)];
    let is_repeat = |&row: &usize| places[..row].contains(&places[row]);
    let repeats = (0..places.len()).filter(is_repeat).count();
    let may_be_x = |&column: &usize| has_word(table.columns.title(column), &["x"]);
    2 * repeats >= places.len() && table.columns.ignored().iter().any(may_be_x)
}

/// Returns whether the titles of x and y belong together, and are written in the same case. R calls
/// a column of row numbers `X`, and statisticians call a response `y`.
fn titles_are_a_pair(table: &TitledTable) -> bool {
    let x = table.columns.title_of(Field::X);
    let y = table.columns.title_of(Field::Y);
    let has_capitals = |title: &str| title.contains(char::is_uppercase);
    Field::X.rank_of(x) == Field::Y.rank_of(y) && has_capitals(x) == has_capitals(y)
}

/// Warns if an ignored column shows that the rows should not all be read alike. That is a column of
/// units or of a status with several values, here or in the `other` table. It is also a column of
/// zones whose value changes together with a jump in x, as between two zones of UTM.
pub(super) fn mixed_rows(table: &TitledTable, other: &TitledTable) -> Option<Finding> {
    if table.store.len() == 0 {
        return None;
    }
    for column in table.columns.ignored() {
        let title = table.columns.title(column);
        let is_unit_column =
            has_word(title, &UNIT_TITLES) && !looks_numeric(table.first_cell(column));
        let is_mixed = if is_unit_column || has_word(title, &STATUS_TITLES) {
            has_several_values(column, table, other)
        } else {
            has_word(title, &["zone", "utm"]) && changes_where_x_jumps(column, table)
        };
        if is_mixed {
            let text = quoted(title)
                + " differs from row to row, or from the other table, but all rows are read alike";
            return Some(Finding::of_table(text));
        }
    }
    None
}

/// Returns whether the column's cells are not all the same, counting those under its title in the
/// first rows of the `other` table.
fn has_several_values(column: usize, table: &TitledTable, other: &TitledTable) -> bool {
    let mut cells = table.whole_column(column);
    for twin in other.columns.titled(&[table.columns.title(column)]) {
        cells.extend_from_slice(other.first_cells(twin));
    }
    cells.iter().any(|cell| *cell != cells[0])
}

/// Returns whether some row has another cell than the first row, and an x far from it. That tells
/// the zone of a projection from any other kind of zone.
fn changes_where_x_jumps(column: usize, table: &TitledTable) -> bool {
    let cells = table.whole_column(column);
    let x = |row: usize| rounded(&table.store.vectors[row])[0];
    (1..cells.len()).any(|row| cells[row] != cells[0] && (x(row) - x(0)).abs() > JUMP_BETWEEN_ZONES)
}
