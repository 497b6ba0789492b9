//! The flags that override a file's rules.

use clap::{Arg, Args};
use gridwright_core::Cell;
use gridwright_host::document::{Ends, Puzzle};
use gridwright_host::format::Format;

use crate::values;

/// Each flag is ignored by the other families.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = HEADING)]
pub(super) struct Rules {
    /// Binary: allow equal rows or columns
    #[arg(long)]
    repeat_lines: bool,
    /// Tour: start at this row and column, counted from 1
    #[arg(long, value_name = "R,C", requires = "to", value_parser = start)]
    from: Option<Cell>,
    /// Tour: end at this row and column
    #[arg(long, value_name = "R,C", value_parser = |text: &str| values::cell(text).map(To::Cell))]
    to: Vec<To>,
    /// Tour: a path with any ends, not a cycle
    #[arg(long, conflicts_with = "from")]
    open: bool,
}

const HEADING: &str = "Rules";

/// A value of `--to`, which `convert` also takes for its format.
#[derive(Clone, Copy, Debug)]
pub(crate) enum To {
    Cell(Cell),
    Format(Format),
}

/// Keeps these flags out of the help of a verb that is for none of their families.
pub(crate) fn hide_rules(flag: Arg) -> Arg {
    if flag.get_help_heading() == Some(HEADING) { flag.hide(true) } else { flag }
}

fn start(text: &str) -> Result<Cell, &'static str> {
    match Format::from_name(text) {
        Some(_) => Err("this is where a tour starts; --format names the input's format"),
        None => values::cell(text),
    }
}

impl Rules {
    pub(super) fn target_format(&self) -> Option<Format> {
        self.to
            .iter()
            .rev()
            .find_map(|&to| if let To::Format(format) = to { Some(format) } else { None })
    }

    pub(super) fn apply(&self, puzzle: &mut Puzzle) -> Result<(), String> {
        let to = self
            .to
            .iter()
            .rev()
            .find_map(|to| if let To::Cell(cell) = to { Some(*cell) } else { None });
        if self.from.is_some() != to.is_some() {
            return Err("a tour's ends take both --from R,C and --to R,C".into());
        }
        match (puzzle, self.from.zip(to)) {
            (Puzzle::Binary(binary), _) if self.repeat_lines => binary.distinct_lines = Some(false),
            (Puzzle::Tour(tour), _) if self.open => tour.ends = Ends::Open,
            (Puzzle::Tour(tour), Some((from, to))) => {
                for (flag, end) in [("--from", from), ("--to", to)] {
                    match tour.holes.get(end) {
                        Some(false) => {}
                        Some(true) => return Err(format!("{flag} names {end}, which is a hole")),
                        None => return Err(format!("{flag} names {end}, which is off the board")),
                    }
                }
                tour.ends = Ends::Between(from, to);
            }
            _ => {}
        }
        Ok(())
    }
}
