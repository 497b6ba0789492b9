//! All-different by bipartite matching (Régin's filter), for as many digits as cells.

use crate::bits::ones;
use crate::table::Access;

/// A set of digits for each of up to nine cells, then zeros. Loops over all sixteen vectorise.
pub(super) type Lanes = [u16; 16];

/// The digits that each of the first `count` cells has in some arrangement, if there is one.
#[inline(always)]
pub(super) fn arrangeable(cells: &Lanes, count: usize) -> Option<Lanes> {
    let held = arrange(cells, count)?;
    // A cell can take another's digit if that starts a chain of moves that ends on its own.
    // `reach` becomes the digits on all the chains from each cell.
    let mut reach = *cells;
    for cell in 0..count.min(9) {
        let (digit, onwards) = (held.at(cell), reach.at(cell));
        reach = reach.map(|digits| digits | if digits & digit != 0 { onwards } else { 0 });
    }
    let mut kept = Lanes::default();
    for cell in 0..count.min(9) {
        let (digit, onwards) = (held.at(cell), reach.at(cell));
        for (kept, own) in kept.iter_mut().zip(held) {
            *kept |= if onwards & own != 0 { digit } else { 0 };
        }
    }
    kept.iter_mut().zip(cells).for_each(|(kept, digits)| *kept &= digits);
    Some(kept)
}

/// One arrangement, as a set of one digit for each cell.
#[inline(always)]
fn arrange(cells: &Lanes, count: usize) -> Option<Lanes> {
    let (mut held, mut taken) = (Lanes::default(), 0);
    for cell in 0..count.min(9) {
        let free = cells.at(cell) & !taken;
        if free != 0 {
            held.put(cell, lowest(free));
            taken |= lowest(free);
        } else {
            taken |= make_room(cells, &mut held, taken, cell)?;
        }
    }
    Some(held)
}

/// Seats a cell whose digits are all taken, by moving earlier cells on to other digits. Returns
/// the digit that is newly taken.
fn make_room(cells: &Lanes, held: &mut Lanes, taken: u16, newcomer: usize) -> Option<u16> {
    // For each digit seen, the cell that would move to it.
    let mut wanted_by = [newcomer as u8; 16];
    let (mut seen, mut asked) = (cells.at(newcomer), 0);
    while seen & !taken == 0 {
        let holder = held.iter().position(|digit| digit & seen & !asked != 0)?;
        asked |= held.at(holder);
        ones((cells.at(holder) & !seen).into())
            .for_each(|digit| wanted_by.put(digit, holder as u8));
        seen |= cells.at(holder);
    }
    let free = lowest(seen & !taken);
    let mut digit = free;
    while digit != 0 {
        let cell = wanted_by.at(digit.trailing_zeros() as usize).into();
        let vacated = held.at(cell);
        held.put(cell, digit);
        digit = vacated;
    }
    Some(free)
}

#[inline(always)]
fn lowest(digits: u16) -> u16 {
    digits & digits.wrapping_neg()
}
