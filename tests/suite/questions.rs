//! Conditions, sensitivity and the curve, against a search through all subsets.

use arbitrary::{Arbitrary, Unstructured};
use diskcover::questions::{self, Conditions};
use diskcover::{Cause, Engine, Instance, Number, Options, Point, Problem, Region, Shape};
use diskcover_tests::motions::{Motion, Reweighing};
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::strategies::ArbitraryInstance;
use diskcover_verify::{Answer, Claims, Family, Variant, Verdict, check_under};
use proptest::prelude::*;
use rug::Rational;

use crate::common::{claims, generate, number, parse, runner};

/// A small instance full of ties, often moved and turned, with some conditions.
fn case(variant: Variant, bytes: &[u8], is_moved: bool) -> (Instance, Conditions) {
    let input = &mut Unstructured::new(bytes);
    let marks: [u8; 12] = input.arbitrary().unwrap();
    let skips = input.ratio(1, 2).unwrap();
    let mut instance = ArbitraryInstance::of(variant, input).unwrap().instance;
    if is_moved {
        instance = Motion::arbitrary(input).unwrap().apply(&instance);
        instance = Reweighing::arbitrary(input).unwrap().apply(&instance);
    }
    let marked = |mark| (0..instance.candidate_count()).filter(move |&it| marks[it] % 8 == mark);
    let conditions = Conditions::default().require(marked(1)).exclude(marked(2));
    (instance, conditions.skip_unreachable(skips))
}

/// Runs a test on `cases` cases of each variant.
fn for_cases(variants: &[Variant], cases: u32, test: impl Fn(&Instance, &Conditions) + Sync) {
    use rayon::prelude::*;
    variants.par_iter().for_each(|&variant| {
        let strategy = (prop::collection::vec(any::<u8>(), 200), any::<bool>());
        let outcome = runner(cases).run(&strategy, |(bytes, is_moved)| {
            let (instance, conditions) = case(variant, &bytes, is_moved);
            test(&instance, &conditions);
            Ok(())
        });
        outcome.unwrap();
    });
}

/// Every solution under the conditions, as a bit mask with its weight, and what nothing reaches.
fn all_solutions(instance: &Instance, conditions: &Conditions) -> (Vec<(u32, Number)>, Vec<usize>) {
    let system = SetSystem::new(instance);
    let required = mask(conditions.required());
    let excluded = mask(conditions.excluded());
    let mut rows: Vec<u32> = system
        .rows
        .iter()
        .map(|row| mask(row) & !excluded)
        .collect();
    let unreachable = (0..rows.len())
        .filter(|&demand| rows[demand] == 0)
        .collect();
    if conditions.skips_unreachable() {
        rows.retain(|&row| row != 0);
    }
    let mut solutions = Vec::new();
    let mut weights = vec![Rational::new()];
    for subset in 0..1u32 << system.weights.len() {
        if subset > 0 {
            let lowest = &system.weights[subset.trailing_zeros() as usize];
            weights.push(Rational::from(
                &weights[(subset & (subset - 1)) as usize] + lowest,
            ));
        }
        let keeps_conditions = subset & required == required && subset & excluded == 0;
        if keeps_conditions && rows.iter().all(|row| row & subset != 0) {
            solutions.push((subset, weights[subset as usize].clone().into()));
        }
    }
    (solutions, unreachable)
}

fn mask<'a>(indices: impl IntoIterator<Item = &'a usize>) -> u32 {
    indices.into_iter().map(|index| 1 << index).sum()
}

fn least(solutions: &[(u32, Number)], is_wanted: impl Fn(u32) -> bool) -> Option<Number> {
    let wanted = solutions.iter().filter(|(subset, _)| is_wanted(*subset));
    wanted.map(|(_, weight)| weight).min().cloned()
}

fn every_engine() -> impl Iterator<Item = Options> {
    Engine::ALL
        .iter()
        .map(|&engine| Options::new(engine).strip(true))
}

