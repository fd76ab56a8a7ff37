//! Costs as machine integers.

use super::{Ledger, Mask};
use crate::number::{Number, Repr, shifted};

/// Euclid's algorithm is given up after this many steps, as the multiples would not fit.
const MOST_REMAINDERS: usize = 96;

/// A ledger that has every weight as a whole multiple of one unit.
pub(crate) struct Integers {
    pub multiples: Vec<i64>,
    pub unit: Number,
}

impl Integers {
    /// Finds a unit, if there is one in which twice the total weight fits an `i64`. No δ exceeds
    /// the total, and so no cost exceeds twice that.
    pub fn new<'a>(weights: impl Iterator<Item = &'a Number> + Clone) -> Option<Self> {
        let fits = |ledger: &Self| {
            let total: i128 = ledger.multiples.iter().map(|&w| i128::from(w).abs()).sum();
            total <= i128::from(i64::MAX / 2)
        };
        match Self::of_decimals(weights.clone()) {
            Some(ledger) if fits(&ledger) => Some(ledger),
            _ => Self::of_any(weights).filter(fits),
        }
    }

    /// Takes the last decimal place as the unit. This is the usual case, and needs no division.
    fn of_decimals<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Self> {
        let (mut multiples, mut places) = (Vec::new(), 0);
        for weight in weights {
            let Repr::Decimal { mantissa, scale } = weight.0 else {
                return None;
            };
            if scale > places {
                for multiple in &mut multiples {
                    *multiple = shifted(*multiple, scale - places)?;
                }
                places = scale;
            }
            multiples.push(shifted(mantissa, places - scale)?);
        }
        let unit = Number::decimal(1, places);
        Some(Self { multiples, unit })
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
        let multiples = weights.map(|weight| (weight / &unit).to_i64());
        Some(Self {
            multiples: multiples.collect::<Option<_>>()?,
            unit,
        })
    }
}

impl Ledger for Integers {
    type Weight = i64;
    type Delta = i64;
    type Cost = i64;

    const INFINITY: i64 = i64::MAX;

    fn weight(&self, position: usize) -> i64 {
        self.multiples[position]
    }

    #[inline(always)]
    fn cost(weight: i64, delta: i64) -> i64 {
        weight + delta
    }

    #[inline(always)]
    fn is_less(&self, first: i64, second: i64) -> bool {
        first < second
    }

    #[inline(always)]
    fn choose(mask: Mask, if_set: i64, otherwise: i64) -> i64 {
        let bits = i64::from(mask.0);
        (if_set & bits) | (otherwise & !bits)
    }

    #[inline]
    fn exceeds(&self, cost: i64, delta: i64) -> bool {
        cost > delta
    }

    fn record(&mut self, cost: i64) -> i64 {
        cost
    }

    fn value(&self, delta: i64) -> Number {
        &Number::decimal(delta, 0) * &self.unit
    }

    fn value_of_cost(&self, cost: i64) -> Number {
        self.value(cost)
    }

    fn exact_work(&self) -> u64 {
        0
    }
}
