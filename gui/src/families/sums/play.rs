//! Playing a Kakuro or an XOR Kakuro.

use egui::Ui;
use gridwright_core::play::{Entry, Move, Play};
use gridwright_core::{Axis, Candidates, Cell};

use super::typing::{keypad, number_field, typed};
use super::{Sums, combinations};
use crate::canvas::Input;
use crate::families::{Marks, Moves, PlayControls, Position, Tools};
use crate::model::Switches;

const AXES: [Axis; 2] = [Axis::Row, Axis::Column];

fn pencil_in(marks: Candidates) -> Move {
    Move::Set(Entry::pencilled(marks))
}

/// Pencils in what each empty square can be. The player's own marks only ever narrow.
pub(crate) fn fill_in_candidates(game: &dyn Play) -> Moves {
    let fill_in = |cell| {
        let (own, allowed) = (game.entry(cell).pencil.bits(), game.candidates(cell).bits());
        (
            cell,
            pencil_in(Candidates::from_bits(if own & allowed == 0 {
                allowed
            } else {
                own & allowed
            })),
        )
    };
    let is_open =
        |&cell: &Cell| game.entry(cell).value.is_none() && !game.candidates(cell).is_empty();
    game.size().cells().filter(is_open).map(fill_in).collect()
}

impl PlayControls for Sums<'_> {
    fn play(&self, input: &Input, marks: Marks, tools: &mut Tools) -> Moves {
        let (cell, mark) = (input.cell(), marks(input.cell()));
        // Taking an entry away uncovers the pencil marks that it was written over.
        let enter = |value: Option<u64>| value.map_or(pencil_in(mark.pencil), Move::Enter);
        let action = match *input {
            Input::Stroke(ref stroke) => {
                (tools.typing, tools.was_right_clicked) = (None, stroke.is_secondary);
                return Vec::new();
            }
            Input::Pencil(_, digit) => Move::Pencil(digit.into()),
            Input::Digit(_, digit) if !self.is_xor && tools.is_pencil() => {
                Move::Pencil(digit.into())
            }
            Input::Digit(_, digit) if !self.is_xor => {
                enter(Some(digit.into()).filter(|&digit| mark.value != Some(digit)))
            }
            _ if self.is_xor && tools.is_pencil() => {
                let number =
                    typed(input, mark.pencilled_entry(), Axis::Row, self.range(cell), tools);
                pencil_in(mark.with_pencilled_entry(number).pencil)
            }
            Input::Backspace(_) | Input::Clear(_) if mark.value.is_none() => Move::Clear,
            _ => enter(typed(input, mark.value, Axis::Row, self.range(cell), tools)),
        };
        vec![(cell, action)]
    }

    fn play_controls(
        &self,
        ui: &mut Ui,
        cursor: Cell,
        Position { game, marks }: Position,
        tools: &mut Tools,
    ) -> Option<Input> {
        let controls = ui.add_enabled_ui(!game.is_given(cursor), |ui| {
            if !self.is_xor {
                return keypad(ui, cursor);
            }
            let (name, mut number) = match tools.is_pencil() {
                true => ("Pencil", marks(cursor).pencilled_entry()),
                false => ("Entry", marks(cursor).value),
            };
            number_field(ui, name, &mut number, self.range(cursor)).then(|| {
                number.map_or(Input::Clear(cursor), |number| Input::Number(cursor, number))
            })
        });
        if !self.is_xor {
            combinations::show(ui, game, cursor);
        }
        controls.inner
    }

    /// Rubs out the pencil marks that an entry rules out in its two runs.
    fn follow_up(&self, entered: &[Cell], game: &dyn Play, _: Switches) -> Moves {
        let mut moves = Vec::new();
        for &source in entered.iter().filter(|_| !self.is_xor) {
            let digit = game.entry(source).value.unwrap_or(0) as u8;
            let runs = AXES.into_iter().filter_map(|axis| game.line_through(source, axis));
            for cell in runs.flat_map(|run| run.cells()) {
                let (pencil, allowed) = (game.entry(cell).pencil, game.candidates(cell));
                // A slip that leaves a square no digit must not wipe the player's notes.
                let kept = match pencil.bits() & allowed.bits() {
                    0 => pencil.without(digit),
                    kept => Candidates::from_bits(kept),
                };
                moves.extend((kept != pencil).then_some((cell, pencil_in(kept))));
            }
        }
        moves
    }
}
