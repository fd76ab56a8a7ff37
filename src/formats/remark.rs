//! What a reader tells the user about its guesses.
//!
//! A *remark* is a note or a doubt. A *note* says what was assumed or skipped. A *doubt* says that
//! the input can be read in another way too; the command line shows it as a warning.

use std::fmt;

use super::{Setting, Table};
use crate::error::place;

/// Something that the user should know about how an input was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// Whether the input can be read in another way too, so that the instance may not be the one
    /// that was meant.
    pub is_doubt: bool,
    /// The name of the source.
    pub file: String,
    /// The line that it is about, counted from 1.
    pub line: Option<usize>,
    /// What was assumed, and what else fits.
    pub text: String,
    /// Which of two tables it is about.
    pub table: Option<Table>,
    /// Settings for that table, each of which picks one way to read it.
    pub settings: Vec<Setting>,
}

impl Remark {
    /// Makes a note, which has no place yet.
    pub(super) fn note(text: impl Into<String>) -> Self {
        Self {
            is_doubt: false,
            file: String::new(),
            line: None,
            text: text.into(),
            table: None,
            settings: Vec::new(),
        }
    }

    /// Makes a doubt, which has no place yet.
    pub(super) fn doubt(text: impl Into<String>) -> Self {
        Self {
            is_doubt: true,
            ..Self::note(text)
        }
    }

    /// Sets the line that it is about.
    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.line = Some(line);
        self
    }

    /// Adds settings that each pick one reading.
    pub(super) fn settled_by(mut self, settings: impl IntoIterator<Item = Setting>) -> Self {
        self.settings.extend(settings);
        self
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", place(Some(&self.file), self.line), self.text)
    }
}
