//! An XOR Kakuro's board.

use bytemuck::{CheckedBitPattern, NoUninit};
use heapless::Vec;

use crate::{Axis, Cell, Line, PuzzleError, Size, kakuro};

/// The longest side of an XOR Kakuro. A later version may allow more.
pub const MAX_SIDE: usize = 2048;

/// The largest entry. The smallest is 1.
pub const MAX_ENTRY: u64 = (1 << 60) - 1;

/// One square with its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Square {
    /// No entry goes here. No clue is not the same as a clue of 0.
    Black {
        /// The clue of the run below.
        down: Option<u64>,
        /// The clue of the run to the right.
        across: Option<u64>,
    },
    /// An entry goes here; with its value, if that is given.
    White(Option<u64>),
}

impl Square {
    /// A black square with no clues.
    pub const BLACK: Self = Self::Black { down: None, across: None };

    /// The square as a [`Puzzle`] stores it: its role, and its numbers in order.
    #[inline]
    pub fn split(self) -> (Role, impl Iterator<Item = u64> + Clone) {
        let (role, first, second) = match self {
            Self::Black { down: None, across: None } => (Role::Black, None, None),
            Self::Black { down, across: None } => (Role::Down, down, None),
            Self::Black { down: None, across } => (Role::Across, across, None),
            Self::Black { down, across } => (Role::Both, down, across),
            Self::White(None) => (Role::Entry, None, None),
            Self::White(given) => (Role::Given, given, None),
        };
        (role, first.into_iter().chain(second))
    }
}

impl From<kakuro::Square> for Square {
    fn from(square: kakuro::Square) -> Self {
        let wide = |number: Option<u8>| number.map(u64::from);
        match square {
            kakuro::Square::White(digit) => Self::White(wide(digit)),
            kakuro::Square::Black { down, across } => {
                Self::Black { down: wide(down), across: wide(across) }
            }
        }
    }
}

/// A square without its numbers, in one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, CheckedBitPattern, NoUninit)]
#[non_exhaustive]
#[repr(u8)]
pub enum Role {
    /// Black, with no clue.
    Black,
    /// Black, with a clue for the run below.
    Down,
    /// Black, with a clue for the run to the right.
    Across,
    /// Black, with both clues; the down clue comes first.
    Both,
    /// An entry to find.
    Entry,
    /// An entry that is given.
    Given,
}

impl Role {
    /// The role whose byte this is.
    pub(crate) fn from_code(code: u64) -> Option<Self> {
        bytemuck::checked::try_cast(u8::try_from(code).ok()?).ok()
    }

    /// The reverse of [`Square::split`]; `number` gives the numbers in order.
    #[inline]
    pub(crate) fn with_numbers(self, mut number: impl FnMut() -> Option<u64>) -> Square {
        match self {
            Self::Black => Square::Black { down: None, across: None },
            Self::Down => Square::Black { down: number(), across: None },
            Self::Across => Square::Black { down: None, across: number() },
            Self::Both => Square::Black { down: number(), across: number() },
            Self::Entry => Square::White(None),
            Self::Given => Square::White(number()),
        }
    }

    #[inline]
    pub(crate) const fn is_white(self) -> bool {
        matches!(self, Self::Entry | Self::Given)
    }

    pub(crate) const fn clue_count(self) -> usize {
        match self {
            Self::Both => 2,
            Self::Down | Self::Across => 1,
            Self::Black | Self::Entry | Self::Given => 0,
        }
    }
}

/// A borrowed view of an XOR Kakuro, known to be well formed. It may still have no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    roles: &'a [Role],
    numbers: &'a [u64],
    clue_count: usize,
}

