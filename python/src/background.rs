//! Runs the libraries on other threads, while the *caller*, a Python thread, waits without the GIL.
//!
//! Each piece of work gets a rayon pool of its own. The global pool must never start: a forked
//! process would inherit it without its threads, and wait for them for ever.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::Duration;

use diskcover_cli::threads;
use diskcover_verify::Error;
use pyo3::prelude::*;
use rayon::ThreadPoolBuilder;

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
#[derive(Clone)]
pub struct Caller {
    /// This is `None` if the work runs on the caller's own thread.
    requests: Option<Sender<Request>>,
    /// The exception with which the caller leaves.
    exception: Arc<OnceLock<PyErr>>,
}

impl Caller {
    /// Runs `job` on the caller's thread. If it raises, the caller leaves with that exception.
    pub fn ask<T: Send + 'static>(
        &self,
        job: impl FnOnce(Python) -> PyResult<T> + Send + 'static,
    ) -> Result<T, Error> {
        let Some(requests) = &self.requests else {
            return Python::attach(job).map_err(|exception| {
                let _ = self.exception.set(exception);
                Error::Interrupted
            });
        };
        let (reply, replies) = mpsc::channel();
        // A request that is not sent is dropped, and so the reply fails too.
        let _ = requests.send(Box::new(move |py| {
            let _ = reply.send(job(py)?);
            Ok(())
        }));
        replies.recv().map_err(|_| Error::Interrupted)
    }

    /// Unwinds the work if the caller has left.
    fn stop_if_left(&self) {
        if self.requests.is_none() {
            let _ = self.ask(|py| py.check_signals());
        }
        if self.exception.get().is_some() {
            // Unlike a panic, this prints nothing.
            resume_unwind(Box::new(()));
        }
    }

    /// Makes a function for reports of progress, which unwinds the work once the caller has left.
    pub fn stopper(&self) -> impl Fn(usize, usize) + Send + Sync + 'static {
        let caller = self.clone();
        move |_, _| caller.stop_if_left()
    }

    /// Returns options under which a solve unwinds once the caller has left.
    pub fn stopping(&self, options: diskcover::Options) -> diskcover::Options {
        let caller = self.clone();
        options.heartbeat(move || caller.stop_if_left())
    }
}

/// Does `work` on about `items` items, and returns its result. Errors and panics become exceptions.
pub fn run<T: Send + 'static>(
    py: Python,
    items: usize,
    work: impl FnOnce(&Caller) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let count = if items < FEW_ITEMS {
        1
    } else {
        threads::wanted()
    };
    let waiting = threads::start_waiting(count, || thread::Builder::new().stack_size(STACK_SIZE));
    let (requests, to_serve) = mpsc::channel();
    let exception = Arc::new(OnceLock::new());
    let caller = Caller {
        requests: (!waiting.is_empty()).then_some(requests),
        exception: Arc::clone(&exception),
    };
    let work = move || catch_unwind(AssertUnwindSafe(|| work(&caller)));

    let outcome = if waiting.is_empty() {
        py.detach(|| on_this_thread(work))
    } else {
        let pool = ThreadPoolBuilder::new()
            .num_threads(waiting.len())
            .spawn_handler(|worker| threads::hand_over(&waiting, worker))
            .build()
            .map_err(errors::fault)?;
        let (result, results) = mpsc::channel();
        pool.spawn(move || drop(result.send(work())));
        // Its threads now end with the work.
        drop(pool);
        if let Err(raised) = serve(py, to_serve) {
            return Err(exception.get_or_init(|| raised).clone_ref(py));
        }
        let received = py.detach(move || {
            for thread in waiting {
                let _ = thread.handle.join();
            }
            results.recv()
        });
        received.map_err(errors::fault)?
    };
    if let Some(raised) = exception.get() {
        return Err(raised.clone_ref(py));
    }
    match outcome {
        Ok(result) => result.map_err(errors::exception),
        Err(panic) => Err(errors::of_panic(&*panic)),
    }
}

/// Does the work where no thread can be had. This one then stays the only worker of a pool.
fn on_this_thread<T>(work: impl FnOnce() -> T) -> T {
    // This fails only if the thread is in a pool already.
    let pool = ThreadPoolBuilder::new().num_threads(1).use_current_thread();
    std::mem::forget(pool.build());
    work()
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
