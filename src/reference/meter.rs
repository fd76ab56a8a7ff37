//! A meter counts work and reports progress. No answer depends on it.

/// A meter has the counts for `Stats`, and the function that is told of progress.
pub(crate) struct Meter<'a> {
    pub anchors: u64,
    pub operations: u64,
    report: &'a dyn Fn(usize, usize),
}

impl<'a> Meter<'a> {
    pub fn new(report: &'a dyn Fn(usize, usize)) -> Self {
        Self {
            anchors: 0,
            operations: 0,
            report,
        }
    }

    /// Makes a meter for one of many sweeps, which has no progress of its own.
    pub fn silent() -> Self {
        Self::new(&|_, _| ())
    }

    pub fn count(&mut self, operations: usize) {
        self.operations += operations as u64;
    }

    /// Adds the work of the sweep from one anchor.
    pub fn count_anchor(&mut self, sweep: &Meter) {
        self.anchors += 1;
        self.operations += sweep.operations;
    }

    pub fn report(&self, done: usize, total: usize) {
        (self.report)(done, total);
    }
}
