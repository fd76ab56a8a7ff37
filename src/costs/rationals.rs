//! Costs as sums of a [`Ranked`] weight and a δ. A comparison takes up to three steps:
//!
//! 1. If the ranks of the weights and the order of the δ values agree, that decides.
//! 2. Otherwise floats decide, where their error bound allows.
//! 3. Otherwise it is exact. Weights with a unit are added as whole multiples of it, in memory that
//!    is used again.
//!
//! Fractions with no unit are added as they are. A sum of many is as long as all of them together,
//! so keeping each δ would take quadratic memory. A long δ is therefore kept as its last term and
//! an earlier δ.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;

use rug::{Assign, Integer, Rational};

use super::Ledger;
use super::ranked::{Ranked, Weight};
use crate::Number;
use crate::arithmetic::{Approx, Scalar, Work, work_of_words};

/// A δ is kept whole if its machine words are at most 2 · (those of the longest weight) + this.
const SPARE_WORDS: usize = 16;
/// Comparing multiples of this many machine words counts as one unit of work.
const WORDS_PER_UNIT: usize = 64;

/// A cost, as a weight and the position of a recorded δ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sum {
    rank: u32,
    delta: u32,
    rough_weight: f64,
}

impl Sum {
    #[inline]
    fn weight(self) -> Weight {
        Weight {
            rank: self.rank,
            rough: self.rough_weight,
        }
    }
}

/// A δ in exact form, for weights that have no unit.
enum Value {
    Kept(Number),
    /// A weight plus an earlier δ.
    Sum(Sum),
}

/// A ledger for any weights.
pub(crate) struct Rationals<'a> {
    weights: &'a Ranked<'a>,
    /// Each δ as a float with its error.
    rough: Vec<Approx>,
    /// Each δ as a multiple, if the weights have a unit.
    multiples: Vec<Integer>,
    /// Each δ in exact form, if they have none.
    values: Vec<Value>,
    /// Whether each δ is higher than the one before, as in a sweep.
    is_rising: bool,
    most_words: usize,
    scratch: RefCell<Integer>,
    work: Cell<Work>,
}

impl<'a> Rationals<'a> {
    /// Starts a ledger. `keeps_all` keeps every δ whole, which a trace needs anyway.
    pub fn new(weights: &'a Ranked<'a>, keeps_all: bool) -> Self {
        Self {
            weights,
            rough: vec![Approx::ZERO],
            multiples: vec![Integer::new()],
            values: vec![Value::Kept(Number::ZERO)],
            is_rising: true,
            most_words: match keeps_all {
                true => usize::MAX,
                false => 2 * weights.most_words + SPARE_WORDS,
            },
            scratch: RefCell::default(),
            work: Cell::default(),
        }
    }

    #[inline]
    fn compare(&self, first: Sum, second: Sum) -> Ordering {
        // Step 1: ranks.
        let (by_weight, by_delta) = (first.rank.cmp(&second.rank), first.delta.cmp(&second.delta));
        if by_delta.is_eq() || (self.is_rising && by_weight != by_delta.reverse()) {
            return by_weight.then(by_delta);
        }
        // Step 2: floats.
        (self.rough(first) - self.rough(second))
            .sign()
            .unwrap_or_else(|| match &self.weights.unit {
                Some(unit) => self.compare_multiples(first, second, unit),
                None => self.compare_fractions([first, second]),
            })
    }

    #[inline]
    fn rough(&self, sum: Sum) -> Approx {
        Approx::of_rounded(sum.rough_weight) + self.rough[sum.delta as usize]
    }

    /// Runs step 3 on weights with a unit. It allocates only when it first meets a weight.
    fn compare_multiples(&self, first: Sum, second: Sum, unit: &Number) -> Ordering {
        let [first_delta, second_delta] =
            [first, second].map(|sum| &self.multiples[sum.delta as usize]);
        let words = first_delta.significant_digits::<u64>();
        self.count((words / WORDS_PER_UNIT) as u64);
        let mut scratch = self.scratch.borrow_mut();
        scratch.assign(first_delta - second_delta);
        *scratch += self.weights.multiple(first.weight(), unit);
        (*scratch).cmp(self.weights.multiple(second.weight(), unit))
    }

