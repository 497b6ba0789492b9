//! Many different puzzles from one seed, for a book or a worksheet.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use gridwright_core::hint::Grade;
use gridwright_core::{Effort, Size};

use crate::author::{self, Error, GenerateOptions};
use crate::document::{Document, Kind, Puzzle};
use crate::edit::{Transform, transform};
use crate::engine::{Clock, Hooks, Limit};
use crate::explain::{Limits, analyse};
use crate::families::adapt;
use crate::solve::{self, Batch, Goal, Request, Verdict, Workspace};

/// After this many seeds in a row that give nothing new, the board is taken to have no more.
const REPEATS: usize = 2000;

/// After this many new puzzles in a row of another grade, the board is taken to have no more of
/// the grade asked for.
const MISSES: usize = 16;

/// How often the limits are looked at while no puzzle comes.
const GLANCE: Duration = Duration::from_millis(10);

/// How many puzzles to make, and on how many threads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetOptions {
    /// The number of puzzles.
    pub count: usize,
    /// The number of threads; `None` for one for each core. It never changes the set.
    pub threads: Option<NonZeroUsize>,
}

impl SetOptions {
    /// So many puzzles, on every core.
    pub const fn new(count: usize) -> Self {
        Self { count, threads: None }
    }
}

/// Puzzles of which no two are alike, even when turned or mirrored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Set {
    /// The puzzles.
    pub documents: Vec<Document>,
    /// For each puzzle, the seed from which [`author::generate`] makes it alone.
    pub seeds: Vec<u64>,
    /// How many of them, at the end, lack the grade asked for, as the board gave no more with it.
    pub off_grade: usize,
}

/// A set of puzzles, each checked and graded. The same options always give the same set, and
/// different seeds give unrelated ones.
///
/// The time limit is for each puzzle. The hooks can cancel the work, and hear the share of the set
/// that is made.
///
/// ```
/// use gridwright_core::Size;
/// use gridwright_host::author::{Error, GenerateOptions};
/// use gridwright_host::sets::{self, SetOptions};
/// use gridwright_host::{document::Kind, solve::Hooks};
///
/// let (options, five) = (GenerateOptions::default(), SetOptions::new(5));
/// let set = sets::generate(Kind::Binary, Size::of::<6, 6>(), &options, &five, Hooks::new())?;
/// assert_eq!((set.documents.len(), set.off_grade), (5, 0));
/// let only_one = sets::generate(Kind::Tour, Size::of::<2, 2>(), &options, &five, Hooks::new());
/// assert_eq!(only_one, Err(Error::TooFew { found: 1, wanted: 5 }));
/// # Ok::<(), Error>(())
/// ```
pub fn generate(
    kind: Kind,
    size: Size,
    options: &GenerateOptions,
    set: &SetOptions,
    mut hooks: Hooks<'_>,
) -> Result<Set, Error> {
    let Some(count) = NonZeroUsize::new(set.count) else { return Ok(Set::default()) };
    let mut batch = Batch::new();
    batch.threads =
        set.threads.or_else(|| thread::available_parallelism().ok()).map(|all| all.min(count));
    let (clock, is_over) = (&mut Clock::start(None, &mut hooks), &AtomicBool::new(false));
    let (sender, candidates) = mpsc::sync_channel(0);
    let make_all = move || {
        batch.run(
            (0..).map(|nth| nth_seed(options.seed, nth)),
            |seed, workspace, turn| {
                let options = GenerateOptions { seed, ..options.clone() };
                turn.send(Candidate::make(kind, size, &options, workspace, is_over))
            },
            |made| sender.send(made).map_or(ControlFlow::Break(()), ControlFlow::Continue),
        );
    };
    // The calling thread stays free for the hooks.
    thread::scope(|scope| {
        let started = thread::Builder::new().spawn_scoped(scope, make_all);
        started.map_err(|_| Error::Limit(Limit::Memory(None)))?;
        let chosen = choose(candidates, count.get(), clock);
        is_over.store(true, Ordering::Relaxed);
        chosen
    })
}

