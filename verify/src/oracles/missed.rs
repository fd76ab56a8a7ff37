//! Finds the demands that none of some candidates covers.
//!
//! A quick search first finds a cover for most demands of a solution. For each of the rest,
//! `favourites` names the few candidates that cover it if any does.

use diskcover::{Instance, Problem, RegionKind};

use super::favourites::favourites;
use super::incidences::Incidences;
use super::{Coverage, Direction, numbers_of};
use crate::Progress;

/// The quick search may take this many tests for each demand, beside one pass over the candidates.
const TESTS_PER_DEMAND: usize = 4;
/// `favourites` gets the candidates in this many parts, as it holds each in several rationals.
const PARTS: usize = 4;

/// Lists the demands that none of `candidates` covers, roughly from left to right. `hint` may be
/// the direction of a line that separates disks from points. It affects only speed and order.
///
/// This takes O((n + m) log(n + m)) steps, unless the regions are disks that are neither collinear
/// nor separated along `hint` or an axis. Those are looked up by their boxes, in O(nm) at worst.
pub(crate) fn missed(
    coverage: &Coverage,
    candidates: &[usize],
    hint: &Direction,
    progress: Progress,
) -> Vec<usize> {
    let instance = coverage.instance;
    let mut doubtful = not_found_nearby(coverage, candidates, hint);
    if doubtful.is_empty() || candidates.is_empty() {
        return doubtful;
    }
    let mut is_covered = vec![false; instance.demand_count()];
    for part in candidates.chunks(candidates.len().div_ceil(PARTS)) {
        let Some(pairs) = favourites(instance, &doubtful, part, hint) else {
            return missed_by_boxes(instance, doubtful, candidates, progress);
        };
        for (demand, candidate) in pairs {
            is_covered[demand] |= coverage.covers(demand, candidate);
        }
        doubtful.retain(|&demand| !is_covered[demand]);
        if doubtful.is_empty() {
            break;
        }
    }
    doubtful
}

/// Keeps those of the `demands` that none of the `candidates` covers, by looking each up in a tree.
fn missed_by_boxes(
    instance: &Instance,
    demands: Vec<usize>,
    candidates: &[usize],
    progress: Progress,
) -> Vec<usize> {
    let mut is_given = vec![false; instance.candidate_count()];
    for &candidate in candidates {
        is_given[candidate] = true;
    }
    let incidences = Incidences::new(instance);
    let mut missed = Vec::new();
    for (done, &demand) in demands.iter().enumerate() {
        progress(done, demands.len());
        if !incidences.is_reached(demand, |candidate| is_given[candidate]) {
            missed.push(demand);
        }
    }
    missed
}

/// Runs the quick search, and returns the demands for which it has found no cover. Demands and
/// candidates are sorted, and each search spreads out from where the last one ended.
fn not_found_nearby(coverage: &Coverage, candidates: &[usize], hint: &Direction) -> Vec<usize> {
    let along = hint.0.each_ref().map(rug::Rational::to_f64);
    let (demand_keys, candidate_keys) = rough_keys(coverage.instance, along);
    let mut demands: Vec<usize> = (0..demand_keys.len()).collect();
    demands.sort_by(|&a, &b| demand_keys[a].total_cmp(&demand_keys[b]));
    let mut candidates = candidates.to_vec();
    candidates.sort_by(|&a, &b| candidate_keys[a].total_cmp(&candidate_keys[b]));

    let (mut last_found, mut tests_left) = (0, 2 * candidates.len());
    demands.retain(|&demand| {
        tests_left += TESTS_PER_DEMAND;
        for distance in 0..candidates.len() {
            if tests_left < 2 {
                break;
            }
            tests_left -= 2;
            for position in [
                last_found + distance,
                usize::wrapping_sub(last_found, distance + 1),
            ] {
                if position < candidates.len() && coverage.covers(demand, candidates[position]) {
                    last_found = position;
                    return false;
                }
            }
        }
        true
    });
    demands
}

