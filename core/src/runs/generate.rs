//! Making a run-count nonogram.

use super::rules::RunRules;
use super::{MAX_SIDE, Puzzle, line};
use crate::memory::Arena;
use crate::random::Random;
use crate::table::Access;
use crate::two_tone::{BitBoard, Digger};
use crate::{Cell, Difficulty, GenerateError, Recipe, Size};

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
/// use gridwright_core::{Difficulty, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<8, 6>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let (mut counts, mut givens) = ([0; 8 + 6], [0; SIZE.area()]);
/// let puzzle = generate(SIZE, Recipe::new(Difficulty::Easy, 7), &mut counts, &mut givens, &mut memory)?;
/// assert!(puzzle.clue(SIZE.row(0)) <= 4);
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn generate<'a>(
    size: Size,
    recipe: Recipe<'_>,
    counts: &'a mut [u8],
    givens: &'a mut [u8],
    memory: &mut [u64],
) -> Result<Puzzle<'a>, GenerateError> {
    let (Recipe { difficulty, seed, .. }, stop) = (recipe, &recipe.stop());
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
        if digger.dig(&mut RunRules { board, counts }, givens, difficulty, &mut random, stop)? {
            break;
        }
    }
    Ok(Puzzle::new(size, counts)?.with_givens(givens)?)
}

/// Passes in which a random picture is smoothed.
const SMOOTHING: usize = 12;

/// Draws a random picture, and smooths away the cells that would have to be given. Beyond the easy
/// level, a few rows are striped: they hold about as many runs as can fit.
fn draw(size: Size, difficulty: Difficulty, picture: &mut [u8], random: &mut Random) {
    picture.fill_with(|| u8::from(random.chance(58)));
    let mut striped = 0_u64;
    for _ in 0..if difficulty == Difficulty::Easy { 0 } else { 1 + size.height() / 8 } {
        let (row, double) = (random.below(size.height()), random.below(size.width() + 1));
        striped |= 1 << row;
        for cell in size.row(row).cells() {
            picture.put(
                size.index_of(cell),
                (cell.column() % 2) as u8 ^ u8::from(cell.column() < double),
            );
        }
    }
    let is_free = |cell: Cell| size.contains(cell) && striped >> cell.row() & 1 == 0;
    for _ in 0..SMOOTHING * size.area() {
        let cell = Cell::new(random.below(size.height()), random.below(size.width()));
        let undeducible = |picture: &[u8]| {
            let around = cell.neighbours().into_iter().chain([cell]);
            around.filter(|&cell| is_free(cell) && !is_bridged(size, picture, cell)).count()
        };
        let before = undeducible(picture);
        picture.update(size.index_of(cell), |colour| colour ^ 1);
        if !is_free(cell) || undeducible(picture) >= before {
            picture.update(size.index_of(cell), |colour| colour ^ 1);
        }
    }
}

/// Whether a cell lies between two of its own colour, so that a count can settle it.
fn is_bridged(size: Size, picture: &[u8], cell: Cell) -> bool {
    let colour = |cell| if size.contains(cell) { picture.at(size.index_of(cell)) } else { 0 };
    let [above, right, below, left] = cell.neighbours().map(|near| colour(near) == colour(cell));
    (left && right) || (above && below)
}
