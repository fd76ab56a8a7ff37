//! `explain`. The page is tested in a browser, in `tests/page`.

use serde_json::json;

use crate::common::{Folder, example, run};

#[test]
fn the_json_has_each_step_and_with_a_cutting_each_change() {
    let five = example("five-points");
    let plain = run("explain - --json", &five).gives(0, "optimal").json();
    let step = json!({"demand": 2, "covering": [1, 3], "chosen": 1, "delta": "5", "costs": ["8", "5", "6", "7", "8"]});
    assert_eq!(plain["steps"][2], step);
    assert!(plain.get("cells").is_none());

    let one_cell = run("explain - --json --r 1", &five).json();
    assert_eq!(one_cell["cells"].as_array().unwrap().len(), 1);
    let first = &one_cell["steps"][0];
    assert_eq!((&first["l1"], &first["l4"]), (&json!([0]), &json!([])));
    let change = json!({"variable": "lambda", "of": {"point": 2}, "before": "0", "after": "3"});
    assert_eq!(first["changes"][0], change);

    run("explain - --engine cutting", &five)
        .gives(0, "L_1 = {σ1}  L_2 = {σ0}  L_3 = {}  L_4 = {σ2, σ3}")
        .gives(0, "λ(q1): 6 → 0")
        .gives(0, "𝓛(σ3) is emptied");
}

#[test]
fn an_infeasible_sweep_ends_at_its_first_infinity_and_an_empty_one_has_no_step() {
    for engine in ["direct", "cutting"] {
        let explain = format!("explain - --engine {engine}");
        let far = "3 1 2\n0 1\n9 1\n20 1\n0 0 3";
        let steps = &run(&format!("{explain} --json"), far)
            .gives(1, "infeasible")
            .json()["steps"];
        let last = steps.as_array().unwrap().last().unwrap();
        assert_eq!(
            [&last["demand"], &last["chosen"], &last["delta"]],
            [&json!(1), &json!(null), &json!("inf")]
        );
        run(&explain, "1 0 2\n0 1").gives(1, "infeasible");
        run(&explain, "0 1 2\n0 0 3").gives(0, "The optimum is 0");
    }
}

#[test]
fn what_cannot_be_explained_is_refused_with_the_reason_and_no_file() {
    let folder = Folder::with(&[("five.json", &example("five-points"))]);
    let of_size = |size| run(&format!("generate --size {size}"), "").out;
    folder
        .run("explain -", &of_size(501))
        .gives(2, "501 × 501 = 251001 costs. The limit is 250000");
    folder
        .run("explain - --html page", &of_size(101))
        .gives(2, "at most 100");
    folder
        .run("explain - --html page", "0 1 2\n0 0 3")
        .gives(2, "no cutting");
    folder
        .run("explain - --html page", &example("halfplanes-cover"))
        .gives(2, "no single sweep");
    folder
        .run("explain five.json --html page --engine fast", "")
        .gives(2, "--engine cutting");
    folder
        .run("explain five.json --html page --require A", "")
        .gives(2, "conditions");
    folder
        .run("explain five.json --html five.json", "")
        .gives(2, "already an input");
    assert!(!folder.0.path().join("page").exists());
}
