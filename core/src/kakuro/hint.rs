//! Hints for Kakuro.

use super::board::VALUES;
use super::digit_sets::{ALL_DIGITS, adding_up};
use super::rules::KakuroRules;
use super::{Puzzle, Square};
use crate::hint::Term::{AnyOf, Count, Sum, Value};
use crate::hint::{
    Extent, LineFamily, LineView, Noun, Rule, Sentence, Technique, Term, line_hinter,
};
use crate::memory::Arena;
use crate::search::NoProposer;
use crate::{Axis, Candidates, Cell, Line, Size};

line_hinter! {
    /// Gives hints on a Kakuro. See [`hint`](crate::hint).
    ///
    /// ```
    /// use gridwright_core::hint::{Advice, Explain, Technique};
    /// use gridwright_core::kakuro::{Hinter, Puzzle, Square};
    /// use gridwright_core::{Candidates, Cell, Size, words_for};
    ///
    /// const SIZE: Size = Size::of::<3, 1>();
    /// let (clue, white) = (Square::Black { down: None, across: Some(4) }, Square::White(None));
    /// let squares = [clue, white, white].map(Square::to_bytes);
    /// let puzzle = Puzzle::new(SIZE, &squares)?;
    /// let marks = |cell: Cell| if cell.column() == 1 { Candidates::only(3) } else { Candidates::NONE };
    ///
    /// let mut memory = vec![0; words_for(<Hinter>::memory_needed(SIZE, 2, puzzle.run_count()))];
    /// let mut hinter = <Hinter>::new(puzzle, marks, &mut memory)?;
    /// assert_eq!(hinter.hint().unwrap().advice(), Advice::Deduction(Technique::LastCell));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    KakuroRules, white_cells, run_count
}

const fn extent(size: Size, white_cells: usize, runs: usize) -> Extent {
    let rules = <KakuroRules<'_>>::memory_needed(size, runs);
    Extent { size, values: VALUES, lines: runs, open_cells: white_cells, rules }
}

impl<'a> LineFamily<'a> for KakuroRules<'a> {
    type Puzzle = Puzzle<'a>;
    type Proposer = NoProposer;

    const EASY_TECHNIQUES: usize = 4;

    fn technique(rank: usize) -> Option<Rule<Puzzle<'a>>> {
        [last_cell, crossing_runs, only_digit_set, unusable_digits, hidden_digit, line_logic]
            .get(rank)
            .copied()
    }

    fn start(puzzle: Puzzle<'a>, arena: &mut Arena<'a>) -> Self {
        KakuroRules::new(puzzle, puzzle.run_count(), arena)
    }

    fn given(puzzle: &Puzzle<'a>, cell: Cell) -> Candidates {
        match puzzle.square(cell) {
            Square::White(None) => Candidates::from_bits(ALL_DIGITS.into()),
            Square::White(Some(digit)) => Candidates::only(digit),
            Square::Black { .. } => Candidates::only(0),
        }
    }

    fn name(puzzle: &Puzzle<'a>, run: Line) -> Term {
        name(puzzle, run)
    }

    fn describe_fault(puzzle: &Puzzle<'a>, view: &mut LineView<'_, '_>) {
        let rest = Rest::of(puzzle, view.line, view);
        let entered = view.offsets().filter_map(|offset| view.value(offset));
        let total = Term::Number(entered.map(usize::from).sum());
        if let Some(digit) = (1..10).find(|&digit| view.count(digit) > 1) {
            view.record.mistake(Sentence::RepeatedDigit, &[Value(digit)]);
        } else if rest.cells == 0 {
            view.record.mistake(Sentence::WrongSum, &[total]);
        } else if rest.digits() == 0 {
            view.record
                .mistake(Sentence::SumOutOfReach, &[total, Count(rest.cells, Noun::MoreCell)]);
        } else {
            view.record.mistake(Sentence::PencilMarksMisfit, &[]);
        }
    }
}

/// What a run still needs, going by its decided cells alone.
struct Rest {
    cells: usize,
    /// What they add up to, if the run has a clue.
    sum: Option<usize>,
    unused: u16,
}

impl Rest {
    fn of(puzzle: &Puzzle<'_>, run: Line, view: &LineView<'_, '_>) -> Self {
        let sum = clue_of(puzzle, run).map(usize::from);
        let mut rest = Self { cells: run.length(), sum, unused: ALL_DIGITS };
        for digit in run.cells().filter_map(|cell| (view.board)(cell).single()) {
            rest.cells -= 1;
            rest.sum = rest.sum.map(|sum| sum.saturating_sub(digit.into()));
            rest.unused &= !(1 << (digit % 16));
        }
        rest
    }

