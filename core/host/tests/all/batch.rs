//! Order, streaming and stopping in a batch.

use std::num::NonZeroUsize;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::{Mutex, mpsc};

use gridwright_host::solve::Batch;

fn on_threads(count: usize) -> Batch {
    let mut batch = Batch::new();
    batch.threads = NonZeroUsize::new(count);
    batch
}

#[test]
fn results_come_in_order_though_the_first_item_ends_after_others() {
    let (tell, told) = mpsc::channel();
    let told = Mutex::new(told);
    let parts = |item: usize| {
        (0..if item % 50 == 40 { 200 } else { item % 3 }).map(move |part| (item, part))
    };
    let mut delivered = Vec::new();
    on_threads(4).run(
        0..3000,
        |item, _, turn| {
            match item {
                0 => told.lock().unwrap().recv().unwrap(),
                20 => tell.send(()).unwrap(),
                _ => {}
            }
            parts(item).try_for_each(|part| turn.send(part))
        },
        |part| {
            delivered.push(part);
            Continue(())
        },
    );
    assert_eq!(delivered, (0..3000).flat_map(parts).collect::<Vec<_>>());
}

#[test]
fn endless_items_with_endless_results_stream_until_stopped() {
    let mut delivered = Vec::new();
    on_threads(3).run(
        0_u64..,
        |item, _, turn| (0_u64..).try_for_each(|part| turn.send((item, part))),
        |part| {
            delivered.push(part);
            if delivered.len() < 500 { Continue(()) } else { Break(()) }
        },
    );
    assert_eq!(delivered, (0..500).map(|part| (0, part)).collect::<Vec<_>>());
}

#[test]
#[should_panic]
fn a_panic_in_one_item_does_not_hang_the_others() {
    let work = |item, _: &mut _, turn: &gridwright_host::solve::Turn<'_, u32>| {
        assert_ne!(item, 0);
        (0..).try_for_each(|part| turn.send(part))
    };
    on_threads(2).run(0..10, work, |_| Continue(()));
}
