//! Points in well-known text (WKT), such as `POINT (0 3)`. The coordinates stay text, to be read
//! exactly.

use crate::Number;
use crate::error::{Error, Result, quoted};

/// The number of the reference system in `SRID=4326;POINT (0 3)`, and the rest.
pub(super) fn split_srid(cell: &str) -> (Option<&str>, &str) {
    match without_keyword(cell, "SRID=").and_then(|rest| rest.split_once(';')) {
        Some((srid, rest)) => (Some(srid), rest),
        None => (None, cell),
    }
}

fn without_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(keyword.len())?;
    (head.eq_ignore_ascii_case(keyword)).then(|| rest.trim_start())
}

/// Returns the texts of x and y, also of a `MULTIPOINT` of one point. A height plays no part.
pub(super) fn coordinates(cell: &str) -> Option<[&str; 2]> {
    let text = split_srid(cell).1;
    let rest = without_keyword(without_keyword(text, "MULTI").unwrap_or(text), "POINT")?;
    let (tag, inside) = rest.strip_suffix(')')?.split_once('(')?;
    let words = Vec::from_iter(inside.trim_matches(['(', ')', ' ']).split_whitespace());
    let is_point = match &*tag.trim().to_ascii_uppercase() {
        "" => (2..=4).contains(&words.len()),
        "Z" | "M" => words.len() == 3,
        "ZM" => words.len() == 4,
        _ => false,
    };
    (is_point && !inside.contains(',')).then(|| [words[0], words[1]])
}

pub(super) fn looks_like_point(cell: &str) -> bool {
    coordinates(cell).is_some()
}

pub(super) fn read(cell: &str) -> Result<[Number; 2]> {
    let refusal = || Error::malformed(quoted(cell) + " is not a point such as `POINT (0 3)`");
    let [x, y] = coordinates(cell).ok_or_else(refusal)?;
    Ok([x.parse()?, y.parse()?])
}
