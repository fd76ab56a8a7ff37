//! Numbers with a decimal comma, and what `1,234` and `1.234` mean.

use std::borrow::Cow;

use super::fields::has_word;
use super::{DecimalMark, Field, ParsedTable, Remark, Row, Setting};
use crate::error::{Cause, Error, Result, quoted};
use crate::number::{Number, Repr};

const BOTH_MARKS: [Setting; 2] = [
    Setting::DecimalMark(DecimalMark::Comma),
    Setting::DecimalMark(DecimalMark::Point),
];

/// Reads the numbers of one table, and remembers what they show of its mark.
pub(super) struct Decimals {
    is_declared: bool,
    /// The mark that was declared or met. It is read as decimal.
    mark: Option<DecimalMark>,
    /// The first number with that mark, and its line, for as long as each could be a whole number
    /// with its thousands grouped.
    doubtful: Option<(String, usize)>,
}

impl Decimals {
    pub fn new(declared: Option<DecimalMark>) -> Self {
        Self {
            is_declared: declared.is_some(),
            mark: declared,
            doubtful: None,
        }
    }

    /// Reads a number that says nothing new about the mark, as most cells are. `None` if the
    /// cell needs [`Decimals::read`].
    #[inline(always)]
    pub fn read_plain(&self, cell: &str) -> Option<Number> {
        let has_points = self.mark == Some(DecimalMark::Point);
        let Some(number) = Number::parse_short(cell.as_bytes()) else {
            let is_settled = has_points && self.doubtful.is_none();
            return is_settled.then(|| Number::parse_printed(cell.as_bytes()))?;
        };
        let is_whole = matches!(number.0, Repr::Decimal { scale: 0, .. });
        let is_as_before = has_points && (self.doubtful.is_none() || may_be_grouped(cell));
        (is_whole || is_as_before).then_some(number)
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
            if ungrouped(cell, ',', '.').is_ok() || ungrouped(cell, '.', ',').is_ok() {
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
}

/// Decides on a mark that could also group thousands in every number of a table, by what the
/// `other` table shows. The result is an error, a remark, or nothing to say.
pub(super) fn judge(table: &ParsedTable, other: &ParsedTable) -> Result<Option<Remark>> {
    let Some((cell, line)) = &table.decimals.doubtful else {
        return Ok(None);
    };
    let (mark, separator) = (table.decimals.mark, table.layout.separator);
    let is_certain_there = other.decimals.doubtful.is_none();
    let certain_there = other.decimals.mark.filter(|_| is_certain_there);
    let agrees = certain_there == mark && other.layout.separator == separator;
    let commas_there = certain_there == Some(DecimalMark::Comma);
    let refusal = |text| Err(ambiguous(cell, text).on_line(*line));
    let remark = if mark == Some(DecimalMark::Comma) {
        if !agrees {
            return refusal("is ambiguous: its comma may mark decimals or thousands");
        }
        Remark::note(quoted(cell) + " is read with a decimal comma, as in the other table")
    } else if commas_there && separator != b',' {
        // Only where commas separate the cells is a point still likelier to mark decimals.
        return refusal("is ambiguous: it may have thousands, as the other has decimal commas");
    } else if agrees || (!commas_there && has_decimal_places(table, other)) {
        return Ok(None);
    } else {
        Remark::doubt(quoted(cell) + " is read with a decimal point, but that may group thousands")
    };
    Ok(Some(remark.on_line(*line).settled_by(BOTH_MARKS)))
}

/// Whether the points in the first coordinates are taken as decimal: these are kilometres or miles,
/// or stand unquoted between commas, as programs print them, and the other table has points too.
fn has_decimal_places(table: &ParsedTable, other: &ParsedTable) -> bool {
    let has_points = |row: &Row| {
        let has_point = |cell: &str| cell.contains('.') && !row.raw.contains(&format!("\"{cell}"));
        let numbers = table.layout.numbers_in(&row.cells).unwrap_or_default();
        matches!(numbers[..], [x, y, ..] if has_point(x) && has_point(y))
    };
    let is_large = has_word(table.layout.columns.title_of(Field::X), "km mi miles");
    let is_alike = other.raws.is_empty() || other.decimals.mark == Some(DecimalMark::Point);
    let is_long = table.raws.len().max(other.raws.len()) >= 3;
    let is_printed = table.layout.separator == b',' && is_alike && is_long;
    (is_large || is_printed) && table.first_rows.iter().take(3).all(has_points)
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
