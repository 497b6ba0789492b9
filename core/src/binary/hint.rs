//! Hints for binary puzzles.

use super::rules::BinaryRules;
use super::{Puzzle, line};
use crate::Size;
use crate::hint::Term::{Count, Span, Value};
use crate::hint::{LineFamily, Rule, Shape, Study, Technique, Term, line_hinter};
use crate::memory::Arena;
use crate::two_tone::{BitBoard, Known};

line_hinter! {
    /// Gives hints on a binary puzzle. See [`hint`](crate::hint) for an example.
    BinaryRules
}

const fn shape(size: Size) -> Shape {
    Shape::of_grid(size, 2, BitBoard::memory_needed(size))
}

impl<'a> LineFamily<'a> for BinaryRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Brief<'m>
        = BinaryRules<'m>
    where
        'a: 'm;

    const EASY_TECHNIQUES: usize = 3;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        [pair, sandwich, count_reached, distinct_lines, line_logic].get(rank).copied()
    }

    fn start<'m>(puzzle: Puzzle<'a>, arena: &mut Arena<'m>) -> BinaryRules<'m>
    where
        'a: 'm,
    {
        let board = BitBoard::new(puzzle.size(), puzzle.givens(), arena);
        BinaryRules { board, distinct_lines: puzzle.distinct_lines() }
    }

    fn compares_lines(&self) -> bool {
        self.distinct_lines
    }

    fn describe_fault(puzzle: &Puzzle<'a>, study: &mut Study<'_, '_>) {
        let is_triple = |&at: &usize| alike(study, at, 1).and(alike(study, at, 2)).is_some();
        if let Some(start) = study.offsets().find(is_triple) {
            let terms = [Span(start, start + 3)];
            study.notes.mistake("Mistake: in $L, $0 are all the same.", &terms);
        } else if let Some(value) = (0..2).find(|&value| study.count(value) > most(study)) {
            let terms = [count(study.count(value), value), Term::number(most(study))];
            study.notes.mistake("Mistake: $L has $0, and may have only $1.", &terms);
        } else if by_own_rules(study).is_none() {
            let sentence = "Mistake: $L can no longer be balanced without three alike together.";
            study.notes.mistake(sentence, &[]);
        } else {
            study.notes.mistake("Mistake: $L cannot help repeating $*.", &[Value(0); 3]);
            name_finished_twins(puzzle, study);
        }
    }
}

fn pair(_: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    study.offsets().any(|start| {
        let Some(value) = alike(study, start, 1) else { return false };
        study.decide(start.wrapping_sub(1), value ^ 1);
        study.decide(start + 2, value ^ 1);
        let sentence = "$L: $0 are both $1 and a third may not join them, so $R.";
        study.because(Technique::Pair, sentence, &[Span(start, start + 2), Value(value)])
    })
}

fn sandwich(_: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    study.offsets().any(|start| {
        let Some(value) = alike(study, start, 2) else { return false };
        study.decide(start + 1, value ^ 1);
        let sentence = "$L: another $0 between two $0s would make three together, so $R.";
        study.because(Technique::Sandwich, sentence, &[Value(value)])
    })
}

fn count_reached(_: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    let Some(value) = (0..2).find(|&value| study.count(value) == most(study)) else { return false };
    study.decide_rest(value ^ 1);
    let sentence = "$L already has $0, the most that it may, so $R.";
    study.because(Technique::CountReached, sentence, &[count(most(study), value)])
}

/// Whatever is found in a line that its own rules leave alone comes from comparing it with others.
fn distinct_lines(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    if by_own_rules(study) != Some(Known::of(study.line, study.board)) {
        return false;
    }
    study.decide_exactly();
    let sentence =
        "So far $L matches the finished $*. Whichever way it avoids becoming a copy, $R.";
    let is_found = study.because(Technique::DistinctLines, sentence, &[Value(0); 3]);
    name_finished_twins(puzzle, study);
    is_found
}

fn line_logic(_: &Puzzle<'_>, study: &mut Study<'_, '_>) -> bool {
    let solved = by_own_rules(study).unwrap_or_default();
    study.offsets().for_each(|offset| study.keep(offset, solved.candidates(offset)));
    let sentence = if study.line.length().is_multiple_of(2) {
        "$L still needs $0 and $1. Whichever way they fit without three alike together, $R."
    } else {
        "$L: whichever way it is balanced without three alike together, $R."
    };
    let missing = [0, 1].map(|value| count(most(study).saturating_sub(study.count(value)), value));
    study.because(Technique::LineLogic, sentence, &missing)
}

/// The value of two cells `distance` apart, if they have the same.
fn alike(study: &Study<'_, '_>, first: usize, distance: usize) -> Option<u8> {
    study.value(first).filter(|&value| study.value(first + distance) == Some(value))
}

/// "2 zeros"
fn count(cells: usize, value: u8) -> Term {
    Count(cells, if value == 0 { "zero" } else { "one" })
}

/// The most cells that one value may have.
fn most(study: &Study<'_, '_>) -> usize {
    study.line.length().div_ceil(2)
}

/// The line after exact reasoning that does not compare it with others.
fn by_own_rules(study: &Study<'_, '_>) -> Option<Known> {
    line::solve(Known::of(study.line, study.board), study.line.length())
}

/// Adds to the sentence's list each finished line that this one could turn out equal to.
fn name_finished_twins(puzzle: &Puzzle<'_>, study: &mut Study<'_, '_>) {
    let (own, line) = (Known::of(study.line, study.board), study.line);
    for other in puzzle.size().lines().filter(|other| other.axis() == line.axis()) {
        let known = Known::of(other, study.board);
        let is_finished = known.cells().count_ones() as usize == line.length();
        if other != line && is_finished && known.agrees_with(own) {
            study.notes.add_term(Term::Line(other));
        }
    }
}
