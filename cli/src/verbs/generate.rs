//! `gridwright generate`

use std::hash::{BuildHasher, RandomState};

use clap::{Args, ValueEnum};
use gridwright_core::{Difficulty, Size};
use gridwright_host::author::{self, GenerateOptions};
use gridwright_host::document::Kind;

use crate::output::Output;
use crate::status::{Failure, Status};
use crate::values;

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
    #[arg(long, value_name = "WxH", default_value = "10x10", value_parser = size)]
    size: Size,
    /// The same seed gives the same puzzle [default: a new one, which the puzzle records]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The reasoning that it takes
    #[arg(long, value_name = "D", ignore_case = true, default_value = "medium")]
    difficulty: Level,
    /// Nonogram: the colours besides the background [default: 1]
    #[arg(long, alias = "colours", value_name = "N")]
    colors: Option<usize>,
    /// Binary: allow equal rows or columns
    #[arg(long)]
    repeat_lines: bool,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, ValueEnum)]
enum Level {
    Easy,
    Medium,
    Hard,
}

/// `WxH`, or one number for both.
pub(super) fn size(text: &str) -> Result<Size, &'static str> {
    let (width, height) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
    let size = || Size::new(width.trim().parse().ok()?, height.trim().parse().ok()?);
    size().ok_or("expected a width and a height from 1 to 65535, such as 20x15")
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
        self.output.write(author::generate(self.kind, self.size, &options)?, format)?;
        Ok(Status::Success)
    }
}
