//! The pair algorithm is Algorithm 1 for candidates in two *families*, neither of which has an ABA
//! pattern within itself. It is not in the paper.
//!
//! The sweep has one *current* candidate of each family, or none. Before each demand it may take
//! another in place of either, and pays its weight. One of the two current candidates must then
//! cover the demand. For each pair, a table has the cheapest such cover of the demands so far that
//! ends with this pair as the current one. Each demand updates all (m₁ + 1)(m₂ + 1) entries, for
//! families of m₁ and m₂.
//!
//! **The least entry at the end is the optimum.** Each entry is a cover, so it is no less. For the
//! converse take an optimal cover, and give each demand to a family in which a member covers it.
//! Look at one family and its demands alone; leaving demands out makes no pattern. By `aba`, those
//! demands can be cut into runs, at most one for each member. Make each member current as its run
//! begins. The table has compared that course with the others, and it pays no member twice.

use rug::Rational;

use super::set_system::lightest;
use super::{Cover, Meter, SetSystem};

/// Returns the optimum, or `None` if there is no cover. The families have all candidates.
pub(crate) fn run(system: &SetSystem, families: [&[usize]; 2], meter: &mut Meter) -> Option<Cover> {
    // A row stands for the current candidate of the first family, and a column for the second's.
    let rows = choices(families[0]);
    let columns = choices(families[1]);

    // An empty entry is ∞. At first neither family has a current candidate, and nothing is paid.
    let mut table: Vec<Vec<Option<Cover>>> = vec![vec![None; columns.len()]; rows.len()];
    table[0][0] = Some(Cover::default());

    for (i, &demand) in system.demands.iter().enumerate() {
        // Take another candidate of the first family, after the cheapest entry of the same column.
        for b in 0..columns.len() {
            let cheapest = lightest(table.iter().filter_map(|row| row[b].as_ref()));
            for (a, &choice) in rows.iter().enumerate() {
                offer(&mut table[a][b], &cheapest, choice, system.weights);
            }
        }
        // Then take another of the second family, after the cheapest entry of the same row.
        for row in &mut table {
            let cheapest = lightest(row.iter().flatten());
            for (b, &choice) in columns.iter().enumerate() {
                offer(&mut row[b], &cheapest, choice, system.weights);
            }
        }

        // No cover goes on with a pair of which both miss the demand.
        let missing_rows = missing(&rows, demand, system);
        let missing_columns = missing(&columns, demand, system);
        for &a in &missing_rows {
            for &b in &missing_columns {
                table[a][b] = None;
            }
        }
        meter.count(rows.len() * columns.len());
        meter.report(i + 1, system.demands.len());
    }
    lightest(table.iter().flatten().flatten())
}

/// Lists the choices for the current candidate of a family: first none, and then each.
fn choices(family: &[usize]) -> Vec<Option<usize>> {
    let mut choices = vec![None];
    choices.extend(family.iter().copied().map(Some));
    choices
}

/// Replaces the entry by the cover `before` and then `taken`, if both exist and that is cheaper.
fn offer(
    entry: &mut Option<Cover>,
    before: &Option<Cover>,
    taken: Option<usize>,
    weights: &[Rational],
) {
    let (Some(before), Some(taken)) = (before, taken) else {
        return;
    };
    let weight = Rational::from(&before.weight + &weights[taken]);
    if entry.as_ref().is_none_or(|old| weight < old.weight) {
        *entry = Some(before.clone().with(taken, weights));
    }
}

/// Returns the positions of the choices that do not cover the demand.
fn missing(choices: &[Option<usize>], demand: usize, system: &SetSystem) -> Vec<usize> {
    let mut positions = Vec::new();
    for (position, choice) in choices.iter().enumerate() {
        if !choice.is_some_and(|candidate| (system.covers)(demand, candidate)) {
            positions.push(position);
        }
    }
    positions
}
