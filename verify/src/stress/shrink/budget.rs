//! The *budget* of shrinking, over a whole campaign: a time, and *tries*, which are runs of the
//! solver.

use std::cell::Cell;
use std::time::Duration;

use crate::clock::Deadline;

/// The tries in a full budget. As a rule they run out before the time does, which makes the result
/// the same on every machine.
const MOST_TRIES: usize = 2_500;
/// The time in a full budget, for solvers that are slow or that fail by hanging.
const MOST_TIME: Duration = Duration::from_secs(45);

pub(in crate::stress) struct Budget {
    tries: Cell<usize>,
    deadline: Deadline,
}

impl Budget {
    /// Makes a full budget, unless the campaign ends sooner.
    pub fn until(end_of_campaign: Deadline) -> Self {
        Self {
            tries: Cell::new(MOST_TRIES),
            deadline: Deadline::after(MOST_TIME.min(end_of_campaign.time_left())),
        }
    }

    pub fn is_spent(&self) -> bool {
        self.tries.get() == 0 || self.deadline.has_passed()
    }

    /// Uses up one try, and returns how long it may run. `None` if the budget is spent.
    pub fn spend(&self) -> Option<Duration> {
        if self.is_spent() {
            return None;
        }
        self.tries.set(self.tries.get() - 1);
        Some(self.deadline.time_left())
    }

    /// Splits off one of `parts` equal shares of what is left.
    pub fn take_share(&mut self, parts: usize) -> Self {
        let tries = self.tries.get() / parts;
        *self.tries.get_mut() -= tries;
        Self {
            tries: Cell::new(tries),
            deadline: Deadline::after(self.deadline.time_left() / parts as u32),
        }
    }

    pub fn give_back(&mut self, share: Self) {
        *self.tries.get_mut() += share.tries.get();
    }
}