fn distance_squared(instance: &Instance, demand: usize, candidate: usize) -> Number {
    let (point, disk) = instance.problem().in_roles(demand, candidate);
    let (point, disk) = (instance.point(point), instance.region(disk));
    let [x, y] = disk.centre().unwrap();
    let (dx, dy) = (x - &point.x, y - &point.y);
    &dx * &dx + &dy * &dy
}

#[test]
fn a_solution_under_conditions_is_the_best_of_all_subsets() {
    for_cases(Variant::WITH_STRIPS, 150, |instance, conditions| {
        let (solutions, unreachable) = all_solutions(instance, conditions);
        for options in every_engine() {
            let found = questions::solve(instance, conditions, &options).unwrap();
            assert_eq!(found.weight().cloned(), least(&solutions, |_| true));
            if let Some(weight) = found.weight() {
                assert!(solutions.contains(&(mask(found.selected()), weight.clone())));
            }
            let uncovered: Vec<usize> = found.uncovered().iter().map(|it| it.index).collect();
            assert_eq!(uncovered, unreachable);
            for demand in found
                .uncovered()
                .iter()
                .filter(|_| instance.radius_squared().is_some())
            {
                let allowed = (0..instance.candidate_count())
                    .filter(|it| !conditions.excluded().contains(it));
                let distances =
                    allowed.map(|it| (distance_squared(instance, demand.index, it), it));
                assert_eq!(
                    demand.nearest,
                    distances.min().map(|(square, it)| (it, square))
                );
            }
        }
    });
}

#[test]
fn check_accepts_just_the_best_subsets_under_conditions() {
    for_cases(Variant::WITH_STRIPS, 60, |instance, conditions| {
        let (solutions, _) = all_solutions(instance, conditions);
        let optimum = least(&solutions, |_| true);
        let verdict = |answer: &Answer| {
            let rejection = check_under(instance, answer, conditions, true, |_, _| ());
            rejection.unwrap().map(|rejection| rejection.verdict)
        };
        assert_eq!(verdict(&Answer::infeasible()).is_none(), optimum.is_none());
        // These are an optimum and each subset that differs from it in one candidate.
        let best = solutions
            .iter()
            .min_by_key(|(_, weight)| weight)
            .map_or(0, |best| best.0);
        let count = instance.candidate_count();
        for subset in (0..count).map(|bit| best ^ 1 << bit).chain([best]) {
            let selected: Vec<usize> = (0..count).filter(|bit| subset >> bit & 1 == 1).collect();
            let weight: Number = selected.iter().map(|&it| instance.weight(it)).sum();
            let is_solution = solutions.contains(&(subset, weight.clone()));
            let found = verdict(&Answer::optimal(weight.clone()).selecting(selected));
            match (is_solution, Some(weight) == optimum) {
                (true, true) => assert_eq!(found, None),
                (true, false) => assert_eq!(found, Some(Verdict::TooHigh)),
                (false, _) => assert!(matches!(
                    found,
                    Some(Verdict::BadSelection | Verdict::NotACover)
                )),
            }
        }
    });
}

#[test]
fn the_sensitivity_is_that_of_all_subsets() {
    for_cases(Variant::WITH_STRIPS, 100, |instance, conditions| {
        let (solutions, unreachable) = all_solutions(instance, conditions);
        for options in every_engine() {
            let found = questions::sensitivity(instance, conditions, &options).unwrap();
            let uncovered: Vec<usize> = found.uncovered.iter().map(|it| it.index).collect();
            assert_eq!(uncovered, unreachable);
            assert_eq!(found.weight, least(&solutions, |_| true));
            assert_eq!(found.candidates.len(), instance.candidate_count());
            for (bit, candidate) in found.candidates.iter().enumerate() {
                assert_eq!(
                    candidate.with,
                    least(&solutions, |subset| subset >> bit & 1 == 1)
                );
                assert_eq!(
                    candidate.without,
                    least(&solutions, |subset| subset >> bit & 1 == 0)
                );
            }
        }
    });
}

fn with_radius_squared(instance: &Instance, square: &Number) -> Instance {
    let resized = |mut region: Region| {
        if let Shape::Disk { radius_squared, .. } = &mut region.shape {
            *radius_squared = square.clone();
        }
        region
    };
    Instance::new(
        instance.problem(),
        instance.points(),
        instance.regions().map(resized),
    )
    .unwrap()
}

