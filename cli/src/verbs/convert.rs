//! `gridwright convert`

use std::ffi::OsStr;
use std::path::PathBuf;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, Args, Command, Error, ValueHint};
use gridwright_host::document::{Document, Puzzle, Solution};
use gridwright_host::format::{self, Format};
use gridwright_host::picture::{self, Image, ImportError, RenderError};
use gridwright_host::solve::{Goal, Request, Verdict, Workspace};

use crate::input::{OneFile, Source, To};
use crate::limits::Timeout;
use crate::output::{encode, has_extension, implied_format, save};
use crate::status::{Failure, Status};
use crate::{console, progress, values};

const EXAMPLES: &str = "\
Examples:
  gridwright convert cat.xml cat.grid
  gridwright convert cat.non - --to xml
  gridwright convert tournament.txt third.non --index 2
  gridwright convert sprite.png sprite.rofl
  gridwright convert sprite.rofl sprite.png
  gridwright convert cat.grid cat.cnf --other
  gridwright convert board.txt path.grid --kind tour --from 1,1 --to 4,1";

/// Write puzzles or pixel art in another format, unless that would change their meaning
///
/// FILE may also be pixel art, which becomes a nonogram. An OUT that ends in .png gets a nonogram's
/// picture, one pixel a cell, which takes solving it unless the file holds the picture.
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("to", also_for_formats))]
pub(crate) struct Convert {
    #[command(flatten)]
    input: OneFile,
    /// The file to write, or `-` for standard output
    #[arg(value_name = "OUT", value_hint = ValueHint::FilePath, help_heading = None)]
    output: PathBuf,
    /// With the cnf format: also forbid the solution that `solve` finds, so that a SAT solver's
    /// "unsatisfiable" proves that there is no other
    #[arg(long, help_heading = None)]
    other: bool,
    #[command(flatten)]
    time: Timeout,
}

fn also_for_formats(to: Arg) -> Arg {
    to.value_name("FORMAT")
        .value_parser(FormatOrCell)
        .hide_possible_values(true)
        .help_heading(None)
        .help(
            "The format to write [default: by the extension of OUT, or grid if it has none]. \
         Given R,C it is the end of a tour, as in the other verbs",
        )
}

/// A parser of its own, so that the completions know the formats.
#[derive(Clone)]
struct FormatOrCell;

impl TypedValueParser for FormatOrCell {
    type Value = To;

    fn parse_ref(&self, verb: &Command, flag: Option<&Arg>, text: &OsStr) -> Result<To, Error> {
        let parse = |text: &str| match Format::from_name(text) {
            Some(format) if format.can_write() => Ok(To::Format(format)),
            Some(_) => Err("this format is only read"),
            None if text.contains(',') => values::cell(text).map(To::Cell),
            None => Err("no format has this name; `gridwright formats` lists them"),
        };
        parse.parse_ref(verb, flag, text)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let written = Format::ALL.iter().filter(|format| format.can_write());
        Some(Box::new(written.map(|format| format.name().into())))
    }
}

impl Convert {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let format = match self.input.reading.target_format() {
            None if has_extension(&self.output, "png") => None,
            None => Some(implied_format(&self.output, "give one with --to")?),
            named => named,
        };
        if self.other && format != Some(Format::Cnf) {
            return Err(Failure::new("--other goes with the cnf format only"));
        }
        let source = Source::read(&self.input.path)?;
        self.input.spare_the_rest(&source, &self.output)?;
        let bytes = progress::during(&source.name, || match format {
            Some(format) => self.puzzle_file(&source, format),
            None => self.picture_file(&source),
        })?;
        save(&self.output, &bytes)?;
        Ok(Status::Success)
    }

    fn picture_file(&self, source: &Source) -> Result<Vec<u8>, Failure> {
        let (reading, options) = (&self.input.reading, self.time.for_pictures());
        // Only a ROFL file itself knows which of its colours are transparent.
        let may_be_rofl = reading.format.is_none_or(|format| format == Format::Rofl);
        let png = if may_be_rofl && source.bytes.starts_with(b"ROFL") {
            picture::rofl_to_png(&source.bytes, &options)
        } else {
            picture::nonogram_to_png(&reading.one(source)?, &options)
        };
        png.map_err(|error| match error {
            RenderError::NoPicture => {
                let cause = format!("{error}; `gridwright render` draws any puzzle");
                Failure::about(&source.name, cause)
            }
            _ => Failure::of_picture(&source.name, error),
        })
    }

    fn puzzle_file(&self, source: &Source, format: Format) -> Result<Vec<u8>, Failure> {
        let Source { name, bytes, .. } = source;
        let documents = if self.input.reading.format.is_none() && Image::is_recognised(bytes) {
            let refused = |error| match error {
                ImportError::NotPixelArt => {
                    Failure::about(name, format!("{error}; `gridwright import` reduces it"))
                }
                ImportError::Limit(_) => Failure::about(name, error).with(Status::Unknown),
                _ => Failure::about(name, error),
            };
            let image = Image::decode(bytes).map_err(refused)?;
            if format == Format::Rofl {
                return picture::image_to_rofl(&image, &self.time.for_pictures()).map_err(refused);
            }
            vec![Document::new(Puzzle::Nonogram(image.to_exact_nonogram().map_err(refused)?))]
        } else {
            self.input.reading.all(source)?
        };
        let written = match &documents[..] {
            [document] if self.other && format.kinds().contains(&document.puzzle.kind()) => {
                match self.first_solution(name, &document.puzzle)? {
                    Some(solution) => format::write_cnf_without(document, &solution),
                    None => format::write(&documents, format),
                }
            }
            _ => encode(&documents, format, self.time.timeout),
        };
        written.map_err(|error| Failure::of_writer(name, error))
    }

    fn first_solution(&self, name: &str, puzzle: &Puzzle) -> Result<Option<Solution>, Failure> {
        let request = Request::new(Goal::Solve).within(self.time.timeout);
        let mut outcome = Workspace::new()
            .run(puzzle, &request)
            .map_err(|error| Failure::of_solver(name, error))?;
        match outcome.verdict {
            Verdict::Unknown(limit) => {
                return Err(Failure::about(name, limit).with(Status::Unknown));
            }
            Verdict::None => console::note(format_args!("{name}: there is no solution to forbid")),
            _ => {}
        }
        Ok(outcome.solutions.pop())
    }
}
