//! Says what happens in a step, in the terms of the paper's section 4. The sentences are plain
//! text.

use diskcover::explain::{CellLists, Element, Explanation, Step};
use diskcover::{Instance, Number};

use super::{Change, Frame, changes, delta_text, named_point, set_of, symbol};
use crate::present::candidate_label;

/// Says what the sweep has found in the end.
pub fn outcome(instance: &Instance, explanation: &Explanation) -> String {
    let (demand, candidate) = instance.nouns();
    let Some(weight) = explanation.solution.weight() else {
        return format!("No {candidate} covers that {demand}, so the instance is infeasible.");
    };
    let selected = explanation.solution.selected().iter();
    let labels: Vec<String> = selected.map(|&s| candidate_label(instance, s)).collect();
    format!(
        "The optimum is {}. Going back from the last step selects the {candidate}s {{{}}}.",
        weight.readable(),
        labels.join(", ")
    )
}

impl Frame<'_> {
    /// Returns the paragraphs of the frame, each behind its title.
    pub(super) fn paragraphs(&self) -> Vec<(&'static str, String)> {
        let mut paragraphs = Vec::new();
        match self.step() {
            None => paragraphs.push(("Preprocessing", self.preprocessing())),
            Some((step, lists)) => {
                paragraphs.push(("FindMinCost", self.find_min_cost(step, lists)));
                if let Some(delta) = &step.delta {
                    paragraphs.push(("ResetCost", self.reset_cost(step, lists, delta)));
                }
            }
        }
        if self.i == self.explanation.steps.len() {
            paragraphs.push(("Result", outcome(self.instance, self.explanation)));
        }
        paragraphs
    }

    fn preprocessing(&self) -> String {
        let (demand, candidate) = self.instance.nouns();
        format!(
            "Each {candidate} j becomes a dual point qj, and the i-th {demand} of the sweep a dual \
             disk dᵢ, which holds the dual points of what covers it. The cutting sorts the dual \
             points into a tree of cells σ. No cost is stored: cost(q) is w(q) + λ(q) + the λ of \
             each cell above q (Invariant 1). minCost(σ) is the least cost in σ, without the λ of σ \
             and of the cells above (Invariant 2). At first each λ is 0, and each list 𝓛 is empty."
        )
    }

    /// Lists the dual points in the leaves of L_1 that are inside d_i, or those that are outside.
    fn single_points(&self, step: &Step, lists: &CellLists, are_inside: bool) -> Vec<Element> {
        let mut points = Vec::new();
        for &leaf in &lists.l1 {
            for &member in &self.structure.cells[leaf].members {
                if matches!(member, Element::Point(q) if step.covering.contains(&q) == are_inside) {
                    points.push(member);
                }
            }
        }
        points
    }

    fn find_min_cost(&self, step: &Step, lists: &CellLists) -> String {
        let cells = |list: &[usize]| set_of(list.iter().copied().map(Element::Cell));
        let found = match step.chosen {
            Some(q) => format!("The least is that of {}", named_point(self.instance, q)),
            None => "There is none".to_owned(),
        };
        format!(
            "The arc of dᵢ crosses the leaves L₁ = {} and the higher cells L₂ = {}. The costs inside \
             dᵢ are read from the single points {} of those leaves, and by minCost from the whole \
             cells L₃ = {}. {found}, so δᵢ = {}.",
            cells(&lists.l1),
            cells(&lists.l2),
            set_of(self.single_points(step, lists, true)),
            cells(&lists.l3),
            delta_text(step)
        )
    }

    fn reset_cost(&self, step: &Step, lists: &CellLists, delta: &Number) -> String {
        let points = self.single_points(step, lists, false);
        let cells: Vec<Element> = lists.l4.iter().copied().map(Element::Cell).collect();
        if points.is_empty() && cells.is_empty() {
            return "No dual point lies outside dᵢ, so nothing is reset.".to_owned();
        }
        let mut text = format!(
            "Outside dᵢ lie the single points {} of L₁, and the whole cells L₄ = {}. Each cost there \
             must become w(q) + {}.",
            set_of(points.clone()),
            set_of(cells.clone()),
            delta.readable()
        );
        for &cell in &lists.l4 {
            let listed = &self.before().lists[cell];
            if !listed.is_empty() {
                let listed = set_of(listed.iter().copied());
                text += &format!(" 𝓛(σ{cell}) = {listed} is emptied, and their λ is set to 0.");
            }
        }
        let mut equations = Vec::new();
        for element in cells.into_iter().chain(points) {
            let lambda = self.after().lambda(element);
            equations.push(format!(
                "λ({}) = {} − {} = {}",
                symbol(element),
                delta.readable(),
                (delta - lambda).readable(),
                lambda.readable()
            ));
        }
        format!(
            "{text} Each of the points and cells outside gets λ = δᵢ − the sum of λ over the cells \
             above it, and joins the lists 𝓛 of those cells: {}. {}",
            equations.join("; "),
            self.new_min_costs()
        )
    }

    fn new_min_costs(&self) -> String {
        let mut cells = Vec::new();
        for change in changes(self.structure, self.i - 1) {
            if let Change::MinCost(cell, _) = change {
                cells.push(Element::Cell(cell));
            }
        }
        if cells.is_empty() {
            "No minCost changes.".to_owned()
        } else {
            format!("To keep Invariant 2, minCost changes in {}.", set_of(cells))
        }
    }
}
