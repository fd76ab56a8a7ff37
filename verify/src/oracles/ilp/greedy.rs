//! A solution and a proven lower bound in near-linear time, for when the solver gives none.
//!
//! The *gain* of a candidate is the number of demands that it would newly reach, and its *rate* is
//! its weight divided by its gain.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use diskcover::Number;
use rug::{Integer, Rational};

use super::scaled::Scaled;
use crate::oracles::SetSystem;

/// Returns a solution, found by always selecting the candidate with the least rate. Floats only
/// steer the choice. Every demand must be reached by some candidate.
pub(super) fn selection(system: &SetSystem, columns: &[Vec<usize>]) -> Vec<usize> {
    // Floats that are not negative have the order of their bits.
    let rate = |candidate: usize, gain: usize| {
        Reverse((system.weights[candidate].to_f64() / gain as f64).to_bits())
    };
    let mut queue = BinaryHeap::new();
    for (candidate, column) in columns.iter().enumerate() {
        let gain = column.len();
        queue.push((rate(candidate, gain.max(1)), gain, candidate));
    }

    // Gains only fall, so a candidate is best if its gain is still the one that it was queued with.
    let mut gains: Vec<usize> = columns.iter().map(Vec::len).collect();
    let mut times_reached = vec![0u32; system.rows.len()];
    let mut selected = Vec::new();
    while let Some((_, queued_gain, candidate)) = queue.pop() {
        let gain = gains[candidate];
        if gain > 0 && gain < queued_gain {
            queue.push((rate(candidate, gain), gain, candidate));
        } else if gain > 0 {
            selected.push(candidate);
            for &demand in &columns[candidate] {
                times_reached[demand] += 1;
                if times_reached[demand] == 1 {
                    for &other in &system.rows[demand] {
                        gains[other] -= 1;
                    }
                }
            }
        }
    }

    // Later choices make some earlier ones needless. Drop those, the heaviest first.
    selected.sort_by_key(|&candidate| Reverse(&system.weights[candidate]));
    selected.retain(|&candidate| {
        let column = &columns[candidate];
        let is_needed = column.iter().any(|&demand| times_reached[demand] == 1);
        if !is_needed {
            for &demand in column {
                times_reached[demand] -= 1;
            }
        }
        is_needed
    });
    selected.sort_unstable();
    selected
}

/// Returns a lower bound on the optimum, computed in integers. It gives each demand a price, so
/// that no candidate's demands cost more than its weight. Every solution weighs at least their sum.
pub(super) fn lower_bound(system: &SetSystem, columns: &[Vec<usize>], scaled: &Scaled) -> Number {
    /// Prices are counted in parts, of which one unit of the weights has this many.
    const PARTS: u32 = 1 << 20;
    let in_parts = |weight: &f64| (weight * f64::from(PARTS)) as u64;
    let mut spare: Vec<u64> = scaled.weights.iter().map(in_parts).collect();
    let mut total = Integer::new();
    let mut raise = |row: &[usize], rise: u64, spare: &mut [u64]| {
        total += rise;
        for &candidate in row {
            spare[candidate] -= rise;
        }
    };

    // Step 1: each candidate offers its demands equal shares of its weight. Each takes the least.
    let share = |(weight, column): (&u64, &Vec<usize>)| weight / column.len().max(1) as u64;
    let shares: Vec<u64> = spare.iter().zip(columns).map(share).collect();
    for row in &system.rows {
        let least = row.iter().map(|&candidate| shares[candidate]).min();
        raise(row, least.unwrap_or(0), &mut spare);
    }
    // Step 2: each price rises by what all its candidates can still spare.
    for row in &system.rows {
        let least = row.iter().map(|&candidate| spare[candidate]).min();
        raise(row, least.unwrap_or(0), &mut spare);
    }

    // With exact weights, the optimum is a whole number of units.
    let units = Rational::from((total, PARTS));
    let units = if scaled.is_exact {
        units.ceil()
    } else {
        units.floor()
    };
    (units * &scaled.unit).into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracles::brute_force;
    use crate::{Claims, Family, Variant};

    #[test]
    fn the_bound_is_never_above_the_optimum_and_mostly_near_it() {
        let (mut tight, mut all) = (0, 0);
        for rationals in [false, true] {
            let claims = Claims {
                feasible: true,
                rationals,
                ..Claims::default()
            };
            for (family, &variant) in Family::traps().into_iter().zip(Variant::ALL.iter().cycle()) {
                for seed in 0..10 {
                    let Ok(instance) = family.generate(variant, 12, seed, &claims) else {
                        continue;
                    };
                    let system = SetSystem::new(&instance);
                    let optimum = brute_force(&system).unwrap().weight.unwrap();
                    let scaled = Scaled::new(&system.weights, Some(&optimum.to_rational()));
                    let bound = lower_bound(&system, &system.columns(), &scaled);
                    assert!(bound <= optimum, "{instance:?}");
                    tight += usize::from(&bound + &bound >= optimum);
                    all += 1;
                }
            }
        }
        assert!(all > 300 && 10 * tight > 9 * all, "{tight} of {all}");
    }
}
