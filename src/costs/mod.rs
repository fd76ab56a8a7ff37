//! The forms in which the engines keep costs: machine integers where the weights allow it, and
//! filtered rationals otherwise. All are exact.
//!
//! The paper's structure subtracts costs, and works on any [`Amount`]. In `fast` and `pushdown`, a
//! cost is always one weight plus one δ. They use a [`Ledger`], which holds the weights and the δ
//! values, and compares such sums. That lets long fractions be compared mostly in floats.

mod amount;
mod integers;
mod ranked;
mod rationals;
mod unit;

pub(crate) use amount::Amount;
pub(crate) use integers::Integers;
use ranked::Ranked;
pub(crate) use rationals::Rationals;

use crate::Number;

/// Weights in the quickest form that holds them exactly. Many sweeps may share them.
pub(crate) enum Weights<'a> {
    Narrow(Integers<i64>),
    Wide(Integers<i128>),
    /// Their ledger is [`Rationals`].
    Long(Ranked<'a>),
}

impl<'a> Weights<'a> {
    pub fn new(weights: impl Iterator<Item = &'a Number> + Clone) -> Self {
        let unit = unit::common_unit(weights.clone());
        if let Some(unit) = &unit {
            if let Some(narrow) = Integers::new(weights.clone(), unit) {
                return Self::Narrow(narrow);
            }
            if let Some(wide) = Integers::<i128>::new(weights.clone(), unit) {
                return wide.narrowed().map_or(Self::Wide(wide), Self::Narrow);
            }
        }
        Self::Long(Ranked::new(weights, unit))
    }

    /// Returns a number by which any two sums of weights differ at least, if they differ. It is 0
    /// where none is known.
    pub fn least_difference(&self) -> Number {
        match self {
            Self::Narrow(narrow) => narrow.greatest_unit(),
            Self::Wide(wide) => wide.greatest_unit(),
            Self::Long(ranked) => ranked.unit.clone().unwrap_or(Number::ZERO),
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

    /// Returns the weight of a candidate, by its index in the instance.
    fn weight(&self, candidate: usize) -> Self::Weight;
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
    fn compares_exactly<L: Ledger>(
        mut ledger: L,
        weights: &[Number],
        name: &'static str,
    ) -> &'static str {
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
        name
    }

    /// Checks the ledger of the weights, and names it.
    fn checked_form(weights: &[Number]) -> &'static str {
        match &Weights::new(weights.iter()) {
            Weights::Narrow(narrow) => compares_exactly(narrow, weights, "64"),
            Weights::Wide(wide) => compares_exactly(wide, weights, "128"),
            Weights::Long(ranked) if ranked.unit.is_some() => {
                compares_exactly(Rationals::new(ranked, false), weights, "multiples")
            }
            Weights::Long(ranked) => {
                compares_exactly(Rationals::new(ranked, false), weights, "fractions")
            }
        }
    }

    #[test]
    fn each_ledger_is_chosen_for_its_weights_and_is_exact_at_ties_and_near_them() {
        let third = "0.333333333333333333333333333333333333333333";
        let [first, second] = [3, 7].map(|base| {
            Number::ONE
                / (rug::Rational::from(rug::Integer::from(rug::Integer::u_pow_u(base, 1_500))))
                    .into()
        });
        let cases = [
            (["1", "0.25", "1.25", "0", "3"].map(number), "64"),
            (["3e18", "0", "3e18", "6e18", "9e18"].map(number), "64"),
            (["0", "4/3", "6/7", "2/21", "4/3"].map(number), "64"),
            (
                ["1e18", "0.25", "1000000000000000000.25", "0", "1e-18"].map(number),
                "128",
            ),
            (
                [
                    "142857.14285714287",
                    "9.999999999999999999e-3",
                    "0",
                    "1",
                    "1",
                ]
                .map(number),
                "128",
            ),
            (
                ["1e300", "1e-300", "1e300", "2e-300", "1"].map(number),
                "multiples",
            ),
            (["1/3", "1e-42", "2/3", "0", third].map(number), "multiples"),
            (
                [
                    first.clone(),
                    second.clone(),
                    &first + &second,
                    first,
                    number("0"),
                ],
                "fractions",
            ),
        ];
        for (weights, form) in cases {
            for scale in ["1", "1e400", "1e-400", "1/11"].map(number) {
                assert_eq!(
                    checked_form(&weights.each_ref().map(|weight| weight * &scale)),
                    form
                );
            }
        }
    }

    #[test]
    fn floats_are_multiples_of_their_last_binary_place() {
        let form = |floats: [f64; 4]| checked_form(&floats.map(|float| float.try_into().unwrap()));
        assert_eq!(form([0.1, 0.2, 0.30000000000000004, 0.0]), "64");
        assert_eq!(form([5e-324, 1e-323, 0.0, 1.5e-323]), "64");
        assert_eq!(form([1e300, 2e300, 0.0, 3e300]), "64");
        assert_eq!(form([0.1, 1e9, 1e9 + 0.1, 6.0]), "128");
        assert_eq!(form([1e-300, 1.0, 1e300, 0.0]), "multiples");
    }

    #[test]
    fn machine_integers_need_room_for_twice_the_total() {
        let form = |total: i128| checked_form(&[Number::ONE, (total - 1).into()]);
        let [narrow, wide] = [i64::MAX.into(), i128::MAX].map(|most| most / 2);
        assert_eq!(
            [narrow, narrow + 1, wide, wide + 1].map(form),
            ["64", "128", "128", "multiples"]
        );
    }

    #[test]
    fn sums_differ_by_the_greatest_common_divisor() {
        let least =
            |weights: [&str; 3]| Weights::new(weights.map(number).iter()).least_difference();
        assert_eq!(least(["0.6", "0", "1.5"]), number("0.3"));
        assert_eq!(least(["4/3", "6/7", "2e30"]), number("2/21"));
        assert_eq!(least(["1e-9", "5", "1e300"]), number("1e-9"));
    }

    /// Two chains add up the same reciprocals in other orders, so they tie at every second step.
    #[test]
    fn long_sums_take_linear_memory_and_still_compare_exactly() {
        let reciprocal = |at: u64| Number::ONE / (1_000_000_007 + at).into();
        let mut weights: Vec<Number> = (0..600).map(reciprocal).collect();
        weights.push(&weights[599] + &number("1e-60"));
        let ranked = Ranked::new(weights.iter(), None);
        let mut ledger = Rationals::new(&ranked, false);
        let cost = |at: usize, delta| Rationals::cost(ranked.weights[at], delta);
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
