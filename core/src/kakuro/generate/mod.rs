//! Making a Kakuro: draw a layout, fill it, and change digits until the sums allow nothing else.

mod filling;
mod layout;

use filling::{Filling, Window};
use layout::Layout;

use super::run_table::RunTable;
use super::solver::search;
use super::{MAX_SIDE, Puzzle, Solver, Square};
use crate::event::Unwatched;
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::stages::{Backtracking, LineLogic, Stages};
use crate::stop::Stop;
use crate::table::Table;
use crate::{Axis, Cell, Difficulty, GenerateError, Recipe, Size, Step};

/// A change is judged within this many squares each way, so its cost does not grow with the board.
const WINDOW: usize = 14;

/// Changes tried at one doubtful cell before moving on to the next.
const CHANGES_AT_A_CELL: usize = 24;

/// A layout is given up after a pass over its doubtful cells for each so many squares. The more
/// work it holds, the more it is worth waiting for.
const SQUARES_PER_PASS: usize = 16;

/// Layouts tried before settling for an easier puzzle, and again before giving digits.
const LAYOUTS: usize = 30;

/// The squares solved in all, on boards large or small, to make a puzzle hard enough.
const HARDENING: usize = 500_000;

/// The work of line logic between two questions to the caller's `stop`.
const STRETCH: u32 = 10_000;

/// The bytes of working memory that [`generate`] needs.
pub const fn generator_memory_needed(size: Size) -> usize {
    let area = size.area();
    let solver =
        Solver::<Backtracking>::memory_needed(size, area, area.saturating_add(size.line_count()));
    bytes_of::<u8>(area)
        .saturating_mul(2)
        .saturating_add(solver)
        .saturating_add(RunTable::memory_wanted(size))
}

/// Makes a puzzle with exactly one solution in `squares`, which has an entry for each square.
/// `size` includes the border of clues.
///
/// | Difficulty | Takes |
/// |---|---|
/// | Easy | crossing the digits that can make each sum, and ruling out those already placed |
/// | Medium | also weighing what the other cells of a run can take |
/// | Hard | trying a digit and following it to a contradiction |
///
/// The layout is connected, looks the same after half a turn and has no run of one cell, unless
/// the board is too narrow for that. A board too small to be hard gets an easier puzzle. Digits
/// are given only if dozens of layouts in a row fail to become unique without them.
///
/// ```
/// use gridwright_core::kakuro::{generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<8, 8>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let mut squares = [[0; 2]; SIZE.area()];
/// let puzzle = generate(SIZE, Recipe::new(Difficulty::Medium, 7), &mut squares, &mut memory)?;
/// assert!(puzzle.runs().all(|run| run.line.length() > 1 && run.clue.is_some()));
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn generate<'a>(
    size: Size,
    recipe: Recipe<'_>,
    squares: &'a mut [[u8; 2]],
    memory: &mut [u64],
) -> Result<Puzzle<'a>, GenerateError> {
    let (Recipe { difficulty, seed, .. }, stop) = (recipe, &recipe.stop());
    GenerateError::check(size, MAX_SIDE, squares.len() == size.area())?;
    if size.width() < 2 || size.height() < 2 {
        return Err(GenerateError::TooSmall { limit: 2 });
    }
    let mut arena = Arena::new(memory, generator_memory_needed(size))?;
    let mut digits = arena.take(size.area());
    let doubts = arena.take(size.area());
    let mut memory = arena.take(arena.free_bytes() / 8);
    let mut tuner = DigitTuner {
        filling: Filling(Layout { size, cells: digits.all_mut() }),
        doubts,
        squares: &mut *squares,
        memory: memory.all_mut(),
        random: Random::new(seed),
        stop,
    };
    tuner.make(difficulty)?;
    Ok(Puzzle::new(size, squares)?)
}

/// What reasoning of some difficulty leaves undecided.
#[derive(Clone, Copy, Default)]
struct Doubt {
    cells: usize,
    /// The wrong digits not ruled out.
    digits: usize,
}

struct DigitTuner<'a> {
    filling: Filling<'a>,
    /// For each square, 1 while reasoning is thought not to decide it.
    doubts: Table<'a, u8>,
    squares: &'a mut [[u8; 2]],
    memory: &'a mut [u64],
    random: Random,
    stop: &'a Stop<'a>,
}

