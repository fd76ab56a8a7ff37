//! The judge from within. With a wrong answer of ours planted, the blame must fall on diskcover.

use diskcover::formats::{Source, read};

use super::*;
use crate::{Claims, Error, Family, Variant};

/// Disks 0 and 2 weigh 5, and disk 1 alone 6.
pub const THREE_DISKS: &str = "3 3 5;0 1;4 1;8 1;0 -1 2;4 -1 6;8 -1 3";

pub fn parse(text: &str) -> Instance {
    read(&Source::new("test", text.replace(';', "\n")))
        .unwrap()
        .instance
}

fn blames_us(planted: &Answer, answer: &str) -> bool {
    blames_us_on(THREE_DISKS, planted, answer)
}

fn blames_us_on(text: &str, planted: &Answer, answer: &str) -> bool {
    let instance = parse(text);
    let judge = Judge {
        right: planted.clone(),
        ..Judge::new(&instance).unwrap()
    };
    let mistake = judge.judge(&Answer::parse(answer).unwrap());
    let confirmed = mistake.and_then(|mistake| judge.confirm(mistake.unwrap()));
    matches!(confirmed, Err(Error::Fault(_)))
}

#[test]
fn a_right_solver_is_never_blamed_for_our_wrong_answer() {
    let too_dear = Answer::optimal(6.into()).selecting(vec![1]);
    let no_cover = Answer::optimal(2.into()).selecting(vec![0]);
    let no_solution = Answer::with_uncovered(vec![1]);
    for planted in [too_dear, no_cover, no_solution] {
        assert!(blames_us(&planted, "5"), "{planted:?}");
        assert!(blames_us(&planted, "5 2 0 2"), "{planted:?}");
    }
    let right = Answer::optimal(5.into()).selecting(vec![0, 2]);
    for wrong in ["4", "6", "infeasible", "2 1 0"] {
        assert!(!blames_us(&right, wrong), "{wrong}");
    }
}

#[test]
fn the_second_opinion_takes_the_optimum_alone() {
    for &variant in Variant::ALL {
        for size in [8, 60] {
            let family = Family::named("shuffled").unwrap();
            let instance = family
                .generate(variant, size, 1, &Claims::default())
                .unwrap();
            let optimum = our_answer(&instance).unwrap().weight.unwrap();
            let opinion = second_opinion::confirm(&instance, Some(&optimum));
            assert_eq!(opinion.unwrap(), Opinion::Independent, "{variant:?}");
            for wrong in [Some(&(&optimum + &Number::ONE)), None] {
                let refuted = second_opinion::confirm(&instance, wrong);
                assert!(matches!(refuted, Err(Error::Fault(_))), "{variant:?}");
            }
        }
    }
}

#[test]
fn a_rejection_says_so_if_only_a_related_engine_confirms_it() {
    let explanation = |variant, size| {
        let family = Family::named("narrow").unwrap();
        let instance = family
            .generate(variant, size, 1, &Claims::default())
            .unwrap();
        let judge = Judge::new(&instance).unwrap();
        let mistake = judge.judge(&Answer::optimal(0.into())).unwrap().unwrap();
        judge.confirm(mistake).unwrap().explanation
    };
    let caveat = "shares code with the first";
    assert!(!explanation(Variant::HALFPLANES_HIT, 200).contains(caveat));
    assert!(explanation(Variant::HALFPLANES_HIT, 2_000).contains(caveat));
    assert!(!explanation(Variant::LOWER_HIT, 2_000).contains(caveat));
}

#[test]
fn a_wrong_list_of_what_is_uncovered_is_blamed_on_its_owner() {
    // Nothing reaches the points 1 and 2.
    let blames_us = |ours: &[usize], theirs: &str| {
        let answer = format!(r#"{{"status":"infeasible","uncovered":[{theirs}]}}"#);
        let planted = Answer::with_uncovered(ours.to_vec());
        blames_us_on("3 1 5;0 1;20 1;30 1;0 -1 2", &planted, &answer)
    };
    assert!(blames_us(&[1], "1,2") && blames_us(&[0, 1, 2], "1,2"));
    for wrong in ["1", "0,1,2", "1,2,3"] {
        assert!(!blames_us(&[1, 2], wrong), "{wrong}");
    }
}

#[test]
fn the_right_answer_has_deltas_in_the_solvers_order_if_the_solver_gave_any() {
    let instance = parse(THREE_DISKS);
    let judge = Judge::new(&instance).unwrap();
    let beside = |fields: &str| {
        let theirs = Answer::parse(&format!(r#"{{"status":"optimal","weight":9{fields}}}"#));
        let right = judge.right_answer_beside(Some(&theirs.unwrap())).unwrap();
        assert_eq!(right.weight, Some(5.into()));
        right.deltas
    };
    let deltas = |values: [i32; 3]| Some(values.map(|value| Some(value.into())).to_vec());
    assert_eq!(beside(""), None);
    assert_eq!(beside(r#","deltas":[9,9,9]"#), deltas([2, 2, 5]));
    assert_eq!(
        beside(r#","deltas":[9,9,9],"direction":[-1,0]"#),
        deltas([3, 3, 5])
    );
}

#[test]
fn a_strip_has_no_trace_of_ours() {
    let strip = parse("2 4 3;0 0;4 1;0 -1 1;4 -1 1;0 2 1;4 2 1");
    let judge = Judge::new(&strip).unwrap();
    assert_eq!(judge.solution.as_ref().unwrap().case(), Case::Strip);
    assert!(judge.our_trace().unwrap().is_none());
}

#[test]
fn failures_are_alike_by_their_verdict_and_crashes_by_their_cause_too() {
    let crash = |cause| Verdict::Crash.because(cause);
    assert!(crash("index 3\nin one place").is_like(&crash("index 17\nin another")));
    assert!(!crash("index 3").is_like(&crash("overflow")));
    assert!(!crash("same").is_like(&Verdict::TooLow.because("same")));
    let low = Verdict::TooLow.because("one reason");
    assert!(low.is_like(&Verdict::TooLow.because("another")));
    assert_eq!(low.to_string(), "weight too low: one reason");
}
