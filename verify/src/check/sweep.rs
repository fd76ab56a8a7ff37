//! Checks the `direction` and `order` of an answer, and finds the sweep that its δ values belong
//! to.

use std::collections::HashSet;

use diskcover::{Instance, Number, Problem, RegionKind};
use rug::Rational;

use super::{Judge, Mistake, Verdict, deltas};
use crate::oracles::{Direction, Geometry, PlainRegion, is_permutation};
use crate::{Answer, Error, Result};

fn wrong(explanation: &str) -> Result<Option<Mistake>> {
    Ok(Some(Verdict::WrongTrace.because(explanation).into()))
}

pub(super) fn check(judge: &Judge, answer: &Answer) -> Result<Option<Mistake>> {
    let direction = &answer.direction;
    if direction.is_none() && answer.order.is_none() && answer.deltas.is_none() {
        return Ok(None);
    }
    if !judge.conditions.is_empty() {
        let reason = "a trace is of the whole instance, so it cannot be checked under conditions";
        return Err(Error::Usage(reason.to_owned()));
    }
    let (instance, count) = (judge.instance, judge.instance.demand_count());
    let mut keys = None;
    if let Some(direction) = direction {
        keys = Direction::new(direction).keys(instance);
        if keys.is_none() {
            return wrong("no sweep in this `direction` is valid for the instance");
        }
    }
    let (order, deltas) = &completed(answer, count, keys.as_deref());
    let has_bad_order = order
        .as_ref()
        .is_some_and(|order| !is_permutation(order, count));
    if has_bad_order || deltas.as_ref().is_some_and(|deltas| deltas.len() != count) {
        let noun = instance.nouns().0;
        return wrong(&format!(
            "the trace must have each {noun} once, with one δ each; only an infeasible one may stop \
             at its first ∞"
        ));
    }
    if let (Some(keys), Some(order)) = (&keys, order)
        && !order.is_sorted_by_key(|&demand| &keys[demand])
    {
        return wrong("`order` does not follow `direction`");
    }

    let Some(deltas) = deltas else {
        return Ok(None);
    };
    match (order, keys) {
        (Some(order), keys) => {
            if keys.is_some() || is_some_sweep(judge, order)? {
                deltas::check_sweep(judge, deltas, order, |_, _| false)
            } else {
                deltas::check_each_prefix(judge, deltas, order)
            }
        }
        (None, Some(keys)) => check_with_free_ties(judge, deltas, &keys),
        (None, None) => check_usual_sweeps(judge, deltas),
    }
}

/// Returns the order and the δ values of an answer. If it is infeasible they may have stopped early,
/// and then the other demands follow in the order of their `keys`, each with ∞.
fn completed(
    answer: &Answer,
    count: usize,
    keys: Option<&[Rational]>,
) -> (Option<Vec<usize>>, Option<Vec<deltas::Delta>>) {
    let (mut order, mut deltas) = (answer.order.clone(), answer.deltas.clone());
    if answer.weight.is_none()
        && let Some(deltas) = deltas.as_mut().filter(|deltas| deltas.len() < count)
    {
        if let Some(order) = order.as_mut().filter(|order| order.len() >= deltas.len()) {
            let visited: HashSet<usize> = order.iter().copied().collect();
            let mut others = Vec::from_iter((0..count).filter(|demand| !visited.contains(demand)));
            others.sort_by_key(|&demand| keys.map(|keys| &keys[demand]));
            order.extend(others);
        }
        deltas.resize(count, None);
    }
    (order, deltas)
}

/// Returns our answer with a trace, if one sweep solves the instance. As far as they are valid, it
/// keeps to the direction and the order of `theirs`, so that the δ values can be compared.
pub(super) fn right_trace(judge: &Judge, theirs: &Answer) -> Result<Answer> {
    let (mut right, instance) = (judge.right.clone(), judge.instance);
    let Some(ours) = judge.our_trace()? else {
        return Ok(right);
    };
    let count = instance.demand_count();
    let usual = [[Number::ONE, Number::ZERO], ours.direction];
    for direction in theirs.direction.clone().into_iter().chain(usual) {
        let Some(keys) = Direction::new(&direction).keys(instance) else {
            continue;
        };
        let given = completed(theirs, count, Some(&keys)).0;
        let given = given.filter(|order| is_permutation(order, count));
        let mut order = given.unwrap_or_else(|| (0..count).collect());
        order.sort_by_key(|&demand| &keys[demand]);
        right.deltas = Some(deltas::deltas_of_sweep(judge, &order)?);
        (right.direction, right.order) = (Some(direction), Some(order));
        break;
    }
    Ok(right)
}

