//! The clause database: long and learned clauses, with two watched literals, shed by LBD when full.

use super::Literal;
use super::assignment::{Assignment, Conflict, FALSE, Reason, TRUE};
use super::watches::{Watch, Watches};
use crate::fault::tables_of;
use crate::table::{Access, Table};

/// The words before a clause's literals, and what each holds.
const HEADER: usize = 3;
const LENGTH: usize = 0;
/// The glue or LBD (the decision levels that it joined; 0 if it must be kept), times 4, plus the
/// number of sheddings that it is spared for having been of use.
const WORTH: usize = 1;
/// Where the last search for a literal to watch ended. The next goes on from there.
const SEARCHED: usize = 2;

/// Clauses with this little glue are kept while there is room.
const PRIZED_GLUE: u32 = 2;
/// Clauses with this little glue are spared for longer.
const GOOD_GLUE: u32 = 6;
const GLUE_CLASSES: usize = 64;

pub(super) struct Store<'m> {
    pub(super) words: Table<'m, Literal>,
    used: usize,
    count: usize,
    pub(super) watches: Watches<'m>,
    /// The clauses read while propagating: a measure of work.
    pub(super) visits: u64,
}

tables_of!(for Store<'_>: words, watches);

impl<'m> Store<'m> {
    pub(super) const fn words_for(literals: usize) -> usize {
        HEADER + literals
    }

    pub(super) fn new(words: Table<'m, Literal>, watches: Watches<'m>) -> Self {
        Self { words, used: 0, count: 0, watches, visits: 0 }
    }

    #[inline]
    pub(super) fn literals(&self, clause: usize) -> &[Literal] {
        let first = clause + HEADER;
        self.words.part(first..first + self.words[clause + LENGTH].index())
    }

    /// The false literals that imply another.
    #[inline]
    pub(super) fn causes<'a>(&'a self, reason: &'a Reason) -> &'a [Literal] {
        match reason.as_stored() {
            Some(clause) => self.literals(clause).get(1..).unwrap_or_default(),
            None => &reason.0,
        }
    }

    pub(super) fn has_room_for(&self, literals: usize) -> bool {
        self.used + Self::words_for(literals) <= self.words.len()
            && (self.count + 1) * Watches::POOL_PER_CLAUSE <= self.watches.pool.len()
    }

    /// Adds a clause of two or more literals for which there is room. With glue 0 it stays for good.
    pub(super) fn add(&mut self, literals: &[Literal], glue: u32) -> usize {
        let clause = self.used;
        let header = [literals.len() as u32, Self::worth(glue), 2].map(Literal);
        let words = self.words.part_mut(clause..clause + Self::words_for(literals.len()));
        words.iter_mut().zip(header.iter().chain(literals)).for_each(|(word, new)| *word = *new);
        self.used += Self::words_for(literals.len());
        self.count += 1;
        self.watches.watch(clause, [0, 1].map(|place| self.words.fault().at(literals, place)));
        clause
    }

    const fn worth(glue: u32) -> u32 {
        glue * 4 + if glue <= GOOD_GLUE { 2 } else { 1 }
    }

    #[inline]
    pub(super) fn glue(&self, clause: usize) -> u32 {
        self.words[clause + WORTH].0 / 4
    }

    /// Notes that a clause took part in a conflict, and that its glue is now this.
    #[inline]
    pub(super) fn mark_useful(&mut self, clause: usize, glue: u32) {
        self.words[clause + WORTH] = Literal(Self::worth(glue));
    }

    /// Sets what follows from a literal having become false.
    #[inline(always)]
    pub(super) fn propagate(
        &mut self,
        falsified: Literal,
        assignment: &mut Assignment<'_>,
    ) -> Result<(), Conflict> {
        let list = self.watches.lists[falsified.index()];
        if list.len == 0 {
            return Ok(());
        }
        let (start, end) = (list.start as usize, (list.start + list.len) as usize);
        let (mut kept, mut next, mut result) = (start, start, Ok(()));
        while next < end {
            let watch = self.watches.pool[next];
            self.watches.pool[kept] = watch;
            (next, kept) = (next + 1, kept + 1);
            if assignment.of(watch.blocker) == TRUE {
                continue;
            }
            self.visits += 1;
            let clause = watch.clause as usize;
            let length = self.words[clause + LENGTH].index();
            let (words, fault) = self.words.split_mut();
            let words = words.get_mut(clause + SEARCHED..clause + HEADER + length);
            let Some(([searched, first, second], rest)) =
                fault.check(words.and_then(<[_]>::split_first_chunk_mut))
            else {
                continue;
            };
            let other = Literal(first.0 ^ second.0 ^ falsified.0);
            let truth = assignment.of(other);
            if truth == TRUE {
                self.watches.pool[kept - 1].blocker = other;
                continue;
            }
            (*first, *second) = (other, falsified);

            let (before, after) =
                fault.check(rest.split_at_checked(searched.index() - 2)).unwrap_or_default();
            let is_open = |literal: &Literal| assignment.of(*literal) != FALSE;
            let found = after.iter().position(is_open).map(|place| before.len() + place);
            if let Some(place) = found.or_else(|| before.iter().position(is_open)) {
                *searched = Literal(place as u32 + 2);
                let open = rest.at(place);
                if assignment.of(open) == TRUE {
                    self.watches.pool[kept - 1].blocker = open;
                } else {
                    *second = open;
                    rest.put(place, falsified);
                    self.watches.push(open, Watch { blocker: other, clause: watch.clause });
                    kept -= 1;
                }
            } else if truth == FALSE {
                result = Err(Conflict { literal: other, reason: Reason::stored(clause) });
                break;
            } else {
                assignment.set(other, Reason::stored(clause));
            }
        }
        for place in next..end {
            self.watches.pool[kept + place - next] = self.watches.pool[place];
        }
        self.watches.lists[falsified.index()].len = (kept + end - next - start) as u32;
        if self.watches.overflowed {
            self.rebuild_watches();
        }
        result
    }

    #[cold]
    pub(super) fn rebuild_watches(&mut self) {
        let words = &self.words;
        let watched = |clause| (clause, [words[clause + HEADER], words[clause + HEADER + 1]]);
        self.watches.rebuild(clauses(words, self.used).map(watched));
    }

    /// Deletes the worst three quarters of the learned clauses that have not been of use lately or,
    /// if `ruthless`, every learned clause. A clause that is some literal's reason always stays.
    pub(super) fn shed(&mut self, ruthless: bool, assignment: &mut Assignment<'_>) {
        let class = |glue: u32| (glue as usize).min(GLUE_CLASSES - 1);
        let is_idle = |worth: u32| worth.is_multiple_of(4) && worth / 4 > PRIZED_GLUE;
        // First the idle clauses of each glue, then how many of those go. The oldest go first.
        let mut doomed = [0u32; GLUE_CLASSES];
        for clause in clauses(&self.words, self.used) {
            let worth = self.words[clause + WORTH].0;
            doomed.update(class(worth / 4), |count| count + u32::from(is_idle(worth)));
        }
        let mut quota = doomed.iter().sum::<u32>() * 3 / 4;
        for count in doomed.iter_mut().rev() {
            *count = quota.min(*count);
            quota -= *count;
        }

        let (mut clause, end) = (0, self.used);
        (self.used, self.count) = (0, 0);
        while clause < end {
            let words = Self::words_for(self.words[clause + LENGTH].index());
            let (worth, first) = (self.words[clause + WORTH].0, self.words[clause + HEADER]);
            let is_reason = assignment.of(first) == TRUE
                && assignment.origins[first.variable()].reason == Reason::stored(clause);
            let condemned = is_idle(worth) && doomed.at(class(worth / 4)) > 0;
            doomed.update(class(worth / 4), |count| count - u32::from(condemned));
            if is_reason || worth / 4 == 0 || !(ruthless || condemned) {
                for word in 0..words {
                    self.words[self.used + word] = self.words[clause + word];
                }
                self.words[self.used + WORTH] = Literal(worth - u32::from(worth % 4 > 0));
                if is_reason {
                    assignment.origins[first.variable()].reason = Reason::stored(self.used);
                }
                self.used += words;
                self.count += 1;
            }
            clause += words;
        }
        self.rebuild_watches();
    }

    /// Whether so much is in use that shedding again soon would be needed.
    pub(super) fn is_crowded(&self) -> bool {
        self.used > self.words.len() / 8 * 7
            || self.count * Watches::POOL_PER_CLAUSE > self.watches.pool.len() / 8 * 7
    }
}

/// The place of each clause.
fn clauses(words: &Table<'_, Literal>, used: usize) -> impl Iterator<Item = usize> + Clone {
    let next = move |&clause: &usize| {
        Some(clause + Store::words_for(words[clause + LENGTH].index())).filter(|&next| next < used)
    };
    core::iter::successors((used > 0).then_some(0), next)
}
