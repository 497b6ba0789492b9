//! Exit statuses, and the failure that ends a verb early.

use std::fmt::Display;
use std::process::ExitCode;

use gridwright_host::author;
use gridwright_host::format::WriteError;
use gridwright_host::picture::RenderError;
use gridwright_host::solve::{self, Outcome, Verdict};

/// How a run went. Across a batch the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    /// Every puzzle is solved, unique or counted.
    #[default]
    Success,
    /// A puzzle has no solution or, for `check`, several.
    Negative,
    /// Out of time or memory before an answer.
    Unknown,
    /// Bad usage or bad input.
    Error,
}

impl Status {
    pub(crate) fn of(result: &Result<Outcome, Failure>) -> Self {
        match result.as_ref().map(|outcome| outcome.verdict) {
            Ok(Verdict::None | Verdict::Multiple) => Self::Negative,
            Ok(Verdict::Unknown(_)) => Self::Unknown,
            Ok(_) => Self::Success,
            Err(failure) => failure.status,
        }
    }

    pub(crate) const fn code(self) -> u8 {
        match self {
            Self::Success => 0,
            Self::Negative => 1,
            Self::Error => 2,
            Self::Unknown => 3,
        }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        status.code().into()
    }
}

/// A message for standard error and the status that goes with it. Any error converts with `?`.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) status: Status,
    pub(crate) message: String,
}

impl Failure {
    /// Bad usage or bad input.
    pub(crate) fn new(message: impl Display) -> Self {
        Self { status: Status::Error, message: message.to_string() }
    }

    /// Something wrong with a named file or puzzle.
    pub(crate) fn about(name: impl Display, cause: impl Display) -> Self {
        Self::new(format_args!("{name}: {cause}"))
    }

    /// An error of the engine, which may be no more than a limit.
    pub(crate) fn of_solver(name: impl Display, error: solve::Error) -> Self {
        let is_limit = matches!(error, solve::Error::Limit(_));
        Self::about(name, error).with(if is_limit { Status::Unknown } else { Status::Error })
    }

    /// Why there is no picture, which may be a limit or the lack of a solution.
    pub(crate) fn of_picture(name: impl Display, error: RenderError) -> Self {
        match error {
            RenderError::Solver(error) => Self::of_solver(name, error),
            RenderError::NoSolution(_) => Self::about(name, error).with(Status::Negative),
            _ => Self::about(name, error),
        }
    }

    /// Why no file was made, which may be no more than a limit.
    pub(crate) fn of_writer(name: impl Display, error: WriteError) -> Self {
        let status = if error.limit().is_some() { Status::Unknown } else { Status::Error };
        Self::about(name, error).with(status)
    }

    /// Why no puzzle was made, which may be no more than a limit.
    pub(crate) fn of_author(error: author::Error) -> Self {
        let is_limit = matches!(error, author::Error::Limit(_) | author::Error::TooFew { .. });
        Self::new(error).with(if is_limit { Status::Unknown } else { Status::Error })
    }

    pub(crate) fn with(self, status: Status) -> Self {
        Self { status, ..self }
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}
