use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_diskcover");

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub fn example(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("examples/{name}.json"))).unwrap()
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
        .filter(|word| !word.is_empty())
}

/// An empty folder to run commands in.
pub struct Folder(pub TempDir);

#[derive(Debug)]
pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, content)| {
            std::fs::write(folder.0.path().join(name), content).unwrap()
        });
        folder
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn run(&self, arguments: &str, input: &str) -> Ran {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_bytes()).unwrap();
        stdin.rewind().unwrap();
        let mut command = Command::new(BINARY);
        command
            .args(shlex::split(arguments).unwrap())
            .env_remove("CLICOLOR_FORCE")
            .current_dir(&self.0)
            .stdin(stdin);
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

pub fn run(arguments: &str, input: &str) -> Ran {
    Folder::with(&[]).run(arguments, input)
}

pub fn fits(schema: &str, document: &Value) -> bool {
    let (mut schemas, path) = (
        boon::Schemas::new(),
        repository(&format!("docs/schema/{schema}.schema.json")),
    );
    let index = boon::Compiler::new()
        .compile(path.canonicalize().unwrap().to_str().unwrap(), &mut schemas)
        .unwrap();
    schemas.validate(document, index).is_ok()
}

impl Ran {
    /// A piece of standard error.
    #[track_caller]
    pub fn tells(self, piece: &str) -> Self {
        assert!(self.err.contains(piece), "expected {piece:?}: {self:#?}");
        self
    }

    /// The exit code, and a piece of what was printed: on standard error for codes 2 and 3.
    #[track_caller]
    pub fn gives(self, code: i32, piece: &str) -> Self {
        let stream = if matches!(code, 2 | 3) {
            &self.err
        } else {
            &self.out
        };
        assert!(
            self.code == code && stream.contains(piece),
            "expected {code} and {piece:?}: {self:#?}"
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
