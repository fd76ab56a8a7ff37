//! Numbers with a decimal comma, and what `1,234` and `1.234` mean.

use std::borrow::Cow;

use super::{DecimalMark, Setting};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;
use crate::number::{Number, Repr};

const BOTH_MARKS: [Setting; 2] = [
    Setting::DecimalMark(DecimalMark::Comma),
    Setting::DecimalMark(DecimalMark::Point),
];

/// If this many rows start with decimals between commas, as programs print them, a point is decimal.
pub(super) const PRINTED_ROWS: usize = 3;

/// Reads the numbers of one table, and remembers what they show of its mark.
pub(super) struct Decimals {
    separator: u8,
    is_declared: bool,
    /// The mark that was declared or met. It is read as decimal.
    mark: Option<DecimalMark>,
    /// The first number with that mark, and its line, for as long as each could be a whole number
    /// with its thousands grouped.
    doubtful: Option<(String, usize)>,
    /// How many of the first [`PRINTED_ROWS`] rows start as a program prints them.
    pub printed_rows: usize,
}

impl Decimals {
    pub fn new(declared: Option<DecimalMark>, separator: u8) -> Self {
        Self {
            separator,
            is_declared: declared.is_some(),
            mark: declared,
            doubtful: None,
            printed_rows: 0,
        }
    }

    /// Reads a number that says nothing new about the mark, as most cells are. `None` if the
    /// cell needs [`Decimals::read`].
    #[inline(always)]
    pub fn read_plain(&self, cell: &str) -> Option<Number> {
        let has_points = self.mark == Some(DecimalMark::Point);
        let Some(number) = Number::parse_short(cell.as_bytes()) else {
            if has_points && self.doubtful.is_none() {
                return Number::parse_printed(cell.as_bytes());
            }
            return None;
        };
        let is_whole = matches!(number.0, Repr::Decimal { scale: 0, .. });
        if is_whole || (has_points && (self.doubtful.is_none() || may_be_grouped(cell))) {
            Some(number)
        } else {
            None
        }
    }

    pub fn read(&mut self, cell: &str, line: usize) -> Result<Number> {
        let cell = &*without_spacing(cell);
        match self.mark {
            Some(DecimalMark::Point) if self.is_declared => return ungrouped(cell, ',', '.'),
            Some(DecimalMark::Comma) if self.is_declared => return ungrouped(cell, '.', ','),
            _ => {}
        }
        let (mark, number) = if cell.contains(',') {
            (DecimalMark::Comma, cell.replace(',', ".").parse())
        } else if cell.contains('.') {
            (DecimalMark::Point, cell.parse())
        } else {
            return cell.parse();
        };
        let Ok(number) = number else {
            if ungrouped(cell, ',', '.')
                .or(ungrouped(cell, '.', ','))
                .is_ok()
            {
                return Err(ambiguous(cell, "seems to have thousands separators"));
            }
            return cell.parse();
        };
        if self.mark.is_some_and(|earlier| earlier != mark) {
            let text = "is in a table that has both points and commas in its numbers";
            return Err(ambiguous(cell, text));
        }
        if !may_be_grouped(cell) {
            self.doubtful = None;
        } else if self.mark.is_none() {
            self.doubtful = Some((cell.to_owned(), line));
        }
        self.mark = Some(mark);
        Ok(number)
    }

    /// Decides on a mark that could also group thousands in every number of this table, by what the
    /// `other` table shows. The result is an error, a remark, or nothing to say.
    pub fn judge(&self, other: &Self) -> Result<Option<Remark>> {
        let Some((cell, line)) = &self.doubtful else {
            return Ok(None);
        };
        let certain_there = match other.doubtful {
            None => other.mark,
            Some(_) => None,
        };
        let agrees = certain_there == self.mark && other.separator == self.separator;
        let commas_there = certain_there == Some(DecimalMark::Comma);
        let refusal = |text| Err(ambiguous(cell, text).on_line(*line));
        let shown = quoted(cell);
        let remark = if self.mark == Some(DecimalMark::Comma) {
            if !agrees {
                return refusal("is ambiguous: its comma may mark decimals or thousands");
            }
            let text = format!("{shown} is read with a decimal comma, as in the other table");
            Remark::note(text)
        } else if commas_there && self.separator != b',' {
            // Only where commas separate the cells is a point still likelier to mark decimals.
            return refusal(
                "is ambiguous: its point may mark decimals, or thousands, as the other table has \
                 decimal commas",
            );
        } else if agrees || (self.printed_rows == PRINTED_ROWS && !commas_there) {
            return Ok(None);
        } else {
            let text =
                format!("{shown} is read with a decimal point, but that may group thousands");
            Remark::doubt(text)
        };
        Ok(Some(remark.on_line(*line).settled_by(BOTH_MARKS)))
    }
}

/// Whether the cell's mark could group thousands, as in `12.345` or `-1,200`.
#[inline]
fn may_be_grouped(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['+', '-', '−']).as_bytes();
    match unsigned {
        [b'1'..=b'9', leading @ .., b'.' | b',', first, second, third] => {
            let group = [first, second, third];
            leading.len() <= 2 && leading.iter().chain(group).all(u8::is_ascii_digit)
        }
        _ => false,
    }
}

/// Takes out spaces or apostrophes that group thousands. They can mean nothing else in a number.
pub(super) fn without_spacing(cell: &str) -> Cow<'_, str> {
    let is_spacing = |letter: char| letter.is_whitespace() || "'’".contains(letter);
    let (whole, fraction) = cell.split_at(cell.find(['.', ',']).unwrap_or(cell.len()));
    if whole.contains(is_spacing) && ungrouped(&whole.replace(is_spacing, ","), ',', '.').is_ok() {
        return (whole.replace(is_spacing, "") + fraction).into();
    }
    cell.into()
}

fn ambiguous(cell: &str, why: &str) -> Error {
    let error = Error::new(Cause::Ambiguous, format!("{} {why}", quoted(cell)));
    error.settled_by(BOTH_MARKS)
}

/// Reads a number whose `group` mark and `decimal` mark are known. Groups must be whole thousands.
fn ungrouped(cell: &str, group: char, decimal: char) -> Result<Number> {
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    let mut groups = whole.trim_start_matches(['+', '-', '−']).split(group);
    let are_digits = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit());
    let leads = groups.next().is_some_and(|first| {
        (1..=3).contains(&first.len()) && are_digits(first) && !first.starts_with('0')
    });
    let is_regular =
        !whole.contains(group) || leads && groups.all(|next| next.len() == 3 && are_digits(next));
    if !is_regular || fraction.contains(group) {
        let text = format!("{} does not fit the decimal mark `{decimal}`", quoted(cell));
        return Err(Error::new(Cause::NotANumber, text));
    }
    (whole.replace(group, "") + &fraction.replace(decimal, ".")).parse()
}
