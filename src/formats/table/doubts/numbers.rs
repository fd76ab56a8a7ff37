//! The rules about numbers that may not be the ones that are meant.

use super::{Field, ParsedTable, Remark, Row};
use crate::arithmetic::{Approx, Scalar};
use crate::geometry::Xy;

pub(super) fn rounded(place: &Xy) -> [f64; 2] {
    [Approx::of(&place.x).value, Approx::of(&place.y).value]
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// Doubts a place such as (0, 0) or (−999, 5) far from all others, as programs write for a missing one.
pub(super) fn missing_place(table: &ParsedTable) -> Option<Remark> {
    let is_nines = |value: f64| [-999.0, -9_999.0, -99_999.0].contains(&value.trunc());
    let is_code = |[x, y]: [f64; 2]| is_nines(x) || is_nines(y) || [x, y] == [0.0; 2];
    let places = table.store.vectors.iter().map(rounded);
    let (index, code) = places.clone().enumerate().find(|it| is_code(it.1))?;
    let mut others = places.filter(|&place| !is_code(place));
    let first = others.next()?;
    let spread = others.map(|it| distance(it, first)).reduce(f64::max)?;
    let far = if code == [0.0; 2] { 10.0 } else { 2.0 } * spread;
    let text = "is read as a place, but lies far from the others, and may stand for a missing one";
    let is_far = distance(code, first) > far.max(900.0) && !table.wanted.has_halfplanes;
    is_far.then(|| table.doubt(table.raws[index], text))
}

/// Doubts a weight of 0 in a row with a remark, in a column that is empty beside other weights.
pub(super) fn missing_amount(table: &ParsedTable) -> Option<Remark> {
    let is_free = |at: &usize| table.store.weights.get(*at).is_zero();
    let raw = table.raws[(0..table.raws.len()).find(is_free)?];
    let other = table.raws[(0..table.raws.len()).find(|at| !is_free(at))?];
    let (free, other) = (table.split(raw), table.split(other));
    let is_remark = |at: usize| free.cell(at).contains(' ') && other.cell(at).is_empty();
    let has_remark = table.layout.columns.ignored().into_iter().any(is_remark);
    let text = "is read as free, but has a remark, so its weight may be unknown";
    (has_remark && !table.wanted.has_chosen(Field::Weight)).then(|| table.doubt(raw, text))
}

/// Doubts a coordinate such as `5.42E+06`, which a spreadsheet writes with its last digits lost.
pub(super) fn lost_digits(table: &ParsedTable) -> Option<Remark> {
    let is_cut = |row: &Row, field: Field| {
        let cell = row.cell(table.layout.columns.get(field)?).to_lowercase();
        let (places, exponent) = cell.split_once(['.', ','])?.1.split_once("e+")?;
        (places.len() < exponent.parse::<usize>().ok()?).then_some(())
    };
    let has_cut = |row: &&Row| is_cut(row, Field::X).or(is_cut(row, Field::Y)).is_some();
    let row = table.first_rows.iter().find(has_cut)?;
    Some(row.doubt("is read exactly, but a coordinate seems to have lost its last digits"))
}

/// Doubts disks that are all further than ten radii from each of the first points.
pub(super) fn out_of_reach(points: &ParsedTable, disks: &ParsedTable) -> Option<Remark> {
    let first = Vec::from_iter(points.store.vectors.iter().take(8).map(rounded));
    for (index, centre) in disks.store.vectors.iter().map(rounded).enumerate() {
        let reach = 10.0 * Approx::of(disks.store.bounds.get(index)).value.sqrt();
        if first.is_empty() || first.iter().any(|&it| distance(it, centre) <= reach) {
            return None;
        }
    }
    let text = "no disk comes near the first points, so units, origins or axes may differ";
    (!disks.raws.is_empty()).then(|| disks.doubt_of_header(text.to_owned()))
}
