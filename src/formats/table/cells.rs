//! Loose tests of what the text of a cell looks like. They decide guesses and doubts, and never the
//! value of a number.

use super::wkt;

/// Returns whether a cell resembles a number. The test is loose, so that a bad number in the first
/// row is reported, and not taken for a title.
pub(crate) fn looks_numeric(cell: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let may_be_first = |letter: char| is_digit(letter) || "+-−.".contains(letter);
    let may_be_inside = |letter: char| is_digit(letter) || "+-−.,/eE".contains(letter);
    cell.contains(is_digit)
        && cell.starts_with(may_be_first)
        && cell.chars().all(may_be_inside)
        && !cell.ends_with(',')
}

/// Counts the numbers that a cell seems to hold. A point such as `POINT (0 3)` has two.
pub(crate) fn numbers_in(cell: &str) -> usize {
    if looks_numeric(cell) {
        1
    } else if wkt::looks_like_point(cell) {
        2
    } else {
        0
    }
}

/// Reads a cell as a float, with either decimal mark. Any other text gives NaN.
pub(crate) fn rough(cell: &str) -> f64 {
    cell.replace(',', ".").parse().unwrap_or(f64::NAN)
}

/// Returns whether there are at least two cells, and they are whole numbers that go up by one.
pub(crate) fn counts_up(cells: &[impl AsRef<str>]) -> bool {
    let numbers: Vec<f64> = cells.iter().map(|cell| rough(cell.as_ref())).collect();
    let goes_up_by_one = |pair: &[f64]| pair[0].fract() == 0.0 && pair[0] + 1.0 == pair[1];
    numbers.len() >= 2 && numbers.windows(2).all(goes_up_by_one)
}

/// Returns whether a text starts as a comment may, with a sign such as `#`, `//` or `†`.
#[inline]
pub(crate) fn starts_with_a_mark(text: &str) -> bool {
    // Every row of a file is tested, and most start with a digit.
    if text.as_bytes().first().is_some_and(u8::is_ascii_digit) {
        return false;
    }
    let mut letters = text.trim_start_matches([' ', '"']).chars();
    let Some(first) = letters.next() else {
        return false;
    };
    let second = letters.next();
    match first {
        // These may start a number.
        '+' | '-' | '−' | '.' => !matches!(second, Some('0'..='9' | '.' | ',')),
        // These may start a name, such as 's-Hertogenbosch or (unnamed).
        '\'' | '’' => !second.is_some_and(char::is_lowercase),
        '(' | '[' => second == Some(' '),
        // `REM` starts a comment in BASIC and in batch files.
        _ => !first.is_alphanumeric() || text.starts_with("REM "),
    }
}

/// Returns the first character of a cell that starts as a comment may.
pub(crate) fn mark_of(cell: &str) -> Option<char> {
    if starts_with_a_mark(cell) {
        cell.chars().next()
    } else {
        None
    }
}
