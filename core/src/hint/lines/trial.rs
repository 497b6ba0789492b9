//! Failed-literal probing for a player: a value, followed line by line to a contradiction.

use super::LineFamily;
use super::reasoner::Scratch;
use crate::budget::{Budget, Paused};
use crate::hint::record::MOST_TERMS;
use crate::hint::{Record, Sentence, Technique, Term, Witness};
use crate::memory::{Arena, bytes_of};
use crate::search::{Board, Revision};
use crate::stages::Stages;
use crate::table::{Access, Table};
use crate::{Candidates, Cell};

/// The longest chain of lines that is remembered, so that it can be shortened and named.
const LONGEST_CHAIN: usize = 32;

/// The most lines that a sentence names on the way to the contradiction.
const NAMED_LINES: usize = MOST_TERMS - 3;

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

#[derive(Clone, Copy, Default)]
enum Stage {
    /// Trying the values of each cell in turn.
    #[default]
    Scan,
    /// Making the best trial again, since later ones have overwritten its chain.
    Repeat,
    /// Finding whether the chain can do without the line before this place in it.
    Shorten(usize),
    /// Following up a value that has been ruled out.
    Settle,
    /// No trial fails any more.
    Exhausted,
}

/// Trials on a board at which line logic has stalled.
#[derive(Default)]
pub(super) struct Trials<'m> {
    stage: Stage,
    /// The cell being tried, with the values still to try, and where to look for the next.
    cell: Cell,
    untried: Candidates,
    next: Cell,
    /// While a value is supposed, how far along the chain its trial has got.
    progress: Option<usize>,
    /// The best failure of this round of the board.
    failure: Option<Failure>,
    /// The lines that deduced something in the last trial, in order.
    chain: Table<'m, u32>,
}

impl<'m> Trials<'m> {
    pub(super) const fn memory_needed<S: Stages>() -> usize {
        if S::GUESSES { bytes_of::<u32>(LONGEST_CHAIN) } else { 0 }
    }

    pub(super) fn new(arena: &mut Arena<'m>) -> Self {
        Self { chain: arena.take(LONGEST_CHAIN), ..Self::default() }
    }

    pub(super) fn rewind(&mut self) {
        *self = Self { chain: core::mem::take(&mut self.chain), ..Self::default() };
    }

    pub(super) fn are_exhausted(&self) -> bool {
        matches!(self.stage, Stage::Exhausted)
    }

