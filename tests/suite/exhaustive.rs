use diskcover_tests::exhaustive::check_all;
use diskcover_verify::Variant;

#[test]
fn every_instance_with_three_demands_and_two_candidates() {
    assert_eq!(
        Variant::ALL
            .iter()
            .map(|&variant| check_all(variant, 3, 2))
            .sum::<u64>(),
        127_680
    );
}

#[test]
#[ignore = "deep tier"]
fn every_instance_with_four_demands_and_four_candidates() {
    let total = std::thread::scope(|scope| {
        let runs: Vec<_> = Variant::ALL
            .iter()
            .map(|&variant| scope.spawn(move || check_all(variant, 4, 4)))
            .collect();
        runs.into_iter().map(|run| run.join().unwrap()).sum::<u64>()
    });
    assert_eq!(total, 12_289_200);
}
