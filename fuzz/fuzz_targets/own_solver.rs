#![no_main]

use diskcover::Instance;
use diskcover_verify::strategies::ArbitraryCase;
use diskcover_verify::{Answer, Format, Variant, check};
use libfuzzer_sys::arbitrary::Unstructured;
use libfuzzer_sys::fuzz_target;

const VARIANT: Variant = Variant::DISKS_COVER;

/// Call your own solver here.
fn my_solver(instance: &Instance) -> Answer {
    Answer::from(&diskcover::solve(instance).unwrap())
}

fuzz_target!(|bytes: &[u8]| {
    let case = ArbitraryCase::of(VARIANT, &mut Unstructured::new(bytes)).unwrap();
    let answer = my_solver(&case.instance);
    if let Some(rejection) = check(&case.instance, &answer).unwrap() {
        let input = Format::Text.write(&case.instance, VARIANT.layout());
        panic!("{rejection}\ninput:\n{}", input.unwrap());
    }
});
