//! Making a run-count nonogram.

use super::rules::RunRules;
use super::{MAX_SIDE, Puzzle, line};
use crate::memory::Arena;
use crate::random::Random;
use crate::table::Access;
use crate::two_tone::{BitBoard, Digger};
use crate::{Cell, Difficulty, GenerateError, Size};

/// The bytes of working memory that [`generate`] needs.
pub const fn generator_memory_needed(size: Size) -> usize {
    Digger::memory_needed(size).saturating_add(BitBoard::memory_needed(size))
}

/// Makes a puzzle with exactly one solution in `counts`, which has a byte for each row and column,
/// and `givens`, which has one for each cell.
///
/// | Difficulty | Takes |
/// |---|---|
/// | Easy | finishing a line whose runs have all been found |
/// | Medium | also seeing when a line needs every run that still fits |
/// | Hard | trying a value and following it to a contradiction |
///
/// Counts alone hardly ever settle a picture, so there are givens, but none that can be spared at
/// that difficulty. A board too small to be hard gets an easier puzzle.
///
/// ```
/// use gridwright_core::runs::{generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, Size, words_for};
///
/// const SIZE: Size = Size::of::<8, 6>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let (mut counts, mut givens) = ([0; 8 + 6], [0; SIZE.area()]);
/// let puzzle = generate(SIZE, Difficulty::Easy, 7, &mut counts, &mut givens, &mut memory)?;
/// assert!(puzzle.clue(SIZE.row(0)) <= 4);
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn generate<'a>(
    size: Size,
    difficulty: Difficulty,
    seed: u64,
    counts: &'a mut [u8],
    givens: &'a mut [u8],
    memory: &mut [u64],
) -> Result<Puzzle<'a>, GenerateError> {
    let fits = counts.len() == size.line_count() && givens.len() == size.area();
    GenerateError::check(size, MAX_SIDE, fits)?;
    let mut arena = Arena::new(memory, generator_memory_needed(size))?;
    let mut random = Random::new(seed);
    let mut digger = Digger::new(size, &mut arena);
    for _ in 0..Digger::ATTEMPTS {
        draw(size, difficulty, givens, &mut random);
        let board = BitBoard::new(size, givens, &mut arena.reborrow());
        for (number, count) in counts.iter_mut().enumerate() {
            *count = line::runs_in(board.line(number).ones);
        }
        if digger.dig(&mut RunRules { board, counts }, givens, difficulty, &mut random) {
            break;
        }
    }
    Ok(Puzzle::new(size, counts)?.with_givens(givens)?)
}

/// Passes in which a random picture is smoothed.
const SMOOTHING: usize = 12;

/// Draws a random picture, and smooths away the cells that would have to be given.
fn draw(size: Size, difficulty: Difficulty, picture: &mut [u8], random: &mut Random) {
    picture.fill_with(|| u8::from(random.chance(58)));
    for _ in 0..SMOOTHING * size.area() {
        let cell = Cell::new(random.below(size.height()), random.below(size.width()));
        let before = undeducible_around(size, difficulty, picture, cell);
        picture.update(size.index_of(cell), |colour| colour ^ 1);
        if undeducible_around(size, difficulty, picture, cell) >= before {
            picture.update(size.index_of(cell), |colour| colour ^ 1);
        }
    }
}

/// How many of a cell and its four neighbours no count can settle. A cell between a black and a
/// white one can change colour without changing that line's count.
fn undeducible_around(size: Size, difficulty: Difficulty, picture: &[u8], centre: Cell) -> usize {
    let beside = |cell: Cell, (down, across): (isize, isize)| {
        Cell::new(cell.row().wrapping_add_signed(down), cell.column().wrapping_add_signed(across))
    };
    let colour = |cell| if size.contains(cell) { picture.at(size.index_of(cell)) } else { 0 };
    let is_settled_along = |cell, (down, across): (isize, isize)| {
        let (before, after) = (beside(cell, (-down, -across)), beside(cell, (down, across)));
        // The simple rule only ever joins cells of one colour.
        colour(before) == colour(after)
            && (difficulty != Difficulty::Easy || colour(cell) == colour(before))
    };
    [(0, 0), (0, 1), (0, -1), (1, 0), (-1, 0)]
        .into_iter()
        .map(|step| beside(centre, step))
        .filter(|&cell| size.contains(cell))
        .filter(|&cell| !is_settled_along(cell, (0, 1)) && !is_settled_along(cell, (1, 0)))
        .count()
}
