//! What the float filters claim, for comparing with exact arithmetic.

use std::cmp::Ordering;

use crate::arithmetic::{Approx, Scalar};
use crate::cutting::arcs::Arcs;
use crate::cutting::trapezoid::{Passage, Trapezoid};
use crate::error::Result;
use crate::fast::{KdTree, Subtree};
use crate::reduce::only_sweep;
use crate::sweep::certain_cover;
use crate::{Instance, Number, Options, geometry};

/// Every claim that a filtered test makes on whether a candidate covers a demand, with the test's
/// name.
pub fn coverage_claims(instance: &Instance) -> Vec<(&'static str, usize, usize, bool)> {
    let pairs = (0..instance.demand_count())
        .flat_map(|d| (0..instance.candidate_count()).map(move |c| (d, c)));
    let mut claims: Vec<_> = pairs
        .map(|(d, c)| ("the predicate", d, c, instance.covers(d, c)))
        .collect();
    let Ok(owned) = only_sweep(instance) else {
        return claims;
    };
    let sweep = owned.sweep();
    claims.extend(cell_claims(&Arcs::new(sweep)));
    let tree = KdTree::new(
        &sweep,
        owned.candidates.clone(),
        &Options::default().leaf_size(2),
    );
    let mut pending: Vec<Subtree> = vec![tree.root()];
    while let Some(subtree) = pending.pop() {
        pending.extend(subtree.children().into_iter().flatten());
        for (demand, candidate) in sweep
            .demands
            .iter()
            .flat_map(|d| tree.sites[subtree.range()].iter().map(move |c| (d, c)))
        {
            let claim = |name, covers| (name, demand.id as usize, candidate.id as usize, covers);
            claims.push(claim("the filter", sweep.covers(demand, candidate)));
            claims.extend(
                certain_cover(tree.residual_bounds(subtree, demand))
                    .map(|covers| claim("the kd-tree", covers)),
            );
        }
    }
    claims
}

/// Lists the claims that an arc passes a whole trapezoid, for trapezoids around each dual point.
fn cell_claims(arcs: &Arcs) -> Vec<(&'static str, usize, usize, bool)> {
    let (mut claims, n) = (Vec::new(), arcs.sweep.demands.len() as u32);
    for q in 0..arcs.sweep.candidates.len() as u32 {
        let (bottoms, tops): (Vec<u32>, Vec<u32>) = (0..n).partition(|&arc| arcs.is_above(q, arc));
        for edge in 0..n as usize {
            let shape = Trapezoid {
                walls: [q, q],
                top: tops.get(edge).copied(),
                bottom: bottoms.get(edge).copied(),
                is_point: false,
            };
            let corners = shape.corners(arcs);
            for arc in 0..n {
                let (disk, passage) = (arcs.disk(arc), corners.passage(arc, arcs));
                if passage != Passage::Crosses {
                    let covers = (passage == Passage::ArcBelow) != disk.flipped;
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
        geometry::dot_sign(&first, &second),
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
    let mut owned = only_sweep(instance)?;
    owned.demands.sort_by_key(|site| site.id);
    let (arcs, n) = (Arcs::new(owned.sweep()), instance.demand_count());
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
