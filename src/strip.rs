//! Solves a strip by a tuned pair algorithm. `reference::pairs` is the plain one, and has the
//! argument that both rest on. The two *families* are the candidates above and below the strip.
//!
//! 1. Sort the demands and the candidates along the strip.
//! 2. `reach` notes in bits which demands each candidate covers.
//! 3. Find from where on each candidate can be replaced by another.
//! 4. `search` finds the optimum, from a `front` of partial covers for each candidate.

mod front;
mod reach;
mod search;

use reach::Reach;

use crate::costs::{Amount, Weights};
use crate::error::{Error, Result};
use crate::geometry::{Separator, Strip};
use crate::reduce::{self, Unchecked, Unreached};
use crate::sweep::{Assignment, OwnedSweep, Transform};
use crate::{Instance, Number, Options, Route, Stats};

/// Solves a strip.
pub(crate) fn run(
    instance: &Instance,
    strip: &Strip,
    options: &Options,
    stats: &mut Stats,
) -> Result<Unchecked> {
    stats.route = Some(Route::Pairs);
    // The test of distance and its error bound hold on both sides of the line.
    let owned = OwnedSweep::new(instance, from_below(strip));
    let sweep = owned.sweep();
    let mut reach = Reach::new(&sweep, strip, options, stats)?;
    if !reach.covers_all() {
        return Ok(Unchecked::Uncovered(uncovered(instance, strip, stats)));
    }

    stats.sweeps = 1;
    let (weight, selected) = match sweep.weights {
        Weights::Narrow(narrow) => {
            optimum(&mut reach, &narrow.multiples, &narrow.unit, options, stats)?
        }
        Weights::Wide(wide) => optimum(&mut reach, &wide.multiples, &wide.unit, options, stats)?,
        Weights::Long(_) => {
            let weight = |site| sweep.weight(site).clone();
            let weights: Vec<Number> = sweep.candidates.iter().map(weight).collect();
            optimum(&mut reach, &weights, &Number::ONE, options, stats)?
        }
    };
    let mut assignment = Assignment::new();
    for index in selected {
        let member = &reach.members[index];
        for position in member.span() {
            if reach.covers(member, position) {
                assignment.push((sweep.demands[position].id, member.id));
            }
        }
    }
    Ok(Unchecked::Optimum(weight, assignment))
}

/// Returns the least weight and the members that have it. `multiples` has the weight of each
/// candidate of the instance, in the `unit`.
fn optimum<A: Amount + Send + Sync>(
    reach: &mut Reach,
    multiples: &[A],
    unit: &Number,
    options: &Options,
    stats: &mut Stats,
) -> Result<(Number, Vec<usize>)> {
    reach.drop_replaceable(multiples);
    match search::run(reach, multiples, options, stats) {
        Some((cost, selected)) => Ok((&cost.into() * unit, selected)),
        None => Err(Error::internal("no pairs cover a feasible strip")),
    }
}

/// Returns the transform in which the lower line is ℓ.
fn from_below(strip: &Strip) -> Transform {
    Transform::separated(Separator {
        up: strip.up.clone(),
        offset: strip.low.clone(),
    })
}

/// Returns the transform in which the upper line is ℓ, with the plane upside down.
fn from_above(strip: &Strip) -> Transform {
    Transform::separated(Separator {
        up: strip.up.reversed(),
        offset: -&strip.high,
    })
}

/// Lists the demands that neither family reaches. Each family alone is the paper's problem.
pub(crate) fn uncovered(instance: &Instance, strip: &Strip, stats: &mut Stats) -> Unreached {
    let places = &instance.candidates().vectors;
    let (above, below): (Vec<usize>, Vec<usize>) =
        (0..places.len()).partition(|&candidate| strip.is_above(&places[candidate]));

    let mut left: Unreached = (0..instance.demand_count()).map(|it| (it, None)).collect();
    for (family, transform) in [(above, from_above(strip)), (below, from_below(strip))] {
        let demands: Vec<usize> = left.iter().map(|&(demand, _)| demand).collect();
        let part = instance.part(&demands, &family);
        let mut still_left = Unreached::new();
        for (position, nearest) in
            reduce::uncovered(&OwnedSweep::new(&part, transform).sweep(), stats)
        {
            let (demand, earlier) = left[position];
            let rivals = earlier.into_iter().chain(nearest.map(|it| family[it]));
            let nearest = rivals.min_by_key(|&it| (instance.distance_squared(demand, it), it));
            still_left.push((demand, nearest));
        }
        left = still_left;
    }
    left
}
