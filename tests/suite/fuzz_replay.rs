//! The fuzz targets on stored and on random inputs. Each must reach all that it is for.

use diskcover_tests::{Reached, TARGETS};

use crate::common::repository;

fn count(reached: &Reached, name: &str) -> usize {
    reached.iter().filter(|&&made| made == name).count()
}

#[test]
fn the_seed_corpus_and_every_past_failure_pass() {
    for (target, check, comparisons) in TARGETS {
        let files = |folder| {
            std::fs::read_dir(repository(&format!("fuzz/{folder}/{target}")))
                .into_iter()
                .flatten()
        };
        let mut reached = Reached::new();
        for file in files("seeds").chain(files("regressions")) {
            let path = file.unwrap().path();
            println!("{}", path.display());
            reached.extend(check(&std::fs::read(path).unwrap()));
        }
        for name in comparisons {
            assert!(
                count(&reached, name) >= 2,
                "the seeds of {target} hardly reach `{name}`"
            );
        }
    }
}

#[test]
fn random_bytes_pass_and_reach_each_comparison() {
    let mut random = fastrand::Rng::with_seed(1);
    // Random bytes are never an instance in text.
    for (target, check, comparisons) in TARGETS.into_iter().filter(|(name, ..)| *name != "parse") {
        let rounds = if matches!(target, "predicates" | "certificates") {
            1_500
        } else {
            200
        };
        let mut reached = Reached::new();
        for _ in 0..rounds {
            let mut bytes = [0; 300];
            random.fill(&mut bytes);
            reached.extend(check(&bytes));
        }
        for name in comparisons {
            let count = count(&reached, name);
            assert!(
                count >= rounds / 20,
                "{target} reaches `{name}` {count} times"
            );
        }
    }
}

#[test]
fn bytes_that_describe_nothing_reach_nothing() {
    assert_eq!(diskcover_tests::cost_structure(&[]), Reached::new());
    assert_eq!(diskcover_tests::solver(&[]), Reached::new());
}
