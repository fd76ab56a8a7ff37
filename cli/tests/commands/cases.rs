//! The inputs in `tests/cases`. Each stands for a kind of input that is easy to get wrong.

use serde_json::json;

use crate::common::{Ran, repository, run};

fn path(name: &str) -> String {
    let path = repository(&format!("tests/cases/{name}"));
    shlex::try_quote(path.to_str().unwrap())
        .unwrap()
        .into_owned()
}

fn solve(name: &str, flags: &str) -> Ran {
    let [points, disks] = ["p", "d"].map(|file| path(&format!("tables/{name}/{file}.csv")));
    let radius = if flags.contains("--radius") {
        ""
    } else {
        "--radius 5"
    };
    run(
        &format!("solve --points {points} --disks {disks} {radius} {flags}"),
        "",
    )
}

#[test]
fn tables_with_one_reading_give_their_optimum_with_no_warning() {
    for (name, flags, weight) in [
        ("pandas-default-header-index", "", 3),
        ("commented-row-used", "", 9),
        ("comment-sets-separator", "--point-columns x=2,y=3", 5),
        ("comment-sets-separator", "", 5),
        ("comment-above-header", "", 9),
        ("multiline-cell", "", 9),
        ("r-write-table", "", 5),
        ("wkt-column", "", 5),
        ("tsplib", "", 5),
        ("false-warning-km", "", 10),
        ("false-warning-average", "", 46),
        ("false-warning-prose", "", 46),
        ("refused-multipoint", "", 46),
        ("refused-spaced-thousands", "--decimal comma", 46000),
        ("refused-psql", "", 46),
    ] {
        solve(name, &format!("{flags} --strict")).gives(0, &format!("weight {weight}:"));
    }
    solve("commented-row-used", "").tells("skipped: line 2 `# closed site,0,-1,1`");
    solve("commented-row-used", "--comments off").gives(0, "weight 1:");
}

#[test]
fn tables_with_two_readings_name_them_and_the_flag_that_settles_it() {
    for (name, flags, cause, flag, weight) in [
        (
            "y-beats-y-coord",
            "",
            "(`y_coord`) and 3 (`y`)",
            "--point-columns y=2",
            5,
        ),
        (
            "rival-weight",
            "",
            "(`fixed_cost`)",
            "--region-columns weight=5",
            46,
        ),
        (
            "pandas-default-header",
            "",
            "pandas",
            "--header regions=1",
            5,
        ),
        (
            "marks-across-tables",
            "",
            "`1.200` is ambiguous",
            "--decimal regions=comma",
            950,
        ),
        (
            "tsv-stray-quote",
            "",
            "line 3: a quotation mark",
            "--quotes points=off",
            5,
        ),
        (
            "id-x-y-as-weights",
            "--radius 10 --engine ilp",
            "column 1 is read as x, but counts the rows",
            "--region-columns name=1,x=2,y=3",
            1,
        ),
    ] {
        let open = solve(name, flags).tells(cause).tells(flag);
        assert!(open.code == 2 || open.err.contains("warning"), "{name}");
        let settled =
            solve(name, &format!("{flags} {flag}")).gives(0, &format!("weight {weight}:"));
        assert!(!settled.err.contains("warning"), "{name}: {}", settled.err);
    }
    solve("y-beats-y-coord", "").gives(0, "weight 5:");
}

#[test]
fn tables_that_are_no_planar_instance_say_why() {
    solve("first-row-dropped", "").gives(2, "line 1: `Newcastle upon Tyne 100 1`");
    solve("header-units-differ", "--radius 4600")
        .gives(2, "is in km")
        .tells("is in m");
    solve("degrees-as-XY", "--radius 250")
        .gives(0, "")
        .tells("warning")
        .tells("fit degrees");
    solve("geojson", "").gives(2, "GeoJSON").tells("ogr2ogr");
    run(&format!("solve {}", path("tables/geojson/p.csv")), "").gives(2, "GeoJSON");
}

#[test]
fn what_would_be_misread_is_named_and_strict_refuses_it() {
    for (name, flags, cause) in [
        ("sf-shift", "", "has 7 cells"),
        ("spaced-title", "--radius 4.6", "a title of two words"),
        ("summary-row", "", "line 4: `All,12.0,5.0,-1.0`"),
        ("unit-unlisted", "", "the units differ"),
        ("qualified-radius", "--radius 8", "`radius (diameter)`"),
        ("degrees-stated", "", "longitude and latitude"),
        ("web-mercator", "--radius 2000", "Mercator"),
        ("other-comment", "", "may be commented out"),
        ("pair-in-one-cell", "", "column 2 (`location`)"),
        ("projection-advice", "", "-s_srs EPSG:4326"),
    ] {
        solve(name, &format!("{flags} --strict")).gives(2, cause);
    }
    let [points, halfplanes] =
        ["p", "d"].map(|file| path(&format!("tables/sense-column/{file}.csv")));
    let line = format!("solve --points {points} --halfplanes {halfplanes}");
    run(&line, "").gives(0, "").tells("(`sense`)");
    assert_eq!(run(&format!("{line} --strict"), "").gives(2, "").out, "");
}

