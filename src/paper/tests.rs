//! Each checker fires on a structure that is corrupted in its own way.

use super::algorithm2::{DualDisk, DualPlane, Structure};
use super::preprocessing::Element;
use crate::cutting::arcs::Arcs;
use crate::cutting::checker::check_cutting;
use crate::cutting::hierarchy::{Cutting, Depth, Lists, ROOT};
use crate::error::Result;
use crate::tests::fixtures::{lattice, owned_sweep};
use crate::{Case, Number, Problem};

fn with_cutting<T>(run: impl FnOnce(&Arcs, Cutting) -> T) -> T {
    let instance = lattice(Case::SeparableDisks, Problem::Cover, 24, 1_000, 1);
    let owned = owned_sweep(&instance);
    let arcs = Arcs::new(owned.sweep());
    run(
        &arcs,
        Cutting::new(&arcs, Depth::exactly(4), 0, Lists::Kept),
    )
}

fn structure<'a>(plane: &'a DualPlane) -> Structure<'a, Number> {
    let sweep = plane.arcs.sweep;
    let weights = sweep.candidates.iter().map(|site| sweep.weight(site));
    Structure::new(plane, weights.cloned().collect()).unwrap()
}

#[track_caller]
fn assert_fires(result: Result<()>, property: &str) {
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
fn busy_leaf(cutting: &Cutting, edge: usize) -> usize {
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

/// Runs twelve steps, corrupts, and runs the next.
fn after_corruption(corrupt: impl FnOnce(&mut Structure<Number>, &mut DualDisk)) -> Result<()> {
    with_cutting(|arcs, cutting| {
        let plane = DualPlane::new(arcs, &cutting, true).unwrap();
        let mut structure = structure(&plane);
        for i in 0..12 {
            structure
                .reset_cost(&plane.disk(i), &Number::from(i as i32 + 1))
                .unwrap();
        }
        let mut disk = plane.disk(12);
        corrupt(&mut structure, &mut disk);
        structure.find_min_cost(&disk)?;
        structure.reset_cost(&disk, &20.into())
    })
}

#[test]
fn the_invariant_checkers_fire() {
    after_corruption(|_, _| {}).unwrap();
    let error = after_corruption(|structure, _| {
        structure.costs.lambda_mut(Element::Point(0)).value = 777.into()
    });
    assert!(
        error
            .clone()
            .unwrap_err()
            .to_string()
            .contains("after FindMinCost in step 13")
    );
    assert_fires(error, "Invariant 1");
    assert_fires(
        after_corruption(|structure, _| structure.costs.min_cost[2].0 = (-5).into()),
        "Invariant 2",
    );
    assert_fires(
        after_corruption(|structure, _| structure.costs.min_cost[ROOT].0 = (-5).into()),
        "Observation 3",
    );
    assert_fires(
        after_corruption(|structure, _| structure.costs.min_cost[ROOT].1 ^= 1),
        "Observation 3",
    );
    assert_fires(
        after_corruption(|_, disk| disk.division.inside.clear()),
        "Observation 4",
    );
    assert_fires(
        after_corruption(|_, disk| disk.division.outside.clear()),
        "Observation 5",
    );
    assert_fires(
        after_corruption(|structure, _| structure.costs.lists[ROOT].clear()),
        "the listing",
    );
}

#[test]
fn observation_2_fires_on_a_point_in_two_leaves() {
    let result = with_cutting(|arcs, mut cutting| {
        let (leaf, stray) = (
            busy_leaf(&cutting, 0),
            cutting.cells.last().unwrap().points[0],
        );
        cutting.cells[leaf].points.push(stray);
        super::invariants::Checker::new(
            &structure(&DualPlane::new(arcs, &cutting, false).unwrap()).costs,
        )
        .map(drop)
    });
    assert_fires(result, "Observation 2");
}

#[test]
fn observation_6_fires_when_a_list_is_not_cleared() {
    let result = with_cutting(|arcs, cutting| {
        let plane = DualPlane::new(arcs, &cutting, true).unwrap();
        let mut structure = structure(&plane);
        (0..24).try_for_each(|i| {
            let disk = plane.disk(i);
            for (element, _) in &disk.division.outside {
                if let Element::Cell(cell) = element {
                    structure.costs.lists[*cell as usize].clear();
                }
            }
            structure.reset_cost(&disk, &Number::from(i as i32 + 1))
        })
    });
    assert_fires(result, "Observation 6");
}

#[test]
fn a_wrong_minimum_is_noticed() {
    with_cutting(|arcs, cutting| {
        let plane = DualPlane::new(arcs, &cutting, true).unwrap();
        let mut structure = structure(&plane);
        let disk = plane.disk(12);
        let (least, q) = structure.find_min_cost(&disk).unwrap().unwrap();
        let dearer = (0..24)
            .find(|&other| disk.held[other] && structure.costs.weights[other] > least)
            .unwrap();
        for wrong in [
            None,
            Some((&least + &Number::ONE, q)),
            Some((least, dearer as u32)),
        ] {
            let checker = structure.checker.as_ref().unwrap();
            assert_fires(
                checker.after_find(
                    &structure.costs,
                    &disk.division,
                    &disk.held,
                    &wrong,
                    "a step",
                ),
                "the minimality",
            );
        }
    });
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
