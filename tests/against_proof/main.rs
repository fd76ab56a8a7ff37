//! Compares the Rust code with the two programs that `scripts/prove` extracts from the Coq proof.
//!
//! Usage: `against-proof ALGORITHMS PROVEN_CHECK`

mod certificates;
mod checker;
mod claims;
mod structure;
mod texts;

use std::collections::BTreeMap;
use std::sync::Mutex;

use diskcover_verify::Variant;

/// How often each kind of thing was compared.
#[derive(Default)]
struct Tally(Mutex<BTreeMap<&'static str, usize>>);

impl Tally {
    fn count(&self, what: &'static str, count: usize) {
        *self.0.lock().expect("no panic").entry(what).or_default() += count;
    }

    /// Prints the tally. Agreement shows little unless each of the `kinds` came up.
    fn require(self, variant: Variant, kinds: &[&str]) {
        let counts = self.0.into_inner().expect("no panic");
        println!("{}: {counts:?}", variant.name());
        for kind in kinds {
            let is_met = counts.get(kind).is_some_and(|&count| count > 0);
            assert!(is_met, "{} had no {kind}", variant.name());
        }
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [algorithms, proven_check] = &arguments[..] else {
        panic!("usage: against-proof ALGORITHMS PROVEN_CHECK");
    };
    texts::check_bad_files(&checker::Checker::new(proven_check));
    std::thread::scope(|scope| {
        for &variant in Variant::WITH_STRIPS {
            scope.spawn(move || checker::compare(proven_check, variant));
        }
    });
    for &variant in Variant::ONE_SWEEP {
        structure::compare(algorithms, variant);
    }
}
