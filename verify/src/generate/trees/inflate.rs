//! Turns each item of a small trap into a cluster, so that the trap is decided at an inner node.

use super::contact::Corner;
use crate::Claims;
use crate::generate::draft::{Draft, Item, Side};
use crate::generate::random::Random;

/// Each original becomes the corner of its cluster, as seen from the item that it is closest to
/// losing or gaining. Mates of a candidate are dearer, and mates of a demand easier.
pub(in crate::generate) fn inflate(
    small: &Draft,
    counts: [usize; 2],
    claims: &Claims,
    random: &mut Random,
) -> Draft {
    let mut large = Draft::new(small.variant);
    let surcharge = random.pick(&[1, 5, claims.max_weight]);
    for side in [Side::Demands, Side::Candidates] {
        let (keys, count) = (small.items(side), counts[side as usize]);
        for (index, key) in keys.iter().enumerate() {
            let excess = |other: &Item| small.excess_of(side, key, other);
            let Some(partner) = small
                .items(side.other())
                .iter()
                .min_by_key(|other| excess(other).abs())
            else {
                continue;
            };
            let inward = side == Side::Demands || excess(partner) > 0;
            let corner = Corner::new(small, side, key, partner, inward, random);
            large.items_mut(side).push(*key);
            while large.items(side).len() < count * (index + 1) / keys.len() {
                let mut mate = corner.mate(small, claims.drafting_limit(), side, key, random);
                if side == Side::Candidates {
                    mate.weight =
                        (key.weight + random.between(1, surcharge)).min(claims.max_weight);
                } else if small
                    .candidates
                    .iter()
                    .any(|by| small.excess(key, by) <= 0 && small.excess(&mate, by) > 0)
                {
                    mate = *key;
                }
                large.items_mut(side).push(mate);
            }
        }
    }
    large
}
