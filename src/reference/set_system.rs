//! A set system is a covering problem without its geometry.
//!
//! The *demands* must all be covered, and the *candidates* can be selected to cover them. They are
//! the paper's points P and disks S. In a hitting problem the regions are the demands, and a point
//! "covers" those that contain it. Both are named by their index in the input.

use rug::Rational;

/// A set system has demands in an order, and candidates with weights.
#[derive(Clone, Copy)]
pub(crate) struct SetSystem<'a> {
    /// The demands p_1 … p_n, in the order of the sweep.
    pub demands: &'a [usize],
    /// The weight w(s) of each candidate s. None is negative.
    pub weights: &'a [Rational],
    /// Says whether a demand is covered by a candidate.
    pub is_covered_by: &'a dyn Fn(usize, usize) -> bool,
}

/// A cover is a list of candidates, with what was paid for them.
///
/// A candidate that is listed twice is paid twice. So the candidates as a set weigh at most
/// `weight`. In an optimum a candidate can repeat only if its weight is 0. The caller drops
/// repeats.
#[derive(Clone, Default)]
pub(crate) struct Cover {
    pub weight: Rational,
    pub selected: Vec<usize>,
}

impl Cover {
    /// Returns this cover with one more candidate.
    pub fn with(mut self, candidate: usize, weights: &[Rational]) -> Self {
        self.weight += &weights[candidate];
        self.selected.push(candidate);
        self
    }
}

/// Returns the first of the lightest covers, or `None` if there are none.
pub(super) fn lightest<'a>(covers: impl Iterator<Item = &'a Cover>) -> Option<Cover> {
    covers.min_by_key(|cover| &cover.weight).cloned()
}
