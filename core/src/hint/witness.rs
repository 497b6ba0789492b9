//! A solution that keeps the player's marks, and the questions that are asked about others.

use core::ops::Range;

use crate::Candidates;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

/// Beside a place's value: another solution has been seen to differ here.
const VARIES: u8 = 1 << 7;

/// A solution, place by place.
pub(crate) struct Witness<'m> {
    values: Table<'m, u8>,
    /// Whether it is known to agree with the position.
    pub(super) is_known: bool,
}

/// A search for one solution.
#[derive(Clone)]
pub(crate) enum Query {
    /// One that keeps the marks of these places. It becomes the witness.
    Keeping(Range<usize>),
    /// One that keeps every mark, and differs from the witness at this place.
    Doubting(usize),
}

impl<'m> Witness<'m> {
    pub(crate) const fn memory_needed(places: usize) -> usize {
        bytes_of::<u8>(places)
    }

    pub(crate) fn new(places: usize, arena: &mut Arena<'m>) -> Self {
        Self { values: arena.take(places), is_known: false }
    }

    pub(super) fn value(&self, place: usize) -> u8 {
        self.values[place] & !VARIES
    }

    pub(super) fn varies(&self, place: usize) -> bool {
        self.is_known && self.values[place] & VARIES != 0
    }

    pub(super) fn first_varying(&self) -> Option<usize> {
        self.values.all().iter().position(|value| value & VARIES != 0)
    }

    /// After a choice, which the other solutions seen may not have made.
    pub(super) fn forget_others(&mut self) {
        self.values.all_mut().iter_mut().for_each(|value| *value &= !VARIES);
    }

    /// Takes in a place's value in the answer to a query.
    pub(super) fn note(&mut self, query: &Query, place: usize, value: u8) {
        match query {
            Query::Keeping(_) => self.values[place] = value,
            Query::Doubting(_) if self.value(place) != value => self.values[place] |= VARIES,
            Query::Doubting(_) => {}
        }
    }

    /// Those of a place's values that no solution is known to have. Only their trials can fail.
    pub(crate) fn unproven(&self, place: usize, values: Candidates) -> Candidates {
        match self.is_known.then(|| values.without(self.value(place))) {
            Some(others) if self.varies(place) && others.single().is_some() => Candidates::NONE,
            others => others.unwrap_or(values),
        }
    }

    /// The values to which a query holds a place that has `values` left; `None` if it is free.
    pub(crate) fn held_to(
        &self,
        query: &Query,
        place: usize,
        values: Candidates,
    ) -> Option<Candidates> {
        match *query {
            Query::Keeping(ref kept) => kept.contains(&place).then_some(values),
            Query::Doubting(doubted) if doubted == place => Some(values.without(self.value(place))),
            Query::Doubting(_) => Some(values),
        }
    }

    /// The values that would be the first to differ from the witness at a place. The more of those
    /// a solution has, the fewer places are left to doubt.
    pub(crate) fn wanted(&self, place: usize, values: Candidates) -> Candidates {
        let is_doubted = self.is_known && !self.varies(place);
        if is_doubted { values.without(self.value(place)) } else { Candidates::NONE }
    }
}
