//! The reductions of general halfplanes, against all subsets and against each other.

use std::collections::BTreeSet;

use super::agreement::by_subsets;
use crate::stats::Branch;
use crate::{Instance, Options, Point, Problem, Region, probe, solve, solve_with};

/// Boundaries through points of a square, priced by a power of the points that they hold.
fn crowded(problem: Problem, [n, m]: [usize; 2], reach: i64, seed: u64) -> Instance {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut draw = |most: i64| [(); 2].map(|()| random.i64(-most..=most));
    let places: Vec<[i64; 2]> = (0..n).map(|_| draw(reach)).collect();
    let mut halfplanes = Vec::new();
    while halfplanes.len() < m {
        let ([a, b], [x, y]) = (draw(reach / 2), places[halfplanes.len() % n]);
        let c = a * x + b * y;
        let held = places.iter().filter(|[x, y]| a * x + b * y <= c).count() as i64;
        if [a, b] != [0, 0] {
            let weight = held.pow(seed as u32 % 3) + draw(1)[0];
            halfplanes.push(Region::halfplane(a, b, c).weighing(weight));
        }
    }
    let points = (places.iter()).map(|&[x, y]| Point::new(x, y).weighing(x * x + y * y));
    Instance::new(problem, points, halfplanes).unwrap()
}

#[test]
fn each_branch_finds_the_optimum_of_all_subsets() {
    let mut branches = BTreeSet::new();
    for seed in 0..500 {
        let problem = [Problem::Cover, Problem::Cover, Problem::Cover, Problem::Hit];
        let instance = crowded(problem[seed as usize % 4], [8, 7], 4, seed);
        let fast = || probe::scaled_down(Options::default());
        let mut all = vec![
            fast(),
            probe::with_splits(fast()),
            probe::with_pairs(fast()),
        ];
        for [x, y] in [[0, 0], [1, -2], [-3, 1]] {
            all.push(probe::with_viewpoint(fast(), x.into(), y.into()));
        }
        let optimum = by_subsets(&instance);
        for options in all {
            let solution = solve_with(&instance, &options).unwrap();
            assert_eq!(solution.weight(), optimum.as_ref(), "{options:?} {seed}");
            branches.extend(probe::branch(&solution));
        }
    }
    assert_eq!(branches.len(), 9, "{branches:?}");
}

/// Pruning changes no answer, so only the sweeps show that it happens.
#[test]
fn the_bounds_and_the_choice_of_reduction_give_the_recorded_sweeps() {
    let cases = [
        (Problem::Cover, [40, 40], 1),
        (Problem::Cover, [40, 60], 2),
        (Problem::Cover, [40, 80], 5),
        (Problem::Cover, [6, 80], 2),
        (Problem::Cover, [2, 16], 2),
        (Problem::Cover, [3, 16], 2),
        (Problem::Hit, [300, 12], 1),
    ];
    let found = cases.map(|(problem, counts, seed)| {
        let solution = solve(&crowded(problem, counts, 1_000, seed)).unwrap();
        let is_by_splits = probe::branch(&solution) == Some(Branch::Splits);
        (solution.stats().sweeps, is_by_splits)
    });
    let recorded = [
        (6, false),
        (11, false),
        (28, false),
        (7, false),
        (4, true),
        (1, false),
        (2, false),
    ];
    assert_eq!(found, recorded);
}
