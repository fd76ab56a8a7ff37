//! Turns the rows of one table into points or regions.

use super::TableOptions;
use super::columns::{Field, Wanted, is_geographic};
use super::decimals::Decimals;
use super::layout::{self, Layout};
use super::records::Records;
use crate::error::{Error, Result, quoted};
use crate::instance::{Side, square_radius};
use crate::{Number, Point, Region, Shape};

struct Rows<'a> {
    records: Records<'a>,
    layout: &'a Layout,
    decimals: Decimals,
}

pub(super) fn read(
    text: &str,
    wanted: &Wanted,
    options: &TableOptions,
    notes: &mut Vec<String>,
) -> Result<Side> {
    let layout = layout::find(text, wanted, options)?;
    let mut rows = Rows {
        records: Records::new(text, layout.separator),
        layout: &layout,
        decimals: Decimals::new(options.decimal_mark),
    };
    for _ in 0..layout.skipped {
        rows.records.advance()?;
    }
    describe(&layout, wanted, notes);
    let (mut side, mut last_row_start) = (Side::new(), 0);
    while rows.records.advance()? {
        if !rows.is_comment() {
            rows.push(&mut side, wanted, options)
                .map_err(|error| error.on_line(rows.records.line()))?;
            last_row_start = rows.records.start();
        }
    }
    refuse_totals(&side).map_err(|error| error.on_line(rows.records.line_from(last_row_start)))?;
    rows.decimals.finish().map(|()| side)
}

/// A spreadsheet's row of sums would pass for one more site.
fn refuse_totals(side: &Side) -> Result<()> {
    let last = side
        .len()
        .checked_sub(1)
        .and_then(|last| side.names.get(last).as_deref())
        .unwrap_or("");
    let titles = [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sum",
        "summe",
        "gesamt",
        "average",
    ];
    if titles
        .iter()
        .any(|title| last.trim_end_matches(':').eq_ignore_ascii_case(title))
    {
        return Err(Error::input(format!(
            "the last row, {}, looks like a summary; delete it, or move it up if it is a site",
            quoted(last)
        )));
    }
    Ok(())
}

fn describe(layout: &Layout, wanted: &Wanted, notes: &mut Vec<String>) {
    if layout.header.is_empty() {
        let meaning = |column| {
            Field::ALL
                .iter()
                .find(|&&field| layout.columns.get(field) == Some(column))
        };
        let names: Vec<&str> = (0..layout.width)
            .map(|column| meaning(column).map_or("(ignored)", |field| field.name()))
            .collect();
        let titles = if layout.skipped > 0 {
            ", and what stands above the numbers as a title"
        } else {
            ""
        };
        notes.push(format!(
            "there is no header, so the columns are read as {}{titles}",
            names.join(", ")
        ));
    }
    let coordinates =
        [Field::X, Field::Y].map(|field| layout.header.get(layout.columns.get(field)?).cloned());
    if is_geographic(&coordinates.map(Option::unwrap_or_default)) {
        notes.push(
            "longitude and latitude are taken as x and y, but distances here are planar; project \
             them first"
                .to_owned(),
        );
    }
    let ignored = layout
        .header
        .iter()
        .enumerate()
        .filter(|(column, title)| !layout.columns.uses(*column) && !title.is_empty());
    let ignored: Vec<String> = ignored.map(|(_, title)| quoted(title)).collect();
    let ignored = (!ignored.is_empty()).then(|| format!("ignored columns: {}", ignored.join(", ")));
    let unweighted = (wanted.weighed && layout.columns.get(Field::Weight).is_none()).then(|| {
        format!(
            "there is no weight column, so every weight is 1 (choose one with {} weight=NAME)",
            wanted.flag()
        )
    });
    notes.extend(unweighted.into_iter().chain(ignored));
}

impl Rows<'_> {
    /// A name may start with `#`, but then the row has other cells.
    fn is_comment(&self) -> bool {
        let starts_with_number =
            self.layout.columns.uses(0) && self.layout.columns.get(Field::Name) != Some(0);
        self.records.cell(0).starts_with('#') && (starts_with_number || self.records.len() == 1)
    }

    /// A field that has no column is 1; only the weight may lack one.
    #[inline(always)]
    fn number(&mut self, field: Field) -> Result<Number> {
        let Some(column) = self.layout.columns.get(field) else {
            return Ok(Number::ONE);
        };
        let cell = self.records.cell(column);
        if let Some(number) = self.decimals.read_plain(cell) {
            return Ok(number);
        }
        let number = self.decimals.read(cell, || self.records.line());
        number.map_err(|error| error.about(format!("column `{}`", field.name())))
    }

    fn push(&mut self, side: &mut Side, wanted: &Wanted, options: &TableOptions) -> Result<()> {
        let (found, width) = (self.records.len(), self.layout.width);
        // A name at the end may be left off. Any other short row may have its cells shifted.
        let needed = width - usize::from(self.layout.columns.get(Field::Name) == Some(width - 1));
        if found < needed || (width..found).any(|column| !self.records.cell(column).is_empty()) {
            let hint = if found > width {
                "; a cell that holds the separator needs quotation marks"
            } else {
                ""
            };
            return Err(Error::input(format!(
                "the row has {found} cells, but the table has {width} columns{hint}"
            )));
        }
        let name = self
            .layout
            .columns
            .get(Field::Name)
            .map(|column| self.records.cell(column));
        let name = name.filter(|name| !name.is_empty()).map(str::to_owned);
        let weight = self.number(Field::Weight)?;
        if wanted.holds_points {
            return side.push_point(Point {
                x: self.number(Field::X)?,
                y: self.number(Field::Y)?,
                weight,
                name,
            });
        }
        let shape = if options.halfplanes {
            Shape::Halfplane {
                a: self.number(Field::A)?,
                b: self.number(Field::B)?,
                c: self.number(Field::C)?,
            }
        } else {
            Shape::Disk {
                x: self.number(Field::X)?,
                y: self.number(Field::Y)?,
                radius_squared: self.radius_squared(options)?,
            }
        };
        side.push_region(Region {
            shape,
            weight,
            name,
        })
    }

    /// A radius that is given in several ways must be the same in all.
    #[inline]
    fn radius_squared(&mut self, options: &TableOptions) -> Result<Number> {
        let has = |field| self.layout.columns.get(field).is_some();
        let (has_radius, has_square) = (has(Field::Radius), has(Field::RadiusSquared));
        if let (Some(shared), false, false) = (&options.radius_squared, has_radius, has_square) {
            return Ok(shared.clone());
        }
        let by_radius = has_radius
            .then(|| square_radius(self.number(Field::Radius)?))
            .transpose()?;
        let by_square = has_square
            .then(|| self.number(Field::RadiusSquared))
            .transpose()?;
        let mut given = [&options.radius_squared, &by_radius, &by_square]
            .into_iter()
            .flatten();
        let first = given.next().ok_or_else(|| {
            Error::input("the column `radius` is missing, and no --radius is given")
        })?;
        if given.any(|other| other != first) {
            return Err(Error::input(
                "the radius is given twice, by columns or by --radius, and the values differ",
            ));
        }
        Ok(first.clone())
    }
}