/// Solves at `from` and at each distance up to `to`, and lists where the optimum changes.
fn steps_by_all_distances(
    instance: &Instance,
    [from, to]: [&Number; 2],
    optimum: impl Fn(&Instance) -> Option<Number>,
) -> Vec<(Number, Number)> {
    let mut squares = vec![from * from];
    for demand in 0..instance.demand_count() {
        squares.extend(
            (0..instance.candidate_count()).map(|it| distance_squared(instance, demand, it)),
        );
    }
    squares.retain(|square| (from * from..=to * to).contains(square));
    squares.sort();
    squares.dedup();
    let mut steps = Vec::new();
    for square in squares {
        steps.extend(
            optimum(&with_radius_squared(instance, &square)).map(|weight| (square, weight)),
        );
    }
    steps.dedup_by_key(|(_, weight)| weight.clone());
    steps
}

#[test]
fn the_curve_is_that_of_all_subsets_at_all_distances() {
    let variants = [
        Variant::DISKS_COVER,
        Variant::DISKS_HIT,
        Variant::STRIP_COVER,
        Variant::STRIP_HIT,
    ];
    for_cases(&variants, 60, |instance, conditions| {
        let conditions = &conditions.clone().skip_unreachable(false);
        let radius = instance.radius().unwrap_or(Number::ONE);
        let from = &radius / &number(["1", "3", "1e9"][instance.demand_count() % 3]);
        let to = &radius * &number(["1", "2", "9"][instance.candidate_count() % 3]);
        let optimum = |resized: &Instance| least(&all_solutions(resized, conditions).0, |_| true);
        let due = steps_by_all_distances(instance, [&from, &to], optimum);
        for options in every_engine() {
            let curve = questions::curve(instance, conditions, &from, &to, &options).unwrap();
            let steps = curve
                .steps
                .iter()
                .map(|step| (step.radius_squared.clone(), step.weight.clone()));
            assert_eq!(steps.collect::<Vec<_>>(), due);
            for step in curve.steps {
                let resized = with_radius_squared(instance, &step.radius_squared);
                let (solutions, _) = all_solutions(&resized, conditions);
                assert!(solutions.contains(&(mask(&step.selected), step.weight)));
            }
        }
    });
}

#[test]
fn steps_that_are_closer_than_any_float_stay_apart() {
    // Many unrelated denominators, so that their common multiple is of no use.
    let offset = |index: i64| Number::ONE / (1_000_003 + index).into();
    let disks = (0..40).map(|index| {
        Region::disk(offset(index), -offset(index + 99), 1)
            .unwrap()
            .weighing(index + 1)
    });
    let instance = Instance::new(Problem::Cover, [Point::new(offset(20), 1)], disks).unwrap();
    let (none, range) = (Conditions::default(), [&0.into(), &2.into()]);
    let curve =
        questions::curve(&instance, &none, range[0], range[1], &Options::default()).unwrap();
    let optimum = |resized: &Instance| diskcover::solve(resized).unwrap().weight().cloned();
    let steps: Vec<_> = curve
        .steps
        .into_iter()
        .map(|step| (step.radius_squared, step.weight))
        .collect();
    assert_eq!(steps, steps_by_all_distances(&instance, range, optimum));
    assert_eq!(steps.len(), 40);
}

