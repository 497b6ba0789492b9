//! `gridwright judge`

use clap::Args;
use clap::builder::PossibleValue;
use gridwright_host::judge::{Contest, Error};

use crate::console::Results;
use crate::input::Source;
use crate::status::{Failure, Status};
use crate::values;

const EXAMPLES: &str = "\
Examples:
  echo 7 | gridwright judge betsy
  gridwright judge cross-sum < input.txt > output.txt";

/// Answer a contest problem: its input on standard input, its answer on standard output
///
/// The status is 0 also when the answer is that there is no solution.
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Judge {
    /// The problem
    #[arg(ignore_case = true, value_parser = values::one_of(Contest::ALL.iter().map(listed), Contest::from_name))]
    name: Contest,
}

fn listed(contest: &Contest) -> PossibleValue {
    PossibleValue::new(contest.name()).help(contest.description())
}

impl Judge {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let Source { name, bytes, .. } = Source::read("-".as_ref())?;
        match self.name.answer(&bytes, &mut Results) {
            Ok(()) => Ok(Status::Success),
            Err(Error::Solve(error)) => Err(Failure::of_solver(name, error)),
            Err(error) => Err(Failure::about(name, error)),
        }
    }
}
