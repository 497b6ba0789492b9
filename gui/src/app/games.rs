//! Starting games, and keeping them in the store.

use egui::Context;
use gridwright_host::author::{GenerateOptions, generate_with};
use gridwright_host::solve::Hooks;

use super::App;
use super::job::JobKind;
use crate::dialogs::Problem;
use crate::families;
use crate::look::words::sentence;
use crate::model::{Fingerprint, Opened, PuzzleChoice, fresh_seed};
use crate::session::{Resumed, Session};

impl App {
    /// Closes the open puzzle, with its game saved.
    pub(super) fn leave(&mut self) {
        [JobKind::Open, JobKind::Resume, JobKind::CatchUp]
            .into_iter()
            .for_each(|kind| self.abandon(kind));
        self.save_game(true);
        self.recovery.clear();
        self.news.0.clear();
        self.session = None;
    }

    /// Opens an author's work, which has no saved game to look for.
    pub(super) fn start_afresh(&mut self, opened: Opened) {
        let key = Fingerprint::of_puzzle(&opened.document.puzzle);
        self.games.go_on_from(key, None);
        self.session = Some(Session::new(Resumed::new(opened, key, None)));
    }

    pub(super) fn resume(&mut self, context: &Context, opened: Opened) {
        let reader = self.games.reader();
        let work = move |_: Hooks| {
            let key = Fingerprint::of_puzzle(&opened.document.puzzle);
            let saved = reader.load(key);
            (Resumed::new(opened, key, saved.as_ref()), key, saved)
        };
        let job = (JobKind::Resume, "Opening the game".into());
        self.run_job(context, job, work, |app, context, (resumed, key, saved)| {
            if resumed.is_displaced {
                app.announce(
                    context,
                    "These are the file's marks. Your own game is at the checkpoint.".into(),
                );
            }
            app.games.go_on_from(key, saved);
            app.session = Some(Session::new(resumed));
        });
    }

    pub(super) fn save_game(&mut self, is_last_chance: bool) {
        if let Some(session) =
            self.session.as_mut().filter(|session| session.has_game_to_save(is_last_chance))
        {
            let (key, document, record) = session.take_game_to_save();
            self.games.save(key, document, record);
        }
    }

    /// Saves each move, one write at a time, and catches up with other windows.
    pub(super) fn follow_game(&mut self, context: &Context) {
        let Some(session) = &self.session else { return };
        let is_away = !session.open.is_attended;
        if !self.games.is_writing() {
            self.save_game(is_away);
        } else if session.has_game_to_save(is_away) {
            context.request_repaint_after_secs(0.02);
        }
        if self.may_be_behind && !self.is_doing(JobKind::CatchUp) {
            self.catch_up(context);
        }
    }

    fn catch_up(&mut self, context: &Context) {
        let at_rest =
            self.session.as_ref().filter(|session| session.open.canvas.stroke().is_none());
        let Some((key, version)) = at_rest.and_then(Session::position) else { return };
        self.save_game(true);
        let reader = self.games.reader();
        let job = (JobKind::CatchUp, "Looking at the saved game".into());
        self.may_be_behind = false;
        self.run_job(
            context,
            job,
            move |_| reader.load(key),
            move |app, _, saved| {
                let (Some(session), Some(saved)) = (&mut app.session, saved) else { return };
                // After a move meanwhile, what was read is out of date in its turn.
                if session.position() != Some((key, version)) || session.has_game_to_save(false) {
                    app.may_be_behind = true;
                    return;
                }
                session.catch_up_with(&saved);
                app.games.go_on_from(key, Some(saved));
            },
        );
    }

    pub(super) fn generate(
        &mut self,
        context: &Context,
        PuzzleChoice { kind, size, difficulty }: PuzzleChoice,
    ) {
        let mut options = GenerateOptions::default();
        (options.difficulty, options.seed) = (difficulty, fresh_seed());
        let work = move |hooks: Hooks| generate_with(kind, size, &options, hooks);
        self.run_job(context, (JobKind::Open, "Making a puzzle".into()), work, |app, _, made| {
            match made {
                Ok(document) => app.actions.push(Opened::generated(document)),
                Err(error) => app.ask(Problem::new("No puzzle was made", sentence(error))),
            }
        });
    }

    /// The library's next puzzle, or else a new one of the same family.
    pub(super) fn play_next(&mut self, context: &Context) {
        let Some(open) = self.session.as_ref().map(|session| &session.open) else { return };
        if let Some(next) = self.library.next_after(open.game.key) {
            return self.actions.push(next);
        }
        let (kind, mut choice) = (open.history.puzzle().kind(), self.settings.puzzle_choice());
        if choice.kind != kind {
            (choice.kind, choice.size) = (kind, families::facts(kind).usual_size);
        }
        self.generate(context, choice);
    }

    pub(super) fn refresh_library(&mut self, context: &Context) {
        self.library.read_games(context, self.games.reader());
    }
}

impl Drop for App {
    fn drop(&mut self) {
        self.save_game(true);
    }
}
