//! The points and regions that an instance is built from.

use crate::Number;
use crate::error::{Cause, Error, Result, quoted};

/// A point in the plane.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// The first coordinate.
    pub x: Number,
    /// The second coordinate.
    pub y: Number,
    /// What selecting the point costs. Only [`Problem::Hit`](crate::Problem::Hit) uses it.
    pub weight: Number,
    /// A label for people; it need not be unique.
    pub name: Option<String>,
}

impl Point {
    /// A point of weight 1 with no name.
    pub fn new(x: impl Into<Number>, y: impl Into<Number>) -> Self {
        Self {
            x: x.into(),
            y: y.into(),
            weight: Number::ONE,
            name: None,
        }
    }

    /// Sets the weight.
    #[must_use]
    pub fn weighing(self, weight: impl Into<Number>) -> Self {
        Self {
            weight: weight.into(),
            ..self
        }
    }

    /// Sets the name.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }
}

/// A closed set in the plane: its boundary belongs to it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// All points within the radius of the centre.
    Disk {
        /// The first coordinate of the centre.
        x: Number,
        /// The second coordinate of the centre.
        y: Number,
        /// The square of the radius; the radius itself may be irrational.
        radius_squared: Number,
    },
    /// All points with a·x + b·y ≤ c.
    Halfplane {
        /// The factor of x.
        a: Number,
        /// The factor of y.
        b: Number,
        /// The right-hand side.
        c: Number,
    },
}

/// A disk or a halfplane.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Region {
    /// Which points it holds.
    pub shape: Shape,
    /// What selecting the region costs. Only [`Problem::Cover`](crate::Problem::Cover) uses it.
    pub weight: Number,
    /// A label for people; it need not be unique.
    pub name: Option<String>,
}

impl Region {
    /// A region of weight 1 with no name.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            weight: Number::ONE,
            name: None,
        }
    }

    /// The disk around (x, y).
    ///
    /// ```
    /// use diskcover::Region;
    ///
    /// let mast = Region::disk(3, -1, 5)?.weighing(1_200).named("Calais");
    /// assert_eq!(mast.radius(), Some(5.into()));
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the radius is negative.
    pub fn disk(
        x: impl Into<Number>,
        y: impl Into<Number>,
        radius: impl Into<Number>,
    ) -> Result<Self> {
        Ok(Self::new(Shape::Disk {
            x: x.into(),
            y: y.into(),
            radius_squared: square_radius(radius.into())?,
        }))
    }

    /// The halfplane a·x + b·y ≤ c.
    pub fn halfplane(a: impl Into<Number>, b: impl Into<Number>, c: impl Into<Number>) -> Self {
        Self::new(Shape::Halfplane {
            a: a.into(),
            b: b.into(),
            c: c.into(),
        })
    }

    /// The x and y of a disk's centre; `None` for a halfplane.
    pub fn centre(&self) -> Option<[&Number; 2]> {
        match &self.shape {
            Shape::Disk { x, y, .. } => Some([x, y]),
            Shape::Halfplane { .. } => None,
        }
    }

    /// A disk's radius; `None` if it is irrational, and for a halfplane.
    pub fn radius(&self) -> Option<Number> {
        match &self.shape {
            Shape::Disk { radius_squared, .. } => radius_squared.exact_sqrt(),
            Shape::Halfplane { .. } => None,
        }
    }

    /// Sets the weight.
    #[must_use]
    pub fn weighing(self, weight: impl Into<Number>) -> Self {
        Self {
            weight: weight.into(),
            ..self
        }
    }

    /// Sets the name.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }
}

#[inline]
pub(crate) fn require_non_negative(value: &Number, what: &str) -> Result<()> {
    if value.sign().is_lt() {
        return Err(Error::new(
            Cause::InvalidValue,
            format!("the {what} {} is negative", quoted(&value.readable())),
        ));
    }
    Ok(())
}

pub(crate) fn square_radius(radius: Number) -> Result<Number> {
    require_non_negative(&radius, "radius")?;
    Ok(&radius * &radius)
}
