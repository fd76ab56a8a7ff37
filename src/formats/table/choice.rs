//! Tries each separator and each possible header on a table, and chooses among the layouts.

use std::cmp::Reverse;

use super::fields::has_word;
use super::records::{SEPARATORS, looks_numeric};
use super::{Kind, Layout, Opening, Remark, Row, Setting, Wanted};
use crate::error::{Error, Result, quoted};

/// What speaks for an attempt, from the least to the most. Where no layout fits, the one that came
/// closest has the error that helps most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    Nothing,
    Header,
    /// The first data has two numbers side by side.
    Numbers,
    /// The data fits, or has such numbers under a header. A header that will not do must not pass
    /// for a title row under a later separator.
    Table,
    FullHeader,
    /// The data fits under a header: whether the separator occurs above it, and how many fields it has.
    FitsUnderHeader(bool, usize),
    FitsUnderFullHeader,
}

/// The result of trying one separator, with one header or none.
struct Attempt {
    separator: u8,
    layout: Result<Layout>,
    merit: Merit,
    /// The numbers in the first row of data, if it fits the layout.
    numbers: Option<String>,
}

impl Attempt {
    fn new(opening: &Opening, header: Option<&Row>, layout: Result<Layout>) -> Self {
        let (separator, mut numbers) = (opening.separator, None);
        let are_numbers = |row: &Row| {
            (row.cells.windows(2)).any(|pair| looks_numeric(&pair[0]) && looks_numeric(&pair[1]))
        };
        let has_numbers = opening.first_data().is_some_and(are_numbers);
        let sample = header.and_then(|row| opening.sample(row.line));
        let is_full = header.is_some_and(|row| row.kind == Kind::Plain && opening.is_full(row));
        // Split at spaces, a title row can have any words, but a header has no more than the data.
        let is_wider = |(row, data): (&Row, &Row)| data.cells.len() < row.cells.len();
        let is_sentence = separator == b' ' && header.zip(sample).is_some_and(is_wider);
        let is_last = header.is_some_and(|row| opening.below(row.line).is_empty());
        let mut merit = match header {
            Some(_) if is_sentence && is_full => Merit::Numbers,
            Some(_) if is_sentence => Merit::Header,
            Some(_) if is_full && (sample.is_some() || is_last) => Merit::FullHeader,
            Some(_) if has_numbers => Merit::Table,
            Some(_) => Merit::Header,
            None if has_numbers => Merit::Numbers,
            None => Merit::Nothing,
        };
        if let Ok(layout) = &layout
            && let Some(first) = opening.rows.iter().find(|row| row.end > layout.data.start)
            && layout.fits(first)
        {
            numbers = layout.numbers_in(&first.cells).map(|cells| cells.join(" "));
            let line = (layout.header_line).and_then(|line| opening.text.lines().nth(line - 1));
            let above = header.map_or(line, |_| opening.text.get(..layout.data.start));
            // Tabs come before spaces in any case, as a space may yet be part of a later name.
            let is_own = separator == b'\t' || above.unwrap_or("").contains(separator as char);
            let has_prose = |line: &str| has_word(line, "and of") || line.contains(": ");
            let is_prose = separator == b' ' && line.is_some_and(has_prose);
            let is_named = header.is_none_or(|row| opening.wanted.is_named_in(row));
            let fields = layout.columns.numeric().len();
            merit = match line.filter(|_| is_named || !is_prose) {
                Some(_) if is_full && !is_prose => Merit::FitsUnderFullHeader,
                Some(_) => Merit::FitsUnderHeader(is_own, fields),
                None => Merit::Table,
            };
        }
        Self {
            separator,
            layout,
            merit,
            numbers,
        }
    }
}

/// Finds the first layout of the most merit, and adds a doubt if another separator gives other
/// numbers.
pub(super) fn layout(text: &str, wanted: Wanted) -> Result<Layout> {
    let separators = match &wanted.dialect.separator {
        Some(declared) => std::slice::from_ref(declared),
        None => &SEPARATORS,
    };
    let openings = Vec::from_iter(separators.iter().map(|&it| Opening::new(text, it, wanted)));
    let mut attempts = Vec::new();
    for opening in &openings {
        let mut all = Vec::new();
        for header in opening.headers() {
            let layout = opening.under(&header);
            let layout = layout.and_then(|layout| opening.question_title_rows(layout));
            all.push(Attempt::new(opening, Some(&header), layout));
        }
        all.extend((opening.with_no_header_found()).map(|it| Attempt::new(opening, None, it)));
        attempts.extend(all.into_iter().min_by_key(|it| Reverse(it.merit)));
    }
    let Some(at) = (0..attempts.len()).min_by_key(|&at| Reverse(attempts[at].merit)) else {
        return Err(nothing_found(text.trim(), openings, wanted));
    };
    let best = attempts.remove(at);
    let is_rival = |&(position, other): &(usize, &Attempt)| match other.numbers {
        Some(_) => other.numbers != best.numbers,
        None => position < at && other.merit >= Merit::Numbers,
    };
    let rival = attempts.iter().enumerate().find(is_rival);
    let is_open = best.numbers.is_some() && best.merit < Merit::FitsUnderFullHeader;
    let mut layout = best.layout?;
    if let Some((_, rival)) = rival.filter(|_| is_open) {
        let both @ [taken, other] = [best.separator, rival.separator].map(char::from);
        let text = format!("cells end at {taken:?}, but {other:?} splits them into numbers too");
        (layout.remarks).push(Remark::doubt(text).settled_by(both.map(Setting::Separator)));
    }
    Ok(layout)
}

/// Makes the error for a text in which no separator shows a header or data.
fn nothing_found(text: &str, openings: Vec<Opening>, wanted: Wanted) -> Error {
    let holds_a_pair = |cell: &str| {
        let parts = cell.split(|letter| " ,;()[]".contains(letter));
        parts.filter(|part| looks_numeric(part)).count() == 2
    };
    if text.is_empty() {
        return Error::malformed("the file is empty").on_line(1);
    } else if text.starts_with(['{', '[', '<']) {
        return Error::malformed("the file is JSON or XML, not a table").on_line(1);
    }
    for opening in &openings {
        if let [header, row, ..] = &opening.rows[..]
            && let Some(column) = row.cells.iter().position(|cell| holds_a_pair(cell))
            && row.cells.len() > 1
        {
            let shown = format!("column {} ({})", column + 1, quoted(header.cell(column)));
            let text = shown + " has both coordinates in one cell; split it into x and y";
            return Error::malformed(text).on_line(row.line);
        }
    }
    let names = Vec::from_iter(wanted.required().iter().map(|field| field.name())).join(", ");
    let text = format!("a column is missing: no header has {names}, and no row has numbers");
    let error = openings.into_iter().find_map(|opening| opening.error);
    error.unwrap_or(Error::malformed(text).on_line(1))
}
