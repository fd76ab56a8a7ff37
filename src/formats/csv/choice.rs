//! Tries each separator and each possible header on a table, and chooses among the layouts.

use super::records::SEPARATORS;
use super::{Kind, Layout, Opening, Row, diagnosis};
use crate::error::Result;
use crate::formats::table::Wanted;
use crate::formats::table::cells::looks_numeric;
use crate::formats::table::fields::has_word;
use crate::formats::table::options::Header;
use crate::formats::{Remark, Setting};

/// A merit is what speaks for an attempt, from the least to the most. Where no layout fits, the one
/// that came closest has the error that helps most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    Nothing,
    /// There is a row that is shaped like a header.
    Header,
    /// The first data has two numbers side by side.
    Numbers,
    /// The data fits with no header, or has such numbers under a header. So a header that will not
    /// do cannot pass for a title row under a later separator.
    Table,
    /// The header names every required column, but the data does not fit.
    FullHeader,
    /// The data fits under a header that is not full, or is a comment.
    FitsUnderHeader {
        /// Whether the separator occurs above the data too.
        shares_separator: bool,
        /// How many fields with numbers the header gives.
        fields: usize,
    },
    FitsUnderFullHeader,
}

/// An attempt is the result of trying one separator, with one header or none.
struct Attempt {
    separator: u8,
    layout: Result<Layout>,
    merit: Merit,
    /// The numbers in the first row of data, if that fits the layout.
    numbers: Option<String>,
}

/// Finds the first layout of the most merit. It gets a doubt if another separator gives other
/// numbers.
pub(super) fn layout(text: &str, wanted: Wanted) -> Result<Layout> {
    let separators = match wanted.dialect.separator {
        Some(declared) => vec![declared],
        None => SEPARATORS.to_vec(),
    };
    let open = |separator| Opening::new(text, separator, wanted);
    let openings: Vec<Opening> = separators.into_iter().map(open).collect();
    let mut attempts: Vec<Attempt> = openings.iter().filter_map(best_attempt).collect();
    let Some(position) = position_of_best(&attempts) else {
        return Err(diagnosis::nothing_found(&openings));
    };
    let rival = rival_separator(&attempts, position);
    let best = attempts.swap_remove(position);
    // Spaces may cut numbers out of a name such as `Route 66 exit 12`, where the table has none.
    let is_only_by_spaces = best.separator == b' ' && best.merit <= Merit::Numbers;
    if is_only_by_spaces && attempts.is_empty() {
        let mut others = openings.iter().filter(|opening| !opening.is_spaced());
        if let Some(error) = others.find_map(diagnosis::no_coordinates) {
            return Err(error);
        }
    }
    let mut layout = best.layout?;
    if let Some(rival) = rival {
        let taken = char::from(best.separator);
        let other = char::from(rival);
        let text = format!("cells end at {taken:?}, but {other:?} splits them into numbers too");
        let settings = [Setting::Separator(taken), Setting::Separator(other)];
        layout
            .remarks
            .push(Remark::doubt(text).settled_by(settings));
    }
    Ok(layout)
}

/// Tries each way to read the first rows of a table under one separator. Returns the attempt with
/// the most merit, unless there is nothing to try.
fn best_attempt(opening: &Opening) -> Option<Attempt> {
    let declared_layout = match opening.wanted.dialect.header {
        Some(Header::OnLine(line)) => opening.layout_under_declared_header(line),
        Some(Header::Absent) => opening.layout_by_position(None, opening.rows.first()?),
        None => return best_guess(opening),
    };
    Some(Attempt::new(opening, None, declared_layout))
}

/// Tries each row that may be the header, and then no header at all. Returns the attempt with the
/// most merit, unless there is nothing to try.
fn best_guess(opening: &Opening) -> Option<Attempt> {
    let mut attempts = Vec::new();
    for header in opening.headers() {
        let layout = opening.layout_under(&header);
        let layout = layout.and_then(|layout| opening.check_title_rows(layout));
        attempts.push(Attempt::new(opening, Some(&header), layout));
    }
    if let Some(first_data) = opening.first_data() {
        let layout = opening.layout_below_title_rows(first_data);
        attempts.push(Attempt::new(opening, None, layout));
    }
    let position = position_of_best(&attempts)?;
    Some(attempts.swap_remove(position))
}

/// Returns the position of the first attempt with the most merit.
fn position_of_best(attempts: &[Attempt]) -> Option<usize> {
    let most = attempts.iter().map(|attempt| attempt.merit).max()?;
    attempts.iter().position(|attempt| attempt.merit == most)
}

