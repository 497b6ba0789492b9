//! Hints for nonograms.

mod bounds;
mod techniques;

use super::Puzzle;
use super::belief::Belief;
use super::rules::NonogramRules;
use crate::hint::Term::Count;
use crate::hint::{
    Extent, LineFamily, LineView, Noun, Rule, Sentence, Term, Wording, given_in, line_hinter,
};
use crate::memory::Arena;
use crate::{Candidates, Cell, Size};

line_hinter! {
    /// Gives hints on a nonogram, where a crossed-out cell has the value 0. See [`hint`](crate::hint).
    ///
    /// ```
    /// use gridwright_core::hint::Explain;
    /// use gridwright_core::nonogram::{Block, Hinter, Puzzle};
    /// use gridwright_core::{Candidates, Size, words_for};
    ///
    /// const SIZE: Size = Size::of::<2, 1>();
    /// let blocks = [Block::new(2, 1), Block::new(1, 1), Block::new(1, 1)];
    /// let puzzle = Puzzle::new(SIZE, 1, &blocks, &[1, 2, 3])?;
    /// let mut memory = [0; words_for(<Hinter>::memory_needed(SIZE, 1))];
    /// let mut hinter = <Hinter>::new(puzzle, |_| Candidates::NONE, &mut memory)?;
    /// let text = hinter.hint().unwrap().to_string();
    /// assert_eq!(text, "Row 1: the clue takes up all 2 cells, so columns 1 and 2 are filled.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    NonogramRules, colours
}

const fn extent(size: Size, colours: usize) -> Extent {
    let values = colours.saturating_add(1);
    let rules = NonogramRules::memory_needed(size, values);
    Extent::of_grid(size, values, rules)
}

impl<'a> LineFamily<'a> for NonogramRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Proposer = Belief<'a>;

    const EASY_TECHNIQUES: usize = 0;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        techniques::EASIEST_FIRST.get(rank).map(|&technique| technique as Rule<Puzzle<'a>>)
    }

    fn start(puzzle: Puzzle<'a>, arena: &mut Arena<'a>) -> Self {
        NonogramRules::new(puzzle, arena)
    }

    fn given(puzzle: &Puzzle<'a>, cell: Cell) -> Candidates {
        given_in(puzzle.givens(), puzzle.size().index_of(cell), puzzle.colours() + 1)
    }

    fn wording(puzzle: &Puzzle<'a>) -> Wording {
        if puzzle.colours() > 1 { Wording::Colours } else { Wording::Picture }
    }

    fn easy_passes(&self) -> Option<usize> {
        Some(super::generate::easy_passes(self.puzzle.size()))
    }

    fn describe_fault(puzzle: &Puzzle<'a>, view: &mut LineView<'_, '_>) {
        let clue = puzzle.clue(view.line);
        for colour in 1..puzzle.colours() as u8 + 1 {
            let blocks = clue.iter().filter(|block| block.colour() == colour);
            let wanted = blocks.fold(0, |cells: usize, block| cells.saturating_add(block.length()));
            let painted = view.count(colour);
            if painted > wanted && !super::puzzle::has_blots(clue) {
                let terms = [Count(painted, Noun::Cell), Term::Value(colour), Term::Number(wanted)];
                return view.record.mistake(Sentence::TooMuchColour, &terms);
            }
        }
        view.record.mistake(Sentence::BlocksMisfit, &[]);
    }
}
