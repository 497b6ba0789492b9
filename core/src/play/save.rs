//! Saved games. The [module above](super) gives their layout.

use core::fmt;

use super::{Board, Rules, Shape};
use crate::MemoryError;
use crate::stored::CRC;

const MAGIC: [u8; 3] = *b"\x89GS";
const VERSION: u8 = 1;
const HEADER_BYTES: usize = 12;
const CHECKSUM_BYTES: usize = 4;

/// With two values there are five codes, and three of those fit seven bits.
const FEW_CODES: u32 = 5;
const GROUP: usize = 3;
const GROUP_BITS: u32 = 7;

/// Why bytes do not give a game back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RestoreError {
    /// The bytes do not start as a saved game does.
    NotASave,
    /// The save is of this version, which came after this library.
    Version(u8),
    /// The bytes end before the save does.
    Truncated,
    /// The checksum does not match, or the marks are none that a game can have.
    Damaged,
    /// The save is whole, but of another puzzle.
    OtherPuzzle,
}

impl fmt::Display for RestoreError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotASave => f.write_str("the bytes are not a saved game"),
            Self::Version(version) => {
                write!(f, "the saved game is of version {version}, which needs a newer Gridwright")
            }
            Self::Truncated => f.write_str("the saved game is cut short"),
            Self::Damaged => f.write_str("the saved game is damaged"),
            Self::OtherPuzzle => f.write_str("the saved game is of another puzzle"),
        }
    }
}

impl core::error::Error for RestoreError {}

impl Shape {
    pub(crate) const fn longest_save(&self) -> usize {
        let bits = match self.is_grouped() {
            true => self.places.div_ceil(GROUP).saturating_mul(GROUP_BITS as usize),
            false => self
                .places
                .saturating_mul((self.values.kind_bits + self.values.pencil_bits) as usize),
        };
        HEADER_BYTES + bits.div_ceil(8) + CHECKSUM_BYTES
    }

    const fn is_grouped(&self) -> bool {
        self.values.count <= 2
    }
}

pub(super) fn write(
    rules: &dyn Rules,
    board: &Board<'_>,
    bytes: &mut [u8],
) -> Result<usize, MemoryError> {
    let mut bits = 0;
    write_marks(rules, board, &mut |_, width| bits += width as usize);
    let length = HEADER_BYTES + bits.div_ceil(8) + CHECKSUM_BYTES;
    let room = bytes.get_mut(..length).and_then(<[u8]>::split_last_chunk_mut);
    let (content, checksum) = room.ok_or(MemoryError::new(length))?;

    content.fill(0);
    let mut position = 0;
    let mut send = |mut number: u64, width| {
        for _ in 0..width {
            if let Some(byte) = content.get_mut(position / 8) {
                *byte |= (number as u8 & 1) << (position % 8);
            }
            (number, position) = (number >> 1, position + 1);
        }
    };
    let start = u32::from_le_bytes([MAGIC[0], MAGIC[1], MAGIC[2], VERSION]);
    for word in [start, length as u32, fingerprint(rules, board)] {
        send(word.into(), u32::BITS);
    }
    write_marks(rules, board, &mut send);
    *checksum = CRC.checksum(content).to_le_bytes();
    Ok(length)
}

/// Hands `send` each number with its width in bits.
fn write_marks(rules: &dyn Rules, board: &Board<'_>, send: &mut dyn FnMut(u64, u32)) {
    let shape = rules.shape();
    let (count, mut group, mut weight) = (shape.values.count, 0, 1);
    for code in
        (0..shape.places).filter(|&place| !rules.is_fixed(place)).map(|place| board.code(place))
    {
        if shape.is_grouped() {
            (group, weight) = (group + weight * code as u32, weight * FEW_CODES);
            if weight == FEW_CODES.pow(GROUP as u32) {
                send(group.into(), GROUP_BITS);
                (group, weight) = (0, 1);
            }
        } else {
            send(code.min(count + 1), shape.values.kind_bits.into());
            if code > count {
                send(code - count, shape.values.pencil_bits.into());
            }
        }
    }
    if weight > 1 {
        send(group.into(), GROUP_BITS);
    }
}

