//! Making a board that has a solution.

use super::Square;
use crate::bits::{bits_to_number, low_bits};
use crate::random::Random;
use crate::{Axis, Cell, Difficulty, Line, Recipe, Size};

/// The squares of a solvable board, in reading order. The top row and the left column are black,
/// and every run has a clue. It needs no memory: each square follows from the seed alone.
///
/// Difficulty is the length of the numbers: as short as the board allows, at least 16 bits, or 60.
/// If the recipe says [stop](Recipe::until), the squares end early.
///
/// ```
/// use gridwright_core::xor_kakuro::{PuzzleBuf, generate};
/// use gridwright_core::{Difficulty, Recipe, Size};
///
/// let size = Size::of::<6, 6>();
/// let mut board = PuzzleBuf::<36, 36>::new(size);
/// generate(size, Recipe::new(Difficulty::Easy, 7)).try_for_each(|square| board.push_square(square))?;
/// assert!(board.view()?.clue_count() > 0);
/// # Ok::<(), gridwright_core::PuzzleError>(())
/// ```
pub fn generate(size: Size, recipe: Recipe<'_>) -> impl Iterator<Item = Square> {
    let (Recipe { difficulty, seed, .. }, stop) = (recipe, recipe.stop());
    let least = bits_to_number(size.area());
    let bits = match difficulty {
        Difficulty::Easy => least,
        Difficulty::Medium => least.max(16),
        Difficulty::Hard => 60,
    };
    let mut random = Random::new(seed);
    let planted = Planted { size, bits, layout: random.word(), scramble: random.word() | 1 };
    size.cells().take_while(move |cell| cell.column() > 0 || !stop.is_due()).map(move |cell| {
        if planted.is_white(cell) {
            return Square::White(None);
        }
        let (down, across) = (planted.clue(cell, Axis::Column), planted.clue(cell, Axis::Row));
        Square::Black { down, across }
    })
}

/// A finished board that is computed and never stored.
struct Planted {
    size: Size,
    bits: u32,
    layout: u64,
    /// An odd number.
    scramble: u64,
}

impl Planted {
    fn is_white(&self, cell: Cell) -> bool {
        let is_inside = cell.row() > 0 && cell.column() > 0 && self.size.contains(cell);
        let is_black = || Random::new(self.layout ^ self.size.index_of(cell) as u64).chance(20);
        // The first square inside is always white, so that the smallest boards have an entry.
        is_inside && (cell == Cell::new(1, 1) || !is_black())
    }

    /// Each step maps the numbers of `bits` bits onto themselves and only 0 to 0. So white
    /// squares, whose places differ and are not 0, get entries that differ and are not 0.
    fn entry(&self, cell: Cell) -> u64 {
        let mix = |number: u64| {
            let product = number.wrapping_mul(self.scramble) & low_bits(self.bits as usize);
            product ^ product >> (self.bits / 2 + 1)
        };
        mix(mix(self.size.index_of(cell) as u64))
    }

    fn clue(&self, black: Cell, axis: Axis) -> Option<u64> {
        let after = Line::new(axis, black, Size::MAX_SIDE).cells().skip(1);
        let run = after.take_while(|&cell| self.is_white(cell));
        run.map(|cell| self.entry(cell)).reduce(|sum, entry| sum ^ entry)
    }
}
