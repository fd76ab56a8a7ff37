//! Keeps the best of many attempts, which run on all cores.
//!
//! Attempts run in batches whose sizes do not depend on the number of cores, and each sees only
//! what earlier batches have found. So the answer and the counts of work are the same on any
//! machine.

use crate::error::Result;
use crate::stats::Branch;
use crate::sweep::Assignment;
use crate::{Instance, Number, Options, Stats, parallel};

/// The most attempts in a batch. Larger batches would prune too late.
pub(super) const LARGEST_BATCH: usize = 64;
/// A route that seems the slower may spend the work of the quickest, divided by this.
const SHARE_DIVISOR: u64 = 4;
/// About how many small steps a sweep takes for each item.
const STEPS_PER_ITEM: usize = 8;

/// A cover or a hitting set.
pub(super) struct Selection {
    /// An upper bound on the weight of the assigned candidates, which is exact for an optimum.
    pub weight: Number,
    pub assignment: Assignment,
    pub branch: Branch,
}

/// The weight to beat, if there is one yet.
#[derive(Clone)]
pub(super) struct Limit(pub Option<Number>);

impl Limit {
    pub fn admits(&self, weight: &Number) -> bool {
        self.0.as_ref().is_none_or(|limit| weight < limit)
    }
}

/// A reduction of a cover that advances in steps, so that several can race.
pub(super) trait Stepwise {
    /// Takes a step, and returns whether `search` now has an optimum. `rival` is the likely work of
    /// the quickest other one.
    fn step(&mut self, search: &mut Search, rival: u64) -> Result<bool>;
    fn effort(&self) -> Effort;
}

/// The work of a reduction: what it has spent, and what it likely has left.
#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    pub spent: u64,
    pub left: u64,
}

impl Effort {
    /// The effort of a route that cannot finish.
    pub const ENDLESS: Self = Self {
        spent: 0,
        left: u64::MAX,
    };

    /// Returns the key by which the next step goes to the least. It is the likely total. But that
    /// may be far too high, so a route that has begun also goes on until it has spent a share of
    /// the least key.
    pub fn key(self) -> u64 {
        match self.spent {
            0 => self.total(),
            spent => self.total().min(spent.saturating_mul(SHARE_DIVISOR)),
        }
    }

    pub fn total(self) -> u64 {
        self.spent.saturating_add(self.left)
    }
}

/// The best selection so far, and the work that has gone into it.
pub(super) struct Search<'a> {
    pub options: &'a Options,
    pub stats: &'a mut Stats,
    pub best: Option<Selection>,
    /// The number of points and regions together.
    items: usize,
}

impl<'a> Search<'a> {
    pub fn new(instance: &Instance, options: &'a Options, stats: &'a mut Stats) -> Self {
        Self {
            options,
            stats,
            best: None,
            items: instance.demand_count() + instance.candidate_count(),
        }
    }

    /// Returns the work of the whole solve so far.
    pub fn spent(&self) -> u64 {
        self.stats.work.total()
    }

    pub fn limit(&self) -> Limit {
        Limit(self.best.as_ref().map(|best| best.weight.clone()))
    }

    /// Keeps a selection if it is lighter than the best so far.
    pub fn offer(&mut self, selection: Option<Selection>) {
        if let Some(selection) = selection
            && self.limit().admits(&selection.weight)
        {
            self.best = Some(selection);
        }
    }

    /// Runs `work` on each of a batch, and keeps their order.
    pub fn map<T: Send, U: Send>(
        &mut self,
        batch: Vec<T>,
        work: impl Fn(T, &mut Stats) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        let steps = batch.len() * self.items * STEPS_PER_ITEM;
        let outcomes = parallel::map(steps, batch, |item| {
            let mut stats = Stats::default();
            (work(item, &mut stats), stats)
        });
        let mut results = Vec::new();
        for (result, stats) in outcomes {
            self.stats.absorb(stats);
            results.push(result?);
        }
        Ok(results)
    }

    /// Makes an attempt for each choice of a batch, and keeps the best outcome.
    pub fn try_each<T: Copy + Send>(
        &mut self,
        batch: &[T],
        attempt: impl Fn(T, &Limit, &mut Stats) -> Result<Option<Selection>> + Send + Sync,
    ) -> Result<()> {
        let limit = self.limit();
        for found in self.map(batch.to_vec(), |choice, stats| {
            attempt(choice, &limit, stats)
        })? {
            self.offer(found);
        }
        Ok(())
    }
}

/// Returns the size of the next batch after so many attempts: 2, 4, 8 and so on. The first are
/// small, as any selection prunes much.
pub(super) fn batch_size(attempts: usize) -> usize {
    LARGEST_BATCH.min(attempts + 2)
}
