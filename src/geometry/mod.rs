//! Exact geometry on the user's coordinates.

mod directions;
mod predicates;
mod separation;
mod strip;

pub(crate) use directions::{common_facing, common_line, oblique_direction};
pub(crate) use predicates::{compare_angles, disk_holds, dot_sign, halfplane_holds, turn};
pub(crate) use separation::{Separator, separate};
pub(crate) use strip::{Strip, find_strip};

use crate::Number;
use crate::arithmetic::Scalar;

/// A point or a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Xy<T = Number> {
    pub x: T,
    pub y: T,
}

impl Xy {
    pub fn new(x: impl Into<Number>, y: impl Into<Number>) -> Self {
        Self {
            x: x.into(),
            y: y.into(),
        }
    }

    /// The four axis directions, upward first.
    pub fn axes() -> [Self; 4] {
        [
            Self::new(0, 1),
            Self::new(0, -1),
            Self::new(1, 0),
            Self::new(-1, 0),
        ]
    }

    #[inline]
    pub fn to<T: Scalar>(&self) -> Xy<T> {
        Xy {
            x: T::of(&self.x),
            y: T::of(&self.y),
        }
    }

    pub fn reversed(&self) -> Self {
        Self {
            x: -&self.x,
            y: -&self.y,
        }
    }

    /// A quarter turn anticlockwise.
    pub fn perpendicular(&self) -> Self {
        Self {
            x: -&self.y,
            y: self.x.clone(),
        }
    }

    /// Whether the vector points right, or straight up.
    pub fn is_forward(&self) -> bool {
        self.x.sign().then(self.y.sign()).is_gt()
    }

    /// The vector or its reverse, whichever is forward.
    pub fn forward(self) -> Self {
        if self.is_forward() {
            self
        } else {
            self.reversed()
        }
    }
}

impl<T: Scalar> Xy<T> {
    #[inline]
    pub fn minus(&self, other: &Self) -> Self {
        Self {
            x: self.x.clone() - other.x.clone(),
            y: self.y.clone() - other.y.clone(),
        }
    }

    #[inline]
    pub fn dot(&self, other: &Self) -> T {
        T::sum_of_products([&self.x, &other.x], [&self.y, &other.y])
    }

    #[inline]
    pub fn cross(&self, other: &Self) -> T {
        T::sum_of_products([&self.x, &other.y], [&-self.y.clone(), &other.x])
    }

    #[inline]
    pub fn length_squared(&self) -> T {
        self.dot(self)
    }
}
