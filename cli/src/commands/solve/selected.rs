//! Writes the selected sites as CSV, in which no spreadsheet sees a formula.

use diskcover::Number;
use diskcover::formats::Loaded;

use super::report::selected_rows;
use crate::failure::{Failure, Outcome};

/// Writes a row for each site: what was read, and then the cells of its table's other columns.
pub fn csv(loaded: &Loaded, selected: &[usize]) -> Outcome<String> {
    let mut rows = selected_rows(&loaded.instance, selected, as_text);
    if let [points, regions] = &loaded.readings[..] {
        let (_, sites) = loaded.instance.problem().in_roles(points, regions);
        for (number, (title, _)) in (1..)
            .zip(&sites.columns)
            .filter(|(_, column)| column.1.is_none())
        {
            // A program that looks columns up by title must still find the first ones.
            let mut title = as_text(title);
            while title.is_empty() || rows[0].contains(&title) {
                title = format!("column_{number}_{title}")
                    .trim_end_matches('_')
                    .to_owned();
            }
            rows[0].push(title);
        }
        for (row, &index) in rows[1..].iter_mut().zip(selected) {
            for cell in &sites.ignored_cells[index] {
                let is_number = cell.replacen(',', ".", 1).parse::<Number>().is_ok();
                row.push(if is_number {
                    cell.clone()
                } else {
                    as_text(cell)
                });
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
