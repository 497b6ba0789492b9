//! Trying a step, and following it to a contradiction.

use super::steps::{CROSSED, DRAWN, OPEN, Steps, TECHNIQUES};
use crate::budget::{Budget, Paused};
use crate::hint::Witness;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::{Candidates, Cell};

/// A state of a step that cannot be.
#[derive(Clone, Copy)]
pub(super) struct DeadEnd {
    pub(super) place: usize,
    pub(super) state: u8,
    /// The cell that could not get its steps.
    pub(super) stranded: Cell,
    /// The steps decided on the way there.
    pub(super) length: usize,
}

/// Trials on a copy of a position at which the rules have stalled.
pub(super) struct StepTrials<'a> {
    steps: Steps<'a>,
    is_copied: bool,
    /// The places decided since the assumption. Read from the front, it is also the work to do.
    trail: Table<'a, u32>,
    len: usize,
    /// The next trial: twice its place, plus 1 to cross the step out.
    next: usize,
    /// The cells of the trail's steps that have been taken up, two for each.
    followed: usize,
    /// The last of those and the ends of its line, and how many of the three are left to look at.
    spots: [Cell; 3],
    spots_left: usize,
}

impl<'a> StepTrials<'a> {
    pub(super) const fn memory_needed(places: usize) -> usize {
        bytes_of::<u8>(places).saturating_add(bytes_of::<u32>(places))
    }

    pub(super) fn new(position: &Steps<'a>, arena: &mut Arena<'a>) -> Self {
        let places = position.states.len();
        Self {
            steps: Steps { states: arena.take(places), ..*position },
            is_copied: false,
            trail: arena.take(places),
            len: 0,
            next: 0,
            followed: 0,
            spots: [Cell::default(); 3],
            spots_left: 0,
        }
    }

    /// Makes the next trial that of this place, on a fresh copy of the position.
    pub(super) fn go_to(&mut self, place: usize) {
        (self.is_copied, self.len, self.next) = (false, 0, 2 * place);
    }

    /// The next trial that fails before `limit` steps are decided.
    pub(super) fn next_dead_end(
        &mut self,
        position: &Steps<'_>,
        witness: Option<&Witness<'_>>,
        limit: usize,
        budget: &mut Budget,
    ) -> Result<Option<DeadEnd>, Paused> {
        if !core::mem::replace(&mut self.is_copied, true) {
            let states = self.steps.states.all_mut().iter_mut();
            states.zip(position.states.all()).for_each(|(own, state)| *own = *state);
        }
        while self.next / 2 < self.steps.states.len() {
            let place = self.next / 2;
            let state = if self.next.is_multiple_of(2) { DRAWN } else { CROSSED };
            if self.len == 0 {
                if self.steps.states[place] != OPEN {
                    self.next += 2;
                    continue;
                }
                budget.spend(1)?;
                let both = Candidates::from_bits(OPEN.into());
                let unproven = witness.map_or(both, |witness| witness.unproven(place, both));
                if unproven.bits() as u8 & state != 0 {
                    (self.followed, self.spots_left) = (0, 0);
                    self.decide(place, state);
                }
            }
            let stranded = if self.len > 0 { self.follow(limit, budget)? } else { None };
            let length = core::mem::take(&mut self.len);
            (0..length).for_each(|nth| self.steps.states[self.trail[nth] as usize] = OPEN);
            self.next += 1;
            if let Some(stranded) = stranded {
                return Ok(Some(DeadEnd { place, state, stranded, length }));
            }
        }
        Ok(None)
    }

    fn decide(&mut self, place: usize, state: u8) {
        self.steps.states[place] = state;
        self.trail[self.len] = place as u32;
        self.len += 1;
    }

    /// Applies the rules round each decided step. Returns the first cell that is stranded.
    fn follow(&mut self, limit: usize, budget: &mut Budget) -> Result<Option<Cell>, Paused> {
        while self.len < limit && (self.spots_left > 0 || self.followed < 2 * self.len) {
            budget.spend(1)?;
            let Some(&cell) = self.spots.get(self.spots_left.wrapping_sub(1)) else {
                let [one, other] = self.steps.cells_of(self.trail[self.followed / 2] as usize);
                let cell = if self.followed.is_multiple_of(2) { one } else { other };
                // A line that grows may now close at either of its ends.
                let end = self.steps.far_end(cell).0;
                self.spots = [self.steps.far_end(end).0, end, cell];
                (self.followed, self.spots_left) = (self.followed + 1, 3);
                continue;
            };
            if !self.rule_once(cell) {
                if self.steps.is_stranded(cell) {
                    return Ok(Some(cell));
                }
                self.spots_left -= 1;
            }
        }
        Ok(None)
    }

    /// Decides one step at a cell. Crossing out comes first, so that no step drawn breaks a rule.
    fn rule_once(&mut self, cell: Cell) -> bool {
        let mut rulings = TECHNIQUES.iter().rev().filter_map(|&rule| self.steps.ruling(rule, cell));
        let Some(ruling) = rulings.next() else { return false };
        let side = ruling.sides & ruling.sides.wrapping_neg();
        self.steps.place(cell, side).map(|place| self.decide(place, ruling.state)).is_some()
    }
}
