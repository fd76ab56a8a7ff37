//! Algorithm 2 (section 4): Algorithm 1 in the dual, on a hierarchical cutting.

use super::invariants::Checker;
use super::operations::Division;
use super::preprocessing::{Costs, PointCost};
use crate::costs::Amount;
use crate::costs::{Integers, Ledger};
use crate::cutting::arcs::{ArcId, Arcs};
use crate::cutting::checker;
use crate::cutting::hierarchy::{Cutting, Depth, Lists};
use crate::cutting::links::Links;
use crate::error::Result;
use crate::sweep::{Deltas, Sweep};
use crate::{CuttingStats, Options, Stats, parallel};

/// Section 4.4.
pub(crate) fn depth(sweep: &Sweep, options: &Options) -> Depth {
    Depth::exactly(options.r.unwrap_or(sweep.candidates.len().isqrt()))
}

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    let arcs = Arcs::new(*sweep);
    let cutting = Cutting::new(&arcs, depth(sweep, options), options.seed, Lists::Kept);
    let plane = DualPlane::new(&arcs, &cutting, options.check_invariants)?;

    let weights = sweep.candidates.iter().map(|site| sweep.weight(site));
    match Integers::new(weights.clone()) {
        Some(whole) => {
            let deltas = algorithm_2(&plane, whole.multiples.clone(), options, stats)?;
            Ok(deltas.valued(options, |delta| whole.value(delta)))
        }
        None => algorithm_2(&plane, weights.cloned().collect(), options, stats),
    }
}

fn algorithm_2<A: Amount>(
    plane: &DualPlane,
    weights: Vec<A>,
    options: &Options,
    stats: &mut Stats,
) -> Result<Deltas<A>> {
    let sweep = plane.arcs.sweep;
    let n = sweep.demands.len();
    let mut structure = Structure::new(plane, weights)?;
    let mut deltas = Deltas::default();
    let steps = |disks: &mut dyn Iterator<Item = DualDisk>| -> Result<()> {
        for disk in disks {
            // Stopping at the first ∞ keeps ∞ − ∞ out of λ.
            let Some((delta, q)) = structure.find_min_cost(&disk)? else {
                break;
            };
            structure.reset_cost(&disk, &delta)?;
            deltas.push(delta, sweep.candidates[q as usize]);
            options.report_progress(disk.i as usize + 1, n);
        }
        Ok(())
    };
    // How a disk divides Q depends on no cost, so another core can work that out.
    parallel::ahead(n, |i| plane.disk(i as ArcId), steps)?;

    stats.operations += structure.costs.operations;
    stats.note_cutting(CuttingStats {
        cleared: structure.costs.cleared,
        ..plane.cutting.stats()
    });
    Ok(deltas)
}

/// All that stays the same during a sweep.
pub(crate) struct DualPlane<'a> {
    pub(super) arcs: &'a Arcs<'a>,
    cutting: &'a Cutting,
    links: Links,
    /// Whether the checkers are on.
    is_checked: bool,
}

/// A dual disk d_i, ready for either operation.
pub(crate) struct DualDisk {
    i: ArcId,
    pub(super) division: Division,
    /// Whether it holds each dual point; filled for the checkers alone.
    pub(super) held: Vec<bool>,
}

impl<'a> DualPlane<'a> {
    pub fn new(arcs: &'a Arcs<'a>, cutting: &'a Cutting, is_checked: bool) -> Result<Self> {
        if is_checked {
            checker::check_cutting(cutting, arcs)?;
        }
        Ok(Self {
            arcs,
            cutting,
            links: Links::new(cutting),
            is_checked,
        })
    }

    pub fn disk(&self, i: ArcId) -> DualDisk {
        let holds = |q| self.arcs.holds(i, q);
        let mut held = Vec::new();
        if self.is_checked {
            held.extend((0..self.cutting.leaf_of.len() as u32).map(holds));
        }
        let division = Division::new(&self.cutting.crossed[i as usize], &self.links, holds);
        DualDisk { i, division, held }
    }
}

/// The two key operations, each followed by the checkers if they are on.
pub(crate) struct Structure<'a, A> {
    pub(super) costs: Costs<'a, A>,
    pub(super) checker: Option<Checker<A>>,
}

impl<'a, A: Amount> Structure<'a, A> {
    pub fn new(plane: &'a DualPlane, weights: Vec<A>) -> Result<Self> {
        let costs = Costs::new(plane.cutting, &plane.links, weights);
        let mut checker = None;
        if plane.is_checked {
            checker = Some(Checker::new(&costs)?);
        }
        Ok(Self { costs, checker })
    }

    pub fn find_min_cost(&mut self, disk: &DualDisk) -> Result<Option<PointCost<A>>> {
        let found = self.costs.find_min_cost(&disk.division);
        if let Some(checker) = &self.checker {
            let step = format!("FindMinCost in step {}", disk.i + 1);
            checker.after_find(&self.costs, &disk.division, &disk.held, &found, &step)?;
        }
        Ok(found)
    }

    pub fn reset_cost(&mut self, disk: &DualDisk, delta: &A) -> Result<()> {
        self.costs.reset_cost(&disk.division, delta);
        if let Some(checker) = &mut self.checker {
            let step = format!("ResetCost in step {}", disk.i + 1);
            checker.after_reset(&self.costs, &disk.division, &disk.held, delta, &step)?;
        }
        Ok(())
    }
}
