//! From a packet to a verified answer, for each family.

use core::fmt;

use gridwright_core::stages::{Backtracking, Stages};
use gridwright_core::tour::{Compact, Counter};
use gridwright_core::wire::{self, Packable, Packet};
use gridwright_core::{
    Cell, GenerateError, MemoryError, Size, Solve, Step, Violation, binary, kakuro, nonogram, runs,
    tour, xor_kakuro,
};

use crate::board::{print, println};
use crate::cost::Cost;

/// The smallest step. A larger budget wastes less time on coming and going.
const BUDGET: u32 = 0;

pub(crate) fn nonogram<S: Stages>(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<nonogram::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = nonogram::Solver::<S>::memory_needed(puzzle.size(), puzzle.colours());
    let mut started = nonogram::Solver::<S>::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    nonogram::verify(&puzzle, |cell| solver.value(cell))?;
    show(solver.size(), &|cell| solver.value(cell));
    // With no second solution, the puzzle is unique.
    expect(Step::Exhausted, solver, cost)
}

pub(crate) fn binary(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<binary::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = binary::Solver::<Backtracking>::memory_needed(puzzle.size());
    let mut started = binary::Solver::<Backtracking>::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    binary::verify(&puzzle, |cell| solver.value(cell))?;
    show(solver.size(), &|cell| solver.value(cell));
    expect(Step::Exhausted, solver, cost)
}

pub(crate) fn kakuro(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<kakuro::Puzzle>(packet, memory, cost)?;
    let (size, white_cells, runs) = (puzzle.size(), puzzle.white_cells(), puzzle.run_count());
    cost.solver_bytes = kakuro::Solver::<Backtracking>::memory_needed(size, white_cells, runs);
    let mut started = kakuro::Solver::<Backtracking>::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    kakuro::verify(&puzzle, |cell| solver.value(cell))?;
    show(solver.size(), &|cell| solver.value(cell));
    expect(Step::Exhausted, solver, cost)
}

pub(crate) fn runs(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<runs::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = runs::Solver::<Backtracking>::memory_needed(puzzle.size());
    let mut started = runs::Solver::<Backtracking>::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    runs::verify(&puzzle, |cell| solver.value(cell))?;
    show(solver.size(), &|cell| solver.value(cell));
    Ok(())
}

pub(crate) fn xor_kakuro(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<xor_kakuro::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = xor_kakuro::Solver::memory_needed(puzzle.size(), puzzle.clue_count());
    let mut started = xor_kakuro::Solver::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    xor_kakuro::verify(&puzzle, |cell| solver.value(cell), &mut [])?;
    show(solver.size(), &|cell| solver.value(cell));
    println!("{}", if solver.has_freedom() == Some(true) { "one of many" } else { "unique" });
    Ok(())
}

pub(crate) fn tour(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    let (puzzle, memory) = unpack::<tour::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = tour::Solver::<Backtracking>::memory_needed(puzzle.size());
    let mut started = tour::Solver::<Backtracking>::new(puzzle, memory);
    let solver = in_place(&mut started)?;
    expect(Step::Solution, solver, cost)?;
    tour::verify(&puzzle, |cell| solver.value(cell))?;
    show(solver.size(), &|cell| solver.value(cell));
    Ok(())
}

pub(crate) fn count_tours(packet: &[u8], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    /// The published number for the empty 8x8 board; a count has no verifier.
    const CLOSED_TOURS: u64 = 4_638_576;

    let (puzzle, memory) = unpack::<tour::Puzzle>(packet, memory, cost)?;
    cost.solver_bytes = Counter::<Compact>::memory_needed(puzzle.size(), puzzle.ends());
    let mut started = Counter::<Compact>::new(puzzle, memory);
    let counter = in_place(&mut started)?;
    while !cost.step(|| counter.step(BUDGET))? {}
    let count = counter.count().ok_or(Failure::Unexpected)?;
    println!("{count} tours");
    if count.to_u64() == Some(CLOSED_TOURS) { Ok(()) } else { Err(Failure::Unexpected) }
}

/// The puzzle, and what is left of the memory.
fn unpack<'m, P: Packable<'m>>(
    packet: &[u8],
    memory: &'m mut [u64],
    cost: &mut Cost,
) -> Result<(P, &'m mut [u64]), wire::Error> {
    let packet = Packet::open(packet)?;
    cost.puzzle_bytes = packet.unpacked_bytes();
    packet.unpack(memory)
}

/// Like `?`, but it leaves a solver where it is: moving it out would take as much stack again.
pub(crate) fn in_place<T>(started: &mut Result<T, MemoryError>) -> Result<&mut T, MemoryError> {
    started.as_mut().map_err(|error| *error)
}

/// The main loop: steps until the solver has something to report.
fn expect(expected: Step, solver: &mut impl Solve, cost: &mut Cost) -> Outcome {
    loop {
        match cost.step(|| solver.step(BUDGET)) {
            Step::Working => {} // Here a game would read its buttons and draw a frame.
            step if step == expected => return Ok(()),
            _ => return Err(Failure::Unexpected),
        }
    }
}

/// Prints a board, with a dot for each cell that has no value.
#[inline(never)]
pub(crate) fn show(size: Size, value: &dyn Fn(Cell) -> Option<u64>) {
    for cell in size.cells() {
        let end = if cell.column() + 1 == size.width() { '\n' } else { ' ' };
        match value(cell) {
            Some(value) => print!("{value}{end}"),
            None => print!(".{end}"),
        }
    }
}

pub(crate) type Outcome = Result<(), Failure>;

/// Why an example did not give its answer.
pub(crate) enum Failure {
    Packet(wire::Error),
    Memory(MemoryError),
    Generate(GenerateError),
    Wrong(Violation),
    Unexpected,
}

impl From<wire::Error> for Failure {
    fn from(error: wire::Error) -> Self {
        Self::Packet(error)
    }
}

impl From<MemoryError> for Failure {
    fn from(error: MemoryError) -> Self {
        Self::Memory(error)
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        Self::Generate(error)
    }
}

impl From<Violation> for Failure {
    fn from(violation: Violation) -> Self {
        Self::Wrong(violation)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Packet(error) => error.fmt(f),
            Self::Memory(error) => error.fmt(f),
            Self::Generate(error) => error.fmt(f),
            Self::Wrong(violation) => write!(f, "the answer is wrong: {violation}"),
            Self::Unexpected => f.write_str("the verdict is not the one that this puzzle has"),
        }
    }
}
