//! A copy of the tree of cells without its geometry, packed so that much of it fits in the cache.

use std::ops::Range;

use super::arcs::PointId;
use super::hierarchy::{CellId, Cutting};

struct Link {
    parent: Option<u32>,
    level: u32,
    children: Range<u32>,
    /// The range of a leaf's points in `by_leaf`.
    points: Range<u32>,
    any_point: PointId,
}

pub(crate) struct Links {
    links: Vec<Link>,
    by_leaf: Vec<PointId>,
}

impl Links {
    pub fn new(cutting: &Cutting) -> Self {
        let (mut links, mut by_leaf) = (Vec::new(), Vec::new());
        for cell in &cutting.cells {
            let start = by_leaf.len();
            if cell.is_leaf() {
                by_leaf.extend(&cell.points);
            }
            links.push(Link {
                parent: cell.parent.map(|parent| parent as u32),
                level: cell.level as u32,
                children: cell.children.start as u32..cell.children.end as u32,
                points: start as u32..by_leaf.len() as u32,
                any_point: cell.shape.walls[0],
            });
        }
        Self { links, by_leaf }
    }

    pub fn parent(&self, cell: CellId) -> Option<CellId> {
        self.links[cell].parent.map(|parent| parent as CellId)
    }

    pub fn level(&self, cell: CellId) -> u32 {
        self.links[cell].level
    }

    /// Returns C(σ).
    pub fn children(&self, cell: CellId) -> Range<CellId> {
        let Range { start, end } = self.links[cell].children;
        start as CellId..end as CellId
    }

    /// Returns Q(σ) for a leaf, and nothing for another cell.
    pub fn points_of_leaf(&self, cell: CellId) -> &[PointId] {
        let Range { start, end } = self.links[cell].points;
        &self.by_leaf[start as usize..end as usize]
    }

    pub fn any_point(&self, cell: CellId) -> PointId {
        self.links[cell].any_point
    }
}
