//! Turns the rows of one table into points or regions.

use super::opening::OPENING_ROWS;
use super::{Decimals, Field, Layout, ParsedTable, Records, Row, Setting, Wanted, wkt};
use crate::error::{Cause, Error, Result};
use crate::instance::{ItemStore, square_radius};
use crate::{Number, Point, Region, Shape};

impl<'a> ParsedTable<'a> {
    /// Reads the rows of the text under this layout.
    pub fn read(text: &'a str, layout: Layout, wanted: Wanted<'a>) -> Result<Self> {
        let mut records = Records::new(text, layout.data.clone(), layout.separator, wanted.dialect);
        let header_line = layout.header_line.unwrap_or(usize::MAX);
        let above = (1..header_line).zip(text[..layout.data.start].lines());
        let above = above.filter(|(_, raw)| raw.contains(char::is_alphanumeric));
        let mut table = Self {
            text,
            wanted,
            decimals: Decimals::new(layout.decimal_mark.or(wanted.dialect.decimal_mark)),
            layout,
            store: ItemStore::new(),
            raws: Vec::new(),
            first_rows: Vec::new(),
            shortest_and_longest: None,
            skipped: above.collect(),
        };
        while records.advance()? {
            let row = &records.row;
            if table.layout.skips(row) {
                table.skipped.push((row.line, row.raw));
            } else if let Err(error) = table.push(row) {
                return Err(table.with_guesses(error).on_line(row.line));
            }
        }
        Ok(table)
    }

    /// Adds to an error the guesses that the layout rests on. A bad value may be a good one in a
    /// column that was guessed wrongly.
    fn with_guesses(&self, mut error: Error) -> Error {
        let is_of_a_value = !matches!(error.reason(), Cause::Ambiguous | Cause::MissingRadius);
        for guess in self.layout.remarks.iter().take(3) {
            if is_of_a_value && !guess.settings.is_empty() {
                error = error.after(&guess.text).settled_by(guess.settings.clone());
            }
        }
        error
    }

    #[inline]
    fn push(&mut self, row: &Row<'a>) -> Result<()> {
        if !self.layout.has_the_width_of(row) {
            return Err(self.wrong_width(row));
        }
        let own = (row.cells.len(), row.raw);
        match self.shortest_and_longest.get_or_insert([own; 2]) {
            [shortest, _] if own.0 < shortest.0 => *shortest = own,
            [_, longest] if own.0 > longest.0 => *longest = own,
            _ => {}
        }
        self.raws.push(row.raw);
        if self.raws.len() <= OPENING_ROWS {
            self.first_rows.push(row.clone());
        }
        let name = self.layout.columns.get(Field::Name).map(|at| row.cell(at));
        let name = name.filter(|name| !name.is_empty()).map(str::to_owned);
        let weight = self.number(row, Field::Weight)?;
        let shape = if self.wanted.has_halfplanes {
            let (a, b) = (self.number(row, Field::A)?, self.number(row, Field::B)?);
            let c = self.number(row, Field::C)?;
            Shape::Halfplane { a, b, c }
        } else {
            let [x, y] = self.place(row)?;
            if !self.wanted.has_disks {
                return self.store.push_point(Point { x, y, weight, name });
            }
            let radius_squared = self.radius_squared(row)?;
            Shape::Disk {
                x,
                y,
                radius_squared,
            }
        };
        self.store.push_region(Region {
            shape,
            weight,
            name,
        })
    }

    fn wrong_width(&self, row: &Row) -> Error {
        let (found, width) = (row.cells.len(), self.layout.columns.width);
        let mut text = format!("has {found} cells, but the table has {width} columns");
        if found > width {
            text += "; a cell that holds the separator needs quotation marks";
        }
        let has_quotes = row.raw.contains('"') && self.wanted.dialect.quotes.is_none();
        let setting = has_quotes.then_some(Setting::Quotes(false));
        row.error(Cause::Malformed, &text).settled_by(setting)
    }

    /// Reads a field of the row. One that has no column is 1; only the weight may lack one.
    #[inline(always)]
    fn number(&mut self, row: &Row, field: Field) -> Result<Number> {
        let Some(column) = self.layout.columns.get(field) else {
            return Ok(Number::ONE);
        };
        let cell = row.cell(column);
        if let Some(number) = self.decimals.read_plain(cell) {
            return Ok(number);
        }
        let number = self.decimals.read(cell, row.line);
        number.map_err(|error| error.about(format!("column `{}`", field.name())))
    }

    #[inline(always)]
    fn place(&mut self, row: &Row) -> Result<[Number; 2]> {
        let Some(column) = self.layout.columns.get(Field::Geometry) else {
            return Ok([self.number(row, Field::X)?, self.number(row, Field::Y)?]);
        };
        if wkt::split_srid(row.cell(column)).0 != self.srid() {
            let text = "the SRID differs from that of the first point";
            return Err(Error::new(Cause::UnitsDiffer, text));
        }
        wkt::read(row.cell(column))
    }

    /// Reads a disk's squared radius. One that is given in several ways must be the same in all.
    #[inline(always)]
    fn radius_squared(&mut self, row: &Row) -> Result<Number> {
        let mut given = self.wanted.radius_squared.cloned();
        for field in [Field::Radius, Field::RadiusSquared] {
            if self.layout.columns.get(field).is_none() {
                continue;
            }
            let mut square = self.number(row, field)?;
            if field == Field::Radius {
                square = square_radius(square)?;
            }
            if given.is_some_and(|given| given != square) {
                let text = "the radius is given twice, by two columns or for all disks, and the \
                            values differ";
                return Err(Error::new(Cause::InvalidValue, text));
            }
            given = Some(square);
        }
        let text = "the column `radius` is missing, and no radius is given for all disks";
        let setting = || Setting::to_be_named(&[Field::Radius]);
        given.ok_or_else(|| Error::new(Cause::MissingRadius, text).settled_by([setting()]))
    }
}
