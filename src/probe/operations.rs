//! Any sequence of FindMinCost and ResetCost, on either cost structure.

use crate::costs::{Integers, Ledger, Rationals};
use crate::cutting::arcs::Arcs;
use crate::cutting::hierarchy::{Cutting, Lists};
use crate::engines::cutting_for;
use crate::error::Result;
use crate::paper::algorithm2;
use crate::pushdown;
use crate::reduce::only_sweep;
use crate::{Engine, Instance, Number, Options};

/// A demand, with `None` for FindMinCost or `Some(δ)` for ResetCost.
pub type Operation = (usize, Option<Number>);

/// Runs the operations on the structure of `pushdown`, or else of `cutting`, with the checkers on.
/// Returns the result of each FindMinCost.
pub fn run_operations(
    instance: &Instance,
    options: &Options,
    operations: &[Operation],
) -> Result<Vec<Option<Number>>> {
    let mut owned = only_sweep(instance)?;
    owned.demands.sort_by_key(|site| site.id);
    let arcs = Arcs::new(owned.sweep());
    let cutting = cutting_for(&arcs, options, Lists::Kept);
    if options.engine == Engine::Pushdown {
        // A ledger makes deltas only of its own weights, so each δ is entered as one.
        let weights = (0..instance.candidate_count()).map(|index| instance.weight(index));
        let weights = weights.chain(operations.iter().filter_map(|(_, delta)| delta.as_ref()));
        return match Integers::new(weights.clone()) {
            Some(ledger) => run_on_tags(ledger, &arcs, &cutting, operations),
            None => run_on_tags(Rationals::new(weights, false), &arcs, &cutting, operations),
        };
    }
    let weights = (0..instance.candidate_count()).map(|index| instance.weight(index).clone());
    let plane = algorithm2::DualPlane::new(&arcs, &cutting, true)?;
    let mut structure = algorithm2::Structure::new(&plane, weights.collect())?;
    let mut minima = Vec::new();
    for (demand, delta) in operations {
        let disk = plane.disk(*demand as u32);
        match delta {
            Some(delta) => structure.reset_cost(&disk, delta)?,
            None => minima.push(structure.find_min_cost(&disk)?.map(|(cost, _)| cost)),
        }
    }
    Ok(minima)
}

fn run_on_tags<L: Ledger>(
    ledger: L,
    arcs: &Arcs,
    cutting: &Cutting,
    operations: &[Operation],
) -> Result<Vec<Option<Number>>> {
    let mut structure = pushdown::Structure::new(ledger, arcs, cutting, true)?;
    let (mut minima, mut next_delta) = (Vec::new(), arcs.sweep.candidates.len());
    for (demand, delta) in operations {
        structure.divide(*demand as u32)?;
        if delta.is_some() {
            let ledger = &mut structure.tags.ledger;
            let delta = ledger.record(L::cost(ledger.weight(next_delta), L::Delta::default()));
            next_delta += 1;
            structure.reset_cost(delta)?;
        } else {
            let found = structure.find_min_cost()?;
            minima.push(found.map(|(cost, _)| structure.tags.ledger.value_of_cost(cost)));
        }
    }
    Ok(minima)
}
