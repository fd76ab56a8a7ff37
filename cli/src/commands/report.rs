//! A solution, for people.

use diskcover::{Engine, Instance, Line, Number, Solution, Stats};
use diskcover_verify::Answer;
use diskcover_verify::oracles::ILP_SOLVER;

use crate::failure::{Failure, Outcome};
use crate::output::{BAD, GOOD, styled};
use crate::present::{Items, counted, printable, readable, root_rounded_up, table};

/// The most uncovered demands in the plain table. `--json` has them all.
const MOST_UNCOVERED: usize = 200;

fn strings<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(str::to_owned).to_vec()
}

pub fn solution(
    instance: &Instance,
    answer: &Answer,
    solution: &Solution,
    engine: Engine,
    with_stats: bool,
) -> String {
    let line = solution
        .line()
        .map(|line| format!(", line {}", equation(line)))
        .unwrap_or_default();
    let method = format!(
        "{} {}{line}, engine {}",
        solution.case().name(),
        instance.problem().name(),
        engine.name()
    );
    let mut text = body(instance, answer, "Optimal weight", &method, Some(solution));
    if let (Some(order), Some(deltas)) = (&answer.order, &answer.deltas) {
        let step = |(step, (demand, delta)): (usize, (&usize, &Option<Number>))| {
            vec![
                (step + 1).to_string(),
                demand.to_string(),
                delta.as_ref().map_or("inf".to_owned(), Number::to_string),
            ]
        };
        let rows: Vec<_> = [strings(["i", instance.nouns().0, "δ_i"])]
            .into_iter()
            .chain(order.iter().zip(deltas).enumerate().map(step))
            .collect();
        text += &format!("\n{}", table(&rows));
    }
    if with_stats {
        text + &stats(solution.stats())
    } else {
        text
    }
}

pub fn ilp(instance: &Instance, answer: &Answer, finished: bool) -> String {
    let claim = if finished {
        "Optimal in floats, not proven"
    } else {
        "Inconclusive, best found"
    };
    body(
        instance,
        answer,
        &format!("{claim}: weight"),
        &format!(
            "{} by integer program, with {ILP_SOLVER}",
            instance.problem().name()
        ),
        None,
    )
}

fn body(
    instance: &Instance,
    answer: &Answer,
    claim: &str,
    method: &str,
    solution: Option<&Solution>,
) -> String {
    let (demand, candidate) = instance.nouns();
    let (demands, candidates) = (
        counted(instance.demand_count(), demand),
        counted(instance.candidate_count(), candidate),
    );
    let (selected, uncovered) = (
        answer.selected.as_deref().unwrap_or(&[]),
        answer.uncovered.as_deref().unwrap_or(&[]),
    );
    match &answer.weight {
        Some(weight) => {
            let rows = selected_rows(instance, selected, printable);
            let listing = if selected.is_empty() {
                String::new()
            } else {
                format!("\n{}", table(&rows))
            };
            format!(
                "{} {weight}: {} of {candidates} for {demands}\n({method})\n{listing}",
                styled(GOOD, claim),
                selected.len()
            )
        }
        None => {
            let listing = shortfall(instance, uncovered, solution);
            format!(
                "{}: no {candidate} reaches {} of {demands}\n({method})\n\n{listing}",
                styled(BAD, "Infeasible"),
                uncovered.len()
            )
        }
    }
}

fn equation(Line { a, b, c, .. }: &Line) -> String {
    if *b == Number::ZERO {
        return format!("x = {}", readable(&(c / a)));
    }
    let (slope, intercept) = (-(a / b), c / b);
    match (slope == Number::ZERO, intercept < Number::ZERO) {
        (true, _) => format!("y = {}", readable(&intercept)),
        (false, true) => format!("y = {} x - {}", readable(&slope), readable(&-intercept)),
        (false, false) => format!("y = {} x + {}", readable(&slope), readable(&intercept)),
    }
}

