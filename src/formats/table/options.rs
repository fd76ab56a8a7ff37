//! The options for reading two tables: what the files do not say themselves.

use encoding_rs::Encoding;

use super::fields::is_titled;
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::{DecimalMark, Field, Setting, Table};
use crate::instance::{require_non_negative, square_radius};
use crate::{Number, Problem};

/// A dialect has the user's settings for one table. What is `None` is guessed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Dialect {
    pub encoding: Option<&'static Encoding>,
    pub header: Option<Header>,
    pub separator: Option<u8>,
    pub quotes: Option<bool>,
    pub comments: Option<bool>,
    pub decimal_mark: Option<DecimalMark>,
    pub columns: Vec<(Field, String)>,
}

/// This is where the user says that the header is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Header {
    OnLine(usize),
    Absent,
}

/// The problem, the radius and the settings with which to read two tables.
/// [`read_tables`](crate::formats::read_tables) has an example.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TableOptions {
    pub(crate) problem: Problem,
    halfplanes: bool,
    radius_squared: Option<Number>,
    pub(crate) keeps_ignored_cells: bool,
    points: Dialect,
    regions: Dialect,
}

impl TableOptions {
    /// Makes options for a table of disks. It needs a radius column unless [`TableOptions::radius`]
    /// is set.
    pub fn disks(problem: Problem) -> Self {
        Self {
            problem,
            ..Self::default()
        }
    }

    /// Makes options for a table of halfplanes.
    pub fn halfplanes(problem: Problem) -> Self {
        Self {
            halfplanes: true,
            ..Self::disks(problem)
        }
    }

    /// Sets the radius of all disks.
    ///
    /// # Errors
    ///
    /// If it is negative.
    pub fn radius(self, radius: Number) -> Result<Self> {
        self.radius_squared(square_radius(radius)?)
    }

    /// Sets the squared radius of all disks.
    ///
    /// # Errors
    ///
    /// If it is negative.
    pub fn radius_squared(mut self, radius_squared: Number) -> Result<Self> {
        require_non_negative(&radius_squared, "squared radius")?;
        self.radius_squared = Some(radius_squared);
        Ok(self)
    }

    /// Sets the [`Setting::DecimalMark`] of both tables.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.points.decimal_mark = Some(mark);
        self.regions.decimal_mark = Some(mark);
        self
    }

    /// Takes a field of the points from the column with this header, or this number counted from 1.
    pub fn point_column(mut self, field: Field, column: impl Into<String>) -> Self {
        self.points.columns.push((field, column.into()));
        self
    }

    /// Like [`TableOptions::point_column`], for the regions.
    pub fn region_column(mut self, field: Field, column: impl Into<String>) -> Self {
        self.regions.columns.push((field, column.into()));
        self
    }

    /// Sets whether the cells of ignored columns are kept, for the items that can be selected.
    pub fn keep_ignored_cells(mut self, keeps: bool) -> Self {
        self.keeps_ignored_cells = keeps;
        self
    }

    /// Applies one setting to one table.
    ///
    /// # Errors
    ///
    /// If the header is on line 0, the encoding is unknown, or the separator is not a tab, a space
    /// or ASCII punctuation other than `"`.
    pub fn set(mut self, table: Table, setting: Setting) -> Result<Self> {
        let dialect = match table {
            Table::Points => &mut self.points,
            Table::Regions => &mut self.regions,
        };
        match setting {
            Setting::Encoding(label) => dialect.encoding = Some(encoding_called(&label)?),
            Setting::HeaderOn(0) => {
                return Err(Error::new(Cause::InvalidValue, "lines are counted from 1"));
            }
            Setting::HeaderOn(line) => dialect.header = Some(Header::OnLine(line)),
            Setting::NoHeader => dialect.header = Some(Header::Absent),
            Setting::Separator(mark) => dialect.separator = Some(separator_byte(mark)?),
            Setting::Quotes(are_on) => dialect.quotes = Some(are_on),
            Setting::Comments(are_on) => dialect.comments = Some(are_on),
            Setting::DecimalMark(mark) => dialect.decimal_mark = Some(mark),
            Setting::Columns(columns) => dialect.columns.extend(columns),
        }
        Ok(self)
    }

    /// Returns what is asked of one of the two tables.
    pub(crate) fn wanted(&self, table: Table) -> Wanted<'_> {
        let (items, dialect) = match table {
            Table::Points => (Items::Points, &self.points),
            Table::Regions if self.halfplanes => (Items::Halfplanes, &self.regions),
            Table::Regions => (Items::Disks, &self.regions),
        };
        let (_, candidates) = self.problem.in_roles(Table::Points, Table::Regions);
        Wanted {
            items,
            is_weighed: table == candidates,
            radius_squared: self.radius_squared.as_ref(),
            given: &[],
            dialect,
        }
    }
}

