//! Verdicts and small counts against an outside SAT solver, on boards too large to search
//! exhaustively.

mod cases;
mod encoding;
mod oracle;

use std::time::{Duration, Instant};

use cases::{Listing, Setting, near_miss, nearly_unique, search};
use fastrand::Rng;
use gridwright_core::Size;
use gridwright_host::document::{Kind, Puzzle};
use oracle::Oracle;

const KINDS: [Kind; 4] = [Kind::Nonogram, Kind::Runs, Kind::Binary, Kind::Kakuro];

/// With this many conflicts, learning has restarted and has deleted clauses in any memory.
const CONFLICTS_TO_DELETION: u64 = 2000;

/// What was tried, so that a test can tell whether it reached what it is there for.
#[derive(Debug, Default)]
struct Tally {
    /// The puzzles whose verdict and count the outside solver confirmed, by verdict.
    none: u32,
    unique: u32,
    several: u32,
    /// The puzzles that one of the two solvers did not finish. The solutions found were confirmed.
    unfinished: u32,
    /// The searches that ran to the end on confirmed puzzles.
    searches: u32,
    /// Of those: the ones that met conflicts in learning, that went on to delete clauses, and that
    /// learned with next to no room for it.
    learning: u32,
    deleting: u32,
    cramped: u32,
}

/// Tries a seed's puzzle and a near miss of it. `work` bounds each search.
fn try_seed(kind: Kind, seed: u64, longest: usize, work: u32, tally: &mut Tally) {
    let rng = &mut Rng::with_seed(seed);
    let size = Size::new(rng.usize(15..=longest), rng.usize(15..=longest)).unwrap();
    let (puzzle, board) = nearly_unique(kind, size, work, rng);
    for puzzle in [near_miss(&puzzle, &board, rng), puzzle] {
        compare(&puzzle, work, rng, tally);
    }
}

fn compare(puzzle: &Puzzle, work: u32, rng: &mut Rng, tally: &mut Tally) {
    let least = least_to_learn(puzzle);
    let settings = [
        Setting { spare: 0, variant: 0, work: work / 4 },
        Setting { spare: least / 2, variant: 1, work: work / 4 },
        Setting { spare: least + rng.usize(..2048), variant: 1, work },
        Setting { spare: least + (1 << rng.u32(12..20)), variant: rng.u32(..4), work },
        Setting { variant: 0, ..Setting::roomy(work) },
        Setting::roomy(work),
    ];
    let listings = settings.map(|setting| (setting, search(puzzle, setting)));

    let (mut oracle, mut known) = (Oracle::of(puzzle), Vec::new());
    for (setting, Listing { solutions, .. }) in &listings {
        for (place, solution) in solutions.iter().enumerate() {
            assert!(!solutions[..place].contains(solution), "a solution came twice: {setting:?}");
            if !known.contains(&solution) {
                assert!(oracle.admits(solution), "a solution is wrong: {setting:?}");
                oracle.forbid(solution);
                known.push(solution);
            }
        }
    }
    let complete = || listings.iter().filter(|(_, listing)| listing.is_complete);
    for (setting, listing) in complete() {
        assert_eq!(listing.solutions.len(), known.len(), "a solution was missed: {setting:?}");
    }
    let Some(has_more) = complete().next().and_then(|_| oracle.has_solution(work.into())) else {
        return tally.unfinished += 1;
    };
    assert!(!has_more, "there are more than {} solutions", known.len());

    *[&mut tally.none, &mut tally.unique, &mut tally.several][known.len().min(2)] += 1;
    for (setting, listing) in complete() {
        let conflicts = listing.conflicts.unwrap_or(0);
        tally.searches += 1;
        tally.learning += u32::from(conflicts > 0);
        tally.deleting += u32::from(conflicts > CONFLICTS_TO_DELETION);
        tally.cramped += u32::from(conflicts > 0 && setting.spare < least + 2048);
    }
}

/// About the fewest spare bytes in which the puzzle's clauses fit.
fn least_to_learn(puzzle: &Puzzle) -> usize {
    let (mut too_few, mut enough) = (0, 2 << 20);
    while enough - too_few > 1024 {
        let spare = (too_few + enough) / 2;
        if cases::starts_learning(puzzle, spare) { enough = spare } else { too_few = spare }
    }
    enough
}

fn agrees(kind: Kind, seeds: &[u64], longest: usize) -> Tally {
    let mut tally = Tally::default();
    seeds.iter().for_each(|&seed| try_seed(kind, seed, longest, 300_000, &mut tally));
    assert!(tally.none > 0 && tally.unique + tally.several > 0, "{tally:?}");
    assert!(tally.learning > 0 && tally.cramped > 0, "{tally:?}");
    tally
}

#[test]
fn nonograms_agree() {
    let tally = agrees(Kind::Nonogram, &[1, 2, 3, 4], 30);
    assert!(tally.deleting > 0, "{tally:?}");
}

#[test]
fn runs_agree() {
    agrees(Kind::Runs, &[1, 2, 3, 4], 20);
}

#[test]
fn binary_puzzles_agree() {
    agrees(Kind::Binary, &[1, 2, 3, 4], 20);
}

#[test]
fn kakuro_agree() {
    agrees(Kind::Kakuro, &[1, 2, 3, 4], 20);
}

#[test]
#[ignore = "a long run: `just soak`"]
fn soak() {
    let setting = |name| {
        let text = std::env::var(name).ok().filter(|text| !text.is_empty())?;
        Some(text.parse::<u64>().unwrap())
    };
    let time = Duration::from_secs(60 * setting("SOAK_MINUTES").unwrap_or(30));
    let (start, mut tally) = (Instant::now(), Tally::default());
    for seed in setting("SOAK_SEED").unwrap_or_else(|| fastrand::u64(..1 << 32)).. {
        let kind = KINDS[seed as usize % KINDS.len()];
        // Before the case, so that the last line names the seed of one that fails.
        println!("{tally:?}; next, seed {seed} ({kind})");
        try_seed(kind, seed, 30, 1_000_000, &mut tally);
        if start.elapsed() >= time {
            break;
        }
    }
    println!("{tally:?}");
}
