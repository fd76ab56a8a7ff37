//! Exact rational numbers that need no heap while they are decimals of up to 19 digits.
//!
//! A number is *compact* if it is stored as a machine integer, its *mantissa*, with a count of
//! decimal places, its *scale*. Arithmetic on those is quick. Other decimals of up to 19 digits, as
//! programs print floats, are *scientific*: quick to read, compare and round. A number that was made
//! from a float stays one, and is as quick. Any other number is a rug rational.

mod convert;
mod operators;
mod parse;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use rug::{Integer, Rational};

/// The most decimal places that the compact form holds.
pub(crate) const MAX_SCALE: u32 = 36;

/// An exact rational number.
///
/// Integers convert with `From`, and floats with `TryFrom`. The ways back are [`Number::to_i64`],
/// [`Number::to_i128`], [`Number::to_f64`] and `TryFrom<&Number>`.
///
/// ```
/// use diskcover::Number;
///
/// let tenth: Number = "0.1".parse()?;
/// assert_eq!(tenth + "1/5".parse()?, "3e-1".parse()?);
/// assert_eq!("3.50".parse::<Number>()?.to_string(), "7/2");
/// # Ok::<(), diskcover::Error>(())
/// ```
#[derive(Clone)]
pub struct Number(pub(crate) Repr);

/// How a number is stored. One value can have several forms; comparisons go by value.
#[derive(Clone)]
#[repr(u32)]
pub(crate) enum Repr {
    /// `mantissa / 10^scale`. The tag and the scale fill one word, as padding makes copies slow.
    Decimal {
        scale: u32,
        mantissa: i64,
    },
    /// `±mantissa · 10^exponent`, where the mantissa is not 0.
    Scientific {
        is_negative: bool,
        exponent: i16,
        mantissa: u64,
    },
    /// The exact value of a finite float that is no `i64`.
    Float(f64),
    Big(Box<Rational>),
}

impl Number {
    /// The number 0.
    pub const ZERO: Self = Self::decimal(0, 0);
    /// The number 1.
    pub const ONE: Self = Self::decimal(1, 0);

    pub(crate) const fn decimal(mantissa: i64, scale: u32) -> Self {
        Self(Repr::Decimal { mantissa, scale })
    }

    /// Makes `±mantissa · 10^exponent`, in the compact form if it fits.
    #[inline]
    pub(crate) fn scientific(is_negative: bool, mantissa: u64, exponent: i16) -> Self {
        let places = u32::from(exponent.unsigned_abs());
        if let Ok(short) = i64::try_from(mantissa) {
            let signed = if is_negative { -short } else { short };
            if mantissa == 0 {
                return Self::ZERO;
            } else if exponent <= 0 && places <= MAX_SCALE {
                return Self::decimal(signed, places);
            } else if exponent > 0
                && let Some(whole) = shifted(signed, places)
            {
                return Self::decimal(whole, 0);
            }
        }
        Self(Repr::Scientific {
            is_negative,
            exponent,
            mantissa,
        })
    }

    pub(crate) fn power_of_ten(exponent: i64) -> Self {
        match i16::try_from(exponent) {
            Ok(exponent) => Self::scientific(false, 1, exponent),
            Err(_) => times_power_of_ten(1.into(), exponent).into(),
        }
    }

    /// Returns the number as a mantissa below 2^64 in size and a power of ten, if it is stored so.
    #[inline]
    pub(crate) fn as_decimal(&self) -> Option<(i128, i32)> {
        match self.0 {
            Repr::Decimal { mantissa, scale } => Some((mantissa.into(), -(scale as i32))),
            Repr::Scientific {
                is_negative,
                exponent,
                mantissa,
            } => {
                let size = i128::from(mantissa);
                Some((if is_negative { -size } else { size }, exponent.into()))
            }
            Repr::Float(_) | Repr::Big(_) => None,
        }
    }

