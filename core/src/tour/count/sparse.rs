//! A sweep that keeps only the states that occur, in two hash tables.
//!
//! The tables lie at the two ends of the memory and swap roles at each cell. Each is sized for the
//! states at hand, so memory that the board does not need is never touched.

use core::ops::Range;

use super::plan::Plan;
use super::state::{Move, State, key_words};
use super::{Method, OutOfRoom, bounds};
use crate::Event;
use crate::event::Watcher;
use crate::fault::{Fault, tables_of};
use crate::memory::Arena;
use crate::table::{Access, Table};
use crate::tour::graph::END;
use crate::tour::{MAX_SIDE, RIGHT};

/// The 64-bit words that hold a state of the widest board.
const WIDEST: usize = key_words(MAX_SIDE).div_ceil(2);

/// The slots handled in one unit of work.
const SLOTS_A_UNIT: usize = 8;

/// Where a table counts as full. With a ninth of the slots empty, as `memory_needed` allows for, a
/// run of this many full ones has odds below 10⁻⁴⁰.
const MOST_PROBES: usize = 1 << 14;

/// A hash table. A slot is a state, then its number from the least significant limb.
#[derive(Clone, Copy, Default)]
struct Layer {
    start: usize,
    slots: usize,
    key_words: usize,
    limbs: usize,
    states: usize,
    /// More than the sum of the numbers, in units of their top limb.
    top_sum: u64,
}

impl Layer {
    #[inline(always)]
    fn stride(&self) -> usize {
        self.key_words + self.limbs
    }

    fn words(&self) -> usize {
        self.slots * self.stride()
    }

    /// The words of some slots, from the table's start.
    #[inline(always)]
    fn span(&self, slots: Range<usize>) -> Range<usize> {
        slots.start * self.stride()..slots.end * self.stride()
    }

    /// Adds `ways` to a state's number.
    #[inline(always)]
    fn add<const WORDS: usize>(
        &mut self,
        table: &mut [u32],
        state: State<WORDS>,
        ways: &[u32],
        fault: &Fault,
    ) -> Result<(), OutOfRoom> {
        let mut slot = ((u64::from(state.hash()) * self.slots as u64) >> 32) as usize;
        let mut probes = 0;
        let number = loop {
            let entry = fault.check(table.get_mut(self.span(slot..slot + 1))).ok_or(OutOfRoom)?;
            let (key, number) = entry.split_at_mut_checked(self.key_words).unwrap_or_default();
            if key.at(0) == 0 {
                self.states += 1;
                state.store(key);
                break number;
            } else if State::load(key) == state {
                break number;
            }
            probes += 1;
            if probes == self.slots.min(MOST_PROBES) {
                return Err(OutOfRoom);
            }
            slot = if slot + 1 == self.slots { 0 } else { slot + 1 };
        };
        let mut carry = 0;
        for (index, limb) in number.iter_mut().enumerate() {
            carry += u64::from(*limb) + ways.get(index).map_or(0, |&ways| u64::from(ways));
            (*limb, carry) = (carry as u32, carry >> 32);
        }
        debug_assert_eq!(carry, 0, "the number of limbs is chosen to hold any sum");
        let top = ways.get(self.limbs - 1).map_or(0, |&top| u64::from(top));
        self.top_sum = self.top_sum.saturating_add(top + 1);
        Ok(())
    }
}

pub(super) struct Sparse<'m> {
    words: Table<'m, u32>,
    old: Layer,
    new: Layer,
    /// The place of the cell being swept.
    place: usize,
    /// Counts first the slots cleared in the new table, then those read from the old one.
    done: usize,
    at: Move,
}

