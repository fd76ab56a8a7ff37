//! Makes the layout of a table whose columns have no names, and so go by their positions.

use super::decimals::without_spacing;
use super::{Layout, Opening, Row};
use crate::error::{Cause, Error, Result};
use crate::formats::table::cells::looks_numeric;
use crate::formats::table::{Columns, Items, Wanted, wkt};
use crate::formats::{Field, Remark, Setting};

impl Opening<'_> {
    /// Makes the layout in which the data starts at the row `first`, below any title rows.
    pub fn layout_below_title_rows(&self, first: &Row) -> Result<Layout> {
        let next = self.below(first.line).first();
        let has_index = first.cell(0).is_empty() && next.is_some_and(|it| !it.cell(0).is_empty());
        if first.numbers_the_columns() && has_index {
            return self.check_title_rows(self.layout_under_nameless_header(first)?);
        }

        let mut layout = self.layout_by_position(None, self.row_with_all_cells(first))?;
        let last_title_row = self.rows.iter().rfind(|row| row.line < first.line);
        layout.data.start = last_title_row.map_or(0, |row| row.end);
        if first.numbers_the_columns() && !first.cell(0).is_empty() {
            let text = "is read as data, but may be a header that numbers the columns, as pandas \
                        writes it";
            let settings = [Setting::HeaderOn(first.line), Setting::NoHeader];
            layout.remarks.push(first.doubt(text).settled_by(settings));
        }
        self.check_title_rows(layout)
    }

    /// Returns the `first` row of data, unless its last cell is empty and a later row has a name
    /// there. Then it returns that row, which shows all columns.
    fn row_with_all_cells<'a>(&'a self, first: &'a Row<'a>) -> &'a Row<'a> {
        let last = first.cells.len() - 1;
        if first.width() != last {
            return first;
        }
        let ends_in_a_name = |row: &&Row| row.width() == last + 1 && !looks_numeric(row.cell(last));
        let mut later = self.below(first.line).iter();
        later.find(ends_in_a_name).unwrap_or(first)
    }

    /// Makes the layout under a header in which no title is known, so the columns go by position.
    /// The first row that is as wide as the header shows them, or else the first row.
    pub fn layout_under_nameless_header(&self, header: &Row) -> Result<Layout> {
        let below = self.below(header.line);
        let as_wide = below.iter().find(|row| row.width() == header.width());
        let sample = as_wide.or(below.first()).unwrap_or(header);
        self.layout_by_position(Some(header), sample)
    }

    /// Makes the layout in which the columns go by their order in a row of data, with a note on
    /// that.
    pub fn layout_by_position(&self, header: Option<&Row>, sample: &Row) -> Result<Layout> {
        let has_index = header.is_some_and(|it| it.cell(0).is_empty() && it.numbers_the_columns());
        let columns = columns_by_position(sample, has_index, self.wanted)
            .map_err(|error| error.on_line(sample.line))?;

        let name = |column| columns.field_in(column).map_or("(ignored)", Field::name);
        let names: Vec<&str> = (0..columns.width).map(name).collect();
        let mut note = Remark::note(format!(
            "there is no header with names, so the columns are read as {}",
            names.join(", ")
        ));
        if self.wanted.dialect.columns.is_empty() {
            note = note.settled_by([Setting::to_be_named(self.wanted.required())]);
        }
        let mut layout = self.layout(header, columns);
        layout.remarks.push(note);
        Ok(layout)
    }
}

/// Finds the columns from the user's choices, or else from a row of data. Its numbers must be just
/// the fields that are needed, in their usual order. One column of text may stand before or after
/// them. With `has_index`, the first column has the row labels of a data frame.
pub(super) fn columns_by_position(row: &Row, has_index: bool, wanted: Wanted) -> Result<Columns> {
    let width = row.width();
    if !wanted.dialect.columns.is_empty() {
        return Columns::by_numbers(width, wanted);
    }
    let mut columns = Columns::default();
    columns.width = width;
    let first = usize::from(has_index);
    let mut numeric: Vec<usize> = (first..width).collect();

    let is_text = |&column: &usize| {
        let cell = row.cell(column);
        !looks_numeric(&without_spacing(cell)) && !wkt::looks_like_point(cell)
    };
    // The index itself gives the names only if no other column does.
    let places_for_a_name = [first, width.saturating_sub(1), 0];
    if let Some(name) = places_for_a_name.into_iter().find(is_text) {
        columns.set(Field::Name, name);
        numeric.retain(|&column| column != name);
    }

    let starts_with_point = numeric
        .first()
        .is_some_and(|&it| wkt::looks_like_point(row.cell(it)));
    let fields = usual_fields(numeric.len(), starts_with_point, wanted);
    if fields.len() != numeric.len() {
        let cause = if needs_radius(wanted) {
            Cause::MissingRadius
        } else {
            Cause::Ambiguous
        };
        let text = format!("there is no header to say what the {width} columns mean");
        return Err(Error::new(cause, text).settled_by([Setting::to_be_named(wanted.required())]));
    }
    for (field, column) in fields.into_iter().zip(numeric) {
        columns.set(field, column);
    }
    Ok(columns)
}

/// Lists the fields of a row with `count` numeric cells, in their usual order.
fn usual_fields(count: usize, starts_with_point: bool, wanted: Wanted) -> Vec<Field> {
    let mut fields = wanted.required().to_vec();
    if starts_with_point && wanted.takes(Field::Geometry) {
        fields = vec![Field::Geometry];
    }
    // A radius and a weight have no usual order, so a row may have only one of them.
    if needs_radius(wanted) && !wanted.is_weighed {
        fields.push(Field::Radius);
    } else if wanted.is_weighed && !needs_radius(wanted) && count > fields.len() {
        fields.push(Field::Weight);
    }
    fields
}

/// Returns whether the table must give the radii.
fn needs_radius(wanted: Wanted) -> bool {
    wanted.items == Items::Disks && wanted.radius_squared.is_none()
}
