//! What is kept of a game besides the marks on its board.

use std::collections::BTreeSet;
use std::sync::Arc;

use gridwright_core::Line;
use gridwright_host::document::{Document, Grid, Mark};

use super::Fingerprint;
use crate::history::{mark_at, mark_in};

/// A line, and the place in its clue of a number that the player has ticked off.
pub(crate) type Tick = (Line, usize);

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Win {
    pub(crate) seconds: f64,
    pub(crate) hints: u32,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct PlayRecord {
    /// What the puzzle is called while its title is hidden.
    pub(crate) name: String,
    pub(crate) seconds: f64,
    pub(crate) hints: u32,
    /// The first win. Playing again does not undo it.
    pub(crate) win: Option<Win>,
    /// The player has agreed to see the answer.
    pub(crate) is_revealed: bool,
    pub(crate) ticks: BTreeSet<Tick>,
    /// Positions to come back to, the latest last.
    pub(crate) checkpoints: Vec<Arc<Grid<Mark>>>,
    /// The positions met in puzzle files. A file that holds one of them has nothing new to say.
    pub(crate) seen: BTreeSet<Fingerprint>,
}

#[derive(Clone)]
pub(crate) struct SavedGame {
    pub(crate) document: Document,
    pub(crate) record: PlayRecord,
}

impl SavedGame {
    /// Takes in what another window has changed since the two were alike at `base`. Where both have
    /// changed the same thing, this one's change stands.
    pub(crate) fn merge(&mut self, (marks, base): (Option<&Grid<Mark>>, &PlayRecord), other: Self) {
        fn pick<T: PartialEq>(ours: &mut T, base: &T, theirs: T) {
            if ours == base {
                *ours = theirs;
            }
        }
        let merged = Grid::from_fn(self.document.puzzle.size(), |cell| {
            let mut mark = mark_at(&self.document, cell);
            pick(&mut mark, &mark_in(marks, cell), mark_at(&other.document, cell));
            mark
        });
        let is_marked = merged.items().iter().any(|&mark| mark != Mark::default());
        self.document.progress = is_marked.then_some(merged);

        let (ours, theirs) = (&mut self.record, other.record);
        ours.seconds = (theirs.seconds - base.seconds + ours.seconds).max(0.0);
        ours.hints = theirs.hints.saturating_add(ours.hints).saturating_sub(base.hints);
        ours.win = theirs.win.or(ours.win);
        ours.is_revealed |= theirs.is_revealed;
        ours.seen.extend(theirs.seen);
        pick(&mut ours.ticks, &base.ticks, theirs.ticks);
        pick(&mut ours.checkpoints, &base.checkpoints, theirs.checkpoints);
    }
}
