//! The window as a whole. Panels push [`Action`]s, which are carried out at the end of the frame.

mod events;
mod files;
mod job;
mod notices;
mod top_bar;

use std::path::{Path, PathBuf};

use egui::{Context, Panel, Rect, Ui, ViewportCommand};
use gridwright_core::Cell;
use gridwright_host::author::Remedy;
use gridwright_host::document::{Document, Kind};

use crate::action::{Action, Actions, Command, Destination, Dialog};
use crate::dialogs;
use crate::history::Revision;
use crate::look::widgets::{backdrop, panel_frame};
use crate::model::ModeName;
use crate::session::Session;
use crate::start::StartScreen;
use crate::storage::{Orphan, Picker, Purpose, Reading, Recovery, Settings, Source};
use job::{FileJob, JobKind};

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
    jobs: Vec<FileJob>,
    /// What waits for the save that is under way.
    postponed: Vec<Action>,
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
        let mut app = Self {
            session: None,
            start: StartScreen::default(),
            dialog: None,
            picker: None,
            has_system_dialogs: true,
            after_saving: None,
            jobs: Vec::new(),
            postponed: Vec::new(),
            orphans: Vec::new(),
            settings,
            recovery,
            actions: Actions::default(),
            news: Default::default(),
            title: String::new(),
        };
        if let Some(folder) = folder.map(PathBuf::from) {
            let kind = (JobKind::FindLostWork, "Looking for unsaved work".into());
            app.run_job(
                context,
                kind,
                move || Orphan::find(&folder),
                |app, _, found| app.orphans = found,
            );
        }
        app
    }

    /// The same app, asking for paths in a field of its own.
    pub fn without_system_dialogs(self) -> Self {
        Self { has_system_dialogs: false, ..self }
    }

    /// Opens a file, or else a game ID or a URL, in the next frame.
    pub fn open(&mut self, argument: PathBuf) {
        self.actions.push(Action::Read(Source::of_argument(argument), Reading::Anything));
    }

    /// The open document.
    pub fn document(&self) -> Option<&Document> {
        self.session.as_ref().map(Session::document)
    }

    /// The window's title.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Whether a file is being read or written.
    pub fn is_busy(&self) -> bool {
        let is_awaited = !self.jobs.is_empty() && !self.is_covered();
        is_awaited || self.settings.is_writing() || self.recovery.is_writing()
    }

    /// Where a cell was last drawn.
    pub fn cell_rect(&self, cell: Cell) -> Option<Rect> {
        self.session.as_ref()?.open.canvas.cell_rect(cell)
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut Ui) {
        self.follow_jobs(ui);
        self.carry_out_actions(ui);
        self.read_window(ui);
        let (is_covered, is_opening) = (self.is_covered(), self.is_doing(JobKind::Open));
        if self.picker.is_some() {
            ui.disable();
        }
        Panel::top("top")
            .resizable(false)
            .frame(panel_frame(ui, 8, 6))
            .show(ui, |ui| self.top_bar(ui));
        self.offer_recovery(ui);
        self.tell_of_slow_job(ui);
        let news_left = self.news.1 + NEWS_TIME - ui.time();
        if news_left <= 0.0 {
            self.news.0.clear();
        } else if !self.news.0.is_empty() {
            ui.request_repaint_after_secs(news_left as f32);
        }
        match &mut self.session {
            Some(session) => session.show(ui, &mut self.actions, &self.news.0, is_covered),
            // The gallery does not flash past on the way to the file that the app was started on.
            None if is_opening && !self.start.was_shown() => backdrop(ui, |_| {}),
            None => self.start.show(ui, &self.settings.recent(), &mut self.actions),
        }
        if let Some(answer) =
            self.dialog.as_mut().and_then(|dialog| dialogs::show(ui, &mut **dialog))
        {
            self.dialog = None;
            self.actions.push(answer);
        }
        self.follow_picker();
        self.carry_out_actions(ui);
        match self.session.as_ref().filter(|session| session.is_unsaved()) {
            Some(session) => {
                self.recovery.follow(ui, &session.open.history, session.own_file(), session.mode());
            }
            None => self.recovery.clear(),
        }
        if let Some(error) = self.recovery.take_failure() {
            self.announce(ui, format!("No recovery copy could be made: {error}"));
        }
        self.retitle(ui);
    }

    /// Whether a dialog, the app's or the system's, has the user's attention.
    fn is_covered(&self) -> bool {
        self.dialog.is_some() || self.picker.is_some()
    }

    fn has_work_at_stake(&self) -> bool {
        self.session.as_ref().is_some_and(Session::is_unsaved) || self.is_doing(JobKind::Save)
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
            Action::Leave(_) | Action::Command(Command::Save | Command::SaveAs)
                if self.is_doing(JobKind::Save) =>
            {
                self.postponed.push(action);
            }
            Action::Command(command) if self.allows(command) => self.obey(context, command),
            Action::Command(_) => {}
            Action::Read(source, reading) => self.read(context, source, reading),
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
                    session.open.history.make(Revision::Document(document));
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
                let document = session.open.history.snapshot();
                self.ask(dialogs::Repair::new(context, document, Remedy::Pixels));
            }
            (_, Some(session)) => session.obey(command),
        }
    }

    fn go(&mut self, context: &Context, destination: Destination) {
        self.abandon(JobKind::Open);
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
