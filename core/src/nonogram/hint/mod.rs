//! Hints for nonograms.

mod bounds;
mod techniques;

use super::Puzzle;
use super::belief::Belief;
use super::rules::NonogramRules;
use crate::hint::Term::Count;
use crate::hint::{
    Coach, LineFamily, LineTutor, Query, Rule, Shape, Stopped, Study, Term, Wording, Work,
    explain_by_coach,
};
use crate::memory::Arena;
use crate::search::Search;
use crate::stages::{Full, Stages};
use crate::{Candidates, Cell, MemoryError, Size};

/// Gives hints on a nonogram. See [`hint`](crate::hint).
pub struct Hinter<'a, S: Stages = Full> {
    coach: Coach<'a, LineTutor<'a, NonogramRules<'a>, S>>,
}

impl<'a, S: Stages> Hinter<'a, S> {
    /// The least memory, in bytes, for any puzzle of this size with this many colours besides the
    /// background.
    pub const fn memory_needed(size: Size, colours: usize) -> usize {
        LineTutor::<NonogramRules<'a>, S>::memory_needed(shape(size, colours))
    }

    /// A hinter for a position. `marks` gives the colour that the player has entered in a cell (0
    /// if it is crossed out), or all those noted as still possible, or none.
    #[inline(never)] // Its temporaries would stay on the caller's stack.
    pub fn new(
        puzzle: Puzzle<'a>,
        marks: impl Fn(Cell) -> Candidates,
        memory: &'a mut [u64],
    ) -> Result<Self, MemoryError> {
        let shape = shape(puzzle.size(), puzzle.colours());
        Ok(Self { coach: LineTutor::coach(puzzle, shape, &marks, memory)? })
    }
}

explain_by_coach!(Hinter);

const fn shape(size: Size, colours: usize) -> Shape {
    let values = colours.saturating_add(1);
    let rules = NonogramRules::memory_needed(size, values);
    Shape::of_grid(size, values, rules)
}

impl<'a> LineFamily<'a> for NonogramRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Brief<'m>
        = NonogramRules<'m>
    where
        'a: 'm;

    const EASY_TECHNIQUES: usize = 0;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        techniques::EASIEST_FIRST.get(rank).map(|&technique| technique as Rule<Puzzle<'a>>)
    }

    fn start<'m>(puzzle: Puzzle<'a>, arena: &mut Arena<'m>) -> NonogramRules<'m>
    where
        'a: 'm,
    {
        NonogramRules::new(puzzle, arena)
    }

    fn wording(puzzle: &Puzzle<'a>) -> Wording {
        if puzzle.colours() > 1 { Wording::Colours } else { Wording::Picture }
    }

    fn easy_passes(&self) -> Option<usize> {
        Some(super::generate::easy_passes(self.puzzle.size()))
    }

    fn search<'m, S: Stages>(
        rules: NonogramRules<'m>,
        open_cells: usize,
        query: Query<'_>,
        (arena, patience): Work<'m, '_>,
    ) -> Result<bool, Stopped>
    where
        'a: 'm,
    {
        query.answer(Search::<_, S, Belief<'m>>::new(rules, open_cells, arena), patience)
    }

    fn describe_fault(puzzle: &Puzzle<'a>, study: &mut Study<'_, '_>) {
        let clue = puzzle.clue(study.line);
        for colour in 1..puzzle.colours() as u8 + 1 {
            let blocks = clue.iter().filter(|block| block.colour() == colour);
            let wanted = blocks.fold(0, |cells: usize, block| cells.saturating_add(block.length()));
            let painted = study.count(colour);
            if painted > wanted {
                let terms = [Count(painted, "cell"), Term::Value(colour), Term::number(wanted)];
                return study.notes.mistake("Mistake: $L has $0 $1, but its clue only $2.", &terms);
            }
        }
        study.notes.mistake("Mistake: the blocks of $L no longer fit its marks.", &[]);
    }
}
