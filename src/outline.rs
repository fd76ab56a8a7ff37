//! A cutting, for drawing.

use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::ConflictLists;
use crate::engines::cutting_for;
use crate::error::Result;
use crate::reduce::only_sweep;
use crate::sweep::{Form, Site};
use crate::{Instance, Options};

/// A hierarchical cutting in rounded coordinates, for drawing.
///
/// The plane is the dual one of the paper's section 4, moved and scaled so that ℓ is y = 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CuttingOutline {
    /// The squared radius of the dual disks. If it is `None`, the arc (x, y) is the line t ↦ y −
    /// x·t.
    pub radius_squared: Option<f64>,
    /// The centres of the dual disks, whose lower arcs the cutting is made of.
    pub arcs: Vec<[f64; 2]>,
    /// The dual points.
    pub points: Vec<[f64; 2]>,
    /// All cells, level by level.
    pub cells: Vec<CellOutline>,
}

/// One cell of a [`CuttingOutline`], which is a pseudo-trapezoid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CellOutline {
    /// The level of the cell; the root has level 0.
    pub level: usize,
    /// The x of the left side and of the right one.
    pub walls: [f64; 2],
    /// The index of the arc that bounds it above. `None` is ℓ, or for lines no bound.
    pub top: Option<usize>,
    /// The index of the arc that bounds it below, if any.
    pub bottom: Option<usize>,
    /// The number of arcs that cross it.
    pub conflicts: usize,
    /// The index of its one dual point, if the cell has shrunk to that.
    pub point: Option<usize>,
}

/// Builds the cutting that [`Engine::Pushdown`](crate::Engine::Pushdown) uses, if the options name
/// that engine, and otherwise that of [`Engine::Cutting`](crate::Engine::Cutting).
///
/// # Errors
///
/// As for [`solve`](crate::solve()), and [`Cause::NotOneSweep`](crate::Cause::NotOneSweep) for
/// general halfplanes, or if there is no point or no region.
pub fn cutting_outline(instance: &Instance, options: &Options) -> Result<CuttingOutline> {
    let owned = only_sweep(instance)?;
    let cutting = cutting_for(&Arcs::new(owned.sweep()), options, ConflictLists::Dropped);
    // Parabolas are drawn as lines, by multiplying out their residual.
    let form = owned.filter.form;
    let place = |site: &Site, x_factor: f64, square_factor: f64| match form {
        Form::Parabola => [x_factor * site.x, site.y + square_factor * site.x * site.x],
        Form::Circle(_) | Form::Line => [site.x, site.y],
    };
    let arcs = owned.demands.iter().map(|site| place(site, 1.0, 1.0));
    let points = owned.candidates.iter().map(|site| place(site, 2.0, -1.0));
    let points: Vec<[f64; 2]> = points.collect();
    let cells = cutting.cells.iter().map(|cell| CellOutline {
        level: cell.level,
        walls: cell.shape.walls.map(|q| points[q as usize][0]),
        top: cell.shape.top.map(|arc| arc as usize),
        bottom: cell.shape.bottom.map(|arc| arc as usize),
        conflicts: cell.conflict_count,
        point: cell.shape.is_point.then_some(cell.shape.walls[0] as usize),
    });
    Ok(CuttingOutline {
        radius_squared: form.radius_squared().copied(),
        arcs: arcs.collect(),
        cells: cells.collect(),
        points,
    })
}
