//! From a PATH to puzzles: a file, a folder, standard input, or a game ID or URL itself.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use gridwright_core::Cell;
use gridwright_host::document::{Document, Ends, Kind, Puzzle};
use gridwright_host::files;
use gridwright_host::format::{self, Format, ReadOptions};
use walkdir::{DirEntry, WalkDir};

use crate::console::{self, plural};
use crate::status::Failure;
use crate::values;

/// A game ID or URL longer than this is cut short in headings and messages.
const LONGEST_NAME: usize = 48;

/// How to read puzzles, and rules that override the files'.
#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Input")]
pub(crate) struct Reading {
    /// The family, which settles a bare grid or a contest file
    #[arg(long, value_name = "K", ignore_case = true, value_parser = values::kind())]
    kind: Option<Kind>,
    /// The format, if it is not to be found from the content (see `gridwright formats`)
    #[arg(long, value_name = "F", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = values::format(Format::can_read))]
    format: Option<Format>,
    /// Binary: allow equal rows or columns
    #[arg(long)]
    repeat_lines: bool,
    /// Tour: start at this row and column, counted from 1
    #[arg(long, value_name = "R,C", requires = "to", value_parser = values::cell)]
    from: Option<Cell>,
    /// Tour: end at this row and column
    #[arg(long, value_name = "R,C", value_parser = |text: &str| values::cell(text).map(To::Cell))]
    to: Vec<To>,
    /// Tour: a path with any ends, not a cycle
    #[arg(long, conflicts_with = "from")]
    open: bool,
}

/// A value of `--to`, which `convert` also takes for its format.
#[derive(Clone, Copy, Debug)]
pub(crate) enum To {
    Cell(Cell),
    Format(Format),
}

/// One puzzle of a batch, or the reason why a file gave none.
pub(crate) struct Entry {
    /// The path, ID or URL, as given.
    pub(crate) source: String,
    /// The place in its file, from 0.
    pub(crate) index: usize,
    /// What to call it in headings and messages. It may hold control characters.
    pub(crate) name: String,
    pub(crate) document: Result<Document, Failure>,
}

impl Reading {
    /// Every puzzle of a file, of standard input (`-`), or of an ID or URL.
    pub(crate) fn load(&self, path: &Path) -> Result<Vec<Document>, Failure> {
        let mut options = ReadOptions::default();
        (options.kind, options.format) = (self.kind, self.format);
        options.name = Some(name_of(path).into());
        let mut documents = if path == "-" {
            format::read(&standard_input()?, &options)?
        } else if let Some(id) = inline_puzzle(path) {
            // What follows an ID's last dot is no extension.
            options.name = None;
            format::read(id.as_bytes(), &options)
                .map_err(|error| Failure::about(name_of(path), error.message()))?
        } else {
            files::load(path, &options)?
        };
        for document in &mut documents {
            self.set_rules(&mut document.puzzle)
                .map_err(|cause| Failure::about(name_of(path), cause))?;
        }
        Ok(documents)
    }

    /// Every puzzle of these paths and of the folders among them, each file read when its turn comes.
    pub(crate) fn entries<'a>(
        &'a self,
        paths: &'a [PathBuf],
    ) -> impl Iterator<Item = Entry> + Send {
        paths.iter().flat_map(|path| -> Box<dyn Iterator<Item = Entry> + Send> {
            if path != "-" && path.is_dir() {
                Box::new(self.entries_under(path))
            } else {
                Box::new(entries_of(path, self.load(path)))
            }
        })
    }

    fn entries_under(&self, folder: &Path) -> impl Iterator<Item = Entry> + Send {
        let is_shown = |item: &DirEntry| {
            item.depth() == 0 || !item.file_name().to_string_lossy().starts_with('.')
        };
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
        let loaded = walk.into_iter().filter_entry(is_shown).filter_map(move |item| match item {
            Ok(item) if !item.file_type().is_file() => None,
            Ok(item) => match self.load(item.path()) {
                Err(_) if self.format.is_none() && !is_named_like_a_puzzle(item.path()) => {
                    console::note(format_args!("skipped {}: not a puzzle", item.path().display()));
                    None
                }
                documents => Some(entries_of(item.path(), documents)),
            },
            Err(error) => {
                Some(entries_of(error.path().unwrap_or(folder), Err(Failure::new(&error))))
            }
        });
        let mut entries = loaded.flatten().peekable();
        let nothing = entries.peek().is_none().then(|| {
            entries_of(
                folder,
                Err(Failure::about(folder.display(), "there is no puzzle in this folder")),
            )
        });
        nothing.into_iter().flatten().chain(entries)
    }

    fn set_rules(&self, puzzle: &mut Puzzle) -> Result<(), String> {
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

/// The argument of a verb that takes one file.
#[derive(Args, Clone, Debug)]
pub(crate) struct OneFile {
    /// A puzzle file, `-` for standard input, or a game ID or puzz.link URL
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) path: PathBuf,
    /// Take only this puzzle of a file that holds many, counted from 0
    #[arg(long, value_name = "N", help_heading = "Input")]
    index: Option<usize>,
    #[command(flatten)]
    reading: Reading,
}

