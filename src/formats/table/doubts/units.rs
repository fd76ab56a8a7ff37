//! Checks that both tables, and the radius, measure in one unit. A title *states* a unit by whatever
//! it has in brackets, or by a last word that is a *common* one. A comment or a column can state a
//! common one too.

use super::fields::{has_word, is_titled, words_of};
use super::{Field, ParsedTable, Remark};
use crate::error::{Cause, Error, Result, quoted};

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

/// A unit that a table states.
pub(super) struct Stated {
    /// The field in whose title it stands, if it does.
    pub field: Option<Field>,
    pub unit: String,
    /// Where it stands, for a message.
    place: String,
}

pub(super) fn is_common(stated: &Stated) -> bool {
    symbol(&stated.unit).is_some()
}

/// Returns the symbol of a common unit.
fn symbol(word: &str) -> Option<&'static str> {
    let has_it = |spellings: &&str| spellings.split(' ').any(|one| one == word);
    SPELLINGS.into_iter().find(has_it)?.split(' ').next()
}

/// Returns the unit that the title of a field states.
fn in_title(field: Field, title: &str) -> Option<String> {
    let Some((_, bracketed)) = title.split_once(['(', '[']) else {
        let is_it = |unit: &&str| is_titled(title, &format!("{}{unit}", field.name()));
        let last = words_of(title).drain(..).skip(1).last().unwrap_or_default();
        let joined = ["m", "km"].into_iter().find(is_it);
        return symbol(&last).or(joined).map(str::to_owned);
    };
    // `x (UTM, m)` is in metres, but `x (1000 m)` is not, and `r (diameter, m)` is no radius in them.
    let mut words = words_of(match field {
        Field::Radius => bracketed,
        _ => bracketed.split([')', ']']).next()?.rsplit(',').next()?,
    });
    words.retain(|word| word != "in");
    Some(symbol(&words.concat()).map_or(words.concat(), str::to_owned))
}

/// Lists the units that a table states for its coordinates and its radius, each once.
pub(super) fn stated(table: &ParsedTable) -> Vec<Stated> {
    let (columns, mut all) = (&table.layout.columns, Vec::<Stated>::new());
    let noun = ["points", "disks"][usize::from(table.wanted.has_disks)];
    let mut state = |field, unit: &str, text: &str| {
        let (unit, place) = (unit.to_owned(), format!("{} of the {noun}", quoted(text)));
        if !all.iter().any(|it| it.field == field && it.unit == unit) {
            all.push(Stated { field, unit, place });
        }
    };
    for field in [Field::X, Field::Y, Field::Radius] {
        if let Some(unit) = in_title(field, columns.title_of(field)) {
            state(Some(field), &unit, columns.title_of(field));
        }
    }
    let is_of_lengths = |text: &&str| has_word(text, "unit units radius radii coordinates x");
    for text in (table.skipped.iter().take(40).map(|it| it.1)).filter(is_of_lengths) {
        for unit in words_of(text).iter().filter_map(|word| symbol(word)) {
            state(None, unit, text);
        }
    }
    for column in columns.ignored() {
        let cells = table.first_cells(column);
        for unit in Option::from_iter(cells.into_iter().map(symbol)).unwrap_or(Vec::new()) {
            state(None, unit, columns.title(column));
        }
    }
    all
}

/// Compares the stated units. Two that differ are an error if both are common and in titles, and
/// otherwise a doubt. So is a bracket that only the radius has, as it may say that this is no radius.
pub(super) fn judge(points: &ParsedTable, disks: &ParsedTable) -> Result<Option<Remark>> {
    let all = Vec::from_iter(stated(points).into_iter().chain(stated(disks)));
    let mut doubt = None;
    for first in &all {
        let is_radius = first.field == Some(Field::Radius);
        if all.len() == 1 && is_radius && !is_common(first) {
            doubt = Some(first.place.clone() + " is read as the radius, in the unit of x and y");
        }
        for second in all.iter().filter(|second| second.unit != first.unit) {
            let [one, other] = [first, second].map(|it| format!("{} is in {}", it.place, it.unit));
            let text = format!("the units differ: {one}, but {other}");
            if is_common(first) && is_common(second) && first.field.and(second.field).is_some() {
                let line = disks.layout.header_line.unwrap_or(1);
                return Err(Error::new(Cause::UnitsDiffer, text + ". Convert one").on_line(line));
            }
            // `x (east)` and `y (north)` only name their axes.
            if is_common(first) || is_radius || first.field == second.field {
                doubt.get_or_insert(text + "; both are read alike");
            }
        }
    }
    Ok(doubt.map(|text| disks.doubt_of_header(text)))
}
