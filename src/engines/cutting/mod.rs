//! Algorithm 2 (section 4): Algorithm 1 in the dual, on a hierarchical cutting.
//!
//! `arcs`, `trapezoid` and `hierarchy` are the geometry; `costs` and `operations` the data
//! structure; `check_cutting` and `shadow` the checkers.

pub(crate) mod arcs;
mod check_cutting;
mod costs;
pub(crate) mod hierarchy;
mod operations;
mod shadow;
#[cfg(test)]
mod tests;
mod trapezoid;

use arcs::{Arc, Arcs};
use costs::{Costs, Priced};
use hierarchy::Cutting;
use operations::Division;
use shadow::Shadow;

use crate::error::Result;
use crate::sweep::{Deltas, Sweep};
use crate::{CuttingStats, Number, Options, Stats};

pub(super) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    let n = sweep.demands.len();
    let arcs = Arcs::new(*sweep);
    let cutting = Cutting::new(&arcs, options.r, options.seed);
    let mut structure = Structure::new(&arcs, &cutting, options.check_invariants)?;

    let mut deltas = Deltas::default();
    for i in 0..n {
        let disk = structure.disk(i as Arc);
        // Stopping at the first ∞ keeps ∞ − ∞ out of λ.
        let Some((delta, q)) = structure.find_min_cost(&disk)? else {
            break;
        };
        structure.reset_cost(&disk, &delta)?;
        deltas.push(delta, sweep.candidates[q as usize]);
        options.report_progress(i + 1, n);
    }

    stats.operations += structure.costs.operations;
    let own = CuttingStats {
        cleared: structure.costs.cleared,
        ..cutting.stats()
    };
    stats.cutting = stats
        .cutting
        .take()
        .into_iter()
        .chain([own])
        .max_by_key(|stats| stats.total_conflicts);
    Ok(deltas)
}

/// The two key operations, each followed by the checkers if they are on.
pub(crate) struct Structure<'a> {
    arcs: &'a Arcs<'a>,
    costs: Costs<'a>,
    shadow: Option<Shadow>,
}

/// A dual disk d_i, ready for either operation.
pub(crate) struct DualDisk {
    i: Arc,
    division: Division,
    /// Whether it holds each dual point; filled for the checkers alone.
    held: Vec<bool>,
}

impl<'a> Structure<'a> {
    pub fn new(arcs: &'a Arcs<'a>, cutting: &'a Cutting, checked: bool) -> Result<Self> {
        if checked {
            check_cutting::check_cutting(cutting, arcs)?;
        }
        let weights = arcs
            .sweep
            .candidates
            .iter()
            .map(|site| arcs.sweep.frame.weight(site).clone());
        let costs = Costs::new(cutting, weights.collect());
        Ok(Self {
            arcs,
            shadow: checked.then(|| Shadow::new(&costs)).transpose()?,
            costs,
        })
    }

    pub fn disk(&self, i: Arc) -> DualDisk {
        let holds = |q| self.arcs.holds(i, q);
        let checked = if self.shadow.is_some() {
            self.costs.weights.len() as u32
        } else {
            0
        };
        DualDisk {
            i,
            division: Division::new(self.costs.cutting, i, holds),
            held: (0..checked).map(holds).collect(),
        }
    }

    pub fn find_min_cost(&mut self, disk: &DualDisk) -> Result<Option<Priced>> {
        let found = self.costs.find_min_cost(&disk.division);
        if let Some(shadow) = &self.shadow {
            let step = format!("FindMinCost in step {}", disk.i + 1);
            shadow.after_find(&self.costs, &disk.division, &disk.held, &found, &step)?;
        }
        Ok(found)
    }

    pub fn reset_cost(&mut self, disk: &DualDisk, delta: &Number) -> Result<()> {
        self.costs.reset_cost(&disk.division, delta);
        if let Some(shadow) = &mut self.shadow {
            let step = format!("ResetCost in step {}", disk.i + 1);
            shadow.after_reset(&self.costs, &disk.division, &disk.held, delta, &step)?;
        }
        Ok(())
    }
}
