//! Watching the solver. The recorder turns its events into steps, the timeline keeps them, and the
//! playback moves along them.

mod playback;
mod recorder;
mod step;
mod timeline;
mod transport;

use egui::{Button, Context, Panel, Sense, Ui, Vec2};
use gridwright_core::Stage;
use gridwright_host::document::{Document, Solution};

use super::{Aids, Contents, Mode, OpenPuzzle};
use crate::action::{Actions, Command};
use crate::canvas::{self, Content, Overlay};
use crate::families;
use crate::look::Theme;
use crate::look::widgets::{card, note, panel_frame, section};
use crate::look::words::grouped;
use playback::{Motion, Playback};
use step::{Reason, Step, method};

#[derive(Default)]
pub(super) struct Viewer {
    /// The playback, and the version of the puzzle that it is of.
    playback: Option<(u64, Playback)>,
}

impl Viewer {
    fn current(&self) -> Option<&Step> {
        self.playback.as_ref()?.1.timeline.current()
    }
}

fn counters(ui: &mut Ui, step: Option<&Step>) {
    let effort = step.map(|step| step.effort).unwrap_or_default();
    section(ui, "Effort");
    let counts = [
        ("Lines examined", effort.lines),
        ("Values probed", effort.probes),
        ("Guesses", effort.guesses),
        ("Contradictions", effort.contradictions),
    ];
    let mut rows = vec![(
        "Hardest method",
        effort.deepest.map_or("None yet", |stage| method(stage).0).to_owned(),
    )];
    match step.map(|step| &step.reason) {
        Some(Reason::Frontier { states, .. }) => {
            rows = vec![("States on the frontier", grouped(states))];
        }
        _ if effort.deepest == Some(Stage::Construction) => {
            rows.push(("Free choices", grouped(effort.guesses)));
        }
        _ => rows.extend(counts.map(|(name, count)| (name, grouped(count)))),
    }
    for (name, value) in rows {
        egui::Sides::new().height(18.0).show(ui, |ui| ui.label(name), |ui| ui.label(value));
    }
}

fn legend(ui: &mut Ui, names: &[&str]) {
    section(ui, "On the board");
    ui.spacing_mut().interact_size.y = 18.0;
    for (&name, sample) in names.iter().zip(canvas::LegendMark::ALL) {
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(Vec2::splat(18.0), Sense::hover());
            sample.paint(ui.painter(), rect);
            ui.label(name);
        });
    }
}

impl Mode for Viewer {
    fn refresh(&mut self, context: &Context, open: &mut OpenPuzzle) {
        let version = open.history.version().of_puzzle();
        self.playback.take_if(|(of, _)| *of != version);
        self.playback
            .get_or_insert_with(|| (version, Playback::start(context, open.history.snapshot())));
    }

    fn lower_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, _: &mut Actions) {
        let Some((_, playback)) = &mut self.playback else { return };
        let before = (playback.timeline.position(), playback.motion);
        playback.advance(ui);
        Panel::bottom("transport").resizable(false).frame(panel_frame(ui, 14, 6)).show(ui, |ui| {
            transport::show(ui, playback, open.history.puzzle().kind(), open.takes_keys);
        });
        // The side panel has already shown the step before.
        if (playback.timeline.position(), playback.motion) != before {
            ui.request_repaint();
        }
    }

    fn side_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, actions: &mut Actions) {
        let Some((_, playback)) = &mut self.playback else { return };
        let theme = Theme::of(ui);
        let (tint, headline) = match playback.timeline.current().map(|step| &step.reason) {
            Some(Reason::Solution(number, _)) => (theme.good, format!("Solution {number}")),
            Some(Reason::End(_)) => (theme.weak, "Finished".into()),
            _ if playback.is_cancelled => (theme.weak, "Cancelled".into()),
            _ if playback.motion == Motion::Paused => (theme.accent, "Paused".into()),
            _ => (theme.accent, "Solving".into()),
        };
        let mut restarts = false;
        card(ui, tint, &headline, |ui| {
            if playback.is_cancelled {
                note(ui, "The steps so far can still be played.");
                restarts = ui.button("Solve again").clicked();
                return;
            }
            ui.horizontal(|ui| {
                let previous = playback.previous_solution();
                let button = ui.add_enabled(previous.is_some(), Button::new("Previous"));
                if let (true, Some(position)) =
                    (button.accessible_name("Previous solution").clicked(), previous)
                {
                    playback.pause_at(position);
                }
                if ui
                    .add_enabled(playback.may_have_next_solution(), Button::new("Next solution"))
                    .clicked()
                {
                    playback.seek_next_solution();
                }
            });
        });
        if restarts {
            self.playback = None;
        }
        let family = families::of(open.history.puzzle());
        if family.style().has_pictures && family.picture().is_none() {
            actions.button(ui, Command::KeepSolution, self.solution().is_some());
        }
        counters(ui, self.current());
        ui.scope(|ui| legend(ui, family.facts().legend));
    }

    fn contents<'a>(&'a self, _: &'a Document) -> Contents<'a> {
        match &self.playback {
            Some((_, playback)) => Box::new(|cell| playback.timeline.board[cell]),
            None => Box::new(|_| Content::default()),
        }
    }

    fn overlay<'a>(&'a self, _: Aids<'a>, theme: &Theme) -> Overlay<'a> {
        let highlights = self.current().map(|step| step.highlights(theme)).unwrap_or_default();
        Overlay { highlights, is_finished: self.solution().is_some(), ..Overlay::default() }
    }

    fn solution(&self) -> Option<&Solution> {
        match &self.current()?.reason {
            Reason::Solution(_, solution) => Some(solution),
            _ => None,
        }
    }
}
