//! Solving a picture, and mending it wherever the solve stalls.

use super::Remedy;
use super::picture_solver::PictureSolver;
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::stop::Stop;
use crate::table::{Access, Table};
use crate::{Cell, GenerateError, Size, UNKNOWN};

/// The most mends that are remembered, to be taken back if later ones make them needless.
const REMEMBERED: usize = 2048;

/// The work spent on probing at one stall.
const PROBING: u64 = 20_000;

/// How to mend.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub(crate) remedy: Remedy,
    /// The mends compared at each stall.
    pub(crate) choices: usize,
    /// The work after which mends are no longer compared, and come in growing batches.
    pub(crate) patience: u64,
    /// The stalls that a solver may be left to get past by refuting a colour.
    pub(crate) refutations: usize,
}

/// What it takes to solve the mended picture.
#[derive(Clone, Copy)]
pub(crate) struct Solved {
    pub(crate) passes: usize,
    pub(crate) refutations: usize,
}

/// A picture with its given cells: none, or a colour or [`UNKNOWN`] for each cell.
pub(crate) struct Canvas<'p> {
    pub(crate) size: Size,
    pub(crate) values: usize,
    pub(crate) picture: &'p mut [u8],
    pub(crate) givens: &'p mut [u8],
}

pub(crate) struct Mender<'m> {
    plan: Plan,
    random: Random,
    stop: &'m Stop<'m>,
    /// Each mended cell's place in reading order, above 8 bits that hold what it was at first.
    mends: Table<'m, u32>,
    mended: usize,
    /// Whether a mend that is made blindly goes to a background cell or to a coloured one.
    aims_at_background: bool,
}

impl<'m> Mender<'m> {
    const fn remembered(size: Size) -> usize {
        let some = size.area() / 4 + 4;
        if some < REMEMBERED { some } else { REMEMBERED }
    }

    /// The memory for the mender itself and for its work.
    pub(crate) const fn memory_needed(size: Size, values: usize) -> usize {
        bytes_of::<u32>(Self::remembered(size))
            .saturating_add(PictureSolver::memory_needed(size, values))
    }

    pub(crate) fn new(
        size: Size,
        plan: Plan,
        seed: u64,
        stop: &'m Stop<'m>,
        arena: &mut Arena<'m>,
    ) -> Self {
        Self {
            plan,
            random: Random::new(seed),
            stop,
            mends: arena.take(Self::remembered(size)),
            mended: 0,
            aims_at_background: true,
        }
    }

    /// Mends until a solve from the start gets through.
    ///
    /// A changed cell changes two clues, so what was deduced before it may no longer follow: hence
    /// the rounds. They end, because once patience runs out every mend gives a cell or colours a
    /// background cell, and line logic solves a picture that has no undecided background.
    pub(crate) fn mend(
        &mut self,
        canvas: &mut Canvas<'_>,
        arena: &mut Arena<'_>,
    ) -> Result<Solved, GenerateError> {
        let Canvas { size, values, picture, givens } = canvas;
        let (mut spent, mut batch) = (0, 1);
        self.mended = 0;
        // Giving every cell of either sort settles the picture, so give the rarer sort.
        let background = picture.iter().filter(|&&colour| colour == 0).count();
        self.aims_at_background =
            self.plan.remedy == Remedy::Pixels || background < size.area() / 2;
        loop {
            let mut solver =
                PictureSolver::solved(*size, *values, picture, givens, self.stop, arena.reborrow());
            let (mut refutations, mut repainted) = (0, false);
            while let Some(open) = solver.first_open(Cell::default()) {
                self.stop.check()?;
                if refutations < self.plan.refutations && refute_a_colour(&mut solver, open) {
                    refutations += 1;
                } else {
                    if spent + solver.work < self.plan.patience {
                        self.mend_with_care(&mut solver, givens);
                    } else {
                        self.mend_in_haste(&mut solver, givens, batch);
                        let is_overdue = spent + solver.work > 2 * self.plan.patience;
                        batch += 1 + if is_overdue { 2 * batch } else { batch / 8 };
                        batch = batch.min(size.area() / 8 + 1);
                    }
                    repainted = self.plan.remedy == Remedy::Pixels;
                }
                solver.settle();
            }
            if !repainted {
                return Ok(Solved { passes: solver.passes, refutations });
            }
            spent += solver.work;
            batch = batch / 2 + 1;
        }
    }

