//! Every incidence test of an instance, done once for the variants that sweep many times.

use crate::Instance;
use crate::error::{Error, Result};

/// The bits then take 1.25 GB.
const MOST_PAIRS: u64 = 10_000_000_000;

/// One bit for each demand and candidate.
pub(crate) struct Incidence {
    row_words: usize,
    bits: Vec<u64>,
}

impl Incidence {
    pub fn new(instance: &Instance) -> Result<Self> {
        let pairs = instance.demand_count() as u64 * instance.candidate_count() as u64;
        if pairs > MOST_PAIRS {
            return Err(Error::unsupported(format!(
                "halfplanes that face every way need each pair tested, and {pairs} pairs are over \
                 the limit of {MOST_PAIRS}"
            )));
        }
        let row_words = instance.candidate_count().div_ceil(64);
        let mut bits = vec![0; row_words * instance.demand_count()];
        for demand in 0..instance.demand_count() {
            for candidate in 0..instance.candidate_count() {
                let bit = u64::from(instance.covers(demand, candidate));
                bits[demand * row_words + candidate / 64] |= bit << (candidate % 64);
            }
        }
        Ok(Self { row_words, bits })
    }

    #[inline]
    pub fn covers(&self, demand: u32, candidate: u32) -> bool {
        self.bits[demand as usize * self.row_words + candidate as usize / 64] >> (candidate % 64)
            & 1
            == 1
    }

    /// How many candidates cover the demand.
    pub fn degree(&self, demand: usize) -> u32 {
        self.bits[demand * self.row_words..][..self.row_words]
            .iter()
            .map(|word| word.count_ones())
            .sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::disks;

    #[test]
    fn rows_of_several_words_are_kept_apart() {
        let centres: Vec<_> = (0..130).map(|x| (x, 0)).collect();
        let incidence = Incidence::new(&disks(&[(0, 0), (64, 0), (300, 0)], &centres, 3)).unwrap();
        assert_eq!([0, 1, 2].map(|demand| incidence.degree(demand)), [4, 7, 0]);
    }

    #[test]
    fn too_many_pairs_are_refused() {
        assert!(Incidence::new(&disks(&vec![(0, 0); 100_001], &vec![(0, 0); 100_000], 1)).is_err());
    }
}
