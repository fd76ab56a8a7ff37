//! Replays the runs of the `cutting` engine on the proven structure.

use std::collections::BTreeMap;
use std::io::{Seek, Write};
use std::process::Command;

use diskcover::explain::{Element, State, Step, Structure, explain};
use diskcover::formats::to_text;
use diskcover::{Engine, Instance, Options};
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

/// Compares each δ, and each λ, minCost and list after each step, with three values of r. The
/// engine's own checks are off, so that only the comparison can notice a fault.
fn replay(program: &str, instance: &Instance, text: &str, tally: &Tally) {
    let cutting = || Options::new(Engine::Cutting);
    let optimum = ask(program, text, &[]).swap_remove(0);
    for options in [cutting(), cutting().r(1), cutting().r(16).seed(1)] {
        let explanation = explain(instance, &options).expect("one sweep");
        let weight = Answer::from(&explanation.solution).weight_text();
        assert_eq!(weight, optimum, "Rust and the proven solver differ");
        let Some(structure) = &explanation.structure else {
            // With no demand or no candidate, no engine runs.
            return;
        };
        let ours = transcript(&explanation.steps, structure);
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

        let stats = explanation.solution.stats().cutting.as_ref();
        let stats = stats.expect("a cutting");
        tally.count(STATES, structure.states.len());
        tally.count(DEEP, usize::from(stats.levels.len() >= 4));
        tally.count(CLEARED, stats.cleared as usize);
    }
}

/// The path of each element is the position of each member on the way down to it.
type Paths = BTreeMap<Element, Vec<usize>>;

/// Writes a run in the lines that `verify/proof/compare/replay.ml` describes.
fn transcript(steps: &[Step], structure: &Structure) -> Vec<String> {
    let mut paths = Paths::from([(Element::Cell(0), Vec::new())]);
    for (index, cell) in structure.cells.iter().enumerate() {
        for (position, &member) in cell.members.iter().enumerate() {
            let above = paths[&Element::Cell(index)].as_slice();
            paths.insert(member, [above, &[position]].concat());
        }
    }
    let mut lines = vec![
        format!("> hierarchy {}", hierarchy(structure, Element::Cell(0))),
        state_line(&structure.states[0], &paths),
    ];
    for (index, step) in steps.iter().enumerate() {
        let lists = &structure.divisions[index];
        let crossed = lists.l1.iter().chain(&lists.l2).copied().map(Element::Cell);
        let delta = step.delta.as_ref().map(ToString::to_string);
        lines.push(format!(
            "> demand {}{}",
            step.demand,
            names(crossed, &paths)
        ));
        lines.push(format!("delta {}", delta.as_deref().unwrap_or("inf")));
        lines.push(state_line(&structure.states[index + 1], &paths));
    }
    lines
}

/// Writes the paths of some elements in order, each behind a space.
fn names(elements: impl IntoIterator<Item = Element>, paths: &Paths) -> String {
    let mut sorted: Vec<&Vec<usize>> = elements.into_iter().map(|it| &paths[&it]).collect();
    sorted.sort();
    let mut text = String::new();
    for path in sorted {
        let positions: Vec<String> = path.iter().map(usize::to_string).collect();
        text += &format!(" /{}", positions.join("/"));
    }
    text
}

fn hierarchy(structure: &Structure, element: Element) -> String {
    match element {
        Element::Point(q) => q.to_string(),
        Element::Cell(cell) => {
            let members = structure.cells[cell].members.iter();
            let members: Vec<String> = members.map(|&it| hierarchy(structure, it)).collect();
            format!("( {} )", members.join(" "))
        }
    }
}

fn state_line(state: &State, paths: &Paths) -> String {
    let mut elements: Vec<Element> = paths.keys().copied().collect();
    elements.sort_by_key(|element| &paths[element]);
    let mut line = "state".to_owned();
    for element in elements {
        line += &format!(
            ";{} lambda {}",
            names([element], paths),
            state.lambda(element)
        );
        if let Element::Cell(cell) = element {
            let listed = names(state.lists[cell].clone(), paths);
            line += &format!(" minCost {} list{listed}", state.min_costs[cell]);
        }
    }
    line
}
