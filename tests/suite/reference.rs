//! The default engine against the reference, on general halfplanes beyond the reach of brute force.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use diskcover::{Case, Engine, Instance, Options, Problem, probe, solve_with};
use diskcover_tests::general::{crowded, odd_triangles, two_arcs};
use diskcover_verify::oracles::{SetSystem, lp_bound};
use diskcover_verify::{Family, Variant};
use rayon::prelude::*;

use crate::common::{PATIENCE, claims, ilp_weight};

/// Makes one instance of each family and problem, and some of the covers that are hard to prune.
fn instances(sizes: &RangeInclusive<usize>, seed: u64) -> Vec<Instance> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut size = || random.usize(sizes.clone());
    let mut all = Vec::new();
    for family in Family::ALL {
        // The benchmarks take no claims.
        let is_trap = Family::traps().iter().any(|it| it.name() == family.name());
        let claims = claims(|claims| claims.rationals = is_trap && seed.is_multiple_of(3));
        for variant in [Variant::HALFPLANES_COVER, Variant::HALFPLANES_HIT] {
            all.push(family.generate(variant, size(), seed, &claims).unwrap());
        }
    }
    for seed in 10 * seed..10 * seed + 10 {
        let triangles = size() / 3;
        all.push(odd_triangles(
            triangles,
            size().saturating_sub(3 * triangles),
            seed,
        ));
        all.push(crowded(size(), size(), seed));
        all.push(two_arcs(size(), size(), 2 * seed));
        all.push(two_arcs(size(), size(), 2 * seed + 1));
    }
    all
}

/// Compares each way of the default engine with the reference. Returns the route that the default
/// takes by itself.
fn route_that_agrees(instance: &Instance) -> &'static str {
    let reference = solve_with(instance, &Options::new(Engine::Direct)).unwrap();
    let mut ways = vec![Options::default(), probe::scaled_down(Options::default())];
    if reference.case() == Case::GeneralHalfplanes && instance.problem() == Problem::Cover {
        ways.push(probe::with_splits(Options::default()));
        ways.push(probe::with_pairs(Options::default()));
    }
    let mut routes = Vec::new();
    for options in ways {
        let solution = solve_with(instance, &options).unwrap();
        assert_eq!(
            (solution.weight(), solution.uncovered()),
            (reference.weight(), reference.uncovered()),
            "{options:?} on {instance:?}"
        );
        routes.push(solution.stats().route);
    }
    routes[0].map_or("one sweep", <&str>::from)
}

fn each_route_agrees(sizes: RangeInclusive<usize>, seeds: u64) {
    let mut counts = BTreeMap::new();
    for seed in 1..=seeds {
        let instances = instances(&sizes, seed);
        let routes: Vec<_> = instances.par_iter().map(route_that_agrees).collect();
        for route in routes {
            *counts.entry(route).or_insert(0) += 1;
        }
    }
    println!("{counts:?}");
    let total: usize = counts.values().sum();
    for route in ["anchors", "viewpoint", "splits"] {
        assert!(counts.get(route) >= Some(&(total / 20)), "{counts:?}");
    }
    assert!(counts.contains_key("envelope"), "{counts:?}");
}

#[test]
fn each_route_agrees_with_the_reference_from_30_to_70_items() {
    each_route_agrees(30..=70, 4);
}

#[test]
#[ignore = "deep tier"]
fn each_route_agrees_with_the_reference_from_30_to_200_items() {
    each_route_agrees(30..=200, 50);
}

#[test]
fn odd_triangles_have_a_gap_and_the_reference_finds_the_integer_optimum() {
    for seed in 0..30 {
        let (triangles, rivals) = (2 + seed as usize % 5, seed as usize % 3 * 6);
        let instance = odd_triangles(triangles, rivals, seed);
        let solution = solve_with(&instance, &Options::new(Engine::Direct)).unwrap();
        assert_eq!(solution.case(), Case::GeneralHalfplanes);
        assert_eq!(solution.weight(), ilp_weight(&instance).as_ref());
        let relaxed = lp_bound(&SetSystem::new(&instance), PATIENCE).unwrap();
        let share = relaxed.to_f64() / solution.weight().unwrap().to_f64();
        assert!(share < 0.9, "{share} on seed {seed}");
    }
}
