//! Making a binary puzzle.

use super::rules::BinaryRules;
use super::{MAX_SIDE, Puzzle, line};
use crate::bits::low_bits;
use crate::budget::{Budget, Paused};
use crate::generate::{finish_unless, generate_by_running};
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::table::{Access, Table};
use crate::two_tone::{BitBoard, Digger};
use crate::{Cell, GenerateError, Recipe, Size};

/// Swaps tried for each cell, to lose all trace of the chessboard that a grid starts from.
const STIRRING: usize = 60;

/// Further swaps tried to make equal lines differ. Only long, narrow boards need many.
const SEPARATING: usize = 200_000;

/// The bytes of working memory that [`generate`] needs.
pub const fn generator_memory_needed(size: Size) -> usize {
    let grid = bytes_of::<u64>(size.line_count());
    Digger::memory_needed(size).saturating_add(grid + BitBoard::memory_needed(size))
}

/// Makes a puzzle with exactly one solution in `givens`, which has a byte for each cell.
///
/// | Difficulty | Takes |
/// |---|---|
/// | Easy | avoiding triples, and finishing a line that has all its 0s or all its 1s |
/// | Medium | seeing where the rest of a line's 0s and 1s can fit, and comparing lines |
/// | Hard | trying a value and following it to a contradiction |
///
/// No given can be spared at that difficulty. A board too small to be hard gets an easier puzzle.
/// Lines are distinct if that is asked for and the board allows it: there are only six different
/// rows of four cells, for one. The puzzle that is returned says which rule it has.
///
/// ```
/// use gridwright_core::binary::{generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<10, 10>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let mut givens = [0; SIZE.area()];
/// let puzzle = generate(SIZE, true, Recipe::new(Difficulty::Medium, 7), &mut givens, &mut memory)?;
/// assert!(puzzle.distinct_lines());
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn generate<'a>(
    size: Size,
    distinct_lines: bool,
    recipe: Recipe<'_>,
    givens: &'a mut [u8],
    memory: &mut [u64],
) -> Result<Puzzle<'a>, GenerateError> {
    GenerateError::check(size, 1..=MAX_SIDE, givens.len() == size.area())?;
    let arena = Arena::new(memory, generator_memory_needed(size))?;
    let mut generator = Generator::with_storage(size, distinct_lines, recipe, givens, arena);
    finish_unless(recipe.stop, &mut generator)?;
    let distinct_lines = generator.rules.distinct_lines;
    Ok(Puzzle::new(size, givens)?.with_distinct_lines(distinct_lines))
}

/// Makes the same puzzle as [`generate`], in steps. See [`Generate`](crate::Generate).
pub struct Generator<'m> {
    grid: Grid<'m>,
    rules: BinaryRules<'m>,
    digger: Digger<'m>,
    givens: &'m mut [u8],
    random: Random,
    phase: Phase,
    /// How far the phase has got.
    next: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Stirring,
    /// This many lines equal an earlier one.
    Separating(usize),
    Copying,
    Digging,
    Done,
}

generate_by_running!(Generator);

impl<'m> Generator<'m> {
    /// The bytes of memory for the work and the puzzle.
    pub const fn memory_needed(size: Size) -> usize {
        generator_memory_needed(size).saturating_add(bytes_of::<u8>(size.area()))
    }

    /// A generator that has not yet taken a step.
    #[inline(never)] // Its temporaries would stay on the caller's stack.
    pub fn new(
        size: Size,
        distinct_lines: bool,
        recipe: Recipe<'_>,
        memory: &'m mut [u64],
    ) -> Result<Self, GenerateError> {
        GenerateError::check(size, 1..=MAX_SIDE, true)?;
        let mut arena = Arena::new(memory, Self::memory_needed(size))?;
        let givens = arena.take(size.area()).into_items();
        Ok(Self::with_storage(size, distinct_lines, recipe, givens, arena))
    }

