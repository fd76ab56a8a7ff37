//! These traps use all their items to make one quantity large: the length of a search, the depth of
//! a tree, or the size of a list. They catch solvers that have a fixed limit on it.

use super::circle::Circle;
use super::ground::Form;
use super::tile::{KEY, MATE, Tile};
use crate::generate::draft::{Item, Role};

/// `funnel` uses this many distances, each half of the one before. Within the default limits, the
/// last is less than a lattice step.
const HALVINGS: usize = 32;

/// Lays the whole crowded role along one pivot's boundary, with the key alone on its other side.
pub(super) fn needle(tile: &mut Tile) {
    let crowded = tile.crowded_role();
    let (height, key_depth, mate_depth) = match crowded {
        Role::Candidates => (0.1, 0, -1),
        Role::Demands => (0.9, -1, 0),
    };
    let middle = tile.any_position();
    let pivot = tile.add_at(crowded.other(), middle, height, KEY);
    let span = tile.random.pick(&[0.01, 0.3, 0.8]);
    for index in 0..tile.room(crowded) {
        let (depth, purpose) = if index == 0 {
            (key_depth, KEY)
        } else {
            (mate_depth, MATE)
        };
        let position = middle + tile.jitter(span);
        tile.add_aligned(crowded, position, &pivot, depth, purpose);
    }
}

/// Sets the trap of [`needle`] with exact ties on a circle: the mates are on it and the key is just
/// outside, or the other way round. A solver that lifts each (x, y) to (x, x² + y²) gets points
/// that are collinear or nearly so. Halfplanes and bowls get [`needle`] itself.
pub(super) fn cocircular(tile: &mut Tile) {
    let crowded = tile.crowded_role();
    let (role, circle) = match tile.ground.form {
        Form::Flat { circle, .. } => (crowded, circle),
        Form::Axis { .. } => {
            let circle = Circle::new(tile.ground.unit as i64, tile.random);
            let is_points = tile.ground.is_points(crowded);
            (if is_points { crowded } else { crowded.other() }, circle)
        }
        Form::Bowl { .. } | Form::Parabola { .. } => return needle(tile),
    };
    let (bound, pivot_bound, upward) = if tile.ground.is_points(role) {
        (0, circle.radius, 1)
    } else {
        (circle.radius, 0, -1)
    };
    // Move the circle off the origin, where x² + y² would be the same for all points on it.
    let limit = tile.ground.limit;
    let (middle, pivot_x) = (tile.any_position(), tile.random.between(-limit, limit));
    let unit = tile.ground.unit;
    let position = |x: i64| middle + x as f64 / unit;
    let pivot = Item::new(pivot_x, 0, pivot_bound);
    tile.add(role.other(), pivot, position(pivot_x), KEY);

    let key_is_outside = (role == Role::Demands) != tile.random.one_in(4);
    for index in 0..tile.room(role) {
        let is_key = index == 0;
        let (dx, dy) = circle.offset(key_is_outside == is_key, tile.random);
        let fits = (pivot_x + dx).abs() <= limit;
        let x = if fits { pivot_x + dx } else { pivot_x - dx };
        let purpose = if is_key { KEY } else { MATE };
        tile.add(role, Item::new(x, upward * dy, bound), position(x), purpose);
    }
}

/// Places the crowded role around one key, at distances of about 1, 1/2, 1/4 and so on, which makes
/// a tree that halves space very deep. The other role barely makes or misses contact with the key.
pub(super) fn funnel(tile: &mut Tile) {
    let (crowded, middle) = (tile.crowded_role(), tile.any_position());
    let key = tile.add_at(crowded, middle, 0.5, KEY);
    // One place stays free for a candidate that covers the key.
    let (depth, spare) = if crowded == Role::Demands {
        (-1, 1)
    } else {
        (0, 0)
    };
    for _ in spare..tile.room(crowded.other()) {
        let position = middle + tile.jitter(0.6);
        tile.add_aligned(crowded.other(), position, &key, depth, MATE);
    }
    for index in 0..tile.room(crowded) {
        let distance = 1.0 / (1u64 << (index % HALVINGS)) as f64;
        let (aside, above) = (tile.jitter(distance), tile.jitter(distance / 2.0));
        tile.add_at(crowded, middle + aside, 0.5 + above, MATE);
    }
}

/// Makes long runs that start and end one after another, so that δ rises often and many different
/// costs are in use at once. Some tiles also get high demands, which most candidates miss, so that
/// their costs are all reset together.
pub(super) fn stairs(tile: &mut Tile) {
    let demands = tile.room(Role::Demands);
    let period = tile.random.pick(&[2, demands / 2 + 1, demands + 1]);
    let last_high = tile.random.between(demands as i64 / 2, demands as i64) as usize;
    for step in 1..=demands {
        let position = tile.start + tile.length * step as f64 / demands as f64;
        let is_high = step % period == 0 && step <= last_high;
        let height = if is_high { 0.7 } else { 0.0 };
        tile.add_at(Role::Demands, position, height, MATE);
    }
    // A few places stay free for candidates that reach the high demands.
    let candidates = tile.room(Role::Candidates);
    for _ in (candidates / 8).min(20)..candidates {
        let position = tile.any_position();
        tile.add_at(Role::Candidates, position, 0.6, MATE);
    }
}
