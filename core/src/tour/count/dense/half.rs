//! The Motzkin prefixes that one half of the frontier can hold, and their ranking.
//!
//! A half is read from the board's edge to the pivot. Its *height* is the number of its brackets
//! that stay open, its *pattern* is its brackets without the blanks, and its *lane* is the set of
//! columns that they stand in. Its *balance* is its light crossings less its dark ones.

use core::ops::Range;

use crate::bits::ones;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::{Access, Table};
use crate::tour::count::bounds::choices;
use crate::tour::count::state::{CLOSING, LOW_BITS, OPENING};

/// The most columns in a half.
pub(super) const LONGEST: usize = 12;

/// The number of heights, of numbers of crossings, and of balances.
pub(super) const KINDS: usize = LONGEST + 1;

/// Every balance, in order.
pub(super) const BALANCES: Range<i32> = -(LONGEST as i32 / 2)..LONGEST as i32 / 2 + 1;

/// The place of a balance in [`BALANCES`].
pub(super) fn place_of(balance: i32) -> usize {
    (balance - BALANCES.start) as usize
}

/// The height of a word of two-bit letters.
pub(super) fn height_of(letters: u64) -> usize {
    ((letters & LOW_BITS).count_ones() - (letters & !LOW_BITS).count_ones()) as usize
}

/// A word's letters as the digits of a number in base 3, which makes a dense index.
#[inline]
pub(super) fn ternary(letters: u64) -> usize {
    // Each round merges neighbouring fields, of 2, 4, 8 and then 16 bits.
    let pairs = (letters & 0x3333_3333) + 3 * (letters >> 2 & 0x3333_3333);
    let fours = (pairs & 0x0F0F_0F0F) + 9 * (pairs >> 4 & 0x0F0F_0F0F);
    let eights = (fours & 0x00FF_00FF) + 81 * (fours >> 8 & 0x00FF_00FF);
    ((eights & 0xFFFF) + 6561 * (eights >> 16)) as usize
}

/// A bound on the words of `columns` letters, of any height.
pub(super) const fn most_words(columns: usize) -> usize {
    let (mut words, mut crossings) = (0, 0);
    while crossings <= columns {
        words += choices(columns, crossings) * choices(crossings, crossings / 2);
        crossings += 1;
    }
    words as usize
}

/// The patterns of each length and height, in order. A set bit is a closing bracket.
pub(super) struct Patterns<'m> {
    /// Where the patterns of each length and height start in `bits`.
    starts: Table<'m, u16>,
    bits: Table<'m, u16>,
    /// For each pattern, the ranks of the patterns that come of joining two of its open brackets:
    /// first the two nearest the pivot, then each next pair.
    joined: Table<'m, [u16; LONGEST]>,
}

tables_of!(for Patterns<'_>: starts, bits, joined);

impl<'m> Patterns<'m> {
    pub(super) const fn memory_needed(columns: usize) -> usize {
        bytes_of::<u16>(KINDS * KINDS + 1)
            + bytes_of::<u16>(2 << columns)
            + bytes_of::<[u16; LONGEST]>(2 << columns)
    }

    pub(super) fn new(columns: usize, arena: &mut Arena<'m>) -> Self {
        let mut patterns = Self {
            starts: arena.filled(KINDS * KINDS + 1, 0),
            bits: arena.take(2 << columns),
            joined: arena.take(2 << columns),
        };
        let mut listed = 0;
        for length in 0..=columns {
            for height in 0..KINDS {
                let pairs = length.checked_sub(height).filter(|closed| closed % 2 == 0);
                let has_height = |bits: &u16| Some(2 * bits.count_ones() as usize) == pairs;
                for bits in (0..1 << length).filter(has_height) {
                    listed += usize::from(patterns.list(listed, length, bits).is_some());
                }
                patterns.starts[length * KINDS + height + 1] = listed as u16;
            }
        }
        patterns
    }

    /// Lists a pattern, unless it closes a bracket that is not open.
    fn list(&mut self, place: usize, length: usize, bits: u16) -> Option<()> {
        let (mut open, mut height) = ([0; LONGEST], 0_usize);
        for position in 0..length {
            if bits >> position & 1 == 0 {
                open.put(height, position);
                height += 1;
            } else {
                height = height.checked_sub(1)?;
            }
        }
        self.bits[place] = bits;
        for (pair, &position) in open.iter().take(height).skip(1).rev().enumerate() {
            let lower = self.bits.part(self.places(length, height - 2));
            let rank = lower.partition_point(|&other| other < bits | 1 << position);
            self.joined[place].put(pair, rank as u16);
        }
        Some(())
    }

    #[inline]
    fn places(&self, length: usize, height: usize) -> Range<usize> {
        let kind = length * KINDS + height;
        self.starts[kind].into()..self.starts[kind + 1].into()
    }

    #[inline]
    pub(super) fn count(&self, length: usize, height: usize) -> usize {
        self.places(length, height).len()
    }

    /// For each pattern of a length and height, its ranks once two open brackets are joined.
    #[inline]
    pub(super) fn joined(&self, length: usize, height: usize) -> &[[u16; LONGEST]] {
        self.joined.part(self.places(length, height))
    }
}

/// The words of one half.
pub(super) struct Half<'m> {
    pub(super) columns: usize,
    /// Every word, by balance, then crossings, lane, height and pattern.
    words: Table<'m, u32>,
    /// Where each balance starts in `words`.
    starts: Table<'m, u32>,
    /// By [`ternary`], a word's rank among those of its balance and height, which go by crossings,
    /// then pattern, then lane.
    ranks: Table<'m, u32>,
    /// By balance and height, the words with fewer than each number of crossings.
    fewer: Table<'m, [u32; KINDS + 1]>,
    /// By balance, the lanes with each number of crossings.
    lanes: Table<'m, [u16; KINDS]>,
}

