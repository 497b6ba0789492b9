//! `gridwright count`

use clap::Args;
use gridwright_host::solve::Goal;

use crate::answer::Puzzles;
use crate::status::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  gridwright count cat.non
  gridwright count board.txt --kind tour
  gridwright count board.txt --kind tour --from 1,1 --to 9,1";

/// Count each puzzle's solutions exactly
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Count {
    #[command(flatten)]
    puzzles: Puzzles,
}

impl Count {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        Ok(self.puzzles.answer(&self.puzzles.request(Goal::Count), true))
    }
}
