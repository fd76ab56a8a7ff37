//! Checks what an answer says about the instance: `line`, `lower_bound`, `nearest` and
//! `sufficient_radius_squared`.

use diskcover::{Instance, Number, RegionKind};
use rug::Rational;

use super::{Judge, Rejection, Verdict};
use crate::Answer;
use crate::oracles::Geometry;

/// Rejects the first wrong remark. The rest of the answer must be known to be right.
pub(super) fn check(judge: &Judge, answer: &Answer) -> Option<Rejection> {
    let remarks = &answer.remarks;
    if let Some(line) = &remarks.line
        && !is_fitting_line(judge.instance, line)
    {
        let explanation =
            "`line` neither separates equal disks from the points nor holds all centres";
        return Some(Verdict::WrongTrace.because(explanation));
    }
    if let (Some(bound), Some(optimum)) = (&remarks.lower_bound, &judge.right.weight)
        && bound > optimum
    {
        return Some(Verdict::TooHigh.because("`lower_bound` is above the optimum"));
    }
    if remarks.nearest.is_none() && remarks.sufficient_radius_squared.is_none() {
        return None;
    }

    // For each uncovered demand, the least squared distance. Only equal disks have one.
    let uncovered = answer.uncovered.as_ref().or(judge.right.uncovered.as_ref());
    let mut distances = Vec::new();
    for &demand in uncovered.into_iter().flatten() {
        distances.extend(least_distance(judge, demand).map(|least| (demand, least)));
    }
    if let Some(nearest) = &remarks.nearest {
        let is_nearest = |(&candidate, (demand, least)): (&usize, &(usize, Rational))| {
            candidate < judge.instance.candidate_count()
                && !judge.conditions.excluded().contains(&candidate)
                && distance_squared(judge.instance, *demand, candidate) == *least
        };
        if nearest.len() != distances.len() || !nearest.iter().zip(&distances).all(is_nearest) {
            let explanation =
                "`nearest` does not have a nearest candidate for each uncovered demand";
            return Some(Verdict::WrongFeasibility.because(explanation));
        }
    }
    let claimed = remarks.sufficient_radius_squared.as_ref()?;
    let explanation = match distances.iter().map(|(_, least)| least).max() {
        Some(due) if *due == claimed.to_rational() => return None,
        Some(due) => format!("`sufficient_radius_squared` is {claimed}, but should be {due}"),
        None => "`sufficient_radius_squared` is only for infeasible equal disks".to_owned(),
    };
    Some(Verdict::WrongFeasibility.because(explanation))
}

fn distance_squared(instance: &Instance, demand: usize, candidate: usize) -> Rational {
    let geometry = Geometry::new(instance);
    let from = geometry.demand_vector(demand);
    let to = geometry.candidate_vector(candidate);
    Rational::from(&to[0] - &from[0]).square() + Rational::from(&to[1] - &from[1]).square()
}

/// Returns the squared distance from an uncovered demand to its nearest candidate, for equal disks.
fn least_distance(judge: &Judge, demand: usize) -> Option<Rational> {
    let Some(solution) = &judge.solution else {
        judge.instance.radius_squared()?;
        let candidates = judge.allowed().into_iter();
        return candidates
            .map(|by| distance_squared(judge.instance, demand, by))
            .min();
    };
    let uncovered = solution.uncovered();
    let position = uncovered
        .binary_search_by_key(&demand, |uncovered| uncovered.index)
        .ok()?;
    let (candidate, _) = uncovered[position].nearest.as_ref()?;
    Some(distance_squared(judge.instance, demand, *candidate))
}

fn is_fitting_line(instance: &Instance, line: &[Number; 3]) -> bool {
    let [a, b, c] = line.each_ref().map(Number::to_rational);
    if instance.region_kind() == RegionKind::Halfplanes || (a == 0 && b == 0) {
        return false;
    }
    let side = |x: &Number, y: &Number| (x.to_rational() * &a + y.to_rational() * &b).cmp(&c);
    let centres: Vec<_> = instance.centres().map(|[x, y]| side(&x, &y)).collect();
    if centres.iter().all(|side| side.is_eq()) {
        return true;
    }
    let points: Vec<_> = instance
        .points()
        .map(|point| side(&point.x, &point.y))
        .collect();
    let points_above =
        points.iter().all(|side| side.is_ge()) && centres.iter().all(|side| side.is_le());
    let points_below =
        points.iter().all(|side| side.is_le()) && centres.iter().all(|side| side.is_ge());
    instance.region_kind() == RegionKind::EqualDisks && (points_above || points_below)
}
