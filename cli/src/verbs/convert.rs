//! `gridwright convert`

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::{Arg, Args, ValueHint};
use gridwright_host::document::{Document, Puzzle};
use gridwright_host::files;
use gridwright_host::format::{self, Format};
use gridwright_host::picture::{self, Image, ImportError};

use super::render;
use crate::input::{OneFile, To};
use crate::output::{has_extension, save};
use crate::status::{Failure, Status};
use crate::values;

const EXAMPLES: &str = "\
Examples:
  gridwright convert cat.xml cat.grid
  gridwright convert cat.non - --to xml
  gridwright convert tournament.txt third.non --index 2
  gridwright convert sprite.png sprite.rofl
  gridwright convert sprite.rofl sprite.png
  gridwright convert board.txt path.grid --kind tour --from 1,1 --to 4,1";

/// Write puzzles or pixel art in another format, unless that would change their meaning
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
        let wants_picture =
            self.input.target_format().is_none() && has_extension(&self.output, "png");
        let bytes = if wants_picture { self.picture_file()? } else { self.puzzle_file()? };
        save(&self.output, &bytes)?;
        Ok(Status::Success)
    }

    fn picture_file(&self) -> Result<Vec<u8>, Failure> {
        // Only a ROFL file itself knows which of its colours are transparent.
        let png = match self.content_if(|start| start.starts_with(b"ROFL"))? {
            Some(rofl) => picture::rofl_to_png(&rofl),
            None => picture::nonogram_to_png(&self.input.load()?),
        };
        png.map_err(|error| render::failure(&self.input.name(), error))
    }

    fn puzzle_file(&self) -> Result<Vec<u8>, Failure> {
        let is_piped = self.output == Path::new("-");
        let implied = if is_piped { Some(Format::Grid) } else { Format::from_path(&self.output) };
        let format = self.input.target_format().or(implied).ok_or_else(|| {
            let cause =
                "its extension names no format; give one with --to (see `gridwright formats`)";
            Failure::about(self.output.display(), cause)
        })?;
        let name = self.input.name();
        let documents = match self.content_if(Image::is_recognised)? {
            None => self.input.load_all()?,
            Some(bytes) => {
                let refused = |error| match error {
                    ImportError::NotPixelArt => {
                        Failure::about(&name, format!("{error}; `gridwright import` reduces it"))
                    }
                    _ => Failure::about(&name, error),
                };
                let image = Image::decode(&bytes).map_err(refused)?;
                if format == Format::Rofl {
                    return picture::image_to_rofl(&image).map_err(refused);
                }
                vec![Document::new(Puzzle::Nonogram(image.to_exact_nonogram().map_err(refused)?))]
            }
        };
        format::write(&documents, format).map_err(|error| Failure::about(name, error))
    }

    /// The input's content, if it is an ordinary file whose first bytes pass the test.
    fn content_if(&self, test: fn(&[u8]) -> bool) -> Result<Option<Vec<u8>>, Failure> {
        let (path, mut start) = (&self.input.path, Vec::new());
        let mut peek = || File::open(path)?.take(32).read_to_end(&mut start);
        let passes = path.is_file() && peek().is_ok() && test(&start);
        Ok(passes.then(|| files::read_bytes(path)).transpose()?)
    }
}
