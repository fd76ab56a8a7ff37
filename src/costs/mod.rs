//! The forms in which the engines keep costs: machine integers where the weights allow it, and
//! filtered rationals otherwise. All are exact.
//!
//! The paper's structure subtracts costs, and works on any [`Amount`]. In `fast` and `pushdown`, a
//! cost is always one weight plus one δ. They use a [`Ledger`], which holds the weights and the δ
//! values, and compares such sums. That lets long fractions be compared mostly in floats.

mod amount;
mod integers;
mod rationals;

pub(crate) use amount::Amount;
pub(crate) use integers::Integers;
pub(crate) use rationals::Rationals;

use crate::Number;

/// The quickest ledger that holds some weights exactly.
pub(crate) enum AnyLedger<'a> {
    Narrow(Integers<i64>),
    Wide(Integers<i128>),
    Rational(Rationals<'a>),
}

impl<'a> AnyLedger<'a> {
    /// Chooses a ledger for the weights. `keeps_all` is as for [`Rationals::new`].
    pub fn new(weights: impl Iterator<Item = &'a Number> + Clone, keeps_all: bool) -> Self {
        if let Some(narrow) = Integers::of_decimals(weights.clone()) {
            return Self::Narrow(narrow);
        }
        match Integers::<i128>::new(weights.clone()) {
            Some(wide) => wide.narrowed().map_or(Self::Wide(wide), Self::Narrow),
            None => Self::Rational(Rationals::new(weights, keeps_all)),
        }
    }
}

/// A truth value as a byte of all ones or all zeros. A choice by a `bool` would compile to masked
/// stores, which take three times as long on some processors.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mask(i8);

impl Mask {
    #[inline(always)]
    pub fn new(is_set: bool) -> Self {
        Self(-i8::from(is_set))
    }

    #[inline(always)]
    pub fn is_set(self) -> bool {
        self.0 != 0
    }
}

/// The weights and the δ values of a sweep, with exact comparisons of their sums.
pub(crate) trait Ledger {
    type Weight: Copy + Default + PartialEq;
    /// A δ, or the index of one; the default is δ = 0. Indices compare as the values do only if
    /// those were recorded in rising order, as they are in a sweep.
    type Delta: Copy + Default + Ord;
    /// A weight plus a δ. Two costs of one value need not be `==`.
    type Cost: Copy + PartialEq;

    /// The cost ∞, which only `is_less` and `lesser` accept.
    const INFINITY: Self::Cost;

    /// Returns the weight at a position of the list that the ledger was made from.
    fn weight(&self, position: usize) -> Self::Weight;
    fn cost(weight: Self::Weight, delta: Self::Delta) -> Self::Cost;
    fn is_less(&self, first: Self::Cost, second: Self::Cost) -> bool;
    fn exceeds(&self, cost: Self::Cost, delta: Self::Delta) -> bool;
    /// Keeps a cost as the next δ, which in a sweep is higher than all before it.
    fn record(&mut self, cost: Self::Cost) -> Self::Delta;
    fn value(&self, delta: Self::Delta) -> Number;
    fn value_of_cost(&self, cost: Self::Cost) -> Number;
    /// Returns the work of the comparisons so far that floats could not decide.
    fn exact_work(&self) -> u64;

    #[inline(always)]
    fn choose(mask: Mask, if_set: Self::Cost, otherwise: Self::Cost) -> Self::Cost {
        if mask.is_set() { if_set } else { otherwise }
    }