    /// Returns the number as a mantissa that is odd or 0 and a power of two, if it is stored as a
    /// float or as a whole number.
    #[inline]
    pub(crate) fn as_binary(&self) -> Option<(i64, i32)> {
        let (mantissa, exponent) = match self.0 {
            Repr::Decimal { mantissa: 0, .. } => return Some((0, 0)),
            Repr::Decimal { mantissa, scale: 0 } => (mantissa, 0),
            Repr::Float(value) => convert::float_parts(value),
            _ => return None,
        };
        let zeros = mantissa.trailing_zeros();
        Some((mantissa >> zeros, exponent + zeros as i32))
    }

    /// Returns the float that equals the number, if it is stored as one or as a short whole number.
    #[inline]
    pub(crate) fn as_float(&self) -> Option<f64> {
        match self.0 {
            Repr::Float(value) => Some(value),
            Repr::Decimal { mantissa, scale: 0 } if mantissa.unsigned_abs() <= 1 << 53 => {
                Some(mantissa as f64)
            }
            _ => None,
        }
    }

    /// The value as a rug rational.
    pub fn to_rational(&self) -> Rational {
        self.rational().into_owned()
    }

    pub(crate) fn rational(&self) -> Cow<'_, Rational> {
        match &self.0 {
            Repr::Decimal { mantissa, scale: 0 } => Cow::Owned(Rational::from(*mantissa)),
            Repr::Decimal { mantissa, scale } => {
                Cow::Owned(Rational::from((*mantissa, 10i128.pow(*scale))))
            }
            &Repr::Scientific {
                is_negative,
                exponent,
                mantissa,
            } => {
                let size = times_power_of_ten(mantissa.into(), exponent.into());
                Cow::Owned(if is_negative { -size } else { size })
            }
            &Repr::Float(value) => {
                let (mantissa, exponent) = convert::float_parts(value);
                Cow::Owned(Rational::from(mantissa) << exponent)
            }
            Repr::Big(value) => Cow::Borrowed(value),
        }
    }

    /// How the number compares with zero.
    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        match &self.0 {
            Repr::Decimal { mantissa, .. } => mantissa.cmp(&0),
            Repr::Scientific {
                is_negative: true, ..
            } => Ordering::Less,
            Repr::Scientific { .. } => Ordering::Greater,
            Repr::Float(value) => value.total_cmp(&0.0),
            Repr::Big(value) => value.cmp0(),
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    pub(crate) fn abs(self) -> Self {
        if self.sign().is_lt() { -self } else { self }
    }

    pub(crate) fn floor(&self) -> Self {
        self.to_rational().floor().into()
    }

    /// The square root, where it is rational.
    pub fn exact_sqrt(&self) -> Option<Self> {
        let (numerator, denominator) = self.to_rational().into_numer_denom();
        (numerator.is_perfect_square() && denominator.is_perfect_square())
            .then(|| Rational::from((numerator.sqrt(), denominator.sqrt())).into())
    }

    /// Writes the number exactly, for people: as a decimal where one terminates, or as a fraction.
    ///
    /// ```
    /// use diskcover::Number;
    ///
    /// assert_eq!("-1/8".parse::<Number>()?.readable(), "-0.125");
    /// assert_eq!("2/6".parse::<Number>()?.readable(), "1/3");
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    pub fn readable(&self) -> String {
        let value = self.rational();
        let (odd, twos) = value.denom().clone().remove_factor(&2.into());
        let (rest, fives) = odd.remove_factor(&5.into());
        let places = twos.max(fives);
        if rest != 1 || places == 0 {
            return self.to_string();
        }
        let mantissa = Integer::from(Integer::u_pow_u(10, places)) / value.denom() * value.numer();
        let digits = mantissa.as_abs().to_string();
        let zeros = "0".repeat((places as usize + 1).saturating_sub(digits.len()));
        let mut text = zeros + &digits;
        text.insert(text.len() - places as usize, '.');
        if mantissa < 0 {
            text.insert(0, '-');
        }
        text
    }

    /// About how many 64-bit words the numerator and the denominator have together.
    pub(crate) fn words(&self) -> usize {
        match &self.0 {
            Repr::Decimal { .. } => 1,
            Repr::Scientific { exponent, .. } => 2 + usize::from(exponent.unsigned_abs()) / 19,
            &Repr::Float(value) => 2 + convert::float_parts(value).1.unsigned_abs() as usize / 64,
            Repr::Big(value) => {
                value.numer().significant_digits::<u64>()
                    + value.denom().significant_digits::<u64>()
            }
        }
    }

    /// The decimal logarithm of the magnitude, give or take 1.
    pub(crate) fn order_of_magnitude(&self) -> i64 {
        let value = self.rational();
        let bits = i64::from(value.numer().significant_bits())
            - i64::from(value.denom().significant_bits());
        bits * 30_103 / 100_000
    }
}

