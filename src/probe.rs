//! Windows onto the internals, for this project's own fuzz targets and pictures. Not a stable
//! interface.

use std::cmp::Ordering;

use crate::arithmetic::{Approx, Scalar};
use crate::engines::cutting::arcs::Arcs;
use crate::engines::cutting::hierarchy::{Cutting, Lists};
use crate::engines::cutting::trapezoid::{Passage, Trapezoid};
use crate::engines::ledger::{Integers, Ledger, Rationals};
use crate::engines::{cutting, pushdown};
use crate::error::{Error, Result};
use crate::reduce::classify;
use crate::sweep::{Charted, KdTree, Site, Subtree, Sweep, verdict};
use crate::{Engine, Instance, Number, Options, Stats, engines, geometry};

fn charted(instance: &Instance) -> Result<Charted<'_>> {
    match classify(instance)? {
        (_, Some(chart)) if instance.demand_count() > 0 && instance.candidate_count() > 0 => {
            Ok(Charted::new(instance, chart, None))
        }
        _ => Err(Error::unsupported(
            "this needs points and regions that one sweep solves",
        )),
    }
}

/// Algorithm 1's finite δ values when it takes the demands in `order`, a permutation. They are the
/// optima of the prefixes only if a valid sweep has that order.
pub fn deltas_in_order(instance: &Instance, order: &[usize]) -> Result<Vec<Number>> {
    if instance.demand_count() == 0 || instance.candidate_count() == 0 {
        return Ok(Vec::new());
    }
    let mut charted = charted(instance)?;
    charted.demands.sort_unstable_by_key(|site| site.id);
    charted.demands = order
        .iter()
        .map(|&demand| charted.demands[demand])
        .collect();
    let options = Options::default().trace(true);
    let deltas = engines::run(&charted.sweep(), &options, &mut Stats::default())?;
    Ok(deltas.values())
}

/// The fast engine hands over after this much work, in place of its own budget.
pub fn with_budget(options: Options, budget: u64) -> Options {
    Options {
        budget: Some(budget),
        ..options
    }
}

/// A demand, with `None` for FindMinCost or `Some(δ)` for ResetCost.
pub type Operation = (usize, Option<Number>);

/// Runs the operations on the structure of `pushdown`, or else of `cutting`, with the checkers on.
/// Returns the result of each FindMinCost.
pub fn run_operations(
    instance: &Instance,
    options: &Options,
    operations: &[Operation],
) -> Result<Vec<Option<Number>>> {
    let mut charted = charted(instance)?;
    charted.demands.sort_by_key(|site| site.id);
    let arcs = Arcs::new(charted.sweep());
    let cutting = cutting_for(&arcs, options, Lists::Kept);
    if options.engine == Engine::Pushdown {
        // A ledger makes levels only of its own weights, so each δ is entered as one.
        let weights = (0..instance.candidate_count()).map(|index| instance.weight(index));
        let weights = weights.chain(operations.iter().filter_map(|(_, delta)| delta.as_ref()));
        return match Integers::new(weights.clone()) {
            Some(ledger) => run_on_tags(ledger, &arcs, &cutting, operations),
            None => run_on_tags(Rationals::new(weights, false), &arcs, &cutting, operations),
        };
    }
    let weights = (0..instance.candidate_count()).map(|index| instance.weight(index).clone());
    let plane = cutting::DualPlane::new(&arcs, &cutting, true)?;
    let mut structure = cutting::Structure::new(&plane, weights.collect())?;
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
            let level = ledger.record(L::cost(ledger.weight(next_delta), L::Level::default()));
            next_delta += 1;
            structure.reset_cost(level)?;
        } else {
            let found = structure.find_min_cost()?;
            minima.push(found.map(|(cost, _)| structure.tags.ledger.value_of_cost(cost)));
        }
    }
    Ok(minima)
}

/// That of `pushdown`, or else of `cutting`.
fn cutting_for(arcs: &Arcs, options: &Options, lists: Lists) -> Cutting {
    let depth = match options.engine {
        Engine::Pushdown => pushdown::depth(&arcs.sweep, options),
        _ => cutting::depth(&arcs.sweep, options),
    };
    Cutting::new(arcs, depth, options.seed, lists)
}

/// Every claim that a filtered test makes on whether a candidate covers a demand, with the test's
/// name.
pub fn coverage_claims(instance: &Instance) -> Vec<(&'static str, usize, usize, bool)> {
    let pairs = (0..instance.demand_count())
        .flat_map(|d| (0..instance.candidate_count()).map(move |c| (d, c)));
    let mut claims: Vec<_> = pairs
        .map(|(d, c)| ("the predicate", d, c, instance.covers(d, c)))
        .collect();
    let Ok(Charted {
        frame,
        demands,
        candidates,
    }) = charted(instance)
    else {
        return claims;
    };
    let sweep = Sweep {
        frame: &frame,
        demands: &demands,
        candidates: &candidates,
    };
    claims.extend(cell_claims(&Arcs::new(sweep)));
    let tree = KdTree::new(frame.filter, candidates, &demands, 2);
    let mut pending: Vec<Subtree> = vec![tree.root()];
    while let Some(subtree) = pending.pop() {
        pending.extend(subtree.children().into_iter().flatten());
        for (demand, candidate) in demands
            .iter()
            .flat_map(|d| tree.sites[subtree.range()].iter().map(move |c| (d, c)))
        {
            let claim = |name, covers| (name, demand.id as usize, candidate.id as usize, covers);
            claims.push(claim("the filter", frame.covers(demand, candidate)));
            claims.extend(
                verdict(tree.excess_bounds(subtree, demand))
                    .map(|covers| claim("the kd-tree", covers)),
            );
        }
    }
    claims
}

