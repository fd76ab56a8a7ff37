//! Computes the statistics of some rows, and says whether another row has them.

use std::ops::Range;

use super::rounded;
use crate::arithmetic::{Approx, Scalar};
use crate::formats::Field;
use crate::formats::table::{Items, TitledTable};

/// A difference below this share of a number, or of its column's range, comes from the floats.
const FLOAT_NOISE: f64 = 1e-9;

/// These are the numbers of a row: x and y, or a and b; then c; then the weight.
pub(super) type Numbers = [f64; 4];
const C: usize = 2;
const WEIGHT: usize = 3;

/// Returns the numbers of a row. Its c is 0 unless it is a halfplane.
#[inline]
pub(super) fn numbers_of(table: &TitledTable, row: usize) -> Numbers {
    let [x, y] = rounded(&table.store.vectors[row]);
    let c = match table.wanted.items {
        Items::Halfplanes => Approx::of(table.store.bounds.get(row)).value,
        Items::Points | Items::Disks => 0.0,
    };
    [x, y, c, Approx::of(table.store.weights.get(row)).value]
}

/// A statistic is what a summary has in each of its columns.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Statistic {
    Sums,
    Means,
    Counts,
    /// The sum of the weights, with 0 in the other columns.
    TotalWeight,
    Minima,
    Maxima,
}

impl Statistic {
    const ALL: [Self; 6] = [
        Self::Sums,
        Self::Means,
        Self::Counts,
        Self::TotalWeight,
        Self::Minima,
        Self::Maxima,
    ];

    /// Returns its name in a message.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sums => "sums",
            Self::Means => "means",
            Self::Counts => "counts",
            Self::TotalWeight => "total weight",
            Self::Minima => "minima",
            Self::Maxima => "maxima",
        }
    }

    /// Returns whether every row goes into it, so that an item seldom has it.
    pub fn is_sum_or_mean(self) -> bool {
        matches!(self, Self::Sums | Self::Means)
    }

    /// Returns whether it is the least or the greatest of each column.
    pub fn is_extreme(self) -> bool {
        matches!(self, Self::Minima | Self::Maxima)
    }
}

/// This says how closely a row must match a statistic.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precision {
    /// It is exact, or rounded to digits that are fine beside the range of their column.
    Usual,
    /// Also, x or y has digits that are very fine beside its range.
    ManyDigits,
}

impl Precision {
    /// Returns the largest rounding that is allowed, as a share of a column's range. With coarser
    /// digits, ordinary items on a small grid would match.
    fn coarsest_rounding(self) -> f64 {
        match self {
            Self::Usual => 1.0 / 50.0,
            Self::ManyDigits => 1.0 / 5_000.0,
        }
    }
}

/// These are the count, sums, minima and maxima of some consecutive rows.
pub(super) struct Totals<'a> {
    table: &'a TitledTable<'a>,
    rows: Range<usize>,
    /// The positions in `Numbers` that the table has a column for.
    positions: Vec<usize>,
    sums: Numbers,
    minima: Numbers,
    maxima: Numbers,
}

impl<'a> Totals<'a> {
    /// Starts at the row `first`, with no rows yet.
    pub fn new(table: &'a TitledTable<'a>, first: usize) -> Self {
        let mut positions = vec![0, 1];
        if table.wanted.items == Items::Halfplanes {
            positions.push(C);
        }
        // A frame's weights may have been passed beside it.
        if table.columns.get(Field::Weight).is_some() || !table.store.weights.is_uniform() {
            positions.push(WEIGHT);
        }
        Self {
            positions,
            table,
            rows: first..first,
            sums: [0.0; 4],
            minima: [f64::INFINITY; 4],
            maxima: [f64::NEG_INFINITY; 4],
        }
    }

    /// Takes in all further rows before `end`.
    pub fn add_up_to(&mut self, end: usize) {
        for row in self.rows.end..end {
            for (position, number) in numbers_of(self.table, row).into_iter().enumerate() {
                self.sums[position] += number;
                self.minima[position] = self.minima[position].min(number);
                self.maxima[position] = self.maxima[position].max(number);
            }
        }
        self.rows.end = end;
    }

    /// Returns the number of rows.
    fn count(&self) -> f64 {
        self.rows.len() as f64
    }

