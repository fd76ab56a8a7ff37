//! Refines one cell into its children.
//!
//! 1. Split the cell along a random arc that crosses it, into at most four *pieces*.
//! 2. Split again each piece that has more conflicts than the next level allows.
//!
//! No choice is ever taken back. `docs/cutting.md` needs that for its bound on the size.

use super::arcs::{ArcId, Arcs, PointId};
use super::budget::Spending;
use super::trapezoid::{Passage, Trapezoid};
use crate::parallel;

/// A trapezoid with its dual points from left to right, and the arcs that cross it.
#[derive(Clone)]
pub(super) struct Piece {
    pub shape: Trapezoid,
    pub points: Vec<PointId>,
    pub conflicts: Vec<ArcId>,
}

/// The dual points of a piece, as an arc divides them.
#[derive(Default)]
struct Parts {
    above: Vec<PointId>,
    below: Vec<PointId>,
    /// The points at whose x the arc has left the piece through its bottom.
    past_bottom: Vec<PointId>,
    /// The points at whose x it has left through the top.
    past_top: Vec<PointId>,
}

impl Piece {
    /// Returns the children of a cell, each crossed by at most `bound` arcs. Over budget, it
    /// returns none.
    pub fn refine(
        &self,
        bound: usize,
        arcs: &Arcs,
        spending: &Spending,
        random: &mut fastrand::Rng,
    ) -> Vec<Self> {
        let (mut finished, mut pending) = (Vec::new(), vec![self.clone()]);
        while let Some(mut piece) = pending.pop() {
            if spending.is_over_budget() {
                return Vec::new();
            }
            if piece.conflicts.len() <= bound {
                finished.push(piece);
            } else if piece.points.len() == 1 {
                (piece.shape.is_point, piece.conflicts) = (true, Vec::new());
                finished.push(piece);
            } else {
                // A 32-bit draw is the same on every word size.
                let arc = piece.conflicts[random.u32(..piece.conflicts.len() as u32) as usize];
                pending.extend(piece.split(arc, arcs));
                spending.add(piece.conflicts.len(), piece.points.len());
            }
        }
        // The sweep will test each conflict against each child.
        spending.add(self.conflicts.len() * finished.len(), self.points.len());
        finished
    }

    /// Splits by `arc` into at most four pieces that it does not cross. Pieces with no dual point
    /// are dropped.
    fn split(&self, arc: ArcId, arcs: &Arcs) -> Vec<Self> {
        let Trapezoid { top, bottom, .. } = self.shape;
        let mut parts = Parts::default();
        // A loop of its own has no branch on the result, so its reads from memory overlap.
        let sides: Vec<bool> = self.points.iter().map(|&q| arcs.is_above(q, arc)).collect();
        for (&q, is_above) in self.points.iter().zip(sides) {
            let against = |edge| arcs.compare_at(q, arc, edge);
            let part = match is_above {
                true if bottom.is_some_and(|edge| against(edge).is_le()) => &mut parts.past_bottom,
                true => &mut parts.above,
                false if top.is_some_and(|edge| against(edge).is_ge()) => &mut parts.past_top,
                false => &mut parts.below,
            };
            part.push(q);
        }
        let mut pieces = Vec::new();
        pieces.extend(self.part(parts.above, top, Some(arc), arcs));
        pieces.extend(self.part(parts.below, Some(arc), bottom, arcs));
        pieces.extend(self.part(parts.past_bottom, top, bottom, arcs));
        pieces.extend(self.part(parts.past_top, top, bottom, arcs));
        pieces
    }

    /// Makes the piece around some of the points, with those conflicts that still cross it.
    fn part(
        &self,
        points: Vec<PointId>,
        top: Option<ArcId>,
        bottom: Option<ArcId>,
        arcs: &Arcs,
    ) -> Option<Self> {
        let shape = Trapezoid {
            walls: [*points.first()?, *points.last()?],
            top,
            bottom,
            is_point: false,
        };
        let corners = shape.corners(arcs);
        let crosses = |&arc: &ArcId| corners.passage(arc, arcs) == Passage::Crosses;
        Some(Self {
            shape,
            points,
            conflicts: parallel::filter(&self.conflicts, crosses),
        })
    }
}
