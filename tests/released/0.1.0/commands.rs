//! The command of release 0.1.0, on the files that it wrote.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// The keys whose values are settled by the input. Of the others, only the type must stay.
const SETTLED: [&str; 8] = [
    "status",
    "weight",
    "uncovered",
    "sufficient_radius_squared",
    "case",
    "agree",
    "variant",
    "shard",
];

fn released(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../tests/released/0.1.0")
        .join(path)
}

fn read(path: &str) -> String {
    std::fs::read_to_string(released(path)).unwrap()
}

/// Runs in a copy of the stored files, and gives the exit code and the output.
fn run(folder: &Path, arguments: &str) -> (i32, String) {
    let binary = env!("CARGO_BIN_EXE_diskcover");
    let words = shlex::split(arguments).unwrap();
    let words = words
        .iter()
        .map(|word| if word == "DISKCOVER" { binary } else { word });
    let output = Command::new(binary)
        .args(words)
        .current_dir(folder)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
    )
}

fn assert_keeps(now: &Value, then: &Value, context: &str) {
    assert_eq!(
        std::mem::discriminant(now),
        std::mem::discriminant(then),
        "{context}"
    );
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            for (key, value) in then {
                let context = format!("{context}, key {key}");
                let kept = now.get(key).unwrap_or_else(|| panic!("{context} is gone"));
                assert_keeps(kept, value, &context);
                if SETTLED.contains(&key.as_str()) && !value.is_number() {
                    assert_eq!(kept, value, "{context}");
                }
            }
        }
        (Value::Array(now), Value::Array(then)) => {
            if let (Some(now), Some(then)) = (now.first(), then.first()) {
                assert_keeps(now, then, context);
            }
        }
        _ => {}
    }
}

/// Each line of `commands.txt` has an exit code, the file with the output or `-`, and the arguments.
#[test]
fn flags_exit_codes_output_keys_and_stored_files_still_work() {
    let folder = tempfile::tempdir().unwrap();
    for entry in released("files").read_dir().unwrap() {
        let entry = entry.unwrap();
        std::fs::copy(entry.path(), folder.path().join(entry.file_name())).unwrap();
    }
    let commands = read("commands.txt");
    assert!(commands.lines().count() > 100);
    for line in commands.lines() {
        let [code, stored, arguments] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        let (exit, output) = run(folder.path(), arguments);
        assert_eq!(exit.to_string(), code, "{line}");
        if stored != "-" {
            let stored = read(&format!("files/{stored}"));
            let [now, then] = [output, stored].map(|text| serde_json::from_str(&text).unwrap());
            assert_keeps(&now, &then, line);
        }
    }
}

/// Each line of `families.txt` has the FNV-1a hash of the output of `generate`, and its arguments.
#[test]
fn the_families_keep_their_output() {
    let families = read("families.txt");
    assert!(families.lines().count() > 300);
    for line in families.lines() {
        let (stored, arguments) = line.split_once(' ').unwrap();
        let (_, output) = run(&released(""), &format!("generate {arguments}"));
        let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
        for byte in output.bytes() {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
        assert_eq!(format!("{hash:016x}"), stored, "{line}");
    }
}
