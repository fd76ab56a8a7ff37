//! Compares the Rust code with the program that `scripts/prove` extracts from the Coq proof.
//!
//! Usage: `against-proof PROVEN`

mod certificates;
mod structure;

use std::collections::BTreeMap;
use std::io::{Seek, Write};
use std::process::{Command, ExitCode};
use std::sync::Mutex;

use diskcover::Instance;
use diskcover::formats::to_text;
use diskcover_verify::{Answer, Campaign, Claims, Variant};

/// The extracted program, and a tally of what was compared with it.
struct Proven {
    program: String,
    variant: Variant,
    tally: Mutex<BTreeMap<&'static str, usize>>,
}

impl Proven {
    /// Runs the program in a `mode`, or none, on the instance and the `lines`, and returns its own lines.
    fn ask(&self, mode: Option<&str>, instance: &Instance, lines: &[String]) -> Vec<String> {
        let text = to_text(instance, self.variant.layout()).expect("a generated instance");
        let mut input = tempfile::tempfile().expect("a temporary file");
        writeln!(input, "{text}{}", lines.join("\n")).expect("room for the input");
        input.rewind().expect("a file");
        let output = Command::new(&self.program).args(mode).stdin(input).output();
        let output = output.expect("the proven program starts");
        let [lines, errors] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(output.status.success(), "{errors}");
        lines.lines().map(str::to_owned).collect()
    }

    fn count(&self, what: &'static str, count: usize) {
        *self
            .tally
            .lock()
            .expect("no panic")
            .entry(what)
            .or_default() += count;
    }
}

/// Runs both comparisons on the cases of a campaign, which shrinks any on which they panic.
fn compare(proven: &Proven, has_fractions: bool) -> Result<(), String> {
    let mut claims = Claims::default();
    claims.rationals = has_fractions;
    let campaign = Campaign::new(proven.variant).claims(claims);
    let report = campaign.cases(150).max_size(40).run(|instance| {
        structure::compare(proven, instance);
        certificates::compare(proven, instance);
        Answer::from(&diskcover::solve(instance).expect("one sweep"))
    });
    match report.map_err(|error| error.to_string())?.counterexample {
        None => Ok(()),
        Some(found) => {
            let text = to_text(&found.instance, proven.variant.layout()).unwrap_or_default();
            Err(format!("{}\non this instance:\n{text}", found.rejection))
        }
    }
}

fn run(program: &str) -> Result<(), String> {
    for &variant in Variant::ONE_SWEEP {
        let proven = Proven {
            program: program.to_owned(),
            variant,
            tally: Mutex::default(),
        };
        compare(&proven, false)?;
        compare(&proven, true)?;
        let tally = proven.tally.into_inner().expect("no panic");
        println!("{} agrees on {tally:?}", variant.name());
        for what in structure::TALLIED.iter().chain(&certificates::TALLIED) {
            if tally.get(what).is_none_or(|&count| count == 0) {
                return Err(format!("there were no {what}, so agreement shows little"));
            }
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let program = std::env::args().nth(1);
    let usage = "usage: against-proof PROVEN".to_owned();
    match program.ok_or(usage).and_then(|program| run(&program)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("{cause}");
            ExitCode::FAILURE
        }
    }
}
