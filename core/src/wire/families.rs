//! What each family puts in a packet's lists.

#![allow(unreachable_pub, private_interfaces, reason = "`Lists` is a sealed supertrait")]

use bytemuck::Pod;

use super::list::{List, Writer};
use super::packet::Part;
use super::{Error, Family, Packet};
use crate::memory::Arena;
use crate::nonogram::Block;
use crate::tour::Ends;
use crate::xor_kakuro::{Role, Square};
use crate::{Size, binary, kakuro, nonogram, runs, tour, xor_kakuro};

impl Family {
    pub(super) fn from_code(code: u8) -> Option<Self> {
        [Self::Nonogram, Self::Runs, Self::Binary, Self::Kakuro, Self::XorKakuro, Self::Tour]
            .into_iter()
            .find(|&family| family as u8 == code)
    }

    /// The most items that a list may hold, where the board's size does not settle that.
    pub(super) const fn most_items(self, part: Part) -> usize {
        match (part, self) {
            (Part::Options, Self::Nonogram | Self::Binary) => 1,
            (Part::Options, Self::Tour) => 5,
            (Part::Cells | Part::Palette, _)
            | (_, Self::Nonogram)
            | (Part::Lines, Self::Runs)
            | (Part::Numbers, Self::Kakuro | Self::XorKakuro) => usize::MAX,
            _ => 0,
        }
    }

    /// The bytes that one unpacked item takes, for the lines, the numbers and the cells.
    pub(super) const fn item_bytes(self) -> [usize; 3] {
        match self {
            Self::Nonogram => [size_of::<u32>(), size_of::<Block>(), 1],
            Self::Runs => [1, 0, 1],
            Self::Binary | Self::Tour => [0, 0, 1],
            Self::Kakuro => [0, 0, 2],
            Self::XorKakuro => [0, size_of::<u64>(), 1],
        }
    }
}

/// The `Puzzle` of any family. A list that an implementation does not mention is empty.
///
/// Only this crate implements the trait.
pub trait Packable<'m>: Lists<'m> {
    /// The family that its packets name.
    const FAMILY: Family;
}

pub trait Lists<'m>: Sized {
    fn board(&self) -> Size;

    /// The lowest version that holds the puzzle.
    fn version(&self) -> u8 {
        1
    }

    /// Writes every list but the palette.
    fn write_lists(&self, writer: &mut Writer<'_>);

    /// Takes [`Packet::unpacked_bytes`] from the arena, which has that many.
    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error>;
}

/// Options: the number of colours. Lines: the number of blocks of each row, then each column.
/// Numbers: the blocks' lengths, with 0 for a blot. Colours: their colours, or nothing if there is only one.
/// Cells: each given colour plus 1, else 0; or nothing.
impl<'m> Packable<'m> for nonogram::Puzzle<'m> {
    const FAMILY: Family = Family::Nonogram;
}

impl<'m> Lists<'m> for nonogram::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn version(&self) -> u8 {
        1 + u8::from(self.has_blots())
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        let clues = self.size().lines().map(|line| self.clue(line));
        let blocks = clues.clone().flatten();
        writer.list([self.colours() as u8]);
        writer.list(clues.map(|clue| clue.len() as u64));
        writer.list(blocks.clone().map(|block| block.number()));
        writer.list(blocks.filter(|_| self.colours() > 1).map(|block| block.colour()));
        write_givens(self.givens(), writer);
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let mut colours = packet.list(Part::Colours).within(8)?;
        let lengths = packet.list(Part::Numbers).within(24)?;
        if colours.len() != if packet.colours() > 1 { lengths.len() } else { 0 } {
            return Err(Error::Malformed);
        }
        let block = |length| match (length, colours.next().unwrap_or(1) as u8) {
            (0, colour) if cfg!(feature = "blots") => Block::blotted(colour),
            (length, colour) => Block::new(length as usize, colour),
        };
        let blocks = expand(lengths, arena, block);
        let mut end = 0u32;
        let clue_ends = expand(packet.list(Part::Lines).within(32)?, arena, |count| {
            end = end.saturating_add(count as u32);
            end
        });
        let puzzle = Self::new(packet.size(), packet.colours(), blocks, clue_ends)?;
        Ok(puzzle.with_givens(unpack_givens(packet, arena)?)?)
    }
}

/// Lines: the number of runs of each row, then each column.
/// Cells: each given value plus 1, else 0; or nothing.
impl<'m> Packable<'m> for runs::Puzzle<'m> {
    const FAMILY: Family = Family::Runs;
}

impl<'m> Lists<'m> for runs::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        writer.empty_lists(1);
        writer.list(self.counts().iter().copied());
        writer.empty_lists(2);
        write_givens(self.givens(), writer);
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let counts = expand(packet.list(Part::Lines).within(8)?, arena, |count| count as u8);
        Ok(Self::new(packet.size(), counts)?.with_givens(unpack_givens(packet, arena)?)?)
    }
}

/// Options: 1 if lines must be distinct, else 0. Cells: each given value plus 1, else 0.
impl<'m> Packable<'m> for binary::Puzzle<'m> {
    const FAMILY: Family = Family::Binary;
}

