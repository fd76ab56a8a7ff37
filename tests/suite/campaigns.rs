//! Which cases a campaign runs, and what it does about failures.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use diskcover::{Instance, Number};
use diskcover_verify::{Answer, Campaign, Error, Family, Size, Variant, Verdict};

use crate::common::{PATIENCE, claims, parse};

fn right(instance: &Instance) -> Answer {
    Answer::from(&diskcover::solve(instance).unwrap())
}

fn disks() -> Campaign {
    Campaign::new(Variant::DISKS_COVER)
}

/// n and m of each case, in the order in which they run.
fn sizes(campaign: Campaign) -> Vec<[usize; 2]> {
    let seen = Mutex::new(Vec::new());
    let report = campaign.jobs(1).run(|instance| {
        seen.lock()
            .unwrap()
            .push([instance.demand_count(), instance.candidate_count()]);
        right(instance)
    });
    let (report, seen) = (report.unwrap(), seen.into_inner().unwrap());
    let demands = || seen.iter().map(|size| size[0]);
    assert_eq!(Some(report.smallest.demands), demands().min());
    assert_eq!(Some(report.largest.demands), demands().max());
    assert_eq!(
        Some(report.largest.candidates),
        seen.iter().map(|size| size[1]).max()
    );
    seen
}

#[test]
fn most_of_the_default_work_is_on_trees_of_several_levels() {
    let sizes = sizes(disks());
    let larger = |size: &[usize; 2]| size[0].max(size[1]);
    assert_eq!(sizes.iter().map(larger).max(), Some(3_000));
    assert!(sizes.iter().filter(|size| larger(size) > 32).count() > 750);
    // What a solver that tests every pair pays.
    let pairs: usize = sizes.iter().map(|size| size[0] * size[1]).sum();
    assert!(pairs < 400_000_000, "{pairs}");
}

#[test]
fn the_largest_size_comes_early_and_the_least_holds() {
    let paper = claims(|claims| (claims.general_position, claims.feasible) = (true, true));
    for &variant in Variant::ONE_SWEEP {
        for campaign in [
            Campaign::new(variant),
            Campaign::new(variant).claims(paper.clone()),
        ] {
            for cases in [1, 3, 50] {
                let sizes = sizes(campaign.clone().cases(cases).max_size(500));
                assert!(
                    sizes.len() == cases as usize
                        && sizes.iter().take(41).any(|size| *size == [500, 500])
                );
            }
            let sizes = sizes(campaign.cases(120).min_size(70).max_size(90));
            assert!(
                sizes.concat().iter().all(|count| (70..=90).contains(count)),
                "{variant:?}"
            );
        }
    }
}

#[test]
fn a_pass_on_nothing_is_an_error() {
    let only_empty = disks()
        .families(vec![Family::named("empty").unwrap()])
        .cases(20);
    for campaign in [
        disks().cases(2).shard(5, 8),
        disks().max_size(0),
        disks().min_size(9).max_size(8),
        only_empty,
    ] {
        assert!(
            matches!(campaign.run(right), Err(Error::Usage(_))),
            "{campaign:?}"
        );
    }
}

#[test]
fn a_climb_passes_each_power_of_two_and_its_cases_can_be_rerun() {
    let campaign = disks().thorough(true).cases(1).max_size(5_000).shard(1, 4);
    let mut larger: Vec<usize> = sizes(campaign.clone())
        .iter()
        .map(|size| size[0].max(size[1]))
        .collect();
    assert_eq!(larger.len(), 1 + 2 * 44 / 4);
    larger.dedup();
    assert_eq!(larger, [3_000, 4_097, 5_000]);

    let small_arrays = |instance: &Instance| {
        if instance.candidate_count() > 4_096 {
            Answer::infeasible()
        } else {
            right(instance)
        }
    };
    let find = |campaign: Campaign| {
        campaign
            .shrink(false)
            .run(small_arrays)
            .unwrap()
            .counterexample
            .unwrap()
    };
    let found = find(campaign.clone());
    assert_eq!(found.instance, found.original);
    assert_eq!(
        find(campaign.only_case(found.case)).original,
        found.original
    );
}

