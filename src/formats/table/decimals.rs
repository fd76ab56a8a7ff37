//! Numbers with a decimal comma, and the refusal to guess what `1,234` means.

use crate::error::{Error, Result, quoted};
use crate::number::{Number, Repr};

/// What separates the whole part of a number from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// Reads the numbers of one table, and remembers which marks it has met.
#[derive(Default)]
pub(super) struct Decimals {
    declared: Option<DecimalMark>,
    seen_point: bool,
    seen_comma: bool,
    /// Some number, such as `0,5`, can only have a decimal comma.
    comma_is_certain: bool,
    /// About the first number whose comma may group thousands.
    doubt: Option<Error>,
}

impl Decimals {
    pub fn new(declared: Option<DecimalMark>) -> Self {
        Self {
            declared,
            ..Self::default()
        }
    }

    /// Most cells are short, and say nothing new about the marks.
    #[inline(always)]
    pub fn read_plain(&self, cell: &str) -> Option<Number> {
        let number = Number::parse_short(cell.as_bytes())?;
        let takes_points = self.seen_point || self.declared == Some(DecimalMark::Point);
        (takes_points || matches!(number.0, Repr::Decimal { scale: 0, .. })).then_some(number)
    }

    pub fn read(&mut self, cell: &str, line: impl FnOnce() -> usize) -> Result<Number> {
        match self.declared {
            Some(DecimalMark::Point) => return ungrouped(cell, ',', '.')?.parse(),
            Some(DecimalMark::Comma) => return ungrouped(cell, '.', ',')?.parse(),
            None => {}
        }
        let number = if cell.contains(',') {
            self.read_with_comma(cell, line)?
        } else {
            cell.parse()?
        };
        self.seen_point |= cell.contains('.');
        if self.seen_point && self.seen_comma {
            return Err(ambiguous(
                cell,
                "is in a table that has both points and commas in its numbers",
            ));
        }
        Ok(number)
    }

    fn read_with_comma(&mut self, cell: &str, line: impl FnOnce() -> usize) -> Result<Number> {
        self.seen_comma = true;
        let may_be_grouped = ungrouped(cell, ',', '.').is_ok();
        let Ok(number) = cell.replace(',', ".").parse() else {
            let is_grouped = may_be_grouped
                || ungrouped(cell, '.', ',').is_ok_and(|plain| plain.parse::<Number>().is_ok());
            return if is_grouped {
                Err(ambiguous(cell, "seems to have thousands separators"))
            } else {
                cell.parse()
            };
        };
        self.comma_is_certain |= !may_be_grouped;
        if may_be_grouped && self.doubt.is_none() {
            self.doubt = Some(
                ambiguous(
                    cell,
                    "is ambiguous: its comma may mark decimals or thousands",
                )
                .on_line(line()),
            );
        }
        Ok(number)
    }

    /// Fails if the table never showed what its commas mean.
    pub fn finish(self) -> Result<()> {
        self.doubt
            .filter(|_| !self.comma_is_certain)
            .map_or(Ok(()), Err)
    }
}

fn ambiguous(cell: &str, why: &str) -> Error {
    Error::input(format!(
        "{} {why}; say which mark is decimal with --decimal comma or --decimal point",
        quoted(cell)
    ))
}

/// The cell with a decimal point and no grouping. Groups must be whole thousands.
fn ungrouped(cell: &str, group: char, decimal: char) -> Result<String> {
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    let mut groups = whole.trim_start_matches(['+', '-', '−']).split(group);
    let are_digits = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit());
    let leads = groups.next().is_some_and(|first| {
        (1..=3).contains(&first.len()) && are_digits(first) && !first.starts_with('0')
    });
    let is_regular =
        !whole.contains(group) || leads && groups.all(|next| next.len() == 3 && are_digits(next));
    if !is_regular || fraction.contains(group) {
        return Err(Error::input(format!(
            "{} does not fit the decimal mark `{decimal}`",
            quoted(cell)
        )));
    }
    Ok(whole.replace(group, "") + &fraction.replace(decimal, "."))
}
