//! The pair algorithm is Algorithm 1 for candidates in two *families*, neither of which has an ABA
//! pattern within itself. It is not in the paper.
//!
//! The sweep has one *current* candidate of each family, or none. At each demand it may pay for a
//! candidate that covers the demand, which then is the current one of its family. Either way, a
//! current candidate must cover the demand. `table[a][b]` is the cheapest cover of the demands so
//! far that arises like this, and ends with a and b as the current pair.
//!
//! **The least entry at the end is the optimum.** Each entry is a cover, so it is no less. For the
//! converse take an optimal cover, and give each demand to a family in which a member covers it.
//! Look at one family and its demands alone; leaving demands out makes no pattern. By `aba`, those
//! demands can be cut into runs, at most one for each member. Pay for each member as its run
//! begins. That is one of the covers that the table compares, and it pays no member twice.
//!
//! For families of m₁ and m₂, a demand updates O(m₁m₂) entries. An update may copy a cover.

use rug::Rational;

use super::set_system::lightest;
use super::{Cover, Meter, SetSystem};

/// Returns the optimum, or `None` if there is no cover. Each candidate is in one of the families.
pub(crate) fn run(system: &SetSystem, families: [&[usize]; 2], meter: &mut Meter) -> Option<Cover> {
    // A row stands for a candidate of the first family, and a column for one of the second. The
    // last row and the last column stand for none. An empty entry is ∞.
    let [first, second] = families;
    let (rows, columns) = (first.len() + 1, second.len() + 1);
    let mut table: Vec<Vec<Option<Cover>>> = vec![vec![None; columns]; rows];
    table[rows - 1][columns - 1] = Some(Cover::default());

    for (i, &demand) in system.demands.iter().enumerate() {
        let (covering_rows, missing_rows) = covering_and_missing(first, demand, system);
        let (covering_columns, missing_columns) = covering_and_missing(second, demand, system);

        // Pay for a, and keep b: table[a][b] ← min(table[a][b], the least of column b + w(a)).
        for b in 0..columns {
            if let Some(least) = lightest(table.iter().filter_map(|row| row[b].as_ref())) {
                for &a in &covering_rows {
                    offer(&mut table[a][b], &least, first[a], system.weights);
                }
            }
        }
        // Pay for b, and keep a: table[a][b] ← min(table[a][b], the least of row a + w(b)).
        for row in &mut table {
            if let Some(least) = lightest(row.iter().flatten()) {
                for &b in &covering_columns {
                    offer(&mut row[b], &least, second[b], system.weights);
                }
            }
        }
        // table[a][b] ← ∞, if both miss the demand.
        for &a in &missing_rows {
            for &b in &missing_columns {
                table[a][b] = None;
            }
        }
        meter.count(rows * columns);
        meter.report(i + 1, system.demands.len());
    }
    lightest(table.iter().flatten().flatten())
}

/// Returns the positions in a family that cover the demand, and those that miss it. The position
/// after the last stands for no candidate, and misses.
fn covering_and_missing(
    family: &[usize],
    demand: usize,
    system: &SetSystem,
) -> (Vec<usize>, Vec<usize>) {
    (0..=family.len()).partition(|&position| {
        position < family.len() && (system.is_covered_by)(demand, family[position])
    })
}

/// Replaces the entry by the cover `before` with one more candidate, if that is cheaper.
fn offer(entry: &mut Option<Cover>, before: &Cover, candidate: usize, weights: &[Rational]) {
    let weight = Rational::from(&before.weight + &weights[candidate]);
    if entry.as_ref().is_none_or(|old| weight < old.weight) {
        *entry = Some(before.clone().with(candidate, weights));
    }
}