    /// Rules out each value whose trial fails, until none does. Returns whether that fills the board.
    pub(super) fn rule_out_failures<P: LineFamily<'m>, S: Stages>(
        &mut self,
        board: &mut Scratch<'m, P, S>,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        loop {
            self.stage = match self.stage {
                Stage::Settle => match board.revise_next(budget)? {
                    Revision::Stable => Stage::Scan,
                    Revision::Broken(_) => break,
                    _ => Stage::Settle,
                },
                _ => match self.next_failure(board, None, usize::MAX, budget)? {
                    Some(failure @ Failure { cell, value, .. }) => {
                        board.rule_out(cell, value);
                        (self.failure, self.next) = (Some(failure), cell);
                        self.untried = Candidates::NONE;
                        Stage::Settle
                    }
                    None if board.rules().board().first_open(Cell::default()).is_none() => {
                        return Ok(true);
                    }
                    None if self.failure.is_none() => break,
                    None => {
                        (self.failure, self.next) = (None, Cell::default());
                        Stage::Scan
                    }
                },
            };
        }
        self.stage = Stage::Exhausted;
        Ok(false)
    }

    /// Notes the trial that fails soonest, if any fails.
    pub(super) fn note_shortest_failure<P: LineFamily<'m>, S: Stages>(
        &mut self,
        puzzle: &P::Puzzle,
        board: &mut Scratch<'m, P, S>,
        witness: &Witness<'_>,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        let best = loop {
            self.stage = match (self.stage, self.failure) {
                (Stage::Scan, best) => {
                    let limit = best.map_or(usize::MAX, |best| best.length);
                    let shorter = self.next_failure(board, Some(witness), limit, budget)?;
                    self.failure = shorter.or(best);
                    if shorter.is_some() { Stage::Scan } else { Stage::Repeat }
                }
                (_, None) => return Ok(false),
                (Stage::Repeat, Some(best)) if best.length <= LONGEST_CHAIN => {
                    self.attempt(board, best.cell, best.value, usize::MAX, budget)?;
                    Stage::Shorten(best.length)
                }
                (Stage::Shorten(after @ 1..), Some(best)) => {
                    if self.fails_without(after - 1, best, board, budget)? {
                        (after..best.length)
                            .for_each(|nth| self.chain[nth - 1] = self.chain.all().at(nth));
                        self.failure = Some(Failure { length: best.length - 1, ..best });
                    }
                    Stage::Shorten(after - 1)
                }
                (_, Some(best)) => break best,
            };
        };
        self.note(best, puzzle, board.rules(), record);
        Ok(true)
    }

    #[inline(never)] // Its temporaries would stay on the stack during the trials.
    fn note<P: LineFamily<'m>>(
        &self,
        Failure { cell, value, broken, length }: Failure,
        puzzle: &P::Puzzle,
        rules: &P,
        record: &mut Record<'_>,
    ) {
        let left = rules.board().candidates(cell).without(value);
        record.find(rules.board().size().index_of(cell), left.bits());
        let (sentence, named) = match length {
            0 => (Sentence::TrialAtOnce, 0),
            1..=NAMED_LINES => (Sentence::TrialByLines, length),
            _ => (Sentence::LongTrial, 0),
        };
        let name = |line| P::name(puzzle, rules.line(line));
        let terms = [Term::Cell(cell), Term::Value(value), name(broken)];
        record.deduce(Technique::Trial, sentence, &terms);
        self.chain.part(0..named).iter().for_each(|&line| record.add_term(name(line as usize)));
    }

    /// The next trial that fails with a chain shorter than `limit`.
    fn next_failure<P: LineFamily<'m>, S: Stages>(
        &mut self,
        board: &mut Scratch<'m, P, S>,
        witness: Option<&Witness<'_>>,
        limit: usize,
        budget: &mut Budget,
    ) -> Result<Option<Failure>, Paused> {
        loop {
            if let Some(value) = self.untried.iter().next() {
                let failure = self.attempt(board, self.cell, value, limit, budget)?;
                self.untried = self.untried.without(value);
                if failure.is_some() {
                    return Ok(failure);
                }
                continue;
            }
            budget.spend(1)?;
            let board = board.rules().board();
            let Some(cell) = board.first_open(self.next) else { return Ok(None) };
            let (place, values) = (board.size().index_of(cell), board.candidates(cell));
            self.untried = witness.map_or(values, |witness| witness.unproven(place, values));
            (self.cell, self.next) = (cell, cell.moved(0, 1));
        }
    }

    /// Makes one trial, and leaves the board as it was.
    fn attempt<P: LineFamily<'m>, S: Stages>(
        &mut self,
        board: &mut Scratch<'m, P, S>,
        cell: Cell,
        value: u8,
        limit: usize,
        budget: &mut Budget,
    ) -> Result<Option<Failure>, Paused> {
        let failure = loop {
            let length = self.suppose(board, cell, value, budget)?;
            if length >= limit {
                break None;
            }
            match board.revise_next(budget)? {
                Revision::Stable => break None,
                Revision::Broken(broken) => break Some(Failure { cell, value, broken, length }),
                Revision::Unchanged => {}
                Revision::Narrowed(line) => {
                    self.chain[length.min(LONGEST_CHAIN - 1)] = line as u32;
                    self.progress = Some(length + 1);
                }
            }
        };
        board.take_back();
        self.progress = None;
        Ok(failure)
    }

    /// Whether the chain still leads to its contradiction with one of its lines left out.
    fn fails_without<P: LineFamily<'m>, S: Stages>(
        &mut self,
        dropped: usize,
        Failure { cell, value, broken, length }: Failure,
        board: &mut Scratch<'m, P, S>,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        let fails = loop {
            let nth = self.suppose(board, cell, value, budget)?;
            if nth != dropped {
                board.turn_to(if nth < length { self.chain[nth] as usize } else { broken });
                let is_broken = matches!(board.revise_next(budget)?, Revision::Broken(_));
                if is_broken || nth == length {
                    break is_broken && nth == length;
                }
            }
            self.progress = Some(nth + 1);
        };
        board.take_back();
        self.progress = None;
        Ok(fails)
    }

    /// Supposes a value, unless that is done. Returns how far its trial has got.
    fn suppose<P: LineFamily<'m>, S: Stages>(
        &mut self,
        board: &mut Scratch<'m, P, S>,
        cell: Cell,
        value: u8,
        budget: &mut Budget,
    ) -> Result<usize, Paused> {
        if self.progress.is_none() {
            budget.spend(1)?;
            board.suppose(cell, value);
        }
        Ok(*self.progress.get_or_insert(0))
    }
}
