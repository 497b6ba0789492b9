//! As `solve`, for the formats that are not text. Each input gets the mark, the length and the
//! checksum that a random change would spoil, so that the parsers behind them are reached.

#![no_main]

use crc::{CRC_32_ISO_HDLC, Crc};
use gridwright_core::wire::HEADER_BYTES;
use gridwright_fuzz::solve_and_save;

const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(b"R") {
        solve_and_save(&[b"ROFL", bytes.get(4..).unwrap_or(&[])].concat());
    } else if let Some(content) = bytes.get(HEADER_BYTES..bytes.len().saturating_sub(4)) {
        let length = (bytes.len() as u32).to_le_bytes();
        let mut packet = [b"\x89GW\x01", &length, content].concat();
        packet.extend(CRC.checksum(&packet).to_le_bytes());
        solve_and_save(&packet);
    }
});
