//! Checks that both tables, and the radius, measure in one unit.
//!
//! A title *states* a unit by whatever it has in brackets, or by a last word that is a *common*
//! unit. A comment or a column can state a common one too.

use super::Finding;
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Field;
use crate::formats::table::fields::{has_word, is_titled, words_of};
use crate::formats::table::{Items, TitledTable};

/// The spellings of each common unit, with its symbol first.
const SPELLINGS: [&[&str]; 10] = [
    &["m", "metre", "metres", "meter", "meters"],
    &["km", "kilometre", "kilometres", "kilometer", "kilometers"],
    &["cm"],
    &["mm"],
    &["ft", "foot", "feet"],
    &["yd", "yard", "yards"],
    &["mi", "mile", "miles"],
    &["nmi"],
    &["inch", "inches"],
    &["deg", "degree", "degrees", "°"],
];
/// A comment states a unit of length only if it has one of these words.
const OF_LENGTHS: [&str; 6] = ["unit", "units", "radius", "radii", "coordinates", "x"];

/// This is a unit that a table states.
pub(super) struct Stated {
    /// The field in whose title it stands, if it does.
    pub field: Option<Field>,
    pub unit: String,
    /// Where it stands, for a message.
    place: String,
}

impl Stated {
    /// Returns whether it is one of the common units.
    pub fn is_common(&self) -> bool {
        symbol(&self.unit).is_some()
    }

    /// Returns whether it stands in the title of the radius.
    pub fn is_of_radius(&self) -> bool {
        self.field == Some(Field::Radius)
    }
}

/// Returns the symbol of a common unit, from any of its spellings.
fn symbol(word: &str) -> Option<&'static str> {
    let spellings = SPELLINGS
        .iter()
        .find(|spellings| spellings.contains(&word))?;
    Some(spellings[0])
}

/// Returns the unit that the title of a field states, if it states one.
fn in_title(field: Field, title: &str) -> Option<String> {
    let Some((_, after_bracket)) = title.split_once(['(', '[']) else {
        return at_end_of_title(field, title).map(str::to_owned);
    };
    // `x (UTM, m)` is in metres. But `r (diameter, m)` is no radius in them, so there all counts.
    let mut text = after_bracket;
    if field != Field::Radius {
        let in_brackets = after_bracket.split([')', ']']).next()?;
        text = in_brackets.rsplit(',').next()?;
    }
    let mut words = words_of(text);
    words.retain(|word| word != "in");
    let unit = words.concat();
    match symbol(&unit) {
        Some(symbol) => Some(symbol.to_owned()),
        None => Some(unit),
    }
}

/// Returns the common unit in a title with no brackets, such as `x_km` or `xkm`.
fn at_end_of_title(field: Field, title: &str) -> Option<&'static str> {
    if let [_, .., last_word] = &words_of(title)[..]
        && let Some(unit) = symbol(last_word)
    {
        return Some(unit);
    }
    let is_joined = |unit: &&str| is_titled(title, &format!("{}{unit}", field.name()));
    ["m", "km"].into_iter().find(is_joined)
}

/// Lists the units that a table states for its coordinates and its radius, each once.
pub(super) fn stated(table: &TitledTable) -> Vec<Stated> {
    let noun = match table.wanted.items {
        Items::Disks => "disks",
        Items::Points | Items::Halfplanes => "points",
    };
    let mut all: Vec<Stated> = Vec::new();
    let mut add = |field: Option<Field>, unit: &str, text: &str| {
        if !all.iter().any(|old| old.field == field && old.unit == unit) {
            let unit = unit.to_owned();
            let place = format!("{} of the {noun}", quoted(text));
            all.push(Stated { field, unit, place });
        }
    };
    for field in [Field::X, Field::Y, Field::Radius] {
        let title = table.columns.title_of(field);
        if let Some(unit) = in_title(field, title) {
            add(Some(field), &unit, title);
        }
    }
    for comment in table.first_comments() {
        if has_word(comment, &OF_LENGTHS) {
            for unit in words_of(comment).iter().filter_map(|word| symbol(word)) {
                add(None, unit, comment);
            }
        }
    }
    for column in table.columns.ignored() {
        let cells = table.first_cells(column);
        let units: Vec<&str> = cells.iter().filter_map(|cell| symbol(cell)).collect();
        let has_only_units = units.len() == cells.len();
        if has_only_units {
            for unit in units {
                add(None, unit, table.columns.title(column));
            }
        }
    }
    all
}

/// Compares the stated units. Two that differ are an error if both are common and stand in titles,
/// and otherwise a doubt.
pub(super) fn compare(points: &TitledTable, disks: &TitledTable) -> Result<Option<Finding>> {
    let mut all = stated(points);
    all.extend(stated(disks));
    // A bracket that only the radius has may say that this is no radius, as `(diameter)` does.
    if let [only] = &all[..]
        && only.is_of_radius()
        && !only.is_common()
    {
        let text = format!(
            "{} is read as the radius, in the unit of x and y",
            only.place
        );
        return Ok(Some(Finding::of_table(text)));
    }

    let mut doubt = None;
    for first in &all {
        for second in all.iter().filter(|second| second.unit != first.unit) {
            let text = format!(
                "the units differ: {} is in {}, but {} is in {}",
                first.place, first.unit, second.place, second.unit
            );
            let are_in_titles = first.field.is_some() && second.field.is_some();
            if are_in_titles && first.is_common() && second.is_common() {
                return Err(Error::new(Cause::UnitsDiffer, text + ". Convert one"));
            }
            // `x (east)` and `y (north)` differ too, but only name their axes.
            let matters = first.is_common() || first.is_of_radius() || first.field == second.field;
            if matters && doubt.is_none() {
                doubt = Some(Finding::of_table(text + "; both are read alike"));
            }
        }
    }
    Ok(doubt)
}
