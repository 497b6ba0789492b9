//! Line logic on a picture that may change while it is being solved.

use crate::bits::words_of;
use crate::memory::{Arena, bytes_of};
use crate::nonogram::{Block, line};
use crate::search::{Board, DirtyLines, Log, PackedRemoval, Planes};
use crate::stop::Stop;
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Size};

/// A trial is followed for this many removals at most.
const TRIAL_DEPTH: usize = 2048;

/// The work between two questions to the caller's `stop`.
const STRETCH: u64 = 4096;

/// A picture and what line logic knows of it. Each clue is read off the picture when it is needed.
///
/// Outside a trial, every cell's colour in the picture is among its candidates.
pub(super) struct PictureSolver<'m> {
    pub(super) picture: &'m mut [u8],
    planes: Planes<'m>,
    changes: Changes<'m>,
    /// One line's blocks, as length and colour.
    clue: Table<'m, Block>,
    allowed: Table<'m, u64>,
    scratch: Table<'m, u64>,
    /// The work done, in units of about sixteen cells of one line.
    pub(super) work: u64,
    /// The times that line logic has gone through the rows and the columns.
    pub(super) passes: usize,
    stop: &'m Stop<'m>,
    /// The work at which `stop` is next asked.
    next_question: u64,
}

/// The lines worth another look, and what a trial has removed.
struct Changes<'m> {
    dirty: DirtyLines<&'m mut [u64]>,
    trail: Table<'m, u32>,
    /// The length of the trail, during a trial.
    trial: Option<usize>,
}

impl<'m> PictureSolver<'m> {
    const fn line_words(size: Size, values: usize) -> (usize, usize) {
        let side = size.longer_side();
        (words_of(side).saturating_mul(values), line::scratch_words(side, side))
    }

    const fn trial_depth(size: Size) -> usize {
        if size.area() < TRIAL_DEPTH { size.area() } else { TRIAL_DEPTH }
    }

    /// A trial stops between lines, and one line can remove nearly all its values.
    const fn trail_length(size: Size, values: usize) -> usize {
        Self::trial_depth(size).saturating_add(size.longer_side().saturating_mul(values))
    }

    pub(super) const fn memory_needed(size: Size, values: usize) -> usize {
        let (allowed, scratch) = Self::line_words(size, values);
        let words = allowed.saturating_add(scratch).saturating_add(words_of(size.line_count()));
        Planes::memory_needed(size, values)
            .saturating_add(bytes_of::<u64>(words))
            .saturating_add(bytes_of::<Block>(size.longer_side()))
            .saturating_add(bytes_of::<u32>(Self::trail_length(size, values)))
    }

    /// Takes line logic as far as it goes from the clues and the given cells alone.
    pub(super) fn solved(
        size: Size,
        values: usize,
        picture: &'m mut [u8],
        givens: &[u8],
        stop: &'m Stop<'m>,
        mut arena: Arena<'m>,
    ) -> Self {
        let (allowed, scratch) = Self::line_words(size, values);
        let changes = Changes {
            dirty: DirtyLines(arena.filled(words_of(size.line_count()), 0).into_items()),
            trail: arena.take(Self::trail_length(size, values)),
            trial: None,
        };
        let mut solver = Self {
            picture,
            planes: Planes::new(size, values, givens, &mut arena),
            changes,
            clue: arena.take(size.longer_side()),
            allowed: arena.take(allowed),
            scratch: arena.take(scratch),
            work: 0,
            passes: 0,
            stop,
            next_question: STRETCH,
        };
        (0..size.line_count()).for_each(|line| solver.changes.revisit(line));
        solver.settle();
        solver
    }

    pub(super) fn size(&self) -> Size {
        self.planes.size()
    }

    pub(super) fn colour(&self, cell: Cell) -> u8 {
        self.picture.at(self.size().index_of(cell))
    }

    pub(super) fn candidates(&self, cell: Cell) -> Candidates {
        self.planes.candidates(cell)
    }

    /// The first undecided cell that is not before `from`, without going round.
    pub(super) fn first_open(&self, from: Cell) -> Option<Cell> {
        self.planes.first_open(from)
    }

