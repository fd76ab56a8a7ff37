//! Pruning changes no answer, so only counts of work can show that it still happens.

use super::fixtures::{CASES, lattice};
use crate::{Engine, Options, Problem, probe, solve_with};

fn work(engine: Engine, count: usize) -> Vec<u64> {
    let variants = CASES
        .into_iter()
        .flat_map(|case| [(case, Problem::Cover), (case, Problem::Hit)]);
    let operations = |(case, problem)| {
        let count = if case == CASES[3] {
            count.min(40)
        } else {
            count
        };
        solve_with(
            &lattice(case, problem, count, 9_000, 5),
            &probe::scaled_down(Options::new(engine)).leaf_size(4),
        )
        .unwrap()
        .stats()
        .operations
    };
    variants.map(operations).collect()
}

#[test]
fn the_quadratic_engines_and_the_cutting_do_the_recorded_work() {
    assert_eq!(
        [
            work(Engine::Direct, 12),
            work(Engine::Interval, 12),
            work(Engine::Cutting, 50)
        ],
        [
            [144, 144, 144, 144, 144, 144, 576, 132],
            [15, 16, 14, 15, 14, 15, 3687, 1626],
            [3260, 3480, 3469, 3449, 3019, 3011, 39779, 10653]
        ]
        .map(Vec::from)
    );
}

/// The order within a leaf is up to the standard library, which moves the count slightly.
#[test]
fn the_fast_engine_does_about_the_recorded_work() {
    let (found, recorded) = (
        work(Engine::Fast, 1_000),
        [1039, 1220, 1250, 2208, 1353, 2580, 38077, 8864],
    );
    assert!(
        found
            .iter()
            .zip(recorded)
            .all(|(found, recorded)| found.abs_diff(recorded) <= recorded / 100),
        "{found:?}"
    );
}

#[test]
fn the_heartbeat_goes_on_while_a_cutting_is_built_and_within_each_of_many_sweeps() {
    let beats_and_reports = |case, engine| {
        let (beat, beats) = std::sync::mpsc::channel();
        let (report, reports) = std::sync::mpsc::channel();
        let options = Options::new(engine)
            .heartbeat(move || beat.send(()).unwrap())
            .progress(move |_, _| report.send(()).unwrap());
        let solution = solve_with(&lattice(case, Problem::Hit, 30, 30, 1), &options).unwrap();
        let unreported = beats.try_iter().count() - reports.try_iter().count();
        (unreported, solution)
    };
    let (unreported, solution) = beats_and_reports(crate::Case::SeparableDisks, Engine::Cutting);
    let levels = &solution.stats().cutting.as_ref().unwrap().levels;
    assert_eq!(
        unreported,
        levels.iter().map(|level| level.cells).sum::<usize>()
    );
    let (unreported, _) = beats_and_reports(crate::Case::GeneralHalfplanes, Engine::Interval);
    assert!(unreported > 0);
}

#[test]
fn progress_counts_from_one_to_the_total() {
    let instance = lattice(CASES[0], Problem::Cover, 9, 90, 1);
    for &engine in Engine::ALL {
        let (sender, reports) = std::sync::mpsc::channel();
        let solution = solve_with(
            &instance,
            &Options::new(engine).progress(move |done, total| sender.send((done, total)).unwrap()),
        )
        .unwrap();
        let reports: Vec<_> = reports.try_iter().collect();
        assert!(
            reports[0] == (1, 9) && (engine == Engine::Fast || reports[8] == (9, 9)),
            "{reports:?}"
        );
        assert_eq!(solution.stats().sweeps, 1);
        assert!(
            solution
                .stats()
                .cutting
                .as_ref()
                .is_none_or(|cutting| (cutting.cleared > 0) == (engine == Engine::Cutting))
        );
    }
}
