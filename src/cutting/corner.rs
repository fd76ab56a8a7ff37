//! Compares many arcs with one height at a wall, mostly without a square root.
//!
//! An arc is higher than t at the wall x if and only if the excess of the point (x, t) is positive.
//! Above ℓ, where arcs are continued by the excess on ℓ, it is higher if the excess of (x, 0) is
//! over t. A height that is known only roughly is bracketed by two such points. They have the
//! wall's error in x and none in y, so the filter's tolerance holds for them.

use std::cmp::Ordering;

use crate::arithmetic::Approx;
use crate::sweep::{Extent, Filter, Site};

/// A height t, as the y of a point and the excess to compare with there.
#[derive(Clone, Copy)]
struct Mark {
    y: f64,
    excess: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Corner {
    x: f64,
    below: Mark,
    above: Mark,
}

impl Corner {
    pub fn new(filter: &Filter, wall: &Site, height: Approx) -> Self {
        // More than the error, for the rounding here and in `compare`.
        let margin = 3.0 * height.error + 2.0 * f64::EPSILON * height.value.abs();
        let margin = if margin.is_nan() {
            f64::INFINITY
        } else {
            margin
        };
        let mark = |t: f64| match filter.radius_squared {
            Some(_) if t > 0.0 => Mark { y: 0.0, excess: t },
            _ => Mark { y: t, excess: 0.0 },
        };
        Self {
            x: wall.x,
            below: mark(height.value - margin),
            above: mark(height.value + margin),
        }
    }

    /// Widens an extent that holds the wall's dual point.
    pub fn added_to(&self, extent: Extent) -> Extent {
        Extent {
            y: extent.y.including(self.below.y).including(self.above.y),
            ..extent
        }
    }

    /// How the disk's arc compares with the height, where that is certain. `tolerance` is the
    /// disk's for such an extent.
    #[inline(always)]
    pub fn compare(&self, filter: &Filter, disk: &Site, tolerance: f64) -> Option<Ordering> {
        let upright = Site {
            flipped: false,
            ..*disk
        };
        let excess = |mark: Mark| filter.excess_at(&upright, self.x, mark.y);
        if excess(self.above) > self.above.excess + tolerance {
            Some(Ordering::Greater)
        } else if excess(self.below) < self.below.excess - tolerance {
            Some(Ordering::Less)
        } else {
            None
        }
    }
}
