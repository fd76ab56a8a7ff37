//! This module finds the cells that the arc of a dual disk crosses, and the side of the disk on
//! which their other children lie. That does not depend on the costs, so a second thread can work
//! it out ahead of the sweep.

use crate::cutting::arcs::{ArcId, Arcs};
use crate::cutting::hierarchy::{CellId, Cutting, ROOT};
use crate::cutting::trapezoid::{Corners, Passage};

/// A division lists the cells that one dual disk meets on its way down from the root. The four
/// lists are the paper's L_1(d_i) to L_4(d_i).
#[derive(Default)]
pub(crate) struct Division {
    pub disk: ArcId,
    /// L_2: the crossed cells that have children, parents first.
    pub crossed_inner: Vec<CellId>,
    /// L_1: the crossed leaves.
    pub crossed_leaves: Vec<CellId>,
    /// L_3: the uncrossed children of crossed cells that lie in the disk.
    pub inside: Vec<CellId>,
    /// L_4: those that lie outside it.
    pub outside: Vec<CellId>,
}

impl Division {
    /// Returns the number of cells in all four lists.
    pub fn cell_count(&self) -> usize {
        self.crossed_inner.len()
            + self.crossed_leaves.len()
            + self.inside.len()
            + self.outside.len()
    }
}

/// A divider computes the division of the cutting by any dual disk.
pub(crate) struct Divider<'a> {
    arcs: &'a Arcs<'a>,
    cutting: &'a Cutting,
    /// The corners of each cell.
    corners: Vec<Corners>,
}

impl<'a> Divider<'a> {
    pub fn new(arcs: &'a Arcs<'a>, cutting: &'a Cutting) -> Self {
        let corners = cutting.cells.iter().map(|cell| cell.shape.corners(arcs));
        Self {
            arcs,
            cutting,
            corners: corners.collect(),
        }
    }

    pub fn divide(&self, disk: ArcId) -> Division {
        let mut division = Division {
            disk,
            ..Division::default()
        };
        // As in the cutting engine, every disk counts as crossing the root.
        self.descend(ROOT, &mut division);
        division
    }

    fn descend(&self, id: CellId, division: &mut Division) {
        let cell = &self.cutting.cells[id];
        if cell.is_leaf() {
            return division.crossed_leaves.push(id);
        }
        division.crossed_inner.push(id);
        // A dual disk holds the points on or above its arc. That of a flipped demand holds those on
        // or below.
        let is_flipped = self.arcs.disk(division.disk).flipped;
        for child in cell.children.clone() {
            match (
                self.corners[child].passage(division.disk, self.arcs),
                is_flipped,
            ) {
                (Passage::Crosses, _) => self.descend(child, division),
                (Passage::ArcBelow, false) | (Passage::ArcAbove, true) => {
                    division.inside.push(child)
                }
                (Passage::ArcAbove, false) | (Passage::ArcBelow, true) => {
                    division.outside.push(child)
                }
            }
        }
    }
}
