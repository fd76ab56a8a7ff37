//! Each checker fires on a structure that is corrupted in its own way.

use super::division::Division;
use super::invariants::{Checker, check_state};
use super::preprocessing::{Costs, DualPlane, Element};
use crate::Number;
use crate::cutting::hierarchy::ROOT;
use crate::cutting::tests::{assert_fires, busy_leaf, with_cutting};
use crate::error::Result;

fn first_costs<'a>(plane: &'a DualPlane) -> Costs<'a, Number> {
    let sweep = plane.arcs.sweep;
    let weights = sweep.candidates.iter().map(|site| sweep.weight(site));
    Costs::new(plane, weights.cloned().collect())
}

fn with_costs<T>(run: impl FnOnce(Costs<Number>, Checker<Number>) -> T) -> T {
    with_cutting(|arcs, cutting| {
        let plane = DualPlane::new(arcs, &cutting);
        let costs = first_costs(&plane);
        let checker = Checker::new(&costs, true).unwrap();
        run(costs, checker)
    })
}

fn reset(costs: &mut Costs<Number>, checker: &mut Checker<Number>, disk: &Division) -> Result<()> {
    let delta = Number::from(disk.i + 1);
    costs.reset_cost(disk, &delta);
    checker.after_reset_cost(costs, disk, &delta)
}

/// Runs twelve steps, corrupts, and runs the next.
fn after_corruption(corrupt: impl FnOnce(&mut Costs<Number>, &mut Division)) -> Result<()> {
    with_costs(|mut costs, mut checker| {
        for i in 0..12 {
            let disk = Division::new(costs.plane, i);
            reset(&mut costs, &mut checker, &disk).unwrap();
        }
        let mut disk = Division::new(costs.plane, 12);
        corrupt(&mut costs, &mut disk);
        let found = costs.find_min_cost(&disk);
        checker.after_find_min_cost(&costs, &disk, &found)?;
        reset(&mut costs, &mut checker, &disk)
    })
}

#[test]
fn the_invariant_checkers_fire() {
    after_corruption(|_, _| {}).unwrap();
    let error = after_corruption(|costs, _| costs.lambda_mut(Element::Point(0)).value = 777.into());
    assert!(
        error
            .clone()
            .unwrap_err()
            .to_string()
            .contains("after FindMinCost in step 13")
    );
    assert_fires(error, "Invariant 1");
    assert_fires(
        after_corruption(|costs, _| costs.min_cost[2].0 = (-5).into()),
        "Invariant 2",
    );
    assert_fires(
        after_corruption(|costs, _| costs.min_cost[ROOT].0 = (-5).into()),
        "Observation 3",
    );
    assert_fires(
        after_corruption(|costs, _| costs.min_cost[ROOT].1 ^= 1),
        "Observation 3",
    );
    assert_fires(
        after_corruption(|_, disk| disk.inside.clear()),
        "Observation 4",
    );
    assert_fires(
        after_corruption(|_, disk| disk.outside.clear()),
        "Observation 5",
    );
    assert_fires(
        after_corruption(|costs, _| costs.lists[ROOT].clear()),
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
        let plane = DualPlane::new(arcs, &cutting);
        let costs = first_costs(&plane);
        assert_fires(Checker::new(&costs, true).map(drop), "the partition");
        check_state(&costs, &costs.weights, "a step")
    });
    assert_fires(result, "Observation 2");
}

#[test]
fn observation_6_fires_when_a_list_is_not_cleared() {
    let result = with_costs(|mut costs, mut checker| {
        (0..24).try_for_each(|i| {
            let disk = Division::new(costs.plane, i);
            for (element, _) in &disk.outside {
                if let Element::Cell(cell) = element {
                    costs.lists[*cell as usize].clear();
                }
            }
            reset(&mut costs, &mut checker, &disk)
        })
    });
    assert_fires(result, "Observation 6");
}

#[test]
fn a_wrong_minimum_is_noticed() {
    with_costs(|mut costs, mut checker| {
        let disk = Division::new(costs.plane, 12);
        let (least, q) = costs.find_min_cost(&disk).unwrap();
        let dearer = (0..24)
            .find(|&other| {
                costs.plane.arcs.holds(12, other) && costs.weights[other as usize] > least
            })
            .unwrap();
        for wrong in [
            None,
            Some((&least + &Number::ONE, q)),
            Some((least, dearer)),
        ] {
            assert_fires(
                checker.after_find_min_cost(&costs, &disk, &wrong),
                "the minimality",
            );
        }
    });
}