tables_of!(for Sparse<'_>: words);

impl<'m> Sparse<'m> {
    pub(super) fn new(plan: &Plan<'_>, mut arena: Arena<'m>) -> Self {
        let mut words = arena.take::<u32>(arena.free_bytes() / 4);
        let key_words = key_words(plan.shape().width());
        let old = Layer { start: 0, slots: 1, key_words, limbs: 1, states: 1, top_sum: 1 };
        State::<WIDEST>::blank().store(words.part_mut(0..key_words));
        words[key_words] = 1;
        Self { words, old, new: Layer::default(), place: 0, done: 0, at: Move::default() }
    }

    /// The share of the cells that are behind the frontier.
    pub(super) fn progress(&self, plan: &Plan<'_>) -> f32 {
        self.place as f32 / plan.shape().area() as f32
    }

    /// Sweeps on. True at the end.
    pub(super) fn run<M: Method>(
        &mut self,
        plan: &Plan<'_>,
        budget: u32,
        watcher: &mut impl Watcher,
    ) -> Result<bool, OutOfRoom> {
        let mut allowance = (budget as usize).saturating_add(1).saturating_mul(SLOTS_A_UNIT);
        while self.place < plan.shape().area() && self.old.states > 0 {
            if allowance == 0 {
                return Ok(false);
            }
            if plan.onward(self.place).is_free() {
                if self.done == 0 {
                    self.start_cell(plan)?;
                }
                allowance -= self.work::<M>(allowance)?;
                if self.done < self.new.slots + self.old.slots {
                    continue;
                }
                (self.old, self.done) = (self.new, 0);
            }
            let states = self.old.states as u64;
            watcher.see(|| Event::Frontier { swept: plan.line_up_to(self.place), states });
            self.place += 1;
        }
        Ok(true)
    }

    /// The count in base 2³², once the sweep is over. Only a complete tour leaves a state behind.
    pub(super) fn count(&self) -> impl Iterator<Item = u32> {
        let old = self.old;
        let table = self.words.part(old.start..old.start + old.words());
        let mut entries = (0..old.slots).map(|slot| table.part(old.span(slot..slot + 1)));
        let entry = entries.find(|entry| old.states > 0 && entry.at(0) != 0);
        entry.unwrap_or_default().iter().skip(old.key_words).copied()
    }

    /// Lays out the new table.
    fn start_cell(&mut self, plan: &Plan<'_>) -> Result<(), OutOfRoom> {
        let (old, shape) = (self.old, plan.shape());
        // No new number is larger than the sum of the old ones.
        let limbs = old.limbs + usize::from(old.top_sum > u32::MAX.into());
        let limbs = limbs.min(bounds::limbs(shape, plan.is_path()));
        let room = (self.words.len() / 2).checked_div(old.key_words + limbs).unwrap_or(0);
        let onward = plan.onward(self.place);
        let branches = if onward.may_end() { 3 } else { 2 };
        let wanted = old.states.saturating_mul(branches).saturating_add(old.states / 4 + 2);
        let slots = wanted.min(room).min(u32::MAX as usize);
        if slots == 0 {
            return Err(OutOfRoom);
        }
        self.new = Layer { start: 0, slots, limbs, states: 0, top_sum: 0, ..old };
        if old.start == 0 {
            self.new.start = self.words.len() - self.new.words();
        }
        let completing = match plan.last() - self.place {
            0 => END,
            1 => RIGHT,
            _ => 0,
        };
        let (column, columns) = (shape.cell_at(self.place).column(), shape.width());
        self.at =
            Move { column, next: column + 1, columns, onward, completing, is_path: plan.is_path() };
        Ok(())
    }

    /// Clears or reads at most `allowance` slots, and says how many.
    fn work<M: Method>(&mut self, allowance: usize) -> Result<usize, OutOfRoom> {
        let (old, new, at) = (self.old, &mut self.new, &self.at);
        let (words, fault) = self.words.split_mut();
        let halves = words.split_at_mut_checked(old.start.max(new.start));
        let (low, high) = halves.unwrap_or_default();
        let (source, target) = if old.start == 0 { (low, high) } else { (high, low) };
        let slots = match self.done.checked_sub(new.slots) {
            None => {
                let slots = self.done..new.slots.min(self.done.saturating_add(allowance));
                fault.part_mut(target, new.span(slots.clone())).fill(0);
                slots
            }
            Some(read) => {
                let slots = read..old.slots.min(read.saturating_add(allowance));
                let source = fault.part(source, old.span(slots.clone()));
                match old.key_words {
                    1..=2 if M::IS_TUNED => advance::<1>(&old, source, new, target, at, fault),
                    _ => advance::<WIDEST>(&old, source, new, target, at, fault),
                }?;
                slots
            }
        };
        self.done += slots.len();
        Ok(slots.len())
    }
}

/// Moves the states in some slots of the old table past a cell.
fn advance<const WORDS: usize>(
    old: &Layer,
    mut source: &[u32],
    new: &mut Layer,
    target: &mut [u32],
    at: &Move,
    fault: &Fault,
) -> Result<(), OutOfRoom> {
    while let Some((entry, rest)) = source.split_at_checked(old.stride()) {
        source = rest;
        let (key, ways) = entry.split_at_checked(old.key_words).unwrap_or_default();
        if key.at(0) != 0 {
            for &state in State::<WORDS>::load(key).successors(at).iter().flatten() {
                new.add(target, state, ways, fault)?;
            }
        }
    }
    Ok(())
}