tables_of!(for Half<'_>: words, starts, ranks, fewer, lanes);

impl<'m> Half<'m> {
    pub(super) const fn memory_needed(columns: usize) -> usize {
        bytes_of::<u32>(most_words(columns))
            + bytes_of::<u32>(KINDS + 1)
            + bytes_of::<u32>(3_usize.pow(columns as u32))
            + bytes_of::<[u32; KINDS + 1]>(KINDS * KINDS)
            + bytes_of::<[u16; KINDS]>(KINDS)
    }

    /// `edge` is 1 if the frontier's cell at the board's edge is light, and -1 if it is dark.
    pub(super) fn new(
        columns: usize,
        edge: i32,
        patterns: &Patterns<'_>,
        arena: &mut Arena<'m>,
    ) -> Self {
        let mut half = Self {
            columns,
            words: arena.take(most_words(columns)),
            starts: arena.filled(KINDS + 1, 0),
            ranks: arena.take(3_usize.pow(columns as u32)),
            fewer: arena.filled(KINDS * KINDS, [0; KINDS + 1]),
            lanes: arena.filled(KINDS, [0; KINDS]),
        };
        let mut listed = 0;
        for (place, balance) in BALANCES.enumerate() {
            for crossings in 0..=columns {
                // The mask picks the columns of the edge's colour.
                let lanes = (0..1_u64 << columns).filter(|lane| {
                    lane.count_ones() as usize == crossings
                        && edge * (2 * (lane & LOW_BITS).count_ones() as i32 - crossings as i32)
                            == balance
                });
                let lane_count = lanes.clone().count();
                half.lanes[place].put(crossings, lane_count as u16);
                for (lane_rank, lane) in lanes.enumerate() {
                    for height in 0..=crossings {
                        let first = half.rank_of_first(balance, height, crossings) + lane_rank;
                        let nestings = patterns.bits.part(patterns.places(crossings, height));
                        for (pattern_rank, &pattern) in nestings.iter().enumerate() {
                            let word = spelt(lane, pattern);
                            half.words[listed] = word as u32;
                            half.ranks[ternary(word)] = (first + pattern_rank * lane_count) as u32;
                            listed += 1;
                        }
                    }
                }
                for height in 0..KINDS {
                    let fewer = &mut half.fewer[place * KINDS + height];
                    let added = (lane_count * patterns.count(crossings, height)) as u32;
                    let up_to_here = fewer.at(crossings) + added;
                    fewer.put(crossings + 1, up_to_here);
                }
            }
            half.starts[place + 1] = listed as u32;
        }
        half
    }

    /// The words of a balance, in order.
    pub(super) fn words(&self, balance: i32) -> &[u32] {
        let place = place_of(balance);
        self.words.part(self.starts[place] as usize..self.starts[place + 1] as usize)
    }

    pub(super) fn rank(&self, word: u64) -> usize {
        self.ranks[ternary(word)] as usize
    }

    /// The rank of the first word with this many crossings.
    pub(super) fn rank_of_first(&self, balance: i32, height: usize, crossings: usize) -> usize {
        self.fewer.fault().at(&self.fewer[place_of(balance) * KINDS + height], crossings) as usize
    }

    /// The number of words of any balance and height, also of impossible ones.
    pub(super) fn count(&self, balance: i32, height: usize) -> usize {
        let is_possible = BALANCES.contains(&balance) && height < KINDS;
        if is_possible { self.rank_of_first(balance, height, self.columns + 1) } else { 0 }
    }

    pub(super) fn lanes(&self, balance: i32, crossings: usize) -> usize {
        self.lanes.fault().at(&self.lanes[place_of(balance)], crossings).into()
    }
}

/// The word that has a pattern's brackets in a lane's columns.
fn spelt(lane: u64, pattern: u16) -> u64 {
    let letter = |index: usize| if pattern >> index & 1 == 0 { OPENING } else { CLOSING };
    ones(lane).enumerate().map(|(index, column)| letter(index) << (2 * column)).sum()
}
