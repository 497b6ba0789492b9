//! `gridwright examples`

use clap::Args;
use gridwright_host::gallery::{self, Example};

use crate::console::{self, Screen};
use crate::status::{Failure, Status};
use crate::values;

const EXAMPLES: &str = "\
Examples:
  gridwright examples
  gridwright examples cat | gridwright solve -
  gridwright examples lighthouse > lighthouse.grid";

/// List the bundled puzzles, or print one as .grid text
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Examples {
    /// The puzzle to print
    #[arg(ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = values::one_of(gallery::examples().iter().map(Example::name), named))]
    name: Option<Example>,
}

fn named(name: &str) -> Option<Example> {
    gallery::examples().iter().copied().find(|example| example.name().eq_ignore_ascii_case(name))
}

impl Examples {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        if let Some(example) = self.name {
            console::print(example.text());
            return Ok(Status::Success);
        }
        let row = |example: &Example| {
            let document = example.document();
            let (kind, size) = (document.puzzle.kind(), document.puzzle.size());
            [example.name().into(), kind.to_string(), size.to_string(), document.metadata.title]
        };
        let screen = Screen::detect();
        let rows = gallery::examples().iter().map(row);
        console::print(screen.table(["NAME", "FAMILY", "SIZE", "TITLE"], rows));
        if screen.is_terminal {
            console::note("Try: gridwright examples lighthouse | gridwright solve -");
        }
        Ok(Status::Success)
    }
}
