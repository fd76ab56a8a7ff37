//! What solving returns.

use crate::{Number, Stats};

/// The geometric case that an instance was recognised as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// Equal disks, with a line between the points and the centres.
    SeparableDisks,
    /// Disks of any radii whose centres lie on one line.
    CollinearDisks,
    /// Halfplanes whose normals lie within an open half-turn.
    OneWayHalfplanes,
    /// Any halfplanes.
    GeneralHalfplanes,
    /// Equal disks, with the demands between two parallel lines, and no candidate strictly between
    /// them. [`Options::strip`](crate::Options::strip) asks for it.
    Strip,
}

impl Case {
    /// The name in the command's output.
    pub fn name(self) -> &'static str {
        match self {
            Self::SeparableDisks => "separable-disks",
            Self::CollinearDisks => "collinear-disks",
            Self::OneWayHalfplanes => "one-way-halfplanes",
            Self::GeneralHalfplanes => "general-halfplanes",
            Self::Strip => "strip",
        }
    }
}

/// The line a·x + b·y = c.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// The factor of x.
    pub a: Number,
    /// The factor of y.
    pub b: Number,
    /// The right-hand side.
    pub c: Number,
}

impl Line {
    /// Makes the line a·x + b·y = c.
    pub fn new(a: Number, b: Number, c: Number) -> Self {
        Self { a, b, c }
    }
}

/// The course of a sweep.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace {
    /// The direction of the sweep, as a vector of any length.
    pub direction: [Number; 2],
    /// The demands p_1 … p_n, as indices. Ties keep their input order.
    pub order: Vec<usize>,
    /// δ_i is the least weight that reaches p_1 … p_i. The list ends before the first infinite one.
    pub deltas: Vec<Number>,
}

/// A demand that no candidate reaches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Uncovered {
    /// The index of the demand.
    pub index: usize,
    /// For equal disks: the nearest candidate, the first of several, and its squared distance.
    pub nearest: Option<(usize, Number)>,
}

/// An optimal selection, or the reason why there is none.
///
/// ```
/// use diskcover::{Instance, Point, Problem, Region};
///
/// let instance = Instance::new(Problem::Cover, [Point::new(3, 4)], [Region::disk(0, 0, 1)?])?;
/// let solution = diskcover::solve(&instance)?;
/// assert_eq!(solution.weight(), None);
/// assert_eq!(solution.uncovered()[0].index, 0);
/// assert_eq!(solution.sufficient_radius_squared(), Some(&25.into()));
/// # Ok::<(), diskcover::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) case: Case,
    pub(crate) lines: Vec<Line>,
    pub(crate) weight: Option<Number>,
    pub(crate) selected: Vec<usize>,
    pub(crate) uncovered: Vec<Uncovered>,
    pub(crate) trace: Option<Trace>,
    pub(crate) stats: Stats,
}

impl Solution {
    /// The optimal weight; `None` if the instance is infeasible.
    pub fn weight(&self) -> Option<&Number> {
        self.weight.as_ref()
    }

    /// The indices of the selected candidates, ascending; none if the instance is infeasible.
    pub fn selected(&self) -> &[usize] {
        &self.selected
    }

    /// Every demand that no candidate reaches, ascending. Only an infeasible instance has any,
    /// unless [they are skipped](crate::questions::Conditions::skip_unreachable).
    pub fn uncovered(&self) -> &[Uncovered] {
        &self.uncovered
    }

    /// For an infeasible instance of equal disks: the square of the smallest radius that makes it
    /// feasible.
    pub fn sufficient_radius_squared(&self) -> Option<&Number> {
        self.uncovered
            .iter()
            .filter_map(|demand| Some(&demand.nearest.as_ref()?.1))
            .max()
    }

    /// How the instance was solved.
    pub fn case(&self) -> Case {
        self.case
    }

    /// For disks: the separating line, or the line of the centres.
    pub fn line(&self) -> Option<&Line> {
        match &self.lines[..] {
            [line] => Some(line),
            _ => None,
        }
    }

    /// The two lines of a strip, or else [`Solution::line`] if there is one.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The course of the sweep, if [`Options::trace`](crate::Options::trace) asked for it.
    /// [`Case::GeneralHalfplanes`] and [`Case::Strip`] take no single sweep, and have none.
    pub fn trace(&self) -> Option<&Trace> {
        self.trace.as_ref()
    }

    /// The work done.
    pub fn stats(&self) -> &Stats {
        &self.stats
    }
}
