//! Work on several threads, with results that do not depend on timing.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError, mpsc};

/// The stack size of a job. Solvers may recurse deeply, and an overflow would end the whole
/// process.
const STACK_SIZE: usize = 64 << 20;

/// About this much address space is reserved for a thread, most of it by glibc's allocator.
const SPACE_OF_A_THREAD: u64 = 136 << 20;

/// Returns how many threads fit into a third of the address space, which `ulimit -v` may limit. The
/// rest is for the data, as the process aborts when they find no room.
#[doc(hidden)]
pub fn affordable_threads() -> usize {
    #[cfg(unix)]
    let limit = rustix::process::getrlimit(rustix::process::Resource::As).current;
    #[cfg(not(unix))]
    let limit: Option<u64> = None;
    limit.map_or(usize::MAX, |bytes| (bytes / 3 / SPACE_OF_A_THREAD) as usize)
}

/// Runs `work` on the tasks, and hands the results to `take` in the order of the tasks, until it
/// breaks. Tasks that have started by then are finished, and their results dropped.
pub(super) fn in_order<Task, Done: Send, Stop>(
    jobs: usize,
    tasks: impl Iterator<Item = Task> + Send,
    work: impl Fn(Task) -> Done + Sync,
    mut take: impl FnMut(Done) -> ControlFlow<Stop>,
) -> Option<Stop> {
    let tasks = Mutex::new(tasks.enumerate());
    let next_task = || tasks.lock().unwrap_or_else(PoisonError::into_inner).next();
    let is_inside_rayon = rayon::current_thread_index().is_some();
    std::thread::scope(|scope| {
        // With no buffer, a job learns at once that the receiver has gone.
        let (sender, receiver) = mpsc::sync_channel(0);
        let mut has_a_thread = false;
        for _ in 0..jobs.min(affordable_threads()) {
            let (sender, work) = (sender.clone(), &work);
            let job = move || {
                while let Some((position, task)) = next_task() {
                    if sender.send((position, work(task))).is_err() {
                        break;
                    }
                }
            };
            let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
            let started = if is_inside_rayon {
                thread.spawn_scoped(scope, || in_a_pool_of_its_own(job))
            } else {
                thread.spawn_scoped(scope, job)
            };
            has_a_thread |= started.is_ok();
        }
        drop(sender);
        if !has_a_thread {
            let mut results = std::iter::from_fn(next_task).map(|(_, task)| work(task));
            return results.try_for_each(take).break_value();
        }

        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (position, done) in receiver {
            early.insert(position, done);
            while let Some(done) = early.remove(&due) {
                due += 1;
                if let ControlFlow::Break(stop) = take(done) {
                    return Some(stop);
                }
            }
        }
        None
    })
}

/// Runs a job in a rayon pool of its own. A caller inside rayon blocks one of its pool's workers.
/// If all are blocked so, parallel work that a job gave to that pool would never start.
fn in_a_pool_of_its_own(job: impl FnOnce() + Send) {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .stack_size(STACK_SIZE);
    match pool.build() {
        Ok(pool) => pool.install(job),
        // With no thread to spare, this one becomes the pool.
        Err(_) => {
            let pool = rayon::ThreadPoolBuilder::new()
                .num_threads(1)
                .use_current_thread();
            pool.build().expect("no thread is started").install(job);
        }
    }
}
