//! The count of work, and estimates of what exact arithmetic adds to it. The unit is a *step*: one
//! test in floats, which takes some tens of nanoseconds. No count changes an optimum.

use crate::number::{Number, Repr};

const IN_MACHINE_INTEGERS: u64 = 8;

/// A running count of steps. It is the same on every run, so it may stand in for the clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Work(u64);

impl Work {
    #[inline]
    pub fn count(&mut self, steps: impl TryInto<u64>) {
        self.0 += steps.try_into().ok().expect("a count fits 64 bits");
    }

    /// Counts a binary search among this many items, or a walk from a leaf of their tree.
    #[inline]
    pub fn count_search(&mut self, items: usize) {
        self.count(items.ilog2() + 1);
    }

    #[inline]
    pub fn total(self) -> u64 {
        self.0
    }
}

/// Estimates the work of a short formula in rug, on numbers of this many machine words together.
pub(crate) fn work_of_words(words: usize) -> u64 {
    let words = words as u64;
    60 + words * (4 + words.isqrt())
}

/// Estimates the work of comparing a sum of products of the `factors` with `bound`.
pub(crate) fn work_of_products(factors: [&Number; 4], bound: &Number) -> u64 {
    if stay_short(factors) && bound.words() == 1 {
        return IN_MACHINE_INTEGERS;
    }
    work_of_words(factors.into_iter().map(Number::words).sum::<usize>() + bound.words())
}

/// Returns whether all have at most 31 bits when they are written to the same decimal place.
fn stay_short(factors: [&Number; 4]) -> bool {
    let (mut largest, mut places) = (0.0f64, 0);
    for factor in factors {
        let Repr::Decimal { mantissa, scale } = factor.0 else {
            return false;
        };
        largest = largest.max((mantissa as f64).abs() / 10f64.powi(scale as i32));
        places = places.max(scale);
    }
    largest * 10f64.powi(places as i32) < 2f64.powi(31)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::number;

    #[test]
    fn a_test_is_dearer_the_longer_its_numbers_are() {
        let work = |first: &str, second: &str| {
            let [first, second] = [first, second].map(number);
            work_of_products([&first, &second, &first, &second], &second)
        };
        assert_eq!([work("-1e9", "7"), work("2.5", "0.001")], [8, 8]);
        assert_eq!([work("3e9", "7"), work("1e9", "0.1")], [90, 90]);
        assert!(work("1/3", "7") > 90 && work("1e9000", "7") > 30_000);
    }
}
