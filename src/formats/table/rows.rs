//! Turns the rows of one table into points or regions.

use super::columns::Wanted;
use super::decimals::Decimals;
use super::layout::Layout;
use super::records::{Kind, Records, Row};
use super::skipped::Skipped;
use super::{Field, Setting, Table, doubts, wkt};
use crate::error::{Cause, Error, Result};
use crate::formats::Remark;
use crate::instance::{ItemStore, square_radius};
use crate::{Number, Point, Region, Shape};

struct RowReader<'a> {
    layout: &'a Layout,
    wanted: &'a Wanted<'a>,
    decimals: Decimals,
    store: ItemStore,
}

pub(super) fn read(
    text: &str,
    layout: &Layout,
    wanted: &Wanted,
    remarks: &mut Vec<Remark>,
) -> Result<(ItemStore, Decimals)> {
    let mark = layout.decimal_mark.or(wanted.dialect.decimal_mark);
    let mut reader = RowReader {
        layout,
        wanted,
        decimals: Decimals::new(mark, layout.separator),
        store: ItemStore::new(),
    };
    let mut skipped = Skipped::new(text, layout, wanted);
    let mut watch = doubts::Watch::new(layout, wanted);
    let mut records = Records::new(text, layout.data.clone(), layout.separator, wanted.dialect);
    while records.advance()? {
        let row = &records.row;
        if is_comment(row, layout) {
            skipped.add_comment(row);
        } else {
            reader
                .push(row)
                .map_err(|error| with_guess(error, layout, wanted).on_line(row.line))?;
            watch.see(row);
        }
    }
    remarks.extend(skipped.into_remarks());
    remarks.extend(watch.finish(&reader.store)?);
    Ok((reader.store, reader.decimals))
}

/// Adds to an error the guess that the layout rests on. A bad value may be a good one in a column
/// that was guessed wrongly.
fn with_guess(error: Error, layout: &Layout, wanted: &Wanted) -> Error {
    let is_guess = layout.titles.is_empty() && wanted.dialect.columns.is_empty();
    let doubt = layout.remarks.iter().find(|remark| remark.is_doubt);
    if *error.reason() == Cause::Ambiguous || *error.reason() == Cause::MissingRadius {
        error
    } else if let Some(doubt) = doubt {
        error.after(&doubt.text).settled_by(doubt.settings.clone())
    } else if is_guess {
        let guess = format!(
            "with no header, the columns are read as {}",
            layout.meanings()
        );
        error
            .after(&guess)
            .settled_by([Setting::to_be_named(wanted.required())])
    } else {
        error
    }
}

#[inline]
fn is_comment(row: &Row, layout: &Layout) -> bool {
    match row.kind {
        Kind::Plain => false,
        Kind::Comment => true,
        Kind::CommentOrName => {
            let may_be_name = matches!(layout.columns.field_in(0), None | Some(Field::Name));
            // `#1` with a bad number is an error, not a comment.
            let is_numbered = row.cell(0).chars().nth(1).is_some_and(char::is_numeric);
            !(may_be_name && (layout.fits(row) || (is_numbered && row.width() > 1)))
        }
    }
}

impl RowReader<'_> {
    #[inline]
    fn push(&mut self, row: &Row) -> Result<()> {
        if !self.layout.has_the_width_of(row) {
            return Err(self.wrong_width(row));
        }
        let name = match self.layout.columns.get(Field::Name) {
            Some(column) if !row.cell(column).is_empty() => Some(row.cell(column).to_owned()),
            _ => None,
        };
        let weight = self.number(row, Field::Weight)?;
        if self.wanted.table == Table::Points {
            let [x, y] = self.place(row)?;
            return self.store.push_point(Point { x, y, weight, name });
        }
        let shape = if self.wanted.has_halfplanes {
            Shape::Halfplane {
                a: self.number(row, Field::A)?,
                b: self.number(row, Field::B)?,
                c: self.number(row, Field::C)?,
            }
        } else {
            let [x, y] = self.place(row)?;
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
        let (found, width) = (row.cells.len(), self.layout.width);
        let mut text = format!("the row has {found} cells, but the table has {width} columns");
        if found > width {
            text += "; a cell that holds the separator needs quotation marks";
        }
        let error = Error::malformed(text);
        if row.raw.contains('"') && self.wanted.dialect.quotes.is_none() {
            error.settled_by([Setting::Quotes(false)])
        } else {
            error
        }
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
        if wkt::split_srid(row.cell(column)).0 != self.layout.srid.as_deref() {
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
        given.ok_or_else(|| {
            Error::new(
                Cause::MissingRadius,
                "the column `radius` is missing, and no radius is given for all disks",
            )
        })
    }
}
