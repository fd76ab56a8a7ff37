//! Arithmetic on [`Number`]: checked machine integers first, rug behind them.

use std::ops::{Add, Div, Mul, Neg, Sub};

use rug::Rational;

use super::{MAX_SCALE, Number, Repr, aligned, times_power_of_ten};

/// A partial sum of more 64-bit words than this counts as long.
const SHORT_WORDS: usize = 32;

impl Add for &Number {
    type Output = Number;

    #[inline]
    fn add(self, other: Self) -> Number {
        aligned(self, other)
            .and_then(|(a, b, scale)| Some(Number::decimal(a.checked_add(b)?, scale)))
            .unwrap_or_else(|| long_sum(self, other))
    }
}

impl Sub for &Number {
    type Output = Number;

    #[inline]
    fn sub(self, other: Self) -> Number {
        aligned(self, other)
            .and_then(|(a, b, scale)| Some(Number::decimal(a.checked_sub(b)?, scale)))
            .unwrap_or_else(|| long_difference(self, other))
    }
}

impl Mul for &Number {
    type Output = Number;

    #[inline]
    fn mul(self, other: Self) -> Number {
        if let (
            &Repr::Decimal {
                mantissa: a,
                scale: s,
            },
            &Repr::Decimal {
                mantissa: b,
                scale: t,
            },
        ) = (&self.0, &other.0)
            && s + t <= MAX_SCALE
            && let Some(product) = a.checked_mul(b)
        {
            return Number::decimal(product, s + t);
        }
        long_product(self, other)
    }
}

// The next three functions compute with rug. They first look for terms of 0 and factors of 1, which
// abound, as most sweeps run along an axis.

fn long_sum(first: &Number, second: &Number) -> Number {
    if first.is_zero() {
        second.clone()
    } else if second.is_zero() {
        first.clone()
    } else {
        Rational::from(&*first.rational() + &*second.rational()).into()
    }
}

fn long_difference(first: &Number, second: &Number) -> Number {
    if second.is_zero() {
        first.clone()
    } else {
        Rational::from(&*first.rational() - &*second.rational()).into()
    }
}

fn long_product(first: &Number, second: &Number) -> Number {
    for (factor, other) in [(first, second), (second, first)] {
        match factor.0 {
            Repr::Decimal { mantissa: 0, .. } => return Number::ZERO,
            Repr::Decimal {
                mantissa: 1,
                scale: 0,
            } => return other.clone(),
            _ => {}
        }
    }
    match decimal_product(first, second) {
        Some((mantissa, exponent)) => from_decimal(mantissa, exponent),
        None => Rational::from(&*first.rational() * &*second.rational()).into(),
    }
}

/// Multiplies two decimals, to a mantissa and a power of ten.
#[inline]
fn decimal_product(first: &Number, second: &Number) -> Option<(i128, i32)> {
    let ((a, s), (b, t)) = (first.as_decimal()?, second.as_decimal()?);
    Some((a.checked_mul(b)?, s + t))
}

/// Makes `mantissa · 10^exponent`, with one reduction to lowest terms at most.
#[inline]
fn from_decimal(mantissa: i128, exponent: i32) -> Number {
    match (
        u64::try_from(mantissa.unsigned_abs()),
        i16::try_from(exponent),
    ) {
        (Ok(size), Ok(exponent)) => Number::scientific(mantissa < 0, size, exponent),
        _ => times_power_of_ten(mantissa.into(), exponent.into()).into(),
    }
}

impl Number {
    /// Returns ab + cd, if all are decimals and 128 bits hold the sum. Where the terms cancel, as
    /// they do wherever floats are in doubt, it then needs no heap.
    #[inline]
    pub(crate) fn sum_of_decimal_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Option<Self> {
        let terms = [decimal_product(a, b)?, decimal_product(c, d)?];
        let least = terms[0].1.min(terms[1].1);
        let [first, second] = terms.map(|(mantissa, exponent)| {
            mantissa.checked_mul(10i128.checked_pow(exponent.abs_diff(least))?)
        });
        Some(from_decimal(first?.checked_add(second?)?, least))
    }
}

