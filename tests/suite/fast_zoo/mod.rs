//! Fast solvers with one bug each, of the kinds that only show in a tree of several levels.

mod blocks;
mod bugs;
mod hull;
mod input;
mod kdtree;
mod runs;
mod sweep;

use std::sync::Mutex;

use bugs::{BUGS, Bug, HEAVY_PREFIX, Specimen, Structure};
use diskcover::{Instance, Point, Problem, Region};
use diskcover_verify::{Answer, Campaign, Error, Variant, Verdict, check};
use input::Input;

use crate::arbitrary_cases::{case, random_bytes};
use crate::common::generate;

const STRUCTURES: [Structure; 3] = [Structure::KdTree, Structure::Blocks, Structure::Runs];
/// A prime that the schedule does not use, so that each shard has every kind of case.
const SHARDS: u64 = 17;

fn specimens(fit_the_default: bool) -> Vec<Specimen> {
    let fits = |specimen: &&Specimen| specimen.needs_over.is_none() == fit_the_default;
    BUGS.iter().filter(fits).copied().collect()
}

/// A solver that is too slow is not caught.
fn is_caught(specimen: &Specimen, instance: &Instance, input: &Input, right: &Answer) -> bool {
    match sweep::solve(specimen.bug, specimen.structure, input) {
        Some(answer) if answer.selected.is_some() => check(instance, &answer).unwrap().is_some(),
        Some(answer) => answer.weight != right.weight,
        None => false,
    }
}

/// Tries all bugs that are still at large on each case, which saves making the cases for each.
struct Hunt(Mutex<Vec<Specimen>>);

impl Hunt {
    fn at_large(&self, size: usize) -> Vec<Specimen> {
        let mut at_large = self.0.lock().unwrap().clone();
        at_large.retain(|specimen| specimen.needs_over < Some(size));
        at_large
    }

    /// Gives the right answer.
    fn try_case(&self, instance: &Instance) -> Answer {
        let (input, right) = (
            Input::new(instance),
            Answer::from(&diskcover::solve(instance).unwrap()),
        );
        for specimen in self.at_large(instance.demand_count().max(instance.candidate_count())) {
            if is_caught(&specimen, instance, &input, &right) {
                self.0
                    .lock()
                    .unwrap()
                    .retain(|other| other.bug != specimen.bug);
            }
        }
        right
    }

    fn run(&self, campaign: Campaign) {
        let report = campaign.run(|instance| self.try_case(instance));
        // All bugs together may take so long on a large case that it does not count.
        match report {
            Ok(report) => assert!(report.counterexample.is_none()),
            Err(error) => assert!(matches!(error, Error::Usage(_)), "{error}"),
        }
    }

    fn count(&self) -> usize {
        self.0.lock().unwrap().len()
    }

    /// Runs the campaign shard by shard, and stops once only `spared` bugs are left.
    fn run_until(&self, spared: usize, campaign: Campaign) {
        for shard in 1..=SHARDS {
            if self.count() > spared {
                self.run(campaign.clone().shard(shard, SHARDS));
            }
        }
    }

    fn survivors(self) -> Vec<Bug> {
        self.0
            .into_inner()
            .unwrap()
            .iter()
            .map(|specimen| specimen.bug)
            .collect()
    }
}

/// Forced disks raise the total past 10^12. The last point's best disk is then one unit lighter
/// than a rival, which is found first as it lies beside a cheap near miss.
fn close_call_after_a_heavy_prefix() -> Instance {
    let disk = |x: i64, discount: i64| {
        let disk = Region::disk(x, 0, 1_000).unwrap();
        disk.weighing(1_000_000_000 - discount)
    };
    let forced = (1..=1_100).map(|link| -3_000 * link);
    let points = forced.clone().chain([0]).map(|x| Point::new(x, 0));
    let mut disks: Vec<_> = forced.map(|x| disk(x, 0)).collect();
    disks.extend((-198..=198).map(|step| disk(5 * step, 0)));
    disks.extend([disk(-1_001, 5), disk(-1_000, 1), disk(1_000, 2)]);
    Instance::new(Problem::Cover, points, disks).unwrap()
}

fn assert_witnessed(specimen: &Specimen) {
    let (family, size, seed) = specimen.witness;
    let instance = if family == HEAVY_PREFIX {
        close_call_after_a_heavy_prefix()
    } else {
        generate(family, Variant::DISKS_COVER, size, seed)
    };
    let (input, right) = (
        Input::new(&instance),
        Answer::from(&diskcover::solve(&instance).unwrap()),
    );
    assert!(
        is_caught(specimen, &instance, &input, &right),
        "{specimen:?}"
    );
    let mended = sweep::solve(Bug::None, specimen.structure, &input).unwrap();
    assert_eq!(check(&instance, &mended).unwrap(), None, "{specimen:?}");
    assert_eq!(size <= 3_000, specimen.needs_over.is_none(), "{specimen:?}");
}

#[test]
fn each_small_bug_has_a_witness() {
    specimens(true).iter().for_each(assert_witnessed);
}

#[test]
#[ignore = "deep tier"]
fn each_large_bug_has_a_witness() {
    specimens(false).iter().for_each(assert_witnessed);
}

