//! Pseudo-trapezoids, the shape of a cell, and how an arc crosses and splits one.

use super::arcs::{Arc, Arcs, DualPoint, Height};

/// The points between two vertical walls that lie on or above `bottom` and below `top`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trapezoid {
    /// The walls pass through the leftmost and the rightmost dual point.
    pub walls: [DualPoint; 2],
    /// `None` is ℓ, or in the line form no bound.
    pub top: Option<Arc>,
    pub bottom: Option<Arc>,
    /// The cell has shrunk to its one dual point, which no arc crosses.
    pub is_point: bool,
}

/// A trapezoid with its dual points from left to right, and the arcs that cross it.
#[derive(Clone)]
pub(super) struct Piece {
    pub shape: Trapezoid,
    pub points: Vec<DualPoint>,
    pub conflicts: Vec<Arc>,
}

impl Trapezoid {
    /// A test for whether an arc may separate two points of the trapezoid. Two arcs change order at
    /// most once, so one that clears the top, or the bottom, at both walls does so in between.
    pub fn crossing_test<'a>(&self, arcs: &'a Arcs) -> impl Fn(Arc) -> bool + 'a {
        let Self {
            walls,
            top,
            bottom,
            is_point,
        } = *self;
        let heights = move |arc| walls.map(|wall| arcs.height(arc, wall));
        let (top, bottom) = (top.map(heights), bottom.map(heights));
        let never_below = |upper: [Height; 2], lower: [Height; 2]| {
            arcs.compare(upper[0], lower[0]).is_ge() && arcs.compare(upper[1], lower[1]).is_ge()
        };
        move |arc| {
            let own = heights(arc);
            !(is_point
                || top.is_some_and(|top| never_below(own, top))
                || bottom.is_some_and(|bottom| never_below(bottom, own))
                || arcs.stays_above_line(own))
        }
    }
}

impl Piece {
    /// Splits by `arc` into at most four pieces that it does not cross: above it, below it, and to
    /// either side where it has left through the bottom or the top. Pieces with no dual point are
    /// dropped.
    pub fn split(&self, arc: Arc, arcs: &Arcs) -> impl Iterator<Item = Self> {
        let Trapezoid { top, bottom, .. } = self.shape;
        let mut parts = [
            (top, Some(arc)),
            (Some(arc), bottom),
            (top, bottom),
            (top, bottom),
        ]
        .map(|lids| (lids, Vec::new()));
        for &q in &self.points {
            let against = |lid| arcs.compare(arcs.height(arc, q), arcs.height(lid, q));
            let part = match arcs.is_above(q, arc) {
                true if bottom.is_some_and(|bottom| against(bottom).is_le()) => 2,
                true => 0,
                false if top.is_some_and(|top| against(top).is_ge()) => 3,
                false => 1,
            };
            parts[part].1.push(q);
        }
        parts
            .into_iter()
            .filter_map(move |((top, bottom), points)| {
                let shape = Trapezoid {
                    walls: [*points.first()?, *points.last()?],
                    top,
                    bottom,
                    is_point: false,
                };
                let crosses = shape.crossing_test(arcs);
                Some(Self {
                    shape,
                    points,
                    conflicts: self
                        .conflicts
                        .iter()
                        .copied()
                        .filter(|&arc| crosses(arc))
                        .collect(),
                })
            })
    }
}