impl DigitTuner<'_> {
    fn size(&self) -> Size {
        self.filling.0.size
    }

    fn make(&mut self, difficulty: Difficulty) -> Result<(), GenerateError> {
        let by_lines = difficulty.min(Difficulty::Medium);
        for layout in 0..2 * LAYOUTS {
            let settles = layout >= LAYOUTS;
            let usual_run = if settles || difficulty == Difficulty::Easy { 3 } else { 4 };
            self.filling.0.draw(usual_run, &mut self.random, self.stop)?;
            self.filling.fill(&mut self.random);
            if self.make_solvable(by_lines)? && (self.harden(difficulty)? || settles) {
                break;
            }
        }
        // A last resort: giving every digit in doubt makes any board unique.
        if self.mark_doubts(difficulty)?.cells > 0 {
            self.mark_doubts(by_lines)?;
        }
        let doubts = self.size().cells().zip(self.doubts.all());
        for (square, (cell, _)) in
            self.squares.iter_mut().zip(doubts).filter(|(_, (_, doubt))| **doubt != 0)
        {
            *square = Square::White(Some(self.filling.digit(cell))).to_bytes();
        }
        Ok(())
    }

    /// Changes digits until reasoning at this level decides every cell; false if it never did.
    fn make_solvable(&mut self, level: Difficulty) -> Result<bool, GenerateError> {
        for _ in 0..(self.size().area() / SQUARES_PER_PASS).min(200) + 2 {
            if self.mark_doubts(level)?.cells == 0 {
                return Ok(true);
            }
            for cell in self.size().cells() {
                if self.doubts[self.size().index_of(cell)] != 0 {
                    self.improve_around(cell, level)?;
                }
            }
        }
        Ok(false)
    }

    /// Keeps the changes near a cell that leave no more in doubt than before.
    fn improve_around(&mut self, focus: Cell, level: Difficulty) -> Result<(), GenerateError> {
        let (size, window) = (self.size(), Window::around(focus, WINDOW, self.size()));
        let mut doubt = self.reason(window, level, false)?;
        for _ in 0..CHANGES_AT_A_CELL {
            let mut cell = focus;
            for _ in 0..self.random.below(3) {
                let axis = if self.random.chance(50) { Axis::Row } else { Axis::Column };
                let mut run = self.filling.run_through(cell, axis);
                cell = run.nth(self.random.below(run.len())).unwrap_or(cell);
            }
            let Some(exchange) = self.filling.change(cell, &mut self.random) else { continue };
            let now = self.reason(window, level, false)?;
            if now.digits > doubt.digits + self.random.word().trailing_zeros() as usize {
                self.filling.apply(exchange);
                continue;
            }
            if now.cells < doubt.cells {
                self.reason(window, level, true)?;
            }
            doubt = now;
            if self.doubts[size.index_of(focus)] == 0 {
                break;
            }
        }
        Ok(())
    }

    /// Changes digits, keeping the puzzle within its difficulty, until the difficulty below leaves
    /// much of it undecided. Returns whether it leaves any.
    fn harden(&mut self, difficulty: Difficulty) -> Result<bool, GenerateError> {
        let easier = match difficulty {
            Difficulty::Easy => return Ok(true),
            Difficulty::Medium => Difficulty::Easy,
            Difficulty::Hard => Difficulty::Medium,
        };
        let (size, whole) = (self.size(), Window::whole(self.size()));
        let mut undecided = self.reason(whole, easier, false)?.cells;
        let changes =
            HARDENING.checked_div(size.area()).unwrap_or(0).min(20 * size.area()).max(200);
        for _ in 0..changes {
            if undecided >= (size.area() / 4).min(200) {
                break;
            }
            let cell = size.cell_at(self.random.below(size.area()));
            let Some(exchange) = self.filling.change(cell, &mut self.random) else { continue };
            let now = self.reason(whole, easier, false)?.cells;
            if now >= undecided && self.reason(whole, difficulty, false)?.cells == 0 {
                undecided = now;
            } else {
                self.filling.apply(exchange);
            }
        }
        Ok(undecided > 0)
    }

    /// Marks exactly the cells that reasoning leaves undecided, and leaves the puzzle in `squares`.
    fn mark_doubts(&mut self, level: Difficulty) -> Result<Doubt, GenerateError> {
        self.doubts.all_mut().fill(1);
        self.reason(Window::whole(self.size()), level, true)
    }

    /// Solves a window as far as the level goes. `unmark` clears the doubt on each cell decided.
    fn reason(
        &mut self,
        window: Window,
        level: Difficulty,
        unmark: bool,
    ) -> Result<Doubt, GenerateError> {
        self.stop.check()?;
        match level {
            Difficulty::Easy => self.reason_with::<true, LineLogic>(window, unmark),
            Difficulty::Medium => self.reason_with::<false, LineLogic>(window, unmark),
            Difficulty::Hard => self.reason_with::<false, Backtracking>(window, unmark),
        }
    }

    #[inline(never)]
    fn reason_with<const SIMPLE: bool, S: Stages>(
        &mut self,
        window: Window,
        unmark: bool,
    ) -> Result<Doubt, GenerateError> {
        let size = self.size();
        let mut search =
            search::<SIMPLE, S>(self.filling.puzzle(window, self.squares)?, self.memory)?;
        let budget = if S::GUESSES { 64 } else { STRETCH };
        while search.step(budget, &mut Unwatched) == Step::Working && search.effort().guesses == 0 {
            self.stop.check()?;
        }
        if search.effort().guesses > 0 {
            return Ok(Doubt { cells: window.size.area(), digits: 0 });
        }
        let mut doubt = Doubt::default();
        for cell in window.size.cells() {
            let candidates = search.candidates(cell);
            if candidates.single().is_none() {
                doubt.cells += 1;
                doubt.digits += candidates.len().saturating_sub(1);
            } else if unmark {
                self.doubts[size.index_of(window.on_board(cell))] = 0;
            }
        }
        Ok(doubt)
    }
}
