//! The core's solvers and counters behind one interface.

use core::mem::MaybeUninit;

use gridwright_core::stages::Stages;
use gridwright_core::wire::{Packable, Packet};
use gridwright_core::{Cell, MemoryError, Solve, binary, kakuro, nonogram, runs, tour, xor_kakuro};

use crate::Status;
use crate::pointers::{reserve, reserved};

/// What C can ask of a solver. A `dyn Solve` would also link the code that reports events.
pub(crate) trait Job {
    fn step(&mut self, budget: u32) -> Status;

    fn count(&self, room: &mut [MaybeUninit<u32>]) -> Result<(), Status>;

    /// A job that only counts has no board.
    fn value(&self, _: Cell) -> Option<u64> {
        None
    }

    fn is_solved(&self) -> bool {
        false
    }
}

/// How a job begins. The memory is `'static` because only the C caller knows how long it lasts.
pub(crate) trait Start: Job + Sized + 'static {
    type Puzzle: Packable<'static>;
    fn memory_needed(packet: &Packet<'_>) -> usize;
    fn new(puzzle: Self::Puzzle, memory: &'static mut [u64]) -> Result<Self, Status>;
}

/// A solver, and the puzzle to verify its answers against.
pub(crate) struct Solving<P, S: 'static> {
    puzzle: P,
    solver: &'static mut S,
}

impl<P: Copy, S> Solving<P, S> {
    /// The bytes that the solver's own state takes at the front of its memory.
    const STATE_BYTES: usize = reserved::<Result<S, MemoryError>>();

    fn start(
        puzzle: P,
        mut memory: &'static mut [u64],
        new: impl FnOnce(P, &'static mut [u64]) -> Result<S, MemoryError>,
    ) -> Result<Self, Status> {
        // Unwrapping the solver before it is in place would take as much stack again.
        let started = reserve(&mut memory)?.write(new(puzzle, memory));
        Ok(Self { puzzle, solver: started.as_mut().map_err(|error| *error)? })
    }
}

/// A puzzle with its family's verifier.
pub(crate) trait Rules {
    fn are_met_by(&self, solver: &impl Solve) -> bool;
}

impl<P: Rules, S: Solve> Job for Solving<P, S> {
    fn step(&mut self, budget: u32) -> Status {
        self.solver.step(budget).into()
    }

    fn value(&self, cell: Cell) -> Option<u64> {
        self.solver.value(cell)
    }

    fn is_solved(&self) -> bool {
        self.puzzle.are_met_by(self.solver)
    }

    fn count(&self, room: &mut [MaybeUninit<u32>]) -> Result<(), Status> {
        let found = self.solver.effort().solutions;
        write_count(&[found as u32, (found >> 32) as u32], room)
    }
}

/// Declares the job that solves a family, from the arguments of its `memory_needed` and any that
/// its `verify` takes besides the usual two.
macro_rules! solving {
    ($name:ident$(<$stages:ident>)?, $family:ident, needs($($need:ident),*) $(, $scratch:expr)?) => {
        pub(crate) type $name$(<$stages>)? =
            Solving<$family::Puzzle<'static>, $family::Solver<'static $(, $stages)?>>;

        impl$(<$stages: Stages>)? Start for $name$(<$stages>)? {
            type Puzzle = $family::Puzzle<'static>;

            fn memory_needed(packet: &Packet<'_>) -> usize {
                $family::Solver$(::<$stages>)?::memory_needed($(packet.$need()),*)
                    .saturating_add(Self::STATE_BYTES)
            }

            fn new(puzzle: Self::Puzzle, memory: &'static mut [u64]) -> Result<Self, Status> {
                Self::start(puzzle, memory, $family::Solver::new)
            }
        }

        impl Rules for $family::Puzzle<'_> {
            fn are_met_by(&self, solver: &impl Solve) -> bool {
                $family::verify(self, |cell| solver.value(cell) $(, $scratch)?).is_ok()
            }
        }
    };
}

solving!(Nonogram<S>, nonogram, needs(size, colours));
solving!(Runs<S>, runs, needs(size));
solving!(Binary<S>, binary, needs(size));
solving!(Kakuro<S>, kakuro, needs(size, white_cells, run_count));
solving!(XorKakuro, xor_kakuro, needs(size, clue_count), &mut []);
solving!(Tour<S>, tour, needs(size));

impl<M: tour::Method> Start for tour::Counter<'static, M> {
    type Puzzle = tour::Puzzle<'static>;

    fn memory_needed(packet: &Packet<'_>) -> usize {
        Self::memory_needed(packet.size(), packet.ends().unwrap_or_default())
    }

    fn new(puzzle: Self::Puzzle, memory: &'static mut [u64]) -> Result<Self, Status> {
        Ok(Self::new(puzzle, memory)?)
    }
}

impl<M: tour::Method> Job for tour::Counter<'_, M> {
    fn step(&mut self, budget: u32) -> Status {
        match self.step(budget) {
            Ok(false) => Status::Working,
            Ok(true) => Status::Exhausted,
            Err(error) => error.into(),
        }
    }

    fn count(&self, room: &mut [MaybeUninit<u32>]) -> Result<(), Status> {
        write_count(self.count().ok_or(Status::Undecided)?.words(), room)
    }
}

impl Start for runs::Counter<'static> {
    type Puzzle = runs::Puzzle<'static>;

    fn memory_needed(packet: &Packet<'_>) -> usize {
        Self::memory_needed(packet.size())
    }

    fn new(puzzle: Self::Puzzle, memory: &'static mut [u64]) -> Result<Self, Status> {
        Ok(Self::new(puzzle, memory)?)
    }
}

impl Job for runs::Counter<'_> {
    fn step(&mut self, budget: u32) -> Status {
        match self.step(budget) {
            false => Status::Working,
            true if self.is_faulty() => Status::Faulty,
            true => Status::Exhausted,
        }
    }

    fn count(&self, room: &mut [MaybeUninit<u32>]) -> Result<(), Status> {
        write_count(self.count().ok_or(Status::Undecided)?.words(), room)
    }
}

fn write_count(words: &[u32], room: &mut [MaybeUninit<u32>]) -> Result<(), Status> {
    if words.iter().skip(room.len()).any(|&word| word != 0) {
        return Err(Status::TooSmall);
    }
    let mut words = words.iter().copied();
    room.fill_with(|| MaybeUninit::new(words.next().unwrap_or(0)));
    Ok(())
}
