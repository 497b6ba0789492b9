//! Making nonograms: paint blobs, then mend the picture until its puzzle is unique.

use super::repair::{Canvas, Mender, Plan, Remedy, Solved, check_shape, neighbours};
use crate::memory::Arena;
use crate::random::Random;
use crate::stop::Stop;
use crate::table::Access;
use crate::{Cell, Difficulty, GenerateError, Recipe, Size};

/// The most pictures tried for one of the difficulty asked for.
const ATTEMPTS: usize = 400;

/// Fewer pictures are tried on a large board: about this many cells in all.
const ATTEMPTED_CELLS: usize = 1 << 20;

/// Lengths on the canvas are in sixteenths of a cell.
const FINE: usize = 16;

/// The bytes of working memory that [`generate`] needs.
pub const fn generator_memory_needed(size: Size, colours: usize) -> usize {
    Mender::memory_needed(size, colours.saturating_add(1))
}

/// Paints a picture whose clues have exactly one solution, and need no given cells.
///
/// `picture` gets each cell's colour in reading order, from 0 for the background up to `colours`.
///
/// | Difficulty | Looks | Takes |
/// |---|---|---|
/// | Easy | a few large shapes | a few passes of line logic over the rows and columns |
/// | Medium | more and smaller shapes | line logic alone, but clearly more passes |
/// | Hard | small shapes, far apart | trying a colour and following it to a contradiction |
///
/// A board too small for the difficulty gets an easier puzzle, and one too small for the colours
/// gets fewer of them.
///
/// ```
/// use gridwright_core::nonogram::{generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<15, 10>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE, 2))];
/// let mut picture = [0; SIZE.area()];
/// generate(SIZE, 2, Recipe::new(Difficulty::Medium, 7), &mut picture, &mut memory)?;
/// assert!(picture.contains(&0) && picture.contains(&2));
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn generate(
    size: Size,
    colours: usize,
    recipe: Recipe<'_>,
    picture: &mut [u8],
    memory: &mut [u64],
) -> Result<(), GenerateError> {
    let (Recipe { difficulty, seed, .. }, stop) = (recipe, &recipe.stop());
    check_shape(size, colours, picture.len() == size.area())?;
    let mut arena = Arena::new(memory, generator_memory_needed(size, colours))?;
    let mut random = Random::new(seed);
    let plan = Plan {
        remedy: Remedy::Pixels,
        choices: 12,
        patience: 20_000 + 40 * size.area().min(1 << 16) as u64,
        refutations: if difficulty == Difficulty::Hard { 2 + size.line_count() / 12 } else { 0 },
    };
    let mut mender = Mender::new(size, plan, random.word(), stop, &mut arena);
    let mut canvas = Canvas { size, values: colours + 1, picture, givens: &mut [] };
    let attempts = ATTEMPTED_CELLS.checked_div(size.area()).unwrap_or(0).min(ATTEMPTS);
    for attempt in 0..=attempts {
        Brush::new(size, colours, difficulty, attempt).paint(&mut canvas, &mut random, stop);
        let solved = mender.mend(&mut canvas, &mut arena)?;
        let is_fussy = attempt < attempts / 2;
        if suits(size, solved, difficulty) && (!is_fussy || fills_the_board(&canvas)) {
            break;
        }
    }
    Ok(())
}

/// The most passes of line logic that an easy puzzle takes.
pub(super) fn easy_passes(size: Size) -> usize {
    2 + size.line_count().isqrt() / 3
}

fn suits(size: Size, solved: Solved, difficulty: Difficulty) -> bool {
    let few_passes = easy_passes(size);
    match difficulty {
        Difficulty::Easy => solved.passes <= few_passes,
        Difficulty::Medium => solved.passes >= few_passes + few_passes / 2,
        Difficulty::Hard => solved.refutations > 0,
    }
}

/// Whether every colour is used and no line is empty.
fn fills_the_board(Canvas { size, values, picture, .. }: &Canvas<'_>) -> bool {
    let used = picture.iter().fold(0_u64, |used, &colour| used | 1 << (colour & 63));
    let is_coloured = |cell| picture.at(size.index_of(cell)) != 0;
    used.count_ones() as usize == *values && size.lines().all(|line| line.cells().any(is_coloured))
}

/// Paints strokes that wander like a worm's track.
struct Brush {
    /// The usual half width of a stroke, in [`FINE`] units.
    radius: usize,
    /// The cells to colour.
    coverage: usize,
}

