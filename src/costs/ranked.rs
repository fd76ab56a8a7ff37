//! Weights that are too long for machine integers, prepared so that most comparisons need no
//! arithmetic on them.

use std::sync::OnceLock;

use rug::Integer;

use super::unit::multiple;
use crate::arithmetic::{Approx, Scalar};
use crate::{Number, parallel};

/// This many weights decide what is typical.
const SAMPLE: usize = 31;

static ZERO: Number = Number::ZERO;

/// What a comparison first sees of a weight. The default is the weight 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Weight {
    /// Its position among the distinct weights, in rising order.
    pub rank: u32,
    /// Its value times the scale, as [`Approx::of`] rounds it.
    pub rough: f64,
}

/// Any weights, each with its rank and its float.
pub(crate) struct Ranked<'a> {
    pub(super) weights: Vec<Weight>,
    /// The value of each rank. The first is 0.
    values: Vec<&'a Number>,
    pub(super) unit: Option<Number>,
    /// The value of each rank in that unit, once it has been needed.
    multiples: Vec<OnceLock<Integer>>,
    /// A factor that brings a typical weight beyond 10^±100 near 1, where floats work; otherwise 1.
    pub(super) scale: Number,
    /// The machine words of the longest weight.
    pub(super) most_words: usize,
}

impl<'a> Ranked<'a> {
    pub(super) fn new(weights: impl Iterator<Item = &'a Number>, unit: Option<Number>) -> Self {
        let weights: Vec<&Number> = weights.collect();
        let magnitude = typical_magnitude(&weights);
        let is_scaled = magnitude.abs() > 100;
        let scale = Number::power_of_ten(if is_scaled { -magnitude } else { 0 });
        let rounded = |value: &Number| match is_scaled {
            true => Approx::of(&(value * &scale)),
            false => Approx::of(value),
        };

        // Sort by the floats, and then exactly where those are too close to tell.
        let floats = weights.iter().map(|weight| rounded(weight).value);
        let mut sorted: Vec<(f64, usize)> = floats.zip(0..).collect();
        parallel::sort_by(&mut sorted, |first, second| first.0.total_cmp(&second.0));
        let may_tie = |first: &(f64, usize), second: &(f64, usize)| {
            (Approx::of_rounded(first.0) - Approx::of_rounded(second.0))
                .sign()
                .is_none()
        };
        for group in sorted.chunk_by_mut(may_tie).filter(|group| group.len() > 1) {
            sort_exactly(group, &weights, &rounded);
        }

        let mut ranked = vec![Weight::default(); weights.len()];
        let (mut values, mut last) = (vec![&ZERO], Weight::default());
        for (rough, position) in sorted {
            if weights[position] != values[last.rank as usize] {
                last = Weight {
                    rank: last.rank + 1,
                    rough,
                };
                values.push(weights[position]);
            }
            ranked[position] = last;
        }
        Self {
            weights: ranked,
            multiples: vec![OnceLock::new(); values.len()],
            most_words: values.iter().map(|value| value.words()).max().unwrap_or(0),
            values,
            unit,
            scale,
        }
    }

    pub(super) fn value(&self, weight: Weight) -> &Number {
        self.values[weight.rank as usize]
    }

    /// Returns the weight divided by `unit`, which must be that of these weights.
    pub(super) fn multiple(&self, weight: Weight, unit: &Number) -> &Integer {
        self.multiples[weight.rank as usize].get_or_init(|| multiple(self.value(weight), unit))
    }
}

/// Sorts nearly equal weights. Floats can mostly tell their differences from the first apart.
fn sort_exactly(
    group: &mut [(f64, usize)],
    weights: &[&Number],
    rounded: &(impl Fn(&Number) -> Approx + Sync),
) {
    let base = weights[group[0].1];
    let mut keyed = parallel::map(group.len(), group.to_vec(), |entry| {
        match weights[entry.1] {
            // Decimals and floats are sooner compared than subtracted.
            weight if weight.as_decimal().is_some() || weight.as_float().is_some() => {
                (Approx::UNKNOWN, entry)
            }
            weight => (rounded(&(weight - base)), entry),
        }
    });
    parallel::sort_by(&mut keyed, |&(first, (_, at)), &(second, (_, other))| {
        (first - second)
            .sign()
            .unwrap_or_else(|| weights[at].cmp(weights[other]))
    });
    for (slot, (_, entry)) in group.iter_mut().zip(keyed) {
        *slot = entry;
    }
}

/// Returns the median order of magnitude in a sample of the weights that are not 0. A weight so far
/// from that as to overflow or underflow makes only its own comparisons exact.
fn typical_magnitude(weights: &[&Number]) -> i64 {
    let positive: Vec<&&Number> = weights.iter().filter(|weight| !weight.is_zero()).collect();
    let sample = positive.iter().step_by(positive.len() / SAMPLE + 1);
    let mut magnitudes: Vec<i64> = sample.map(|weight| weight.order_of_magnitude()).collect();
    magnitudes.sort_unstable();
    magnitudes.get(magnitudes.len() / 2).copied().unwrap_or(0)
}
