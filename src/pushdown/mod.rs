//! The engine `pushdown` runs Algorithm 2 on the paper's cutting, with a structure of its own for
//! the costs. Lazy tags replace the paper's values λ and lists 𝓛, and sorted groups replace the
//! heaps 𝓗 in the leaves. `docs/pushdown.md` proves the order of the groups and the time bounds.
//!
//! Each of the n demands is a dual disk, and each of the m candidates a dual point. A *tag* δ on a
//! cell says that each dual point in it costs its weight plus δ. For each dual disk in turn:
//!
//! 1. Find the cells that its arc crosses (`division`), and move their tags to their children
//!    (`tags`).
//! 2. FindMinCost takes the least cost of each uncrossed child inside the disk, and searches the
//!    crossed leaves.
//! 3. ResetCost tags each uncrossed child outside the disk, and notes the reset in each crossed
//!    leaf, to be made when it is needed.
//!
//! A leaf splits its points into groups of at most g (`leaf`, `group`). A group may be kept sorted
//! by the heights of its candidates' boundaries (`sorted`, `boundaries`). Then a disk holds a
//! prefix or a suffix of it, and a segment tree does either operation in O(log g) (`cost_tree`).
//! The points and costs of all groups lie in shared arrays (`slots`, `loops`).
//!
//! `parameters` chooses g, and the r for which at most n/r arcs cross a leaf. By default, a sweep
//! takes O(((nm)^(2/3) + n + m) log(n + m)) expected time. A cutting that takes too much work is
//! built anew, and in the end it is given up for a single leaf. So the worst case is that
//! of the groups alone, O((m√n + n) log(n + m)). The expected memory is linear.

mod boundaries;
mod cost_tree;
mod division;
mod group;
mod invariants;
mod leaf;
mod loops;
mod parameters;
mod slots;
mod sorted;
mod tags;
#[cfg(test)]
mod tests;

pub(crate) use division::Divider;
use division::Division;
use invariants::Checker;
pub(crate) use parameters::{depth, two_thirds_power};
use tags::Tags;

use crate::costs::{Ledger, Rationals, Weights};
use crate::cutting::arcs::{ArcId, Arcs, PointId};
use crate::cutting::checker::check_cutting;
use crate::cutting::hierarchy::{ConflictLists, Cutting};
use crate::error::Result;
use crate::sweep::{Deltas, Sweep};
use crate::{Options, Stats, parallel};

/// A second thread computes the divisions ahead of the sweep, and sends this many at a time.
const BATCH: usize = 512;

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    let arcs = Arcs::new(*sweep);
    let lists = if options.check_invariants {
        ConflictLists::Kept
    } else {
        ConflictLists::Dropped
    };
    let cutting = Cutting::new(&arcs, depth(sweep, options), options, lists);
    stats.note_cutting(cutting.stats());
    stats.cuttings_given_up += u64::from(cutting.is_given_up);

    match sweep.weights {
        Weights::Narrow(ledger) => sweep_with(ledger, &arcs, &cutting, options, stats),
        Weights::Wide(ledger) => sweep_with(ledger, &arcs, &cutting, options, stats),
        Weights::Long(ranked) => {
            let ledger = Rationals::new(ranked, options.trace);
            sweep_with(ledger, &arcs, &cutting, options, stats)
        }
    }
}

fn sweep_with<L: Ledger>(
    ledger: L,
    arcs: &Arcs,
    cutting: &Cutting,
    options: &Options,
    stats: &mut Stats,
) -> Result<Deltas> {
    let n = arcs.sweep.demands.len();
    let divider = Divider::new(arcs, cutting);
    let mut structure = Structure::new(ledger, arcs, cutting, options)?;
    let mut deltas = Deltas::default();
    let mut delta = L::Delta::default();
    let divide = |i: usize| divider.divide(i as ArcId);
    parallel::ahead(n, BATCH, divide, |divisions| -> Result<()> {
        for (i, division) in divisions.enumerate() {
            structure.push_down(&division)?;
            let Some((cost, q)) = structure.find_min_cost(&division)? else {
                break;
            };
            let ledger = &mut structure.tags.slots.ledger;
            if ledger.exceeds(cost, delta) {
                delta = ledger.record(cost);
            }
            structure.reset_cost(&division, delta)?;
            deltas.push(delta, arcs.sweep.candidates[q as usize]);
            options.report_progress(i + 1, n);
        }
        Ok(())
    })?;
    if options.check_invariants {
        stats.count_checks(structure.checks);
    }
    let slots = &structure.tags.slots;
    stats.swaps += slots.swaps;
    stats
        .work
        .count(slots.work.total() + slots.ledger.exact_work());
    Ok(deltas.into_numbers(options, |delta| slots.ledger.value(delta)))
}

/// This holds the costs of all dual points. If invariants are checked, it runs the checker after
/// each operation.
pub(crate) struct Structure<'a, L: Ledger> {
    pub tags: Tags<'a, L>,
    checker: Option<Checker<'a>>,
    /// This counts the first state and one after each operation. If the checker is on, it has seen
    /// them all.
    checks: u64,
}

impl<'a, L: Ledger> Structure<'a, L> {
    /// Starts each cost at its weight in the ledger. If the options ask for the checker, the
    /// cutting must have kept its lists.
    pub fn new(ledger: L, arcs: &'a Arcs, cutting: &'a Cutting, options: &Options) -> Result<Self> {
        let tags = Tags::new(ledger, arcs, cutting, options);
        let mut checker = None;
        if options.check_invariants {
            check_cutting(cutting, arcs)?;
            checker = Some(Checker::new(arcs, &tags)?);
        }
        Ok(Self {
            tags,
            checker,
            checks: 1,
        })
    }

    /// Pushes down the tags of the cells that a disk crosses. This must come before FindMinCost and
    /// ResetCost for that disk.
    pub fn push_down(&mut self, division: &Division) -> Result<()> {
        self.tags.push_down(division);
        self.checks += 1;
        match &mut self.checker {
            Some(checker) => checker.after_pushing_down(&self.tags, division),
            None => Ok(()),
        }
    }

    pub fn find_min_cost(&mut self, division: &Division) -> Result<Option<(L::Cost, PointId)>> {
        let found = self.tags.find_min_cost(division);
        self.checks += 1;
        if let Some(checker) = &self.checker {
            checker.after_find_min_cost(&self.tags, found)?;
        }
        Ok(found)
    }

    pub fn reset_cost(&mut self, division: &Division, delta: L::Delta) -> Result<()> {
        self.tags.reset_cost(division, delta);
        self.checks += 1;
        match &mut self.checker {
            Some(checker) => checker.after_reset_cost(&self.tags, delta),
            None => Ok(()),
        }
    }
}