/// Returns floats that sort the demands, and the candidates, about as a sweep would. Halfplanes
/// go by their angle.
fn rough_keys(instance: &Instance, along: [f64; 2]) -> (Vec<f64>, Vec<f64>) {
    let mut vectors = Vec::new();
    for region in instance.regions() {
        let [x, y, _] = numbers_of(region);
        vectors.push([x.to_f64(), y.to_f64()]);
    }
    let has_halfplanes = instance.region_kind() == RegionKind::Halfplanes;
    let [tx, ty] = if has_halfplanes {
        across_mean_normal(&vectors)
    } else {
        along
    };
    let region_key = |[x, y]: [f64; 2]| {
        if has_halfplanes {
            f64::atan2(-tx * x - ty * y, tx * y - ty * x)
        } else {
            tx * x + ty * y
        }
    };
    let regions = vectors.into_iter().map(region_key).collect();
    let points = instance
        .points()
        .map(|point| tx * point.x.to_f64() + ty * point.y.to_f64());
    match instance.problem() {
        Problem::Cover => (points.collect(), regions),
        _ => (regions, points.collect()),
    }
}

/// Returns a direction at right angles to the mean of the unit normals.
fn across_mean_normal(normals: &[[f64; 2]]) -> [f64; 2] {
    let mut across = [0.0; 2];
    for &[a, b] in normals {
        across[0] += b / libm::hypot(a, b);
        across[1] -= a / libm::hypot(a, b);
    }
    across
}

#[cfg(test)]
mod tests {
    use diskcover::{Point, Region};

    use super::*;
    use crate::oracles::Geometry;
    use crate::{Claims, Family, Variant};

    /// Compares with all pairs, for every second candidate. Returns how many demands are missed,
    /// and whether `favourites` applies.
    fn checked(instance: &Instance) -> (usize, bool) {
        let (plain, hint) = (Geometry::new(instance), &Direction::x_axis());
        let some: Vec<usize> = (0..instance.candidate_count()).step_by(2).collect();
        let all: Vec<usize> = (0..instance.demand_count()).collect();
        let mut due = all.clone();
        due.retain(|&demand| !some.iter().any(|&by| plain.covers(demand, by)));
        let mut found = missed(&Coverage::new(instance), &some, hint, &|_, _| ());
        found.sort_unstable();
        assert_eq!(found, due, "{instance:?}");
        if some.is_empty() || all.is_empty() {
            return (due.len(), true);
        }
        // The quick search would hide a poor favourite.
        let Some(pairs) = favourites(instance, &all, &some, hint) else {
            return (due.len(), false);
        };
        let mut left = all;
        left.retain(|&demand| {
            !pairs
                .iter()
                .any(|&(of, by)| of == demand && plain.covers(of, by))
        });
        assert_eq!(left, due, "{instance:?}");
        (due.len(), true)
    }

    #[test]
    fn the_families_give_what_all_pairs_do() {
        let widest = Claims {
            max_coordinate: 10i64.pow(18),
            ..Claims::default()
        };
        let turned = Claims {
            any_direction: true,
            rationals: true,
            ..Claims::default()
        };
        let mut missed_in_all = 0;
        for claims in [Claims::default(), widest, turned] {
            for &variant in Variant::ALL {
                for family in Family::traps() {
                    let (count, has_favourites) =
                        checked(&family.generate(variant, 9, 1, &claims).unwrap());
                    assert!(has_favourites || claims.any_direction);
                    missed_in_all += count;
                }
            }
        }
        assert!(missed_in_all > 100);
    }

    #[test]
    fn small_lattices_full_of_ties_give_what_all_pairs_do() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut outcomes = [0; 2];
        for round in 0..1_200 {
            let (kind, reach) = (round % 4, random.i32(2..14));
            let mut draw = |low| random.i32(low..=reach);
            let (radius, lowest) = (draw(1), if kind == 0 { 0 } else { -reach });
            let points: Vec<_> = (0..24)
                .map(|_| Point::new(draw(-reach), draw(lowest)))
                .collect();
            let region = |_| match kind {
                0 => Region::disk(draw(-reach), -draw(0), radius + reach / 2).unwrap(),
                1 => Region::disk(3, draw(-reach), draw(0)).unwrap(),
                2 => Region::disk(draw(-reach), draw(-reach), draw(0) / 2).unwrap(),
                _ => Region::halfplane(draw(-reach) | 1, draw(-reach) / 2, -reach * draw(0)),
            };
            let regions: Vec<_> = (0..24).map(region).collect();
            let problem = [Problem::Cover, Problem::Hit][round / 4 % 2];
            let (count, has_favourites) =
                checked(&Instance::new(problem, points, regions).unwrap());
            assert_eq!(has_favourites, kind != 2);
            outcomes[0] += count;
            outcomes[1] += 24 - count;
        }
        assert!(outcomes.iter().all(|&count| count > 5_000), "{outcomes:?}");
    }
}
