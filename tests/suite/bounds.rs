//! The work of `pushdown` and of the default, by their own counts, on inputs built against them.

use diskcover::{
    Engine, Instance, Options, Point, Problem, Region, Solution, probe, solve, solve_with,
};
use diskcover_tests::{conformance, hard_inputs, hunt};
use diskcover_verify::{Answer, Family, Variant, certificate};

use crate::common::generate;

fn traced(instance: &Instance, options: Options) -> Solution {
    solve_with(instance, &options.trace(true)).unwrap()
}

#[test]
fn a_forced_hand_over_gives_the_same_trace_on_each_problem() {
    for &variant in Variant::ALL {
        let size = if variant == Variant::HALFPLANES_COVER {
            30
        } else {
            600
        };
        let instance = generate("greedy-trap", variant, size, 1);
        let unhurried = traced(&instance, Options::default());
        let pushdown = traced(&instance, Options::new(Engine::Pushdown));
        assert_eq!(unhurried.stats().handed_over, 0);
        // At the first step, and later. Of many sweeps, the count has much else.
        let later = match unhurried.stats().route {
            None => unhurried.stats().operations / 2,
            Some(_) => 10,
        };
        for budget in [0, later] {
            let hurried = traced(&instance, probe::with_budget(Options::default(), budget));
            assert!(hurried.stats().handed_over > 0, "{variant:?}");
            assert_eq!(hurried.weight(), unhurried.weight());
            assert_eq!(hurried.trace(), unhurried.trace());
            if hurried.stats().sweeps == 1 {
                assert!(hurried.stats().operations > pushdown.stats().operations + budget);
            }
        }
    }
}

#[test]
fn repeats_cost_little_and_what_defeats_the_search_is_handed_over() {
    const SIZE: usize = 4_096;
    for (name, make) in hard_inputs::ALL {
        // No float decides anything in `deep`, which makes it slow at any size.
        let instance = make(if name == "deep" { SIZE / 4 } else { SIZE });
        let solution = traced(&instance, Options::default());
        if solution.trace().is_some() {
            let answer = Answer::from(&solution);
            assert_eq!(certificate::confirm(&instance, &answer), Ok(()), "{name}");
        }
        let stats = solution.stats();
        if ["eaves", "deep"].contains(&name) {
            assert_eq!(stats.handed_over, 1, "{name}");
            assert!(stats.operations < 1_000 * SIZE as u64, "{name}: {stats:?}");
        } else {
            assert!(stats.operations < 150 * SIZE as u64, "{name}: {stats:?}");
        }
    }
}

/// Operations rise by at most a quarter against n^(3/2) by default, and against n^(4/3) log n with
/// the r of the bound. No cutting is given up.
fn assert_grows_within_the_bound(small: usize, large: usize) {
    let check = |name: &str, make: &dyn Fn(usize) -> Instance| {
        let [before, after] = [small, large].map(|size| {
            let (instance, n) = (make(size), size as f64);
            let operations = |options: Options| {
                let solution = solve_with(&instance, &options).unwrap();
                assert_eq!(solution.weight(), solve(&instance).unwrap().weight());
                assert_eq!(solution.stats().cuttings_given_up, 0, "{name}");
                solution.stats().operations as f64
            };
            let pushdown = || Options::new(Engine::Pushdown);
            [
                operations(pushdown()) / n.powf(1.5),
                operations(pushdown().r(n.cbrt().round() as usize)) / n.powf(4.0 / 3.0) / n.log2(),
            ]
        });
        let holds = after[0] <= 1.25 * before[0] && after[1] <= 1.25 * before[1];
        assert!(holds, "{name}: {before:?} to {after:?}");
    };
    for name in Family::benchmarks(Variant::DISKS_COVER)
        .into_iter()
        .map(Family::name)
    {
        check(name, &|size| generate(name, Variant::DISKS_COVER, size, 1));
    }
    for (name, make) in hard_inputs::ALL {
        if name != "deep" {
            check(name, &make);
        }
    }
}

