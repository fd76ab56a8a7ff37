//! The reference alone: its hints, its limit, and the pair algorithm beyond halfplanes.

use rug::Rational;

use super::agreement::by_subsets;
use super::fixtures::{CASES, disks, lattice};
use crate::reference::{self, Meter, Plane, SetSystem, Vector, algorithm1, pairs};
use crate::{Cause, Engine, Instance, Number, Options, Point, Problem, Region, solve_with};

/// Returns the weight that a sweep in this direction finds, unless the hint is refused.
fn swept(instance: &Instance, [x, y]: [i32; 2]) -> Option<Option<Number>> {
    let (plane, along) = (Plane::new(instance), Vector::new(&x.into(), &y.into()));
    let swept = reference::one_sweep(&plane, &along, algorithm1::run, &mut Meter::silent());
    Some(swept.ok()?.cover.map(|cover| cover.weight.into()))
}

#[test]
fn any_hint_gives_the_optimum_or_an_error() {
    let (mut taken, mut refused) = (0, 0);
    for seed in 0..400 {
        let problem = [Problem::Cover, Problem::Hit][seed / 4 % 2];
        let instance = lattice(CASES[seed % 4], problem, 7, 9, seed as u64);
        let optimum = by_subsets(&instance);
        for x in -2..=2 {
            for y in -2..=2 {
                match swept(&instance, [x, y]) {
                    Some(weight) => {
                        assert_eq!(weight, optimum, "{x} {y} {instance:?}");
                        taken += 1;
                    }
                    None => refused += 1,
                }
            }
        }
    }
    assert!(taken > 1_000 && refused > 1_000, "{taken} {refused}");
}

#[test]
fn each_condition_of_a_sweep_is_confirmed() {
    let is_taken = |instance: &Instance| swept(instance, [1, 0]).is_some();
    let cover = |regions: [Region; 2]| Instance::new(Problem::Cover, [Point::new(0, 1)], regions);
    let disk = |y, radius| Region::disk(0, y, radius).unwrap();
    let halfplane = |b| Region::halfplane(1, b, 0);
    for (regions, is_due) in [
        ([disk(0, 3), disk(1, 3)], true),
        ([disk(1, 3), disk(2, 3)], true),
        ([disk(0, 3), disk(2, 3)], false),
        ([disk(0, 3), disk(0, 4)], true),
        ([disk(0, 3), disk(-1, 4)], false),
        ([halfplane(1), halfplane(2)], true),
        ([halfplane(-1), halfplane(-2)], true),
        ([halfplane(1), halfplane(0)], false),
        ([halfplane(-1), halfplane(0)], false),
        ([halfplane(1), halfplane(-1)], false),
    ] {
        let instance = cover(regions).unwrap();
        assert_eq!(is_taken(&instance), is_due, "{instance:?}");
    }
    let separable = disks(&[(0, 1)], &[(0, 0)], 1);
    assert_eq!(swept(&separable, [0, 0]), None);
    assert!(swept(&separable, [0, 1]).is_some());
}

/// Equal disks above and below a strip of points are two families with no ABA pattern.
#[test]
fn the_pair_algorithm_solves_strips_where_one_sweep_fails() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut failures_of_one_sweep = 0;
    for _ in 0..1_500 {
        let points = (0..7).map(|x| Point::new(x / 2 * 2, random.i32(0..=3)));
        let points: Vec<Point> = points.collect();
        let mut families = [Vec::new(), Vec::new()];
        let mut regions = Vec::new();
        for index in 0..8 {
            let (side, setback) = (random.usize(0..2), random.i32(0..=3));
            let y = [-setback, 3 + setback][side];
            let disk = Region::disk(random.i32(0..=6), y, 4).unwrap();
            regions.push(disk.weighing(random.i32(0..9)));
            families[side].push(index);
        }
        let instance = Instance::new(Problem::Cover, points, regions).unwrap();
        let weights: Vec<Rational> = (0..8).map(|s| instance.weight(s).to_rational()).collect();
        let system = SetSystem {
            demands: &[0, 1, 2, 3, 4, 5, 6],
            weights: &weights,
            is_covered_by: &|point, disk| instance.covers(point, disk),
        };
        let meter = &mut Meter::silent();
        let optimum = by_subsets(&instance).map(|weight| weight.to_rational());
        let cover = pairs::run(&system, [&families[0], &families[1]], meter);
        assert_eq!(cover.map(|cover| cover.weight), optimum, "{instance:?}");
        let by_runs = algorithm1::backtrack(&system, &algorithm1::run(&system, meter));
        failures_of_one_sweep += usize::from(by_runs.map(|cover| cover.weight) != optimum);
    }
    assert!(failures_of_one_sweep > 20, "{failures_of_one_sweep}");
}

#[test]
fn a_wrong_hint_for_a_strip_is_refused() {
    let weight = |instance: &Instance, [x, y]: [i32; 2]| {
        let up = Vector::new(&x.into(), &y.into());
        let cover = reference::strip::run(&Plane::new(instance), &up, &mut Meter::silent());
        Some(cover.ok()??.weight)
    };
    let strip = disks(&[(0, 0), (4, 1)], &[(1, -1), (3, 1)], 2);
    assert_eq!(weight(&strip, [0, 1]), Some(2.into()));
    assert_eq!(
        [weight(&strip, [1, 0]), weight(&strip, [0, 0])],
        [None, None]
    );
    let unequal = strip.regions().chain([Region::disk(0, 5, 3).unwrap()]);
    let unequal = Instance::new(Problem::Cover, strip.points(), unequal).unwrap();
    assert_eq!(weight(&unequal, [0, 1]), None);
}

#[test]
fn a_table_of_pairs_that_would_not_fit_is_refused() {
    let cover = |lower: i32, upper: i32| {
        let under = (0..lower).map(|a| Region::halfplane(a, 1, 0));
        let over = (0..upper).map(|a| Region::halfplane(-a, -1, 0));
        Instance::new(Problem::Cover, [Point::new(0, 0)], under.chain(over)).unwrap()
    };
    let direct = Options::new(Engine::Direct);
    let error = solve_with(&cover(5_000, 5_000), &direct).unwrap_err();
    assert_eq!(*error.reason(), Cause::OverLimit);
    assert_eq!(crate::reference_steps(&cover(5_000, 5_000)), None);
    let solution = solve_with(&cover(10_000, 1), &direct).unwrap();
    assert_eq!(solution.stats().operations, 20_002);
    assert_eq!(crate::reference_steps(&cover(10_000, 1)), Some(20_002));
}

#[test]
fn the_most_steps_follow_the_method_of_each_problem() {
    let steps = |instance: &Instance| crate::reference_steps(instance).unwrap();
    assert_eq!(steps(&disks(&[(0, 1); 5], &[(0, 0); 3], 2)), 5 * 3);
    let sides = [(0, -1), (4, -1), (2, -1), (0, 2), (4, 2)];
    assert_eq!(steps(&disks(&[(0, 0), (4, 1)], &sides, 3)), 2 * 4 * 3);
    let around = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1)];
    let halfplanes = around.map(|(a, b)| Region::halfplane(a, b, 0));
    let points = [0, 1, 2].map(|x| Point::new(x, 0));
    let hit = Instance::new(Problem::Hit, points, halfplanes).unwrap();
    assert_eq!(steps(&hit), 5 * 3 * 3);
}

#[test]
fn the_reference_lists_what_nothing_reaches_with_the_nearest_candidate() {
    let instance = disks(&[(0, 1), (9, 1)], &[(0, 0), (5, 0)], 2);
    assert_eq!(crate::direct::unreached(&instance), [(1, Some(1))]);
}
