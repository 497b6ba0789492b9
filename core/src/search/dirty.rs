//! The lines that are worth another look, in the order of their numbers.

use super::Log;
use crate::table::Access;
use crate::{Candidates, Cell};

/// One bit for each line.
pub(crate) struct DirtyLines<W>(pub(crate) W);

impl<W: AsMut<[u64]>> DirtyLines<W> {
    /// Takes the first line that is not before `from`.
    #[inline]
    pub(crate) fn take(&mut self, from: usize) -> Option<usize> {
        let mut wanted = u64::MAX << (from % 64);
        for (place, word) in self.0.as_mut().iter_mut().enumerate().skip(from / 64) {
            if *word & wanted != 0 {
                let bit = (*word & wanted).trailing_zeros();
                *word ^= 1 << bit;
                return Some(64 * place + bit as usize);
            }
            wanted = u64::MAX;
        }
        None
    }
}

impl<W: AsMut<[u64]>> Log for DirtyLines<W> {
    fn keeps_trail(&self) -> bool {
        false
    }

    fn removed(&mut self, _: Cell, _: u8) {}

    fn narrowed(&mut self, _: Cell, crossing: usize, _: impl FnOnce() -> Candidates) {
        self.revisit(crossing);
    }

    fn revisit(&mut self, line: usize) {
        self.0.as_mut().update(line / 64, |dirty| dirty | 1 << (line % 64));
    }
}
