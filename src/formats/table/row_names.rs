//! Decides whether the rows start with a name that has no title, as R writes them.
//!
//! Such rows have one cell more than the header. But so has a row with a stray separator, or with a
//! separator at its end.

use std::borrow::Cow;

use super::columns::Wanted;
use super::layout::Layout;
use super::positions::counts_up;
use super::records::{Row, looks_numeric};
use super::{Field, Setting};
use crate::error::{Cause, Error, Result};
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
    if !fits(&[&[Cow::Borrowed("")], titles].concat()) {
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

    if !fits(titles) || (!last_is_empty && (is_chosen || is_quoted_like_r)) {
        let text =
            "the rows have one cell more than the header, so the first is read as a row name";
        Ok((true, Some(Remark::note(text))))
    } else if last_is_empty && !is_chosen && !first_is_name && (counts_rows || is_quoted_like_r) {
        let text = "The last is empty and ignored, but the first may be a row name";
        Ok((false, doubt(text)))
    } else if last_is_empty {
        Ok((false, None))
    } else if counts_rows {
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
