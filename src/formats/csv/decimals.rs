//! Reads numbers with a decimal point or comma, and finds out what `1,234` and `1.234` mean.

use std::borrow::Cow;

use super::diagnosis;
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::table::cells::looks_numeric;
use crate::formats::{DecimalMark, Field, Setting};
use crate::number::{Number, Repr};

/// These settings pick one decimal mark each.
pub(super) const BOTH_MARKS: [Setting; 2] = [
    Setting::DecimalMark(DecimalMark::Comma),
    Setting::DecimalMark(DecimalMark::Point),
];

/// An example is a cell that has a point or a comma, with its place.
pub(super) struct Example {
    pub mark: DecimalMark,
    pub cell: String,
    pub line: usize,
    field: Field,
}

/// This is what is known of the decimal mark of one table. A mark that is met is read as decimal.
pub(super) enum Decimals {
    /// The user, or the format, has said what it is.
    Declared(DecimalMark),
    /// No number so far has a mark.
    Unseen,
    /// Each mark so far could group thousands too. This is the first.
    Doubtful(Example),
    /// This example can only have a decimal mark.
    Certain(Example),
}

impl Decimals {
    /// Starts with the declared mark, if there is one.
    pub fn new(declared: Option<DecimalMark>) -> Self {
        declared.map_or(Self::Unseen, Self::Declared)
    }

    /// Returns the mark that was declared or met.
    #[inline]
    pub fn mark(&self) -> Option<DecimalMark> {
        match self {
            Self::Declared(mark) => Some(*mark),
            Self::Unseen => None,
            Self::Doubtful(example) | Self::Certain(example) => Some(example.mark),
        }
    }

    /// Returns whether the mark that was met could group thousands in every number so far.
    #[inline]
    pub fn is_doubtful(&self) -> bool {
        matches!(self, Self::Doubtful(_))
    }

    /// Quickly reads a number that says nothing new about the mark, as most cells are. It returns
    /// `None` if the cell needs [`Decimals::read`].
    #[inline(always)]
    pub fn read_plain(&self, cell: &str) -> Option<Number> {
        let has_points = self.mark() == Some(DecimalMark::Point);
        let points_are_settled = has_points && !self.is_doubtful();
        match Number::parse_short(cell.as_bytes()) {
            Some(whole @ Number(Repr::Decimal { scale: 0, .. })) => Some(whole),
            Some(number) if points_are_settled || (has_points && may_be_grouped(cell)) => {
                Some(number)
            }
            None if points_are_settled => Number::parse_printed(cell.as_bytes()),
            _ => None,
        }
    }

    /// Reads the cell of a field on a line, and remembers what it shows of the mark.
    pub fn read(&mut self, cell: &str, field: Field, line: usize) -> Result<Number> {
        let compact = without_spacing(cell);
        let number = match self {
            Self::Declared(mark) => with_mark(&compact, *mark),
            _ => with_either_mark(&compact),
        };
        let number = number.map_err(|error| {
            let error = diagnosis::text_around_number(cell).unwrap_or(error);
            in_column(error, field)
        })?;
        if let Some(mark) = mark_in(&compact) {
            self.learn(&compact, mark, field, line)?;
        }
        Ok(number)
    }

    /// Takes in one more cell with a mark. It fails if an earlier one had the other mark.
    fn learn(&mut self, cell: &str, mark: DecimalMark, field: Field, line: usize) -> Result<()> {
        let example = || Example {
            mark,
            cell: cell.to_owned(),
            line,
            field,
        };
        match self {
            Self::Doubtful(earlier) | Self::Certain(earlier) if earlier.mark != mark => {
                return Err(mixed_marks_error(earlier, &example()));
            }
            Self::Unseen | Self::Doubtful(_) if !may_be_grouped(cell) => {
                *self = Self::Certain(example());
            }
            Self::Unseen => *self = Self::Doubtful(example()),
            Self::Declared(_) | Self::Doubtful(_) | Self::Certain(_) => {}
        }
        Ok(())
    }
}

