//! Convex hulls of the kd-tree's nodes. A region that holds a hull holds the node.

use super::bugs::Bug;
use super::input::Item;

/// Empty for the solvers that use no hull.
pub fn build(bug: Bug, items: &[Item]) -> Vec<[i64; 3]> {
    use Bug::*;
    if !matches!(
        bug,
        None | OutsideByHull | SampledHull | ClimbsHull | HullDropsFlatCorners
    ) {
        return Vec::new();
    }
    let mut places: Vec<[i64; 3]> = items.iter().map(|item| item.at).collect();
    places.sort_unstable();
    let mut hull = chain(bug, places.iter());
    hull.extend(chain(bug, places.iter().rev()));
    if bug == SampledHull {
        hull = hull
            .iter()
            .step_by(hull.len().div_ceil(32))
            .copied()
            .collect();
    }
    hull
}

/// One half of the hull, without its last corner.
fn chain<'a>(bug: Bug, places: impl Iterator<Item = &'a [i64; 3]>) -> Vec<[i64; 3]> {
    let mut chain: Vec<[i64; 3]> = Vec::new();
    for &next in places {
        while let [.., first, middle] = chain[..] {
            let step =
                |from: [i64; 3], to: [i64; 3]| [0, 1].map(|axis| i128::from(to[axis] - from[axis]));
            let ([ax, ay], [bx, by]) = (step(first, middle), step(middle, next));
            let flat = if bug == Bug::HullDropsFlatCorners {
                (ax * bx + ay * by).max(0) / 100_000
            } else {
                0
            };
            if ax * by - ay * bx > flat {
                break;
            }
            chain.pop();
        }
        chain.push(next);
    }
    chain.pop();
    chain
}

pub fn is_inside(bug: Bug, hull: &[[i64; 3]], residual: impl Fn([i64; 3]) -> i64) -> bool {
    if hull.is_empty() {
        return false;
    }
    if bug == Bug::ClimbsHull && hull.len() > 16 {
        // As if the distance had one maximum along the hull.
        let mut top = (0..hull.len())
            .step_by(hull.len() / 8)
            .max_by_key(|&at| residual(hull[at]))
            .unwrap();
        for step in [1, hull.len() - 1] {
            while residual(hull[(top + step) % hull.len()]) > residual(hull[top]) {
                top = (top + step) % hull.len();
            }
        }
        return residual(hull[top]) <= 0;
    }
    hull.iter().all(|&corner| residual(corner) <= 0)
}
