//! Trying a step, and following it to a contradiction.

use super::steps::{CROSSED, DRAWN, OPEN, Steps, TECHNIQUES};
use crate::Cell;
use crate::hint::{Patience, Stopped};
use crate::memory::Arena;
use crate::table::Table;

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

/// Trials on a position at which the rules have stalled. Each leaves the position as it was.
pub(super) struct StepTrial<'t, 'a> {
    steps: &'t mut Steps<'a>,
    /// The places decided since the assumption. Read from the front, it is also the work to do.
    trail: Table<'t, u32>,
    len: usize,
}

impl<'t, 'a> StepTrial<'t, 'a> {
    pub(super) fn new(steps: &'t mut Steps<'a>, mut arena: Arena<'t>) -> Self {
        Self { trail: arena.take(steps.states.len()), steps, len: 0 }
    }

    /// The first trial, from a place on, that fails before `limit` steps are decided.
    pub(super) fn scan(
        &mut self,
        from: usize,
        limit: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<DeadEnd>, Stopped> {
        for place in from..self.steps.states.len() {
            if self.steps.states[place] != OPEN {
                continue;
            }
            for state in [DRAWN, CROSSED] {
                self.decide(place, state);
                let (stranded, length) = (self.follow(limit), core::mem::take(&mut self.len));
                (0..length).for_each(|nth| self.steps.states[self.trail[nth] as usize] = OPEN);
                patience.spend(4 * length as u32)?;
                if let Some(stranded) = stranded {
                    return Ok(Some(DeadEnd { place, state, stranded, length }));
                }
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
    fn follow(&mut self, limit: usize) -> Option<Cell> {
        let mut followed = 0;
        while followed < self.len {
            for cell in self.steps.cells_of(self.trail[followed] as usize) {
                // A line that grows may now close at either of its ends.
                let end = self.steps.far_end(cell).0;
                for cell in [cell, end, self.steps.far_end(end).0] {
                    while self.len < limit && self.rule_once(cell) {}
                    if self.len >= limit {
                        return None;
                    } else if self.steps.is_stranded(cell) {
                        return Some(cell);
                    }
                }
            }
            followed += 1;
        }
        None
    }

    /// Decides one step at a cell. Crossing out comes first, so that no step drawn breaks a rule.
    fn rule_once(&mut self, cell: Cell) -> bool {
        let mut rulings = TECHNIQUES.iter().rev().filter_map(|&rule| self.steps.ruling(rule, cell));
        let Some(ruling) = rulings.next() else { return false };
        let side = ruling.sides & ruling.sides.wrapping_neg();
        self.steps.place(cell, side).map(|place| self.decide(place, ruling.state)).is_some()
    }
}
