//! Solving a puzzle by hand.

mod panels;

use egui::{Context, Key, Modifiers, Response, Ui};
use gridwright_core::play::Play;
use gridwright_host::document::{Document, Grid, Kind, Mark};

use super::hint::Hinting;
use super::{Aids, Contents, Mode, OpenPuzzle};
use crate::action::{Actions, Command, PLAY_KEYS, take_keys};
use crate::canvas::{Content, Input, Judgement, Measure, Origin, Overlay, Stroke};
use crate::families;
use crate::history::{Revision, mark_at};
use crate::look::Theme;
use crate::model::{Switch, Tick, Win};

/// A longer time between two frames, in seconds, was not spent playing: the machine slept.
const LONGEST_GAP: f64 = 6.0;

#[derive(Default)]
pub(super) struct Player {
    hinting: Option<Hinting>,
    /// A drag that passes through the solution does not win until it ends there.
    is_won: bool,
    /// When the timer was last read, while it runs.
    timed: Option<f64>,
    keeps_to_lines: bool,
}

impl Player {
    /// The timer starts with the first move or hint.
    fn keep_time(&mut self, context: &Context, open: &mut OpenPuzzle) {
        let (now, record) = (context.time(), &mut open.game.record);
        record.seconds += self.timed.map_or(0.0, |then| (now - then).clamp(0.0, LONGEST_GAP));
        let is_begun =
            record.seconds > 0.0 || record.hints > 0 || open.history.document().progress.is_some();
        self.timed = (is_begun && open.is_attended && !self.is_won).then_some(now);
        if self.timed.is_some() {
            let is_shown = open.switches.is_on(Switch::Timer);
            let wait = if is_shown { 1.05 - record.seconds.fract() } else { LONGEST_GAP - 1.0 };
            context.request_repaint_after_secs(wait as f32);
        }
    }

    fn follow_hint(&mut self, context: &Context, open: &mut OpenPuzzle) {
        self.hinting.take_if(|hinting| hinting.version != open.history.version());
        let Some(hinting) = &mut self.hinting else { return };
        open.game.record.hints += u32::from(hinting.refresh(&mut open.canvas));
        if let Some(moves) = hinting.accepted_moves() {
            self.hinting = None;
            open.play(moves, None);
            context.request_repaint();
        }
    }
}

fn toggle_tick(open: &mut OpenPuzzle, tick: Tick) {
    if !open.game.record.ticks.remove(&tick) {
        open.game.record.ticks.insert(tick);
    }
}

/// The clue that a click on a black square points at.
fn clue_on_board(game: &dyn Play, stroke: &Stroke) -> Option<Tick> {
    let run = game.line_through(stroke.first(), stroke.half.filter(|_| stroke.is_click())?)?;
    run.cells().all(|cell| cell != stroke.first()).then_some((run, 0))
}

impl Mode for Player {
    fn refresh(&mut self, context: &Context, open: &mut OpenPuzzle) {
        open.game.follow(&mut open.history);
        self.keeps_to_lines = families::facts(open.history.puzzle().kind()).drags_keep_to_lines;
        self.follow_hint(context, open);
        let is_won = open.game.state().is_some_and(|game| game.is_won())
            && (self.is_won || open.canvas.stroke().is_none());
        if std::mem::replace(&mut self.is_won, is_won) != is_won {
            if is_won {
                open.canvas.fit();
            }
            context.request_repaint();
        }
        self.keep_time(context, open);
        let record = &mut open.game.record;
        if is_won {
            record.win.get_or_insert(Win { seconds: record.seconds, hints: record.hints });
            (record.ticks, record.checkpoints) = Default::default();
        }
    }

    fn read_keys(&mut self, ui: &Ui, open: &mut OpenPuzzle, actions: &mut Actions) {
        for command in take_keys(ui, PLAY_KEYS.iter().copied()) {
            match command {
                _ if !self.allows(command, open) => {}
                Command::Next => actions.push(command),
                _ => self.obey(ui, command, open),
            }
        }
        if let Some(hinting) = &mut self.hinting {
            let is_pressed = |key| ui.input_mut(|keys| keys.consume_key(Modifiers::NONE, key));
            hinting.is_accepted |= is_pressed(Key::Enter);
            self.hinting.take_if(|_| is_pressed(Key::Escape));
        }
    }

