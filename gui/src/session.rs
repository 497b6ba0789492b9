//! One open puzzle: its file, its mode, and the panels around its board.

use std::path::{Path, PathBuf};

use egui::{Align, CentralPanel, Context, Frame, Label, Layout, Panel, RichText, ScrollArea, Ui};
use gridwright_core::Cell;
use gridwright_host::document::{Document, Kind};
use gridwright_host::edit::transform;
use gridwright_host::format::printable;

use crate::canvas::{self, Canvas, Scene};
use crate::command::{Actions, Command};
use crate::families::{self, Tools};
use crate::history::{History, Move, Version};
use crate::look::widgets::{dimensions, icon_button, note, panel_frame};
use crate::look::{Theme, bold, icons};
use crate::modes::{Desk, Mode, ModeName};

const ZOOM_STEP: f32 = 1.3;

/// A document on its way to the window.
#[derive(Clone)]
pub(crate) struct Opened {
    pub(crate) document: Document,
    /// The file that it came from.
    pub(crate) file: Option<PathBuf>,
    /// That file is a `.grid` with nothing else in it, so saving over it loses nothing.
    pub(crate) owns_file: bool,
    /// Closing it would lose work, even before any move.
    pub(crate) is_unsaved: bool,
    pub(crate) mode: ModeName,
}

impl Opened {
    pub(crate) fn new(document: Document, mode: ModeName) -> Self {
        Self { document, file: None, owns_file: false, is_unsaved: false, mode }
    }
}

pub(crate) struct Session {
    pub(crate) desk: Desk,
    mode_name: ModeName,
    mode: Box<dyn Mode>,
    file: Option<PathBuf>,
    owns_file: bool,
    saved: Option<Version>,
}

impl Session {
    pub(crate) fn new(opened: Opened) -> Self {
        let tools = Tools::new(families::of(&opened.document.puzzle).facts().tools);
        let history = History::new(opened.document);
        Self {
            saved: (!opened.is_unsaved).then(|| history.version()),
            desk: Desk { history, tools, canvas: Canvas::default(), takes_keys: false },
            mode_name: opened.mode,
            mode: opened.mode.start(),
            file: opened.file,
            owns_file: opened.owns_file,
        }
    }

    pub(crate) fn document(&self) -> &Document {
        self.desk.history.document()
    }

    pub(crate) fn mode(&self) -> ModeName {
        self.mode_name
    }

    pub(crate) fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The file that Save writes without asking.
    pub(crate) fn own_file(&self) -> Option<&Path> {
        self.file().filter(|_| self.owns_file)
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.saved != Some(self.desk.history.version())
    }

    pub(crate) fn note_saved(&mut self, file: PathBuf) {
        (self.file, self.owns_file, self.saved) =
            (Some(file), true, Some(self.desk.history.version()));
    }

    /// The file's name, or else the puzzle's.
    pub(crate) fn name(&self) -> String {
        match self.file().and_then(Path::file_name) {
            Some(name) => printable(&name.to_string_lossy()).into(),
            None => title_of(self.document()),
        }
    }

    /// Whether a command about the open puzzle can be obeyed now.
    pub(crate) fn allows(&self, command: Command) -> bool {
        let family = families::of(self.desk.history.puzzle());
        match command {
            Command::Undo => self.desk.history.can_undo(),
            Command::Redo => self.desk.history.can_redo(),
            Command::TypeClues => family.has_pictures(),
            Command::Repair => {
                self.document().puzzle.kind() == Kind::Nonogram && family.picture().is_some()
            }
            Command::KeepSolution => family.has_pictures() && self.mode.solution().is_some(),
            Command::Restart => self.document().progress.is_some(),
            _ => true,
        }
    }

