//! Reads points in well-known text (WKT), such as `POINT (0 3)`, exactly.

use crate::Number;
use crate::error::{Cause, Error, Result, quoted};

/// Splits `SRID=4326;POINT (0 3)` into the number of its coordinate system and the rest.
pub(crate) fn split_srid(cell: &str) -> (Option<&str>, &str) {
    match after_keyword(cell, "SRID=").and_then(|rest| rest.split_once(';')) {
        Some((srid, rest)) => (Some(srid), rest),
        None => (None, cell),
    }
}

/// Returns the rest of a text that starts with the keyword, in any case.
fn after_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(keyword.len())?;
    if head.eq_ignore_ascii_case(keyword) {
        Some(rest.trim_start())
    } else {
        None
    }
}

/// Returns the texts of x and y, also of a `MULTIPOINT` of one point.
fn coordinates(cell: &str) -> Option<[&str; 2]> {
    let (_, geometry) = split_srid(cell);
    let single = after_keyword(geometry, "MULTI").unwrap_or(geometry);
    let rest = after_keyword(single, "POINT")?;
    let (tag, inside) = rest.strip_suffix(')')?.split_once('(')?;
    let bare = inside.trim_matches(['(', ')', ' ']);
    let numbers: Vec<&str> = bare.split_whitespace().collect();
    // The tag announces a height Z or a measure M after x and y. Neither plays a part.
    let fits_the_tag = match tag.trim().to_ascii_uppercase().as_str() {
        "" => (2..=4).contains(&numbers.len()),
        "Z" | "M" => numbers.len() == 3,
        "ZM" => numbers.len() == 4,
        _ => false,
    };
    let has_several_points = inside.contains(',');
    if !fits_the_tag || has_several_points {
        return None;
    }
    Some([numbers[0], numbers[1]])
}

/// Returns whether the cell is shaped like a point. Its numbers may still be bad.
pub(crate) fn looks_like_point(cell: &str) -> bool {
    coordinates(cell).is_some()
}

/// Reads the x and y of a point.
pub(crate) fn read(cell: &str) -> Result<[Number; 2]> {
    let Some([x, y]) = coordinates(cell) else {
        let text = format!("{} is not a point such as `POINT (0 3)`", quoted(cell));
        return Err(Error::malformed(text));
    };
    Ok([x.parse()?, y.parse()?])
}

/// Reads the x and y of a point in well-known text. `first` is the first cell of its column.
///
/// # Errors
///
/// If the cell is no point, or states another coordinate system than the first.
pub fn read_point(cell: &str, first: &str) -> Result<[Number; 2]> {
    if split_srid(cell).0 != split_srid(first).0 {
        let text = "the SRID differs from that of the first point";
        return Err(Error::new(Cause::UnitsDiffer, text));
    }
    read(cell)
}
