//! Explains an infeasible sweep: the demands that nothing covers, each with its nearest candidate.
//!
//! A demand is covered if the candidate with the least residual covers it, and for equal disks
//! that is the nearest. An `envelope` finds it, so all this takes O((n + m) log(n + m)) tests.

use super::envelope::Envelope;
use crate::sweep::{Form, Role, Site, Sweep};
use crate::{RegionKind, Stats, parallel};

/// Lists the demands that nothing covers, ascending. For equal disks, each comes with the first of
/// its nearest candidates. The sweep must have all demands of its instance.
pub(crate) fn uncovered(sweep: &Sweep, stats: &mut Stats) -> Vec<(usize, Option<usize>)> {
    if sweep.candidates.is_empty() {
        return (0..sweep.demands.len()).map(|id| (id, None)).collect();
    }
    let by_distance = sweep.instance.region_kind() == RegionKind::EqualDisks;
    let mut found = Vec::new();
    for is_flipped in [false, true] {
        let mut demands = parallel::filter(sweep.demands, |site| site.flipped == is_flipped);
        if is_covered_in_one_pass(sweep, &demands, stats) {
            continue;
        }
        let (mut envelope, ()) = parallel::join(
            demands.len(),
            || Envelope::new(sweep, is_flipped),
            || sort_for_the_envelope(sweep, &mut demands),
        );
        let (mut best, mut before) = (sweep.candidates[0], None);
        for demand in &demands {
            // Neighbours often share a cover. Copies must share a search, as many may tie in it.
            if sweep.covers_counting(demand, &best, &mut stats.work) {
                continue;
            }
            if before.is_none_or(|before| !sweep.are_copies(Role::Demand, before, demand)) {
                (best, before) = (envelope.best(demand), Some(demand));
            }
            if !sweep.covers_counting(demand, &best, &mut stats.work) {
                found.push((demand.id as usize, by_distance.then_some(best.id as usize)));
            }
        }
        stats.work.count(envelope.work.total());
    }
    found.sort_unstable();
    found
}

/// Returns whether the candidates, taken once in turn, cover the demands in their order. That is
/// often so where there are few demands or large candidates, and spares the envelope.
fn is_covered_in_one_pass(sweep: &Sweep, demands: &[Site], stats: &mut Stats) -> bool {
    let mut next = 0;
    for candidate in sweep.candidates {
        while next < demands.len()
            && sweep.covers_counting(&demands[next], candidate, &mut stats.work)
        {
            next += 1;
        }
    }
    next == demands.len()
}

/// In the circle form, sorts demands from the lowest up. Those of one height keep their order, so
/// copies are neighbours.
fn sort_for_the_envelope(sweep: &Sweep, demands: &mut [Site]) {
    if let Form::Circle(_) = sweep.filter.form {
        demands.sort_by_cached_key(|site| sweep.exact_point(Role::Demand, site).y);
    }
}

#[cfg(test)]
mod tests {
    use crate::tests::fixtures::{disks, moved};
    use crate::{Instance, Point, Problem, Region, solve};

    /// Compares the list with that from all pairs, and returns its length.
    fn checked_length(instance: &Instance) -> usize {
        let candidates = || 0..instance.candidate_count();
        let mut due = Vec::new();
        for demand in 0..instance.demand_count() {
            if !candidates().any(|by| instance.covers(demand, by)) {
                let nearest = candidates().min_by_key(|&by| instance.distance_squared(demand, by));
                due.push((demand, instance.radius_squared().and(nearest)));
            }
        }
        let solution = solve(instance).unwrap();
        let found = (solution.uncovered().iter()).map(|demand| {
            (
                demand.index,
                demand.nearest.as_ref().map(|nearest| nearest.0),
            )
        });
        assert_eq!(found.collect::<Vec<_>>(), due, "{instance:?}");
        due.len()
    }

    #[test]
    fn on_small_lattices_full_of_ties_the_list_is_that_of_all_pairs() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut lengths = [0; 5];
        for round in 0..1_500 {
            let (kind, reach) = (round % 5, random.i32(2..12));
            let mut draw = |low| random.i32(low..=reach);
            let lowest = if kind == 0 { 0 } else { -reach };
            let points: Vec<_> = (0..14)
                .map(|_| Point::new(draw(-reach), draw(lowest)))
                .collect();
            let region = |_| match kind {
                0 => Region::disk(draw(-reach), -draw(0), reach / 2).unwrap(),
                1 => Region::disk(draw(-reach), 0, reach / 2).unwrap(),
                2 => Region::disk(draw(-reach), 0, draw(0)).unwrap(),
                3 => Region::halfplane(draw(-reach), draw(1), -reach * draw(0)),
                _ => Region::halfplane(draw(-reach), draw(-reach) | 1, -reach * draw(0)),
            };
            let regions: Vec<_> = (0..14).map(region).collect();
            let problem = [Problem::Cover, Problem::Hit][round / 5 % 2];
            let motion = [["1", "0", "0", "1"], ["0.6", "-0.8", "1e20", "1"]][round / 10 % 2];
            let instance = Instance::new(problem, points, regions).unwrap();
            lengths[kind] += checked_length(&moved(&instance, motion));
        }
        assert!(lengths.iter().all(|&length| length > 500), "{lengths:?}");
    }

    #[test]
    fn points_amid_a_ring_of_centres_take_a_logarithm_of_tests_each() {
        // 5525 is the radius of 180 lattice points.
        let on_ring = |x: i32| (x, -(5_525 * 5_525 - x * x).isqrt());
        let ring = (-5_525..=5_525).map(on_ring);
        let centres: Vec<_> = ring
            .filter(|(x, y)| x * x + y * y == 5_525 * 5_525)
            .collect();
        let points: Vec<_> = (0..900)
            .map(|i| (i % 2 * (i % 31 - 15), i % 2 * (i / 31)))
            .collect();
        let instance = disks(&points, &centres, 5_000);
        assert_eq!(checked_length(&instance), 900);
        let operations = solve(&instance).unwrap().stats().operations;
        assert!((450..450 * 12).contains(&operations), "{operations}");
    }
}
