//! This module makes the families for solvers that keep their items in a tree, and handle a whole
//! subtree at once.
//!
//! Items are placed in a simple model of the geometry, the [`ground`], which is cut into a row of
//! independent parts, the [`tile`]s. Each tile is filled by one of the [`traps`], and then gets its
//! weights from [`pricing`]. Whatever a trap does not fix is drawn at random for each instance.

mod circle;
mod contact;
mod extremes;
mod ground;
mod hard;
mod pricing;
pub(crate) mod thicket;
mod tile;
mod traps;

use contact::Cluster;
pub(super) use contact::aligned;
use ground::{Ground, Style};
pub(super) use hard::{Field, Hard};
use pricing::Pricing;
use tile::Tile;

use super::claims::ALL_PAIRS;
use super::draft::{Draft, Item, Request, Role};
use super::random::Random;
use crate::Claims;

/// The distance between tiles, in units of position. No candidate reaches across it.
const GAP: f64 = 2.1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trap {
    Clusters,
    Revisits,
    CloseCalls,
    Corners,
    Arcs,
    Decoys,
    Twins,
    Chain,
    Rivals,
    Mosaic,
    Extremes,
}

/// The choices that hold for a whole instance.
struct Plan {
    fill: fn(&mut Tile),
    tiles: usize,
    /// The length of a tile, in units of position.
    length: f64,
    style: Style,
    pricing: Pricing,
}

impl Plan {
    fn new(trap: Trap, counts: [usize; 2], claims: &Claims, random: &mut Random) -> Self {
        let tiles = tile_count(trap, counts, random);
        // The number of demands or of candidates in a tile, whichever is less.
        let links = (counts[0].min(counts[1]) / tiles) as f64;
        let mut plan = Self {
            fill: traps::mosaic,
            tiles,
            length: random.pick(&[0.3, 1.0, 1.0, 3.0]),
            style: Style::random(random),
            pricing: Pricing::random(claims, random),
        };
        match trap {
            Trap::Mosaic => {}
            Trap::Clusters => plan.fill = traps::clusters,
            Trap::Revisits => plan.fill = traps::revisits,
            Trap::Arcs => plan.fill = traps::arcs,
            Trap::Decoys => plan.fill = traps::decoys,
            Trap::Corners => {
                plan.fill = traps::corners;
                plan.length = random.pick(&[0.2, 1.0]);
                (plan.style.grain, plan.style.bend) = (f64::INFINITY, None);
                plan.style.flatness = random.pick(&[1.0, 1.0, 1.0, f64::INFINITY]);
            }
            Trap::CloseCalls => {
                plan.fill = traps::close_calls;
                plan.length = 1.0 + links * random.pick(&[0.01, 0.05, 0.2, 0.6]);
                plan.pricing = Pricing::close(claims, random);
            }
            Trap::Twins => {
                plan.fill = traps::twins;
                plan.length = links * random.pick(&[0.2, 1.0]);
                plan.style.grain = random.pick(&[6.0, 30.0, 1e4, f64::INFINITY]);
                plan.style.is_far = true;
            }
            Trap::Extremes => {
                plan.style.grain = f64::INFINITY;
                if links >= 100.0 && !random.one_in(6) {
                    plan.fill = extremes::stairs;
                    plan.length = random.pick(&[1.5, 3.5, 3.5]);
                    plan.pricing = Pricing::close(claims, random);
                } else if random.one_in(3) {
                    plan.fill = extremes::needle;
                } else {
                    plan.fill = random.pick(&[extremes::funnel, extremes::cocircular]);
                    (plan.length, plan.style) = (0.1, Style::PLAIN);
                }
            }
            Trap::Chain | Trap::Rivals => {
                plan.fill = if trap == Trap::Chain {
                    traps::chain
                } else {
                    traps::rivals
                };
                plan.length = 2.0 * links;
                plan.style = Style {
                    is_far: plan.style.is_far,
                    ..Style::PLAIN
                };
                plan.pricing = Pricing {
                    rival_charge: 1,
                    unevenness: 1,
                    ..Pricing::close(claims, random)
                };
            }
        }
        plan
    }
}

