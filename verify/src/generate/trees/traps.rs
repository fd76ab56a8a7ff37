//! These traps each fill one tile. Most make a solver decide about many items at once, as it does
//! at an inner node of a tree. [`tile`](super::tile) defines the terms.

use diskcover::Case;

use super::contact::Cluster;
use super::tile::{KEY, MATE, Tile};
use crate::generate::draft::{Item, Role};

const DEMANDS: Role = Role::Demands;
const CANDIDATES: Role = Role::Candidates;

/// Draws a demand's height. Low and high ones mix, so that a candidate has several runs.
fn comb_height(tile: &mut Tile) -> f64 {
    let top = if tile.random.one_in(2) { 0.1 } else { 0.8 };
    top * tile.random.unit()
}

/// Adds clusters of up to `size` items, until the role has room for only `spare` more. Returns one
/// member of each cluster, with its position.
fn add_clusters(tile: &mut Tile, role: Role, size: usize, spare: usize) -> Vec<(Item, f64)> {
    let radius = tile.random.pick(&[0.0, 1e-5, 1e-3, 1e-3, 0.03]);
    let mut members = Vec::new();
    while tile.room(role) > spare {
        let position = tile.any_position();
        let height = if role == DEMANDS {
            comb_height(tile)
        } else {
            0.1 + 0.9 * tile.random.unit()
        };
        members.push((tile.add_at(role, position, height, MATE), position));
        for _ in 0..(size - 1).min(tile.room(role) - spare) {
            let (aside, above) = (tile.jitter(radius), tile.jitter(radius));
            tile.add_at(role, position + aside, height + above, MATE);
        }
    }
    members
}

/// Returns how many places to leave free for the keepers of this many demands.
fn keeper_count(tile: &Tile, demands: usize) -> usize {
    demands.min(tile.room(CANDIDATES) / 16 + 1)
}

/// Adds tight clusters, so that whole subtrees go in and out of contact. It catches bugs in lazy
/// propagation: an update that is not pushed down to the children, or a minimum that is not
/// recomputed from them.
pub(super) fn clusters(tile: &mut Tile) {
    let cluster_size = |tile: &mut Tile, role| {
        let size = tile.random.pick(&[10, 20, 32, 50, 64, 100, 130, 300]);
        size.min(tile.room(role) / 3).max(1)
    };
    let (size, spare) = (
        cluster_size(tile, CANDIDATES),
        keeper_count(tile, tile.room(DEMANDS)),
    );
    let members = add_clusters(tile, CANDIDATES, size, spare);

    // Some boundaries cut through a cluster, and leave its members with different costs.
    if !members.is_empty() {
        for _ in 0..(tile.room(DEMANDS) / 2).min(3 * members.len()) {
            let (member, position) = tile.random.pick(&members);
            let near = position - 0.7 * tile.random.unit();
            tile.add_aligned(DEMANDS, near, &member, 0, MATE);
        }
    }
    let is_loose = tile.room(DEMANDS) < 100 || tile.random.one_in(2);
    let size = if is_loose {
        1
    } else {
        cluster_size(tile, DEMANDS)
    };
    add_clusters(tile, DEMANDS, size, 0);
}

