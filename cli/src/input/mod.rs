//! Reads instances and answers from the files that the arguments name.

pub mod conditions;
mod reading;
mod tables;

use std::io::Read;
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use diskcover::Instance;
use diskcover::formats::{Loaded, Source, read};
use diskcover_verify::Answer;
pub use tables::{Extras, Tables};

use crate::failure::{Failure, Outcome};
use crate::output;
use crate::settings;

/// Parses one of `values` by its name, and lists the names in the help.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    values: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let names = values.iter().map(move |&value| name(value));
    PossibleValuesParser::new(names).try_map(move |chosen| {
        let found = values.iter().find(|&&value| name(value) == chosen);
        found.copied().ok_or("unknown name")
    })
}

/// Reads an instance from one file, in JSON or plain text.
pub fn read_instance(path: &Path) -> Outcome<Instance> {
    let loaded = read(&open(path)?)?;
    print_remarks(&loaded);
    Ok(loaded.instance)
}

/// Prints the reader's remarks, with the flags that settle them.
fn print_remarks(loaded: &Loaded) {
    for remark in &loaded.remarks {
        let flags = settings::flags(remark.table, &remark.settings);
        match (remark.is_doubt, flags) {
            (true, Some(flags)) => output::warn(&format!("{remark}. Settle it with {flags}")),
            (true, None) => output::warn(&remark.to_string()),
            (false, Some(flags)) => output::note(&format!("{remark} (or give {flags})")),
            (false, None) => output::note(&remark.to_string()),
        }
    }
}

/// Reads a file, or standard input if the path is `-`.
pub fn open(path: &Path) -> Outcome<Source> {
    if path != Path::new("-") {
        return Ok(Source::open(path)?);
    }
    let mut bytes = Vec::new();
    std::io::stdin()
        .read_to_end(&mut bytes)
        .map_err(|cause| Failure::bad_input(format!("standard input cannot be read: {cause}")))?;
    Ok(Source::new("standard input", bytes))
}

pub fn read_answer(path: &Path, infeasible_as: Option<&str>) -> Outcome<Answer> {
    let source = open(path)?;
    Answer::parse_with(&source.text()?, infeasible_as)
        .map_err(|cause| Failure::bad_input(format!("{}: {cause}", source.name())))
}
