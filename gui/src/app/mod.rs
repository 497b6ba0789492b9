//! The window as a whole. Panels push [`Action`]s, which are carried out at the end of the frame.

mod files;
mod top_bar;

use std::path::{Path, PathBuf};

use egui::{Context, Event, Panel, Rect, Ui, ViewportCommand};
use gridwright_core::Cell;
use gridwright_host::author::Remedy;
use gridwright_host::document::{Document, Kind};

use crate::command::{Action, Actions, Command, Destination};
use crate::dialogs::{self, Dialog};
use crate::history::Move;
use crate::look::widgets::panel_frame;
use crate::modes::ModeName;
use crate::session::{Opened, Session, title_of};
use crate::start::StartScreen;
use crate::storage::{Orphan, Picker, Purpose, Recovery, Settings, Source};

/// How long the status bar tells of a save or a copy, in seconds.
const NEWS_TIME: f64 = 4.0;

/// The desktop app.
pub struct App {
    session: Option<Session>,
    start: StartScreen,
    dialog: Option<Box<dyn Dialog>>,
    picker: Option<Picker>,
    has_system_dialogs: bool,
    /// Where to go once the save that is being asked about is done.
    after_saving: Option<Destination>,
    settings: Settings,
    recovery: Recovery,
    orphans: Vec<Orphan>,
    actions: Actions,
    /// A line for the status bar, and when it was new.
    news: (String, f64),
    title: String,
}

impl App {
    /// An app that keeps its settings and recovery copies in `folder`.
    pub fn new(context: &Context, folder: Option<&Path>) -> Self {
        let (settings, recovery) = (Settings::load(folder), Recovery::new(folder));
        crate::look::install(context);
        context.set_theme(settings.theme());
        // Those keys zoom the board.
        context.options_mut(|options| options.zoom_with_keyboard = false);
        Self {
            session: None,
            start: StartScreen::default(),
            dialog: None,
            picker: None,
            has_system_dialogs: true,
            after_saving: None,
            orphans: recovery.orphans(),
            settings,
            recovery,
            actions: Actions::default(),
            news: Default::default(),
            title: String::new(),
        }
    }

    /// The same app, asking for paths in a field of its own.
    pub fn without_system_dialogs(self) -> Self {
        Self { has_system_dialogs: false, ..self }
    }

    /// Opens a file, or else a game ID or a URL, in the next frame.
    pub fn open(&mut self, argument: PathBuf) {
        let text = argument.to_str().filter(|text| text.contains(':') && !argument.exists());
        let source = text.map(|text| Source::Text(text.into())).unwrap_or(Source::File(argument));
        self.actions.push(Action::Read(source, None));
    }

    /// The open document.
    pub fn document(&self) -> Option<&Document> {
        self.session.as_ref().map(Session::document)
    }

    /// The window's title.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Where a cell was last drawn.
    pub fn cell_rect(&self, cell: Cell) -> Option<Rect> {
        self.session.as_ref()?.desk.canvas.cell_rect(cell)
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut Ui) {
        self.carry_out_actions(ui);
        let is_covered = self.dialog.is_some() || self.picker.is_some();
        self.read_window(ui, is_covered);
        if self.picker.is_some() {
            ui.disable();
        }
        Panel::top("top")
            .resizable(false)
            .frame(panel_frame(ui, 8, 6))
            .show(ui, |ui| self.top_bar(ui));
        if !self.orphans.is_empty() {
            Panel::top("recovery")
                .resizable(false)
                .frame(panel_frame(ui, 14, 8))
                .show(ui, |ui| self.offer_recovery(ui));
        }
        let news_left = self.news.1 + NEWS_TIME - ui.time();
        if news_left <= 0.0 {
            self.news.0.clear();
        } else if !self.news.0.is_empty() {
            ui.request_repaint_after_secs(news_left as f32);
        }
        match &mut self.session {
            Some(session) => session.show(ui, &mut self.actions, &self.news.0, is_covered),
            None => self.start.show(ui, self.settings.recent(), &mut self.actions),
        }
        if let Some(answer) =
            self.dialog.as_mut().and_then(|dialog| dialogs::show(ui, &mut **dialog))
        {
            self.dialog = None;
            self.actions.push(answer);
        }
        self.follow_picker();
        self.carry_out_actions(ui);
        if let Err(error) = self.recovery.follow(ui, self.session.as_ref()) {
            self.announce(ui, format!("No recovery copy could be made: {error}"));
        }
        self.retitle(ui);
    }

