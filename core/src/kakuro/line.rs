//! Exact reasoning about one run.

use super::digit_sets::{ALL_DIGITS, adding_up};
use super::matching::{Lanes, arrangeable};
use crate::bits::ones;
use crate::table::Access;
use crate::vector::widest;

/// What is left to do in a run once its decided cells are set aside.
#[derive(Default)]
pub(super) struct Remainder {
    /// The digits that each open cell can take.
    pub(super) cells: Lanes,
    /// How far into the run each open cell is.
    pub(super) offsets: [u8; 16],
    pub(super) count: usize,
    /// The digits that no decided cell has.
    pub(super) unused: u16,
    /// What the open cells must add up to.
    pub(super) sum: Option<usize>,
}

impl Remainder {
    /// Reads a run of up to nine cells into a default value; false if its decided cells already
    /// break a rule. Returning the value instead would copy it, which costs a tenth of the time.
    #[inline(always)]
    pub(super) fn read(&mut self, run: impl Iterator<Item = u16>, clue: Option<u8>) -> bool {
        let (mut count, mut used, mut repeated, mut sum) = (0, 0, 0, 0);
        for (offset, digits) in run.enumerate() {
            // Written always and kept only if the cell is open, which saves a branch.
            self.cells.put(count % 16, digits);
            self.offsets.put(count % 16, offset as u8);
            let is_open = digits & digits.wrapping_sub(1) != 0;
            let decided = if is_open { 0 } else { digits };
            count += usize::from(is_open);
            repeated |= used & decided;
            used |= decided;
            sum += decided.trailing_zeros() as usize % 16;
        }
        self.cells.put(count % 16, 0);
        (self.count, self.unused) = (count, ALL_DIGITS & !used);
        self.sum = clue.and_then(|clue| usize::from(clue).checked_sub(sum));
        repeated == 0 && self.sum.is_some() == clue.is_some()
    }

    /// The digits that each open cell has in some completion, or `None` if there is none.
    #[inline(always)]
    pub(super) fn solve(&self) -> Option<Lanes> {
        let Some(sum) = self.sum else { return self.solve_unclued() };
        let [first, second, third] = [0, 1, 2].map(|open| self.cells.at(open) & self.unused);
        let mut kept = Lanes::default();
        match self.count {
            0 => return (sum == 0).then_some(kept),
            1 => kept[0] = first & 1_u16.unbounded_shl(sum as u32),
            2 => {
                kept[0] = first & partners(mirrored(second), sum);
                kept[1] = partners(mirrored(kept[0]), sum);
            }
            3 => [kept[0], kept[1], kept[2]] = solve_three([first, second, third], sum),
            _ => {
                kept = widest(
                    #[inline(always)]
                    || self.solve_many(sum),
                );
            }
        }
        (kept[0] != 0).then_some(kept)
    }

    /// What a beginner sees: the digits of the sets that add up, whatever the other cells hold.
    pub(super) fn solve_simply(&self) -> Option<Lanes> {
        let fitting = |sum| {
            let sets = adding_up(self.count, sum).iter().filter(|&set| set & !self.unused == 0);
            sets.fold(0, |digits, set| digits | set)
        };
        let allowed = self.sum.map_or(self.unused, fitting);
        Some(self.cells.map(|digits| digits & allowed))
    }

    /// The unused digits that some open cell can take.
    #[inline(always)]
    pub(super) fn available(&self) -> u16 {
        self.cells.iter().fold(0, |all, digits| all | digits) & self.unused
    }

    // Elsewhere its temporaries would stay on a small stack beside those of `solve_unclued`.
    #[cfg_attr(target_arch = "x86_64", inline(always))]
    #[cfg_attr(not(target_arch = "x86_64"), inline(never))]
    fn solve_many(&self, sum: usize) -> Lanes {
        let available = self.available();
        let common = self.cells.iter().fold(ALL_DIGITS, |common, &digits| {
            common & if digits == 0 { ALL_DIGITS } else { digits }
        });
        let mut kept = Lanes::default();
        for &set in adding_up(self.count, sum).iter().filter(|&set| set & !available == 0) {
            let within = self.cells.map(|digits| digits & set);
            let news =
                within.iter().zip(&kept).fold(0, |news, (within, kept)| news | within & !kept);
            // If every cell can take every digit of the set, any order will do.
            let arranged = match (news, set & !common) {
                (0, _) => None,
                (_, 0) => Some(within),
                _ => arrangeable(&within, self.count),
            };
            if let Some(arranged) = arranged {
                kept.iter_mut().zip(arranged).for_each(|(kept, digits)| *kept |= digits);
            }
        }
        kept
    }

