//! A solution, for people.

use diskcover::formats::Loaded;
use diskcover::questions::Conditions;
use diskcover::{Engine, Instance, Line, Number, Problem, Solution, Stats, Uncovered};
use diskcover_verify::Answer;
use serde_json::{Value, json};

use crate::output::{BAD, GOOD, styled};
use crate::present::{
    self, candidate_label, counted, demands_reached, geometry_cells, geometry_titles, printable,
    root_rounded_up, strings, table,
};

/// The most uncovered demands in the plain table. `--json` has them all.
const MOST_UNCOVERED: usize = 200;

/// How far equal disks fall short: the nearest candidate of each uncovered demand, with the squared
/// distance. Empty if no demand is uncovered, and for other regions.
#[derive(Default)]
pub struct Shortfall(pub Vec<(usize, Number)>);

impl Shortfall {
    pub fn of(uncovered: &[Uncovered]) -> Self {
        let nearest = uncovered.iter().filter_map(|demand| demand.nearest.clone());
        Self(nearest.collect())
    }

    fn sufficient_radius_squared(&self) -> Option<&Number> {
        self.0.iter().map(|(_, square)| square).max()
    }

    pub fn add_to(&self, object: &mut Value) {
        if let Some(square) = self.sufficient_radius_squared() {
            object["nearest"] = self.0.iter().map(|(candidate, _)| *candidate).collect();
            object["sufficient_radius_squared"] = json!(square);
        }
    }
}

/// Records in an answer which candidates were required or excluded.
pub fn add_conditions(object: &mut Value, conditions: &Conditions) {
    if !conditions.required().is_empty() {
        object["required"] = json!(conditions.required());
    }
    if !conditions.excluded().is_empty() {
        object["excluded"] = json!(conditions.excluded());
    }
}

pub fn solution(
    loaded: &Loaded,
    answer: &Answer,
    solution: &Solution,
    engine: Engine,
    with_stats: bool,
) -> String {
    let instance = &loaded.instance;
    let mut method = format!("{} {}", solution.case().name(), instance.problem().name());
    match solution.lines() {
        [line] => method += &format!(", line {}", equation(line)),
        [first, second] => {
            method += &format!(", between {} and {}", equation(first), equation(second));
        }
        _ => {}
    }
    method += &format!(", engine {}", engine.name());
    let shortfall = Shortfall::of(solution.uncovered());
    let mut text = body(loaded, answer, "Optimal weight", &method, &shortfall);
    if let (Some(order), Some(deltas)) = (&answer.order, &answer.deltas) {
        let mut rows = vec![strings(&["i", instance.nouns().0, "δ_i"])];
        for (i, (demand, delta)) in (1..).zip(order.iter().zip(deltas)) {
            let delta = delta.as_ref().map_or("inf".to_owned(), Number::readable);
            rows.push(vec![format!("{i}"), demand.to_string(), delta]);
        }
        text += &format!("\n{}", table(&rows));
    }
    if with_stats {
        text += &stats(solution.stats());
    }
    text
}

/// Writes an answer with its table of selected or uncovered items. The `claim` stands before the
/// weight, and the `method` on the line below.
pub fn body(
    loaded: &Loaded,
    answer: &Answer,
    claim: &str,
    method: &str,
    shortfall: &Shortfall,
) -> String {
    let instance = &loaded.instance;
    let mut method = method.to_owned();
    if !loaded.conditions.is_empty() {
        method += &format!("; {}", present::conditions(&loaded.conditions));
    }
    let (demand, candidate) = instance.nouns();
    let none = if loaded.conditions.excluded().is_empty() {
        "no"
    } else {
        "no allowed"
    };
    let uncovered = answer.uncovered.as_deref().unwrap_or(&[]);
    let demands = counted(instance.demand_count(), demand);
    let Some(weight) = &answer.weight else {
        return format!(
            "{}: {none} {candidate} reaches {} of {demands}\n({method})\n\n{}",
            styled(BAD, "Infeasible"),
            uncovered.len(),
            uncovered_table(instance, uncovered, shortfall)
        );
    };
    let selected = answer.selected.as_deref().unwrap_or(&[]);
    let mut text = format!(
        "{} {}: {} of {} for {}\n({method})\n",
        styled(GOOD, claim),
        weight.readable(),
        selected.len(),
        counted(instance.candidate_count(), candidate),
        demands_reached(instance, answer)
    );
    if !selected.is_empty() {
        text += &format!("\n{}", table(&selected_rows(instance, selected, printable)));
    }
    if !uncovered.is_empty() {
        text += &format!(
            "\nSkipped, as {none} {candidate} reaches them: {} of {demands}\n\n{}",
            uncovered.len(),
            uncovered_table(instance, uncovered, shortfall)
        );
    }
    text
}

