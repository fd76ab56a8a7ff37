//! The rules about weights that may stand in another column, or be unknown.

use super::Finding;
use crate::formats::table::TitledTable;
use crate::formats::table::cells::{counts_up, looks_numeric};
use crate::formats::table::fields::{has_word, words_of};
use crate::formats::{Field, Remark, Setting};

/// A weight with one of these words in its title may be a width or a mass, and not the cost.
const WEAK_TITLES: [&str; 5] = ["w", "wt", "kg", "lb", "lbs"];
/// A column with one of these words in its title gives a place, or GIS's number of a feature.
const NOT_AMOUNTS: [&str; 10] = [
    "x",
    "y",
    "z",
    "fid",
    "lon",
    "lng",
    "long",
    "longitude",
    "lat",
    "latitude",
];

/// Says that there is no weight column. That is a doubt if an ignored column could be one.
pub(super) fn no_weights(table: &TitledTable) -> Option<Finding> {
    let is_settled = table.wanted.has_chosen(Field::Weight) || !table.wanted.is_weighed;
    if is_settled || table.columns.get(Field::Weight).is_some() {
        return None;
    }
    let text = "there is no weight column, so every weight is 1";
    let mut possible = titled_like_weights(table);
    possible.extend(columns_of_amounts(table));
    let Some(&column) = possible.first() else {
        let remark = Remark::note(text).settled_by([Setting::to_be_named(&[Field::Weight])]);
        return Some(Finding { remark, row: None });
    };
    let shown = table.columns.shown(column);
    let finding = Finding::of_table(format!("{text}, but column {shown} could be the weight"));
    Some(finding.settled_by([
        Setting::positions([(Field::Weight, column)]),
        Setting::Columns(vec![(Field::Weight, "none".to_owned())]),
    ]))
}

/// Lists the ignored columns that could be the weight in place of this one, the likeliest first.
pub(super) fn rivals_of(column: usize, table: &TitledTable) -> Vec<usize> {
    let mut rivals = titled_like_weights(table);
    if has_word(table.columns.title(column), &WEAK_TITLES) {
        rivals.extend(columns_of_amounts(table));
    }
    rivals
}

/// Lists the ignored columns with digits whose title contains one of a weight, as `BuildCost` does.
fn titled_like_weights(table: &TitledTable) -> Vec<usize> {
    let mut words = Field::Weight.titles();
    // These would be found in many other words.
    words.retain(|word| !WEAK_TITLES.contains(word));
    let mut columns = table.columns.ignored();
    columns.retain(|&column| {
        let title = table.columns.title(column).to_lowercase();
        let has_digits = table
            .first_cells(column)
            .concat()
            .contains(char::is_numeric);
        has_digits && words.iter().any(|word| title.contains(word))
    });
    columns
}

/// Lists the ignored columns that hold mostly amounts, and do not merely count the rows.
fn columns_of_amounts(table: &TitledTable) -> Vec<usize> {
    let mut columns = table.columns.ignored();
    columns.retain(|&column| {
        let cells = table.first_cells(column);
        let amounts = cells.iter().filter(|cell| is_amount(cell)).count();
        may_title_amounts(table.columns.title(column))
            && 2 * amounts > cells.len()
            && !counts_up(cells)
    });
    columns
}

/// Returns whether there is a title, and it is not that of a place, a radius or a name.
fn may_title_amounts(title: &str) -> bool {
    let last_word = words_of(title).pop().unwrap_or_default();
    let is_of_a_name = Field::Name.goes_by(&last_word);
    let is_of_a_radius = Field::Radius.goes_by(title) || Field::RadiusSquared.goes_by(title);
    !title.is_empty() && !has_word(title, &NOT_AMOUNTS) && !is_of_a_name && !is_of_a_radius
}

/// Returns whether the cell is a number that is not negative and no date. It may have a currency,
/// as in `$1,200` or `30 EUR`.
fn is_amount(cell: &str) -> bool {
    let mut parts = cell.split([' ', '\'', '\u{a0}', '$', '£', '€', '¥']);
    let first_part = parts.find(|part| !part.is_empty());
    !cell.contains(['-', '/']) && first_part.is_some_and(looks_numeric)
}

/// Warns about the first weight of 0 if its row has a remark, such as "to be priced", in a column
/// that is empty beside the first other weight.
pub(super) fn unknown_weight(table: &TitledTable) -> Option<Finding> {
    let ignored = table.columns.ignored();
    if ignored.is_empty() || table.wanted.has_chosen(Field::Weight) {
        return None;
    }
    let is_free = |row: usize| table.store.weights.get(row).is_zero();
    let free_row = (0..table.store.len()).find(|&row| is_free(row))?;
    let priced_row = (0..table.store.len()).find(|&row| !is_free(row))?;
    let free_cells = table.row(free_row, &ignored);
    let priced_cells = table.row(priced_row, &ignored);
    for (beside_zero, beside_price) in free_cells.iter().zip(&priced_cells) {
        let has_several_words = beside_zero.contains(' ');
        if has_several_words && beside_price.is_empty() {
            let text = "is read as free, but has a remark, so its weight may be unknown";
            return Some(Finding::of_row(free_row, text));
        }
    }
    None
}
