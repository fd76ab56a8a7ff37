//! Reads `3`, `-0.1`, `2.5e-3` and `1/3` exactly.

use std::str::FromStr;

use rug::{Integer, Rational};

use super::{Number, times_power_of_ten};
use crate::error::{Cause, Error, Result, quoted};

/// The longest text that `parse_printed` takes. It keeps far within the limit on digits.
const LONGEST_PRINTED: usize = 64;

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
    #[inline(always)]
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

    /// Reads a float as programs print it, such as `-1.250000000000000000e+05`, with no heap.
    /// `None` for any other text, and for a mantissa beyond 64 bits.
    #[inline]
    pub(crate) fn parse_printed(text: &[u8]) -> Option<Self> {
        let unsigned = text.strip_prefix(b"-").unwrap_or(text);
        let (significand, exponent) = match unsigned {
            [head @ .., b'e' | b'E', _]
            | [head @ .., b'e' | b'E', _, _]
            | [head @ .., b'e' | b'E', _, _, _]
            | [head @ .., b'e' | b'E', b'+' | b'-', _, _, _] => match &unsigned[head.len() + 1..] {
                [b'+' | b'-'] => return None,
                [b'-', digits @ ..] => (head, -(appended(0, digits)? as i16)),
                [b'+', digits @ ..] | digits => (head, appended(0, digits)? as i16),
            },
            _ => (unsigned, 0),
        };
        let point = significand.iter().position(|&byte| byte == b'.');
        let (whole, mut places) = match point {
            Some(point) => (&significand[..point], &significand[point + 1..]),
            None => (significand, &[][..]),
        };
        if whole.is_empty() || text.len() > LONGEST_PRINTED {
            return None;
        }
        // Fixed-width output pads with zeros, which would push numbers out of the compact form.
        while let [rest @ .., b'0'] = places {
            places = rest;
        }
        let mantissa = appended(appended(0, whole)?, places)?;
        let is_negative = unsigned.len() < text.len();
        Some(Self::scientific(
            is_negative,
            mantissa,
            exponent - places.len() as i16,
        ))
    }
}

/// Appends decimal digits to a value. `None` if one is no digit, or if the value overflows.
#[inline]
fn appended(mut value: u64, digits: &[u8]) -> Option<u64> {
    // Within a group, nothing can overflow.
    for group in digits.chunks(9) {
        let (mut low, mut power) = (0, 1);
        for &byte in group {
            let digit = byte.wrapping_sub(b'0');
            if digit > 9 {
                return None;
            }
            (low, power) = (10 * low + u64::from(digit), 10 * power);
        }
        value = value.checked_mul(power)?.checked_add(low)?;
    }
    Some(value)
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse_short(text.as_bytes())
            .or_else(|| Self::parse_printed(text.as_bytes()))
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
    if digits.len() > LONGEST_PRINTED {
        return digits.parse().map_err(|_| Flaw::Malformed);
    }
    // On a few words, this is quicker than rug's own reader.
    let mut value = Integer::with_capacity(4 * digits.len());
    for group in digits.as_bytes().chunks(18) {
        value *= 10u64.pow(group.len() as u32);
        value += appended(0, group).ok_or(Flaw::Malformed)?;
    }
    Ok(value)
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
    let significant = &digits[..digits.trim_end_matches('0').len().max(1)];
    let exponent = if shrinks {
        -i64::from(exponent)
    } else {
        i64::from(exponent)
    };
    let power = exponent + whole.len() as i64 - significant.len() as i64;
    if let (Ok(mantissa), Ok(power)) = (significant.parse(), i16::try_from(power)) {
        return Ok(Number::scientific(false, mantissa, power));
    }
    Ok(times_power_of_ten(integer(significant, max_digits)?, power).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printed_floats_take_no_heap_and_have_the_value_of_their_digits() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let digits = i128::from(random.u64(..) >> random.u32(..64)) * random.i128(-1..=1);
            let (places, power) = (random.usize(1..25), random.i64(-330..330));
            let mut text = format!("{digits:+027}").replace('+', "");
            text.insert(text.len() - places, '.');
            text += &[format!("000e{power:+03}"), format!("E{power}")][places % 2];
            let due = times_power_of_ten(digits.into(), power - places as i64);
            let quick = Number::parse_printed(text.as_bytes()).unwrap();
            let careful = Number::parse_with_limit(&text, 999).unwrap();
            assert!(quick.as_decimal().is_some() && careful.as_decimal().is_some());
            assert_eq!(
                [quick.to_rational(), careful.to_rational()],
                [due.clone(), due]
            );
        }
        for text in [
            "18446744073709551616",
            "1.2.3",
            "1e+0x",
            "e+05",
            "-",
            "1,5e+00",
            "--1",
            "1e-",
            "1e",
            "1e9999",
            "1ee1",
        ] {
            assert_eq!(Number::parse_printed(text.as_bytes()), None, "{text}");
        }
    }
}
