//! `gridwright convert`

use std::path::{Path, PathBuf};

use clap::{Arg, Args, ValueHint};
use gridwright_host::files;
use gridwright_host::format::{self, Format};

use crate::console;
use crate::input::{OneFile, To};
use crate::status::{Failure, Status};
use crate::values;

const EXAMPLES: &str = "\
Examples:
  gridwright convert cat.xml cat.grid
  gridwright convert cat.non - --to xml
  gridwright convert tournament.txt third.non --index 2
  gridwright convert board.txt path.grid --kind tour --from 1,1 --to 4,1";

/// Write puzzles in another format, unless that would change their meaning
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("to", also_for_formats))]
pub(crate) struct Convert {
    #[command(flatten)]
    input: OneFile,
    /// The file to write, or `-` for standard output
    #[arg(value_name = "OUT", value_hint = ValueHint::FilePath, help_heading = None)]
    output: PathBuf,
}

fn also_for_formats(to: Arg) -> Arg {
    let parse = |text: &str| match Format::from_name(text) {
        Some(format) => Ok(To::Format(format)),
        None if text.contains(',') => values::cell(text).map(To::Cell),
        None => Err("no format has this name; `gridwright formats` lists them"),
    };
    to.value_name("F").value_parser(parse).help_heading(None).help(
        "The format to write [default: by the extension of OUT, or grid on standard output]. \
         Given R,C it is the end of a tour, as in the other verbs",
    )
}

impl Convert {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let is_piped = self.output == Path::new("-");
        let implied = if is_piped { Some(Format::Grid) } else { Format::from_path(&self.output) };
        let format = self.input.target_format().or(implied).ok_or_else(|| {
            let cause =
                "its extension names no format; give one with --to (see `gridwright formats`)";
            Failure::about(self.output.display(), cause)
        })?;
        let bytes = format::write(&self.input.load_all()?, format)
            .map_err(|error| Failure::about(self.input.name(), error))?;
        if is_piped {
            console::print_file(&bytes)?;
        } else {
            files::write_atomically(&self.output, &bytes)?;
        }
        Ok(Status::Success)
    }
}
