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
        "docs/commands.md",
        "docs/method.md",
        "docs/questions.md",
        "docs/sets.md",
    ] {
        assert!(commands_print_what_the_page_shows(page) >= 2, "{page}");
    }
    assert_eq!(commands_print_what_the_page_shows("docs/problems.md"), 1);
}

#[test]
fn links_and_the_names_in_the_map_of_the_paper_exist() {
    let pages = repository("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for page in pages
        .filter(|path| path.is_file())
        .chain(["README.md", "CONTRIBUTING.md"].map(repository))
    {
        let text = std::fs::read_to_string(&page).unwrap();
        for link in text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|link| !link.contains("://"))
        {
            assert!(
                page.with_file_name(link).exists(),
                "{}: {link}",
                page.display()
            );
        }
    }
    let map = std::fs::read_to_string(repository("docs/paper.md")).unwrap();
    for (name, rest) in map
        .split("[`")
        .skip(1)
        .filter_map(|link| link.split_once("`](../"))
    {
        let source = std::fs::read_to_string(repository(rest.split(')').next().unwrap())).unwrap();
        assert!(source.contains(name.rsplit("::").next().unwrap()), "{name}");
    }
}

/// The first name of each path that follows `crate::`, outside comments and tests.
fn imports(path: &Path) -> Vec<String> {
    if path.is_dir() {
        let entries = path.read_dir().unwrap();
        return entries
            .flat_map(|entry| imports(&entry.unwrap().path()))
            .collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    if path.ends_with("tests.rs") {
        return Vec::new();
    }
    let lines = text.split("mod tests {").next().unwrap().lines();
    let code: String = lines.map(|line| line.split("//").next().unwrap()).collect();
    let mut names = Vec::new();
    for rest in code.split("crate::").skip(1) {
        let paths = match rest.strip_prefix('{') {
            Some(list) => list.split('}').next().unwrap().split(',').collect(),
            None => vec![rest],
        };
        names.extend(
            paths
                .into_iter()
                .filter_map(|path| words(path).next())
                .map(str::to_owned),
        );
    }
    names
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
        .filter(|word| !word.is_empty())
}

#[test]
fn the_reference_uses_only_the_instance_and_rug() {
    let folder = repository("src/reference");
    let mut names = imports(&folder);
    names.sort();
    names.dedup();
    assert_eq!(names, ["Instance", "Number", "Problem", "Shape", "error"]);
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let text = std::fs::read_to_string(&path).unwrap();
        let code: String = text
            .lines()
            .filter_map(|line| line.split("//").next())
            .collect();
        for word in words(&code) {
            let is_float = word.contains("f64") || word.contains("f32") || word == "Float";
            assert!(
                !is_float && !["rayon", "thread"].contains(&word),
                "{path:?}: {word}"
            );
        }
        assert!(!code.contains("super::super"), "{path:?}");
    }
}

#[test]
fn each_module_imports_only_what_is_drawn_beneath_it() {
    let page = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let drawing = page.split("```").nth(1).unwrap();
    let row = |module: &str| {
        let has_it = |line: &str| {
            words(&line.chars().take(36).collect::<String>()).any(|word| word == module)
        };
        drawing
            .lines()
            .position(has_it)
            .unwrap_or_else(|| panic!("{module} is not drawn"))
    };
    // One row of the drawing has only the line between two modules.
    assert_eq!(row("reference") + 2, row("instance"));
    let lib = std::fs::read_to_string(repository("src/lib.rs")).unwrap();
    let exports: Vec<Vec<&str>> = lib
        .split("pub use")
        .skip(1)
        .map(|list| words(list).collect())
        .collect();
    let mut count = 0;
    for entry in repository("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap();
        if ["lib", "tests"].contains(&module) {
            continue;
        }
        for name in imports(&path) {
            let export = exports.iter().find(|list| list.contains(&name.as_str()));
            let source = export.map_or(name.as_str(), |list| list[0]);
            assert!(
                source == module || row(source) > row(module),
                "{module} imports {name}"
            );
            count += 1;
        }
    }
    assert!(count > 100, "{count}");
}
