use crate::common::{Folder, fits, run};

/// A point and a disk at each node of a square grid. No line separates them.
fn grid(side: usize) -> String {
    let nodes = || (0..side * side).map(|node| format!("{} {}", node / side, node % side));
    let points: String = nodes().map(|node| node + "\n").collect();
    let disks: String = nodes().map(|node| node + " 1\n").collect();
    format!("{0} {0} 2\n{points}{disks}", side * side)
}

#[test]
fn a_time_out_gives_a_cover_and_a_lower_bound() {
    let folder = Folder::with(&[("grid", &grid(50))]);
    let ran = folder.run("solve grid --engine ilp --time-limit 0.5 --json", "");
    let answer = ran.gives(2, "time limit").tells("highs").json();
    assert!(fits("answer", &answer) && answer["status"] == "inconclusive");
    let [bound, weight] =
        ["lower_bound", "weight"].map(|key| answer[key].as_str().unwrap().parse::<u32>().unwrap());
    assert!(0 < bound && bound < weight, "{bound} {weight}");

    let line = "solve grid --engine ilp --time-limit 0.5 --plot a.svg";
    folder.run(line, "").gives(2, "time limit");
    assert!(
        folder
            .read("a.svg")
            .contains("not proven optimal; lower bound")
    );

    let check = |answer: &serde_json::Value| folder.run("check grid -", &answer.to_string());
    check(&answer).gives(2, "the selection is a solution of its weight");
    let mut short = answer.clone();
    short["selected"] = serde_json::json!([0]);
    check(&short).gives(1, "no selected disk reaches");
}

#[test]
fn check_judges_an_inconclusive_answer_and_its_bound() {
    let folder = Folder::with(&[("in", "1 2 5\n0 1\n0 0 2\n1 0 3\n")]);
    let check = |weight: u32, bound: u32| {
        let answer = serde_json::json!({
            "status": "inconclusive",
            "weight": weight.to_string(),
            "selected": [weight - 2],
            "lower_bound": bound.to_string(),
        });
        folder.run("check in -", &answer.to_string())
    };
    check(2, 1).gives(0, "Accepted");
    check(3, 1).gives(1, "too high");
    check(2, 3).gives(1, "lower_bound");
}

#[test]
fn infeasibility_is_explained_as_by_the_exact_engines() {
    let separable = "2 2 1\n3 4\n0 1\n0 0 1\n-1 0 1\n";
    let [exact, ilp] = ["fast", "ilp"]
        .map(|engine| run(&format!("solve - --json --engine {engine}"), separable).json());
    for key in [
        "status",
        "uncovered",
        "nearest",
        "sufficient_radius_squared",
    ] {
        assert!(!ilp[key].is_null() && ilp[key] == exact[key], "{key}");
    }
    let folder = Folder::with(&[("in", "1 3 1\n0 0\n-3 -4 2\n9 -1 3\n0 6 4\n")]);
    folder
        .run("solve in --engine ilp", "")
        .gives(1, "smallest radius that would do is 5.");
    let answer = folder.run("solve in --engine ilp --json", "").out;
    folder.run("check in -", &answer).gives(0, "Accepted");
}
