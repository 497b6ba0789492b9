//! Knowing a puzzle again by its content, whatever its file, title, colours or picture.

use std::fmt;

use gridwright_core::Cell;
use gridwright_host::document::{Ends, Grid, Mark, Puzzle, Square};

/// A 128-bit FNV-1a hash. Saved games are filed under it, so what goes into it must never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Fingerprint(u128);

impl Fingerprint {
    pub(crate) fn of_bytes(bytes: &[u8]) -> Self {
        let mut print = Self(0x6c62_272e_07bb_0142_62b8_2175_6295_c58d);
        bytes.iter().for_each(|&byte| print.add_byte(byte));
        print
    }

    pub(crate) fn of_puzzle(puzzle: &Puzzle) -> Self {
        let mut print = Self::of_bytes(puzzle.kind().name().as_bytes());
        print.add([puzzle.size().width() as u64, puzzle.size().height() as u64]);
        match puzzle {
            Puzzle::Nonogram(nonogram) => {
                print.add([nonogram.palette.len() as u64]);
                for clue in nonogram.rows.iter().chain(&nonogram.columns) {
                    print.add([clue.len() as u64]);
                    print.add(clue.iter().flat_map(|block| {
                        [
                            if block.is_blotted() { 0 } else { block.length() as u64 },
                            block.colour().into(),
                        ]
                    }));
                }
                print.add_givens(&nonogram.givens);
            }
            Puzzle::Runs(runs) => {
                print.add(runs.rows.iter().chain(&runs.columns).map(|&count| count.into()));
                print.add_givens(&runs.givens);
            }
            Puzzle::Binary(binary) => {
                print.add([u64::from(binary.distinct_lines != Some(false))]);
                print.add_givens(&binary.givens);
            }
            Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => {
                print.add(board.squares.items().iter().flat_map(|square| match *square {
                    Square::White(given) => [0, optional(given), 0],
                    Square::Black { down, across } => [1, optional(down), optional(across)],
                }));
            }
            Puzzle::Tour(tour) => {
                let place = |cell: Cell| ((cell.row() as u64) << 32) + cell.column() as u64;
                print.add(tour.holes.items().iter().map(|&is_hole| is_hole.into()));
                match tour.ends {
                    Ends::Between(from, to) => print.add([2, place(from), place(to)]),
                    ends => print.add([u64::from(ends != Ends::Closed)]),
                }
            }
            _ => unreachable!("{} has no fingerprint", puzzle.kind()),
        }
        print
    }

    pub(crate) fn of_marks(marks: &Grid<Mark>) -> Self {
        let mut print = Self::of_bytes(&[]);
        print.add(marks.items().iter().flat_map(|mark| [optional(mark.value), mark.pencil.bits()]));
        print
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        u128::from_str_radix(text, 16).ok().filter(|_| text.len() == 32).map(Self)
    }

    fn add_givens(&mut self, givens: &Grid<Option<u8>>) {
        self.add(givens.items().iter().map(|given| optional(given.map(u64::from))));
    }

    /// Each number goes in as LEB128.
    fn add(&mut self, numbers: impl IntoIterator<Item = u64>) {
        for mut number in numbers {
            while number >= 0x80 {
                self.add_byte(number as u8 | 0x80);
                number >>= 7;
            }
            self.add_byte(number as u8);
        }
    }

    fn add_byte(&mut self, byte: u8) {
        const PRIME: u128 = (1 << 88) + 0x13b;
        self.0 = (self.0 ^ u128::from(byte)).wrapping_mul(PRIME);
    }
}

fn optional(number: Option<u64>) -> u64 {
    number.map_or(0, |number| number.wrapping_add(1))
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}
