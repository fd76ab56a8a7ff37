//! Runs the pair algorithm without its table.
//!
//! A pair of current members goes on to its first common miss, which the bits give at once. There
//! it *keeps* one of the two, and pays for a member of the other family that covers that demand.
//! What can follow depends only on the end and on the kept member. So each member has a front of
//! the partial covers that may keep it. Every partial cover is also offered to the *overall* front,
//! whose entries go on with nothing kept, in both families.
//!
//! **Why it finds the optimum.** `reference::pairs` cuts an optimal cover into runs, for each
//! family. Call that a *plan*, in which each run is paid once. A partial cover is *good* if it and
//! the unpaid runs of some plan for the demands from its end on weigh no more than the optimum. The
//! empty one is good. At the end of a good one, its plan names a member that covers the demand, and
//! whose run is unpaid. Paying for that one leads to a good one further on. No rule below loses the
//! last good one:
//!
//! - One that is beaten within its front is dropped. The winner ends no earlier, which only
//!   shortens the plan. If the plan then needs the kept member's own family, that member is spent,
//!   and the overall front does as well.
//! - One whose kept member covers nothing further on is left to the overall front.
//! - So is one that costs at least as much as to get as far by the overall front, and pay for the
//!   kept member again.
//! - A member is not paid for where another can replace it (see `reach`). That other one takes over
//!   its run in the plan, at no more cost. It can still be kept there.
//!
//! At each position, each member extends at most one partial cover, by each member of the other
//! family. That makes O(n·m₁·m₂) tries at worst, each with a search in the bits and in three
//! fronts.

use super::front::{Front, Partial, Step};
use super::reach::{Member, Reach};
use crate::Number;
use crate::arithmetic::Work;
use crate::costs::Amount;
use crate::sweep::{Assignment, Site};

/// The search goes through the positions one at a time, with costs of the type `A`.
///
/// A cost is at most the optimum of a prefix and the weights of two different members. So none
/// exceeds twice the total weight, for which the machine integers have room.
pub(crate) struct PairSearch<A> {
    /// Its members are sorted by the starts of their spans.
    reach: Reach,
    /// The weight of each member, as a multiple of `unit`.
    weights: Vec<A>,
    unit: Number,
    /// Only covers that cost less than this are of use.
    ceiling: Option<A>,
    overall: Front<A>,
    fronts: Vec<Front<A>>,
    /// The last step to each partial cover that was extended, for backtracking.
    extended: Vec<Option<Step>>,
    position: usize,
    /// The members whose spans hold the position, the lightest first.
    near: Vec<usize>,
    /// The first member that has not yet been in `near`.
    next_member: usize,
    /// The tries so far, and their searches in the fronts.
    pub work: Work,
}

/// A choice is a member that covers the present position, and is worth paying for there.
struct Choice {
    member: usize,
    /// The furthest end that it has led to from this position.
    furthest: usize,
}

impl<A: Amount> PairSearch<A> {
    /// Starts at the first position. `multiples` has the weight of each candidate of the instance,
    /// in the `unit`.
    pub fn new(mut reach: Reach, multiples: &[A], unit: &Number) -> Self {
        reach.drop_replaceable(multiples);
        let weight = |member: &Member| multiples[member.id as usize].clone();
        let mut overall = Front::new();
        overall.offer(&Partial {
            cost: A::ZERO,
            end: 0,
            step: None,
        });
        Self {
            weights: reach.members.iter().map(weight).collect(),
            unit: unit.clone(),
            ceiling: None,
            overall,
            fronts: vec![Front::new(); reach.members.len()],
            extended: Vec::new(),
            position: 0,
            near: Vec::new(),
            next_member: 0,
            work: Work::default(),
            reach,
        }
    }

    /// From now on, seeks only covers that are lighter than `weight`, which is a sum of weights.
    pub fn beat(&mut self, weight: &Number) {
        self.ceiling = A::of(&(weight / &self.unit));
    }

    /// Extends the partial covers that end at the present position.
    pub fn advance(&mut self) {
        self.enter_members();
        let stuck = self.take_stuck();
        if !stuck.is_empty() {
            let mut choices = self.choices();
            for (partial, kept) in stuck {
                for (is_above, family) in [false, true].into_iter().zip(&mut choices) {
                    if kept.is_none_or(|kept| self.reach.members[kept].is_above != is_above) {
                        self.extend(&partial, kept, family);
                    }
                }
            }
        }
        self.position += 1;
    }

    /// Returns about how many partial covers its memory holds.
    pub fn room(&self) -> usize {
        self.extended.len() + self.fronts.iter().map(Front::room).sum::<usize>()
    }

