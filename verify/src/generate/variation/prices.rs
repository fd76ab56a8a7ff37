//! This module sets new weights, under which a wrong cost or a wrong incidence is likely to change
//! the answer.
//!
//! Under random weights most candidates are far too heavy to be chosen, so a solver's mistakes
//! about them go unseen. The new weights put candidates just in or just out of the optimum. Nothing
//! relies on their doing so: the right answer to the new instance is found and confirmed like any
//! other.

use diskcover::Case;

use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;
use crate::{Claims, Result};

/// Where a random sample stands in for all demands or candidates, it has at most this many.
const SAMPLES: usize = 6;
/// The most items at which general halfplanes are quick enough to solve again and again.
const MOST_GENERAL: usize = 128;

/// A way to choose weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prices {
    /// A cover is *planted*: it is chosen first, and then given weights that make it optimal, with
    /// every other candidate just too heavy, or tied.
    Planted,
    /// A candidate weighs one less or one more than its *break-even weight*, at which the best
    /// cover with it ties with the best cover without it.
    BreakEven,
    /// The weights are multiplied, so that sums pass 32 bits.
    Heavy,
}

/// Which of a demand's candidates a planted cover takes.
#[derive(Clone, Copy)]
enum Preference {
    Any,
    /// The one whose boundary is nearest to the demand.
    Closest,
    /// The one that covers the fewest demands, which makes a long cover.
    Narrowest,
    /// The one with the most runs, which a sweep has to come back to.
    MostRuns,
}

struct Pricer<'a> {
    draft: &'a mut Draft,
    claims: &'a Claims,
    random: &'a mut Random,
}

impl Prices {
    pub(super) fn apply(
        self,
        draft: &mut Draft,
        claims: &Claims,
        random: &mut Random,
    ) -> Result<()> {
        if draft.is_empty() {
            return Ok(());
        }
        let items = draft.demands.len() + draft.candidates.len();
        let is_slow = draft.variant.case() == Case::GeneralHalfplanes && items > MOST_GENERAL;
        let is_large = draft.is_large();
        let mut pricer = Pricer {
            draft,
            claims,
            random,
        };
        match self {
            Self::Planted if !is_large => pricer.plant(),
            Self::BreakEven if !is_slow && !is_large => {
                for _ in 0..pricer.random.between(1, 3) {
                    pricer.break_even()?;
                }
            }
            _ => pricer.make_heavy(),
        }
        Ok(())
    }
}

