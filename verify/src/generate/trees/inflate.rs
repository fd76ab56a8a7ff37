//! Turns each item of a small trap into a cluster, so that the trap is decided at an inner node.

use super::contact::Cluster;

use crate::generate::draft::{Draft, Item, Request, Role};
use crate::generate::random::Random;

/// Makes each item of `small` the key of a cluster. Its pivot is the item that it is closest to
/// losing or gaining. Mates of a candidate are dearer, and mates of a demand easier to cover.
pub(in crate::generate) fn inflate(small: &Draft, request: Request, random: &mut Random) -> Draft {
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
