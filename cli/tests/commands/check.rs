use crate::common::Folder;

fn folder() -> Folder {
    Folder::with(&[
        ("in", "2 3 2\n0 1\n5 1\n0 0 2\n5 0 3\n5 0 4\n"),
        ("right", "5\n"),
        ("dear", "6 2 0 2\n"),
        ("junk", "five\n"),
    ])
}

#[test]
fn check_accepts_rejects_and_refuses() {
    let folder = folder();
    folder
        .run("check in -", &folder.run("solve in --json --trace", "").out)
        .gives(0, "Accepted");
    folder
        .run("check in dear", "")
        .gives(1, "the disks [0, 1] are a solution of weight 5");
    folder.run("check in junk", "").gives(2, "junk: line 1");
}

#[test]
fn testlib_exit_codes() {
    let codes = [
        "right right",
        "dear right",
        "junk right",
        "right dear",
        "right absent",
    ]
    .map(|files| {
        folder()
            .run(&format!("check --testlib in {files}"), "")
            .code
    });
    assert_eq!(codes, [0, 1, 2, 3, 3]);
}

#[test]
fn kattis_exit_codes_and_feedback() {
    let folder = folder();
    assert_eq!(
        ["5 2 1 0", "junk", "4"].map(|output| folder.run("check --kattis in right .", output).code),
        [42, 43, 43]
    );
    assert!(folder.read("judgemessage.txt").contains("too low"));
    assert_eq!(folder.run("check --kattis in dear .", "5").code, 2);
}

#[test]
fn a_certificate_is_confirmed_until_it_is_changed() {
    let folder = folder();
    folder
        .run("solve in --certificate proof", "")
        .gives(0, "weight 5");
    folder.run("certify in proof", "").gives(0, "Confirmed");
    folder
        .run(
            "certify in -",
            &folder.read("proof").replace(r#"["2","5"]"#, r#"["3","5"]"#),
        )
        .gives(1, "δ_1 is too high");
}

#[test]
fn the_written_vectors_pass_check() {
    let folder = Folder::with(&[]);
    folder.run("vectors --out v", "").gives(0, "");
    for name in [
        "disks-cover-near-miss-6-1",
        "halfplanes-hit-infeasible-6-1",
        "collinear-cover-empty-6-1",
    ] {
        folder
            .run(&format!("check v/{name}.in v/{name}.out"), "")
            .gives(0, "Accepted");
    }
}

#[test]
fn testlib_takes_its_flags_and_always_reports() {
    for (call, code, outcome) in [
        (
            "--testset tests --group 2 in right right report -appes",
            0,
            "accepted",
        ),
        ("in dear /dev/null report -APPES", 1, "wrong-answer"),
        ("in absent right report -appes", 2, "presentation-error"),
        ("absent right right report -appes", 3, "fail"),
        ("in right right report -appes --what", 3, "fail"),
        ("in right right report -appes --group", 3, "fail"),
    ] {
        let folder = folder();
        assert_eq!(
            folder.run(&format!("check --testlib {call}"), "").code,
            code,
            "{call}"
        );
        let report = folder.read("report");
        let document = roxmltree::Document::parse(&report).unwrap();
        assert_eq!(document.root_element().attribute("outcome"), Some(outcome));
    }
    let folder = folder();
    for call in [
        "",
        "in right",
        "in right right in",
        "--what x in dear right",
    ] {
        assert_eq!(
            folder.run(&format!("check --testlib {call}"), "").code,
            3,
            "{call}"
        );
    }
    assert!(folder.read("right") == "5\n" && folder.read("in").starts_with("2 3 2"));
}

#[test]
fn kattis_takes_an_empty_answer_and_the_flags_of_the_problem() {
    let folder = Folder::with(&[("in", "1 1 2\n0 1\n0 0 5\n"), ("empty", "")]);
    let call = "check --kattis in empty ./ float_tolerance 1e-6 --strict -x";
    assert_eq!(
        ["5", "6"].map(|output| folder.run(call, output).code),
        [42, 43]
    );
}

#[test]
fn the_vectors_of_one_variant_are_pairs_and_nothing_else() {
    let folder = Folder::with(&[]);
    folder
        .run("vectors --variant lower-hit --out v", "")
        .gives(0, "");
    let entries = folder.0.path().join("v").read_dir().unwrap();
    let names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    let count = |end: &str| {
        let is_such = |name: &&String| name.starts_with("lower-hit-") && name.ends_with(end);
        names.iter().filter(is_such).count()
    };
    assert!(count(".in") > 10 && count(".in") == count(".out") && names.len() == 2 * count(".in"));
}
