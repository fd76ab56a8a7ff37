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
use crate::arithmetic::Work;
use crate::costs::Amount;
use crate::{Options, Stats};

/// Progress is reported once for this many positions.
const REPORT_EVERY: usize = 16;

struct Search<'a, A> {
    reach: &'a Reach,
    /// The weight of each member.
    weights: Vec<A>,
    overall: Front<A>,
    fronts: Vec<Front<A>>,
    /// The last step to each partial cover that was extended, for backtracking.
    extended: Vec<Option<Step>>,
    work: Work,
}

/// A choice is a member that covers the present position, and is worth paying for there.
struct Choice {
    member: usize,
    /// The furthest end that it has led to from this position.
    furthest: usize,
}

/// Returns the least cost of a cover and its members, or `None` if there is no cover. `weights` has
/// one for each candidate of the instance. The members are sorted by the starts of their spans.
///
/// A cost is at most the optimum of a prefix and the weights of two different members. So none
/// exceeds twice the total weight, for which the machine integers have room.
pub(super) fn run<A: Amount>(
    reach: &Reach,
    weights: &[A],
    options: &Options,
    stats: &mut Stats,
) -> Option<(A, Vec<usize>)> {
    let members = &reach.members;
    let weight = |member: &Member| weights[member.id as usize].clone();
    let mut search = Search {
        reach,
        weights: members.iter().map(weight).collect(),
        overall: Front::new(),
        fronts: vec![Front::new(); members.len()],
        extended: Vec::new(),
        work: Work::default(),
    };
    search.overall.offer(&Partial {
        cost: A::ZERO,
        end: 0,
        step: None,
    });

    // These are the members whose spans hold the position, the lightest first.
    let mut near: Vec<usize> = Vec::new();
    let mut next_member = 0;
    let mut stuck = Vec::new();
    let mut choices = [Vec::new(), Vec::new()];
    for position in 0..reach.demand_count {
        while next_member < members.len() && members[next_member].span().start <= position {
            let is_lighter = |&it: &usize| search.weights[it] <= search.weights[next_member];
            near.insert(near.partition_point(is_lighter), next_member);
            next_member += 1;
        }
        search.take_stuck(position, &mut near, &mut stuck);
        if !stuck.is_empty() {
            list_choices(reach, position, &near, &mut choices);
        }
        for (partial, kept) in stuck.drain(..) {
            for (is_above, family) in [false, true].into_iter().zip(&mut choices) {
                if kept.is_none_or(|kept| members[kept].is_above != is_above) {
                    search.extend(&partial, kept, family);
                }
            }
        }
        if position % REPORT_EVERY == 0 {
            options.report_progress(position, reach.demand_count);
        }
    }
    stats.work.count(search.work.total());
    let best = search.overall.take(reach.demand_count)?;
    Some((best.cost, search.backtrack(best.step)))
}

/// Lists the choices at a position, for the family below and for the one above.
fn list_choices(reach: &Reach, position: usize, near: &[usize], choices: &mut [Vec<Choice>; 2]) {
    choices.iter_mut().for_each(Vec::clear);
    for &index in near {
        let member = &reach.members[index];
        if position < member.replaced_from as usize && reach.covers(member, position) {
            choices[usize::from(member.is_above)].push(Choice {
                member: index,
                furthest: position,
            });
        }
    }
}

impl<A: Amount> Search<'_, A> {
    /// Moves the partial covers that end at this position into `stuck`, the cheapest first, each
    /// with the member that it keeps. Members that cover nothing more leave `near`.
    fn take_stuck(
        &mut self,
        position: usize,
        near: &mut Vec<usize>,
        stuck: &mut Vec<(Partial<A>, Option<usize>)>,
    ) {
        let Some(delta) = self.overall.cost_to(position).cloned() else {
            return;
        };
        stuck.extend(self.overall.take(position).map(|partial| (partial, None)));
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
        stuck.sort_by(|(first, _), (second, _)| first.cost.cmp(&second.cost));
    }

    /// Tries each choice after a partial cover. Both come by rising cost, so a try can only be new
    /// to a front if it ends further on than all earlier tries with that member.
    fn extend(&mut self, partial: &Partial<A>, kept: Option<usize>, choices: &mut [Choice]) {
        let reach = self.reach;
        let from = self.extended.len() as u32;
        self.extended.push(partial.step);
        self.work.count(choices.len());
        let mut furthest = partial.end;
        for choice in choices {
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
