//! `explain` against a plain loop on the oracle's incidences, and traces that stop at ∞.

use diskcover::explain::{Element, Step, Structure, explain};
use diskcover::{Cause, Engine, Instance, Number, Options};
use diskcover_tests::motions::Motion;
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::{Answer, Campaign, Family, Variant, Verdict, check};

use crate::common::{claims, generate, parse};

fn assert_steps_are_those_of_the_loop(instance: &Instance, steps: &[Step]) {
    let system = SetSystem::new(instance);
    let weights: Vec<Number> = system.weights.into_iter().map(Number::from).collect();
    let mut costs = weights.clone();
    for step in steps {
        let mut covering = system.rows[step.demand].clone();
        covering.sort_unstable();
        let chosen = covering.iter().copied().min_by_key(|&s| &costs[s]);
        let delta = chosen.map(|s| costs[s].clone());
        for s in (0..costs.len()).filter(|s| !covering.contains(s)) {
            if let Some(delta) = &delta {
                costs[s] = &weights[s] + delta;
            }
        }
        let found = (&step.covering, step.chosen, &step.delta, &step.costs);
        assert_eq!(found, (&covering, chosen, &delta, &costs));
    }
    let is_cut_short = steps.last().is_some_and(|step| step.delta.is_none());
    assert!(is_cut_short || steps.len() == instance.demand_count());
}

/// Lists the cells above an element, the nearest first.
fn cells_above(structure: &Structure, element: Element) -> Vec<usize> {
    let holder = structure
        .cells
        .iter()
        .position(|cell| cell.members.contains(&element));
    std::iter::successors(holder, |&cell| structure.cells[cell].parent).collect()
}

fn assert_lambdas_give_the_costs(instance: &Instance, steps: &[Step], structure: &Structure) {
    assert_eq!(structure.states.len(), steps.len() + 1);
    for (index, step) in steps.iter().enumerate() {
        let (state, lists) = (&structure.states[index + 1], &structure.divisions[index]);
        for (q, cost) in step.costs.iter().enumerate() {
            let above = cells_above(structure, Element::Point(q));
            let sum: Number = above.iter().map(|&cell| &state.cell_lambdas[cell]).sum();
            assert_eq!(
                &(instance.weight(q) + &state.point_lambdas[q]) + &sum,
                *cost
            );

            // Under some cells of L_2, each point has one cell of L_1 or of the list for its side.
            let side = if step.covering.contains(&q) {
                &lists.l3
            } else {
                &lists.l4
            };
            let top = above.iter().rfind(|cell| !lists.l2.contains(cell)).unwrap();
            assert!(side.contains(top) != (lists.l1.contains(top) && *top == above[0]));
        }
        assert_eq!(step.costs.iter().min(), Some(&state.min_costs[0]));
    }
}

#[test]
fn each_step_is_that_of_a_plain_loop_and_the_lambdas_add_up_to_its_costs() {
    let (mut deep, mut infeasible) = (0, 0);
    let claims = claims(|claims| claims.rationals = true);
    for &variant in Variant::ONE_SWEEP {
        for (seed, family) in (0..).zip(Family::traps()) {
            let instance = family
                .generate(variant, 2 + seed as usize, seed, &claims)
                .unwrap();
            let instance = &Motion::turning("-3", "4").apply(&instance);
            let cutting = Options::new(Engine::Cutting).r(9).seed(seed);
            for options in Engine::ALL
                .iter()
                .map(|&it| Options::new(it))
                .chain([cutting])
            {
                let explanation = explain(instance, &options).unwrap();
                assert_steps_are_those_of_the_loop(instance, &explanation.steps);
                infeasible += usize::from(explanation.solution.weight().is_none());
                if let Some(structure) = &explanation.structure {
                    assert_lambdas_give_the_costs(instance, &explanation.steps, structure);
                    deep += usize::from(cells_above(structure, Element::Point(0)).len() > 3);
                }
            }
        }
    }
    assert!(deep > 100 && infeasible > 30, "{deep} {infeasible}");
}

#[test]
fn what_is_too_large_or_takes_no_single_sweep_is_refused() {
    let cause = |variant, size| {
        let outcome = explain(&generate("uniform", variant, size, 1), &Options::default());
        outcome.err().map(|error| error.reason().clone())
    };
    assert_eq!(cause(Variant::DISKS_COVER, 500), None);
    assert_eq!(cause(Variant::DISKS_COVER, 501), Some(Cause::OverLimit));
    for variant in [Variant::HALFPLANES_HIT, Variant::STRIP_COVER] {
        assert_eq!(cause(variant, 30), Some(Cause::NotOneSweep));
    }
}

#[test]
fn an_infeasible_trace_may_stop_at_its_first_infinity_and_no_sooner() {
    let instance = parse("4 2 2\n20 1\n0 1\n30 1\n9 1\n0 0 3\n9 0 4");
    let verdict = |rest: &str| {
        let answer = Answer::parse(&format!(r#"{{"status": "infeasible", {rest}}}"#)).unwrap();
        check(&instance, &answer).unwrap().map(|flaw| flaw.verdict)
    };
    for right in [
        r#""deltas": [3, 7]"#,
        r#""deltas": [3, 7, "inf"]"#,
        r#""deltas": [3, 7, null], "order": [1, 3, 0, 2]"#,
        r#""deltas": [3, 7, null], "order": [1, 3, 0], "direction": [1, 0]"#,
        r#""deltas": [null], "direction": [-1, 0]"#,
    ] {
        assert_eq!(verdict(right), None, "{right}");
    }
    for wrong in [
        r#""deltas": []"#,
        r#""deltas": [3, "inf"]"#,
        r#""deltas": [3, 8]"#,
        r#""deltas": [3, 7, 7]"#,
        r#""deltas": [3, 7, null], "order": [1, 3]"#,
        r#""deltas": [3, 3], "order": [1, 1]"#,
        r#""deltas": [3, 7], "order": [1, 9]"#,
        r#""deltas": [3, null], "order": [1, 0], "direction": [1, 0]"#,
    ] {
        assert_eq!(verdict(wrong), Some(Verdict::WrongTrace), "{wrong}");
    }
    let feasible = parse("2 2 2\n0 1\n9 1\n0 0 3\n9 0 4");
    let cut_short = Answer::optimal(7.into()).with_deltas([3]);
    assert!(check(&feasible, &cut_short).unwrap().is_some());
}

#[test]
fn the_right_answer_of_a_failure_has_deltas_if_the_solvers_has() {
    for &variant in Variant::ONE_SWEEP {
        for has_deltas in [false, true] {
            let report = Campaign::new(variant).cases(40).run(|instance| {
                let mut answer = Answer::optimal(0.into());
                answer.deltas = has_deltas.then(|| vec![Some(0.into()); instance.demand_count()]);
                answer
            });
            let found = report.unwrap().counterexample.unwrap();
            assert_eq!(found.expected.deltas.is_some(), has_deltas);
            assert_eq!(check(&found.instance, &found.expected).unwrap(), None);
        }
    }
}
