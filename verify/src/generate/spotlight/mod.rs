//! This module makes the family `spotlight`. It catches solvers that take a shortcut: they assume
//! that some quantity, such as the number of runs, is small, or they try only the first few items
//! in some order.
//!
//! Such a solver is wrong only if the answer depends on an item that breaks its assumption. So this
//! family picks a *spot*: a demand and a candidate that are extreme in some way. It then sets
//! [`prices`] under which the answer depends on whether the one covers the other. Either a
//! [`shape`] is built around the spot, or the spot is looked for among items that are already
//! placed.
//!
//! Two kinds of draft have no spot: [`ring`] for general halfplanes, and [`trees::ladder`] for
//! large instances.

mod prices;
mod shape;

use diskcover::Case;

use super::draft::{Draft, Item, Request, Role};
use super::random::Random;
use super::{Family, Maker, polygon, trees};

/// How many candidates are looked at for one that is extreme.
const SAMPLES: usize = 40;
/// How many drafts of general halfplanes are made, of which the hardest is kept.
const TRIES: usize = 24;
/// Up to this many pairs of a demand and a candidate, making `TRIES` drafts is quick.
const MOST_PAIRS_FOR_SEARCH: usize = 2_000;

/// With more pairs than this, only a shape or a ladder is made, as the others would take too long.
const MOST_PAIRS_FOR_ANY_PRICES: usize = 1_000_000;

/// [`ring`] multiplies the coordinates of a few points by up to this factor.
const HUB_FACTOR: i64 = 2;

/// A spot is the indices of the demand and the candidate on which the answer is to depend.
#[derive(Clone, Copy)]
struct Spot {
    demand: usize,
    candidate: usize,
}

/// Makes exactly the requested numbers of demands and candidates, neither of which may be 0.
pub(super) fn draft(request: Request, random: &mut Random) -> Draft {
    let pairs = request.counts[0].saturating_mul(request.counts[1]);
    let is_general = request.variant.case() == Case::GeneralHalfplanes;
    let is_large = pairs > MOST_PAIRS_FOR_ANY_PRICES;
    // With fewer candidates, even a solver that limits its anchors is likely to try them all.
    // `with_dear_anchors` says what an anchor is.
    let has_many_anchors = is_general && request.counts[1] >= 16;
    let mut draft = if is_general && !is_large && random.one_in(2) {
        ring(request, random)
    } else if has_many_anchors && pairs <= MOST_PAIRS_FOR_SEARCH {
        with_dear_anchors(request, random)
    } else if is_large && request.counts[0] == request.counts[1] {
        trees::ladder(request, random)
    } else {
        // A shape is extreme only if it has many items, so small instances get one less often.
        let shapes_in_four = if pairs <= MOST_PAIRS_FOR_SEARCH { 1 } else { 3 };
        let (mut draft, spot) = if !is_large && random.index(4) >= shapes_in_four {
            borrowed(request, random)
        } else {
            shape::draft(request, random)
        };
        prices::make_decisive(&mut draft, spot, request.claims, random);
        draft
    };
    // Fill up to the requested counts with copies, which change neither the optimum nor a hull.
    for role in Role::BOTH {
        let items = draft.items_mut(role);
        let original = random.pick(items);
        items.resize(request.counts[role as usize], original);
    }
    draft
}

/// Places the items by [`at_the_ends`] or as another family does, and looks for a spot among them.
fn borrowed(request: Request, random: &mut Random) -> (Draft, Spot) {
    let name = random.pick(&[
        "crowd",
        "crowd",
        "crowd",
        "many-runs",
        "lattice",
        "boundary",
        "arcs",
        "clusters",
    ]);
    let maker = Family::named(name).map_or(Maker::UNIFORM, |family| family.maker);
    let mut draft = if random.one_in(2) {
        at_the_ends(request, random)
    } else {
        maker.draft(request, random)
    };
    if draft.is_empty() {
        return shape::draft(request, random);
    }
    draft.sort_demands();
    let candidate = extreme_candidate(&draft, random);
    let demand = extreme_demand(&draft, candidate, random);
    (draft, Spot { demand, candidate })
}