/// Panics if the divisor is zero.
impl Div for &Number {
    type Output = Number;

    fn div(self, other: Self) -> Number {
        Rational::from(&*self.rational() / &*other.rational()).into()
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        match self.0 {
            Repr::Decimal { mantissa, scale } if mantissa != i64::MIN => {
                Number::decimal(-mantissa, scale)
            }
            Repr::Scientific {
                is_negative,
                exponent,
                mantissa,
            } => Number::scientific(!is_negative, mantissa, exponent),
            Repr::Float(value) => Number::try_from(-value).expect("it is finite"),
            _ => &Number::ZERO - self,
        }
    }
}

impl Neg for Number {
    type Output = Number;

    fn neg(self) -> Number {
        -&self
    }
}

macro_rules! by_value {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Number {
            type Output = Number;

            #[inline]
            fn $method(self, other: Self) -> Number {
                $operator::$method(&self, &other)
            }
        }
    )*};
}

by_value!(Add add, Sub sub, Mul mul, Div div);

/// Adds in halves. A sum of many fractions grows long, and each term that is added to it alone
/// would cost its whole length.
impl<'a> std::iter::Sum<&'a Number> for Number {
    fn sum<I: Iterator<Item = &'a Number>>(terms: I) -> Number {
        // `sum` takes terms while it is short. The long ones wait, each over twice as long as the
        // next.
        let (mut sum, mut long_sums) = (Number::ZERO, Vec::<Number>::new());
        for term in terms {
            sum = &sum + term;
            if sum.words() > SHORT_WORDS {
                while let Some(last) = long_sums.pop_if(|last| last.words() <= 2 * sum.words()) {
                    sum = last + sum;
                }
                long_sums.push(std::mem::replace(&mut sum, Number::ZERO));
            }
        }
        long_sums.iter().rev().fold(sum, |sum, long| &sum + long)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Scalar;

    #[test]
    fn every_path_agrees_with_rug() {
        let values = [
            "0",
            "0.00",
            "1",
            "1.0",
            "0.1",
            "-1",
            "1/3",
            "-7e30",
            "9e18",
            "1e-36",
            "0.8660254037844386",
            "9.999999999999999999e5",
            "-9.999999999999999999e5",
            "18446744073709551615",
            "18446744073709551616e-20",
            "1e20",
            "1e19",
            "-3e-400",
            "1e308",
            "-1e30",
        ];
        let values = values.map(crate::tests::fixtures::number);
        for (a, b) in values
            .iter()
            .flat_map(|a| values.iter().map(move |b| (a, b)))
        {
            let (x, y) = (a.to_rational(), b.to_rational());
            assert_eq!(a.cmp(b), x.cmp(&y));
            assert_eq!(((-a).to_rational(), a.sign()), (-x.clone(), x.cmp0()));
            assert_eq!((a + b).to_rational(), x.clone() + &y);
            assert_eq!((a - b).to_rational(), x.clone() - &y);
            for (c, d) in values.iter().zip(values.iter().rev()).chain([(&-a, b)]) {
                let due = x.clone() * &y + c.to_rational() * d.to_rational();
                assert_eq!(Number::sum_of_products([a, b], [c, d]).to_rational(), due);
            }
            assert_eq!((a * b).to_rational(), x * y);
        }
    }

    #[test]
    fn a_long_sum_has_every_term_once() {
        let terms: Vec<Number> = (1..2_000)
            .map(|k| Number::ONE / (k * k + 1).into())
            .collect();
        let one_by_one = terms.iter().fold(Number::ZERO, |sum, term| &sum + term);
        assert!(one_by_one.words() > 8 * SHORT_WORDS);
        assert_eq!(terms.iter().sum::<Number>(), one_by_one);
    }
}
