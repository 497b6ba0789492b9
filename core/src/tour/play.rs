//! Drawing a tour.
//!
//! The places are steps: each cell's step to the right, and its step down. A cell's note holds
//! the sides that are drawn there, and above them the sides that are crossed out.

use super::exits::neighbours;
use super::{DOWN, Ends, LEFT, Puzzle, RIGHT, Sides, UP};
use crate::play::{self, Board, Changes, Entry, Move, MoveError, Rules, Shape, Values, Verdict};
use crate::stored::Family;
use crate::table::Access;
use crate::{Axis, Candidates, Cell, Line, Size};

/// A game of drawing a tour. See [`play`].
pub type Game<'a> = play::Game<'a, Puzzle<'a>>;

impl Game<'_> {
    /// The bytes that a game needs, with a history of `undo` changes.
    pub const fn memory_needed(size: Size, undo: usize) -> usize {
        shape(size).memory_needed(undo)
    }

    /// The bytes that are enough for any save.
    pub const fn longest_save(size: Size) -> usize {
        shape(size).longest_save()
    }
}

/// What a cell's entry tells the hinter.
impl From<Entry> for Sides {
    fn from(entry: Entry) -> Self {
        Self::new(entry.value.unwrap_or(0) as u8, entry.pencil.bits() as u8)
    }
}

const fn shape(size: Size) -> Shape {
    let (places, notes) = (size.area().saturating_mul(2), (size.area(), 8));
    Shape {
        places,
        lines: 0,
        has_blame: true,
        notes,
        ..Shape::of_grid(Family::Tour, size, Values::STEPS)
    }
}

/// A cell is at fault if it has too many steps, or too few sides left for them.
const MISFIT: usize = 0;
/// It is also at fault on a piece that can take no more steps and yet is not the tour.
const CUT_OFF: usize = 1;

/// The number of sides in each sum of sides.
const SIDE_COUNTS: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

impl Puzzle<'_> {
    /// The place of the step through a side of a free cell, if it leads to another.
    fn step_at(&self, cell: Cell, side: u8, beyond: Cell) -> Option<usize> {
        let is_down = side & (UP | DOWN) != 0;
        self.is_free(beyond)
            .then(|| 2 * self.size().index_of(cell.min(beyond)) + usize::from(is_down))
    }

    /// The two ends of a step, each with the side that leads to the other.
    fn ends_of(&self, place: usize) -> [(Cell, u8); 2] {
        let cell = self.size().cell_at(place / 2);
        match place % 2 {
            0 => [(cell, RIGHT), (cell.moved(0, 1), LEFT)],
            _ => [(cell, DOWN), (cell.moved(1, 0), UP)],
        }
    }

    /// The most steps that the cell at `index` can take.
    fn room(&self, index: usize) -> u8 {
        let Ends::Between(from, to) = self.ends() else { return 2 };
        2 - u8::from(self.size().index_of(from) == index)
            - u8::from(self.size().index_of(to) == index)
    }

    fn blame_misfit(&self, board: &mut Board<'_>, cell: Cell) {
        let (index, [free_cells, _]) = (self.size().index_of(cell), board.totals());
        let Sides { drawn, crossed } = sides_at(board, index);
        let sides = neighbours(cell);
        let usable =
            sides.iter().filter(|&&(side, beyond)| crossed & side == 0 && self.is_free(beyond));
        let least =
            if self.ends() == Ends::Open { u8::from(free_cells > 1) } else { self.room(index) };
        let is_misfit =
            SIDE_COUNTS.at(drawn.into()) > self.room(index) || usable.count() < least.into();
        board.blame(index, MISFIT, is_misfit);
    }

    /// Visits each cell of the piece through `start` and counts them, unless it comes to one that
    /// has more or fewer steps than it has room for.
    fn walk_piece(
        &self,
        board: &mut Board<'_>,
        start: usize,
        visit: impl Fn(&mut Board<'_>, usize),
    ) -> Option<u32> {
        let full_sides = |board: &Board<'_>, index| {
            let drawn = sides_at(board, index).drawn;
            (SIDE_COUNTS.at(drawn.into()) == self.room(index)).then_some(drawn)
        };
        let (mut untried, mut cells, width) = (full_sides(board, start)?, 1, self.size().width());
        visit(board, start);
        while untried != 0 {
            let (mut index, mut side) = (start, untried & untried.wrapping_neg());
            untried ^= side;
            while side != 0 && cells <= self.size().area() {
                let back;
                (index, back) = match side {
                    UP => (index.wrapping_sub(width), DOWN),
                    RIGHT => (index + 1, LEFT),
                    DOWN => (index + width, UP),
                    _ => (index.wrapping_sub(1), RIGHT),
                };
                if index == start {
                    return Some(cells as u32);
                }
                (side, cells) = (full_sides(board, index)? & !back, cells + 1);
                visit(board, index);
            }
        }
        Some(cells as u32)
    }

    /// Blames the piece through a cell, or lets it off.
    fn blame_piece(&self, board: &mut Board<'_>, start: usize, is_cut_off: bool) {
        self.walk_piece(board, start, |board, index| board.blame(index, CUT_OFF, is_cut_off));
    }

    fn blame_if_cut_off(&self, board: &mut Board<'_>, index: usize) {
        let [free_cells, _] = board.totals();
        let is_early = |cells| cells < free_cells || self.ends() == Ends::Open;
        if !is_cut_off(board, index)
            && self.walk_piece(board, index, |_, _| ()).is_some_and(is_early)
        {
            self.blame_piece(board, index, true);
        }
    }
}

