//! `gridwright check`

use clap::Args;
use gridwright_host::solve::Goal;

use crate::answer::Puzzles;
use crate::status::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  gridwright check cat.non
  gridwright check puzzles/ --quiet
  gridwright check binairo.txt --repeat-lines --json";

/// Say whether each puzzle has one solution, several or none, and show the evidence
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Check {
    /// Print each verdict without its evidence
    #[arg(short, long, conflicts_with = "json")]
    quiet: bool,
    #[command(flatten)]
    puzzles: Puzzles,
}

impl Check {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        Ok(self.puzzles.answer(&self.puzzles.request(Goal::Check), self.quiet))
    }
}
