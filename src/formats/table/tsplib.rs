//! The coordinates of a TSPLIB file: lines of `KEY : value`, then `NODE_COORD_SECTION`, then a line
//! of `id x y` for each node.

use std::borrow::Cow;

use super::DecimalMark;
use super::columns::Wanted;
use super::geography::{DEGREES, how_to_project};
use super::layout::Layout;
use super::records::Row;
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;

/// A line with its number, and the offset just after it.
struct TextLine<'a> {
    number: usize,
    text: &'a str,
    end: usize,
}

/// Makes the layout of a TSPLIB file's nodes. `None` if the text is no TSPLIB file.
pub(super) fn layout(text: &str, wanted: &Wanted) -> Result<Option<Layout>> {
    let mut lines = lines_of(text);

    // Step 1: the keys, and any other sections.
    let mut keys: Vec<(&str, &str, usize)> = Vec::new();
    let section = loop {
        let Some(line) = lines.next() else {
            return Ok(None);
        };
        let (key, value) = line.text.split_once(':').unwrap_or((line.text, ""));
        if key.trim_end() == "NODE_COORD_SECTION" {
            break line;
        }
        if is_keyword(key.trim_end()) {
            keys.push((key.trim_end(), value.trim(), line.number));
        } else if !keys
            .last()
            .is_some_and(|(key, ..)| key.ends_with("_SECTION"))
        {
            return Ok(None);
        }
    };
    let value_of = |name: &str| keys.iter().find(|(key, ..)| *key == name);

    // Step 2: the nodes, up to the next keyword.
    let (mut end, mut count) = (section.end, 0);
    let mut after = None;
    for line in lines.by_ref() {
        if is_keyword(line.text.trim_end_matches([':', ' '])) {
            after = Some(line);
            break;
        }
        (end, count) = (line.end, count + 1);
    }
    if let Some(&(_, dimension, line)) = value_of("DIMENSION")
        && dimension.parse() != Ok(count)
    {
        let shown = quoted(dimension);
        let text = format!("DIMENSION is {shown}, but {count} nodes follow");
        return Err(Error::malformed(text).on_line(line));
    }

    let titles = ["id", "x", "y"].map(Cow::Borrowed);
    let frame = Layout::blank(b' ', section.end..end, Some(section.number));
    let mut layout = frame.with_header(&titles, &Row::default(), wanted)?;
    layout.decimal_mark = Some(DecimalMark::Point);
    if let Some(&(_, metric, line)) = value_of("EDGE_WEIGHT_TYPE") {
        layout.remarks.extend(judge_metric(metric, line)?);
    }
    let mut rest = after.into_iter().chain(lines);
    if let Some(line) = rest.find(|line| line.text != "EOF") {
        let text = format!("{} and all below it is skipped", quoted(line.text));
        layout.remarks.push(Remark::note(text).on_line(line.number));
    }
    Ok(Some(layout))
}

/// Returns the lines that are not blank, trimmed.
fn lines_of(text: &str) -> impl Iterator<Item = TextLine<'_>> {
    let mut end = 0;
    let lines = (1..)
        .zip(text.split_inclusive('\n'))
        .map(move |(number, line)| {
            end += line.len();
            TextLine {
                number,
                text: line.trim(),
                end,
            }
        });
    lines.filter(|line| !line.text.is_empty())
}

fn is_keyword(word: &str) -> bool {
    !word.is_empty() && (word.bytes()).all(|byte| byte.is_ascii_uppercase() || byte == b'_')
}

fn judge_metric(metric: &str, line: usize) -> Result<Option<Remark>> {
    let shown = quoted(metric);
    match metric {
        "EUC_2D" | "CEIL_2D" => Ok(None),
        "GEO" | "GEOM" => {
            let text = format!(
                "{shown} is latitude and longitude, but {}",
                how_to_project(DEGREES)
            );
            Err(Error::new(Cause::Geographic, text).on_line(line))
        }
        _ if metric.ends_with("3D") => {
            Err(Error::malformed(format!("{shown} is not in the plane")).on_line(line))
        }
        _ => {
            let text = format!("the file measures by {shown}, but distances here are Euclidean");
            Ok(Some(Remark::doubt(text).on_line(line)))
        }
    }
}
