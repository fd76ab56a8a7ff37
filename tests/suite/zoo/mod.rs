mod solver;

use std::sync::Mutex;

use diskcover::Instance;
use diskcover_verify::oracles::{SetSystem, lp_bound};
use diskcover_verify::{Answer, Campaign, Variant, Verdict, assert_solver, check, vectors};
use solver::{BUGS, Bug};

use crate::common::{PATIENCE, claims};

fn with(bug: Bug) -> impl Fn(&Instance) -> Answer {
    move |instance| solver::solve(bug, instance).unwrap_or_default()
}

fn by_lp(instance: &Instance) -> Answer {
    lp_bound(&SetSystem::new(instance), PATIENCE)
        .map(Answer::optimal)
        .unwrap_or_default()
}

fn size(instance: &Instance) -> usize {
    instance.demand_count() + instance.candidate_count()
}

#[test]
fn the_default_campaign_catches_and_shrinks_every_bug_on_ten_seeds() {
    // Shrinking the bug that needs a thousand points only runs out of time.
    for (bug, _) in BUGS.into_iter().filter(|(bug, _)| *bug != Bug::FixedArrays) {
        for seed in 1..=10 {
            let report = Campaign::new(Variant::DISKS_COVER)
                .seed(seed)
                .run(with(bug))
                .unwrap();
            let found = report
                .counterexample
                .unwrap_or_else(|| panic!("{bug:?} passes seed {seed}"));
            println!(
                "{bug:?}, seed {seed}: case {}, {} items",
                report.passed,
                size(&found.instance)
            );
            assert!(
                size(&found.instance) <= 8,
                "{bug:?}, seed {seed}: {:?}",
                found.instance
            );
            assert_eq!(
                check(&found.instance, &with(bug)(&found.instance)).unwrap(),
                Some(found.rejection)
            );
        }
    }
}

#[test]
#[ignore = "deep tier"]
fn a_bug_that_needs_a_large_case_is_caught() {
    let found = Campaign::new(Variant::DISKS_COVER)
        .run(with(Bug::FixedArrays))
        .unwrap()
        .counterexample
        .unwrap();
    assert!(found.instance.demand_count() > 1_000);
}

#[test]
fn a_shrunk_case_has_small_numbers_and_sorted_rows_where_the_bug_allows() {
    for bug in [Bug::OpenDisks, Bug::WholeSpan, Bug::DropsEqualX] {
        for seed in 1..=5 {
            let report = Campaign::new(Variant::DISKS_COVER)
                .seed(seed)
                .run(with(bug));
            let found = report.unwrap().counterexample.unwrap().instance;
            let text = diskcover::formats::to_text(&found, found.region_kind()).unwrap();
            assert!(
                text.split_whitespace()
                    .all(|word| word.trim_start_matches('-').len() <= 2),
                "{text}"
            );
            assert!(
                bug == Bug::DropsEqualX || found.points().is_sorted_by_key(|it| it.x),
                "{text}"
            );
        }
    }
}

#[test]
fn the_relaxation_is_caught() {
    let found = Campaign::new(Variant::DISKS_COVER)
        .run(by_lp)
        .unwrap()
        .counterexample
        .unwrap();
    assert_eq!(
        (found.rejection.verdict, size(&found.instance)),
        (Verdict::TooLow, 6)
    );
}

#[test]
fn the_correct_solver_passes() {
    assert_solver(Variant::DISKS_COVER, with(Bug::None));
}

#[test]
#[should_panic(expected = "a right answer")]
fn the_assertion_fails_for_a_wrong_solver() {
    assert_solver(Variant::DISKS_COVER, with(Bug::OpenDisks));
}

#[test]
fn each_flag_of_the_vectors_finds_its_bug() {
    let all = vectors::all().unwrap();
    let finds = |flag: &str, solver: &dyn Fn(&Instance) -> Answer| {
        let mut flagged = all.iter().filter(|vector| {
            vector.variant == Variant::DISKS_COVER && vector.flags.contains(&flag)
        });
        flagged.any(|vector| solver(&vector.instance).weight != vector.answer.weight)
    };
    for (bug, flag) in BUGS {
        assert!(flag.is_none_or(|flag| finds(flag, &with(bug))), "{bug:?}");
    }
    assert!(finds("lp-relaxation", &by_lp));
}

#[test]
fn claims_excuse_a_solver_and_hold_while_shrinking() {
    let paper = claims(|claims| (claims.general_position, claims.positive_weights) = (true, true));
    let campaign = Campaign::new(Variant::DISKS_COVER)
        .claims(paper.clone())
        .max_size(40)
        .cases(400);
    for bug in [
        Bug::OpenDisks,
        Bug::DropsEqualX,
        Bug::SkipsPointsOnLine,
        Bug::SkipsZeroWeights,
    ] {
        assert!(
            campaign.run(with(bug)).unwrap().counterexample.is_none(),
            "{bug:?}"
        );
    }
    assert!(
        paper.admit(
            Variant::DISKS_COVER,
            &campaign
                .run(with(Bug::WholeSpan))
                .unwrap()
                .counterexample
                .unwrap()
                .instance
        )
    );
}

#[test]
fn every_variant_shrinks_a_wrong_answer_and_a_panic() {
    for &variant in Variant::ALL {
        let miscounts = |instance: &Instance| {
            let solution = diskcover::solve(instance).unwrap();
            assert!(
                variant != Variant::LOWER_HIT || solution.selected().len() < 2,
                "a crash"
            );
            let needs_several = solution.selected().len() > 1;
            solution
                .weight()
                .map(|weight| Answer::optimal(weight + &i32::from(needs_several).into()))
                .unwrap_or_default()
        };
        let found = Campaign::new(variant)
            .run(miscounts)
            .unwrap()
            .counterexample
            .unwrap();
        assert_eq!(
            found.rejection.verdict,
            if variant == Variant::LOWER_HIT {
                Verdict::Crash
            } else {
                Verdict::TooHigh
            }
        );
        assert_eq!(size(&found.instance), 4);
    }
}

#[test]
fn shards_and_jobs_divide_the_same_cases() {
    let seen = |shards: u64, jobs| {
        let cases = Mutex::new(Vec::new());
        let record = |instance: &Instance| {
            cases.lock().unwrap().push(format!("{instance:?}"));
            with(Bug::None)(instance)
        };
        let run = |index| {
            Campaign::new(Variant::DISKS_COVER)
                .cases(50)
                .shard(index, shards)
                .jobs(jobs)
                .run(record)
                .unwrap()
                .passed
        };
        assert_eq!((1..=shards).map(run).sum::<u64>(), 50);
        let mut cases = cases.into_inner().unwrap();
        cases.sort();
        cases
    };
    assert_eq!(seen(1, 1), seen(3, 4));
}