/// Samples some candidates, and returns the one with the most runs, or the most or fewest demands.
fn extreme_candidate(draft: &Draft, random: &mut Random) -> usize {
    let key = random.index(3);
    let score = |candidate: &usize| {
        let reach = draft.partners(Role::Candidates, *candidate).len();
        match key {
            0 => draft.count_runs(&draft.demands, &draft.candidates[*candidate]),
            1 => reach,
            _ if reach == 0 => 0,
            _ => usize::MAX - reach,
        }
    };
    let samples = [(); SAMPLES].map(|()| random.index(draft.candidates.len()));
    samples.into_iter().max_by_key(score).unwrap_or(0)
}

/// Returns the demand that the candidate most nearly misses or most nearly covers, or any that it
/// covers.
fn extreme_demand(draft: &Draft, candidate: usize, random: &mut Random) -> usize {
    let residual =
        |demand: &usize| draft.residual(&draft.demands[*demand], &draft.candidates[candidate]);
    let (covered, missed): (Vec<usize>, Vec<usize>) =
        (0..draft.demands.len()).partition(|demand| residual(demand) <= 0);
    let found = match random.index(3) {
        0 => missed.into_iter().min_by_key(residual),
        1 => covered.into_iter().max_by_key(residual),
        _ => covered.get(random.index(covered.len())).copied(),
    };
    found.unwrap_or(0)
}

/// Makes several drafts of general halfplanes, and returns the one on which a solver must try the
/// most anchors.
///
/// The *anchors* here are the candidates of the demand that has the fewest. Every cover contains
/// one, so a solver can try each in turn. It is wrong if it stops before one that is in an optimal
/// cover.
fn with_dear_anchors(request: Request, random: &mut Random) -> Draft {
    let is_by_weight = !random.one_in(3);
    let mut attempt = || {
        // With many demands, one of them has few candidates as a rule.
        let [demands, candidates] = request.counts;
        let counts = [demands.min(random.between(3, 8) as usize), candidates];
        let request = Request { counts, ..request };
        let (mut draft, spot) = borrowed(request, random);
        let members = prices::make_decisive(&mut draft, spot, request.claims, random);
        (
            anchors_before_a_member(&draft, &members, is_by_weight),
            draft,
        )
    };
    let mut best = attempt();
    for _ in 1..TRIES {
        best = std::cmp::max_by_key(best, attempt(), |(anchors, _)| *anchors);
    }
    best.1
}

/// Counts the anchors that a solver tries before the first that is among the `members` of the
/// optimal cover. It starts with the lightest if `is_by_weight`, and otherwise with the one that
/// covers the most demands.
fn anchors_before_a_member(draft: &Draft, members: &[usize], is_by_weight: bool) -> usize {
    let lists = (0..draft.demands.len()).map(|demand| draft.partners(Role::Demands, demand));
    let mut anchors = lists.min_by_key(Vec::len).unwrap_or_default();
    anchors.sort_by_cached_key(|&anchor| {
        let key = if is_by_weight {
            draft.candidates[anchor].weight
        } else {
            -(draft.partners(Role::Candidates, anchor).len() as i64)
        };
        (key, !members.contains(&anchor))
    });
    let first = anchors.iter().position(|anchor| members.contains(anchor));
    first.unwrap_or(0)
}

/// Draws each number of each item independently, near 0, near a limit, or near half of one. Near 0,
/// integer division confuses different slopes. At the limits, sums and products are as large as
/// they can be.
fn at_the_ends(request: Request, random: &mut Random) -> Draft {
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

/// Makes general halfplanes that each hold a few points of a ring, with random weights.
///
/// This is meant to defeat a solver's shortcuts. Few candidates can be dropped because another is
/// better, or taken because a demand has no other. And unlike the weights from [`prices`], random
/// ones tend to leave the linear relaxation below the optimum.
fn ring(request: Request, random: &mut Random) -> Draft {
    // With a small limit, some boundaries come out exactly horizontal or vertical.
    let most = request.claims.drafting_limit() / HUB_FACTOR;
    let limit = random.pick(&[100, 400, 10_000, most]).min(most).max(2);
    let claims = &request.claims.with_drafting_limit(limit);
    let mut draft = polygon::draft(Request { claims, ..request }, random);

    // A *hub* is a point moved outward, so that it also lies in halfplanes further round the ring.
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
