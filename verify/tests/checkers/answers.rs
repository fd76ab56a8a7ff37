use diskcover::questions::Conditions;
use diskcover::{Options, solve_with};
use diskcover_verify::{Answer, Variant, Verdict, check, check_under};

use crate::common::{generate, parse};

/// Disks 0 and 2 weigh 5, as does disk 1 alone.
const TWO_OPTIMA: &str = "3 4 5;0 1;4 1;8 1;0 -1 2;4 -1 5;8 -1 3;4 -1 6";

fn judge(instance: &str, answer: &str) -> Option<(Verdict, String)> {
    check(&parse(instance), &Answer::parse(answer).unwrap())
        .unwrap()
        .map(|rejection| (rejection.verdict, rejection.explanation))
}

#[test]
fn any_optimal_answer_is_accepted() {
    for answer in [
        "5",
        "10/2\n",
        "5.0 2 2 0",
        "5\n1\n1",
        r#"{"status": "optimal", "weight": 5, "selected": [1], "extra": 0}"#,
    ] {
        assert_eq!(judge(TWO_OPTIMA, answer), None, "{answer}");
    }
    assert_eq!(judge("1 0 1;0 0", "INFEASIBLE"), None);
}

#[test]
fn each_mistake_gets_its_verdict_and_its_evidence() {
    let cases = [
        (
            TWO_OPTIMA,
            "6 1 3",
            Verdict::TooHigh,
            "a solution of weight 5",
        ),
        (TWO_OPTIMA, "4", Verdict::TooLow, "less than 5"),
        (TWO_OPTIMA, "2 1 0", Verdict::NotACover, "reaches point 2"),
        (TWO_OPTIMA, "5 1 3", Verdict::BadSelection, "weighs 6"),
        (TWO_OPTIMA, "5 1 4", Verdict::BadSelection, "no disk 4"),
        (TWO_OPTIMA, "5 2 1 1", Verdict::BadSelection, "twice"),
        (
            TWO_OPTIMA,
            "infeasible",
            Verdict::WrongFeasibility,
            "weight 5",
        ),
        (
            "1 0 1;0 0",
            "0",
            Verdict::WrongFeasibility,
            "nothing reaches point 0",
        ),
        (
            "2 0 1;0 0;1 1",
            r#"{"status": "infeasible", "uncovered": [1]}"#,
            Verdict::WrongFeasibility,
            "should be [0, 1]",
        ),
        (
            TWO_OPTIMA,
            r#"{"status": "optimal", "weight": 5, "deltas": [2, 3, 5]}"#,
            Verdict::WrongTrace,
            "δ_2 = 3, at point 1; it should be 2",
        ),
        (
            TWO_OPTIMA,
            r#"{"status": "optimal", "weight": 2, "deltas": [2, 2, 2]}"#,
            Verdict::TooLow,
            "δ_3 = 2",
        ),
        (
            TWO_OPTIMA,
            r#"{"status": "optimal", "weight": 5, "order": [2, 1, 0], "deltas": [3, 5, 5]}"#,
            Verdict::WrongTrace,
            "δ_2 = 5",
        ),
        (
            TWO_OPTIMA,
            r#"{"status": "optimal", "weight": 5, "order": [0, 0, 1], "deltas": [2, 2, 5]}"#,
            Verdict::WrongTrace,
            "each point once",
        ),
    ];
    for (instance, answer, verdict, evidence) in cases {
        let found = judge(instance, answer).unwrap();
        assert!(
            found.0 == verdict && found.1.contains(evidence),
            "{answer}: {found:?}"
        );
    }
    assert_eq!(
        judge(
            TWO_OPTIMA,
            r#"{"status": "optimal", "weight": 5, "order": [2, 1, 0], "deltas": [3, 3, 5]}"#
        ),
        None
    );
}

#[test]
fn a_large_selection_with_one_disk_missing_is_no_cover() {
    let instance = generate("long-sums", Variant::DISKS_COVER, 1_000, 1);
    let mut answer = Answer::from(&solve_with(&instance, &Options::default()).unwrap());
    assert_eq!(check(&instance, &answer).unwrap(), None);
    answer.selected.as_mut().unwrap().pop();
    assert_eq!(
        check(&instance, &answer).unwrap().unwrap().verdict,
        Verdict::NotACover
    );
}

