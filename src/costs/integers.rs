//! Costs as machine integers.

use std::ops::{Add, BitAnd, BitOr, Not};

use super::unit::short_multiple;
use super::{Ledger, Mask};
use crate::Number;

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
    const ZERO: Self;
    const MAX: Self;
}

impl Word for i64 {
    const ZERO: Self = 0;
    const MAX: Self = i64::MAX;
}

impl Word for i128 {
    const ZERO: Self = 0;
    const MAX: Self = i128::MAX;
}

/// Weights as whole multiples of one unit. A reference to them is a ledger.
pub(crate) struct Integers<W> {
    pub multiples: Vec<W>,
    pub unit: Number,
}

impl<W: Word> Integers<W> {
    /// Divides the weights by their `unit`, if twice the total fits a `W`.
    pub(super) fn new<'a>(
        weights: impl Iterator<Item = &'a Number>,
        unit: &Number,
    ) -> Option<Self> {
        Self::fitting(
            weights.map(|weight| short_multiple(weight, unit)),
            unit.clone(),
        )
    }

    /// Keeps the multiples if twice their total fits. No δ exceeds the total, and so no cost twice
    /// that.
    fn fitting(found: impl Iterator<Item = Option<i128>>, unit: Number) -> Option<Self> {
        let mut multiples = Vec::with_capacity(found.size_hint().0);
        let mut total: u128 = 0;
        for multiple in found {
            total = total.checked_add(multiple?.unsigned_abs())?;
            multiples.push(W::try_from(multiple?).ok()?);
        }
        let fits = total <= W::MAX.into().unsigned_abs() / 2;
        fits.then_some(Self { multiples, unit })
    }

    /// Returns the greatest common divisor of the multiples, or 1 if all are 0.
    fn divisor(&self) -> i128 {
        let mut divisor = 0;
        for &multiple in &self.multiples {
            let mut other = multiple.into().abs();
            while other != 0 && divisor != 1 {
                (divisor, other) = (other, divisor % other);
            }
        }
        divisor.max(1)
    }

    /// Returns the greatest number of which each weight is a multiple.
    pub(super) fn greatest_unit(&self) -> Number {
        &self.unit * &self.divisor().into()
    }

    /// Returns the same weights in 64 bits, if they fit those in their greatest unit.
    pub(super) fn narrowed(&self) -> Option<Integers<i64>> {
        let divisor = self.divisor();
        let multiples = self
            .multiples
            .iter()
            .map(|&multiple| Some(multiple.into() / divisor));
        Integers::fitting(multiples, &self.unit * &divisor.into())
    }
}

impl<W: Word> Ledger for &Integers<W> {
    type Weight = W;
    type Delta = W;
    type Cost = W;

    const INFINITY: W = W::MAX;

    fn weight(&self, candidate: usize) -> W {
        self.multiples[candidate]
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
