//! Grading the user's puzzles in the background, and remembering the grades.

use std::collections::HashMap;
use std::fs::OpenOptions;
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::Path;
use std::time::{Duration, Instant};

use gridwright_core::hint::Grade;
use gridwright_host::document::{Kind, Puzzle};
use gridwright_host::explain::{Limits, analyse};
use gridwright_host::solve::{Goal, Request, Verdict, Workspace};

use crate::history::Snapshot;
use crate::model::Fingerprint;
use crate::task::Reporter;

/// The most that one puzzle gets for its verdict, and again for its grade.
const PATIENCE: Duration = Duration::from_secs(1);
const BATCH_TIME: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rating {
    Graded(Grade),
    Ambiguous,
    Unsolvable,
    Ungraded,
}

impl Rating {
    /// Each with its name, on a card and in the file of grades.
    pub(super) const ALL: [(Self, &str); 7] = [
        (Self::Graded(Grade::Easy), "Easy"),
        (Self::Graded(Grade::Medium), "Medium"),
        (Self::Graded(Grade::Hard), "Hard"),
        (Self::Graded(Grade::Expert), "Expert"),
        (Self::Ambiguous, "Not unique"),
        (Self::Unsolvable, "No solution"),
        (Self::Ungraded, "Ungraded"),
    ];

    pub(super) fn name(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("Ungraded", |entry| entry.1)
    }
}

pub(super) type Ratings = Vec<(Fingerprint, Rating)>;

fn rate(
    workspace: &mut Workspace,
    puzzle: &Puzzle,
    reporter: &Reporter<Ratings>,
) -> Option<Rating> {
    let outcome = workspace
        .run_with(puzzle, &Request::new(Goal::Check).within(PATIENCE), reporter.hooks())
        .ok()?;
    match outcome.verdict {
        Verdict::None => Some(Rating::Unsolvable),
        // Choosing freely is how an XOR Kakuro is played.
        Verdict::Multiple if puzzle.kind() == Kind::XorKakuro => Some(Rating::Graded(Grade::Easy)),
        Verdict::Multiple => Some(Rating::Ambiguous),
        _ => {
            let limits = Limits::new().within(PATIENCE).cancel_on(reporter.cancel_flag());
            let grades = analyse(workspace, puzzle, &outcome, limits).ok()?.grade?;
            (grades.start() == grades.end()).then_some(Rating::Graded(*grades.start()))
        }
    }
}

/// The file only saves time: a line is added for each puzzle, and one that cannot be read is
/// passed over.
fn remembered(file: &Path) -> HashMap<Fingerprint, Rating> {
    let read = |line: &str| {
        let (key, name) = line.split_once(' ')?;
        Some((Fingerprint::parse(key)?, Rating::ALL.iter().find(|entry| entry.1 == name)?.0))
    };
    String::from_utf8_lossy(&std::fs::read(file).unwrap_or_default())
        .lines()
        .filter_map(read)
        .collect()
}

pub(super) fn rate_all(
    puzzles: Vec<(Fingerprint, Snapshot)>,
    file: Option<&Path>,
    reporter: &Reporter<Ratings>,
) {
    let known = file.map(remembered).unwrap_or_default();
    reporter.send(puzzles.iter().filter_map(|(key, _)| Some((*key, *known.get(key)?))).collect());
    let mut file =
        file.and_then(|file| OpenOptions::new().append(true).create(true).open(file).ok());
    let (mut workspace, mut batch, mut sent) =
        (Workspace::new().with_threads(Some(NonZeroUsize::MIN)), Vec::new(), Instant::now());
    for (key, document) in puzzles.into_iter().filter(|(key, _)| !known.contains_key(key)) {
        let rating = rate(&mut workspace, &document.puzzle, reporter).unwrap_or(Rating::Ungraded);
        if reporter.is_cancelled() {
            return;
        }
        file.take_if(|file| {
            file.write_all(format!("{key} {}\n", rating.name()).as_bytes()).is_err()
        });
        batch.push((key, rating));
        if sent.elapsed() > BATCH_TIME {
            reporter.send(std::mem::take(&mut batch));
            sent = Instant::now();
        }
    }
    reporter.send(batch);
}
