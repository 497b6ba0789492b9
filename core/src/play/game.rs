//! One game for every family.

use core::fmt;

use super::history::{Change, History};
use super::{
    Board, Changed, Clue, Entry, Move, MoveError, Play, Reach, RestoreError, Rules, Shape,
    Standing, save,
};
use crate::memory::Arena;
use crate::solve::sealed::Sealed;
use crate::{Axis, Candidates, Cell, Line, MemoryError, Size, words_for};

/// The `Puzzle` of any family. Only this crate implements the trait.
pub trait Playable: Rules + Copy {}

impl<P: Rules + Copy> Playable for P {}

/// A puzzle and a player's board. Each family's module names its own, with the `const fn`s that
/// size its memory and its saves. See the [module](super) for an example.
pub struct Game<'m, P> {
    puzzle: P,
    state: State<'m>,
}

impl<'m, P: Playable> Game<'m, P> {
    /// A game with nothing marked, whose history holds the last `undo` changes: one for each cell
    /// that a move changes, or on a tour for each step. With 0 there is no history.
    pub fn new(puzzle: P, undo: usize, memory: &'m mut [u64]) -> Result<Self, MemoryError> {
        Ok(Self { state: State::new(&puzzle, undo, memory)?, puzzle })
    }

    /// Takes up, in constant time, the game of this puzzle that was left in the memory or in a
    /// copy of it. `None` if the memory holds no game of the puzzle's family and size. Unlike
    /// [`restore`](Play::restore), it cannot tell two such puzzles apart, or notice damage.
    pub fn attach(puzzle: P, memory: &'m mut [u64]) -> Option<Self> {
        Some(Self { state: State::attach(&puzzle.shape(), memory)?, puzzle })
    }

    /// The puzzle.
    pub const fn puzzle(&self) -> &P {
        &self.puzzle
    }
}

impl<P> Sealed for Game<'_, P> {}

impl<P> fmt::Debug for Game<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Game").field("size", &self.state.board.size).finish_non_exhaustive()
    }
}

/// All of a game but the puzzle. It is not generic, so that families share its code.
struct State<'m> {
    board: Board<'m>,
    history: History<'m>,
}

const fn capacity_for(undo: usize) -> u32 {
    (if undo > History::MOST_CHANGES { History::MOST_CHANGES } else { undo }) as u32
}

impl Shape {
    pub(crate) const fn memory_needed(&self, undo: usize) -> usize {
        let history = History::memory_needed(self, capacity_for(undo));
        Board::memory_needed(self).saturating_add(size_of::<u64>() + history)
    }

    /// The upper half of the memory's first word. The lower half is the history's capacity.
    fn tag(&self) -> u32 {
        let parts = [self.size.width(), self.size.height(), self.values.pencil_bits as usize];
        let mix = |tag: u32, part| (tag ^ part as u32).wrapping_mul(0x9e37_79b1).rotate_left(15);
        parts.into_iter().fold(mix(0, self.family as usize), mix) | 1
    }
}

impl<'m> State<'m> {
    fn new(rules: &dyn Rules, undo: usize, memory: &'m mut [u64]) -> Result<Self, MemoryError> {
        let shape = rules.shape();
        let too_small = MemoryError::new(shape.memory_needed(undo));
        let memory = memory.get_mut(..words_for(too_small.needed())).ok_or(too_small)?;
        memory.fill(0);
        *memory.first_mut().ok_or(too_small)? =
            u64::from(shape.tag()) << 32 | u64::from(capacity_for(undo));
        let mut state = Self::attach(&shape, memory).ok_or(too_small)?;
        state.board.start(rules, shape.lines);
        Ok(state)
    }

    fn attach(shape: &Shape, memory: &'m mut [u64]) -> Option<Self> {
        let (tag, capacity) = memory.first().map(|&word| ((word >> 32) as u32, word as u32))?;
        if tag != shape.tag() || capacity != capacity_for(capacity as usize) {
            return None;
        }
        let mut arena = Arena::new(memory, shape.memory_needed(capacity as usize)).ok()?;
        arena.take::<u64>(1);
        let history = History::take(&mut arena, shape, capacity)?;
        Some(Self { board: Board::take(&mut arena, shape)?, history })
    }

    /// Makes a move, and leaves its lines stale.
    fn make(&mut self, rules: &dyn Rules, cell: Cell, action: Move) -> Result<bool, MoveError> {
        if rules.is_given(self.board.index_of(cell).ok_or(MoveError::OffBoard)?) {
            return Err(MoveError::Given);
        }
        let mut has_changed = false;
        for &(place, code) in rules.changes(&self.board, cell, action)?.iter().flatten() {
            let flips = self.board.code(place) ^ code;
            if flips != 0 {
                self.board.put(rules, place, code);
                self.history.record((place, flips));
                has_changed = true;
            }
        }
        Ok(has_changed)
    }

