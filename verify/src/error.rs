//! What can keep a test from reaching a verdict.

/// A failure of the testing itself; a wrong answer is a [`Rejection`](crate::Rejection) instead.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The library refused an instance, or found a fault in itself.
    #[error(transparent)]
    Solver(#[from] diskcover::Error),
    /// An answer is not in the format.
    #[error("{0}")]
    Unreadable(String),
    /// The settings ask for something impossible.
    #[error("{0}")]
    Usage(String),
    /// The solver could not be started, or a file for it could not be made.
    #[error("cannot run `{program}`: {cause}")]
    Run {
        /// The solver's executable.
        program: String,
        /// What the system said.
        cause: std::io::Error,
    },
    /// An independent check refutes diskcover's own answer, so the solver is not to blame.
    #[error("{0}")]
    Fault(String),
    /// [`Program::interrupt`](crate::Program::interrupt) was called.
    #[error("interrupted")]
    Interrupted,
}

impl Error {
    /// Makes the error of a campaign that passed without testing anything.
    pub(crate) fn nothing_tested(is_out_of_time: bool) -> Self {
        let when = if is_out_of_time {
            " within the time limit"
        } else {
            ""
        };
        Self::Usage(format!(
            "no case with both a point and a region was solved{when}, so a pass would mean nothing"
        ))
    }
}

/// The result of any fallible call in this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;
