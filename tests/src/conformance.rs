//! The one suite that every engine runs.

use diskcover::{
    Case, Engine, Instance, Options, Point, Problem, RegionKind, Solution, probe, solve_with,
};
use diskcover_verify::oracles::{SetSystem, brute_force};
use diskcover_verify::probe::Geometry;
use diskcover_verify::{Answer, certificate};

/// Each engine once, the reference first, with leaves so small that a few items reach every branch
/// of `fast`, and then `pushdown` with [`sorted_groups`]. The two cuttings get `r` and `seed`.
pub fn engines(r: usize, seed: u64) -> Vec<Options> {
    let mut all = vec![
        Options::new(Engine::Direct),
        Options::new(Engine::Interval),
        probe::scaled_down(Options::new(Engine::Fast)),
        Options::new(Engine::Cutting).r(r).seed(seed),
        probe::scaled_down(Options::new(Engine::Pushdown))
            .r(r)
            .seed(seed),
    ];
    all.extend(sorted_groups());
    all
}

/// `pushdown` with the smallest groups that can swap, and with a cutting that is given up at once,
/// which leaves larger groups alone.
pub fn sorted_groups() -> [Options; 2] {
    let pushdown = || Options::new(Engine::Pushdown);
    let given_up = probe::with_cutting_budget(pushdown().r(usize::MAX), 0);
    [
        probe::with_sorted_groups(pushdown(), 2),
        probe::with_sorted_groups(given_up, 11),
    ]
}

/// The other ways to reduce a general cover: the paper's, the pairs, and from the origin and the first point,
/// however many halfplanes hold those.
pub fn reductions(instance: &Instance) -> Vec<Options> {
    let fast = || probe::scaled_down(Options::default());
    let mut all = vec![probe::with_splits(fast()), probe::with_pairs(fast())];
    for point in instance.points().take(1).chain([Point::new(0, 0)]) {
        all.push(probe::with_viewpoint(fast(), point.x, point.y));
    }
    all
}

/// Runs [`check_with`] on every engine, with r = 1, 2, n and the default, and with a hand-over.
pub fn check(instance: &Instance) -> Vec<Solution> {
    let mut all = engines(2, 1);
    for engine in [Engine::Cutting, Engine::Pushdown] {
        all.push(probe::scaled_down(Options::new(engine)));
        all.push(Options::new(engine).r(usize::MAX).seed(2));
        all.push(Options::new(engine).r(1));
    }
    all.extend([Options::default(), Options::default().leaf_size(5)]);
    all.push(probe::with_budget(Options::default(), 10));
    check_with(instance, &all)
}

/// Every engine must give the trace of the first, a true solution, and the weight of brute force
/// where that can run. So must every reduction of a general cover. The first engine's certificate
/// must hold.
pub fn check_with(instance: &Instance, engines: &[Options]) -> Vec<Solution> {
    let system = SetSystem::new(instance);
    let context = |options: &Options| {
        let json =
            diskcover::formats::to_json(instance, instance.region_kind()).unwrap_or_default();
        format!("{options:?} on\n{json}")
    };
    let solve = |options: &Options| {
        let solved = solve_with(
            instance,
            &options
                .clone()
                .trace(true)
                .check_invariants(true)
                .strip(true),
        );
        solved.unwrap_or_else(|error| panic!("{error}, from {}", context(options)))
    };
    let mut engines = engines.to_vec();
    let mut solutions: Vec<Solution> = engines.iter().map(solve).collect();
    if solutions[0].case() == Case::GeneralHalfplanes && instance.problem() == Problem::Cover {
        for options in reductions(instance) {
            solutions.push(solve(&options));
            engines.push(options);
        }
    }
    let first = &solutions[0];
    let optimum =
        brute_force(&system).map_or_else(|| first.weight().cloned(), |answer| answer.weight);
    let uncovered = system.infeasibility().and_then(|answer| answer.uncovered);

    for (solution, options) in solutions.iter().zip(&engines) {
        let answer = Answer::from(solution);
        assert_eq!(
            answer.weight,
            optimum,
            "the weight, from {}",
            context(options)
        );
        assert_eq!(
            answer.uncovered,
            uncovered,
            "the uncovered, from {}",
            context(options)
        );
        assert_eq!(
            solution.trace(),
            first.trace(),
            "the trace, from {}",
            context(options)
        );
        assert_eq!(
            solution.uncovered(),
            first.uncovered(),
            "the nearest, from {}",
            context(options)
        );
        if let Some(weight) = solution.weight() {
            let selected = solution.selected();
            let total: rug::Rational = selected
                .iter()
                .map(|&candidate| &system.weights[candidate])
                .sum();
            let is_cover = system
                .rows
                .iter()
                .all(|row| row.iter().any(|by| selected.binary_search(by).is_ok()));
            let is_sound =
                is_cover && total == weight.to_rational() && selected.is_sorted_by(|a, b| a < b);
            assert!(is_sound, "the selection, from {}", context(options));
        }
    }
    if first.trace().is_some() {
        let plainly = certificate::confirm_plainly(instance, &first.into());
        assert_eq!(plainly, Ok(()), "{}", context(&engines[0]));
        assert_eq!(
            certificate::confirm(instance, &first.into()),
            Ok(()),
            "{}",
            context(&engines[0])
        );
    }
    assert!(
        has_right_nearest(instance, first),
        "the nearest, from {}",
        context(&engines[0])
    );
    solutions
}

fn has_right_nearest(instance: &Instance, solution: &Solution) -> bool {
    if solution.uncovered().is_empty() {
        return true;
    }
    let geometry = Geometry::new(instance);
    let candidates = if instance.region_kind() == RegionKind::EqualDisks {
        instance.candidate_count()
    } else {
        0
    };
    solution.uncovered().iter().all(|demand| {
        let nearest =
            (0..candidates).min_by_key(|&candidate| geometry.residual(demand.index, candidate));
        nearest == demand.nearest.as_ref().map(|(candidate, _)| *candidate)
    })
}
