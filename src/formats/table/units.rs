//! Checks that both tables, and the radius, measure in one planar unit.

use super::fields::HOW_TO_PROJECT;
use super::unit_names::Unit;
use super::{Field, ParsedTable};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;
use crate::geometry::Xy;

/// Compares the units of both tables. Known units that differ are an error; other labels that
/// differ, and signs of degrees, are doubts. All are reported on the table of the disks.
pub(super) fn judge(points: &ParsedTable, disks: &ParsedTable) -> Result<Vec<Remark>> {
    let mut known: Vec<(&str, String)> = Vec::new();
    for (noun, layout) in [("points", &points.layout), ("disks", &disks.layout)] {
        for field in [Field::X, Field::Y, Field::Radius] {
            if let Some(Unit::Known(unit)) = layout.unit(field) {
                let title = quoted(layout.title(field));
                known.push((unit, format!("{title} of the {noun} is in {unit}")));
            }
        }
    }
    let line = disks.layout.header_line.unwrap_or(1);
    if let Some((_, second)) = known.iter().find(|(unit, _)| *unit != known[0].0) {
        let text = format!(
            "the units differ: {}, but {second}. Convert one",
            known[0].1
        );
        return Err(Error::new(Cause::UnitsDiffer, text).on_line(line));
    }

    let mut doubts = Vec::new();
    let labels = [points, disks].map(|table| table.layout.unit(Field::X));
    if let [Some(first), Some(second)] = &labels
        && first != second
    {
        let [first, second] = [first, second].map(|unit| match unit {
            Unit::Known(symbol) => quoted(symbol),
            Unit::Other(label) => quoted(label),
        });
        let text =
            format!("x is in {second} here, but in {first} for the points; both are read alike");
        doubts.push(Remark::doubt(text).on_line(line));
    }
    if known.is_empty() && fit_degrees_and_one_disk(points, disks) {
        doubts.push(Remark::doubt(format!(
            "the coordinates of both tables fit degrees, and the radius spans them all. If they \
             are not degrees, name their unit in the header, as in `x (km)`. If they are, \
             {HOW_TO_PROJECT}"
        )));
    }
    Ok(doubts)
}

/// Whether all coordinates could be degrees, and the first disk's radius spans them all. That is
/// what a radius in metres or kilometres does to degrees. Floats will do, as this only decides a
/// doubt.
fn fit_degrees_and_one_disk(points: &ParsedTable, disks: &ParsedTable) -> bool {
    if points.store.len() == 0 || disks.store.len() == 0 {
        return false;
    }
    let radius = disks.store.bounds.get(0).to_f64().sqrt();
    let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    let mut is_fractional = [false; 2];
    for Xy { x, y } in points.store.vectors.iter().chain(&disks.store.vectors) {
        for (axis, value) in [x.to_f64(), y.to_f64()].into_iter().enumerate() {
            (low[axis], high[axis]) = (low[axis].min(value), high[axis].max(value));
            // Made-up examples have whole numbers, halves and quarters.
            is_fractional[axis] |= (4.0 * value).fract() != 0.0;
        }
        let [x, y] = [0, 1].map(|axis| high[axis].max(-low[axis]));
        if x.min(y) > 90.0
            || x.max(y) > 360.0
            || (high[0] - low[0]).hypot(high[1] - low[1]) > radius
        {
            return false;
        }
    }
    is_fractional == [true; 2]
}
