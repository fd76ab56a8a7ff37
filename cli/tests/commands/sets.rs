use serde_json::json;

use crate::common::run;

#[test]
fn the_three_kinds_of_answer_as_json_and_for_people() {
    let optimal = "3 3\n2 6 1/2\n2 1 2\n2 1 2\n2 2 3\n";
    assert_eq!(
        run("sets - --json", optimal).gives(0, "").json(),
        json!({"status": "optimal", "weight": "5/2", "selected": [0, 2], "proven": true, "aba": null})
    );
    run("sets -", optimal).gives(0, "Optimal weight 2.5: 2 of 3 sets for 3 demands");

    // The sweep pays for set 0 twice, and the answer has it once.
    let patterned = "3 2\n4 1\n1 1\n1 2\n1 1\n";
    let aba = json!({"sets": [0, 1], "demands": [0, 1, 2]});
    assert_eq!(
        run("sets - --json", patterned).gives(0, "").json(),
        json!({"status": "feasible", "weight": "5", "selected": [0, 1], "proven": false, "aba": aba})
    );
    run("sets -", patterned).gives(0, "Unproven weight 5:");

    let infeasible = "4 2\n4 1\n1 1\n1 2\n1 1\n0\n";
    assert_eq!(
        run("sets - --json", infeasible).gives(1, "").json(),
        json!({"status": "infeasible", "uncovered": [3], "proven": true, "aba": aba})
    );
    run("sets -", infeasible).gives(1, "no set has 1 of 4 demands\nCounting from 0: 3\n");
}

#[test]
fn bad_input_is_named() {
    run("sets -", "1 1\n1\n1 0\n").gives(2, "standard input, line 3: demand 1 of 1 has set 0");
    run("sets missing.txt", "").gives(2, "missing.txt: cannot be read");
}