#[test]
fn a_legacy_encoding_is_noted_and_can_be_declared() {
    let folder = crate::common::Folder::with(&[("p.csv", "x,y\n0,1\n")]);
    let sites = b"name,x,y,cost\n\xCE\xEC\xF1\xEA,0,0,7\n";
    std::fs::write(folder.0.path().join("d.csv"), sites).unwrap();
    let solve = |flags: &str| {
        let line =
            format!("solve --points p.csv --disks d.csv --radius 2 --selected s.csv {flags}");
        folder.run(&line, "")
    };
    solve("").tells("--encoding regions=LABEL");
    solve("--encoding windows-1251").gives(0, "Омск");
    assert!(folder.read("s.csv").contains("Омск"));
    solve("--encoding klingon").gives(2, "--encoding: `klingon` is no encoding");
}

#[test]
fn the_reading_is_shown() {
    let ran = solve("refused-psql", "--region-columns name=cost");
    for part in [
        "p.csv: 4 rows, the header on line 1; x from `x`, y from `y`\n  first row: x = 0.5, y = 1.5",
        "d.csv: 5 rows, the header on line 1; x from `x`, y from `y`, name from `cost`",
        "skipped: line 2 `---+---+-----`, line 8 `(5 rows)`",
    ] {
        assert!(ran.err.contains(part), "{}", ran.err);
    }
    solve("rival-weight", "")
        .tells("ignored columns: `h`, `fixed_cost`")
        .tells("y = -1.5, weight = 17");
    let [points, disks] =
        ["points", "disks"].map(|file| path(&format!("../../examples/channel/{file}.csv")));
    run(
        &format!("solve --strict --points {points} --disks {disks} --radius 200"),
        "",
    )
    .gives(0, "17126");
}

/// The relaxation gives 11.33, and the weights are 1.
#[test]
fn the_ilp_is_optimal_less_than_a_unit_above_its_bound() {
    let instance = path("other/ilp-settled-by-its-bound.txt");
    let ran = run(&format!("solve {instance} --engine ilp --json"), "");
    let answer = ran.gives(0, "").json();
    assert!(answer["weight"] == "12" && answer["tolerance"].is_null());
}

#[test]
fn the_ilp_states_a_tolerance_where_it_needs_one() {
    let ilp = |name| run(&format!("solve {} --engine ilp --json", path(name)), "").gives(0, "");
    let tie = ilp("other/ilp-near-tie.txt").json();
    let weight: f64 = tie["weight"].as_str().unwrap().parse().unwrap();
    assert!(weight * (1.0 - tie["tolerance"].as_f64().unwrap()) <= 1_999_999_995.0);
    let floats = ilp("other/ilp-float-costs.json").json();
    assert_eq!(
        (&floats["selected"], &floats["tolerance"]),
        (&json!([0]), &json!(1e-8))
    );
    assert!(
        ilp("other/three-disks.txt")
            .json()
            .get("tolerance")
            .is_none()
    );

    let report = run(
        &format!("crosscheck --json {}", path("other/ilp-near-tie.txt")),
        "",
    )
    .json();
    let mut methods = report["methods"].as_array().unwrap().iter();
    assert_eq!(
        methods.find(|row| row["method"] == "ilp").unwrap()["standing"],
        "inconclusive"
    );
}

#[test]
fn check_takes_any_valid_trace_and_no_false_field() {
    let check = |name: &str| {
        let [instance, answer] =
            ["txt", "answer.json"].map(|end| path(&format!("other/{name}.{end}")));
        run(&format!("check {instance} {answer}"), "")
    };
    check("right-trace").gives(0, "Accepted");
    check("false-fields").gives(1, "Rejected");
}

#[test]
fn crosscheck_compares_the_oracles_where_no_sweep_applies() {
    let report = run(
        &format!("crosscheck --json {}", path("other/three-disks.txt")),
        "",
    );
    let report = report
        .gives(0, r#"{"method":"ilp","standing":"agrees""#)
        .json();
    assert_eq!(report["methods"][0]["method"], "brute force");
    assert_eq!(
        (&report["weight"], &report["case"]),
        (&json!("1"), &json!(null))
    );
}
