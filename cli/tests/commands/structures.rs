//! `stress --structure`.

use std::process::Command;

use crate::common::{Folder, repository, run};

#[test]
fn a_right_tree_passes_and_each_planted_bug_is_shrunk_to_a_few_operations() {
    let folder = Folder::with(&[]);
    let compiled = Command::new("c++")
        .args(["-std=c++17", "-O1", "-o", "tree"])
        .arg(repository("cli/tests/commands/tree.cpp"))
        .current_dir(&folder.0)
        .status();
    assert!(compiled.unwrap().success());
    for sequences in ["sweep", "rising", "any"] {
        let stress = format!("stress --structure --sequences {sequences} --timeout 600");
        folder
            .run(
                &format!("{stress} --cases 200 --max-size 200 -- ./tree"),
                "",
            )
            .gives(0, "Passed all 200 cases");
        for bug in ["stale-tag", "no-pull-up", "32-bits"] {
            let ran = folder.run(&format!("{stress} --json -- ./tree {bug}"), "");
            let failure = &ran.gives(1, "wrong-cost").json()["failure"];
            let most = if sequences == "sweep" { 9 } else { 4 };
            assert!(failure["operations"].as_u64() <= Some(most), "{failure}");
            assert!(
                failure["size"]["candidates"].as_u64() <= Some(6),
                "{failure}"
            );
            assert_eq!(failure["input"], folder.read("stress-out/minimal.txt"));

            // The right tree gives what is expected.
            let input = std::fs::File::open(folder.0.path().join("stress-out/minimal.txt"));
            let right = Command::new(folder.0.path().join("tree"))
                .stdin(input.unwrap())
                .output();
            assert_eq!(
                right.unwrap().stdout,
                folder.read("stress-out/expected.txt").as_bytes()
            );
        }
    }
}

#[test]
fn the_example_passes_and_each_delta_fits_62_bits() {
    let example = std::fs::read_to_string(repository("examples/solvers/structure.py")).unwrap();
    let guarded = example.replace(
        "        for index, covers",
        "        assert delta < 2**62\n        for index, covers",
    );
    let own_word = example.replace("\"inf\"", "-1");
    assert!(guarded != example && own_word != example);
    let folder = Folder::with(&[("guarded.py", &guarded), ("own_word.py", &own_word)]);
    let stress = |rest: &str| {
        let flags = "--structure --cases 30 --min-size 20 --max-size 30 --timeout 600";
        folder.run(&format!("stress {flags} {rest}"), "")
    };
    stress("--family huge-weights --max-weight 1000000000000000000 -- python3 guarded.py")
        .gives(0, "Passed all 30");
    stress("--infeasible-as -1 -- python3 own_word.py").gives(0, "Passed all 30");
    stress("--no-shrink -- python3 own_word.py").gives(1, "gives -1, but should give inf");
}

#[test]
fn a_program_that_gives_no_costs_does_not_pass() {
    let stress = |rest: &str| run(&format!("stress --structure {rest}"), "");
    stress("-- true").gives(
        1,
        "one cost for each `find`, which makes 1, and there are 0",
    );
    stress("-- echo none").gives(1, "unreadable output");
    stress("-- false").gives(1, "crash");
    stress("--timeout 0.2 --no-shrink -- sleep 9").gives(1, "time out");
    stress("--time-limit 0.2 -- sleep 9").gives(2, "a pass would mean nothing");
    stress("--thorough -- true").gives(2, "cannot be used with");
    stress("--variant strip-cover --min-size 9 --sequences sweep -- true")
        .gives(2, "no single sweep");
    run("stress --sequences any -- true", "").gives(2, "--structure");
}
