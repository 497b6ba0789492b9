//! Opening, saving and exporting.

use std::error::Error;
use std::path::{Path, PathBuf};

use egui::Context;
use gridwright_host::document::{Document, Kind};
use gridwright_host::files::{read_bytes, write_atomically};
use gridwright_host::format::{self, Format, ReadOptions};
use gridwright_host::picture::Image;

use super::App;
use crate::command::Action;
use crate::dialogs::{Chooser, Exporting, Import, PathField, Problem};
use crate::modes::ModeName;
use crate::session::{Opened, title_of};
use crate::storage::{Picker, Picking, Purpose, Source, file_name};

const NOT_OPENED: &str = "That could not be opened";

/// An unreadable file longer than this is not tried as each family in turn.
const LONGEST_RETRIED: usize = 1 << 20;

fn as_grid(document: &Document) -> Result<Vec<u8>, Box<dyn Error>> {
    Ok(format::write(std::slice::from_ref(document), Format::Grid)?)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into()
}

impl App {
    /// Whatever goes wrong, the open puzzle is left alone.
    pub(super) fn read(&mut self, context: &Context, source: Source, kind: Option<Kind>) {
        let (bytes, file) = match &source {
            Source::Text(text) => (text.clone().into_bytes(), None),
            Source::File(path) => match read_bytes(path) {
                Ok(bytes) => (bytes, std::path::absolute(path).ok()),
                Err(error) => return self.ask(Problem::new(NOT_OPENED, error)),
            },
        };
        if Image::is_recognised(&bytes) {
            return self.ask(Import::new(
                context,
                file.as_deref().map(stem).unwrap_or_default(),
                bytes,
            ));
        }
        let read = |kind| {
            let mut options = ReadOptions::default();
            (options.kind, options.name) =
                (kind, file.as_deref().map(|file| file_name(file).into()));
            format::read_with_format(&bytes, &options)
        };
        let (mut documents, format) = match read(kind) {
            Ok(read) => read,
            Err(error) => {
                let fits =
                    |&kind: &Kind| bytes.len() <= LONGEST_RETRIED && read(Some(kind)).is_ok();
                let kinds = Kind::ALL.iter().copied().filter(fits).collect();
                return self.ask(Problem::new(NOT_OPENED, error).offering(source, kinds));
            }
        };
        file.iter().for_each(|file| self.settings.remember(file));
        if documents.len() > 1 {
            self.ask(Chooser { documents, file });
        } else if let Some(document) = documents.pop() {
            self.actions.push(Opened {
                file,
                owns_file: format == Format::Grid,
                ..Opened::new(document, ModeName::Play)
            });
        }
    }

    pub(super) fn pick(&mut self, context: &Context, purpose: Purpose) {
        if self.has_system_dialogs {
            let suggestion = self.suggestion(&purpose);
            self.picker = Some(Picker::open(context, purpose, &suggestion));
        } else {
            self.ask_for_path(purpose, true);
        }
    }

    pub(super) fn ask_for_path(&mut self, purpose: Purpose, is_for_want_of_dialog: bool) {
        let suggestion = self.suggestion(&purpose);
        self.ask(PathField::new(purpose, &suggestion, is_for_want_of_dialog));
    }

    /// The folder last used, and in it a name for a file that is to be written.
    fn suggestion(&self, purpose: &Purpose) -> PathBuf {
        let file = self.session.as_ref().and_then(|session| session.file());
        let nearby =
            file.or(self.settings.recent().first().map(PathBuf::as_path)).and_then(Path::parent);
        let folder =
            nearby.map_or_else(|| std::env::current_dir().unwrap_or_default(), PathBuf::from);
        let name = self.document().zip(purpose.extension()).map(|(document, extension)| {
            let plain = |letter: char| if letter.is_alphanumeric() { letter } else { '-' };
            let titled = || title_of(document).to_lowercase().chars().take(60).map(plain).collect();
            format!("{}.{extension}", file.map_or_else(titled, stem))
        });
        folder.join(name.unwrap_or_default())
    }

    pub(super) fn follow_picker(&mut self) {
        let Some(answer) = self.picker.as_mut().and_then(Picker::answer) else { return };
        let Some(Picker { purpose, .. }) = self.picker.take() else { return };
        match answer {
            Picking::Picked(path) => match purpose.complete(&path) {
                // The dialog could not have warned of replacing a file of this other name.
                whole if whole != path && whole.exists() => self
                    .actions
                    .push(Action::Show(Box::new(PathField::new(purpose, &whole, false)))),
                whole => self.actions.push(Action::Picked(purpose, whole)),
            },
            Picking::Cancelled => self.actions.push(Action::Dismiss),
            Picking::NoDialog => {
                self.has_system_dialogs = false;
                self.actions.push(Action::Pick(purpose));
            }
        }
    }

    pub(super) fn use_file(&mut self, context: &Context, purpose: Purpose, path: PathBuf) {
        match (purpose, self.document()) {
            (Purpose::Open, _) => self.read(context, Source::File(path), None),
            (Purpose::Import, _) => match read_bytes(&path) {
                Ok(bytes) => self.ask(Import::new(context, stem(&path), bytes)),
                Err(error) => self.ask(Problem::new(NOT_OPENED, error)),
            },
            (Purpose::Save, _)
                if Format::from_path(&path).is_some_and(|format| format != Format::Grid) =>
            {
                let advice = "Save writes .grid files, which keep everything. Export writes the other formats.";
                self.ask(Problem::new("The puzzle was not saved", advice));
            }
            (Purpose::Save, _) => self.save(context, path),
            (Purpose::Export(export), Some(document)) => {
                self.ask(Exporting::start(context, document.clone(), export, path));
            }
            (Purpose::Export(_), None) => {}
        }
    }

    pub(super) fn save(&mut self, context: &Context, path: PathBuf) {
        let (Some(session), destination) = (&mut self.session, self.after_saving.take()) else {
            return;
        };
        let path = std::path::absolute(&path).unwrap_or(path);
        if let Err(error) =
            as_grid(session.document()).and_then(|bytes| Ok(write_atomically(&path, &bytes)?))
        {
            return self.ask(Problem::new("The puzzle was not saved", error));
        }
        session.note_saved(path.clone());
        self.settings.remember(&path);
        self.announce(context, format!("Saved {}", file_name(&path)));
        destination.into_iter().for_each(|destination| self.go(context, destination));
    }

    pub(super) fn copy_puzzle(&mut self, context: &Context) {
        match self.document().map(as_grid) {
            Some(Ok(bytes)) => {
                context.copy_text(String::from_utf8_lossy(&bytes).into());
                self.announce(context, "Copied the puzzle as text".into());
            }
            Some(Err(error)) => self.ask(Problem::new("The puzzle was not copied", error)),
            None => {}
        }
    }
}
