//! Reads the unit of length from the title of a column.

use super::Field;
use super::fields::is_titled;

/// The spellings of each unit, its symbol first.
const UNITS: [&[&str]; 10] = [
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

/// What a title says after the name of its field.
#[derive(PartialEq)]
pub(super) enum Unit {
    Known(&'static str),
    /// Anything else in brackets.
    Other(String),
}

/// Finds the unit in a title such as `x (km)`, `x [in km]`, `x_km` or `xkm`. Failing that, the
/// spatial reference of a WKT column stands for one.
pub(super) fn unit_of(field: Field, title: &str, srid: Option<&str>) -> Option<Unit> {
    let title = title.to_lowercase();
    let bracketed = title.split_once(['(', '[']).map(|(_, rest)| rest);
    let is_gap = |letter: char| !letter.is_alphanumeric() && letter != '°';
    let mut words: Vec<&str> = bracketed.unwrap_or(&title).split(is_gap).collect();
    words.retain(|word| !word.is_empty());
    // `(1000 m)` is not metres.
    let has_factor = bracketed.is_some() && words.iter().any(|word| word.parse::<f64>().is_ok());
    for spellings in UNITS {
        let is_last = words.last().is_some_and(|last| spellings.contains(last));
        let is_joined = is_titled(&title, &format!("{}{}", field.name(), spellings[0]));
        if (is_last && !has_factor && (bracketed.is_some() || words.len() > 1)) || is_joined {
            return Some(Unit::Known(spellings[0]));
        }
    }
    match (bracketed, srid) {
        (Some(_), _) => Some(Unit::Other(words.join(" "))),
        (None, Some(srid)) if field != Field::Radius => Some(Unit::Other(format!("SRID {srid}"))),
        _ => None,
    }
}