    /// Changes a cell of the picture to another of its candidates. It stays undecided.
    pub(super) fn paint(&mut self, cell: Cell, colour: u8) {
        self.picture.put(self.size().index_of(cell), colour);
        self.wake_lines_through(cell);
    }

    /// Takes every other candidate from a cell.
    pub(super) fn decide(&mut self, cell: Cell, colour: u8) {
        self.candidates(cell).without(colour).iter().for_each(|other| self.rule_out(cell, other));
    }

    pub(super) fn rule_out(&mut self, cell: Cell, colour: u8) {
        self.planes.remove(cell, colour);
        self.changes.removed(cell, colour);
        self.wake_lines_through(cell);
    }

    /// The candidates that a step would remove from a settled board, or `None` if it would lead to
    /// a contradiction. The step may touch one cell, and is taken back.
    pub(super) fn trial(&mut self, cell: Cell, step: impl FnOnce(&mut Self)) -> Option<usize> {
        let (colour, passes) = (self.colour(cell), self.passes);
        self.changes.trial = Some(0);
        step(self);
        let holds = self.settle();
        let removals = self.changes.trial.take().unwrap_or(0);
        for &removal in self.changes.trail.part(0..removals) {
            let (cell, value) = PackedRemoval(removal).unpack();
            self.planes.restore(cell, value);
        }
        self.changes.dirty.0.fill(0);
        self.picture.put(self.size().index_of(cell), colour);
        self.passes = passes;
        holds.then_some(removals)
    }

    /// Revises the waiting lines, pass after pass. Returns false on a contradiction.
    /// If the caller says stop, lines are left waiting.
    pub(super) fn settle(&mut self) -> bool {
        while self.changes.dirty.0.iter().any(|&word| word != 0) {
            self.passes += 1;
            let mut from = 0;
            while let Some(line) = self.changes.dirty.take(from) {
                if self.changes.trial >= Some(Self::trial_depth(self.size())) || self.must_stop() {
                    return true;
                }
                if !self.revise(line) {
                    return false;
                }
                from = line + 1;
            }
        }
        true
    }

    fn must_stop(&mut self) -> bool {
        if self.work >= self.next_question && !self.stop.is_due() {
            self.next_question = self.work + STRETCH;
        }
        self.work >= self.next_question
    }

    fn revise(&mut self, number: usize) -> bool {
        let (size, values) = (self.size(), self.planes.values());
        let line = size.line_at(number);
        let (mut blocks, mut colour, mut length) = (0, 0, 0);
        for here in line.cells().map(|cell| self.picture.at(size.index_of(cell))).chain([0]) {
            if here != colour {
                if colour != 0 {
                    self.clue[blocks] = Block::new(length, colour);
                    blocks += 1;
                }
                (colour, length) = (here, 0);
            }
            length += 1;
        }
        self.work += 1 + (line.length() / 16 + blocks * words_of(line.length()) / 8) as u64;

        let (clue, masks) = (self.clue.part(0..blocks), self.planes.line(number));
        let allowed = self.allowed.part_mut(0..masks.len());
        let holds =
            line::narrow(clue, line.length(), values, masks, allowed, self.scratch.all_mut());
        if holds {
            self.planes.narrow(number, allowed, &mut self.changes);
        }
        holds
    }

    fn wake_lines_through(&mut self, cell: Cell) {
        self.planes.lines_through(cell).into_iter().for_each(|line| self.changes.revisit(line));
    }
}

impl Log for Changes<'_> {
    fn keeps_trail(&self) -> bool {
        self.trial.is_some()
    }

    fn removed(&mut self, cell: Cell, value: u8) {
        if let Some(length) = &mut self.trial {
            self.trail[*length] = PackedRemoval::new(cell, value).0;
            *length += 1;
        }
    }

    fn narrowed(&mut self, _: Cell, crossing: usize, _: impl FnOnce() -> Candidates) {
        self.dirty.revisit(crossing);
    }

    fn revisit(&mut self, line: usize) {
        self.dirty.revisit(line);
    }
}
