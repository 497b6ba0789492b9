//! What can be read from a packet with no memory to work in.

use gridwright_core::wire::{self, Packet};

use crate::Status;
use crate::pointers::{input, output};

/// The bytes at the start of a packet from which `gridwright_packet_length` reads its length.
pub const GRIDWRIGHT_HEADER_BYTES: usize = 8;

const _: () = assert!(GRIDWRIGHT_HEADER_BYTES == wire::HEADER_BYTES);

/// A family of puzzles, and what its cells' values mean. Later versions may add more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Family {
    /// A value is a colour, and 0 the background.
    Nonogram = 1,
    /// A value is 0 for white or 1 for black.
    Runs = 2,
    /// A value is 0 or 1.
    Binary = 3,
    /// A value is a digit, or 0 in a black square.
    Kakuro = 4,
    /// A value is an entry of up to 60 bits, or 0 in a black square.
    XorKakuro = 5,
    /// A value sums the sides by which the tour leaves the cell: 1 up, 2 right, 4 down, 8 left.
    Tour = 6,
}

/// What a packet holds. This struct never grows: further facts come as further functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Info {
    /// The family.
    pub family: Family,
    /// The number of columns.
    pub width: u32,
    /// The number of rows.
    pub height: u32,
    /// A nonogram's number of colours besides the background; otherwise 0.
    pub colours: u32,
}

const _: () = assert!(size_of::<Info>() == 16 && align_of::<Info>() == align_of::<u32>());

/// # Safety
/// If not null, `packet` leads to `length` bytes that nothing changes during `'a`.
pub(crate) unsafe fn open<'a>(packet: *const u8, length: usize) -> Result<Packet<'a>, Status> {
    // SAFETY: the caller's promise is the one that `input` asks for.
    Ok(Packet::open(unsafe { input(packet, length) }?)?)
}

/// Reads the length of a whole packet from its first `GRIDWRIGHT_HEADER_BYTES` bytes or more.
/// The length is more than that, and may be more than you have room for. A packet of a newer
/// version has one too, so that it can be skipped.
///
/// # Safety
/// `start` leads to `received` bytes, and `length` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_packet_length(
    start: *const u8,
    received: usize,
    length: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (start, length) = unsafe { (input(start, received)?, output(length)?) };
        length.write(Packet::length(start)?);
        Ok(())
    })
}

/// Checks a packet's length and checksum, and says what it holds.
///
/// # Safety
/// `packet` leads to `length` bytes, and `info` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_describe(
    packet: *const u8,
    length: usize,
    info: *mut Info,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (packet, info) = unsafe { (open(packet, length)?, output(info)?) };
        let family = match packet.family() {
            wire::Family::Nonogram => Family::Nonogram,
            wire::Family::Runs => Family::Runs,
            wire::Family::Binary => Family::Binary,
            wire::Family::Kakuro => Family::Kakuro,
            wire::Family::XorKakuro => Family::XorKakuro,
            wire::Family::Tour => Family::Tour,
            _ => return Err(Status::OtherFamily),
        };
        let (width, height) = (packet.size().width() as u32, packet.size().height() as u32);
        info.write(Info { family, width, height, colours: packet.colours() as u32 });
        Ok(())
    })
}

/// Reads the colour in which to show a nonogram's value, as `0xRRGGBB`. Gives
/// `OUT_OF_RANGE` for a packet that has no palette.
///
/// # Safety
/// `packet` leads to `length` bytes, and `rgb` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_colour(
    packet: *const u8,
    length: usize,
    value: u32,
    rgb: *mut u32,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (packet, rgb) = unsafe { (open(packet, length)?, output(rgb)?) };
        let [red, green, blue] = packet.palette().nth(value as usize).ok_or(Status::OutOfRange)?;
        rgb.write(u32::from_be_bytes([0, red, green, blue]));
        Ok(())
    })
}
