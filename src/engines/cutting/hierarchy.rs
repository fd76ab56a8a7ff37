//! The hierarchical (1/r)-cutting Ξ_0 … Ξ_k of the lower arcs (section 4), built by random
//! splitting.

use std::ops::Range;

use super::arcs::{Arc, Arcs, DualPoint};
use super::trapezoid::{Piece, Trapezoid};
use crate::{CuttingStats, LevelStats};

/// The paper's ρ: each level allows 1/ρ of the conflicts of the one before.
pub(crate) const RHO: usize = 2;
/// A cell with more children than this is refined again, with other random choices.
const CHILDREN_AIMED_AT: usize = 32;
const ATTEMPTS: usize = 64;

pub(crate) type CellId = usize;
pub(crate) const ROOT: CellId = 0;

/// A cell σ.
pub(crate) struct Cell {
    pub shape: Trapezoid,
    pub level: usize,
    pub parent: Option<CellId>,
    /// C(σ); empty on the last level.
    pub children: Range<CellId>,
    /// Q(σ), from left to right; never empty.
    pub points: Vec<DualPoint>,
    /// H_σ, and so D_σ.
    pub conflicts: Vec<Arc>,
}

pub(crate) struct Cutting {
    r: usize,
    /// The last level.
    pub k: usize,
    /// Ξ, level by level.
    pub cells: Vec<Cell>,
    /// L(d_i) for each dual disk.
    pub crossed: Vec<Vec<u32>>,
    /// The cell of Ξ_k that holds each dual point.
    pub leaf_of: Vec<CellId>,
}

impl Cutting {
    /// There must be a dual point. `r` defaults to √m (section 4.4), and is kept between 1 and n.
    pub fn new(arcs: &Arcs, r: Option<usize>, seed: u64) -> Self {
        let (n, m) = (arcs.sweep.demands.len(), arcs.sweep.candidates.len());
        let r = r.unwrap_or(m.isqrt()).min(n).max(1);
        let k = (0..).take_while(|&level| RHO.pow(level) < r).count();
        let mut random = fastrand::Rng::with_seed(seed);

        let mut points: Vec<DualPoint> = (0..m as u32).collect();
        points.sort_by(|&first, &second| arcs.compare_x(first, second));
        let mut conflicts: Vec<Arc> = (0..n as u32).collect();
        shuffle(&mut conflicts, &mut random);
        let shape = Trapezoid {
            walls: [points[0], points[m - 1]],
            top: None,
            bottom: None,
            is_point: false,
        };
        let mut cells = vec![Cell::new(
            Piece {
                shape,
                points,
                conflicts,
            },
            0,
            None,
        )];

        let mut parent = ROOT;
        while cells[parent].level < k {
            let (level, first_child) = (cells[parent].level + 1, cells.len());
            let pieces = refine(&cells[parent], n / RHO.pow(level as u32), arcs, &mut random);
            cells.extend(
                pieces
                    .into_iter()
                    .map(|piece| Cell::new(piece, level, Some(parent))),
            );
            cells[parent].children = first_child..cells.len();
            parent += 1;
        }

        let (mut crossed, mut leaf_of) = (vec![Vec::new(); n], vec![ROOT; m]);
        for (id, cell) in cells.iter().enumerate() {
            cell.conflicts
                .iter()
                .for_each(|&arc| crossed[arc as usize].push(id as u32));
            cell.points.iter().for_each(|&q| leaf_of[q as usize] = id);
        }
        Self {
            r,
            k,
            cells,
            crossed,
            leaf_of,
        }
    }

    /// A(σ), from σ itself up to the root; nothing for `None`.
    pub fn ancestors(&self, cell: Option<CellId>) -> impl Iterator<Item = CellId> {
        std::iter::successors(cell, |&cell| self.cells[cell].parent)
    }

    pub fn stats(&self) -> CuttingStats {
        let level = |cells: &[Cell]| LevelStats {
            cells: cells.len(),
            max_conflicts: cells
                .iter()
                .map(|cell| cell.conflicts.len())
                .max()
                .unwrap_or(0),
        };
        CuttingStats {
            r: self.r,
            rho: RHO,
            levels: self
                .cells
                .chunk_by(|a, b| a.level == b.level)
                .map(level)
                .collect(),
            max_children: self
                .cells
                .iter()
                .map(|cell| cell.children.len())
                .max()
                .unwrap_or(0),
            total_conflicts: self
                .cells
                .iter()
                .map(|cell| cell.conflicts.len() as u64)
                .sum(),
            cleared: 0,
        }
    }
}

impl Cell {
    fn new(
        Piece {
            shape,
            points,
            mut conflicts,
        }: Piece,
        level: usize,
        parent: Option<CellId>,
    ) -> Self {
        conflicts.shrink_to_fit();
        Self {
            shape,
            level,
            parent,
            children: 0..0,
            points,
            conflicts,
        }
    }

    pub fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}

/// Draws 32-bit numbers, so that a seed gives one order on every word size.
fn shuffle(arcs: &mut [Arc], random: &mut fastrand::Rng) {
    for last in 1..arcs.len() {
        arcs.swap(last, random.u32(..=last as u32) as usize);
    }
}

/// The children of a cell, each crossed by at most `bound` arcs.
fn refine(cell: &Cell, bound: usize, arcs: &Arcs, random: &mut fastrand::Rng) -> Vec<Piece> {
    let mut whole = Piece {
        shape: cell.shape,
        points: cell.points.clone(),
        conflicts: cell.conflicts.clone(),
    };
    let mut fewest = split_down(whole.clone(), bound, arcs);
    for _ in 1..ATTEMPTS {
        if fewest.len() <= CHILDREN_AIMED_AT {
            break;
        }
        shuffle(&mut whole.conflicts, random);
        fewest = std::cmp::min_by_key(fewest, split_down(whole.clone(), bound, arcs), Vec::len);
    }
    fewest
}

/// Splits by the first conflict, which is a random one, until every piece is within the bound.
fn split_down(whole: Piece, bound: usize, arcs: &Arcs) -> Vec<Piece> {
    let (mut finished, mut pending) = (Vec::new(), vec![whole]);
    while let Some(mut piece) = pending.pop() {
        if piece.conflicts.len() <= bound {
            finished.push(piece);
        } else if piece.points.len() == 1 {
            (piece.shape.is_point, piece.conflicts) = (true, Vec::new());
            finished.push(piece);
        } else {
            pending.extend(piece.split(piece.conflicts[0], arcs));
        }
    }
    finished
}
