//! Reads and writes instances: JSON, plain text, and pairs of CSV tables.
//!
//! ```
//! use diskcover::formats::{Source, read};
//!
//! let source = Source::new("example", r#"{"radius": 1, "points": [{"x": 0.6, "y": 0.8}],
//!                                         "disks": [{"x": 0, "y": 0, "weight": "1/3"}]}"#);
//! let solution = diskcover::solve(&read(&source)?.instance)?;
//! assert_eq!(solution.weight().unwrap().to_string(), "1/3");
//! # Ok::<(), diskcover::Error>(())
//! ```

mod json;
mod remark;
mod source;
mod table;
mod text;
mod write;

pub use remark::Remark;
pub use source::Source;
pub use table::{Reading, TableOptions, read_tables};
pub use write::{to_json, to_text};

use crate::Instance;
use crate::error::{Error, Result};
pub use crate::settings::{DecimalMark, Field, Setting, Table};

/// An instance as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The instance.
    pub instance: Instance,
    /// What was assumed, ignored or doubted on the way, for the user to see.
    pub notes: Vec<String>,
    /// The notes in a form that a program can act on.
    pub remarks: Vec<Remark>,
    /// How the table of points and that of regions were read. Empty for any other format.
    pub readings: Vec<Reading>,
}

impl Loaded {
    fn new(instance: Instance, remarks: Vec<Remark>) -> Self {
        Self {
            instance,
            notes: remarks.iter().map(Remark::to_string).collect(),
            remarks,
            readings: Vec::new(),
        }
    }
}

/// Reads an instance in JSON or in plain text, whichever the source holds.
///
/// # Errors
///
/// If it holds neither, or no valid instance. The error has the file and the line.
pub fn read(source: &Source) -> Result<Loaded> {
    let (instance, remarks) = source.parse(|content, remarks| {
        let first = content.trim_start().chars().next();
        match first {
            None => Err(Error::malformed("the file is empty")),
            Some('{' | '[') => json::read(content, remarks),
            Some(_) => text::read(content),
        }
    })?;
    Ok(Loaded::new(instance, remarks))
}
