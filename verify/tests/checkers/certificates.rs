use diskcover::{Instance, Number, Options, solve_with};
use diskcover_verify::certificate::{confirm, confirm_plainly};
use diskcover_verify::{Answer, Variant};

use crate::common::{generate, number, parse};

fn certificate(instance: &Instance) -> Answer {
    Answer::from(&solve_with(instance, &Options::default().trace(true)).unwrap())
}

#[test]
fn every_kind_of_tampering_is_rejected() {
    type Tamper = fn(&mut Answer);
    let tamperings: [(Tamper, &str); 10] = [
        (|answer| answer.weight = Some(Number::ONE), "stated weight"),
        (
            |answer| answer.selected.as_mut().unwrap().push(999),
            "ascending list",
        ),
        (
            |answer| (answer.selected, answer.weight) = (Some(vec![]), Some(Number::ZERO)),
            "no solution",
        ),
        (
            |answer| answer.order.as_mut().unwrap()[0] = 999,
            "permutation",
        ),
        (
            |answer| answer.order.as_mut().unwrap().swap(0, 29),
            "does not follow",
        ),
        (
            |answer| answer.direction = Some([0.into(), 0.into()]),
            "no sweep",
        ),
        (
            |answer| answer.direction = Some([0.into(), 1.into()]),
            "no sweep",
        ),
        (
            |answer| answer.deltas.as_mut().unwrap()[0] = Some((-1).into()),
            "fall",
        ),
        (|answer| answer.deltas.as_mut().unwrap()[0] = None, "finite"),
        (
            |answer| answer.deltas = Some(vec![answer.weight.clone(); 30]),
            "too high",
        ),
    ];
    for &variant in Variant::ONE_SWEEP {
        let instance = generate("shuffled", variant, 30, 1);
        assert_eq!(confirm(&instance, &certificate(&instance)), Ok(()));
        for (tamper, complaint) in tamperings {
            let mut answer = certificate(&instance);
            tamper(&mut answer);
            assert!(
                confirm(&instance, &answer).is_err_and(|flaw| flaw.contains(complaint)),
                "{variant:?}: {complaint}"
            );
        }
    }
}

#[test]
fn a_dearer_cover_cannot_be_certified() {
    let instance = parse("1 2 5;0 1;0 -1 2;0 -1 3");
    let mut answer = certificate(&instance).selecting(vec![1]);
    answer.weight = Some(3.into());
    assert!(confirm(&instance, &answer).unwrap_err().contains("last δ"));
    answer.deltas = Some(vec![Some(3.into())]);
    assert!(
        confirm(&instance, &answer)
            .unwrap_err()
            .contains("too high")
    );
    assert!(confirm(&instance, &Answer::infeasible()).is_err());
}

#[test]
fn the_two_checkers_reject_the_same_raised_deltas() {
    let mut rejected = 0;
    for &variant in Variant::ONE_SWEEP {
        for family in [
            "shuffled",
            "many-runs",
            "zero-weights",
            "boundary",
            "equal-x",
        ] {
            let instance = generate(family, variant, 25, 3);
            let right = certificate(&instance);
            for step in 0..instance.demand_count() {
                for raise in ["1", "1/1000"].map(number) {
                    let mut answer = right.clone();
                    let delta = &mut answer.deltas.as_mut().unwrap()[step];
                    *delta = delta.as_ref().map(|delta| delta + &raise);
                    let outcome = confirm(&instance, &answer);
                    assert_eq!(outcome, confirm_plainly(&instance, &answer));
                    rejected += usize::from(outcome.is_err_and(|flaw| flaw.contains("too high")));
                }
            }
        }
    }
    assert!(rejected > 100, "{rejected}");
}

/// Raises δ where the trace rises: that one value, and then all that equal it. Returns the number
/// of rises tried, which are at most `most`.
fn raised_deltas_are_rejected(instance: &Instance, raises: &[&str], most: usize) -> usize {
    let right = certificate(instance);
    assert_eq!(confirm(instance, &right), Ok(()));
    let deltas: Vec<Number> = right.deltas.iter().flatten().flatten().cloned().collect();
    let rises_at = |&step: &usize| step == 0 || deltas[step - 1] < deltas[step];
    let rises: Vec<usize> = (0..deltas.len()).filter(rises_at).collect();
    let tried = rises.iter().step_by(rises.len().div_ceil(most));
    for &step in tried.clone() {
        let plateau = step..deltas.partition_point(|delta| *delta <= deltas[step]);
        for raise in raises {
            for raised in [step..step + 1, plateau.clone()] {
                let mut answer = right.clone();
                answer.deltas.as_mut().unwrap()[raised.clone()]
                    .fill(Some(&deltas[step] + &number(raise)));
                let flaw = confirm(instance, &answer).unwrap_err();
                // Where no simpler rule is broken, the runs must show it.
                if raised == plateau && plateau.end < deltas.len() {
                    assert!(
                        flaw.contains(&format!("δ_{} is too high", step + 1)),
                        "{flaw}"
                    );
                }
            }
        }
    }
    tried.count()
}

#[test]
fn the_smallest_raise_of_any_rising_delta_is_rejected() {
    let mut tried = 0;
    for &variant in Variant::ONE_SWEEP {
        for (family, size, most) in [
            ("scatter", 100, 100),
            ("priced", 100, 100),
            ("corridor", 2_500, 2),
        ] {
            let instance = generate(family, variant, size, 1);
            if diskcover::solve(&instance).unwrap().weight().is_some() {
                tried += raised_deltas_are_rejected(&instance, &["1", "1e-40"], most);
            }
        }
    }
    assert!(tried > 150, "{tried}");
}

#[test]
#[ignore = "deep tier"]
fn the_smallest_raise_is_rejected_at_large_sizes() {
    for family in ["dense", "corridor", "priced", "rim", "scatter"] {
        for (size, raises, most) in [(65_536, &["1", "1e-40"][..], 6), (1_000_000, &["1"][..], 2)] {
            let instance = generate(family, Variant::DISKS_COVER, size, 1);
            assert!(raised_deltas_are_rejected(&instance, raises, most) >= 2);
        }
    }
}

#[test]
fn infeasibility_needs_the_whole_list_of_what_nothing_reaches() {
    let is_confirmed = |instance: &str, uncovered: &[usize]| {
        let mut answer = Answer::infeasible();
        answer.uncovered = Some(uncovered.to_vec());
        confirm(&parse(instance), &answer).is_ok()
    };
    let two_missed = "3 1 5;20 1;0 1;-20 1;0 -1 2";
    assert!(is_confirmed(two_missed, &[0, 2]));
    for wrong in [&[][..], &[0], &[0, 1, 2]] {
        assert!(!is_confirmed(two_missed, wrong), "{wrong:?}");
    }
    assert!(!is_confirmed("1 1 5;0 1;0 -1 2", &[]));
}

#[test]
fn a_selection_may_neither_repeat_an_index_nor_pass_the_last() {
    let instance = parse("1 2 5;0 1;0 -1 0;0 -1 3");
    for selected in [vec![0, 0], vec![0, 2]] {
        let answer = certificate(&instance).selecting(selected);
        let flaw = confirm(&instance, &answer).unwrap_err();
        assert!(flaw.contains("ascending list"), "{flaw}");
    }
}
