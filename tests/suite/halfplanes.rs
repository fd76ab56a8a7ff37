//! Halfplanes that face every way: each branch of the reductions, and their numbers of sweeps.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex};

use arbitrary::Unstructured;
use diskcover::probe::{self, Branch};
use diskcover::{Instance, Options, solve, solve_with};
use diskcover_tests::general::crowded;
use diskcover_tests::{exhaustive, halfplanes, motions::Motion};
use diskcover_verify::{Family, Variant};
use proptest::prelude::*;

use crate::common::{claims, generate, ilp_weight, parse, repository, runner};

const COVER_BRANCHES: [Branch; 7] = [
    Branch::NoHolder,
    Branch::OneHolder,
    Branch::Corner,
    Branch::FillingPair,
    Branch::FillingTriple,
    Branch::Splits,
    Branch::Pairs,
];
const GENERAL: [Variant; 2] = [Variant::HALFPLANES_COVER, Variant::HALFPLANES_HIT];

/// With a radius of 10^6.
fn caps(family: &str, variant: Variant, size: usize, seed: u64) -> Instance {
    let claims = claims(|claims| claims.max_coordinate = 10_000_000_000);
    let family = Family::named(family).unwrap();
    family.generate(variant, size, seed, &claims).unwrap()
}

fn by_splits(instance: &Instance) -> diskcover::Solution {
    solve_with(instance, &probe::with_splits(Options::default())).unwrap()
}

#[test]
fn every_small_cover_that_can_fill_the_plane() {
    assert_eq!(
        exhaustive::check_filling(3, 3),
        (81_600, COVER_BRANCHES.into())
    );
}

#[test]
#[ignore = "deep tier"]
fn every_larger_cover_that_can_fill_the_plane() {
    assert_eq!(
        exhaustive::check_filling(4, 5),
        (3_837_240, COVER_BRANCHES.into())
    );
}

#[test]
fn random_instances_match_brute_force_and_each_branch_finds_some_optima() {
    let counts = Mutex::new(BTreeMap::new());
    let outcome = runner(4_000).run(&proptest::collection::vec(any::<u8>(), 120), |bytes| {
        for branch in halfplanes::check(&mut Unstructured::new(&bytes))
            .unwrap()
            .iter()
            .filter_map(probe::branch)
        {
            *counts.lock().unwrap().entry(branch).or_insert(0) += 1;
        }
        Ok(())
    });
    outcome.unwrap();
    let counts = counts.into_inner().unwrap();
    assert!(
        counts.len() == 9 && counts.values().all(|&count| count >= 10),
        "{counts:?}"
    );
}

#[test]
fn the_fuzz_seeds_reach_each_branch() {
    let mut branches = BTreeSet::new();
    for file in std::fs::read_dir(repository("fuzz/seeds/general_halfplanes")).unwrap() {
        let bytes = std::fs::read(file.unwrap().path()).unwrap();
        branches.extend(
            halfplanes::check(&mut Unstructured::new(&bytes))
                .unwrap()
                .iter()
                .filter_map(probe::branch),
        );
    }
    assert_eq!(branches.len(), 9, "{branches:?}");
}

#[test]
fn the_default_takes_each_branch_and_agrees_with_the_papers_reduction() {
    let mut branches = BTreeSet::new();
    let mut instances: Vec<_> = (0..120)
        .map(|seed| crowded(8 + seed as usize / 4, 12 + seed as usize % 5 * 12, seed))
        .collect();
    // Each halfplane has a heavier complement, so no point is in fewer than the middle one.
    let points = "0 20;9 -9;-9 -9;0 -20;20 9;-20 9;30 10;-30 10";
    // Two dear ones hold everything, or the splits would have no choice to make. The last two
    // rule out a tilt.
    let pair = "0 1 1 1;0 -1 1 1;0 -1 -1 9;0 1 -1 9;0 1 99 50;0 -1 99 50;0 1 -99 50;0 -1 -99 50;\
                1 0 -99 50;-1 0 -99 50";
    let triple = "0 1 1 1;1 -1 1 1;-1 -1 1 1;0 -1 -1 9;-1 1 -1 9;1 1 -1 9";
    instances.push(parse(&format!("halfplanes-cover 8 10;{points};{pair}")));
    instances.push(parse(&format!("halfplanes-cover 8 6;{points};{triple}")));
    for instance in &instances {
        let solution = solve(instance).unwrap();
        assert_eq!(solution.weight(), by_splits(instance).weight());
        branches.extend(probe::branch(&solution));
    }
    // The pairs are not begun on instances this small.
    assert!(branches.insert(Branch::Pairs));
    assert_eq!(branches, COVER_BRANCHES.into());
}

