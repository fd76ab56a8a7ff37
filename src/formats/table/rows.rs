//! Turns the rows of one table into points or regions.

use super::columns::Wanted;
use super::decimals::{Decimals, PRINTED_ROWS};
use super::layout::Layout;
use super::records::{Kind, Records, Row};
use super::summary::{Numbers, Summaries};
use super::{Field, ParsedTable, Reading, Setting, Table, doubts, units, wkt};
use crate::arithmetic::{Approx, Scalar};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;
use crate::instance::{Column, ItemStore, square_radius};
use crate::{Number, Point, Region, Shape};

/// Past this many remarks, further title rows are only listed as skipped.
const MOST_DOUBTS: usize = 9;

struct RowReader<'a> {
    layout: &'a Layout,
    wanted: &'a Wanted<'a>,
    decimals: Decimals,
    store: ItemStore,
}

/// Reads the rows. With `keeps_ignored`, the reading of weighed items has their other cells.
pub(super) fn read(
    text: &str,
    layout: Layout,
    wanted: &Wanted,
    keeps_ignored: bool,
) -> Result<ParsedTable> {
    let (mut reading, mut remarks) = above_the_data(text, &layout, wanted);
    let mark = layout.decimal_mark.or(wanted.dialect.decimal_mark);
    let mut reader = RowReader {
        layout: &layout,
        wanted,
        decimals: Decimals::new(mark, layout.separator),
        store: ItemStore::new(),
    };
    let (mut watch, mut summaries) = (doubts::Watch::default(), Summaries::default());
    let mut records = Records::new(text, layout.data.clone(), layout.separator, wanted.dialect);
    while records.advance()? {
        let row = &records.row;
        if is_comment(row, &layout) {
            reading.skipped.push((row.line, row.raw.to_owned()));
            continue;
        }
        let place = |error| with_guess(error, &layout, wanted).on_line(row.line);
        reader.push(row).map_err(place)?;
        if reader.store.len() <= PRINTED_ROWS && is_printed(row, &layout) {
            reader.decimals.printed_rows += 1;
        }
        watch.see(row, &layout, wanted);
        summaries.see(row.line, row.raw, reader.last_numbers());
        if keeps_ignored && wanted.is_weighed {
            let ignored = (0..layout.width).filter(|&column| reading.columns[column].1.is_none());
            reading
                .ignored_cells
                .push(ignored.map(|column| row.cell(column).to_owned()).collect());
        }
    }
    let (store, decimals) = (reader.store, reader.decimals);
    remarks.extend(units::of_skipped(&reading, wanted));
    remarks.extend(summaries.doubt(&layout, wanted.dialect));
    remarks.extend(watch.finish(&store, &layout));
    doubts::after_reading(&store, &layout, wanted, &mut remarks);
    Ok(ParsedTable {
        store,
        layout,
        decimals,
        remarks,
        reading,
    })
}

/// Starts the reading with the columns and the rows above the data, and doubts those that could be data.
fn above_the_data(text: &str, layout: &Layout, wanted: &Wanted) -> (Reading, Vec<Remark>) {
    let (mut reading, mut remarks) = (Reading::default(), layout.remarks.clone());
    reading.header_line = layout.header_line;
    for column in 0..layout.width {
        let title = layout.titles.get(column).cloned().unwrap_or_default();
        reading
            .columns
            .push((title, layout.columns.field_in(column)));
    }
    let mut above = Records::new(text, 0..layout.data.start, layout.separator, wanted.dialect);
    while above.advance() == Ok(true) {
        let row = &above.row;
        if Some(row.line) != layout.header_line {
            reading.skipped.push((row.line, row.raw.to_owned()));
            // Only TSPLIB fixes the decimal mark. Above its data are keys, not title rows.
            let is_title = row.kind == Kind::Plain && layout.decimal_mark.is_none();
            if is_title && remarks.len() < MOST_DOUBTS {
                remarks.extend(doubts::of_title(row, text, layout, wanted));
            }
        }
    }
    (reading, remarks)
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

/// Whether the first two numbers of a row have points, and stand unquoted between commas.
fn is_printed(row: &Row, layout: &Layout) -> bool {
    let has_point = |cell: &&str| cell.contains('.') && !row.raw.contains(&format!("\"{cell}"));
    layout.separator == b',' && layout.numbers_in(row).iter().take(2).all(has_point)
}

/// Whether a row is a comment, a ruler, or a remark such as `(5 rows)`: it starts with a mark, and
/// has neither the width of the table nor two numbers, by any separator.
#[inline]
fn is_comment(row: &Row, layout: &Layout) -> bool {
    match row.kind {
        Kind::Plain if row.starts_with_a_mark() || row.raw.starts_with('(') => {
            let digits = row.raw.split(|letter: char| !letter.is_numeric());
            let numbers = digits.filter(|run| !run.is_empty()).count();
            row.is_ruler() || (numbers < 2 && row.numbers() == 0 && !layout.has_the_width_of(row))
        }
        Kind::Plain => row.is_ruler(),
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

    /// Returns the numbers of the last item, rounded.
    #[inline]
    fn last_numbers(&self) -> Numbers {
        let (store, last) = (&self.store, self.store.len() - 1);
        let of = |field, column: &Column<Number>| match self.layout.columns.get(field) {
            Some(_) => Approx::of(column.get(last)).value,
            None => 0.0,
        };
        let [x, y] =
            [&store.vectors[last].x, &store.vectors[last].y].map(|it| Approx::of(it).value);
        [
            x,
            y,
            of(Field::C, &store.bounds),
            of(Field::Weight, &store.weights),
        ]
    }

    fn wrong_width(&self, row: &Row) -> Error {
        let (found, width) = (row.cells.len(), self.layout.width);
        let raw = quoted(row.raw);
        let mut text = format!("{raw} has {found} cells, but the table has {width} columns");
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
