use diskcover_tests::conformance;
use diskcover_verify::vectors;

use crate::common::repository;

#[test]
fn the_stored_vectors_are_the_generated_ones() {
    let stored = std::fs::read_to_string(repository(&format!(
        "tests/vectors/v{}.json",
        vectors::VERSION
    )))
    .unwrap();
    assert!(
        stored == vectors::to_json().unwrap(),
        "a released set must not change"
    );
}

#[test]
fn brute_force_confirms_each_vector() {
    for vector in vectors::all().unwrap() {
        assert!(vector.instance.candidate_count() <= diskcover_verify::oracles::BRUTE_FORCE_LIMIT);
        assert_eq!(
            conformance::check(&vector.instance)[0].weight(),
            vector.answer.weight.as_ref()
        );
    }
}
