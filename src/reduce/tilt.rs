//! Covering by halfplanes that all but face one way: their normals fill a half-turn, or a hair more. That is so
//! for three sides of a box, and where cos and sin have made two normals nearly opposite.
//!
//! 1. Find the first normal after the gap that they leave. A halfplane is *stray* unless its normal
//!    lies less than a half-turn anticlockwise of that one.
//! 2. Tilt each stray halfplane a little, so that it loses no point.
//! 3. Solve the tilted instance, which takes one sweep.
//!
//! Every solution is one of the tilted instance too. So if the tilted optimum does not rest on a
//! point that a halfplane has gained, it is the optimum. Floats only propose the tilt.

use super::{Layout, classify};
use crate::arithmetic::Approx;
use crate::error::Result;
use crate::geometry::{Xy, dot_sign, turn};
use crate::sweep::{Assignment, OwnedSweep};
use crate::{Instance, Number, Options, Problem, Region, Stats, engines, parallel};

/// A half-turn, in the measure of `rough_angle`.
const HALF_TURN: f64 = 2.0;
/// The normals may fill this much more. A larger tilt would gain too many points.
const MOST_EXCESS: f64 = 1e-9;
/// A normal that is exactly opposite is tilted by about 10 to this power.
const LEAST_TILT: i64 = -18;

/// Returns the optimum, or `None` if a tilt does not find it.
pub(super) fn solve(
    instance: &Instance,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<(Number, Assignment)>> {
    let Some(first) = first_normal(&instance.regions.vectors) else {
        return Ok(None);
    };
    let tilted = tilted(instance, first)?;
    let Ok(Layout::OneSweep(_, transform)) = classify(&tilted, false) else {
        return Ok(None);
    };
    let owned = OwnedSweep::new(&tilted, transform);
    let sweep = owned.sweep();
    let deltas = engines::run(&sweep, &options.silent(), stats)?;
    let Some(weight) = deltas.optimum(&sweep) else {
        return Ok(None);
    };
    let assignment = deltas.backtrack(&sweep);
    let is_true = |&(demand, by): &(u32, u32)| instance.covers(demand as usize, by as usize);
    let is_solution = assignment.iter().all(is_true);
    Ok(is_solution.then_some((weight, assignment)))
}

/// Returns the first normal after a gap of about a half-turn, if there is such a gap.
fn first_normal(normals: &[Xy]) -> Option<&Xy> {
    let mut angles: Vec<(f64, usize)> = normals.iter().map(rough_angle).zip(0..).collect();
    parallel::sort_by(&mut angles, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    let mut before = angles.last()?.0 - 2.0 * HALF_TURN;
    for (angle, index) in angles {
        if angle - before >= HALF_TURN - MOST_EXCESS {
            return Some(&normals[index]);
        }
        before = angle;
    }
    None
}

/// Returns a number from 0 to 4 that grows with the angle, and by 2 in each half-turn. Unlike
/// `atan2`, it is the same on every machine.
fn rough_angle(normal: &Xy) -> f64 {
    let Xy { x, y } = normal.to::<Approx>();
    let (x, y) = (x.value, y.value);
    let share = x / (x.abs() + y.abs());
    if y >= 0.0 { 1.0 - share } else { 3.0 + share }
}

/// Tilts each stray halfplane n·p ≤ c to n·p + τ·u·p ≤ c + τ·top, where u is the axis that points
/// most nearly into the half-turn. No point has a u·p above `top`, so for any τ > 0 none is lost.
fn tilted(instance: &Instance, first: &Xy) -> Result<Instance> {
    let (regions, inward) = (&instance.regions, first.perpendicular());
    let axes = Xy::axes().into_iter();
    let u = axes
        .max_by_key(|axis| axis.dot(&inward))
        .expect("four axes");
    let heights = instance.points.vectors.iter().map(|point| u.dot(point));
    let top = heights.max().unwrap_or(Number::ZERO);
    let rate = u.dot(&inward).order_of_magnitude();

    let tilt = |index: usize| {
        let (region, normal) = (instance.region(index), &regions.vectors[index]);
        if turn(first, normal)
            .then_with(|| dot_sign(first, normal))
            .is_gt()
        {
            return region;
        }
        // This τ is well over the one that would leave the normal just opposite to the first.
        let shortfall = inward.dot(normal);
        let tau = Number::power_of_ten(match shortfall.is_zero() {
            true => first.dot(normal).order_of_magnitude() - rate + LEAST_TILT,
            false => shortfall.order_of_magnitude() - rate + 3,
        });
        let (a, b) = (&normal.x + &(&tau * &u.x), &normal.y + &(&tau * &u.y));
        let c = regions.bounds.get(index) + &(&tau * &top);
        Region::halfplane(a, b, c).weighing(region.weight)
    };
    let all = parallel::map(regions.len(), (0..regions.len()).collect(), tilt);
    Instance::new(Problem::Cover, instance.points(), all)
}
