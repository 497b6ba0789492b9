//! The table of hinters. Each is a symbol of its own, so the linker drops those not named.

use core::any::Any;

use gridwright_core::hint::{Explain, Hint, Progress};
use gridwright_core::play::{self, Entry, Play, Playable};
use gridwright_core::stages::{Backtracking, LineLogic, Stages};
use gridwright_core::{MemoryError, binary, kakuro, nonogram, runs, tour, xor_kakuro};

use crate::Status;
use crate::game::Playing;
use crate::pointers::{reserve, reserved};

/// A way to hint at one family. Link with `--gc-sections`, and those not named take no flash.
///
/// The plain one has a true hint for every position. `_LOGIC` takes less flash and memory. On a
/// puzzle that line logic cannot finish, it notices a mistake only once that breaks a rule, and it
/// may stall.
pub struct Hints {
    pub(super) memory_needed: fn(&dyn Playing) -> Result<usize, Status>,
    pub(super) start: StartHinter,
}

/// cbindgen:ignore
type StartHinter = fn(&dyn Playing, &'static mut [u64]) -> Result<&'static mut dyn Hinting, Status>;

/// What C can ask of a hinter. A `dyn Explain` would also link the code that grades.
pub(crate) trait Hinting {
    fn step(&mut self, budget: u32) -> Status;
    fn hint(&self) -> Option<Hint<'_>>;
}

/// A hinter, and whether it has given up on checking the marks.
struct Trusting<H: 'static> {
    hinter: &'static mut H,
    trusts_marks: bool,
}

impl<H: Explain> Hinting for Trusting<H> {
    fn step(&mut self, budget: u32) -> Status {
        match self.hinter.step(budget) {
            Progress::Working => Status::Working,
            Progress::Done(_) => Status::Ok,
            Progress::Stalled if !self.trusts_marks => {
                self.hinter.trust_marks();
                self.trusts_marks = true;
                Status::Working
            }
            _ => Status::Stalled,
        }
    }

    fn hint(&self) -> Option<Hint<'_>> {
        self.hinter.last_hint()
    }
}

/// How a hinter begins.
trait Start: Explain + Sized + 'static {
    type Puzzle: Playable + 'static;
    fn memory_needed(puzzle: &Self::Puzzle) -> usize;
    fn new(
        game: &play::Game<'static, Self::Puzzle>,
        memory: &'static mut [u64],
    ) -> Result<Self, MemoryError>;
}

/// From the arguments of a hinter's `memory_needed`, and what it makes of an entry.
macro_rules! start {
    ($family:ident$(<$stages:ident>)?, needs($($need:ident),*), $read:expr) => {
        impl$(<$stages: Stages>)? Start for $family::Hinter<'static $(, $stages)?> {
            type Puzzle = $family::Puzzle<'static>;

            fn memory_needed(puzzle: &Self::Puzzle) -> usize {
                Self::memory_needed($(puzzle.$need()),*)
            }

            fn new(game: &$family::Game<'static>, memory: &'static mut [u64]) -> Result<Self, MemoryError> {
                Self::new(*game.puzzle(), |cell| $read(game.entry(cell)), memory)
            }
        }
    };
}

start!(nonogram<S>, needs(size, colours), Entry::claimed);
start!(runs<S>, needs(size), Entry::claimed);
start!(binary<S>, needs(size), Entry::claimed);
start!(kakuro<S>, needs(size, white_cells, run_count), Entry::claimed);
start!(xor_kakuro, needs(size, clue_count), |entry: Entry| entry.value);
start!(tour<S>, needs(size), tour::Sides::from);

impl Hints {
    const fn of<H: Start>() -> Self {
        Self { memory_needed: memory_needed::<H>, start: start::<H> }
    }
}

fn own_game<H: Start>(game: &dyn Playing) -> Result<&play::Game<'static, H::Puzzle>, Status> {
    (game as &dyn Any).downcast_ref().ok_or(Status::OtherFamily)
}

fn memory_needed<H: Start>(game: &dyn Playing) -> Result<usize, Status> {
    let own = reserved::<Trusting<H>>() + reserved::<Result<H, MemoryError>>();
    Ok(H::memory_needed(own_game::<H>(game)?.puzzle()).saturating_add(own))
}

fn start<H: Start>(
    game: &dyn Playing,
    mut memory: &'static mut [u64],
) -> Result<&'static mut dyn Hinting, Status> {
    let (game, place) = (own_game::<H>(game)?, reserve(&mut memory)?);
    // Unwrapping the hinter before it is in place would take as much stack again.
    let started = reserve(&mut memory)?.write(H::new(game, memory));
    Ok(place
        .write(Trusting { hinter: started.as_mut().map_err(|error| *error)?, trusts_marks: false }))
}

/// Hints at a nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_HINTS: Hints = Hints::of::<nonogram::Hinter<Backtracking>>();

/// Hints at a nonogram without searching.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_HINTS_LOGIC: Hints = Hints::of::<nonogram::Hinter<LineLogic>>();

/// Hints at a run-count nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_HINTS: Hints = Hints::of::<runs::Hinter<Backtracking>>();

/// Hints at a run-count nonogram without searching.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_HINTS_LOGIC: Hints = Hints::of::<runs::Hinter<LineLogic>>();

/// Hints at a binary puzzle.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_HINTS: Hints = Hints::of::<binary::Hinter<Backtracking>>();

/// Hints at a binary puzzle without searching.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_HINTS_LOGIC: Hints = Hints::of::<binary::Hinter<LineLogic>>();

/// Hints at a Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_HINTS: Hints = Hints::of::<kakuro::Hinter<Backtracking>>();

/// Hints at a Kakuro without searching.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_HINTS_LOGIC: Hints = Hints::of::<kakuro::Hinter<LineLogic>>();

/// Hints at an XOR Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_XOR_KAKURO_HINTS: Hints = Hints::of::<xor_kakuro::Hinter>();

/// Hints at a tour.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_HINTS: Hints = Hints::of::<tour::Hinter<Backtracking>>();

/// Hints at a tour without searching.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_HINTS_LOGIC: Hints = Hints::of::<tour::Hinter<LineLogic>>();