#[test]
fn malformed_answers_are_unreadable() {
    for text in [
        "",
        "five",
        "5 2 1",
        "5 1 -1",
        "infeasible 3",
        "1e999999999",
        "{}",
        r#"{"status": "optimal"}"#,
        r#"{"status": "inconclusive", "weight": 1}"#,
        r#"{"status": "optimal", "weight": 1, "selected": [2.5]}"#,
        r#"{"status": "optimal", "weight": 1, "selected": [2.0000000000000000001]}"#,
        r#"{"status": "optimal", "weight": 1, "selected": [-1]}"#,
        r#"{"status": "optimal", "weight": 1, "selected": ["2"]}"#,
        r#"{"status": "optimal", "weight": "\"1\""}"#,
    ] {
        assert!(Answer::parse(text).is_err(), "{text}");
    }
}

#[test]
fn json_means_the_same_however_it_is_spelt() {
    let plain = r#"{"status": "optimal", "weight": "13/2", "selected": [2, 10], "uncovered": [0],
        "order": [1], "deltas": ["1/2", "inf"], "direction": ["1/3", 0]}"#;
    let spelt = r#"{"status": "optimal", "weight": "13\/2", "selected": [2.0, 1e1], "uncovered": [-0],
        "\u006frder": [10E-1], "deltas": ["\u0031\/2", "\u0069nf"], "direction": ["1\/3", 0.0]}"#;
    assert_eq!(Answer::parse(spelt).unwrap(), Answer::parse(plain).unwrap());
    let error = Answer::parse(&spelt.replace("10E-1", "0.5")).unwrap_err();
    assert!(error.to_string().contains("line 2: an index"), "{error}");
}

#[test]
fn habits_from_other_judges_get_a_hint() {
    let hinted = |instance, answer, hint| judge(instance, answer).unwrap().1.contains(hint);
    assert!(hinted(TWO_OPTIMA, "5 2 1 3", "1-based"));
    assert!(hinted("1 1 5;0 1;0 -1 3", "3 1 1", "1-based"));
    assert!(!hinted(TWO_OPTIMA, "5 1 3", "1-based"));
    assert!(hinted("1 0 1;0 0", "-1", "print `infeasible`"));
    assert!(!hinted("1 0 1;0 0", "0", "print `infeasible`"));
}

