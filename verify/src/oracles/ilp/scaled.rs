//! Weights as floats of a size that the solvers can work with.

use diskcover::Number;
use rug::{Integer, Rational};

/// The largest scaled weight. Floats hold integers up to 2^53, but the solvers' tolerances blur a
/// difference of 1 long before.
const LARGEST_WEIGHT: u32 = 1_000_000_000;

/// Up to this many units, the solvers' rounding stays far below one.
const LARGEST_SETTLED: u32 = 10_000;

/// The weights as multiples of `unit`. None is rounded up.
pub(super) struct Scaled {
    pub weights: Vec<f64>,
    pub unit: Rational,
    /// Whether every weight is a whole multiple, so that nothing was rounded.
    pub is_exact: bool,
}

impl Scaled {
    /// Scales the weights. `ceiling` is the weight of a known solution, so no optimum uses a
    /// heavier candidate. Unless all are exact, weights are capped at twice that, which leaves the
    /// others more digits.
    pub fn new(weights: &[Rational], ceiling: Option<&Rational>) -> Self {
        let mut largest = weights.iter().max().cloned().unwrap_or_default();
        if let Some(unit) = common_unit(weights, &largest) {
            let multiple = |weight| Rational::from(weight / &unit).to_f64();
            return Self {
                weights: weights.iter().map(multiple).collect(),
                unit,
                is_exact: true,
            };
        }
        if let Some(ceiling) = ceiling.filter(|ceiling| ceiling.is_positive()) {
            largest = largest.min(Rational::from(ceiling * 2u8));
        }
        let unit = power_of_ten_above(&Rational::from(&largest / LARGEST_WEIGHT));
        let multiple = |weight: &Rational| Rational::from(weight.min(&largest) / &unit).to_f64();
        Self {
            weights: weights.iter().map(multiple).collect(),
            unit,
            is_exact: false,
        }
    }

    /// Returns whether a solution of this weight is optimal once a bound is less than a unit below.
    pub fn can_settle(&self, weight: &Number) -> bool {
        self.is_exact && weight.to_rational() / &self.unit <= LARGEST_SETTLED
    }

    /// Raises a lower bound to a whole number of units, where the optimum must be one.
    pub fn rounded_up(&self, bound: Number) -> Number {
        if !self.is_exact {
            return bound;
        }
        ((bound.to_rational() / &self.unit).ceil() * &self.unit).into()
    }
}

/// Returns the greatest common divisor, unless `largest` is over [`LARGEST_WEIGHT`] times that.
fn common_unit(weights: &[Rational], largest: &Rational) -> Option<Rational> {
    if largest.is_zero() {
        return Some(1.into());
    }
    let finest = Rational::from(largest / LARGEST_WEIGHT);
    let mut unit = largest.clone();
    for weight in weights {
        let numerator = Integer::from(unit.numer().gcd_ref(weight.numer()));
        let denominator = Integer::from(unit.denom().lcm_ref(weight.denom()));
        unit = Rational::from((numerator, denominator));
        if unit < finest {
            return None;
        }
    }
    Some(unit)
}

/// Returns the least power of ten that is at least `value`, which must be positive.
fn power_of_ten_above(value: &Rational) -> Rational {
    let mut power = Rational::from(1);
    while power >= *value {
        power /= 10;
    }
    while power < *value {
        power *= 10;
    }
    power
}
