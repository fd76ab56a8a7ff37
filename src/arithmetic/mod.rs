//! The filter mechanism: evaluate with error bounds, and again exactly where the sign is in doubt.

mod approx;
mod work;

use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use approx::Approx;
pub(crate) use work::{Work, work_of_products, work_of_words};

use crate::Number;

/// A number type for formulas, so that one text serves both the filter and the exact fallback.
pub(crate) trait Scalar:
    Clone
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    fn of(number: &Number) -> Self;

    #[inline]
    fn squared(self) -> Self {
        self.clone() * self
    }

    /// Returns ab + cd.
    #[inline]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        a.clone() * b.clone() + c.clone() * d.clone()
    }
}

impl Scalar for Number {
    #[inline]
    fn of(number: &Number) -> Self {
        number.clone()
    }

    #[inline]
    fn sum_of_products(first: [&Self; 2], second: [&Self; 2]) -> Self {
        Self::sum_of_decimal_products(first, second)
            .unwrap_or_else(|| first[0] * first[1] + second[0] * second[1])
    }
}

/// The exact sign of a formula in the scalar type `T`, as an `Ordering` against zero.
macro_rules! sign {
    (|$scalar:ident| $formula:expr) => {{
        let certain = {
            type $scalar = $crate::arithmetic::Approx;
            let value: $scalar = $formula;
            value.sign()
        };
        certain.unwrap_or_else(|| {
            type $scalar = $crate::Number;
            let value: $scalar = $formula;
            value.sign()
        })
    }};
}

pub(crate) use sign;
