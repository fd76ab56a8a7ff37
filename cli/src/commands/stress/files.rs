//! What a run leaves in its output folder: a report, and a few files for each failure.
//!
//! A *suffix* in their names tells the failures apart. That of the first failure is empty.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use diskcover_verify::{Counterexample, Report};
use serde_json::Value;

use super::Args;
use crate::failure::Outcome;
use crate::{output, plot};

const REPORT: &str = "report.json";
/// Where the files of the last failing run go, once another run has a result.
const EARLIER: &str = "earlier";

/// Returns the suffix of a failure that is not the run's first: its verdict, as in `-timeout`.
pub fn suffix(further: &Counterexample) -> String {
    format!("-{}", further.rejection.verdict.name())
}

pub struct Files<'a> {
    args: &'a Args,
    folder: &'a Path,
    has_made_room: AtomicBool,
}

impl<'a> Files<'a> {
    pub fn new(args: &'a Args) -> Self {
        Self {
            args,
            folder: &args.out,
            has_made_room: AtomicBool::new(false),
        }
    }

    fn path(&self, stem: &str, suffix: &str, extension: &str) -> PathBuf {
        self.folder.join(format!("{stem}{suffix}.{extension}"))
    }

    /// Returns the path of the shrunk input of a failure.
    pub fn minimal(&self, suffix: &str) -> PathBuf {
        self.path("minimal", suffix, self.args.input_extension())
    }

    /// Returns the path of its input before shrinking.
    pub fn original(&self, suffix: &str) -> PathBuf {
        self.path("original", suffix, self.args.input_extension())
    }

    /// Keeps a run's first failure at once, in case the run is interrupted.
    pub fn save_early(&self, found: &Counterexample) -> Outcome<()> {
        if self.has_made_room.load(Ordering::Relaxed) {
            return Ok(());
        }
        self.make_room()?;
        self.save_original(found, "")
    }

    fn save_original(&self, found: &Counterexample, suffix: &str) -> Outcome<()> {
        output::make_folder(self.folder)?;
        output::write_file(
            &self.original(suffix),
            &self.args.input_text(&found.original)?,
        )
    }

    /// Writes the report, and the files of each failure.
    pub fn save(&self, report: &Report, document: &str) -> Outcome<()> {
        let Some(first) = &report.counterexample else {
            return self.save_pass(document);
        };
        self.make_room()?;
        self.save_failure(first, "")?;
        for found in &report.further {
            self.save_failure(found, &suffix(found))?;
        }
        output::write_file(&self.folder.join(REPORT), document)
    }

    /// Writes the report of a structure that has failed, with its input and the right costs.
    pub fn save_mismatch(&self, input: &str, expected: &str, document: &str) -> Outcome<()> {
        self.make_room()?;
        output::make_folder(self.folder)?;
        output::write_file(&self.minimal(""), input)?;
        output::write_file(&self.path("expected", "", "txt"), expected)?;
        output::write_file(&self.folder.join(REPORT), document)
    }

    /// Writes the report of a run that passed. Failing to write it is only a warning, unless an
    /// earlier report would then be taken for this one.
    fn save_pass(&self, document: &str) -> Outcome<()> {
        let path = self.folder.join(REPORT);
        if self.earlier_report().is_some() {
            self.make_room()?;
            return output::write_file(&path, document);
        }
        if path.exists() {
            output::warn(&format!(
                "{} is no report of `stress`, and is left alone",
                path.display()
            ));
        } else if let Err(failure) =
            output::make_folder(self.folder).and_then(|()| output::write_file(&path, document))
        {
            output::warn(&failure.message);
        }
        Ok(())
    }

    fn save_failure(&self, found: &Counterexample, suffix: &str) -> Outcome<()> {
        self.save_original(found, suffix)?;
        let input = self.args.input_text(&found.instance)?;
        output::write_file(&self.minimal(suffix), &input)?;
        let options = diskcover::Options::default().strip(true);
        let solution = diskcover::solve_with(&found.instance, &options)?;
        let picture = plot::comparison(found, solution.lines());
        output::write_file(&self.path("minimal", suffix, "svg"), &picture)?;
        let expected = format!("{}\n", found.expected.text_in_full());
        output::write_file(&self.path("expected", suffix, "txt"), &expected)
    }

    /// The report in the folder, if `stress` wrote it.
    fn earlier_report(&self) -> Option<Value> {
        let report: Value =
            serde_json::from_slice(&std::fs::read(self.folder.join(REPORT)).ok()?).ok()?;
        ["status", "shard", "failure"]
            .iter()
            .all(|key| report.get(key).is_some())
            .then_some(report)
    }

    /// Moves the files of an earlier failure aside, once, so that none is taken for this run's.
    fn make_room(&self) -> Outcome<()> {
        if self.has_made_room.swap(true, Ordering::Relaxed) {
            return Ok(());
        }
        let report = self.earlier_report().unwrap_or_default();
        if report["status"] != "failed" {
            return Ok(());
        }
        let mut suffixes = vec![String::new()];
        for further in report["further"].as_array().into_iter().flatten() {
            if let Some(verdict) = further["verdict"].as_str() {
                suffixes.push(format!("-{verdict}"));
            }
        }
        let earlier = self.folder.join(EARLIER);
        output::make_folder(&earlier)?;
        for suffix in suffixes {
            for (stem, endings) in [
                ("minimal", &["txt", "json", "svg"][..]),
                ("original", &["txt", "json"]),
                ("expected", &["txt"]),
            ] {
                for ending in endings {
                    let name = format!("{stem}{suffix}.{ending}");
                    let moved = std::fs::rename(self.folder.join(&name), earlier.join(&name));
                    unless_absent(moved, &earlier)?;
                }
            }
        }
        unless_absent(std::fs::remove_file(self.folder.join(REPORT)), self.folder)
    }
}

/// Turns an error into a failure to write the folder, unless the file just was not there.
fn unless_absent(outcome: std::io::Result<()>, folder: &Path) -> Outcome<()> {
    match outcome {
        Err(cause) if cause.kind() != ErrorKind::NotFound => {
            Err(output::unwritable(folder, &cause))
        }
        _ => Ok(()),
    }
}
