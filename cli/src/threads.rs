//! Starts rayon's threads. A sandbox may allow fewer than there are cores, or none.

use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use rayon::{ThreadBuilder, ThreadPoolBuilder};

/// The address space that a thread reserves: its stack, and twice a heap of glibc's allocator.
const SPACE_OF_A_THREAD: u64 = (8 + 2 * 64) << 20;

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

/// Returns the limit on the address space, as `ulimit -v` sets it, if there is one.
fn address_space() -> Option<u64> {
    #[cfg(unix)]
    return rustix::process::getrlimit(rustix::process::Resource::As).current;
    #[cfg(not(unix))]
    return None;
}

/// Starts up to `count` threads, as far as the system allows. Together they take at most a third
/// of a limited address space, as the process aborts when its data find no room.
pub fn start_waiting(count: usize, builder: impl Fn() -> thread::Builder) -> Vec<Waiting> {
    let affordable = address_space().unwrap_or(u64::MAX) / 3 / SPACE_OF_A_THREAD;
    let mut waiting = Vec::new();
    for _ in 0..affordable.min(count as u64) {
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
