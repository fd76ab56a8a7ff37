//! Every instance up to a size, on small lattices that are full of boundary hits.

use diskcover::{Case, Engine, Instance, Options, Point, Problem, Region, solve_with};

use crate::Variant;
use crate::oracles::{SetSystem, brute_force};

/// The six points and six regions of a geometry.
fn lattice(case: Case) -> (Vec<Point>, Vec<Region>) {
    let disk =
        |(x, y, radius): (i32, i32, i32)| Region::disk(x, y, radius).expect("a positive radius");
    let halfplane = |(a, b, c): (i32, i32, i32)| Region::halfplane(a, b, c);
    let (points, regions) = match case {
        Case::SeparableDisks => (
            [(-3, 0), (-3, 4), (0, 1), (0, 4), (3, 0), (4, 3)],
            [
                (-3, -1, 5),
                (-4, 0, 5),
                (0, 0, 5),
                (0, -4, 5),
                (3, 0, 5),
                (4, -2, 5),
            ]
            .map(disk),
        ),
        Case::CollinearDisks => (
            [(-3, 0), (-3, 4), (0, -3), (0, 4), (3, 0), (4, -3)],
            [
                (-3, 0, 4),
                (-4, 0, 5),
                (0, 0, 3),
                (0, 0, 5),
                (3, 0, 5),
                (4, 0, 3),
            ]
            .map(disk),
        ),
        Case::OneWayHalfplanes => (
            [(-2, 2), (-1, 0), (0, 0), (0, 1), (1, 0), (2, 2)],
            [
                (2, 1, -2),
                (1, 1, 0),
                (0, 1, 0),
                (0, 1, 1),
                (-1, 1, 0),
                (-2, 1, 1),
            ]
            .map(halfplane),
        ),
        _ => (
            [(-1, -1), (-1, 1), (0, 0), (1, -1), (1, 1), (0, 1)],
            [
                (1, 0, -1),
                (-1, 0, 0),
                (0, 1, 0),
                (0, -1, -1),
                (1, 1, 0),
                (-1, 1, -2),
            ]
            .map(halfplane),
        ),
    };
    (
        points.map(|(x, y)| Point::new(x, y)).to_vec(),
        regions.to_vec(),
    )
}

/// Every way to pick at most `most` of `kinds` things, with repeats and without regard to order.
fn multisets(kinds: usize, most: usize) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while let Some(set) = all.get(next).filter(|set| set.len() < most).cloned() {
        all.extend(
            (set.last().copied().unwrap_or(0)..kinds).map(|kind| [&set[..], &[kind]].concat()),
        );
        next += 1;
    }
    all
}

/// Runs every engine against brute force on each multiset of at most `demands` demands and
/// `candidates` candidates, with weights 0, 1 and 2. Returns the number of instances.
pub fn check_all(variant: Variant, demands: usize, candidates: usize) -> u64 {
    const WEIGHTS: usize = 3;
    let (points, regions) = lattice(variant.case());
    let engines = [
        Engine::Direct,
        Engine::Interval,
        Engine::Fast,
        Engine::Cutting,
        Engine::Pushdown,
    ]
    .map(|engine| Options::new(engine).leaf_size(2).r(usize::MAX).trace(true));
    let (demand_sets, candidate_sets) = (multisets(6, demands), multisets(6 * WEIGHTS, candidates));
    for demands in &demand_sets {
        for candidates in &candidate_sets {
            let demands: Vec<_> = demands.iter().map(|&kind| (kind, 1)).collect();
            let candidates: Vec<_> = candidates
                .iter()
                .map(|&kind| (kind / WEIGHTS, (kind % WEIGHTS) as i32))
                .collect();
            let (chosen_points, chosen_regions) = if variant.problem() == Problem::Cover {
                (demands, candidates)
            } else {
                (candidates, demands)
            };
            let instance = Instance::new(
                variant.problem(),
                chosen_points
                    .into_iter()
                    .map(|(kind, weight)| points[kind].clone().weighing(weight)),
                chosen_regions
                    .into_iter()
                    .map(|(kind, weight)| regions[kind].clone().weighing(weight)),
            )
            .expect("a valid instance");
            let optimum = brute_force(&SetSystem::new(&instance))
                .expect("few candidates")
                .weight;
            let solutions = engines.each_ref().map(|options| {
                solve_with(&instance, options)
                    .unwrap_or_else(|error| panic!("{error} on {instance:?}"))
            });
            for (solution, options) in solutions.iter().zip(&engines) {
                assert_eq!(
                    (solution.weight(), solution.trace()),
                    (optimum.as_ref(), solutions[0].trace()),
                    "{options:?} on {instance:?}"
                );
            }
        }
    }
    (demand_sets.len() * candidate_sets.len()) as u64
}
