//! Says what happens in a step, in the terms of the paper's section 4. The sentences are plain
//! text.

use diskcover::explain::{CellLists, Element, Explanation, Step};
use diskcover::{Instance, Number};

use super::{Change, Frame, changes, delta_text, named, named_point, set_of, symbol};

/// Says what the sweep has found in the end.
pub fn outcome(instance: &Instance, explanation: &Explanation) -> String {
    let (demand, candidate) = instance.nouns();
    let Some(weight) = explanation.solution.weight() else {
        return format!("No {candidate} covers that {demand}, so the instance is infeasible.");
    };
    let selected = explanation.solution.selected().iter();
    let labels: Vec<String> = selected
        .map(|&s| named(s, instance.candidate_name(s)))
        .collect();
    format!(
        "The optimum is {}, with the {candidate}s {{{}}}.",
        weight.readable(),
        labels.join(", ")
    )
}

fn cells(list: &[usize]) -> Vec<Element> {
    list.iter().copied().map(Element::Cell).collect()
}

/// Keeps a formula on one line.
fn unbroken(formula: &str) -> String {
    formula.replace(' ', "\u{a0}")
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
            "The {candidate} with the index j becomes the dual point qj. The i-th {demand} of the \
             sweep, pᵢ, becomes the dual disk dᵢ, which holds the dual points of what covers it. The \
             cutting sorts the dual points into a tree of cells σ. Each λ is 0 and each list 𝓛 is \
             empty, so each cost is a weight."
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

    /// Returns the sum of λ over the cells above an element. No step changes that for the elements
    /// that it reads or resets.
    fn sum_above(&self, element: Element) -> Number {
        let cells = &self.structure.cells;
        let holder = cells
            .iter()
            .position(|cell| cell.members.contains(&element));
        let above = std::iter::successors(holder, |&cell| cells[cell].parent);
        above.map(|cell| &self.before().cell_lambdas[cell]).sum()
    }

    /// Writes how FindMinCost adds up the least cost in an element.
    fn reading(&self, element: Element) -> String {
        let base = match element {
            Element::Point(q) => self.instance.weight(q),
            Element::Cell(cell) => &self.before().min_costs[cell],
        };
        let terms = [
            base,
            self.before().lambda(element),
            &self.sum_above(element),
        ];
        let total: Number = terms.into_iter().sum();
        let terms = terms.map(Number::readable).join(" + ");
        unbroken(&format!(
            "{}: {terms} = {}",
            symbol(element),
            total.readable()
        ))
    }

    fn find_min_cost(&self, step: &Step, lists: &CellLists) -> String {
        let (points, whole) = (self.single_points(step, lists, true), cells(&lists.l3));
        let mut text = format!(
            "The arc of dᵢ crosses the leaves L₁ = {} and the higher cells L₂ = {}.",
            set_of(cells(&lists.l1)),
            set_of(cells(&lists.l2))
        );
        for (elements, subject, base) in [
            (
                whole,
                "Each cell of L₃ lies wholly inside, and offers",
                "minCost",
            ),
            (points, "In L₁, each point inside costs", "w"),
        ] {
            if !elements.is_empty() {
                let readings: Vec<String> = elements.iter().map(|&it| self.reading(it)).collect();
                text += &format!(
                    " {subject} {base} + λ + Σλ above it ({}).",
                    readings.join("; ")
                );
            }
        }
        let found = match step.chosen {
            Some(q) => format!("The least is the cost of {}", named_point(self.instance, q)),
            None => "No dual point lies inside".to_owned(),
        };
        format!("{text} {found}, so δᵢ = {}.", delta_text(step))
    }

    /// Writes how ResetCost finds the new λ of each of some elements.
    fn equations(&self, elements: &[Element], delta: &Number) -> String {
        let mut equations = Vec::new();
        for &element in elements {
            equations.push(unbroken(&format!(
                "λ({}) = {} − {} = {}",
                symbol(element),
                delta.readable(),
                self.sum_above(element).readable(),
                self.after().lambda(element).readable()
            )));
        }
        equations.join("; ")
    }

    fn reset_cost(&self, step: &Step, lists: &CellLists, delta: &Number) -> String {
        let (points, whole) = (self.single_points(step, lists, false), cells(&lists.l4));
        if points.is_empty() && whole.is_empty() {
            return "No dual point lies outside dᵢ, so nothing is reset.".to_owned();
        }
        let mut text = format!("Each cost outside dᵢ must become w + {}.", delta.readable());
        if !whole.is_empty() {
            text += &format!(
                " Each cell of L₄ lies wholly outside, so one λ serves all its points: δᵢ minus Σλ \
                 above it ({}).",
                self.equations(&whole, delta)
            );
        }
        for &cell in &lists.l4 {
            let listed = &self.before().lists[cell];
            if !listed.is_empty() {
                text += &format!(
                    " No λ below σ{cell} may add to that, so those of 𝓛(σ{cell}) = {} are set to 0, \
                     and the list is emptied.",
                    set_of(listed.iter().copied())
                );
            }
        }
        if !points.is_empty() {
            text += &format!(
                " In L₁, each point outside gets its own λ: δᵢ minus Σλ above it ({}).",
                self.equations(&points, delta)
            );
        }
        format!(
            "{text} What got a λ from δᵢ joins each list above it that lacks it. {}",
            self.new_min_costs()
        )
    }

    fn new_min_costs(&self) -> String {
        let mut changed = Vec::new();
        for change in changes(self.structure, self.i - 1) {
            if let Change::MinCost(cell, _) = change {
                changed.push(Element::Cell(cell));
            }
        }
        if changed.is_empty() {
            "No minCost changes.".to_owned()
        } else {
            format!(
                "To keep Invariant 2, minCost changes in {}.",
                set_of(changed)
            )
        }
    }
}