    pub(crate) fn obey(&mut self, command: Command) {
        let Desk { history, canvas, .. } = &mut self.desk;
        match command {
            Command::Undo => history.undo(),
            Command::Redo => history.redo(),
            Command::Transform(how) => {
                history.make(Move::Document(Box::new(transform(history.document(), how))));
            }
            Command::KeepSolution => {
                let kept = self
                    .mode
                    .solution()
                    .and_then(|solution| families::of(history.puzzle()).with_picture(solution));
                kept.into_iter().for_each(|puzzle| history.make(Move::Puzzle(puzzle)));
                self.obey(Command::Mode(ModeName::Edit));
            }
            Command::Restart => {
                let marked = history.document().progress.iter().flat_map(|marks| marks.iter());
                let blank = Default::default();
                let cleared =
                    marked.filter(|(_, mark)| **mark != blank).map(|(cell, _)| (cell, blank));
                history.make(Move::Marks(cleared.collect()));
            }
            Command::Mode(name) if name != self.mode_name => {
                (self.mode_name, self.mode) = (name, name.start());
            }
            Command::ZoomIn => canvas.zoom(ZOOM_STEP),
            Command::ZoomOut => canvas.zoom(1.0 / ZOOM_STEP),
            Command::Fit => canvas.fit(),
            _ => {}
        }
    }

    /// The whole of a number that its cell may show shortened.
    pub(crate) fn number_to_copy(&self) -> Option<u64> {
        let Desk { history, canvas, tools, .. } = &self.desk;
        let cursor = canvas.cursor(history.puzzle().size());
        let cell = if self.mode_name == ModeName::Solve { canvas.pointed()? } else { cursor };
        families::of(history.puzzle()).number(
            cell,
            self.mode.contents(history.document())(cell),
            tools,
        )
    }

    /// Types a pasted number into the cursor's square. False if the text is not meant for that.
    pub(crate) fn paste_number(&mut self, text: &str) -> bool {
        let puzzle = self.desk.history.puzzle();
        let Some(number) = text.trim().parse().ok().filter(|_| families::of(puzzle).is_typed())
        else {
            return false;
        };
        let input = canvas::Input::Number(self.desk.canvas.cursor(puzzle.size()), number);
        self.mode.handle(&input, &mut self.desk);
        true
    }

