//! Places for the items of `spotlight` that no other family has.

use diskcover::Case;

use crate::generate::draft::{Draft, Item, Request, Role};
use crate::generate::random::Random;

/// Draws each number on its own, within a few units of 0 or of a limit. Near 0, a division that
/// truncates confuses two slopes. At the limits, each sum and product is as large as it can be.
pub(super) fn at_the_ends(request: Request, random: &mut Random) -> Draft {
    let (variant, limit) = (request.variant, request.claims.drafting_limit());
    let ends: &[i64] = random.pick(&[&[0][..], &[0], &[-2, 2], &[-2, 0, 2], &[-2, -1, 0, 1, 2]]);
    let spread = random.pick(&[2, 3, 5, 12, if ends.len() > 1 { limit / 8 } else { 30 }]);
    let number = |[least, most]: [i64; 2], random: &mut Random| {
        let end = (random.pick(ends) * (limit / 2)).clamp(least, most);
        random.between((end - spread).max(least), (end + spread).min(most))
    };
    let shared_radius = number([1, limit], random);

    let mut draft = Draft::new(variant);
    for role in Role::BOTH {
        for _ in 0..request.counts[role as usize] {
            let [x, y, mut bound] = role
                .ranges(variant, limit)
                .map(|range| number(range, random));
            if variant.case() == Case::SeparableDisks {
                bound = shared_radius;
            }
            let item = role.nearest_within(variant, limit, Item::new(x, y, bound));
            draft.items_mut(role).push(item);
        }
    }
    draft
}
