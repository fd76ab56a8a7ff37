//! Algorithm 1 (section 3.1) and its backtracking, line for line, in O(nm) time.
//!
//! A *run* of a candidate is a stretch of consecutive demands that it covers. A *cover by runs*
//! cuts p_1 … p_n into runs, and pays for each run the weight of its candidate.
//!
//! **On any set system, δ_i is the least weight of a cover by runs of p_1 … p_i.** Put δ_0 = 0, and
//! let the last run of such a cover be p_(j+1) … p_i, of the candidate s. At best the cover then
//! weighs δ_j + w(s). That is least for the least j, as a shorter prefix is never dearer. So p_j is
//! the last demand before p_i that s misses, or j = 0. And then δ_j + w(s) is just `cost[s]`.
//!
//! A cover by runs is a cover, so δ_n is at least the optimum. It could be more, as a candidate
//! with two runs is paid twice. Say A covers p_1 and p_3, and B covers p_2. Then δ_3 is
//! 2·w(A) + w(B), and the optimum w(A) + w(B). `aba` shows that nothing else can go wrong.

use rug::Rational;

use super::{Cover, Meter, SetSystem};

/// These are δ_1, δ_2, … as long as they are finite, each with a candidate whose cost it is.
pub(crate) type Deltas = Vec<(Rational, usize)>;

/// Runs Algorithm 1.
pub(crate) fn run(system: &SetSystem, meter: &mut Meter) -> Deltas {
    let w = system.weights;
    let (n, m) = (system.demands.len(), w.len());
    let mut deltas = Deltas::new();

    // cost(s) ← w(s), for all disks s.
    let mut cost = w.to_vec();
    for &p_i in system.demands {
        let (covering, missing): (Vec<usize>, Vec<usize>) =
            (0..m).partition(|&s| (system.is_covered_by)(p_i, s));

        // FindMinCost: δ_i ← the least cost(s) of a disk that covers p_i. The minimum over no
        // disks is ∞, and so is every later δ.
        let Some(cheapest) = covering.into_iter().min_by_key(|&s| &cost[s]) else {
            break;
        };
        let delta = cost[cheapest].clone();

        // ResetCost: cost(s) ← w(s) + δ_i, for all disks that miss p_i.
        for s in missing {
            cost[s] = Rational::from(&w[s] + &delta);
        }

        deltas.push((delta, cheapest));
        meter.count(m);
        meter.report(deltas.len(), n);
    }
    deltas
}

/// Returns a cover by runs of weight δ_n, or `None` if δ_n is infinite.
pub(crate) fn backtrack(system: &SetSystem, deltas: &Deltas) -> Option<Cover> {
    let mut i = system.demands.len();
    if deltas.len() < i {
        return None;
    }
    let mut cover = Cover::default();
    // p_1 … p_i are yet to be covered. Arrays count from 0, so p_i and δ_i are at i − 1.
    while i > 0 {
        // δ_i is w(s) + δ_j, where p_j is the last demand before p_i that s misses.
        let (_, s) = deltas[i - 1];
        cover = cover.with(s, system.weights);
        while i > 0 && (system.is_covered_by)(system.demands[i - 1], s) {
            i -= 1;
        }
    }
    Some(cover)
}
