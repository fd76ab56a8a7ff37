//! The numbers that λ and minCost are made of.

use std::ops::Sub;

use super::integers::Word;
use crate::Number;

/// A number that can be added and subtracted: a machine integer where the weights allow it, or
/// [`Number`].
pub(crate) trait Amount: Clone + Ord + Send + Sync + Into<Number> {
    const ZERO: Self;

    /// Converts a number, if this type can hold it.
    fn of(number: &Number) -> Option<Self>;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
}

/// Nothing overflows. In a sweep δ never falls, so no λ is negative, and the sum over a cell's
/// ancestors is some earlier δ. So all values lie between 0 and twice the total weight.
impl<W: Word + Sub<Output = W> + Send + Sync + Into<Number>> Amount for W {
    const ZERO: Self = <W as Word>::ZERO;

    fn of(number: &Number) -> Option<Self> {
        Self::try_from(number.to_i128()?).ok()
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        *self + *other
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        *self - *other
    }
}

impl Amount for Number {
    const ZERO: Self = Number::ZERO;

    fn of(number: &Number) -> Option<Self> {
        Some(number.clone())
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }
}
