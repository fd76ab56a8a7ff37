use diskcover::formats::{Source, TableOptions, read_tables};
use diskcover::{Engine, Options, Problem, solve_with};
use diskcover_tests::motions::Motion;
use diskcover_verify::Variant;

use crate::common::{generate, repository};

/// Found independently of this project: by HiGHS up to 4,096, and above that by two other sweeps.
const OPTIMA: [(usize, [i64; 5]); 5] = [
    (1_024, [104_590, 103_359, 2_416_707, 4_826_063, 743_980]),
    (4_096, [28_705, 265_530, 2_915_658, 4_883_510, 773_926]),
    (16_384, [13_849, 1_269_025, 3_020_661, 4_904_519, 843_234]),
    (65_536, [2_534, 5_003_256, 3_169_740, 4_904_418, 951_743]),
    (
        1_000_000,
        [246, 78_799_296, 3_236_214, 4_900_459, 1_514_899],
    ),
];
const WORKLOADS: [&str; 5] = ["dense", "corridor", "priced", "rim", "scatter"];

fn workloads(engine: Engine, sizes: std::ops::RangeInclusive<usize>) {
    for (size, optima) in OPTIMA.into_iter().filter(|(size, _)| sizes.contains(size)) {
        for (family, optimum) in WORKLOADS.into_iter().zip(optima) {
            let solution = solve_with(
                &generate(family, Variant::DISKS_COVER, size, 1),
                &Options::new(engine),
            )
            .unwrap();
            assert_eq!(
                solution.weight(),
                Some(&optimum.into()),
                "{engine:?} on {family} at {size}"
            );
        }
    }
}

#[test]
fn every_engine_gives_the_known_optima() {
    workloads(Engine::Fast, 0..=65_536);
    workloads(Engine::Pushdown, 0..=16_384);
    for engine in [Engine::Cutting, Engine::Direct, Engine::Interval] {
        workloads(engine, 0..=1_024);
    }
}

#[test]
#[ignore = "deep tier"]
fn every_engine_gives_the_known_optima_at_large_sizes() {
    workloads(Engine::Fast, 1_000_000..=1_000_000);
    workloads(Engine::Pushdown, 65_536..=1_000_000);
    workloads(Engine::Direct, 4_096..=4_096);
    workloads(Engine::Interval, 4_096..=4_096);
    workloads(Engine::Cutting, 4_096..=65_536);
}

#[test]
fn turned_workloads_keep_their_optima() {
    let (size, optima) = OPTIMA[2];
    for (family, optimum) in WORKLOADS.into_iter().zip(optima) {
        let turned =
            Motion::turning("0.6", "0.8").apply(&generate(family, Variant::DISKS_COVER, size, 1));
        assert_eq!(
            diskcover::solve(&turned).unwrap().weight(),
            Some(&optimum.into())
        );
    }
}

#[test]
fn every_engine_solves_the_channel() {
    let [points, disks] = ["points", "disks"]
        .map(|table| Source::open(repository(&format!("examples/channel/{table}.csv"))).unwrap());
    let instance = read_tables(
        &points,
        &disks,
        &TableOptions::disks(Problem::Cover)
            .radius(200.into())
            .unwrap(),
    )
    .unwrap()
    .instance;
    for &engine in Engine::ALL {
        assert_eq!(
            solve_with(&instance, &Options::new(engine))
                .unwrap()
                .weight(),
            Some(&17_126.into())
        );
    }
}

#[test]
fn the_fast_engine_does_little_work_for_each_point() {
    for (family, most) in WORKLOADS.into_iter().zip([1, 4, 4, 60, 4]) {
        let operations = diskcover::solve(&generate(family, Variant::DISKS_COVER, 65_536, 1))
            .unwrap()
            .stats()
            .operations;
        assert!(operations <= most * 65_536, "{family}: {operations}");
    }
}