#[test]
fn the_caps_have_their_known_optima_in_few_sweeps() {
    // Found by HiGHS.
    let optima = [
        ("narrow", Variant::HALFPLANES_COVER, 243_978),
        ("wide", Variant::HALFPLANES_COVER, 53_284),
        ("filled", Variant::HALFPLANES_COVER, 88_321),
        ("narrow", Variant::HALFPLANES_HIT, 35_987),
        ("wide", Variant::HALFPLANES_HIT, 7_767),
    ];
    for (family, variant, optimum) in optima {
        let instance = caps(family, variant, 2_000, 1);
        for instance in [Motion::turning("0.6", "0.8").apply(&instance), instance] {
            let solution = solve(&instance).unwrap();
            assert_eq!(solution.weight(), Some(&optimum.into()), "{family}");
            assert!(
                solution.stats().sweeps <= 60,
                "{family}: {:?}",
                solution.stats()
            );
        }
    }
}

fn agree_with_the_paper_and_the_ilp(sizes: &[usize], seeds: u64) {
    for &size in sizes {
        for seed in 1..=seeds {
            let mut instances = vec![crowded(size.min(300), size.min(300), seed)];
            for family in ["narrow", "wide", "filled"] {
                instances.extend(GENERAL.map(|variant| caps(family, variant, size, seed)));
            }
            for instance in &instances {
                let weight = solve(instance).unwrap().weight().cloned();
                assert_eq!(weight, ilp_weight(instance), "{size} {seed}");
                assert_eq!(
                    weight.as_ref(),
                    by_splits(instance).weight(),
                    "{size} {seed}"
                );
            }
        }
    }
}

#[test]
fn medium_sizes_agree_with_the_papers_reduction_and_the_ilp() {
    agree_with_the_paper_and_the_ilp(&[50, 120], 2);
}

#[test]
#[ignore = "deep tier; wants the feature `highs`"]
fn sizes_up_to_2000_agree_with_the_papers_reduction_and_the_ilp() {
    agree_with_the_paper_and_the_ilp(&[50, 100, 200, 500, 1_000, 2_000], 3);
}

#[test]
fn the_solution_is_the_same_on_any_number_of_cores() {
    let mut instances = vec![crowded(150, 150, 1), crowded(40, 1_000, 1)];
    for family in ["wide", "filled", "ties"] {
        instances.extend(GENERAL.map(|variant| generate(family, variant, 1_500, 1)));
    }
    for instance in &instances {
        let [one, two, seven] = [1, 2, 7].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
            format!("{:?}", pool.unwrap().install(|| solve(instance).unwrap()))
        });
        assert!(one == two && two == seven);
    }
}

#[test]
fn long_runs_report_their_progress() {
    let instances = [
        caps("wide", Variant::HALFPLANES_HIT, 500, 1),
        caps("wide", Variant::HALFPLANES_COVER, 500, 1),
        caps("filled", Variant::HALFPLANES_COVER, 500, 1),
    ];
    for instance in &instances {
        let reports = Arc::new(Mutex::new(Vec::new()));
        let sink = reports.clone();
        let options = Options::default()
            .progress(move |done, total| sink.lock().unwrap().push((done, total)));
        solve_with(instance, &options).unwrap();
        let reports = reports.lock().unwrap();
        let is_sound = reports.is_sorted() && reports.iter().all(|(done, total)| done <= total);
        assert!(is_sound && reports.len() >= 2, "{reports:?}");
    }
}
