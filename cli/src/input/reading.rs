//! Shows how a table was read, so that a mistake that no rule foresees can still be seen.

use diskcover::Instance;
use diskcover::formats::{Field, Reading};

use crate::present::{counted, geometry_cells, geometry_titles, printable};

/// The most skipped lines, and the most ignored columns, that are shown. The rest are counted.
const MOST_SHOWN: usize = 12;

fn quoted(text: &str) -> String {
    let cut = if text.chars().count() > 50 { "…" } else { "" };
    format!("`{}{cut}`", printable(&format!("{text:.50}")))
}

fn list(mut items: Vec<String>) -> String {
    if items.len() > MOST_SHOWN {
        let more = items.split_off(MOST_SHOWN).len();
        items.push(format!("and {more} more"));
    }
    items.join(", ")
}

/// Describes the table of the points, or else that of the regions, in a few lines.
pub fn described(reading: &Reading, instance: &Instance, of_points: bool) -> String {
    let count = if of_points {
        instance.points().len()
    } else {
        instance.regions().len()
    };
    let header = match reading.header_line {
        Some(line) => format!("the header on line {line}"),
        None => "no header".to_owned(),
    };
    let (mut used, mut ignored) = (Vec::new(), Vec::new());
    for (number, (title, field)) in (1..).zip(&reading.columns) {
        let column = if title.is_empty() {
            format!("column {number}")
        } else {
            quoted(title)
        };
        match field {
            Some(field) => used.push(format!("{} from {column}", field.name())),
            None => ignored.push(column),
        }
    }
    let (file, rows) = (printable(&reading.file), counted(count, "row"));
    let mut text = format!("read {file}: {rows}, {header}; {}", used.join(", "));
    if !ignored.is_empty() {
        text += &format!("\n  ignored columns: {}", list(ignored));
    }
    if !reading.skipped.is_empty() {
        let line = |(line, raw): &(usize, String)| format!("line {line} {}", quoted(raw));
        text += &format!(
            "\n  skipped: {}",
            list(reading.skipped.iter().map(line).collect())
        );
    }
    if count > 0 {
        text += &format!("\n  first row: {}", first_row(reading, instance, of_points));
    }
    text
}

fn first_row(reading: &Reading, instance: &Instance, of_points: bool) -> String {
    let has = |field| reading.columns.iter().any(|column| column.1 == Some(field));
    let (name, weight) = if of_points {
        (instance.point(0).name, instance.point(0).weight)
    } else {
        (instance.region(0).name, instance.region(0).weight)
    };
    let mut parts = Vec::from_iter(name.map(|name| format!("name = {}", quoted(&name))));
    let titles = geometry_titles(instance, of_points);
    for (title, cell) in titles.iter().zip(geometry_cells(instance, of_points, 0)) {
        parts.push(format!("{title} = {cell}"));
    }
    if let Some(radius) = instance.radius().filter(|_| has(Field::Radius)) {
        parts.push(format!("radius = {}", radius.readable()));
    }
    if has(Field::Weight) {
        parts.push(format!("weight = {}", weight.readable()));
    }
    parts.join(", ")
}