    /// Turns the close button into a question while there is unsaved work.
    fn guard_closing(&mut self, context: &Context) {
        let is_unsaved = self.session.as_ref().is_some_and(Session::is_unsaved);
        if is_unsaved && context.input(|input| input.viewport().close_requested()) {
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
            self.actions.push(Command::Quit);
        }
    }

    /// Shortcuts, the clipboard and dropped files.
    fn read_window(&mut self, context: &Context, is_covered: bool) {
        self.guard_closing(context);
        if is_covered {
            return;
        }
        self.actions.read_shortcuts(context);
        if let Some(file) = context.input(|input| input.raw.dropped_files.first().cloned()) {
            self.actions.push(Action::Read(Source::File(file.path().into()), None));
        }
        if context.text_edit_focused() {
            return;
        }
        for event in context.input(|input| input.events.clone()) {
            match event {
                Event::Copy => match self.session.as_ref().and_then(Session::number_to_copy) {
                    Some(number) => {
                        context.copy_text(number.to_string());
                        self.announce(context, format!("Copied {number}"));
                    }
                    None => self.actions.push(Command::CopyPuzzle),
                },
                Event::Paste(text)
                    if !self
                        .session
                        .as_mut()
                        .is_some_and(|session| session.paste_number(&text)) =>
                {
                    self.actions.push(Action::Read(Source::Text(text), None));
                }
                _ => {}
            }
        }
    }

    fn offer_recovery(&mut self, ui: &mut Ui) {
        let Some(orphan) = self.orphans.last() else { return };
        let name = orphan
            .file
            .as_deref()
            .map_or_else(|| title_of(&orphan.document), crate::storage::file_name);
        // Recovering replaces the open puzzle without asking, so that must hold no work.
        let is_free = !self.session.as_ref().is_some_and(Session::is_unsaved);
        ui.horizontal_wrapped(|ui| {
            ui.label(format!("Unsaved work on {name} was left when Gridwright last stopped."));
            let recover = ui.add_enabled(is_free, crate::look::widgets::main_button(ui, "Recover"));
            if recover.on_disabled_hover_text("Save or close the open puzzle first.").clicked() {
                let orphan = self.orphans.remove(self.orphans.len() - 1);
                let mode = if orphan.document.progress.is_some() {
                    ModeName::Play
                } else {
                    ModeName::Edit
                };
                let opened = Opened::new(orphan.document.clone(), mode);
                let opened = Opened {
                    file: orphan.file.clone(),
                    owns_file: true,
                    is_unsaved: true,
                    ..opened
                };
                self.session = Some(Session::new(opened));
                self.recovery.adopt(orphan);
            } else if ui.button("Discard").clicked() {
                self.orphans.pop().into_iter().for_each(Orphan::discard);
            }
        });
    }

    fn carry_out_actions(&mut self, context: &Context) {
        while !self.actions.0.is_empty() {
            std::mem::take(&mut self.actions.0)
                .into_iter()
                .for_each(|action| self.act(context, action));
            context.request_repaint();
        }
    }

