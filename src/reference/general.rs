//! Halfplanes that face every way may have ABA patterns in every order, so one sweep is not enough.
//!
//! The paper reduces both problems to quadratically many sweeps. These two ways are shorter. Each
//! makes O(nm²) tests or updates, for n demands and m candidates.

use rug::Rational;

use super::order::sorted_by;
use super::plane::{Halfplane, Plane, Vector};
use super::set_system::lightest;
use super::{Cover, Meter, SetSystem, algorithm1, pairs};

/// Finds an optimal cover by the pair algorithm.
///
/// The points go by x. The halfplanes that lie under their boundary have no ABA pattern among
/// themselves, as `order` shows, and nor have those that lie over it.
///
/// A halfplane with a vertical boundary may join either family, as it is in no pattern. Along a
/// pattern, both A and B change twice between covering and missing. Such a halfplane changes at
/// most once.
pub(super) fn cover(plane: &Plane, halfplanes: &[Halfplane], meter: &mut Meter) -> Option<Cover> {
    let by_x = sorted_by(plane.points.iter().map(|point| point.x.clone()).collect());
    let system = SetSystem {
        demands: &by_x,
        weights: &plane.weights,
        is_covered_by: &|point, halfplane| plane.is_covered_by(point, halfplane),
    };
    let (lower, upper): (Vec<usize>, Vec<usize>) =
        (0..halfplanes.len()).partition(|&index| halfplanes[index].normal.y >= 0);
    pairs::run(&system, [&lower, &upper], meter)
}

/// Finds an optimal hitting set by one sweep for each of the points in one halfplane.
///
/// 1. Sort the halfplanes by the angle of their normals, and think of the list as a circle.
/// 2. Take an optimal set. Give each halfplane to the member p with the least normal · p. The
///    halfplane contains some member, and so p. Break ties as if the normal were turned very
///    slightly anticlockwise, and of equal points always take the same.
/// 3. The normals for which p beats a member q are those with normal · (p − q) < 0, and one of the
///    two directions that tie. That is half of the circle, with just one of its ends. What such
///    halves have in common is one arc, or nothing. So each member gets at most one arc.
/// 4. The member that gets the first halfplane is the *anchor*. Only its arc can wrap round the end
///    of the list. Remove each halfplane that contains it. What is left of each other arc is a run.
/// 5. So the other members pay for a cover by runs of what is left, and Algorithm 1 finds one that
///    is no dearer.
///
/// The anchor is not known, so each point in the first halfplane is tried. Each try gives a hitting
/// set, and the right one gives an optimum.
pub(super) fn hit(plane: &Plane, halfplanes: &[Halfplane], meter: &mut Meter) -> Option<Cover> {
    let circle = sorted_by(halfplanes.iter().map(|half| angle(&half.normal)).collect());
    let mut anchors: Vec<usize> = (0..plane.points.len()).collect();
    anchors.retain(|&point| plane.is_covered_by(circle[0], point));

    let mut hitting_sets = Vec::new();
    for (tried, &anchor) in anchors.iter().enumerate() {
        let mut left = circle.clone();
        left.retain(|&halfplane| !plane.is_covered_by(halfplane, anchor));
        let system = SetSystem {
            demands: &left,
            weights: &plane.weights,
            is_covered_by: &|halfplane, point| plane.is_covered_by(halfplane, point),
        };
        let mut of_sweep = Meter::silent();
        let deltas = algorithm1::run(&system, &mut of_sweep);
        if let Some(others) = algorithm1::backtrack(&system, &deltas) {
            hitting_sets.push(others.with(anchor, &plane.weights));
        }
        meter.count_anchor(&of_sweep);
        meter.report(tried + 1, anchors.len());
    }
    lightest(hitting_sets.iter())
}

/// Returns a number that grows with the angle of a vector: 0 for east, 1 for north, 2 for west and
/// 3 for south.
fn angle(vector: &Vector) -> Rational {
    // This is like the cosine: it falls from 1 at east to −1 at west.
    let eastward = vector.x.clone() / (vector.x.clone().abs() + vector.y.clone().abs());
    if vector.y >= 0 {
        1 - eastward
    } else {
        3 + eastward
    }
}