    /// The sets of unused digits that make the sum.
    fn sets(&self) -> impl Iterator<Item = u16> + Clone {
        let sets = self.sum.map_or(&[][..], |sum| adding_up(self.cells, sum));
        sets.iter().copied().filter(|set| set & !self.unused == 0)
    }

    /// The digits that the open cells may use.
    fn digits(&self) -> u16 {
        self.sum.map_or(self.unused, |_| self.sets().fold(0, |digits, set| digits | set))
    }

    /// The sum and the cells, as `$0` and `$1`, and a third term.
    fn terms(&self, third: Term) -> [Term; 3] {
        [Term::Number(self.sum.unwrap_or(0)), Count(self.cells, Noun::OpenCell), third]
    }
}

fn last_cell(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let rest = Rest::of(puzzle, view.line, view);
    if let (1, Some(sum)) = (rest.cells, rest.sum) {
        keep_in_open_cells(view, Candidates::only(sum as u8).bits() as u16);
    }
    view.because(Technique::LastCell, Sentence::LastDigit, &rest.terms(Value(0)))
}

fn crossing_runs(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let own = Rest::of(puzzle, view.line, view).digits();
    let across = if view.line.axis() == Axis::Row { Axis::Column } else { Axis::Row };
    view.offsets().any(|offset| {
        if !view.is_open(offset) {
            return false;
        }
        let crossing = run_through(puzzle, view.line.cell(offset), across);
        let other = Rest::of(puzzle, crossing, view).digits();
        let pencilled = view.values(offset).bits() as u16;
        if !(own & other & pencilled).is_power_of_two() {
            return false;
        }
        view.keep(offset, Candidates::from_bits((own & other).into()));
        let sentence = if (own & other).is_power_of_two() {
            Sentence::CrossingRuns
        } else {
            Sentence::CrossingPencilMarks
        };
        let terms = [AnyOf(own), name(puzzle, crossing), AnyOf(other), AnyOf(pencilled)];
        view.because(Technique::CrossingRuns, sentence, &terms)
    })
}

fn only_digit_set(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let rest = Rest::of(puzzle, view.line, view);
    if rest.sets().count() == 1 {
        keep_in_open_cells(view, rest.digits());
    }
    view.because(Technique::OnlyDigitSet, Sentence::OnlyDigitSet, &rest.terms(Sum(rest.digits())))
}

fn unusable_digits(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let rest = Rest::of(puzzle, view.line, view);
    keep_in_open_cells(view, rest.digits());
    let sentence = match rest.sum {
        Some(_) => Sentence::UnusableDigits,
        None => Sentence::UsedDigits,
    };
    let open = view.offsets().filter(|&offset| view.is_open(offset));
    let pencilled = open.fold(0, |digits, offset| digits | view.values(offset).bits() as u16);
    view.because(
        Technique::UnusableDigits,
        sentence,
        &rest.terms(AnyOf(pencilled & !rest.digits())),
    )
}

fn hidden_digit(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let rest = Rest::of(puzzle, view.line, view);
    let needed = rest.sets().reduce(|all, set| all & set).unwrap_or(0);
    Candidates::from_bits(needed.into()).iter().any(|digit| {
        let mut takers = view.offsets().filter(|&offset| view.values(offset).contains(digit));
        if let (Some(offset), None) = (takers.next(), takers.next()) {
            view.decide(offset, digit);
        }
        view.because(Technique::HiddenDigit, Sentence::HiddenDigit, &rest.terms(Value(digit)))
    })
}

fn line_logic(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    view.offsets().for_each(|offset| view.keep(offset, view.exact(offset)));
    view.because(Technique::LineLogic, Sentence::DigitsAgree, &[])
}

fn keep_in_open_cells(view: &mut LineView<'_, '_>, digits: u16) {
    view.offsets().for_each(|offset| view.keep(offset, Candidates::from_bits(digits.into())));
}

/// The cell before this one along an axis, which may be off the board.
fn before(cell: Cell, axis: Axis) -> Cell {
    if axis == Axis::Row { cell.moved(0, -1) } else { cell.moved(-1, 0) }
}

fn clue_of(puzzle: &Puzzle<'_>, run: Line) -> Option<u8> {
    puzzle.square(before(run.cell(0), run.axis())).clue(run.axis())
}

fn run_through(puzzle: &Puzzle<'_>, mut first: Cell, axis: Axis) -> Line {
    let is_white = |cell: &Cell| matches!(puzzle.square(*cell), Square::White(_));
    while is_white(&before(first, axis)) {
        first = before(first, axis);
    }
    Line::new(
        axis,
        first,
        Line::new(axis, first, Size::MAX_SIDE).cells().take_while(is_white).count(),
    )
}

fn name(puzzle: &Puzzle<'_>, run: Line) -> Term {
    clue_of(puzzle, run).map_or(Term::BareRun(run), |clue| Term::Run(run, clue))
}
