//! Hints for run-count nonograms.

use super::Puzzle;
use super::rules::RunRules;
use crate::Size;
use crate::hint::Term::Count;
use crate::hint::{LineFamily, Rule, Shape, Study, Technique, Term, Wording, line_hinter};
use crate::memory::Arena;
use crate::two_tone::{BitBoard, Known};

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

const fn shape(size: Size) -> Shape {
    Shape::of_grid(size, 2, BitBoard::memory_needed(size))
}

impl<'a> LineFamily<'a> for RunRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Brief<'m>
        = RunRules<'m>
    where
        'a: 'm;

    const EASY_TECHNIQUES: usize = 2;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        [empty_line, all_runs_found, full_line, every_run_needed].get(rank).copied()
    }

    fn start<'m>(puzzle: Puzzle<'a>, arena: &mut Arena<'m>) -> RunRules<'m>
    where
        'a: 'm,
    {
        RunRules {
            board: BitBoard::new(puzzle.size(), puzzle.givens(), arena),
            counts: puzzle.counts(),
        }
    }

    fn wording(_: &Puzzle<'a>) -> Wording {
        Wording::Picture
    }

    fn describe_fault(puzzle: &Puzzle<'a>, study: &mut Study<'_, '_>) {
        let (clue, begun) = (usize::from(puzzle.clue(study.line)), runs_begun(study));
        let sentence = if begun > clue {
            "Mistake: $L has at least $0, but its clue is $1."
        } else {
            "Mistake: $L no longer has room for its $2."
        };
        study
            .notes
            .mistake(sentence, &[Count(begun, "run"), Term::number(clue), Count(clue, "run")]);
    }
}

fn empty_line(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    if puzzle.clue(study.line) == 0 {
        study.decide_rest(0);
    }
    study.because(Technique::EmptyLine, "$L has no runs, so $R.", &[])
}

fn all_runs_found(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    let (clue, known) = (puzzle.clue(study.line), Known::of(study.line, study.board));
    let solved = super::line::solve_simply(known, study.line.length(), clue);
    study.offsets().for_each(|offset| study.keep(offset, solved.candidates(offset)));
    let sentence = "$L already shows its $0. No other may start and none may break in two, so $R.";
    study.because(Technique::AllRunsFound, sentence, &[Count(clue.into(), "run")])
}

fn full_line(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    let clue = usize::from(puzzle.clue(study.line));
    if 2 * clue == study.line.length() + 1 {
        study.decide_exactly();
    }
    let sentence = "$L can hold its $0 only as single cells with single gaps, so $R.";
    study.because(Technique::FullLine, sentence, &[Count(clue, "run")])
}

/// A clue decides something only if it is the fewest runs that fit, or the most.
fn every_run_needed(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    study.decide_exactly();
    let sentence = "$L needs $0 and has room for no more than that. However it gets there, $R.";
    let clue = Count(puzzle.clue(study.line).into(), "run");
    study.because(Technique::EveryRunNeeded, sentence, &[clue])
}

/// The groups of filled cells that empty cells keep apart.
fn runs_begun(study: &Study<'_, '_>) -> usize {
    let decided = study.offsets().filter_map(|offset| study.value(offset));
    decided.fold((0, 0), |(runs, before), value| (runs + usize::from(value > before), value)).0
}
