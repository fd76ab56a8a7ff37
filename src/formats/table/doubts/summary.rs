//! Finds a *summary*: a row whose numbers are the sums, the means or the extremes of other rows.
//!
//! An item can have such numbers by chance. So the less a row's place and label speak for a summary,
//! the less likely by chance its numbers must be.

use super::{Field, ParsedTable, Remark, numbers, rounding};
use crate::Number;
use crate::arithmetic::{Approx, Scalar};

/// Below this many rows, a summary is looked for only near the end, or if it has the sums.
const MOST_SEARCHED: usize = 200;
/// The most summaries at the end of a table, as in pandas' `describe`. Each costs a pass.
const MOST_SUMMARIES: usize = 10;

/// Doubts a row that is a summary of all those above it, or a first row that is one of the rest.
pub(super) fn summary(table: &ParsedTable) -> Option<Remark> {
    let (count, mut sums) = (table.store.len(), [0.0; 2]);
    let subtotal = table.store.vectors.iter().position(|place| {
        let ([x, y], above) = (numbers::rounded(place), sums);
        sums = [sums[0] + x, sums[1] + y];
        (x - above[0]).abs() + (y - above[1]).abs() < 1e-9 * (x.abs() + y.abs())
    });
    let last = if count < 100_000 { MOST_SUMMARIES } else { 1 };
    let may_lead = count > 2 && (last > 1 || has_label(table, 0));
    for index in (2..count).chain(may_lead.then_some(0)) {
        let is_suspect = index < MOST_SEARCHED || index + last >= count || Some(index) == subtotal;
        if is_suspect && let Some(name) = statistic(table, index) {
            let text = format!("is read as an item, but looks like a summary: it has the {name}");
            let text = text + " of other rows. Delete it, or if it is an item, move it";
            return Some(table.doubt(table.raws[index], &text));
        }
    }
    None
}

/// Whether a row's text sets it apart from its neighbour, as `All` or a missing name does. `P7` after
/// `P6` does not, nor does `C` after `B`.
fn has_label(table: &ParsedTable, index: usize) -> bool {
    let [row, neighbour] = [index, index.abs_diff(1)].map(|at| table.split(table.raws[at]));
    let word = |cell: &str| cell.replace(|letter: char| !letter.is_alphabetic(), "");
    let mut texts = table.layout.columns.ignored();
    texts.extend(table.layout.columns.get(Field::Name));
    texts.into_iter().any(|column| {
        let [own, other] = [row.cell(column), neighbour.cell(column)];
        own.is_empty() != other.is_empty() || (word(own) != word(other) && word(own).len() > 1)
    })
}

/// Names the statistic of the other rows that a row has, if there is evidence enough.
fn statistic(table: &ParsedTable, index: usize) -> Option<&'static str> {
    let (count, is_labelled) = (table.store.len(), has_label(table, index));
    let others = if index == 0 { count - 1 } else { index };
    let step = |field, at| number(table, field, at) - number(table, field, at - 1);
    let repeats_the_step = |&field: &Field| step(field, index) == step(field, index - 1);
    let is_in_line = index > 0 && [Field::X, Field::Y].iter().all(repeats_the_step);
    let is_at_an_end = is_labelled && (index == 0 || index + 2 >= count);
    let mut names = vec!["sums", "means", "counts"];
    names.extend((table.layout.columns.get(Field::Weight)).map(|_| "total weight"));
    // A grid or a line of items has its extremes and its medians among them.
    if is_labelled && !is_in_line && index > 0 && index + MOST_SUMMARIES >= count {
        names.extend(["minima", "maxima"]);
        names.extend(is_at_an_end.then_some("medians"));
    }
    names.into_iter().find(|&name| {
        let Some((chance, is_exact)) = nearness(table, index, name) else {
            return false;
        };
        let most_likely = if is_labelled { 3e-3 } else { 1e-4 } / others as f64;
        let is_total = is_exact && name == "sums" && others > 2;
        (is_at_an_end && (is_exact || chance < 3e-3))
            || (!is_in_line && (is_total || chance < most_likely))
    })
}

/// If a row has this statistic of the others but for rounding, returns how likely an item is to come
/// so near it, and whether it is exact. The weight may be a total beside any statistic.
fn nearness(table: &ParsedTable, index: usize, name: &str) -> Option<(f64, bool)> {
    let (mut chance, mut is_exact, mut varies) = (1.0, true, false);
    let (columns, end) = (&table.layout.columns, table.store.len());
    let others = if index == 0 { 1..end } else { 0..index };
    let (mut fields, count) = (vec![Field::X, Field::Y], others.len());
    fields.extend(columns.get(Field::C).and(Some(Field::C)));
    fields.extend(columns.get(Field::Weight).and(Some(Field::Weight)));
    for field in fields {
        let rough = |at: usize| Approx::of(number(table, field, at)).value;
        let value = number(table, field, index).to_f64();
        let values = others.clone().map(rough);
        let sum = || values.clone().sum::<f64>();
        let least = || values.clone().fold(f64::INFINITY, f64::min);
        let greatest = || values.clone().fold(f64::NEG_INFINITY, f64::max);
        let mut due = match name {
            "means" => sum() / count as f64,
            "counts" => count as f64,
            "medians" => median(values.clone().collect()),
            "minima" => least(),
            "maxima" => greatest(),
            "total weight" if field != Field::Weight => 0.0,
            _ => sum(),
        };
        let is_total = field == Field::Weight && (value - sum()).abs() <= (value - due).abs();
        due = if is_total { sum() } else { due };
        // The roundings of the terms of a sum add up as a random walk does.
        let terms = if is_total || name == "sums" { count } else { 1 } as f64;
        let (error, slack) = ((value - due).abs(), 2.0 * rounding(value) * terms.sqrt());
        let is_rounded = ["sums", "means", "total weight"].contains(&name);
        let allowed = if is_rounded { slack } else { 0.0 };
        let range = (error <= allowed + 1e-12 * value.abs()).then(|| greatest() - least())?;
        is_exact &= error <= 1e-9 * (value.abs() + range);
        chance *= (2.0 * slack / range).min(1.0);
        // Where the other rows are 0, one of them is their sum as well.
        varies |= range > 0.0 && (name != "sums" || !values.clone().any(|it| it == value));
    }
    varies.then_some((chance, is_exact))
}

/// Returns one number of an item. X and Y stand for the a and b of a halfplane too.
fn number<'a>(table: &'a ParsedTable, field: Field, index: usize) -> &'a Number {
    match field {
        Field::X => &table.store.vectors[index].x,
        Field::Y => &table.store.vectors[index].y,
        Field::C => table.store.bounds.get(index),
        _ => table.store.weights.get(index),
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    let count = values.len();
    let mut ranked = |rank: usize| *values.select_nth_unstable_by(rank, f64::total_cmp).1;
    (ranked(count / 2) + ranked((count - 1) / 2)) / 2.0
}