/// Draws the number of tiles, which is often 1. Setting the weights tests every pair within a tile,
/// so a large instance needs many tiles to be made quickly.
fn tile_count(trap: Trap, [demands, candidates]: [usize; 2], random: &mut Random) -> usize {
    let (fewer, more) = (demands.min(candidates), demands.max(candidates));
    let wanted = if matches!(trap, Trap::Chain | Trap::Rivals) {
        fewer / 32
    } else if trap == Trap::Extremes || trap != Trap::Mosaic && random.one_in(2) {
        1
    } else {
        (more / random.pick(&[70, 140, 300, 600])).min(fewer / random.pick(&[1, 3, 8]))
    };
    let affordable = (ALL_PAIRS as u64).max(100 * (demands + candidates) as u64);
    let needed = (demands as u64 * candidates as u64).div_ceil(affordable) as usize;
    wanted.max(needed).clamp(1, fewer)
}

/// Makes a draft of the trap with exactly the requested numbers of demands and candidates, neither
/// of which may be 0. For a variant with general halfplanes, it makes one-way halfplanes.
pub(super) fn draft(trap: Trap, request: Request, random: &mut Random) -> Draft {
    let (variant, counts, claims) = (request.variant, request.counts, request.claims);
    let plan = Plan::new(trap, counts, claims, random);
    let pitch = plan.length + GAP;
    let width = plan.tiles as f64 * pitch - GAP;
    let ground = Ground::new(variant, claims.drafting_limit(), width, plan.style, random);

    let mut whole = Draft::new(variant);
    for index in 0..plan.tiles {
        let share =
            counts.map(|count| count / plan.tiles + usize::from(index < count % plan.tiles));
        let mut tile = Tile::new(&ground, index as f64 * pitch, plan.length, share, random);
        let is_comeback = trap == Trap::Mosaic && index >= 2 && index + 1 == plan.tiles;
        if is_comeback {
            traps::comeback(&mut tile);
        } else {
            (plan.fill)(&mut tile);
        }
        let mut part = tile.finish();
        plan.pricing.weigh(&mut part, claims, random);
        if is_comeback && !claims.positive_weights {
            pricing::free_those_with_several_runs(&mut part);
        }
        whole.demands.append(&mut part.demands);
        whole.candidates.append(&mut part.candidates);
    }
    whole
}

/// Makes a row of demands, with a candidate of nearly the largest weight between each two that
/// covers both. The optimum is a very large sum, and a solver cannot split the instance into
/// independent parts with smaller sums.
pub(super) fn ladder(request: Request, random: &mut Random) -> Draft {
    let (counts, claims) = (request.counts, request.claims);
    let rungs = counts[0].min(counts[1]);
    let (limit, width) = (claims.drafting_limit(), rungs as f64);
    let ground = Ground::new(request.variant, limit, width, Style::PLAIN, random);
    let mut draft = Draft::new(request.variant);
    for rung in 0..rungs {
        let position = rung as f64;
        let demand = ground.item(Role::Demands, position, 0.1, random);
        let candidate = ground.item(Role::Candidates, position + 0.5, 0.9, random);
        let weight = claims.nearest_weight(claims.max_weight - random.between(0, 3));
        draft.demands.push(demand);
        draft.candidates.push(candidate.weighing(weight));
    }
    draft
}

/// Turns each item of a small trap into a cluster, so that a solver meets the trap at an inner node
/// of its tree.
///
/// The item becomes the cluster's key, and its pivot is the item of the other role with the
/// residual nearest to 0. The mates of a candidate weigh more than it, up to the limit. The mates
/// of a demand are covered by every candidate of `small` that covers it.
pub(super) fn inflate(small: &Draft, request: Request, random: &mut Random) -> Draft {
    let (counts, claims) = (request.counts, request.claims);
    let mut large = Draft::new(small.variant);
    let surcharge = random.pick(&[1, 5, claims.max_weight]);
    for role in Role::BOTH {
        let (keys, count) = (small.items(role), counts[role as usize]);
        for (index, key) in keys.iter().enumerate() {
            let residual = |other: &Item| small.residual_of(role, key, other);
            let Some(pivot) = small
                .items(role.other())
                .iter()
                .min_by_key(|other| residual(other).abs())
            else {
                continue;
            };
            let inward = role == Role::Demands || residual(pivot) > 0;
            let cluster = Cluster::new(small, role, key, pivot, inward, random);
            large.items_mut(role).push(*key);
            while large.items(role).len() < count * (index + 1) / keys.len() {
                let mut mate = cluster.mate(small, claims.drafting_limit(), role, key, random);
                if role == Role::Candidates {
                    mate.weight =
                        (key.weight + random.between(1, surcharge)).min(claims.max_weight);
                } else if small
                    .candidates
                    .iter()
                    .any(|by| small.covers(key, by) && !small.covers(&mate, by))
                {
                    mate = *key;
                }
                large.items_mut(role).push(mate);
            }
        }
    }
    large
}
