//! This module sets weights under which the answer depends on whether the spot's candidate covers
//! the spot's demand.
//!
//! It supposes that it does, and *plants* a cover: it chooses the cover first, and then weights
//! that make it optimal. The cover's candidates are its *members*. None of them is redundant, and
//! only the spot's candidate covers the spot's demand.
//!
//! Some demands that only one member covers get a price, among them the spot's. A candidate weighs
//! the sum of the prices of the demands that it covers, plus a margin if it is not a member. Every
//! cover pays each price at least once, and the planted one pays each just once and no margin. So
//! it is the only optimum.
//!
//! If the two are in contact, a solver that overlooks this gives too high an answer. If they are
//! not, a solver that takes them to be gives too low an answer.

use super::Spot;
use crate::Claims;
use crate::generate::draft::{Draft, Role};
use crate::generate::random::Random;
use crate::generate::trees::aligned;

/// A member of the planted cover, with the demands that it is supposed to cover.
struct Member {
    candidate: usize,
    demands: Vec<usize>,
}

/// Sets all weights, and drops the demands that the planted cover leaves uncovered. Returns the
/// indices of its members.
pub(super) fn make_decisive(
    draft: &mut Draft,
    spot: Spot,
    claims: &Claims,
    random: &mut Random,
) -> Vec<usize> {
    if !random.one_in(8) {
        keep_feasible(draft, spot, claims, random);
    }
    let (members, times_covered) = planted_cover(draft, spot, random);

    // With more priced demands to a member, more candidates cover only some and so are lighter.
    let most_priced = random.pick(&[1, 2, 3, usize::MAX, usize::MAX]);
    let dearest = random.pick(&[1, 3, 100]);
    let mut priced = Vec::new();
    for member in &members {
        let mut own = member.demands.clone();
        own.retain(|&demand| times_covered[demand] == 1);
        random.shuffle(&mut own);
        own.sort_by_key(|&demand| demand != spot.demand);
        for demand in own.into_iter().take(most_priced) {
            priced.push((demand, random.between(1, dearest)));
        }
    }
    let mut worths = vec![0; draft.candidates.len()];
    for (candidate, worth) in worths.iter_mut().enumerate() {
        for &(demand, price) in &priced {
            let is_spot = (demand, candidate) == (spot.demand, spot.candidate);
            if is_spot || draft.covers(&draft.demands[demand], &draft.candidates[candidate]) {
                *worth += price;
            }
        }
    }

    let widest_margin = random.pick(&[1, 1, 5, 1_000]).min(claims.max_weight / 2);
    let greatest = worths.iter().copied().max().unwrap_or(1);
    let largest_unit = ((claims.max_weight - widest_margin) / greatest).max(1);
    let unit = random.pick(&[largest_unit.min(2 * widest_margin + 1), largest_unit]);
    for (candidate, worth) in draft.candidates.iter_mut().zip(&worths) {
        candidate.weight = claims.nearest_weight(unit * worth + random.between(1, widest_margin));
    }
    for &Member { candidate, .. } in &members {
        draft.candidates[candidate].weight = claims.nearest_weight(unit * worths[candidate]);
    }
    draft.retain_demands(|_, _, demand| times_covered[demand] > 0);
    members.iter().map(|member| member.candidate).collect()
}

/// If nothing covers the spot's demand, tries to replace another candidate by a copy of the spot's
/// candidate, moved just enough to cover it.
fn keep_feasible(draft: &mut Draft, spot: Spot, claims: &Claims, random: &mut Random) {
    let (demand, original) = (draft.demands[spot.demand], draft.candidates[spot.candidate]);
    let other = random.index(draft.candidates.len());
    let limit = claims.drafting_limit();
    if other != spot.candidate
        && draft.partners(Role::Demands, spot.demand).is_empty()
        && let Some(raised) = aligned(draft.variant, limit, Role::Candidates, original, &demand, 0)
    {
        draft.candidates[other] = raised;
    }
}

/// Draws the members, and counts for each demand the members that cover it. No candidate that
/// covers the spot's demand may join the spot's own, so some counts may be 0.
fn planted_cover(draft: &Draft, spot: Spot, random: &mut Random) -> (Vec<Member>, Vec<usize>) {
    let mut allowed: Vec<usize> = (0..draft.candidates.len()).collect();
    allowed.retain(|&it| !draft.covers(&draft.demands[spot.demand], &draft.candidates[it]));
    random.shuffle(&mut allowed);

    let (mut members, mut times_covered) = (Vec::new(), vec![0; draft.demands.len()]);
    for candidate in [spot.candidate].into_iter().chain(allowed) {
        let mut demands = draft.partners(Role::Candidates, candidate);
        if candidate == spot.candidate && !demands.contains(&spot.demand) {
            demands.push(spot.demand);
        }
        if demands.iter().any(|&demand| times_covered[demand] == 0) {
            for &demand in &demands {
                times_covered[demand] += 1;
            }
            members.push(Member { candidate, demands });
        }
    }
    members.retain(|member| {
        let is_needed = member.demands.iter().any(|&it| times_covered[it] == 1);
        if !is_needed {
            for &demand in &member.demands {
                times_covered[demand] -= 1;
            }
        }
        is_needed
    });
    (members, times_covered)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracles::{SetSystem, brute_force};
    use crate::{Family, Variant};

    #[test]
    fn the_optimum_changes_if_the_contact_at_the_spot_does() {
        let claims = &Claims::default();
        let mut seen = [0, 0];
        for seed in 0..400 {
            let random = &mut Random::new(seed);
            let (variant, family) = (
                random.pick(Variant::ALL),
                Family::named("many-runs").unwrap(),
            );
            let mut draft = family.draft(variant, [9, 9], claims, random).unwrap();
            let spot = Spot {
                demand: 0,
                candidate: 0,
            };
            make_decisive(&mut draft, spot, claims, random);

            let instance = draft.into_instance(claims, random).unwrap();
            let mut system = SetSystem::new(&instance);
            let optimum = brute_force(&system).unwrap().weight;
            let was_contact = system.rows[0].contains(&0);
            system.rows[0].retain(|&candidate| candidate != 0);
            if !was_contact {
                system.rows[0].insert(0, 0);
            }
            assert_ne!(brute_force(&system).unwrap().weight, optimum, "{seed}");
            seen[usize::from(was_contact)] += 1;
        }
        assert!(seen[0] > 50 && seen[1] > 50, "{seen:?}");
    }
}