    /// Returns whether the numbers are the sums, with no rounding.
    #[inline]
    pub fn is_exact_sum(&self, numbers: Numbers) -> bool {
        let is_sum = |&at: &usize| self.is_exactly(at, numbers[at], self.sums[at]);
        self.positions.iter().all(is_sum) && self.can_show(Statistic::Sums)
    }

    /// Returns the first statistic that the numbers are, at the usual precision.
    pub fn statistic_in(&self, numbers: Numbers) -> Option<Statistic> {
        let mut statistics = Statistic::ALL.into_iter();
        statistics.find(|&statistic| self.has(statistic, numbers, Precision::Usual))
    }

    /// Returns whether the numbers are this statistic. Beside any statistic, the weight may be a
    /// sum.
    pub fn has(&self, statistic: Statistic, numbers: Numbers, precision: Precision) -> bool {
        let coarsest = |at: usize| precision.coarsest_rounding() * self.range(at);
        let has_fine_digits =
            |at: usize| self.varies_in_both() && rounding(numbers[at]) <= coarsest(at);
        if precision == Precision::ManyDigits && !has_fine_digits(0) && !has_fine_digits(1) {
            return false;
        }
        let matches = |at: usize, statistic: Statistic| {
            let due = self.value(statistic, at);
            let error = (numbers[at] - due).abs();
            let is_rounded = error <= coarsest(at)
                && has_fine_digits(at)
                && error <= rounding(numbers[at]) * self.roundings_in(statistic);
            is_rounded || self.is_exactly(at, numbers[at], due)
        };
        let is_matched =
            |&at: &usize| matches(at, statistic) || (at == WEIGHT && matches(at, Statistic::Sums));
        self.positions.iter().all(is_matched) && self.can_show(statistic)
    }

    /// Returns whether the rows differ in x and in y. If not, one number decides whether a row has
    /// a statistic, and an item may well have that.
    pub fn varies_in_both(&self) -> bool {
        self.range(0) > 0.0 && self.range(1) > 0.0
    }

    /// Returns what a statistic has at one position.
    fn value(&self, statistic: Statistic, at: usize) -> f64 {
        match statistic {
            Statistic::Sums => self.sums[at],
            Statistic::Means => self.sums[at] / self.count(),
            Statistic::Counts => self.count(),
            Statistic::TotalWeight if at == WEIGHT => self.sums[at],
            Statistic::TotalWeight => 0.0,
            Statistic::Minima => self.minima[at],
            Statistic::Maxima => self.maxima[at],
        }
    }

    /// Returns how many roundings may part a printed statistic from that of the printed rows.
    fn roundings_in(&self, statistic: Statistic) -> f64 {
        match statistic {
            // Each term was rounded, and so was the result.
            Statistic::Sums | Statistic::TotalWeight => self.count() + 1.0,
            Statistic::Means => 2.0,
            Statistic::Counts | Statistic::Minima | Statistic::Maxima => 0.0,
        }
    }

    /// Returns whether a row with this statistic would differ from a mere copy of another row.
    fn can_show(&self, statistic: Statistic) -> bool {
        if statistic == Statistic::TotalWeight && !self.positions.contains(&WEIGHT) {
            return false;
        }
        self.positions.iter().any(|&at| {
            // Where all other terms are 0, the one extreme is the sum as well.
            let sum_is_a_term = [self.minima[at], self.maxima[at]].contains(&self.sums[at]);
            self.range(at) > 0.0 && !(statistic == Statistic::Sums && sum_is_a_term)
        })
    }

    /// Returns whether a number equals what is due at its position, but for the noise of floats.
    #[inline]
    fn is_exactly(&self, at: usize, number: f64, due: f64) -> bool {
        let size = number.abs() + self.range(at);
        size.is_finite() && (number - due).abs() <= FLOAT_NOISE * size
    }

    /// Returns the greatest number at a position less the least.
    fn range(&self, at: usize) -> f64 {
        self.maxima[at] - self.minima[at]
    }
}

/// Returns half a unit in the last decimal place of a number: how far rounding may have moved it.
fn rounding(number: f64) -> f64 {
    // Fifteen digits leave out the noise of floats.
    let cleaned: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    let text = cleaned.to_string();
    let places = text.split_once('.').map_or(0, |(_, places)| places.len());
    0.5 / 10f64.powi(places as i32)
}
