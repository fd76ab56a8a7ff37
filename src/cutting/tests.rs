//! The checker of the cutting fires on each kind of corruption, and its budget holds.

use super::arcs::Arcs;
use super::budget::Budget;
use super::checker::check_cutting;
use super::hierarchy::{Cell, ConflictLists, Cutting, Depth, ROOT};
use crate::error::Result;
use crate::tests::fixtures::{lattice, owned_sweep};
use crate::{Case, Options, Problem};

pub fn with_cutting<T>(run: impl FnOnce(&Arcs, Cutting) -> T) -> T {
    let instance = lattice(Case::SeparableDisks, Problem::Cover, 24, 1_000, 1);
    let owned = owned_sweep(&instance);
    let arcs = Arcs::new(owned.sweep());
    run(
        &arcs,
        Cutting::new(
            &arcs,
            Depth::exactly(4),
            &Options::default(),
            ConflictLists::Kept,
        ),
    )
}

#[track_caller]
pub fn assert_fires(result: Result<()>, property: &str) {
    let message = result.unwrap_err().to_string();
    assert!(
        message.starts_with(property)
            && message.contains(" is violated after ")
            && message.contains(", in cell "),
        "{message}"
    );
}

#[track_caller]
fn corrupt_cutting(property: &str, corrupt: impl FnOnce(&mut Cutting)) {
    let result = with_cutting(|arcs, mut cutting| {
        corrupt(&mut cutting);
        check_cutting(&cutting, arcs)
    });
    assert_fires(result, property);
}

/// A leaf with several points, conflicts, and a parent that has `edge` (0 the top, 1 the bottom).
pub fn busy_leaf(cutting: &Cutting, edge: usize) -> usize {
    let has_edge = |parent: usize| {
        [
            cutting.cells[parent].shape.top,
            cutting.cells[parent].shape.bottom,
        ][edge]
            .is_some()
    };
    cutting
        .cells
        .iter()
        .position(|cell| {
            cell.is_leaf()
                && cell.points.len() > 2
                && !cell.conflicts.is_empty()
                && has_edge(cell.parent.unwrap())
        })
        .unwrap()
}

#[test]
fn the_cutting_checker_fires() {
    with_cutting(|arcs, cutting| check_cutting(&cutting, arcs)).unwrap();
    corrupt_cutting("the partition", |cutting| cutting.cells[1].points.clear());
    corrupt_cutting("the partition", |cutting| cutting.cells[1].children = 0..0);
    corrupt_cutting("the bound", |cutting| {
        cutting.cells[1].conflicts = (0..13).collect()
    });
    corrupt_cutting("the completeness", |cutting| {
        cutting.cells[ROOT].conflicts.clear()
    });
    corrupt_cutting("the agreement", |cutting| cutting.crossed[3].clear());
    corrupt_cutting("the containment of Q", |cutting| {
        cutting.cells[ROOT].shape.is_point = true
    });
    corrupt_cutting("the containment of Q", |cutting| {
        cutting.cells[ROOT].shape.top = Some(9)
    });
    corrupt_cutting("the containment of Q", |cutting| {
        cutting.cells[ROOT].shape.bottom = Some(9)
    });
    for wall in 0..2 {
        corrupt_cutting("the containment of Q", |cutting| {
            cutting.cells[ROOT].shape.walls[wall] = cutting.cells[ROOT].points[9]
        });
    }
    for edge in 0..2 {
        corrupt_cutting("the containment of the children", |cutting| {
            let leaf = busy_leaf(cutting, edge);
            let shape = &mut cutting.cells[leaf].shape;
            *[&mut shape.top, &mut shape.bottom][edge] = None;
        });
    }
}

#[test]
fn the_statistics_describe_each_level() {
    let (stats, cells) = with_cutting(|_, cutting| (cutting.stats(), cutting.cells.len()));
    assert_eq!(
        (
            stats.r,
            stats.levels.len(),
            stats.levels[0].cells,
            stats.levels[0].max_conflicts
        ),
        (4, 3, 1, 24)
    );
    assert_eq!(
        stats.levels.iter().map(|level| level.cells).sum::<usize>(),
        cells
    );
}

/// Returns the number of cells, and whether the cutting was given up.
fn cells_within(arcs: &Arcs, budget: Budget, seed: u64) -> (usize, bool) {
    let depth = Depth {
        budget,
        ..Depth::exactly(4)
    };
    let cutting = Cutting::new(
        arcs,
        depth,
        &Options::default().seed(seed),
        ConflictLists::Kept,
    );
    check_cutting(&cutting, arcs).unwrap();
    (cutting.cells.len(), cutting.is_given_up)
}

#[test]
fn a_cutting_starts_again_past_its_limit_and_is_given_up_past_the_last() {
    with_cutting(|arcs, whole| {
        let fits = |limit| !cells_within(arcs, Budget::once(limit), 0).1;
        let limits: Vec<u64> = (0..100_000).collect();
        let work = limits.partition_point(|&limit| !fits(limit)) as u64;
        assert_eq!(cells_within(arcs, Budget::once(work - 1), 0), (1, true));

        // Each conflict of a cell is paid once for each child, and those of the root for its split.
        let tests = |cell: &Cell| (cell.conflict_count * cell.children.len()) as u64;
        assert!(work > whole.cells.iter().map(tests).sum::<u64>() + 24);

        let twice = Budget {
            first: work - 1,
            last: work,
        };
        let of_next_seed = cells_within(arcs, Budget::UNLIMITED, 1);
        assert_ne!(of_next_seed.0, whole.cells.len());
        assert_eq!(cells_within(arcs, twice, 0), of_next_seed);
    });
}

#[test]
fn each_limit_is_twice_the_one_before() {
    let limits: Vec<u64> = Budget { first: 3, last: 13 }.limits().collect();
    assert_eq!(limits, [3, 6, 12, 24]);
    assert_eq!(Budget { first: 9, last: 2 }.limits().count(), 1);
}
