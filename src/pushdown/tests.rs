//! These tests corrupt the structure in one way at a time, and expect the matching check to fail.
//! They also test the count of work, the order of boundaries, and the refinement of crowded leaves.

use super::boundaries::{Boundaries, Boundary, NEVER};
use super::group::Group;
use super::{Arcs, ConflictLists, Cutting, Divider, Division, Structure, depth};
use crate::arithmetic::Work;
use crate::costs::{Integers, Weights};
use crate::cutting::hierarchy::ROOT;
use crate::error::Result;
use crate::tests::fixtures::{CASES, lattice, owned_sweep};
use crate::{Case, Engine, Options, Problem, probe, solve_with};

type Narrow<'a> = &'a Integers<i64>;
type Tested<'a> = Structure<'a, Narrow<'a>>;

/// Runs twelve steps of a sweep, pushes down for the next disk, and calls `go_on`. Returns the
/// message of its error, or "passes".
fn after_twelve_steps(
    r: usize,
    go_on: impl FnOnce(&mut Tested, &mut Division) -> Result<()>,
) -> String {
    let instance = lattice(Case::SeparableDisks, Problem::Cover, 40, 1_000, 1);
    let owned = owned_sweep(&instance);
    let arcs = Arcs::new(owned.sweep());
    let options = probe::with_sorted_groups(Options::default().r(r).check_invariants(true), 20);
    let cutting = Cutting::new(
        &arcs,
        depth(&arcs.sweep, &options),
        &options,
        ConflictLists::Kept,
    );
    let Weights::Narrow(ledger) = arcs.sweep.weights else {
        panic!("the weights are small")
    };
    let divider = Divider::new(&arcs, &cutting);
    let mut structure = Structure::new(ledger, &arcs, &cutting, &options).unwrap();
    for i in 0..12 {
        let division = divider.divide(i);
        structure.push_down(&division).unwrap();
        structure.find_min_cost(&division).unwrap();
        structure.reset_cost(&division, i64::from(i) + 1).unwrap();
    }
    let mut division = divider.divide(12);
    structure.push_down(&division).unwrap();
    let result = go_on(&mut structure, &mut division);
    result.map_or_else(|error| error.to_string(), |()| "passes".to_owned())
}

/// Applies `corrupt`, runs the checks that follow a push-down, and asserts that the message starts
/// with `property`.
#[track_caller]
fn assert_fires(property: &str, r: usize, corrupt: impl FnOnce(&mut Tested, &mut Division)) {
    let message = after_twelve_steps(r, |structure, division| {
        corrupt(structure, division);
        let checker = structure.checker.as_mut().unwrap();
        checker.after_pushing_down(&structure.tags, division)
    });
    assert!(message.starts_with(property), "{message}");
}

#[test]
fn a_disk_is_charged_for_the_root_and_for_each_child_of_a_cell_that_it_crosses() {
    after_twelve_steps(4, |structure, division| {
        let cells = &structure.tags.cutting.cells;
        let children = |&cell: &usize| cells[cell].children.len() as u64;
        let due = 1 + division.crossed_inner.iter().map(children).sum::<u64>();
        let before = structure.tags.slots.work.total();
        structure.push_down(division)?;
        assert_eq!(structure.tags.slots.work.total() - before, due);
        assert!(due > 5, "{due}");
        Ok(())
    });
}

#[test]
fn the_tag_checkers_fire() {
    assert_fires("passes", 4, |_, _| {});
    assert_fires("the division", 4, |_, division| division.outside.clear());
    assert_fires("the division", 4, |_, division| {
        let cell = division.outside.pop().unwrap();
        division.inside.push(cell);
    });
    assert_fires("the restriction", 4, |_, division| {
        division.crossed_inner.push(division.outside[0])
    });
    assert_fires("the clearing", 4, |tested, _| {
        tested.tags.summaries[ROOT].tag = Some(0)
    });
    assert_fires("the tag invariant", 4, |tested, division| {
        tested.tags.summaries[division.outside[0]].tag = Some(777)
    });
    assert_fires("the least weight", 4, |tested, _| {
        let slots = &tested.tags.slots;
        let heaviest = (0..40).max_by_key(|&slot| slots.weights[slot]).unwrap();
        tested.tags.summaries[ROOT].lightest = slots.points[heaviest];
    });
    assert_fires("the least weight", 4, |tested, _| {
        tested.tags.summaries[ROOT].least_weight += 1
    });
    assert_fires("the minimum invariant", 4, |tested, _| {
        tested.tags.summaries[ROOT].bound = 777
    });
    assert_fires("the minimum invariant", 4, |tested, _| {
        let root = &mut tested.tags.summaries[ROOT];
        (root.bound, root.cheapest) = (-1, Some(root.lightest));
    });
}

