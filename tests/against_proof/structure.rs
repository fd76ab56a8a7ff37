//! Replays the runs of the `cutting` engine on the proven structure.

use std::collections::HashSet;
use std::io::{Seek, Write};
use std::process::Command;

use diskcover::formats::to_text;
use diskcover::{Engine, Instance, Options, probe};
use diskcover_verify::{Answer, Campaign, Claims, Variant};

use super::Tally;

const STATES: &str = "states";
const DEEP: &str = "hierarchies of four levels or more";
const CLEARED: &str = "entries cleared from lists";

/// Runs the comparison on the cases of two campaigns, which shrink any on which it panics.
pub fn compare(program: &str, variant: Variant) {
    let tally = Tally::default();
    let text_of = |instance: &Instance| to_text(instance, variant.layout()).expect("a case");
    for has_fractions in [false, true] {
        let mut claims = Claims::default();
        claims.rationals = has_fractions;
        let campaign = Campaign::new(variant).claims(claims);
        let report = campaign.cases(150).max_size(40).run(|instance| {
            replay(program, instance, &text_of(instance), &tally);
            Answer::from(&diskcover::solve(instance).expect("one sweep"))
        });
        if let Some(found) = report.expect("a campaign").counterexample {
            panic!("{} on\n{}", found.rejection, text_of(&found.instance));
        }
    }
    tally.require(variant, &[STATES, DEEP, CLEARED]);
}

/// Runs the extracted program on the text of an instance and the `lines`, and returns its own.
fn ask(program: &str, text: &str, lines: &[String]) -> Vec<String> {
    let mut input = tempfile::tempfile().expect("a temporary file");
    writeln!(input, "{text}{}", lines.join("\n")).expect("room for the input");
    input.rewind().expect("a file");
    let output = Command::new(program).stdin(input).output();
    let output = output.expect("the proven program starts");
    let [lines, errors] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{errors}");
    lines.lines().map(str::to_owned).collect()
}

/// Compares each δ, and each λ, minCost and list after each operation, with three values of r. The
/// engine's own checks are off, so that only the comparison can notice a fault.
fn replay(program: &str, instance: &Instance, text: &str, tally: &Tally) {
    let cutting = || Options::new(Engine::Cutting);
    let optimum = ask(program, text, &[]).swap_remove(0);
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
        let theirs = ask(program, text, &given);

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
        tally.count(STATES, states.count());
        tally.count(DEEP, usize::from(hierarchy.levels.len() >= 4));
        tally.count(CLEARED, hierarchy.cleared as usize);
    }
}
