//! The ordered sweep problem that every variant is reduced to and every engine solves.
//!
//! Its *demands* are the paper's points p_1 … p_n, in order, and its *candidates* the disks S.

mod copies;
mod deltas;
mod filter;
pub(crate) mod order;
mod plain;
mod rounding;
mod transform;

pub(crate) use copies::distinct_candidates;
pub(crate) use deltas::{Assignment, Deltas};
pub(crate) use filter::{Extent, Filter, Site, Span, larger, smaller, verdict};
pub(crate) use plain::PlainSweep;
pub(crate) use transform::{Chart, Role};

use crate::geometry::Xy;
use crate::{Instance, Number};

/// An instance seen through a chart.
pub(crate) struct Frame<'a> {
    pub instance: &'a Instance,
    pub chart: Chart,
    pub filter: Filter,
}

impl Frame<'_> {
    pub fn exact_site(&self, role: Role, site: &Site) -> Xy {
        self.chart.site(self.instance, role, site.id as usize)
    }

    /// Exact. Where the filter is in doubt, the user's coordinates decide.
    #[inline(always)]
    pub fn covers(&self, demand: &Site, candidate: &Site) -> bool {
        (self.filter.covers(demand, candidate))
            .unwrap_or_else(|| self.covers_in_doubt(demand, candidate))
    }

    /// Like `covers`, but an exact test adds its price to `work`.
    #[inline(always)]
    pub fn covers_counting(&self, demand: &Site, candidate: &Site, work: &mut u64) -> bool {
        self.filter.covers(demand, candidate).unwrap_or_else(|| {
            *work += (self.instance).price_of_test(demand.id as usize, candidate.id as usize);
            self.covers_in_doubt(demand, candidate)
        })
    }

    #[cold]
    fn covers_in_doubt(&self, demand: &Site, candidate: &Site) -> bool {
        self.instance
            .covers(demand.id as usize, candidate.id as usize)
    }

    #[inline]
    pub fn weight(&self, candidate: &Site) -> &Number {
        self.instance.weight(candidate.id as usize)
    }
}

/// A frame with all its sites: demands from left to right, candidates in input order.
pub(crate) struct Charted<'a> {
    pub frame: Frame<'a>,
    pub demands: Vec<Site>,
    pub candidates: Vec<Site>,
}

impl<'a> Charted<'a> {
    pub fn new(instance: &'a Instance, chart: Chart) -> Self {
        let (mut demands, candidates, filter) = rounding::sketch(instance, &chart);
        let frame = Frame {
            instance,
            chart,
            filter,
        };
        order::sort(&frame, &mut demands);
        Self {
            frame,
            demands,
            candidates,
        }
    }

    pub fn sweep(&self) -> Sweep<'_> {
        Sweep {
            frame: &self.frame,
            demands: &self.demands,
            candidates: &self.candidates,
        }
    }
}

/// What an engine is given.
#[derive(Clone, Copy)]
pub(crate) struct Sweep<'a> {
    pub frame: &'a Frame<'a>,
    pub demands: &'a [Site],
    pub candidates: &'a [Site],
}
