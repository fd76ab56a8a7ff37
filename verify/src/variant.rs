//! The eight problems and the two strips, each of which is a *variant*.

use diskcover::{Case, Problem, RegionKind};

/// A geometric case, with cover or hit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variant {
    name: &'static str,
    case: Case,
    problem: Problem,
}

impl Variant {
    /// Equal disks, with points on or above the x-axis and centres on or below: the paper's
    /// problem.
    pub const DISKS_COVER: Self = Self::new("disks-cover", Case::SeparableDisks, Problem::Cover);
    /// The geometry of [`Variant::DISKS_COVER`], where points are selected.
    pub const DISKS_HIT: Self = Self::new("disks-hit", Case::SeparableDisks, Problem::Hit);
    /// Disks of any radii with centres on the x-axis, and points anywhere.
    pub const COLLINEAR_COVER: Self =
        Self::new("collinear-cover", Case::CollinearDisks, Problem::Cover);
    /// The geometry of [`Variant::COLLINEAR_COVER`], where points are selected.
    pub const COLLINEAR_HIT: Self = Self::new("collinear-hit", Case::CollinearDisks, Problem::Hit);
    /// Halfplanes with b > 0.
    pub const LOWER_COVER: Self = Self::new("lower-cover", Case::OneWayHalfplanes, Problem::Cover);
    /// The geometry of [`Variant::LOWER_COVER`], where points are selected.
    pub const LOWER_HIT: Self = Self::new("lower-hit", Case::OneWayHalfplanes, Problem::Hit);
    /// Any halfplanes.
    pub const HALFPLANES_COVER: Self =
        Self::new("halfplanes-cover", Case::GeneralHalfplanes, Problem::Cover);
    /// The geometry of [`Variant::HALFPLANES_COVER`], where points are selected.
    pub const HALFPLANES_HIT: Self =
        Self::new("halfplanes-hit", Case::GeneralHalfplanes, Problem::Hit);
    /// Equal disks, with points on or above the x-axis. Each centre lies on or below that axis, or
    /// at least as high as every point.
    pub const STRIP_COVER: Self = Self::new("strip-cover", Case::Strip, Problem::Cover);
    /// Equal disks, with centres on or below the x-axis. Each point lies on or above that axis, or
    /// at least as low as every centre, and points are selected.
    pub const STRIP_HIT: Self = Self::new("strip-hit", Case::Strip, Problem::Hit);

    /// Every variant, with the two that need [`Options::strip`](diskcover::Options::strip).
    pub const WITH_STRIPS: &[Self] = &[
        Self::DISKS_COVER,
        Self::DISKS_HIT,
        Self::COLLINEAR_COVER,
        Self::COLLINEAR_HIT,
        Self::LOWER_COVER,
        Self::LOWER_HIT,
        Self::HALFPLANES_COVER,
        Self::HALFPLANES_HIT,
        Self::STRIP_COVER,
        Self::STRIP_HIT,
    ];

    /// The eight that [`diskcover::solve`] takes.
    pub const ALL: &[Self] = Self::WITH_STRIPS.split_at(8).0;

    /// The six that one sweep solves: all but general halfplanes and strips.
    pub const ONE_SWEEP: &[Self] = Self::ALL.split_at(6).0;

    const fn new(name: &'static str, case: Case, problem: Problem) -> Self {
        Self {
            name,
            case,
            problem,
        }
    }

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The geometry. A small instance may also belong to a simpler case, and be solved as that.
    pub fn case(self) -> Case {
        self.case
    }

    /// Whether regions are selected to cover points, or points to hit regions.
    pub fn problem(self) -> Problem {
        self.problem
    }

    /// The most points, and the most regions, that any right solver should manage.
    pub(crate) fn usual_size(self) -> usize {
        // The known algorithms for the others take n^3 steps and more.
        if self.takes_one_sweep() { 3_000 } else { 20 }
    }

    /// Whether it is among [`Variant::ONE_SWEEP`].
    pub(crate) fn takes_one_sweep(self) -> bool {
        Self::ONE_SWEEP.contains(&self)
    }

    /// The layout in which its instances are written.
    pub fn layout(self) -> RegionKind {
        match self.case {
            Case::SeparableDisks | Case::Strip => RegionKind::EqualDisks,
            Case::CollinearDisks => RegionKind::Disks,
            _ => RegionKind::Halfplanes,
        }
    }
}
