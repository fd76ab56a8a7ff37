//! The commands of the manual print what it shows.

use std::path::Path;
use std::process::Command;

use crate::common::{BINARY, repository};

/// Runs each `$ ` line of the `console` blocks beside a link to `examples`, and compares what it
/// prints.
#[cfg(unix)]
fn commands_print_what_the_page_shows(page: &str) -> usize {
    let (text, folder) = (
        std::fs::read_to_string(repository(page)).unwrap(),
        tempfile::tempdir().unwrap(),
    );
    std::os::unix::fs::symlink(repository("examples"), folder.path().join("examples")).unwrap();
    let path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let blocks = text
        .split("```console")
        .skip(1)
        .map(|block| block.split("```").next().unwrap());
    let mut count = 0;
    for step in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        // On a busy machine, a sample solver may pass the default time limit.
        let command = &command.replace("diskcover stress ", "diskcover stress --timeout 600 ");
        let output = Command::new("sh")
            .args(["-c", &demo_resolved(command)])
            .env("PATH", &path)
            .current_dir(&folder)
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout).trim_end(),
            shown.trim_end(),
            "{page}: {command}\n{}",
            String::from_utf8_lossy(&output.stderr)
        );
        count += 1;
    }
    count
}

/// `make demo` would build a second binary, so its last step runs on this one.
#[cfg(unix)]
fn demo_resolved(command: &str) -> String {
    if command != "make demo" {
        return command.to_owned();
    }
    let steps = Command::new("make")
        .args(["--dry-run", "demo"])
        .current_dir(repository(""))
        .output()
        .unwrap()
        .stdout;
    format!(
        "diskcover {}",
        String::from_utf8(steps)
            .unwrap()
            .lines()
            .find_map(|step| Some(step.split_once(" -- ")?.1))
            .unwrap()
    )
}

#[test]
#[cfg(unix)]
fn the_manual_shows_real_output() {
    for page in [
        "README.md",
        "docs/testing-your-solver.md",
        "docs/solving.md",
        "docs/method.md",
        "docs/questions.md",
        "docs/sets.md",
    ] {
        assert!(commands_print_what_the_page_shows(page) >= 2, "{page}");
    }
    assert_eq!(commands_print_what_the_page_shows("docs/problems.md"), 1);
}
