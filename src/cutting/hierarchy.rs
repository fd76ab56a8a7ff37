//! The hierarchical (1/r)-cutting Ξ_0 … Ξ_k of the lower arcs (section 4), built by random
//! splitting.

use std::collections::VecDeque;
use std::ops::Range;

use super::arcs::{ArcId, Arcs, PointId};
use super::budget::{Budget, Spending};
use super::refinement::Piece;
use super::trapezoid::Trapezoid;
use crate::{CuttingStats, LevelStats, Options, parallel};

/// The paper's ρ: each level allows 1/ρ of the conflicts of the one before.
pub(crate) const RHO: usize = 2;

pub(crate) type CellId = usize;
pub(crate) const ROOT: CellId = 0;

/// A cell σ.
pub(crate) struct Cell {
    pub shape: Trapezoid,
    pub level: usize,
    pub parent: Option<CellId>,
    /// C(σ), which is empty for a leaf.
    pub children: Range<CellId>,
    /// Q(σ), from left to right.
    pub points: Vec<PointId>,
    /// H_σ, the arcs that cross the cell. These also stand for the disks D_σ.
    pub conflicts: Vec<ArcId>,
    /// The length of that list, even if it is dropped.
    pub conflict_count: usize,
}

/// Whether a cutting keeps H_σ and L(d_i), and Q(σ) above the last level. They take O(nr) memory,
/// and the rest is linear.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ConflictLists {
    Kept,
    Dropped,
}

/// The limits that say how far a cutting is refined.
#[derive(Clone, Copy)]
pub(crate) struct Depth {
    /// The r of the (1/r)-cutting. It is kept between 1 and n.
    pub r: usize,
    /// Says from its numbers of dual points and of conflicts whether a leaf is refined below level
    /// k, with half the conflicts each time.
    pub is_crowded: fn(usize, usize) -> bool,
    /// If each try passes its limit, the cutting is the root alone, with r = 1.
    pub budget: Budget,
}

impl Depth {
    /// Returns the paper's limits, under which all leaves are on one level.
    pub fn exactly(r: usize) -> Self {
        Self {
            r,
            is_crowded: |_, _| false,
            budget: Budget::UNLIMITED,
        }
    }
}

/// A cell with all that is below it, before the cells are numbered.
struct Branch {
    piece: Piece,
    conflict_count: usize,
    children: Vec<Branch>,
}

/// The inputs that are the same for every cell of one construction.
struct Builder<'a> {
    arcs: &'a Arcs<'a>,
    options: &'a Options,
    k: usize,
    is_crowded: fn(usize, usize) -> bool,
    lists: ConflictLists,
    spending: Spending,
}

impl Builder<'_> {
    /// Builds the subtree of one cell, on all cores.
    ///
    /// It goes depth first, so that only the lists along one path are alive. Each cell has random
    /// numbers of its own, so the number of cores changes nothing.
    fn grow(&self, mut piece: Piece, level: usize, mut random: fastrand::Rng) -> Branch {
        self.options.beat();
        let conflict_count = piece.conflicts.len();
        let mut pieces = Vec::new();
        if level < self.k {
            let bound = self.arcs.sweep.demands.len() / RHO.pow(level as u32 + 1);
            pieces = piece.refine(bound, self.arcs, &self.spending, &mut random);
        } else if (self.is_crowded)(piece.points.len(), conflict_count) {
            let bound = conflict_count / RHO;
            pieces = piece.refine(bound, self.arcs, &self.spending, &mut random);
        }
        if self.lists == ConflictLists::Dropped {
            piece.conflicts = Vec::new();
            if !pieces.is_empty() {
                piece.points = Vec::new();
            }
        }
        piece.conflicts.shrink_to_fit();
        let seeded = pieces.into_iter().map(|piece| (piece, random.fork()));
        let work = conflict_count << self.k.saturating_sub(level);
        let children = parallel::map(work, seeded.collect(), |(piece, random)| {
            self.grow(piece, level + 1, random)
        });
        Branch {
            piece,
            conflict_count,
            children,
        }
    }
}

