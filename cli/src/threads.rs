//! Starts rayon's threads. A sandbox may allow fewer than there are cores, or none.

use std::sync::mpsc;
use std::thread;

use rayon::{ThreadBuilder, ThreadPoolBuilder};

/// Makes the global pool from the threads that can be had, or else from this one. rayon itself gets
/// only one try, and panics at each later use if that fails.
pub fn start() {
    let stated = std::env::var("RAYON_NUM_THREADS")
        .ok()
        .and_then(|count| count.parse().ok());
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let mut waiting = Vec::new();
    for _ in 0..stated.filter(|&count| count > 0).unwrap_or_else(cores) {
        let (sender, receiver) = mpsc::channel();
        let work = move || receiver.recv().map(ThreadBuilder::run);
        if thread::Builder::new().spawn(work).is_err() {
            break;
        }
        waiting.push(sender);
    }
    let pool = ThreadPoolBuilder::new().num_threads(waiting.len().max(1));
    // This fails only if there is a pool already.
    let _ = if waiting.is_empty() {
        pool.use_current_thread().build_global()
    } else {
        let hand_over = |worker: ThreadBuilder| {
            waiting[worker.index()]
                .send(worker)
                .map_err(|_| std::io::ErrorKind::BrokenPipe.into())
        };
        pool.spawn_handler(hand_over).build_global()
    };
}
