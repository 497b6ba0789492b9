//! Many puzzles on several threads, with the results in order.

use std::collections::VecDeque;
use std::fmt;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use super::Workspace;
use crate::engine::{Memory, Threads};

/// How many items may be finished and held back behind a slow one.
const MOST_ITEMS_AHEAD: usize = 1024;

/// How many results one item may send before its turn comes.
const MOST_RESULTS_AHEAD: usize = 64;

/// Works through items in parallel, and delivers their results in the items' order as soon as
/// that order allows. Threads that run out of items help with the hard puzzles that are left.
///
/// ```
/// # use std::ops::ControlFlow;
/// # use gridwright_core::Size;
/// # use gridwright_host::document::{Kind, Puzzle};
/// # use gridwright_host::solve::{Batch, Goal, Request};
/// let puzzles = (1..=5).filter_map(|side| Size::new(side, side));
/// let mut widths = Vec::new();
/// Batch::new().run(
///     puzzles.map(|size| Puzzle::blank(Kind::Nonogram, size)),
///     |puzzle, workspace, turn| turn.send(workspace.run(&puzzle, &Request::new(Goal::Solve))),
///     |outcome| {
///         widths.push(outcome.unwrap().solutions[0].size().width());
///         ControlFlow::Continue(())
///     },
/// );
/// assert_eq!(widths, [1, 2, 3, 4, 5]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Batch {
    /// The number of threads; `None` for one for each core.
    pub threads: Option<NonZeroUsize>,
    /// The bytes of working memory for each puzzle; `None` to share what the machine has.
    pub memory: Option<usize>,
}

impl Batch {
    /// A batch on every core.
    pub fn new() -> Self {
        Self::default()
    }

    /// Calls `work` for each item, and `deliver` for each result that it sends. Items are drawn
    /// only as they are needed. After a `Break` from either, no further item is begun.
    pub fn run<T: Send, R: Send>(
        &self,
        items: impl Iterator<Item = T> + Send,
        work: impl Fn(T, &mut Workspace, &Turn<'_, R>) -> ControlFlow<()> + Sync,
        mut deliver: impl FnMut(R) -> ControlFlow<()> + Send,
    ) {
        let threads = Threads::new(self.threads);
        let mut items = items.fuse();
        // A lone item needs no thread, nor even the number of cores.
        let first: Vec<T> = items.by_ref().take(2).collect();
        let workers = if first.len() > 1 { threads.total() } else { 1 };
        let items = Mutex::new(first.into_iter().chain(items).enumerate());
        let order = Order { next: 0, held: VecDeque::new(), stopped: false, deliver: &mut deliver };
        let queue = Queue { order: Mutex::new(order), moved: Condvar::new() };

        let worker = || {
            let memory = Memory::new(self.memory, workers);
            let mut workspace = Workspace { memory, threads: Arc::clone(&threads) };
            while let Some((number, item)) = { lock(&items).next() } {
                let mut turn = Turn { queue: &queue, number, finished: false };
                if queue.wait_until(|order| number < order.next + MOST_ITEMS_AHEAD).stopped {
                    break;
                }
                turn.finished = work(item, &mut workspace, &turn).is_continue();
            }
        };
        thread::scope(|scope| {
            for _ in 1..workers {
                let (busy, worker) = (threads.borrow(1), &worker);
                // If the system refuses a thread, the others do its share.
                let _ = thread::Builder::new().spawn_scoped(scope, move || {
                    worker();
                    drop(busy);
                });
            }
            let _busy = threads.own();
            worker();
        });
    }
}

/// One item's place in the order of a [`Batch`].
pub struct Turn<'a, R> {
    queue: &'a dyn Line<R>,
    number: usize,
    finished: bool,
}

impl<R> Turn<'_, R> {
    /// Sends a result, or one part of it. It is delivered at once if every earlier item is done.
    /// `Break` means that the batch has been stopped.
    pub fn send(&self, result: R) -> ControlFlow<()> {
        self.queue.send(self.number, result)
    }
}

impl<R> fmt::Debug for Turn<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Turn").field("number", &self.number).finish_non_exhaustive()
    }
}

/// Also on a panic, so that no other thread waits for this item for ever.
impl<R> Drop for Turn<'_, R> {
    fn drop(&mut self) {
        self.queue.leave(self.number, self.finished);
    }
}

/// A [`Queue`] without the lifetime of its `deliver`.
trait Line<R> {
    fn send(&self, number: usize, result: R) -> ControlFlow<()>;
    fn leave(&self, number: usize, finished: bool);
}

struct Queue<'d, R> {
    order: Mutex<Order<'d, R>>,
    moved: Condvar,
}

struct Order<'d, R> {
    /// The first item that is not done.
    next: usize,
    /// For the items from `next` on: the results held back, and whether the item is done.
    held: VecDeque<(Vec<R>, bool)>,
    stopped: bool,
    deliver: &'d mut (dyn FnMut(R) -> ControlFlow<()> + Send),
}

impl<R> Order<'_, R> {
    fn held_for(&mut self, number: usize) -> &mut (Vec<R>, bool) {
        let place = number - self.next;
        self.held.resize_with(self.held.len().max(place + 1), Default::default);
        &mut self.held[place]
    }

    fn deliver_what_is_due(&mut self) {
        while let Some((results, done)) = self.held.front_mut() {
            for result in results.drain(..) {
                self.stopped = self.stopped || (self.deliver)(result).is_break();
            }
            if !*done {
                break;
            }
            self.held.pop_front();
            self.next += 1;
        }
    }
}

impl<'d, R> Queue<'d, R> {
    fn wait_until(
        &self,
        mut ready: impl FnMut(&mut Order<'d, R>) -> bool,
    ) -> MutexGuard<'_, Order<'d, R>> {
        let waiting =
            self.moved.wait_while(lock(&self.order), |order| !order.stopped && !ready(order));
        waiting.unwrap_or_else(PoisonError::into_inner)
    }
}

impl<R> Line<R> for Queue<'_, R> {
    fn send(&self, number: usize, result: R) -> ControlFlow<()> {
        let mut order =
            self.wait_until(|order| order.held_for(number).0.len() < MOST_RESULTS_AHEAD);
        order.held_for(number).0.push(result);
        order.deliver_what_is_due();
        if order.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn leave(&self, number: usize, finished: bool) {
        let mut order = lock(&self.order);
        order.held_for(number).1 = true;
        order.stopped |= !finished;
        order.deliver_what_is_due();
        self.moved.notify_all();
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
