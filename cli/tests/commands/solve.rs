use diskcover_tests::hard_inputs;
use diskcover_verify::{Format, Variant};
use serde_json::json;

use crate::common::{Folder, example, run};

const ENTANGLED: &str = "1 3 5\n0 0\n-1 -1 2\n1 -1 3\n0 2 4\n";

#[test]
fn checks_of_invariants_are_counted_where_they_are_asked_for() {
    for variant in Variant::ALL {
        let instance = example(variant.name());
        let solved = |flags: &str| {
            let line = format!("solve - --json --stats {flags}");
            run(&line, &instance).gives(0, "optimal").json()
        };
        for (engine, used) in [
            ("auto", "cutting"),
            ("fast", "fast"),
            ("pushdown", "pushdown"),
        ] {
            let answer = solved(&format!("--engine {engine} --check-invariants"));
            assert_eq!(answer["engine"], used);
            assert!(answer["stats"]["invariants_checked"].as_u64() > Some(0));
        }
        assert!(solved("")["stats"].get("invariants_checked").is_none());
    }
}

#[test]
fn every_engine_gives_one_weight_on_every_example_and_crosscheck_agrees() {
    for variant in Variant::ALL {
        let instance = example(variant.name());
        let weight = |engine| {
            run(
                &format!("solve - --json --check-invariants --engine {engine}"),
                &instance,
            )
            .gives(0, "optimal")
            .json()["weight"]
                .clone()
        };
        assert!(
            ["fast", "pushdown", "cutting", "direct", "interval", "ilp"]
                .map(weight)
                .iter()
                .all(|other| *other == weight("auto"))
        );
        run("solve -", &instance).gives(0, variant.case().name());
        run("crosscheck -", &instance).gives(0, "methods with a result agree");
    }
}

#[test]
fn the_trace_and_the_statistics_have_their_keys() {
    let answer = run(
        "solve - --json --trace --stats --engine cutting --r 2",
        "3 2 1\n4 0\n0 0\n9 0\n0 0 1/2\n4 0 3\n",
    )
    .gives(1, "")
    .json();
    assert_eq!(
        [
            &answer["status"],
            &answer["uncovered"],
            &answer["order"],
            &answer["deltas"]
        ],
        [
            &json!("infeasible"),
            &json!([2]),
            &json!([1, 0, 2]),
            &json!(["1/2", "7/2", "inf"])
        ]
    );
    assert!(
        ["r", "rho", "max_children", "total_conflicts", "operations"]
            .iter()
            .all(|key| answer["stats"][key].is_u64())
    );
    assert_eq!(
        answer["stats"]["levels"][0],
        json!({"cells": 1, "max_conflicts": 3})
    );
}

#[test]
fn an_infeasible_instance_is_explained() {
    let instance = r#"{"radius": 1, "points": [{"x": 3, "y": 4, "name": "Far"}],
        "disks": [{"x": 0, "y": 0, "name": "Mast"}]}"#;
    run("solve -", instance)
        .gives(1, "0      Far   3  4  0 Mast   5")
        .gives(1, "smallest radius that would do is 5.");
}

