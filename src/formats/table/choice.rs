//! Tries each separator on a table, and chooses among the layouts that result.

use std::borrow::Cow;

use super::Setting;
use super::columns::Wanted;
use super::layout::{Layout, SEPARATORS};
use super::opening::Opening;
use super::options::Header;
use super::records::looks_numeric;
use crate::error::{Error, Result, quoted};
use crate::formats::Remark;

/// Finds the likeliest layout: one with a full header, then one with a row shaped like a header,
/// then one with none.
pub(super) fn layout(text: &str, wanted: &Wanted) -> Result<Layout> {
    let separators = match &wanted.dialect.separator {
        Some(declared) => std::slice::from_ref(declared),
        None => &SEPARATORS,
    };
    let opening = |&separator| Opening::new(text, separator, wanted);
    let openings: Vec<Opening> = separators.iter().map(opening).collect();
    if wanted.dialect.header.is_none()
        && let Some(layout) = openings.iter().find_map(Opening::under_full_header)
    {
        return layout;
    }

    let mut attempts: Vec<Attempt> = Vec::new();
    for opening in &openings {
        let mut has_header = false;
        let layout = match wanted.dialect.header {
            Some(Header::OnLine(line)) => Some(opening.under_declared_header(line)),
            Some(Header::Absent) => opening.with_declared_data(),
            None => {
                let under_header = opening.under_likely_header();
                has_header = under_header.is_some();
                under_header.or_else(|| opening.without_header())
            }
        };
        if let Some(layout) = layout {
            attempts.push(Attempt {
                opening,
                layout,
                has_header,
            });
        }
    }
    match choose(attempts, text) {
        Some(layout) => layout,
        None => Err(nothing_found(text, openings, wanted)),
    }
}

/// The result of trying one separator: a layout, or why there is none.
struct Attempt<'a> {
    opening: &'a Opening<'a>,
    layout: Result<Layout>,
    /// Whether a row above the data is shaped like a header.
    has_header: bool,
}

impl Attempt<'_> {
    /// Returns the numbers in the first row of data, if that row fits the layout.
    fn numbers(&self) -> Option<Vec<&str>> {
        let layout = self.layout.as_ref().ok()?;
        Some(layout.numbers_in(self.opening.fitting_row(layout)?))
    }

    /// Whether the separator splits the first row of data into numbers that stand side by side.
    fn is_plausible(&self) -> bool {
        let are_numbers = |pair: &[Cow<str>]| pair.iter().all(|cell| looks_numeric(cell));
        let first = self.opening.first_data();
        first.is_some_and(|at| self.opening.rows[at].cells.windows(2).any(are_numbers))
    }
}

/// Takes the first attempt whose data fits, preferring one with a header, and adds a doubt if
/// another separator gives other numbers. If none fits, it takes the one that came closest, as its
/// error will help the user most.
fn choose(mut attempts: Vec<Attempt>, text: &str) -> Option<Result<Layout>> {
    let fits = |one: &Attempt| one.numbers().is_some();
    // Whether the header's line holds this separator, which one written by numpy need not.
    let has_own_header = |one: &Attempt| {
        let Ok(layout) = &one.layout else {
            return false;
        };
        let header = (layout.header_line).and_then(|line| text.lines().nth(line - 1));
        header.is_some_and(|header| header.contains(char::from(one.opening.separator)))
    };
    let with_own_header = |one: &Attempt| fits(one) && has_own_header(one);
    let with_header = |one: &Attempt| fits(one) && one.has_header;
    // A header that will not do must not pass for a title row under a later separator.
    let is_serious = |one: &Attempt| fits(one) || (one.has_header && one.is_plausible());
    let best = (attempts.iter().position(with_own_header))
        .or(attempts.iter().position(with_header))
        .or(attempts.iter().position(is_serious));
    let Some(best) = best else {
        attempts.sort_by_key(|one| (!one.is_plausible(), !one.has_header, one.layout.is_err()));
        return Some(attempts.into_iter().next()?.layout);
    };
    // Where tabs and spaces give the same numbers, a space may yet be part of a later name.
    let is_alike = |one: &Attempt| fits(one) && one.numbers() == attempts[best].numbers();
    let best = attempts.iter().position(is_alike).unwrap_or(best);

    let is_rival = |&at: &usize| match attempts[at].numbers() {
        None => at < best && attempts[at].is_plausible(),
        numbers => numbers != attempts[best].numbers(),
    };
    let rival = (0..attempts.len()).find(is_rival);
    let rival = rival.map(|at| attempts[at].opening.separator);
    let mut layout = attempts.swap_remove(best).layout;
    if let (Ok(layout), Some(rival)) = (&mut layout, rival) {
        let both = [layout.separator, rival].map(char::from);
        let [taken, other] = both;
        let doubt = Remark::doubt(format!(
            "the cells are split at {taken:?}, but {other:?} splits them into numbers too"
        ));
        let settings = both.map(Setting::Separator);
        layout.remarks.push(doubt.settled_by(settings));
    }
    Some(layout)
}

fn holds_a_pair(cell: &str) -> bool {
    let parts = cell.split(|letter| " ,;()[]".contains(letter));
    parts.filter(|part| looks_numeric(part)).count() == 2
}

/// Makes the error for a text in which no separator shows a header or data.
fn nothing_found(text: &str, openings: Vec<Opening>, wanted: &Wanted) -> Error {
    let text = text.trim();
    if text.starts_with(['{', '[', '<']) {
        return Error::malformed("the file is JSON or XML, not a table").on_line(1);
    }
    for opening in &openings {
        if let [header, row, ..] = &opening.rows[..]
            && let Some(column) = row.cells.iter().position(|cell| holds_a_pair(cell))
            && row.cells.len() > 1
        {
            let text = format!(
                "column {} ({}) has both coordinates in one cell; split it into x and y",
                column + 1,
                quoted(header.cell(column))
            );
            return Error::malformed(text).on_line(row.line);
        }
    }
    if let Some(error) = openings.into_iter().find_map(|opening| opening.error) {
        return error;
    }
    let names: Vec<&str> = wanted.required().iter().map(|field| field.name()).collect();
    let cause = if text.is_empty() {
        "the file is empty"
    } else {
        "a column is missing"
    };
    let text = format!(
        "{cause}: found neither a header with {} nor rows of numbers",
        names.join(", ")
    );
    Error::malformed(text).on_line(1)
}
