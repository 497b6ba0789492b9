//! Hints for binary puzzles.

use super::rules::BinaryRules;
use super::{Puzzle, line};
use crate::hint::Term::{Count, Span, Value};
use crate::hint::{
    Extent, LineFamily, LineView, Noun, Rule, Sentence, Technique, Term, given_in, line_hinter,
};
use crate::memory::Arena;
use crate::search::NoProposer;
use crate::two_tone::{BitBoard, Known};
use crate::{Candidates, Cell, Size};

line_hinter! {
    /// Gives hints on a binary puzzle. See [`hint`](crate::hint) for an example.
    BinaryRules
}

const fn extent(size: Size) -> Extent {
    Extent::of_grid(size, 2, BitBoard::memory_needed(size))
}

impl<'a> LineFamily<'a> for BinaryRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Proposer = NoProposer;

    const EASY_TECHNIQUES: usize = 3;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        [pair, sandwich, count_reached, distinct_lines, line_logic].get(rank).copied()
    }

    fn start(puzzle: Puzzle<'a>, arena: &mut Arena<'a>) -> Self {
        let board = BitBoard::new(puzzle.size(), puzzle.givens(), arena);
        BinaryRules { board, distinct_lines: puzzle.distinct_lines() }
    }

    fn given(puzzle: &Puzzle<'a>, cell: Cell) -> Candidates {
        given_in(puzzle.givens(), puzzle.size().index_of(cell), 2)
    }

    fn compares_lines(&self) -> bool {
        self.distinct_lines
    }

    fn describe_fault(puzzle: &Puzzle<'a>, view: &mut LineView<'_, '_>) {
        let is_triple = |&at: &usize| alike(view, at, 1).and(alike(view, at, 2)).is_some();
        if let Some(start) = view.offsets().find(is_triple) {
            let terms = [Span(start, start + 3)];
            view.record.mistake(Sentence::ThreeAlike, &terms);
        } else if let Some(value) = (0..2).find(|&value| view.count(value) > most(view)) {
            let terms = [count(view.count(value), value), Term::Number(most(view))];
            view.record.mistake(Sentence::TooManyAlike, &terms);
        } else if by_own_rules(view).is_none() {
            view.record.mistake(Sentence::Unbalanced, &[]);
        } else {
            view.record.mistake(Sentence::RepeatedLine, &[Value(0); 3]);
            name_finished_twins(puzzle, view);
        }
    }
}

fn pair(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    view.offsets().any(|start| {
        let Some(value) = alike(view, start, 1) else { return false };
        view.decide(start.wrapping_sub(1), value ^ 1);
        view.decide(start + 2, value ^ 1);
        view.because(Technique::Pair, Sentence::Pair, &[Span(start, start + 2), Value(value)])
    })
}

fn sandwich(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    view.offsets().any(|start| {
        let Some(value) = alike(view, start, 2) else { return false };
        view.decide(start + 1, value ^ 1);
        view.because(Technique::Sandwich, Sentence::Sandwich, &[Value(value)])
    })
}

fn count_reached(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(value) = (0..2).find(|&value| view.count(value) == most(view)) else { return false };
    view.decide_rest(value ^ 1);
    view.because(Technique::CountReached, Sentence::CountReached, &[count(most(view), value)])
}

/// Whatever is found in a line that its own rules leave alone comes from comparing it with others.
fn distinct_lines(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    if by_own_rules(view) != Some(Known::of(view.line, view.board)) {
        return false;
    }
    view.decide_exactly();
    let is_found = view.because(Technique::DistinctLines, Sentence::DistinctLines, &[Value(0); 3]);
    name_finished_twins(puzzle, view);
    is_found
}

fn line_logic(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let solved = by_own_rules(view).unwrap_or_default();
    view.offsets().for_each(|offset| view.keep(offset, solved.candidates(offset)));
    let sentence = if view.line.length().is_multiple_of(2) {
        Sentence::EvenBalance
    } else {
        Sentence::OddBalance
    };
    let missing = [0, 1].map(|value| count(most(view).saturating_sub(view.count(value)), value));
    view.because(Technique::LineLogic, sentence, &missing)
}

/// The value of two cells `distance` apart, if they have the same.
fn alike(view: &LineView<'_, '_>, first: usize, distance: usize) -> Option<u8> {
    view.value(first).filter(|&value| view.value(first + distance) == Some(value))
}

/// "2 zeros"
fn count(cells: usize, value: u8) -> Term {
    Count(cells, if value == 0 { Noun::Zero } else { Noun::One })
}

/// The most cells that one value may have.
fn most(view: &LineView<'_, '_>) -> usize {
    view.line.length().div_ceil(2)
}

/// The line after exact reasoning that does not compare it with others.
fn by_own_rules(view: &LineView<'_, '_>) -> Option<Known> {
    line::solve(Known::of(view.line, view.board), view.line.length())
}

/// Adds to the sentence's list each finished line that this one could turn out equal to.
fn name_finished_twins(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) {
    let (own, line) = (Known::of(view.line, view.board), view.line);
    for other in puzzle.size().lines().filter(|other| other.axis() == line.axis()) {
        let known = Known::of(other, view.board);
        let is_finished = known.cells().count_ones() as usize == line.length();
        if other != line && is_finished && known.agrees_with(own) {
            view.record.add_term(Term::Line(other));
        }
    }
}
