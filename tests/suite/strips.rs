//! The tuned pair algorithm against the plain one and brute force, and `stress` on strips.

use diskcover::{
    Case, Cause, Engine, Instance, Number, Options, Point, Problem, Region, solve_with,
};
use diskcover_tests::awkward::Prices;
use diskcover_tests::conformance;
use diskcover_tests::motions::Motion;
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::{Answer, Campaign, Family, Variant};
use rayon::prelude::*;

use crate::common::{claims, parse};

const STRIPS: [Variant; 2] = [Variant::STRIP_COVER, Variant::STRIP_HIT];

/// Compares the two engines, and returns whether the instance is a feasible strip.
fn is_solved_as_a_strip(instance: &Instance) -> bool {
    let engines = [Options::new(Engine::Direct), Options::default()];
    let solutions = conformance::check_with(instance, &engines);
    solutions[0].case() == Case::Strip && solutions[0].weight().is_some()
}

/// A road with sites on both sides, where one that stands closer costs more.
fn road(problem: Problem, counts: [usize; 2], length: i32, seed: u64) -> Instance {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut demands = Vec::new();
    for _ in 0..counts[0] {
        demands.push((random.i32(0..=length), random.i32(-8..=8), 1));
    }
    let mut candidates = Vec::new();
    for index in 0..counts[1] as i32 {
        let (setback, side) = (random.i32(0..14), [-1, 1][random.usize(..2)]);
        let x = length * index / counts[1] as i32 + random.i32(0..5);
        candidates.push((
            x,
            side * (8 + setback),
            3 * (13 - setback) + random.i32(0..4),
        ));
    }
    let (points, centres) = problem.in_roles(demands, candidates);
    let point = |(x, y, weight)| Point::new(x, y).weighing(weight);
    let disk = |(x, y, weight)| Region::disk(x, y, 25).unwrap().weighing(weight);
    Instance::new(
        problem,
        points.into_iter().map(point),
        centres.into_iter().map(disk),
    )
    .unwrap()
}

fn count_families(size: usize, seeds: u64) -> usize {
    let turned = claims(|claims| (claims.any_direction, claims.rationals) = (true, true));
    let mut cases = Vec::new();
    for (index, family) in (0..).zip(Family::traps()) {
        cases.extend((0..seeds).map(|seed| (family, STRIPS[(index + seed as usize) % 2], seed)));
    }
    let solved = cases.into_par_iter().filter(|&(family, variant, seed)| {
        let claims = if seed % 4 < 2 {
            &turned
        } else {
            &Default::default()
        };
        is_solved_as_a_strip(&family.generate(variant, size, seed, claims).unwrap())
    });
    solved.count()
}

fn count_roads(seeds: u64) -> usize {
    let solved = (0..seeds).into_par_iter().filter(|&seed| {
        let problem = [Problem::Cover, Problem::Hit][seed as usize % 2];
        // Up to 200 demands make windows of several words.
        let counts = [[20, 14], [200, 24], [64, 30], [129, 40]][seed as usize / 2 % 4];
        let mut instance = road(problem, counts, 30 + seed as i32 * 7 % 150, seed);
        if let Some(prices) = Prices::ALL.get(seed as usize % 19) {
            instance = prices.apply(&instance);
        }
        if seed % 3 == 0 {
            instance = Motion::turning("5/13", "-12/13").apply(&instance);
        }
        is_solved_as_a_strip(&instance)
    });
    solved.count()
}

#[test]
fn the_tuned_pair_algorithm_equals_the_plain_one() {
    let counts = [
        count_families(12, 12),
        count_families(45, 4),
        count_roads(160),
    ];
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

#[test]
#[ignore = "deep tier"]
fn the_tuned_pair_algorithm_equals_the_plain_one_on_thousands() {
    let counts = [
        count_families(20, 200),
        count_families(140, 24),
        count_roads(6_000),
    ];
    println!("{counts:?}");
    assert!(counts.iter().all(|&count| count > 300), "{counts:?}");
}

#[test]
fn a_refusal_says_whether_the_option_would_do() {
    let is_strip = |text: &str| match diskcover::solve(&parse(text)).unwrap_err().reason() {
        Cause::NotSeparable { is_strip, .. } => *is_strip,
        other => panic!("{other:?}"),
    };
    assert!(is_strip("2 3 9;0 0;9 1;4 -1 1;5 1 1;9 7 1"));
    assert!(!is_strip("3 3 9;0 0;9 0;4 9;4 1 1;5 1 1;9 7 1"));
}

#[test]
fn a_strip_that_would_not_fit_is_refused_with_its_size() {
    let instance = road(Problem::Cover, [50_000, 50_000], 20, 1);
    for (engine, size) in [
        (Engine::Fast, "2500000000 pairs"),
        (Engine::Direct, "50000 disks"),
    ] {
        let error = solve_with(&instance, &Options::new(engine).strip(true)).unwrap_err();
        assert_eq!(*error.reason(), Cause::OverLimit);
        assert!(error.to_string().contains(size), "{error}");
    }
}

/// Runs Algorithm 1 by x, with only the candidates that are wanted.
fn one_sweep(instance: &Instance, is_wanted: impl Fn(usize) -> bool) -> Option<Number> {
    let system = SetSystem::new(instance);
    let mut order: Vec<usize> = (0..instance.demand_count()).collect();
    order.sort_by_key(|&demand| instance.point(demand).x);
    let mut costs = system.weights.clone();
    let mut delta = rug::Rational::new();
    for row in order.into_iter().map(|demand| &system.rows[demand]) {
        delta = row
            .iter()
            .filter(|&&it| is_wanted(it))
            .map(|&it| &costs[it])
            .min()?
            .clone();
        for candidate in (0..costs.len()).filter(|it| !row.contains(it)) {
            costs[candidate] = (&system.weights[candidate] + &delta).into();
        }
    }
    Some(delta.into())
}

#[test]
fn stress_passes_a_right_solver_and_catches_wrong_ones() {
    let right = |instance: &Instance| {
        let options = Options::new(Engine::Direct).strip(true);
        Answer::from(&solve_with(instance, &options).unwrap())
    };
    for variant in STRIPS {
        let report = Campaign::new(variant).cases(400).run(right).unwrap();
        assert!(report.counterexample.is_none(), "{report:?}");
    }

    let ignores_the_sides = |instance: &Instance| one_sweep(instance, |_| true);
    let takes_the_better_side = |instance: &Instance| {
        let is_below = |disk| *instance.region(disk).centre().unwrap()[1] <= Number::ZERO;
        let sides = [true, false].map(|side| one_sweep(instance, |disk| is_below(disk) == side));
        sides
            .into_iter()
            .flatten()
            .chain(ignores_the_sides(instance))
            .min()
    };
    type Solver<'a> = &'a (dyn Fn(&Instance) -> Option<Number> + Sync);
    let wrong: [Solver; 2] = [&ignores_the_sides, &takes_the_better_side];
    for (solver, seed) in wrong
        .into_iter()
        .flat_map(|solver| (1..=3).map(move |seed| (solver, seed)))
    {
        let campaign = Campaign::new(Variant::STRIP_COVER).seed(seed);
        let report =
            campaign.run(|instance| solver(instance).map_or(Answer::infeasible(), Answer::optimal));
        let found = report.unwrap().counterexample.expect("one sweep is wrong");
        assert!(found.instance.demand_count() + found.instance.candidate_count() <= 8);
    }
}
