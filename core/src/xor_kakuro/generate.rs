//! Making a board that has a solution.

use super::{MAX_SIDE, Puzzle, Role, Square};
use crate::bits::{bits_to_number, low_bits};
use crate::budget::{Budget, Paused};
use crate::generate::generate_by_running;
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::table::Table;
use crate::{Axis, Cell, Difficulty, GenerateError, Line, Recipe, Size};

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
    let planted = Planted::new(size, recipe);
    let cells = size.cells().take_while(move |cell| cell.column() > 0 || !(recipe.stop)());
    cells.map(move |cell| planted.square(cell))
}

/// Stores the squares of [`generate`] as a puzzle, in steps. See [`Generate`](crate::Generate).
pub struct Generator<'m> {
    planted: Planted,
    roles: Table<'m, u8>,
    numbers: Table<'m, u64>,
    /// The roles and the numbers stored so far.
    squares: usize,
    clues: usize,
}

generate_by_running!(Generator);

impl<'m> Generator<'m> {
    /// The bytes of memory for the puzzle.
    pub const fn memory_needed(size: Size) -> usize {
        // A run and its clue take two squares or more, each way.
        bytes_of::<Role>(size.area()).saturating_add(bytes_of::<u64>(size.area()))
    }

    /// A generator that has not yet taken a step.
    pub fn new(
        size: Size,
        recipe: Recipe<'_>,
        memory: &'m mut [u64],
    ) -> Result<Self, GenerateError> {
        GenerateError::check(size, 1..=MAX_SIDE, true)?;
        let mut arena = Arena::new(memory, Self::memory_needed(size))?;
        let (roles, numbers) = (arena.take(size.area()), arena.take(size.area()));
        Ok(Self { planted: Planted::new(size, recipe), roles, numbers, squares: 0, clues: 0 })
    }

    /// The puzzle, once it is made.
    pub fn puzzle(&self) -> Option<Puzzle<'_>> {
        let roles = bytemuck::checked::try_cast_slice(self.roles.part(0..self.squares)).ok()?;
        Puzzle::new(self.planted.size, roles, self.numbers.part(0..self.clues)).ok()
    }

    fn run(&mut self, budget: &mut Budget) -> Result<(), Paused> {
        while self.squares < self.roles.len() {
            budget.spend(1)?;
            let (role, clues) =
                self.planted.square(self.planted.size.cell_at(self.squares)).split();
            self.roles[self.squares] = role as u8;
            self.squares += 1;
            for clue in clues {
                self.numbers[self.clues] = clue;
                self.clues += 1;
            }
        }
        Ok(())
    }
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
    fn new(size: Size, recipe: Recipe<'_>) -> Self {
        let least = bits_to_number(size.area());
        let bits = match recipe.difficulty {
            Difficulty::Easy => least,
            Difficulty::Medium => least.max(16),
            Difficulty::Hard => 60,
        };
        let mut random = Random::new(recipe.seed);
        Self { size, bits, layout: random.word(), scramble: random.word() | 1 }
    }

    fn square(&self, cell: Cell) -> Square {
        if self.is_white(cell) {
            return Square::White(None);
        }
        Square::Black { down: self.clue(cell, Axis::Column), across: self.clue(cell, Axis::Row) }
    }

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
