//! The frame around a puzzle's lists.

use super::list::{List, Writer};
use super::{Error, Family, Packable};
use crate::memory::{Arena, bytes_of};
use crate::stored::CRC;
use crate::tour::Ends;
use crate::xor_kakuro::Role;
use crate::{Cell, MemoryError, Size, words_for};

/// The bytes at the start of a packet from which [`Packet::length`] reads its length.
pub const HEADER_BYTES: usize = 8;

const MAGIC: [u8; 3] = *b"\x89GW";
/// Version 2 adds blots.
const VERSION: u8 = if cfg!(feature = "blots") { 2 } else { 1 };
const CHECKSUM_BYTES: usize = size_of::<u32>();

/// The lists, in their order.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Options,
    Lines,
    Numbers,
    Colours,
    Cells,
    Palette,
}

impl Part {
    const ALL: [Self; 6] =
        [Self::Options, Self::Lines, Self::Numbers, Self::Colours, Self::Cells, Self::Palette];
}

/// One puzzle's bytes, known to be whole and undamaged. See the [module](super) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packet<'a> {
    family: Family,
    size: Size,
    lists: &'a [u8],
}

impl<'a> Packet<'a> {
    /// The length of the packet that starts with these [`HEADER_BYTES`] bytes or more: how much a
    /// receiver has to wait for, or to skip. It is more than [`HEADER_BYTES`], and is given for a
    /// packet of any version.
    pub fn length(start: &[u8]) -> Result<usize, Error> {
        if start.iter().zip(&MAGIC).any(|(byte, magic)| byte != magic) {
            return Err(Error::NotAPacket);
        }
        let [_, _, _, _, length @ ..] =
            *start.first_chunk::<HEADER_BYTES>().ok_or(Error::Truncated)?;
        let length = u32::from_le_bytes(length) as usize;
        if length < HEADER_BYTES + CHECKSUM_BYTES { Err(Error::Damaged) } else { Ok(length) }
    }

    /// Checks the packet at the start of `bytes`. Whatever follows it is left alone.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let bytes = bytes.get(..Self::length(bytes)?).ok_or(Error::Truncated)?;
        let (checked, checksum) = bytes.split_last_chunk().ok_or(Error::Damaged)?;
        if CRC.checksum(checked) != u32::from_le_bytes(*checksum) {
            return Err(Error::Damaged);
        }
        match checked.split_first_chunk::<HEADER_BYTES>().ok_or(Error::Damaged)? {
            ([_, _, _, 1..=VERSION, ..], content) => {
                Self::from_content(content).ok_or(Error::Malformed)
            }
            ([_, _, _, version, ..], _) => Err(Error::Version(*version)),
        }
    }

    fn from_content(content: &'a [u8]) -> Option<Self> {
        let (&[family, w0, w1, h0, h1], lists) = content.split_first_chunk()?;
        let side = |bytes| usize::from(u16::from_le_bytes(bytes));
        let (family, size) =
            (Family::from_code(family)?, Size::new(side([w0, w1]), side([h0, h1]))?);
        let mut rest = lists;
        for part in Part::ALL {
            // To pass over items that the family has no use for might be to solve another puzzle.
            List::split_off(&mut rest).filter(|list| list.len() <= family.most_items(part))?;
        }
        rest.is_empty().then_some(Self { family, size, lists })
    }

    /// The puzzle's family.
    pub const fn family(&self) -> Family {
        self.family
    }

    /// The size of the board.
    pub const fn size(&self) -> Size {
        self.size
    }

    /// Red, green and blue for each value of a cell, from 0. Empty if none were packed.
    pub fn palette(&self) -> impl Iterator<Item = [u8; 3]> + Clone + use<'a> {
        self.list(Part::Palette).map(|rgb| [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8])
    }

    /// The bytes of lent memory that [`Self::unpack`] takes.
    pub fn unpacked_bytes(&self) -> usize {
        let parts = [Part::Lines, Part::Numbers, Part::Cells].iter().zip(self.family.item_bytes());
        parts.map(|(&part, each)| bytes_of::<u8>(self.list(part).len() * each)).sum()
    }

    /// The puzzle, laid out at the start of `memory`, and the memory that is left.
    pub fn unpack<'m, P: Packable<'m>>(
        &self,
        memory: &'m mut [u64],
    ) -> Result<(P, &'m mut [u64]), Error> {
        if self.family != P::FAMILY {
            return Err(Error::OtherFamily(self.family));
        }
        let needed = self.unpacked_bytes();
        let (taken, rest) =
            memory.split_at_mut_checked(words_for(needed)).ok_or(MemoryError::new(needed))?;
        Ok((P::unpack(self, &mut Arena::new(taken, needed)?)?, rest))
    }

    pub(super) fn list(&self, part: Part) -> List<'a> {
        let mut rest = self.lists;
        let mut next = || List::split_off(&mut rest).unwrap_or_default();
        (0..part as u8).for_each(|_| _ = next());
        next()
    }

    /// The number at a place in the list of options; 0 if there is none.
    pub(super) fn option(&self, place: usize) -> usize {
        let option = self.list(Part::Options).nth(place).unwrap_or_default();
        usize::try_from(option).unwrap_or(usize::MAX)
    }
}

