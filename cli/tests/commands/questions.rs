//! Conditions, `sensitivity`, `curve` and the strip.

use serde_json::json;

use crate::common::{Folder, fits, repository, run};

const POINTS: &str = "name,x,y\np1,421521,5651698\np2,420834,5652034\np3,419653,5651399\n\
                      p4,422870,5652331\np5,415514,5651754\n";
const SITES: [&str; 6] = [
    "s1,412295,5650503,4579",
    "s2,414586,5650552,2252",
    "s3,416761,5650803,3738",
    "s4,418840,5650545,7104",
    "s5,421196,5650517,6441",
    "s6,423494,5650348,7717",
];
const TABLES: &str = "--points p.csv --disks d.csv --radius 3000";

/// The tables, with more titles. The second site gets `marked` under them, and the others `plain`.
fn tables(titles: &str, marked: &str, plain: &str) -> Folder {
    let mut sites = format!("name,x,y,cost{titles}\n");
    for (index, site) in SITES.iter().enumerate() {
        sites += &format!("{site}{}\n", if index == 1 { marked } else { plain });
    }
    let with_far = format!("{POINTS}far,439000,5652000\n");
    Folder::with(&[("p.csv", POINTS), ("far.csv", &with_far), ("d.csv", &sites)])
}

fn channel() -> String {
    let path = |name| {
        shlex::try_quote(repository(name).to_str().unwrap())
            .unwrap()
            .into_owned()
    };
    format!(
        "--points {} --disks {}",
        path("examples/channel/points.csv"),
        path("examples/channel/disks.csv")
    )
}

#[test]
fn columns_require_and_exclude() {
    for (title, yes, no, flags, weight) in [
        ("locked_out", "TRUE", "FALSE", "", 10179),
        ("Excluded", "1", "0", "", 10179),
        ("locked out", "yes", "", "", 10179),
        ("locked_out", "1.0", "0.0", "", 10179),
        (
            "closed",
            "t",
            "f",
            "--region-columns excluded=closed",
            10179,
        ),
        (
            "locked_out",
            "TRUE",
            "FALSE",
            "--region-columns excluded=none",
            8693,
        ),
        ("locked_in", "True", "False", "", 8693),
        ("required", "no", "yes", "", 29579),
    ] {
        let folder = tables(&format!(",{title}"), &format!(",{yes}"), &format!(",{no}"));
        for engine in ["auto", "direct", "cutting", "ilp"] {
            let command = format!("solve {TABLES} {flags} --strict --engine {engine}");
            folder
                .run(&command, "")
                .gives(0, &format!("weight {weight}:"));
        }
    }
}

#[test]
fn a_cell_that_is_no_truth_value_is_an_error_only_in_a_chosen_column() {
    let folder = tables(",excluded", ",maybe", ",no");
    let solve = |flags| folder.run(&format!("solve {TABLES} {flags}"), "");
    solve("")
        .gives(0, "weight 8693")
        .tells("warning: d.csv, line 3")
        .tells("`maybe`");
    solve("--strict").gives(2, "excluded=none");
    solve("--strict --region-columns excluded=none").gives(0, "weight 8693");
    solve("--region-columns required=excluded")
        .gives(2, "error: d.csv, line 3")
        .tells("`maybe`");
    solve("--point-columns excluded=name").gives(2, "no use for it");
    tables(",exclude", ",yes", ",no")
        .run(&format!("solve {TABLES} --strict"), "")
        .gives(0, "weight 8693")
        .tells("(`exclude`) is no condition (or give --region-columns excluded=5)");
    tables(",excluded,locked_out", ",no,yes", ",no,no")
        .run(&format!("solve {TABLES} --strict"), "")
        .gives(2, "could both be `excluded`");
}

