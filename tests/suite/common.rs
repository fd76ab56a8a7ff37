use std::path::{Path, PathBuf};
use std::time::Duration;

use diskcover::formats::{Source, read};
use diskcover::{Instance, Number};
use diskcover_verify::oracles::{IlpOutcome, SetSystem, ilp};
use diskcover_verify::{Claims, Family, Variant};
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Far above what the ILPs here need, so that no result depends on the machine's speed.
pub const PATIENCE: Duration = Duration::from_secs(3_600);

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub fn number(text: &str) -> Number {
    text.parse().unwrap()
}

/// JSON, or plain text with `;` for line breaks.
pub fn parse(text: &str) -> Instance {
    read(&Source::new("test", text.replace(';', "\n")))
        .unwrap()
        .instance
}

pub fn generate(family: &str, variant: Variant, size: usize, seed: u64) -> Instance {
    Family::named(family)
        .unwrap()
        .generate(variant, size, seed, &Claims::default())
        .unwrap()
}

pub fn claims(set: impl FnOnce(&mut Claims)) -> Claims {
    let mut claims = Claims::default();
    set(&mut claims);
    claims
}

pub fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })
}

pub fn ilp_weight(instance: &Instance) -> Option<Number> {
    match ilp(&SetSystem::new(instance), PATIENCE) {
        IlpOutcome::Finished(answer) => answer.weight,
        other => panic!("{other:?}"),
    }
}
