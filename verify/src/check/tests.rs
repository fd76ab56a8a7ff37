//! With a wrong answer of ours planted, the blame must fall on diskcover.

use diskcover::formats::{Source, read};

use super::*;
use crate::{Claims, Error, Family, Variant};

fn blames_us(planted: &Answer, answer: &str) -> bool {
    // Disks 0 and 2 weigh 5, and disk 1 alone 6.
    let text = "3 3 5\n0 1\n4 1\n8 1\n0 -1 2\n4 -1 6\n8 -1 3";
    let instance = read(&Source::new("test", text)).unwrap().instance;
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
