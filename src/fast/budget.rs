//! The limit on the work of the fast engine, which gives it the worst case of `pushdown`.

use crate::sweep::{Site, Sweep};
use crate::{Options, pushdown};

/// The work allowed for each item, beside one exact test. Reading an item takes about as long.
const WORK_PER_ITEM: u64 = 16;
/// The work allowed for any instance, which takes some milliseconds.
const FREE_WORK: u64 = 500_000;

/// Returns the work after which a sweep is handed over to `pushdown`. It is about the time that
/// `pushdown` needs at best, so a hand-over about doubles the time at worst.
pub(super) fn budget(sweep: &Sweep, options: &Options) -> u64 {
    if let Some(budget) = options.overrides.budget {
        return budget;
    }
    let (n, m) = (sweep.demands.len() as u64, sweep.candidates.len() as u64);
    // An exact test takes longer on long numbers. Take the cheapest of eight samples.
    let pairs = sweep.demands.iter().rev().zip(sweep.candidates).take(8);
    let work = |(demand, candidate): (&Site, &Site)| {
        (sweep.instance).work_of_test(demand.id as usize, candidate.id as usize)
    };
    let exact_test = pairs.map(work).min().unwrap_or(0);
    pushdown::two_thirds_power(sweep) + (WORK_PER_ITEM + exact_test) * (n + m) + FREE_WORK
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{disks, owned_sweep};

    #[test]
    fn the_budget_is_of_the_order_of_the_bound() {
        let instance = disks(&[(0, 1); 125], &[(0, 0); 64], 2);
        let expected = 25 * 16 + 24 * 189 + 500_000;
        assert_eq!(
            budget(&owned_sweep(&instance).sweep(), &Options::default()),
            expected
        );
    }
}
