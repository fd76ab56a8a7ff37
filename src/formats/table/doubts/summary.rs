//! Finds a *summary*: a row whose numbers are a statistic of other rows, such as their sums.
//!
//! An item can have such numbers too. So a summary is only looked for where programs write one:
//!
//! - a total or a subtotal, anywhere below its terms;
//! - a row of sums or means with no name, below rows that have one, as a pivot table has them;
//! - a row with a *label*, such as `All` or an empty name, at the top or the bottom;
//! - a block of such rows at the bottom, as pandas' `describe` gives;
//! - a last row of means with many digits, which needs no label.

use super::statistics::{Precision, Statistic, Totals, numbers_of};
use super::{Finding, rounded};
use crate::formats::Field;
use crate::formats::table::TitledTable;

/// The most rows in a block of summaries. pandas' `describe` has eight.
const LONGEST_BLOCK: usize = 10;
/// A labelled row may be followed by one more, such as the maxima after the minima.
const LAST_ROWS: usize = 2;
/// A row whose x is further than this share from the sum above it is surely no exact total.
const SLACK_OF_A_SUM: f64 = 1e-6;

/// Warns about the first row that is a summary of those above it, or a first row that is one of the
/// rest.
pub(super) fn summary(table: &TitledTable) -> Option<Finding> {
    let (row, statistic) = below_its_rows(table).or_else(|| above_its_rows(table))?;
    let text = format!(
        "is read as an item, but looks like a summary: it has the {} of other rows. Delete it, \
         or if it is an item, move it",
        statistic.name()
    );
    Some(Finding::of_row(row, text))
}

/// Finds the first row that is a summary of all rows above it, of which there are at least two.
fn below_its_rows(table: &TitledTable) -> Option<(usize, Statistic)> {
    let count = table.store.len();
    let has_names = table.columns.get(Field::Name).is_some();
    // These take in the rows above only once a row is suspect, which in most tables none is.
    let mut above = Totals::new(table, 0);
    let mut sum_of_x = 0.0;
    for (row, place) in table.store.vectors.iter().enumerate() {
        let [x, _] = rounded(place);
        let may_be_total = || (x - sum_of_x).abs() <= SLACK_OF_A_SUM * (1.0 + x.abs());
        // A mean, even if it is rounded to a whole number, is within 1 of the true one.
        let may_be_mean = || (x - sum_of_x / row as f64).abs() <= 1.0;
        let is_at_bottom = count - row <= LONGEST_BLOCK;
        let is_suspect = row >= 2
            && (may_be_total()
                || (has_names && lacks_the_name_above(table, row))
                || (is_at_bottom && (may_be_mean() || text_stands_out(table, row))));
        if is_suspect {
            above.add_up_to(row);
            if let Some(statistic) = statistic_of_summary(table, row, &above) {
                return Some((row, statistic));
            }
        }
        sum_of_x += x;
    }
    None
}

/// Returns whether a row has no name, while the one before it has one.
fn lacks_the_name_above(table: &TitledTable, row: usize) -> bool {
    table.store.name(row).is_none() && table.store.name(row - 1).is_some()
}

/// Returns the statistic of the rows `above` that a row has, if it is a summary where it stands.
fn statistic_of_summary(table: &TitledTable, row: usize, above: &Totals) -> Option<Statistic> {
    let numbers = numbers_of(table, row);
    // With just two terms, the third of 1, 2, 3 would be a total.
    if row > 2 && above.is_exact_sum(numbers) && !continues_a_line(table, row) {
        return Some(Statistic::Sums);
    }
    if lacks_the_name_above(table, row)
        && let Some(statistic) = above.statistic_in(numbers)
        && statistic.is_sum_or_mean()
    {
        return Some(statistic);
    }
    at_the_bottom(table, row, above)
}

/// Returns the statistic of the rows `above` that a row has, if it is a summary among the last
/// rows.
fn at_the_bottom(table: &TitledTable, row: usize, above: &Totals) -> Option<Statistic> {
    let rows_left = table.store.len() - row;
    if rows_left > LONGEST_BLOCK {
        return None;
    }
    let numbers = numbers_of(table, row);
    if !text_stands_out(table, row) {
        let has_means = above.has(Statistic::Means, numbers, Precision::ManyDigits);
        return (rows_left == 1 && has_means).then_some(Statistic::Means);
    }
    let statistic = above.statistic_in(numbers)?;
    // A line of items ends in its extremes.
    if statistic.is_extreme() && continues_a_line(table, row) {
        return None;
    }
    if rows_left <= LAST_ROWS {
        return Some(statistic);
    }
    // Further up, the next row must be another summary of the same rows.
    let next = above.statistic_in(numbers_of(table, row + 1))?;
    let has_sum_or_mean = statistic.is_sum_or_mean() || next.is_sum_or_mean();
    (next != statistic && has_sum_or_mean && above.varies_in_both()).then_some(statistic)
}

/// Returns the first row, if it has a label and is a summary of the rest. Extremes do not count, as
/// a sorted table starts with them.
fn above_its_rows(table: &TitledTable) -> Option<(usize, Statistic)> {
    let count = table.store.len();
    if count <= 2 || !text_stands_out(table, 0) {
        return None;
    }
    let mut below = Totals::new(table, 1);
    below.add_up_to(count);
    let statistic = below.statistic_in(numbers_of(table, 0))?;
    (!statistic.is_extreme()).then_some((0, statistic))
}

/// Returns whether a row has a label: its text differs from its neighbour's by a word of two or
/// more letters, or by being empty. So `All` after `Oak` counts, but `P7` after `P6` and `C` after
/// `B` do not. The table must have two rows.
fn text_stands_out(table: &TitledTable, row: usize) -> bool {
    let neighbour = if row == 0 { 1 } else { row - 1 };
    let columns = table.text_columns();
    let letters = |cell: &str| cell.replace(|letter: char| !letter.is_alphabetic(), "");
    for (own, other) in table
        .row(row, &columns)
        .iter()
        .zip(&table.row(neighbour, &columns))
    {
        let is_another_word = letters(own) != letters(other) && letters(own).chars().count() > 1;
        if is_another_word || own.is_empty() != other.is_empty() {
            return true;
        }
    }
    false
}

/// Returns whether a row takes the same step from the one before it as that one took.
fn continues_a_line(table: &TitledTable, row: usize) -> bool {
    let places = &table.store.vectors;
    places[row].minus(&places[row - 1]) == places[row - 1].minus(&places[row - 2])
}