/// Adds one cluster of candidates, and up to 12 demands that all, some or none of it covers. Only
/// the cluster is meant to cover the last demand.
///
/// In half of the tiles, all of it misses the first demand, all of it covers those in the middle,
/// and only some of it covers the last. A solver must then keep the lazy update from the first
/// demand until the end.
pub(super) fn revisits(tile: &mut Tile) {
    let is_left_alone = tile.random.one_in(2);
    let (middle, visits) = (tile.any_position(), tile.room(DEMANDS).min(12));
    let centre = tile.add_at(CANDIDATES, middle, 0.5, MATE);
    let margin = tile.ground.height_steps() / 100 + 2;
    for visit in 1..=visits {
        let position = middle - 0.5 + visit as f64 / (visits + 1) as f64;
        let depth = match (is_left_alone, visit == visits) {
            (true, true) => 0,
            (true, false) if visit == 1 => -margin,
            (true, false) | (false, true) => margin,
            (false, false) => tile.random.pick(&[margin, 0, 0, -margin, -margin]),
        };
        let Some(demand) = tile.aligned(DEMANDS, position, &centre, depth) else {
            continue;
        };
        tile.add(DEMANDS, demand, position, MATE);
        // A candidate further left covers this demand and the earlier ones, but not the last.
        if depth <= 0 && visit < visits {
            tile.add_aligned(CANDIDATES, middle - 0.2, &demand, 0, KEY);
        }
    }
    while tile.room(CANDIDATES) > 0 {
        let (aside, above) = (tile.jitter(1e-3), tile.jitter(1e-3));
        tile.add_at(CANDIDATES, middle + aside, 0.5 + above, MATE);
    }
}

/// Adds demands and candidates at random places. The trap is in the weights, which make the
/// candidates of a demand nearly equal choices.
pub(super) fn close_calls(tile: &mut Tile) {
    let roughness = tile.random.pick(&[0.0, 0.05, 0.6]);
    let demands = tile.room(DEMANDS);
    for _ in 0..demands {
        let (position, height) = (tile.any_position(), roughness * tile.random.unit());
        tile.add_at(DEMANDS, position, height, MATE);
    }
    for _ in keeper_count(tile, demands)..tile.room(CANDIDATES) {
        let (position, reach) = (tile.any_position(), tile.random.unit());
        let height = roughness / 2.0 + (1.0 - roughness / 2.0) * reach * reach;
        tile.add_at(CANDIDATES, position, height, MATE);
    }
}

/// Adds clusters whose key is on a pivot's boundary or just outside it. The key is a corner of the
/// cluster's bounding box, and the mates lie toward the other side of that boundary. So a solver
/// that is slightly wrong about the box treats the key like its mates.
pub(super) fn corners(tile: &mut Tile) {
    let crowded = tile.crowded_role();
    let most = (tile.room(crowded) / 130)
        .min(tile.room(crowded.other()) / 2)
        .clamp(1, 3);
    let count = tile.random.between(1, most as i64) as usize;
    let spare = if crowded == CANDIDATES {
        tile.random.index(3).max(usize::from(count > 1))
    } else {
        0
    };
    let size = tile.room(crowded).saturating_sub(spare) / count;
    for _ in 0..count {
        let (position, is_outside) = (tile.any_position(), tile.ground.prefers_miss(tile.random));
        let pair = tile.ground.touching(position, is_outside, tile.random);
        let (demand, candidate) = tile.draft.in_roles(pair);
        let (key, pivot) = crowded.own_first(demand, candidate);
        tile.add(crowded.other(), pivot, position, KEY);
        tile.add(crowded, key, position, KEY);
        let cluster = Cluster::new(&tile.draft, crowded, &key, &pivot, is_outside, tile.random);
        for _ in 1..size {
            let mate = cluster.mate(&tile.draft, tile.ground.limit, crowded, &key, tile.random);
            tile.add(crowded, mate, position, MATE);
        }
        // Add demands that the key covers easily, so that a miss at the pivot would split its run.
        if crowded == CANDIDATES {
            for _ in 0..(tile.room(DEMANDS) / count).min(8) {
                let (near, steps) = (position + tile.jitter(1.0), tile.ground.height_steps());
                let depth = tile.random.between(steps / 10, steps / 3);
                tile.add_aligned(DEMANDS, near, &key, depth, MATE);
            }
        }
    }
}

/// Adds mates just inside a boundary, and so nearly in convex position, and a few keys just outside
/// it. It catches solvers that test only part of a convex hull. Sometimes the keys are inside too,
/// and as candidates they are then the lightest of their rivals.
pub(super) fn arcs(tile: &mut Tile) {
    let keys_are_inside = tile.random.one_in(4);
    along_boundaries(tile, keys_are_inside, 1.0);
}

