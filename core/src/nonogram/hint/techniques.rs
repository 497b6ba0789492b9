//! What a nonogram player knows. Each technique is given a line that can be completed.

use core::ops::Range;

use super::bounds::{find_windows, window};
use crate::hint::Term::{Count, Span, Value};
use crate::hint::{LineView, Noun, Sentence, Technique, Term};
use crate::nonogram::line::{needs_gap, shortest_length};
use crate::nonogram::puzzle::has_blots;
use crate::nonogram::{Block, Puzzle};
use crate::table::Access;
use crate::{Axis, Candidates};

/// The last two only rule colours out, which is worth less to a player than deciding a cell.
pub(super) const EASIEST_FIRST: [fn(&Puzzle<'_>, &mut LineView<'_, '_>) -> bool; 12] = [
    empty_line,
    finished_line,
    full_line,
    overlap,
    no_shared_colour,
    complete_block,
    gap_too_small,
    confined_block,
    out_of_reach,
    line_logic,
    colour_out_of_reach,
    colour_by_line_logic,
];

fn empty_line(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    if puzzle.clue(view.line).is_empty() {
        view.decide_rest(0);
    }
    view.because(Technique::EmptyLine, Sentence::NoBlocks, &[])
}

fn finished_line(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(clue) = stated_clue(puzzle, view) else { return false };
    let wanted: usize = clue.iter().map(|block| block.length()).sum();
    if view.offsets().filter(|&offset| view.value(offset) > Some(0)).count() == wanted {
        view.decide_rest(0);
    }
    view.because(Technique::FinishedLine, Sentence::AllBlocks, &[])
}

fn full_line(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let clue = puzzle.clue(view.line);
    if shortest_length(clue) == view.line.length() {
        view.decide_exactly();
    }
    let sentence = if (0..clue.len()).any(|nth| needs_gap(clue, nth)) {
        Sentence::FullWithGaps
    } else {
        Sentence::FullClue
    };
    view.because(Technique::FullLine, sentence, &[Count(view.line.length(), Noun::Cell)])
}

/// Goes by the clue alone.
fn overlap(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let clue = puzzle.clue(view.line);
    let slack = view.line.length().saturating_sub(shortest_length(clue));
    let mut earliest = 0;
    clue.iter().enumerate().any(|(nth, block)| {
        let covered = earliest + slack..earliest + block.length();
        earliest += block.length() + usize::from(needs_gap(clue, nth));
        covered.clone().for_each(|offset| view.decide(offset, block.colour()));
        let sentence = if clue.len() == 1 { Sentence::LoneOverlap } else { Sentence::Overlap };
        view.has_findings()
            && view.because(Technique::Overlap, sentence, &[name(clue, nth), span(covered)])
    })
}

fn no_shared_colour(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let colours = |line| {
        let blocks = puzzle.clue(line).iter();
        blocks.fold(0, |colours, block| colours | Candidates::only(block.colour()).bits())
    };
    let (size, own, is_row) = (puzzle.size(), colours(view.line), view.line.axis() == Axis::Row);
    for offset in view.offsets().filter(|_| puzzle.colours() > 1) {
        let crossing = if is_row { size.column(offset) } else { size.row(offset) };
        if view.is_open(offset) && own & colours(crossing) == 0 {
            view.decide(offset, 0);
        }
    }
    view.because(Technique::NoSharedColour, Sentence::NoSharedColour, &[])
}

fn complete_block(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(clue) = stated_clue(puzzle, view) else { return false };
    view.offsets().any(|start| {
        let Some(colour @ 1..) = view.value(start) else { return false };
        let Some(stretch) = stretch_from(view, start, |values| values.single() == Some(colour))
        else {
            return false;
        };
        if clue.iter().any(|block| block.colour() == colour && block.length() > stretch.len()) {
            return false;
        }
        for end in [start.wrapping_sub(1), stretch.end] {
            if let Some(other) = view.values(end).without(colour).single() {
                view.decide(end, other);
            }
        }
        let sentence = if puzzle.colours() > 1 {
            Sentence::CompleteColourBlock
        } else {
            Sentence::CompleteBlock
        };
        let terms = [Term::Number(stretch.len()), span(stretch), Value(colour)];
        view.because(Technique::CompleteBlock, sentence, &terms)
    })
}

fn gap_too_small(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let lengths = puzzle.clue(view.line).iter().map(|block| block.length());
    let shortest = lengths.min().unwrap_or(0);
    view.offsets().any(|start| {
        let gap = stretch_from(view, start, |values| !values.without(0).is_empty());
        let Some(gap) = gap.filter(|gap| gap.len() < shortest) else { return false };
        gap.clone().for_each(|offset| view.decide(offset, 0));
        view.because(
            Technique::GapTooSmall,
            Sentence::GapTooSmall,
            &[Term::Number(shortest), span(gap)],
        )
    })
}

fn confined_block(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(clue) = stated_clue(puzzle, view) else { return false };
    find_windows(clue, view);
    clue.iter().enumerate().any(|(nth, block)| {
        let window = window(view, nth);
        let covered = window.end.saturating_sub(block.length())..window.start + block.length();
        // Among other colours, the cells next to a block need not be empty.
        let is_placed = window.len() == block.length();
        if is_placed && (nth == 0 || needs_gap(clue, nth - 1)) {
            view.decide(window.start.wrapping_sub(1), 0);
        }
        covered.clone().for_each(|offset| view.decide(offset, block.colour()));
        if is_placed && (nth + 1 == clue.len() || needs_gap(clue, nth)) {
            view.decide(window.end, 0);
        }
        let sentence = if is_placed { Sentence::PlacedBlock } else { Sentence::ConfinedBlock };
        view.has_findings()
            && view.because(
                Technique::ConfinedBlock,
                sentence,
                &[name(clue, nth), span(window), span(covered)],
            )
    })
}

/// The cells between the latest end of one block and the earliest start of the next.
fn out_of_reach(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(clue) = stated_clue(puzzle, view) else { return false };
    find_windows(clue, view);
    (0..clue.len() + 1).any(|next| {
        let previous = next.checked_sub(1);
        let start = previous.map_or(0, |previous| window(view, previous).end);
        let end = if next < clue.len() { window(view, next).start } else { view.line.length() };
        (start..end).for_each(|offset| view.decide(offset, 0));
        if !view.has_findings() {
            return false;
        }
        let sentence = match previous {
            None => Sentence::BeforeFirstBlock,
            Some(_) if next == clue.len() => Sentence::AfterLastBlock,
            Some(_) => Sentence::BetweenBlocks,
        };
        let (before, after) = (previous.unwrap_or(0), next.min(clue.len().saturating_sub(1)));
        let last = Term::at(start.saturating_sub(1));
        let terms = [name(clue, before), last, name(clue, after), Term::at(end)];
        view.because(Technique::OutOfReach, sentence, &terms)
    })
}

fn line_logic(_: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    view.decide_exactly();
    view.because(Technique::LineLogic, Sentence::BlocksAgree, &[])
}

fn colour_out_of_reach(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    let Some(clue) = stated_clue(puzzle, view) else { return false };
    find_windows(clue, view);
    (1..puzzle.colours() as u8 + 1).any(|colour| {
        let own = (0..clue.len()).filter(|&nth| clue.at(nth).colour() == colour);
        for offset in view.offsets() {
            let values = view.values(offset);
            if values.contains(colour)
                && !own.clone().any(|nth| window(view, nth).contains(&offset))
            {
                view.keep(offset, values.without(colour));
            }
        }
        let sentence =
            if own.count() == 0 { Sentence::ColourAbsent } else { Sentence::ColourOutOfReach };
        view.because(Technique::OutOfReach, sentence, &[Value(colour)])
    })
}

fn colour_by_line_logic(puzzle: &Puzzle<'_>, view: &mut LineView<'_, '_>) -> bool {
    (0..puzzle.colours() as u8 + 1).any(|colour| {
        for offset in view.offsets() {
            if !view.exact(offset).contains(colour) {
                view.keep(offset, view.values(offset).without(colour));
            }
        }
        view.because(Technique::LineLogic, Sentence::ColourRuledOut, &[Value(colour)])
    })
}

/// The line's clue, for a technique that needs the length of every block.
fn stated_clue<'a>(puzzle: &Puzzle<'a>, view: &LineView<'_, '_>) -> Option<&'a [Block]> {
    Some(puzzle.clue(view.line)).filter(|clue| !has_blots(clue))
}

/// The unbroken stretch of cells that pass a test, if one starts here.
fn stretch_from(
    view: &LineView<'_, '_>,
    start: usize,
    test: impl Fn(Candidates) -> bool,
) -> Option<Range<usize>> {
    let passes = |&offset: &usize| test(view.values(offset));
    let starts_here = passes(&start) && !passes(&start.wrapping_sub(1));
    starts_here.then(|| start..start + (start..view.line.length()).take_while(passes).count())
}

fn span(cells: Range<usize>) -> Term {
    Span(cells.start, cells.end)
}

fn name(clue: &[Block], place: usize) -> Term {
    let block = clue.at(place);
    let equals = |blocks: &[Block]| blocks.iter().filter(|&&other| other == block).count();
    let nth = if equals(clue) > 1 { equals(clue.part(0..place + 1)) } else { 0 };
    Term::Block { nth: nth as u16, length: block.length() as u16, colour: block.colour() }
}
