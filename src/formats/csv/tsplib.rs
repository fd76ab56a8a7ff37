//! Finds the coordinates in a TSPLIB file. That has lines of `KEY : value`, then the line
//! `NODE_COORD_SECTION`, and then a line of `id x y` for each node.

use super::Layout;
use crate::error::{Error, Result, quoted};
use crate::formats::source::{line_of, offset_of};
use crate::formats::table::doubts::refusal_of_degrees;
use crate::formats::table::{Columns, Wanted};
use crate::formats::{DecimalMark, Remark};

const TITLES: [&str; 3] = ["id", "x", "y"];

/// Makes the layout of a TSPLIB file's nodes. It returns `None` if the text is no TSPLIB file.
pub(super) fn layout(text: &str, wanted: Wanted) -> Result<Option<Layout>> {
    let starts_with_a_key = lines_of(text).next().and_then(key_of).is_some();
    if !starts_with_a_key {
        return Ok(None);
    }
    let Some(heading) = line_with_key(text, "NODE_COORD_SECTION") else {
        return Ok(None);
    };
    let start = offset_of(text, heading) + heading.len();
    let next_key = lines_of(&text[start..]).find(|line| key_of(line).is_some());
    let end = next_key.map_or(text.len(), |line| offset_of(text, line));
    let mut layout = Layout {
        separator: b' ',
        data: start..end,
        header_line: Some(line_of(text, heading)),
        columns: Columns::by_titles(&TITLES, &TITLES, wanted)?,
        decimal_mark: Some(DecimalMark::Point),
        remarks: Vec::new(),
    };

    check_dimension(text, lines_of(&text[start..end]).count())?;
    layout.remarks.extend(check_metric(text)?);
    if let Some(line) = lines_of(&text[end..]).find(|&line| line != "EOF") {
        let note = Remark::note(quoted(line) + " and all below it is skipped");
        layout.remarks.push(note.on_line(line_of(text, line)));
    }
    Ok(Some(layout))
}

/// Fails if the file announces another number of nodes than it has.
fn check_dimension(text: &str, nodes: usize) -> Result<()> {
    match value_of(text, "DIMENSION") {
        Some(dimension) if dimension.parse() != Ok(nodes) => {
            let cause = format!(
                "DIMENSION is {}, but {nodes} nodes follow",
                quoted(dimension)
            );
            Err(Error::malformed(cause).on_line(line_of(text, dimension)))
        }
        _ => Ok(()),
    }
}

/// Fails if the nodes do not lie in a plane. Returns a doubt if the file measures distances in the
/// plane by another metric than the Euclidean.
fn check_metric(text: &str) -> Result<Option<Remark>> {
    let Some(metric) = value_of(text, "EDGE_WEIGHT_TYPE") else {
        return Ok(None);
    };
    let shown = quoted(metric);
    let line = line_of(text, metric);
    let cause = format!("the file measures by {shown}, but distances here are Euclidean in 2D");
    match metric {
        "EUC_2D" | "CEIL_2D" => Ok(None),
        "GEO" | "GEOM" => Err(refusal_of_degrees(&shown).on_line(line)),
        _ if metric.ends_with("3D") => Err(Error::malformed(cause).on_line(line)),
        _ => Ok(Some(Remark::doubt(cause).on_line(line))),
    }
}

/// Returns the lines that are not blank, trimmed.
fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// Returns the first line that starts with this key.
fn line_with_key<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    lines_of(text).find(|line| key_of(line) == Some(key))
}

/// Returns the value in the first line `KEY : value` with this key.
fn value_of<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let (_, value) = line_with_key(text, key)?.split_once(':')?;
    Some(value.trim())
}

/// Returns the keyword that a line starts with, as in `DIMENSION : 5` or `EOF`.
fn key_of(line: &str) -> Option<&str> {
    let key = line.split(':').next()?.trim_end();
    let is_in_a_keyword = |byte: u8| byte.is_ascii_uppercase() || byte == b'_';
    (!key.is_empty() && key.bytes().all(is_in_a_keyword)).then_some(key)
}
