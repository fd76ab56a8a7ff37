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

/// Maps consecutive chunks of `items`, and keeps their order.
pub(crate) fn map_chunks<T: Sync, U: Send>(
    items: &[T],
    map: impl Fn(&[T]) -> U + Send + Sync,
) -> Vec<U> {
    if items.len() < THRESHOLD {
        vec![map(items)]
    } else {
        items.par_chunks(THRESHOLD).map(map).collect()
    }
}

/// The first index below `count` that is `wanted`.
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
