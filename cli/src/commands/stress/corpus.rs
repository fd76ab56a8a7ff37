//! A folder of past failures.

use std::io;
use std::path::{Path, PathBuf};

use diskcover::Instance;
use diskcover::formats::{Source, read};
use diskcover_verify::{Claims, Counterexample, Format, Variant};

use super::files::extension;
use crate::failure::{Failure, Outcome};
use crate::output;

pub struct Corpus<'a> {
    folder: Option<&'a Path>,
    variant: Variant,
    /// Those that this run replays, by name.
    entries: Vec<(PathBuf, Instance)>,
}

/// The files of a folder, by name, but for hidden ones.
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
    /// Makes the folder if it is missing. With no folder, the corpus is empty and stays so.
    pub fn open(folder: Option<&'a Path>, variant: Variant, claims: &Claims) -> Outcome<Self> {
        let mut corpus = Self {
            folder,
            variant,
            entries: Vec::new(),
        };
        let Some(folder) = folder else {
            return Ok(corpus);
        };
        output::make_folder(folder)?;
        let paths = files_in(folder).map_err(|cause| {
            Failure::bad_input(format!("{}: cannot be read: {cause}", folder.display()))
        })?;
        for path in paths {
            let skip =
                |reason: &str| output::note(&format!("{} is skipped: {reason}", path.display()));
            if !path
                .extension()
                .is_some_and(|ending| ending == "txt" || ending == "json" || ending == "in")
            {
                skip("instances end in .txt, .json or .in");
                continue;
            }
            let instance = read(&Source::open(&path)?)?.instance;
            if claims.admit(variant, &instance) {
                corpus.entries.push((path, instance));
            } else {
                skip(&format!(
                    "it is no instance of {} within this run's limits",
                    variant.name()
                ));
            }
        }
        Ok(corpus)
    }

    pub fn instances(&self) -> Vec<Instance> {
        self.entries
            .iter()
            .map(|(_, instance)| instance.clone())
            .collect()
    }

    pub fn path(&self, place: u64) -> &Path {
        &self.entries[place as usize].0
    }

    /// Stores the instance under a new name, unless the corpus has it or it came from there.
    pub fn add(&self, found: &Counterexample, format: Format) -> Outcome<()> {
        let Some(folder) = self.folder else {
            return Ok(());
        };
        if self
            .entries
            .iter()
            .any(|(_, known)| *known == found.instance || *known == found.original)
        {
            return Ok(());
        }
        let content = format.write(&found.instance, self.variant.layout())?;
        let stem = format!("{}-{}", self.variant.name(), found.rejection.verdict.name());
        for number in 1.. {
            let path = folder.join(format!("{stem}-{number}.{}", extension(format)));
            if !path.exists() && output::write_new_file(&path, &content)? {
                output::note(&format!("added {} to the corpus", path.display()));
                break;
            }
        }
        Ok(())
    }
}
