//! Finds the signs of a wrong reading that show only once all rows of a table are seen.

use super::columns::Wanted;
use super::layout::{Layout, SEPARATORS};
use super::options::{Dialect, Header};
use super::records::{Kind, Records, Row, looks_numeric};
use super::{Field, Setting};
use crate::Number;
use crate::error::quoted;
use crate::formats::Remark;
use crate::instance::ItemStore;

/// Looks at each row that is read as data, and keeps the first of each suspicious kind.
#[derive(Default)]
pub(super) struct Watch<'a> {
    /// The first row that starts with a mark.
    marked: Option<Row<'a>>,
    marked_count: usize,
    /// The first row with fewer cells than the table has columns.
    short: Option<Row<'a>>,
    /// The first row with a quoted cell that may have swallowed other rows.
    swallowing: Option<Row<'a>>,
    /// The first halfplane with a cell that may give it another sense than ≤, and that column.
    reversed: Option<(Row<'a>, usize)>,
}

impl<'a> Watch<'a> {
    #[inline]
    pub fn see(&mut self, row: &Row<'a>, layout: &Layout, wanted: &Wanted) {
        if wanted.dialect.comments.is_none() && row.starts_with_a_mark() {
            self.marked_count += 1;
            self.marked.get_or_insert_with(|| row.clone());
        }
        if row.cells.len() < layout.width {
            self.short.get_or_insert_with(|| row.clone());
        }
        if row.spans_lines && wanted.dialect.quotes.is_none() && holds_another_row(row, layout) {
            self.swallowing.get_or_insert_with(|| row.clone());
        }
        if wanted.has_halfplanes && self.reversed.is_none() {
            self.reversed = sense_in(row, layout).map(|column| (row.clone(), column));
        }
    }

    pub fn finish(self, store: &ItemStore, layout: &Layout) -> Vec<Remark> {
        let mut doubts = Vec::new();
        let about = |row: &Row, text: &str| {
            Remark::doubt(format!("{} {text}", quoted(row.raw))).on_line(row.line)
        };
        if let Some(row) = &self.marked
            && self.marked_count < store.len()
        {
            // Only rows that start with `#` can be declared to be comments.
            let choices = if row.kind == Kind::Plain {
                &[false][..]
            } else {
                &[false, true]
            };
            let doubt = about(row, "is read as data, but may be commented out");
            doubts.push(doubt.settled_by(choices.iter().copied().map(Setting::Comments)));
        }
        if let Some(row) = &self.swallowing {
            let text =
                "is read as one row with a cell of several lines, but each line may be a row";
            doubts.push(about(row, text).settled_by([true, false].map(Setting::Quotes)));
        }
        if let Some(row) = &self.short
            && layout.separator == b' '
            && names(store).any(looks_numeric)
        {
            doubts.push(about(
                row,
                "is read as a row with no name, but may lack a number",
            ));
        }
        if let Some((ref row, column)) = self.reversed {
            let title = quoted(layout.titles.get(column).map_or("", String::as_str));
            let text = format!(
                "is read as a·x + b·y ≤ c, but column {} ({title}) may give another sense. For ≥, \
                 negate a, b and c",
                column + 1
            );
            doubts.push(about(row, &text));
        }
        doubts
    }
}

/// Whether a later line of this row could be a row of data. Two stray quotation marks make one valid
/// cell of all that is between them.
fn holds_another_row(row: &Row, layout: &Layout) -> bool {
    let unquoted = Dialect {
        quotes: Some(false),
        ..Dialect::default()
    };
    let is_row =
        |line: &&str| layout.has_numbers_in(&Records::split(line, layout.separator, &unquoted));
    row.raw.lines().filter(is_row).count() >= 2
}

/// Finds a cell that is a relation other than ≤, or in an ignored column one word, as `ge` is.
fn sense_in(row: &Row, layout: &Layout) -> Option<usize> {
    row.cells.iter().enumerate().position(|(column, cell)| {
        let is_word =
            layout.columns.field_in(column).is_none() && cell.chars().all(char::is_alphabetic);
        let is_relation = cell.chars().all(|letter| "<>=≥⩾".contains(letter));
        (is_word || is_relation) && !["", "<=", "=<", "L", "le", "leq"].contains(&&**cell)
    })
}

/// Doubts a title row that could be data, or the header of a table that has none.
pub(super) fn of_title(row: &Row, text: &str, layout: &Layout, wanted: &Wanted) -> Option<Remark> {
    let could_matter = |&separator: &u8| {
        let row = Records::split(row.raw, separator, wanted.dialect);
        let may_be_header = layout.titles.is_empty() && wanted.is_named_in(&row.cells);
        // A sentence may have numbers too.
        row.cells.len() <= layout.width.max(row.numbers()) + 2
            && (row.numbers() >= 2 || may_be_header)
    };
    if matches!(wanted.dialect.header, Some(Header::OnLine(_)))
        || !SEPARATORS.iter().any(could_matter)
    {
        return None;
    }
    let doubt =
        Remark::doubt(quoted(row.raw) + " is skipped as a title, but may be data or a header");
    let last_line = text[..layout.data.start].lines().count();
    Some(
        doubt
            .on_line(row.line)
            .settled_by([Setting::HeaderOn(last_line)]),
    )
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
