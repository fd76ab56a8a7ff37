//! Runs the libraries on other threads, while the *caller*, a Python thread, waits without the GIL.
//!
//! Each piece of work gets a rayon pool of its own. The global pool must never start: a forked
//! process would inherit it without its threads, and wait for them for ever.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use diskcover_verify::Error;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::errors;

/// Work on fewer items than this gets one thread, as it would be done before all had started.
const FEW_ITEMS: usize = 4_096;
/// The stack size of a thread, which is that of the command's main thread on Linux.
const STACK_SIZE: usize = 8 << 20;
/// The caller looks for Ctrl-C after at most this time.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// Something that the work wants done in Python.
type Request = Box<dyn FnOnce(Python) -> PyResult<()> + Send>;

/// The link from the work to its caller.
pub struct Caller {
    requests: Sender<Request>,
    has_left: Arc<AtomicBool>,
}

impl Caller {
    /// Runs `job` on the caller's thread. If it raises, the caller leaves with that exception.
    pub fn ask<T: Send + 'static>(
        &self,
        job: impl FnOnce(Python) -> PyResult<T> + Send + 'static,
    ) -> Result<T, Error> {
        let (reply, replies) = mpsc::channel();
        // A request that is not sent is dropped, and so the reply fails too.
        let _ = self.requests.send(Box::new(move |py| {
            let _ = reply.send(job(py)?);
            Ok(())
        }));
        replies.recv().map_err(|_| Error::Interrupted)
    }

    /// Makes a function for reports of progress, which unwinds the work once the caller has left.
    pub fn stopper(&self) -> impl Fn(usize, usize) + Send + Sync + 'static {
        let has_left = Arc::clone(&self.has_left);
        move |_, _| {
            if has_left.load(Ordering::Relaxed) {
                // Unlike a panic, this prints nothing.
                resume_unwind(Box::new(()));
            }
        }
    }
}

/// Does `work` on about `items` items, and returns its result. Errors and panics become exceptions.
pub fn run<T: Send + 'static>(
    py: Python,
    items: usize,
    work: impl FnOnce(&Caller) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let mut threads = Vec::new();
    let pool = rayon::ThreadPoolBuilder::new()
        // 0 stands for all cores, or for RAYON_NUM_THREADS.
        .num_threads(if items < FEW_ITEMS { 1 } else { 0 })
        .spawn_handler(|worker| {
            let builder = thread::Builder::new().stack_size(STACK_SIZE);
            threads.push(builder.spawn(|| worker.run())?);
            Ok(())
        })
        .build()
        .map_err(|cause| PyOSError::new_err(format!("cannot start a thread: {cause}")))?;

    let ((requests, to_serve), (result, results)) = (mpsc::channel(), mpsc::channel());
    let has_left = Arc::new(AtomicBool::new(false));
    let caller = Caller {
        requests,
        has_left: Arc::clone(&has_left),
    };
    pool.spawn(move || {
        let _ = result.send(catch_unwind(AssertUnwindSafe(|| work(&caller))));
    });
    // Its threads now end with the work.
    drop(pool);

    if let Err(exception) = serve(py, to_serve) {
        has_left.store(true, Ordering::Relaxed);
        return Err(exception);
    }
    let outcome = py.detach(move || {
        for thread in threads {
            let _ = thread.join();
        }
        results.recv()
    });
    match outcome {
        Ok(Ok(result)) => result.map_err(errors::exception),
        Ok(Err(panic)) => Err(errors::of_panic(&*panic)),
        Err(cause) => Err(errors::fault(cause)),
    }
}

/// Serves requests until the work ends, or until one of them or a signal raises an exception.
fn serve(py: Python, mut requests: Receiver<Request>) -> PyResult<()> {
    loop {
        let borrowed = &mut requests;
        match py.detach(move || borrowed.recv_timeout(SIGNAL_INTERVAL)) {
            Ok(request) => request(py)?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        }
        py.check_signals()?;
    }
}
