//! `gridwright generate`

use std::hash::{BuildHasher, RandomState};

use clap::{Args, ValueEnum};
use gridwright_core::{Difficulty, Size};
use gridwright_host::author::{self, GenerateOptions};
use gridwright_host::document::Kind;

use crate::limits::Timeout;
use crate::output::Output;
use crate::status::{Failure, Status};
use crate::{progress, values};

const EXAMPLES: &str = "\
Examples:
  gridwright generate nonogram --size 20x15 --seed 7
  gridwright generate nonogram --size 25 --colors 3 -o blobs.xml
  gridwright generate kakuro --size 12x12 --difficulty hard | gridwright render - -o kakuro.svg";

/// Make a puzzle with exactly one solution
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Generate {
    /// The family. An XOR Kakuro can be solved, but in many ways
    #[arg(value_name = "KIND", ignore_case = true, value_parser = values::kind())]
    kind: Kind,
    /// Width and height, or one number for a square. A Kakuro's includes its border of clues
    #[arg(long, value_name = "WxH", default_value = "10x10", value_parser = values::size)]
    size: Size,
    /// The same seed gives the same puzzle [default: a new one, which the puzzle records]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The reasoning that it takes
    #[arg(long, value_name = "LEVEL", ignore_case = true, default_value = "medium")]
    difficulty: Level,
    /// Nonogram: the colours besides the background [default: 1]
    #[arg(long, visible_alias = "colours", value_name = "N")]
    colors: Option<usize>,
    /// Binary: allow equal rows or columns
    #[arg(long)]
    repeat_lines: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    time: Timeout,
}

#[derive(Clone, Copy, ValueEnum)]
enum Level {
    Easy,
    Medium,
    Hard,
}

impl Generate {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        if self.colors.is_some() && self.kind != Kind::Nonogram {
            return Err(Failure::new("--colors is for nonograms"));
        }
        if self.repeat_lines && self.kind != Kind::Binary {
            return Err(Failure::new("--repeat-lines is for binary puzzles"));
        }
        let format = self.output.format()?;
        let mut options = GenerateOptions::default();
        // Short enough to type again.
        options.seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000_000);
        options.colours = self.colors.unwrap_or(1);
        options.distinct_lines = !self.repeat_lines;
        options.difficulty = match self.difficulty {
            Level::Easy => Difficulty::Easy,
            Level::Medium => Difficulty::Medium,
            Level::Hard => Difficulty::Hard,
        };
        options.time_limit = self.time.timeout;
        let made =
            progress::during("generating", || author::generate(self.kind, self.size, &options));
        self.output.write(made.map_err(Failure::of_author)?, format)?;
        Ok(Status::Success)
    }
}