#[test]
fn the_groups_alone_make_nearly_every_swap_on_tangents_and_stay_within_their_bound() {
    let [before, after] = [1_024u64, 4_096].map(|size| {
        let instance = hard_inputs::tangents(size as usize);
        let alone = traced(&instance, Options::new(Engine::Pushdown).r(1));
        assert_eq!(alone.trace(), traced(&instance, Options::default()).trace());
        let pairs = size * (size.isqrt() - 1) / 2;
        let swaps = probe::swaps(&alone);
        assert!(
            pairs * 3 / 4 <= swaps && swaps <= pairs,
            "{swaps} of {pairs}"
        );
        alone.stats().operations / (size * size.isqrt() * u64::from(size.ilog2()))
    });
    assert!(after <= before, "{before} to {after}");
}

/// These arcs all cross each other, so a cell often has many children.
#[test]
fn no_seed_gives_up_the_cutting_of_random_chords() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut draw = || random.i64(-1_000_000..1_000_000);
    let points: Vec<_> = (0..2_000)
        .map(|_| Point::new(draw() / 10, draw() * 100_000))
        .collect();
    let chords = (0..4_000).map(|_| {
        let (a, b) = (draw(), draw());
        Region::halfplane(-(a + b), 1, -a * b)
    });
    let instance = Instance::new(Problem::Hit, points, chords.collect::<Vec<_>>()).unwrap();
    for seed in 0..25 {
        let options = Options::new(Engine::Pushdown).r(4).seed(seed);
        let stats = solve_with(&instance, &options).unwrap().stats().clone();
        assert_eq!((stats.cuttings_given_up, stats.cutting.unwrap().r), (0, 4));
    }
}

/// The theorem of `docs/cutting.md`, on circles with and without ties.
#[test]
fn cells_and_conflicts_do_not_rise_against_their_bounds() {
    const SIZE: usize = 4_096;
    for family in ["dense", "rim", "lattice", "boundary", "pencil", "on-line"] {
        let instance = generate(family, Variant::DISKS_COVER, SIZE, 1);
        let shares = |r: usize| {
            let solution = solve_with(&instance, &Options::new(Engine::Cutting).r(r)).unwrap();
            let cutting = solution.stats().cutting.clone().unwrap();
            let cells: usize = cutting.levels.iter().map(|level| level.cells).sum();
            let n = instance.demand_count();
            (cells / (r * r), cutting.total_conflicts as usize / (n * r))
        };
        for r in [4, 16, 64] {
            let (cells, conflicts) = shares(r);
            assert!(
                cells < 16 && conflicts < 12,
                "{family} {r}: {cells} {conflicts}"
            );
        }
    }
}

/// A general hit has flipped demands, and its x turns back.
#[test]
fn sorted_groups_give_the_same_trace_on_each_problem() {
    for &variant in Variant::ALL {
        let size = if variant == Variant::HALFPLANES_COVER {
            60
        } else {
            600
        };
        for family in ["uniform", "greedy-trap"] {
            let instance = generate(family, variant, size, 1);
            let expected = traced(&instance, Options::default());
            let pushdown = || Options::new(Engine::Pushdown);
            let [_, given_up] = conformance::sorted_groups();
            let stats = traced(&instance, given_up.clone()).stats().clone();
            assert!(
                stats.cuttings_given_up > 0 || stats.sweeps == 0,
                "{variant:?}"
            );
            let mut swaps = 0;
            for options in [
                given_up,
                pushdown().r(1),
                probe::scaled_down(pushdown()).r(2),
            ] {
                let found = traced(&instance, options);
                assert_eq!(found.weight(), expected.weight());
                assert_eq!(found.trace(), expected.trace());
                swaps += probe::swaps(&found);
            }
            assert!(swaps > 0 || family != "uniform", "{variant:?}");
        }
    }
}

#[test]
fn pushdown_grows_within_its_bound() {
    assert_grows_within_the_bound(4_096, 16_384);
}

#[test]
#[ignore = "deep tier"]
fn pushdown_grows_within_its_bound_to_262144() {
    assert_grows_within_the_bound(16_384, 262_144);
}

#[test]
#[ignore = "deep tier"]
fn a_search_finds_nothing_much_harder_than_the_family_thicket() {
    const SIZE: usize = 16_384;
    for (seed, &variant) in (1..).zip(Variant::ONE_SWEEP) {
        let (work, choices) = hunt::hardest(variant, SIZE, 400, seed);
        let kept = generate("thicket", variant, SIZE, 1);
        let unhurried = probe::with_budget(Options::default(), u64::MAX);
        let known = solve_with(&kept, &unhurried).unwrap().stats().operations / SIZE as u64;
        assert!(work <= 2 * known, "{variant:?}: {work} from {choices:?}");
    }
}
