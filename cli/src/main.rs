//! The `gridwright` command: arguments in, text out.
//!
//! Reading, solving and writing are the host's work. Each verb is a file in `verbs`.

mod answer;
mod console;
mod draw;
mod folders;
mod help;
mod input;
mod limits;
mod output;
mod progress;
mod report;
mod status;
mod values;
mod verbs;

use std::process::ExitCode;

use clap::Parser;

use verbs::Verb;

const AFTER_HELP: &str = "\
Examples:
  gridwright examples                       list the bundled puzzles
  gridwright solve cat.non                  draw a solution
  gridwright check puzzles/ --json          is each puzzle unique?
  gridwright count board.txt --kind tour    count the closed tours
  gridwright convert cat.xml cat.grid       change the format

Exit status:
  0  every puzzle is solved, unique or counted
  1  a puzzle has no solution or, for check, several
  2  bad usage or bad input
  3  out of time or memory before an answer";

/// Solve, check, count, make and convert grid puzzles: nonograms in black and white or in colour,
/// run-count nonograms, binary puzzles, Kakuro, XOR Kakuro and tours
#[derive(Parser)]
#[command(name = "gridwright", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    verb: Verb,
}

fn main() -> ExitCode {
    let verb = Cli::try_parse().unwrap_or_else(|error| console::refuse_usage(error)).verb;
    progress::begin();
    let result = verb.run();
    progress::clear();
    let status = result.unwrap_or_else(|failure| {
        console::complain(failure.message);
        failure.status
    });
    status.into()
}
