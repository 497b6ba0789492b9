//! Hints for tours.

mod steps;
mod trial;

use core::marker::PhantomData;

use steps::{CROSSED, DRAWN, OPEN, Ruling, Steps, TECHNIQUES};
use trial::{DeadEnd, StepTrial};

use super::graph::{Edge, Graph};
use super::{DOWN, Ends, LEFT, Puzzle, RIGHT, Solver, UP};
use crate::event::Unwatched;
use crate::hint::{
    Answer, Explainer, Loan, Patience, Query, Reasoner, Record, Stopped, Technique, Term, Wording,
    impl_explain,
};
use crate::memory::{Arena, bytes_of};
use crate::stages::{Full, Stages};
use crate::{Candidates, Cause, Cell, Difficulty, MemoryError, Size, Solve};

/// What a player has marked round one cell of a tour. Each field is a sum of [`UP`], [`RIGHT`],
/// [`DOWN`] and [`LEFT`]. It is enough to mark a step at one of its two cells. A step that is
/// both drawn and crossed out counts as drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sides {
    /// The sides through which the tour is drawn.
    pub drawn: u8,
    /// The sides that are crossed out.
    pub crossed: u8,
}

impl Sides {
    /// These sides drawn, and those crossed out.
    pub const fn new(drawn: u8, crossed: u8) -> Self {
        Self { drawn, crossed }
    }
}

/// Gives hints on a tour. See [`hint`](crate::hint).
///
/// ```
/// use gridwright_core::hint::{Advice, Explain};
/// use gridwright_core::tour::{DOWN, Hinter, Puzzle, Sides};
/// use gridwright_core::{Cell, Size, words_for};
///
/// const SIZE: Size = Size::of::<3, 2>();
/// // A step down the middle cuts the ring in two.
/// let marks = |cell| Sides::new(if cell == Cell::new(0, 1) { DOWN } else { 0 }, 0);
/// let mut memory = [0; words_for(<Hinter>::memory_needed(SIZE))];
/// let mut hinter = <Hinter>::new(Puzzle::new(SIZE, &[])?, marks, &mut memory)?;
/// assert_eq!(hinter.hint().unwrap().advice(), Advice::Mistake);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Hinter<'a, S: Stages = Full> {
    explainer: Explainer<'a, TourReasoner<'a, S>>,
}

impl<'a, S: Stages> Hinter<'a, S> {
    /// The least memory for a board, in bytes.
    pub const fn memory_needed(size: Size) -> usize {
        let places = size.area().saturating_mul(2);
        // A trial's trail is smaller than a solver, and takes the same memory.
        Solver::<S>::memory_needed(size)
            .saturating_add(bytes_of::<u8>(places))
            .saturating_add(Explainer::<TourReasoner<'a, S>>::memory_needed(places))
            .saturating_add(Record::memory_needed(4))
    }

    /// A hinter for a position. `marks` gives what the player has marked round a cell.
    #[inline(never)] // Its temporaries would stay on the caller's stack.
    pub fn new(
        puzzle: Puzzle<'a>,
        marks: impl Fn(Cell) -> Sides,
        memory: &'a mut [u64],
    ) -> Result<Self, MemoryError> {
        let size = puzzle.size();
        let mut arena = Arena::new(memory, Self::memory_needed(size))?;
        let steps = Steps::new(puzzle, &marks, &mut arena);
        let record = Record::new(size, Wording::Steps, 4, &mut arena);
        Ok(Self {
            explainer: Explainer::new(TourReasoner { steps, stages: PhantomData }, record, arena),
        })
    }
}

impl_explain!(Hinter);

/// A cell's sides in the order of their places.
const SIDES: [u8; 4] = [UP, LEFT, RIGHT, DOWN];

struct TourReasoner<'a, S> {
    steps: Steps<'a>,
    stages: PhantomData<S>,
}

