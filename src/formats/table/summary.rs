//! Finds a *summary*: a row whose numbers are the sums, the means or the extremes of other rows.
//! It would pass for one more item. Floats will do, as this only decides a doubt.

use std::collections::VecDeque;

use super::Field;
use super::layout::Layout;
use super::options::Dialect;
use super::records::Records;
use crate::error::quoted;
use crate::formats::Remark;

/// The most rows that may stand between the data and the end of the table, as in pandas' `describe`.
const MOST_SUMMARIES: usize = 10;

/// The two or three coordinates of a row, and last its weight. What it lacks is 0.
pub(super) type Numbers = [f64; 4];

/// The statistics of some rows.
#[derive(Clone, Copy, Default)]
struct Totals {
    count: f64,
    sums: Numbers,
    least: Numbers,
    greatest: Numbers,
}

/// A row, with the rows that it may be a summary of.
#[derive(Clone, Copy)]
struct Suspect<'a> {
    line: usize,
    raw: &'a str,
    numbers: Numbers,
    others: Totals,
}

/// Looks for a subtotal anywhere, and for any summary at the start or near the end.
#[derive(Default)]
pub(super) struct Summaries<'a> {
    all: Totals,
    /// The first row, and the first that has the sums of those above it.
    suspects: Vec<Suspect<'a>>,
    recent: VecDeque<Suspect<'a>>,
}

fn is_near(value: f64, due: f64) -> bool {
    (value - due).abs() <= 1e-9 * value.abs()
}

impl<'a> Summaries<'a> {
    #[inline]
    pub fn see(&mut self, line: usize, raw: &'a str, numbers: Numbers) {
        let (others, all) = (self.all, &mut self.all);
        let suspect = Suspect {
            line,
            raw,
            numbers,
            others,
        };
        if others.count == 0.0 {
            (all.least, all.greatest) = (numbers, numbers);
            self.suspects.push(suspect);
        } else if self.suspects.len() == 1
            && others.count > 1.0
            && is_near(numbers[0], others.sums[0])
            && is_near(numbers[1], others.sums[1])
        {
            self.suspects.push(suspect);
        }
        all.count += 1.0;
        for (at, number) in numbers.into_iter().enumerate() {
            all.sums[at] += number;
            (all.least[at], all.greatest[at]) =
                (all.least[at].min(number), all.greatest[at].max(number));
        }
        if self.recent.len() == MOST_SUMMARIES {
            self.recent.pop_front();
        }
        self.recent.push_back(suspect);
    }

    pub fn doubt(mut self, layout: &Layout, dialect: &Dialect) -> Option<Remark> {
        // The first row is compared with those below it, whose extremes are not known.
        let first = self.suspects.first_mut()?;
        first.others = Totals {
            count: self.all.count - 1.0,
            sums: std::array::from_fn(|at| self.all.sums[at] - first.numbers[at]),
            least: [f64::MIN; 4],
            greatest: [f64::MAX; 4],
        };
        for last in self.recent.len().saturating_sub(3)..self.recent.len() {
            for &Suspect { others, .. } in self.recent.range(..=last) {
                self.suspects.push(Suspect {
                    others,
                    ..self.recent[last]
                });
            }
        }
        self.suspects.iter().find_map(|suspect| {
            let (raw, statistic) = (quoted(suspect.raw), suspect.statistic(layout, dialect)?);
            let text = format!(
                "{raw} is read as an item, but looks like a summary: it has the {statistic} of \
                 other rows. Delete it, or if it is an item, move it into the middle"
            );
            Some(Remark::doubt(text).on_line(suspect.line))
        })
    }
}

impl Suspect<'_> {
    /// Names the statistic of the others that the row has, if any.
    fn statistic(&self, layout: &Layout, dialect: &Dialect) -> Option<&'static str> {
        let Totals {
            count,
            sums,
            least,
            greatest,
        } = self.others;
        let (numbers, row) = (
            self.numbers,
            Records::split(self.raw, layout.separator, dialect),
        );
        // A label such as `All` is evidence, and so is a missing name. `P7` and `C` are not.
        let has_label = (0..layout.width).any(|column| {
            match (layout.columns.field_in(column), row.cell(column)) {
                (Some(Field::Name), "") => true,
                (None | Some(Field::Name), cell) => {
                    cell.len() > 1 && !cell.ends_with(char::is_numeric)
                }
                _ => false,
            }
        });
        let all = |holds: &dyn Fn(usize) -> bool| (0..4).all(holds);
        let are = |due: Numbers| all(&|at| is_near(numbers[at], due[at]));
        // A mean may be rounded to the digits that it shows.
        let decimals = |cell: &&str| {
            cell.split(['.', ','])
                .skip(1)
                .map(|tail| tail.bytes().take_while(u8::is_ascii_digit).count())
                .max()
        };
        let places = layout
            .numbers_in(&row)
            .iter()
            .map(|cell| decimals(cell).unwrap_or(0))
            .min();
        let slack = 0.5001 / 10f64.powi(places.unwrap_or(0).min(9) as i32);
        let is_mean =
            |at: usize| (numbers[at] - sums[at] / count).abs() <= slack + 1e-12 * numbers[at].abs();
        let is_inside = all(&|at| (least[at]..=greatest[at]).contains(&numbers[at]));
        if count < 2.0 || least == greatest {
            None
        } else if are(sums) && (has_label || (count > 2.0 && !is_inside)) {
            Some("sums")
        } else if !has_label {
            None
        } else if all(&is_mean) {
            Some("means")
        } else if are(least) || are(greatest) {
            Some("extremes")
        } else {
            let is_no_place = (0..3).all(|at| numbers[at] == 0.0 || is_mean(at));
            (is_no_place && sums[3] != 0.0 && is_near(numbers[3], sums[3]))
                .then_some("total weight")
        }
    }
}
