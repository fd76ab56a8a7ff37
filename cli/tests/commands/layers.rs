//! The modules import each other as the architecture says.

use std::path::Path;

use crate::common::{repository, words};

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

#[test]
fn the_modules_of_the_python_extension_import_in_no_circle() {
    let mut left = Vec::new();
    for entry in repository("python/src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap().to_owned();
        left.push((module, imports(&path)));
    }
    assert!(left.len() > 10);
    while !left.is_empty() {
        let is_left = |name: &String| left.iter().any(|(module, _)| module == name);
        let lowest = left.iter().position(|(_, used)| !used.iter().any(is_left));
        left.remove(lowest.unwrap_or_else(|| panic!("a circle among {left:?}")));
    }
}
