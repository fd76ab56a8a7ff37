//! Turns the rows of one table into points or regions.

use super::decimals::Decimals;
use super::parsed::BOOKMARK_STEP;
use super::{Layout, ParsedTable, Records, Row, diagnosis};
use crate::conditions::Conditions;
use crate::error::{Cause, Error, Result};
use crate::formats::table::cells::starts_with_a_mark;
use crate::formats::table::{FIRST_ROWS, Items, Wanted, wkt};
use crate::formats::{Field, Setting};
use crate::instance::{ItemStore, square_radius};
use crate::{Number, Point, Region, Shape};

/// An error mentions at most this many of the guesses that led to it.
const MOST_GUESSES_SHOWN: usize = 3;

impl<'a> ParsedTable<'a> {
    /// Reads the rows of the text under this layout.
    pub fn read(text: &'a str, layout: Layout, wanted: Wanted<'a>) -> Result<Self> {
        let mut records = Records::new(text, layout.data.clone(), layout.separator, wanted.dialect);
        let mut table = Self {
            text,
            wanted,
            decimals: Decimals::new(layout.decimal_mark.or(wanted.dialect.decimal_mark)),
            skipped: lines_above_header(text, &layout),
            layout,
            store: ItemStore::new(),
            conditions: Conditions::default(),
            bookmarks: Vec::new(),
            has_marked_row: false,
            has_row_of_several_lines: false,
            first_rows: Vec::new(),
            cell_counts: None,
        };
        while records.advance()? {
            let row = &records.row;
            table.has_row_of_several_lines |= records.row_has_several_lines();
            if table.layout.skips(row) {
                table.skipped.push((row.line, row.raw));
            } else if let Err(error) = table.push(row) {
                return Err(table.with_guesses(error, row).on_line(row.line));
            }
        }
        Ok(table)
    }

    /// Adds to the error in a row the guesses that the layout rests on. A bad value may be a good
    /// one in a column that was guessed wrongly.
    fn with_guesses(&self, mut error: Error, row: &Row) -> Error {
        if matches!(error.reason(), Cause::Ambiguous | Cause::MissingRadius) {
            return error;
        }
        let follows_header = self.layout.header_line.is_some() && self.store.len() == 0;
        if follows_header && row.numbers() == 0 && *error.reason() == Cause::NotANumber {
            error = error.after("if this row is a part of the header, delete it");
        }
        for guess in self.layout.remarks.iter().take(MOST_GUESSES_SHOWN) {
            if !guess.settings.is_empty() {
                error = error.after(&guess.text).settled_by(guess.settings.clone());
            }
        }
        error
    }

    /// Adds the item of one row, and keeps what the doubts need to know of the row.
    #[inline(always)]
    fn push(&mut self, row: &Row<'a>) -> Result<()> {
        if !self.layout.has_the_width_of(row) {
            let is_first = self.store.len() == 0;
            return Err(diagnosis::wrong_width(
                row,
                is_first,
                &self.layout,
                self.wanted,
            ));
        }
        let cells = row.cells.len();
        let (fewest, most) = self.cell_counts.unwrap_or((cells, cells));
        self.cell_counts = Some((fewest.min(cells), most.max(cells)));
        self.has_marked_row |= starts_with_a_mark(row.raw);
        if self.store.len().is_multiple_of(BOOKMARK_STEP) {
            self.bookmarks.push(row.end - row.raw.len());
        }
        if self.first_rows.len() < FIRST_ROWS {
            self.first_rows.push(row.clone());
        }
        self.push_item(row)
    }

    /// Reads a row as a point, a disk or a halfplane, and stores that.
    #[inline(always)]
    fn push_item(&mut self, row: &Row) -> Result<()> {
        let name = match self.layout.columns.get(Field::Name) {
            Some(column) if !row.cell(column).is_empty() => Some(row.cell(column).to_owned()),
            _ => None,
        };
        let shape = match self.wanted.items {
            Items::Points => {
                let [x, y] = self.place(row)?;
                let weight = self.number(row, Field::Weight)?;
                return self.store.push_point(Point { x, y, weight, name });
            }
            Items::Disks => {
                let [x, y] = self.place(row)?;
                let radius_squared = self.radius_squared(row)?;
                Shape::Disk {
                    x,
                    y,
                    radius_squared,
                }
            }
            Items::Halfplanes => Shape::Halfplane {
                a: self.number(row, Field::A)?,
                b: self.number(row, Field::B)?,
                c: self.number(row, Field::C)?,
            },
        };
        let weight = self.number(row, Field::Weight)?;
        self.store.push_region(Region {
            shape,
            weight,
            name,
        })
    }

    /// Reads a field of the row. Only the weight may have no column, and is then 1.
    #[inline(always)]
    fn number(&mut self, row: &Row, field: Field) -> Result<Number> {
        let Some(column) = self.layout.columns.get(field) else {
            return Ok(Number::ONE);
        };
        let cell = row.cell(column);
        match self.decimals.read_plain(cell) {
            Some(number) => Ok(number),
            None => self.decimals.read(cell, field, row.line),
        }
    }

    /// Reads x and y, from their own columns or from a column of points.
    #[inline(always)]
    fn place(&mut self, row: &Row) -> Result<[Number; 2]> {
        match self.layout.columns.get(Field::Geometry) {
            Some(column) => wkt::read_point(row.cell(column), self.first_rows[0].cell(column)),
            None => Ok([self.number(row, Field::X)?, self.number(row, Field::Y)?]),
        }
    }

    /// Reads a disk's squared radius. It may be given for all disks, in a column of radii and in
    /// one of their squares. Those that are given must agree.
    #[inline(always)]
    fn radius_squared(&mut self, row: &Row) -> Result<Number> {
        let mut known = self.wanted.radius_squared.cloned();
        for field in [Field::Radius, Field::RadiusSquared] {
            if self.layout.columns.get(field).is_none() {
                continue;
            }
            let mut square = self.number(row, field)?;
            if field == Field::Radius {
                square = square_radius(square)?;
            }
            if known.is_some_and(|known| known != square) {
                let text = "the radius is given twice, by two columns or for all disks, and the \
                            values differ";
                return Err(Error::new(Cause::InvalidValue, text));
            }
            known = Some(square);
        }
        known.ok_or_else(|| {
            let text = "the column `radius` is missing, and no radius is given for all disks";
            let setting = Setting::to_be_named(&[Field::Radius]);
            Error::new(Cause::MissingRadius, text).settled_by([setting])
        })
    }
}

/// Lists the lines with any text above the header, or above the data if there is no header. Each
/// comes with its number.
fn lines_above_header<'a>(text: &'a str, layout: &Layout) -> Vec<(usize, &'a str)> {
    let mut lines = Vec::new();
    for (number, line) in (1..).zip(text[..layout.data.start].lines()) {
        if Some(number) == layout.header_line {
            break;
        }
        if line.contains(char::is_alphanumeric) {
            lines.push((number, line));
        }
    }
    lines
}
