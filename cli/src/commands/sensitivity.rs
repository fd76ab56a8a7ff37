//! `diskcover sensitivity`.

use std::path::PathBuf;

use diskcover::formats::Loaded;
use diskcover::questions::{self, Sensitivity};
use diskcover::{Instance, Number};
use serde_json::{Value, json};

use super::method::Method;
use crate::failure::{Exit, Outcome};
use crate::input::Tables;
use crate::output::{self, BAD, GOOD, Progress, styled};
use crate::present::{self, counted, printable, strings, table};

/// Say which selected sites are indispensable, and at what price each site drops out or gets in
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover sensitivity --points towns.csv --disks sites.csv --radius 200
  diskcover sensitivity instance.json --exclude Roscoff --json")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    /// Print, for every candidate, the least weight with it and without it, as JSON
    #[arg(long)]
    json: bool,
    /// How many of the nearest misses to show
    #[arg(long, value_name = "COUNT", default_value_t = 10)]
    misses: usize,
    #[command(flatten)]
    method: Method,
    #[command(flatten)]
    tables: Tables,
}

pub fn run(args: &Args) -> Outcome {
    let loaded = args.tables.load(args.instance.as_deref())?;
    let found = Progress::during(|report| {
        let options = args.method.options().progress(report);
        questions::sensitivity(&loaded.instance, &loaded.conditions, &options)
    })?;
    output::print(&match &found.weight {
        _ if args.json => format!("{}\n", to_json(&found)),
        Some(optimum) => to_text(&loaded, &found, optimum, args.misses),
        None => format!(
            "{}: `diskcover solve` lists what nothing reaches\n",
            styled(BAD, "Infeasible")
        ),
    })?;
    Ok(Exit::positive_if(found.weight.is_some()))
}

fn to_json(found: &Sensitivity) -> Value {
    let mut candidates = Vec::new();
    for candidate in &found.candidates {
        candidates.push(json!({"with": candidate.with, "without": candidate.without}));
    }
    json!({
        "weight": found.weight,
        "selected": found.selected,
        "uncovered": uncovered(found),
        "candidates": candidates,
    })
}

fn uncovered(found: &Sensitivity) -> Vec<usize> {
    found.uncovered.iter().map(|demand| demand.index).collect()
}

fn to_text(loaded: &Loaded, found: &Sensitivity, optimum: &Number, most_misses: usize) -> String {
    let instance = &loaded.instance;
    let mut text = format!(
        "{} {}: {} of {}\n",
        styled(GOOD, "Optimal weight"),
        optimum.readable(),
        found.selected.len(),
        counted(instance.candidate_count(), instance.nouns().1)
    );
    if !loaded.conditions.is_empty() {
        text += &format!("({})\n", present::conditions(&loaded.conditions));
    }
    if !found.uncovered.is_empty() {
        let skipped = counted(found.uncovered.len(), instance.nouns().0);
        text += &format!("Skipped: {skipped}, which --json and `diskcover solve` list\n");
    }
    if !found.selected.is_empty() {
        text += "\nSelected. Each stays while its own weight is under the price shown.\n\n";
        text += &selected_table(loaded, found, optimum);
        let can_go = |&candidate: &usize| found.candidates[candidate].without.is_some();
        if found.selected.iter().all(can_go) {
            text += "\nNone is indispensable.\n";
        }
    }
    let misses = nearest_misses(instance, found, optimum);
    if !misses.is_empty() && most_misses > 0 {
        text +=
            "\nThe nearest misses. Each gets in once its own weight is under the price shown.\n\n";
        let mut rows = vec![strings(&[
            "index",
            "name",
            "weight",
            "gets in at",
            "optimum with it",
        ])];
        for (with, candidate) in misses.into_iter().take(most_misses) {
            let price = instance.weight(candidate) - &(with - optimum);
            rows.push(row(instance, candidate, price.readable(), with.readable()));
        }
        text += &table(&rows);
    }
    text
}

fn selected_table(loaded: &Loaded, found: &Sensitivity, optimum: &Number) -> String {
    let instance = &loaded.instance;
    let mut rows = vec![strings(&[
        "index",
        "name",
        "weight",
        "lost at",
        "optimum without it",
    ])];
    for &candidate in &found.selected {
        let (price, without) = match &found.candidates[candidate].without {
            Some(without) => {
                let price = instance.weight(candidate) + &(without - optimum);
                (price.readable(), without.readable())
            }
            None if loaded.conditions.required().contains(&candidate) => {
                ("required".to_owned(), String::new())
            }
            None => ("indispensable".to_owned(), String::new()),
        };
        rows.push(row(instance, candidate, price, without));
    }
    table(&rows)
}

/// Lists the other candidates with the least weight of a solution that has each, the least first.
/// One that would save nothing even if it were free is left out.
fn nearest_misses<'a>(
    instance: &Instance,
    found: &'a Sensitivity,
    optimum: &Number,
) -> Vec<(&'a Number, usize)> {
    let mut misses = Vec::new();
    for (candidate, alternatives) in found.candidates.iter().enumerate() {
        if let Some(with) = &alternatives.with
            && with - optimum < *instance.weight(candidate)
            && found.selected.binary_search(&candidate).is_err()
        {
            misses.push((with, candidate));
        }
    }
    misses.sort_unstable();
    misses
}

fn row(instance: &Instance, candidate: usize, price: String, optimum: String) -> Vec<String> {
    let name = printable(instance.candidate_name(candidate).unwrap_or(""));
    let weight = instance.weight(candidate).readable();
    vec![candidate.to_string(), name, weight, price, optimum]
}
