//! The choice of an engine, and the other settings of a solve.

use std::fmt;
use std::sync::Arc;

use crate::geometry::Xy;

/// An algorithm for the sweep. All are exact and give the same δ values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// Algorithm 1 evaluated lazily on a kd-tree; as a rule the fastest by far. It hands over to
    /// [`Engine::Pushdown`] after O((nm)^(2/3) + n + m) work, and so shares its bounds.
    #[default]
    Fast,
    /// The paper's Algorithm 2, on a hierarchical cutting, in O(n√m log²m) expected time after
    /// sorting. The chance lies in the cutting, and not in the input.
    Cutting,
    /// The reference: the paper's Algorithm 1, line for line, in O(nm) time. It works in plain
    /// rationals, with its own predicates and reductions. General halfplanes take O(nm²) in all.
    Direct,
    /// The reduction to covering points by segments, and its sweep, in O(nm log m) time.
    Interval,
    /// Algorithm 2 on the same cutting, with lazy tags and sorted groups, in linear expected
    /// memory. It takes O(((nm)^(2/3) + n + m) log(n + m)) expected time, and at worst
    /// O((m√n + n) log(n + m)).
    Pushdown,
}

impl Engine {
    /// Every engine.
    pub const ALL: &[Self] = &[
        Self::Fast,
        Self::Cutting,
        Self::Direct,
        Self::Interval,
        Self::Pushdown,
    ];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Cutting => "cutting",
            Self::Direct => "direct",
            Self::Interval => "interval",
            Self::Pushdown => "pushdown",
        }
    }
}

/// How a general cover is solved.
#[derive(Clone, Debug, Default)]
pub(crate) enum Reduction {
    /// By the route that is likely the least work.
    #[default]
    Automatic,
    Splits,
    Pairs,
    SeenFrom(Xy),
}

/// The choices that an engine makes by itself, unless a test makes them through `probe`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Overrides {
    /// Whether thresholds on size are lowered, so that a few items reach each branch.
    pub has_low_thresholds: bool,
    /// The work after which `fast` hands over.
    pub budget: Option<u64>,
    /// The work after which `pushdown` gives up its cutting.
    pub cutting_budget: Option<u64>,
    /// The size of the groups of `pushdown`, which are then sorted at once.
    pub group_size: Option<usize>,
    pub reduction: Reduction,
}

/// Settings for [`solve_with`](crate::solve_with). None of them changes the optimal weight.
#[derive(Clone)]
#[must_use]
pub struct Options {
    pub(crate) engine: Engine,
    pub(crate) trace: bool,
    pub(crate) takes_strips: bool,
    pub(crate) check_invariants: bool,
    pub(crate) r: Option<usize>,
    pub(crate) seed: u64,
    pub(crate) leaf_size: Option<usize>,
    pub(crate) overrides: Overrides,
    /// The numbers of demands after which a reduction wants to know δ.
    pub(crate) checkpoints: Vec<usize>,
    pub(crate) progress: Option<Arc<dyn Fn(usize, usize) + Send + Sync>>,
    heartbeat: Option<Arc<dyn Fn() + Send + Sync>>,
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Engine::default())
    }
}

impl Options {
    /// The default settings for an engine.
    pub fn new(engine: Engine) -> Self {
        Self {
            engine,
            trace: false,
            takes_strips: false,
            check_invariants: false,
            r: None,
            seed: 0,
            leaf_size: None,
            overrides: Overrides::default(),
            checkpoints: Vec::new(),
            progress: None,
            heartbeat: None,
        }
    }

    /// Sets whether to keep the order and the δ values, for
    /// [`Solution::trace`](crate::Solution::trace).
    pub fn trace(self, trace: bool) -> Self {
        Self { trace, ..self }
    }

    /// Sets whether a [`Case::Strip`](crate::Case::Strip) is solved, and not refused. It takes
    /// cubic time at worst. [`Engine::Direct`] runs the plain pair algorithm on it, and every other
    /// engine the tuned one.
    pub fn strip(self, takes_strips: bool) -> Self {
        Self {
            takes_strips,
            ..self
        }
    }

    /// Sets whether `fast`, `cutting` and `pushdown` check their structure after every operation,
    /// at quadratic cost.
    pub fn check_invariants(self, check_invariants: bool) -> Self {
        Self {
            check_invariants,
            ..self
        }
    }

    /// Sets the cutting's r, which is kept between 1 and n. The default is √m for `cutting`, and
    /// ∛(m²/n) / 12 for `pushdown`, where r = 1 selects the sorted groups alone.
    pub fn r(self, r: usize) -> Self {
        Self { r: Some(r), ..self }
    }

    /// Sets the seed of the cutting's random choices. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the most candidates in a leaf of the kd-tree, at least 2. The default is 32, or 64 for
    /// over 100,000 candidates. The time bound of [`Engine::Fast`] treats it as a constant.
    pub fn leaf_size(self, leaf_size: usize) -> Self {
        Self {
            leaf_size: Some(leaf_size.max(2)),
            ..self
        }
    }

    /// Calls `report(done, total)` from time to time.
    pub fn progress(self, report: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self {
            progress: Some(Arc::new(report)),
            ..self
        }
    }

    /// Returns the `usual` value of a threshold, or the `low` one if a test has asked for that.
    pub(crate) fn threshold<T>(&self, usual: T, low: T) -> T {
        if self.overrides.has_low_thresholds {
            low
        } else {
            usual
        }
    }

    /// Calls `beat` often in all long work, also where that has no progress to report. It may
    /// unwind, which ends the solve.
    #[doc(hidden)]
    pub fn heartbeat(self, beat: impl Fn() + Send + Sync + 'static) -> Self {
        Self {
            heartbeat: Some(Arc::new(beat)),
            ..self
        }
    }

    pub(crate) fn beat(&self) {
        if let Some(beat) = &self.heartbeat {
            beat();
        }
    }

    pub(crate) fn report_progress(&self, done: usize, total: usize) {
        self.beat();
        if let Some(report) = &self.progress {
            report(done, total);
        }
    }

    /// Returns the options for one of many sweeps, which has no progress or trace of its own.
    pub(crate) fn silent(&self) -> Self {
        Self {
            progress: None,
            trace: false,
            ..self.clone()
        }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("engine", &self.engine)
            .field("r", &self.r)
            .field("seed", &self.seed)
            .field("leaf_size", &self.leaf_size)
            .field("overrides", &self.overrides)
            .finish_non_exhaustive()
    }
}