#[test]
fn each_field_that_is_present_is_checked() {
    let (feasible, short) = ("2 1 5;0 1;1 1;0 -1 3", "1 2 1;0 3;0 -1 1;9 -1 1");
    let optimal = |field| {
        judge(
            feasible,
            &format!(r#"{{"status":"optimal","weight":3,{field}}}"#),
        )
    };
    let infeasible = |field| judge(short, &format!(r#"{{"status":"infeasible",{field}}}"#));
    for field in [
        r#""uncovered":[]"#,
        r#""order":[1,0]"#,
        r#""direction":[-2,0],"order":[1,0]"#,
        r#""line":{"a":0,"b":2,"c":1}"#,
        r#""line":17"#,
    ] {
        assert_eq!(optimal(field), None, "{field}");
    }
    for field in [
        r#""uncovered":[0,1,77],"order":[9,9,9],"direction":[0,0]"#,
        r#""uncovered":[0]"#,
        r#""order":[9,9,9]"#,
        r#""direction":[0,0]"#,
        r#""direction":[1,0],"order":[1,0]"#,
        r#""deltas":[3]"#,
        r#""line":{"a":0,"b":1,"c":2}"#,
        r#""line":{"a":0,"b":0,"c":0}"#,
        r#""nearest":[0]"#,
        r#""sufficient_radius_squared":4"#,
    ] {
        assert!(optimal(field).is_some(), "{field}");
    }
    assert_eq!(
        infeasible(r#""selected":[],"nearest":[0],"sufficient_radius_squared":"16""#),
        None
    );
    for field in [
        r#""selected":[0]"#,
        r#""nearest":[1]"#,
        r#""nearest":[2]"#,
        r#""nearest":[]"#,
        r#""sufficient_radius_squared":17"#,
    ] {
        assert!(infeasible(field).is_some(), "{field}");
    }
}

#[test]
fn a_stated_line_of_any_slope_must_separate() {
    // The point (4, 2) and the centre (1, 3).
    let passes = |[a, b, c]: [i32; 3]| {
        let line = format!(r#"{{"a":{a},"b":{b},"c":{c}}}"#);
        let answer = format!(r#"{{"status":"optimal","weight":1,"line":{line}}}"#);
        judge("1 1 5;4 2;1 3 1", &answer).is_none()
    };
    let levels = [-4, -3, 8, 9];
    assert_eq!(
        levels.map(|c| passes([3, -2, c])),
        [false, true, true, false]
    );
    assert_eq!(
        levels.map(|c| passes([-3, 2, -c])),
        [false, true, true, false]
    );
}

#[test]
fn a_long_list_is_cut_short_and_counted() {
    let points: String = (10..35).map(|x| format!("{x} 1;")).collect();
    let answer = r#"{"status":"infeasible","uncovered":[0]}"#;
    let (_, explanation) = judge(&format!("25 1 5;{points}0 -1 2"), answer).unwrap();
    assert!(explanation.contains("19, … 25 in all"), "{explanation}");
}

#[test]
fn conditions_bind_the_selection() {
    // Nothing reaches the last point.
    let instance = parse("4 3 5;0 1;4 1;8 1;90 1;0 -1 2;4 -1 6;8 -1 3");
    let verdict = |conditions: &Conditions, answer| {
        let answer = Answer::parse(answer).unwrap();
        let rejection = check_under(&instance, &answer, conditions, false, |_, _| ());
        rejection.unwrap().map(|rejection| rejection.verdict)
    };
    let (none, skipping) = (
        Conditions::default(),
        Conditions::default().skip_unreachable(true),
    );
    let (without_0, with_1) = (skipping.clone().exclude([0]), skipping.clone().require([1]));
    for (conditions, answer, due) in [
        (&none, "5 2 0 2", Some(Verdict::NotACover)),
        (&skipping, "5 2 0 2", None),
        (&skipping, "2 1 0", Some(Verdict::NotACover)),
        (&without_0, "6 1 1", None),
        (&without_0, "5 2 0 2", Some(Verdict::BadSelection)),
        (&with_1, "6 1 1", None),
        (&with_1, "5 2 0 2", Some(Verdict::BadSelection)),
    ] {
        assert_eq!(verdict(conditions, answer), due, "{conditions:?} {answer}");
    }
}

#[test]
fn where_no_engine_applies_brute_force_judges_as_far_as_it_can() {
    // The point lies amid the centres.
    let with_disks = |count: usize| {
        let far = "50 50 1;".repeat(count - 3);
        parse(&format!("1 {count} 9;1 1;0 0 3;4 0 2;0 4 4;{far}"))
    };
    let checked = |count, answer| check(&with_disks(count), &Answer::parse(answer).unwrap());
    assert_eq!(checked(5, "2").unwrap(), None);
    assert_eq!(checked(5, "3").unwrap().unwrap().verdict, Verdict::TooHigh);
    assert!(checked(25, "2 1 1").is_err());
    assert_eq!(
        checked(25, "1 1 3").unwrap().unwrap().verdict,
        Verdict::NotACover
    );
}

#[test]
fn a_wrong_sum_says_whether_it_looks_rounded_and_whether_the_selection_is_optimal() {
    for (answer, is_rounded, is_optimal) in [
        ("5.000000004 1 1", true, true),
        ("4.999999996 1 1", true, true),
        ("5.000000005 1 1", false, true),
        ("6.000000001 1 3", true, false),
    ] {
        let (_, explanation) = judge(TWO_OPTIMA, answer).unwrap();
        assert_eq!(
            explanation.contains("looks rounded"),
            is_rounded,
            "{answer}"
        );
        assert_eq!(explanation.contains("is optimal"), is_optimal, "{answer}");
    }
}

#[test]
fn a_lower_bound_may_reach_the_optimum_but_not_pass_it() {
    let with_bound = |bound| {
        let answer = r#"{"status":"inconclusive","weight":5,"selected":[1],"lower_bound":"#;
        judge(TWO_OPTIMA, &format!("{answer}{bound}}}")).is_none()
    };
    assert_eq!([4, 5, 6].map(with_bound), [true, true, false]);
}

#[test]
fn the_nearest_centre_is_measured_along_both_axes() {
    // The squared distances are 9 + 49 and 36 + 25.
    let passes = |nearest, square| {
        let fields = format!(r#""nearest":[{nearest}],"sufficient_radius_squared":{square}"#);
        let answer = format!(r#"{{"status":"infeasible",{fields}}}"#);
        judge("1 2 1;2 3;5 -4 1;8 -2 1", &answer).is_none()
    };
    assert!(passes(0, 58) && !passes(1, 58) && !passes(0, 61));
}

#[test]
fn a_rejection_names_the_demand_that_is_missed() {
    let missed = |instance, answer| {
        let rejection = check(&parse(instance), &Answer::parse(answer).unwrap());
        rejection.unwrap().unwrap().missed
    };
    assert_eq!(missed(TWO_OPTIMA, "2 1 0"), Some(2));
    assert_eq!(missed("2 1 5;0 1;20 1;0 -1 2", "2"), Some(1));
}
