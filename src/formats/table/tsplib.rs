//! The coordinates of a TSPLIB file: lines of `KEY : value`, then `NODE_COORD_SECTION`, then a line
//! of `id x y` for each node.

use super::doubts::refusal_of_degrees;
use super::{Columns, DecimalMark, Layout, Records, Remark, Wanted};
use crate::error::{Error, Result, quoted};
use crate::formats::source::{line_of, offset_of};

/// Makes the layout of a TSPLIB file's nodes. `None` if the text is no TSPLIB file.
pub(super) fn layout(text: &str, wanted: Wanted) -> Result<Option<Layout>> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let find = |key: &str| lines.clone().find(|line| key_of(line) == Some(key));
    let first_key = lines.clone().next().and_then(key_of);
    let Some(section) = first_key.and_then(|_| find("NODE_COORD_SECTION")) else {
        return Ok(None);
    };
    let below = lines.clone().skip_while(|&line| line != section).skip(1);
    let nodes = below.clone().take_while(|line| key_of(line).is_none());
    let count = nodes.count();
    let mut rest = below.skip(count).peekable();
    let end = rest.peek().map_or(text.len(), |line| offset_of(text, line));
    let header = Records::split("id x y", b' ', wanted.dialect);
    let mut layout = Layout {
        separator: b' ',
        data: offset_of(text, section) + section.len()..end,
        header_line: Some(line_of(text, section)),
        columns: Columns::by_header(&header, &header, wanted)?,
        decimal_mark: Some(DecimalMark::Point),
        remarks: Vec::new(),
    };

    let value_of = |key: &str| Some(find(key)?.split_once(':')?.1.trim());
    if let Some(dimension) = value_of("DIMENSION").filter(|value| value.parse() != Ok(count)) {
        let shown = quoted(dimension);
        let cause = format!("DIMENSION is {shown}, but {count} nodes follow");
        return Err(Error::malformed(cause).on_line(line_of(text, dimension)));
    }
    if let Some(metric) = value_of("EDGE_WEIGHT_TYPE") {
        let (shown, line) = (quoted(metric), line_of(text, metric));
        let cause = format!("the file measures by {shown}, but distances here are Euclidean in 2D");
        match metric {
            "EUC_2D" | "CEIL_2D" => {}
            "GEO" | "GEOM" => return Err(refusal_of_degrees(&shown).on_line(line)),
            _ if metric.ends_with("3D") => return Err(Error::malformed(cause).on_line(line)),
            _ => layout.remarks.push(Remark::doubt(cause).on_line(line)),
        }
    }
    if let Some(line) = rest.find(|&line| line != "EOF") {
        let note = Remark::note(quoted(line) + " and all below it is skipped");
        layout.remarks.push(note.on_line(line_of(text, line)));
    }
    Ok(Some(layout))
}

/// Returns the keyword that a line starts with, as in `DIMENSION : 5` or `EOF`.
fn key_of(line: &str) -> Option<&str> {
    let key = line.split(':').next()?.trim_end();
    let is_of_keyword = |byte: u8| byte.is_ascii_uppercase() || byte == b'_';
    (!key.is_empty() && key.bytes().all(is_of_keyword)).then_some(key)
}
