//! An explanation as JSON.

use diskcover::Number;
use diskcover::explain::{Element, Explanation};
use serde_json::{Value, json};

use super::{Change, changes, four_lists};

pub fn to_json(explanation: &Explanation) -> Value {
    let mut steps = Vec::new();
    for step in &explanation.steps {
        steps.push(json!({
            "demand": step.demand,
            "covering": step.covering,
            "chosen": step.chosen,
            "delta": step.delta.as_ref().map_or("inf".to_owned(), Number::to_string),
            "costs": step.costs,
        }));
    }
    let solution = &explanation.solution;
    let mut document = json!({
        "status": if solution.weight().is_some() { "optimal" } else { "infeasible" },
        "weight": solution.weight(),
        "selected": solution.selected(),
    });
    if let Some(structure) = &explanation.structure {
        let mut cells = Vec::new();
        for (cell, min_cost) in structure.cells.iter().zip(&structure.states[0].min_costs) {
            let members = elements(&cell.members);
            cells.push(json!({"parent": cell.parent, "members": members, "min_cost": min_cost}));
        }
        document["cells"] = cells.into();
        for (index, step) in steps.iter_mut().enumerate() {
            for (k, list) in (1..).zip(four_lists(&structure.divisions[index])) {
                step[format!("l{k}")] = list.into();
            }
            step["changes"] = changes(structure, index).iter().map(change).collect();
        }
    }
    document["steps"] = steps.into();
    document
}

fn element(element: Element) -> Value {
    match element {
        Element::Cell(cell) => json!({"cell": cell}),
        Element::Point(q) => json!({"point": q}),
    }
}

fn elements(list: &[Element]) -> Value {
    list.iter().copied().map(element).collect()
}

fn change(change: &Change) -> Value {
    let number = |value| json!(value);
    let (variable, of, [before, after]) = match *change {
        Change::Lambda(of, values) => ("lambda", of, values.map(number)),
        Change::MinCost(cell, values) => ("min_cost", Element::Cell(cell), values.map(number)),
        Change::List(cell, values) => ("list", Element::Cell(cell), values.map(elements)),
    };
    json!({"variable": variable, "of": element(of), "before": before, "after": after})
}
