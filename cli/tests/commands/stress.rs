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
        .gives(0, "Passed all 1800 cases");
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

/// A right solver with `prelude` before it. `$input` is a file with the instance, of `$n` points.
pub fn wrapped(prelude: &str) -> Folder {
    let script = format!(
        "input=$(mktemp -p .); cat > $input; read n rest < $input\n{prelude}\n\
         exec '{BINARY}' solve $input --json\n"
    );
    Folder::with(&[("solver", &script)])
}

#[test]
fn the_streams_behave_as_in_a_shell() {
    let twice = r#"printf '{"mine":1,' > /dev/stdout; '"#.to_owned()
        + BINARY
        + r#"' solve $input --json | cut -c2- > /dev/stdout; exit"#;
    wrapped(&twice)
        .run(
            "stress --cases 9 --max-size 9 --timeout 600 -- sh solver",
            "",
        )
        .gives(0, "Passed");
    run("stress --no-shrink --timeout 600 -- sh -c 'yes >&2'", "")
        .gives(1, "floods its standard error");
}

#[test]
fn a_hang_up_ends_a_run_unless_it_is_under_nohup() {
    for (wrapper, code) in [("env", 130), ("nohup", 0)] {
        let folder = wrapped("kill -HUP $PPID");
        let arguments = "stress --cases 30 --max-size 9 --timeout 600 -- sh solver".split(' ');
        // These tests may themselves run under nohup.
        let restore = "import os, signal, sys; signal.signal(signal.SIGHUP, signal.SIG_DFL); \
         os.execvp(sys.argv[1], sys.argv[1:])";
        let output = Command::new("python3")
            .args(["-c", restore, wrapper, BINARY])
            .args(arguments)
            .current_dir(&folder.0)
            .output();
        assert_eq!(output.unwrap().status.code(), Some(code), "{wrapper}");
    }
}

#[test]
fn the_loop_of_fixing_a_bug() {
    let folder = wrapped("if [ $n -ge 3 ] && [ ! -e fixed ]; then echo 1 1 0; exit; fi");
    let stress = |flags: &str| {
        folder.run(
            &format!("stress --cases 20 --max-size 9 --timeout 600 {flags} -- sh solver"),
            "",
        )
    };
    let first = stress("--json --corpus past").gives(1, "");
    assert!(first.err.contains("Failed case") && first.err.contains(", m = "));
    let failure = &first.json()["failure"];
    assert_eq!(failure["size"]["demands"], 3);
    let picture = folder.read("stress-out/minimal.svg");
    assert!(roxmltree::Document::parse(&picture).is_ok());
    assert!(
        ["The solver: weight 1, disk 0", "A right answer", ">p2<"]
            .iter()
            .all(|text| picture.contains(text))
    );

    let again = stress(&format!("--json --no-shrink --case {}", failure["case"])).json();
    assert_eq!(again["failure"]["size"], failure["original_size"]);
    stress("--corpus past").gives(1, "of the corpus");
    assert_eq!(folder.0.path().join("past").read_dir().unwrap().count(), 1);

    std::fs::write(folder.0.path().join("fixed"), "").unwrap();
    stress("--corpus past").gives(0, "Also passed 1 instance of the corpus");
    assert!(
        folder
            .read("stress-out/report.json")
            .contains(r#""status": "passed""#)
    );
    assert!(!folder.0.path().join("stress-out/minimal.txt").exists());
    assert!(
        folder
            .read("stress-out/earlier/minimal.txt")
            .starts_with("3 ")
    );

    assert!(
        stress("--corpus past --variant lower-hit --no-shrink --family ties")
            .err
            .contains("is skipped")
    );
    std::fs::write(folder.0.path().join("past/broken.txt"), "1 0 1\nx y\n").unwrap();
    stress("--corpus past").gives(2, "broken.txt, line 2");
}

#[test]
fn going_on_finds_the_wrong_answer_behind_a_time_out() {
    let folder =
        wrapped("mkdir hung 2>/dev/null && sleep 600; [ $n -eq 9 ] && echo 99999999999999 && exit");
    let flags = "--keep-going --no-shrink --jobs 1 --cases 5 --max-size 9 --family shuffled";
    let ran = folder.run(
        &format!("stress --json {flags} --timeout 3 -- sh solver"),
        "",
    );
    let report = ran.gives(1, "").json();
    assert_eq!(report["failure"]["verdict"], "weight-too-high");
    assert_eq!(report["further"][0]["verdict"], "time-out");
    assert!(folder.read("stress-out/minimal.txt").starts_with("9 9 "));
    assert!(!folder.read("stress-out/minimal-time-out.txt").is_empty());
}

#[test]
fn slowness_in_the_climb_is_no_failure() {
    let folder = wrapped("[ $(wc -l < $input) -gt 8000 ] && sleep 600");
    let ran = folder.run(
        "stress --thorough --cases 1 --family chain --jobs 6 --timeout 4 -- sh solver",
        "",
    );
    ran.gives(0, "The climb stopped at 4097 items");
}

#[test]
fn a_solver_may_have_its_own_word_for_infeasible() {
    let solver = std::fs::read_to_string(repository("examples/solvers/solver.py")).unwrap();
    let folder = Folder::with(&[
        ("minus.py", &solver.replace("\"infeasible\"", "-1")),
        ("far", "1 1 2\n9 1\n0 0 3"),
        ("near", "1 1 2\n0 1\n0 0 3"),
        ("minus", "-1\n"),
    ]);
    let stress = |rest: &str| folder.run(&format!("stress --cases 30 --timeout 600 {rest}"), "");
    stress("--no-shrink -- python3 minus.py").gives(1, "--infeasible-as=-1");
    stress("--infeasible-as=-1 -- python3 minus.py").gives(0, "Passed all 30");
    stress("--infeasible-as=-1 -- echo -1")
        .gives(1, "wrong feasibility")
        .gives(1, "minimal.txt - --infeasible-as=-1");

    folder
        .run("check far - --infeasible-as 'No way'", "No  way\n")
        .gives(0, "Accepted");
    folder
        .run("check far - --infeasible-as=-1", "-1 0")
        .gives(1, "Rejected");
    folder
        .run("check far - --infeasible-as=", "")
        .gives(2, "empty");
    folder
        .run("check near minus --infeasible-as=-1", "")
        .gives(1, "wrong feasibility");
    for (arguments, code) in [
        ("--infeasible-as=-1 far minus minus", 0),
        ("far minus minus --infeasible-as -1", 0),
        ("--infeasible-as=-1 near minus /dev/null", 1),
        ("far minus minus", 3),
    ] {
        assert_eq!(
            folder.run(&format!("check --testlib {arguments}"), "").code,
            code
        );
    }
}
