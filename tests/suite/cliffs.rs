//! Awkward inputs: their answers at a small size, and their work by the solver's own counts.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use diskcover::{Case, Engine, Instance, Options, Route, Solution, probe, solve, solve_with};
use diskcover_tests::awkward::{Layout, Prices, Towns};
use diskcover_tests::{cliffs, float_inputs, hunt};
use diskcover_verify::certificate::{confirm, confirm_plainly, confirm_with_progress};
use diskcover_verify::{Answer, Variant, Verdict, check, check_with_progress};
use rayon::prelude::*;

use crate::common::{generate, ilp_weight, parse};

fn traced(instance: &Instance, engine: Engine) -> Solution {
    solve_with(instance, &Options::new(engine).trace(true)).unwrap()
}

fn assert_equals_direct(instance: &Instance) -> Solution {
    let direct = traced(instance, Engine::Direct);
    for engine in [Engine::Fast, Engine::Pushdown] {
        let solution = traced(instance, engine);
        assert_eq!(
            (solution.weight(), solution.trace()),
            (direct.weight(), direct.trace())
        );
        assert_eq!(confirm(instance, &Answer::from(&solution)), Ok(()));
    }
    direct
}

/// Each layout and each kind of price alone, and together in one way.
fn some_towns(variant: Variant) -> Vec<Towns> {
    let mut all = Vec::new();
    let twin = Towns::twin(variant);
    for (layout, prices) in Layout::ALL.into_iter().zip(Prices::ALL) {
        let is_feasible = false;
        all.extend([
            Towns { layout, ..twin },
            Towns { prices, ..twin },
            Towns {
                layout,
                prices,
                is_feasible,
                ..twin
            },
        ]);
    }
    all
}

#[test]
fn awkward_towns_give_the_weight_and_the_trace_of_direct() {
    Variant::ONE_SWEEP.par_iter().for_each(|&variant| {
        for towns in some_towns(variant) {
            let direct = assert_equals_direct(&towns.instance(70));
            assert_eq!(direct.weight().is_some(), towns.is_feasible, "{towns:?}");
        }
        assert_equals_direct(&Prices::Floats.apply(&generate("thicket", variant, 70, 1)));
    });
}

#[test]
fn awkward_towns_take_little_work() {
    const SIZE: usize = 1_500;
    Variant::ONE_SWEEP.par_iter().for_each(|&variant| {
        for towns in some_towns(variant) {
            let solution = solve(&towns.instance(SIZE)).unwrap();
            let work = solution.stats().operations / SIZE as u64;
            assert!(work < 40, "{towns:?}: {work}");
        }
    });
}

#[test]
#[ignore = "deep tier"]
fn no_combination_of_awkwardness_takes_much_work() {
    Variant::ONE_SWEEP.par_iter().for_each(|&variant| {
        let (work, towns) = hunt::most_awkward(variant, 32_768);
        assert!(work < 60, "{towns:?}: {work}");
    });
}

#[test]
fn each_cliff_gives_the_optimum_of_direct_or_of_the_ilp() {
    cliffs::ALL.par_iter().for_each(|(name, make)| {
        for instance in [make(48), make(37), Prices::Floats.apply(&make(24))] {
            let solution = solve(&instance).unwrap();
            assert_eq!(check(&instance, &Answer::from(&solution)).unwrap(), None);
            if solution.case() != Case::GeneralHalfplanes {
                assert_equals_direct(&instance);
            } else if instance.demand_count() > 24 {
                assert_eq!(solution.weight(), ilp_weight(&instance).as_ref(), "{name}");
            } else {
                diskcover_tests::conformance::check_with(&instance, &[Options::default()]);
            }
        }
    });
}

#[test]
fn tied_prices_take_few_sweeps_and_name_their_route() {
    let due = [
        (Route::Viewpoint, true),
        (Route::Pairs, true),
        (Route::Splits, false),
        (Route::Anchors, true),
    ];
    for ((name, make), due) in cliffs::ALL.into_iter().zip(due) {
        let solution = solve(&make(600)).unwrap();
        let stats = solution.stats();
        assert_eq!(
            (stats.route.unwrap(), stats.lower_bounds > 0),
            due,
            "{name}"
        );
        assert!(
            stats.sweeps < 200 && stats.operations < 20_000_000,
            "{name}: {stats:?}"
        );
    }
    assert_eq!(solve(&cliffs::sawtooth(8)).unwrap().stats().route, None);
}

#[test]
fn prices_that_follow_coverage_give_the_optimum_of_direct_by_each_route() {
    float_inputs::GENERAL_COVERS
        .par_iter()
        .for_each(|(name, make)| {
            // With over 64 points, a candidate has several words of bits.
            for (size, seed) in [(30, 1), (70, 2), (150, 3)] {
                let instance = make(size, seed);
                let direct = solve_with(&instance, &Options::new(Engine::Direct)).unwrap();
                // Scaled down, the pairs join the race, and have a cover to beat.
                for way in [|options| options, probe::scaled_down, probe::with_pairs] {
                    let options = way(Options::default());
                    let solution = solve_with(&instance, &options).unwrap();
                    assert_eq!(solution.weight(), direct.weight(), "{name} {size}");
                }
            }
        });
}