/// The first seed is the set's own. The others are scattered by SplitMix64, so that the sets of
/// neighbouring seeds share nothing, and are kept short enough to type.
fn nth_seed(seed: u64, nth: u64) -> u64 {
    let stir = |word: u64, shift: u32, factor: u64| (word ^ word >> shift).wrapping_mul(factor);
    let word = seed.wrapping_add(nth.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let word = stir(stir(word, 30, 0xbf58_476d_1ce4_e5b9), 27, 0x94d0_49bb_1331_11eb);
    if nth == 0 { seed } else { stir(word, 31, 1) % 1_000_000_000_000 }
}

/// Takes the candidates in the order of their seeds, so the threads have no say in the set.
fn choose(
    candidates: Receiver<Result<Candidate, Error>>,
    wanted: usize,
    clock: &mut Clock<'_>,
) -> Result<Set, Error> {
    let (mut seen, mut chosen, mut spare) = (HashSet::new(), Vec::new(), Vec::new());
    let (mut repeats, mut misses) = (0, 0);
    while chosen.len() < wanted && repeats < REPEATS && (misses < MISSES || seen.len() < wanted) {
        let made = if misses < MISSES { chosen.len() } else { seen.len() };
        clock.tick(Effort::default(), Some(made as f64 / wanted as f64)).map_err(Error::Limit)?;
        let Candidate { document, seed, likeness, has_grade } =
            match candidates.recv_timeout(GLANCE) {
                Ok(candidate) => candidate?,
                Err(RecvTimeoutError::Timeout) => continue,
                // Only a worker's panic ends the seeds, and the scope passes that on.
                Err(RecvTimeoutError::Disconnected) => break,
            };
        if !seen.insert(likeness) {
            repeats += 1;
        } else if has_grade {
            (repeats, misses) = (0, 0);
            chosen.push((document, seed));
        } else {
            (repeats, misses) = (0, misses + 1);
            spare.push((document, seed));
        }
    }
    if seen.len() < wanted {
        return Err(Error::TooFew { found: seen.len(), wanted });
    }
    let off_grade = wanted - chosen.len();
    let (documents, seeds) = chosen.into_iter().chain(spare).take(wanted).unzip();
    Ok(Set { documents, seeds, off_grade })
}

struct Candidate {
    document: Document,
    seed: u64,
    likeness: Vec<u8>,
    has_grade: bool,
}

impl Candidate {
    fn make(
        kind: Kind,
        size: Size,
        options: &GenerateOptions,
        workspace: &mut Workspace,
        cancel: &AtomicBool,
    ) -> Result<Self, Error> {
        let started = Instant::now();
        let document = author::generate_with(kind, size, options, Hooks::new().cancel_on(cancel))?;
        // A puzzle that is played by choosing has many solutions, and so no grade to miss.
        let has_grade = adapt(&document.puzzle).is_played_by_choosing() || {
            let time_left =
                || options.time_limit.map(|limit| limit.saturating_sub(started.elapsed()));
            match grade(&document.puzzle, workspace, time_left, cancel) {
                Err(solve::Error::Limit(limit)) => return Err(Error::Limit(limit)),
                grade => grade.is_ok_and(|grade| grade == Some(options.difficulty.into())),
            }
        };
        Ok(Self { likeness: likeness(&document), document, seed: options.seed, has_grade })
    }
}

/// The grade that a check gives.
fn grade(
    puzzle: &Puzzle,
    workspace: &mut Workspace,
    time_left: impl Fn() -> Option<Duration>,
    cancel: &AtomicBool,
) -> Result<Option<Grade>, solve::Error> {
    let request = Request::new(Goal::Check).within(time_left());
    let outcome = workspace.run_with(puzzle, &request, Hooks::new().cancel_on(cancel))?;
    if let Verdict::Unknown(limit) = outcome.verdict {
        return Err(limit.into());
    }
    let limits = Limits::new().within(time_left()).cancel_on(cancel);
    let analysis = analyse(workspace, puzzle, &outcome, limits)?;
    analysis
        .limit
        .map_or(Ok(analysis.grade.map(|grades| *grades.start())), |limit| Err(limit.into()))
}

/// The least of the packets of a puzzle's eight turnings and mirrorings.
fn likeness(document: &Document) -> Vec<u8> {
    let mut turned = document.clone();
    // The two mirrorings make a quarter turn, so eight by turns go through them all.
    let moves = [Transform::Transpose, Transform::FlipHorizontally].into_iter().cycle().take(8);
    let packets = moves.map(|how| {
        turned = transform(&turned, how);
        let mut packet = Vec::new();
        let packed = adapt(&turned.puzzle).pack(&mut |byte| packet.push(byte));
        packed.expect("a generated puzzle is well formed");
        packet
    });
    packets.min().unwrap_or_default()
}
