//! Compares many arcs with one height at a wall, mostly without a square root.
//!
//! An arc is higher than t at the wall x if and only if the residual of the point (x, t) is positive.
//! Above ℓ, where arcs are continued by the residual on ℓ, it is higher if the residual of (x, 0) is
//! over t. A height that is known only roughly is bracketed by two such points. They have the
//! wall's error in x and none in y, so the filter's tolerance holds for them.

use std::cmp::Ordering;

use crate::arithmetic::Approx;
use crate::sweep::{BoundingBox, Filter, Site};

/// A height t, as the y of a point and the residual to compare with there.
#[derive(Clone, Copy)]
struct Mark {
    y: f64,
    residual: f64,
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
            Some(_) if t > 0.0 => Mark {
                y: 0.0,
                residual: t,
            },
            _ => Mark {
                y: t,
                residual: 0.0,
            },
        };
        Self {
            x: wall.x,
            below: mark(height.value - margin),
            above: mark(height.value + margin),
        }
    }

    /// Widens an bbox that holds the wall's dual point.
    pub fn added_to(&self, bbox: BoundingBox) -> BoundingBox {
        BoundingBox {
            y: bbox.y.including(self.below.y).including(self.above.y),
            ..bbox
        }
    }

    /// How the disk's arc compares with the height, where that is certain. `tolerance` is the
    /// disk's for such an bbox.
    #[inline(always)]
    pub fn compare(&self, filter: &Filter, disk: &Site, tolerance: f64) -> Option<Ordering> {
        let upright = Site {
            flipped: false,
            ..*disk
        };
        let residual = |mark: Mark| filter.residual_at(&upright, self.x, mark.y);
        if residual(self.above) > self.above.residual + tolerance {
            Some(Ordering::Greater)
        } else if residual(self.below) < self.below.residual - tolerance {
            Some(Ordering::Less)
        } else {
            None
        }
    }
}
