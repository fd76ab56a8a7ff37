//! Conversions between [`Number`] and machine numbers. Only [`Number::to_f64`] rounds.

use std::cmp::Ordering;

use rug::Rational;

use super::{Number, Repr};
use crate::error::{Cause, Error, quoted};

impl Number {
    /// The value, if it is an integer that fits.
    ///
    /// ```
    /// use diskcover::Number;
    ///
    /// assert_eq!("4e3".parse::<Number>()?.to_i64(), Some(4_000));
    /// assert_eq!("1/2".parse::<Number>()?.to_i64(), None);
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(self.to_i128()?).ok()
    }

    /// The value, if it is an integer that fits.
    #[inline]
    pub fn to_i128(&self) -> Option<i128> {
        match &self.0 {
            Repr::Decimal { mantissa, scale: 0 } => Some(i128::from(*mantissa)),
            _ => {
                let value = self.rational();
                if value.is_integer() {
                    value.numer().to_i128()
                } else {
                    None
                }
            }
        }
    }

    /// The nearest float, or the even one in a tie. Beyond the range of floats it is infinite.
    ///
    /// ```
    /// use diskcover::Number;
    ///
    /// assert_eq!("1/10".parse::<Number>()?.to_f64(), 0.1);
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        if let Repr::Float(value) = self.0 {
            return value;
        }
        // Both terms of the quotient are exact as floats, or else it is no quotient at all.
        if let Repr::Decimal { mantissa, scale } = self.0
            && (scale == 0 || (scale <= 18 && mantissa.unsigned_abs() <= 1 << 53))
        {
            return mantissa as f64 / 10i64.pow(scale) as f64;
        }
        let magnitude = nearest_float(&self.to_rational().abs());
        if self.sign().is_lt() {
            -magnitude
        } else {
            magnitude
        }
    }
}

/// Rounds a value that is not negative to the nearest float. rug rounds toward zero, so the next
/// float may be nearer.
fn nearest_float(value: &Rational) -> f64 {
    let below = value.to_f64();
    let Some(exact_below) = Rational::from_f64(below) else {
        return f64::INFINITY;
    };
    let above = below.next_up();
    let exact_above = Rational::from_f64(above).unwrap_or_else(|| Rational::from(1) << 1024u32);
    let middle = (exact_below + exact_above) / 2u8;
    match value.cmp(&middle) {
        Ordering::Less => below,
        Ordering::Equal if below.to_bits().is_multiple_of(2) => below,
        _ => above,
    }
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        match value.numer().to_i64() {
            Some(integer) if value.is_integer() => Self::decimal(integer, 0),
            _ => Self(Repr::Big(Box::new(value))),
        }
    }
}

/// The exact value of the float, so `0.1` is not one tenth. Fails on NaN and the infinities.
impl TryFrom<f64> for Number {
    type Error = Error;

    #[inline]
    fn try_from(value: f64) -> Result<Self, Error> {
        if !value.is_finite() {
            let text = format!("{value} is not a finite number");
            return Err(Error::new(Cause::NotANumber, text));
        }
        // The cast truncates, and saturates at i64::MAX, which is no float.
        let whole = value as i64;
        if whole as f64 == value && whole != i64::MAX {
            Ok(Self::decimal(whole, 0))
        } else {
            Ok(Self(Repr::Float(value)))
        }
    }
}

/// Splits a finite float into `mantissa · 2^exponent`, by the layout of IEEE 754.
#[inline]
pub(super) fn float_parts(value: f64) -> (i64, i32) {
    let fraction = (value.to_bits() & ((1 << 52) - 1)) as i64;
    let (size, exponent) = match (value.abs().to_bits() >> 52) as i32 {
        0 => (fraction, -1074),
        biased => (fraction + (1 << 52), biased - 1075),
    };
    (if value < 0.0 { -size } else { size }, exponent)
}

