//! Floats that carry a bound on their own error.
//!
//! Each operation adds the propagated error and `EPSILON * |value|`, twice its own rounding. The
//! bound is itself rounded a few times, which `SAFETY` covers, and may underflow, which `TINY`
//! covers. After an overflow the bound is infinite or NaN, and no sign is certain.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::LazyLock;

use super::Scalar;
use crate::number::{MAX_SCALE, Number, Repr};

const SAFETY: f64 = 1.0 + 16.0 * f64::EPSILON;
/// The allowance for underflow. Its square is still a normal float, as subnormal ones are slow.
const TINY: f64 = 1e-150;

/// The powers of 1/10. Each is within half a unit in the last place, as literals round correctly.
const TENTHS: [f64; MAX_SCALE as usize + 1] = [
    1e0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-13, 1e-14,
    1e-15, 1e-16, 1e-17, 1e-18, 1e-19, 1e-20, 1e-21, 1e-22, 1e-23, 1e-24, 1e-25, 1e-26, 1e-27,
    1e-28, 1e-29, 1e-30, 1e-31, 1e-32, 1e-33, 1e-34, 1e-35, 1e-36,
];

/// The least power of ten that is a normal float.
const LEAST_POWER: i32 = f64::MIN_10_EXP;
/// All powers of ten that are normal floats, each rounded correctly.
static POWERS: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let power = |exponent| format!("1e{exponent}").parse().expect("a literal");
    (LEAST_POWER..=f64::MAX_10_EXP).map(power).collect()
});

/// A real number that lies within `error` of `value`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Approx {
    pub value: f64,
    pub error: f64,
}

impl Approx {
    pub const ZERO: Self = Self {
        value: 0.0,
        error: 0.0,
    };
    pub const UNKNOWN: Self = Self {
        value: 0.0,
        error: f64::INFINITY,
    };

    #[inline]
    fn rounded(value: f64, propagated: f64) -> Self {
        Self {
            value,
            error: (propagated + f64::EPSILON * value.abs()) * SAFETY + TINY,
        }
    }

    /// Gives back its error to a value that came from [`Approx::of`].
    #[inline]
    pub fn of_rounded(value: f64) -> Self {
        Self {
            value,
            error: 2.0 * f64::EPSILON * value.abs() + TINY,
        }
    }

    /// Returns the sign, where the bound makes it certain. Zero never is.
    #[inline]
    pub fn sign(self) -> Option<Ordering> {
        if self.value > self.error {
            Some(Ordering::Greater)
        } else if -self.value > self.error {
            Some(Ordering::Less)
        } else {
            None
        }
    }

    /// Takes the root, with the bound |√a − √b| = |a − b| / (√a + √b) ≤ error / √value.
    #[inline]
    pub fn sqrt(self) -> Self {
        if self.sign() != Some(Ordering::Greater) {
            return Self::UNKNOWN;
        }
        let root = self.value.sqrt();
        Self::rounded(root, self.error / root)
    }
}

impl Scalar for Approx {
    /// Rounds a number. A decimal is rounded three times, to nearest; rug truncates once.
    #[inline]
    fn of(number: &Number) -> Self {
        let value = match number.0 {
            Repr::Decimal { mantissa, scale } => mantissa as f64 * TENTHS[scale as usize],
            Repr::Float(value) => value,
            _ => round_long(number),
        };
        Self::of_rounded(value)
    }
}

/// Rounds a number that is not compact.
fn round_long(number: &Number) -> f64 {
    if let Some((mantissa, exponent)) = number.as_decimal()
        && let Ok(index) = usize::try_from(exponent - LEAST_POWER)
        && let Some(power) = POWERS.get(index)
    {
        let size = mantissa.unsigned_abs() as u64 as f64 * power;
        return if mantissa < 0 { -size } else { size };
    }
    number.rational().to_f64()
}

impl Add for Approx {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::rounded(self.value + other.value, self.error + other.error)
    }
}

impl Sub for Approx {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::rounded(self.value - other.value, self.error + other.error)
    }
}

impl Mul for Approx {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let propagated =
            self.value.abs() * other.error + (other.value.abs() + other.error) * self.error;
        Self::rounded(self.value * other.value, propagated)
    }
}

impl Div for Approx {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let least_divisor = other.value.abs() - other.error;
        if least_divisor > 0.0 {
            let quotient = self.value / other.value;
            Self::rounded(
                quotient,
                (self.error + (quotient.abs() + TINY) * other.error) / least_divisor,
            )
        } else {
            Self::UNKNOWN
        }
    }
}

impl Neg for Approx {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            value: -self.value,
            error: self.error,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ball(value: f64, error: f64) -> Approx {
        Approx { value, error }
    }

    /// The bound covers the widest true result, and wastes next to nothing.
    #[track_caller]
    fn assert_tight(result: Approx, value: f64, widest: f64) {
        assert!(
            result.value == value && widest < result.error && result.error < widest * (1.0 + 1e-12),
            "{result:?}"
        );
    }

    #[test]
    fn each_bound_is_that_of_the_worst_case() {
        let (a, b) = (ball(-12.0, 0.5), ball(3.0, 0.25));
        assert_tight(a + b, -9.0, 0.75);
        assert_tight(a - b, -15.0, 0.75);
        assert_tight(a * b, -36.0, 12.5 * 3.25 - 36.0);
        assert_tight(a / b, -4.0, 12.5 / 2.75 - 4.0);
        assert_tight(ball(16.0, 6.0).sqrt(), 4.0, 1.5);
        assert_tight(ball(3.0, 0.0) + ball(5.0, 0.0), 8.0, 8.0 * f64::EPSILON);
        assert_eq!(Approx::of(&5.into()).error, 10.0 * f64::EPSILON);
    }

    #[test]
    fn an_underflow_stays_within_the_bound() {
        assert!((ball(1e-200, 0.0) * ball(1e-200, 0.0)).error > 0.0);
        assert!((ball(0.0, 0.0) / ball(3.0, 2.0)).error > TINY);
    }

    #[test]
    fn nothing_is_certain_about_a_ball_that_touches_zero() {
        let signs = [2.0, 1.0, 0.5, -0.5, -1.0, -2.0].map(|value| ball(value, 1.0).sign());
        assert_eq!(
            signs,
            [
                Some(Ordering::Greater),
                None,
                None,
                None,
                None,
                Some(Ordering::Less)
            ]
        );
        for unknown in [ball(1.0, 0.0) / ball(2.0, 2.0), ball(1.0, 1.0).sqrt()] {
            assert_eq!((unknown.value, unknown.error), (0.0, f64::INFINITY));
        }
    }
}
