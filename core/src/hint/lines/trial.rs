//! Failed-literal probing for a player: a value, followed line by line to a contradiction.

use crate::hint::record::MOST_TERMS;
use crate::hint::{Answer, Patience, Record, Stopped, Technique, Term};
use crate::memory::{Arena, bytes_of};
use crate::search::{Board, Log, PackedRemoval, Rules};
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Line};

/// The longest chain of lines that is remembered, so that it can be shortened and named.
const LONGEST_CHAIN: usize = 32;

/// The most lines that a sentence names on the way to the contradiction.
const NAMED_LINES: usize = MOST_TERMS - 3;

/// On the trail, marks a line to revisit rather than a removal.
const REVISIT: u32 = 1 << 31;

/// The removals since the value was assumed. Read from the front, it lists the lines to revise.
struct UndoLog<'m> {
    entries: Table<'m, u32>,
    len: usize,
    /// The revisits that there is still room for.
    revisits: usize,
}

impl UndoLog<'_> {
    fn push(&mut self, entry: u32) {
        self.entries[self.len] = entry;
        self.len += 1;
    }
}

impl Log for UndoLog<'_> {
    fn keeps_trail(&self) -> bool {
        true
    }

    fn removed(&mut self, cell: Cell, value: u8) {
        self.push(PackedRemoval::new(cell, value).0);
    }

    fn narrowed(&mut self, _: Cell, _: usize, _: impl FnOnce() -> Candidates) {}

    fn revisit(&mut self, line: usize) {
        if let Some(revisits) = self.revisits.checked_sub(1) {
            self.revisits = revisits;
            self.push(REVISIT | line as u32);
        }
    }
}

/// A value whose trial failed.
#[derive(Clone, Copy)]
struct Failure {
    cell: Cell,
    value: u8,
    /// The line that could not be completed.
    broken: usize,
    /// The number of lines that deduced something before it.
    length: usize,
}

/// Trials on a board at which line logic has stalled. Each leaves the board as it was.
pub(super) struct Trial<'t, R> {
    rules: &'t mut R,
    trail: UndoLog<'t>,
    /// For each line, the trail's length after its last revision in this trial.
    revised_at: Table<'t, u32>,
    /// The lines that deduced something in the last trial, in order.
    chain: Table<'t, u32>,
}

impl Trial<'_, ()> {
    const fn trail_length(values: usize, lines: usize, open_cells: usize) -> usize {
        open_cells.saturating_mul(values.saturating_sub(1)).saturating_add(lines)
    }

    pub(super) const fn memory_needed(values: usize, lines: usize, open_cells: usize) -> usize {
        bytes_of::<u32>(Self::trail_length(values, lines, open_cells))
            .saturating_add(bytes_of::<u32>(lines))
            .saturating_add(bytes_of::<u32>(LONGEST_CHAIN))
    }
}

impl<'t, R: Rules> Trial<'t, R> {
    pub(super) fn new(rules: &'t mut R, open_cells: usize, mut arena: Arena<'t>) -> Self {
        let lines = rules.line_count();
        let entries = arena.take(Trial::trail_length(rules.board().values(), lines, open_cells));
        let (revised_at, chain) = (arena.filled(lines, 0), arena.take(LONGEST_CHAIN));
        Self { rules, trail: UndoLog { entries, len: 0, revisits: 0 }, revised_at, chain }
    }

