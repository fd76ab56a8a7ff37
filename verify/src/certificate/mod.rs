//! Confirms an optimum from its trace, by LP duality, without running any solver.
//!
//! Cut each candidate's demands, in sweep order, into maximal runs. By the theorem of Pedersen and
//! Wang (section 3.2 of the paper), covering by runs has the same optimum as the instance, if the
//! order is a valid one. The prices y_i = δ_i − δ_(i−1) are a dual solution of that interval
//! problem if none is negative and no run costs more than its candidate's weight. Then δ_n is a
//! lower bound, and a selection of that weight is optimal. The theorem is trusted; all else is
//! checked here, in O(nm) time.

use diskcover::{Instance, Number, Problem, RegionKind};
use rug::Rational;

use crate::Answer;
use crate::oracles::Geometry;

fn require(holds: bool, complaint: impl Into<String>) -> Result<(), String> {
    if holds { Ok(()) } else { Err(complaint.into()) }
}

/// Accepts an answer with `direction`, `order`, `deltas` and `selected`, or an infeasible one with
/// `uncovered`, if that proves it right. Otherwise says what is wrong with the proof.
pub fn confirm(instance: &Instance, answer: &Answer) -> Result<(), String> {
    let geometry = Geometry::new(instance);
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let Some(weight) = &answer.weight else {
        let uncovered: Vec<usize> = (0..n)
            .filter(|&i| (0..m).all(|j| !geometry.covers(i, j)))
            .collect();
        let proven = !uncovered.is_empty() && answer.uncovered.as_ref() == Some(&uncovered);
        return require(
            proven,
            "`uncovered` is not the list of all that nothing reaches",
        );
    };
    let Answer {
        selected: Some(selected),
        direction: Some(direction),
        order: Some(order),
        deltas: Some(deltas),
        ..
    } = answer
    else {
        return Err("a certificate needs `selected`, `direction`, `order` and `deltas`".to_owned());
    };

    require(
        selected.iter().all(|&j| j < m) && selected.is_sorted_by(|a, b| a < b),
        "`selected` is not an ascending list of indices",
    )?;
    let total: Rational = selected
        .iter()
        .map(|&j| instance.weight(j).to_rational())
        .sum();
    require(
        total == weight.to_rational(),
        "the selection does not have the stated weight",
    )?;
    require(
        (0..n).all(|i| selected.iter().any(|&j| geometry.covers(i, j))),
        "the selection is no solution",
    )?;

    let mut sorted = order.clone();
    sorted.sort_unstable();
    require(sorted.into_iter().eq(0..n), "`order` is not a permutation")?;
    let keys = sweep_keys(instance, &geometry, direction)
        .ok_or("no sweep in this direction is valid for the instance")?;
    require(
        order.is_sorted_by_key(|&i| &keys[i]),
        "`order` does not follow the direction",
    )?;

    let finite = deltas.iter().flatten().map(Number::to_rational);
    let delta: Vec<Rational> = [Rational::new()].into_iter().chain(finite).collect();
    require(
        deltas.len() == n && delta.len() == n + 1,
        "there is not one finite δ for each demand",
    )?;
    require(delta.is_sorted(), "the δ values fall")?;
    require(delta[n] == total, "the last δ is not the stated weight")?;
    for j in 0..m {
        let (weight, mut run_start) = (instance.weight(j).to_rational(), 0);
        for (i, &demand) in order.iter().enumerate() {
            if !geometry.covers(demand, j) {
                run_start = i + 1;
            } else if Rational::from(&delta[i + 1] - &delta[run_start]) > weight {
                return Err(format!(
                    "δ_{} is too high: index {j} reaches that far for less",
                    i + 1
                ));
            }
        }
    }
    Ok(())
}

/// What the demands must be sorted by, if the theorem applies to a sweep in this direction.
fn sweep_keys(
    instance: &Instance,
    geometry: &Geometry,
    direction: &[Number; 2],
) -> Option<Vec<Rational>> {
    let [tx, ty] = direction.each_ref().map(Number::to_rational);
    let along = |[x, y]: &[Rational; 2]| Rational::from(&tx * x) + Rational::from(&ty * y);
    let across = |[x, y]: &[Rational; 2]| Rational::from(&tx * y) - Rational::from(&ty * x);
    let vectors = || geometry.regions.iter().map(|region| region.vector());
    let (points, regions): (Vec<_>, Vec<_>) = (
        geometry.points.iter().map(across).collect(),
        vectors().map(across).collect(),
    );

    let lies_above = |upper: &[Rational], lower: &[Rational]| {
        upper.is_empty() || upper.iter().min() >= lower.iter().max()
    };
    let is_separated = lies_above(&points, &regions) || lies_above(&regions, &points);
    let is_collinear = regions.iter().min() == regions.iter().max();
    let is_valid = match instance.region_kind() {
        RegionKind::EqualDisks => is_separated || is_collinear,
        RegionKind::Disks => is_collinear,
        _ => regions.iter().all(Rational::is_positive) || regions.iter().all(Rational::is_negative),
    };
    (is_valid && (tx != 0 || ty != 0)).then(|| match (instance.problem(), instance.region_kind()) {
        (Problem::Cover, _) => geometry.points.iter().map(along).collect(),
        // The slope of the boundary, seen with the halfplane beneath it.
        (_, RegionKind::Halfplanes) => vectors()
            .map(|normal| -along(normal) / across(normal).abs())
            .collect(),
        _ => vectors().map(along).collect(),
    })
}
