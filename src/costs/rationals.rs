//! Costs as sums that are compared in floats, and added up exactly only where those leave doubt.
//!
//! A sum of many fractions is as long as all of them together, so keeping each δ would take
//! quadratic memory. A long δ is therefore kept as its last term and an earlier δ.

use std::cell::Cell;
use std::cmp::Ordering;

use super::Ledger;
use crate::Number;
use crate::arithmetic::{Approx, Scalar, work_of_words};

/// A δ is kept whole if its machine words are at most 2 · (those of the longest weight) + this.
const SPARE_WORDS: usize = 16;

/// A cost, as the position of a weight and that of a recorded δ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sum {
    weight: u32,
    delta: u32,
}

/// A δ, as a float with its error and as an exact value.
struct Recorded {
    rough: Approx,
    value: Value,
}

enum Value {
    Kept(Number),
    /// A weight plus an earlier δ.
    Sum(Sum),
}

/// A ledger for any weights.
pub(crate) struct Rationals<'a> {
    weights: Vec<(Approx, &'a Number)>,
    deltas: Vec<Recorded>,
    /// A factor that brings a median weight beyond 10^±100 near 1, where floats work; otherwise 1.
    scale: Number,
    most_words: usize,
    work: Cell<u64>,
}

impl<'a> Rationals<'a> {
    /// Starts a ledger. `keeps_all` keeps every δ whole, which a trace needs anyway.
    pub fn new(weights: impl Iterator<Item = &'a Number> + Clone, keeps_all: bool) -> Self {
        let magnitude = median_magnitude(weights.clone());
        let scale = Number::power_of_ten(if magnitude.abs() > 100 { -magnitude } else { 0 });
        let longest = weights.clone().map(Number::words).max().unwrap_or(0);
        let zero = Recorded {
            rough: Approx::of(&Number::ZERO),
            value: Value::Kept(Number::ZERO),
        };
        Self {
            weights: weights
                .map(|weight| (Approx::of(&(weight * &scale)), weight))
                .collect(),
            deltas: vec![zero],
            scale,
            most_words: if keeps_all {
                usize::MAX
            } else {
                2 * longest + SPARE_WORDS
            },
            work: Cell::new(0),
        }
    }

    fn rough(&self, sum: Sum) -> Approx {
        self.weights[sum.weight as usize].0 + self.deltas[sum.delta as usize].rough
    }

    fn exact_weight(&self, sum: Sum) -> &Number {
        self.weights[sum.weight as usize].1
    }

    /// Compares two sums, each of some terms and a δ. What the two δ share is never added up.
    #[cold]
    fn compare_exactly<'s>(
        &'s self,
        mut terms: [Vec<&'s Number>; 2],
        mut deltas: [u32; 2],
    ) -> Ordering {
        while deltas[0] != deltas[1] {
            let values = deltas.map(|delta| &self.deltas[delta as usize].value);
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
            terms[side].push(self.exact_weight(*sum));
            deltas[side] = sum.delta;
        }
        let words = terms.iter().flatten().map(|term| term.words()).sum();
        self.work.set(self.work.get() + work_of_words(words));
        let [first, second]: [Number; 2] = terms.map(|terms| terms.into_iter().sum());
        first.cmp(&second)
    }

    #[cfg(test)]
    pub fn words_kept(&self) -> usize {
        let words = |delta: &Recorded| match &delta.value {
            Value::Kept(value) => value.words(),
            Value::Sum(_) => 1,
        };
        self.deltas.iter().map(words).sum()
    }
}

/// Returns the median order of magnitude of the weights that are not 0. A weight so far from that
/// as to overflow or underflow makes only its own comparisons exact.
fn median_magnitude<'a>(weights: impl Iterator<Item = &'a Number>) -> i64 {
    let positive = weights.filter(|weight| !weight.is_zero());
    let mut magnitudes: Vec<i64> = positive.map(Number::order_of_magnitude).collect();
    let middle = magnitudes.len() / 2;
    if magnitudes.is_empty() {
        0
    } else {
        *magnitudes.select_nth_unstable(middle).1
    }
}

impl Ledger for Rationals<'_> {
    type Weight = u32;
    type Delta = u32;
    type Cost = Sum;

    const INFINITY: Sum = Sum {
        weight: u32::MAX,
        delta: u32::MAX,
    };

    fn weight(&self, position: usize) -> u32 {
        position as u32
    }

    #[inline]
    fn cost(weight: u32, delta: u32) -> Sum {
        Sum { weight, delta }
    }

    #[inline]
    fn is_less(&self, first: Sum, second: Sum) -> bool {
        if first == Self::INFINITY || first == second {
            return false;
        }
        if second == Self::INFINITY {
            return true;
        }
        match (self.rough(first) - self.rough(second)).sign() {
            Some(sign) => sign.is_lt(),
            None if first.delta == second.delta => {
                self.exact_weight(first) < self.exact_weight(second)
            }
            None => {
                let terms = [first, second].map(|sum| vec![self.exact_weight(sum)]);
                self.compare_exactly(terms, [first.delta, second.delta])
                    .is_lt()
            }
        }
    }

    fn exceeds(&self, cost: Sum, delta: u32) -> bool {
        match (self.rough(cost) - self.deltas[delta as usize].rough).sign() {
            Some(sign) => sign.is_gt(),
            None => {
                let terms = [vec![self.exact_weight(cost)], Vec::new()];
                self.compare_exactly(terms, [cost.delta, delta]).is_gt()
            }
        }
    }

    fn record(&mut self, cost: Sum) -> u32 {
        let mut delta = Recorded {
            rough: self.rough(cost),
            value: Value::Sum(cost),
        };
        if let Value::Kept(before) = &self.deltas[cost.delta as usize].value {
            let value = before + self.exact_weight(cost);
            delta.rough = Approx::of(&(&value * &self.scale));
            if value.words() <= self.most_words {
                delta.value = Value::Kept(value);
            }
        }
        self.deltas.push(delta);
        self.deltas.len() as u32 - 1
    }

    fn value(&self, mut delta: u32) -> Number {
        let mut terms = Vec::new();
        loop {
            match &self.deltas[delta as usize].value {
                Value::Kept(value) => return value + &terms.into_iter().sum(),
                Value::Sum(sum) => {
                    terms.push(self.exact_weight(*sum));
                    delta = sum.delta;
                }
            }
        }
    }

    fn value_of_cost(&self, cost: Sum) -> Number {
        self.exact_weight(cost) + &self.value(cost.delta)
    }

    fn exact_work(&self) -> u64 {
        self.work.get()
    }
}