    /// Runs step 3 on weights with no unit. What the two δ share is never added up.
    #[cold]
    fn compare_fractions(&self, sums: [Sum; 2]) -> Ordering {
        let mut terms = sums.map(|sum| vec![self.weights.value(sum.weight())]);
        let mut deltas = sums.map(|sum| sum.delta);
        while deltas[0] != deltas[1] {
            let values = deltas.map(|delta| &self.values[delta as usize]);
            // The later δ goes back first, so that the two meet if they can.
            let (side, sum) = match values {
                [Value::Kept(first), Value::Kept(second)] => {
                    terms[0].push(first);
                    terms[1].push(second);
                    break;
                }
                [Value::Sum(_), Value::Sum(second)] if deltas[1] > deltas[0] => (1, second),
                [Value::Sum(first), _] => (0, first),
                [_, Value::Sum(second)] => (1, second),
            };
            terms[side].push(self.weights.value(sum.weight()));
            deltas[side] = sum.delta;
        }
        let words = terms.iter().flatten().map(|term| term.words()).sum();
        self.count(work_of_words(words));
        let [first, second]: [Number; 2] = terms.map(|terms| terms.into_iter().sum());
        first.cmp(&second)
    }

    fn count(&self, steps: u64) {
        let mut work = self.work.get();
        work.count(steps);
        self.work.set(work);
    }

    #[cfg(test)]
    pub fn words_kept(&self) -> usize {
        let words = |value: &Value| match value {
            Value::Kept(value) => value.words(),
            Value::Sum(_) => 1,
        };
        self.values.iter().map(words).sum()
    }
}

impl Ledger for Rationals<'_> {
    type Weight = Weight;
    type Delta = u32;
    type Cost = Sum;

    const INFINITY: Sum = Sum {
        rank: u32::MAX,
        delta: u32::MAX,
        rough_weight: f64::INFINITY,
    };

    fn weight(&self, candidate: usize) -> Weight {
        self.weights.weights[candidate]
    }

    #[inline]
    fn cost(weight: Weight, delta: u32) -> Sum {
        Sum {
            rank: weight.rank,
            delta,
            rough_weight: weight.rough,
        }
    }

    #[inline]
    fn is_less(&self, first: Sum, second: Sum) -> bool {
        if first.rank == u32::MAX || second.rank == u32::MAX {
            return first.rank < second.rank;
        }
        self.compare(first, second).is_lt()
    }

    fn exceeds(&self, cost: Sum, delta: u32) -> bool {
        self.compare(cost, Self::cost(Weight::default(), delta))
            .is_gt()
    }

    fn record(&mut self, cost: Sum) -> u32 {
        let position = self.rough.len() as u32;
        self.is_rising = self.is_rising && self.exceeds(cost, position - 1);
        let mut rough = self.rough(cost);
        if let Some(unit) = &self.weights.unit {
            let before = &self.multiples[cost.delta as usize];
            let sum = Integer::from(before + self.weights.multiple(cost.weight(), unit));
            self.multiples.push(sum);
        } else {
            let mut value = Value::Sum(cost);
            if let Value::Kept(before) = &self.values[cost.delta as usize] {
                let sum = before + self.weights.value(cost.weight());
                rough = Approx::of(&(&sum * &self.weights.scale));
                if sum.words() <= self.most_words {
                    value = Value::Kept(sum);
                }
            }
            self.values.push(value);
        }
        self.rough.push(rough);
        position
    }

    fn value(&self, mut delta: u32) -> Number {
        if let Some(unit) = &self.weights.unit {
            return &Number::from(Rational::from(&self.multiples[delta as usize])) * unit;
        }
        let mut terms = Vec::new();
        loop {
            match &self.values[delta as usize] {
                Value::Kept(value) => return value + &terms.into_iter().sum(),
                Value::Sum(sum) => {
                    terms.push(self.weights.value(sum.weight()));
                    delta = sum.delta;
                }
            }
        }
    }

    fn value_of_cost(&self, cost: Sum) -> Number {
        self.weights.value(cost.weight()) + &self.value(cost.delta)
    }

    fn exact_work(&self) -> u64 {
        self.work.get().total()
    }
}
