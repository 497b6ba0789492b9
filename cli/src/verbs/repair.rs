//! `gridwright repair`

use std::time::{Duration, Instant};

use clap::{Args, ValueEnum};
use gridwright_core::Candidates;
use gridwright_host::author::{self, Remedy, RepairOptions};
use gridwright_host::document::{Nonogram, Puzzle};

use super::render::solution_of;
use crate::console::{self, Screen, plural};
use crate::input::{OneFile, Source, hide_rules};
use crate::limits::Timeout;
use crate::output::Output;
use crate::status::{Failure, Status};
use crate::{draw, progress};

const EXAMPLES: &str = "\
Examples:
  gridwright repair teapot.non -o teapot-unique.non
  gridwright repair teapot.non --by givens -o teapot.grid";

/// More mended cells than this are counted and drawn, but not listed.
const MOST_LISTED: usize = 100;

/// Make a nonogram unique and line-solvable, and show what that took
///
/// It keeps to the picture that the file holds, or else to one of the solutions.
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_args(hide_rules))]
pub(crate) struct Repair {
    /// What may change
    #[arg(long, value_name = "HOW", default_value = "pixels")]
    by: Method,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    time: Timeout,
    #[command(flatten)]
    input: OneFile,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Method {
    /// Change few pixels of the picture
    Pixels,
    /// Keep the picture, and give few of its cells
    Givens,
}

impl Method {
    pub(super) fn remedy(self) -> Remedy {
        match self {
            Self::Pixels => Remedy::Pixels,
            Self::Givens => Remedy::Givens,
        }
    }

    /// What a repair of so many cells did.
    pub(super) fn summary(self, count: usize) -> String {
        match self {
            _ if count == 0 => "nothing to repair".into(),
            Self::Pixels => format!("changed {}", plural(count, "pixel")),
            Self::Givens => format!("gave {}", plural(count, "cell")),
        }
    }
}

impl Repair {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let format = self.output.format()?;
        let source = Source::read(&self.input.path)?;
        self.input.spare_the_rest(&source, self.output.path())?;
        let (mut document, name) = (self.input.reading.one(&source)?, source.name);
        let Puzzle::Nonogram(mut nonogram) = document.puzzle.clone() else {
            let kind = document.puzzle.kind();
            return Err(Failure::about(
                name,
                format!("only a nonogram can be repaired, and its kind is {kind}"),
            ));
        };
        let started = Instant::now();
        let solution = solution_of(&name, &document.puzzle, self.time)?;
        nonogram.picture = Some(solution.map(|&colour| colour as u8));
        let time_left = self.time.timeout.map(|limit| limit.saturating_sub(started.elapsed()));
        let repair = mend(&nonogram, self.by, time_left)?;
        document.puzzle = Puzzle::Nonogram(repair.nonogram.clone());
        self.output.write(document, format, time_left)?;
        show(&nonogram, &repair, self.by, &self.output);
        Ok(Status::Success)
    }
}

pub(super) fn mend(
    nonogram: &Nonogram,
    method: Method,
    time_limit: Option<Duration>,
) -> Result<author::Repair, Failure> {
    let mut options = RepairOptions::new(method.remedy());
    options.time_limit = time_limit;
    progress::during("repairing", || author::repair(nonogram, &options)).map_err(Failure::of_author)
}

/// Lists the mended cells, and draws them on a terminal or if they are too many to list.
pub(super) fn show(original: &Nonogram, repair: &author::Repair, method: Method, output: &Output) {
    let (count, mended, screen) = (repair.cells.len(), &repair.nonogram, Screen::detect());
    let Some((before, after)) = original.picture.as_ref().zip(mended.picture.as_ref()) else {
        return;
    };
    if output.is_file() && count > 0 && (screen.is_terminal || count > MOST_LISTED) {
        let puzzle = Puzzle::Nonogram(mended.clone());
        console::print(match method {
            Method::Pixels => {
                let [before, after] = [before, after].map(|picture| picture.map(|&at| at.into()));
                draw::pair(&puzzle, &before, &after, screen)
            }
            Method::Givens => {
                let any = Candidates::below(mended.palette.len());
                draw::partial(
                    &puzzle,
                    &mended.givens.map(|given| given.map_or(any, Candidates::only)),
                    screen,
                )
            }
        });
    }
    output.report(method.summary(count));
    for &cell in repair.cells.iter().filter(|_| count <= MOST_LISTED) {
        let colour = mended.palette[usize::from(after[cell])];
        output.report(format_args!("  {cell}: {colour}"));
    }
}
