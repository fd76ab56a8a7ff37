//! Algorithm 1 is optimal on a set system with no ABA pattern. This takes the place of the theorem
//! that section 3.2 cites, and needs no general position.
//!
//! An *ABA pattern* is two candidates A and B, and three demands in the order of the sweep. The
//! outer two demands are in A alone, that is, not in B. The middle one is in B alone.
//!
//! **With no such pattern, any cover can be cut into runs, at most one for each of its members.**
//! Start at the first demand, take the member whose run from there goes furthest, and repeat after
//! that run. No member is taken twice:
//!
//! 1. Let B be taken right after A. The first demand of B's run is in B alone, as A's run ended
//!    before it. Some demand of A's run is in A alone, or B would have gone further than A.
//! 2. A demand in A alone after those two would complete a pattern. So after A's run, B covers
//!    whatever A does.
//! 3. Suppose that A is taken again, at the demand q. Then A covers q. By step 2 so does B, and the
//!    member after B, and so on. But the last of these misses q, as its run ended there.
//!
//! So an optimal cover is a cover by runs that pays no member twice, and δ_n is the optimum.

use rug::Integer;

use super::Meter;

/// This is an ABA pattern, which shows that one sweep may miss the optimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Aba {
    /// The indices of the sets A and B.
    pub sets: [usize; 2],
    /// The demands i < j < k. Of the two sets, A alone has i and k, and B alone has j.
    pub demands: [usize; 3],
}

/// Finds a pattern, if there is one. Bit i of a set says whether it covers the demand at position
/// i.
///
/// This serves a user's own set system. The eight problems do not need the rest of this file.
pub(crate) fn find(sets: &[Integer], meter: &Meter) -> Option<Aba> {
    for a in 0..sets.len() {
        for b in 0..sets.len() {
            if let Some(demands) = pattern_of(&sets[a], &sets[b]) {
                let sets = [a, b];
                return Some(Aba { sets, demands });
            }
        }
        meter.report(a + 1, sets.len());
    }
    None
}

/// Takes each of the three demands as early as possible, which leaves most room for the next.
fn pattern_of(a: &Integer, b: &Integer) -> Option<[usize; 3]> {
    let both = Integer::from(a & b);
    let a_alone = Integer::from(a ^ &both);
    let b_alone = both ^ b;
    // `find_one` gives the first bit that is set, from a position on.
    let i = a_alone.find_one(0)?;
    let j = b_alone.find_one(i)?;
    let k = a_alone.find_one(j)?;
    Some([i as usize, j as usize, k as usize])
}
