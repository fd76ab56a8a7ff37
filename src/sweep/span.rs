//! Intervals of floats, and the bounding boxes that are made of them.

use super::filter::Site;

/// A closed interval of floats.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    pub low: f64,
    pub high: f64,
}

/// Returns the larger of two floats. There is no NaN here, and `f64::max` pays for handling it.
#[inline]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

impl Span {
    pub const EMPTY: Self = Self {
        low: f64::INFINITY,
        high: f64::NEG_INFINITY,
    };

    #[inline]
    pub fn at(value: f64) -> Self {
        Self {
            low: value,
            high: value,
        }
    }

    #[inline]
    pub fn including(self, value: f64) -> Self {
        Self {
            low: smaller(self.low, value),
            high: larger(self.high, value),
        }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self {
            low: self.low + other.low,
            high: self.high + other.high,
        }
    }

    #[inline]
    pub fn widened(self, margin: f64) -> Self {
        Self {
            low: self.low - margin,
            high: self.high + margin,
        }
    }

    #[inline]
    pub fn width(self) -> f64 {
        self.high - self.low
    }

    /// Returns the range of a monotone function over the interval.
    #[inline]
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        Self::at(function(self.low)).including(function(self.high))
    }

    /// Returns the largest distance from `value` to a member.
    #[inline]
    pub fn furthest_from(self, value: f64) -> f64 {
        larger(value - self.low, self.high - value)
    }
}

/// A bounding box is an axis-parallel rectangle around some demands, or around some candidates.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct BoundingBox {
    pub x: Span,
    pub y: Span,
}

impl BoundingBox {
    pub const EMPTY: Self = Self {
        x: Span::EMPTY,
        y: Span::EMPTY,
    };

    pub fn around(sites: &[Site]) -> Self {
        sites.iter().fold(Self::EMPTY, Self::including)
    }

    #[inline]
    pub fn including(self, site: &Site) -> Self {
        Self {
            x: self.x.including(site.x),
            y: self.y.including(site.y),
        }
    }

    /// Returns the least box that holds both. `other` must not be empty.
    pub fn joined(self, other: Self) -> Self {
        let join = |own: Span, other: Span| own.including(other.low).including(other.high);
        Self {
            x: join(self.x, other.x),
            y: join(self.y, other.y),
        }
    }
}
