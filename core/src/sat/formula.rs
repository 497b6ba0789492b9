//! Collecting clauses, and laying them out for the engine.

use core::cell::Cell;

use super::Literal;
use super::assignment::{FALSE, Reason, UNSET};
use super::engine::Engine;
use super::short::ShortClauses;
use super::store::Store;
use super::watches::{Watch, Watches};
use crate::memory::Arena;
use crate::table::{Access, Table};

/// Keeps every place within 32 bits, also where an address has only 32.
const MAX_BYTES: usize = 1 << 31;
/// Laying out the engine, and some of its steps, take time in proportion to the variables. This many
/// keep each to a fraction of a second; larger puzzles are left to backtracking.
const MAX_VARIABLES: usize = 1 << 20;
/// With less room than this for learned clauses, learning is no use.
const MIN_LEARNED_WORDS: usize = 64;

/// Clauses written one after another, each behind its length, at the start of the free memory.
pub(crate) struct Formula<'m> {
    arena: Arena<'m>,
    words: usize,
    variables: usize,
    short_entries: usize,
    long_clauses: usize,
    long_words: usize,
    overflowed: bool,
}

impl<'m> Formula<'m> {
    pub(crate) fn new(mut arena: Arena<'m>) -> Self {
        let arena = arena.split_off(arena.free_bytes().min(MAX_BYTES));
        Self {
            arena,
            words: 0,
            variables: 1,
            short_entries: 0,
            long_clauses: 0,
            long_words: 0,
            overflowed: false,
        }
    }

    /// Whether the clauses have outgrown the memory.
    pub(crate) fn overflowed(&self) -> bool {
        self.overflowed
    }

    /// A measure of the work of building the formula.
    pub(crate) fn size(&self) -> usize {
        self.words
    }

    /// Makes `count` variables and returns the first.
    pub(crate) fn variables(&mut self, count: usize) -> usize {
        self.overflowed |= self.variables + count > MAX_VARIABLES;
        let first = self.variables;
        if !self.overflowed {
            self.variables += count;
        }
        first
    }

    /// Adds a clause, less its false and repeated literals, unless it always holds.
    #[inline]
    pub(crate) fn add(
        &mut self,
        literals: impl IntoIterator<Item = Literal, IntoIter: ExactSizeIterator + Clone>,
    ) {
        let literals = literals.into_iter();
        if literals.clone().any(|literal| literal == Literal::TRUE) {
            return;
        }
        let room =
            self.arena.free_as::<Literal>().get_mut(self.words..=self.words + literals.len());
        let Some([length, clause @ ..]) = room else {
            self.overflowed = true;
            return;
        };
        let mut kept = 0;
        for literal in literals.filter(|&literal| literal != Literal::FALSE) {
            match clause.part(0..kept).iter().find(|other| other.variable() == literal.variable()) {
                Some(&other) if other == literal => {}
                Some(_) => return,
                None => {
                    clause.put(kept, literal);
                    kept += 1;
                }
            }
        }
        *length = Literal(kept as u32);
        self.words += 1 + kept;
        match kept {
            0 | 1 => {}
            2 | 3 => self.short_entries += ShortClauses::entries(kept),
            _ => {
                self.long_clauses += 1;
                self.long_words += Store::words_for(kept);
            }
        }
    }

    /// The engine, with room to [`forbid`](Engine::forbid) `forbidden` literals; or `None` if the
    /// memory is too small.
    pub(crate) fn into_engine(
        mut self,
        forbidden: usize,
        activity_growth: f32,
    ) -> Option<Engine<'m>> {
        let variables = self.variables;
        let tables = ShortClauses::memory_needed(variables, self.short_entries)
            + Watches::memory_needed(variables)
            + Engine::memory_needed(variables);
        let spare = self.arena.free_bytes().checked_sub(tables).filter(|_| !self.overflowed)?;

        // The store takes over the memory of the written clauses, so it is at least as long.
        let kept_words = self.long_words + Store::words_for(forbidden);
        let kept_watches = (self.long_clauses + 2) * Watches::POOL_PER_CLAUSE;
        let least_words =
            (self.words + self.long_words).max(kept_words + MIN_LEARNED_WORDS).next_multiple_of(2);
        let least = least_words * size_of::<Literal>() + kept_watches * size_of::<Watch>();
        let pool = kept_watches + spare.checked_sub(least)? / 3 / size_of::<Watch>();
        let mut words: Table<'m, Literal> =
            self.arena.take((spare - pool * size_of::<Watch>()) / 8 * 2);

        let mut short = ShortClauses::new(variables, self.short_entries, &mut self.arena);
        let written = words.part(0..self.words);
        let is_short = |clause: &&[Literal]| matches!(clause.len(), 2 | 3);
        clauses(written).filter(is_short).for_each(|clause| short.count(clause));
        short.lay_out();
        clauses(written).filter(is_short).for_each(|clause| short.insert(clause));

        let watches = Watches::new(variables, pool, &mut self.arena);
        let store = Store::new(Table::default(), watches);
        let mut engine = Engine::new(variables, short, store, activity_growth, &mut self.arena);
        for clause in clauses(written).filter(|clause| clause.len() < 2) {
            let literal = clause.first().copied().unwrap_or(Literal::FALSE);
            match engine.assignment.of(literal) {
                UNSET => engine.assignment.set(literal, Reason::UNIT),
                truth => engine.exhausted |= truth == FALSE,
            }
        }

        // A stored clause is longer than a written one. With the written ones moved out of the
        // way by the total growth, storing never overtakes reading.
        let mut read = self.long_words;
        if self.long_clauses > 0 {
            let span = Cell::from_mut(words.part_mut(0..read + self.words)).as_slice_of_cells();
            span.iter().zip(span.iter().skip(read)).rev().for_each(|(from, to)| to.set(from.get()));
        }
        engine.store.words = words;
        let mut left = self.long_clauses;
        while left > 0 {
            let length = engine.store.words[read].index();
            if length > 3 {
                let clause = engine.analysis.clause.part_mut(0..length);
                let written = engine.store.words.part(read + 1..read + 1 + length);
                clause.iter_mut().zip(written).for_each(|(literal, written)| *literal = *written);
                engine.store.add(clause, 0);
                left -= 1;
            }
            read += 1 + length;
        }
        Some(engine)
    }
}

fn clauses(mut written: &[Literal]) -> impl Iterator<Item = &[Literal]> {
    core::iter::from_fn(move || {
        let (length, rest) = written.split_first()?;
        let clause;
        (clause, written) = rest.split_at_checked(length.index())?;
        Some(clause)
    })
}