    /// Takes back each mend without which line logic still gets through, while patience lasts.
    pub(crate) fn prune(
        &mut self,
        canvas: &mut Canvas<'_>,
        arena: &mut Arena<'_>,
    ) -> Result<(), GenerateError> {
        let mut spent = 0;
        let (mut next, mut kept_since) = (0, 0);
        // Taking a changed cell back can make another needless, so go round until none goes.
        while kept_since < self.mended && spent < self.plan.patience {
            next = if next < self.mended { next } else { 0 };
            let (place, before) = ((self.mends[next] >> 8) as usize, self.mends[next] as u8);
            let mended = canvas.replace(self.plan.remedy, place, before);
            let Canvas { size, values, picture, givens } = canvas;
            let solver =
                PictureSolver::solved(*size, *values, picture, givens, self.stop, arena.reborrow());
            self.stop.check()?;
            spent += solver.work;
            if solver.first_open(Cell::default()).is_none() {
                self.mended -= 1;
                self.mends[next] = self.mends[self.mended];
                kept_since = if self.plan.remedy == Remedy::Pixels { 0 } else { kept_since };
            } else {
                canvas.replace(self.plan.remedy, place, mended);
                (next, kept_since) = (next + 1, kept_since + 1);
            }
        }
        Ok(())
    }

    /// Tries several mends, and makes the one that lets line logic get furthest and shows least.
    fn mend_with_care(&mut self, solver: &mut PictureSolver<'_>, givens: &mut [u8]) {
        let mut best = None;
        for _ in 0..self.plan.choices {
            let Some((cell, colour)) = self.propose(solver) else { continue };
            let gain = match self.plan.remedy {
                Remedy::Pixels => solver.trial(cell, |solver| solver.paint(cell, colour)),
                Remedy::Givens => solver.trial(cell, |solver| solver.decide(cell, colour)),
            };
            let gain = gain.unwrap_or(0);
            if gain > 0 || (solver.colour(cell) == 0) == self.aims_at_background {
                let blending = match self.plan.remedy {
                    Remedy::Pixels => around(solver, cell).filter(|&near| near == colour).count(),
                    Remedy::Givens => 0,
                };
                best = best.max(Some(((2 * gain + 1) * (blending + 2), cell, colour)));
            }
        }
        match best {
            Some((_, cell, colour)) => self.apply(solver, givens, cell, colour),
            None => self.mend_in_haste(solver, givens, 1),
        }
    }

    /// Makes up to `count` mends without trying them first.
    fn mend_in_haste(&mut self, solver: &mut PictureSolver<'_>, givens: &mut [u8], count: usize) {
        for _ in 0..count {
            if self.stop.is_due() {
                return;
            }
            let Some((cell, colour)) = self.propose_blindly(solver) else { return };
            self.apply(solver, givens, cell, colour);
        }
    }

    /// An undecided cell to give, or an undecided background cell to colour.
    fn propose_blindly(&mut self, solver: &PictureSolver<'_>) -> Option<(Cell, u8)> {
        const TRIES: usize = 8;
        let (remedy, aims_at_background) = (self.plan.remedy, self.aims_at_background);
        let serves = |cell| (solver.colour(cell) == 0) == aims_at_background;
        let proposed = (0..TRIES).filter_map(|_| self.propose(solver)).find(|&(at, _)| serves(at));
        let any = || {
            let start = self.any_open(solver)?;
            let mut open = open_from(solver, start).chain(open_from(solver, Cell::default()));
            let cell = open.find(|&cell| serves(cell))?;
            match remedy {
                Remedy::Pixels => Some((cell, solver.candidates(cell).without(0).iter().next()?)),
                Remedy::Givens => Some((cell, solver.colour(cell))),
            }
        };
        proposed.or_else(any)
    }