#[test]
fn the_group_checkers_fire() {
    fn group<'a, 'b>(tested: &'b mut Tested<'a>) -> &'b mut Group<Narrow<'a>> {
        &mut tested.tags.leaves[ROOT].groups[0]
    }
    assert_fires("passes", 1, |_, _| {});
    assert_fires("the division", 1, |tested, _| {
        tested.tags.slots.points[0] ^= 1
    });
    assert_fires("the tag invariant", 1, |tested, _| {
        tested.tags.leaves[ROOT].backlog[11].1 += 1
    });
    assert_fires("the tag invariant", 1, |tested, _| {
        tested.tags.leaves[ROOT].reset_all(777)
    });
    assert_fires("the tag invariant", 1, |tested, _| {
        group(tested).reset_all(777)
    });
    assert_fires("the minima of a group", 1, |tested, _| {
        group(tested).least_cost -= 1
    });
    assert_fires("the minima of a group", 1, |tested, _| {
        group(tested).least_weight += 1
    });
    assert_fires("the order of a group", 1, |tested, _| {
        tested.tags.slots.swap(0, 19)
    });
    for index in [1, 2, 9] {
        for part in 0..3 {
            assert_fires("the minima of a node", 1, |tested, _| {
                let node = &mut group(tested).sorted.as_mut().unwrap().tree.nodes[index];
                match part {
                    0 => node.least_cost += 1,
                    1 => node.least_weight += 1,
                    _ => node.tag = Some(777),
                }
            });
        }
    }
    let wrong_times: [fn(u32) -> u32; 3] = [|time| time - 1, |time| time + 1, |_| NEVER];
    for spoil in wrong_times {
        assert_fires("the time of a swap", 1, |tested, _| {
            let schedule = &mut group(tested).sorted.as_mut().unwrap().schedule;
            let pair = schedule.due_by(NEVER - 1).unwrap();
            schedule.set(pair, spoil(schedule.time_of(pair)), &mut Work::default());
        });
    }
}

#[test]
fn a_wrong_minimum_or_a_skipped_reset_is_noticed() {
    let wrong_minima: [fn((i64, u32)) -> _; 3] = [
        |_| None,
        |(cost, q)| Some((cost + 1, q)),
        |(cost, q)| Some((cost, q ^ 1)),
    ];
    for spoil in wrong_minima {
        let message = after_twelve_steps(4, |tested, division| {
            let wrong = spoil(tested.find_min_cost(division)?.unwrap());
            (tested.checker.as_ref().unwrap()).after_find_min_cost(&tested.tags, wrong)
        });
        assert!(message.starts_with("the minimality"), "{message}");
    }
    let message = after_twelve_steps(4, |tested, division| {
        division.outside.clear();
        tested.reset_cost(division, 20)
    });
    assert!(message.starts_with("the tag invariant is violated after ResetCost in step 13"));
}

/// Checks the order and swap time of all pairs of boundaries. A small lattice tests ties. On a
/// large one the guesses in floats should be right, so the steps are counted too.
#[test]
fn two_boundaries_cross_once_and_their_order_is_that_of_coverage() {
    for (case, problem) in CASES[..3]
        .iter()
        .flat_map(|&case| [(case, Problem::Cover), (case, Problem::Hit)])
    {
        for reach in [4, 1_000] {
            let instance = lattice(case, problem, 20, reach, 1);
            let owned = owned_sweep(&instance);
            let arcs = Arcs::new(owned.sweep());
            let boundaries = Boundaries::new(&arcs);
            let boundary = |point| Boundary {
                x: arcs.point(point).x,
                y: arcs.point(point).y,
                point,
            };
            let (mut swaps, mut work) = (0, Work::default());
            for (a, b) in (0..20).flat_map(|a| (0..20).map(move |b| (a, b))) {
                let order = |time| boundaries.compare_exactly(time, a, b);
                for time in 0..20 {
                    assert_eq!(
                        boundaries.compare(time, boundary(a), boundary(b)),
                        order(time)
                    );
                    assert!(order(time).is_gt() || !arcs.holds(time, a) || arcs.holds(time, b));
                }
                let orders: Vec<_> = (0..20).map(order).collect();
                if arcs.compare_x(a, b).is_gt() {
                    assert!(orders.is_sorted(), "{case:?} {orders:?}");
                    let time = boundaries.swap_time([a, b].map(boundary), 0, &(0..20), &mut work);
                    assert_eq!(
                        time,
                        (0..20).find(|&time| order(time).is_gt()).unwrap_or(NEVER)
                    );
                    swaps += 1;
                } else {
                    assert!(orders.is_sorted_by(|earlier, later| earlier >= later));
                }
            }
            let steps = work.total();
            // A swap time takes 1 step to compare x, 5 to guess among 20 demands, and 2 to confirm
            // the guess.
            assert!(
                reach < 1_000 || steps <= 8 * swaps,
                "{case:?} {steps} {swaps}"
            );
        }
    }
}

#[test]
fn crowded_leaves_are_refined_unless_r_is_given() {
    for case in &CASES[..3] {
        let instance = lattice(*case, Problem::Cover, 2_000, 9_000, 1);
        let solve = |options: Options| solve_with(&instance, &options.trace(true)).unwrap();
        let pushdown = || Options::new(Engine::Pushdown);
        let [refined, flat] = [pushdown(), pushdown().r(1)].map(solve);
        assert_eq!(refined.trace(), solve(Options::default()).trace());
        assert_eq!(refined.trace(), flat.trace());
        let levels =
            [refined, flat].map(|solution| solution.stats().cutting.as_ref().unwrap().levels.len());
        assert!(levels[0] > 1 && levels[1] == 1, "{levels:?}");
    }
}
