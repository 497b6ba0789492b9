//! Making a board with exactly one closed tour.
//!
//! The board starts empty. Where the reasoning that the difficulty allows stalls, a hole is moved
//! there or two are added, keeping the change that leaves least undecided and still has a tour.

use super::graph::{Contradiction, Graph};
use super::survey::colour_of;
use super::{Puzzle, Solver};
use crate::event::Unwatched;
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::stages::Backtracking;
use crate::stop::Stop;
use crate::table::{Access, Table};
use crate::{Cause, Cell, Difficulty, GenerateError, Recipe, Size, Solve, Step};

/// The longest side of a generated board. The time grows with the square of the area. A later
/// version may allow more.
pub const MAX_GENERATED_SIDE: usize = 64;

/// The boards made in the hope of one that easier reasoning cannot solve.
const ATTEMPTS: usize = 20;

/// The memory that [`generate`] needs, in bytes.
pub const fn generator_memory_needed(size: Size) -> usize {
    bytes_of::<u16>(size.area()) + Solver::<Backtracking>::memory_needed(size)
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
    let (Recipe { difficulty, seed, .. }, stop) = (recipe, &recipe.stop());
    GenerateError::check(size, MAX_GENERATED_SIDE, holes.len() == size.area())?;
    if size.width() < 2 || size.height() < 2 {
        return Err(GenerateError::TooSmall { limit: 2 });
    }
    let is_ladder = size.width() == 2 || size.height() == 2;
    let mut arena = Arena::new(memory, generator_memory_needed(size))?;
    let mut placer = HolePlacer {
        size,
        holes,
        unsettled: arena.take(size.area()),
        memory: arena.take(Solver::<Backtracking>::memory_needed(size) / 8),
        random: Random::new(seed),
        stop,
    };
    let easier = match difficulty {
        Difficulty::Easy => None,
        Difficulty::Medium => Some(Difficulty::Easy),
        Difficulty::Hard => Some(Difficulty::Medium),
    };
    // Two rows have one tour as they are, which only the rule against loops shows.
    let difficulty = if is_ladder { Difficulty::Medium } else { difficulty };
    for _ in 0..ATTEMPTS {
        while !placer.make(difficulty)? {}
        if easier.is_none_or(|easier| placer.list_unsettled(easier) > 0) {
            break;
        }
    }
    Ok(Puzzle::new(size, holes)?)
}

/// Two cells that each turn from free to hole or back.
type Change = [Cell; 2];

/// Where to look for a change, and how good it has to be.
#[derive(Clone, Copy)]
struct Aim {
    /// The length of the list of unsettled cells.
    unsettled: usize,
    /// A change must leave fewer cells unsettled than this.
    bound: usize,
    /// Whether the new hole may lie beside an unsettled cell.
    strays: bool,
}

struct HolePlacer<'a> {
    size: Size,
    holes: &'a mut [bool],
    /// The places of the cells whose exits the reasoning leaves open.
    unsettled: Table<'a, u16>,
    memory: Table<'a, u64>,
    random: Random,
    stop: &'a Stop<'a>,
}