fn sides_at(board: &Board<'_>, index: usize) -> Sides {
    let note = board.notes.get(index) as u8;
    Sides::new(note & 15, note >> 4)
}

fn is_cut_off(board: &Board<'_>, index: usize) -> bool {
    board.causes(index) >> CUT_OFF & 1 != 0
}

/// The board's totals are the number of free cells and the number of steps drawn.
impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size())
    }

    fn start(&self, board: &mut Board<'_>) {
        let free = (0..self.size().area()).filter(|&index| !self.is_given(index));
        board.totals_mut()[0] = free.clone().count() as u32;
        for index in free {
            self.blame_misfit(board, self.size().cell_at(index));
            self.blame_if_cut_off(board, index);
        }
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.ends_of(place).iter().any(|&(cell, _)| !self.is_free(cell))
    }

    fn is_given(&self, index: usize) -> bool {
        !self.is_free(self.size().cell_at(index))
    }

    fn options(&self) -> u64 {
        let number = |cell| self.size().index_of(cell) as u64;
        match self.ends() {
            Ends::Closed => 0,
            Ends::Open => 1,
            Ends::Between(from, to) => 2 | number(from) << 16 | number(to) << 40,
        }
    }

    fn number_through(&self, _: &Board<'_>, _: Cell, _: Axis) -> Option<usize> {
        None
    }

    fn judge(&self, _: &mut Board<'_>, _: usize, _: Line) -> Verdict {
        Verdict::Met
    }

    fn entry(&self, board: &Board<'_>, index: usize) -> Entry {
        let Sides { drawn, crossed } = sides_at(board, index);
        Entry::new((drawn != 0).then_some(drawn.into()), Candidates::from_bits(crossed.into()))
    }

    fn changes(&self, board: &Board<'_>, cell: Cell, action: Move) -> Result<Changes, MoveError> {
        let usable = |side, beyond| {
            let why_not =
                if self.size().contains(beyond) { MoveError::Given } else { MoveError::OffBoard };
            self.step_at(cell, side, beyond).map(|_| side).ok_or(why_not)
        };
        let (sides, now) = (neighbours(cell), sides_at(board, self.size().index_of(cell)));
        let wanted = match action {
            Move::Enter(value @ ..16) => {
                let drawn = value as u8;
                for &(side, beyond) in sides.iter().filter(|&&(side, _)| drawn & side != 0) {
                    usable(side, beyond)?;
                }
                Sides { drawn, ..now }
            }
            Move::Clear => Sides::default(),
            Move::Set(entry) => entry.into(),
            Move::DrawStep(to) | Move::CrossOutStep(to) | Move::EraseStep(to) => {
                let &(side, _) =
                    sides.iter().find(|&&(_, beyond)| beyond == to).ok_or(MoveError::NoSuchMove)?;
                let side = usable(side, to)?;
                let with = |sides, is_on| sides & !side | if is_on { side } else { 0 };
                let (is_drawn, is_crossed) =
                    (matches!(action, Move::DrawStep(_)), matches!(action, Move::CrossOutStep(_)));
                Sides::new(with(now.drawn, is_drawn), with(now.crossed, is_crossed))
            }
            _ => return Err(MoveError::NoSuchMove),
        };
        let mut changes = Changes::default();
        for (change, &(side, beyond)) in changes.iter_mut().zip(&sides) {
            // The codes of the values 1 and 0, and of nothing.
            let code =
                if wanted.drawn & side != 0 { 2 } else { u64::from(wanted.crossed & side != 0) };
            *change = self.step_at(cell, side, beyond).map(|place| (place, code));
        }
        Ok(changes)
    }

    fn follow(&self, board: &mut Board<'_>, place: usize, _: bool) {
        let (ends, value) = (self.ends_of(place), board.value(place));
        let indices = [self.size().index_of(ends[0].0), self.size().index_of(ends[1].0)];
        let (was_drawn, is_drawn) =
            (sides_at(board, indices[0]).drawn & ends[0].1 != 0, value == Some(1));
        for &index in &indices {
            // While the notes still show the piece as it was when it was blamed.
            if was_drawn != is_drawn && is_cut_off(board, index) {
                self.blame_piece(board, index, false);
            }
        }
        for (&(cell, side), &index) in ends.iter().zip(&indices) {
            let others = board.notes.get(index) as u8 & !(side | side << 4);
            let own = value.map_or(0, |_| if is_drawn { side } else { side << 4 });
            board.notes.replace(index, (others | own).into());
            board.redraw_cell(index);
            self.blame_misfit(board, cell);
        }
        if was_drawn != is_drawn {
            let steps = &mut board.totals_mut()[1];
            *steps = steps.wrapping_add_signed(if is_drawn { 1 } else { -1 });
            // A step that is drawn makes one piece of both ends.
            for &index in indices.iter().skip(is_drawn.into()) {
                self.blame_if_cut_off(board, index);
            }
        }
    }

    /// With no fork and no early loop, so many steps leave no cell out.
    fn is_whole(&self, board: &Board<'_>) -> bool {
        let [free_cells, steps] = board.totals();
        free_cells > 0 && steps == free_cells - u32::from(self.ends() != Ends::Closed)
    }
}