/// Finds another separator than that of the best attempt which may be meant. That is one whose
/// layout fits with other numbers, or an earlier one that at least gives numbers. A full header
/// leaves no such doubt.
fn rival_separator(attempts: &[Attempt], position_of_best: usize) -> Option<u8> {
    let best = &attempts[position_of_best];
    if best.numbers.is_none() || best.merit == Merit::FitsUnderFullHeader {
        return None;
    }
    for (position, other) in attempts.iter().enumerate() {
        let is_rival = match other.numbers {
            Some(_) => other.numbers != best.numbers,
            None => position < position_of_best && other.merit >= Merit::Numbers,
        };
        if is_rival {
            return Some(other.separator);
        }
    }
    None
}

impl Attempt {
    /// Judges a layout, or the error that came in its place. `header` is the guessed header, if
    /// any.
    fn new(opening: &Opening, header: Option<&Row>, layout: Result<Layout>) -> Self {
        let numbers = layout
            .as_ref()
            .ok()
            .and_then(|it| first_numbers(opening, it));
        let merit = match (&layout, &numbers) {
            (Ok(layout), Some(_)) => merit_of_fit(opening, header, layout),
            _ => merit_of_misfit(opening, header),
        };
        Self {
            separator: opening.separator,
            layout,
            merit,
            numbers,
        }
    }
}

/// Returns the numbers in the first row of the layout's data as one text, if that row fits.
fn first_numbers(opening: &Opening, layout: &Layout) -> Option<String> {
    let first = opening
        .rows
        .iter()
        .find(|row| row.end > layout.data.start)?;
    if !layout.fits(first) {
        return None;
    }
    Some(layout.numbers_in(&first.cells)?.join(" "))
}

/// Returns the merit of a layout that its first row of data fits.
fn merit_of_fit(opening: &Opening, guessed_header: Option<&Row>, layout: &Layout) -> Merit {
    let mut lines = opening.text.lines();
    let Some(header_text) = layout.header_line.and_then(|line| lines.nth(line - 1)) else {
        return Merit::Table;
    };
    // Split at spaces, a sentence such as "x and y of sites" names columns by chance.
    let is_prose = opening.is_spaced()
        && (has_word(header_text, &["and", "of"]) || header_text.contains(": "));
    let text_above = match guessed_header {
        Some(header) if is_prose && !header.has_telling_title(opening.wanted) => {
            return Merit::Table;
        }
        Some(header) if !is_prose && is_plain_and_full(opening, header) => {
            return Merit::FitsUnderFullHeader;
        }
        Some(_) => &opening.text[..layout.data.start],
        None => header_text,
    };
    // A tab goes before a space in any case, as a space may yet be part of a later name.
    let separator = char::from(opening.separator);
    Merit::FitsUnderHeader {
        shares_separator: separator == '\t' || text_above.contains(separator),
        fields: layout.columns.numeric().len(),
    }
}

/// Returns how close an attempt came that has no layout, or no data that fits its layout.
fn merit_of_misfit(opening: &Opening, guessed_header: Option<&Row>) -> Merit {
    let has_numbers = opening.first_data().is_some_and(has_adjacent_numbers);
    let Some(header) = guessed_header else {
        return if has_numbers {
            Merit::Numbers
        } else {
            Merit::Nothing
        };
    };
    let is_full = is_plain_and_full(opening, header);
    let sample = opening.sample(header.line);
    // Split at spaces, a title row can have any words, but a header has no more than the data.
    let is_wider = sample.is_some_and(|sample| sample.cells.len() < header.cells.len());
    if opening.is_spaced() && is_wider {
        return if is_full {
            Merit::Numbers
        } else {
            Merit::Header
        };
    }
    let has_no_rows = opening.below(header.line).is_empty();
    if is_full && (sample.is_some() || has_no_rows) {
        Merit::FullHeader
    } else if has_numbers {
        Merit::Table
    } else {
        Merit::Header
    }
}

/// Returns whether the header is no comment, and names every required column.
fn is_plain_and_full(opening: &Opening, header: &Row) -> bool {
    header.kind == Kind::Plain && opening.is_full(header)
}

/// Returns whether the row has two numbers side by side.
fn has_adjacent_numbers(row: &Row) -> bool {
    let mut pairs = row.cells.windows(2);
    pairs.any(|pair| looks_numeric(&pair[0]) && looks_numeric(&pair[1]))
}
