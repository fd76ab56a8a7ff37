//! Finds the signs of a wrong reading that show only once all rows of a table are seen.

use super::columns::Wanted;
use super::layout::Layout;
use super::options::Dialect;
use super::records::{Kind, Records, Row, looks_numeric};
use super::{Field, Setting};
use crate::Number;
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;
use crate::instance::ItemStore;

const SUMMARY_TITLES: [&str; 8] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "average",
];

/// Looks at each row that is read as data, and keeps the first of each suspicious kind.
pub(super) struct Watch<'a> {
    layout: &'a Layout,
    wanted: &'a Wanted<'a>,
    /// The line and the text of the last row.
    last: (usize, &'a str),
    /// The first row that starts with `#`.
    with_hash: Option<Row<'a>>,
    with_hash_count: usize,
    /// The first row with fewer cells than the table has columns.
    short: Option<Row<'a>>,
    /// The first row with a quoted cell that may have swallowed other rows.
    swallowing: Option<Row<'a>>,
}

impl<'a> Watch<'a> {
    pub fn new(layout: &'a Layout, wanted: &'a Wanted) -> Self {
        Self {
            layout,
            wanted,
            last: (0, ""),
            with_hash: None,
            with_hash_count: 0,
            short: None,
            swallowing: None,
        }
    }

    #[inline]
    pub fn see(&mut self, row: &Row<'a>) {
        self.last = (row.line, row.raw);
        if row.kind != Kind::Plain {
            self.with_hash_count += 1;
            self.with_hash.get_or_insert_with(|| row.clone());
        }
        if row.cells.len() < self.layout.width {
            self.short.get_or_insert_with(|| row.clone());
        }
        if row.spans_lines && self.swallowing.is_none() && self.holds_several_rows(row) {
            self.swallowing = Some(row.clone());
        }
    }

    /// Whether two lines of this row could each be a row of data. Two stray quotation marks make
    /// one valid cell of all that is between them.
    fn holds_several_rows(&self, row: &Row) -> bool {
        let unquoted = Dialect {
            quotes: Some(false),
            ..Dialect::default()
        };
        let has_numbers =
            |line: &&str| Records::split(line, self.layout.separator, &unquoted).numbers() >= 2;
        self.wanted.dialect.quotes.is_none() && row.raw.lines().filter(has_numbers).count() >= 2
    }

    pub fn finish(self, store: &ItemStore) -> Result<Vec<Remark>> {
        let mut doubts = Vec::from_iter(self.summary(store)?);
        let about = |row: &Row, text: &str| {
            Remark::doubt(format!("{} {text}", quoted(row.raw))).on_line(row.line)
        };
        if let Some(row) = &self.with_hash
            && self.with_hash_count < store.len()
        {
            let doubt = about(row, "is read as data, but may be commented out");
            doubts.push(doubt.settled_by([false, true].map(Setting::Comments)));
        }
        if let Some(row) = &self.swallowing {
            let text =
                "is read as one row with a cell of several lines, but each line may be a row";
            doubts.push(about(row, text).settled_by([true, false].map(Setting::Quotes)));
        }
        if let Some(row) = &self.short
            && self.layout.separator == b' '
            && names(store).any(looks_numeric)
        {
            let text = "is read as a row with no name, but may lack a number";
            doubts.push(about(row, text));
        }
        Ok(doubts)
    }

    /// Looks for a spreadsheet's row of sums, which would pass for one more item. It is an error as
    /// the last row's name, and a doubt elsewhere.
    fn summary(&self, store: &ItemStore) -> Result<Option<Remark>> {
        let (line, raw) = self.last;
        let last = Records::split(raw, self.layout.separator, self.wanted.dialect);
        if let Some(column) = self.layout.columns.get(Field::Name)
            && is_summary_title(last.cell(column))
        {
            let text = format!(
                "the last row, {}, looks like a summary; delete it, or move it up if it is a site",
                quoted(last.cell(column))
            );
            return Err(Error::new(Cause::Ambiguous, text).on_line(line));
        }
        let doubt = |text: &str| {
            Remark::doubt(quoted(text) + " is read as a site, but looks like a summary")
        };
        if last.cells.iter().any(|cell| is_summary_title(cell)) {
            return Ok(Some(doubt(raw).on_line(line)));
        }
        Ok(names(store).find(|name| is_summary_title(name)).map(doubt))
    }
}

fn is_summary_title(cell: &str) -> bool {
    let word = cell.trim_end_matches(':');
    (SUMMARY_TITLES.iter()).any(|title| word.eq_ignore_ascii_case(title))
}

fn names(store: &ItemStore) -> impl Iterator<Item = &str> {
    let count = if store.names.is_uniform() {
        store.len().min(1)
    } else {
        store.len()
    };
    (0..count).filter_map(|index| store.names.get(index).as_deref())
}

/// Adds doubts about columns that were taken by their positions: a first row that may count the
/// rows, names that are numbers, and a column that counts up.
pub(super) fn after_reading(
    store: &ItemStore,
    layout: &Layout,
    wanted: &Wanted,
    remarks: &mut Vec<Remark>,
) {
    if !layout.titles.is_empty() || store.len() < 2 {
        return;
    }
    let first = &store.vectors[0];
    if wanted.dialect.header.is_none()
        && layout.header_line.is_none()
        && (&first.x, &first.y) == (&(store.len() - 1).into(), &layout.width.into())
    {
        let text = "the first row is read as data, but may count the rows and the columns";
        remarks.push(Remark::doubt(text).settled_by([Setting::HeaderOn(1), Setting::NoHeader]));
    }
    if !wanted.dialect.columns.is_empty() {
        return;
    }

    let mut numeric = layout.columns.numeric();
    numeric.sort_by_key(|&(_, column)| column);
    let as_read = Setting::positions(numeric.clone());
    if let Some(column) = layout.columns.get(Field::Name)
        && let Some(name) = names(store).find(|name| looks_numeric(name))
    {
        let text = format!(
            "column {} is read as names, but holds numbers such as {}, so its first cell may be a \
             bad number",
            column + 1,
            quoted(name)
        );
        remarks.push(Remark::doubt(text).settled_by([as_read.clone()]));
    }
    if numeric.len() <= wanted.required().len() {
        return;
    }
    for counter in [0, numeric.len() - 1] {
        let (field, column) = numeric[counter];
        let value = |index: usize| match field {
            Field::X | Field::A => store.vectors[index].x.clone(),
            Field::Radius => store.bounds.get(index).exact_sqrt().unwrap_or(Number::ZERO),
            _ => store.weights.get(index).clone(),
        };
        if value(0).to_i64().is_some()
            && (1..store.len()).all(|at| value(at) == value(at - 1) + Number::ONE)
        {
            let others = (numeric.iter().map(|&(_, at)| at)).filter(|&at| at != column);
            let shifted = wanted.required().iter().copied().zip(others);
            let as_names = Setting::positions([(Field::Name, column)].into_iter().chain(shifted));
            let text = format!(
                "column {} is read as {}, but counts the rows, so it may hold their numbers",
                column + 1,
                field.name()
            );
            remarks.push(Remark::doubt(text).settled_by([as_names, as_read.clone()]));
        }
    }
}
