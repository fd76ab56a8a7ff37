//! The limit on the work of the fast engine, which gives it the worst case of `pushdown`.

use crate::Options;
use crate::sweep::{Site, Sweep};

/// Returns the work after which a sweep is handed over to `pushdown`.
///
/// It is about what `pushdown` takes at its quickest, so a hand-over about doubles the time at
/// worst. Each item is also allowed one exact test, which costs no more than reading it.
pub(super) fn budget(sweep: &Sweep, options: &Options) -> u64 {
    if let Some(budget) = options.budget {
        return budget;
    }
    let (n, m) = (sweep.demands.len() as u64, sweep.candidates.len() as u64);
    // The work of an exact test depends on the length of the numbers, so look at a few pairs.
    let pairs = sweep.demands.iter().rev().zip(sweep.candidates).take(8);
    let work = |(demand, candidate): (&Site, &Site)| {
        (sweep.instance).work_of_test(demand.id as usize, candidate.id as usize)
    };
    let exact_test = pairs.map(work).min().unwrap_or(0);
    n * m.isqrt() / 6 + (16 + exact_test) * (n + m) + 500_000
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{disks, owned_sweep};

    #[test]
    fn the_budget_is_of_order_n_root_m() {
        let instance = disks(&[(0, 1); 100], &[(0, 0); 64], 2);
        let expected = 100 * 8 / 6 + 24 * 164 + 500_000;
        assert_eq!(
            budget(&owned_sweep(&instance).sweep(), &Options::default()),
            expected
        );
    }
}
