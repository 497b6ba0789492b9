//! Puzzles as compact packets of bytes, to keep in flash or to send over a wire.
//!
//! A packet states its own length and ends in a checksum, so one that is cut short or damaged is
//! an error and never another puzzle. It needs no alignment. [`Packet::unpack`] expands it into
//! the start of the lent memory, and gives the rest back for the solver.
//!
//! ```
//! use gridwright_core::wire::{Family, Packet, pack};
//! use gridwright_core::{Size, runs};
//!
//! let sent = runs::Puzzle::new(Size::of::<3, 3>(), &[1, 0, 1, 2, 2, 2])?;
//! let mut bytes = Vec::new();
//! pack(&sent, &[], |byte| bytes.push(byte));
//!
//! let packet = Packet::open(&bytes)?;
//! assert_eq!(packet.family(), Family::Runs);
//! let mut memory = [0; 64];
//! let (received, _rest) = packet.unpack::<runs::Puzzle>(&mut memory)?;
//! assert_eq!(received, sent);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Version 1
//!
//! | Bytes | Content, with numbers little-endian |
//! |---|---|
//! | 3 | `89 47 57` |
//! | 1 | the version |
//! | 4 | the length of the whole packet |
//! | 1 | the [`Family`] |
//! | 2, 2 | the width and the height |
//! | | six lists: options, lines, numbers, colours, cells, palette |
//! | 4 | the CRC-32 of all that comes before, as in zlib |
//!
//! A list is a count in LEB128 and, unless that is 0, a byte that gives the bits of each item and
//! then the items, lowest bit first, padded to a whole byte. Each implementation of [`Packable`]
//! says what its lists hold.
//!
//! # Later versions
//!
//! Every version keeps the first eight bytes and the checksum, so a receiver can skip a packet that
//! it cannot read. A new family, option or list comes with a new version number, which older
//! libraries refuse as [`Error::Version`]. A puzzle is packed in the lowest version that holds it.

mod error;
mod families;
mod list;
mod packet;

pub use error::Error;
pub use families::Packable;
pub use packet::{HEADER_BYTES, Packet, pack};

pub use crate::stored::Family;