#[test]
fn without_a_bug_each_structure_passes_on_each_problem() {
    for &variant in Variant::ONE_SWEEP {
        for structure in STRUCTURES {
            let solver = |instance: &Instance| {
                sweep::solve(Bug::None, structure, &Input::new(instance)).unwrap()
            };
            let report = Campaign::new(variant)
                .cases(150)
                .max_size(400)
                .run(solver)
                .unwrap();
            assert!(report.counterexample.is_none(), "{variant:?} {structure:?}");
        }
    }
}

fn assert_the_default_catches_nine_in_ten(spared: usize) {
    for seed in 1..=5 {
        let hunt = Hunt(Mutex::new(specimens(true)));
        hunt.run_until(spared, Campaign::new(Variant::DISKS_COVER).seed(seed));
        let (survivors, all) = (hunt.survivors(), specimens(true).len());
        println!("seed {seed}: of {all}, these pass: {survivors:?}");
        assert!(10 * survivors.len() <= all, "seed {seed}: {survivors:?}");
    }
}

fn assert_random_bytes_expose_eight_in_ten(spared: usize) {
    let hunt = Hunt(Mutex::new(specimens(true)));
    for seed in 0..3_000 {
        if hunt.count() > spared {
            hunt.try_case(&case(Variant::DISKS_COVER, &random_bytes(seed)));
        }
    }
    let (survivors, all) = (hunt.survivors(), specimens(true).len());
    println!("of {all}, these pass: {survivors:?}");
    assert!(5 * survivors.len() <= all, "{survivors:?}");
}

#[test]
fn the_default_catches_nine_in_ten_on_each_of_five_seeds() {
    assert_the_default_catches_nine_in_ten(specimens(true).len() / 10);
}

#[test]
fn three_thousand_cases_from_random_bytes_expose_eight_in_ten() {
    assert_random_bytes_expose_eight_in_ten(specimens(true).len() / 5);
}

/// The two tests above stop at their thresholds. This goes on, and prints the manual's figures.
#[test]
#[ignore = "deep tier"]
fn the_whole_scores_reach_the_same_thresholds() {
    assert_the_default_catches_nine_in_ten(0);
    assert_random_bytes_expose_eight_in_ten(0);
}

/// Hulls and windows in x are for equal disks, and some shortcuts are right for halfplanes.
#[test]
fn the_other_problems_catch_the_bugs_that_they_share() {
    use Bug::*;
    let shared = [
        NoPushInFind,
        NoPushInReset,
        OldTagWins,
        TagKeptAfterPush,
        NoPullAtInnerNodes,
        NoPullFiveLevelsDown,
        BlockTagNotFlushed,
        StaleBlockMinimum,
        DoubleInside,
        DoubleOutside,
        DoubleInsideInResetOnly,
        TouchingIsOutside,
        SingleFloatBoxes,
        DoubleInsideOfDemands,
        TouchingDemandsAreOutside,
        PrunesInSingleFloats,
        PrunesWithinOne,
        PrunesWithinOneBillionth,
        InsideByEndsAndHighest,
        FewLeaves,
        NearestInX,
        FewRuns,
        SmallHeap,
        SingleFloatCandidates,
        NeighbourDominates,
        KeepsFirstDuplicate,
        LastBlockLost,
    ];
    for &variant in &Variant::ONE_SWEEP[1..] {
        let mut wanted = specimens(true);
        wanted.retain(|specimen| shared.contains(&specimen.bug));
        let hunt = Hunt(Mutex::new(wanted));
        hunt.run_until(0, Campaign::new(variant));
        assert_eq!(hunt.survivors(), [], "{variant:?}");
    }
}

/// The cases of the climb run one by one: all solvers together would be too slow to go on.
#[test]
#[ignore = "deep tier"]
fn the_climb_catches_nine_in_ten_of_the_rest_on_each_of_five_seeds() {
    for seed in 1..=5 {
        let (hunt, campaign) = (
            Hunt(Mutex::new(specimens(false))),
            Campaign::new(Variant::DISKS_COVER)
                .seed(seed)
                .thorough(true),
        );
        for exponent in 12..=19 {
            for slot in 0..44 {
                if !hunt.at_large((1 << exponent) + 1).is_empty() {
                    hunt.run(
                        campaign
                            .clone()
                            .only_case(1_000_000_000 + 100 * exponent + slot),
                    );
                }
            }
        }
        let (survivors, all) = (hunt.survivors(), specimens(false).len());
        println!("seed {seed}: of {all}, these pass: {survivors:?}");
        assert!(10 * survivors.len() <= all, "seed {seed}: {survivors:?}");
    }
}

#[test]
fn a_bug_at_inner_nodes_shrinks_to_just_over_a_leaf() {
    let solver = |instance: &Instance| {
        sweep::solve(Bug::DoubleInside, Structure::KdTree, &Input::new(instance)).unwrap()
    };
    let found = Campaign::new(Variant::DISKS_COVER)
        .run(solver)
        .unwrap()
        .counterexample
        .unwrap();
    assert_eq!(found.rejection.verdict, Verdict::TooLow);
    assert!(
        found.instance.demand_count() <= 3 && (33..=70).contains(&found.instance.candidate_count()),
        "{:?}",
        found.instance
    );
}