    /// Walks the history one way for as long as `goes_on`. False if there is nothing that way.
    fn walk(
        &mut self,
        rules: &dyn Rules,
        way: fn(&mut History<'m>) -> Option<Change>,
        goes_on: fn(&History<'m>) -> bool,
    ) -> bool {
        let mut has_moved = false;
        while let Some((place, flips)) = way(&mut self.history) {
            self.board.put(rules, place, self.board.code(place) ^ flips);
            has_moved = true;
            if !goes_on(&self.history) {
                break;
            }
        }
        self.board.judge_stale_lines(rules);
        has_moved
    }

    /// The number of the line along `axis` at a cell, and that line.
    fn find(&self, rules: &dyn Rules, cell: Cell, axis: Axis) -> Option<(usize, Line)> {
        self.board.index_of(cell)?;
        let number = rules.number_through(&self.board, cell, axis)?;
        Some((number, rules.line(&self.board, number)?))
    }

    fn number_of(&self, rules: &dyn Rules, line: Line) -> Option<usize> {
        // A run with no cells is known by its clue's square.
        let cell = match (line.length(), line.axis()) {
            (0, Axis::Row) => line.cell(0).moved(0, -1),
            (0, Axis::Column) => line.cell(0).moved(-1, 0),
            _ => line.cell(0),
        };
        let (number, found) = self.find(rules, cell, line.axis())?;
        (found.cell(0) == line.cell(0)).then_some(number)
    }
}

impl<P: Playable> Play for Game<'_, P> {
    fn size(&self) -> Size {
        self.state.board.size
    }

    fn entry(&self, cell: Cell) -> Entry {
        let board = &self.state.board;
        board.index_of(cell).map(|index| self.puzzle.entry(board, index)).unwrap_or_default()
    }

    fn is_given(&self, cell: Cell) -> bool {
        self.state.board.index_of(cell).is_some_and(|index| self.puzzle.is_given(index))
    }

    fn line_through(&self, cell: Cell, axis: Axis) -> Option<Line> {
        self.state.find(&self.puzzle, cell, axis).map(|(_, line)| line)
    }

    fn clue(&self, line: Line, place: usize) -> Option<Clue> {
        self.puzzle.clue(&self.state.board, self.state.number_of(&self.puzzle, line)?, place)
    }

    fn apply(&mut self, cell: Cell, action: Move) -> Result<bool, MoveError> {
        self.state.history.end_step();
        self.extend(cell, action)
    }

    fn extend(&mut self, cell: Cell, action: Move) -> Result<bool, MoveError> {
        let made = self.state.make(&self.puzzle, cell, action);
        self.state.board.judge_stale_lines(&self.puzzle);
        made
    }

    fn apply_all(&mut self, moves: &mut dyn Iterator<Item = (Cell, Move)>) {
        self.state.history.end_step();
        moves.for_each(|(cell, action)| _ = self.state.make(&self.puzzle, cell, action));
        self.state.board.judge_stale_lines(&self.puzzle);
    }

    fn undo(&mut self) -> bool {
        self.state.walk(&self.puzzle, History::back, History::is_mid_step)
    }

    fn redo(&mut self) -> bool {
        self.state.walk(&self.puzzle, History::forward, History::is_mid_step)
    }

    fn set_checkpoint(&mut self) -> bool {
        self.state.history.mark_checkpoint(true)
    }

    fn revert(&mut self) -> bool {
        if self.reach().checkpoints == 0 {
            return false;
        }
        if !self.state.history.is_at_checkpoint() {
            self.state.walk(&self.puzzle, History::back, |history| !history.is_at_checkpoint());
        }
        self.state.history.mark_checkpoint(false)
    }

    fn reach(&self) -> Reach {
        self.state.history.reach()
    }

    fn standing(&self, line: Line) -> Standing {
        let number = self.state.number_of(&self.puzzle, line);
        number.map(|number| self.state.board.standing(number)).unwrap_or_default()
    }

    fn is_settled(&self, line: Line, place: usize) -> bool {
        let (puzzle, board) = (&self.puzzle, &self.state.board);
        self.state.number_of(puzzle, line).is_some_and(|number| {
            puzzle.clue(board, number, place).is_some() && puzzle.is_settled(board, number, place)
        })
    }

    fn is_at_fault(&self, cell: Cell) -> bool {
        self.state.board.index_of(cell).is_some_and(|index| self.state.board.causes(index) != 0)
    }

    fn has_faults(&self) -> bool {
        self.state.board.has_faults()
    }

    fn is_won(&self) -> bool {
        let board = &self.state.board;
        board.meets_every_line() && !board.has_faults() && self.puzzle.is_whole(board)
    }

    fn combination(&self, run: Line, place: usize) -> Option<Candidates> {
        self.puzzle.combination(&self.state.board, self.state.number_of(&self.puzzle, run)?, place)
    }

    fn candidates(&self, cell: Cell) -> Candidates {
        let board = &self.state.board;
        board.index_of(cell).map(|_| self.puzzle.candidates(board, cell)).unwrap_or_default()
    }

    fn take_changed(&mut self) -> Option<Changed> {
        self.state.board.take_changed(&self.puzzle)
    }

    fn save(&self, bytes: &mut [u8]) -> Result<usize, MemoryError> {
        save::write(&self.puzzle, &self.state.board, bytes)
    }

    fn restore(&mut self, bytes: &[u8]) -> Result<(), RestoreError> {
        save::read(&self.puzzle, &mut self.state.board, bytes)?;
        self.state.history.clear();
        Ok(())
    }
}