/// Makes the error for two cells of which one has a point and the other a comma. It blames the one
/// whose mark may separate thousands, as in `4,579`. If both may or neither, it blames the later.
fn mixed_marks_error(earlier: &Example, later: &Example) -> Error {
    let grouped = |example: &Example| may_be_grouped(&example.cell);
    let offer = |example: &Example| vec![Setting::DecimalMark(example.mark)];
    let (blamed, other, verdict, settings) = match (grouped(earlier), grouped(later)) {
        (true, false) => (earlier, later, "seems to group thousands", offer(later)),
        (false, true) => (later, earlier, "seems to group thousands", offer(earlier)),
        (true, true) => (later, earlier, "is ambiguous", BOTH_MARKS.to_vec()),
        (false, false) => (later, earlier, "has another decimal mark", Vec::new()),
    };
    let text = format!(
        "{} {verdict}: the table has both points and commas, with {} on line {}",
        quoted(&blamed.cell),
        quoted(&other.cell),
        other.line
    );
    let error = Error::new(Cause::Ambiguous, text).settled_by(settings);
    in_column(error, blamed.field).on_line(blamed.line)
}

/// Puts the name of the field before the message of an error.
fn in_column(error: Error, field: Field) -> Error {
    error.about(format!("column `{}`", field.name()))
}

/// Returns the mark that a cell has. If it has both, that is the comma.
fn mark_in(cell: &str) -> Option<DecimalMark> {
    if cell.contains(',') {
        Some(DecimalMark::Comma)
    } else if cell.contains('.') {
        Some(DecimalMark::Point)
    } else {
        None
    }
}

/// Reads a number whose one point or comma, if it has any, is decimal.
fn with_either_mark(cell: &str) -> Result<Number> {
    if let Ok(number) = cell.replace(',', ".").parse() {
        return Ok(number);
    }
    for mark in [DecimalMark::Point, DecimalMark::Comma] {
        if with_mark(cell, mark).is_ok() {
            let text = format!("{} seems to have thousands separators", quoted(cell));
            return Err(Error::new(Cause::Ambiguous, text).settled_by([Setting::DecimalMark(mark)]));
        }
    }
    // This fails too, but its message shows the cell as it is written.
    cell.parse()
}

/// Reads a number whose decimal mark is known. The other mark may group whole thousands.
fn with_mark(cell: &str, mark: DecimalMark) -> Result<Number> {
    let (decimal, grouping) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    let is_grouped_well = !whole.contains(grouping) || has_groups_of_three(whole, grouping);
    if is_grouped_well && !fraction.contains(grouping) {
        return (whole.replace(grouping, "") + &fraction.replace(decimal, ".")).parse();
    }
    let text = if looks_numeric(cell) {
        format!("{} does not fit the decimal mark `{decimal}`", quoted(cell))
    } else {
        format!("{} is not a number", quoted(cell))
    };
    Err(Error::new(Cause::NotANumber, text))
}

/// Returns whether a whole number has its digits in groups of three between the `grouping` marks.
/// The first group may be shorter, but does not start with 0.
fn has_groups_of_three(whole: &str, grouping: char) -> bool {
    let are_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole.trim_start_matches(['+', '-', '−']).split(grouping);
    let first = groups.next().unwrap_or_default();
    let starts_well =
        (1..=3).contains(&first.len()) && are_digits(first) && !first.starts_with('0');
    starts_well && groups.all(|group| group.len() == 3 && are_digits(group))
}

/// Returns whether the cell's one mark could group thousands, as in `12.345` or `-1,200`.
#[inline]
fn may_be_grouped(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['+', '-', '−']).as_bytes();
    let [b'1'..=b'9', leading @ .., b'.' | b',', hundreds, tens, ones] = unsigned else {
        return false;
    };
    let mut digits = leading.iter().chain([hundreds, tens, ones]);
    leading.len() <= 2 && digits.all(u8::is_ascii_digit)
}

/// Returns whether the cell is one number under one of the two decimal marks.
pub(super) fn is_one_number(cell: &str) -> bool {
    let compact = without_spacing(cell);
    with_mark(&compact, DecimalMark::Point).is_ok()
        || with_mark(&compact, DecimalMark::Comma).is_ok()
}

/// Takes out spaces or apostrophes that group thousands. They can mean nothing else in a number.
pub(super) fn without_spacing(cell: &str) -> Cow<'_, str> {
    let is_spacing = |letter: char| letter.is_whitespace() || letter == '\'' || letter == '’';
    let (whole, fraction) = cell.split_at(cell.find(['.', ',']).unwrap_or(cell.len()));
    if whole.contains(is_spacing) && has_groups_of_three(&whole.replace(is_spacing, ","), ',') {
        return Cow::Owned(whole.replace(is_spacing, "") + fraction);
    }
    Cow::Borrowed(cell)
}
