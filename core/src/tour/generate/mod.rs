//! Making a board with exactly one closed tour.
//!
//! The board starts empty. Where the reasoning that the difficulty allows stalls, a hole is moved
//! there or two are added, keeping the change that leaves least undecided and still has a tour.

mod reasoner;

use reasoner::Reasoner;

use super::Puzzle;
use super::survey::colour_of;
use crate::budget::{Budget, Paused};
use crate::generate::{finish_unless, generate_by_running};
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::table::{Access, Table};
use crate::{Cell, Difficulty, GenerateError, Recipe, Size};

/// The longest side of a generated board. The time grows with the square of the area. A later
/// version may allow more.
pub const MAX_GENERATED_SIDE: usize = 64;

/// The boards made in the hope of one that easier reasoning cannot solve.
const ATTEMPTS: usize = 20;

/// The memory that [`generate`] needs, in bytes.
pub const fn generator_memory_needed(size: Size) -> usize {
    bytes_of::<u16>(size.area()) + Reasoner::memory_needed(size)
}

/// Makes a board with one closed tour and few holes, and stores those in `holes`.
///
/// | Difficulty | What it takes |
/// |---|---|
/// | Easy | Every cell has two steps. |
/// | Medium | Also, no loop closes early. |
/// | Hard | Also, a step is tried and found to break those rules. |
///
/// A board too small or too narrow for the difficulty comes out as near to it as it can.
///
/// ```
/// use gridwright_core::tour::{Counter, generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<8, 8>();
/// let mut holes = [false; SIZE.area()];
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let puzzle = generate(SIZE, Recipe::new(Difficulty::Medium, 7), &mut holes, &mut memory)?;
/// assert_eq!(<Counter>::new(puzzle, &mut memory)?.finish()?.to_u64(), Some(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn generate<'a>(
    size: Size,
    recipe: Recipe<'_>,
    holes: &'a mut [bool],
    memory: &mut [u64],
) -> Result<Puzzle<'a>, GenerateError> {
    GenerateError::check(size, 2..=MAX_GENERATED_SIDE, holes.len() == size.area())?;
    let arena = Arena::new(memory, generator_memory_needed(size))?;
    finish_unless(recipe.stop, &mut Generator::with_storage(size, recipe, holes, arena))?;
    Ok(Puzzle::new(size, holes)?)
}

/// Makes the same board as [`generate`], in steps. See [`Generate`](crate::Generate).
pub struct Generator<'m> {
    size: Size,
    difficulty: Difficulty,
    holes: &'m mut [bool],
    reasoner: Reasoner<'m>,
    /// The places of the cells whose exits the reasoning leaves open, and how many they are.
    unsettled: Table<'m, u16>,
    unsettled_count: usize,
    random: Random,
    phase: Phase,
    /// The boards that came out too easy.
    attempts: usize,
    /// The rounds spent on this board, and those in a row that found no change.
    rounds: usize,
    failures: usize,
    choice: Choice,
}

/// Two cells that each turn from free to hole or back.
type Change = [Cell; 2];

/// The search for the best of some random changes. Each makes a hole of an unsettled cell, and
/// either fills a hole nearby or makes another.
#[derive(Default)]
struct Choice {
    moves_a_hole: bool,
    tries_left: usize,
    /// A change must leave fewer cells unsettled than this.
    bound: usize,
    best: Option<Change>,
}

/// Each phase begins once the reasoner has finished what the last one asked of it.
#[derive(Clone, Copy)]
enum Phase {
    Clearing,
    /// The first board has been searched for a tour.
    Cleared,
    /// A round begins: the board has been reasoned about.
    Surveyed,
    Choosing,
    /// The board has been reasoned about with this change made.
    Weighed(Change),
    /// With the change, which leaves so many cells unsettled, it has been searched for a tour.
    Searched(Change, usize),
    /// The finished board has been reasoned about at the difficulty below.
    Rated,
    Done,
}

generate_by_running!(Generator);

impl<'m> Generator<'m> {
    /// The bytes of memory for the work and the puzzle.
    pub const fn memory_needed(size: Size) -> usize {
        generator_memory_needed(size).saturating_add(bytes_of::<bool>(size.area()))
    }

    /// A generator that has not yet taken a step.
    #[inline(never)] // Its temporaries would stay on the caller's stack.
    pub fn new(
        size: Size,
        recipe: Recipe<'_>,
        memory: &'m mut [u64],
    ) -> Result<Self, GenerateError> {
        GenerateError::check(size, 2..=MAX_GENERATED_SIDE, true)?;
        let mut arena = Arena::new(memory, Self::memory_needed(size))?;
        let zeros = arena.filled(size.area(), 0_u8).into_items();
        let holes = bytemuck::checked::try_cast_slice_mut(zeros).unwrap_or_default();
        Ok(Self::with_storage(size, recipe, holes, arena))
    }

