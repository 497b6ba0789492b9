//! What the fuzz targets share.

use std::num::NonZeroUsize;
use std::time::Duration;

use gridwright_host::document::{Document, Puzzle};
use gridwright_host::format::{self, Format, ReadError, ReadOptions};
use gridwright_host::solve::{self, Goal, Request, Verdict, Workspace};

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

/// A solver takes whatever a parser lets through, each solution passes the verifier, and a saved
/// copy has the same verdict. The length of the input chooses the format of the copy.
pub fn solve_and_save(bytes: &[u8]) {
    let Some(document) = small_document(bytes) else { return };
    let Some(original) = verdict(&document.puzzle) else { return };
    let kind = document.puzzle.kind();
    let fitting: Vec<_> =
        Format::ALL.iter().filter(|it| it.can_read() && it.kinds().contains(&kind)).collect();
    let format = *fitting[bytes.len() % fitting.len()];
    let Ok(written) = format::write(&[document], format) else { return };
    let copy = read(&written, format).expect("what was written can be read").remove(0);
    assert!(verdict(&copy.puzzle).is_none_or(|verdict| verdict == original), "{format}");
}

/// `None` if a limit was reached.
fn verdict(puzzle: &Puzzle) -> Option<Verdict> {
    let mut workspace = Workspace::new().with_memory(1 << 20).with_threads(NonZeroUsize::new(1));
    let request = Request::new(Goal::Check).within(Duration::from_millis(10));
    let outcome = workspace.run(puzzle, &request).expect("what was read is well formed");
    for solution in &outcome.solutions {
        solve::verify(puzzle, solution).expect("a solution follows the rules");
    }
    Some(outcome.verdict).filter(|verdict| !matches!(verdict, Verdict::Unknown(_)))
}