#[test]
fn ties_are_halved_and_not_tried_one_by_one() {
    // Each disk would do, and the solver takes the first, which is the furthest.
    let disks = (0..3_000).map(|index| Region::disk(3_000 - index, -1, 1).unwrap());
    let instance = Instance::new(Problem::Cover, [Point::new(0, 0)], disks).unwrap();
    let options = Options::new(Engine::Direct);
    let curve = questions::curve(
        &instance,
        &Conditions::default(),
        &0.into(),
        &4_000.into(),
        &options,
    )
    .unwrap();
    assert_eq!(curve.steps.len(), 1);
    assert!(curve.solves < 20, "{}", curve.solves);

    // Here the tie lies above a dearer step.
    let disks = instance
        .regions()
        .chain([Region::disk(0, -1, 1).unwrap().weighing(2)]);
    let instance = Instance::new(Problem::Cover, instance.points(), disks).unwrap();
    let curve = questions::curve(
        &instance,
        &Conditions::default(),
        &0.into(),
        &4_000.into(),
        &options,
    )
    .unwrap();
    let radii: Vec<Number> = curve
        .steps
        .into_iter()
        .map(|step| step.radius_squared)
        .collect();
    assert_eq!(radii, [1.into(), 2.into()]);
    assert!(curve.solves < 60, "{}", curve.solves);
}

/// Returns how many solves the sensitivity took, after comparing it with one for each candidate.
fn solves_for_a_right_sensitivity(instance: &Instance, every: usize) -> usize {
    let all = Conditions::default().skip_unreachable(true);
    let options = Options::default();
    let found = questions::sensitivity(instance, &all, &options).unwrap();
    let unreachable = diskcover::solve(instance).unwrap().uncovered().len();
    let optimum = |conditions| {
        let solution = questions::solve(instance, &conditions, &options).unwrap();
        solution
            .weight()
            .filter(|_| solution.uncovered().len() == unreachable)
            .cloned()
    };
    let others = (0..instance.candidate_count()).step_by(every);
    for candidate in others.chain(found.selected.iter().copied().step_by(every.isqrt())) {
        assert_eq!(
            found.candidates[candidate].with,
            optimum(all.clone().require([candidate]))
        );
        assert_eq!(
            found.candidates[candidate].without,
            optimum(all.clone().exclude([candidate]))
        );
    }
    found.solves
}

#[test]
fn the_sensitivity_of_every_family_is_that_of_solving_again() {
    use rayon::prelude::*;
    Variant::ONE_SWEEP.par_iter().for_each(|&variant| {
        let turned = claims(|claims| (claims.any_direction, claims.rationals) = (true, true));
        for (seed, family) in (0..).zip(Family::traps()) {
            let claims = if seed % 2 == 0 {
                &turned
            } else {
                &Claims::default()
            };
            solves_for_a_right_sensitivity(&family.generate(variant, 90, seed, claims).unwrap(), 3);
        }
    });
}

#[test]
fn a_corridor_is_not_solved_again_and_a_crowd_is() {
    for &variant in Variant::ONE_SWEEP {
        assert_eq!(
            solves_for_a_right_sensitivity(&generate("corridor", variant, 4_000, 1), 400),
            0
        );
    }
    assert!(
        solves_for_a_right_sensitivity(&generate("dense", Variant::DISKS_COVER, 1_500, 1), 100) > 0
    );
}

#[test]
fn only_what_is_left_must_be_in_a_case() {
    // Disks 0 to 2 surround point 1. Disk 3 is far off, and point 0 further still.
    let instance = parse("2 4 9;90 90;1 1;0 0 5;4 0 6;0 4 7;-50 -50 1");
    let solve = |conditions: Conditions| {
        questions::solve(
            &instance,
            &conditions.skip_unreachable(true),
            &Options::default(),
        )
    };
    let solution = solve(Conditions::default().exclude([2])).unwrap();
    assert_eq!((solution.selected(), solution.lines()), (&[0][..], &[][..]));
    assert_eq!(
        solve(Conditions::default().require([2])).unwrap().weight(),
        Some(&7.into())
    );

    let shifted = parse("2 4 9;90 90;1 1;-50 -50 1;0 0 5;4 0 6;0 4 7");
    let conditions = Conditions::default().exclude([0]).skip_unreachable(true);
    let error = questions::solve(&shifted, &conditions, &Options::default()).unwrap_err();
    let Cause::NotSeparable {
        points, centres, ..
    } = error.reason()
    else {
        panic!("{error}");
    };
    assert_eq!((&points[..], &centres[..]), (&[1][..], &[1, 2, 3][..]));
    assert!(error.to_string().contains("centre 3 at (0, 4)"), "{error}");
}
