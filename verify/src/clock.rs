//! Deadlines, and a stopwatch for one run of a solver.

use std::time::{Duration, Instant};

/// The longest gap between two looks at a stopwatch that still counts. A running solver is looked
/// at every few milliseconds, so a longer gap means that we were suspended, as by Ctrl-Z.
const LONGEST_GAP: Duration = Duration::from_millis(200);

/// The end of an allowed time, which may be too far off for an [`Instant`].
#[derive(Clone, Copy)]
pub(crate) struct Deadline {
    start: Instant,
    allowed: Duration,
}

impl Deadline {
    pub fn after(allowed: Duration) -> Self {
        Self {
            start: Instant::now(),
            allowed,
        }
    }

    pub fn extended(self, more: Duration) -> Self {
        Self {
            allowed: self.allowed.saturating_add(more),
            ..self
        }
    }

    pub fn time_left(self) -> Duration {
        self.allowed.saturating_sub(self.start.elapsed())
    }

    pub fn has_passed(self) -> bool {
        self.time_left().is_zero()
    }
}

/// Measures a solver's time without our own pauses, during which it may be waiting for us to read.
pub(crate) struct Stopwatch {
    last_look: Instant,
    elapsed: Duration,
    pub was_paused: bool,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self {
            last_look: Instant::now(),
            elapsed: Duration::ZERO,
            was_paused: false,
        }
    }

    /// Returns the time so far, without the pauses.
    pub fn look(&mut self) -> Duration {
        let now = Instant::now();
        let gap = now - self.last_look;
        if gap > LONGEST_GAP {
            self.was_paused = true;
        } else {
            self.elapsed += gap;
        }
        self.last_look = now;
        self.elapsed
    }
}
