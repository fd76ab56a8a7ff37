//! Each link of the manual leads somewhere, and each name in backticks exists.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::common::{repository, run, words};

/// Names that the manual takes from elsewhere, or has as examples of input.
const FOREIGN: &[&str] = &[
    "--features highs",
    "--no-default-features",
    "dI",
    "rug::Rational",
    "sudo",
];

/// Lists the project's files, without what is built or frozen.
fn files(folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        let is_hidden = name.starts_with('.') && ![".ci", ".cargo"].contains(&name);
        if is_hidden || ["target", "corpus", "mutants.out"].contains(&name) {
            continue;
        }
        if path.is_dir() {
            found.extend(files(&path));
        }
        found.push(path);
    }
    found
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    extensions.contains(&path.extension().unwrap_or_default().to_str().unwrap())
}

/// The words of a file's path and of its code. A comment keeps no name alive.
struct Names {
    used: HashSet<String>,
    /// The same without local variables and calls. A module is defined by its own path.
    defined: HashSet<String>,
}

impl Names {
    fn of(path: &Path) -> Self {
        let inner = path.strip_prefix(repository("")).unwrap().to_str().unwrap();
        let mut used: HashSet<String> = words(inner).map(str::to_owned).collect();
        let mut defined = used.clone();
        let is_frozen_or_this = inner.starts_with("tests/released") || inner.ends_with("/names.rs");
        if !has_extension(path, &["rs", "py", "v", "ml", "toml"]) || is_frozen_or_this {
            return Self { used, defined };
        }
        for line in std::fs::read_to_string(path).unwrap().lines() {
            if line.trim_start().starts_with("//") || line.trim_start().starts_with("# ") {
                continue;
            }
            let mut before = "";
            for word in words(line) {
                if ["fn", "pub"].contains(&before) || word.starts_with(char::is_uppercase) {
                    defined.insert(word.to_owned());
                }
                used.insert(word.to_owned());
                before = word;
            }
        }
        Self { used, defined }
    }

    fn define(&self, path: &str) -> bool {
        words(path).all(|word| self.defined.contains(word))
    }
}

/// Returns the lines of a page that are outside its fenced blocks.
fn prose(page: &str) -> String {
    page.split("```").step_by(2).collect()
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let text = prose(&std::fs::read_to_string(page).unwrap());
    let is_kept = |letter: char| letter.is_alphanumeric() || " -_".contains(letter);
    text.lines()
        .filter(|line| line.starts_with('#'))
        .any(|line| {
            let title = line.trim_start_matches('#').trim().to_lowercase();
            title
                .replace(|letter| !is_kept(letter), "")
                .replace(' ', "-")
                == anchor
        })
}

struct Project {
    files: Vec<PathBuf>,
    names: Vec<Names>,
    /// The help of the command and of each subcommand.
    help: String,
}

impl Project {
    fn new() -> Self {
        let files = files(&repository(""));
        let mut help = run("--help", "").out;
        for line in help.clone().lines().filter(|line| line.starts_with("  ")) {
            help += &run(&format!("{} --help", words(line).next().unwrap()), "").out;
        }
        let names = files.iter().map(|path| Names::of(path)).collect();
        Self { files, names, help }
    }

    /// Whether what stands in backticks exists, if it looks like a name at all.
    fn has(&self, span: &str) -> bool {
        let parts: Vec<&str> = words(span).collect();
        if FOREIGN.contains(&span) {
            true
        } else if let Some(rest) = span.strip_prefix("make ") {
            let makefile = std::fs::read_to_string(repository("Makefile")).unwrap();
            makefile.contains(&format!("\n{}:", rest.split(' ').next().unwrap()))
        } else if span.starts_with("--") || span.starts_with("diskcover ") {
            let flags_of = |text| {
                let pieces = str::split(text, |it: char| !it.is_alphanumeric() && it != '-');
                pieces.filter(|piece| piece.starts_with("--") && piece.len() > 2)
            };
            flags_of(span).all(|flag| flags_of(&self.help).any(|known| known == flag))
        } else if !span.contains(' ') && has_extension(Path::new(span), &["rs", "v", "ml"]) {
            self.files.iter().any(|path| path.ends_with(span))
        } else if parts.join("::") != span || !span.is_ascii() || span.starts_with(char::is_numeric)
        {
            true
        } else if parts.len() > 1 {
            self.names.iter().any(|names| names.define(span))
        } else {
            self.names.iter().any(|names| names.used.contains(span))
        }
    }

    /// Lists the links and the names of a page that lead nowhere.
    fn missing(&self, page: &Path, text: &str) -> Vec<String> {
        let text = prose(text);
        let mut missing = Vec::new();
        for (at, _) in text.match_indices("](") {
            let label = text[..at].rsplit('[').next().unwrap();
            let link = text[at + 2..].split(')').next().unwrap();
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => page.to_owned(),
                _ => page.with_file_name(file),
            };
            if link.contains("://") {
                continue;
            } else if !target.exists() || !(anchor.is_empty() || has_heading(&target, anchor)) {
                missing.push(link.to_owned());
            } else if label.starts_with('`') && label.ends_with('`') && file.ends_with(".rs") {
                // A name that is a link must be in the file that it leads to.
                let mut names = self.files.iter().zip(&self.names);
                let is_target =
                    |path: &Path| path.canonicalize().ok() == target.canonicalize().ok();
                let (_, names) = names.find(|(path, _)| is_target(path)).unwrap();
                if !names.define(label) {
                    missing.push(label.to_owned());
                }
            }
        }
        let spans = text.split('`').skip(1).step_by(2);
        missing.extend(spans.filter(|span| !self.has(span)).map(str::to_owned));
        missing
    }
}

#[test]
fn each_link_and_name_of_the_manual_exists() {
    let project = Project::new();
    let mut pages = files(&repository("docs"));
    pages.retain(|path| has_extension(path, &["md"]));
    pages.extend(
        [
            "README.md",
            "CONTRIBUTING.md",
            "tests/README.md",
            "verify/proof/README.md",
        ]
        .map(repository),
    );
    let mut missing = Vec::new();
    for page in &pages {
        for name in project.missing(page, &std::fs::read_to_string(page).unwrap()) {
            missing.push((page.file_name().unwrap(), name));
        }
    }
    assert!(missing.is_empty() && pages.len() > 10, "{missing:?}");

    for wrong in [
        "[a page](nowhere.md)",
        "[a heading](method.md#nowhere)",
        "[`splits::cover`](../src/reduce/splits.rs)",
        "[`algorithm_2`](../src/paper/division.rs)",
        "`splits::cover`",
        "`Cutting::solve_sets`",
        "`find_min`",
        "`sweep/nowhere.rs`",
        "`diskcover solve --certif`",
        "`make nothing`",
    ] {
        let found = project.missing(&repository("docs/paper.md"), wrong);
        assert!(!found.is_empty(), "{wrong}");
    }
}
