//! The input of an engine, a [`Sweep`], and its output, the [`Deltas`] δ_1 … δ_n.
//!
//! A *sweep* is one pass of Algorithm 1. Its *demands* are the paper's points p_1 … p_n, in order,
//! and its *candidates* the disks S. Each is kept as a *site*: a point in floats, with its index in
//! the instance. The input is prepared in three steps:
//!
//! 1. A `transform` defines an exact point for each point, disk or halfplane. On these, covering is
//!    a test of distance (the circle form), or of the side of a line or a parabola.
//! 2. `rounding` computes those points in floats, and sets the error bound of the `filter`, which
//!    is the test in floats.
//! 3. `order` sorts the demands by their exact x.

mod copies;
mod deltas;
mod filter;
pub(crate) mod order;
mod rounding;
mod span;
mod transform;

pub(crate) use copies::distinct_candidates;
pub(crate) use deltas::{Assignment, Deltas};
pub(crate) use filter::{Filter, Site, certain_cover};
pub(crate) use span::{BoundingBox, Span, larger, smaller};
pub(crate) use transform::{Form, Role, Transform};

use crate::arithmetic::Work;
use crate::costs::Weights;
use crate::geometry::Xy;
use crate::{Instance, Number, parallel};

/// What an engine is given: the demands in their order, the candidates, and exact tests on them.
///
/// It only borrows, so a sweep over some of the sites is cheap to make.
#[derive(Clone, Copy)]
pub(crate) struct Sweep<'a> {
    pub instance: &'a Instance,
    pub transform: &'a Transform,
    pub filter: Filter,
    pub demands: &'a [Site],
    pub candidates: &'a [Site],
    /// The weights of all candidates of the instance.
    pub weights: &'a Weights<'a>,
}

impl<'a> Sweep<'a> {
    /// Returns the exact coordinates of a site, as the transform gives them.
    pub fn exact_point(&self, role: Role, site: &Site) -> Xy {
        self.transform.point(self.instance, role, site.id as usize)
    }

    /// Returns whether the candidate covers the demand. This is exact: where the filter is in
    /// doubt, the user's coordinates decide.
    #[inline(always)]
    pub fn covers(&self, demand: &Site, candidate: &Site) -> bool {
        (self.filter.covers(demand, candidate))
            .unwrap_or_else(|| self.covers_in_doubt(demand, candidate))
    }

    /// Does the same as `covers`, and adds the work of an exact test to `work`.
    #[inline(always)]
    pub fn covers_counting(&self, demand: &Site, candidate: &Site, work: &mut Work) -> bool {
        self.filter.covers(demand, candidate).unwrap_or_else(|| {
            work.count((self.instance).work_of_test(demand.id as usize, candidate.id as usize));
            self.covers_in_doubt(demand, candidate)
        })
    }

    /// Returns a bit for each of up to 64 demands, which is set if the candidate covers it. They
    /// lie in `bbox`, so one tolerance serves them all.
    #[inline]
    pub fn covered_bits(&self, demands: &[Site], bbox: &BoundingBox, candidate: &Site) -> u64 {
        let tolerance = self.filter.tolerance(candidate, bbox);
        let (mut covered, mut doubtful) = (0, 0);
        self.filter.with_known_form(|filter| {
            for demand in demands.iter().rev() {
                let residual = filter.residual(demand, candidate);
                covered = 2 * covered + u64::from(residual < -tolerance);
                doubtful = 2 * doubtful + u64::from(residual.abs() <= tolerance);
            }
        });
        while doubtful != 0 {
            let bit = doubtful.trailing_zeros();
            covered |= u64::from(self.covers(&demands[bit as usize], candidate)) << bit;
            doubtful ^= 1 << bit;
        }
        covered
    }

    #[cold]
    fn covers_in_doubt(&self, demand: &Site, candidate: &Site) -> bool {
        self.instance
            .covers(demand.id as usize, candidate.id as usize)
    }

    #[inline]
    pub fn weight(&self, candidate: &Site) -> &'a Number {
        self.instance.weight(candidate.id as usize)
    }
}

/// The owner of all that a [`Sweep`] borrows, as a `String` is of a `str`.
pub(crate) struct OwnedSweep<'a> {
    pub instance: &'a Instance,
    pub transform: Transform,
    pub filter: Filter,
    pub demands: Vec<Site>,
    pub candidates: Vec<Site>,
    weights: Weights<'a>,
}

impl<'a> OwnedSweep<'a> {
    /// Makes a site of each item, and sorts the demands. The candidates keep their input order.
    pub fn new(instance: &'a Instance, transform: Transform) -> Self {
        let count = instance.candidate_count();
        let ((demands, candidates, filter), weights) = parallel::join(
            count,
            || rounding::rounded_sites(instance, &transform),
            || Weights::new((0..count).map(|candidate| instance.weight(candidate))),
        );
        let mut owned = Self {
            instance,
            transform,
            filter,
            demands,
            candidates,
            weights,
        };
        owned.sort_demands();
        owned
    }

    pub fn sweep(&self) -> Sweep<'_> {
        Sweep {
            instance: self.instance,
            transform: &self.transform,
            filter: self.filter,
            demands: &self.demands,
            candidates: &self.candidates,
            weights: &self.weights,
        }
    }
}
