//! This module puts points at the corners of a convex polygon, and makes general halfplanes that
//! each cut off some neighbouring corners.
//!
//! A cover can then need many halfplanes. Among random ones, some three usually cover the whole
//! plane.

use super::draft::{Draft, Item, Request};
use super::random::Random;
use super::scene::direction;

/// Makes exactly the requested numbers of demands and candidates, with nearly equal weights.
pub(super) fn draft(request: Request, random: &mut Random) -> Draft {
    let (counts, claims) = (request.counts, request.claims);
    let mut draft = Draft::new(request.variant);
    let (point_count, halfplane_count) = draft.in_roles((counts[0], counts[1]));
    // Points and normals are both this long, so that c stays within the limit.
    let radius = (claims.drafting_limit() / 2).isqrt().max(1) as f64;
    let (start, jitter) = (random.unit(), random.pick(&[0.0, 0.3, 1.0]));
    let around = |index: usize, count: usize, random: &mut Random| {
        let turn = start + (index as f64 + jitter * random.unit()) / count as f64;
        let [x, y] = direction(turn).map(|part| (part * radius).round() as i64);
        let weight = claims.nearest_weight(claims.max_weight - random.between(0, 2));
        Item::new(x, y, 0).weighing(weight)
    };

    let points: Vec<Item> = (0..point_count)
        .map(|index| around(index, point_count, random))
        .collect();
    let fair_share = point_count.div_ceil(halfplane_count);
    let most_held = fair_share
        + random
            .pick(&[0, 0, 1, 2, point_count / 3, point_count / 2])
            .min(300);
    let mut halfplanes = Vec::new();
    for index in 0..halfplane_count {
        let mut halfplane = around(index, halfplane_count, random);
        (halfplane.x, halfplane.y) = (-halfplane.x, -halfplane.y);
        let dot = |point: &Item| halfplane.x * point.x + halfplane.y * point.y;
        // The boundary passes through the last point that it holds, or just misses the next.
        let held = random.between(fair_share as i64, most_held as i64) as usize;
        let mut dots: Vec<i64> = nearest(&points, index * point_count / halfplane_count, held)
            .map(dot)
            .collect();
        dots.sort_unstable();
        halfplane.bound = dots[held.min(dots.len()) - 1];
        if let Some(&next) = dots.get(held)
            && random.one_in(2)
        {
            halfplane.bound = halfplane.bound.max(next - 1);
        }
        halfplanes.push(halfplane);
    }
    (draft.demands, draft.candidates) = draft.in_roles((points, halfplanes));
    draft
}

/// The points up to `steps` + 2 places before and after `middle`, each once.
fn nearest(points: &[Item], middle: usize, steps: usize) -> impl Iterator<Item = &Item> {
    let count = (2 * steps + 5).min(points.len());
    let first = middle + points.len() - count / 2;
    (first..first + count).map(|index| &points[index % points.len()])
}