    /// The puzzle, once it is made.
    pub fn puzzle(&self) -> Option<Puzzle<'_>> {
        matches!(self.phase, Phase::Done).then(|| Puzzle::new(self.size, self.holes))?.ok()
    }

    #[inline(always)] // Built in place, since a copy would take as much stack again.
    fn with_storage(
        size: Size,
        recipe: Recipe<'_>,
        holes: &'m mut [bool],
        mut arena: Arena<'m>,
    ) -> Self {
        // Two rows have one tour as they are, which only the rule against loops shows.
        let is_ladder = size.width() == 2 || size.height() == 2;
        Self {
            size,
            difficulty: if is_ladder { Difficulty::Medium } else { recipe.difficulty },
            holes,
            reasoner: Reasoner::new(size, &mut arena),
            unsettled: arena.take(size.area()),
            unsettled_count: 0,
            random: Random::new(recipe.seed),
            phase: Phase::Clearing,
            attempts: 0,
            rounds: 0,
            failures: 0,
            choice: Choice::default(),
        }
    }

    fn run(&mut self, budget: &mut Budget) -> Result<(), Paused> {
        while !matches!(self.phase, Phase::Done) {
            let holds = self.reasoner.run(self.holes, budget)?;
            budget.spend(self.size.area() / 8)?;
            self.phase = match self.phase {
                Phase::Clearing => self.clear(),
                Phase::Cleared if holds => self.survey(),
                Phase::Cleared => Phase::Clearing,
                Phase::Surveyed => self.begin_round(),
                Phase::Choosing if self.choice.tries_left > 0 => self.try_change(),
                Phase::Choosing => self.conclude_choice(),
                Phase::Weighed(change) => {
                    let left = self.reasoner.unsettled().count();
                    if holds && left < self.choice.bound {
                        self.reasoner.search_on();
                        Phase::Searched(change, left)
                    } else {
                        self.apply(change);
                        Phase::Choosing
                    }
                }
                Phase::Searched(change, left) => {
                    if holds {
                        (self.choice.best, self.choice.bound) = (Some(change), left);
                    }
                    self.apply(change);
                    Phase::Choosing
                }
                Phase::Rated => {
                    self.attempts += 1;
                    let is_too_easy = self.reasoner.unsettled().next().is_none();
                    if is_too_easy && self.attempts < ATTEMPTS {
                        Phase::Clearing
                    } else {
                        Phase::Done
                    }
                }
                Phase::Done => Phase::Done,
            };
        }
        Ok(())
    }

    fn clear(&mut self) -> Phase {
        self.holes.fill(false);
        if self.size.area() % 2 == 1 {
            // There is one light cell too many, and every other place in reading order is light.
            self.holes.put(2 * self.random.below(self.size.area().div_ceil(2)), true);
        }
        (self.rounds, self.failures) = (0, 0);
        self.reasoner.search();
        Phase::Cleared
    }

    fn survey(&mut self) -> Phase {
        self.rounds += 1;
        if self.rounds > 4 * self.size.area() {
            return Phase::Clearing;
        }
        self.reasoner.reason(self.difficulty);
        Phase::Surveyed
    }

    fn begin_round(&mut self) -> Phase {
        let listed = self.unsettled.all_mut().iter_mut().zip(self.reasoner.unsettled());
        self.unsettled_count = listed.map(|(slot, place)| *slot = place as u16).count();
        let easier = match self.difficulty {
            _ if self.unsettled_count > 0 => return self.begin_choice(true),
            Difficulty::Easy => return Phase::Done,
            Difficulty::Medium => Difficulty::Easy,
            Difficulty::Hard => Difficulty::Medium,
        };
        self.reasoner.reason(easier);
        Phase::Rated
    }

    fn begin_choice(&mut self, moves_a_hole: bool) -> Phase {
        // Small boards can afford to be choosy, which saves holes.
        let spare_tries = 3000_usize.checked_div(self.size.area()).unwrap_or(0).min(30);
        let tries_left = spare_tries + if moves_a_hole { self.failures.min(4) } else { 2 };
        // Out of a dead end, a change may be for the worse.
        let bound = self.unsettled_count + self.failures / 4;
        self.choice = Choice { moves_a_hole, tries_left, bound, best: None };
        Phase::Choosing
    }

    fn conclude_choice(&mut self) -> Phase {
        match self.choice.best {
            Some(change) => {
                self.apply(change);
                self.failures = 0;
            }
            None if self.choice.moves_a_hole => return self.begin_choice(false),
            None if self.failures > 32 + self.size.area() / 16 => return Phase::Clearing,
            None => self.failures += 1,
        }
        self.survey()
    }

    fn try_change(&mut self) -> Phase {
        self.choice.tries_left -= 1;
        let Some(change) = self.propose() else { return Phase::Choosing };
        self.apply(change);
        self.reasoner.reason(self.difficulty);
        Phase::Weighed(change)
    }

    fn propose(&mut self) -> Option<Change> {
        let place = self.unsettled[self.random.below(self.unsettled_count)];
        let mut cell = self.size.cell_at(place.into());
        // Out of a dead end, the new hole may lie beside an unsettled cell.
        if self.failures % 2 == 1 {
            cell = self.nearby(cell, 1, &|_, is_hole| !is_hole)?;
        }
        // The colours stay in balance.
        let moves_a_hole = self.choice.moves_a_hole;
        let fits = |other, is_hole| {
            is_hole == moves_a_hole && is_hole == (colour_of(other) == colour_of(cell))
        };
        Some([cell, self.nearby(cell, 4, &fits)?])
    }

    /// A random cell within reach that fits, given whether it is a hole.
    fn nearby(
        &mut self,
        cell: Cell,
        reach: usize,
        fits: &dyn Fn(Cell, bool) -> bool,
    ) -> Option<Cell> {
        (0..32).find_map(|_| {
            let [row, column] = [cell.row(), cell.column()]
                .map(|middle| (middle + self.random.below(2 * reach + 1)).wrapping_sub(reach));
            Some(Cell::new(row, column)).filter(|&other| {
                self.size.contains(other) && fits(other, self.holes.at(self.size.index_of(other)))
            })
        })
    }

    fn apply(&mut self, change: Change) {
        for cell in change {
            self.holes.update(self.size.index_of(cell), |is_hole| !is_hole);
        }
    }
}
