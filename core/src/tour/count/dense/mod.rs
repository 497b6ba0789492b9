//! A sweep for closed tours of open boards, where most states occur. It keeps a number for every
//! state and no keys.
//!
//! The sweep winds to and fro, and the middle column, the *pivot*, splits its frontier in halves.
//! A *pass* goes from the pivot out along one row and back along the next, while the other half
//! rests. The columns in which paths cross the resting half cannot change meanwhile, so the states
//! fall apart into independent [tiles](tile), each of which makes the whole pass while it is in
//! cache. All run the same [`program`] of additions, on long rows of numbers. Writing the results
//! transposes the [`layout`], ready for the other half's pass.

mod half;
mod layout;
mod program;
mod tile;

use half::{BALANCES, Half, LONGEST, Patterns};
use heapless::Vec;
use layout::{Colours, Layout};
use program::Program;
pub use tile::Share;
use tile::{Pass, Tile};

use super::plan::Plan;
use super::state::Move;
use super::{OutOfRoom, bounds};
use crate::event::Watcher;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::{Access, Table};
use crate::tour::RIGHT;
use crate::{Cell, Event, Size};

/// The bits of a limb between passes. The others take the growth of a pass, so that no addition
/// has to carry.
const LIMB_BITS: u32 = 39;
const LIMB_MASK: u64 = (1 << LIMB_BITS) - 1;

/// Below this width the hash tables are as quick, and show the frontier cell by cell.
const NARROWEST: usize = 10;
const WIDEST: usize = 2 * LONGEST;

/// The words of a tile that make one unit of work.
const WORDS_A_UNIT: usize = 16;

/// Where the next tile of a pass starts.
#[derive(Clone, Copy)]
struct Cursor {
    balance: i32,
    crossings: usize,
    lane: usize,
    /// The words of the new table that come before it.
    written: usize,
}

/// A table of numbers. The old one and the new one lie at the two ends of the memory.
#[derive(Clone, Copy, Default)]
struct Layer {
    colours: Colours,
    states: usize,
    limbs: usize,
    /// The bits that are set in any top limb.
    top_bits: u64,
}