impl Pricer<'_> {
    fn set_weight(&mut self, candidate: usize, weight: i64) {
        self.draft.candidates[candidate].weight = self.claims.nearest_weight(weight);
    }

    fn make_heavy(&mut self) {
        let weights = self.draft.candidates.iter().map(|item| item.weight);
        let factor = self.claims.max_weight / weights.max().unwrap_or(0).max(1);
        for candidate in &mut self.draft.candidates {
            candidate.weight *= factor;
        }
    }

    /// Samples a few of `demands`, and returns the indices of the demand and the candidate whose
    /// residual is nearest to 0. Only pairs whose residual passes `accepts` are looked at.
    fn closest_pair(
        &mut self,
        demands: &[usize],
        accepts: fn(i128) -> bool,
    ) -> Option<(usize, usize)> {
        let (mut closest, mut least) = (None, i128::MAX);
        for _ in 0..SAMPLES.min(demands.len()) {
            let demand = self.random.pick(demands);
            for (index, candidate) in self.draft.candidates.iter().enumerate() {
                let residual = self.draft.residual(&self.draft.demands[demand], candidate);
                if accepts(residual) && residual.abs() < least {
                    (closest, least) = (Some((demand, index)), residual.abs());
                }
            }
        }
        closest
    }

    /// Plants a cover with no redundant candidate. For each of its *members*, one demand that no
    /// other member covers gets a price. A candidate weighs the sum of the prices of the demands
    /// that it covers, plus a margin if it is not a member.
    ///
    /// Every cover pays each price at least once, and the planted one pays each just once and no
    /// margin. So it is optimal, and if all margins are positive, no other candidate is in an
    /// optimum.
    fn plant(&mut self) {
        self.draft.sort_demands();
        let (members, own_demands) = self.minimal_cover();
        let mut priced = Vec::new();
        for demands in own_demands {
            // A solver that takes a near miss for a hit saves this demand's whole price.
            let near_miss = self.closest_pair(&demands, |residual| residual > 0);
            priced.push(self.draft.demands[near_miss.map_or(demands[0], |(demand, _)| demand)]);
        }
        let (least, most) = self
            .random
            .pick(&[(1, 1), (0, 1), (0, 3), (4, 8), (1, 100)]);
        let prices: Vec<i64> = priced
            .iter()
            .map(|_| self.random.between(least, most))
            .collect();

        let mut worths = Vec::new();
        for candidate in &self.draft.candidates {
            let mut worth = 0;
            for (demand, price) in priced.iter().zip(&prices) {
                if self.draft.covers(demand, candidate) {
                    worth += price;
                }
            }
            worths.push(worth);
        }
        let margins = self.random.pick(&[(1, 1), (1, 1), (1, 1), (1, 5), (0, 1)]);
        let dearest = worths.iter().copied().max().unwrap_or(0).max(1);
        let largest_unit = ((self.claims.max_weight - margins.1) / dearest).max(1);
        let unit = self
            .random
            .pick(&[largest_unit.min(10), largest_unit, largest_unit]);
        for (candidate, worth) in worths.iter().enumerate() {
            let margin = self.random.between(margins.0, margins.1);
            self.set_weight(candidate, unit * worth + margin);
        }
        for member in members {
            self.set_weight(member, unit * worths[member]);
        }
    }

    /// Draws a minimal cover of all that can be covered. Returns its members, and for each the
    /// demands that it alone covers.
    fn minimal_cover(&mut self) -> (Vec<usize>, Vec<Vec<usize>>) {
        use Preference::{Any, Closest, MostRuns, Narrowest};
        let preference = self.random.pick(&[Any, Closest, Narrowest, MostRuns]);
        let mut order: Vec<usize> = (0..self.draft.demands.len()).collect();
        self.random.shuffle(&mut order);

        let (mut times_covered, mut cover) = (vec![0; order.len()], Vec::new());
        for demand in order {
            if times_covered[demand] == 0
                && let Some(member) = self.choose_candidate(demand, preference)
            {
                let covered = self.draft.partners(Role::Candidates, member);
                for &demand in &covered {
                    times_covered[demand] += 1;
                }
                cover.push((member, covered));
            }
        }
        cover.retain(|(_, covered)| {
            let is_needed = covered.iter().any(|&demand| times_covered[demand] == 1);
            if !is_needed {
                for &demand in covered {
                    times_covered[demand] -= 1;
                }
            }
            is_needed
        });
        for (_, covered) in &mut cover {
            covered.retain(|&demand| times_covered[demand] == 1);
        }
        cover.into_iter().unzip()
    }

    fn choose_candidate(&mut self, demand: usize, preference: Preference) -> Option<usize> {
        let mut options = self.draft.partners(Role::Demands, demand);
        self.random.shuffle(&mut options);
        let draft = &*self.draft;
        let residual = |by: &usize| draft.residual(&draft.demands[demand], &draft.candidates[*by]);
        let covered = |by: &usize| self.draft.partners(Role::Candidates, *by).len();
        let runs = |by: &usize| draft.count_runs(&draft.demands, &draft.candidates[*by]);
        let few = options.iter().copied().take(SAMPLES);
        match preference {
            Preference::Any => options.first().copied(),
            Preference::Closest => options.iter().copied().max_by_key(residual),
            Preference::Narrowest => few.min_by_key(covered),
            Preference::MostRuns => few.max_by_key(runs),
        }
    }

    /// Sets one candidate's weight to one below or one above its break-even weight, so that it is
    /// in every optimum or in none. A solver that gets its cost too high in the first case, or too
    /// low in the second, then gives a wrong answer.
    fn break_even(&mut self) -> Result<()> {
        let demands: Vec<usize> = (0..self.draft.demands.len()).collect();
        let is_winner = self.random.one_in(2);
        let accepts: fn(i128) -> bool = if is_winner {
            |residual| residual <= 0
        } else {
            |residual| residual > 0
        };
        let Some((_, mut chosen)) = self.closest_pair(&demands, accepts) else {
            return Ok(());
        };
        if self.random.one_in(3) {
            chosen = self.random.index(self.draft.candidates.len());
        }
        if let Some(weight) = break_even_weight(self.draft, chosen)? {
            let weight = weight.min(i128::from(self.claims.max_weight) + 1) as i64;
            self.set_weight(chosen, if is_winner { weight - 1 } else { weight + 1 });
        }
        Ok(())
    }
}

