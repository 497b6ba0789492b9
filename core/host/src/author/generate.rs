//! A new puzzle of any family, from a seed.

use std::time::Duration;

use gridwright_core::nonogram::{self, MAX_COLOURS};
use gridwright_core::{
    Difficulty, GenerateError, Recipe, Size, UNKNOWN, binary, kakuro, runs, tour, xor_kakuro,
};

use super::{Error, Stop, memory, supervised};
use crate::document::{
    Binary, Colour, Document, Grid, Kind, Nonogram, Puzzle, Runs, SumBoard, Tour,
};
use crate::solve::Hooks;

/// Colours that are easy to tell apart, for a nonogram that has several.
const INKS: [u32; 12] = [
    0x2f7fd0, 0xf7c531, 0xd9362b, 0x3f9b4b, 0x2d3340, 0xf29bc1, 0xec7f1c, 0x7a4fb5, 0x6fd3d8,
    0x7d4e2d, 0xb5d94c, 0x9aa1ad,
];

/// What to generate. The same options, family and size give the same puzzle within a release.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// Chooses among the possible puzzles.
    pub seed: u64,
    /// How hard it should be. A board too small for that gets an easier puzzle.
    pub difficulty: Difficulty,
    /// For a nonogram: the colours besides the background, from 1 to 63.
    pub colours: usize,
    /// For a binary puzzle: whether rows must differ, and columns too, where the board allows it.
    pub distinct_lines: bool,
    /// How long to try; `None` for as long as it takes. It never changes which puzzle is made.
    pub time_limit: Option<Duration>,
}

impl GenerateOptions {
    fn recipe<'s>(&self, stop: Stop<'s>) -> Recipe<'s> {
        Recipe::new(self.difficulty, self.seed).until(stop)
    }
}

impl Default for GenerateOptions {
    fn default() -> Self {
        Self {
            seed: 0,
            difficulty: Difficulty::default(),
            colours: 1,
            distinct_lines: true,
            time_limit: None,
        }
    }
}

/// A puzzle with exactly one solution; for an XOR Kakuro, a board that can be solved.
///
/// The size of a Kakuro includes its border of clues. The document does not hold the solution.
///
/// ```
/// use gridwright_core::Size;
/// use gridwright_host::author::{GenerateOptions, generate};
/// use gridwright_host::document::Kind;
/// use gridwright_host::solve::{Goal, Request, Verdict, Workspace};
///
/// let document = generate(Kind::Nonogram, Size::of::<15, 10>(), &GenerateOptions::default())?;
/// let outcome = Workspace::new().run(&document.puzzle, &Request::new(Goal::Check))?;
/// assert_eq!(outcome.verdict, Verdict::Unique);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn generate(kind: Kind, size: Size, options: &GenerateOptions) -> Result<Document, Error> {
    generate_with(kind, size, options, Hooks::new())
}

/// The same as [`generate`], with hooks to cancel the work or hear how long it has taken. There
/// are no events or solutions to pass on.
///
/// ```
/// # use std::sync::atomic::AtomicBool;
/// # use gridwright_core::Size;
/// # use gridwright_host::author::{Error, GenerateOptions, generate_with};
/// # use gridwright_host::document::Kind;
/// # use gridwright_host::solve::{Hooks, Limit};
/// let cancelled = AtomicBool::new(true);
/// let hooks = Hooks::new().cancel_on(&cancelled);
/// let result = generate_with(Kind::Tour, Size::of::<60, 60>(), &GenerateOptions::default(), hooks);
/// assert_eq!(result, Err(Error::Limit(Limit::Cancelled)));
/// ```
pub fn generate_with(
    kind: Kind,
    size: Size,
    options: &GenerateOptions,
    hooks: Hooks<'_>,
) -> Result<Document, Error> {
    if size.width().max(size.height()) > kind.max_side() {
        return Err(Error::TooLarge(kind, size));
    }
    let generator = match kind {
        Kind::Nonogram => new_nonogram,
        Kind::Runs => new_runs,
        Kind::Binary => new_binary,
        Kind::Kakuro => new_kakuro,
        Kind::XorKakuro => new_xor_kakuro,
        Kind::Tour => new_tour,
    };
    let puzzle = supervised(options.time_limit, hooks, |stop| generator(size, options, stop))?;
    let mut document = Document::new(puzzle);
    let difficulty = format!("{:?}", options.difficulty).to_lowercase();
    document.metadata.source = format!("generated as {difficulty} from seed {}", options.seed);
    Ok(document)
}