macro_rules! integer_conversions {
    ($($integer:ident $from_rug:ident),*) => {$(
        impl From<$integer> for Number {
            #[inline]
            fn from(value: $integer) -> Self {
                match i64::try_from(value).ok() {
                    Some(short) => Self::decimal(short, 0),
                    None => Rational::from(value).into(),
                }
            }
        }

        /// Fails on a fraction, and on an integer that does not fit.
        impl TryFrom<&Number> for $integer {
            type Error = Error;

            fn try_from(number: &Number) -> Result<Self, Error> {
                let value = number.rational();
                match value.numer().$from_rug() {
                    Some(integer) if value.is_integer() => Ok(integer),
                    _ => {
                        let shown = quoted(&number.to_string());
                        let text = format!("{shown} is no {}", stringify!($integer));
                        Err(Error::new(Cause::NotANumber, text))
                    }
                }
            }
        }
    )*};
}

integer_conversions!(i32 to_i32, i64 to_i64, i128 to_i128);
integer_conversions!(u32 to_u32, u64 to_u64, u128 to_u128, usize to_usize);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::number;

    #[test]
    fn integers_come_back_or_are_refused() {
        assert_eq!(u128::try_from(&Number::from(u128::MAX)), Ok(u128::MAX));
        assert_eq!(Number::from(i128::MIN).to_i128(), Some(i128::MIN));
        assert_eq!(Number::from(u64::MAX).to_i64(), None);
        assert_eq!(number("-12.000").to_i64(), Some(-12));
        assert_eq!(number("12.5").to_i128(), None);
        for text in ["-1", "1/2", "4294967296"] {
            let refusal = u32::try_from(&number(text)).unwrap_err();
            assert_eq!(refusal.to_string(), format!("`{text}` is no u32"));
        }
    }

    /// rug's own conversion is the reference.
    #[test]
    fn a_float_acts_as_its_exact_value() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut floats = vec![0.0, 0.1, 1.0, 5e-324, f64::MIN_POSITIVE, f64::MAX];
        for power in [2f64.powi(52), 2f64.powi(53), 2f64.powi(63), 2f64.powi(64)] {
            floats.extend([power.next_down(), power, power.next_up()]);
        }
        floats.extend((0..60).map(|_| f64::from_bits(random.u64(..f64::MAX.to_bits()))));
        floats.extend(floats.clone().iter().map(|float| -float));
        let mut numbers = Vec::new();
        for float in floats {
            let (number, exact) = (Number::try_from(float).unwrap(), Rational::from_f64(float));
            let (mantissa, exponent) = number.as_binary().unwrap();
            assert_eq!(Some(Rational::from(mantissa) << exponent), exact);
            assert!(mantissa == 0 || mantissa % 2 != 0);
            assert_eq!(number.to_f64(), float);
            numbers.push((number, exact.unwrap()));
        }
        let near = ["0.1", "9007199254740993", "9223372036854775807", "0.0"];
        numbers.extend(near.map(|text| (number(text), number(text).to_rational())));
        for (number, exact) in &numbers {
            assert_eq!(number.to_rational(), *exact);
            assert_eq!((-number).to_rational(), -exact.clone());
            assert_eq!(number.sign(), exact.cmp0());
            for (other, its) in &numbers {
                assert_eq!(number.cmp(other), exact.cmp(its), "{number} and {other}");
            }
        }
    }

    #[test]
    fn floats_are_rounded_as_the_standard_library_reads_them() {
        let ties = [
            "9007199254740993.0",
            "9007199254740995.0",
            "9007199254740993",
        ];
        let ends = ["1.7976931348623158e308", "1.7976931348623159e308", "-1e400"];
        let tiny = ["2e-324", "3e-324", "7.5e-324", "1e-400", "0"];
        let plain = ["0.1", "-0.3", "123456789.987654321e20"];
        for text in [&ties[..], &ends, &tiny, &plain].concat() {
            assert_eq!(Ok(number(text).to_f64()), text.parse(), "{text}");
        }
        assert_eq!(Number::try_from(-0.375), Ok(number("-3/8")));
        assert!(Number::try_from(f64::NAN).is_err());
    }
}
