//! The *corpus* is a folder of past failures, which a run replays before its own cases.

use std::io;
use std::path::{Path, PathBuf};

use diskcover::Instance;
use diskcover::formats::{Source, read};
use diskcover_verify::Counterexample;

use super::Args;
use crate::failure::{Failure, Outcome};
use crate::output;

pub struct Corpus<'a> {
    args: &'a Args,
    /// The instances that this run replays, in the order of their paths.
    entries: Vec<(PathBuf, Instance)>,
}

/// Lists the files of a folder that are not hidden, in the order of their names.
fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in folder.read_dir()? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

impl<'a> Corpus<'a> {
    /// Reads the folder, which is made if it is missing. With none, the corpus is and stays empty.
    pub fn open(args: &'a Args) -> Outcome<Self> {
        let mut entries = Vec::new();
        let Some(folder) = &args.corpus else {
            return Ok(Self { args, entries });
        };
        output::make_folder(folder)?;
        let paths = files_in(folder)
            .map_err(|cause| Failure::at(folder, format!("cannot be read: {cause}")))?;
        let (variant, claims) = (args.limits.variant(), args.limits.claims());
        for path in paths {
            let skip =
                |reason: &str| output::note(&format!("{} is skipped: {reason}", path.display()));
            let ending = path.extension().unwrap_or_default();
            if ending != "txt" && ending != "json" && ending != "in" {
                skip("instances end in .txt, .json or .in");
                continue;
            }
            let instance = read(&Source::open(&path)?)?.instance;
            if claims.admit(variant, &instance) {
                entries.push((path, instance));
            } else {
                skip(&format!(
                    "it is no instance of {} within this run's limits",
                    variant.name()
                ));
            }
        }
        Ok(Self { args, entries })
    }

    pub fn instances(&self) -> Vec<Instance> {
        let instances = self.entries.iter().map(|(_, instance)| instance);
        instances.cloned().collect()
    }

    pub fn path(&self, place: u64) -> &Path {
        &self.entries[place as usize].0
    }

    /// Stores the instance under a new name, unless the corpus has it or it came from there.
    pub fn add(&self, found: &Counterexample) -> Outcome<()> {
        let Some(folder) = &self.args.corpus else {
            return Ok(());
        };
        for (_, known) in &self.entries {
            if *known == found.instance || *known == found.original {
                return Ok(());
            }
        }
        let content = self.args.input_text(&found.instance)?;
        let variant = self.args.limits.variant().name();
        let stem = format!("{variant}-{}", found.rejection.verdict.name());
        for number in 1.. {
            let path = folder.join(format!("{stem}-{number}.{}", self.args.input_extension()));
            if !path.exists() && output::write_new_file(&path, &content)? {
                output::note(&format!("added {} to the corpus", path.display()));
                break;
            }
        }
        Ok(())
    }
}
