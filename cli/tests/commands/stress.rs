use std::process::Command;

use crate::common::{BINARY, Folder, repository, run};

#[test]
fn the_sample_solvers_pass() {
    let folder = Folder::with(&[]);
    let compiled = Command::new("c++")
        .args(["-O1", "-o", "solver"])
        .arg(repository("examples/solvers/solver.cpp"))
        .current_dir(&folder.0)
        .status();
    assert!(compiled.unwrap().success());
    folder
        .run("stress --max-size 300 --timeout 600 -- ./solver", "")
        .gives(0, "Passed all 1500 cases");
    let script = repository("examples/solvers/solver.py");
    folder
        .run(
            &format!(
                "stress --cases 80 --max-size 50 --timeout 600 -- python3 '{}'",
                script.display()
            ),
            "",
        )
        .gives(0, "Passed all 80 cases");
}

#[test]
fn diskcover_passes_as_a_solver_of_every_variant_in_both_formats() {
    for (variant, format) in diskcover_verify::Variant::ALL
        .iter()
        .flat_map(|variant| [(variant.name(), "text"), (variant.name(), "json")])
    {
        let flags = format!("--variant {variant} --format {format} --cases 38 --timeout 600");
        let solver = format!("'{BINARY}' solve - --json --trace");
        run(&format!("stress {flags} -- {solver}"), "").gives(0, "Passed");
    }
}

#[test]
fn a_wrong_solver_gets_a_small_input_that_replays() {
    let script = std::fs::read_to_string(repository("examples/solvers/solver.py"))
        .unwrap()
        .replace("<= square", "< square");
    let folder = Folder::with(&[("open.py", &script)]);
    let report = folder
        .run(
            "stress --json --out found --timeout 600 -- python3 open.py",
            "",
        )
        .gives(1, "")
        .json();
    assert!(
        folder.read("found/minimal.txt").lines().count() <= 4
            && report["failure"]["input"] == folder.read("found/minimal.txt")
    );
    assert!(folder.read("found/minimal.svg").starts_with("<svg"));
    let replay = report["failure"]["replay"]
        .as_str()
        .unwrap()
        .replace("| diskcover", &format!("| '{BINARY}'"));
    assert_eq!(
        Command::new("sh")
            .args(["-c", &replay])
            .current_dir(&folder.0)
            .output()
            .unwrap()
            .status
            .code(),
        Some(1)
    );
}

#[test]
fn each_misbehaviour_gets_its_verdict() {
    let cases = [
        ("--timeout 600 -- true", "unreadable-output"),
        ("--timeout 600 -- yes", "unreadable-output"),
        ("--timeout 600 -- sh -c 'echo 0; exit 4'", "crash"),
        ("--timeout 600 -- sh -c 'kill -KILL $$'", "crash"),
        ("--timeout 0.05 -- sleep 600", "time-out"),
        ("--timeout 600 -- echo infeasible", "wrong-feasibility"),
        ("--timeout 600 -- echo 0 0", "not-a-cover"),
        (
            "--timeout 600 --format json -- echo 99999999999999",
            "weight-too-high",
        ),
    ];
    for (solver, verdict) in cases {
        assert_eq!(
            run(&format!("stress --json {solver}"), "")
                .gives(1, "")
                .json()["failure"]["verdict"],
            verdict,
            "{solver}"
        );
    }
    run("stress -- ./absent", "").gives(2, "cannot run `./absent`");
    run("stress --shard 3/2 -- true", "").gives(2, "no shard 3/2");
}

#[test]
fn children_that_a_solver_leaves_behind_are_killed() {
    let folder = Folder::with(&[]);
    assert!(
        Command::new("mkfifo")
            .arg("held")
            .current_dir(&folder.0)
            .status()
            .unwrap()
            .success()
    );
    // The pipe reaches its end once no child holds it open. One that lives on writes into it first.
    let path = folder.0.path().join("held");
    let reader = std::thread::spawn(move || std::fs::read_to_string(path).unwrap());
    let solver =
        format!("exec 3> held; (sleep 60; echo alive >&3) & exec \"{BINARY}\" solve - --json");
    folder
        .run(
            &format!("stress --cases 1 --timeout 600 -- sh -c '{solver}'"),
            "",
        )
        .gives(0, "Passed");
    assert_eq!(reader.join().unwrap(), "");
}