    fn allows(&self, command: Command, open: &OpenPuzzle) -> bool {
        let kind = open.history.puzzle().kind();
        match command {
            Command::Next => self.is_won,
            Command::Restart => open.history.document().progress.is_some(),
            Command::Pencil => families::facts(kind).has_pencil,
            _ if self.is_won => false,
            Command::Candidates => kind == Kind::Kakuro,
            Command::Revert | Command::DropCheckpoint => !open.game.record.checkpoints.is_empty(),
            _ => matches!(command, Command::Hint | Command::Checkpoint),
        }
    }

    fn obey(&mut self, context: &Context, command: Command, open: &mut OpenPuzzle) {
        let (document, record) = (open.history.document(), &mut open.game.record);
        match command {
            Command::Hint if self.hinting.is_none() => {
                self.hinting = Some(Hinting::start(context, &open.history));
            }
            Command::Pencil => open.tools.toggle_pencil(),
            Command::Candidates => {
                let moves = open.game.state().map(families::fill_in_candidates);
                open.play(moves.unwrap_or_default(), None);
            }
            Command::Checkpoint => {
                let blank = || Grid::filled(document.puzzle.size(), Mark::default());
                record.checkpoints.push(document.progress.clone().unwrap_or_else(blank).into());
                record.checkpoints.dedup();
            }
            Command::Revert => {
                let marks = record.checkpoints.pop();
                open.history.make(Revision::to_marks(document, marks.as_deref()));
            }
            Command::DropCheckpoint => drop(record.checkpoints.pop()),
            Command::Restart => {
                if self.is_won {
                    (record.seconds, record.hints) = (0.0, 0);
                }
                (record.ticks, record.checkpoints) = Default::default();
                open.history.make(Revision::to_marks(document, None));
            }
            _ => {}
        }
    }

    fn side_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, actions: &mut Actions) {
        self.show_controls(ui, open, actions);
    }

    fn lower_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, actions: &mut Actions) {
        self.show_under_board(ui, open, actions);
    }

    fn handle(&mut self, input: &Input, open: &mut OpenPuzzle) {
        if let Some(stroke) = input.stroke() {
            // A stray click must not spoil a finished board.
            if self.is_won && open.history.document().progress.is_some() {
                return;
            }
            if let Some(tick) = open.game.state().and_then(|game| clue_on_board(game, stroke)) {
                toggle_tick(open, tick);
            }
            open.history.take_back(stroke.id);
        }
        let document = open.history.document();
        let moves = families::of(&document.puzzle).play(
            input,
            &|cell| mark_at(document, cell),
            &mut open.tools,
        );
        open.play(moves, input.stroke().map(|stroke| stroke.id));
    }

    fn attend(&mut self, _: &Ui, board: &Response, open: &mut OpenPuzzle) {
        let tick = {
            let family = families::of(open.history.puzzle());
            open.canvas.clicked_number(board, &*family).filter(|_| family.style().has_pictures)
        };
        tick.into_iter().for_each(|tick| toggle_tick(open, tick));
    }

    fn contents<'a>(&'a self, document: &'a Document) -> Contents<'a> {
        Box::new(|cell| {
            let mark = mark_at(document, cell);
            Content { value: mark.value, candidates: mark.pencil, origin: Origin::Player }
        })
    }

    fn overlay<'a>(
        &'a self,
        Aids { game, tools, switches }: Aids<'a>,
        theme: &Theme,
    ) -> Overlay<'a> {
        let (record, shows_faults) = (&game.record, switches.is_on(Switch::RedMarks));
        Overlay {
            highlights: self.hinting.iter().flat_map(|hinting| hinting.highlights(theme)).collect(),
            judgement: game.state().map(|game| Judgement {
                game,
                ticks: &record.ticks,
                shows_faults,
            }),
            checkpoint: record.checkpoints.last().map(|marks| &**marks),
            measure: self.keeps_to_lines.then_some(Measure::Length),
            is_pencil: tools.is_pencil(),
            is_finished: self.is_won,
            ..Overlay::default()
        }
    }
}
