//! `check` on traces of other solvers, against brute force on each prefix.

use diskcover::{Instance, Number, Options, Problem, solve_with};
use diskcover_verify::oracles::{SetSystem, brute_force};
use diskcover_verify::{Answer, Variant, Verdict, check};

use crate::common::{generate, parse};

fn by_brute_force(instance: &Instance, order: &[usize]) -> Answer {
    let whole = SetSystem::new(instance);
    let mut answer = brute_force(&whole).unwrap();
    let optimum = |length: usize| {
        let mut prefix = whole.clone();
        prefix.rows = order[..length]
            .iter()
            .map(|&demand| whole.rows[demand].clone())
            .collect();
        brute_force(&prefix).unwrap().weight
    };
    answer.deltas = Some((1..=order.len()).map(optimum).collect());
    answer.order = Some(order.to_vec());
    answer
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new()];
    for item in 0..count {
        let mut longer = Vec::new();
        for shorter in &all {
            for place in 0..=item {
                longer.push([&shorter[..place], &[item], &shorter[place..]].concat());
            }
        }
        all = longer;
    }
    all
}

#[test]
fn a_trace_by_x_is_valid_where_we_sweep_otherwise() {
    let instance = parse("radii-cover 3 2;1 4;2 -4;4 0;-2 0 5 1;0 0 5 5");
    let answer = Answer::parse(r#"{"status":"optimal","weight":5,"deltas":[1,5,5]}"#).unwrap();
    assert_eq!(check(&instance, &answer).unwrap(), None);
}

#[test]
fn in_every_order_the_true_deltas_pass_and_no_others() {
    for &variant in Variant::ALL {
        for family in ["many-runs", "equal-x", "lattice", "infeasible"] {
            let instance = generate(family, variant, 4, 2);
            for order in permutations(4) {
                let mut answer = by_brute_force(&instance, &order);
                assert_eq!(
                    check(&instance, &answer).unwrap(),
                    None,
                    "{instance:?} {order:?}"
                );
                let delta = &mut answer.deltas.as_mut().unwrap()[order[0]];
                *delta = Some(delta.clone().unwrap_or(Number::ZERO) + Number::ONE);
                let rejection = check(&instance, &answer).unwrap().unwrap();
                assert_eq!(rejection.verdict, Verdict::WrongTrace);
                assert!(
                    rejection
                        .explanation
                        .contains(&format!("δ_{} ", order[0] + 1))
                );
            }
        }
    }
}

#[test]
fn without_an_order_just_the_traces_of_some_order_of_the_ties_pass() {
    // Three nested demands, whose cheapest covers weigh 1, 2 and 4.
    for text in [
        "3 3 5;0 2;0 3;0 1;0 -4 1;0 -3 2;0 -2 4",
        "halfplanes-cover 3 4;0 2;0 3;0 1;0 1 -1 9;0 1 1 1;0 1 2 2;0 1 3 4",
        "radii-cover 3 3;0 -2;0 3;0 1;0 0 1 1;0 0 2 2;0 0 3 4",
        "halfplanes-hit 3 3;0 3 1;0 2 2;0 1 4;0 50 100;0 1 1;0 2 6",
    ] {
        let instance = parse(text);
        let valid: Vec<_> = permutations(3)
            .iter()
            .map(|order| by_brute_force(&instance, order).deltas)
            .collect();
        let mut accepted = 0;
        for code in 0..64 {
            let mut answer = Answer::optimal(4.into());
            answer.deltas = Some(
                [code % 4, code / 4 % 4, code / 16]
                    .map(|digit| Some((digit + 1).into()))
                    .to_vec(),
            );
            answer.direction = Some([1.into(), 0.into()]);
            let passes = check(&instance, &answer).unwrap().is_none();
            assert_eq!(passes, valid.contains(&answer.deltas), "{text}: {answer:?}");
            accepted += usize::from(passes);
        }
        assert_eq!(accepted, 5);
    }
}

/// If each prefix were solved again, this would take hours.
#[test]
fn a_large_trace_with_its_ties_in_another_order_passes() {
    let base = generate("long-sums", Variant::DISKS_COVER, 20_000, 1);
    let twice = base.points().chain(base.points());
    let instance = Instance::new(Problem::Cover, twice, base.regions()).unwrap();
    let mut answer = Answer::from(&solve_with(&instance, &Options::default().trace(true)).unwrap());
    answer.direction = None;
    for demand in answer.order.as_mut().unwrap() {
        *demand = (*demand + 20_000) % 40_000;
    }
    assert_eq!(check(&instance, &answer).unwrap(), None);
}

#[test]
fn the_first_wrong_delta_is_found_inside_a_run_of_equal_ones() {
    // No sweep has this order. The optimum rises at the fourth point.
    let instance = parse("7 2 5;0 1;2 1;1 1;30 1;-1 1;31 1;-2 1;0 -1 2;30 -1 3");
    let mut answer = by_brute_force(&instance, &[0, 1, 2, 3, 4, 5, 6]);
    answer.deltas.as_mut().unwrap()[..6].fill(Some(2.into()));
    let explanation = check(&instance, &answer).unwrap().unwrap().explanation;
    assert!(explanation.contains("δ_4 = 2"), "{explanation}");
}

#[test]
fn an_infeasible_trace_may_stop_at_its_first_infinity_or_just_before() {
    // Nothing reaches point 0, which is the second from the left.
    let instance = parse("4 2 5;20 1;0 1;41 1;40 1;0 -1 2;40 -1 3");
    let passes = |fields| {
        let answer = Answer::parse(&format!(r#"{{"status":"infeasible",{fields}}}"#));
        check(&instance, &answer.unwrap()).unwrap().is_none()
    };
    for (fields, is_right) in [
        (r#""deltas":[2]"#, true),
        (r#""deltas":[2,"inf"]"#, true),
        (r#""deltas":[2],"order":[1,0],"direction":[1,0]"#, true),
        (
            r#""deltas":[2,"inf"],"order":[1,0],"direction":[1,0]"#,
            true,
        ),
        (r#""deltas":[]"#, false),
        (r#""deltas":[3]"#, false),
        (r#""deltas":[2,"inf"],"order":[1]"#, false),
        (
            r#""deltas":[2,"inf","inf","inf"],"order":[1,0,3,2,2]"#,
            false,
        ),
        (r#""deltas":[2,"inf","inf","inf"],"order":[1,0]"#, false),
        (r#""deltas":[2,"inf","inf","inf","inf"]"#, false),
    ] {
        assert_eq!(passes(fields), is_right, "{fields}");
    }
}
