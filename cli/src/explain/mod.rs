//! Presents an explanation: as text, as JSON, and as a page to step through.
//!
//! σ_j is the cell with the index j, and q_j the dual point of the candidate j. Steps count from 1.

mod drawings;
mod json;
mod page;
mod sentences;
mod text;
mod tree;

use diskcover::explain::{CellLists, Element, Explanation, State, Step, Structure};
use diskcover::{Instance, Number};
pub use json::to_json;
pub use page::to_page;
pub use text::to_text;

/// A change is a variable that one step has given another value, with the old one and the new.
enum Change<'a> {
    Lambda(Element, [&'a Number; 2]),
    MinCost(usize, [&'a Number; 2]),
    List(usize, [&'a [Element]; 2]),
}

/// Lists the changes of the step with this index.
fn changes(structure: &Structure, index: usize) -> Vec<Change<'_>> {
    let states = [&structure.states[index], &structure.states[index + 1]];
    let cells = 0..structure.cells.len();
    let points = (0..states[0].point_lambdas.len()).map(Element::Point);
    let mut changes = Vec::new();
    for element in cells.clone().map(Element::Cell).chain(points) {
        let values = states.map(|state| state.lambda(element));
        if values[0] != values[1] {
            changes.push(Change::Lambda(element, values));
        }
    }
    for cell in cells.clone() {
        let values = states.map(|state| &state.min_costs[cell]);
        if values[0] != values[1] {
            changes.push(Change::MinCost(cell, values));
        }
    }
    for cell in cells {
        let values = states.map(|state| state.lists[cell].as_slice());
        if values[0] != values[1] {
            changes.push(Change::List(cell, values));
        }
    }
    changes
}

fn symbol(element: Element) -> String {
    match element {
        Element::Cell(cell) => format!("σ{cell}"),
        Element::Point(q) => format!("q{q}"),
    }
}

/// Writes elements as a set: `{σ2, q0}`.
fn set_of(elements: impl IntoIterator<Item = Element>) -> String {
    let symbols: Vec<String> = elements.into_iter().map(symbol).collect();
    format!("{{{}}}", symbols.join(", "))
}

/// Writes an index, and a name if there is one: `3 (D)`.
fn named(index: usize, name: Option<&str>) -> String {
    match name {
        Some(name) => format!("{index} ({name})"),
        None => index.to_string(),
    }
}

fn named_point(instance: &Instance, q: usize) -> String {
    format!("q{}", named(q, instance.candidate_name(q)))
}

fn delta_text(step: &Step) -> String {
    step.delta.as_ref().map_or("∞".to_owned(), Number::readable)
}

/// Returns the costs as the sweep arrives at the step with this index.
fn costs_before(instance: &Instance, explanation: &Explanation, index: usize) -> Vec<Number> {
    match index.checked_sub(1) {
        Some(previous) => explanation.steps[previous].costs.clone(),
        None => Vec::from_iter((0..instance.candidate_count()).map(|s| instance.weight(s).clone())),
    }
}

/// Lists all elements, each cell before what it holds, with their depths in the tree.
fn in_tree_order(structure: &Structure) -> Vec<(Element, usize)> {
    let (mut elements, mut waiting) = (Vec::new(), vec![(Element::Cell(0), 0)]);
    while let Some((element, depth)) = waiting.pop() {
        elements.push((element, depth));
        if let Element::Cell(cell) = element {
            let members = structure.cells[cell].members.iter().rev();
            waiting.extend(members.map(|&member| (member, depth + 1)));
        }
    }
    elements
}

/// Returns L_1 to L_4 in that order.
fn four_lists(lists: &CellLists) -> [&[usize]; 4] {
    [&lists.l1, &lists.l2, &lists.l3, &lists.l4]
}

/// A frame is what the page shows at one place of its slider: the end of the step `i`, or for 0,
/// of the preprocessing.
struct Frame<'a> {
    instance: &'a Instance,
    explanation: &'a Explanation,
    structure: &'a Structure,
    i: usize,
}

impl Frame<'_> {
    fn step(&self) -> Option<(&Step, &CellLists)> {
        let index = self.i.checked_sub(1)?;
        Some((
            &self.explanation.steps[index],
            &self.structure.divisions[index],
        ))
    }

    fn before(&self) -> &State {
        &self.structure.states[self.i.saturating_sub(1)]
    }

    fn after(&self) -> &State {
        &self.structure.states[self.i]
    }

    /// Returns the k from 1 to 4 for which L_k(d_i) has the cell, if there is one.
    fn list_of(&self, cell: usize) -> Option<usize> {
        let lists = four_lists(self.step()?.1);
        Some(1 + lists.iter().position(|list| list.contains(&cell))?)
    }

    /// Returns the CSS class of a candidate.
    fn role_of(&self, candidate: usize) -> &'static str {
        match self.step() {
            None => "idle",
            Some((step, _)) if step.chosen == Some(candidate) => "winner",
            Some((step, _)) if step.covering.contains(&candidate) => "inside",
            Some(_) => "outside",
        }
    }
}
