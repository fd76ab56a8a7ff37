//! What a run leaves in its output folder.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use diskcover_verify::{Counterexample, Format, Report, Variant};
use serde_json::Value;

use crate::failure::Outcome;
use crate::{output, plot};

const REPORT: &str = "report.json";
/// Where the files of the last failing run go, once another run has a result.
const EARLIER: &str = "earlier";

pub fn extension(format: Format) -> &'static str {
    if format == Format::Json {
        "json"
    } else {
        "txt"
    }
}

pub struct Files<'a> {
    folder: &'a Path,
    variant: Variant,
    format: Format,
    has_made_room: AtomicBool,
}

impl<'a> Files<'a> {
    pub fn new(folder: &'a Path, variant: Variant, format: Format) -> Self {
        Self {
            folder,
            variant,
            format,
            has_made_room: AtomicBool::new(false),
        }
    }

    /// The files of a run's further failures have their verdict in their names.
    fn path(&self, stem: &str, further: Option<&Counterexample>, extension: &str) -> PathBuf {
        self.folder.join(match further {
            Some(found) => format!("{stem}-{}.{extension}", found.rejection.verdict.name()),
            None => format!("{stem}.{extension}"),
        })
    }

    pub fn minimal(&self, further: Option<&Counterexample>) -> PathBuf {
        self.path("minimal", further, extension(self.format))
    }

    /// Keeps a run's first failure at once, in case the run is interrupted.
    pub fn save_early(&self, found: &Counterexample) -> Outcome<()> {
        if self.has_made_room.load(Ordering::Relaxed) {
            return Ok(());
        }
        self.make_room()?;
        self.save_original(found, None)
    }

    fn save_original(
        &self,
        found: &Counterexample,
        further: Option<&Counterexample>,
    ) -> Outcome<()> {
        output::make_folder(self.folder)?;
        let path = self.path("original", further, extension(self.format));
        output::write_file(
            &path,
            &self.format.write(&found.original, self.variant.layout())?,
        )
    }

    /// Writes the report, and the files of each failure.
    pub fn save(&self, report: &Report, document: &str) -> Outcome<()> {
        let Some(first) = &report.counterexample else {
            return self.save_pass(document);
        };
        self.make_room()?;
        self.save_failure(first, None)?;
        for found in &report.further {
            self.save_failure(found, Some(found))?;
        }
        output::write_file(&self.folder.join(REPORT), document)
    }

    /// A pass stands where its report cannot be written, unless an earlier report would then be
    /// taken for it.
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

    fn save_failure(
        &self,
        found: &Counterexample,
        further: Option<&Counterexample>,
    ) -> Outcome<()> {
        self.save_original(found, further)?;
        output::write_file(
            &self.minimal(further),
            &self.format.write(&found.instance, self.variant.layout())?,
        )?;
        let picture = plot::comparison(found, diskcover::solve(&found.instance)?.line());
        output::write_file(&self.path("minimal", further, "svg"), &picture)?;
        output::write_file(
            &self.path("expected", further, "txt"),
            &format!("{}\n", found.expected),
        )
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
        let Some(report) = self
            .earlier_report()
            .filter(|report| report["status"] == "failed")
        else {
            return Ok(());
        };
        let mut suffixes = vec![String::new()];
        for further in report["further"].as_array().into_iter().flatten() {
            suffixes.extend(
                further["verdict"]
                    .as_str()
                    .map(|verdict| format!("-{verdict}")),
            );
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
                    unless_absent(
                        std::fs::rename(self.folder.join(&name), earlier.join(&name)),
                        &earlier,
                    )?;
                }
            }
        }
        unless_absent(std::fs::remove_file(self.folder.join(REPORT)), self.folder)
    }
}

fn unless_absent(outcome: std::io::Result<()>, folder: &Path) -> Outcome<()> {
    match outcome {
        Err(cause) if cause.kind() != ErrorKind::NotFound => {
            Err(output::unwritable(folder, &cause))
        }
        _ => Ok(()),
    }
}