impl Brush {
    fn new(size: Size, colours: usize, difficulty: Difficulty, attempt: usize) -> Self {
        let (boldness, percent) = match difficulty {
            Difficulty::Easy => (8, 62),
            Difficulty::Medium => (5, 52),
            Difficulty::Hard => (4, 44),
        };
        // Colours give a solver more to go on, which more background makes up for.
        let percent = percent - 2 * colours.saturating_sub(1).min(4);
        let side = size.area().isqrt().min(2 * size.width().min(size.height()));
        // Sparse shapes on a huge board would take more mending than painting.
        let percent = percent + (side / 32).min(16);
        let room = (side * 20).checked_div(20 + colours).unwrap_or(side);
        // Each picture that came out too easy makes the brush a little finer.
        let finer = if difficulty == Difficulty::Easy { 0 } else { 2 * attempt.min(12) };
        let radius = FINE / 2 + boldness * (room + 3 * room.isqrt()) * (64 - finer) / 512;
        Self { radius, coverage: (size.area() * percent).div_ceil(100) }
    }

    fn paint(&self, canvas: &mut Canvas<'_>, random: &mut Random, stop: &Stop<'_>) {
        /// One stroke in this many cuts background into what is there.
        const ERASING: usize = 5;
        let (size, colours) = (canvas.size, canvas.values - 1);
        canvas.picture.fill(0);
        let (mut coloured, mut colour) = (0, random.below(colours));
        for stroke in 1..=4 * size.area() {
            if coloured >= self.coverage || colours == 0 || stop.is_due() {
                break;
            }
            if stroke % ERASING == 0 {
                self.stroke(canvas, 0, &mut coloured, random);
            } else {
                colour = if colour < colours { colour + 1 } else { 1 };
                self.stroke(canvas, colour as u8, &mut coloured, random);
            }
        }
        round_off(canvas, stop);
    }

    fn stroke(
        &self,
        canvas: &mut Canvas<'_>,
        colour: u8,
        coloured: &mut usize,
        random: &mut Random,
    ) {
        let size = canvas.size;
        // Colour starts on the background and erasing on colour, where a few tries find it.
        let places = (0..4).map(|_| random.below(size.area()));
        let start =
            places.reduce(
                |one, other| {
                    if (canvas.picture.at(one) == 0) != (colour == 0) { one } else { other }
                },
            );
        let start = size.cell_at(start.unwrap_or(0));
        let middle = |at: usize| (at * FINE + FINE / 2) as i32;
        let (mut x, mut y) = (middle(start.column()), middle(start.row()));
        let usual = if colour == 0 { self.radius * 2 / 3 } else { self.radius };
        let dabs = 2 + random.below(7);
        let mut swerve = |most: usize| random.below(2 * most + 1) as i32 - most as i32;
        let (mut across, mut down) = (swerve(usual), swerve(usual));
        let mut radius = usual as i32 + swerve(usual / 3);
        for _ in 0..dabs {
            dab(canvas, (x, y), radius, colour, coloured);
            if *coloured >= self.coverage {
                break;
            }
            across = across * 3 / 4 + swerve(usual / 2);
            down = down * 3 / 4 + swerve(usual / 2);
            radius = (radius + swerve(usual / 5)).max(FINE as i32 / 2);
            (x, y) = (x + across, y + down);
        }
    }
}

/// Paints a disc, and keeps count of the coloured cells.
fn dab(canvas: &mut Canvas<'_>, (x, y): (i32, i32), radius: i32, colour: u8, coloured: &mut usize) {
    let size = canvas.size;
    let span = |middle: i32, cells: usize| {
        let cell = |at: i32| at.max(0) as usize / FINE;
        cell(middle - radius)..(cell(middle + radius) + 1).min(cells)
    };
    let squared = |at: usize, middle: i32| i64::from((at * FINE + FINE / 2) as i32 - middle).pow(2);
    for row in span(y, size.height()) {
        for column in span(x, size.width()) {
            if squared(row, y) + squared(column, x) <= i64::from(radius).pow(2) {
                let place = size.index_of(Cell::new(row, column));
                *coloured += usize::from(colour != 0);
                *coloured -= usize::from(canvas.picture.at(place) != 0);
                canvas.picture.put(place, colour);
            }
        }
    }
}

/// Takes away specks and spikes: a cell with at most one neighbour like itself joins the others.
fn round_off(Canvas { size, picture, .. }: &mut Canvas<'_>, stop: &Stop<'_>) {
    /// On a smaller board such cells are all the detail there is.
    const LEAST_AREA: usize = 140;
    for cell in size.cells().filter(|_| size.area() >= LEAST_AREA) {
        if cell.column() == 0 && stop.is_due() {
            return;
        }
        let colour = |cell| picture.at(size.index_of(cell));
        let count = |wanted| neighbours(*size, cell).filter(|&near| colour(near) == wanted).count();
        let commonest = neighbours(*size, cell).map(colour).max_by_key(|&near| count(near));
        if let Some(near) = commonest.filter(|&near| count(near) > 2 * count(colour(cell))) {
            picture.put(size.index_of(cell), near);
        }
    }
}
