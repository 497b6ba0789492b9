//! Lists of numbers, each in as few bits as the largest needs.

use super::Error;

/// More than any list of a puzzle holds, and few enough that sizes in bytes add up within 32 bits.
const MAX_ITEMS: usize = 1 << 26;

/// The items of a list that have not been read yet.
#[derive(Clone, Default)]
pub(super) struct List<'a> {
    bytes: &'a [u8],
    count: usize,
    bits: u8,
    /// The bits of the first byte that have been read.
    used: u8,
}

impl<'a> List<'a> {
    /// Takes a list off the front of `bytes`.
    pub(super) fn split_off(bytes: &mut &'a [u8]) -> Option<Self> {
        let mut count = 0;
        for shift in [0, 7, 14, 21] {
            let byte = *bytes.split_off_first()?;
            count |= usize::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Self::split_off_items(bytes, count).filter(|_| count <= MAX_ITEMS);
            }
        }
        None
    }

    fn split_off_items(bytes: &mut &'a [u8], count: usize) -> Option<Self> {
        if count == 0 {
            return Some(Self::default());
        }
        let bits = *bytes.split_off_first().filter(|bits| (1..=64).contains(*bits))?;
        let (items, rest) = bytes.split_at_checked(count.checked_mul(bits.into())?.div_ceil(8))?;
        *bytes = rest;
        Some(Self { bytes: items, count, bits, used: 0 })
    }

    /// The same list, if its items have no more bits than this.
    pub(super) fn within(self, bits: u8) -> Result<Self, Error> {
        if self.bits <= bits { Ok(self) } else { Err(Error::Malformed) }
    }
}

impl Iterator for List<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        self.count = self.count.checked_sub(1)?;
        let (mut item, mut read) = (0, 0);
        while read < self.bits {
            let taken = (8 - self.used).min(self.bits - read);
            let part = u32::from(self.bytes.first()? >> self.used) & ((1 << taken) - 1);
            item |= u64::from(part) << read;
            read += taken;
            self.used = (self.used + taken) % 8;
            if self.used == 0 {
                self.bytes.split_off_first();
            }
        }
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.count, Some(self.count))
    }
}

impl ExactSizeIterator for List<'_> {
    fn len(&self) -> usize {
        self.count
    }
}

/// Where a packet's bytes go.
pub(super) struct Writer<'a>(pub(super) &'a mut dyn FnMut(u8));

impl Writer<'_> {
    pub(super) fn bytes(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.0(byte));
    }

    pub(super) fn empty_lists(&mut self, count: usize) {
        (0..count).for_each(|_| self.0(0));
    }

    pub(super) fn list(&mut self, items: impl IntoIterator<Item: Into<u64>, IntoIter: Clone>) {
        let items = items.into_iter().map(Into::into);
        let (count, all) = items.clone().fold((0, 1), |(count, all), item| (count + 1, all | item));
        if count == 0 {
            return self.empty_lists(1);
        }
        let bits = u64::BITS - u64::leading_zeros(all);
        self.head(count, bits);
        let (mut pending, mut pending_bits) = (0u128, 0);
        for item in items {
            pending |= u128::from(item) << pending_bits;
            pending_bits += bits;
            while pending_bits >= 8 {
                self.0(pending as u8);
                (pending, pending_bits) = (pending >> 8, pending_bits - 8);
            }
        }
        if pending_bits > 0 {
            self.0(pending as u8);
        }
    }

    fn head(&mut self, mut count: usize, bits: u32) {
        while count >= 0x80 {
            self.0(count as u8 | 0x80);
            count >>= 7;
        }
        self.bytes(&[count as u8, bits as u8]);
    }
}
