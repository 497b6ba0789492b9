//! One open puzzle: its history, its file and its mode.

mod panels;

use std::path::{Path, PathBuf};

use gridwright_host::document::{Document, Kind};
use gridwright_host::edit::transform;

use crate::action::Command;
use crate::canvas::{Canvas, Input};
use crate::families::{self, Tools};
use crate::history::{History, Revision, Version};
use crate::model::{ModeName, Opened, title_of};
use crate::modes::{self, Mode, OpenPuzzle};
use crate::storage::file_name;

const ZOOM_STEP: f32 = 1.3;

pub(crate) struct Session {
    pub(crate) open: OpenPuzzle,
    mode_name: ModeName,
    mode: Box<dyn Mode>,
    pub(crate) file: Option<PathBuf>,
    owns_file: bool,
    saved: Option<Version>,
}

impl Session {
    pub(crate) fn new(opened: Opened) -> Self {
        let (puzzle, mut canvas) = (&opened.document.puzzle, Canvas::default());
        let family = families::of(puzzle);
        let tools = Tools::new(family.facts().tools);
        // Typing starts where it has an effect.
        if family.style().is_typed && opened.mode == ModeName::Play {
            let first = puzzle.size().cells().find(|&cell| family.given(cell).is_none());
            canvas.move_cursor(first.unwrap_or_default());
        }
        drop(family);
        let history = History::new(opened.document);
        Self {
            saved: (!opened.is_unsaved).then(|| history.version()),
            open: OpenPuzzle { history, tools, canvas, takes_keys: false },
            mode_name: opened.mode,
            mode: modes::start(opened.mode),
            file: opened.file,
            owns_file: opened.owns_file,
        }
    }

    pub(crate) fn document(&self) -> &Document {
        self.open.history.document()
    }

    pub(crate) fn mode(&self) -> ModeName {
        self.mode_name
    }

    /// The file that Save writes without asking.
    pub(crate) fn own_file(&self) -> Option<&Path> {
        self.file.as_deref().filter(|_| self.owns_file)
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.saved != Some(self.open.history.version())
    }

    pub(crate) fn note_saved(&mut self, file: &Path, version: Version) {
        (self.file, self.owns_file, self.saved) = (Some(file.into()), true, Some(version));
    }

    /// The file's name, or else the puzzle's.
    pub(crate) fn name(&self) -> String {
        self.file.as_deref().map_or_else(|| title_of(self.document()), file_name)
    }

    /// Whether a command about the open puzzle can be obeyed now.
    pub(crate) fn allows(&self, command: Command) -> bool {
        let family = families::of(self.open.history.puzzle());
        match command {
            Command::Undo => self.open.history.can_undo(),
            Command::Redo => self.open.history.can_redo(),
            Command::TypeClues => family.style().has_pictures,
            Command::Repair => {
                self.document().puzzle.kind() == Kind::Nonogram && family.picture().is_some()
            }
            Command::KeepSolution => family.style().has_pictures && self.mode.solution().is_some(),
            Command::Restart => self.document().progress.is_some(),
            _ => true,
        }
    }

    pub(crate) fn obey(&mut self, command: Command) {
        let OpenPuzzle { history, canvas, .. } = &mut self.open;
        match command {
            Command::Undo => history.undo(),
            Command::Redo => history.redo(),
            Command::Transform(how) => {
                history.make(Revision::Document(Box::new(transform(history.document(), how))));
            }
            Command::KeepSolution => {
                let kept = self
                    .mode
                    .solution()
                    .and_then(|solution| families::of(history.puzzle()).with_picture(solution));
                kept.into_iter().for_each(|puzzle| history.make(Revision::Puzzle(puzzle)));
                self.obey(Command::Mode(ModeName::Edit));
            }
            Command::Restart => {
                let marked = history.document().progress.iter().flat_map(|marks| marks.iter());
                let blank = Default::default();
                let cleared =
                    marked.filter(|(_, mark)| **mark != blank).map(|(cell, _)| (cell, blank));
                history.make(Revision::Marks(cleared.collect()));
            }
            Command::Mode(name) if name != self.mode_name => {
                (self.mode_name, self.mode) = (name, modes::start(name));
            }
            Command::ZoomIn => canvas.zoom(ZOOM_STEP),
            Command::ZoomOut => canvas.zoom(1.0 / ZOOM_STEP),
            Command::Fit => canvas.fit(),
            _ => {}
        }
    }

    /// The whole of a number that its cell may show shortened.
    pub(crate) fn number_to_copy(&self) -> Option<u64> {
        let OpenPuzzle { history, canvas, tools, .. } = &self.open;
        let cursor = canvas.cursor(history.puzzle().size());
        let cell = if self.mode_name == ModeName::Solve { canvas.pointed()? } else { cursor };
        families::of(history.puzzle()).number(
            cell,
            self.mode.contents(history.document())(cell),
            tools,
        )
    }

    /// Whether a number that is pasted is meant for the cursor's square.
    pub(crate) fn takes_numbers(&self) -> bool {
        families::of(self.open.history.puzzle()).style().is_typed
    }

    /// Types a number into the cursor's square, and says whether that changed it.
    pub(crate) fn enter_number(&mut self, number: u64) -> bool {
        let (size, before) = (self.open.history.puzzle().size(), self.open.history.version());
        self.mode.handle(&Input::Number(self.open.canvas.cursor(size), number), &mut self.open);
        self.open.history.version() != before
    }
}
