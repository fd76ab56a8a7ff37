use diskcover::{Case, Engine, Options, solve, solve_with};
use diskcover_verify::oracles::{
    IlpOutcome, IlpReport, SetSystem, brute_force, ilp, lp_bound, solve_ilp,
};
use diskcover_verify::{Variant, Verdict, strategies};
use proptest::prelude::*;

use crate::common::{PATIENCE, claims, generate, ilp_weight, number, parse, runner};

#[test]
fn engines_equal_brute_force_and_the_ilp_and_respect_the_lp_bound() {
    for &variant in Variant::ALL {
        let instances = strategies::instances(
            variant,
            14,
            claims(|claims| (claims.max_weight, claims.any_direction) = (10_000, true)),
        );
        let outcome = runner(100).run(&instances, |instance| {
            let system = SetSystem::new(&instance);
            let optimum = brute_force(&system).unwrap().weight;
            for &engine in Engine::ALL {
                prop_assert_eq!(
                    solve_with(&instance, &Options::new(engine))?
                        .weight()
                        .cloned(),
                    optimum.clone()
                );
            }
            prop_assert_eq!(ilp_weight(&instance), optimum.clone());
            let bound = lp_bound(&system, PATIENCE);
            prop_assert!(bound.is_some() == optimum.is_some() && bound <= optimum);
            Ok(())
        });
        outcome.unwrap();
    }
}

#[test]
fn each_delta_is_the_optimum_of_its_prefix() {
    for &variant in Variant::ONE_SWEEP {
        let outcome = runner(100).run(
            &strategies::instances(variant, 12, claims(|claims| claims.rationals = true)),
            |instance| {
                let (solution, whole) = (
                    solve_with(&instance, &Options::default().trace(true))?,
                    SetSystem::new(&instance),
                );
                let trace = solution.trace().unwrap();
                for i in 0..trace.order.len() {
                    let mut prefix = whole.clone();
                    prefix.rows = trace.order[..=i]
                        .iter()
                        .map(|&demand| whole.rows[demand].clone())
                        .collect();
                    prop_assert_eq!(
                        trace.deltas.get(i).cloned(),
                        brute_force(&prefix).unwrap().weight
                    );
                }
                Ok(())
            },
        );
        outcome.unwrap();
    }
}

#[test]
fn the_relaxation_of_an_odd_cycle_is_three_halves() {
    let system = SetSystem::new(&parse(
        "halfplanes-cover 3 3;0 0;2 0;0 2;1 0 0 1;0 1 0 1;-1 -1 -2 1",
    ));
    assert_eq!(
        (
            lp_bound(&system, PATIENCE),
            brute_force(&system).unwrap().weight
        ),
        (Some(number("3/2")), Some(2.into()))
    );
}

#[test]
fn weights_that_floats_cannot_hold_make_the_ilp_inconclusive() {
    let system = SetSystem::new(&parse(
        "1 2 5;0 1;0 -1 1.000000000000000000000000000001;0 -1 1",
    ));
    assert!(matches!(
        ilp(&system, PATIENCE),
        IlpOutcome::Inconclusive { best: Some(_), .. }
    ));
    assert_eq!(
        ilp_weight(&parse("1 2 5;0 1;0 -1 3e40;0 -1 2e40")),
        Some(number("2e40"))
    );
}

#[test]
fn a_time_limit_makes_the_ilp_inconclusive() {
    let system = SetSystem::new(&generate("scatter", Variant::DISKS_COVER, 1_024, 1));
    assert!(matches!(
        ilp(&system, std::time::Duration::ZERO),
        IlpOutcome::Inconclusive { .. }
    ));
}

fn medium_sizes_match_the_ilp(sizes: &[usize]) {
    let claims = claims(|claims| (claims.max_weight, claims.feasible) = (10_000, true));
    for (&variant, &size) in Variant::ALL
        .iter()
        .flat_map(|variant| sizes.iter().map(move |size| (variant, size)))
    {
        for family in ["uniform", "many-runs", "boundary"] {
            let instance = diskcover_verify::Family::named(family)
                .unwrap()
                .generate(variant, size, size as u64, &claims)
                .unwrap();
            let optimum = ilp_weight(&instance);
            assert_eq!(
                solve(&instance).unwrap().weight(),
                optimum.as_ref(),
                "{variant:?} {family} {size}"
            );
            for &engine in Engine::ALL
                .iter()
                .filter(|_| size <= 200 || variant.case() != Case::GeneralHalfplanes)
            {
                assert_eq!(
                    solve_with(&instance, &Options::new(engine))
                        .unwrap()
                        .weight(),
                    optimum.as_ref(),
                    "{engine:?} {variant:?} {family} {size}"
                );
            }
        }
    }
}

#[test]
fn sizes_beyond_brute_force_match_the_ilp() {
    medium_sizes_match_the_ilp(&[50, 120]);
}

#[test]
#[ignore = "deep tier; wants the feature `highs`"]
fn sizes_up_to_2000_match_the_ilp() {
    medium_sizes_match_the_ilp(&[500, 2_000]);
}

#[test]
fn a_stopped_ilp_has_a_true_solution_and_a_true_bound() {
    let mut gaps = 0;
    for &variant in Variant::ALL {
        for family in [
            "uniform",
            "greedy-trap",
            "fractional-lp",
            "huge-weights",
            "zero-weights",
        ] {
            let claims = claims(|claims| (claims.feasible, claims.rationals) = (true, true));
            let family = diskcover_verify::Family::named(family).unwrap();
            let instance = family.generate(variant, 30, 1, &claims).unwrap();
            let optimum = solve(&instance).unwrap().weight().cloned().unwrap();
            let is_solution = |answer: &diskcover_verify::Answer| {
                let rejection = diskcover_verify::check(&instance, answer).unwrap();
                rejection.is_none_or(|rejection| rejection.verdict == Verdict::TooHigh)
            };
            // With no time, the report is that of the first pass; the oracle's is the greedy one.
            match solve_ilp(&instance, std::time::Duration::ZERO) {
                IlpReport::Stopped {
                    best, lower_bound, ..
                } => {
                    assert!(lower_bound <= optimum && best.iter().all(is_solution));
                    gaps += 1;
                }
                IlpReport::Optimal { answer, .. } => {
                    assert_eq!(answer.weight, Some(optimum.clone()))
                }
                other => panic!("{other:?}"),
            }
            if let IlpOutcome::Inconclusive { best, .. } =
                ilp(&SetSystem::new(&instance), std::time::Duration::ZERO)
            {
                assert!(is_solution(&best.unwrap()));
            }
            let IlpReport::Optimal {
                answer, tolerance, ..
            } = solve_ilp(&instance, PATIENCE)
            else {
                panic!("{instance:?}");
            };
            let share = diskcover::Number::try_from(1.0 - tolerance.unwrap_or(0.0)).unwrap();
            assert!(is_solution(&answer) && answer.weight.unwrap() * share <= optimum);
        }
    }
    assert!(gaps > 5, "{gaps}");
}
