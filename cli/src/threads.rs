//! Starts rayon's threads. A sandbox may allow fewer than there are cores, or none.

use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use diskcover_verify::affordable_threads;
use rayon::{ThreadBuilder, ThreadPoolBuilder};

/// A thread that waits to become a worker of a pool. It ends if it is dropped before.
pub struct Waiting {
    worker: Sender<ThreadBuilder>,
    /// The handle by which its end can be awaited.
    pub handle: JoinHandle<()>,
}

/// Returns how many threads are wanted: one for each core, or as many as `RAYON_NUM_THREADS` says.
pub fn wanted() -> usize {
    let stated = std::env::var("RAYON_NUM_THREADS").unwrap_or_default();
    match stated.parse() {
        Ok(count) if count > 0 => count,
        _ => thread::available_parallelism().map_or(1, usize::from),
    }
}

/// Starts up to `count` threads, as far as the system allows and there is room for them.
pub fn start_waiting(count: usize, builder: impl Fn() -> thread::Builder) -> Vec<Waiting> {
    let mut waiting = Vec::new();
    for _ in 0..count.min(affordable_threads()) {
        let (worker, receiver) = mpsc::channel::<ThreadBuilder>();
        let work = move || {
            if let Ok(worker) = receiver.recv() {
                worker.run();
            }
        };
        match builder().spawn(work) {
            Ok(handle) => waiting.push(Waiting { worker, handle }),
            Err(_) => break,
        }
    }
    waiting
}

/// Makes one of the waiting threads a worker. This is the spawn handler of their pool.
///
/// # Errors
///
/// Fails if that thread has ended.
pub fn hand_over(waiting: &[Waiting], worker: ThreadBuilder) -> io::Result<()> {
    let sent = waiting[worker.index()].worker.send(worker);
    sent.map_err(|_| io::ErrorKind::BrokenPipe.into())
}

/// Makes the global pool from the threads that can be had, or else from this one. rayon itself gets
/// only one try, and panics at each later use if that fails.
pub(crate) fn start() {
    let waiting = start_waiting(wanted(), thread::Builder::new);
    let pool = ThreadPoolBuilder::new().num_threads(waiting.len().max(1));
    // This fails only if there is a pool already.
    let _ = if waiting.is_empty() {
        pool.use_current_thread().build_global()
    } else {
        pool.spawn_handler(|worker| hand_over(&waiting, worker))
            .build_global()
    };
}
