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
mod source;
mod table;
mod text;
mod write;

pub use source::Source;
pub use table::{DecimalMark, Field, TableOptions, read_tables};
pub use write::{to_json, to_text};

use crate::Instance;
use crate::error::{Error, Result};

/// An instance as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The instance.
    pub instance: Instance,
    /// What was assumed or ignored on the way, for the user to see.
    pub notes: Vec<String>,
}

/// Reads an instance in JSON or in plain text, whichever the source holds.
pub fn read(source: &Source) -> Result<Loaded> {
    source
        .parse(|content, notes| match content.trim_start().chars().next() {
            None => Err(Error::input("the file is empty")),
            Some('{' | '[') => json::read(content, notes),
            Some(_) => text::read(content),
        })
        .map(|(instance, notes)| Loaded { instance, notes })
}