fn equation(Line { a, b, c, .. }: &Line) -> String {
    if *b == Number::ZERO {
        return format!("x = {}", (c / a).readable());
    }
    let (slope, intercept) = (-(a / b), c / b);
    match (slope == Number::ZERO, intercept < Number::ZERO) {
        (true, _) => format!("y = {}", intercept.readable()),
        (false, true) => format!("y = {} x - {}", slope.readable(), (-intercept).readable()),
        (false, false) => format!("y = {} x + {}", slope.readable(), intercept.readable()),
    }
}

/// Makes a header and a row for each selected item. `tame` makes a name safe to show.
pub fn selected_rows(
    instance: &Instance,
    selected: &[usize],
    tame: fn(&str) -> String,
) -> Vec<Vec<String>> {
    let of_points = instance.problem() == Problem::Hit;
    let titles = geometry_titles(instance, of_points);
    let mut rows = vec![strings(&[&["index", "name"], titles, &["weight"]].concat())];
    for &index in selected {
        let name = tame(instance.candidate_name(index).unwrap_or(""));
        let mut row = vec![index.to_string(), name];
        row.extend(geometry_cells(instance, of_points, index));
        row.push(instance.weight(index).readable());
        rows.push(row);
    }
    rows
}

fn uncovered_table(instance: &Instance, uncovered: &[usize], shortfall: &Shortfall) -> String {
    let of_points = instance.problem() == Problem::Cover;
    let titles = geometry_titles(instance, of_points);
    let header = [&["index", "name"], titles, &["nearest", "distance"]];
    let mut rows = vec![strings(&header.concat())];
    for (position, &index) in uncovered.iter().enumerate().take(MOST_UNCOVERED) {
        let name = printable(instance.demand_name(index).unwrap_or(""));
        let mut row = vec![index.to_string(), name];
        row.extend(geometry_cells(instance, of_points, index));
        row.extend(match shortfall.0.get(position) {
            Some(&(candidate, ref square)) => [
                candidate_label(instance, candidate),
                root_rounded_up(square),
            ],
            None => Default::default(),
        });
        rows.push(row);
    }
    let mut text = table(&rows);
    if uncovered.len() > MOST_UNCOVERED {
        let more = uncovered.len() - MOST_UNCOVERED;
        text += &format!("… and {more} more; --json lists them all\n");
    }
    if let Some(square) = shortfall.sufficient_radius_squared() {
        let radius = match square.exact_sqrt() {
            Some(radius) => radius.readable(),
            None => format!(
                "{} (rounded up from √{})",
                root_rounded_up(square),
                square.readable()
            ),
        };
        text += &format!("\nThe smallest radius that would do is {radius}.\n");
    }
    text
}

fn stats(stats: &Stats) -> String {
    let (sweeps, operations) = (stats.sweeps, stats.operations);
    let mut text = format!("\nsweeps {sweeps}, operations {operations}\n");
    if let Some(route) = stats.route {
        let (name, bounds) = (<&str>::from(route), stats.lower_bounds);
        text += &format!("route {name}, lower bounds {bounds}\n");
    }
    if let Some(count) = stats.invariants_checked {
        text += &format!("{} of invariants\n", counted(count as usize, "check"));
    }
    if stats.handed_over > 0 {
        let sweeps = counted(stats.handed_over as usize, "sweep");
        text += &format!("`fast` spent its budget, and handed {sweeps} over to `pushdown`\n");
    }
    if stats.cuttings_given_up > 0 {
        let cuttings = counted(stats.cuttings_given_up as usize, "cutting");
        text += &format!("`pushdown` gave up {cuttings} as too large, and used its groups alone\n");
    }
    if let Some(cutting) = &stats.cutting {
        text += &format!(
            "r {}, rho {}, max_children {}, total_conflicts {}, cleared {}\n\n",
            cutting.r, cutting.rho, cutting.max_children, cutting.total_conflicts, cutting.cleared
        );
        let mut rows = vec![strings(&["level", "cells", "max_conflicts"])];
        for (i, level) in cutting.levels.iter().enumerate() {
            let counts = [i, level.cells, level.max_conflicts];
            rows.push(counts.map(|count| count.to_string()).to_vec());
        }
        text += &table(&rows);
    }
    text
}