impl HolePlacer<'_> {
    /// Makes a board from nothing. False if it got stuck.
    fn make(&mut self, difficulty: Difficulty) -> Result<bool, GenerateError> {
        self.holes.fill(false);
        if self.size.area() % 2 == 1 {
            // There is one light cell too many, and every other place in reading order is light.
            self.holes.put(2 * self.random.below(self.size.area().div_ceil(2)), true);
            if !self.has_tour() {
                return Ok(false);
            }
        }
        // Small boards can afford to be choosy, which saves holes.
        let tries = 2 + 3000_usize.checked_div(self.size.area()).unwrap_or(0).min(30);
        let mut failures = 0;
        for _ in 0..4 * self.size.area() {
            self.stop.check()?;
            let unsettled = self.list_unsettled(difficulty);
            if unsettled == 0 {
                return Ok(true);
            }
            // Out of a dead end, changes may stray further and be for the worse.
            let aim = Aim { unsettled, bound: unsettled + failures / 4, strays: failures % 2 == 1 };
            let moved = self.best_change(difficulty, aim, tries - 2 + failures.min(4), true);
            match moved.or_else(|| self.best_change(difficulty, aim, tries, false)) {
                Some(change) => {
                    self.apply(change);
                    failures = 0;
                }
                None if failures > 32 + self.size.area() / 16 => break,
                None => failures += 1,
            }
        }
        Ok(false)
    }

    /// The best of some random changes that leave a tour.
    /// Each makes a hole of an unsettled cell, and either fills a hole nearby or makes another.
    fn best_change(
        &mut self,
        difficulty: Difficulty,
        Aim { unsettled, mut bound, strays }: Aim,
        tries: usize,
        moves_a_hole: bool,
    ) -> Option<Change> {
        let mut best = None;
        for _ in 0..tries {
            if self.stop.is_due() {
                break;
            }
            let cell = self.size.cell_at(self.unsettled[self.random.below(unsettled)].into());
            let Some(cell) =
                (if strays { self.nearby(cell, 1, |_, is_hole| !is_hole) } else { Some(cell) })
            else {
                continue;
            };
            // The colours stay in balance.
            let fits = |other, is_hole| {
                is_hole == moves_a_hole && is_hole == (colour_of(other) == colour_of(cell))
            };
            let Some(other) = self.nearby(cell, 4, fits) else { continue };
            self.apply([cell, other]);
            let left = reason(self.size, self.holes, difficulty, self.memory.all_mut())
                .map_or(usize::MAX, |graph| unsettled_in(&graph).count());
            if left < bound && self.has_tour() {
                (best, bound) = (Some([cell, other]), left);
            }
            self.apply([cell, other]);
        }
        best
    }

    /// A random cell within reach that fits, given whether it is a hole.
    fn nearby(
        &mut self,
        cell: Cell,
        reach: usize,
        fits: impl Fn(Cell, bool) -> bool,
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

    /// Lists the unsettled cells of a board that has a tour, and counts them.
    fn list_unsettled(&mut self, difficulty: Difficulty) -> usize {
        reason(self.size, self.holes, difficulty, self.memory.all_mut()).map_or(0, |graph| {
            let listed = self.unsettled.all_mut().iter_mut().zip(unsettled_in(&graph));
            listed.map(|(slot, place)| *slot = place as u16).count()
        })
    }

    /// Whether a short search finds a tour.
    fn has_tour(&mut self) -> bool {
        const CONTRADICTIONS: u64 = 8;
        let Ok(puzzle) = Puzzle::new(self.size, self.holes) else { return false };
        Solver::<Backtracking>::new(puzzle, self.memory.all_mut()).is_ok_and(|mut solver| {
            loop {
                match solver.step(100) {
                    Step::Working if solver.effort().contradictions < CONTRADICTIONS => {}
                    step => return step == Step::Solution,
                }
            }
        })
    }
}

fn unsettled_in(graph: &Graph<'_>) -> impl Iterator<Item = usize> {
    (0..graph.size().area()).filter(|&place| graph.missing_at(place) > 0)
}

/// What the reasoning of a difficulty decides; `None` if it finds that there is no tour.
fn reason<'m>(
    size: Size,
    holes: &[bool],
    difficulty: Difficulty,
    memory: &'m mut [u64],
) -> Option<Graph<'m>> {
    let mut graph = Graph::new(&Puzzle::new(size, holes).ok()?, &mut Arena::new(memory, 0).ok()?);
    if graph.refutation().is_some() {
        return None;
    }
    if difficulty == Difficulty::Easy {
        graph.overlook_loops();
    }
    graph.settle(&mut Unwatched).ok()?;
    while difficulty == Difficulty::Hard && probe(&mut graph).ok()? {}
    Some(graph)
}

/// Tries each undecided step, and bars those that break the rules. True if it barred any.
fn probe(graph: &mut Graph<'_>) -> Result<bool, Contradiction> {
    let at_first = graph.decided();
    for edge in graph.edges() {
        // A player tries the steps that lengthen a path, as those have consequences.
        let lengthens = |&vertex: &usize| graph.missing_at(vertex) == 1;
        if graph.is_undecided(edge) && graph.ends_of(edge).iter().any(lengthens) {
            let (decided, watcher) = (graph.decided(), &mut Unwatched);
            let tried =
                graph.link(edge, Cause::Guess, watcher).and_then(|()| graph.settle(watcher));
            graph.undo(decided, watcher);
            if tried.is_err() {
                graph.bar(edge, Cause::Forced, watcher);
                graph.settle(watcher)?;
            }
        }
    }
    Ok(graph.decided() > at_first)
}
