//! The scripts that set the project up and guard its releases, each in a folder of its own.

use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::{Folder, repository};

/// Copies a script and the manifest into a new project.
fn copy(script: &str, project: &Path) -> PathBuf {
    std::fs::create_dir_all(project.join("scripts")).unwrap();
    for file in [script, "Cargo.toml"] {
        std::fs::copy(repository(file), project.join(file)).unwrap();
    }
    project.join(script)
}

/// Runs a command, and returns whether it succeeded, with its standard error.
fn outcome(command: &mut Command) -> (bool, String) {
    let output = command.env_remove("CARGO_TARGET_DIR").output().unwrap();
    (
        output.status.success(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn program(name: &str) -> PathBuf {
    let path = std::env::var_os("PATH").unwrap();
    let mut places = std::env::split_paths(&path).map(|folder| folder.join(name));
    places.find(|place| place.is_file()).unwrap()
}

fn mock(folder: &Path, name: &str, line: &str) {
    std::fs::create_dir_all(folder).unwrap();
    std::fs::write(folder.join(name), format!("#!/bin/sh\n{line}\n")).unwrap();
    std::fs::set_permissions(folder.join(name), PermissionsExt::from_mode(0o755)).unwrap();
}

#[test]
fn set_up_refuses_a_folder_in_which_gmp_cannot_be_built() {
    for name in ["R&D", "my files"] {
        let folder = Folder::with(&[]);
        let setup = copy("scripts/setup", &folder.0.path().join(name));
        let (succeeds, said) = outcome(Command::new("bash").arg(setup));
        assert!(!succeeds && said.contains(name), "{said}");
    }
}

/// Prepares the set-up on a machine with an old Rust. The path holds only mocks and a few plain
/// tools, so nothing is fetched or installed. A file `new` in the project makes the Rust new.
fn set_up_with_an_old_rust(folder: &Folder) -> Command {
    let [project, system, home] = ["project", "bin", "cargo"].map(|it| folder.0.path().join(it));
    for name in ["make", "cmp", "cc", "m4", "cargo"] {
        mock(&system, name, "true");
    }
    mock(
        &system,
        "rustc",
        "[ -e new ] && echo rustc 1.100.0 || echo rustc 1.63.0",
    );
    for name in ["dirname", "sed", "sort", "tail", "cut", "sh"] {
        symlink(program(name), system.join(name)).unwrap();
    }
    let mut setup = Command::new(program("bash"));
    setup.arg(copy("scripts/setup", &project));
    setup.env("PATH", &system).env("CARGO_HOME", &home);
    setup
}

#[test]
fn set_up_installs_rustup_and_then_prefers_its_rust() {
    let folder = Folder::with(&[]);
    let (mut setup, root) = (set_up_with_an_old_rust(&folder), folder.0.path());
    mock(
        &root.join("bin"),
        "curl",
        "echo 'echo the installer ran; : > new'",
    );
    let (succeeds, said) = outcome(&mut setup);
    assert!(succeeds && said.contains("the installer ran"), "{said}");

    std::fs::remove_file(root.join("project/new")).unwrap();
    mock(&root.join("cargo/bin"), "rustc", "echo rustc 1.100.0");
    assert_eq!(outcome(&mut setup), (true, String::new()));
}

#[test]
fn set_up_overrides_a_fixed_toolchain_in_this_folder_or_says_that_it_could_not() {
    let folder = Folder::with(&[]);
    let (mut setup, system) = (
        set_up_with_an_old_rust(&folder),
        folder.0.path().join("bin"),
    );
    mock(&system, "rustup", "true");
    let (succeeds, said) = outcome(&mut setup);
    assert!(!succeeds && said.contains("RUSTUP_TOOLCHAIN"), "{said}");

    mock(
        &system,
        "rustup",
        "[ \"$*\" != 'override set stable' ] || : > new",
    );
    assert!(outcome(&mut setup).0);
}

#[test]
fn the_release_guard_fails_without_the_history() {
    let folder = Folder::with(&[]);
    let guard = copy("scripts/check-released", folder.0.path());
    let (succeeds, said) = outcome(Command::new("bash").arg(guard));
    assert!(!succeeds && said.contains("--unshallow"), "{said}");
}

#[test]
fn the_crates_pin_each_other_and_their_readme_has_no_relative_link() {
    let read = |path| std::fs::read_to_string(repository(path)).unwrap();
    let pin = format!("version = \"={}\"", env!("CARGO_PKG_VERSION"));
    let manifest = read("Cargo.toml");
    let own = Vec::from_iter(
        manifest
            .lines()
            .filter(|line| line.starts_with("diskcover")),
    );
    assert!(
        own.len() == 2 && own.iter().all(|line| line.contains(&pin)),
        "{own:?}"
    );
    assert!(manifest.contains("readme = \"docs/crates.md\""));
    assert!(
        read("docs/crates.md")
            .split("](")
            .skip(1)
            .all(|link| link.starts_with("https://"))
    );
}
