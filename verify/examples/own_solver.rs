//! Three ways to test a solver written in Rust: `cargo run --example own_solver`.

use arbitrary::Unstructured;
use diskcover::{Instance, Number};
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::strategies::{ArbitraryCase, instances};
use diskcover_verify::{Answer, Campaign, Claims, Format, Variant, check};
use proptest::test_runner::TestRunner;

/// Takes the lightest disk for each point that is still uncovered, which is not always optimal.
fn lightest_first(instance: &Instance) -> Answer {
    let mut selected: Vec<usize> = Vec::new();
    for disks in SetSystem::new(instance).rows {
        match disks.iter().min_by_key(|&&disk| instance.weight(disk)) {
            None => return Answer::infeasible(),
            Some(&lightest) if !disks.iter().any(|disk| selected.contains(disk)) => {
                selected.push(lightest)
            }
            Some(_) => {}
        }
    }
    Answer::optimal(
        selected
            .iter()
            .map(|&disk| instance.weight(disk))
            .sum::<Number>(),
    )
    .selecting(selected)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let variant = Variant::DISKS_COVER;

    // One call. In a test, `assert_solver(variant, lightest_first)` panics with the same report.
    let found = Campaign::new(variant)
        .run(lightest_first)?
        .counterexample
        .ok_or("no failure was found")?;
    println!(
        "{}\n{}",
        found.rejection,
        Format::Text.write(&found.instance, variant.layout())?
    );

    // In a property test of your own.
    let outcome =
        TestRunner::deterministic().run(&instances(variant, 10, Claims::default()), |instance| {
            proptest::prop_assert_eq!(check(&instance, &lightest_first(&instance))?, None);
            Ok(())
        });
    println!("proptest finds a failure: {}", outcome.is_err());

    // In a fuzz target, with the fuzzer's bytes.
    let instance = ArbitraryCase::of(
        variant,
        &mut Unstructured::new(b"any bytes make an instance"),
    )?
    .instance;
    println!(
        "on these bytes: {:?}",
        check(&instance, &lightest_first(&instance))?
    );
    Ok(())
}
