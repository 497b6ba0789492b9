//! Many different puzzles from one seed, for a book or a worksheet.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use gridwright_core::hint::Grade;
use gridwright_core::{Difficulty, Effort, Size};

use crate::author::{self, Error, GenerateOptions};
use crate::document::{Document, Kind, Puzzle};
use crate::edit::{Transform, transform};
use crate::engine::{Clock, Hooks, Limit};
use crate::explain::{Limits, analyse};
use crate::families::adapt;
use crate::solve::{self, Batch, Goal, Request, Verdict, Workspace};

/// After this many seeds in a row that give nothing new, and one more for each puzzle so far, the
/// board is taken to have no more of a difficulty.
const REPEATS: usize = 500;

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
    /// For each puzzle, the options with which [`author::generate`] makes it alone.
    pub recipes: Vec<GenerateOptions>,
    /// How many of them, at the end, lack the grade asked for, as the board gave no more with it.
    pub off_grade: usize,
}

/// A set of puzzles, each checked and graded. The same options always give the same set, and
/// different seeds give unrelated ones.
///
/// If the board runs out of puzzles of the difficulty, easier ones fill the set.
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
    let clock = &mut Clock::start(None, &mut hooks);
    let mut selection = Selection::new(count.get(), options.difficulty.into());
    let levels = [Difficulty::Hard, Difficulty::Medium, Difficulty::Easy];
    for difficulty in levels.into_iter().filter(|&level| level <= options.difficulty) {
        let (is_over, (sender, candidates)) = (&AtomicBool::new(false), mpsc::sync_channel(0));
        let make_all = move || {
            batch.run(
                (0..).map(|nth| nth_seed(options.seed, nth)),
                |seed, workspace, turn| {
                    let recipe = GenerateOptions { seed, difficulty, ..options.clone() };
                    turn.send(Candidate::make(kind, size, recipe, workspace, is_over))
                },
                |made| sender.send(made).map_or(ControlFlow::Break(()), ControlFlow::Continue),
            );
        };
        // The calling thread stays free for the hooks.
        thread::scope(|scope| {
            let started = thread::Builder::new().spawn_scoped(scope, make_all);
            started.map_err(|_| Error::Limit(Limit::Memory(None)))?;
            let ended = selection.take_from(candidates, clock);
            is_over.store(true, Ordering::Relaxed);
            ended
        })?;
        if selection.seen.len() >= selection.wanted {
            return Ok(selection.into_set());
        }
    }
    Err(Error::TooFew { found: selection.seen.len(), wanted: selection.wanted })
}

/// The first seed is the set's own. The others are scattered by SplitMix64, so that the sets of
/// neighbouring seeds share nothing, and are kept short enough to type.
fn nth_seed(seed: u64, nth: u64) -> u64 {
    let stir = |word: u64, shift: u32, factor: u64| (word ^ word >> shift).wrapping_mul(factor);
    let word = seed.wrapping_add(nth.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let word = stir(stir(word, 30, 0xbf58_476d_1ce4_e5b9), 27, 0x94d0_49bb_1331_11eb);
    if nth == 0 { seed } else { stir(word, 31, 1) % 1_000_000_000_000 }
}

/// The different puzzles found so far.
struct Selection {
    wanted: usize,
    grade: Grade,
    /// The [`likeness`] of each.
    seen: HashSet<Vec<u8>>,
    chosen: Vec<(Document, GenerateOptions)>,
    off_grade: Vec<(Document, GenerateOptions)>,
}

impl Selection {
    fn new(wanted: usize, grade: Grade) -> Self {
        Self { wanted, grade, seen: HashSet::new(), chosen: Vec::new(), off_grade: Vec::new() }
    }

    /// Takes candidates until there are enough, or no more that are new. They come in the order of
    /// their seeds, so the threads have no say in the set.
    fn take_from(
        &mut self,
        candidates: Receiver<Result<Candidate, Error>>,
        clock: &mut Clock<'_>,
    ) -> Result<(), Error> {
        let (mut repeats, mut misses) = (0, 0);
        while repeats < REPEATS + self.seen.len() {
            let made = if misses < MISSES { self.chosen.len() } else { self.seen.len() };
            if made >= self.wanted {
                break;
            }
            let fraction = self.seen.len().min(self.wanted) as f64 / self.wanted as f64;
            clock.tick(Effort::default(), Some(fraction)).map_err(Error::Limit)?;
            let Candidate { document, recipe, likeness, grade } =
                match candidates.recv_timeout(GLANCE) {
                    Ok(candidate) => candidate?,
                    Err(RecvTimeoutError::Timeout) => continue,
                    // Only a worker's panic ends the seeds, and the scope passes that on.
                    Err(RecvTimeoutError::Disconnected) => break,
                };
            if !self.seen.insert(likeness) {
                repeats += 1;
            } else if grade == self.grade {
                (repeats, misses) = (0, 0);
                self.chosen.push((document, recipe));
            } else {
                (repeats, misses) = (0, misses + 1);
                self.off_grade.push((document, recipe));
            }
        }
        Ok(())
    }

    fn into_set(self) -> Set {
        let off_grade = self.wanted - self.chosen.len();
        let (documents, recipes) =
            self.chosen.into_iter().chain(self.off_grade).take(self.wanted).unzip();
        Set { documents, recipes, off_grade }
    }
}

struct Candidate {
    document: Document,
    recipe: GenerateOptions,
    likeness: Vec<u8>,
    grade: Grade,
}

impl Candidate {
    fn make(
        kind: Kind,
        size: Size,
        recipe: GenerateOptions,
        workspace: &mut Workspace,
        cancel: &AtomicBool,
    ) -> Result<Self, Error> {
        let started = Instant::now();
        let document = author::generate_with(kind, size, &recipe, Hooks::new().cancel_on(cancel))?;
        let time_left = || recipe.time_limit.map(|limit| limit.saturating_sub(started.elapsed()));
        // A check gives no grade to a puzzle that is played by choosing, as it has many solutions.
        let grade = if adapt(&document.puzzle).is_played_by_choosing() {
            recipe.difficulty.into()
        } else {
            match grade(&document.puzzle, workspace, time_left, cancel) {
                Err(solve::Error::Limit(limit)) => return Err(Error::Limit(limit)),
                grade => grade.ok().flatten().ok_or(Error::Unsound(recipe.seed))?,
            }
        };
        Ok(Self { likeness: likeness(&document), document, recipe, grade })
    }
}

/// The grade that a check gives; `None` unless the puzzle is unique.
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
