//! `stress` hides nothing of a wrong solver, and blames a right one for nothing.

use std::process::Command;

use serde_json::Value;

use crate::common::{BINARY, Folder, repository, run};
use crate::stress::wrapped;

const QUICK: &str = "stress --cases 12 --max-size 9 --timeout 600";

/// The sample solver, with a statement in front of its `main` and a sanitizer.
fn sanitized(sanitizer: &str, statement: &str) -> Folder {
    let sample = std::fs::read_to_string(repository("examples/solvers/solver.cpp")).unwrap();
    let source = format!("int fault = [] {{ {statement}; return 0; }}();\n{sample}");
    let folder = Folder::with(&[("solver.cpp", &source)]);
    let compiled = Command::new("c++")
        .args([
            "-g1",
            &format!("-fsanitize={sanitizer}"),
            "-o",
            "solver",
            "solver.cpp",
        ])
        .current_dir(&folder.0)
        .status();
    assert!(compiled.unwrap().success());
    folder
}

#[test]
fn undefined_behaviour_fails_a_right_answer() {
    sanitized(
        "undefined",
        "volatile int most = 2147483647; most = most + 1",
    )
    .run(&format!("{QUICK} -- ./solver"), "")
    .gives(1, "crash: the answer is right")
    .gives(1, "solver.cpp:1:")
    .gives(1, "runtime error: signed integer overflow");
}

#[test]
fn a_memory_fault_is_shown_from_its_first_line() {
    sanitized("address", "volatile int *cells = new int[2]; cells[2] = 1")
        .run(&format!("{QUICK} --no-shrink -- ./solver"), "")
        .gives(1, "ERROR: AddressSanitizer: heap-buffer-overflow")
        .gives(1, "SUMMARY: AddressSanitizer");
}

#[test]
fn a_wrong_answer_keeps_its_verdict_beside_a_report() {
    wrapped("echo 'a.cpp:3:9: runtime error: shift' >&2; echo 99999999999; exit")
        .run(&format!("{QUICK} --no-shrink -- sh solver"), "")
        .gives(1, "weight too high")
        .gives(1, "a.cpp:3:9: runtime error: shift");
}

#[test]
fn a_failure_that_does_not_repeat_is_flaky_and_still_fails() {
    let once = "mkdir failed 2>/dev/null && exit 7";
    for flags in ["", "--no-shrink"] {
        let command = format!("{QUICK} {flags} -- sh solver");
        for (prelude, repeats) in [(once, false), ("exit 7", true)] {
            let folder = wrapped(prelude);
            let ran = folder.run(&command, "").gives(1, "crash");
            assert_eq!(ran.out.contains("flaky"), !repeats, "{ran:#?}");
            let report: Value =
                serde_json::from_str(&folder.read("stress-out/report.json")).unwrap();
            let failure = &report["failure"];
            assert_eq!(failure["repeats"], repeats);
            assert!(repeats || failure["size"] == failure["original_size"]);
        }
    }
}

#[test]
fn a_pass_writes_its_report_but_over_no_other_file() {
    let folder = wrapped("");
    let ran = folder.run(&format!("{QUICK} --json --out new/folder -- sh solver"), "");
    assert_eq!(
        ran.gives(0, "passed").out,
        folder.read("new/folder/report.json")
    );

    std::fs::write(folder.0.path().join("report.json"), "mine").unwrap();
    let ran = folder.run(&format!("{QUICK} --out . -- sh solver"), "");
    ran.gives(0, "Passed").tells("left alone");
    assert_eq!(folder.read("report.json"), "mine");
}

