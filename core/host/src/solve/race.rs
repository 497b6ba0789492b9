//! Racing several strategies on one hard puzzle.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use super::search::search;
use crate::engine::{Error, Family, Goal, Hooks, Job, Limit, Memory, Outcome, Request, Verdict};

/// Most puzzles are done by now, and never pay for a thread.
const HEAD_START: Duration = Duration::from_millis(40);

/// More strategies than this add memory traffic and little luck.
const MOST_RACERS: usize = 7;

/// Runs the usual strategy on this thread, and others on idle threads once it proves slow.
/// The first verdict wins. The others search `rival`: the same puzzle, unless a test rigs the race.
pub(super) fn race(
    family: &dyn Family,
    rival: &dyn Family,
    memory: &mut Memory,
    job: &mut Job<'_>,
) -> Result<Outcome, Error> {
    let Request { goal, logic_only, .. } = job.request;
    let worthwhile =
        family.has_variants() && !logic_only && matches!(goal, Goal::Solve | Goal::Check);
    let Some(spare) = memory.for_racer(1).filter(|_| worthwhile) else {
        return search(family, 0, memory, job, &mut |_| Ok(()));
    };
    let (over, winner) = (&AtomicBool::new(false), &OnceLock::new());
    let threads = job.threads;
    let racer = move |variant, mut memory: Memory| {
        let mut job = Job::start(Request::new(goal), Hooks::new().cancel_on(over), threads);
        match search(rival, variant, &mut memory, &mut job, &mut |_| Ok(())) {
            Err(Error::Limit(_)) | Ok(Outcome { verdict: Verdict::Unknown(_), .. }) => {}
            result => drop(winner.set(result)),
        }
    };
    let mut borrowed = Vec::new();
    let own = thread::scope(|scope| {
        let mut racers = 0;
        let own = search(family, 0, memory, job, &mut |job| {
            if winner.get().is_some() {
                return Err(Limit::Cancelled);
            }
            if racers < MOST_RACERS && job.observer.is_none() && job.clock.time() >= HEAD_START {
                let thread = threads.borrow(1);
                let memory = spare.for_racer(MOST_RACERS.min(threads.total() - 1));
                if let (1, Some(memory)) = (thread.count(), memory) {
                    racers += 1;
                    borrowed.push(thread);
                    let variant = racers as u32;
                    // If the system refuses a thread, the race goes on without it.
                    let _ =
                        thread::Builder::new().spawn_scoped(scope, move || racer(variant, memory));
                }
            }
            Ok(())
        });
        over.store(true, Ordering::Relaxed);
        own
    });
    match (own, winner.get()) {
        (Ok(Outcome { verdict: Verdict::Unknown(_), .. }), Some(won)) => won.clone(),
        (own, _) => own,
    }
}

#[cfg(test)]
mod tests {
    use std::num::NonZeroUsize;

    use gridwright_core::Size;

    use super::*;
    use crate::document::{Colour, Grid, Kind, Nonogram, Puzzle};
    use crate::engine::Threads;
    use crate::families::adapt;

    #[test]
    fn an_idle_thread_rescues_a_slow_search_and_is_given_back() {
        let mut state = 1_u32;
        let noise = Grid::from_fn(Size::of::<120, 120>(), |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            u8::from(state < u32::MAX / 4)
        });
        let hopeless = Nonogram::from_picture(noise, vec![Colour::WHITE, Colour::BLACK]);
        let easy = Puzzle::blank(Kind::Nonogram, Size::of::<2, 2>());
        let hopeless = Puzzle::Nonogram(hopeless);
        let (slow, quick) = (adapt(&hopeless), adapt(&easy));
        let verdict = |count, time_limit: Duration| {
            let threads = Threads::new(NonZeroUsize::new(count));
            let mut job =
                Job::start(Request::new(Goal::Check).within(time_limit), Hooks::new(), &threads);
            let verdict =
                race(&*slow, &*quick, &mut Memory::new(None, 1), &mut job).unwrap().verdict;
            assert_eq!(threads.borrow(usize::MAX).count(), count - 1);
            verdict
        };
        assert_eq!(verdict(1, 3 * HEAD_START), Verdict::Unknown(Limit::Time));
        assert_eq!(verdict(3, Duration::from_secs(60)), Verdict::Unique);
    }
}