    /// The puzzle, once it is made.
    pub fn puzzle(&self) -> Option<Puzzle<'_>> {
        let puzzle = (self.phase == Phase::Done).then(|| Puzzle::new(self.grid.size, self.givens));
        Some(puzzle?.ok()?.with_distinct_lines(self.rules.distinct_lines))
    }

    fn with_storage(
        size: Size,
        distinct_lines: bool,
        recipe: Recipe<'_>,
        givens: &'m mut [u8],
        mut arena: Arena<'m>,
    ) -> Self {
        Self {
            grid: Grid::chessboard(size, &mut arena),
            rules: BinaryRules { board: BitBoard::new(size, &[], &mut arena), distinct_lines },
            digger: Digger::new(size, recipe.difficulty, &mut arena),
            givens,
            random: Random::new(recipe.seed),
            phase: Phase::Stirring,
            next: 0,
        }
    }

    fn run(&mut self, budget: &mut Budget) -> Result<(), Paused> {
        let Self { grid, rules, digger, givens, random, phase, next } = self;
        let size = grid.size;
        loop {
            *phase = match *phase {
                Phase::Stirring => {
                    budget.repeat(next, size.area(), STIRRING / 4, |_| grid.stir(random))?;
                    if rules.distinct_lines {
                        Phase::Separating(grid.copies())
                    } else {
                        Phase::Copying
                    }
                }
                Phase::Separating(copies) if copies == 0 || *next == SEPARATING => {
                    (rules.distinct_lines, *next) = (copies == 0, 0);
                    Phase::Copying
                }
                Phase::Separating(copies) => {
                    budget.spend(1)?;
                    *next += 1;
                    Phase::Separating(grid.separate(copies, random))
                }
                Phase::Copying => {
                    budget.repeat(next, size.height(), 1, |row| {
                        for cell in size.row(row).cells() {
                            let value = grid.lines[row] >> cell.column() & 1;
                            givens.put(size.index_of(cell), value as u8);
                        }
                    })?;
                    Phase::Digging
                }
                Phase::Digging if digger.dig(rules, givens, random, budget)? => Phase::Done,
                Phase::Digging => Phase::Stirring,
                Phase::Done => return Ok(()),
            };
        }
    }
}

/// A full grid that has no triples and is balanced, and stays so. Unlike a search for a random
/// grid, changing one cannot get stuck.
struct Grid<'m> {
    /// The 1s of each row and then each column.
    lines: Table<'m, u64>,
    size: Size,
}

/// Opposite corners of a rectangle whose four corners are flipped; or one cell twice.
type Change = [Cell; 2];

impl<'m> Grid<'m> {
    fn chessboard(size: Size, arena: &mut Arena<'m>) -> Self {
        let mut lines = arena.take(size.line_count());
        for (ones, line) in lines.all_mut().iter_mut().zip(size.lines()) {
            *ones = 0x5555_5555_5555_5555 << (line.index() % 2) & low_bits(line.length());
        }
        Self { lines, size }
    }

    /// One cell's share of the stirring.
    fn stir(&mut self, random: &mut Random) {
        for _ in 0..STIRRING {
            self.try_change(random);
        }
    }

    /// Makes a random change, if the rules allow it.
    fn try_change(&mut self, random: &mut Random) -> Option<Change> {
        let (width, height) = (self.size.width(), self.size.height());
        let corner = Cell::new(random.below(height), random.below(width));
        // Near corners are far more often allowed; a lone cell only if both sides are odd.
        let (down, across) = match random.below(8) {
            0 if width % 2 == 1 && height % 2 == 1 => (0, 0),
            0..4 => (1, 1),
            _ => (1 + random.below(4), 1 + random.below(4)),
        };
        let change = [corner, Cell::new(corner.row() + down, corner.column() + across)];
        // An even line stays balanced only if the two cells flipped in it differ.
        let differ = |line: u64, one: usize, by: usize| (line >> one ^ line >> one >> by) & 1 == 1;
        let is_allowed = self.size.contains(change[1])
            && (width % 2 == 1 || differ(self.lines[corner.row()], corner.column(), across))
            && self.flips(change).into_iter().all(|(number, cells)| {
                line::is_valid(self.lines[number] ^ cells, self.size.line_at(number).length())
            });
        is_allowed.then(|| self.flip(change))
    }

    /// The lines that a change touches, each with the cells flipped in it.
    fn flips(&self, [one, other]: Change) -> [(usize, u64); 4] {
        let in_rows = 1 << one.column() | 1 << other.column();
        let in_columns = 1 << one.row() | 1 << other.row();
        let second = if one == other { 0 } else { u64::MAX };
        [
            (one.row(), in_rows),
            (other.row(), in_rows & second),
            (self.size.height() + one.column(), in_columns),
            (self.size.height() + other.column(), in_columns & second),
        ]
    }

    fn flip(&mut self, change: Change) -> Change {
        self.flips(change).into_iter().for_each(|(number, cells)| self.lines[number] ^= cells);
        change
    }

    /// Tries a change, and keeps it unless it makes more `copies`. Returns how many there are now.
    fn separate(&mut self, copies: usize, random: &mut Random) -> usize {
        let Some(change) = self.try_change(random) else { return copies };
        let now = self.copies();
        if now <= copies || (now == copies + 1 && random.chance(2)) {
            return now;
        }
        self.flip(change);
        copies
    }

    /// The number of lines that equal an earlier parallel one.
    fn copies(&self) -> usize {
        let height = self.size.height();
        let is_copy = |&number: &usize| {
            let first = if number < height { 0 } else { height };
            self.lines.part(first..number).contains(&self.lines[number])
        };
        (0..self.size.line_count()).filter(is_copy).count()
    }
}