/// Returns the direction of our own sweep, if one sweep solves the instance.
fn our_direction(judge: &Judge) -> Result<Option<Direction>> {
    Ok(judge
        .our_trace()?
        .map(|trace| Direction::new(&trace.direction)))
}

/// Checks δ values that come with no direction and no order. They must be those of a sweep by x, or
/// of our own.
fn check_usual_sweeps(judge: &Judge, deltas: &[deltas::Delta]) -> Result<Option<Mistake>> {
    let Some(ours) = our_direction(judge)? else {
        return wrong("`deltas` has no meaning here without `order`");
    };
    let mut directions = vec![Direction::x_axis(), ours];
    directions.dedup();
    let mut first_mistake = None;
    for direction in directions {
        if let Some(keys) = direction.keys(judge.instance) {
            match check_with_free_ties(judge, deltas, &keys)? {
                None => return Ok(None),
                mistake => first_mistake = first_mistake.or(mistake),
            }
        }
    }
    Ok(first_mistake)
}

/// Checks δ values that come without `order`, so that demands with equal keys may have come in any
/// order.
fn check_with_free_ties(
    judge: &Judge,
    deltas: &[deltas::Delta],
    keys: &[Rational],
) -> Result<Option<Mistake>> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by_cached_key(|&demand| (&keys[demand], hardness(judge.instance, demand)));
    deltas::check_sweep(judge, deltas, &order, |first, second| {
        keys[first] == keys[second]
    })
}

/// Ranks demands with equal keys, the easiest lowest. They are nested: what covers one covers each
/// easier one. So the residual of any one candidate ranks them.
fn hardness(instance: &Instance, demand: usize) -> Rational {
    if instance.candidate_count() == 0 {
        return Rational::new();
    }
    let geometry = Geometry::new(instance);
    let residual = geometry.residual(demand, 0);
    if instance.problem() == Problem::Hit && instance.region_kind() == RegionKind::Halfplanes {
        // Parallel normals may differ in length.
        let [a, b] = geometry.demand_vector(demand);
        residual / (a.abs() + b.abs())
    } else {
        residual
    }
}

/// Whether a valid sweep meets the demands in this order.
///
/// The valid directions form a range, and so do those that fit the order. If the two meet, then the
/// second holds a direction that is known to be valid, or one of its own ends is valid.
fn is_some_sweep(judge: &Judge, order: &[usize]) -> Result<bool> {
    let Some(ours) = our_direction(judge)? else {
        return Ok(false);
    };
    let geometry = Geometry::new(judge.instance);
    let mut directions = vec![ours];
    if judge.instance.region_kind() != RegionKind::Halfplanes {
        // Equal disks may be separable and collinear, each with its own directions.
        let centres = geometry.regions().map(PlainRegion::vector);
        directions.extend(moves(centres).next());
    }
    let demands = order.iter().map(|&demand| geometry.demand_vector(demand));
    directions.extend(outermost(moves(demands)).iter().map(Direction::turned));

    for forward in directions {
        for direction in [forward.turned().turned(), forward] {
            if let Some(keys) = direction.keys(judge.instance)
                && order.is_sorted_by_key(|&demand| &keys[demand])
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Returns the *moves* along a list of vectors: the differences of neighbours that are not equal.
fn moves(places: impl Iterator<Item = [Rational; 2]>) -> impl Iterator<Item = Direction> {
    let mut last = None;
    places.filter_map(move |to| {
        let from = last.replace(to.clone()).filter(|from| *from != to)?;
        Some(Direction(
            [0, 1].map(|axis| Rational::from(&to[axis] - &from[axis])),
        ))
    })
}

/// Returns the rightmost and the leftmost of moves that lie within a half-turn, if there are any.
fn outermost(mut moves: impl Iterator<Item = Direction>) -> Vec<Direction> {
    let Some(first) = moves.next() else {
        return Vec::new();
    };
    let (mut right, mut left) = (first.clone(), first);
    for next in moves {
        if right.across(&next.0) < 0 {
            right = next;
        } else if left.across(&next.0) > 0 {
            left = next;
        }
    }
    vec![right, left]
}
