use std::process::{Command, Stdio};

use diskcover_verify::Variant;
use serde_json::json;

use crate::common::{BINARY, Folder, example, fits, run};

fn classes(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document
        .descendants()
        .filter_map(|node| node.attribute("class").map(str::to_owned))
        .collect()
}

#[test]
fn every_variant_has_a_picture_that_marks_the_answer() {
    let folder = Folder::with(&[]);
    for variant in Variant::ALL {
        folder
            .run("solve - --plot a.svg", &example(variant.name()))
            .gives(0, "");
        let classes = classes(&folder.read("a.svg"));
        assert!(
            classes
                .iter()
                .any(|class| class == "dot chosen" || class == "selected")
                && classes.contains(&"other".to_owned())
        );
    }
    folder
        .run(
            "solve - --plot a.svg --plot-cutting b.svg --r 2",
            "2 2 1\n0 1e400\n0 0\n0 0 1\n1 0 1\n",
        )
        .gives(1, "");
    assert!(
        classes(&folder.read("a.svg")).contains(&"dot missed".to_owned())
            && !folder.read("a.svg").contains("NaN")
    );
    assert!(classes(&folder.read("b.svg")).contains(&"cell".to_owned()));
}

#[test]
fn a_large_picture_stays_small() {
    let folder = Folder::with(&[]);
    folder
        .run(
            "solve - --plot a.svg",
            &run("generate --family corridor --size 50000 --format text", "").out,
        )
        .gives(0, "");
    assert!(folder.read("a.svg").len() < 500_000 && folder.read("a.svg").contains("Detail"));
}

#[test]
fn names_stay_text_everywhere() {
    let name = "=1+1</text>&\u{1b}[2J\nEnd";
    let instance = json!({
        "radius": 1,
        "points": [{"x": 0, "y": 0}],
        "disks": [{"x": 0, "y": 0, "name": name}],
    })
    .to_string();
    let folder = Folder::with(&[("in.json", &instance)]);
    folder
        .run("solve in.json --plot a.svg --selected a.csv", "")
        .gives(0, r"=1+1</text>&\u{1b}[2J\nEnd");
    assert!(
        roxmltree::Document::parse(&folder.read("a.svg"))
            .unwrap()
            .descendants()
            .any(|node| node
                .text()
                .is_some_and(|text| text.starts_with("=1+1</text>&")))
    );
    assert_eq!(
        folder.read("a.csv"),
        format!("index,name,x,y,weight\n0,\"'{name}\",0,0,1\n")
    );
    assert_eq!(
        folder
            .run("export in.json --format lp", "")
            .out
            .lines()
            .filter(|line| *line == "End")
            .count(),
        1
    );
    assert_eq!(
        folder.run("export in.json --format json", "").json()["disks"][0]["name"],
        name
    );
}

#[test]
fn export_says_when_it_rounds() {
    let export = |weight: &str| {
        run(
            "export - --format mps",
            &format!("1 1 1\n0 0\n0 0 {weight}\n"),
        )
    };
    assert_eq!(export("0.1").gives(0, " x0 weight 0.1\n").err, "");
    assert!(
        ["1/3", "9007199254740993"]
            .iter()
            .all(|weight| export(weight).err.contains("rounds 1 weight"))
    );
    export("1e20").gives(2, "infinite");
}

