//! Exit codes, and the errors that end a command.

use std::path::Path;

use diskcover::{Cause, ErrorKind};

use crate::settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exit(pub u8);

impl Exit {
    pub const SUCCESS: Self = Self(0);
    pub const NEGATIVE: Self = Self(1);
    pub const BAD_INPUT: Self = Self(2);
    pub const FAULT: Self = Self(3);
    /// What a shell reports for Ctrl-C.
    pub const INTERRUPTED: Self = Self(130);

    pub fn positive_if(is_positive: bool) -> Self {
        if is_positive {
            Self::SUCCESS
        } else {
            Self::NEGATIVE
        }
    }
}

#[derive(Debug)]
pub struct Failure {
    pub exit: Exit,
    pub message: String,
}

pub type Outcome<T = Exit> = Result<T, Failure>;

impl Failure {
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self {
            exit: Exit::BAD_INPUT,
            message: message.into(),
        }
    }

    /// Reports a problem with a file or folder, as `PATH: problem`.
    pub fn at(path: &Path, problem: impl std::fmt::Display) -> Self {
        Self::bad_input(format!("{}: {problem}", path.display()))
    }

    fn fault(cause: &str) -> Self {
        Self {
            exit: Exit::FAULT,
            message: format!(
                "a fault in diskcover itself; please report it with the input: {cause}"
            ),
        }
    }
}

/// Returns whether an instance was refused only for want of `--strip`.
pub fn is_strip(error: &diskcover::Error) -> bool {
    matches!(error.reason(), Cause::NotSeparable { is_strip: true, .. })
}

impl From<diskcover::Error> for Failure {
    fn from(error: diskcover::Error) -> Self {
        let mut flags = settings::flags(error.table(), error.settings());
        if *error.reason() == Cause::MissingRadius && error.table().is_some() {
            let others = flags.map(|flags| format!(", or {flags}"));
            flags = Some(format!("--radius R{}", others.unwrap_or_default()));
        }
        match (error.kind(), flags) {
            (ErrorKind::Input, Some(flags)) => Self::bad_input(format!("{error}. Try {flags}")),
            (ErrorKind::Input, None) => Self::bad_input(error.to_string()),
            _ if *error.reason() == Cause::NotOneSweep => Self::bad_input(error.to_string()),
            _ if is_strip(&error) => Self::bad_input(format!(
                "{error}\nBut this is a strip, with what can be selected on both sides of it, so \
                 --strip solves it exactly. `solve --engine ilp` takes any instance, but works in \
                 floats."
            )),
            _ if matches!(error.reason(), Cause::NotSeparable { .. }) => Self::bad_input(format!(
                "{error}\nIt is no strip either, so the exact engines do not take this instance. \
                 `solve --engine ilp` takes any, but works in floats."
            )),
            (ErrorKind::Unsupported, _) => Self::bad_input(format!(
                "{error}\nThe exact engines do not take this instance. `solve --engine ilp` takes \
                 any, but works in floats."
            )),
            _ => Self::fault(&error.to_string()),
        }
    }
}

impl From<diskcover_verify::Error> for Failure {
    fn from(error: diskcover_verify::Error) -> Self {
        match error {
            diskcover_verify::Error::Solver(error) => error.into(),
            diskcover_verify::Error::Fault(cause) => Self::fault(&cause),
            diskcover_verify::Error::Interrupted => Self {
                exit: Exit::INTERRUPTED,
                message: error.to_string(),
            },
            _ => Self::bad_input(error.to_string()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refuted_answer_is_our_fault() {
        let failure = Failure::from(diskcover_verify::Error::Fault("refuted".to_owned()));
        assert_eq!(failure.exit, Exit(3));
        assert!(failure.message.contains("a fault in diskcover"));
    }
}
