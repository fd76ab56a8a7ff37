//! How one dual disk divides the cutting. This is all the geometry of a step.

use super::leaves::{self, Leaves};
use crate::costs::Mask;
use crate::cutting::arcs::{ArcId, Arcs};
use crate::cutting::hierarchy::{CellId, Cutting, ROOT};
use crate::cutting::trapezoid::{Corners, Passage};

/// The paper's L_1(d_i) to L_4(d_i), found on the way down.
pub(super) struct Division {
    /// L_2: the crossed cells that have children, parents first.
    pub crossed_inner: Vec<CellId>,
    /// L_1: the crossed leaves.
    pub crossed_leaves: Vec<CellId>,
    /// L_3: the uncrossed children of crossed cells that lie in the disk.
    pub inside: Vec<CellId>,
    /// L_4: those that lie outside it.
    pub outside: Vec<CellId>,
    /// For each slot of a crossed leaf, whether its dual point lies in the disk.
    pub held: Vec<Mask>,
}

impl Division {
    pub fn new(slots: usize) -> Self {
        Self {
            crossed_inner: Vec::new(),
            crossed_leaves: Vec::new(),
            inside: Vec::new(),
            outside: Vec::new(),
            held: vec![Mask::default(); slots],
        }
    }
}

/// The geometry that finds the division of each disk.
pub(super) struct Divider<'a> {
    arcs: &'a Arcs<'a>,
    cutting: &'a Cutting,
    /// The corners of each cell.
    corners: Vec<Corners>,
    pub leaves: Leaves,
    /// The number of cells and dual points touched.
    pub operations: u64,
}

impl<'a> Divider<'a> {
    pub fn new(arcs: &'a Arcs<'a>, cutting: &'a Cutting) -> Self {
        let corners = cutting.cells.iter().map(|cell| cell.shape.corners(arcs));
        Self {
            arcs,
            cutting,
            corners: corners.collect(),
            leaves: Leaves::new(cutting, arcs.sweep.candidates),
            operations: 0,
        }
    }

    pub fn divide(&mut self, disk: ArcId, division: &mut Division) {
        division.crossed_inner.clear();
        division.crossed_leaves.clear();
        division.inside.clear();
        division.outside.clear();
        // As in the cutting engine, every disk counts as crossing the root.
        self.descend(ROOT, disk, division);
    }

    fn descend(&mut self, id: CellId, disk: ArcId, division: &mut Division) {
        let cell = &self.cutting.cells[id];
        if cell.is_leaf() {
            division.crossed_leaves.push(id);
            return self.scan(id, disk, &mut division.held);
        }
        division.crossed_inner.push(id);
        self.operations += cell.children.len() as u64;
        // A flipped demand, which is an upper halfplane, holds what lies below its line.
        let is_flipped = self.arcs.disk(disk).flipped;
        for child in cell.children.clone() {
            match (self.corners[child].passage(disk, self.arcs), is_flipped) {
                (Passage::Crosses, _) => self.descend(child, disk, division),
                (Passage::ArcBelow, false) | (Passage::ArcAbove, true) => {
                    division.inside.push(child)
                }
                (Passage::ArcAbove, false) | (Passage::ArcBelow, true) => {
                    division.outside.push(child)
                }
            }
        }
    }

    /// Marks the points of a leaf that the disk holds: all at once in floats, and then exactly
    /// where those leave doubt.
    fn scan(&mut self, leaf: CellId, disk: ArcId, held: &mut [Mask]) {
        let Leaves { xs, ys, points, .. } = &self.leaves;
        let slots = self.leaves.slots[leaf].clone();
        self.operations += slots.len() as u64;
        let (filter, demand) = (self.arcs.sweep.filter, *self.arcs.disk(disk));
        let tolerance = filter.tolerance(&demand, &self.leaves.bboxes[leaf]);
        let coordinates = [&xs[slots.clone()], &ys[slots.clone()]];
        let is_certain = leaves::mark(
            filter,
            demand,
            tolerance,
            coordinates,
            &mut held[slots.clone()],
        );
        if is_certain {
            return;
        }
        for slot in slots {
            if filter.residual_at(&demand, xs[slot], ys[slot]).abs() <= tolerance {
                held[slot] = Mask::new(self.arcs.holds(disk, points[slot]));
            }
        }
    }
}
