//! Reading, a bounded check and writing together: a solver takes whatever a parser lets through,
//! each solution passes the verifier, and a saved copy has the same verdict.

#![no_main]

use std::num::NonZeroUsize;
use std::time::Duration;

use gridwright_host::document::Puzzle;
use gridwright_host::format::{self, Format, ReadOptions};
use gridwright_host::solve::{self, Goal, Request, Verdict, Workspace};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(document) = gridwright_fuzz::small_document(bytes) else { return };
    let Some(original) = verdict(&document.puzzle) else { return };
    let kind = document.puzzle.kind();
    let fitting: Vec<_> =
        Format::ALL.iter().filter(|it| it.can_read() && it.kinds().contains(&kind)).collect();
    let format = *fitting[bytes.len() % fitting.len()];
    let Ok(written) = format::write(&[document], format) else { return };
    let mut options = ReadOptions::default();
    options.format = Some(format);
    let copy = format::read(&written, &options).expect("what was written can be read").remove(0);
    assert!(verdict(&copy.puzzle).is_none_or(|verdict| verdict == original), "{format}");
});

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