/// Finds the encoding with this label.
fn encoding_called(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let text = format!(
            "{} is no encoding that the WHATWG names, such as windows-1251, gbk or shift_jis",
            quoted(label)
        );
        Error::new(Cause::InvalidValue, text)
    })
}

/// Returns the byte of a character that may separate cells.
fn separator_byte(mark: char) -> Result<u8> {
    let is_allowed = mark.is_ascii_punctuation() || mark == ' ' || mark == '\t';
    if !is_allowed || mark == '"' {
        let text = "a separator is a tab, a space, or punctuation other than `\"`";
        return Err(Error::new(Cause::InvalidValue, text));
    }
    Ok(mark as u8)
}

/// This is what the rows of a table are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Items {
    Points,
    Disks,
    Halfplanes,
}

/// This is what is asked of one table: the fields that it must and may have, and the user's
/// settings.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'a> {
    pub items: Items,
    /// Whether its items can be selected, so that their weights count.
    pub is_weighed: bool,
    /// The squared radius of all disks, if the user gave one.
    pub radius_squared: Option<&'a Number>,
    /// The fields whose values the user passed beside a frame, in place of a column.
    pub given: &'a [Field],
    pub dialect: &'a Dialect,
}

impl Wanted<'_> {
    /// Returns the fields that every row must have.
    pub fn required(self) -> &'static [Field] {
        match self.items {
            Items::Points | Items::Disks => &[Field::X, Field::Y],
            Items::Halfplanes => &[Field::A, Field::B, Field::C],
        }
    }

    /// Returns whether the table has a use for the field.
    pub fn takes(self, field: Field) -> bool {
        match field {
            Field::X | Field::Y | Field::Geometry => self.items != Items::Halfplanes,
            Field::A | Field::B | Field::C => self.items == Items::Halfplanes,
            Field::Radius | Field::RadiusSquared => self.items == Items::Disks,
            Field::Weight | Field::Required | Field::Excluded => self.is_weighed,
            Field::Name => true,
        }
    }

    /// Returns whether the user has said where the field comes from, so that it is not guessed.
    pub fn has_chosen(self, field: Field) -> bool {
        let mut choices = self.dialect.columns.iter();
        self.given.contains(&field) || choices.any(|&(chosen, _)| chosen == field)
    }

    /// Returns whether the cell is the title of a coordinate, or of a column that the user chose.
    /// A row with such a cell may be the header.
    pub fn is_telling_title(self, cell: &str) -> bool {
        let is_coordinate = self.required().iter().any(|field| field.goes_by(cell));
        let is_geometry = self.takes(Field::Geometry) && Field::Geometry.goes_by(cell);
        let is_chosen = self.dialect.columns.iter().any(|(_, choice)| {
            let is_by_number = choice.parse::<usize>().is_ok();
            !is_by_number && is_titled(cell, choice)
        });
        is_coordinate || is_geometry || is_chosen
    }
}

impl Setting {
    /// Makes the setting that chooses these columns. They count from 0 here, and from 1 in it.
    pub(crate) fn positions(columns: impl IntoIterator<Item = (Field, usize)>) -> Self {
        let numbered = |(field, column): (Field, usize)| (field, (column + 1).to_string());
        Self::Columns(columns.into_iter().map(numbered).collect())
    }

    /// Makes a setting with the placeholder `COLUMN` for each field, for the user to fill in.
    pub(crate) fn to_be_named(fields: &[Field]) -> Self {
        let unnamed = |&field: &Field| (field, "COLUMN".to_owned());
        Self::Columns(fields.iter().map(unnamed).collect())
    }
}