impl<S> TourReasoner<'_, S> {
    fn places_of(&self, cell: Cell, sides: u8) -> impl Iterator<Item = (usize, u8)> {
        let sides = SIDES.into_iter().filter(move |side| sides & side != 0);
        sides.filter_map(move |side| Some((self.steps.place(cell, side)?, side)))
    }

    fn note_ruling(
        &self,
        technique: Technique,
        cell: Cell,
        ruling: Ruling,
        record: &mut Record<'_>,
    ) {
        let steps = &self.steps;
        self.places_of(cell, ruling.sides)
            .for_each(|(place, _)| record.find(place, ruling.state.into()));
        let sentence = match (technique, steps.fewest_steps(cell), steps.drawn(cell)) {
            (Technique::TwoNeighbours, 2, 0) => {
                "$0 has only two neighbours that can take a step, so the tour goes $1 from it."
            }
            (Technique::TwoNeighbours, 2, _) => {
                "$0 needs a second step, and only one neighbour can take it, so the tour goes $1."
            }
            (Technique::TwoNeighbours, ..) => {
                "$0 has only one neighbour that can take a step, so the tour goes $1 from it."
            }
            (Technique::FullCell, _, 1) => {
                "$0 is an end and has its step, so the tour does not also go $2 from it."
            }
            (Technique::FullCell, ..) => {
                "$0 has both its steps, so the tour does not also go $2 from it."
            }
            _ => match steps.puzzle.ends() {
                Ends::Closed => {
                    "Going $1 from $0 would close a loop that misses cells, so cross out that step."
                }
                Ends::Open => "Going $1 from $0 would close a loop, so cross out that step.",
                Ends::Between(..) => {
                    "Going $1 from $0 would close a loop or join the ends too soon, so cross out that step."
                }
            },
        };
        let ways =
            [Term::Cell(cell), Term::Ways(ruling.sides, " and "), Term::Ways(ruling.sides, " or ")];
        record.deduce(technique, sentence, &ways);
    }

    fn note_shortest_failure(
        &mut self,
        record: &mut Record<'_>,
        (arena, patience): Loan<'_, '_>,
    ) -> Answer {
        let mut trial = StepTrial::new(&mut self.steps, arena);
        let Some(mut best) = trial.scan(0, usize::MAX, patience)? else { return Ok(false) };
        while let Some(shorter) = trial.scan(best.place, best.length, patience)? {
            best = shorter;
        }
        let DeadEnd { place, state, stranded, .. } = best;
        record.find(place, (state ^ OPEN).into());
        let sentence = "Suppose that $0. Following all that this forces, \
                        $1 runs out of neighbours to step to. So $F.";
        let terms = [Term::Fact(place, u8::from(state == DRAWN)), Term::Cell(stranded)];
        Ok(record.deduce(Technique::Trial, sentence, &terms))
    }

    /// Applies some rules until they find no more.
    fn sweep(&mut self, rules: &[Technique], patience: &mut Patience<'_>) -> Result<(), Stopped> {
        let mut has_changed = true;
        while core::mem::take(&mut has_changed) {
            patience.read(32 * self.steps.puzzle.size().area())?;
            for cell in self.steps.puzzle.free_cells() {
                for &rule in rules {
                    let Some(Ruling { sides, state }) = self.steps.ruling(rule, cell) else {
                        continue;
                    };
                    for side in SIDES.into_iter().filter(|side| sides & side != 0) {
                        let place = self.steps.place(cell, side).unwrap_or_default();
                        self.steps.states[place] = state;
                    }
                    has_changed = true;
                }
            }
        }
        Ok(())
    }
}

