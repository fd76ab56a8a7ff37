//! A solution from few rows, for where the whole program is too large to build in time.

use diskcover::{Instance, Number};

use crate::clock::Deadline;
use crate::oracles::incidences::Incidences;

/// How many candidates are compared for one demand.
const TRIES: usize = 8;

pub(super) struct FirstPass {
    pub selected: Vec<usize>,
    pub uncovered: Vec<usize>,
    /// A lower bound on the optimum, from demands that share no candidate and so need one each.
    pub lower_bound: Number,
}

impl FirstPass {
    /// Selects a candidate for each demand that is not yet reached. `None` if the time runs out.
    pub fn new(instance: &Instance, incidences: &Incidences, deadline: Deadline) -> Option<Self> {
        let mut pass = Self {
            selected: Vec::new(),
            uncovered: Vec::new(),
            lower_bound: Number::ZERO,
        };
        let mut is_reached = vec![false; instance.demand_count()];
        let mut is_counted = vec![false; instance.candidate_count()];
        for demand in 0..instance.demand_count() {
            if is_reached[demand] {
                continue;
            }
            if deadline.has_passed() {
                return None;
            }
            let mut row = incidences.row(demand);
            row.sort_by_key(|&candidate| instance.weight(candidate));
            let Some((candidate, column)) = best_buy(instance, incidences, &row, &is_reached)
            else {
                pass.uncovered.push(demand);
                continue;
            };
            pass.selected.push(candidate);
            for reached in column {
                is_reached[reached] = true;
            }
            if !row.iter().any(|&candidate| is_counted[candidate]) {
                pass.lower_bound = &pass.lower_bound + instance.weight(row[0]);
                for candidate in row {
                    is_counted[candidate] = true;
                }
            }
        }
        pass.selected.sort_unstable();
        Some(pass)
    }
}

/// Tries a few candidates of a `row` that is sorted by weight, mostly light ones. Returns the one
/// with the least weight per newly reached demand, and its column.
fn best_buy(
    instance: &Instance,
    incidences: &Incidences,
    row: &[usize],
    is_reached: &[bool],
) -> Option<(usize, Vec<usize>)> {
    let mut positions: Vec<usize> = (0..TRIES)
        .map(|halvings| row.len().saturating_sub(1) >> halvings)
        .collect();
    positions.push(0);
    positions.dedup();
    let mut best: Option<(f64, usize, Vec<usize>)> = None;
    for position in positions {
        let &candidate = row.get(position)?;
        let column = incidences.column(candidate);
        let gain = column.iter().filter(|&&demand| !is_reached[demand]).count();
        let rate = instance.weight(candidate).to_f64() / gain as f64;
        if best.as_ref().is_none_or(|(least, ..)| rate < *least) {
            best = Some((rate, candidate, column));
        }
    }
    best.map(|(_, candidate, column)| (candidate, column))
}