    /// Extra cells that take anything soak up the digits that the run leaves out.
    #[inline(never)]
    fn solve_unclued(&self) -> Option<Lanes> {
        let available = self.available();
        let count = available.count_ones() as usize;
        let mut cells = self.cells.map(|digits| digits & available);
        cells.get_mut(self.count..count)?.fill(available);
        arrangeable(&cells, count)
    }
}

/// Digit `d` moves to bit `10 - d`.
#[inline(always)]
fn mirrored(digits: u16) -> u32 {
    u32::from(digits.reverse_bits() >> 5)
}

/// The digits that make `sum` with a different one of the mirrored digits.
#[inline(always)]
fn partners(mirrored: u32, sum: usize) -> u16 {
    let sum = sum.min(20);
    let half = u16::from(sum.is_multiple_of(2)) << (sum / 2);
    (mirrored << sum >> 10) as u16 & ALL_DIGITS & !half
}

#[inline(always)]
fn solve_three([first, second, third]: [u16; 3], sum: usize) -> [u16; 3] {
    let (second_mirrored, third_mirrored) = (mirrored(second), mirrored(third));
    let mut kept = [0; 3];
    for digit in ones(first.into()) {
        let (rest, others, taken) = (sum.saturating_sub(digit), !(1 << digit), 1024 >> digit);
        let seconds = second & others & partners(third_mirrored & !taken, rest);
        kept[0] |= u16::from(seconds != 0) << digit;
        kept[1] |= seconds;
        kept[2] |= third & others & partners(second_mirrored & !taken, rest);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    /// Adds each completion's digits to `seen`, and says whether there was one.
    fn complete(cells: &[u16], used: u16, sum: Option<i32>, seen: &mut [u16]) -> bool {
        let Some((&digits, later)) = cells.split_first() else { return sum.unwrap_or(0) == 0 };
        let mut any = false;
        for digit in ones((digits & !used).into()) {
            if complete(later, used | 1 << digit, sum.map(|sum| sum - digit as i32), &mut seen[1..])
            {
                seen[0] |= 1 << digit;
                any = true;
            }
        }
        any
    }

    #[test]
    fn runs_match_enumeration() {
        let mut random = Random::new(3);
        for _ in 0..15_000 {
            let mut planted: Vec<u8> = (1..=9).collect();
            random.shuffle(&mut planted);
            planted.truncate(random.below(10));
            let density = 5 + random.below(if planted.len() > 6 { 50 } else { 95 });
            let mut candidates = |&digit: &u8| {
                let digit = if random.chance(92) { digit.into() } else { 1 + random.below(9) };
                (1..=9).filter(|_| random.chance(density)).fold(1 << digit, |set, d| set | 1 << d)
            };
            let cells: Vec<u16> = planted.iter().map(&mut candidates).collect();
            let clue = match random.below(10) {
                0 | 1 => None,
                2 => Some(random.below(60) as u8),
                _ => Some(planted.iter().sum()),
            };

            let mut seen = vec![0; cells.len()];
            let expected = complete(&cells, 0, clue.map(i32::from), &mut seen).then_some(seen);
            let mut rest = Remainder::default();
            let solved = rest.read(cells.iter().copied(), clue).then_some(rest).and_then(|rest| {
                let (kept, mut solved) = (rest.solve()?, cells.clone());
                (0..rest.count)
                    .for_each(|open| solved[usize::from(rest.offsets[open])] = kept[open]);
                Some(solved)
            });
            assert_eq!(solved, expected, "{cells:?} adding up to {clue:?}");
        }
    }
}