    /// An undecided cell with its own colour to give, or with a neighbour's colour to take.
    fn propose(&mut self, solver: &PictureSolver<'_>) -> Option<(Cell, u8)> {
        /// Most cells lie inside a patch of one colour, so look on a little for an edge.
        const LOOK_AHEAD: usize = 8;
        let start = self.any_open(solver)?;
        if self.plan.remedy == Remedy::Givens {
            return Some((start, solver.colour(start)));
        }
        let skipped = self.random.below(4);
        open_from(solver, start).take(LOOK_AHEAD).find_map(|cell| {
            let others = solver.candidates(cell).without(solver.colour(cell));
            let mut near = around(solver, cell).skip(skipped).chain(around(solver, cell));
            Some((cell, near.find(|&colour| others.contains(colour))?))
        })
    }

    fn any_open(&mut self, solver: &PictureSolver<'_>) -> Option<Cell> {
        let size = solver.size();
        let from = |cell| solver.first_open(cell).or_else(|| solver.first_open(Cell::default()));
        // The row first, so that the cells late in a row are not hidden behind its first one.
        let row = from(Cell::new(self.random.below(size.height()), 0))?.row();
        from(Cell::new(row, self.random.below(size.width())))
    }

    fn apply(&mut self, solver: &mut PictureSolver<'_>, givens: &mut [u8], cell: Cell, colour: u8) {
        let place = solver.size().index_of(cell);
        let before = match self.plan.remedy {
            Remedy::Pixels => solver.colour(cell),
            Remedy::Givens => UNKNOWN,
        };
        let is_known = |mend: &u32| (mend >> 8) as usize == place;
        if self.mended < self.mends.len() && !self.mends.part(0..self.mended).iter().any(is_known) {
            self.mends[self.mended] = (place as u32) << 8 | u32::from(before);
            self.mended += 1;
        }
        match self.plan.remedy {
            Remedy::Pixels => solver.paint(cell, colour),
            Remedy::Givens => {
                givens.put(place, colour);
                solver.decide(cell, colour);
            }
        }
    }
}

impl Canvas<'_> {
    /// Sets a cell of whatever the remedy changes, and returns what it held.
    fn replace(&mut self, remedy: Remedy, place: usize, value: u8) -> u8 {
        let cells = if remedy == Remedy::Pixels { &mut *self.picture } else { &mut *self.givens };
        let before = cells.at(place);
        cells.put(place, value);
        before
    }
}

/// Rules out one wrong colour that leads line logic to a contradiction, if it finds any.
fn refute_a_colour(solver: &mut PictureSolver<'_>, first_open: Cell) -> bool {
    let (mut cell, deadline) = (first_open, solver.work + PROBING);
    while solver.work < deadline {
        for wrong in solver.candidates(cell).without(solver.colour(cell)).iter() {
            if solver.trial(cell, |solver| solver.decide(cell, wrong)).is_none() {
                solver.rule_out(cell, wrong);
                return true;
            }
        }
        let Some(next) = open_from(solver, cell).nth(1) else { break };
        cell = next;
    }
    false
}

/// An undecided cell and those after it in reading order.
fn open_from<'d>(solver: &'d PictureSolver<'_>, mut from: Cell) -> impl Iterator<Item = Cell> + 'd {
    core::iter::from_fn(move || {
        let cell = solver.first_open(from)?;
        from = Cell::new(cell.row(), cell.column() + 1);
        Some(cell)
    })
}

/// The colours of a cell's side neighbours.
fn around<'d>(solver: &'d PictureSolver<'_>, cell: Cell) -> impl Iterator<Item = u8> + 'd {
    neighbours(solver.size(), cell).map(|near| solver.colour(near))
}

pub(crate) fn neighbours(size: Size, cell: Cell) -> impl Iterator<Item = Cell> {
    cell.neighbours().into_iter().filter(move |&near| size.contains(near))
}