#[test]
fn an_instance_with_no_line_points_to_the_ilp_which_claims_no_proof() {
    run("solve -", ENTANGLED)
        .gives(2, "point 0 at (0, 0)")
        .gives(2, "--engine ilp");
    run("solve - --engine ilp", ENTANGLED).gives(0, "not proven: weight 2");
    run("solve - --engine ilp --json", ENTANGLED).gives(0, r#""proven":false"#);
    run("solve -", "radii-cover 0 3\n0 0 1 1\n1 0 2 1\n0 1 1 1\n").gives(2, "the radii differ");
    let blurred = run(
        "solve - --engine ilp --json",
        "1 2 5\n0 1\n0 0 1\n0 0 1.000000000000000000001\n",
    )
    .gives(0, "optimal");
    assert_eq!(blurred.json()["tolerance"], 1e-8);
}

#[test]
fn bad_tables_and_flags_exit_with_2_and_name_the_place() {
    let disks = |text: &str, flags: &str| {
        Folder::with(&[("p.csv", "x,y\n0,1\n"), ("d.csv", text)])
            .run(&format!("solve --points p.csv --disks d.csv {flags}"), "")
    };
    disks("x,y,weight\n0,0,-1\n", "--radius 1")
        .gives(2, "d.csv, line 2: the weight `-1` is negative");
    disks("x,y,weight\n0,0,1/0\n", "--radius 1").gives(
        2,
        "d.csv, line 2: column `weight`: `1/0` has a zero denominator",
    );
    disks("x,y\nNaN,0\n", "--radius 1")
        .gives(2, "d.csv, line 2: column `x`: `NaN` is not a number");
    disks("x,weight\n0,1\n", "--radius 1").gives(2, "d.csv, line 1: the column `y` is missing");
    disks("x,y\n0,0\n", "--radius -1").gives(2, "--radius: the radius `-1` is negative");
    disks("x,y\n0,0\n", "").gives(2, "Try --radius");
    assert!(
        disks("x,y,pop\n0,0,7\n", "--radius 1")
            .gives(0, "weight 1:")
            .err
            .contains("`pop`")
    );
    disks("x,y,pop\n0,0,7\n", "--radius 1 --region-columns weight=pop").gives(0, "weight 7:");
    run("solve absent.json", "").gives(2, "absent.json: cannot be read");
    run("solve", "").gives(2, "INSTANCE");
}

#[test]
fn generated_instances_depend_on_the_seed_alone() {
    let generate = |seed| {
        run(
            &format!("generate --family boundary --size 9 --seed {seed} --format text"),
            "",
        )
        .gives(0, "9 9 ")
        .out
    };
    assert!(generate(4) == generate(4) && generate(4) != generate(5));
    run("generate --list", "").gives(0, "near-miss");
    run("generate --size 1000000000000000000", "").gives(2, "over the limit");
}

#[test]
fn help_version_and_completions() {
    run("--help", "").gives(0, "Examples:");
    run("--version", "").gives(0, env!("CARGO_PKG_VERSION"));
    run("completions bash", "").gives(0, "--check-invariants");
}

#[test]
fn the_statistics_and_crosscheck_tell_of_a_hand_over() {
    let (_, eaves) = (hard_inputs::ALL
        .into_iter()
        .find(|(name, _)| *name == "eaves"))
    .unwrap();
    let text = |size| {
        let layout = Variant::DISKS_COVER.layout();
        Format::Text.write(&eaves(size), layout).unwrap()
    };
    let (small, large) = (text(20), text(4_500));
    let stats = |input: &str| run("solve - --json --stats", input).json()["stats"].clone();
    assert_eq!(
        [&small, &large].map(|input| stats(input)["handed_over"].clone()),
        [0, 1]
    );
    run("solve - --stats", &large).gives(0, "handed 1 sweep over to `pushdown`");

    let standing = |input: &str| {
        let report = run("crosscheck - --json", input).gives(0, "").json();
        let mut methods = report["methods"].as_array().unwrap().iter();
        methods.find(|row| row["method"] == "pushdown").unwrap()["standing"].clone()
    };
    assert_eq!([standing(&small), standing(&large)], ["agrees", "skipped"]);
}

#[test]
fn crosscheck_counts_neither_the_baseline_nor_a_slack_bound_and_certifies_any_size() {
    let standings = |input: &str| {
        let report = run("crosscheck - --json", input).gives(0, "").json();
        let mut rows = Vec::new();
        for row in report["methods"].as_array().unwrap() {
            if row["standing"] == "agrees" && row["reference"] == false {
                rows.push(row["method"].as_str().unwrap().to_owned());
            }
        }
        assert_eq!(report["agreeing"], rows.len());
        rows.join(", ")
    };
    // The relaxation of this odd cycle is 3/2, and the optimum 2.
    let cycle = "halfplanes-cover 3 3\n0 0\n2 0\n0 2\n1 0 0 1\n0 1 0 1\n-1 -1 -2 1\n";
    assert_eq!(
        standings(cycle),
        "cutting, direct, interval, pushdown, brute force, ilp"
    );
    let size = 4_500;
    let points: String = (0..size).map(|x| format!("{x} 0\n")).collect();
    let disks: String = (0..size).map(|x| format!("{x} 0 1\n")).collect();
    let large = format!("{size} {size} 2\n{points}{disks}");
    assert_eq!(standings(&large), "cutting, pushdown, certificate");
}

#[test]
fn crosscheck_runs_the_reference_on_general_halfplanes_or_says_that_it_did_not() {
    for variant in ["halfplanes-cover", "halfplanes-hit"] {
        for (size, standing) in [(150, "agrees"), (800, "skipped")] {
            let generate = format!("generate --variant {variant} --family narrow --size {size}");
            let ran = run(
                "crosscheck - --json --time-limit 0.1",
                &run(&generate, "").out,
            );
            let direct = &ran.json()["methods"][2];
            assert_eq!(
                [&direct["method"], &direct["standing"]],
                ["direct", standing]
            );
            assert_eq!(ran.err.contains("`direct` did not run"), size == 800);
        }
    }
}

#[test]
fn people_see_decimals_and_programs_fractions() {
    let instance = "1 1 1\n0 0.75\n0 0.25 4.1097673097331187\n";
    run("solve -", instance)
        .gives(0, "weight 4.1097673097331187:")
        .gives(0, "y = 0.25");
    run("solve - --json", instance).gives(0, r#""41097673097331187/10000000000000000""#);
    run("solve -", &ENTANGLED.replace("0 0\n", "0.125 1/3\n")).gives(2, "at (0.125, 1/3)");
}
