//! Reads an instance from two tables, as people save them.

mod columns;
mod decimals;
mod layout;
mod records;
mod rows;

pub use columns::Field;
pub use decimals::DecimalMark;

use super::{Loaded, Source};
use crate::error::Result;
use crate::instance::{require_non_negative, square_radius};
use crate::{Instance, Number, Problem, parallel};

/// What two tables do not say themselves.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TableOptions {
    problem: Problem,
    halfplanes: bool,
    radius_squared: Option<Number>,
    decimal_mark: Option<DecimalMark>,
    point_columns: Vec<(Field, String)>,
    region_columns: Vec<(Field, String)>,
}

impl TableOptions {
    /// The second table holds disks, and has a radius column unless [`TableOptions::radius`] is
    /// set.
    pub fn disks(problem: Problem) -> Self {
        Self {
            problem,
            ..Self::default()
        }
    }

    /// The second table holds halfplanes.
    pub fn halfplanes(problem: Problem) -> Self {
        Self {
            problem,
            halfplanes: true,
            ..Self::default()
        }
    }

    /// The radius of all disks. Fails if it is negative.
    pub fn radius(self, radius: Number) -> Result<Self> {
        self.radius_squared(square_radius(radius)?)
    }

    /// The squared radius of all disks. Fails if it is negative.
    pub fn radius_squared(self, radius_squared: Number) -> Result<Self> {
        require_non_negative(&radius_squared, "squared radius")?;
        Ok(Self {
            radius_squared: Some(radius_squared),
            ..self
        })
    }

    /// Settles what `1,234` means. The other mark may then group thousands.
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self {
            decimal_mark: Some(mark),
            ..self
        }
    }

    /// Takes a field of the points from the column with this header, or this number counted from 1.
    pub fn point_column(mut self, field: Field, column: impl Into<String>) -> Self {
        self.point_columns.push((field, column.into()));
        self
    }

    /// Like [`TableOptions::point_column`], for the regions.
    pub fn region_column(mut self, field: Field, column: impl Into<String>) -> Self {
        self.region_columns.push((field, column.into()));
        self
    }
}

/// Reads a table of points and a table of regions. The encoding, the separator and the header are
/// found from the content; what is ambiguous is an error.
pub fn read_tables(points: &Source, regions: &Source, options: &TableOptions) -> Result<Loaded> {
    let (points, regions) = parallel::join(
        (points.len() + regions.len()) / 16,
        || {
            points.parse(|text, notes| {
                rows::read(text, &columns::Wanted::points(options), options, notes)
            })
        },
        || {
            regions.parse(|text, notes| {
                rows::read(text, &columns::Wanted::regions(options), options, notes)
            })
        },
    );
    let ((points, mut notes), (regions, more_notes)) = (points?, regions?);
    notes.extend(more_notes);
    Ok(Loaded {
        instance: Instance {
            problem: options.problem,
            points,
            regions,
        },
        notes,
    })
}
