//! Counts the work of a cutting while it is built, so that an unlucky one can be given up.
//!
//! The total of a whole construction does not depend on the order of its steps. So neither does
//! whether it passes its limit, however many cores share the work.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

/// The limits on the work of a construction. One that passes its limit starts again, with a new
/// seed and twice the limit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub first: u64,
    /// After a limit of at least this, there is no further try.
    pub last: u64,
}

impl Budget {
    pub const UNLIMITED: Self = Self::once(u64::MAX);

    /// Returns the budget of a single try.
    pub const fn once(limit: u64) -> Self {
        Self {
            first: limit,
            last: limit,
        }
    }

    /// Lists the limit of each try.
    pub fn limits(self) -> impl Iterator<Item = u64> {
        let doubled = move |&limit: &u64| (limit < self.last).then(|| limit.saturating_mul(2));
        std::iter::successors(Some(self.first), doubled)
    }
}

/// The work of one try so far, which all cores share.
pub(super) struct Spending {
    limit: u64,
    /// The most levels that the cutting can have, which is about log n.
    levels: usize,
    spent: AtomicU64,
}

impl Spending {
    pub fn new(limit: u64, arc_count: usize) -> Self {
        Self {
            limit,
            levels: arc_count.max(1).ilog2() as usize + 2,
            spent: AtomicU64::new(0),
        }
    }

    pub fn is_over_budget(&self) -> bool {
        self.spent.load(Relaxed) > self.limit
    }

    /// Counts a pass over some conflicts and some dual points. A point is passed on each level, so
    /// it counts 1 on all of them together.
    pub fn add(&self, conflicts: usize, points: usize) {
        let work = conflicts + points.div_ceil(self.levels);
        self.spent.fetch_add(work as u64, Relaxed);
    }
}
