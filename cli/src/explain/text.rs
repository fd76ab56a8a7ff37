//! An explanation as text.

use diskcover::explain::{Element, Explanation, Structure};
use diskcover::{Instance, Number};

use super::sentences::outcome;
use super::{
    Change, changes, costs_before, delta_text, four_lists, in_tree_order, named, named_point,
    set_of, symbol,
};
use crate::present::{printable, strings, table};

pub fn to_text(instance: &Instance, explanation: &Explanation) -> String {
    let (demand, candidate) = instance.nouns();
    let mut text = format!(
        "Each row has the costs as the sweep arrives at a {demand}. Those of the {candidate}s that \
         cover it are in\nbrackets, and δ is the least of these. The others are reset to their \
         weight plus δ.\n\n{}",
        table_of_costs(instance, explanation)
    );
    if let Some(structure) = &explanation.structure {
        text += &format!("\n{}", hierarchy(instance, structure));
        for index in 0..explanation.steps.len() {
            text += &format!("\n{}", work_of_step(explanation, structure, index));
        }
    }
    format!("{text}\n{}\n", printable(&outcome(instance, explanation)))
}

fn table_of_costs(instance: &Instance, explanation: &Explanation) -> String {
    let label = |s| printable(&named(s, instance.candidate_name(s)));
    let mut titles = strings(&["i", instance.nouns().0]);
    titles.extend((0..instance.candidate_count()).map(label));
    titles.extend(strings(&["δ_i", "from"]));
    let mut rows = vec![titles];
    for (index, step) in explanation.steps.iter().enumerate() {
        let demand = printable(&named(step.demand, instance.demand_name(step.demand)));
        let mut row = vec![(index + 1).to_string(), demand];
        for (s, cost) in costs_before(instance, explanation, index)
            .iter()
            .enumerate()
        {
            if step.covering.binary_search(&s).is_ok() {
                row.push(format!("[{}]", cost.readable()));
            } else {
                row.push(format!(" {}", cost.readable()));
            }
        }
        let from = step.chosen.map(label);
        row.extend([delta_text(step), from.unwrap_or_default()]);
        rows.push(row);
    }
    let last = costs_before(instance, explanation, explanation.steps.len());
    let mut row = strings(&["end", ""]);
    row.extend(last.iter().map(|cost| format!(" {}", cost.readable())));
    row.extend(strings(&["", ""]));
    rows.push(row);
    table(&rows)
}

fn hierarchy(instance: &Instance, structure: &Structure) -> String {
    let mut text = format!(
        "The cells σ, and the dual point q of each {}. At first each λ is 0, and each list 𝓛 is \
         empty.\n\n",
        instance.nouns().1
    );
    for (element, depth) in in_tree_order(structure) {
        let line = match element {
            Element::Cell(cell) => {
                let min_cost = structure.states[0].min_costs[cell].readable();
                format!("σ{cell}, minCost {min_cost}")
            }
            Element::Point(q) => {
                let weight = instance.weight(q).readable();
                format!("{}, weight {weight}", printable(&named_point(instance, q)))
            }
        };
        text += &format!("{}{line}\n", "  ".repeat(depth));
    }
    text
}

fn work_of_step(explanation: &Explanation, structure: &Structure, index: usize) -> String {
    let (i, delta) = (index + 1, delta_text(&explanation.steps[index]));
    let mut text = format!("Step {i}: δ_{i} = {delta}\n");
    for (k, list) in (1..).zip(four_lists(&structure.divisions[index])) {
        let cells = list.iter().copied().map(Element::Cell);
        text += &format!("  L_{k} = {}", set_of(cells));
    }
    let arrow = |values: [&Number; 2]| values.map(Number::readable).join(" → ");
    for change in changes(structure, index) {
        text += &match change {
            Change::Lambda(of, values) => format!("\n  λ({}): {}", symbol(of), arrow(values)),
            Change::MinCost(cell, values) => format!("\n  minCost(σ{cell}): {}", arrow(values)),
            Change::List(cell, [_, []]) => format!("\n  𝓛(σ{cell}) is emptied"),
            Change::List(cell, [before, after]) => {
                let added = after.iter().filter(|it| before.binary_search(it).is_err());
                format!("\n  𝓛(σ{cell}) gains {}", set_of(added.copied()))
            }
        };
    }
    text + "\n"
}
