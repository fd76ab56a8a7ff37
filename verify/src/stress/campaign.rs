//! Which cases a campaign consists of.

use diskcover::{Case, Instance};

use crate::generate::Random;
use crate::{Claims, Error, Family, Result, Variant};

/// One case in this many is large. A prime, so that each family gets its turn.
const LARGE_EVERY: u64 = 79;

/// A reproducible series of test cases.
#[derive(Clone, Debug)]
#[must_use]
pub struct Campaign {
    pub(super) variant: Variant,
    pub(super) claims: Claims,
    pub(super) jobs: usize,
    families: Vec<Family>,
    seed: u64,
    cases: u64,
    max_size: usize,
    shard: (u64, u64),
}

impl Campaign {
    /// How many cases run unless [`Campaign::cases`] says otherwise.
    pub const DEFAULT_CASES: u64 = 1_500;

    /// All trap families, with seed 1, on all cores.
    pub fn new(variant: Variant) -> Self {
        Self {
            variant,
            claims: Claims::default(),
            jobs: std::thread::available_parallelism().map_or(1, usize::from),
            families: Family::traps(),
            seed: 1,
            cases: Self::DEFAULT_CASES,
            // The known algorithms for general halfplanes take n^3 steps and more.
            max_size: if variant.case() == Case::GeneralHalfplanes {
                20
            } else {
                3_000
            },
            shard: (1, 1),
        }
    }

    /// The seed. Case number i is the same for the same seed, whatever the number of cases, shards
    /// and jobs.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// How many cases there are, over all shards.
    pub fn cases(self, cases: u64) -> Self {
        Self { cases, ..self }
    }

    /// The most points, and the most regions, of a case. The default is 3,000, or 20 for general
    /// halfplanes.
    pub fn max_size(self, max_size: usize) -> Self {
        Self { max_size, ..self }
    }

    /// Narrows or widens the cases to what the solver takes.
    pub fn claims(self, claims: Claims) -> Self {
        Self { claims, ..self }
    }

    /// Uses only these families.
    pub fn families(self, families: Vec<Family>) -> Self {
        Self { families, ..self }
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

    pub(super) fn validate(&self) -> Result<()> {
        let (index, count) = self.shard;
        if !(1..=count).contains(&index) {
            return Err(Error::Usage(format!(
                "there is no shard {index}/{count}; shards count from 1"
            )));
        }
        if self.families.is_empty() || self.cases == 0 {
            return Err(Error::Usage(
                "a campaign needs a family and a case, or it would pass any solver".to_owned(),
            ));
        }
        self.claims.validate()
    }

    /// The number of this shard's case at `position`, if it has that many.
    pub(super) fn case_number(&self, position: u64) -> Option<u64> {
        let (index, count) = self.shard;
        position
            .checked_mul(count)?
            .checked_add(index - 1)
            .filter(|&number| number < self.cases)
    }

    /// Most cases are tiny: they are quick, find most bugs, and need little shrinking.
    pub(super) fn case(&self, number: u64) -> Result<(Family, Instance)> {
        let mut random = Random::stream(self.seed, number);
        let family = self.families[(number % self.families.len() as u64) as usize];
        let is_large = number % LARGE_EVERY == LARGE_EVERY - 1;
        let (least, most) = match is_large {
            true if (number / LARGE_EVERY).is_multiple_of(4) => (self.max_size, self.max_size),
            true => (self.max_size / 30, self.max_size / 2),
            false if number < LARGE_EVERY => (1, 4),
            false => random.pick(&[
                (1, 3),
                (2, 5),
                (2, 5),
                (3, 6),
                (3, 6),
                (4, 9),
                (4, 9),
                (6, 16),
                (6, 16),
                (10, 100),
            ]),
        };
        let counts = [(); 2].map(|()| {
            (random.between(least as i64, most as i64) as usize)
                .max(1)
                .min(self.max_size)
        });
        Ok((
            family,
            family.generate_with(self.variant, counts, &self.claims, &mut random)?,
        ))
    }
}