#[test]
fn a_contradiction_or_a_doubtful_name_is_named() {
    tables(",required,excluded", ",1,1", ",0,0")
        .run(&format!("solve {TABLES}"), "")
        .gives(
            2,
            "d.csv, line 3: `s2,414586,5650552,2252,1,1` is both required and excluded",
        );
    let folder = tables(",excluded", ",1", ",0");
    let solve = |flags| folder.run(&format!("solve {TABLES} {flags}"), "");
    solve("--require s2").gives(2, "disk 1 `s2` is both required and excluded");
    solve("--require s7").gives(2, "no disk is called `s7`");
    solve("--exclude 6").gives(2, "there is no disk 6");

    let named = ["1", "twin", "twin", "3", "70"].map(|name| json!({"x": 0, "y": 0, "name": name}));
    let instance = json!({"radius": 1, "points": [], "disks": named}).to_string();
    let require = |word| run(&format!("solve - --json --require {word}"), &instance);
    require("twin").gives(
        2,
        "2 disks are called `twin`; give an index, such as 1 or 2",
    );
    require("1").gives(2, "Write index=1 or name=1");
    for (word, index) in [("index=1", 1), ("name=1", 0), ("3", 3), ("70", 4), ("2", 2)] {
        assert_eq!(require(word).json()["selected"], json!([index]));
    }
}

#[test]
fn the_unreachable_are_skipped_and_listed() {
    let folder = tables("", "", "");
    let far = TABLES.replace("p.csv", "far.csv");
    folder
        .run(&format!("solve {far}"), "")
        .gives(1, "Infeasible");
    for engine in ["auto", "ilp"] {
        let solve = format!("solve {far} --skip-unreachable --engine {engine}");
        folder
            .run(&solve, "")
            .gives(0, "weight 8693: 2 of 6 disks for 5 of 6 points")
            .gives(0, "5      far");
        let ran = folder.run(&format!("{solve} --json"), "");
        assert_eq!(
            (&ran.json()["uncovered"], &ran.json()["nearest"]),
            (&json!([5]), &json!([5]))
        );
        assert!(fits("answer", &ran.json()));
        folder
            .run(&format!("check {far} - --skip-unreachable"), &ran.out)
            .gives(0, "Accepted");
        folder
            .run(&format!("check {far} -"), &ran.out)
            .gives(1, "reaches point 5");
    }
}

#[test]
fn every_command_keeps_to_the_conditions_or_refuses() {
    let folder = tables(",locked_out", ",TRUE", ",FALSE");
    let ran = |command: &str, input| folder.run(&format!("{command} {TABLES} --require s1"), input);
    let answer = ran("solve --json --plot plot.svg --selected chosen.csv", "");
    assert!(fits("answer", &answer.json()));
    assert_eq!(
        (&answer.json()["selected"], &answer.json()["excluded"]),
        (&json!([0, 2, 4]), &json!([1]))
    );
    assert!(folder.read("plot.svg").contains("Excluded disks: 1 s2"));
    assert!(
        folder
            .read("chosen.csv")
            .starts_with("index,name,x,y,weight,locked_out\n0,s1,412295,5650503,4579,FALSE")
    );

    ran("check -", &answer.out).gives(0, "Accepted");
    ran("check -", "13272 3 0 1 4").gives(1, "disk 1 is selected, but it is excluded");
    ran("check -", "10179 2 2 4").gives(1, "disk 0 is required");
    ran("check -", "8693").gives(1, "no solution weighs less than 14758");
    assert_eq!(ran("crosscheck --json", "").json()["weight"], "14758");
    assert_eq!(
        ran("sensitivity --json", "").json()["candidates"][1],
        json!({"with": null, "without": "14758"})
    );
    ran("export --format lp", "").gives(0, "required0: x0 >= 1\n not1: x1 <= 0");
    for command in [
        "export --format json",
        "export --format text",
        "solve --certificate c.json",
        "solve --plot-cutting c.svg",
        "certify -",
    ] {
        ran(command, "8693").gives(2, "no place for the conditions (1 required, 1 excluded)");
    }
    ran("solve --trace", "")
        .gives(0, "weight 14758")
        .tells("no single trace");
}

