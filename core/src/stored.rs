//! What packets and saved games share.

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};

/// They are short and flash is scarce, so the checksum goes without a table.
pub(crate) const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);

/// A family of puzzles, with its number in a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u8)]
pub enum Family {
    /// [`nonogram`](crate::nonogram)
    Nonogram = 1,
    /// [`runs`](crate::runs)
    Runs = 2,
    /// [`binary`](crate::binary)
    Binary = 3,
    /// [`kakuro`](crate::kakuro)
    Kakuro = 4,
    /// [`xor_kakuro`](crate::xor_kakuro)
    XorKakuro = 5,
    /// [`tour`](crate::tour)
    Tour = 6,
}