#[test]
fn shrinking_keeps_one_budget_however_much_fails() {
    // Wrong in three ways, each on too many items for shrinking to get far.
    let starts = AtomicUsize::new(0);
    let solver = |instance: &Instance| {
        starts.fetch_add(1, Ordering::Relaxed);
        let Size {
            demands,
            candidates,
            ..
        } = Size::of(instance);
        match (right(instance).weight, demands % 3) {
            (Some(weight), 0) if candidates >= 150 => Answer::optimal(weight + Number::ONE),
            (Some(weight), 1) if candidates >= 150 => Answer::optimal(weight - Number::ONE),
            (Some(_), _) if candidates >= 150 => Answer::infeasible(),
            _ => right(instance),
        }
    };
    let report = disks()
        .cases(200)
        .max_size(400)
        .keep_going(true)
        .run(solver)
        .unwrap();
    assert_eq!(report.passed + report.failures.len() as u64, 200);
    let all = report.counterexample.iter().chain(&report.further);
    let verdicts: Vec<Verdict> = all.map(|found| found.rejection.verdict).collect();
    assert!(
        [Verdict::TooHigh, Verdict::TooLow, Verdict::WrongFeasibility]
            .iter()
            .all(|verdict| verdicts.contains(verdict))
    );
    assert!((201..=200 + 2_500).contains(&starts.into_inner()));
}

#[test]
fn the_corpus_runs_first() {
    let stored = parse("1 1 5;0 1;0 -1 777");
    let campaign = disks()
        .cases(5)
        .max_size(9)
        .corpus(vec![parse("0 0 1"), stored.clone()]);
    assert_eq!(campaign.run(right).unwrap().replayed, 2);
    let report = campaign
        .run(|instance| {
            if *instance == stored {
                Answer::infeasible()
            } else {
                right(instance)
            }
        })
        .unwrap();
    let found = report.counterexample.unwrap();
    assert_eq!(
        (report.passed, found.case, found.family.name()),
        (0, 1, "corpus")
    );
}

/// Runs itself as a child process, to see what that prints.
#[test]
fn a_panicking_closure_prints_once() {
    const NAME: &str = "campaigns::a_panicking_closure_prints_once";
    if std::env::var_os("IS_THE_CHILD").is_some() {
        let found = disks()
            .run(|_| panic!("the tree is empty"))
            .unwrap()
            .counterexample
            .unwrap();
        assert!(found.rejection.explanation.contains("the tree is empty"));
        assert!(std::panic::catch_unwind(|| panic!("another panic")).is_err());
        return;
    }
    let mut child = std::process::Command::new(std::env::current_exe().unwrap());
    let output = child
        .args(["--exact", NAME, "--nocapture"])
        .env("IS_THE_CHILD", "1")
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{printed}");
    assert_eq!(
        ["the tree is empty", "another panic"].map(|text| printed.matches(text).count()),
        [1, 1]
    );
}

#[test]
fn a_campaign_inside_rayon_does_not_wait_for_its_own_worker() {
    use rayon::prelude::*;

    let (sender, receiver) = std::sync::mpsc::channel();
    // Campaigns block all workers of the global pool, to which each solver gives work.
    std::thread::spawn(move || {
        let reports = rayon::broadcast(|_| {
            disks().cases(5).max_size(5).run(|instance| {
                assert_eq!((0..99).into_par_iter().sum::<i32>(), 4_851);
                right(instance)
            })
        });
        sender.send(reports).unwrap();
    });
    for report in receiver.recv_timeout(PATIENCE).unwrap() {
        assert_eq!(report.unwrap().passed, 5);
    }
}

#[test]
fn a_time_limit_ends_a_campaign_of_any_length() {
    let endless = disks().cases(u64::MAX).max_size(5);
    let report = endless
        .time_limit(Duration::from_secs(2))
        .run(right)
        .unwrap();
    assert!(report.passed > 0 && report.out_of_time.is_some() && report.counterexample.is_none());
}