#[test]
fn a_strip_is_solved_only_when_asked_for() {
    let strip = std::fs::read_to_string(repository("examples/strip.txt")).unwrap();
    run("solve -", &strip).gives(2, "--strip solves it exactly");
    for engine in ["auto", "direct", "pushdown"] {
        run(&format!("solve - --strip --engine {engine}"), &strip).gives(0, "weight 2:");
    }
    assert!(fits(
        "answer",
        &run("solve - --strip --json --stats", &strip).json()
    ));
    run("solve - --strip --certificate c.json", &strip).gives(2, "no certificate");
    assert_eq!(
        run("crosscheck - --strip --json", &strip).json()["agreeing"],
        4
    );

    let large = run("generate --variant strip-cover --size 60 --feasible", "").out;
    let folder = Folder::with(&[("large.json", &large)]);
    let answer = folder.run("solve large.json --strip --json", "");
    assert_eq!(answer.json()["case"], "strip");
    folder
        .run("check large.json -", &answer.out)
        .gives(2, "it takes --strip");
    folder
        .run("check large.json - --strip", &answer.out)
        .gives(0, "Accepted");
    folder
        .run("check large.json - --strip", "1")
        .gives(1, "weight too low");
    folder
        .run(
            "check --testlib --strip large.json - /dev/null",
            &answer.out,
        )
        .gives(0, "");
}

#[test]
fn the_channel_has_its_known_figures() {
    let found = run(
        &format!("sensitivity {} --radius 200 --json", channel()),
        "",
    )
    .json();
    let without = |index: &serde_json::Value| {
        &found["candidates"][index.as_u64().unwrap() as usize]["without"]
    };
    let mut withouts: Vec<_> = found["selected"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|it| without(it).as_str())
        .collect();
    withouts.sort_unstable();
    assert_eq!(
        withouts,
        [(17126 + 162).to_string(), (17126 + 836).to_string()]
    );

    let curve = |range| run(&format!("curve {} {range} --json", channel()), "");
    let steps = curve("--from 204.3 --to 220").json()["steps"]
        .as_array()
        .unwrap()
        .clone();
    assert_eq!(steps[0]["radius_squared"], "4173849/100");
    assert_eq!(
        [&steps[0]["weight"], &steps[steps.len() - 1]["weight"]],
        ["2579", "1567"]
    );
    curve("--from 1 --to 199").gives(1, r#""steps":[]"#);
    curve("--from 2 --to 1").gives(2, "is over the last");
    curve("--from -1 --to 1").gives(2, "not negative");
    curve("--from 1 --to 2 --skip-unreachable").gives(2, "cannot skip");
}

#[test]
fn a_curve_is_drawn_at_any_scale() {
    for (weight, range) in [
        ("0", "0 --to 0"),
        ("1e400", "1 --to 1e400"),
        ("1e-400", "1e-400 --to 2e-400"),
        ("3", "5 --to 5"),
    ] {
        let folder = Folder::with(&[]);
        let ran = folder.run(
            &format!("curve - --plot c.svg --from {range}"),
            &format!("1 1 1\n0 0\n0 0 {weight}"),
        );
        ran.gives(0, "1 step");
        let picture = folder.read("c.svg");
        assert!(picture.contains("<circle") && !picture.contains("NaN"));
    }
    run(
        "curve - --from 1 --to 2",
        &crate::common::example("lower-cover"),
    )
    .gives(2, "equal disks");
}

#[test]
fn what_is_absent_is_said() {
    let instance = "1 2 1\n0 0\n0 0 1\n0 0 2\n";
    let ran = run("sensitivity -", instance);
    assert!(ran.out.contains("None is indispensable"), "{ran:?}");
    let ran = run("sensitivity - --exclude 1", instance);
    assert!(ran.code == 0 && !ran.out.contains("None is"), "{ran:?}");
    let ran = run("solve - --require Mill", instance);
    assert!(ran.err.contains("no names were read"), "{ran:?}");
}
