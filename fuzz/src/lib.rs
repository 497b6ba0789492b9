//! What the fuzz targets share.

#[path = "../../core/host/tests/all/outside/oracle.rs"]
mod oracle;

use std::num::NonZeroUsize;
use std::time::Duration;

use gridwright_host::document::{Document, Kind, Puzzle};
use gridwright_host::format::{self, Format, ReadError, ReadOptions};
use gridwright_host::solve::{self, Goal, Outcome, Request, Verdict, Workspace};
use oracle::Oracle;

/// The puzzles in some bytes, in the named format or whichever they seem to be in.
pub fn read(bytes: &[u8], format: impl Into<Option<Format>>) -> Result<Vec<Document>, ReadError> {
    let mut options = ReadOptions::default();
    options.format = format.into();
    format::read(bytes, &options)
}

/// The first puzzle in some bytes, if it is small enough to work on many times a second.
pub fn small_document(bytes: &[u8]) -> Option<Document> {
    const MOST_CELLS: usize = 400;
    let document = read(bytes, None).ok()?.into_iter().next()?;
    (document.puzzle.size().area() <= MOST_CELLS).then_some(document)
}

/// A solver takes whatever a parser lets through, another method confirms its verdict, and a saved
/// copy has the same one. The length of the input chooses the format of the copy.
pub fn solve_and_save(bytes: &[u8]) {
    let Some(document) = small_document(bytes) else { return };
    let Some(original) = answer(&document.puzzle, Goal::Check) else { return };
    confirm(&document.puzzle, &original);
    let kind = document.puzzle.kind();
    let fitting: Vec<_> =
        Format::ALL.iter().filter(|it| it.can_read() && it.kinds().contains(&kind)).collect();
    let format = *fitting[bytes.len() % fitting.len()];
    let documents = [document];
    let Ok(written) = format::write(&documents, format) else { return };
    // Such as the rule that lines must differ.
    if format::losses(&documents, format, &written).iter().any(|it| it.remedy().is_none()) {
        return;
    }
    let copy = read(&written, format).expect("what was written can be read").remove(0);
    let again = answer(&copy.puzzle, Goal::Check);
    assert!(again.is_none_or(|again| again.verdict == original.verdict), "{format}");
}

/// `None` if a limit was reached.
fn answer(puzzle: &Puzzle, goal: Goal) -> Option<Outcome> {
    let mut workspace = Workspace::new().with_memory(1 << 20).with_threads(NonZeroUsize::new(1));
    let request = Request::new(goal).within(Duration::from_millis(10));
    let outcome = workspace.run(puzzle, &request).expect("what was read is well formed");
    for solution in &outcome.solutions {
        solve::verify(puzzle, solution).expect("a solution follows the rules");
    }
    Some(outcome).filter(|outcome| !matches!(outcome.verdict, Verdict::Unknown(_)))
}

/// Asks for a second opinion on a check: an outside SAT solver's, or for a tour the counter's.
fn confirm(puzzle: &Puzzle, checked: &Outcome) {
    if Format::Cnf.kinds().contains(&puzzle.kind()) {
        let mut oracle = Oracle::of(puzzle);
        for solution in &checked.solutions {
            assert!(oracle.admits(solution), "a solution is no model");
            oracle.forbid(solution);
        }
        if checked.verdict != Verdict::Multiple {
            assert_ne!(oracle.has_solution(10_000), Some(true), "a solution was missed");
        }
    } else if puzzle.kind() == Kind::Tour
        && let Some(count) = answer(puzzle, Goal::Count).and_then(|outcome| outcome.count)
    {
        let up_to_two = count.to_u64().map_or(2, |count| count.min(2));
        assert_eq!(checked.solutions.len() as u64, up_to_two);
    }
}
