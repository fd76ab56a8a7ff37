//! Exhaustive search, with no use of geometry.

use rug::Rational;

use super::SetSystem;
use crate::Answer;

/// The most candidates that [`brute_force`] takes.
pub const BRUTE_FORCE_LIMIT: usize = 24;

/// The optimum by exhaustive search; `None` over [`BRUTE_FORCE_LIMIT`].
///
/// # Complexity
///
/// O(2^m · (n + m)) at worst, for n demands and m candidates.
pub fn brute_force(system: &SetSystem) -> Option<Answer> {
    let count = system.weights.len();
    if count > BRUTE_FORCE_LIMIT {
        return None;
    }
    let rows: Vec<u32> = system
        .rows
        .iter()
        .map(|row| row.iter().map(|candidate| 1 << candidate).sum())
        .collect();
    let mut best = None;
    extend(&rows, &system.weights, (Rational::new(), 0), 0, &mut best);
    let Some((weight, chosen)) = best else {
        return system.infeasibility();
    };
    let selected = (0..count).filter(|bit| chosen >> bit & 1 == 1).collect();
    Some(Answer::optimal(weight.into()).selecting(selected))
}

/// Extends the `chosen` candidates to solutions, and keeps the lightest in `best`. Sets are bit
/// masks. It tries each candidate of the first unreached demand, and bans it from later tries.
fn extend(
    rows: &[u32],
    weights: &[Rational],
    (weight, chosen): (Rational, u32),
    mut banned: u32,
    best: &mut Option<(Rational, u32)>,
) {
    if best.as_ref().is_some_and(|(least, _)| weight >= *least) {
        return;
    }
    let Some(open) = rows.iter().find(|&&row| row & chosen == 0) else {
        *best = Some((weight, chosen));
        return;
    };
    for (candidate, price) in weights.iter().enumerate() {
        let bit = 1 << candidate;
        if open & !banned & bit != 0 {
            let with_it = (Rational::from(&weight + price), chosen | bit);
            extend(rows, weights, with_it, banned, best);
            banned |= bit;
        }
    }
}
