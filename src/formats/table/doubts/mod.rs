//! The rules that look for signs that the columns or rows of a table mean something else than they
//! were read as. Each gives a finding or nothing. None changes the instance, so floats will do.

mod columns;
mod geography;
mod rows;
mod sense;
mod statistics;
mod summary;
mod units;
mod weights;

pub(crate) use geography::{is_geographic, refusal_of_degrees};
pub(crate) use rows::commented_out;

use super::{Items, TitledTable};
use crate::arithmetic::{Approx, Scalar};
use crate::error::Result;
use crate::formats::{Remark, Setting};
use crate::geometry::Xy;

/// A finding is a remark that is yet to be given its place in a file or a frame.
pub(crate) struct Finding {
    pub remark: Remark,
    /// The row that it is about, unless it is about the whole table. Its text then goes on from a
    /// quotation of that row.
    pub row: Option<usize>,
}

impl Finding {
    /// Makes a doubt about the whole table.
    pub fn of_table(text: impl Into<String>) -> Self {
        Self {
            remark: Remark::doubt(text),
            row: None,
        }
    }

    /// Makes a doubt about one row.
    pub fn of_row(row: usize, text: impl Into<String>) -> Self {
        Self {
            remark: Remark::doubt(text),
            row: Some(row),
        }
    }

    /// Adds settings that each pick one reading.
    pub fn settled_by(mut self, settings: impl IntoIterator<Item = Setting>) -> Self {
        self.remark = self.remark.settled_by(settings);
        self
    }
}

/// Applies the rules that need only this table.
pub(crate) fn of_one(table: &TitledTable) -> Vec<Finding> {
    let rules = [
        columns::rival,
        weights::no_weights,
        columns::chosen_number,
        columns::other_coordinates,
        sense::other_sense,
        summary::summary,
        rows::missing_place,
        weights::unknown_weight,
        geography::not_planar,
    ];
    rules.iter().filter_map(|rule| rule(table)).collect()
}

/// Applies the rules that compare this table with the other. Units that clearly differ are an
/// error.
pub(crate) fn of_both(table: &TitledTable, other: &TitledTable) -> Result<Vec<Finding>> {
    let mut findings = Vec::new();
    findings.extend(columns::mixed_rows(table, other));
    if table.wanted.items == Items::Disks {
        let (points, disks) = (other, table);
        findings.extend(rows::out_of_reach(points, disks));
        findings.extend(units::compare(points, disks)?);
        findings.extend(geography::other_system(points, disks));
        findings.extend(geography::unstated_degrees(points, disks));
    }
    Ok(findings)
}

/// Rounds a place to floats, quickly.
#[inline]
fn rounded(place: &Xy) -> [f64; 2] {
    [Approx::of(&place.x).value, Approx::of(&place.y).value]
}