/// The weight at which the best cover with this candidate ties with the best one without it.
/// `None` if there is no cover without it.
fn break_even_weight(draft: &Draft, candidate: usize) -> Result<Option<i128>> {
    let mut others = draft.clone();
    let chosen: Item = others.candidates.swap_remove(candidate);
    let Some(without) = optimum(&others)? else {
        return Ok(None);
    };
    others.retain_demands(|draft, demand, _| !draft.covers(demand, &chosen));
    Ok(optimum(&others)?.map(|rest| without - rest))
}

fn optimum(draft: &Draft) -> Result<Option<i128>> {
    Ok(draft.solve()?.weight().and_then(|weight| weight.to_i128()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracles::{SetSystem, brute_force};
    use crate::{Family, Variant};

    fn drafts() -> impl Iterator<Item = (Draft, Random)> {
        (0..400).map(|seed| {
            let mut random = Random::new(seed);
            let (variant, family) = (
                random.pick(Variant::ALL),
                Family::named("many-runs").unwrap(),
            );
            let draft = family.draft(variant, [9, 9], &Claims::default(), &mut random);
            (draft.unwrap(), random)
        })
    }

    fn by_brute_force(draft: &Draft) -> Option<i128> {
        let instance = draft
            .clone()
            .into_instance(&Claims::default(), &mut Random::new(0));
        let answer = brute_force(&SetSystem::new(&instance.unwrap())).unwrap();
        answer.weight.and_then(|weight| weight.to_i128())
    }

    #[test]
    fn the_optimum_follows_a_weight_up_to_the_break_even_and_no_further() {
        let mut tried = 0;
        for (mut draft, _) in drafts() {
            let Some(even @ 1..) = break_even_weight(&draft, 0).unwrap() else {
                continue;
            };
            let [below, at, above] = [-1, 0, 1].map(|step| {
                draft.candidates[0].weight = even as i64 + step;
                by_brute_force(&draft).unwrap()
            });
            assert_eq!((below + 1, above), (at, at));
            tried += 1;
        }
        assert!(tried > 100, "{tried}");
    }

    #[test]
    fn a_planted_cover_is_minimal_and_its_members_own_their_demands() {
        for (mut draft, mut random) in drafts() {
            let mut pricer = Pricer {
                draft: &mut draft,
                claims: &Claims::default(),
                random: &mut random,
            };
            let (members, own_demands) = pricer.minimal_cover();
            for demand in 0..9 {
                let all = pricer.draft.partners(Role::Demands, demand);
                let count = members.iter().filter(|member| all.contains(member)).count();
                assert_eq!(count == 0, all.is_empty());
                assert_eq!(count == 1, own_demands.concat().contains(&demand));
            }
            assert!(own_demands.iter().all(|own| !own.is_empty()));
        }
    }
}
