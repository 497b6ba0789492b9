//! `gridwright check`

use clap::Args;
use gridwright_host::solve::Goal;

use crate::answer::Puzzles;
use crate::status::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  gridwright check cat.non
  gridwright check typed-in.grid --explain
  gridwright check puzzles/ --quiet
  gridwright check binairo.txt --repeat-lines --json";

/// Say whether each puzzle has one solution, several or none, and show the evidence
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Check {
    /// Print each verdict without its evidence
    #[arg(short, long, conflicts_with = "json")]
    quiet: bool,
    /// Work out the grade, the agreed cells or the conflicting clues in full, however long it takes
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    puzzles: Puzzles,
}

impl Check {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        Ok(self.puzzles.answer_and_explain(
            &self.puzzles.request(Goal::Check),
            self.quiet,
            self.explain,
        ))
    }
}