/// The same for an arc that passes a whole trapezoid: each that two lids make with a dual point.
fn cell_claims(arcs: &Arcs) -> Vec<(&'static str, usize, usize, bool)> {
    let (mut claims, n) = (Vec::new(), arcs.sweep.demands.len() as u32);
    for q in 0..arcs.sweep.candidates.len() as u32 {
        let (bottoms, tops): (Vec<u32>, Vec<u32>) = (0..n).partition(|&arc| arcs.is_above(q, arc));
        for lid in 0..n as usize {
            let shape = Trapezoid {
                walls: [q, q],
                top: tops.get(lid).copied(),
                bottom: bottoms.get(lid).copied(),
                is_point: false,
            };
            let corners = shape.corners(arcs);
            for arc in 0..n {
                let (disk, passage) = (arcs.disk(arc), corners.passage(arc, arcs));
                if passage != Passage::Through {
                    let covers = (passage == Passage::Below) != disk.flipped;
                    let (demand, candidate) = (disk.id as usize, arcs.point(q).id as usize);
                    claims.push(("the corners of a cell", demand, candidate, covers));
                }
            }
        }
    }
    claims
}

/// The filtered signs of the dot product of two vectors, and of the difference of their angles.
pub fn vector_signs([ax, ay, bx, by]: [Number; 4]) -> (Ordering, Ordering) {
    let (first, second) = (geometry::Xy::new(ax, ay), geometry::Xy::new(bx, by));
    (
        geometry::side_of(&first, &second),
        geometry::compare_angles(&first, &second),
    )
}

/// The value and error bound that float arithmetic gives for a + b, a − b, a · b, a / b and √a.
pub fn error_bounds(a: &Number, b: &Number) -> [(f64, f64); 5] {
    let (a, b) = (Approx::of(a), Approx::of(b));
    [a + b, a - b, a * b, a / b, a.sqrt()].map(|result| (result.value, result.error))
}

/// Each comparison of two arcs at a wall, as the cutting makes it: two demands, a candidate, and
/// the order.
pub fn arc_orders(instance: &Instance) -> Result<Vec<(usize, usize, usize, Ordering)>> {
    let mut charted = charted(instance)?;
    charted.demands.sort_by_key(|site| site.id);
    let (arcs, n) = (Arcs::new(charted.sweep()), instance.demand_count());
    let mut orders = Vec::new();
    for wall in 0..instance.candidate_count() {
        let height = |arc: usize| arcs.height(arc as u32, wall as u32);
        let pairs = (0..n).flat_map(|first| (0..n).map(move |second| (first, second)));
        orders.extend(pairs.map(|(first, second)| {
            (
                first,
                second,
                wall,
                arcs.compare(height(first), height(second)),
            )
        }));
    }
    Ok(orders)
}

/// A cutting in the coordinates of its chart, rounded for drawing.
pub struct CuttingOutline {
    /// r² if the arcs are circular. Otherwise the arc (x, y) is the line t ↦ y − x·t.
    pub radius_squared: Option<f64>,
    /// The centres of the dual disks.
    pub arcs: Vec<[f64; 2]>,
    /// The dual points.
    pub points: Vec<[f64; 2]>,
    /// All cells, level by level.
    pub cells: Vec<CellOutline>,
}

/// A pseudo-trapezoid.
pub struct CellOutline {
    /// The root has level 0.
    pub level: usize,
    /// The dual points on the two walls.
    pub walls: [usize; 2],
    /// The arcs at the top and at the bottom.
    pub lids: [Option<usize>; 2],
    /// How many arcs cross it.
    pub conflicts: usize,
}

/// The cutting that the engine builds under these options.
pub fn cutting_outline(instance: &Instance, options: &Options) -> Result<CuttingOutline> {
    let charted = charted(instance)?;
    let cutting = cutting_for(&Arcs::new(charted.sweep()), options, Lists::Dropped);
    let places = |sites: &[Site]| sites.iter().map(|site| [site.x, site.y]).collect();
    let cells = cutting.cells.iter().map(|cell| CellOutline {
        level: cell.level,
        walls: cell.shape.walls.map(|wall| wall as usize),
        lids: [cell.shape.top, cell.shape.bottom].map(|lid| lid.map(|arc| arc as usize)),
        conflicts: cell.conflict_count,
    });
    Ok(CuttingOutline {
        radius_squared: charted.frame.filter.radius_squared,
        arcs: places(&charted.demands),
        points: places(&charted.candidates),
        cells: cells.collect(),
    })
}
