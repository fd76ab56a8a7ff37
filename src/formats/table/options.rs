//! The options for reading two tables: what the files do not say themselves.

use super::fields::is_titled;
use super::{DecimalMark, Field, Row, Setting, Table};
use crate::error::{Cause, Error, Result};
use crate::instance::{require_non_negative, square_radius};
use crate::{Number, Problem};

/// The settings of one table. What is `None` is guessed.
#[derive(Clone, Debug, Default)]
pub(super) struct Dialect {
    pub header: Option<Header>,
    pub separator: Option<u8>,
    pub quotes: Option<bool>,
    pub comments: Option<bool>,
    pub decimal_mark: Option<DecimalMark>,
    pub columns: Vec<(Field, String)>,
}

/// Where the user says that the header is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Header {
    OnLine(usize),
    Absent,
}

/// The problem, the radius and the settings with which to read two tables.
/// [`read_tables`](super::read_tables) has an example.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TableOptions {
    pub(super) problem: Problem,
    halfplanes: bool,
    radius_squared: Option<Number>,
    pub(super) keeps_ignored_cells: bool,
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
    /// If the header is on line 0, or the separator is not a tab, a space or ASCII punctuation
    /// other than `"`.
    pub fn set(mut self, table: Table, setting: Setting) -> Result<Self> {
        let invalid = |text: &str| Err(Error::new(Cause::InvalidValue, text));
        let dialect = match table {
            Table::Points => &mut self.points,
            Table::Regions => &mut self.regions,
        };
        match setting {
            Setting::HeaderOn(0) => return invalid("lines are counted from 1"),
            Setting::HeaderOn(line) => dialect.header = Some(Header::OnLine(line)),
            Setting::NoHeader => dialect.header = Some(Header::Absent),
            Setting::Separator(mark) => {
                if mark == '"' || !(mark.is_ascii_punctuation() || " \t".contains(mark)) {
                    return invalid(
                        "a separator is a tab, a space, or punctuation other than `\"`",
                    );
                }
                dialect.separator = Some(mark as u8);
            }
            Setting::Quotes(are_on) => dialect.quotes = Some(are_on),
            Setting::Comments(are_on) => dialect.comments = Some(are_on),
            Setting::DecimalMark(mark) => dialect.decimal_mark = Some(mark),
            Setting::Columns(columns) => dialect.columns.extend(columns),
        }
        Ok(self)
    }

    pub(super) fn wanted(&self, table: Table) -> Wanted<'_> {
        let has_regions = table == Table::Regions;
        Wanted {
            has_halfplanes: has_regions && self.halfplanes,
            has_disks: has_regions && !self.halfplanes,
            is_weighed: has_regions == (self.problem == Problem::Cover),
            radius_squared: self.radius_squared.as_ref(),
            dialect: [&self.points, &self.regions][usize::from(has_regions)],
        }
    }
}

/// What is asked of one table: the fields that it must and may have, and the user's settings.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    pub has_halfplanes: bool,
    pub has_disks: bool,
    /// Whether its items can be selected, so that their weights count.
    pub is_weighed: bool,
    /// The squared radius of all disks, if the user gave one.
    pub radius_squared: Option<&'a Number>,
    pub dialect: &'a Dialect,
}

impl Wanted<'_> {
    pub fn required(self) -> &'static [Field] {
        if self.has_halfplanes {
            &[Field::A, Field::B, Field::C]
        } else {
            &[Field::X, Field::Y]
        }
    }

    /// Whether the table has a use for the field.
    pub fn takes(self, field: Field) -> bool {
        match field {
            Field::X | Field::Y | Field::Geometry => !self.has_halfplanes,
            Field::A | Field::B | Field::C => self.has_halfplanes,
            Field::Radius | Field::RadiusSquared => self.has_disks,
            Field::Weight => self.is_weighed,
            Field::Name => true,
        }
    }

    /// Whether the row has the title of a coordinate or of a chosen column, and so may be a header.
    pub fn is_named_in(self, row: &Row) -> bool {
        let mut places = self.required().to_vec();
        places.extend(self.takes(Field::Geometry).then_some(Field::Geometry));
        let is_place = |cell: &str| places.iter().any(|field| field.rank_of(cell).is_some());
        let choices = (self.dialect.columns.iter()).filter(|it| it.1.parse::<usize>().is_err());
        let is_chosen = |cell: &str| choices.clone().any(|(_, choice)| is_titled(cell, choice));
        (row.cells.iter()).any(|cell| is_place(cell) || is_chosen(cell))
    }

    pub fn has_chosen(self, field: Field) -> bool {
        self.dialect.columns.iter().any(|choice| choice.0 == field)
    }
}

impl Setting {
    /// Makes the setting that chooses these columns. They count from 0 here, and from 1 in it.
    pub(super) fn positions(columns: impl IntoIterator<Item = (Field, usize)>) -> Self {
        let numbered = |(field, column): (Field, usize)| (field, (column + 1).to_string());
        Self::Columns(columns.into_iter().map(numbered).collect())
    }

    /// Makes a setting with the placeholder `COLUMN` for each field, for the user to fill in.
    pub(super) fn to_be_named(fields: &[Field]) -> Self {
        let unnamed = |&field: &Field| (field, "COLUMN".to_owned());
        Self::Columns(fields.iter().map(unnamed).collect())
    }
}
