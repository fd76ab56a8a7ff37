//! Six of the problems have no ABA pattern, once their demands are sorted by a *key*.
//!
//! Measure x along the direction of the sweep, and y across it. That only turns and scales the
//! plane. In each problem, any two candidates A and B have a *gap*: a function of the key that is
//! negative at the demands in A alone, and positive at those in B alone. The gap is monotone, so it
//! cannot be negative, then positive, then negative. This holds for equal keys too, in any order.
//!
//! **Collinear disks and one-way halfplanes.** The gap is the demand's residual with A, less its
//! residual with B. For that, write the residual of a halfplane as y − slope·x − intercept, after
//! flipping y if need be. That of a disk is (x − centre.x)² + (y − h)² − radius², where all centres
//! have y = h. The squares of the key cancel, and so does all else that varies with the demand.
//!
//! | problem | key of a demand | gap |
//! |---|---|---|
//! | cover by collinear disks | the point's x | 2x·(B.x − A.x) + a constant |
//! | hit collinear disks | the centre's x | 2x·(B.x − A.x) + a constant |
//! | cover by halfplanes | the point's x | x·(B.slope − A.slope) + a constant |
//! | hit halfplanes | the slope | slope·(B.x − A.x) + a constant |
//!
//! **Cover by equal disks.** The key is the point's x. Flip y if need be, so that no point is lower
//! than a centre. A point is then in a disk exactly if it is on or under the disk's upper
//! half-circle. Let A's centre be no further right than B's. At an x that both disks span, the gap
//! is the height of B's half-circle less that of A's. It never falls: the two are shifted copies of
//! one concave curve, so B's is at least as steep upward. Further left, where only A spans, the gap
//! is −∞, and further right, where only B does, +∞. Elsewhere no point is in either.
//!
//! **Hit equal disks.** The key is the centre's x. A point is within the radius of a centre just
//! if the centre is within the radius of the point. So this is cover, with the two exchanged.

use rug::Rational;

use super::plane::{Disk, Halfplane, Plane, Regions, Vector};
use crate::Problem;

/// Returns the demands in an order with no ABA pattern, or `None` if the instance is not one of
/// the six problems as seen along this direction.
pub(super) fn aba_free_order(plane: &Plane, along: &Vector) -> Option<Vec<usize>> {
    if along.x == 0 && along.y == 0 {
        return None;
    }
    let across = &Vector {
        x: -along.y.clone(),
        y: along.x.clone(),
    };
    let allows_a_sweep = match &plane.regions {
        Regions::Disks(disks) => {
            are_collinear(disks, across) || are_equal_and_separated(disks, &plane.points, across)
        }
        Regions::Halfplanes(halfplanes) => face_one_way(halfplanes, across),
    };
    if !allows_a_sweep {
        return None;
    }

    // `abs` flips y if the halfplanes lie over their boundaries.
    let slope = |normal: &Vector| -along.dot(normal) / across.dot(normal).abs();
    let keys = match (plane.problem, &plane.regions) {
        (Problem::Cover, _) => plane.points.iter().map(|point| along.dot(point)).collect(),
        (Problem::Hit, Regions::Disks(disks)) => {
            disks.iter().map(|disk| along.dot(&disk.centre)).collect()
        }
        (Problem::Hit, Regions::Halfplanes(halfplanes)) => {
            halfplanes.iter().map(|half| slope(&half.normal)).collect()
        }
    };
    Some(sorted_by(keys))
}

/// Returns the indices of the keys, from the least key up. Equal keys keep their order.
pub(super) fn sorted_by(keys: Vec<Rational>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by_key(|&index| &keys[index]);
    order
}

/// Returns whether all centres have the same y.
fn are_collinear(disks: &[Disk], across: &Vector) -> bool {
    let y = |disk: &Disk| across.dot(&disk.centre);
    disks.iter().all(|disk| y(disk) == y(&disks[0]))
}

/// Returns whether all radii are equal, and a line y = h separates the points from the centres.
fn are_equal_and_separated(disks: &[Disk], points: &[Vector], across: &Vector) -> bool {
    let has_first_radius = |disk: &Disk| disk.radius_squared == disks[0].radius_squared;
    let of_points: Vec<Rational> = points.iter().map(|point| across.dot(point)).collect();
    let of_centres: Vec<Rational> = disks.iter().map(|disk| across.dot(&disk.centre)).collect();
    disks.iter().all(has_first_radius)
        && (none_exceeds(&of_centres, &of_points) || none_exceeds(&of_points, &of_centres))
}

/// Returns whether each value in `low` is at most each value in `high`.
fn none_exceeds(low: &[Rational], high: &[Rational]) -> bool {
    match (low.iter().max(), high.iter().min()) {
        (Some(top), Some(bottom)) => top <= bottom,
        _ => true,
    }
}

/// Returns whether all halfplanes lie under their boundary, or all lie over it.
fn face_one_way(halfplanes: &[Halfplane], across: &Vector) -> bool {
    let y = |halfplane: &Halfplane| across.dot(&halfplane.normal);
    halfplanes.iter().all(|halfplane| y(halfplane) > 0)
        || halfplanes.iter().all(|halfplane| y(halfplane) < 0)
}