    /// After the last position, returns the lightest cover of the `demands`, if any is of use.
    pub fn optimum(&mut self, demands: &[Site]) -> Option<(Number, Assignment)> {
        let best = self.overall.take(demands.len())?;
        let assignment = self.reach.assignment(&self.backtrack(best.step), demands);
        Some((&best.cost.into() * &self.unit, assignment))
    }

    /// Puts the members whose spans start at the position into `near`.
    fn enter_members(&mut self) {
        while let Some(member) = self.reach.members.get(self.next_member)
            && member.span().start <= self.position
        {
            let is_lighter = |&it: &usize| self.weights[it] <= self.weights[self.next_member];
            let place = self.near.partition_point(is_lighter);
            self.near.insert(place, self.next_member);
            self.next_member += 1;
        }
    }

    /// Takes out the partial covers that end at the position, the cheapest first, each with the
    /// member that it keeps. Members that cover nothing more leave `near`.
    fn take_stuck(&mut self) -> Vec<(Partial<A>, Option<usize>)> {
        let position = self.position;
        let Some(delta) = self.overall.cost_to(position).cloned() else {
            return Vec::new();
        };
        let mut stuck = Vec::new();
        stuck.extend(self.overall.take(position).map(|partial| (partial, None)));
        let mut near = std::mem::take(&mut self.near);
        near.retain(|&kept| {
            if self.reach.members[kept].span().end <= position {
                self.fronts[kept] = Front::new();
                return false;
            }
            if let Some(partial) = self.fronts[kept].take(position)
                && self.is_worth_keeping(kept, &partial, &delta)
            {
                stuck.push((partial, Some(kept)));
            }
            true
        });
        self.near = near;
        stuck.sort_by(|(first, _), (second, _)| first.cost.cmp(&second.cost));
        stuck
    }

    /// Lists the choices at the position, for the family below and for the one above.
    fn choices(&self) -> [Vec<Choice>; 2] {
        let position = self.position;
        let mut choices = [(); 2].map(|()| Vec::with_capacity(self.near.len()));
        for &index in &self.near {
            let member = &self.reach.members[index];
            if position < member.replaced_from as usize && self.reach.covers(member, position) {
                choices[usize::from(member.is_above)].push(Choice {
                    member: index,
                    furthest: position,
                });
            }
        }
        choices
    }

    /// Tries each choice after a partial cover. Both come by rising cost, so a try can only be new
    /// to a front if it ends further on than all earlier tries with that member.
    fn extend(&mut self, partial: &Partial<A>, kept: Option<usize>, choices: &mut [Choice]) {
        let is_affordable = |choice: &Choice| {
            let cost = partial.cost.plus(&self.weights[choice.member]);
            self.ceiling.as_ref().is_none_or(|ceiling| cost < *ceiling)
        };
        let tries = choices.partition_point(is_affordable);
        self.work.count(tries);
        let from = self.extended.len() as u32;
        self.extended.push(partial.step);
        let mut furthest = partial.end;
        for choice in &mut choices[..tries] {
            let reach = &self.reach;
            let paid = &reach.members[choice.member];
            let partner = &reach.members[kept.unwrap_or(choice.member)];
            let to_pass = furthest.min(choice.furthest);
            if !reach.covers(paid, to_pass) && !reach.covers(partner, to_pass) {
                continue;
            }
            let longer = Partial {
                cost: partial.cost.plus(&self.weights[choice.member]),
                end: reach.first_miss(paid, partner, partial.end),
                step: Some(Step {
                    from,
                    member: choice.member as u32,
                }),
            };
            if longer.end > furthest {
                furthest = longer.end;
                self.overall.offer(&longer);
                if let Some(kept) = kept {
                    self.offer_to(kept, &longer);
                }
            }
            if longer.end > choice.furthest {
                choice.furthest = longer.end;
                self.offer_to(choice.member, &longer);
            }
        }
    }

    /// Offers a partial cover to the front of a member that it may keep.
    fn offer_to(&mut self, member: usize, partial: &Partial<A>) {
        let least = self.overall.cost_to(partial.end).unwrap_or(&partial.cost);
        if self.is_worth_keeping(member, partial, least) {
            self.work.count_search(self.fronts[member].room() + 1);
            self.fronts[member].offer(partial);
        }
    }

    /// Returns whether a partial cover gains by keeping the member. `least` is the least cost of
    /// getting as far.
    #[inline]
    fn is_worth_keeping(&self, member: usize, partial: &Partial<A>, least: &A) -> bool {
        partial.end < self.reach.members[member].span().end
            && partial.cost.minus(&self.weights[member]) < *least
    }

    /// Returns the members that were paid for, from this step back.
    fn backtrack(&self, mut step: Option<Step>) -> Vec<usize> {
        let mut selected = Vec::new();
        while let Some(Step { from, member }) = step {
            selected.push(member as usize);
            step = self.extended[from as usize];
        }
        selected
    }
}
