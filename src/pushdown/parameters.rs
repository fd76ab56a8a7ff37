//! This module chooses r, g and the limits on the work of building the cutting.
//!
//! There are n demands and m candidates. At most n/r arcs cross a leaf of the cutting, and a group
//! has at most g members. `docs/pushdown.md` derives how r and g must grow for the time bound. The
//! constant factors come from measurements.

use rug::Integer;

use crate::Options;
use crate::cutting::budget::Budget;
use crate::cutting::hierarchy::Depth;
use crate::sweep::Sweep;

/// The time bound suggests r = (m²/n)^(1/3). The default r is that divided by this number, as
/// visiting a cell takes far longer than scanning a point.
const R_DIVISOR: u64 = 12;
/// A leaf with p points and N conflicts is refined further if p² > `CROWDING` · N. Its groups would
/// take about p√N steps, and its children take a multiple of N.
const CROWDING: u64 = 128;
/// A leaf with at most this many points, or at most `FEW_CONFLICTS` conflicts, is not refined
/// further, as scanning it is quicker.
const FEW_POINTS: usize = 1_024;
const FEW_CONFLICTS: usize = 256;
/// This is the constant factor in the limits on the work of building the cutting. The time bounds
/// hold with any factor. With this one, a restart is rare.
const BUDGET_FACTOR: u64 = 64;

/// Returns (nm)^(2/3), rounded down.
pub(crate) fn two_thirds_power(sweep: &Sweep) -> u64 {
    let pairs = Integer::from(sweep.demands.len()) * sweep.candidates.len();
    pairs.square().root(3).to_u64_wrapping()
}

/// Returns how far to refine the cutting, and how much work that may take. The sweep must have a
/// demand.
pub(crate) fn depth(sweep: &Sweep, options: &Options) -> Depth {
    let (n, m) = (sweep.demands.len() as u64, sweep.candidates.len() as u64);
    // The r that gives the time bound is (m²/n)^(1/3), which is (nm)^(2/3) / n.
    let r_of_bound = (two_thirds_power(sweep) / n).clamp(1, n);
    // One level of cells takes O(n) to build, which pays off unless there are few dual points.
    let least_r = if m > FEW_POINTS as u64 { 2 } else { 1 };
    let usual_r = (r_of_bound / R_DIVISOR).max(least_r);
    let r = options.r.map_or(usual_r, |r| r as u64).clamp(1, n);

    let mut depth = Depth::exactly(r as usize);
    if options.r.is_none() {
        depth.is_crowded = match options.overrides.has_low_thresholds {
            true => |points, conflicts| points > 16 && conflicts > 4,
            false => is_crowded,
        };
    }
    // The first limit is of the order of the expected work. The last is of the order of m√n + n,
    // which is the work of a sweep with no cutting.
    let limit = |per_demand: u64, per_candidate: u64| {
        let work = per_demand
            .saturating_mul(n)
            .saturating_add(per_candidate * m);
        work.saturating_mul(BUDGET_FACTOR)
    };
    depth.budget = match options.overrides.cutting_budget {
        Some(limit) => Budget::once(limit),
        None => Budget {
            first: limit(4 * r + r_of_bound, 1),
            last: limit(1, n.isqrt()),
        },
    };
    depth
}

fn is_crowded(points: usize, conflicts: usize) -> bool {
    points > FEW_POINTS
        && conflicts > FEW_CONFLICTS
        && (points as u64).pow(2) > CROWDING * conflicts as u64
}

/// The numbers that shape the groups of one leaf.
#[derive(Clone, Copy)]
pub(super) struct GroupSizes {
    /// The most members of a group, g.
    pub members: usize,
    /// This is the most members in a block, which is a lowest node of a sorted group's tree.
    pub block: usize,
    /// How often a group is scanned before it is first sorted.
    pub first_scans: usize,
    /// One swap takes as long as scanning this many members. With `None`, a group has no trial:
    /// once it is sorted, it stays so.
    pub swap_cost: Option<usize>,
}

/// Returns the sizes for a leaf that this many disks cross.
pub(super) fn group_sizes(conflicts: usize, options: &Options) -> GroupSizes {
    if let Some(members) = options.overrides.group_size {
        GroupSizes {
            members,
            block: 1,
            first_scans: 0,
            swap_cost: None,
        }
    } else if options.overrides.has_low_thresholds {
        GroupSizes {
            members: 5,
            block: 2,
            first_scans: 1,
            swap_cost: Some(4),
        }
    } else if options.r.is_some() {
        // The time bound has g = √conflicts. Such groups are small, so their blocks are too.
        let members = conflicts.isqrt().max(32);
        GroupSizes {
            members,
            block: 8,
            first_scans: members,
            swap_cost: None,
        }
    } else {
        // A vectorised scan is so quick that only large groups gain by being sorted.
        let members = (4 * conflicts.isqrt()).max(256);
        GroupSizes {
            members,
            block: 32,
            first_scans: 2_048,
            swap_cost: Some(1_024),
        }
    }
}
