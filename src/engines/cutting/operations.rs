//! FindMinCost (section 4.2) and ResetCost (section 4.3).

use super::arcs::{Arc, DualPoint};
use super::costs::{Costs, Element, Priced};
use super::hierarchy::{CellId, Cutting};
use crate::Number;

/// Elements of one cell.
type Group = (CellId, Vec<Element>);

/// Q as one dual disk d_i divides it. Each group is a cell of L(d_i), with some of its points if it
/// is in L_1(d_i), and some of its uncrossed children if it is in L_2(d_i).
pub(crate) struct Division {
    /// Q(σ) ∩ d_i for σ in L_1(d_i), and L_3(d_i): together Q_(d_i), by Observation 4.
    pub inside: Vec<Group>,
    /// Q(σ) \ d_i for σ in L_1(d_i), and L_4(d_i): together the rest of Q, by Observation 5.
    pub outside: Vec<Group>,
}

impl Division {
    /// `holds` says whether a dual point lies in the disk.
    pub fn new(cutting: &Cutting, disk: Arc, holds: impl Fn(DualPoint) -> bool) -> Self {
        let crossed = &cutting.crossed[disk as usize];
        let mut division = Self {
            inside: Vec::new(),
            outside: Vec::new(),
        };
        // Cells are numbered level by level, so the crossed children come up in the order of the
        // list.
        let mut crossed_children = crossed.iter().skip(1).peekable();
        for &id in crossed {
            let cell = &cutting.cells[id as usize];
            let (mut inside, mut outside) = (Vec::new(), Vec::new());
            let mut place = |element, q| {
                if holds(q) {
                    inside.push(element)
                } else {
                    outside.push(element)
                }
            };
            if cell.is_leaf() {
                cell.points
                    .iter()
                    .for_each(|&q| place(Element::Point(q), q));
            }
            for child in cell.children.clone() {
                if crossed_children.next_if_eq(&&(child as u32)).is_none() {
                    // The disk holds all of an uncrossed cell or none, so any one point tells.
                    place(
                        Element::Cell(child as u32),
                        cutting.cells[child].shape.walls[0],
                    );
                }
            }
            division.inside.push((id as usize, inside));
            division.outside.push((id as usize, outside));
        }
        division
    }
}

impl Costs<'_> {
    /// The least cost of a dual point inside the disk; `None` is ∞.
    pub fn find_min_cost(&mut self, division: &Division) -> Option<Priced> {
        let mut alpha = None;
        for (cell, elements) in &division.inside {
            let above = self.ancestor_sum(*cell);
            self.operations += elements.len() as u64;
            // Invariant 1 for a point, and Observation 3 for a cell.
            let cost = |&element: &Element| {
                let (base, q) = match element {
                    Element::Point(q) => (&self.weights[q as usize], q),
                    Element::Cell(child) => (
                        &self.min_cost[child as usize].0,
                        self.min_cost[child as usize].1,
                    ),
                };
                (&(base + self.lambda(element)) + &above, q)
            };
            alpha = elements.iter().map(cost).chain(alpha).min();
        }
        alpha
    }

    /// Makes cost(q) = w(q) + δ for each dual point outside the disk.
    pub fn reset_cost(&mut self, division: &Division, delta: &Number) {
        for (cell, elements) in &division.outside {
            let lambda = delta - &self.ancestor_sum(*cell);
            for &element in elements {
                // With every λ below it zero, λ(σ′) alone sets the costs in σ′ (Observation 6).
                if let Element::Cell(child) = element {
                    self.clear_list(child as usize);
                }
                self.set_lambda(element, lambda.clone());
                self.enlist(element);
            }
        }
    }
}