    /// The first place from `from` on with a value that fails, and the values that it has left.
    pub(super) fn first_failure(
        &mut self,
        from: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<(usize, Candidates)>, Stopped> {
        let failure = self.scan(from, usize::MAX, patience)?;
        Ok(failure.map(|failure| self.finding(failure)))
    }

    /// Notes the trial that fails soonest, if any fails.
    pub(super) fn note_shortest_failure(
        &mut self,
        name: &dyn Fn(Line) -> Term,
        record: &mut Record<'_>,
        patience: &mut Patience<'_>,
    ) -> Answer {
        let Some(mut best) = self.scan(0, usize::MAX, patience)? else { return Ok(false) };
        while let Some(shorter) = self.scan(self.finding(best).0, best.length, patience)? {
            best = shorter;
        }
        let (place, left) = self.finding(best);
        record.find(place, left.bits());
        self.attempt(best.cell, best.value, usize::MAX, patience)?;
        let needed = self.shorten_chain(best).filter(|&needed| needed <= NAMED_LINES);
        let sentence = match needed {
            None => {
                "Suppose that $0 is $1. After a long chain of lines, $2 cannot be completed. So $F."
            }
            Some(0) => "Suppose that $0 is $1. Then $2 cannot be completed. So $F.",
            Some(_) => "Suppose that $0 is $1. Work through $>. Now $2 cannot be completed. So $F.",
        };
        let broken = name(self.rules.line(best.broken));
        record.deduce(
            Technique::Trial,
            sentence,
            &[Term::Cell(best.cell), Term::Value(best.value), broken],
        );
        for &line in self.chain.part(0..needed.unwrap_or(0)) {
            record.add_term(name(self.rules.line(line as usize)));
        }
        Ok(true)
    }

    fn finding(&self, Failure { cell, value, .. }: Failure) -> (usize, Candidates) {
        let board = self.rules.board();
        (board.size().index_of(cell), board.candidates(cell).without(value))
    }

    /// The first trial, from a place on, that fails with a chain shorter than `limit`.
    fn scan(
        &mut self,
        from: usize,
        limit: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<Failure>, Stopped> {
        let mut next = self.rules.board().size().cell_at(from);
        while let Some(cell) = self.rules.board().first_open(next) {
            for value in self.rules.board().candidates(cell).iter() {
                if let Some(failure) = self.attempt(cell, value, limit, patience)? {
                    return Ok(Some(failure));
                }
            }
            next = Cell::new(cell.row(), cell.column() + 1);
        }
        Ok(None)
    }

    fn attempt(
        &mut self,
        cell: Cell,
        value: u8,
        limit: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<Failure>, Stopped> {
        self.assume(cell, value);
        let (mut followed, mut length, mut broken, mut cost) = (0, 0, None, 1_u32);
        while followed < self.trail.len && length < limit && broken.is_none() {
            for line in self.lines_of(self.trail.entries[followed]) {
                if self.revised_at[line] as usize > followed || length >= limit {
                    continue;
                }
                let before = self.trail.len;
                cost = cost.saturating_add(self.rules.cost(line));
                if !self.rules.revise(line, &mut self.trail) {
                    broken = Some(line);
                    break;
                }
                self.revised_at[line] = self.trail.len as u32;
                if self.trail.len > before {
                    self.chain[length.min(LONGEST_CHAIN - 1)] = line as u32;
                    length += 1;
                }
            }
            followed += 1;
        }
        self.undo();
        patience.spend(cost)?;
        Ok(broken.map(|broken| Failure { cell, value, broken, length }))
    }

    /// Drops from the failure's chain, which is the last one made, each line that it can do without.
    /// Returns how many are left, or `None` if the chain was too long to remember.
    fn shorten_chain(&mut self, failure: Failure) -> Option<usize> {
        let mut length = Some(failure.length).filter(|&length| length <= LONGEST_CHAIN)?;
        for dropped in (0..length).rev() {
            self.assume(failure.cell, failure.value);
            let mut others = (0..length).filter(|&nth| nth != dropped);
            let still_fails = others
                .all(|nth| self.rules.revise(self.chain[nth] as usize, &mut self.trail))
                && !self.rules.revise(failure.broken, &mut self.trail);
            self.undo();
            if still_fails {
                length -= 1;
                (dropped..length).for_each(|nth| self.chain[nth] = self.chain.all().at(nth + 1));
            }
        }
        Some(length)
    }

    fn lines_of(&self, entry: u32) -> [usize; 2] {
        match entry.checked_sub(REVISIT) {
            Some(line) => [line as usize; 2],
            None => self.rules.lines_through(PackedRemoval(entry).unpack().0),
        }
    }

    fn assume(&mut self, cell: Cell, value: u8) {
        self.trail.revisits = self.revised_at.len();
        for other in self.rules.board().candidates(cell).without(value).iter() {
            self.rules.board_mut().remove(cell, other);
            self.trail.removed(cell, other);
        }
    }

    fn undo(&mut self) {
        for nth in 0..core::mem::take(&mut self.trail.len) {
            let entry = self.trail.entries[nth];
            self.lines_of(entry).into_iter().for_each(|line| self.revised_at[line] = 0);
            if entry < REVISIT {
                let (cell, value) = PackedRemoval(entry).unpack();
                self.rules.board_mut().restore(cell, value);
            }
        }
    }
}
