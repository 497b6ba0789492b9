//! A copy of unsaved work, for after a crash.
//!
//! Each window holds a lock on a file of its own, which names the puzzle's file, and keeps the copy
//! beside it. A copy whose lock is free was left by a window that did not close in good order.

use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::thread::JoinHandle;

use gridwright_host::document::Document;
use gridwright_host::files::{load, write_atomically};
use gridwright_host::format::{self, Format, ReadOptions};

use crate::history::Version;
use crate::session::Session;

/// The longest that a move goes without being copied, in seconds.
const DELAY: f64 = 1.0;

type Failure = Box<dyn Error + Send + Sync>;

/// A lock, and the place of the copy that it guards.
struct Slot {
    lock: PathBuf,
    _held: File,
}

impl Slot {
    fn create(folder: &Path) -> Result<Self, Failure> {
        fs::create_dir_all(folder)?;
        let (held, lock) = tempfile::Builder::new()
            .prefix("unsaved-")
            .suffix(".lock")
            .tempfile_in(folder)?
            .keep()?;
        held.try_lock()?;
        Ok(Self { lock, _held: held })
    }

    fn copy(&self) -> PathBuf {
        self.lock.with_extension("grid")
    }

    fn origin(&self) -> PathBuf {
        self.lock.with_extension("path")
    }

    fn remove(self) {
        let files = [self.copy(), self.origin(), self.lock.clone()];
        drop(self);
        // A file that stays behind is only offered again.
        files.iter().for_each(|file| drop(fs::remove_file(file)));
    }
}

/// Work that an earlier window left behind.
pub(crate) struct Orphan {
    pub(crate) document: Document,
    pub(crate) file: Option<PathBuf>,
    slot: Slot,
}

impl Orphan {
    fn claim(lock: PathBuf) -> Option<Self> {
        let held = File::open(&lock).ok().filter(|held| held.try_lock().is_ok())?;
        let slot = Slot { lock, _held: held };
        let document = load(slot.copy(), &ReadOptions::default()).ok()?.pop()?;
        let file = fs::read_to_string(slot.origin()).ok().filter(|path| !path.is_empty());
        Some(Self { document, file: file.map(PathBuf::from), slot })
    }

    pub(crate) fn discard(self) {
        self.slot.remove();
    }
}

#[derive(Default)]
pub(crate) struct Recovery {
    folder: Option<PathBuf>,
    slot: Option<Slot>,
    copied: Option<Version>,
    /// When the next copy is to be made.
    due: Option<f64>,
    writing: Option<JoinHandle<Result<(), Failure>>>,
}

impl Recovery {
    pub(crate) fn new(folder: Option<&Path>) -> Self {
        Self { folder: folder.map(|folder| folder.join("recovery")), ..Self::default() }
    }

    pub(crate) fn orphans(&self) -> Vec<Orphan> {
        let entries = self.folder.iter().flat_map(fs::read_dir).flatten().flatten();
        let locks = entries
            .map(|entry| entry.path())
            .filter(|path| path.extension().is_some_and(|end| end == "lock"));
        locks.filter_map(Orphan::claim).collect()
    }

    /// Takes over the copy of work that is open again.
    pub(crate) fn adopt(&mut self, orphan: Orphan) {
        self.clear();
        self.slot = Some(orphan.slot);
    }

    /// Keeps the copy up to date, or removes it once there is no unsaved work.
    pub(crate) fn follow(
        &mut self,
        context: &egui::Context,
        session: Option<&Session>,
    ) -> Result<(), Failure> {
        let Some(session) = session.filter(|session| session.is_unsaved()) else {
            self.clear();
            return Ok(());
        };
        if let Some(done) = self.writing.take_if(|writing| writing.is_finished()) {
            done.join().map_err(|_| "the writer failed")??;
        }
        let version = Some(session.desk.history.version());
        let Some(folder) = self.folder.as_ref().filter(|_| self.copied != version) else {
            return Ok(());
        };
        let wait = *self.due.get_or_insert(context.time() + DELAY) - context.time();
        if wait > 0.0 || self.writing.is_some() {
            context.request_repaint_after_secs(wait.max(0.1) as f32);
            return Ok(());
        }
        (self.copied, self.due) = (version, None);
        let slot = self.slot.take().map_or_else(|| Slot::create(folder), Ok)?;
        let (copy, origin) = (slot.copy(), slot.origin());
        self.slot = Some(slot);
        let document = session.document().clone();
        let file = session.own_file().and_then(Path::to_str).unwrap_or_default().to_owned();
        self.writing = Some(std::thread::spawn(move || {
            write_atomically(copy, &format::write(&[document], Format::Grid)?)?;
            Ok(write_atomically(origin, file.as_bytes())?)
        }));
        Ok(())
    }

    pub(crate) fn clear(&mut self) {
        // A write that is under way would bring the copy back.
        drop(self.writing.take().map(JoinHandle::join));
        self.slot.take().into_iter().for_each(Slot::remove);
        (self.copied, self.due) = (None, None);
    }
}