impl<S: Stages> Reasoner for TourReasoner<'_, S> {
    fn places(&self) -> usize {
        self.steps.states.len()
    }

    fn values(&self, place: usize) -> Candidates {
        Candidates::from_bits(self.steps.states[place].into())
    }

    fn narrow(&mut self, place: usize, values: Candidates) {
        self.steps.states[place] = values.bits() as u8;
    }

    fn parts_of(&self, cell: Cell) -> impl Iterator<Item = (usize, u8)> {
        self.places_of(cell, u8::MAX)
    }

    fn is_finished(&self) -> bool {
        self.steps.is_complete()
    }

    fn find_fault(&mut self, record: &mut Record<'_>, (_, patience): Loan<'_, '_>) -> Answer {
        let steps = &self.steps;
        let cells = steps.puzzle.free_cells();
        let mut fault = cells.clone().find_map(|cell| match steps.drawn(cell) {
            drawn if drawn > steps.most_steps(cell) => {
                Some((cell, "Mistake: $0 has too many steps."))
            }
            _ if steps.is_stranded(cell) => {
                Some((cell, "Mistake: $0 can no longer get its steps."))
            }
            _ => None,
        });
        for cell in cells {
            if fault.is_some() {
                break;
            }
            let (end, length) = steps.far_end(cell);
            patience.read(4 * length)?;
            let sentence = match steps.puzzle.ends() {
                _ if end != cell => {
                    "Mistake: the line from $0 joins the ends before it has met every cell."
                }
                Ends::Closed => "Mistake: the loop through $0 closes before it has met every cell.",
                _ => "Mistake: the line through $0 is a loop, and this tour has two ends.",
            };
            fault = steps.ends_too_soon([cell, end], length).then_some((cell, sentence));
        }
        if let Some((cell, sentence)) = fault {
            let marked =
                self.places_of(cell, u8::MAX).filter(|&(place, _)| steps.states[place] == DRAWN);
            marked.for_each(|(place, _)| record.find(place, DRAWN.into()));
            record.mistake(sentence, &[Term::Cell(cell)]);
        }
        Ok(fault.is_some())
    }

    fn deduce(&mut self, record: &mut Record<'_>, work: Loan<'_, '_>) -> Answer {
        for technique in TECHNIQUES {
            work.1.read(8 * self.steps.puzzle.size().area())?;
            let mut cells = self.steps.puzzle.free_cells();
            let found = cells.find_map(|cell| Some((cell, self.steps.ruling(technique, cell)?)));
            if let Some((cell, ruling)) = found {
                self.note_ruling(technique, cell, ruling, record);
                return Ok(true);
            }
        }
        if S::GUESSES { self.note_shortest_failure(record, work) } else { Ok(false) }
    }

    fn settle(
        &mut self,
        level: Difficulty,
        _: &mut Record<'_>,
        (mut arena, patience): Loan<'_, '_>,
    ) -> Answer {
        let rules =
            TECHNIQUES.get(..if level == Difficulty::Easy { 2 } else { 3 }).unwrap_or_default();
        self.sweep(rules, patience)?;
        if level < Difficulty::Hard {
            return Ok(true);
        }
        let mut from = 0;
        loop {
            match StepTrial::new(&mut self.steps, arena.reborrow()).scan(
                from,
                usize::MAX,
                patience,
            )? {
                Some(DeadEnd { place, state, .. }) => {
                    (self.steps.states[place], from) = (state ^ OPEN, place);
                    self.sweep(rules, patience)?;
                }
                None if from == 0 => return Ok(true),
                None => from = 0,
            }
        }
    }

    #[inline(never)]
    fn solve(&self, query: Query<'_>, (mut arena, patience): Loan<'_, '_>) -> Answer {
        let mut started = Solver::<S>::new(self.steps.puzzle, arena.free_as());
        let solver = started.as_mut().map_err(|_| Stopped)?; // A move would double its stack.
        let mut places = 0..self.places();
        if !places.clone().all(|place| impose(&mut solver.graph, place, (query.allowed)(place))) {
            return Ok(false);
        }
        let is_solved = patience.search(|budget| solver.step(budget))?;
        while is_solved && let Some(place) = places.next() {
            (query.found)(place, solver.graph.is_linked(edge_at(place)).into());
        }
        Ok(is_solved)
    }
}

fn edge_at(place: usize) -> Edge {
    if place.is_multiple_of(2) { Edge::right_of(place / 2) } else { Edge::below(place / 2) }
}

/// Holds a step of the solver's graph to some values. False if it plainly cannot have them.
fn impose(graph: &mut Graph<'_>, place: usize, values: Candidates) -> bool {
    let edge = edge_at(place);
    match values.bits() as u8 & OPEN {
        OPEN => true,
        state if !graph.is_undecided(edge) => graph.is_linked(edge) == (state == DRAWN),
        CROSSED => {
            graph.bar(edge, Cause::Forced, &mut Unwatched);
            true
        }
        _ => graph.link(edge, Cause::Forced, &mut Unwatched).is_ok(),
    }
}