    fn act(&mut self, context: &Context, action: Action) {
        match action {
            Action::Command(command) if self.allows(command) => self.obey(context, command),
            Action::Command(_) => {}
            Action::Read(source, kind) => self.read(context, source, kind),
            Action::Leave(destination) => {
                match self.session.as_ref().filter(|session| session.is_unsaved()) {
                    Some(session) => self.ask(dialogs::Unsaved {
                        name: session.name(),
                        destination: Some(destination),
                    }),
                    None => self.go(context, destination),
                }
            }
            Action::SaveAndLeave(destination) => {
                self.after_saving = Some(destination);
                self.obey(context, Command::Save);
            }
            Action::DiscardAndLeave(destination) => self.go(context, destination),
            Action::Change(document) => {
                if let Some(session) = &mut self.session {
                    session.desk.history.make(Move::Document(document));
                    session.obey(Command::Mode(ModeName::Edit));
                }
            }
            Action::Pick(purpose) => self.pick(context, purpose),
            Action::Picked(purpose, path) => self.use_file(context, purpose, path),
            Action::Show(dialog) => self.dialog = Some(dialog),
            Action::Announce(news) => self.announce(context, news),
            Action::Dismiss => self.after_saving = None,
        }
    }

    fn allows(&self, command: Command) -> bool {
        use Command::{Generate, Help, Import, New, Open, OpenPath, Paste, Quit};
        matches!(command, New | Generate | Open | OpenPath | Import | Paste | Quit | Help)
            || self.session.as_ref().is_some_and(|session| session.allows(command))
    }

    fn obey(&mut self, context: &Context, command: Command) {
        let kind = self.document().map_or(Kind::Nonogram, |document| document.puzzle.kind());
        match (command, &mut self.session) {
            (Command::New, _) => self.ask(dialogs::NewPuzzle::new(kind)),
            (Command::Generate, _) => self.ask(dialogs::Generate::new(kind)),
            (Command::Open, _) => self.pick(context, Purpose::Open),
            (Command::OpenPath, _) => self.ask_for_path(Purpose::Open, false),
            (Command::Import, _) => self.pick(context, Purpose::Import),
            (Command::Paste, _) => context.send_viewport_cmd(ViewportCommand::RequestPaste),
            (Command::Close, _) => self.actions.push(Action::Leave(Destination::Gallery)),
            (Command::Quit, _) => self.actions.push(Action::Leave(Destination::Exit)),
            (Command::Help, _) => self.ask(dialogs::Help),
            (_, None) => {}
            (Command::Save, Some(session)) => match session.own_file().map(PathBuf::from) {
                Some(file) => self.save(context, file),
                None => self.pick(context, Purpose::Save),
            },
            (Command::SaveAs, _) => self.pick(context, Purpose::Save),
            (Command::CopyPuzzle, _) => self.copy_puzzle(context),
            (Command::Export, Some(session)) => {
                self.dialog = Some(Box::new(dialogs::ExportChoice::new(session.document())));
            }
            (Command::TypeClues, Some(session)) => {
                self.dialog = Some(Box::new(dialogs::TypedClues::new(session.document())));
            }
            (Command::Resize, Some(session)) => {
                let size = session.document().puzzle.size();
                self.ask(dialogs::Resize { kind, size });
            }
            (Command::Repair, Some(session)) => {
                let document = session.document().clone();
                self.ask(dialogs::Repair::new(context, document, Remedy::Pixels));
            }
            (_, Some(session)) => session.obey(command),
        }
    }

    fn go(&mut self, context: &Context, destination: Destination) {
        self.recovery.clear();
        self.news.0.clear();
        self.session = None;
        match destination {
            Destination::Puzzle(opened) => self.session = Some(Session::new(*opened)),
            Destination::Gallery => {}
            Destination::Exit => context.send_viewport_cmd(ViewportCommand::Close),
        }
    }

    fn ask(&mut self, dialog: impl Dialog + 'static) {
        self.dialog = Some(Box::new(dialog));
    }

    fn announce(&mut self, context: &Context, news: String) {
        self.news = (news, context.time());
        context.request_repaint();
    }

    fn retitle(&mut self, context: &Context) {
        let title = self.session.as_ref().map_or("Gridwright".into(), |session| {
            format!(
                "{}{} - Gridwright",
                if session.is_unsaved() { "*" } else { "" },
                session.name()
            )
        });
        if title != self.title {
            context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    /// A minimised window draws no frame, and can still be closed.
    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        self.guard_closing(context);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }
}