#[test]
fn pairs_that_outgrow_their_memory_leave_the_cover_to_another_route() {
    let instance = float_inputs::by_offset(600, 1);
    let roomy = solve(&instance).unwrap();
    let cramped = solve_with(&instance, &probe::scaled_down(Options::default())).unwrap();
    assert_eq!(roomy.weight(), cramped.weight());
    assert_eq!(roomy.stats().route, Some(Route::Pairs));
    assert_ne!(cramped.stats().route, Some(Route::Pairs));
}

#[test]
fn prices_that_follow_coverage_take_at_most_quadratic_work() {
    float_inputs::GENERAL_COVERS
        .par_iter()
        .for_each(|(name, make)| {
            for seed in 1..=3 {
                let operations = solve(&make(800, seed)).unwrap().stats().operations;
                assert!(operations < 8 * 800 * 800, "{name} {seed}: {operations}");
            }
        });
}

#[test]
fn three_normals_take_one_easy_sweep_from_any_angle() {
    let mut tilted = 0;
    for step in 0..24 {
        let first = f64::from(step) / 24.0;
        let solution = solve(&float_inputs::three_normals(1_000, 1, first)).unwrap();
        let stats = solution.stats();
        assert!(
            stats.sweeps == 1 && stats.operations < 40_000,
            "{step}: {stats:?}"
        );
        tilted += usize::from(stats.route == Some(Route::Tilt));

        let small = float_inputs::three_normals(40, 2, first);
        let direct = solve_with(&small, &Options::new(Engine::Direct)).unwrap();
        assert_eq!(solve(&small).unwrap().weight(), direct.weight(), "{step}");
    }
    assert!(tilted >= 3, "{tilted}");
}

#[test]
fn a_tilt_that_gains_a_needed_point_is_not_believed() {
    // The cheap halfplanes meet in x = 0, and leave out the point beside that line unless tilted.
    let solved = |beside: &str| {
        let regions = "1 0 0 1;-1 0 -1e-25 1;0 1 9 50";
        let solution = solve(&parse(&format!(
            "halfplanes-cover 3 3;-1 5;1 5;{beside} 0;{regions}"
        )));
        let solution = solution.unwrap();
        (
            solution.weight().cloned(),
            solution.stats().route == Some(Route::Tilt),
        )
    };
    assert_eq!(solved("-0.001"), (Some(2.into()), true));
    assert_eq!(solved("1e-26"), (Some(50.into()), false));
}

/// Bisection finds none of the misses at the ragged ends of these runs, so the hulls must.
#[test]
fn on_chords_the_certificate_checker_gives_the_verdicts_of_the_plain_one() {
    let instance = float_inputs::chord(400, 1);
    let mut answer = Answer::from(&traced(&instance, Engine::Fast));
    assert_eq!(confirm(&instance, &answer), Ok(()));
    let right = answer.deltas.clone().unwrap();
    let rises: Vec<usize> = (1..right.len())
        .filter(|&i| right[i - 1] < right[i])
        .collect();
    assert!(rises.len() > 100);
    for &i in rises.iter().step_by(10) {
        let mut deltas = right.clone();
        deltas[i - 1] = deltas[i].clone();
        answer.deltas = Some(deltas);
        let verdict = confirm(&instance, &answer);
        assert!(verdict.is_err());
        assert_eq!(verdict, confirm_plainly(&instance, &answer));
    }
}

/// Returns a function that counts its calls, and the count.
fn counter() -> (
    impl Fn(usize, usize) + Send + Sync + 'static,
    Arc<AtomicUsize>,
) {
    let count = Arc::new(AtomicUsize::new(0));
    let shared = count.clone();
    let report = move |done, total| {
        assert!(done <= total);
        shared.fetch_add(1, Ordering::Relaxed);
    };
    (report, count)
}

#[test]
fn a_certificate_shows_progress() {
    let instance = cliffs::sawtooth(640);
    let (answer, (report, count)) = (Answer::from(&traced(&instance, Engine::Fast)), counter());
    assert_eq!(confirm_with_progress(&instance, &answer, report), Ok(()));
    assert_eq!(count.load(Ordering::Relaxed), 10);
}

/// Each prefix that has to be solved is one report.
#[test]
fn an_order_near_a_sweep_takes_few_solves_and_a_wrong_delta_in_it_is_found() {
    let instance = cliffs::sawtooth(200);
    let mut answer = Answer::from(&traced(&instance, Engine::Fast));
    let reports = |answer: &Answer| {
        let (report, count) = counter();
        let rejection = check_with_progress(&instance, answer, report).unwrap();
        (
            rejection.map(|rejection| rejection.verdict),
            count.load(Ordering::Relaxed),
        )
    };
    let (_, of_the_solve) = reports(&answer);
    answer.direction = None;
    answer.order.as_mut().unwrap().swap(0, 1);
    assert_eq!(reports(&answer), (None, of_the_solve + 1));
    let deltas = answer.deltas.as_mut().unwrap();
    deltas[20] = deltas[20].as_ref().map(|delta| delta + &1.into());
    assert_eq!(reports(&answer).0, Some(Verdict::WrongTrace));
}
