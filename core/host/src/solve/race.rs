//! Racing several strategies on one hard puzzle.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use super::family::Family;
use super::job::Job;
use super::memory::Memory;
use super::search::search;
use super::{Error, Goal, Hooks, Limit, Outcome, Request, Verdict};

/// Most puzzles are done by now, and never pay for a thread.
const HEAD_START: Duration = Duration::from_millis(40);

/// More strategies than this add memory traffic and little luck.
const MOST_RACERS: usize = 7;

/// Runs the usual strategy on this thread, and others on idle threads once it proves slow.
/// The first verdict wins.
pub(super) fn race(
    family: &dyn Family,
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
        match search(family, variant, &mut memory, &mut job, &mut |_| Ok(())) {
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
            if racers < MOST_RACERS && job.hooks.observer.is_none() && job.time() >= HEAD_START {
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
