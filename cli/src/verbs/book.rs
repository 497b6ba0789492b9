//! `gridwright book`

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::{Args, ValueEnum, ValueHint};
use gridwright_host::book::{self, BookOptions, Note};
use gridwright_host::picture::Paper;
use gridwright_host::solve::{Batch, Hooks, Workspace};

use super::render::note_missing;
use crate::console::{self, plural};
use crate::input::{Entry, Reading};
use crate::limits::Limits;
use crate::output::{has_extension, save};
use crate::progress;
use crate::status::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  gridwright book puzzles/ -o worksheet.pdf
  gridwright book easy.grid hard.grid --paper 6x9in --per-page 2 --bound --title \"Cross sums\" -o book.pdf
  gridwright book colour/ --symbols --answers none -o grey.pdf";

/// Make a PDF book of puzzles and their answers, ready to print
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Book {
    /// Files, folders, `-` for standard input, or game IDs and puzz.link URLs, in the book's order
    #[arg(value_name = "PATH", required = true, value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    /// The file to write, or `-` for standard output
    #[arg(short, long, value_name = "OUT.pdf", value_hint = ValueHint::FilePath)]
    output: PathBuf,
    /// a3, a4, a5, letter, or a size such as 6x9in or 148x210mm
    #[arg(long, value_name = "PAPER", default_value = "a4")]
    paper: Paper,
    /// The most puzzles on a page [default: as many as are comfortable to solve]
    #[arg(long, value_name = "N")]
    per_page: Option<NonZeroUsize>,
    /// Where the answers go
    #[arg(long, value_name = "WHERE", ignore_case = true, default_value = "back")]
    answers: Answers,
    /// The title, which gets a page of its own
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Who made the book
    #[arg(long, value_name = "TEXT")]
    author: Option<String>,
    /// Mirror the margins, and widen the inner one with the number of pages
    #[arg(long)]
    bound: bool,
    /// Admit puzzles with several solutions
    #[arg(long)]
    allow_multiple: bool,
    /// A symbol for each colour of a nonogram, so that a grey print can be solved
    #[arg(long)]
    symbols: bool,
    #[command(flatten)]
    limits: Limits,
    /// Threads [default: all cores]
    #[arg(short, long, value_name = "N", help_heading = "Limits")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Answers {
    Back,
    None,
}

impl Book {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        if self.output.as_os_str() != "-" && !has_extension(&self.output, "pdf") {
            return Err(Failure::about(
                self.output.display(),
                "OUT must be a file that ends in .pdf",
            ));
        }
        let options = self.options();
        let (names, entries) = self.check_all(&options)?;
        let lay_out = || book::Book::new(&entries, &options);
        let book = progress::during("laying out", lay_out).map_err(|error| match error {
            book::Error::Unprintable(place, cause) => Failure::of_picture(&names[place], *cause),
            _ => error.into(),
        })?;
        let pdf = progress::during("drawing pages", || book.to_pdf())?;
        progress::clear();
        save(&self.output, &pdf)?;
        report(&book.notes(), &names);
        let (puzzles, pages) = (plural(entries.len(), "puzzle"), plural(book.page_count(), "page"));
        console::note(format_args!("{puzzles} on {pages} of {}", self.paper));
        Ok(Status::Success)
    }

    fn options(&self) -> BookOptions {
        let mut options = BookOptions::default();
        (options.paper, options.per_page, options.bound) = (self.paper, self.per_page, self.bound);
        options.answers = self.answers == Answers::Back;
        options.title = self.title.clone().unwrap_or_default();
        options.author = self.author.clone().unwrap_or_default();
        (options.allow_multiple, options.symbols) = (self.allow_multiple, self.symbols);
        options
    }

    /// Each puzzle's name and entry. Every puzzle that is unfit is named, not only the first.
    fn check_all(&self, options: &BookOptions) -> Result<(Vec<String>, Vec<book::Entry>), Failure> {
        let mut batch = Batch::new();
        (batch.threads, batch.memory) = (self.jobs, self.limits.memory);
        let (mut fit, mut unfit) = (Vec::new(), Vec::new());
        batch.run(
            self.reading.entries(&self.paths).inspect(Entry::tell_notes),
            |entry, workspace, turn| turn.send(self.check(entry, options, workspace)),
            |checked| {
                match checked {
                    Ok(named) => fit.push(named),
                    Err(Failure { status, message }) => {
                        console::complain(message);
                        unfit.push(status);
                    }
                }
                progress::show(None, || format!("{} checked", plural(fit.len(), "puzzle")));
                ControlFlow::Continue(())
            },
        );
        match unfit.into_iter().max() {
            Some(status) => Err(Failure::new("no book was written").with(status)),
            None => Ok(fit.into_iter().unzip()),
        }
    }

    fn check(
        &self,
        Entry { name, document, .. }: Entry,
        options: &BookOptions,
        workspace: &mut Workspace,
    ) -> Result<(String, book::Entry), Failure> {
        let (document, failed) = (document?, |error| Failure::of_picture(&name, error));
        options.check_size(&document).map_err(failed)?;
        let mut report = |progress| progress::show_solving(&name, progress);
        let (limits, hooks) =
            (self.limits.time.for_pictures(), Hooks::new().on_progress(&mut report));
        let entry = book::Entry::check(document, workspace, &limits, hooks).map_err(failed)?;
        if !entry.is_unique() && !self.allow_multiple {
            let cause = "it has several solutions; --allow-multiple admits it";
            return Err(Failure::about(name, cause).with(Status::Negative));
        }
        Ok((name, entry))
    }
}

fn report(notes: &[Note], names: &[String]) {
    let mut alone = Vec::new();
    for note in notes {
        match note {
            Note::MissingCharacters(place, characters) => {
                note_missing(
                    place.map_or("the book's title or author", |at| &names[at]),
                    characters,
                );
            }
            Note::PageOfItsOwn(place) => alone.push(&names[*place]),
            _ => {}
        }
    }
    let advice = "would be too small to solve with that many to a page";
    match alone[..] {
        [] => {}
        [name] => console::note(format_args!("{name} {advice}, and has a page of its own")),
        [name, ..] => console::note(format_args!(
            "{name} and {} more {advice}, and have a page each; a lower --per-page may save paper",
            alone.len() - 1
        )),
    }
}
