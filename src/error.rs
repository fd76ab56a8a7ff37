//! The one error type of the library.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::{fmt, io};

use crate::settings::{Setting, Table};

/// Who is at fault for an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is unreadable or is no instance.
    Input,
    /// The instance is valid but belongs to none of the cases that the sweep solves.
    Unsupported,
    /// A self-check failed: a fault in diskcover. No answer is given.
    Internal,
}

/// What went wrong, for a program to act on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// A file cannot be read. [`source`](std::error::Error::source) has the [`io::Error`].
    Unreadable,
    /// The bytes are not text in a known encoding.
    NotText,
    /// The text is not in the format.
    Malformed,
    /// A number is malformed, or does not convert to the type that was asked for.
    NotANumber,
    /// A value is not allowed, such as a negative weight.
    InvalidValue,
    /// A number has too many digits, or an instance too many items or pairs of items.
    OverLimit,
    /// A disk has no radius.
    MissingRadius,
    /// A table can be read in several ways.
    Ambiguous,
    /// The coordinates are longitude and latitude.
    Geographic,
    /// The coordinates and the radius are not all in one unit.
    UnitsDiffer,
    /// No line separates the points from the centres, and the centres do not lie on one line.
    #[non_exhaustive]
    NotSeparable {
        /// Indices of points that no line separates from `centres`. Both lists are minimal.
        points: Vec<usize>,
        /// Indices of disks.
        centres: Vec<usize>,
        /// Whether [`Options::strip`](crate::Options::strip) would have the instance solved.
        is_strip: bool,
    },
    /// The radii differ, and the centres do not lie on one line.
    #[non_exhaustive]
    NotCollinear {
        /// Indices of three disks whose centres are not on one line.
        centres: Vec<usize>,
    },
    /// The call needs an instance that takes exactly one sweep.
    NotOneSweep,
    /// A self-check failed.
    Fault,
}

/// A failure with its cause and, for bad input, its file and line.
///
/// ```
/// use diskcover::{Cause, Instance, Point, Problem, Region};
///
/// // The point lies inside the triangle of the centres.
/// let disks = [Region::disk(0, 0, 9)?, Region::disk(4, 0, 9)?, Region::disk(0, 4, 9)?];
/// let instance = Instance::new(Problem::Cover, [Point::new(1, 1)], disks)?;
///
/// match diskcover::solve(&instance).unwrap_err().reason() {
///     Cause::NotSeparable { points, centres, .. } => {
///         assert_eq!((&points[..], &centres[..]), (&[0][..], &[0, 1, 2][..]));
///     }
///     other => panic!("{other:?}"),
/// }
/// # Ok::<(), diskcover::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    cause: Cause,
    message: String,
    file: Option<String>,
    line: Option<usize>,
    table: Option<Table>,
    settings: Vec<Setting>,
    source: Option<SystemError>,
}

/// An [`io::Error`] that can be cloned and compared. It is never changed, so no panic can leave it
/// half done.
#[derive(Clone, Debug)]
struct SystemError(Arc<AssertUnwindSafe<io::Error>>);

impl PartialEq for SystemError {
    fn eq(&self, other: &Self) -> bool {
        self.0.kind() == other.0.kind()
    }
}

impl Eq for SystemError {}

/// The result of any fallible call in this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(cause: Cause, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            cause,
            message: message.into(),
            file: None,
            line: None,
            table: None,
            settings: Vec::new(),
            source: None,
        }))
    }

    pub(crate) fn malformed(message: impl Into<String>) -> Self {
        Self::new(Cause::Malformed, message)
    }

    pub(crate) fn internal(message: impl Into<String>) -> Self {
        Self::new(Cause::Fault, message)
    }

    pub(crate) fn unreadable(source: io::Error) -> Self {
        let mut error = Self::new(Cause::Unreadable, format!("cannot be read: {source}"));
        error.0.source = Some(SystemError(Arc::new(AssertUnwindSafe(source))));
        error
    }

    pub(crate) fn in_table(mut self, table: Table) -> Self {
        self.0.table = Some(table);
        self
    }

    /// Adds settings that may each get past the error.
    pub(crate) fn settled_by(mut self, settings: impl IntoIterator<Item = Setting>) -> Self {
        self.0.settings.extend(settings);
        self
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file.get_or_insert_with(|| file.to_owned());
        self
    }

    /// Sets the line, unless one is set already: the innermost place is the most exact.
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    /// Puts `subject: ` before the message.
    pub(crate) fn about(mut self, subject: impl fmt::Display) -> Self {
        self.0.message = format!("{subject}: {}", self.0.message);
        self
    }

    /// Puts a quotation before a message that goes on from it.
    pub(crate) fn after_quoting(mut self, piece: &str) -> Self {
        self.0.message = format!("{} {}", quoted(piece), self.0.message);
        self
    }

    /// Adds, in brackets, a guess of the reader that may have led to the error.
    pub(crate) fn after(mut self, guess: &str) -> Self {
        self.0.message = format!("{} ({guess})", self.0.message);
        self
    }

    /// Who is at fault.
    pub fn kind(&self) -> ErrorKind {
        match self.0.cause {
            Cause::NotSeparable { .. } | Cause::NotCollinear { .. } | Cause::NotOneSweep => {
                ErrorKind::Unsupported
            }
            Cause::Fault => ErrorKind::Internal,
            _ => ErrorKind::Input,
        }
    }

    /// What went wrong.
    pub fn reason(&self) -> &Cause {
        &self.0.cause
    }

    /// Which of two tables holds the bad input.
    pub fn table(&self) -> Option<Table> {
        self.0.table
    }

    /// Settings for [`Error::table`] that may get past the error, each on its own. A column that
    /// only the user can name is given as `COLUMN`.
    pub fn settings(&self) -> &[Setting] {
        &self.0.settings
    }

    /// The name of the source that holds the bad input.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line of the bad input, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", place(self.file(), self.line()), self.0.message)
    }
}

/// Writes the start of a message, which says where in the input it applies: `a.csv, line 3: `.
pub(crate) fn place(file: Option<&str>, line: Option<usize>) -> String {
    match (file, line) {
        (Some(file), Some(line)) => format!("{file}, line {line}: "),
        (Some(file), None) => format!("{file}: "),
        (None, Some(line)) => format!("line {line}: "),
        (None, None) => String::new(),
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        let source: &io::Error = &self.0.source.as_ref()?.0;
        Some(source)
    }
}

/// Quotes a piece of input for a message: short, and with control characters escaped.
pub(crate) fn quoted(text: &str) -> String {
    let head: String = text.chars().take(40).collect();
    let ellipsis = if head.len() < text.len() { "…" } else { "" };
    let escaped = head.escape_debug().to_string();
    let escaped = escaped.replace("\\\"", "\"").replace("\\'", "'");
    format!("`{escaped}{ellipsis}`")
}
