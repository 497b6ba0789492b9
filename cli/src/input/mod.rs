//! From arguments to puzzles.

mod entries;
mod remedy;
mod rules;
mod source;

use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use gridwright_host::document::{Document, Kind};
use gridwright_host::edit::{Transform, transform};
use gridwright_host::files;
use gridwright_host::format::{self, Encoding, Format, Found, ReadError, ReadOptions};
use gridwright_host::picture::Image;
use same_file::is_same_file;

use crate::console::{self, plural};
use crate::status::Failure;
use crate::values;
pub(crate) use entries::Entry;
pub(crate) use remedy::tell_losses;
use remedy::{advice, sentence};
use rules::Rules;
pub(crate) use rules::{To, hide_rules};
pub(crate) use source::Source;

/// A puzzle, and a sentence for each choice that reading it took.
type Noted = (Document, Vec<String>);

fn tell(name: &str, notes: &[String]) {
    notes.iter().for_each(|note| console::note(format_args!("{name}: {note}")));
}

/// How to read puzzles.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Input")]
pub(crate) struct Reading {
    /// The family, which settles a bare grid or a contest file
    #[arg(long, value_name = "KIND", ignore_case = true, value_parser = values::kind())]
    kind: Option<Kind>,
    /// The format, if it is not to be found from the content (see `gridwright formats`)
    #[arg(long, value_name = "FORMAT", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = values::format(Format::can_read))]
    pub(crate) format: Option<Format>,
    /// The text's encoding, such as shift_jis or latin2, if it is not to be found from the content
    #[arg(long, value_name = "NAME", value_parser = values::encoding)]
    encoding: Option<Encoding>,
    /// Swap rows and columns after reading, for a file that cannot say which come first
    #[arg(long)]
    transpose: bool,
    /// Take only this puzzle of a file that holds many, counted from 0
    #[arg(long, value_name = "N")]
    index: Option<usize>,
    #[command(flatten)]
    rules: Rules,
}

impl Reading {
    /// The format named by `--to`, in a verb that lets it name one.
    pub(crate) fn target_format(&self) -> Option<Format> {
        self.rules.target_format()
    }

    /// Every puzzle, or the one that `--index` picks. Their notes go to standard error.
    pub(crate) fn all(&self, source: &Source) -> Result<Vec<Document>, Failure> {
        let chosen = self.chosen(&source.name, self.puzzles(source)?)?;
        let told = |(document, notes): Noted| {
            tell(&source.name, &notes);
            document
        };
        chosen.into_iter().map(|puzzle| puzzle.map(told)).collect()
    }

    /// The only puzzle, or the one that `--index` picks.
    pub(crate) fn one(&self, source: &Source) -> Result<Document, Failure> {
        <[Document; 1]>::try_from(self.all(source)?).map(|[document]| document).map_err(|all| {
            let cause = format!("it holds {} puzzles; pick one with --index, from 0", all.len());
            Failure::about(&source.name, cause)
        })
    }

    /// Each puzzle in its place, or why that one cannot be read.
    fn puzzles(&self, source: &Source) -> Result<Vec<Result<Noted, Failure>>, Failure> {
        let Source { name, bytes, is_inline } = source;
        let mut options = ReadOptions::default();
        (options.kind, options.format, options.encoding) = (self.kind, self.format, self.encoding);
        // What follows an ID's last dot is no extension.
        options.name = (!is_inline).then(|| name.into());
        let failure = |error: ReadError| match error {
            _ if Image::is_recognised(bytes) => {
                Failure::about(name, "this is an image; `gridwright import` makes a puzzle of it")
            }
            _ if *is_inline => Failure::about(name, error.message().to_owned() + &advice(&error)),
            _ => Failure::new(error.to_string() + &advice(&error)),
        };
        let noted = |Found { mut document, notes, .. }| {
            if self.transpose {
                document = transform(&document, Transform::Transpose);
            }
            self.rules.apply(&mut document.puzzle).map_err(|cause| Failure::about(name, cause))?;
            Ok((document, notes.iter().map(|note| sentence(note, self.transpose)).collect()))
        };
        let puzzles = format::read_all(bytes, &options).map_err(failure)?.puzzles;
        Ok(puzzles.into_iter().map(|puzzle| puzzle.map_err(failure).and_then(noted)).collect())
    }

    fn chosen<T>(&self, name: &str, mut documents: Vec<T>) -> Result<Vec<T>, Failure> {
        match self.index {
            None => Ok(documents),
            Some(index) if index < documents.len() => Ok(vec![documents.swap_remove(index)]),
            Some(index) => {
                let held = plural(documents.len(), "puzzle");
                Err(Failure::about(name, format!("it holds {held}, so none has index {index}")))
            }
        }
    }
}

/// The arguments of a verb that takes one file.
#[derive(Args, Clone, Debug)]
pub(crate) struct OneFile {
    /// A puzzle file, `-` for standard input, or a game ID or puzz.link URL
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = None)]
    pub(crate) path: PathBuf,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

impl OneFile {
    /// What to call the file in messages, and its puzzle.
    pub(crate) fn load(&self) -> Result<(String, Document), Failure> {
        let source = Source::read(&self.path)?;
        let document = self.reading.one(&source)?;
        Ok((source.name, document))
    }

    /// Refuses to write one puzzle of a set over the file that holds the others.
    pub(crate) fn spare_the_rest(&self, source: &Source, output: &Path) -> Result<(), Failure> {
        // Standard input may well come from that file.
        let is_source = self.reading.index.is_some()
            && output.is_file()
            && (self.path == Path::new("-") || is_same_file(&self.path, output).unwrap_or(false))
            && files::read_bytes(output).is_ok_and(|bytes| bytes == source.bytes);
        match if is_source { self.reading.puzzles(source)?.len() } else { 0 } {
            0 | 1 => Ok(()),
            held => {
                let others = plural(held - 1, "other puzzle");
                let cause = format!("writing here would delete its {others}; name another file");
                Err(Failure::about(output.display(), cause))
            }
        }
    }
}
