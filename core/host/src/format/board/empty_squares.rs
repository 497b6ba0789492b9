//! The empty cells of a Kakuro in a spreadsheet, where colour alone may have told black from white.
//!
//! They are white if the black squares are written out, and black if the white ones are. Whatever
//! hints that they are some of each is an error.

use super::notation::EmptyCell;
use crate::document::{Grid, Kind, Square};
use crate::format::text::Text;
use crate::format::{ReadError, Remedy, square};

/// What an error tells the user to write.
pub(super) struct Spelling {
    pub(super) black: char,
    pub(super) format: &'static str,
}

/// The clued runs through a white square.
#[derive(Clone, Copy, Default)]
struct Reach {
    clues: u8,
    /// Whether it lies further along a run than the run's sum has digits for.
    is_too_far: bool,
}

impl Spelling {
    /// `squares` holds the empty cells as white ones.
    pub(super) fn settle(
        &self,
        squares: &mut Grid<Square>,
        empties: &[EmptyCell],
        text: &Text,
    ) -> Result<(), ReadError> {
        if empties.is_empty() {
            return Ok(());
        }
        let (Self { black, format }, size, reaches) = (self, squares.size(), reaches(squares));
        let fault = |empty: &EmptyCell, cause: &str| {
            let cell = size.cell_at(empty.place).column() + 1;
            let advice = format_args!("write `{black}` in every black square");
            ReadError::new(format_args!("cell {cell} is empty, but {cause}; {advice}"))
                .on_line(empty.line)
        };
        let whites = squares.items().iter().filter(|&&it| it == Square::White(None)).count();
        let spells_white = whites > empties.len();
        if let Some(unreached) = empties.iter().find(|empty| reaches[empty.place].clues == 0) {
            empties.iter().for_each(|empty| squares[size.cell_at(empty.place)] = Square::BLACK);
            let are_black = spells_white && every_clue_has_a_run(squares);
            return are_black.then_some(()).ok_or_else(|| fault(unreached, "no clue reaches it"));
        }
        let doubt = |empty: &EmptyCell| match reaches[empty.place] {
            _ if text.named == Some(format) => None,
            _ if spells_white => Some("other white squares are not"),
            Reach { clues: 1, .. } => Some("only one clue reaches it"),
            Reach { is_too_far: true, .. } if text.kind != Some(Kind::XorKakuro) => {
                Some("its run is then too long for its clue")
            }
            _ => None,
        };
        let reading = (text.kind.unwrap_or(Kind::Kakuro), *format);
        let found = empties.iter().find_map(|empty| Some(fault(empty, doubt(empty)?)));
        found.map_or(Ok(()), |error| Err(error.offering(Remedy::ConfirmWhite, &[reading])))
    }
}

/// For each square in reading order.
fn reaches(squares: &Grid<Square>) -> Vec<Reach> {
    // A run so far: its clue and its length.
    let mut above = vec![(None, 0_u64); squares.size().width()];
    let mut reaches = Vec::with_capacity(squares.size().area());
    for row in squares.rows() {
        let mut left = (None, 0);
        for (&square, above) in row.iter().zip(&mut above) {
            let mut reach = Reach::default();
            if let Square::Black { down, across } = square {
                (*above, left) = ((down, 0), (across, 0));
            } else {
                for (clue, length) in [above, &mut left] {
                    *length += 1;
                    let least_sum = *length * (*length + 1) / 2;
                    reach.clues += u8::from(clue.is_some());
                    reach.is_too_far |= clue.is_some_and(|sum| sum < least_sum);
                }
            }
            reaches.push(reach);
        }
    }
    reaches
}

/// Whether each clue heads a run, and a clue reaches each white square.
pub(crate) fn is_well_clued(squares: &Grid<Square>) -> bool {
    let is_reached = |(square, reach): (&Square, Reach)| {
        matches!(square, Square::Black { .. }) || reach.clues > 0
    };
    every_clue_has_a_run(squares) && squares.items().iter().zip(reaches(squares)).all(is_reached)
}

fn every_clue_has_a_run(squares: &Grid<Square>) -> bool {
    squares.iter().all(|(cell, &square)| {
        let Square::Black { down, across } = square else { return true };
        let [heads_down, heads_across] = square::heads_runs(squares, cell);
        (down.unwrap_or(0) == 0 || heads_down) && (across.unwrap_or(0) == 0 || heads_across)
    })
}
