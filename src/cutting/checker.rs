//! Checks that the cells of a hierarchy nest, hold their points, and list their conflicts within
//! the bound. It does not limit the number of cells.

use std::collections::HashSet;

use super::arcs::{ArcId, Arcs};
use super::hierarchy::{CellId, Cutting, RHO};
use super::trapezoid::Trapezoid;
use crate::error::{Error, Result};

/// Fails, naming the property, the step and the cell, unless the property `holds`.
pub(crate) fn require(holds: bool, property: &str, step: &str, cell: CellId) -> Result<()> {
    if holds {
        Ok(())
    } else {
        Err(Error::internal(format!(
            "{property} is violated after {step}, in cell {cell}"
        )))
    }
}

pub(crate) fn check_cutting(cutting: &Cutting, arcs: &Arcs) -> Result<()> {
    let n = arcs.sweep.demands.len();
    let mut crossed = vec![Vec::new(); n];
    for (id, cell) in cutting.cells.iter().enumerate() {
        let check = |holds, property| require(holds, property, "preprocessing", id);
        let children = &cutting.cells[cell.children.clone()];

        let mut own = cell.points.clone();
        let mut theirs: Vec<_> = children
            .iter()
            .flat_map(|child| child.points.iter().copied())
            .collect();
        own.sort_unstable();
        theirs.sort_unstable();
        check(
            (cell.is_leaf() && cell.level >= cutting.k) || own == theirs,
            "the partition of Q(σ) by the children",
        )?;
        check(
            holds_its_points(&cell.shape, &cell.points, arcs),
            "the containment of Q(σ) in σ",
        )?;
        let nested = children
            .iter()
            .all(|child| lies_inside(&child.shape, &cell.shape, arcs));
        check(nested, "the containment of the children in σ")?;
        check(
            cell.conflicts.len() <= n / RHO.pow(cell.level as u32),
            "the bound of n/ρ^i conflicts",
        )?;

        let conflicts: HashSet<ArcId> = cell.conflicts.iter().copied().collect();
        let separates = |arc| {
            cell.points
                .iter()
                .any(|&q| arcs.holds(arc, q) != arcs.holds(arc, cell.points[0]))
        };
        let complete = (0..n as ArcId).all(|arc| conflicts.contains(&arc) || !separates(arc));
        check(complete, "the completeness of the conflict list")?;
        for &arc in &cell.conflicts {
            crossed[arc as usize].push(id as u32);
        }
    }
    require(
        crossed == cutting.crossed,
        "the agreement of L(d_i) with the conflict lists",
        "preprocessing",
        0,
    )
}

fn holds_its_points(shape: &Trapezoid, points: &[u32], arcs: &Arcs) -> bool {
    (!shape.is_point || points.len() == 1)
        && points.iter().all(|&q| {
            is_between_walls(q, shape, arcs)
                && shape.top.is_none_or(|top| !arcs.is_above(q, top))
                && shape.bottom.is_none_or(|bottom| arcs.is_above(q, bottom))
        })
}

fn is_between_walls(q: u32, shape: &Trapezoid, arcs: &Arcs) -> bool {
    arcs.compare_x(shape.walls[0], q).is_le() && arcs.compare_x(q, shape.walls[1]).is_le()
}

fn lies_inside(child: &Trapezoid, parent: &Trapezoid, arcs: &Arcs) -> bool {
    child.walls.into_iter().all(|wall| {
        let compare = |own: Option<ArcId>, outer| {
            own.map(|own| arcs.compare(arcs.height(own, wall), arcs.height(outer, wall)))
        };
        is_between_walls(wall, parent, arcs)
            && parent
                .top
                .is_none_or(|top| compare(child.top, top).is_some_and(|order| order.is_le()))
            && parent.bottom.is_none_or(|bottom| {
                compare(child.bottom, bottom).is_some_and(|order| order.is_ge())
            })
    })
}