/// Adds a few keys in contact with a pivot, among many mates along its boundary that are near
/// misses. It catches searches that give up after too many misses.
pub(super) fn decoys(tile: &mut Tile) {
    let share_inside = tile.random.pick(&[0.0, 0.0, 0.1, 0.5]);
    along_boundaries(tile, true, share_inside);
}

/// Lays the crowded role along the boundaries of a few pivots. `share_inside` of the mates are in
/// contact with their pivot.
fn along_boundaries(tile: &mut Tile, keys_are_inside: bool, share_inside: f64) {
    let crowded = tile.crowded_role();
    let most = tile
        .room(crowded.other())
        .min(tile.room(crowded) / 100)
        .max(1);
    let pivots = tile.random.pick(&[1, 1, 2, 4]).min(most);
    let spare = if crowded == CANDIDATES {
        keeper_count(tile, tile.room(DEMANDS) - 1)
    } else {
        0
    };
    let size = (tile.room(crowded) - spare) / pivots;
    let span = tile.random.pick(&[1e-4, 0.003, 0.05, 0.5, 1.0, 1.0]);
    let thickness = tile
        .random
        .pick(&[0, 0, 2, 30, tile.ground.height_steps() / 1_000]);
    for _ in 0..pivots {
        let (middle, margin) = (tile.any_position(), 0.4 * tile.random.unit());
        let height = if crowded == DEMANDS {
            1.0 - margin
        } else {
            margin
        };
        let pivot = tile.add_at(crowded.other(), middle, height, KEY);
        let reach = span * (1.0 - margin).sqrt();
        let keys = tile.random.pick(&[1, 1, 2, 3]);
        for index in 0..size {
            let is_key = index < keys;
            let (purpose, is_inside, off, tries) = if is_key {
                (KEY, keys_are_inside, 0, 40)
            } else {
                let is_inside = tile.random.unit() < share_inside;
                let tries = if thickness == 0 { 6 } else { 1 };
                (MATE, is_inside, tile.random.between(0, thickness), tries)
            };
            let mut aside = tile.jitter(reach);
            if is_key && tile.random.one_in(3) {
                aside = reach.copysign(aside);
            }
            let depth = if is_inside { off } else { -1 - off };

            // Move toward the middle if the boundary is beyond the limits out there.
            for aside in [aside, 0.9 * aside, 0.5 * aside] {
                if let Some(item) = closest(tile, crowded, middle + aside, &pivot, depth, tries) {
                    tile.add(crowded, item, middle + aside, purpose);
                    break;
                }
            }
        }
    }
    // Further demands are low, so that most candidates near them cover them.
    if crowded == CANDIDATES && !tile.random.one_in(3) {
        for _ in 0..tile.room(DEMANDS) {
            let (position, height) = (tile.any_position(), 0.1 * tile.random.unit());
            tile.add_at(DEMANDS, position, height, MATE);
        }
    }
}

/// Makes an item at this depth of contact with `pivot` at each of `tries` neighbouring positions,
/// and returns the one whose residual is nearest to 0.
fn closest(
    tile: &mut Tile,
    role: Role,
    position: f64,
    pivot: &Item,
    depth: i64,
    tries: usize,
) -> Option<Item> {
    let step = 1.0 / tile.ground.unit.max(1e4);
    let mut items = Vec::new();
    for index in 0..tries {
        items.extend(tile.aligned(role, position + step * index as f64, pivot, depth));
    }
    items
        .into_iter()
        .min_by_key(|item| tile.draft.residual_of(role, item, pivot).abs())
}

