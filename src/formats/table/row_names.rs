//! Decides whether the rows start with a name that has no title, as R writes them.
//!
//! Such rows have one cell more than the header. But so has a row with a stray separator, or with a
//! separator at its end. And a title of two words can hide that cell.

use std::borrow::Cow;

use super::columns::Wanted;
use super::layout::Layout;
use super::positions::counts_up;
use super::records::{Row, looks_numeric};
use super::{Field, Setting};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

/// Whether the first cell of each of the `rows` is a name with no title, and what to say about it.
pub(super) fn judge(
    frame: &Layout,
    titles: &[Cow<str>],
    rows: &[Row],
    wanted: &Wanted,
) -> Result<(bool, Option<Remark>)> {
    let longer = titles.len() + 1;
    let Some(first) = rows.first().filter(|row| row.cells.len() == longer) else {
        return Ok((false, None));
    };
    let fits = |titles: &[Cow<str>]| {
        let layout = frame.clone().with_header(titles, first, wanted);
        layout.is_ok_and(|layout| layout.has_numbers_in(first))
    };
    // An empty first title is that of the row names, and a bracket shows a cell that was split.
    let is_split = |cell: &Cow<str>| cell.contains('(') != cell.contains(')');
    let has_split_cell =
        frame.separator == b',' && first.cells.iter().filter(|cell| is_split(cell)).count() > 1;
    if titles[0].is_empty() || has_split_cell || !fits(&[&[Cow::Borrowed("")], titles].concat()) {
        return Ok((false, None));
    }

    let as_names = (Field::Name, "1".to_owned());
    let is_chosen = wanted.dialect.columns.contains(&as_names);
    let settings = [Setting::Columns(vec![as_names])];
    let doubt = |text: &str| {
        let doubt = Remark::doubt(format!(
            "the rows have one cell more than the header. {text}"
        ));
        Some(doubt.on_line(first.line).settled_by(settings.clone()))
    };
    let counts_rows = counts_up(rows.iter().map(|row| row.cell(0)));
    let raw = first.raw.trim();
    let is_quoted_like_r = raw.starts_with('"') && !raw.ends_with('"');
    let first_is_name = !looks_numeric(first.cell(0));
    let last_is_empty = rows.iter().all(|row| row.width() < longer);

    // R quotes a row name, but never a number.
    if !fits(titles) || (!last_is_empty && (is_chosen || (is_quoted_like_r && !first_is_name))) {
        Ok((true, None))
    } else if last_is_empty && !is_chosen && !first_is_name && (counts_rows || is_quoted_like_r) {
        let text = "The last is empty and ignored, but the first may be a row name";
        Ok((false, doubt(text)))
    } else if last_is_empty {
        Ok((false, None))
    } else if counts_rows || is_quoted_like_r {
        let text = "The first is read as a row name, but the last may lack its title instead";
        Ok((true, doubt(text)))
    } else {
        let text = format!(
            "the row has {longer} cells, but the header has {}. Either a cell holds the separator \
             and needs quotation marks, or the first cell is a row name",
            titles.len()
        );
        let error = Error::new(Cause::Ambiguous, text).on_line(first.line);
        Err(error.settled_by(settings))
    }
}

/// Doubts a table that is aligned by spaces, if a number stands beneath another title than its own.
pub(super) fn misalignment(
    header: &Row,
    row: &Row,
    layout: &Layout,
    wanted: &Wanted,
) -> Option<Remark> {
    if layout.separator != b' ' || !header.raw.contains("  ") {
        return None;
    }
    let spans = |raw: &str| -> Vec<[usize; 2]> {
        let place = |word: &str| {
            raw[..word.as_ptr().addr() - raw.as_ptr().addr()]
                .chars()
                .count()
        };
        let span = |word| [place(word), place(word) + word.chars().count()];
        raw.split_whitespace().map(span).collect()
    };
    let (titles, cells) = (spans(header.raw), spans(row.raw));
    if [titles.len(), cells.len()] != [layout.width; 2] {
        return None;
    }
    let (field, _) = layout
        .columns
        .numeric()
        .into_iter()
        .find(|&(field, column)| {
            let ([start, end], own) = (cells[column], titles[column]);
            let is_flush = |title: &[usize; 2]| title[0] == start || title[1] == end;
            (end <= own[0] || own[1] <= start)
                && titles.iter().any(is_flush)
                && !wanted.has_chosen(field)
        })?;
    let text = format!(
        "the number that is read as {} stands beneath another title, so a title of two words may \
         have shifted the columns",
        quoted(layout.title(field))
    );
    Some(
        Remark::doubt(text)
            .on_line(row.line)
            .settled_by([Setting::to_be_named(wanted.required())]),
    )
}
