//! The sets of different digits with a given size and sum. Bit `d` of a set stands for digit `d`.

use crate::table::Access;

/// The digits from 1 to 9.
pub(super) const ALL_DIGITS: u16 = 0b11_1111_1110;

/// The most sets that share a size and a sum.
pub(super) const MOST_SETS: usize = 12;

/// One more than the highest sum.
const SUMS: usize = 46;

/// Every set, ordered by size and then sum, and where those of each size and sum start.
struct Catalogue {
    sets: [u16; 512],
    starts: [u16; 10 * SUMS + 1],
}

static CATALOGUE: Catalogue = catalogue();

/// The sets of `size` digits that add up to `sum`.
#[inline(always)]
pub(super) fn adding_up(size: usize, sum: usize) -> &'static [u16] {
    if size > 9 || sum >= SUMS {
        return &[];
    }
    let start = |place| usize::from(CATALOGUE.starts.at(place));
    CATALOGUE.sets.part(start(size * SUMS + sum)..start(size * SUMS + sum + 1))
}

#[allow(clippy::indexing_slicing, reason = "only run while compiling")]
const fn catalogue() -> Catalogue {
    const fn place_of(set: u16) -> usize {
        let (mut place, mut rest) = (0, set);
        while rest != 0 {
            place += SUMS + rest.trailing_zeros() as usize;
            rest &= rest - 1;
        }
        place
    }
    // A counting sort: first where each place ends, then back to where it starts.
    let mut catalogue = Catalogue { sets: [0; 512], starts: [0; 10 * SUMS + 1] };
    let mut set = 0;
    while set <= ALL_DIGITS {
        catalogue.starts[place_of(set)] += 1;
        set += 2;
    }
    let mut place = 1;
    while place < catalogue.starts.len() {
        catalogue.starts[place] += catalogue.starts[place - 1];
        place += 1;
    }
    while set > 0 {
        set -= 2;
        catalogue.starts[place_of(set)] -= 1;
        catalogue.sets[catalogue.starts[place_of(set)] as usize] = set;
    }
    catalogue
}
