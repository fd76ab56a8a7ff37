//! Counts of the work done. They are the same on every run.

use serde::Serialize;

use crate::arithmetic::Work;

/// The work that an engine did.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Stats {
    /// How often the engine ran: once, except for halfplanes that face every way.
    pub sweeps: u64,
    /// The steps of all sweeps. For `cutting`: cells and dual points touched by FindMinCost and
    /// ResetCost, list and heap work included. For `pushdown`: cells, nodes and dual points
    /// touched, search steps and swaps. For `direct`: pairs tested, or entries of the pair
    /// algorithm updated. For `interval`: segments. For `fast`: nodes of both trees and candidates
    /// visited, exact tests at their cost, and the operations of `pushdown` after a hand-over. For
    /// a strip, unless by `direct`: pairs tested, partial covers tried, and search steps. With any engine, it
    /// also has the tests that list what is uncovered, and the work between the sweeps of general
    /// halfplanes.
    pub operations: u64,
    /// How many sweeps `fast` handed over to `pushdown`, as it had spent its budget.
    pub handed_over: u64,
    /// How many cuttings `pushdown` gave up as too large, to use its sorted groups alone.
    pub cuttings_given_up: u64,
    /// The hierarchy of `cutting` or `pushdown`; of several, the one with the most conflicts.
    #[serde(flatten)]
    pub cutting: Option<CuttingStats>,
    /// How general halfplanes or a strip were solved; `None` in the other cases.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub route: Option<Route>,
    /// How many Lagrangian lower bounds were computed to prune the sweeps of general halfplanes.
    pub lower_bounds: u64,
    /// How many checks were made, if
    /// [`Options::check_invariants`](crate::Options::check_invariants) asked for them. Each
    /// compares one δ, or a whole structure, with a plain array.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub invariants_checked: Option<u64>,
    /// The running count, whose total becomes `operations` when the solve ends.
    #[serde(skip)]
    pub(crate) work: Work,
    /// The swaps in the sorted groups of `pushdown`. Tests check that some are made.
    #[serde(skip)]
    pub(crate) swaps: u64,
    /// The branch that found the optimum of general halfplanes. Tests check that each is reached.
    #[serde(skip)]
    pub(crate) branch: Option<Branch>,
}

impl Stats {
    /// Adds the work that another thread has counted.
    pub(crate) fn absorb(&mut self, other: Self) {
        self.sweeps += other.sweeps;
        self.work.count(other.work.total());
        self.handed_over += other.handed_over;
        self.cuttings_given_up += other.cuttings_given_up;
        self.lower_bounds += other.lower_bounds;
        self.swaps += other.swaps;
        if let Some(count) = other.invariants_checked {
            self.count_checks(count);
        }
        if let Some(cutting) = other.cutting {
            self.note_cutting(cutting);
        }
    }

    pub(crate) fn count_checks(&mut self, count: u64) {
        *self.invariants_checked.get_or_insert(0) += count;
    }

    pub(crate) fn note_cutting(&mut self, cutting: CuttingStats) {
        let most = self.cutting.as_ref().map(|most| most.total_conflicts);
        if most <= Some(cutting.total_conflicts) {
            self.cutting = Some(cutting);
        }
    }
}

/// The shape of a hierarchical cutting.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CuttingStats {
    /// The r of the cutting: at most n/r arcs cross a leaf.
    pub r: usize,
    /// The paper's ρ: at most n/ρ^i arcs cross a cell of level i.
    pub rho: usize,
    /// The levels, the root's first.
    pub levels: Vec<LevelStats>,
    /// The most children of any cell.
    pub max_children: usize,
    /// The length of all conflict lists together.
    pub total_conflicts: u64,
    /// The entries that ResetCost took out of 𝓛 lists.
    pub cleared: u64,
}

/// One level of a cutting.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LevelStats {
    /// Cells that hold a dual point; the others are not kept.
    pub cells: usize,
    /// The longest conflict list.
    pub max_conflicts: usize,
}

/// The reduction that settled an instance of general halfplanes. `docs/halfplanes.md` has each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(into = "&str")]
#[non_exhaustive]
pub enum Route {
    /// Hit: sweeps from the points of one halfplane.
    Anchors,
    /// Cover: sweeps around a point that lies in few halfplanes, and around their corners.
    Viewpoint,
    /// Cover: the paper's reduction.
    Splits,
    /// No sweep, as the envelope of the candidates shows the instance to be infeasible.
    Envelope,
    /// The pair algorithm: for a strip, or for a cover. It is the only route of
    /// [`Engine::Direct`](crate::Engine::Direct) for a cover.
    Pairs,
    /// Cover: one sweep, after a slight tilt has made all halfplanes face one way.
    Tilt,
}

/// Gives the name that `--stats` prints.
impl From<Route> for &'static str {
    fn from(route: Route) -> Self {
        match route {
            Route::Anchors => "anchors",
            Route::Viewpoint => "viewpoint",
            Route::Splits => "splits",
            Route::Envelope => "envelope",
            Route::Pairs => "pairs",
            Route::Tilt => "tilt",
        }
    }
}

/// The branch of a reduction that has found a selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Branch {
    /// Hit: an anchor alone.
    AnchorAlone,
    /// Hit: an anchor, and a sweep for the rest.
    AnchorAndSweep,
    /// Cover: no selected halfplane holds the viewpoint.
    NoHolder,
    /// Cover: one holds it.
    OneHolder,
    /// Cover: two or more hold it, and the selection is seen from a corner.
    Corner,
    /// Cover: two hold it, and fill the plane.
    FillingPair,
    /// Cover: two hold it, and fill the plane with a third.
    FillingTriple,
    /// Cover: the paper's reduction.
    Splits,
    /// Cover: the pair algorithm.
    Pairs,
}
