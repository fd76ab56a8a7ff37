//! What shrinking may cost, over a whole campaign.

use std::cell::Cell;
use std::time::{Duration, Instant};

/// This limit is the usual one, and makes the result the same on every machine.
const MOST_TRIES: usize = 2_500;
/// For solvers that are slow, or that fail by hanging.
const MOST_TIME: Duration = Duration::from_secs(45);

pub(in crate::stress) struct Budget {
    tries: Cell<usize>,
    deadline: Instant,
}

impl Budget {
    pub fn new() -> Self {
        Self {
            tries: Cell::new(MOST_TRIES),
            deadline: Instant::now() + MOST_TIME,
        }
    }

    fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }

    pub fn is_spent(&self) -> bool {
        self.tries.get() == 0 || self.time_left().is_zero()
    }

    /// Pays for one start of the solver, and says how long it may run.
    pub fn spend(&self) -> Option<Duration> {
        if self.is_spent() {
            return None;
        }
        self.tries.set(self.tries.get() - 1);
        Some(self.time_left())
    }

    /// One of `parts` equal shares of what is left.
    pub fn take_share(&mut self, parts: usize) -> Self {
        let tries = self.tries.get() / parts;
        *self.tries.get_mut() -= tries;
        Self {
            tries: Cell::new(tries),
            deadline: Instant::now() + self.time_left() / parts as u32,
        }
    }

    pub fn give_back(&mut self, share: Self) {
        *self.tries.get_mut() += share.tries.get();
    }
}
