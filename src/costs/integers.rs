//! Costs as machine integers.

use std::ops::{Add, BitAnd, BitOr, Not};

use super::{Ledger, Mask};
use crate::number::{Number, Repr};

/// Euclid's algorithm is given up after this many steps. The remainder halves in every two, so the
/// multiples would not fit 128 bits.
const MOST_REMAINDERS: usize = 256;

/// A machine integer: `i64`, or `i128`, which is slower.
pub(crate) trait Word:
    Copy
    + Default
    + Ord
    + From<i8>
    + Into<i128>
    + TryFrom<i128>
    + Add<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
{
    const MAX: Self;
}

impl Word for i64 {
    const MAX: Self = i64::MAX;
}

impl Word for i128 {
    const MAX: Self = i128::MAX;
}

/// A ledger that has every weight as a whole multiple of one unit.
pub(crate) struct Integers<W> {
    pub multiples: Vec<W>,
    pub unit: Number,
}

impl<W: Word> Integers<W> {
    /// Finds a unit, if there is one in which twice the total weight fits a `W`.
    pub fn new<'a>(weights: impl Iterator<Item = &'a Number> + Clone) -> Option<Self> {
        Self::of_decimals(weights.clone()).or_else(|| Self::of_any(weights))
    }

    /// Makes the ledger if twice the total fits. No δ exceeds the total, and so no cost twice that.
    fn fitting(multiples: Vec<W>, unit: Number) -> Option<Self> {
        let mut total: u128 = 0;
        for &multiple in &multiples {
            total = total.checked_add(multiple.into().unsigned_abs())?;
        }
        let fits = total <= W::MAX.into().unsigned_abs() / 2;
        fits.then_some(Self { multiples, unit })
    }

    /// Returns the same ledger in 64 bits, if it fits those.
    pub(super) fn narrowed(&self) -> Option<Integers<i64>> {
        let narrow = |&multiple: &W| i64::try_from(multiple.into()).ok();
        let multiples = self.multiples.iter().map(narrow).collect::<Option<_>>()?;
        Integers::fitting(multiples, self.unit.clone())
    }

    /// Takes the last decimal place as the unit. This is the usual case, and needs no division.
    pub(super) fn of_decimals<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Self> {
        let shifted = |value: i128, places: u32| match places {
            0 => W::try_from(value).ok(),
            _ => W::try_from(value.checked_mul(10i128.checked_pow(places)?)?).ok(),
        };
        let (mut multiples, mut places) = (Vec::<W>::new(), 0);
        for weight in weights {
            let Repr::Decimal { mantissa, scale } = weight.0 else {
                return None;
            };
            if scale > places {
                for multiple in &mut multiples {
                    *multiple = shifted((*multiple).into(), scale - places)?;
                }
                places = scale;
            }
            multiples.push(shifted(mantissa.into(), places - scale)?);
        }
        Self::fitting(multiples, Number::decimal(1, places))
    }

    /// Takes the greatest common divisor as the unit, which serves thirds and 10^100 alike.
    fn of_any<'a>(weights: impl Iterator<Item = &'a Number> + Clone) -> Option<Self> {
        let (mut unit, mut remainders) = (rug::Rational::new(), 0);
        for weight in weights.clone() {
            let mut other = weight.to_rational().abs();
            while !unit.is_zero() {
                let remainder = (other / &unit).rem_floor() * &unit;
                if remainder.is_zero() {
                    other = unit;
                    break;
                }
                (other, unit) = (unit, remainder);
                remainders += 1;
                if remainders > MOST_REMAINDERS {
                    return None;
                }
            }
            unit = other;
        }
        let unit = Some(Number::from(unit)).filter(|unit| !unit.is_zero())?;
        let multiples = weights.map(|weight| W::try_from((weight / &unit).to_i128()?).ok());
        Self::fitting(multiples.collect::<Option<_>>()?, unit)
    }
}

impl<W: Word> Ledger for Integers<W> {
    type Weight = W;
    type Delta = W;
    type Cost = W;

    const INFINITY: W = W::MAX;

    fn weight(&self, position: usize) -> W {
        self.multiples[position]
    }

    #[inline(always)]
    fn cost(weight: W, delta: W) -> W {
        weight + delta
    }

    #[inline(always)]
    fn is_less(&self, first: W, second: W) -> bool {
        first < second
    }

    #[inline(always)]
    fn choose(mask: Mask, if_set: W, otherwise: W) -> W {
        let bits = W::from(mask.0);
        (if_set & bits) | (otherwise & !bits)
    }

    #[inline]
    fn exceeds(&self, cost: W, delta: W) -> bool {
        cost > delta
    }

    fn record(&mut self, cost: W) -> W {
        cost
    }

    fn value(&self, delta: W) -> Number {
        &Number::from(delta.into()) * &self.unit
    }

    fn value_of_cost(&self, cost: W) -> Number {
        self.value(cost)
    }

    fn exact_work(&self) -> u64 {
        0
    }
}
