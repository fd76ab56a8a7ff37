//! Checks that both tables, and the radius, measure in one unit. A title *states* a unit by whatever
//! it has in brackets, or by a last word that is a *common* one.

use super::columns::Wanted;
use super::fields::{has_word, is_titled, words_of};
use super::geography::{DEGREES, fit_degrees, how_to_project};
use super::layout::Layout;
use super::{Field, ParsedTable, Reading};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

/// The spellings of the common units, each with its symbol first.
const SPELLINGS: [&str; 10] = [
    "m metre metres meter meters",
    "km kilometre kilometres kilometer kilometers",
    "cm",
    "mm",
    "ft foot feet",
    "yd yard yards",
    "mi mile miles",
    "nmi",
    "inch inches",
    "deg degree degrees °",
];

/// The unit that one column states.
struct Stated {
    field: Field,
    unit: String,
    is_common: bool,
    /// The column, for a message.
    place: String,
}

fn stated(field: Field, layout: &Layout, table: &str) -> Option<Stated> {
    let title = layout.title(field);
    let bracketed = title.split_once(['(', '[']).map(|(_, rest)| rest);
    let mut words = words_of(&[bracketed.unwrap_or(title)]);
    words.retain(|word| word != "in");
    // `(1000 m)` is not metres, and `(diameter, m)` is no radius in them.
    let is_qualified =
        bracketed.is_some() && words.len() > 1 && (field == Field::Radius || title.contains("00"));
    let last = &words[words.len().saturating_sub(1)..];
    let has_last = !is_qualified && (bracketed.is_some() || words.len() > 1);
    let common = SPELLINGS.iter().find_map(|spellings| {
        let symbol = spellings.split(' ').next()?;
        let is_joined = is_titled(title, &format!("{}{symbol}", field.name()));
        (is_joined || (has_last && has_word(last, spellings))).then(|| symbol.to_owned())
    });
    let srid = layout.srid.as_ref().filter(|_| field == Field::X);
    let other = bracketed
        .map(|_| words.concat())
        .or(srid.map(|srid| format!("SRID {srid}")));
    Some(Stated {
        field,
        is_common: common.is_some(),
        unit: common.or(other)?,
        place: format!(
            "{} of the {table}",
            quoted(if title.is_empty() {
                field.name()
            } else {
                title
            })
        ),
    })
}

/// Compares the stated units. Two that differ are an error if both are common, and otherwise a
/// doubt. So is a bracket that only the radius has, as it may say that this is no radius.
pub(super) fn judge(points: &ParsedTable, disks: &ParsedTable) -> Result<Option<Remark>> {
    let mut all = Vec::new();
    for field in [Field::X, Field::Y, Field::Radius] {
        all.extend(stated(field, &points.layout, "points"));
        all.extend(stated(field, &disks.layout, "disks"));
    }
    let (line, mut doubt) = (disks.layout.header_line.unwrap_or(1), None);
    for first in &all {
        for second in all.iter().filter(|second| second.unit != first.unit) {
            let [one, other] = [first, second].map(|it| format!("{} is in {}", it.place, it.unit));
            let text = format!("the units differ: {one}, but {other}");
            if first.is_common && second.is_common {
                return Err(Error::new(Cause::UnitsDiffer, text + ". Convert one").on_line(line));
            }
            // `x (east)` and `y (north)` only name their axes.
            if first.is_common || first.field == Field::Radius || first.field == second.field {
                doubt.get_or_insert(text + "; both are read alike");
            }
        }
    }
    if let [only] = &all[..]
        && only.field == Field::Radius
        && !only.is_common
    {
        doubt = Some(format!(
            "{} is read as the radius, in the unit of x and y",
            only.place
        ));
    }
    let has_unit = all
        .iter()
        .any(|it| it.is_common && it.field != Field::Radius);
    if !has_unit
        && !points.layout.is_distorted
        && !disks.layout.is_distorted
        && fit_degrees(points, disks)
    {
        doubt = Some(format!(
            "the coordinates of both tables fit degrees. If they are not, name their unit in the \
             header, as in `x (km)`. If they are, {}",
            how_to_project(DEGREES)
        ));
    }
    Ok(doubt.map(|text| Remark::doubt(text).on_line(line)))
}

/// Doubts a title or a comment that says what the columns do not: a second unit for the radius, or
/// the sense ≥.
pub(super) fn of_skipped(reading: &Reading, wanted: &Wanted) -> Option<Remark> {
    let mut said = words_of(&Vec::from_iter(
        reading.columns.iter().map(|(title, _)| title),
    ));
    for (line, text) in reading.skipped.iter().take(40) {
        let words = words_of(&[text]);
        let is_of_radius = wanted.has_disks && has_word(&words, "radius radii");
        let is_of_sense = wanted.has_halfplanes && (text.contains(">=") || text.contains('≥'));
        said.extend(words);
        let units = SPELLINGS
            .iter()
            .filter(|spellings| has_word(&said, spellings));
        if is_of_sense || (is_of_radius && units.count() > 1) {
            let text = quoted(text) + " is skipped, but may give the numbers another unit or sense";
            return Some(Remark::doubt(text).on_line(*line));
        }
    }
    None
}