fn new_nonogram(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let colours = options.colours;
    if !(1..=MAX_COLOURS).contains(&colours) {
        return Err(Error::Colours(colours));
    }
    let mut picture = vec![0; size.area()];
    let mut memory = memory(nonogram::generator_memory_needed(size, colours));
    nonogram::generate(size, colours, options.recipe(stop), &mut picture, &mut memory)?;
    let picture = Grid::from_fn(size, |cell| picture[size.index_of(cell)]);
    let inks = (0..colours).map(|place| if colours == 1 { Colour::BLACK } else { ink(place) });
    let palette = [Colour::WHITE].into_iter().chain(inks).collect();
    Ok(Puzzle::Nonogram(Nonogram { picture: None, ..Nonogram::from_picture(picture, palette) }))
}

/// After the first dozen, the same hues again, darker and lighter by turns.
fn ink(place: usize) -> Colour {
    const SHADES: [(u32, u32); 6] = [(0, 0), (0, 40), (255, 45), (0, 62), (255, 68), (255, 22)];
    let [_, channels @ ..] = INKS[place % INKS.len()].to_be_bytes();
    let (towards, percent) = SHADES[place / INKS.len()];
    Colour(channels.map(|own| ((u32::from(own) * (100 - percent) + towards * percent) / 100) as u8))
}

fn new_runs(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let (mut counts, mut givens) = (vec![0; size.height() + size.width()], vec![0; size.area()]);
    let mut memory = memory(runs::generator_memory_needed(size));
    runs::generate(size, options.recipe(stop), &mut counts, &mut givens, &mut memory)?;
    let mut rows: Vec<_> = counts.into_iter().map(u16::from).collect();
    let columns = rows.split_off(size.height());
    Ok(Puzzle::Runs(Runs { rows, columns, givens: given_cells(size, &givens), picture: None }))
}

fn new_binary(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let distinct_lines = options.distinct_lines;
    let mut givens = vec![0; size.area()];
    let mut memory = memory(binary::generator_memory_needed(size));
    let made =
        binary::generate(size, distinct_lines, options.recipe(stop), &mut givens, &mut memory)?;
    let distinct_lines = Some(made.distinct_lines());
    Ok(Puzzle::Binary(Binary { givens: given_cells(size, &givens), distinct_lines }))
}

fn new_kakuro(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let mut squares = vec![[0; 2]; size.area()];
    let mut memory = memory(kakuro::generator_memory_needed(size));
    let made = kakuro::generate(size, options.recipe(stop), &mut squares, &mut memory)?;
    Ok(Puzzle::Kakuro(SumBoard::new(Grid::from_fn(size, |cell| made.square(cell).into()))))
}

fn new_xor_kakuro(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let squares = xor_kakuro::generate(size, options.recipe(stop)).collect();
    let squares = Grid::from_vec(size, squares).ok_or(GenerateError::Stopped)?;
    Ok(Puzzle::XorKakuro(SumBoard::new(squares)))
}

fn new_tour(size: Size, options: &GenerateOptions, stop: Stop<'_>) -> Result<Puzzle, Error> {
    let mut holes = vec![false; size.area()];
    let mut memory = memory(tour::generator_memory_needed(size));
    tour::generate(size, options.recipe(stop), &mut holes, &mut memory)?;
    Ok(Puzzle::Tour(Tour::new(Grid::from_fn(size, |cell| holes[size.index_of(cell)]))))
}

pub(super) fn given_cells(size: Size, givens: &[u8]) -> Grid<Option<u8>> {
    Grid::from_fn(size, |cell| Some(givens[size.index_of(cell)]).filter(|&given| given != UNKNOWN))
}
