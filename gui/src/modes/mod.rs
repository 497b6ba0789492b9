//! The three things to do with a puzzle: edit it, play it, and watch it solved.

mod clue_field;
mod edit;
mod hint;
mod play;
mod solve;
pub(crate) mod verdict;

use egui::{Response, Ui};
use gridwright_core::Cell;
use gridwright_host::document::{Document, Solution};

use crate::action::Actions;
use crate::canvas::{Canvas, Content, Input, Overlay};
use crate::families::Tools;
use crate::history::{History, Revision};
use crate::look::Theme;
use crate::model::ModeName;

/// What every mode works on.
pub(crate) struct OpenPuzzle {
    pub(crate) history: History,
    pub(crate) tools: Tools,
    pub(crate) canvas: Canvas,
    /// Plain keys are meant for the board: no field, menu or dialog wants them.
    pub(crate) takes_keys: bool,
}

impl OpenPuzzle {
    /// Makes the move that an input calls for. A stroke replaces its own earlier, shorter form.
    fn make(
        &mut self,
        input: &Input,
        change: impl FnOnce(&Document, &mut Tools) -> Option<Revision>,
    ) {
        if let Input::Stroke(stroke) = input {
            self.history.remake(stroke.id, |document| change(document, &mut self.tools));
        } else if let Some(change) = change(self.history.document(), &mut self.tools) {
            self.history.make(change);
        }
    }
}

pub(crate) fn start(name: ModeName) -> Box<dyn Mode> {
    match name {
        ModeName::Edit => Box::<edit::Editor>::default(),
        ModeName::Play => Box::<play::Player>::default(),
        ModeName::Solve => Box::<solve::Viewer>::default(),
    }
}

/// Gives each cell's content.
pub(crate) type Contents<'a> = Box<dyn Fn(Cell) -> Content + 'a>;

pub(crate) trait Mode {
    /// Takes in what the background has done, and starts what the document now calls for. It is
    /// called before the panels and again before the board is painted.
    fn refresh(&mut self, context: &egui::Context, open: &mut OpenPuzzle);

    fn side_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, actions: &mut Actions);

    /// Controls under the board.
    fn lower_panel(&mut self, _: &mut Ui, _: &mut OpenPuzzle) {}

    fn handle(&mut self, _: &Input, _: &mut OpenPuzzle) {}

    /// Follows clicks on the board's surroundings.
    fn attend(&mut self, _: &Ui, _board: &Response, _: &mut OpenPuzzle) {}

    fn contents<'a>(&'a self, document: &'a Document) -> Contents<'a>;

    fn overlay<'a>(&'a self, tools: &'a Tools, theme: &Theme) -> Overlay<'a>;

    /// The verified solution that is on show, if one is.
    fn solution(&self) -> Option<&Solution> {
        None
    }
}