    pub(crate) fn show(
        &mut self,
        ui: &mut Ui,
        actions: &mut Actions,
        news: &str,
        is_covered: bool,
    ) {
        let focused = ui.memory(|memory| memory.focused());
        let is_free = !is_covered && !ui.any_popup_open();
        self.desk.takes_keys = is_free && focused.is_none_or(|id| id == Canvas::id());
        self.mode.refresh(ui, &mut self.desk);

        let status = Panel::bottom("status").resizable(false).frame(panel_frame(ui, 12, 2));
        status.show(ui, |ui| self.status_bar(ui, actions, news));
        let width = if ui.available_width() < 860.0 { 232.0 } else { 268.0 };
        let side =
            Panel::right("side").resizable(false).exact_size(width).frame(panel_frame(ui, 0, 0));
        side.show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                panel_frame(ui, 12, 12).show(ui, |ui| self.side_panel(ui, actions));
            });
        });
        self.mode.lower_panel(ui, &mut self.desk);
        let backdrop = Frame::new().fill(Theme::of(ui).backdrop);
        CentralPanel::default().frame(backdrop).show(ui, |ui| self.board(ui, is_covered));
    }

    fn side_panel(&mut self, ui: &mut Ui, actions: &mut Actions) {
        let document = self.document();
        if self.mode_name != ModeName::Edit {
            ui.add(Label::new(RichText::new(title_of(document)).font(bold(17.0))).truncate());
            let by = match printable(&document.metadata.author) {
                author if author.is_empty() => String::new(),
                author => format!(", by {author}"),
            };
            note(ui, format!("{}{by}", summary_of(document)));
            ui.add_space(4.0);
        }
        self.mode.side_panel(ui, &mut self.desk, actions);

        let puzzle = self.desk.history.puzzle();
        let (family, size) = (families::of(puzzle), puzzle.size());
        if let Some(cell) = self.desk.canvas.pointed().filter(|&cell| size.contains(cell)) {
            for line in [size.row(cell.row()), size.column(cell.column())] {
                if self.desk.canvas.is_hard_to_read(&*family, line) {
                    ui.separator();
                    canvas::spell_out(ui, &*family, line);
                }
            }
        }
    }

    fn status_bar(&self, ui: &mut Ui, actions: &mut Actions, news: &str) {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let fit = ui.selectable_label(false, Command::Fit.name());
                let zoom = [(Command::ZoomIn, icons::PLUS), (Command::ZoomOut, icons::MINUS)];
                let zoom = zoom
                    .map(|(command, icon)| (command, icon_button(ui, icon, command.name(), false)));
                for (command, button) in zoom.into_iter().chain([(Command::Fit, fit)]) {
                    if button.on_hover_text(command.tip(ui)).clicked() {
                        actions.push(command);
                    }
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    let text = if news.is_empty() { self.whereabouts() } else { news.into() };
                    ui.add(Label::new(RichText::new(text).small().weak()).truncate());
                });
            });
        });
    }

    /// The pointed cell, or the reach of a drag.
    fn whereabouts(&self) -> String {
        let (document, canvas) = (self.document(), &self.desk.canvas);
        if let Some(stroke) = canvas.stroke().filter(|stroke| !stroke.is_click()) {
            let span =
                |place: fn(Cell) -> usize| place(stroke.first()).abs_diff(place(stroke.last())) + 1;
            return format!("{} × {}", span(Cell::column), span(Cell::row));
        }
        match canvas.pointed().filter(|&cell| document.puzzle.size().contains(cell)) {
            Some(cell) => {
                let what = families::of(&document.puzzle)
                    .describe(cell, self.mode.contents(document)(cell));
                format!("Row {}, column {}: {what}", cell.row() + 1, cell.column() + 1)
            }
            None => summary_of(document),
        }
    }

    fn board(&mut self, ui: &mut Ui, is_covered: bool) {
        let desk = &mut self.desk;
        let puzzle = desk.history.puzzle();
        let (size, before) = (
            puzzle.size(),
            (desk.history.version(), desk.canvas.cursor(puzzle.size()), desk.canvas.pointed()),
        );
        let response = desk.canvas.lay_out(ui, size, &*families::of(puzzle));
        let takes_input = self.mode_name != ModeName::Solve;
        if desk.takes_keys && ui.memory(|memory| memory.focused().is_none()) {
            response.request_focus();
        }
        desk.canvas.hold_arrow_keys(ui);
        if takes_input && !is_covered {
            for input in desk.canvas.read(ui, &response) {
                desk.tools.follow(input.cell());
                self.mode.handle(&input, desk);
            }
            desk.tools.follow(desk.canvas.cursor(size));
        }
        self.mode.attend(ui, &response, desk);
        self.mode.refresh(ui, desk);

        let family = families::of(desk.history.puzzle());
        let content = self.mode.contents(desk.history.document());
        let overlay = self.mode.overlay(&desk.tools, Theme::of(ui));
        desk.canvas.paint(
            ui,
            &response,
            &Scene { size, family: &*family, content: &*content, overlay },
            takes_input,
        );
        // The panels were drawn before these changed.
        if before != (desk.history.version(), desk.canvas.cursor(size), desk.canvas.pointed()) {
            Context::request_repaint(ui);
        }
    }
}

pub(crate) fn title_of(document: &Document) -> String {
    match printable(document.metadata.title.trim()) {
        title if title.is_empty() => "Untitled".into(),
        title => title.into(),
    }
}

/// "Nonogram, 15 × 15"
pub(crate) fn summary_of(document: &Document) -> String {
    format!(
        "{}, {}",
        families::of(&document.puzzle).facts().name,
        dimensions(document.puzzle.size())
    )
}
