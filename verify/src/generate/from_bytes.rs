//! Reads any bytes as a case, for fuzzers and property tests.
//!
//! | bytes | choose |
//! |---|---|
//! | 0 | the family |
//! | 1, 2 | the numbers of demands and of candidates |
//! | 3, 4 | the family's seed |
//! | 5 to 10 | the map, the repeated edits and the prices |
//! | each 6 that follow | an edit of one item |
//!
//! Missing bytes count as 0, which always chooses what is smallest and plainest.

use std::ops::RangeInclusive;

use diskcover::Instance;

use super::draft::Role;
use super::variation::{Change, Edit};
use super::{Claims, Family, Random, Variation};
use crate::{Result, Variant};

pub(crate) const HEADER_BYTES: usize = 5 + Variation::BYTES;
pub(crate) const EDIT_BYTES: usize = 6;

/// An edit picks its target among at least this many indices, and an index with no item is left
/// alone. So a small instance gets only some of the edits, which would otherwise leave nothing of
/// its family's trap.
const FULLY_EDITED: usize = 128;

/// The role with fewer items is cut down to give at most this many pairs, but not below `FEW`
/// items. Making a case may test every pair, and a fuzzer tends to favour the cases that do the
/// most work.
const MOST_PAIRS: usize = 100_000;
const FEW: usize = 32;

/// Makes the instance that these bytes describe. It asks the family for a number of demands and a
/// number of candidates within `sizes`, though some families make fewer.
pub(crate) fn instance_from_bytes(
    variant: Variant,
    sizes: RangeInclusive<usize>,
    claims: &Claims,
    bytes: &[u8],
) -> Result<Instance> {
    claims.validate()?;
    let (header, edits) = bytes.split_at(bytes.len().min(HEADER_BYTES));
    let [
        family,
        demands,
        candidates,
        seed_low,
        seed_high,
        variation @ ..,
    ] = padded::<HEADER_BYTES>(header);
    let family = family_of(family);
    let mut counts = [demands, candidates].map(|byte| count_of(byte, *sizes.end()));
    if family.is_square() {
        counts[0] = counts[1];
    } else {
        let larger = counts[0].max(counts[1]).max(1);
        let smaller = usize::from(counts[1] < counts[0]);
        counts[smaller] = counts[smaller].min((MOST_PAIRS / larger).max(FEW));
    }
    let counts = counts.map(|count| count.max(*sizes.start()));
    let mut variation = Variation::from_bytes(variant, variation);
    for bytes in edits.chunks(EDIT_BYTES) {
        let edit = edit_of(padded(bytes), counts, claims);
        variation.single_edits.push(edit);
    }
    let seed = u16::from_le_bytes([seed_low, seed_high]);
    variation.instance(
        family,
        variant,
        counts,
        claims,
        &mut Random::new(seed.into()),
    )
}

fn padded<const COUNT: usize>(bytes: &[u8]) -> [u8; COUNT] {
    let mut padded = [0; COUNT];
    padded[..bytes.len()].copy_from_slice(bytes);
    padded
}

/// Picks a family: a small trap for the lowest third of the bytes, and otherwise one for trees.
fn family_of(byte: u8) -> Family {
    let mut families = Family::scheduled();
    families.retain(|family| family.is_for_trees() == (byte >= 85) && !family.is_spotlight());
    families[usize::from(byte) % families.len()]
}

/// Maps a byte to a count from 1 to `most`. Several of the highest bytes give `most`. The scale is
/// linear if `most` is at most 32, and logarithmic otherwise.
fn count_of(byte: u8, most: usize) -> usize {
    let (byte, most) = (u64::from(byte), most.min(Instance::MAX_ITEMS) as u64);
    let count = if most <= 32 {
        1 + byte * most / 200
    } else {
        let position = byte * (u64::from(most.ilog2()) + 1) * 256 / 240;
        ((256 + position % 256) << (position / 256)) / 256
    };
    count.min(most) as usize
}

fn edit_of(bytes: [u8; EDIT_BYTES], counts: [usize; 2], claims: &Claims) -> Edit {
    let [kind, target_low, target_high, source, direction, distance] = bytes.map(usize::from);
    let target_on = |role: Role| {
        let places = counts[role as usize].max(FULLY_EDITED);
        (target_low + 256 * target_high) % places
    };
    // If the target does not exist, try the other role, so that fewer edits are wasted.
    let mut role = Role::BOTH[kind % 2];
    if target_on(role) >= counts[role as usize] {
        role = role.other();
    }
    let target = target_on(role);
    // Half of the offsets are one unit, and the others of any scale.
    let most_doublings = claims.drafting_limit().ilog2() as usize + 1;
    let doublings = distance.saturating_sub(128) * most_doublings / 127;
    Edit {
        change: Change::ALL[kind / 2 % Change::ALL.len()],
        role,
        target,
        source: target + source,
        direction: [1, 3, 9].map(|place| [0, 1, -1][direction / place % 3]),
        doublings: doublings as u32,
    }
}