pub(super) struct Dense<'m> {
    patterns: Patterns<'m>,
    /// The left half moves in the even passes, and the right half in the odd ones.
    halves: [Half<'m>; 2],
    programs: [Program<'m>; 2],
    words: Table<'m, u64>,
    old: Layer,
    new: Layer,
    /// The pass comes back along the row of its own number. Rows off the board are all holes.
    pass: usize,
    /// `None` until the pass is prepared.
    cursor: Option<Cursor>,
}

tables_of!(for Dense<'_>: patterns, halves, programs, words);

/// The columns of the left half and of the right half.
const fn split(width: usize) -> [usize; 2] {
    [width / 2, (width - 1) / 2]
}

/// 1 for a light cell and -1 for a dark one.
fn sign(row: usize, column: usize) -> i32 {
    if (row ^ column).is_multiple_of(2) { 1 } else { -1 }
}

impl<'m> Dense<'m> {
    /// The bytes for closed tours whose numbers have `bits` bits; 0 if the width does not suit.
    pub(super) const fn memory_needed(width: usize, bits: usize) -> usize {
        if width < NARROWEST || width > WIDEST {
            return 0;
        }
        let [left, right] = split(width);
        let numbers = bounds::states(width, false).saturating_mul(bits / LIMB_BITS as usize + 1);
        let own = Patterns::memory_needed(left)
            + Half::memory_needed(left)
            + Half::memory_needed(right)
            + Program::memory_needed(left)
            + Program::memory_needed(right)
            + Program::scratch_needed(left);
        // Two tables, and room for a tile, which is a small part of one.
        bytes_of::<u64>(numbers.saturating_mul(2).saturating_add(numbers / 2)).saturating_add(own)
    }

    /// Whether this sweep is the quicker one for a board, and likely to fit.
    pub(super) fn suits(plan: &Plan<'_>, bytes: usize) -> bool {
        /// A state costs this many times as much in a hash table.
        const GAIN: u64 = 30;
        let shape = plan.shape();
        let needed = Self::memory_needed(shape.width(), shape.area() / 2);
        // Each column that a path may or may not cross about triples the states.
        let states = |columns: usize| 3_u64.pow(columns as u32);
        let occurring = || (0..shape.height()).map(|row| states(plan.undecided_below(row)));
        !plan.is_path()
            && (1..=bytes).contains(&needed)
            && GAIN * occurring().sum::<u64>() > states(shape.width()) * shape.height() as u64
    }

    pub(super) fn new(shape: Size, mut arena: Arena<'m>) -> Self {
        let [left, right] = split(shape.width());
        let patterns = Patterns::new(left, &mut arena);
        // The left half rests above the odd rows, and the right half above the even ones.
        let halves = [(left, sign(1, 0)), (right, sign(0, shape.width() - 1))]
            .map(|(columns, edge)| Half::new(columns, edge, &patterns, &mut arena));
        let programs = [left, right].map(|columns| Program::new(columns, &mut arena));
        let mut words = arena.take(arena.free_bytes() / 8);

        let colours = Colours { balance: 0, pivot: sign(1, left) };
        let [major, minor] = &halves;
        let layout = Layout { major, minor, colours };
        let old = Layer { colours, states: layout.states(), limbs: 1, top_bits: 1 };
        words.part_mut(0..old.states).fill(0);
        // The blank state leads the records of its balance.
        words[layout.start(0)] = 1;
        Self { patterns, halves, programs, words, old, new: old, pass: 0, cursor: None }
    }

    /// The share of the passes that are done.
    pub(super) fn progress(&self, plan: &Plan<'_>) -> f32 {
        let written = self.cursor.map_or(0, |cursor| cursor.written);
        let part = written as f32 / (self.new.states * self.new.limbs).max(1) as f32;
        (self.pass as f32 + part) / (plan.shape().height() + 1) as f32
    }

    /// Sweeps on, and gives `spread` the first try at up to `SHARES` tiles. True at the end.
    pub(super) fn run<const SHARES: usize>(
        &mut self,
        plan: &Plan<'_>,
        budget: u32,
        spread: &mut dyn FnMut(&mut [Share<'_>]),
        watcher: &mut impl Watcher,
    ) -> Result<bool, OutOfRoom> {
        let (shape, mut spent) = (plan.shape(), 0);
        while spent <= budget as usize {
            let cursor = match self.cursor {
                Some(cursor) => cursor,
                None => self.prepare(plan)?,
            };
            let is_last = self.pass == shape.height();
            let (next, words) = self.work::<SHARES>(cursor, is_last, spread)?;
            spent = spent.saturating_add(1 + words / WORDS_A_UNIT);
            self.cursor = next;
            if next.is_some() {
                continue;
            }
            if self.pass > 0 {
                let (swept, states) = (self.pass * shape.width() - 1, self.new.states as u64);
                watcher.see(|| Event::Frontier { swept: plan.line_up_to(swept), states });
            }
            if is_last {
                return Ok(true);
            }
            (self.old, self.pass) = (self.new, self.pass + 1);
        }
        Ok(false)
    }

    /// The count in base 2³², once the sweep is over.
    pub(super) fn count(&self) -> impl Iterator<Item = u32> {
        let [_, new] = layouts(&self.halves, self.pass, [self.old.colours, self.new.colours]);
        let length = self.new.states * self.new.limbs;
        let table = if self.pass % 2 == 1 { 0 } else { self.words.len() - length };
        let start = table + new.start(0) * self.new.limbs;
        let mut limbs = self.words.part(start..start + self.new.limbs).iter();
        let (mut held, mut bits) = (0_u128, 0_u32);
        core::iter::repeat_with(move || {
            if bits < u32::BITS {
                held += u128::from(limbs.next().copied().unwrap_or(0)) << bits;
                bits += LIMB_BITS;
            }
            let word = held as u32;
            (held, bits) = (held >> u32::BITS, bits - u32::BITS);
            word
        })
    }

    /// Lays out the new table and writes the pass's program.
    fn prepare(&mut self, plan: &Plan<'_>) -> Result<Cursor, OutOfRoom> {
        let (pass, old) = (self.pass, self.old);
        let free = route(plan, pass).filter(|(_, at)| at.onward.is_free());
        let swept: i32 = free.map(|(cell, _)| sign(cell.row(), cell.column())).sum();
        let colours =
            Colours { balance: old.colours.balance - 2 * swept, pivot: -old.colours.pivot };
        let layouts @ [_, new] = layouts(&self.halves, pass, [old.colours, colours]);
        let limbs = old.limbs + usize::from(old.top_bits > LIMB_MASK);
        self.new = Layer { colours, states: new.states(), limbs, top_bits: 0 };

        let moves = |pass| route(plan, pass).map(|(_, at)| at);
        let [even, odd] = &mut self.programs;
        let program = if pass.is_multiple_of(2) { even } else { odd };
        if pass < 2 || program.colours != old.colours || moves(pass).ne(moves(pass - 2)) {
            let [_, free, _] = carve(self.words.all_mut(), pass, &old, &Layer::default())?;
            program.write(layouts, moves(pass), free)?;
        }
        // After the last pass only the blank state matters.
        let balance = if pass == plan.shape().height() { 0 } else { BALANCES.start };
        Ok(Cursor { balance, crossings: 0, lane: 0, written: new.start(balance) * limbs })
    }

    /// Runs some tiles. Gives the place of the next, if there is one, and the words worked on.
    fn work<const SHARES: usize>(
        &mut self,
        mut cursor: Cursor,
        is_last: bool,
        spread: &mut dyn FnMut(&mut [Share<'_>]),
    ) -> Result<(Option<Cursor>, usize), OutOfRoom> {
        let [_, new] = layouts(&self.halves, self.pass, [self.old.colours, self.new.colours]);
        let [even, odd] = &self.programs;
        let program = if self.pass.is_multiple_of(2) { even } else { odd };
        let (words, fault) = self.words.split_mut();
        let [old_table, scratch, new_table] = carve(words, self.pass, &self.old, &self.new)?;
        let (old_limbs, limbs) = (self.old.limbs, self.new.limbs);
        let pass = Pass { patterns: &self.patterns, new, old_table, old_limbs, limbs, fault };

        let mut unwritten = fault.part_mut(new_table, cursor.written..new_table.len());
        let mut tiles =
            tiles_from(cursor, pass, program).take(if is_last { 1 } else { usize::MAX });
        let mut shares = Vec::<Share<'_>, SHARES>::new();
        for tile in tiles.by_ref().take(SHARES) {
            let results = unwritten.split_off_mut(..tile.result_words()).ok_or(OutOfRoom)?;
            shares.push(Share::new(tile, results)).or(Err(OutOfRoom))?;
        }
        spread(&mut shares);
        if let Some(first) = shares.first_mut().filter(|first| first.outcome().is_none()) {
            first.run(scratch).or(Err(OutOfRoom))?;
        }

        let (mut words, mut left) = (0, shares.len());
        for (tile, top_bits) in shares.iter().map_while(Share::outcome) {
            let Tile { balance, crossings, ref lanes, .. } = *tile;
            let written = cursor.written + tile.result_words();
            cursor = Cursor { balance, crossings, lane: lanes.end, written };
            self.new.top_bits |= top_bits;
            (words, left) = (words + tile.scratch_words(), left - 1);
        }
        Ok(((left > 0 || tiles.next().is_some()).then_some(cursor), words))
    }
}

/// The layouts before and after a pass. The half that moves is major before it, and minor after.
fn layouts<'a>(
    halves: &'a [Half<'a>; 2],
    pass: usize,
    [old, new]: [Colours; 2],
) -> [Layout<'a>; 2] {
    let [left, right] = halves;
    let (moving, resting) = if pass.is_multiple_of(2) { (left, right) } else { (right, left) };
    [
        Layout { major: moving, minor: resting, colours: old },
        Layout { major: resting, minor: moving, colours: new },
    ]
}

/// The old table, the free memory between the tables, and the new table.
fn carve<'a>(
    mut words: &'a mut [u64],
    pass: usize,
    old: &Layer,
    new: &Layer,
) -> Result<[&'a mut [u64]; 3], OutOfRoom> {
    let old_is_low = pass.is_multiple_of(2);
    let (low, high) = if old_is_low { (old, new) } else { (new, old) };
    let low = words.split_off_mut(..low.states.saturating_mul(low.limbs)).ok_or(OutOfRoom)?;
    let free = words.len().checked_sub(high.states.saturating_mul(high.limbs)).ok_or(OutOfRoom)?;
    let (free, high) = words.split_at_mut_checked(free).unwrap_or_default();
    Ok(if old_is_low { [low, free, high] } else { [high, free, low] })
}

/// The tiles from a cursor on, in the order of the new table.
fn tiles_from<'a>(
    Cursor { mut balance, mut crossings, mut lane, .. }: Cursor,
    pass: Pass<'a>,
    program: &'a Program<'a>,
) -> impl Iterator<Item = Tile<'a>> {
    core::iter::from_fn(move || {
        while BALANCES.contains(&balance) {
            let lanes = lane..pass.new.major.lanes(balance, crossings);
            if !lanes.is_empty() {
                let routine = program.routine(balance);
                let tile = Tile { pass, routine, balance, crossings, lanes }.trimmed();
                lane = tile.lanes.end;
                return Some(tile);
            }
            (crossings, lane) = (crossings + 1, 0);
            if crossings > pass.new.major.columns {
                (balance, crossings) = (balance + 1, 0);
            }
        }
        None
    })
}

/// The cells of a pass, and the move at each, with columns counted from the half's edge.
fn route<'a>(plan: &'a Plan<'a>, pass: usize) -> impl Iterator<Item = (Cell, Move)> + Clone {
    let (shape, is_left) = (plan.shape(), pass.is_multiple_of(2));
    let pivot = split(shape.width()).at(pass % 2);
    let outwards = (0..=pivot).rev().map(move |at| (pass.wrapping_sub(1), at, at.wrapping_sub(1)));
    let inwards = (0..pivot).map(move |column| (pass, column, column + 1));
    let cell_at = move |row, column: usize| {
        Cell::new(row, if is_left { column } else { (shape.width() - 1).wrapping_sub(column) })
    };
    outwards.chain(inwards).map(move |(row, column, next)| {
        let (cell, next_cell) = (cell_at(row, column), cell_at(row, next));
        let onward = plan.onward_winding(cell);
        let completing = if next_cell == plan.last_winding() { RIGHT } else { 0 };
        let columns = pivot + 1 + LONGEST;
        (cell, Move { column, next, columns, onward, completing, is_path: false })
    })
}
