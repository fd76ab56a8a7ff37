//! Replays the runs of the `cutting` engine on the proven structure.

use std::collections::HashSet;

use diskcover::{Engine, Instance, Options, probe};
use diskcover_verify::Answer;

use super::Proven;

const STATES: &str = "states";
const DEEP: &str = "hierarchies of four levels or more";
const CLEARED: &str = "entries cleared from lists";
pub const TALLIED: [&str; 3] = [STATES, DEEP, CLEARED];

/// Compares each δ, and each λ, minCost and list after each operation, with three values of r. The
/// engine's own checks are off, so that only the comparison can notice a fault.
pub fn compare(proven: &Proven, instance: &Instance) {
    let cutting = || Options::new(Engine::Cutting);
    let optimum = proven.ask(None, instance, &[]).swap_remove(0);
    for options in [cutting(), cutting().r(1), cutting().r(16).seed(1)] {
        let (solution, ours) = probe::transcript(instance, options).expect("one sweep");
        let weight = Answer::from(&solution).weight_text();
        assert!(
            weight == optimum,
            "Rust returns {weight} and the proven solver {optimum}"
        );
        let Some(hierarchy) = &solution.stats().cutting else {
            // With no demand or no candidate, no engine runs.
            return;
        };
        let mut given = ours.clone();
        given.retain(|line| line.starts_with('>'));
        let theirs = proven.ask(Some("replay"), instance, &given);

        let mut operation = "";
        for (our_line, their_line) in ours.iter().zip(&theirs) {
            if our_line.starts_with('>') {
                operation = our_line;
            }
            for (ours, theirs) in our_line.split("; ").zip(their_line.split("; ")) {
                assert!(
                    ours == theirs,
                    "after `{operation}`, Rust has `{ours}` and the proven structure `{theirs}`"
                );
            }
        }
        assert!(ours == theirs, "one of the transcripts is longer");

        // The replay follows the engine, so it must be seen to take each demand once, up to an ∞.
        let demands: HashSet<_> = given[1..]
            .iter()
            .map(|line| line.split(' ').nth(2))
            .collect();
        let last = theirs.iter().rfind(|line| line.starts_with("delta"));
        assert!(demands.len() == given.len() - 1, "a demand comes twice");
        match solution.weight() {
            Some(_) => assert!(
                demands.len() == instance.demand_count()
                    && last == Some(&format!("delta {weight}"))
            ),
            None => assert!(last.is_some_and(|line| line == "delta inf")),
        }

        let states = ours.iter().filter(|line| line.starts_with("state"));
        proven.count(STATES, states.count());
        proven.count(DEEP, usize::from(hierarchy.levels.len() >= 4));
        proven.count(CLEARED, hierarchy.cleared as usize);
    }
}
