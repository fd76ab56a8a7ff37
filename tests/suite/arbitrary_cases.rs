//! The cases that a fuzzer's bytes make.

use std::collections::HashSet;

use arbitrary::Unstructured;
use diskcover::formats::to_text;
use diskcover::{Case, Instance};
use diskcover_verify::strategies::{ArbitraryCase, instances};
use diskcover_verify::{Claims, Variant};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::common::repository;

/// From 32 to 256 random bytes.
pub fn random_bytes(seed: u64) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut bytes = vec![0; random.usize(32..=256)];
    random.fill(&mut bytes);
    bytes
}

pub fn case(variant: Variant, bytes: &[u8]) -> Instance {
    ArbitraryCase::of(variant, &mut Unstructured::new(bytes))
        .unwrap()
        .instance
}

fn larger_side(instance: &Instance) -> usize {
    instance.demand_count().max(instance.candidate_count())
}

fn assert_reach(variant: Variant, cases: &[Instance]) {
    let most = if variant.case() == Case::GeneralHalfplanes {
        20
    } else {
        3_000
    };
    let mut half_range = Claims::default();
    half_range.max_coordinate /= 2;
    let count = |holds: &dyn Fn(&Instance) -> bool| cases.iter().filter(|case| holds(case)).count();
    assert_eq!(
        count(&|case| Claims::default().admit(variant, case)),
        cases.len()
    );
    assert_eq!(
        cases.iter().map(larger_side).max(),
        Some(most),
        "{variant:?}"
    );
    assert!(
        count(&|case| larger_side(case) > most / 15) > cases.len() / 5,
        "{variant:?}"
    );
    assert!(
        count(&|case| !half_range.admit(variant, case)) > cases.len() / 5,
        "{variant:?}"
    );
}

#[test]
fn any_bytes_keep_the_limits_and_many_reach_them() {
    for &variant in Variant::ALL {
        let mut inputs: Vec<Vec<u8>> = (0..100).map(random_bytes).collect();
        inputs.extend([vec![], vec![0; 99], vec![255; 5_000]]);
        let cases: Vec<Instance> = inputs.iter().map(|bytes| case(variant, bytes)).collect();
        assert_reach(variant, &cases);
    }
}

#[test]
fn proptest_reaches_as_far() {
    for (variant, most) in [(Variant::LOWER_HIT, 3_000), (Variant::HALFPLANES_COVER, 20)] {
        let strategy = instances(variant, most, Claims::default());
        let mut runner = TestRunner::deterministic();
        let cases = [(); 100].map(|()| strategy.new_tree(&mut runner).unwrap().current());
        assert_reach(variant, &cases);
    }
}

#[test]
fn proptest_keeps_to_the_smallest_sizes_too() {
    for (&variant, most) in Variant::ALL
        .iter()
        .flat_map(|variant| [(variant, 0), (variant, 1)])
    {
        let strategy = instances(variant, most, Claims::default());
        let mut runner = TestRunner::deterministic();
        for _ in 0..150 {
            let case = strategy.new_tree(&mut runner).unwrap().current();
            assert!(case.demand_count().max(case.candidate_count()) <= most);
        }
    }
}

#[test]
fn one_changed_byte_mostly_changes_few_items() {
    let (mut few, mut some) = (0, 0);
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(!seed);
        let variant = *random.choice(Variant::ALL).unwrap();
        let lines = |bytes: &[u8]| -> HashSet<String> {
            let text = to_text(&case(variant, bytes), variant.layout()).unwrap();
            text.lines().map(str::to_owned).collect()
        };
        let mut bytes = random_bytes(seed);
        let (before, place) = (lines(&bytes), random.usize(..bytes.len()));
        bytes[place] ^= random.u8(1..);
        let changed = lines(&bytes).difference(&before).count();
        few += usize::from(changed <= 3);
        some += usize::from(changed > 0);
    }
    assert!(few > 240 && some > 75, "{few} {some}");
}

#[test]
fn the_fuzz_target_of_the_manual_is_the_one_that_is_compiled() {
    let read = |path| std::fs::read_to_string(repository(path)).unwrap();
    let target = read("fuzz/fuzz_targets/own_solver.rs");
    assert!(read("docs/rust.md").contains(&format!("```rust,ignore\n{target}```")));
}