impl OneFile {
    /// What to call it in messages.
    pub(crate) fn name(&self) -> String {
        name_of(&self.path)
    }

    /// The format named by `--to`, in a verb that lets it name one.
    pub(crate) fn target_format(&self) -> Option<Format> {
        self.reading
            .to
            .iter()
            .rev()
            .find_map(|to| if let To::Format(format) = to { Some(*format) } else { None })
    }

    /// Every puzzle, or the one that `--index` picks.
    pub(crate) fn load_all(&self) -> Result<Vec<Document>, Failure> {
        let mut documents = self.reading.load(&self.path)?;
        match self.index {
            None => Ok(documents),
            Some(index) if index < documents.len() => Ok(vec![documents.swap_remove(index)]),
            Some(index) => {
                let held = plural(documents.len(), "puzzle");
                Err(Failure::about(
                    self.name(),
                    format!("it holds {held}, so none has index {index}"),
                ))
            }
        }
    }

    /// The only puzzle, or the one that `--index` picks.
    pub(crate) fn load(&self) -> Result<Document, Failure> {
        <[Document; 1]>::try_from(self.load_all()?).map(|[document]| document).map_err(|all| {
            let cause = format!("it holds {} puzzles; pick one with --index, from 0", all.len());
            Failure::about(self.name(), cause)
        })
    }
}

/// All of standard input.
pub(crate) fn standard_input() -> Result<Vec<u8>, Failure> {
    if io::stdin().is_terminal() {
        console::note(format_args!(
            "Type or paste the puzzle, then press {}.",
            if cfg!(windows) { "Ctrl-Z" } else { "Ctrl-D" }
        ));
    }
    files::read_stream(io::stdin().lock()).map_err(|error| Failure::about("standard input", error))
}

fn entries_of(
    path: &Path,
    loaded: Result<Vec<Document>, Failure>,
) -> impl Iterator<Item = Entry> + Send + use<> {
    let documents: Vec<_> = match loaded {
        Ok(documents) => documents.into_iter().map(Ok).collect(),
        Err(failure) => vec![Err(failure)],
    };
    let (source, name) = (path.to_string_lossy().into_owned(), name_of(path));
    let is_one_of_many = documents.len() > 1;
    documents.into_iter().enumerate().map(move |(index, document)| {
        let name = if is_one_of_many { format!("{name}[{index}]") } else { name.clone() };
        Entry { source: source.clone(), index, name, document }
    })
}

fn name_of(path: &Path) -> String {
    match inline_puzzle(path) {
        _ if path == "-" => "standard input".into(),
        Some(id) if id.chars().count() > LONGEST_NAME => {
            id.chars().take(LONGEST_NAME).chain(['…']).collect()
        }
        _ => path.to_string_lossy().into_owned(),
    }
}

/// The argument's text, if it is a game ID or a URL and names no file.
fn inline_puzzle(path: &Path) -> Option<&str> {
    path.to_str().filter(|text| format::is_link(text) && path.symlink_metadata().is_err())
}

/// Whether a file found in a folder was meant as a puzzle, so that failing to read it is an error.
fn is_named_like_a_puzzle(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_paperwork = ["readme", "licen", "copying"].iter().any(|start| name.starts_with(start));
    let is_plain_text = path.extension().is_none() || name.ends_with(".txt");
    Format::from_path(path).is_some_and(Format::can_read) || (is_plain_text && !is_paperwork)
}
