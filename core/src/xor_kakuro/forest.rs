//! The board as a graph: runs are vertices, and each entry is an edge between its two runs.

use bytemuck::{Pod, Zeroable};

use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::{Axis, Size};

/// The one vertex that stands for every run with no clue. It takes whatever it is given.
pub(super) const UNCLUED: usize = 0;

/// A run with a clue.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Run {
    /// The clue XOR the entries known so far.
    pub(super) owed: u64,
    /// The place of the clue's square, doubled, plus 1 for a down clue.
    clue: u32,
    /// An earlier run of the same tree, or this run if it is the tree's first.
    parent: u32,
    /// The number of entries still to be derived.
    pub(super) waiting: u32,
    /// The XOR of their places: the place itself, once only one is left.
    pub(super) places: u32,
}

impl Run {
    /// The place of the clue's square, and the run's direction.
    pub(super) const fn clue(&self) -> (usize, Axis) {
        (self.clue as usize / 2, if self.clue % 2 == 1 { Axis::Column } else { Axis::Row })
    }
}

/// The runs met so far in reading order, and a spanning forest of them, kept by union-find.
pub(super) struct Forest<'m> {
    pub(super) runs: Table<'m, Run>,
    pub(super) run_count: usize,
    /// The run that the next entry of each column belongs to.
    down: Table<'m, u32>,
    /// The run that the next entry of this row belongs to.
    across: usize,
    /// The column of the next square.
    column: usize,
}

tables_of!(for Forest<'_>: runs, down);

impl<'m> Forest<'m> {
    pub(super) const fn memory_needed(size: Size, clues: usize) -> usize {
        bytes_of::<Run>(clues.saturating_add(1)).saturating_add(bytes_of::<u32>(size.width()))
    }

    pub(super) fn new(arena: &mut Arena<'m>, size: Size, clues: usize) -> Self {
        let (runs, down) = (arena.take(clues + 1), arena.take(size.width()));
        Self { runs, run_count: 0, down, across: UNCLUED, column: 0 }
    }

    /// Goes back to before the first square.
    pub(super) fn clear(&mut self) {
        self.runs[UNCLUED] = Run::default();
        self.down.all_mut().fill(UNCLUED as u32);
        (self.run_count, self.across, self.column) = (1, UNCLUED, 0);
    }

    /// Passes a black square, which ends two runs and starts two more.
    #[inline]
    pub(super) fn pass_black(&mut self, place: usize, down: Option<u64>, across: Option<u64>) {
        self.down[self.column] = self.start_run(2 * place + 1, down) as u32;
        self.across = self.start_run(2 * place, across);
        self.next_column();
    }

    /// Passes a white square, and returns its two runs.
    #[inline]
    pub(super) fn pass_white(&mut self) -> [usize; 2] {
        let ends = [self.across, self.down[self.column] as usize];
        self.next_column();
        ends
    }

    /// Makes one tree of the two runs' trees. False if they were one already.
    #[inline]
    pub(super) fn join(&mut self, [one, other]: [usize; 2]) -> bool {
        let (one, other) = (self.root(one), self.root(other));
        self.runs[one.max(other)].parent = one.min(other) as u32;
        one != other
    }

    /// The first run of a run's tree. The way there is halved for next time.
    #[inline]
    pub(super) fn root(&mut self, mut run: usize) -> usize {
        loop {
            let parent = self.runs[run].parent as usize;
            let grandparent = self.runs[parent].parent;
            if grandparent as usize == parent {
                return parent;
            }
            self.runs[run].parent = grandparent;
            run = grandparent as usize;
        }
    }

    #[inline]
    fn start_run(&mut self, clue: usize, owed: Option<u64>) -> usize {
        let Some(owed) = owed else { return UNCLUED };
        let run = self.run_count;
        self.runs[run] = Run { owed, clue: clue as u32, parent: run as u32, ..Run::default() };
        self.run_count += 1;
        run
    }

    #[inline]
    fn next_column(&mut self) {
        self.column += 1;
        if self.column == self.down.len() {
            (self.across, self.column) = (UNCLUED, 0);
        }
    }
}
