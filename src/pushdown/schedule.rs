//! The time at which each pair of neighbours in a sorted group is due to swap.

use super::boundaries::NEVER;
use crate::arithmetic::Work;
use crate::cutting::arcs::ArcId;

/// A tournament tree over the pairs. Node 1 is the root, and node i has the children 2i and 2i + 1.
pub(super) struct Schedule {
    /// The earliest swap below each node: its time in the high half, and its pair in the low one.
    earliest: Vec<u64>,
}

impl Schedule {
    /// Makes a schedule in which none of this many pairs ever swaps.
    pub fn new(pairs: usize) -> Self {
        let earliest = vec![u64::from(NEVER) << 32; 2 * pairs.max(1)];
        Self { earliest }
    }

    /// Returns a pair whose swap is due by this time.
    #[inline]
    pub fn due_by(&self, time: ArcId) -> Option<usize> {
        let root = self.earliest[1];
        (root >> 32 <= u64::from(time)).then_some(root as u32 as usize)
    }

    pub fn time_of(&self, pair: usize) -> ArcId {
        (self.earliest[self.earliest.len() / 2 + pair] >> 32) as ArcId
    }

    /// Sets the time of a pair, and adds the nodes that it touches to `work`.
    #[inline]
    pub fn set(&mut self, pair: usize, time: ArcId, work: &mut Work) {
        let mut node = self.earliest.len() / 2 + pair;
        let mut earliest = u64::from(time) << 32 | pair as u64;
        work.count_search(node);
        while node > 1 {
            self.earliest[node] = earliest;
            earliest = earliest.min(self.earliest[node ^ 1]);
            node /= 2;
        }
        self.earliest[1] = earliest;
    }
}
