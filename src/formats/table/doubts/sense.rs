//! The rule about halfplanes that may have another *sense* than a·x + b·y ≤ c, such as ≥.

use std::collections::BTreeSet;

use super::Finding;
use crate::error::quoted;
use crate::formats::table::cells::rough;
use crate::formats::table::fields::{has_word, words_of};
use crate::formats::table::{Items, TitledTable};

/// These cells mean ≤, or say nothing. `l` is from MPS files, and 1 is a factor that keeps the
/// sense.
const MEAN_LESS: [&str; 8] = ["", "<=", "=<", "≤", "l", "le", "leq", "1"];
/// These words speak of ≥, or of a row that is no constraint.
const GREATER_THAN_WORDS: [&str; 5] = ["ge", "geq", "greater", "least", "objective"];
/// A column of senses has at most this many values: ≤, ≥ and =.
const MAX_SENSES: usize = 3;

/// Warns about halfplanes if a column or a comment may give them another sense.
pub(super) fn other_sense(table: &TitledTable) -> Option<Finding> {
    if table.wanted.items != Items::Halfplanes {
        return None;
    }
    let place = match column_of_senses(table) {
        Some(column) => format!("column {}", table.columns.shown(column)),
        None => quoted(table.comments.iter().find(|it| has_other_relation(it))?),
    };
    Some(Finding::of_table(format!(
        "{place} may give another sense than a·x + b·y ≤ c. For ≥, negate a, b and c"
    )))
}

/// Finds a column that says ≥ in its title or a cell, or that is ignored and looks like a switch.
fn column_of_senses(table: &TitledTable) -> Option<usize> {
    let mut suspects = Vec::new();
    for column in table.text_columns() {
        let first_values = distinct(table.first_cells(column));
        if first_values
            .iter()
            .any(|value| mentions_greater_than(value))
        {
            return Some(column);
        }
        if first_values.len() <= MAX_SENSES {
            suspects.push(column);
        }
    }
    let whole_columns = table.cells.texts(&suspects, 0..table.store.len());
    for (column, cells) in suspects.into_iter().zip(whole_columns) {
        let values = distinct(&cells);
        let is_ignored = table.columns.field_in(column).is_none();
        if values.iter().any(|value| mentions_greater_than(value))
            || (is_ignored && is_switch(&values, table.columns.title(column)))
        {
            return Some(column);
        }
    }
    (0..table.columns.width).find(|&column| mentions_greater_than(table.columns.title(column)))
}

/// Returns the distinct cells, in lower case. It stops at `MAX_SENSES + 1`, as so many cannot all
/// be signs such as ≤ and ≥.
fn distinct(cells: &[String]) -> BTreeSet<String> {
    let mut values = BTreeSet::new();
    for cell in cells {
        values.insert(cell.to_lowercase());
        if values.len() > MAX_SENSES {
            break;
        }
    }
    values
}

/// Returns whether the values of a column are up to two words or signs, and perhaps a ≤ beside
/// them, and do not all mean ≤.
fn is_switch(values: &BTreeSet<String>, title: &str) -> bool {
    let means_less = |value: &String| MEAN_LESS.contains(&value.as_str());
    // With no title, 0 and 1 are likelier to number the rows.
    let is_sign = |value: &String| !title.is_empty() && [-1.0, 0.0, 1.0].contains(&rough(value));
    let is_word = |value: &String| !value.contains(char::is_numeric);
    let are_few =
        values.len() < MAX_SENSES || (values.len() == MAX_SENSES && values.iter().any(means_less));
    are_few
        && values.iter().all(|value| is_word(value) || is_sign(value))
        && !values.iter().all(means_less)
}

/// Returns whether a text has a sign or a word for > or ≥.
fn mentions_greater_than(text: &str) -> bool {
    text.contains(['>', '≥', '⩾']) || has_word(text, &GREATER_THAN_WORDS)
}

/// Returns whether a comment has a ≥, or a ≤ with anything but c on its right.
fn has_other_relation(comment: &str) -> bool {
    let has_other_bound = match comment.split_once(['<', '≤']) {
        Some((_, right)) => words_of(right).first().is_none_or(|word| word != "c"),
        None => false,
    };
    has_other_bound || mentions_greater_than(comment)
}
