//! Exact costs: machine integers where the weights allow it, filtered rationals otherwise.

use crate::arithmetic::{Approx, Scalar};
use crate::number::{Number, Repr, shifted};

/// A cost is a weight plus a *level*, which is 0 or some δ_i. Levels are ordered as their values
/// are.
pub(super) trait Ledger {
    type Weight: Copy + Default;
    type Level: Copy + Default + Ord;
    type Cost: Copy;

    /// The weight at a position of the list that the ledger was made from.
    fn weight(&self, position: usize) -> Self::Weight;
    fn cost(weight: Self::Weight, level: Self::Level) -> Self::Cost;
    fn is_less(&self, first: Self::Cost, second: Self::Cost) -> bool;
    fn exceeds(&self, cost: Self::Cost, level: Self::Level) -> bool;
    /// Makes a level of a cost that is no less than any level so far.
    fn record(&mut self, cost: Self::Cost) -> Self::Level;
    fn value(&self, level: Self::Level) -> Number;
}

/// Every weight as a multiple of 10^-scale.
pub(super) struct Integers {
    weights: Vec<i64>,
    scale: u8,
}

impl Integers {
    /// `None` unless twice the total weight fits: no δ exceeds the total, and so no cost twice
    /// that.
    pub fn new<'a>(weights: impl Iterator<Item = &'a Number>) -> Option<Self> {
        let decimal = |weight: &Number| match weight.0 {
            Repr::Decimal { mantissa, scale } => Some((mantissa, scale)),
            Repr::Big(_) => None,
        };
        let decimals: Vec<(i64, u8)> = weights.map(decimal).collect::<Option<_>>()?;
        let scale = decimals.iter().map(|&(_, scale)| scale).max()?;
        let weights: Vec<i64> = decimals
            .into_iter()
            .map(|(mantissa, own)| shifted(mantissa, scale - own))
            .collect::<Option<_>>()?;
        weights
            .iter()
            .try_fold(0i64, |total, &weight| total.checked_add(weight))?
            .checked_mul(2)?;
        Some(Self { weights, scale })
    }
}

impl Ledger for Integers {
    type Weight = i64;
    type Level = i64;
    type Cost = i64;

    fn weight(&self, position: usize) -> i64 {
        self.weights[position]
    }

    #[inline]
    fn cost(weight: i64, level: i64) -> i64 {
        weight + level
    }

    #[inline]
    fn is_less(&self, first: i64, second: i64) -> bool {
        first < second
    }

    #[inline]
    fn exceeds(&self, cost: i64, level: i64) -> bool {
        cost > level
    }

    fn record(&mut self, cost: i64) -> i64 {
        cost
    }

    fn value(&self, level: i64) -> Number {
        Number::decimal(level, self.scale)
    }
}

/// A cost stays a pair of indices, so only the δ values are ever summed and stored.
pub(super) struct Rationals<'a> {
    weights: Vec<(Approx, &'a Number)>,
    levels: Vec<(Approx, Number)>,
    /// Brings the largest weight near 1, where floats neither overflow nor underflow.
    scale: Number,
}

impl<'a> Rationals<'a> {
    pub fn new(weights: impl Iterator<Item = &'a Number> + Clone) -> Self {
        let magnitude = weights.clone().max().map_or(0, Number::order_of_magnitude);
        let scale = Number::power_of_ten(if magnitude.abs() > 100 { -magnitude } else { 0 });
        let weights = weights
            .map(|weight| (Approx::of(&(weight * &scale)), weight))
            .collect();
        Self {
            weights,
            levels: vec![(Approx::of(&Number::ZERO), Number::ZERO)],
            scale,
        }
    }

    fn rough(&self, (weight, level): (u32, u32)) -> Approx {
        self.weights[weight as usize].0 + self.levels[level as usize].0
    }

    fn exact(&self, (weight, level): (u32, u32)) -> Number {
        self.weights[weight as usize].1 + &self.levels[level as usize].1
    }
}

impl Ledger for Rationals<'_> {
    type Weight = u32;
    type Level = u32;
    type Cost = (u32, u32);

    fn weight(&self, position: usize) -> u32 {
        position as u32
    }

    fn cost(weight: u32, level: u32) -> (u32, u32) {
        (weight, level)
    }

    fn is_less(&self, first: (u32, u32), second: (u32, u32)) -> bool {
        match (self.rough(first) - self.rough(second)).sign() {
            Some(sign) => sign.is_lt(),
            None if first.1 == second.1 => {
                self.weights[first.0 as usize].1 < self.weights[second.0 as usize].1
            }
            None => self.exact(first) < self.exact(second),
        }
    }

    fn exceeds(&self, cost: (u32, u32), level: u32) -> bool {
        let (rough, exact) = &self.levels[level as usize];
        (self.rough(cost) - *rough)
            .sign()
            .unwrap_or_else(|| self.exact(cost).cmp(exact))
            .is_gt()
    }

    fn record(&mut self, cost: (u32, u32)) -> u32 {
        let value = self.exact(cost);
        self.levels
            .push((Approx::of(&(&value * &self.scale)), value));
        self.levels.len() as u32 - 1
    }

    fn value(&self, level: u32) -> Number {
        self.levels[level as usize].1.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::number;

    /// With the levels 0, w_0 and w_0 + w_1, every comparison is that of the exact values.
    fn compares_exactly<L: Ledger>(mut ledger: L, weights: &[Number]) {
        let first = ledger.record(L::cost(ledger.weight(0), <_>::default()));
        let levels = [
            <_>::default(),
            first,
            ledger.record(L::cost(ledger.weight(1), first)),
        ];
        assert_eq!(ledger.value(levels[2]), &weights[0] + &weights[1]);
        let priced = |at, level| {
            (
                L::cost(ledger.weight(at), level),
                &weights[at] + &ledger.value(level),
            )
        };
        let costs: Vec<_> = (0..weights.len())
            .flat_map(|at| levels.map(|level| priced(at, level)))
            .collect();
        for (cost, value) in &costs {
            assert!(
                costs
                    .iter()
                    .all(|(other, its)| ledger.is_less(*cost, *other) == (value < its))
            );
            assert!(
                levels
                    .iter()
                    .all(|&level| ledger.exceeds(*cost, level) == (*value > ledger.value(level)))
            );
        }
    }

    #[test]
    fn both_ledgers_are_exact_at_ties_and_near_them() {
        let weights = ["1", "0.25", "1.25", "0", "3"].map(number);
        compares_exactly(Integers::new(weights.iter()).unwrap(), &weights);
        for scale in ["1", "1e400", "1e-400"].map(number) {
            let weights = [
                "1/3",
                "1e-30",
                "2/3",
                "0",
                "1/3",
                "0.333333333333333333333333333333",
            ]
            .map(|weight| &number(weight) * &scale);
            compares_exactly(Rationals::new(weights.iter()), &weights);
        }
    }

    #[test]
    fn integers_need_room_for_twice_the_total() {
        assert_eq!(
            ["2e18", "3e18"]
                .map(|weight| Integers::new([number(weight), number(weight)].iter()).is_some()),
            [true, false]
        );
    }
}
