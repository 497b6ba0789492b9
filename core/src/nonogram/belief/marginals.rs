//! One line's marginals by the forward-backward algorithm: the line solver's passes, with sums.

use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::nonogram::Block;
use crate::nonogram::bounds::Bounds;
use crate::nonogram::line::needs_gap;
use crate::table::{Access, Table};

/// The starts weighed at once. Tables have this much room past their ends.
const LANES: usize = 4;

/// A completion of the line weighs the product of its cells' weights, each at most 1.
pub(super) struct Marginals<'m> {
    /// `weights[value * stride + offset]`
    weights: Table<'m, f64>,
    /// Laid out likewise: how much more of the total weight has the colour here than a cell earlier.
    steps: Table<'m, f64>,
    stride: usize,
    /// For each start of each block in turn: the weight of its own cells, and that times the weight
    /// of all before it. Going back, `own` becomes itself times the weight of all after it.
    own: Table<'m, f64>,
    through: Table<'m, f64>,
}

tables_of!(for Marginals<'_>: weights, steps, own, through);

impl<'m> Marginals<'m> {
    /// For lines of up to `length` cells whose blocks have up to `starts` starts in all.
    pub(super) const fn memory_needed(length: usize, values: usize, starts: usize) -> usize {
        2 * bytes_of::<f64>((length + LANES) * values + starts + LANES)
    }

    pub(super) fn new(length: usize, values: usize, starts: usize, arena: &mut Arena<'m>) -> Self {
        let stride = length + LANES;
        Self {
            weights: arena.filled(stride * values, 0.0),
            steps: arena.take(stride * values),
            stride,
            own: arena.take(starts + LANES),
            through: arena.take(starts + LANES),
        }
    }

    /// Where the caller puts a value's weights.
    #[inline(always)]
    pub(super) fn weights_mut(&mut self, value: usize) -> &mut [f64] {
        self.weights.part_mut(value * self.stride..(value + 1) * self.stride)
    }

    /// Cell by cell, the share of the total weight in which the cell has this colour.
    #[inline(always)]
    pub(super) fn shares(&self, colour: usize) -> impl Iterator<Item = f64> {
        let steps = self.steps.part(colour * self.stride..(colour + 1) * self.stride);
        steps.iter().scan(0.0, |share, step| {
            *share += step;
            Some(*share)
        })
    }

    /// Returns false if the total weight is too small or too large to hold.
    #[inline(always)]
    pub(super) fn compute(&mut self, clue: &[Block], bounds: &[Bounds], length: usize) -> bool {
        let (used, total) = self.forwards(clue, bounds, length);
        let is_held = (1e-280..1e280).contains(&total);
        if is_held {
            self.backwards(clue, bounds, length, used, total);
        }
        is_held
    }

    /// Returns the starts weighed and the total weight.
    #[inline(always)]
    fn forwards(&mut self, clue: &[Block], bounds: &[Bounds], length: usize) -> (usize, f64) {
        let background = self.weights.part(0..self.stride);
        // The previous block ends at the boundaries from `first_end` on, with the weights `ended`.
        let (mut first_end, mut ended, mut free) = (0, &[1.0][..], self.through.all_mut());
        let mut used = 0;
        for (place, (block, bounds)) in clue.iter().zip(bounds).enumerate() {
            let (starts, gap) = (bounds.starts(), needs_gap(clue, place));
            let own = self.own.part_mut(used..used + starts.len().next_multiple_of(LANES));
            let colour = usize::from(block.colour()) * self.stride;
            for (chunk, own) in own.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
                let (start, end) =
                    (starts.start + chunk * LANES, starts.start + chunk * LANES + block.length());
                let after = background.get(end..).and_then(<[f64]>::first_chunk).filter(|_| gap);
                *own = after.copied().unwrap_or([1.0; LANES]);
                for weights in self
                    .weights
                    .part(colour + start..colour + end + LANES - 1)
                    .array_windows::<LANES>()
                {
                    own.iter_mut().zip(weights).for_each(|(own, weight)| *own *= weight);
                }
            }

            let mut before = Carry { weight: 0.0, arriving: ended.iter() };
            background.part(first_end..starts.start).iter().for_each(|&cell| _ = before.pass(cell));
            let through;
            (through, free) = free.split_at_mut_checked(starts.len()).unwrap_or_default();
            for ((through, own), &cell) in
                through.iter_mut().zip(&*own).zip(background.part(starts.clone()))
            {
                *through = before.pass(cell) * own;
            }
            (first_end, ended) = (starts.start + block.length() + usize::from(gap), through);
            used += starts.len();
        }
        let mut before = Carry { weight: 0.0, arriving: ended.iter() };
        (
            used,
            background.part(first_end..length + 1).iter().fold(0.0, |_, &cell| before.pass(cell)),
        )
    }

    #[inline(always)]
    fn backwards(
        &mut self,
        clue: &[Block],
        bounds: &[Bounds],
        length: usize,
        mut used: usize,
        total: f64,
    ) {
        self.steps.part_mut(self.stride..self.steps.len()).fill(0.0);
        let background = self.weights.part(0..self.stride);
        // The next block starts at the boundaries up to `last_start`, with the weights `begun`.
        let whole = [1.0 / total];
        let (mut last_start, mut begun, mut free) =
            (length, &whole[..], self.own.part_mut(0..used));
        for (place, (block, bounds)) in clue.iter().zip(bounds).enumerate().rev() {
            let (starts, span) =
                (bounds.starts(), block.length() + usize::from(needs_gap(clue, place)));
            let (mut after, mut arriving) = (0.0, begun.iter().rev());
            let mut pass = |cell: f64| {
                after = after * cell + arriving.next().unwrap_or(&0.0);
                after
            };
            background
                .part(starts.end + span..last_start + 1)
                .iter()
                .rev()
                .for_each(|&cell| _ = pass(cell));

            used -= starts.len();
            let own;
            (free, own) = free.split_at_mut_checked(used).unwrap_or_default();
            let through = self.through.part_mut(used..used + starts.len());
            let cells = background.part(starts.start + span..starts.end + span);
            for ((own, through), &cell) in own.iter_mut().zip(&mut *through).zip(cells).rev() {
                let after = pass(cell);
                (*own, *through) = (*own * after, *through * after);
            }
            // `through` is now each start's share: a step up there, and down where the block ends.
            let first = usize::from(block.colour()) * self.stride + starts.start;
            for (shift, sign) in [(0, 1.0), (block.length(), -1.0)] {
                let steps = self.steps.part_mut(first + shift..first + shift + starts.len());
                steps.iter_mut().zip(&*through).for_each(|(step, share)| *step += sign * share);
            }
            (last_start, begun) = (bounds.latest(), own);
        }
    }
}

/// The weight of everything before a boundary, carried forwards over background cells.
struct Carry<'a> {
    weight: f64,
    /// The weight of the previous block ending at this boundary, the next, and so on.
    arriving: core::slice::Iter<'a, f64>,
}

impl Carry<'_> {
    /// Returns the weight at this boundary, and moves over a cell of this background weight.
    #[inline(always)]
    fn pass(&mut self, cell: f64) -> f64 {
        let here = self.weight + self.arriving.next().unwrap_or(&0.0);
        self.weight = here * cell;
        here
    }
}
