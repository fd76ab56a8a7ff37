//! Rationals as machine integers, over a common denominator.

use std::borrow::Borrow;

use rug::{Integer, Rational};

/// The largest size of a scaled value. Then differences fit 63 bits, and sums of two products of
/// those 126.
const LARGEST: i64 = 1 << 61;

/// Returns the least common denominator, if it fits an `i64`.
pub(crate) fn common_denominator(
    values: impl IntoIterator<Item = impl Borrow<Rational>>,
) -> Option<i64> {
    let mut common = Integer::from(1);
    for value in values {
        if !common.is_divisible(value.borrow().denom()) {
            common.lcm_mut(value.borrow().denom());
            common.to_i64()?;
        }
    }
    common.to_i64()
}

/// Returns `value` times `denominator`, a multiple of its own, if that is within [`LARGEST`].
pub(crate) fn times(value: &Rational, denominator: i64) -> Option<i64> {
    let factor = denominator / value.denom().to_i64()?;
    small(value.numer().to_i64()?.checked_mul(factor)?)
}

pub(super) fn small(value: i64) -> Option<i64> {
    (-LARGEST..=LARGEST).contains(&value).then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_does_not_fit_is_refused() {
        let fraction = |numerator: i64, denominator: i64| Rational::from((numerator, denominator));
        assert_eq!(
            common_denominator([fraction(1, 4), fraction(5, 6)]),
            Some(12)
        );
        assert_eq!(
            common_denominator((1..50).map(|below| fraction(1, below))),
            None
        );
        assert_eq!(times(&fraction(-5, 6), 12), Some(-10));
        for sign in [1, -1] {
            assert_eq!(times(&fraction(sign << 60, 3), 6), Some(sign << 61));
            assert_eq!(times(&fraction((sign << 60) + sign, 3), 6), None);
            assert_eq!(times(&fraction(sign << 62, 3), 12), None);
        }
    }
}
