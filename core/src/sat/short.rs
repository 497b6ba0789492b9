//! The formula's clauses of two and three literals, which are nearly all of it.
//!
//! Each is listed under every one of its literals, so the lists never change and need no watches.

use super::Literal;
use super::assignment::{Assignment, Conflict, FALSE, Reason, TRUE, UNSET};
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

pub(super) struct ShortClauses<'m> {
    /// For literal `l`, its two-literal clauses lie from `bounds[2 * l]` to `bounds[2 * l + 1]` in
    /// `others`, and its three-literal clauses from there to `bounds[2 * l + 2]`.
    bounds: Table<'m, u32>,
    /// The other literals of each clause.
    others: Table<'m, Literal>,
}

tables_of!(for ShortClauses<'_>: bounds, others);

impl<'m> ShortClauses<'m> {
    /// The entries that a clause of this length takes.
    pub(super) const fn entries(length: usize) -> usize {
        length * (length - 1)
    }

    pub(super) const fn memory_needed(variables: usize, entries: usize) -> usize {
        bytes_of::<u32>(4 * variables + 1) + bytes_of::<Literal>(entries)
    }

    /// To fill the lists, [`count`](Self::count) every clause, call [`lay_out`](Self::lay_out),
    /// and [`insert`](Self::insert) every clause.
    pub(super) fn new(variables: usize, entries: usize, arena: &mut Arena<'m>) -> Self {
        Self { bounds: arena.filled(4 * variables + 1, 0), others: arena.take(entries) }
    }

    #[inline]
    pub(super) fn count(&mut self, clause: &[Literal]) {
        for literal in clause {
            self.bounds[2 * literal.index() + clause.len() - 2] += clause.len() as u32 - 1;
        }
    }

    /// Turns each count into the end of its list. Inserting moves it down to the start.
    pub(super) fn lay_out(&mut self) {
        let mut end = 0;
        for bound in self.bounds.all_mut() {
            end += *bound;
            *bound = end;
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, clause: &[Literal]) {
        for literal in clause {
            let bound = &mut self.bounds[2 * literal.index() + clause.len() - 2];
            for &other in clause.iter().filter(|&other| other != literal) {
                *bound -= 1;
                self.others[*bound as usize] = other;
            }
        }
    }

    /// Reads the start of a literal's clauses, so that they are in the cache when their turn comes.
    #[inline(always)]
    pub(super) fn warm(&self, literal: Literal) {
        core::hint::black_box(
            self.others.all().get(self.bounds[2 * literal.index()] as usize).copied(),
        );
    }

    /// Sets what follows from a literal having become false.
    #[inline(always)]
    pub(super) fn propagate(
        &self,
        falsified: Literal,
        assignment: &mut Assignment<'_>,
    ) -> Result<(), Conflict> {
        let &[start, middle, end] =
            self.bounds.part(2 * falsified.index()..2 * falsified.index() + 3)
        else {
            return Ok(());
        };
        for &literal in self.others.part(start as usize..middle as usize) {
            let reason = Reason([falsified, Literal::FALSE]);
            match assignment.of(literal) {
                TRUE => {}
                UNSET => assignment.set(literal, reason),
                _ => return Err(Conflict { literal, reason }),
            }
        }
        for &[one, other] in self.others.part(middle as usize..end as usize).as_chunks().0 {
            let truth = assignment.of(one);
            // Negative only if one is false and the other is not true.
            let sum = truth + assignment.of(other);
            if sum < 0 {
                let (literal, spent) = if truth == FALSE { (other, one) } else { (one, other) };
                let reason = Reason([falsified, spent]);
                if sum == 2 * FALSE {
                    return Err(Conflict { literal, reason });
                }
                assignment.set(literal, reason);
            }
        }
        Ok(())
    }
}
