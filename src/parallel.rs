//! Uses more cores, where the work is large enough to repay starting them.

use rayon::prelude::*;

/// Fewer items than this are handled on the calling thread.
const THRESHOLD: usize = 16_384;

pub(crate) fn join<A: Send, B: Send>(
    items: usize,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if items < THRESHOLD {
        (first(), second())
    } else {
        rayon::join(first, second)
    }
}

/// Maps the items, and keeps their order. `work` is the number of small steps that all take
/// together.
pub(crate) fn map<T: Send, U: Send>(
    work: usize,
    items: Vec<T>,
    map: impl Fn(T) -> U + Send + Sync,
) -> Vec<U> {
    if work < THRESHOLD {
        items.into_iter().map(map).collect()
    } else {
        items.into_par_iter().map(map).collect()
    }
}

/// Returns the items to `keep`, in their order.
pub(crate) fn filter<T: Copy + Send + Sync>(
    items: &[T],
    keep: impl Fn(&T) -> bool + Send + Sync,
) -> Vec<T> {
    if items.len() < THRESHOLD {
        items.iter().copied().filter(keep).collect()
    } else {
        items.par_iter().copied().filter(keep).collect()
    }
}

/// Returns the first index below `count` that is `wanted`.
pub(crate) fn find(count: usize, wanted: impl Fn(usize) -> bool + Send + Sync) -> Option<usize> {
    if count < THRESHOLD {
        (0..count).find(|&index| wanted(index))
    } else {
        (0..count)
            .into_par_iter()
            .find_first(|&index| wanted(index))
    }
}

pub(crate) fn sort_by<T: Send>(
    items: &mut [T],
    compare: impl Fn(&T, &T) -> std::cmp::Ordering + Sync,
) {
    if items.len() < THRESHOLD {
        items.sort_unstable_by(compare)
    } else {
        items.par_sort_unstable_by(compare)
    }
}

/// Gives `consume` the items `make(0)` to `make(count − 1)`, which a second thread makes a little
/// ahead of their use, in batches.
pub(crate) fn ahead<T: Send, R>(
    count: usize,
    batch_size: usize,
    make: impl Fn(usize) -> T + Sync,
    consume: impl FnOnce(&mut dyn Iterator<Item = T>) -> R,
) -> R {
    if count < THRESHOLD / 4 || rayon::current_num_threads() == 1 {
        return consume(&mut (0..count).map(make));
    }
    std::thread::scope(|scope| {
        let (sender, batches) = std::sync::mpsc::sync_channel::<Vec<T>>(2);
        let make = &make;
        let maker = std::thread::Builder::new().spawn_scoped(scope, move || {
            for start in (0..count).step_by(batch_size) {
                let batch = (start..count.min(start + batch_size)).map(make).collect();
                if sender.send(batch).is_err() {
                    break;
                }
            }
        });
        match maker {
            Ok(_) => consume(&mut batches.into_iter().flatten()),
            // The system has no thread to spare.
            Err(_) => consume(&mut (0..count).map(make)),
        }
    })
}
