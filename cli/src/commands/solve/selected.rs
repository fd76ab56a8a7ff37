//! Writes the selected sites as CSV, in which no spreadsheet sees a formula.

use diskcover::Number;
use diskcover::formats::{Field, Loaded};

use super::report::selected_rows;
use crate::failure::{Failure, Outcome};

/// Writes a row for each site: what was read, and then the cells of its table's other columns.
pub fn csv(loaded: &Loaded, selected: &[usize]) -> Outcome<String> {
    let mut rows = selected_rows(&loaded.instance, selected, as_text);
    if let [points, regions] = &loaded.readings[..] {
        let (_, sites) = loaded.instance.problem().in_roles(points, regions);
        for (number, (title, field)) in (1..).zip(&sites.columns) {
            if !matches!(field, None | Some(Field::Required | Field::Excluded)) {
                continue;
            }
            // A program that looks columns up by title must still find the first ones.
            let mut title = as_text(title);
            while title.is_empty() || rows[0].contains(&title) {
                title = format!("column_{number}_{title}")
                    .trim_end_matches('_')
                    .to_owned();
            }
            rows[0].push(title);
        }
        let required = loaded.conditions.required();
        for (row, &index) in rows[1..].iter_mut().zip(selected) {
            let mut ignored = sites.ignored_cells[index].iter();
            for (_, field) in &sites.columns {
                match field {
                    None => row.extend(ignored.next().map(|cell| as_cell(cell))),
                    Some(Field::Required) => row.push(truth(required.contains(&index))),
                    Some(Field::Excluded) => row.push(truth(false)),
                    Some(_) => {}
                }
            }
        }
    }
    let mut bytes = Vec::new();
    let mut writer = csv::Writer::from_writer(&mut bytes);
    for row in rows {
        writer
            .write_record(row)
            .map_err(|cause| Failure::bad_input(cause.to_string()))?;
    }
    drop(writer);
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn truth(value: bool) -> String {
    value.to_string().to_uppercase()
}

/// Leaves a number as it is, and tames any other cell.
fn as_cell(cell: &str) -> String {
    match cell.replacen(',', ".", 1).parse::<Number>() {
        Ok(_) => cell.to_owned(),
        Err(_) => as_text(cell),
    }
}

/// Puts an apostrophe before each sign that could start a formula. A spreadsheet may split at any
/// separator, and quotation marks protect a text only from the one that it was written with.
fn as_text(text: &str) -> String {
    let mut tame = String::new();
    // Whether a cell could start here, at a separator or only at a space.
    let (mut is_after_separator, mut is_after_space) = (true, false);
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        // Between spaces, as in `Bar - sur - Aube`, a sign would be a cell of its own.
        let is_alone = letters.peek() == Some(&' ');
        if "=+-@".contains(letter) && (is_after_separator || (is_after_space && !is_alone)) {
            tame.push('\'');
        }
        tame.push(letter);
        match letter {
            ',' | ';' | ':' | '|' | '\t' | '\r' | '\n' => is_after_separator = true,
            '"' => {}
            _ if letter.is_whitespace() => is_after_space = true,
            _ => (is_after_separator, is_after_space) = (false, false),
        }
    }
    tame
}
