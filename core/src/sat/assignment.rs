//! The trail and the implication graph: the literals that hold, in the order set, and why.

use bytemuck::{Pod, Zeroable};

use super::Literal;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

/// Why a literal holds: two false literals of a short clause, a stored clause, or a decision.
#[derive(Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(super) struct Reason(pub(super) [Literal; 2]);

impl Reason {
    const STORED: Literal = Literal(u32::MAX);

    /// A true literal is never the reason for anything, so this cannot be a short clause.
    pub(super) const DECISION: Self = Self([Literal::TRUE; 2]);

    /// A clause of this literal alone.
    pub(super) const UNIT: Self = Self([Literal::FALSE; 2]);

    /// The stored clause at this place. The literal that it implies is its first.
    #[inline]
    pub(super) fn stored(clause: usize) -> Self {
        Self([Self::STORED, Literal(clause as u32)])
    }

    #[inline]
    pub(super) fn as_stored(self) -> Option<usize> {
        let [mark, clause] = self.0;
        (mark == Self::STORED).then_some(clause.index())
    }
}

/// A clause whose literals are all false: one of them, and the rest as its would-be reason.
#[derive(Clone, Copy)]
pub(super) struct Conflict {
    pub(super) literal: Literal,
    pub(super) reason: Reason,
}

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Origin {
    /// The number of decisions in force when the variable was set.
    pub(super) level: u32,
    pub(super) reason: Reason,
}

pub(super) const TRUE: i8 = 1;
pub(super) const UNSET: i8 = 0;
pub(super) const FALSE: i8 = -1;

pub(super) struct Assignment<'m> {
    /// By literal.
    pub(super) truth: Table<'m, i8>,
    /// By variable; stale while it is unset.
    pub(super) origins: Table<'m, Origin>,
    pub(super) trail: Table<'m, Literal>,
    pub(super) len: usize,
    /// Where on the trail each decision stands.
    pub(super) decisions: Table<'m, u32>,
    pub(super) level: usize,
}

tables_of!(for Assignment<'_>: truth, origins, trail, decisions);

impl<'m> Assignment<'m> {
    pub(super) const fn memory_needed(variables: usize) -> usize {
        bytes_of::<i8>(2 * variables)
            + bytes_of::<Origin>(variables)
            + 2 * bytes_of::<u32>(variables)
    }

    pub(super) fn new(variables: usize, arena: &mut Arena<'m>) -> Self {
        let mut assignment = Self {
            truth: arena.filled(2 * variables, UNSET),
            origins: arena.take(variables),
            trail: arena.take(variables),
            len: 0,
            decisions: arena.take(variables),
            level: 0,
        };
        assignment.set(Literal::TRUE, Reason::UNIT);
        assignment
    }

    #[inline(always)]
    pub(super) fn of(&self, literal: Literal) -> i8 {
        self.truth[literal.index()]
    }

    #[inline(always)]
    pub(super) fn level_of(&self, literal: Literal) -> usize {
        self.origins[literal.variable()].level as usize
    }

    #[inline(always)]
    pub(super) fn set(&mut self, literal: Literal, reason: Reason) {
        debug_assert!(self.of(literal) == UNSET);
        self.truth[literal.index()] = TRUE;
        self.truth[(!literal).index()] = FALSE;
        self.origins[literal.variable()] = Origin { level: self.level as u32, reason };
        self.trail[self.len] = literal;
        self.len += 1;
    }

    #[inline]
    pub(super) fn decide(&mut self, literal: Literal) {
        self.decisions[self.level] = self.len as u32;
        self.level += 1;
        self.set(literal, Reason::DECISION);
    }

    /// The decision that opened a level, from 1.
    #[inline]
    pub(super) fn decision(&self, level: usize) -> Literal {
        self.trail[self.decisions[level - 1] as usize]
    }

    /// Unsets everything above a level, and tells `on_unset` each literal.
    #[inline]
    pub(super) fn undo_to(&mut self, level: usize, mut on_unset: impl FnMut(Literal)) {
        if level >= self.level {
            return;
        }
        let kept = self.decisions[level] as usize;
        for &literal in self.trail.part(kept..self.len) {
            self.truth[literal.index()] = UNSET;
            self.truth[(!literal).index()] = UNSET;
            on_unset(literal);
        }
        (self.len, self.level) = (kept, level);
    }
}
