//! Hints for run-count nonograms.

use super::Puzzle;
use super::rules::RunRules;
use crate::hint::Term::Count;
use crate::hint::{
    Extent, LineFamily, LineView, Noun, Rule, Sentence, Technique, Term, Wording, given_in,
    line_hinter,
};
use crate::memory::Arena;
use crate::search::NoProposer;
use crate::two_tone::{BitBoard, Known};
use crate::{Candidates, Cell, Size};

line_hinter! {
    /// Gives hints on a run-count nonogram. See [`hint`](crate::hint).
    ///
    /// ```
    /// use gridwright_core::hint::Explain;
    /// use gridwright_core::runs::{Hinter, Puzzle};
    /// use gridwright_core::{Candidates, Size, words_for};
    ///
    /// const SIZE: Size = Size::of::<3, 2>();
    /// let puzzle = Puzzle::new(SIZE, &[2, 0, 1, 0, 1])?;
    /// let mut memory = [0; words_for(<Hinter>::memory_needed(SIZE))];
    /// let mut hinter = <Hinter>::new(puzzle, |_| Candidates::NONE, &mut memory)?;
    /// let text = hinter.hint().unwrap().to_string();
    /// assert_eq!(text, "Row 2 has no runs, so columns 1 to 3 are empty.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    RunRules
}

const fn extent(size: Size) -> Extent {
    Extent::of_grid(size, 2, BitBoard::memory_needed(size))
}

impl<'a> LineFamily<'a> for RunRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Proposer = NoProposer;

    const EASY_TECHNIQUES: usize = 2;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        [empty_line, all_runs_found, full_line, every_run_needed].get(rank).copied()
    }

    fn start(puzzle: Puzzle<'a>, arena: &mut Arena<'a>) -> Self {
        RunRules {
            board: BitBoard::new(puzzle.size(), puzzle.givens(), arena),
            counts: puzzle.counts(),
        }
    }

    fn given(puzzle: &Puzzle<'a>, cell: Cell) -> Candidates {
        given_in(puzzle.givens(), puzzle.size().index_of(cell), 2)
    }

    fn wording(_: &Puzzle<'a>) -> Wording {
        Wording::Picture
    }

    fn describe_fault(puzzle: &Puzzle<'a>, view: &mut LineView<'_, '_>) {
        let (clue, begun) = (usize::from(puzzle.clue(view.line)), runs_begun(view));
        let sentence = if begun > clue { Sentence::TooManyRuns } else { Sentence::NoRoomForRuns };
        view.record.mistake(
            sentence,
            &[Count(begun, Noun::Run), Term::Number(clue), Count(clue, Noun::Run)],
        );
    }
}

fn empty_line(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    if puzzle.clue(view.line) == 0 {
        view.decide_rest(0);
    }
    view.because(Technique::EmptyLine, Sentence::NoRuns, &[])
}

fn all_runs_found(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let (clue, known) = (puzzle.clue(view.line), Known::of(view.line, view.board));
    let solved = super::line::solve_simply(known, view.line.length(), clue);
    view.offsets().for_each(|offset| view.keep(offset, solved.candidates(offset)));
    view.because(Technique::AllRunsFound, Sentence::AllRunsFound, &[Count(clue.into(), Noun::Run)])
}

fn full_line(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let clue = usize::from(puzzle.clue(view.line));
    if 2 * clue == view.line.length() + 1 {
        view.decide_exactly();
    }
    view.because(Technique::FullLine, Sentence::SingleRuns, &[Count(clue, Noun::Run)])
}

/// A clue decides something only if it is the fewest runs that fit, or the most.
fn every_run_needed(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    view.decide_exactly();
    let sentence = Sentence::EveryRunNeeded;
    let clue = Count(puzzle.clue(view.line).into(), Noun::Run);
    view.because(Technique::EveryRunNeeded, sentence, &[clue])
}

/// The groups of filled cells that empty cells keep apart.
fn runs_begun(view: &LineView<'_, '_>) -> usize {
    let decided = view.offsets().filter_map(|offset| view.value(offset));
    decided.fold((0, 0), |(runs, before), value| (runs + usize::from(value > before), value)).0
}
