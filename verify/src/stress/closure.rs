//! Solvers that are Rust closures.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use diskcover::Instance;

use super::program::DEFAULT_TIMEOUT;
use super::{Attempt, Campaign, Format, Report};
use crate::{Answer, Rejection, Result, Variant, Verdict};

thread_local! {
    /// Whether this thread is in a solver.
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// The message and place of the solver's panic.
    static LAST_PANIC: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Turns the panics of one solver into rejections. Shrinking repeats a panic hundreds of times, so
/// only the first is printed.
#[derive(Default)]
pub(super) struct PanicGuard {
    has_printed: AtomicBool,
}

impl PanicGuard {
    pub fn run<T>(&self, solver: impl FnOnce() -> T) -> Result<T, Rejection> {
        install_hook();
        let was_guarded = IS_GUARDED.replace(true);
        let outcome = catch_unwind(AssertUnwindSafe(solver));
        IS_GUARDED.set(was_guarded);
        let panic = LAST_PANIC.take();
        outcome.map_err(|_| {
            // If there is no message, a later hook has replaced ours, and has done the printing.
            let Some(panic) = panic else {
                return Verdict::Crash.because("the solver panicked");
            };
            if !self.has_printed.swap(true, Ordering::Relaxed) {
                eprintln!("the solver {panic}");
            }
            Verdict::Crash.because(format!("the solver {panic}"))
        })
    }
}

/// Installs, once, a panic hook that stores a solver's panic and does not print it. Other panics go
/// to the earlier hook.
fn install_hook() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let earlier = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            if IS_GUARDED.get() {
                LAST_PANIC.set(Some(panic.to_string()));
            } else {
                earlier(panic);
            }
        }));
    });
}

impl Campaign {
    /// Tests a closure. A panic counts as a crash, and is printed once. A closure that hangs cannot
    /// be stopped. In a thorough campaign, a large case that takes over ten seconds is too slow.
    ///
    /// # Errors
    ///
    /// [`Error::Usage`](crate::Error::Usage) if the settings leave nothing to test, and
    /// [`Error::Fault`](crate::Error::Fault) if diskcover's own answer turns out wrong.
    pub fn run(&self, solver: impl Fn(&Instance) -> Answer + Sync) -> Result<Report> {
        let guard = PanicGuard::default();
        self.run_fallible(DEFAULT_TIMEOUT, |instance, _| {
            Ok(guard.run(|| solver(instance)))
        })
    }

    /// Tests a closure that stands for a solver elsewhere, such as in another language.
    ///
    /// The closure is told how long the solver may take: `timeout`, or less if the campaign ends
    /// sooner. It returns the answer, or why there is none: a crash, an unreadable answer, or a
    /// time-out once that time has passed.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use diskcover_verify::{Campaign, Variant, Verdict};
    ///
    /// let report = Campaign::new(Variant::LOWER_HIT).run_fallible(Duration::MAX, |_, _| {
    ///     Ok(Err(Verdict::Crash.because("not yet written")))
    /// })?;
    /// assert_eq!(report.counterexample.unwrap().rejection.verdict, Verdict::Crash);
    /// # Ok::<(), diskcover_verify::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Campaign::run`]. An error of the closure ends the campaign, and is returned.
    pub fn run_fallible(
        &self,
        timeout: Duration,
        solver: impl Fn(&Instance, Duration) -> Result<Result<Answer, Rejection>> + Sync,
    ) -> Result<Report> {
        let attempt = |instance: &Instance, time_left: Duration| {
            let started = Instant::now();
            let answer = solver(instance, timeout.min(time_left))?;
            let elapsed = started.elapsed();
            let output = answer
                .as_ref()
                .map(Answer::text_in_full)
                .unwrap_or_default();
            Ok(Attempt {
                answer,
                output,
                sanitizer_report: None,
                elapsed,
                was_paused: false,
            })
        };
        self.run_with(&attempt, timeout, &|_| {})
    }
}

/// Runs the default campaign on a closure, for use in a test.
///
/// # Panics
///
/// With the shrunk instance and both answers, if the solver fails.
#[track_caller]
pub fn assert_solver(variant: Variant, solver: impl Fn(&Instance) -> Answer + Sync) {
    let found = match Campaign::new(variant).run(solver) {
        Ok(report) => report.counterexample,
        Err(error) => panic!("the campaign could not run: {error}"),
    };
    if let Some(found) = found {
        let input = Format::Text.write(&found.instance, variant.layout());
        let (input, family) = (input.unwrap_or_default(), found.family.name());
        panic!(
            "{}\nfamily: {family}\ninput:\n{input}the solver's answer:\n{}\na right answer:\n{}",
            found.rejection,
            found.output,
            found.expected.text_in_full()
        );
    }
}