    #[inline(always)]
    fn lesser(&self, first: Self::Cost, second: Self::Cost) -> Self::Cost {
        if self.is_less(second, first) {
            second
        } else {
            first
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::number;

    /// With δ = 0, w_0 and w_0 + w_1, every comparison is that of the exact values.
    fn compares_exactly<L: Ledger>(mut ledger: L, weights: &[Number]) {
        let first = ledger.record(L::cost(ledger.weight(0), <_>::default()));
        let deltas = [
            <_>::default(),
            first,
            ledger.record(L::cost(ledger.weight(1), first)),
        ];
        assert_eq!(ledger.value(deltas[2]), &weights[0] + &weights[1]);
        let priced = |at, delta| {
            (
                L::cost(ledger.weight(at), delta),
                &weights[at] + &ledger.value(delta),
            )
        };
        let costs: Vec<_> = (0..weights.len())
            .flat_map(|at| deltas.map(|delta| priced(at, delta)))
            .collect();
        for (cost, value) in &costs {
            assert!(
                costs
                    .iter()
                    .all(|(other, its)| ledger.is_less(*cost, *other) == (value < its))
            );
            assert!(
                deltas
                    .iter()
                    .all(|&delta| ledger.exceeds(*cost, delta) == (*value > ledger.value(delta)))
            );
        }
    }

    #[test]
    fn all_ledgers_are_exact_at_ties_and_near_them() {
        let weights = ["1", "0.25", "1.25", "0", "3"].map(number);
        compares_exactly(Integers::<i64>::new(weights.iter()).unwrap(), &weights);
        let wide = ["1e18", "0.25", "1000000000000000000.25", "0", "1e-18"].map(number);
        compares_exactly(Integers::<i128>::new(wide.iter()).unwrap(), &wide);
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
            compares_exactly(Rationals::new(weights.iter(), false), &weights);
        }
    }

    #[test]
    fn integers_need_a_common_unit_and_room_for_twice_the_total() {
        let unit = |weights: [&str; 3]| {
            let weights = weights.map(number);
            let ledger = Integers::<i64>::new(weights.iter())?;
            assert!((0..3).all(|at| ledger.value(ledger.weight(at)) == weights[at]));
            Some(ledger.unit.to_string())
        };
        assert_eq!(unit(["2e18", "2e18", "1"]).unwrap(), "1");
        assert_eq!(unit(["3e18", "3e18", "1"]), None);
        assert_eq!(unit(["3e18", "0", "3e18"]).unwrap(), "3000000000000000000");
        assert_eq!(unit(["2", "0.5", "0.25"]).unwrap(), "1/100");
        assert_eq!(unit(["0", "4/3", "6/7"]).unwrap(), "2/21");
        assert_eq!(unit(["1", "1e-30", "1/3"]), None);
    }

    #[test]
    fn the_narrowest_ledger_with_room_for_twice_the_total_is_chosen() {
        let bits = |weights: [Number; 2]| match AnyLedger::new(weights.iter(), false) {
            AnyLedger::Narrow(_) => Some(64),
            AnyLedger::Wide(_) => Some(128),
            AnyLedger::Rational(_) => None,
        };
        let total = |total: i128| bits([Number::ONE, (total - 1).into()]);
        let [narrow, wide] = [i64::MAX.into(), i128::MAX].map(|most| most / 2);
        assert_eq!(
            [narrow, narrow + 1, wide, wide + 1].map(total),
            [Some(64), Some(128), Some(128), None]
        );
        assert_eq!(bits([i128::MAX.into(), (i128::MAX - 1).into()]), None);
        assert_eq!(bits(["1e100", "3e100"].map(number)), Some(64));
        assert_eq!(
            bits(["142857.14285714287", "0.14285714285714285"].map(number)),
            Some(128)
        );
    }

    /// Two chains add up the same reciprocals in other orders, so they tie at every second step.
    #[test]
    fn long_sums_take_linear_memory_and_still_compare_exactly() {
        let reciprocal = |at: u64| Number::ONE / (1_000_000_007 + at).into();
        let mut weights: Vec<Number> = (0..600).map(reciprocal).collect();
        weights.push(&weights[599] + &number("1e-60"));
        let mut ledger = Rationals::new(weights.iter(), false);
        let cost = |at: usize, delta| Rationals::cost(at as u32, delta);
        let (mut straight, mut swapped) = (0, 0);
        for at in 0..599 {
            straight = ledger.record(cost(at, straight));
            swapped = ledger.record(cost(if at < 598 { at ^ 1 } else { at }, swapped));
        }
        assert!(ledger.words_kept() < 3 * 1_200, "{}", ledger.words_kept());
        assert_eq!(ledger.value(swapped), weights[..599].iter().sum());
        for (first, second) in [(straight, swapped), (swapped, straight)] {
            assert!(!ledger.is_less(cost(599, first), cost(599, second)));
            assert!(ledger.is_less(cost(599, first), cost(600, second)));
            assert!(!ledger.is_less(cost(600, first), cost(599, second)));
        }
        let whole = ledger.record(cost(599, straight));
        assert!(!ledger.exceeds(cost(599, swapped), whole));
        assert!(ledger.exceeds(cost(600, swapped), whole) && ledger.exact_work() > 0);
    }
}