/// Adds pairs that are barely in contact, and gives one item of each pair a *twin*: a neighbour
/// that is out of contact, or an exact copy. It catches solvers that merge or drop items that look
/// alike.
pub(super) fn twins(tile: &mut Tile) {
    while tile.room(DEMANDS) > 0 && tile.room(CANDIDATES) > 0 {
        let position = tile.any_position();
        let height = 0.3 * tile.random.unit();
        let demand = tile.add_at(DEMANDS, position, height, KEY);
        let near = position + tile.jitter(0.8);
        let Some(candidate) = tile.aligned(CANDIDATES, near, &demand, 0) else {
            continue;
        };
        tile.add(CANDIDATES, candidate, near, KEY);

        let role = tile.random.pick(&[DEMANDS, CANDIDATES, CANDIDATES]);
        let (original, pivot) = role.own_first(demand, candidate);
        let twin = twin(tile, role, &original, &pivot);
        tile.add(role, twin, position, MATE);
        if role == DEMANDS {
            let near = position + tile.jitter(0.8);
            tile.add_aligned(CANDIDATES, near, &twin, 0, KEY);
        }
    }
}

/// Draws a neighbour of `original` that is out of contact with `pivot`, or sometimes a copy.
fn twin(tile: &mut Tile, role: Role, original: &Item, pivot: &Item) -> Item {
    if tile.random.one_in(5) {
        return *original;
    }
    // A solver that packs or hashes coordinates confuses items that are a power of two apart.
    let step = if tile.random.one_in(8) {
        1 << tile.random.between(1, 24)
    } else {
        1
    };
    let has_own_bound =
        !tile.ground.is_points(role) && tile.ground.variant.case() != Case::SeparableDisks;
    for _ in 0..10 {
        let [along, across] = [(); 2].map(|()| step * tile.random.between(-1, 1));
        let offset = if has_own_bound {
            [along, 0, across]
        } else {
            [along, across, 0]
        };
        let moved = tile.ground.within_limits(role, original.moved(offset));
        if tile.draft.residual_of(role, &moved, pivot) > 0 {
            return moved;
        }
    }
    *original
}

/// Gives each candidate demands of its own, so that losing any item changes the answer. It catches
/// limits on counts, indices, depths and buffers.
pub(super) fn chain(tile: &mut Tile) {
    add_links(tile, 1);
}

/// Makes a chain with two candidates of nearly equal weight in each link. A solver must tell them
/// apart while its total grows very large.
pub(super) fn rivals(tile: &mut Tile) {
    add_links(tile, 2);
}

/// Fills the tile with *links*: evenly spaced groups of items, out of each other's reach.
fn add_links(tile: &mut Tile, items_per_link: usize) {
    let [demands, candidates] = [DEMANDS, CANDIDATES].map(|role| tile.room(role));
    let links = demands.min(candidates).div_ceil(items_per_link);
    let pitch = tile.length / links as f64;
    // A candidate reaches √3 times this to each side, which stops short of the next link.
    let unit = (pitch / 4.0).min(0.5);
    for (role, count) in [(DEMANDS, demands), (CANDIDATES, candidates)] {
        for index in 0..count {
            let middle = tile.start + pitch * ((index % links) as f64 + 0.5);
            let aside = if index < links {
                0.0
            } else {
                tile.jitter(unit / 2.0)
            };
            let height = if role == DEMANDS { 0.5 } else { 3.5 } * unit * unit;
            tile.add_at(role, middle + aside, height, MATE);
        }
    }
}

/// Adds three demands and two candidates. One candidate covers the outer two demands, and so has
/// two runs. The other covers the last two.
pub(super) fn comeback(tile: &mut Tile) {
    let unit = tile.length.min(1.0);
    let items = [
        (DEMANDS, 0.0, 0.0),
        (DEMANDS, 0.6, 0.55),
        (DEMANDS, 0.9, 0.0),
        (CANDIDATES, 0.5, 0.5),
        (CANDIDATES, 1.0, 0.9),
    ];
    for (role, position, height) in items {
        let position = tile.start + unit * position;
        tile.add_at(role, position, unit * unit * height, KEY);
    }
}

/// Fills the tile with a trap that is drawn for it alone.
pub(super) fn mosaic(tile: &mut Tile) {
    let traps: [fn(&mut Tile); 8] = [
        revisits,
        clusters,
        close_calls,
        corners,
        corners,
        arcs,
        decoys,
        twins,
    ];
    tile.random.pick(&traps)(tile);
}