/// What solvers' `memory_needed` functions ask besides the size, so that it can be known before
/// there is memory to unpack into. Each is 0 or `None` for the other families.
impl Packet<'_> {
    /// A nonogram's number of colours besides the background.
    pub fn colours(&self) -> usize {
        if self.family == Family::Nonogram { self.option(0) } else { 0 }
    }

    /// The number of white cells of a Kakuro or an XOR Kakuro.
    pub fn white_cells(&self) -> usize {
        self.roles().filter(|role| role.is_white()).count()
    }

    /// The number of clues of a Kakuro or an XOR Kakuro.
    pub fn clue_count(&self) -> usize {
        self.roles().map(Role::clue_count).sum()
    }

    /// The number of runs of a Kakuro or an XOR Kakuro: one for each clue, and those with none.
    pub fn run_count(&self) -> usize {
        let width = self.size.width();
        let (mut left, mut column, mut count) = (Role::Black, 0, self.clue_count());
        let above = core::iter::repeat_n(Role::Black, width).chain(self.roles());
        for (role, above) in self.roles().zip(above) {
            if role.is_white() {
                count += usize::from(column == 0 || matches!(left, Role::Black | Role::Down));
                count += usize::from(matches!(above, Role::Black | Role::Across));
            }
            (left, column) = (role, if column + 1 == width { 0 } else { column + 1 });
        }
        count
    }

    /// Where a tour starts and stops.
    pub fn ends(&self) -> Option<Ends> {
        let end = |place| Cell::new(self.option(place), self.option(place + 1));
        match (self.family, self.list(Part::Options).len(), self.option(0)) {
            (Family::Tour, 1, 0) => Some(Ends::Closed),
            (Family::Tour, 1, 1) => Some(Ends::Open),
            (Family::Tour, 5, 2) => Some(Ends::Between(end(1), end(3))),
            _ => None,
        }
    }

    fn roles(&self) -> impl Iterator<Item = Role> {
        let has_roles = matches!(self.family, Family::Kakuro | Family::XorKakuro);
        let cells = if has_roles { self.list(Part::Cells) } else { List::default() };
        cells.filter_map(Role::from_code)
    }
}

/// Hands each byte of a puzzle's packet to `send`, in order, and returns their number.
///
/// `palette` holds red, green and blue for each value of a cell, from 0. It may be empty.
pub fn pack<'a, P: Packable<'a>>(
    puzzle: &P,
    palette: &[[u8; 3]],
    mut send: impl FnMut(u8),
) -> usize {
    let write = |length: usize, writer: &mut Writer<'_>| {
        writer.bytes(&MAGIC);
        writer.bytes(&[puzzle.version()]);
        writer.bytes(&(length as u32).to_le_bytes());
        writer.bytes(&[P::FAMILY as u8]);
        for side in [puzzle.board().width(), puzzle.board().height()] {
            writer.bytes(&(side as u16).to_le_bytes());
        }
        puzzle.write_lists(writer);
        writer.list(palette.iter().map(|&[r, g, b]| u32::from_be_bytes([0, r, g, b])));
    };
    let mut length = CHECKSUM_BYTES;
    write(0, &mut Writer(&mut |_| length += 1));

    let crc = CRC;
    let mut digest = crc.digest();
    let mut send_and_sum = |byte| {
        digest.update(&[byte]);
        send(byte);
    };
    write(length, &mut Writer(&mut send_and_sum));
    digest.finalize().to_le_bytes().into_iter().for_each(send);
    length
}
