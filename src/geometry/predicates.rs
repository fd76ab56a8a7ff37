//! Named predicates. Each is filtered, and exact.

use std::cmp::Ordering;

use super::Xy;
use crate::Number;
use crate::arithmetic::{Scalar, sign};

#[inline]
pub(crate) fn disk_holds(centre: &Xy, radius_squared: &Number, point: &Xy) -> bool {
    sign!(|T| point.to::<T>().minus(&centre.to()).length_squared() - T::of(radius_squared)).is_le()
}

#[inline]
pub(crate) fn halfplane_holds(normal: &Xy, bound: &Number, point: &Xy) -> bool {
    sign!(|T| normal.to::<T>().dot(&point.to()) - T::of(bound)).is_le()
}

/// Returns the sign of the dot product, which is positive under a quarter turn.
#[inline]
pub(crate) fn dot_sign(direction: &Xy, vector: &Xy) -> Ordering {
    sign!(|T| direction.to::<T>().dot(&vector.to()))
}

/// Returns the sign of the cross product, which is positive if `to` lies less than a half-turn
/// anticlockwise of `from`.
#[inline]
pub(crate) fn turn(from: &Xy, to: &Xy) -> Ordering {
    sign!(|T| from.to::<T>().cross(&to.to()))
}

/// Orders non-zero vectors anticlockwise, from just past straight down.
pub(crate) fn compare_angles(first: &Xy, second: &Xy) -> Ordering {
    second
        .is_forward()
        .cmp(&first.is_forward())
        .then_with(|| turn(second, first))
}