#[test]
fn no_output_replaces_an_input_and_a_failure_leaves_the_old_file() {
    let folder = Folder::with(&[("in", "0 0 1\n"), ("old", "kept")]);
    folder
        .run("solve in --plot ./in", "")
        .gives(2, "already an input");
    folder
        .run(
            "export - --format text -o old",
            r#"{"radius_squared": 2, "points": [], "disks": [{"x": 0, "y": 0}]}"#,
        )
        .gives(2, "irrational");
    folder
        .run("solve in --plot absent/a.svg", "")
        .gives(2, "absent/a.svg: cannot be written");
    assert_eq!(
        (
            folder.read("in"),
            folder.read("old"),
            folder.0.path().read_dir().unwrap().count()
        ),
        ("0 0 1\n".into(), "kept".into(), 2)
    );
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Command::new(BINARY)
        .args(["generate", "--size", "5000"])
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn the_schemas_accept_what_the_program_does() {
    for variant in Variant::ALL {
        let infeasible = run(
            &format!(
                "generate --family infeasible --rationals --variant {}",
                variant.name()
            ),
            "",
        )
        .out;
        for instance in [example(variant.name()), infeasible] {
            assert!(fits("instance", &serde_json::from_str(&instance).unwrap()));
            assert!(fits(
                "answer",
                &run("solve - --json --trace --stats --engine cutting", &instance).json()
            ));
        }
    }
    let disk = |disk| json!({"points": [], "disks": [disk]});
    let plane = |a, b| json!({"points": [], "halfplanes": [{"a": a, "b": b, "c": 1}]});
    let named = |name| json!({"points": [{"x": 0, "y": 0, "name": name}], "disks": []});
    for (document, is_valid) in [
        (json!({"points": []}), false),
        (json!({"points": [], "disks": [], "r": 1}), false),
        (
            json!({"points": [{"x": "one", "y": 0}], "disks": []}),
            false,
        ),
        (json!({"points": [], "disks": [], "radius": "-1"}), false),
        (json!({"points": [], "halfplanes": [], "radius": 1}), false),
        (
            json!({"$schema": "instance.schema.json", "points": [], "disks": []}),
            true,
        ),
        (disk(json!({"x": 0, "y": 0})), false),
        (disk(json!({"x": 0, "y": 0, "radius_squared": 2})), true),
        (plane(json!(0), json!(0.0)), false),
        (plane(json!("-0.0e5"), json!("0/7")), false),
        (plane(json!(0), json!("0.01")), true),
        (named(json!(7)), true),
        (named(json!(true)), true),
        (named(json!(["a"])), false),
    ] {
        let is_read = run("solve -", &document.to_string()).code != 2;
        assert_eq!(
            [fits("instance", &document), is_read],
            [is_valid; 2],
            "{document}"
        );
    }
    assert!(!fits(
        "answer",
        &json!({"status": "optimal", "weight": 3, "selected": []})
    ));
}

#[test]
fn regions_that_overlap_deeply_are_tinted_once() {
    let folder = Folder::with(&[("rim", &run("generate --family rim --size 2000", "").out)]);
    folder.run("solve rim --plot a.svg", "").gives(0, "");
    let classes = classes(&folder.read("a.svg"));
    let count = |class: &str| classes.iter().filter(|found| *found == class).count();
    // The legend has the one plain sample.
    assert!(count("selected") == 1 && count("selected hollow") > 5);
}

#[test]
fn many_sweeps_have_no_cutting_to_draw() {
    run("solve - --plot-cutting a.svg", &example("halfplanes-cover")).gives(2, "no single cutting");
}

#[test]
fn export_warns_of_weights_that_solvers_get_wrong() {
    for (weight, warns) in [("5e15", true), ("1e-9", true), ("0", false), ("1e9", false)] {
        let ran = run(
            "export - --format lp",
            &format!("1 1 1\n0 0\n0 0 {weight}\n"),
        );
        assert_eq!(ran.err.contains("warning"), warns, "{weight}");
    }
}

#[test]
fn selected_sites_keep_their_other_columns_and_hold_no_formula() {
    let sites = "name,x,y,cost,lon,index,=A1\n\
                 a;=1+1;,0,0,2,-3.5,7,\"b\t\"\"@c, +d | -e\"\n\
                 unused,0,0,9,1,8,\n\
                 Bar - sur-Aube,9,0,3,-4,9,x =1\n";
    let folder = Folder::with(&[("p", "x,y\n0,1\n9,1\n"), ("d", sites)]);
    let line = "solve --points p --disks d --radius 2 --selected s.csv";
    folder.run(line, "").gives(0, "weight 5");
    assert_eq!(
        folder.read("s.csv"),
        "index,name,x,y,weight,lon,column_6_index,'=A1\n\
         0,a;'=1+1;,0,0,2,-3.5,7,\"b\t\"\"'@c, '+d | '-e\"\n\
         2,Bar - sur-Aube,9,0,3,-4,9,x '=1\n"
    );
}

#[test]
fn a_picture_has_a_true_scale_and_says_what_is_unproven() {
    let folder = Folder::with(&[]);
    for (exponent, label) in [("", ">1<"), ("e-40", ">1e-40<")] {
        let instance = format!("1 1 2{exponent}\n0 1{exponent}\n0 0 1\n");
        folder.run("solve - --plot a.svg", &instance).gives(0, "");
        let picture = folder.read("a.svg");
        let after = |start: &str, end: char| -> f64 {
            let rest = picture.split(start).nth(1).unwrap();
            rest.split(end).next().unwrap().parse().unwrap()
        };
        let length = after("v5h", 'v') / after(" r=\"", '"') * 2.0;
        assert!((length - 1.0).abs() < 0.01, "{length}");
        assert!(picture.contains(label) && !picture.contains("not proven"));
        folder
            .run("solve - --engine ilp --plot a.svg", &instance)
            .gives(0, "");
        assert!(folder.read("a.svg").contains("not proven"));
    }
}

/// No thread with so large a stack can start.
#[test]
fn with_no_threads_to_be_had_each_command_runs_on_one() {
    let large = run("generate --family dense --size 20000", "").out;
    let folder = Folder::with(&[
        ("large", &large),
        ("p", "x,y\n0,1\n"),
        ("d", "x,y\n0,0\n"),
        ("none", ""),
    ]);
    for line in [
        "solve --points p --disks d --radius 2 --engine ilp",
        "crosscheck --points p --disks d --radius 2",
        "solve large --engine pushdown --certificate proof",
        "certify large proof",
        "check --testlib large proof none",
    ] {
        let mut command = std::process::Command::new(crate::common::BINARY);
        command.args(line.split(' ')).current_dir(&folder.0);
        let output = command
            .env("RUST_MIN_STACK", (1u64 << 60).to_string())
            .output()
            .unwrap();
        assert!(output.status.success(), "{line}: {output:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn threads_leave_room_for_the_data_in_a_limited_address_space() {
    let large = run("generate --family dense --size 50000", "").out;
    let folder = Folder::with(&[("large", &large)]);
    for kilobytes in [200_000, 400_000, 700_000, 1_000_000] {
        let line = format!("ulimit -v {kilobytes}; RAYON_NUM_THREADS=600 exec \"$0\" solve large");
        let mut command = std::process::Command::new("sh");
        command.args(["-c", &line, crate::common::BINARY]);
        let output = command.current_dir(&folder.0).output().unwrap();
        assert!(output.status.success(), "{line}: {output:?}");
    }
}
