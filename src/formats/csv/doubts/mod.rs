//! The rules that look for signs that a text was split or parsed wrongly. Each gives a doubt or
//! nothing. A data frame has none of these troubles.

mod header;
mod numbers;
mod rows;

pub(super) use numbers::of_decimal_mark;

use super::ParsedTable;
use crate::formats::Remark;

/// Applies the rules that need only this table.
pub(super) fn of_text(table: &ParsedTable) -> Vec<Remark> {
    let rules = [
        header::misalignment,
        header::counter,
        header::comment_as_header,
        header::header_as_comment,
        header::counts_as_data,
        rows::short_row,
        rows::long_row,
        rows::comma_in_name,
        rows::commented_out,
        rows::swallowed,
        rows::number_as_name,
        numbers::lost_digits,
    ];
    rules.iter().filter_map(|rule| rule(table)).collect()
}