impl<'m> Lists<'m> for binary::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        writer.list([self.distinct_lines()]);
        writer.empty_lists(3);
        write_givens(self.givens(), writer);
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let are_distinct = packet.list(Part::Options).within(1)?.next().ok_or(Error::Malformed)?;
        let givens = unpack_givens(packet, arena)?;
        Ok(Self::new(packet.size(), givens)?.with_distinct_lines(are_distinct == 1))
    }
}

/// As for an XOR Kakuro.
impl<'m> Packable<'m> for kakuro::Puzzle<'m> {
    const FAMILY: Family = Family::Kakuro;
}

impl<'m> Lists<'m> for kakuro::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        let squares = self.squares().iter().map(|&bytes| kakuro::Square::from_bytes(bytes).into());
        write_squares(squares, writer);
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let mut numbers = packet.list(Part::Numbers).within(8)?;
        let narrow = |number: Option<u64>| number.map(|number| number as u8);
        let mut is_sound = true;
        let squares = expand(packet.list(Part::Cells), arena, |code| {
            let role = Role::from_code(code);
            is_sound &= role.is_some();
            let number = || {
                is_sound &= numbers.len() > 0;
                numbers.next()
            };
            kakuro::Square::to_bytes(match role.unwrap_or(Role::Black).with_numbers(number) {
                Square::White(digit) => kakuro::Square::White(narrow(digit)),
                Square::Black { down, across } => {
                    kakuro::Square::Black { down: narrow(down), across: narrow(across) }
                }
            })
        });
        if !is_sound || numbers.len() > 0 {
            return Err(Error::Malformed);
        }
        Ok(Self::new(packet.size(), squares)?)
    }
}

/// Numbers: the clues and given entries in reading order. Cells: each square's [`Role`], from 0.
impl<'m> Packable<'m> for xor_kakuro::Puzzle<'m> {
    const FAMILY: Family = Family::XorKakuro;
}

impl<'m> Lists<'m> for xor_kakuro::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        write_squares(self.squares(), writer);
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let numbers = expand(packet.list(Part::Numbers), arena, |number| number);
        let codes = expand(packet.list(Part::Cells).within(8)?, arena, |code| code as u8);
        let roles = bytemuck::checked::try_cast_slice(codes).map_err(|_| Error::Malformed)?;
        Ok(Self::new(packet.size(), roles, numbers)?)
    }
}

/// Options: 0 for a closed tour, 1 for any ends, or 2 and the row and column of each given end.
/// Cells: 1 for each hole, else 0; or nothing.
impl<'m> Packable<'m> for tour::Puzzle<'m> {
    const FAMILY: Family = Family::Tour;
}

impl<'m> Lists<'m> for tour::Puzzle<'m> {
    fn board(&self) -> Size {
        self.size()
    }

    fn write_lists(&self, writer: &mut Writer<'_>) {
        match self.ends() {
            Ends::Closed => writer.list([0u8]),
            Ends::Open => writer.list([1u8]),
            Ends::Between(from, to) => {
                writer
                    .list([2, from.row(), from.column(), to.row(), to.column()].map(|n| n as u64));
            }
        }
        writer.empty_lists(3);
        let holes = self.size().cells().map(|cell| !self.is_free(cell));
        let has_holes = holes.clone().any(|is_hole| is_hole);
        writer.list(holes.filter(|_| has_holes));
    }

    fn unpack(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<Self, Error> {
        let codes = expand(packet.list(Part::Cells).within(1)?, arena, |code| code as u8);
        let holes = bytemuck::checked::try_cast_slice(codes).map_err(|_| Error::Malformed)?;
        Ok(Self::new(packet.size(), holes)?.with_ends(packet.ends().ok_or(Error::Malformed)?)?)
    }
}

/// A list's items, converted and laid out in the arena.
fn expand<'m, T: Pod + Default>(
    list: List<'_>,
    arena: &mut Arena<'m>,
    mut convert: impl FnMut(u64) -> T,
) -> &'m [T] {
    let slots = arena.take(list.len()).into_items();
    slots.iter_mut().zip(list).for_each(|(slot, item)| *slot = convert(item));
    slots
}

/// Adding 1 turns [`UNKNOWN`](crate::UNKNOWN) into 0, which keeps the items short.
fn write_givens(givens: &[u8], writer: &mut Writer<'_>) {
    writer.list(givens.iter().map(|given| given.wrapping_add(1)));
}

fn unpack_givens<'m>(packet: &Packet<'_>, arena: &mut Arena<'m>) -> Result<&'m [u8], Error> {
    Ok(expand(packet.list(Part::Cells).within(8)?, arena, |code| (code as u8).wrapping_sub(1)))
}

fn write_squares(squares: impl Iterator<Item = Square> + Clone, writer: &mut Writer<'_>) {
    writer.empty_lists(2);
    writer.list(squares.clone().flat_map(|square| square.split().1));
    writer.empty_lists(1);
    writer.list(squares.map(|square| square.split().0 as u8));
}