fn selected_rows(
    instance: &Instance,
    selected: &[usize],
    tame: fn(&str) -> String,
) -> Vec<Vec<String>> {
    let items = Items::candidates(instance);
    let row = |&index: &usize| {
        let name = tame(instance.candidate_name(index).unwrap_or(""));
        [
            vec![index.to_string(), name],
            items.cells(index),
            vec![readable(instance.weight(index))],
        ]
        .concat()
    };
    [[
        strings(["index", "name"]),
        items.headers(),
        strings(["weight"]),
    ]
    .concat()]
    .into_iter()
    .chain(selected.iter().map(row))
    .collect()
}

/// A spreadsheet would run a name such as `=1+1` as a formula; a leading apostrophe keeps it text.
pub fn selected_csv(instance: &Instance, answer: &Answer) -> Outcome<String> {
    let as_text = |name: &str| {
        if name.trim_start().starts_with(['=', '+', '-', '@']) || name.starts_with(['\t', '\r']) {
            format!("'{name}")
        } else {
            name.to_owned()
        }
    };
    let mut bytes = Vec::new();
    let mut writer = csv::Writer::from_writer(&mut bytes);
    for row in selected_rows(instance, answer.selected.as_deref().unwrap_or(&[]), as_text) {
        writer
            .write_record(row)
            .map_err(|cause| Failure::usage(cause.to_string()))?;
    }
    drop(writer);
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn shortfall(instance: &Instance, uncovered: &[usize], solution: Option<&Solution>) -> String {
    let items = Items::demands(instance);
    let row = |(position, &index): (usize, &usize)| {
        let nearest = solution
            .and_then(|solution| solution.uncovered()[position].nearest.as_ref())
            .map(|(candidate, square)| {
                let name = instance
                    .candidate_name(*candidate)
                    .map(|name| format!(" {}", printable(name)));
                [
                    format!("{candidate}{}", name.unwrap_or_default()),
                    root_rounded_up(square),
                ]
            });
        let name = printable(instance.demand_name(index).unwrap_or(""));
        [
            vec![index.to_string(), name],
            items.cells(index),
            nearest.unwrap_or_default().to_vec(),
        ]
        .concat()
    };
    let header = [
        strings(["index", "name"]),
        items.headers(),
        strings(["nearest", "distance"]),
    ]
    .concat();
    let rows: Vec<_> = [header]
        .into_iter()
        .chain(uncovered.iter().enumerate().take(MOST_UNCOVERED).map(row))
        .collect();
    let mut text = table(&rows);
    if uncovered.len() > MOST_UNCOVERED {
        text += &format!(
            "… and {} more; --json lists them all\n",
            uncovered.len() - MOST_UNCOVERED
        );
    }
    if let Some(square) = solution.and_then(Solution::sufficient_radius_squared) {
        let rounded = || {
            format!(
                "{} (rounded up from √{})",
                root_rounded_up(square),
                readable(square)
            )
        };
        let radius = square
            .exact_sqrt()
            .map_or_else(rounded, |radius| readable(&radius));
        text += &format!("\nThe smallest radius that would do is {radius}.\n");
    }
    text
}

fn stats(stats: &Stats) -> String {
    let mut text = format!(
        "\nsweeps {}, operations {}\n",
        stats.sweeps, stats.operations
    );
    if stats.handed_over > 0 {
        let sweeps = counted(stats.handed_over as usize, "sweep");
        text += &format!("`fast` spent its budget, and handed {sweeps} over to `pushdown`\n");
    }
    if let Some(cutting) = &stats.cutting {
        text += &format!(
            "r {}, rho {}, max_children {}, total_conflicts {}, cleared {}\n\n",
            cutting.r, cutting.rho, cutting.max_children, cutting.total_conflicts, cutting.cleared
        );
        let levels = cutting.levels.iter().enumerate().map(|(i, level)| {
            [i, level.cells, level.max_conflicts]
                .map(|count| count.to_string())
                .to_vec()
        });
        text += &table(
            &[strings(["level", "cells", "max_conflicts"])]
                .into_iter()
                .chain(levels)
                .collect::<Vec<_>>(),
        );
    }
    text
}
