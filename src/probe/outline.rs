//! A cutting, for drawing.

use super::{charted, cutting_for};
use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::Lists;
use crate::error::Result;
use crate::sweep::Site;
use crate::{Instance, Options};

/// A cutting in the coordinates of its chart, rounded for drawing.
pub struct CuttingOutline {
    /// r² if the arcs are circular. Otherwise the arc (x, y) is the line t ↦ y − x·t.
    pub radius_squared: Option<f64>,
    /// The centres of the dual disks.
    pub arcs: Vec<[f64; 2]>,
    /// The dual points.
    pub points: Vec<[f64; 2]>,
    /// All cells, level by level.
    pub cells: Vec<CellOutline>,
}

/// A pseudo-trapezoid.
pub struct CellOutline {
    /// The root has level 0.
    pub level: usize,
    /// The dual points on the two walls.
    pub walls: [usize; 2],
    /// The arcs at the top and at the bottom.
    pub lids: [Option<usize>; 2],
    /// How many arcs cross it.
    pub conflicts: usize,
}

/// The cutting that the engine builds under these options.
pub fn cutting_outline(instance: &Instance, options: &Options) -> Result<CuttingOutline> {
    let charted = charted(instance)?;
    let cutting = cutting_for(&Arcs::new(charted.sweep()), options, Lists::Dropped);
    let places = |sites: &[Site]| sites.iter().map(|site| [site.x, site.y]).collect();
    let cells = cutting.cells.iter().map(|cell| CellOutline {
        level: cell.level,
        walls: cell.shape.walls.map(|wall| wall as usize),
        lids: [cell.shape.top, cell.shape.bottom].map(|lid| lid.map(|arc| arc as usize)),
        conflicts: cell.conflict_count,
    });
    Ok(CuttingOutline {
        radius_squared: charted.frame.filter.radius_squared,
        arcs: places(&charted.demands),
        points: places(&charted.candidates),
        cells: cells.collect(),
    })
}
