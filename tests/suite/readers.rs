use diskcover::formats::{Source, read, to_json, to_text};
use diskcover::{ErrorKind, Number};
use diskcover_verify::{Family, Variant};

use crate::common::{claims, number, parse, repository};

#[test]
fn numbers_are_read_exactly() {
    let spellings = [
        ("0.1", "1/10"),
        ("-2.5e-3", "-1/400"),
        ("+.5", "1/2"),
        ("7.", "7"),
        ("1E+2", "100"),
        ("−3", "-3"),
        ("6/4", "3/2"),
        ("-0", "0"),
        ("0e5", "0"),
        ("1.500000000000000000000000e+00", "3/2"),
        ("9223372036854775808", "9223372036854775808"),
        ("007", "7"),
    ];
    for (text, value) in spellings {
        assert_eq!(number(text).to_string(), value);
    }
    for text in [
        "", "-", ".", "e5", "1e", "NaN", "inf", "1/0", "1/-2", "1.2.3", "0x10", "1_000", "1 000",
        "--1", "1e10000", "1e-10000",
    ] {
        assert!(text.parse::<Number>().is_err(), "{text}");
    }
    assert_eq!(
        parse(r#"{"points": [{"x": 0.1, "y": " 1/3 "}], "disks": []}"#)
            .point(0)
            .x,
        number("1/10")
    );
}

#[test]
fn bad_input_names_its_file_line_and_cause() {
    let disk = |members: &str| {
        format!(
            "{{\"radius\": 1, \"points\": [],\n\"disks\": [\n{{\"x\": 0, \"y\": 0{members}}}]}}"
        )
    };
    let cases = [
        (disk(", \"weight\": -1"), 3, "the weight `-1` is negative"),
        (disk(", \"radius\": -1"), 3, "the radius `-1` is negative"),
        (disk(", \"weight\": \"1/0\""), 3, "zero denominator"),
        (disk(", \"weight\": NaN"), 3, "`NaN"),
        (disk(", \"weight\": null"), 3, "`null` is not a number"),
        (disk(", \"weight\": 1e999999999"), 3, "over the limit"),
        (disk(", \"wieght\": 1"), 3, "unknown key `wieght`"),
        (disk(", \"x\": 1"), 3, "appears twice"),
        (disk("") + "\n{}", 4, "trailing"),
        (
            "{\"points\": [\n[0, 1]], \"disks\": []}".into(),
            2,
            "expected an object",
        ),
        (
            "{\"points\": [\n{\"x\": 1}], \"disks\": []}".into(),
            2,
            "`y` is missing",
        ),
        (
            "{\"points\": [], \"disks\": [\n{\"x\": 1, \"y\": 1}]}".into(),
            2,
            "no `radius`",
        ),
        (
            "{\"points\": [], \"halfplanes\": [\n{\"a\": 0, \"b\": 0, \"c\": 1}]}".into(),
            2,
            "both 0",
        ),
        ("[".repeat(100_000), 1, "expected an object"),
        (
            format!("{{\"points\": {}", "[".repeat(100_000)),
            1,
            "invalid JSON",
        ),
        ("1000000000000000000 1 5\n".into(), 1, "over the limit"),
        ("2 1 5\n0 1\n".into(), 2, "ends after 1 of"),
        ("1 0 5\n0 1\n\n0 2\n".into(), 4, "goes on"),
        ("1 1 5\n0 1\n0 -1\n".into(), 3, "expected `x y w`"),
        ("x,y\n1,2\n".into(), 1, "two tables"),
    ];
    for (text, line, cause) in cases {
        let error = read(&Source::new("in", text)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(
            (error.kind(), error.file(), error.line()),
            (ErrorKind::Input, Some("in"), Some(line)),
            "{error}"
        );
    }
}

#[test]
fn after_any_small_edit_json_is_read_as_serde_json_reads_it() {
    let document = r#"{"disks": [{"x": -0.5e+1, "y": "1/3", "name": "a}]\u00e9\"é"},
        {"y": 0, "\u0078": 10E2, "weight": 2.50, "name": null}, {"x":1,"y":2}],
        "$schema": [1, "]"], "points": [ ], "radius": 7.5, "problem": "cover"} "#;
    let instance = |text: &str| read(&Source::new("in", text)).map(|loaded| loaded.instance);
    assert_eq!(
        instance(document).unwrap().candidate_name(0),
        Some("a}]é\"é")
    );
    let letters = "{}[],:\"\\ \t\u{b}\u{a0}0-+.e/xé".chars().map(String::from);
    let mut verdicts = [0; 2];
    for (at, old) in document.char_indices().skip(1) {
        for new in letters.clone().chain([String::new()]) {
            for end in [at, at + old.len_utf8()] {
                let edited = [&document[..at], &new, &document[end..]].concat();
                // What serde_json writes has no space, no needless escape and no repeated key.
                let plain = serde_json::from_str::<serde_json::Value>(&edited).ok();
                let due = plain.and_then(|value| instance(&value.to_string()).ok());
                match instance(&edited) {
                    Err(error) if error.to_string().contains("appears twice") => {}
                    found => assert_eq!(found.ok(), due, "{edited}"),
                }
                verdicts[usize::from(due.is_some())] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 1_000), "{verdicts:?}");
}

#[test]
fn both_formats_read_back_what_they_wrote() {
    for (&variant, family) in Variant::ALL.iter().flat_map(|variant| {
        Family::traps()
            .into_iter()
            .map(move |family| (variant, family))
    }) {
        let instance = family
            .generate(variant, 5, 1, &claims(|claims| claims.rationals = true))
            .unwrap();
        assert_eq!(
            parse(&to_json(&instance, variant.layout()).unwrap()),
            instance
        );
        assert_eq!(
            parse(&to_text(&instance, variant.layout()).unwrap()),
            instance
        );
    }
    let irrational = parse(r#"{"radius_squared": 2, "points": [], "disks": [{"x": 0, "y": 0}]}"#);
    assert!(to_text(&irrational, irrational.region_kind()).is_err());
}

#[test]
fn each_example_is_the_variant_that_it_is_named_for() {
    for variant in Variant::ALL {
        let instance =
            read(&Source::open(repository(&format!("examples/{}.json", variant.name()))).unwrap())
                .unwrap()
                .instance;
        let solution = &diskcover_tests::conformance::check(&instance)[0];
        assert_eq!(
            (solution.case(), instance.problem()),
            (variant.case(), variant.problem())
        );
        assert!(solution.selected().len() > 1);
    }
}
