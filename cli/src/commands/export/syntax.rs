//! A model in the LP and MPS formats, as HiGHS, CBC and GLPK all read them.

use super::model::Model;

/// The most comments that are written. CBC's reader recurses on each comment in a row, and
/// overflows its stack on too many.
const MOST_COMMENTS: usize = 10_000;

fn comments(model: &Model, mark: char) -> String {
    if model.comments.len() > MOST_COMMENTS {
        return format!("{mark} The names are left out, as they are many. xJ selects index J.\n");
    }
    let line = |comment: &String| format!("{mark} {comment}\n");
    model.comments.iter().map(line).collect()
}

/// Joins terms, five to a line, as readers limit the length of a line.
fn wrapped(terms: impl Iterator<Item = String>, joint: &str) -> String {
    let terms: Vec<String> = terms.collect();
    let lines: Vec<String> = terms.chunks(5).map(|line| line.join(joint)).collect();
    lines.join(&format!("\n  {joint}"))
}

pub fn lp(model: &Model) -> String {
    let mut text = comments(model, '\\');
    let costs = model.costs.iter().enumerate();
    let objective = wrapped(costs.map(|(index, cost)| format!("{cost} x{index}")), " + ");
    text += &format!("Minimize\n weight: {objective}\nSubject To\n");
    for (demand, row) in model.rows.iter().enumerate() {
        let sum = if row.is_empty() {
            "0 x0".to_owned()
        } else {
            wrapped(row.iter().map(|index| format!("x{index}")), " + ")
        };
        text += &format!(" d{demand}: {sum} >= 1\n");
    }
    // GLPK wants a row.
    if model.rows.is_empty() {
        text += " none: x0 >= 0\n";
    }
    let variables = (0..model.costs.len()).map(|index| format!("x{index}"));
    text + &format!("Binary\n {}\nEnd\n", wrapped(variables, " "))
}

pub fn mps(model: &Model) -> String {
    let mut text = comments(model, '*');
    // Without `FREE`, CBC expects fixed columns.
    text += "NAME diskcover FREE\nROWS\n N weight\n";
    for demand in 0..model.rows.len() {
        text += &format!(" G d{demand}\n");
    }

    let mut columns = Vec::new();
    for (index, cost) in model.costs.iter().enumerate() {
        columns.push(format!(" x{index} weight {cost}\n"));
    }
    for (demand, row) in model.rows.iter().enumerate() {
        for &index in row {
            columns[index] += &format!(" x{index} d{demand} 1\n");
        }
    }
    text += "COLUMNS\n M1 'MARKER' 'INTORG'\n";
    text.extend(columns);
    text += " M2 'MARKER' 'INTEND'\n";

    text += "RHS\n";
    for demand in 0..model.rows.len() {
        text += &format!(" rhs d{demand} 1\n");
    }
    text += "BOUNDS\n";
    for index in 0..model.costs.len() {
        text += &format!(" BV bound x{index}\n");
    }
    text + "ENDATA\n"
}
