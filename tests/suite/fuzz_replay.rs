use diskcover_verify::harness::TARGETS;

use crate::common::repository;

#[test]
fn the_seed_corpus_and_every_past_failure_pass() {
    for (target, check) in TARGETS {
        let files = |folder| {
            std::fs::read_dir(repository(&format!("fuzz/{folder}/{target}")))
                .into_iter()
                .flatten()
        };
        assert!(files("seeds").count() >= 5, "{target} has too few seeds");
        for file in files("seeds").chain(files("regressions")) {
            let path = file.unwrap().path();
            println!("{}", path.display());
            check(&std::fs::read(path).unwrap());
        }
    }
}
