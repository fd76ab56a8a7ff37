//! In a *strip*, the demands lie between two parallel lines, and the candidates on or outside them.
//! The regions are equal disks. It is not one of the paper's problems.
//!
//! A line separates the demands from the candidates above the strip. So `order` shows that those
//! have no ABA pattern among themselves, once the demands are sorted along that line. The same
//! holds for the candidates below it, in the same order. That makes two families for `pairs`.

use rug::Rational;

use super::order::sorted_by;
use super::plane::{Plane, Regions, Vector};
use super::{Cover, Meter, SetSystem, pairs};
use crate::error::{Error, Result};

/// Solves a strip whose lines are perpendicular to `up`. That is only a hint: a wrong one gives an
/// error, and never a wrong answer. Returns the optimum, or `None` if there is no cover.
pub(crate) fn run(plane: &Plane, up: &Vector, meter: &mut Meter) -> Result<Option<Cover>> {
    let no_strip = || Error::internal("the reference finds that the direction makes no strip");
    let Regions::Disks(disks) = &plane.regions else {
        return Err(no_strip());
    };
    let are_equal = disks
        .iter()
        .all(|disk| disk.radius_squared == disks[0].radius_squared);
    if !are_equal || (up.x == 0 && up.y == 0) {
        return Err(no_strip());
    }
    let points: Vec<&Vector> = plane.points.iter().collect();
    let centres: Vec<&Vector> = disks.iter().map(|disk| &disk.centre).collect();
    let (demands, candidates) = plane.problem.in_roles(points, centres);

    let heights: Vec<Rational> = demands.iter().map(|demand| up.dot(demand)).collect();
    let mut above = Vec::new();
    let mut below = Vec::new();
    for (index, candidate) in candidates.iter().enumerate() {
        let own = up.dot(candidate);
        if heights.iter().all(|height| own >= *height) {
            above.push(index);
        } else if heights.iter().all(|height| own <= *height) {
            below.push(index);
        } else {
            return Err(no_strip());
        }
    }

    let along = Vector {
        x: up.y.clone(),
        y: -up.x.clone(),
    };
    let order = sorted_by(demands.iter().map(|demand| along.dot(demand)).collect());
    let system = SetSystem {
        demands: &order,
        weights: &plane.weights,
        is_covered_by: &|demand, candidate| plane.is_covered_by(demand, candidate),
    };
    Ok(pairs::run(&system, [&above, &below], meter))
}
