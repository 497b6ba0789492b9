//! Conflict analysis: learning the first-UIP clause, minimising it, and finding the backjump.

use bytemuck::{Pod, Zeroable};

use super::Literal;
use super::assignment::{Assignment, Conflict, Reason};
use super::order::Order;
use super::store::Store;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::{Access, Table};

/// What is known of a variable during one analysis.
const UNSEEN: u8 = 0;
/// In the clause, resolved away, or implied by the clause's other literals.
const COVERED: u8 = 1;
/// Not implied by the clause's literals.
const INDEPENDENT: u8 = 2;

/// A variable whose reason is being looked through, and how far the look has got.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Visit {
    variable: u32,
    next: u32,
}

/// The clause's shape.
pub(super) struct Learned {
    /// The highest level among its literals but the first: the level at which it implies the first.
    pub(super) jump: usize,
    pub(super) glue: u32,
}

pub(super) struct Analysis<'m> {
    pub(super) clause: Table<'m, Literal>,
    pub(super) len: usize,
    /// By variable; all `UNSEEN` between analyses.
    marks: Table<'m, u8>,
    marked: Table<'m, u32>,
    marked_len: usize,
    visits: Table<'m, Visit>,
    /// By level, the count that last met it.
    level_stamps: Table<'m, u64>,
    stamp: u64,
}

tables_of!(for Analysis<'_>: clause, marks, marked, visits, level_stamps);

impl<'m> Analysis<'m> {
    pub(super) const fn memory_needed(variables: usize) -> usize {
        bytes_of::<u8>(variables) + 2 * bytes_of::<u32>(variables) + 2 * bytes_of::<u64>(variables)
    }

    pub(super) fn new(variables: usize, arena: &mut Arena<'m>) -> Self {
        Self {
            clause: arena.take(variables),
            len: 0,
            marks: arena.filled(variables, UNSEEN),
            marked: arena.take(variables),
            marked_len: 0,
            visits: arena.take(variables),
            level_stamps: arena.take(variables),
            stamp: 0,
        }
    }

    /// Readies a level for use. Doing this late leaves most of the table untouched.
    #[inline]
    pub(super) fn open_level(&mut self, level: usize) {
        self.level_stamps[level] = 0;
    }

    /// Resolves back to the first UIP: the latest literal that alone leads its level to the conflict.
    /// The clause starts with that literal's negation, and then one of the level to jump to.
    pub(super) fn learn(
        &mut self,
        conflict: Conflict,
        assignment: &Assignment<'_>,
        store: &mut Store<'_>,
        order: &mut Order<'_>,
    ) -> (Learned, usize) {
        self.len = 1;
        let mut unresolved = self.meet(conflict.literal, assignment);
        let (mut reason, mut place) = (conflict.reason, assignment.len);
        loop {
            if let Some(clause) = reason.as_stored().filter(|&clause| store.glue(clause) > 0) {
                let glue = self.glue(store.literals(clause), assignment, store.glue(clause));
                store.mark_useful(clause, glue);
            }
            for &literal in store.causes(&reason) {
                unresolved += self.meet(literal, assignment);
            }
            let is_covered = |literal: &Literal| self.marks[literal.variable()] == COVERED;
            place = assignment.trail.part(0..place).iter().rposition(is_covered).unwrap_or(0);
            let resolved = assignment.trail[place];
            if unresolved <= 1 {
                self.clause[0] = !resolved;
                break;
            }
            unresolved -= 1;
            reason = assignment.origins[resolved.variable()].reason;
        }
        for &variable in self.marked.part(0..self.marked_len) {
            order.bump(variable as usize);
        }

        let clause = core::mem::take(&mut self.clause);
        let glue = self.glue(clause.part(0..self.len), assignment, u32::MAX);
        self.clause = clause;
        self.minimise(assignment, store);
        let work = self.marked_len;
        for &variable in self.marked.part(0..core::mem::take(&mut self.marked_len)) {
            self.marks[variable as usize] = UNSEEN;
        }

        let level_at = |&place: &usize| assignment.level_of(self.clause[place]);
        let jump = (1..self.len).max_by_key(level_at).map_or(0, |highest| {
            (self.clause[1], self.clause[highest]) = (self.clause[highest], self.clause[1]);
            assignment.level_of(self.clause[1])
        });
        (Learned { jump, glue }, work)
    }

    /// Takes in a false literal. Returns 1 if it is a new one of the current level.
    #[inline(always)]
    fn meet(&mut self, literal: Literal, assignment: &Assignment<'_>) -> usize {
        if self.marks[literal.variable()] != UNSEEN {
            return 0;
        }
        let level = assignment.level_of(literal);
        if level == 0 {
            return 0;
        }
        self.mark(literal.variable(), COVERED);
        if level < assignment.level {
            self.clause[self.len] = literal;
            self.len += 1;
        }
        usize::from(level == assignment.level)
    }

    #[inline(always)]
    fn mark(&mut self, variable: usize, mark: u8) {
        self.marks[variable] = mark;
        self.marked[self.marked_len] = variable as u32;
        self.marked_len += 1;
    }

    /// The LBD: the number of levels among the literals, from 1 to `limit`. It stamps those levels.
    #[inline]
    fn glue(&mut self, literals: &[Literal], assignment: &Assignment<'_>, limit: u32) -> u32 {
        self.stamp += 1;
        let mut glue = 0;
        for &literal in literals {
            let level = assignment.level_of(literal);
            if level > 0
                && core::mem::replace(&mut self.level_stamps[level], self.stamp) != self.stamp
            {
                glue += 1;
                if glue >= limit {
                    break;
                }
            }
        }
        glue.max(1)
    }

    /// Recursive minimisation: drops the literals that the others imply. Their levels are stamped.
    fn minimise(&mut self, assignment: &Assignment<'_>, store: &Store<'_>) {
        let mut kept = 1;
        for place in 1..self.len {
            let literal = self.clause[place];
            if !self.is_implied(literal.variable(), assignment, store) {
                self.clause[kept] = literal;
                kept += 1;
            }
        }
        self.len = kept;
    }

    /// Whether every path back through the variable's reasons ends in the clause.
    fn is_implied(
        &mut self,
        variable: usize,
        assignment: &Assignment<'_>,
        store: &Store<'_>,
    ) -> bool {
        if assignment.origins[variable].reason == Reason::DECISION {
            return false;
        }
        let (mut visit, mut depth) = (Visit { variable: variable as u32, next: 0 }, 0);
        loop {
            let causes = store.causes(&assignment.origins[visit.variable as usize].reason);
            let is_unsettled = |cause: &Literal| {
                self.marks[cause.variable()] != COVERED && assignment.level_of(*cause) > 0
            };
            let rest = self.visits.fault().part(causes, visit.next as usize..causes.len());
            let Some(skipped) = rest.iter().position(is_unsettled) else {
                if depth == 0 {
                    return true;
                }
                self.mark(visit.variable as usize, COVERED);
                depth -= 1;
                visit = self.visits[depth];
                continue;
            };
            let cause = rest.at(skipped).variable();
            let origin = assignment.origins[cause];
            self.visits[depth] = Visit { next: visit.next + skipped as u32 + 1, ..visit };
            depth += 1;
            if self.marks[cause] == INDEPENDENT
                || origin.reason == Reason::DECISION
                || self.level_stamps[origin.level as usize] != self.stamp
            {
                (1..depth)
                    .for_each(|place| self.mark(self.visits[place].variable as usize, INDEPENDENT));
                return false;
            }
            visit = Visit { variable: cause as u32, next: 0 };
        }
    }
}
