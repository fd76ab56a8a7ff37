//! `diskcover sets`.

use std::path::PathBuf;

use diskcover::formats::read_sets;
use diskcover::sets::{Aba, SetSolution, SetSystem};
use serde_json::{Value, json};

use crate::failure::{Exit, Outcome};
use crate::input;
use crate::output::{self, BAD, GOOD, Progress, styled};
use crate::present::{counted, strings, table};

/// The most uncovered demands in the plain text. `--json` has them all.
const MOST_UNCOVERED: usize = 20;

/// Sweep a set system of your own, and say whether that is sure to be optimal
#[derive(clap::Args)]
#[command(after_help = "\
The file has the numbers of demands and of sets, the weight of each set, and then for each demand a
count and that many sets, numbered from 1. The demands are swept in the order of the file. Indices
in the answer count from 0.

The cover is optimal if there is no ABA pattern: sets A and B and demands i < j < k, of which A
alone has i and k, and B alone has j. If there is one, it is named, and a lighter cover may exist.

Example:
  diskcover sets examples/squares.txt --json")]
pub struct Args {
    /// A set system in OR-Library's format for set cover; - is standard input
    file: PathBuf,
    /// Print the answer as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Outcome {
    let system = read_sets(&input::open(&args.file)?)?;
    let solution = Progress::during(|report| system.solve_with_progress(report))?;
    output::print(&if args.json {
        format!("{}\n", to_json(&solution))
    } else {
        to_text(&system, &solution)
    })?;
    Ok(Exit::positive_if(solution.weight().is_some()))
}

fn to_json(solution: &SetSolution) -> Value {
    let mut object = match solution.weight() {
        Some(weight) => json!({
            "status": if solution.is_proven() { "optimal" } else { "feasible" },
            "weight": weight,
            "selected": solution.selected(),
        }),
        None => json!({"status": "infeasible", "uncovered": solution.uncovered()}),
    };
    object["proven"] = json!(solution.is_proven());
    object["aba"] = match solution.aba() {
        Some(aba) => json!({"sets": aba.sets, "demands": aba.demands}),
        None => Value::Null,
    };
    object
}

fn to_text(system: &SetSystem, solution: &SetSolution) -> String {
    let demands = counted(system.demand_count(), "demand");
    let Some(weight) = solution.weight() else {
        return infeasible(solution.uncovered(), &demands);
    };
    let (claim, reason) = match solution.aba() {
        None => (styled(GOOD, "Optimal weight"), "no ABA pattern".to_owned()),
        Some(aba) => (styled(BAD, "Unproven weight"), pattern(aba)),
    };
    let mut text = format!(
        "{claim} {}: {} of {} for {demands}\n({reason})\n",
        weight.readable(),
        solution.selected().len(),
        counted(system.set_count(), "set")
    );
    if !solution.selected().is_empty() {
        let mut rows = vec![strings(&["index", "in the file", "weight"])];
        for &set in solution.selected() {
            let weight = system.weight(set).readable();
            rows.push(vec![set.to_string(), (set + 1).to_string(), weight]);
        }
        text += &format!("\n{}", table(&rows));
    }
    text
}

fn pattern(aba: &Aba) -> String {
    let [a, b] = aba.sets;
    let [i, j, k] = aba.demands;
    format!(
        "a lighter cover may exist, as there is an ABA pattern. Counting from 0, demands {i} and \
         {k} are in set {a} and not in set {b}, and demand {j} is in set {b} and not in set {a}"
    )
}

fn infeasible(uncovered: &[usize], demands: &str) -> String {
    let shown = uncovered.iter().take(MOST_UNCOVERED);
    let mut list: Vec<String> = shown.map(usize::to_string).collect();
    if uncovered.len() > MOST_UNCOVERED {
        list.push("… (--json lists them all)".to_owned());
    }
    format!(
        "{}: no set has {} of {demands}\nCounting from 0: {}\n",
        styled(BAD, "Infeasible"),
        uncovered.len(),
        list.join(", ")
    )
}
