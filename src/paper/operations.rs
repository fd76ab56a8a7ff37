//! FindMinCost (section 4.2) and ResetCost (section 4.3).

use std::hint::select_unpredictable;

use super::preprocessing::{Costs, Element, PointCost};
use crate::costs::Amount;
use crate::cutting::arcs::PointId;
use crate::cutting::hierarchy::{CellId, ROOT};
use crate::cutting::links::Links;

/// An element, and the place in L(d_i) of the cell above it.
pub(crate) type Member = (Element, u32);

/// Q as one dual disk d_i divides it: into the points of the cells of L_1(d_i), and the uncrossed
/// children of the cells of L_2(d_i).
pub(crate) struct Division {
    /// L(d_i), each cell with the place of its parent.
    crossed: Vec<(CellId, Option<u32>)>,
    /// Q(σ) ∩ d_i for σ in L_1(d_i), and L_3(d_i): together Q_(d_i), by Observation 4.
    pub inside: Vec<Member>,
    /// Q(σ) \ d_i for σ in L_1(d_i), and L_4(d_i): together the rest of Q, by Observation 5.
    pub outside: Vec<Member>,
}

impl Division {
    /// `list` is L(d_i), and `holds` says whether a dual point lies in the disk.
    pub fn new(list: &[u32], links: &Links, holds: impl Fn(PointId) -> bool) -> Self {
        let mut division = Self {
            crossed: Vec::with_capacity(list.len()),
            inside: Vec::with_capacity(4 * list.len()),
            outside: Vec::with_capacity(4 * list.len()),
        };
        division.crossed.push((ROOT, None));
        for (place, &id) in (0..).zip(list) {
            for &q in links.points_of_leaf(id as CellId) {
                division.add((Element::Point(q), place), holds(q));
            }
            for child in links.children(id as CellId) {
                // Cells are numbered level by level, so the crossed children come up in the order
                // of the list.
                if list.get(division.crossed.len()) == Some(&(child as u32)) {
                    division.crossed.push((child, Some(place)));
                } else {
                    // The disk holds all of an uncrossed cell or none, so any one point tells.
                    let q = links.any_point(child);
                    division.add((Element::Cell(child as u32), place), holds(q));
                }
            }
        }
        division
    }

    fn add(&mut self, member: Member, is_inside: bool) {
        // Which it is cannot be foreseen, so a branch would be slow.
        select_unpredictable(is_inside, &mut self.inside, &mut self.outside).push(member);
    }
}

impl<A: Amount> Costs<'_, A> {
    /// Σ λ(σ′) over A(σ), for each σ in L(d_i).
    fn ancestor_sums(&mut self, division: &Division) -> Vec<A> {
        self.operations += division.crossed.len() as u64;
        let mut sums: Vec<A> = Vec::with_capacity(division.crossed.len());
        for &(cell, parent) in &division.crossed {
            let own = self.lambda(Element::Cell(cell as u32));
            sums.push(match parent {
                Some(parent) => sums[parent as usize].plus(own),
                None => own.clone(),
            });
        }
        sums
    }

    /// The least cost of a dual point inside the disk; `None` is ∞.
    pub fn find_min_cost(&mut self, division: &Division) -> Option<PointCost<A>> {
        let sums = self.ancestor_sums(division);
        self.operations += division.inside.len() as u64;
        let alpha = |&(element, above): &Member| {
            // Invariant 1 for a point, and Observation 3 for a cell.
            let (base, q) = match element {
                Element::Point(q) => (&self.weights[q as usize], q),
                Element::Cell(child) => {
                    let (min_cost, q) = &self.min_cost[child as usize];
                    (min_cost, *q)
                }
            };
            (
                base.plus(self.lambda(element)).plus(&sums[above as usize]),
                q,
            )
        };
        division.inside.iter().map(alpha).min()
    }

    /// Makes cost(q) = w(q) + δ for each dual point outside the disk.
    pub fn reset_cost(&mut self, division: &Division, delta: &A) {
        let sums = self.ancestor_sums(division);
        for &(element, above) in &division.outside {
            // With every λ below it zero, λ(σ′) alone sets the costs in σ′ (Observation 6).
            if let Element::Cell(child) = element {
                self.clear_list(child as usize);
            }
            self.set_lambda(element, delta.minus(&sums[above as usize]));
            self.enlist(element);
        }
    }
}
