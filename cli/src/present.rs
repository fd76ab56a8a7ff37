//! Numbers, names and tables, as people read them.

use diskcover::questions::Conditions;
use diskcover::{Instance, Number, RegionKind, Shape};
use diskcover_verify::Answer;
use rug::{Integer, Rational};
use unicode_width::UnicodeWidthStr;

fn power_of_ten(exponent: u32) -> Integer {
    Integer::u_pow_u(10, exponent).into()
}

/// The square root to at least six digits, rounded up, so that a radius of this size does suffice.
pub fn root_rounded_up(square: &Number) -> String {
    let value = square.to_rational();
    let magnitude = (i64::from(value.numer().significant_bits())
        - i64::from(value.denom().significant_bits()))
        * 3
        / 20;
    let places = (6 - magnitude + magnitude.abs() / 100).max(0) as u32;
    let scaled: Rational = (value * power_of_ten(2 * places)).ceil();
    let (root, rest) = scaled.into_numer_denom().0.sqrt_rem(Integer::new());
    let rounded = Rational::from((root + u8::from(rest > 0), power_of_ten(places)));
    Number::from(rounded).readable()
}

/// Escapes control characters and the like. Text from a file must not steer the terminal, nor break
/// out of a line or an XML element.
pub fn printable(text: &str) -> String {
    let steers = |letter: char| {
        letter.is_control()
            || matches!(letter, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
            || matches!(letter, '\u{FFFE}' | '\u{FFFF}')
    };
    let mut tame = String::new();
    for letter in text.chars() {
        if steers(letter) {
            tame.extend(letter.escape_default());
        } else {
            tame.push(letter);
        }
    }
    tame
}

/// Writes a count with its noun: `1 disk`, `2 disks`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Counts the demands that a selection reaches: `6 points`, or `5 of 6 points` if one is skipped.
pub fn demands_reached(instance: &Instance, answer: &Answer) -> String {
    let count = instance.demand_count();
    let all = counted(count, instance.nouns().0);
    match answer.uncovered.as_ref().map_or(0, Vec::len) {
        0 => all,
        skipped => format!("{} of {all}", count - skipped),
    }
}

/// Sums up some conditions: `2 required, 1 excluded`.
pub fn conditions(conditions: &Conditions) -> String {
    let mut parts = Vec::new();
    if !conditions.required().is_empty() {
        parts.push(format!("{} required", conditions.required().len()));
    }
    if !conditions.excluded().is_empty() {
        parts.push(format!("{} excluded", conditions.excluded().len()));
    }
    if conditions.skips_unreachable() {
        parts.push("the unreachable skipped".to_owned());
    }
    parts.join(", ")
}

/// Writes a candidate as its index, and its name if it has one.
pub fn candidate_label(instance: &Instance, candidate: usize) -> String {
    match instance.candidate_name(candidate) {
        Some(name) => format!("{candidate} {}", printable(name)),
        None => candidate.to_string(),
    }
}

/// Writes a radius exactly if it is rational, and otherwise rounded up.
pub fn radius(square: &Number) -> String {
    match square.exact_sqrt() {
        Some(radius) => radius.readable(),
        None => root_rounded_up(square),
    }
}

/// Makes a row of a [`table`] from borrowed texts.
pub fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.to_owned()).collect()
}

/// Aligns the columns under a header row. A column with nothing under its header is left out.
pub fn table(rows: &[Vec<String>]) -> String {
    let mut lines = vec![String::new(); rows.len()];
    for column in 0..rows[0].len() {
        if rows[1..].iter().all(|row| row[column].is_empty()) {
            continue;
        }
        let widths = rows.iter().map(|row| row[column].width());
        let width = widths.max().unwrap_or(0);
        for (line, row) in lines.iter_mut().zip(rows) {
            *line += &row[column];
            *line += &" ".repeat(width + 2 - row[column].width());
        }
    }
    lines
        .iter()
        .map(|line| format!("{}\n", line.trim_end()))
        .collect()
}

/// Returns the titles of the columns that [`geometry_cells`] fills.
pub fn geometry_titles(instance: &Instance, of_points: bool) -> &'static [&'static str] {
    match instance.region_kind() {
        RegionKind::Halfplanes if !of_points => &["a", "b", "c"],
        RegionKind::Disks if !of_points => &["x", "y", "radius"],
        _ => &["x", "y"],
    }
}

/// Writes the numbers that place one point or region. A radius is left out if all disks share it.
pub fn geometry_cells(instance: &Instance, of_points: bool, index: usize) -> Vec<String> {
    if of_points {
        let point = instance.point(index);
        return vec![point.x.readable(), point.y.readable()];
    }
    match instance.region(index).shape {
        Shape::Halfplane { a, b, c } => [a, b, c].iter().map(Number::readable).collect(),
        Shape::Disk {
            x,
            y,
            radius_squared: square,
        } => {
            let mut cells = vec![x.readable(), y.readable()];
            if instance.region_kind() == RegionKind::Disks {
                cells.push(match square.exact_sqrt() {
                    Some(radius) => radius.readable(),
                    None => format!("√{}", square.readable()),
                });
            }
            cells
        }
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_exact_and_roots_round_up() {
        let number = |text: &str| text.parse::<Number>().unwrap();
        assert_eq!(
            ["-1/8", "1/3", "1200", "0"].map(|text| number(text).readable()),
            ["-0.125", "1/3", "1200", "0"]
        );
        assert_eq!(
            ["2", "25", "25.000000000001", "2e-20"].map(|text| root_rounded_up(&number(text))),
            ["1.414214", "5", "5.000001", "0.000000000141422"]
        );
    }
}
