//! The rules about rows that may be no items, or may lie in the wrong place.

use super::{Finding, rounded};
use crate::arithmetic::{Approx, Scalar};
use crate::formats::Setting;
use crate::formats::table::{Items, TitledTable};

/// Programs write one of these for a coordinate that is missing.
const NO_DATA: [i64; 3] = [-999, -9_999, -99_999];
/// A place nearer than this to the others is never doubted, as small examples often have (0, 0).
const LEAST_DISTANCE: f64 = 900.0;
/// A code for a missing place lies further from the others than this many times their spread. For
/// (0, 0) it takes more, as that is often a true place.
const SPREADS_TO_NO_DATA: f64 = 2.0;
const SPREADS_TO_ORIGIN: f64 = 10.0;
/// Two tables are doubted if no disk comes within this many radii of this many first points.
const RADII_OUT_OF_REACH: f64 = 10.0;
const FIRST_POINTS: usize = 8;

/// Warns about the first row that starts with a mark, such as `#` or `//`, unless all rows start
/// with that one. `marks` has the mark of each row, if it has one.
pub(crate) fn commented_out(marks: &[Option<char>]) -> Option<Finding> {
    let row = marks.iter().position(Option::is_some)?;
    let mark = marks[row];
    if marks.iter().all(|&other| other == mark) {
        return None;
    }
    let mut settings = vec![Setting::Comments(false)];
    // Only rows that start with `#` can be declared to be comments.
    if mark == Some('#') {
        settings.push(Setting::Comments(true));
    }
    Some(Finding::of_row(row, "is read as data, but may be commented out").settled_by(settings))
}

/// Warns about a place such as (0, 0) or (−999, 5) that lies far from all others. Programs write
/// these for a place that is missing.
pub(super) fn missing_place(table: &TitledTable) -> Option<Finding> {
    if table.wanted.items == Items::Halfplanes {
        return None;
    }
    let places = || table.store.vectors.iter().map(rounded);
    let row = places().position(is_code)?;
    let code = rounded(&table.store.vectors[row]);
    let mut others = places().filter(|&place| !is_code(place));
    let first = others.next()?;
    let spread = others
        .map(|place| distance(place, first))
        .reduce(f64::max)?;
    let spreads = if code == [0.0, 0.0] {
        SPREADS_TO_ORIGIN
    } else {
        SPREADS_TO_NO_DATA
    };
    if distance(code, first) <= (spreads * spread).max(LEAST_DISTANCE) {
        return None;
    }
    let text = "is read as a place, but lies far from the others, and may stand for a missing one";
    Some(Finding::of_row(row, text))
}

/// Returns whether the place is (0, 0), or has a coordinate such as −999 or −999.9.
fn is_code([x, y]: [f64; 2]) -> bool {
    let is_no_data = |value: f64| NO_DATA.contains(&(value as i64));
    is_no_data(x) || is_no_data(y) || [x, y] == [0.0, 0.0]
}

/// Warns about disks that all lie far from each of the first points.
pub(super) fn out_of_reach(points: &TitledTable, disks: &TitledTable) -> Option<Finding> {
    if points.store.len() == 0 || disks.store.len() == 0 {
        return None;
    }
    let first_points = points.store.vectors.iter().take(FIRST_POINTS);
    let first_points: Vec<[f64; 2]> = first_points.map(rounded).collect();
    for (row, centre) in disks.store.vectors.iter().map(rounded).enumerate() {
        let radius = Approx::of(disks.store.bounds.get(row)).value.sqrt();
        let is_near = |&point: &[f64; 2]| distance(point, centre) <= RADII_OUT_OF_REACH * radius;
        if first_points.iter().any(is_near) {
            return None;
        }
    }
    let text = "no disk comes near the first points, so units, origins or axes may differ";
    Some(Finding::of_table(text))
}

/// Returns the distance between two places.
fn distance(first: [f64; 2], second: [f64; 2]) -> f64 {
    ((first[0] - second[0]).powi(2) + (first[1] - second[1]).powi(2)).sqrt()
}
