//! A model in the LP and MPS formats, as HiGHS, CBC and GLPK all read them.

use super::model::{Bound, Model};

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
    for row in &model.rows {
        let sum = if row.variables.is_empty() {
            "0 x0".to_owned()
        } else {
            wrapped(row.variables.iter().map(|index| format!("x{index}")), " + ")
        };
        let bound = match row.bound {
            Bound::AtLeastOne => ">= 1",
            Bound::AtMostZero => "<= 0",
        };
        text += &format!(" {}: {sum} {bound}\n", row.name);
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
    for row in &model.rows {
        let sense = match row.bound {
            Bound::AtLeastOne => 'G',
            Bound::AtMostZero => 'L',
        };
        text += &format!(" {sense} {}\n", row.name);
    }

    let mut columns = Vec::new();
    for (index, cost) in model.costs.iter().enumerate() {
        columns.push(format!(" x{index} weight {cost}\n"));
    }
    for row in &model.rows {
        for &index in &row.variables {
            columns[index] += &format!(" x{index} {} 1\n", row.name);
        }
    }
    text += "COLUMNS\n M1 'MARKER' 'INTORG'\n";
    text.extend(columns);
    text += " M2 'MARKER' 'INTEND'\n";

    text += "RHS\n";
    for row in &model.rows {
        let value = u8::from(row.bound == Bound::AtLeastOne);
        text += &format!(" rhs {} {value}\n", row.name);
    }
    text += "BOUNDS\n";
    for index in 0..model.costs.len() {
        text += &format!(" BV bound x{index}\n");
    }
    text + "ENDATA\n"
}
