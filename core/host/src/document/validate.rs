//! Whether a document that anyone may have edited still hangs together.

use std::ops::Range;

use gridwright_core::PuzzleError;
use gridwright_core::nonogram::{Block, MAX_COLOURS};

use super::{Document, Ends, Grid, Nonogram, Puzzle, Square};

impl Document {
    /// Checks that the sizes agree and that each colour, given and entered value is one that the
    /// puzzle has. It says nothing about whether the clues can be met.
    ///
    /// Every document that [`format::read`](crate::format::read) returns is valid.
    pub fn validate(&self) -> Result<(), PuzzleError> {
        let (size, limit) = (self.puzzle.size(), self.puzzle.kind().max_side());
        if size.width().max(size.height()) > limit {
            return Err(PuzzleError::TooLarge { limit });
        }
        let puzzle = &self.puzzle;
        match puzzle {
            Puzzle::Nonogram(nonogram) => {
                puzzle.check_lines(nonogram.rows.len(), nonogram.columns.len())?;
                check_blocks(nonogram)?;
                puzzle.check_painted(&nonogram.givens, nonogram.picture.as_ref())?;
            }
            Puzzle::Runs(runs) => {
                puzzle.check_lines(runs.rows.len(), runs.columns.len())?;
                puzzle.check_painted(&runs.givens, runs.picture.as_ref())?;
            }
            Puzzle::Binary(binary) => puzzle.check_painted(&binary.givens, None)?,
            Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => {
                puzzle.check_values(&board.squares, |square| match *square {
                    Square::White(given) => given,
                    Square::Black { .. } => None,
                })?;
            }
            Puzzle::Tour(tour) => {
                if let Ends::Between(from, to) = tour.ends
                    && let Some(end) = [from, to].into_iter().find(|&end| !size.contains(end))
                {
                    return Err(PuzzleError::BadCell(end));
                }
            }
        }
        self.progress.iter().try_for_each(|marks| puzzle.check_values(marks, |mark| mark.value))
    }
}

fn check_blocks(nonogram: &Nonogram) -> Result<(), PuzzleError> {
    let colours = nonogram.palette.len().checked_sub(1).ok_or(PuzzleError::WrongLength)?;
    if colours > MAX_COLOURS {
        return Err(PuzzleError::TooManyColours);
    }
    let is_bad =
        |block: &Block| block.length() == 0 || !(1..=colours as u8).contains(&block.colour());
    let bad = nonogram.givens.size().lines().find(|&line| nonogram.clue(line).iter().any(is_bad));
    bad.map_or(Ok(()), |line| Err(PuzzleError::BadClue(line)))
}

impl Puzzle {
    /// The values that a cell can hold.
    pub(crate) fn values(&self) -> Range<u64> {
        match self {
            Self::Nonogram(nonogram) => 0..nonogram.palette.len() as u64,
            _ => self.kind().values(),
        }
    }

    fn check_lines(&self, rows: usize, columns: usize) -> Result<(), PuzzleError> {
        let size = self.size();
        let fits = (rows, columns) == (size.height(), size.width());
        fits.then_some(()).ok_or(PuzzleError::WrongLength)
    }

    fn check_painted(
        &self,
        givens: &Grid<Option<u8>>,
        picture: Option<&Grid<u8>>,
    ) -> Result<(), PuzzleError> {
        self.check_values(givens, |given| given.map(u64::from))?;
        picture.map_or(Ok(()), |picture| self.check_values(picture, |&value| Some(value.into())))
    }

    fn check_values<T>(
        &self,
        grid: &Grid<T>,
        value: impl Fn(&T) -> Option<u64>,
    ) -> Result<(), PuzzleError> {
        self.check_lines(grid.size().height(), grid.size().width())?;
        let values = self.values();
        let is_bad = |item| value(item).is_some_and(|value| !values.contains(&value));
        let bad = grid.items().iter().position(is_bad);
        bad.map_or(Ok(()), |place| Err(PuzzleError::BadCell(grid.size().cell_at(place))))
    }
}
