//! The settings of a *campaign*: a seeded series of test cases.
//!
//! A campaign runs its *corpus* of stored instances, and then the *usual cases*, which are
//! generated. A *thorough* one ends with the *climb*: cases that double in size until the solver is
//! too slow. A *shard* is one of several parts of the cases, which can run apart.

use std::time::Duration;

use diskcover::Instance;

use crate::{Claims, Error, Family, Result, Variant};

/// Where the numbers of the climb start. This plus 100·k + i is the i-th case of size 2^k + 1.
pub(super) const FIRST_CLIMBING_CASE: u64 = 1_000_000_000;

/// A reproducible series of test cases.
#[derive(Clone, Debug)]
#[must_use]
pub struct Campaign {
    pub(super) variant: Variant,
    pub(super) claims: Claims,
    pub(super) families: Vec<Family>,
    pub(super) seed: u64,
    pub(super) cases: u64,
    pub(super) only_case: Option<u64>,
    pub(super) shard: (u64, u64),
    pub(super) min_size: usize,
    max_size: Option<usize>,
    pub(super) is_thorough: bool,
    pub(super) corpus: Vec<Instance>,
    pub(super) shrinks: bool,
    pub(super) keeps_going: bool,
    pub(super) jobs: usize,
    pub(super) time_limit: Duration,
}

impl Campaign {
    /// How many cases run unless [`Campaign::cases`] says otherwise.
    pub const DEFAULT_CASES: u64 = 1_800;

    /// Makes the default campaign of a variant, with seed 1, on all cores.
    pub fn new(variant: Variant) -> Self {
        Self {
            variant,
            claims: Claims::default(),
            families: Family::scheduled(),
            seed: 1,
            cases: Self::DEFAULT_CASES,
            only_case: None,
            shard: (1, 1),
            min_size: 0,
            max_size: None,
            is_thorough: false,
            corpus: Vec::new(),
            shrinks: true,
            keeps_going: false,
            jobs: std::thread::available_parallelism().map_or(1, usize::from),
            time_limit: Duration::MAX,
        }
    }

    /// The seed. Case number i is the same for the same seed, whatever the number of cases, shards
    /// and jobs.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// How many cases there are, over all shards. The large ones of a thorough campaign come on
    /// top.
    pub fn cases(self, cases: u64) -> Self {
        Self { cases, ..self }
    }

    /// Runs only the case of this number, and no corpus.
    pub fn only_case(self, number: u64) -> Self {
        Self {
            only_case: Some(number),
            ..self
        }
    }

    /// The fewest points, and the fewest regions, of a case. Shrinking may go below it.
    pub fn min_size(self, min_size: usize) -> Self {
        Self { min_size, ..self }
    }

    /// The most points, and the most regions, of a case. Case 0 has that many. The default is
    /// 3,000, or 20 for general halfplanes and strips.
    pub fn max_size(self, max_size: usize) -> Self {
        Self {
            max_size: Some(max_size),
            ..self
        }
    }

    /// After the usual cases, climbs through sizes just past each power of two, as far as the
    /// solver keeps up. The top is [`Campaign::max_size`], by default 524,289, or 513 for general
    /// halfplanes and strips.
    pub fn thorough(self, is_thorough: bool) -> Self {
        Self {
            is_thorough,
            ..self
        }
    }

    /// Narrows or widens the cases to what the solver takes.
    pub fn claims(self, claims: Claims) -> Self {
        Self { claims, ..self }
    }

    /// Uses only these families.
    pub fn families(self, families: Vec<Family>) -> Self {
        Self { families, ..self }
    }

    /// Instances to run first, such as past failures. They must belong to the variant.
    pub fn corpus(self, corpus: Vec<Instance>) -> Self {
        Self { corpus, ..self }
    }

    /// Whether failures are shrunk, as they are by default.
    pub fn shrink(self, shrinks: bool) -> Self {
        Self { shrinks, ..self }
    }

    /// Whether to run the remaining cases after a failure, and report each verdict.
    pub fn keep_going(self, keeps_going: bool) -> Self {
        Self {
            keeps_going,
            ..self
        }
    }

    /// Runs part `index` of `count`, counted from 1.
    pub fn shard(self, index: u64, count: u64) -> Self {
        Self {
            shard: (index, count),
            ..self
        }
    }

    /// How many cases run at a time.
    pub fn jobs(self, jobs: usize) -> Self {
        Self {
            jobs: jobs.clamp(1, 1024),
            ..self
        }
    }

    /// Ends the run after this time, shrinking included; [`Report::out_of_time`] then says so. A
    /// program that is running is stopped, and a closure is waited for.
    ///
    /// [`Report::out_of_time`]: crate::Report::out_of_time
    pub fn time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, ..self }
    }

    /// Returns the most points, and the most regions, of any case.
    pub(super) fn top_size(&self) -> usize {
        let default = if !self.is_thorough {
            self.variant.usual_size()
        } else if self.variant.takes_one_sweep() {
            524_289
        } else {
            513
        };
        self.max_size.unwrap_or(default.max(self.min_size))
    }

    /// Returns the most points, and the most regions, of a usual case.
    pub(super) fn usual_size(&self) -> usize {
        if self.is_thorough {
            self.top_size().min(self.variant.usual_size())
        } else {
            self.top_size()
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        let ((index, count), top) = (self.shard, self.top_size());
        let reason = if !(1..=count).contains(&index) {
            format!("there is no shard {index}/{count}; shards count from 1")
        } else if self.families.is_empty() || self.cases == 0 || top == 0 {
            "a campaign needs a family, a case and a size, or it would pass any solver".to_owned()
        } else if self.min_size > top {
            let least = self.min_size;
            format!("the least size, {least}, is over the largest, {top}")
        } else if top > Instance::MAX_ITEMS {
            let limit = Instance::MAX_ITEMS;
            format!("the size is over the limit of {limit} items")
        } else if self.is_thorough && self.cases > FIRST_CLIMBING_CASE {
            format!("a thorough campaign has at most {FIRST_CLIMBING_CASE} usual cases")
        } else {
            return self.claims.validate();
        };
        Err(Error::Usage(reason))
    }
}
