//! Finds a *unit*: a number of which every weight is a whole multiple.

use rug::Integer;

use crate::Number;

/// A common denominator may have this many bits more than the longest one. That is enough for any
/// floats, and keeps the multiples short.
const SPARE_BITS: u32 = 2_048;

/// Returns a unit, or `None` if the multiples would be far longer than the weights.
pub(super) fn common_unit<'a>(weights: impl Iterator<Item = &'a Number> + Clone) -> Option<Number> {
    last_place(weights.clone())
        .or_else(|| last_binary_place(weights.clone()))
        .or_else(|| greatest_common_divisor(weights))
}

/// Returns the last decimal place that any weight has, if all are stored as decimals. This is the
/// usual case, and needs no division.
fn last_place<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Number> {
    let exponent = least_exponent(weights.map(Number::as_decimal))?;
    Some(Number::power_of_ten(exponent.into()))
}

/// Returns the last binary place that any weight has, if all are stored as floats or whole numbers.
fn last_binary_place<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Number> {
    let exponent = least_exponent(weights.map(Number::as_binary))?;
    // Every place that a float has is a float itself.
    Number::try_from((rug::Rational::from(1) << exponent).to_f64()).ok()
}

/// Returns the least exponent whose mantissa is not 0, or 0 if there is none. `None` if a weight
/// has no such form.
fn least_exponent<M: Into<i128>>(forms: impl Iterator<Item = Option<(M, i32)>>) -> Option<i32> {
    let mut least: Option<i32> = None;
    for form in forms {
        let (mantissa, exponent) = form?;
        if mantissa.into() != 0 && least.is_none_or(|least| exponent < least) {
            least = Some(exponent);
        }
    }
    Some(least.unwrap_or(0))
}

/// Returns the greatest unit, which serves thirds and 2^100 alike.
fn greatest_common_divisor<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Number> {
    let (mut numerator, mut denominator, mut longest) = (Integer::new(), Integer::from(1), 0);
    for weight in weights {
        let weight = weight.rational();
        if numerator != 1 {
            numerator.gcd_mut(weight.numer());
        }
        if !denominator.is_divisible(weight.denom()) {
            denominator.lcm_mut(weight.denom());
            longest = weight.denom().significant_bits().max(longest);
            if denominator.significant_bits() > longest + SPARE_BITS {
                return None;
            }
        }
    }
    Some(rug::Rational::from((numerator, denominator)).into())
}

/// Returns `weight` ÷ `unit`, which must be whole.
pub(super) fn multiple(weight: &Number, unit: &Number) -> Integer {
    if let (Some((mantissa, exponent)), Some((1, last))) = (weight.as_decimal(), unit.as_decimal())
        && let Ok(places) = u32::try_from(exponent - last)
    {
        return Integer::from(Integer::u_pow_u(10, places)) * mantissa;
    }
    let (weight, unit) = (weight.rational(), unit.rational());
    let factor = Integer::from(unit.denom().div_exact_ref(weight.denom()));
    (factor * weight.numer()).div_exact(unit.numer())
}

/// Returns the same as [`multiple`], if it fits 128 bits. Decimals and floats need no heap.
#[inline]
pub(super) fn short_multiple(weight: &Number, unit: &Number) -> Option<i128> {
    if let (Some((mantissa, exponent)), Some((1, last))) = (weight.as_decimal(), unit.as_decimal())
    {
        if exponent == last || mantissa == 0 {
            return Some(mantissa);
        } else if let Ok(places) = u32::try_from(exponent - last) {
            return mantissa.checked_mul(10i128.checked_pow(places)?);
        }
    }
    if let (Some((mantissa, exponent)), Some((1, last))) = (weight.as_binary(), unit.as_binary())
        && let Ok(places) = u32::try_from(exponent - last)
        && mantissa != 0
    {
        return i128::from(mantissa).checked_mul(2i128.checked_pow(places)?);
    }
    multiple(weight, unit).to_i128()
}
