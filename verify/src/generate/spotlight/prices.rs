//! Weights under which the answer depends on one spot.
//!
//! Suppose that the spot's candidate covers its demand. Plant a minimal cover in which no other
//! *member* does, and give prices to demands that only one member covers. Each candidate weighs the
//! prices of what it covers, and a margin if it is no member. The prices are a dual solution, so
//! that cover is the only optimum.
//!
//! If the supposition is true, a solver that overlooks the spot is too high. If it is false, one
//! that takes it for a contact is too low.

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

/// Sets all weights, and drops any demand that stands in the way. Returns the members.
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

    // The more of its demands have a price, the more rivals are lighter than a member.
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

/// If nothing covers the spot's demand, turns another candidate into a copy of the spot's that does.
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

/// Draws the members, and counts for each demand those that cover it. That is 0 if only candidates
/// that cover the spot's demand could.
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
