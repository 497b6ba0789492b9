//! The games that save themselves: one file for each, named by its puzzle's fingerprint.
//!
//! A file is replaced in one step, so a kill leaves the old game or the new. A window writes under
//! a lock and merges its changes into what is there, so two windows lose none of each other's.

use std::error::Error;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use egui::Context;
use gridwright_host::document::{Grid, Mark};
use gridwright_host::files::write_atomically;
use gridwright_host::format::printable;

use super::game_file::{self, Unreadable};
use crate::history::Snapshot;
use crate::model::{Fingerprint, PlayRecord, SavedGame};
use crate::task::Queue;

const EXTENSION: &str = "game";

#[derive(Clone)]
struct GameFolder {
    path: PathBuf,
    notices: Sender<String>,
    context: Context,
}

impl GameFolder {
    fn file(&self, key: Fingerprint) -> PathBuf {
        self.path.join(format!("{key}.{EXTENSION}"))
    }

    fn tell(&self, notice: String) {
        let _ = self.notices.send(printable(&notice).into());
        self.context.request_repaint();
    }

    /// A damaged file is set aside, and is then no game. After an error the file must be left alone.
    fn load(&self, key: Fingerprint) -> Result<Option<SavedGame>, Box<dyn Error>> {
        let file = self.file(key);
        let bytes = match fs::read(&file) {
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                return Ok(None);
            }
            bytes => bytes.map_err(|error| format!("cannot read {}: {error}", file.display()))?,
        };
        match game_file::read(&bytes) {
            Ok(game) if Fingerprint::of_puzzle(&game.document.puzzle) == key => Ok(Some(game)),
            Err(Unreadable::FromLaterVersion) => {
                Err("a later version of Gridwright has saved it".into())
            }
            _ => self.set_aside(&file).map(|()| None),
        }
    }

    fn set_aside(&self, file: &Path) -> Result<(), Box<dyn Error>> {
        let mut names = (1..).map(|number| file.with_extension(format!("damaged-{number}")));
        let aside = names.find(|name| !name.exists()).unwrap_or_default();
        match fs::rename(file, &aside) {
            Ok(()) => self.tell(format!(
                "A saved game was damaged, and is set aside as {}.",
                aside.display()
            )),
            // Another reader came first.
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => {
                return Err(
                    format!("{} is damaged, and cannot be moved: {error}", file.display()).into()
                );
            }
        }
        Ok(())
    }

    fn lock(&self) -> std::io::Result<File> {
        fs::create_dir_all(&self.path)?;
        let lock = File::create(self.path.join("lock"))?;
        // Where a file system has no locks, saving still beats not saving.
        let _ = lock.lock();
        Ok(lock)
    }
}

/// Reads games on another thread, once all that was saved before is written.
pub(crate) struct GameReader {
    folder: Option<GameFolder>,
    /// Nothing is sent: it is closed when the writes are done.
    written: Receiver<()>,
}

impl GameReader {
    fn folder(&self) -> Option<&GameFolder> {
        let _ = self.written.recv();
        self.folder.as_ref()
    }

    pub(crate) fn load(&self, key: Fingerprint) -> Option<SavedGame> {
        let folder = self.folder()?;
        let tell =
            |error| folder.tell(format!("This puzzle's saved game was not opened: {error}."));
        folder.load(key).map_err(tell).ok()?
    }

    /// Every game that can be read, and when it was last played.
    pub(crate) fn load_all(&self) -> Vec<(Fingerprint, SavedGame, SystemTime)> {
        let Some(folder) = self.folder() else { return Vec::new() };
        let load = |entry: fs::DirEntry| {
            let name = entry.file_name();
            let key =
                Fingerprint::parse(name.to_str()?.strip_suffix(EXTENSION)?.strip_suffix('.')?)?;
            let played = entry.metadata().and_then(|file| file.modified());
            Some((key, folder.load(key).ok()??, played.unwrap_or(SystemTime::UNIX_EPOCH)))
        };
        fs::read_dir(&folder.path).into_iter().flatten().flatten().filter_map(load).collect()
    }
}

/// What the jobs in the queue work on.
#[derive(Default)]
struct GameWriter {
    /// This window's game as it was last read or written. Only what differs from it is news.
    key: Option<Fingerprint>,
    marks: Option<Grid<Mark>>,
    record: PlayRecord,
    is_failing: bool,
}

impl GameWriter {
    fn write(
        &mut self,
        folder: &GameFolder,
        key: Fingerprint,
        game: SavedGame,
    ) -> Result<(), Box<dyn Error>> {
        if self.key != Some(key) {
            (self.marks, self.record) = Default::default();
        }
        let _lock = folder
            .lock()
            .map_err(|error| format!("cannot write in {}: {error}", folder.path.display()))?;
        let mut merged = game.clone();
        if let Some(stored) = folder.load(key)? {
            merged.merge((self.marks.as_ref(), &self.record), stored);
        }
        write_atomically(folder.file(key), &game_file::write(&merged)?)?;
        (self.key, self.marks, self.record) = (Some(key), game.document.progress, game.record);
        Ok(())
    }
}

pub(crate) struct GameStore {
    folder: Option<GameFolder>,
    writer: Arc<Mutex<GameWriter>>,
    writes: Queue,
    notices: Receiver<String>,
}

impl GameStore {
    pub(crate) fn new(context: &Context, folder: Option<&Path>) -> Self {
        let (sender, notices) = channel();
        let folder = folder.map(|folder| GameFolder {
            path: folder.join("games"),
            notices: sender,
            context: context.clone(),
        });
        Self { folder, writer: Arc::default(), writes: Queue::default(), notices }
    }

    pub(crate) fn reader(&mut self) -> GameReader {
        let (sender, written) = channel();
        self.writes.push(move || drop(sender));
        GameReader { folder: self.folder.clone(), written }
    }

    /// Notes what was read from the store, which the window's game now goes on from.
    pub(crate) fn go_on_from(&mut self, key: Fingerprint, stored: Option<SavedGame>) {
        let (marks, record) =
            stored.map(|game| (game.document.progress, game.record)).unwrap_or_default();
        self.later(move |_, writer| {
            *writer = GameWriter { key: Some(key), marks, record, is_failing: false }
        });
    }

    pub(crate) fn save(&mut self, key: Fingerprint, document: Snapshot, record: PlayRecord) {
        self.later(move |folder, writer| {
            let written =
                writer.write(folder, key, SavedGame { document: document.into_owned(), record });
            let was_failing = std::mem::replace(&mut writer.is_failing, written.is_err());
            if let (Err(error), false) = (written, was_failing) {
                folder.tell(format!(
                    "This game is not being saved: {error}. Save as… keeps it in a file."
                ));
            }
        });
    }

    pub(crate) fn forget(&mut self, key: Fingerprint) {
        self.later(move |folder, _| {
            if let Err(error) = fs::remove_file(folder.file(key)) {
                folder.tell(format!("The game was not forgotten: {error}."));
            }
        });
    }

    pub(crate) fn take_notice(&self) -> Option<String> {
        self.notices.try_recv().ok()
    }

    pub(crate) fn is_writing(&self) -> bool {
        self.writes.is_busy()
    }

    fn later(&mut self, job: impl FnOnce(&GameFolder, &mut GameWriter) + Send + 'static) {
        let (Some(folder), writer) = (self.folder.clone(), self.writer.clone()) else { return };
        self.writes.push(move || drop(writer.lock().map(|mut writer| job(&folder, &mut writer))));
    }
}
