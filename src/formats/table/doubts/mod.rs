//! The rules that look for signs of a misreading in a table that was read. Each gives a doubt or
//! nothing. None changes the instance, so floats will do.

mod columns;
mod geography;
mod numbers;
mod rows;
mod summary;
mod units;

pub(super) use geography::{is_geographic, refusal_of_degrees};

use super::{
    Columns, Field, Kind, ParsedTable, Remark, Row, Setting, decimals, fields, records, wkt,
};
use crate::error::Result;

/// Applies the rules that need only this table.
pub(super) fn of_one(table: &ParsedTable) -> Vec<Remark> {
    let rules = [
        columns::rival,
        columns::missing_weight,
        columns::chosen_number,
        columns::unmatched_place,
        columns::sense,
        columns::misalignment,
        columns::counter,
        rows::comment_as_header,
        rows::header_as_comment,
        rows::uneven,
        rows::comma_in_name,
        rows::counts,
        rows::commented_out,
        rows::swallowed,
        rows::number_as_name,
        summary::summary,
        numbers::missing_place,
        numbers::missing_amount,
        numbers::lost_digits,
        geography::distortion,
    ];
    rules.iter().filter_map(|rule| rule(table)).collect()
}

/// Applies the rules that compare this table with the other. Some of what they find is an error.
pub(super) fn of_both(table: &ParsedTable, other: &ParsedTable) -> Result<Vec<Remark>> {
    let mut remarks = Vec::from_iter(decimals::judge(table, other)?);
    remarks.extend(columns::qualifier(table, other));
    if table.wanted.has_disks {
        remarks.extend(numbers::out_of_reach(other, table));
        remarks.extend(units::judge(other, table)?);
        remarks.extend(geography::unstated_degrees(other, table));
    }
    Ok(remarks)
}

/// Returns half a unit in the last decimal place of a number: how far rounding may have moved it.
fn rounding(value: f64) -> f64 {
    let places = value.to_string().split('.').nth(1).map_or(0, str::len);
    0.5 / 10f64.powi(places as i32) + 1e-12 * value.abs()
}