impl<'a> Puzzle<'a> {
    /// A board with a role for each square, and the clues and given entries that those roles call
    /// for, both in reading order. A run that starts at the edge has no clue.
    pub fn new(size: Size, roles: &'a [Role], numbers: &'a [u64]) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        let clue_count: usize = roles.iter().map(|role| role.clue_count()).sum();
        let given_count = roles.iter().filter(|&&role| role == Role::Given).count();
        if roles.len() != size.area() || numbers.len() != clue_count + given_count {
            return Err(PuzzleError::WrongLength);
        }
        let puzzle = Self { size, roles, numbers, clue_count };
        let is_bad = |square| matches!(square, Square::White(Some(given)) if !is_entry(given));
        match (given_count > 0).then(|| puzzle.squares().position(is_bad)).flatten() {
            Some(index) => Err(PuzzleError::BadCell(size.cell_at(index))),
            None => Ok(puzzle),
        }
    }

    /// The size of the board, with its border of clues.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The number of clues, across and down.
    #[inline]
    pub const fn clue_count(&self) -> usize {
        self.clue_count
    }

    /// The squares in reading order.
    #[inline]
    pub fn squares(&self) -> impl Iterator<Item = Square> + Clone + use<'a> {
        self.reader()
    }

    #[inline]
    pub(super) fn reader(&self) -> Reader<'a> {
        Reader { roles: self.roles, numbers: self.numbers }
    }

    /// The roles and the numbers, as passed to [`Self::new`].
    pub(super) const fn parts(&self) -> (&'a [Role], &'a [u64]) {
        (self.roles, self.numbers)
    }

    /// Whether an entry goes at a place in reading order.
    #[inline]
    pub(super) fn is_white(&self, index: usize) -> bool {
        self.roles.get(index).is_some_and(|role| role.is_white())
    }

    /// The run, perhaps empty, that follows a black square.
    pub(super) fn run_after(&self, black: Cell, axis: Axis) -> Line {
        let first = Line::new(axis, black, 0).cell(1);
        let (stride, room) = match axis {
            Axis::Row => (1, self.size.width().saturating_sub(first.column())),
            Axis::Column => (self.size.width(), self.size.height().saturating_sub(first.row())),
        };
        let start = self.size.index_of(first);
        let length = (0..room).take_while(|offset| self.is_white(start + offset * stride)).count();
        Line::new(axis, first, length)
    }
}

/// Whether a number may stand in a white square.
pub(super) const fn is_entry(number: u64) -> bool {
    number != 0 && number <= MAX_ENTRY
}

/// The squares not yet read.
#[derive(Clone)]
pub(super) struct Reader<'a> {
    roles: &'a [Role],
    numbers: &'a [u64],
}

impl Iterator for Reader<'_> {
    type Item = Square;

    #[inline]
    fn next(&mut self) -> Option<Square> {
        Some(self.roles.split_off_first()?.with_numbers(|| self.numbers.split_off_first().copied()))
    }
}

/// A board in fixed storage: up to `SQUARES` squares with `NUMBERS` clues and given entries in all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PuzzleBuf<const SQUARES: usize, const NUMBERS: usize> {
    size: Size,
    roles: Vec<Role, SQUARES>,
    numbers: Vec<u64, NUMBERS>,
}

impl<const SQUARES: usize, const NUMBERS: usize> PuzzleBuf<SQUARES, NUMBERS> {
    /// Storage with no squares yet.
    pub const fn new(size: Size) -> Self {
        Self { size, roles: Vec::new(), numbers: Vec::new() }
    }

    /// Adds the next square in reading order.
    pub fn push_square(&mut self, square: Square) -> Result<(), PuzzleError> {
        let (role, mut numbers) = square.split();
        if self.numbers.len() + numbers.clone().count() > NUMBERS {
            return Err(PuzzleError::Full);
        }
        self.roles.push(role).map_err(|_| PuzzleError::Full)?;
        numbers.try_for_each(|number| self.numbers.push(number)).map_err(|_| PuzzleError::Full)
    }

    /// The puzzle, once every square is in.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.roles, &self.numbers)
    }
}