pub(super) fn read(
    rules: &dyn Rules,
    board: &mut Board<'_>,
    bytes: &[u8],
) -> Result<(), RestoreError> {
    if bytes.iter().zip(&MAGIC).any(|(byte, magic)| byte != magic) {
        return Err(RestoreError::NotASave);
    }
    let &[_, _, _, version, length @ ..] =
        bytes.first_chunk::<8>().ok_or(RestoreError::Truncated)?;
    let save = bytes.get(..u32::from_le_bytes(length) as usize).ok_or(RestoreError::Truncated)?;
    let (content, checksum) = save.split_last_chunk().ok_or(RestoreError::Damaged)?;
    if CRC.checksum(content) != u32::from_le_bytes(*checksum) {
        return Err(RestoreError::Damaged);
    }
    if version != VERSION {
        return Err(RestoreError::Version(version));
    }
    let (&[_, _, _, _, _, _, _, _, puzzle @ ..], marks) =
        content.split_first_chunk::<HEADER_BYTES>().ok_or(RestoreError::Damaged)?;
    if u32::from_le_bytes(puzzle) != fingerprint(rules, board) {
        return Err(RestoreError::OtherPuzzle);
    }
    // Nothing is put on the board until all of it is known to be sound.
    read_marks(rules, marks, &mut |_, _| ()).ok_or(RestoreError::Damaged)?;
    read_marks(rules, marks, &mut |place, code| board.put(rules, place, code));
    board.judge_stale_lines(rules);
    Ok(())
}

/// Hands `put` each place with its code. `None` if the bytes are not such a board's marks.
fn read_marks(rules: &dyn Rules, bytes: &[u8], put: &mut dyn FnMut(usize, u64)) -> Option<()> {
    let mut position = 0;
    let mut take = |width: u32| {
        position += width as usize;
        (position - width as usize..position).try_rfold(0, |number: u64, bit| {
            Some(number << 1 | u64::from(bytes.get(bit / 8)? >> (bit % 8) & 1))
        })
    };
    let shape = rules.shape();
    let (values, mut group, mut left) = (shape.values, 0, 0);
    for place in (0..shape.places).filter(|&place| !rules.is_fixed(place)) {
        let code = if shape.is_grouped() {
            if left == 0 {
                (group, left) = (take(GROUP_BITS)? as u32, GROUP);
            }
            let code = group % FEW_CODES;
            (group, left) = (group / FEW_CODES, left - 1);
            (left > 0 || group == 0).then_some(code.into())?
        } else {
            match take(values.kind_bits.into())? {
                kind if kind <= values.count => kind,
                kind if kind > values.count + 1 => return None,
                _ => values.count.checked_add(take(values.pencil_bits.into())?)?,
            }
        };
        if values.code_of(&values.entry_of(code)) != code {
            return None;
        }
        put(place, code);
    }
    (group == 0 && position.div_ceil(8) == bytes.len()).then_some(())
}

/// The CRC-32 of the numbers that make the puzzle what it is, each as 8 bytes.
fn fingerprint(rules: &dyn Rules, board: &Board<'_>) -> u32 {
    let Shape { family, size, values, places, lines, .. } = rules.shape();
    let crc = CRC;
    let mut digest = crc.digest();
    let add: &mut dyn FnMut(u64) = &mut |number| digest.update(&number.to_le_bytes());
    for number in
        [family as u64, size.width() as u64, size.height() as u64, values.count, rules.options()]
    {
        add(number);
    }
    for place in (0..places).filter(|&place| rules.is_fixed(place)) {
        add(place as u64);
        add(board.code(place));
    }
    for number in (0..lines).filter(|&number| rules.line(board, number).is_some()) {
        for clue in (0..usize::MAX).map_while(|place| rules.clue(board, number, place)) {
            add((number as u64) << 8 | u64::from(clue.colour));
            add(clue.number);
        }
    }
    digest.finalize()
}
