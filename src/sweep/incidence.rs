//! Every incidence test of an instance, done once for the variants that sweep many times.

use crate::Instance;

/// One bit for each demand and candidate.
pub(crate) struct Incidence {
    row_words: usize,
    bits: Vec<u64>,
}

impl Incidence {
    pub fn new(instance: &Instance) -> Self {
        let row_words = instance.candidate_count().div_ceil(64);
        let mut bits = vec![0; row_words * instance.demand_count()];
        for demand in 0..instance.demand_count() {
            for candidate in 0..instance.candidate_count() {
                let bit = u64::from(instance.covers(demand, candidate));
                bits[demand * row_words + candidate / 64] |= bit << (candidate % 64);
            }
        }
        Self { row_words, bits }
    }

    #[inline]
    pub fn covers(&self, demand: u32, candidate: u32) -> bool {
        self.bits[demand as usize * self.row_words + candidate as usize / 64] >> (candidate % 64) & 1 == 1
    }

    /// How many candidates cover the demand.
    pub fn degree(&self, demand: usize) -> u32 {
        self.bits[demand * self.row_words..][..self.row_words].iter().map(|word| word.count_ones()).sum()
    }
}
