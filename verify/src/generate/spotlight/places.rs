//! Places for the items of `spotlight` that no other family has.

use diskcover::Case;

use crate::generate::draft::{Draft, Item, Request, Role};
use crate::generate::polygon;
use crate::generate::random::Random;

/// The most by which a point of a ring is moved outward, as a factor.
const HUB_FACTOR: i64 = 2;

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

/// Makes general halfplanes that no shortcut settles. Nothing on a ring is dominated or forced, and
/// unlike planted weights, random ones leave a gap to a dual bound.
pub(super) fn ring(request: Request, random: &mut Random) -> Draft {
    // On a small lattice, some boundaries are level or upright.
    let most = request.claims.drafting_limit() / HUB_FACTOR;
    let limit = random.pick(&[100, 400, 10_000, most]).min(most).max(2);
    let claims = &request.claims.with_drafting_limit(limit);
    let mut draft = polygon::draft(Request { claims, ..request }, random);

    // A *hub* stands out of the ring, and so lies in halfplanes that are no neighbours.
    let (points, halfplanes) = draft.points_and_regions();
    let hubs = if limit <= most {
        random.pick(&[0, 1, 3, 5])
    } else {
        0
    };
    random.shuffle(points);
    for hub in points.iter_mut().take(hubs) {
        let tenths = random.between(11, 10 * HUB_FACTOR);
        (hub.x, hub.y) = (hub.x * tenths / 10, hub.y * tenths / 10);
    }
    let fewest = points.len().div_ceil(halfplanes.len()) + random.pick(&[1, 2, 3]);
    for halfplane in halfplanes {
        let mut dots: Vec<i64> = points
            .iter()
            .map(|it| halfplane.x * it.x + halfplane.y * it.y)
            .collect();
        dots.sort_unstable();
        halfplane.bound = dots[(fewest + random.index(2)).min(dots.len()) - 1];
    }
    let unit = random.pick(&[1, claims.max_weight / 1_000]).max(1);
    let (least, is_by_reach) = (random.pick(&[1, 10, 30]), random.one_in(2));
    for candidate in 0..draft.candidates.len() {
        let reach = draft.partners(Role::Candidates, candidate).len() as i64;
        let worth = random.between(least, 40) * if is_by_reach { reach } else { 1 };
        draft.candidates[candidate].weight = claims.nearest_weight(unit.saturating_mul(worth));
    }
    draft
}