#[test]
fn the_time_limit_ends_a_run_and_the_pass_says_how_far_it_got() {
    let hanging =
        "stress --thorough --cases 1 --family chain --jobs 1 --timeout 600 --time-limit 8";
    let folder = wrapped("[ $n -gt 3000 ] && sleep 600");
    folder
        .run(&format!("{hanging} -- sh solver"), "")
        .gives(0, "Passed 1 case of")
        .gives(0, "ended the run in the climb, at 4097 items")
        .gives(0, "case 1000001200, chain");
    let report: Value = serde_json::from_str(&folder.read("stress-out/report.json")).unwrap();
    assert_eq!(report["climb"]["stopped_at"], 4097);
    assert_eq!(
        report["out_of_time"]["unfinished"][0]["case"],
        1_000_001_200
    );

    run("stress --time-limit 0.2 -- sleep 600", "").gives(2, "within the time limit");
    let ran = wrapped("").run(&format!("{QUICK} --time-limit 600 --json -- sh solver"), "");
    assert_eq!(ran.gives(0, "passed").json()["out_of_time"], Value::Null);
}

#[test]
fn a_quit_signal_kills_the_solver() {
    let folder = wrapped("echo $$ > pid; kill -QUIT $PPID; exec sleep 600");
    assert_eq!(
        folder
            .run(&format!("{QUICK} --jobs 1 -- sh solver"), "")
            .code,
        130
    );
    let probe = format!("kill -0 {}", folder.read("pid"));
    assert!(
        !Command::new("sh")
            .args(["-c", &probe])
            .output()
            .unwrap()
            .status
            .success()
    );
}

#[test]
fn a_suspension_does_not_count_against_the_solver() {
    wrapped("kill -STOP $PPID; sleep 6; kill -CONT $PPID; sleep 0.1")
        .run("stress --case 1 --timeout 5 -- sh solver", "")
        .gives(0, "Passed");
}

#[test]
fn a_report_in_colour_is_seen() {
    let overflow = "volatile int most = 2147483647; most = most + 1";
    let solver = "env UBSAN_OPTIONS=color=always ./solver";
    let ran = sanitized("undefined", overflow).run(&format!("{QUICK} --no-shrink -- {solver}"), "");
    assert!(
        !ran.gives(1, "runtime error: signed integer overflow")
            .out
            .contains("[1m")
    );
}

#[test]
fn only_an_input_that_was_shrunk_to_the_end_is_called_the_smallest() {
    // Only the first run is quick, so the time is up while the failure is shrunk.
    let folder = wrapped("mkdir ran 2>/dev/null || sleep 600; exit 7");
    let ran = folder.run(&format!("{QUICK} -j 1 --time-limit 3 -- sh solver"), "");
    assert!(
        !ran.gives(1, "Shrinking ran out of time")
            .out
            .contains("smallest")
    );
    let report: Value = serde_json::from_str(&folder.read("stress-out/report.json")).unwrap();
    assert!(report["out_of_time"].is_object() && report["failure"]["is_smallest"] == false);

    let ran =
        run(&format!("{QUICK} --no-shrink -- false"), "").gives(1, "in stress-out/original.txt");
    assert!(!ran.out.contains("minimal") && !ran.out.contains("smallest"));
    let report = run(&format!("{QUICK} --json -- false"), "").json();
    assert!(report["out_of_time"].is_null() && report["failure"]["is_smallest"] == true);
}

#[test]
fn n_and_m_are_those_of_the_header() {
    Folder::with(&[(
        "solver",
        "read kind n m radius; [ $n -lt 3 ] && exec cat; exit 7",
    )])
    .run(
        &format!("{QUICK} --variant disks-hit --non-empty --case 0 -- sh solver"),
        "",
    )
    .gives(
        1,
        "with n = 3, m = 1, in stress-out/minimal.txt:\n  disks-hit 3 1 ",
    );
}

#[test]
fn an_ignored_sigchld_changes_nothing() {
    let start = "import os, signal, sys
signal.signal(signal.SIGCHLD, signal.SIG_IGN)
os.execv(sys.argv[1], sys.argv[1:])";
    let output = Command::new("python3")
        .args(["-c", start, BINARY])
        .args(QUICK.split(' '))
        .args(["--", BINARY, "solve", "--json", "-"])
        .current_dir(&Folder::with(&[]).0)
        .output();
    assert!(output.as_ref().unwrap().status.success(), "{output:?}");
}
