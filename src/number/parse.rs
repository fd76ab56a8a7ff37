//! Reads `3`, `-0.1`, `2.5e-3` and `1/3` exactly.

use std::str::FromStr;

use rug::{Integer, Rational};

use super::{MAX_SCALE, Number, shifted};
use crate::error::{Cause, Error, Result, quoted};

impl Number {
    /// The most digits of a number in an instance, with its exponent written out as zeros.
    /// Each side of a fraction may have this many.
    pub const MAX_DIGITS: usize = 10_000;

    /// Like [`str::parse`], with another limit than [`Number::MAX_DIGITS`].
    /// A sum of weights can be longer than any number in its instance.
    ///
    /// # Errors
    ///
    /// [`Cause::NotANumber`] or [`Cause::OverLimit`].
    pub fn parse_with_limit(text: &str, max_digits: usize) -> Result<Self> {
        let (negative, unsigned) = split_sign(text);
        let magnitude = match unsigned.split_once('/') {
            Some((numerator, denominator)) => fraction(numerator, denominator, max_digits),
            None => scientific(unsigned, max_digits),
        };
        match magnitude {
            Ok(magnitude) => Ok(if negative { -magnitude } else { magnitude }),
            Err(flaw @ Flaw::TooLong) => {
                Err(Error::new(Cause::OverLimit, flaw.explain(text, max_digits)))
            }
            Err(flaw) => Err(Error::new(
                Cause::NotANumber,
                flaw.explain(text, max_digits),
            )),
        }
    }

    /// Reads the common case quickly: an optional minus sign, then up to 18 digits and point
    /// together. `None` for any other text.
    #[inline]
    pub(crate) fn parse_short(text: &[u8]) -> Option<Self> {
        let digits = text.strip_prefix(b"-").unwrap_or(text);
        if digits.len() > 18 || !digits.first()?.is_ascii_digit() {
            return None;
        }
        let (mut mantissa, mut scale) = (0i64, None);
        for (position, &byte) in digits.iter().enumerate() {
            match byte {
                b'0'..=b'9' => mantissa = mantissa * 10 + i64::from(byte - b'0'),
                b'.' if scale.is_none() => scale = Some((digits.len() - position - 1) as u32),
                _ => return None,
            }
        }
        Some(Self::decimal(
            if digits.len() < text.len() {
                -mantissa
            } else {
                mantissa
            },
            scale.unwrap_or(0),
        ))
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse_short(text.as_bytes())
            .map_or_else(|| Self::parse_with_limit(text, Self::MAX_DIGITS), Ok)
    }
}

enum Flaw {
    Malformed,
    TooLong,
    ZeroDenominator,
}

impl Flaw {
    fn explain(self, text: &str, max_digits: usize) -> String {
        let shown = quoted(text);
        match self {
            Self::Malformed if text.is_empty() => {
                "the value is empty, where a number is needed".to_owned()
            }
            Self::Malformed => format!("{shown} is not a number such as 3, -0.1, 2.5e-3 or 1/3"),
            Self::TooLong => {
                format!("{shown} is over the limit of {max_digits} digits, exponent included")
            }
            Self::ZeroDenominator => format!("{shown} has a zero denominator"),
        }
    }
}

/// Returns whether the text is negative, and the rest after its sign. U+2212 is a minus sign too,
/// as typeset tables use it.
fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '\u{2212}']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn integer(digits: &str, max_digits: usize) -> Result<Integer, Flaw> {
    if !is_digits(digits) {
        return Err(Flaw::Malformed);
    }
    if digits.len() > max_digits {
        return Err(Flaw::TooLong);
    }
    digits.parse().map_err(|_| Flaw::Malformed)
}

fn fraction(numerator: &str, denominator: &str, max_digits: usize) -> Result<Number, Flaw> {
    let (numerator, denominator) = (
        integer(numerator, max_digits)?,
        integer(denominator, max_digits)?,
    );
    if denominator.is_zero() {
        return Err(Flaw::ZeroDenominator);
    }
    Ok(Rational::from((numerator, denominator)).into())
}

fn scientific(text: &str, max_digits: usize) -> Result<Number, Flaw> {
    let (significand, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, places) = significand.split_once('.').unwrap_or((significand, ""));
    let (shrinks, exponent) = split_sign(exponent);
    let digits = [whole, places].concat();
    if !is_digits(&digits) || !is_digits(exponent) {
        return Err(Flaw::Malformed);
    }
    let exponent: u32 = exponent.parse().map_err(|_| Flaw::TooLong)?;
    if (whole.len().max(1) + places.len()).saturating_add(exponent as usize) > max_digits {
        return Err(Flaw::TooLong);
    }
    // Fixed-width output pads with zeros, which would push short numbers out of the compact form.
    let significant = &digits[..digits.trim_end_matches('0').len().max(1)];
    let exponent = if shrinks {
        -i64::from(exponent)
    } else {
        i64::from(exponent)
    };
    let power = exponent + whole.len() as i64 - significant.len() as i64;
    match compact(significant, power) {
        Some(number) => Ok(number),
        None => Ok(
            Number::from(Rational::from(integer(significant, max_digits)?))
                * Number::power_of_ten(power),
        ),
    }
}

/// Returns `digits * 10^power` in the compact form, if it fits.
fn compact(digits: &str, power: i64) -> Option<Number> {
    let mantissa = digits.parse().ok()?;
    let places = u32::try_from(power.unsigned_abs())
        .ok()
        .filter(|&places| places <= MAX_SCALE)?;
    Some(if power < 0 {
        Number::decimal(mantissa, places)
    } else {
        shifted(mantissa, places)?.into()
    })
}