/// Returns both mantissas at the larger scale, and that scale. `None` unless both numbers are
/// compact and the mantissas still fit.
#[inline]
fn aligned(left: &Number, right: &Number) -> Option<(i64, i64, u32)> {
    let (
        &Repr::Decimal {
            mantissa: a,
            scale: s,
        },
        &Repr::Decimal {
            mantissa: b,
            scale: t,
        },
    ) = (&left.0, &right.0)
    else {
        return None;
    };
    match s.cmp(&t) {
        Ordering::Equal => Some((a, b, s)),
        Ordering::Less => Some((shifted(a, t - s)?, b, t)),
        Ordering::Greater => Some((a, shifted(b, s - t)?, s)),
    }
}

/// `mantissa * 10^places`, where that fits.
fn shifted(mantissa: i64, places: u32) -> Option<i64> {
    mantissa.checked_mul(10i64.checked_pow(places)?)
}

fn times_power_of_ten(mantissa: Integer, exponent: i64) -> Rational {
    let power = || Integer::from(Integer::u_pow_u(10, exponent.unsigned_abs() as u32));
    match exponent.cmp(&0) {
        Ordering::Less => Rational::from((mantissa, power())),
        Ordering::Equal => Rational::from(mantissa),
        Ordering::Greater => Rational::from(mantissa * power()),
    }
}

/// Compares two numbers that do not align in 64 bits. Two floats need no heap, nor do two decimals.
fn compare_long(left: &Number, right: &Number) -> Ordering {
    if let (Some(left), Some(right)) = (left.as_float(), right.as_float()) {
        return left.total_cmp(&right);
    }
    let (Some((a, s)), Some((b, t))) = (left.as_decimal(), right.as_decimal()) else {
        let (left, right) = (left.rational(), right.rational());
        if left.is_integer() && right.is_integer() {
            return left.numer().cmp(right.numer());
        }
        return left.cmp(&right);
    };
    // A mantissa that saturates, or is shifted by 20 places, is beyond any other.
    let shifted = |mantissa: i128, places: i32| {
        mantissa.saturating_mul(10i128.pow(places.clamp(0, 20) as u32))
    };
    shifted(a, s - t).cmp(&shifted(b, t - s))
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match aligned(self, other) {
            Some((a, b, _)) => a.cmp(&b),
            None => compare_long(self, other),
        }
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

/// Writes the number in lowest terms: `17126`, `-7/2`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Decimal { mantissa, scale: 0 } => mantissa.fmt(f),
            _ => f.pad(&self.rational().to_string()),
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Writes a string in lowest terms, which no JSON reader rounds.
impl serde::Serialize for Number {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use crate::tests::fixtures::number;

    #[test]
    fn a_root_is_exact_or_none() {
        let roots = ["9/4", "9/2", "2/9", "-4"].map(|square| number(square).exact_sqrt());
        assert_eq!(roots, [Some(number("3/2")), None, None, None]);
    }
}