/// A hierarchical cutting, as a tree of cells.
pub(crate) struct Cutting {
    r: usize,
    /// The level of the leaves, Ξ_k, apart from those that `Depth::is_crowded` refines further.
    pub k: usize,
    /// Ξ, level by level.
    pub cells: Vec<Cell>,
    /// L(d_i) for each dual disk.
    pub crossed: Vec<Vec<u32>>,
    /// The leaf that holds each dual point.
    pub leaf_of: Vec<CellId>,
    /// Whether this is the root alone, as the cutting that was asked for passed its budget.
    pub is_given_up: bool,
}

impl Cutting {
    /// Builds the cutting. The sweep must have at least one dual point.
    pub fn new(arcs: &Arcs, depth: Depth, options: &Options, lists: ConflictLists) -> Self {
        let (n, m) = (arcs.sweep.demands.len(), arcs.sweep.candidates.len());
        let r = depth.r.min(n).max(1);
        let k = (0..).take_while(|&level| RHO.pow(level) < r).count();

        let points = arcs.points_from_left_to_right();
        let root = Piece {
            shape: Trapezoid {
                walls: [points[0], points[m - 1]],
                top: None,
                bottom: None,
                is_point: false,
            },
            points,
            // Every arc counts as crossing the root, so that each walk can start there.
            conflicts: (0..n as ArcId).collect(),
        };
        for (restarts, limit) in (0..).zip(depth.budget.limits()) {
            let builder = Builder {
                arcs,
                options,
                k,
                is_crowded: depth.is_crowded,
                lists,
                spending: Spending::new(limit, n),
            };
            let random = fastrand::Rng::with_seed(options.seed.wrapping_add(restarts));
            let tree = builder.grow(root.clone(), 0, random);
            if !builder.spending.is_over_budget() {
                return Self::numbered(tree, r, k, arcs);
            }
        }
        Self {
            is_given_up: true,
            ..Self::new(arcs, Depth::exactly(1), options, lists)
        }
    }

    /// Numbers the cells level by level, and lists those that each arc crosses.
    fn numbered(root: Branch, r: usize, k: usize, arcs: &Arcs) -> Self {
        let (n, m) = (arcs.sweep.demands.len(), arcs.sweep.candidates.len());
        let mut cells: Vec<Cell> = Vec::new();
        let mut waiting = VecDeque::from([(root, None::<CellId>)]);
        while let Some((branch, parent)) = waiting.pop_front() {
            let (id, first_child) = (cells.len(), cells.len() + waiting.len() + 1);
            cells.push(Cell {
                shape: branch.piece.shape,
                level: parent.map_or(0, |parent| cells[parent].level + 1),
                parent,
                children: first_child..first_child + branch.children.len(),
                points: branch.piece.points,
                conflicts: branch.piece.conflicts,
                conflict_count: branch.conflict_count,
            });
            waiting.extend(branch.children.into_iter().map(|child| (child, Some(id))));
        }

        let (mut crossed, mut leaf_of) = (vec![Vec::new(); n], vec![ROOT; m]);
        for (id, cell) in cells.iter().enumerate() {
            for &arc in &cell.conflicts {
                crossed[arc as usize].push(id as u32);
            }
            for &q in &cell.points {
                leaf_of[q as usize] = id;
            }
        }
        Self {
            r,
            k,
            cells,
            crossed,
            leaf_of,
            is_given_up: false,
        }
    }

    /// Lists A(σ), from σ itself up to the root. The list of `None` is empty.
    pub fn ancestors(&self, cell: Option<CellId>) -> impl Iterator<Item = CellId> {
        std::iter::successors(cell, |&cell| self.cells[cell].parent)
    }

    pub fn stats(&self) -> CuttingStats {
        let level = |cells: &[Cell]| LevelStats {
            cells: cells.len(),
            max_conflicts: cells
                .iter()
                .map(|cell| cell.conflict_count)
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
                .map(|cell| cell.conflict_count as u64)
                .sum(),
            cleared: 0,
        }
    }
}

impl Cell {
    pub fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}
