//! Reads and writes instances: JSON, plain text, and pairs of CSV tables. It reads set systems too.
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

mod csv;
#[doc(hidden)]
pub mod frame;
mod json;
mod or_library;
mod remark;
mod source;
mod table;
mod text;
mod write;

pub use csv::{Reading, read_tables};
pub use or_library::read_sets;
pub use remark::Remark;
pub use source::Source;
pub use table::options::TableOptions;
pub use write::{to_json, to_text};

use crate::Instance;
use crate::conditions::Conditions;
use crate::error::{Error, Result};
pub use crate::settings::{DecimalMark, Field, Setting, Table};

/// About this many bytes of a file make one item, which tells whether a second core is worth
/// starting.
const BYTES_PER_ITEM: usize = 16;

/// An instance as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The instance.
    pub instance: Instance,
    /// The candidates that a table's columns require or exclude. They are no part of the instance,
    /// so pass them to [`questions::solve`](crate::questions::solve).
    pub conditions: Conditions,
    /// What was assumed, ignored or doubted on the way, for the user to see.
    pub notes: Vec<String>,
    /// The notes in a form that a program can act on.
    pub remarks: Vec<Remark>,
    /// How the table of points and that of regions were read. Empty for any other format.
    pub readings: Vec<Reading>,
}

impl Loaded {
    fn new(instance: Instance, remarks: Vec<Remark>, readings: Vec<Reading>) -> Self {
        Self {
            instance,
            conditions: Conditions::default(),
            notes: remarks.iter().map(Remark::to_string).collect(),
            remarks,
            readings,
        }
    }
}

/// Reads an instance in JSON or in plain text, whichever the source holds.
///
/// # Errors
///
/// If it holds neither, or no valid instance. The error has the file and the line.
pub fn read(source: &Source) -> Result<Loaded> {
    let in_file = |error: Error| error.in_file(source.name());
    let (content, mut remarks) = source.decode(None).map_err(in_file)?;
    let instance = match content.trim_start().chars().next() {
        None => Err(Error::malformed("the file is empty")),
        Some('{' | '[') => json::read(&content, &mut remarks),
        Some(_) => text::read(&content),
    };
    for remark in &mut remarks {
        // No setting applies to a single file.
        remark.settings.clear();
        remark.file = source.name().to_owned();
    }
    Ok(Loaded::new(instance.map_err(in_file)?, remarks, Vec::new()))
}
