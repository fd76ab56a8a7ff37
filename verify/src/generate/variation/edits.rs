//! An *edit* changes one item. Edits make the degeneracies that random items lack.
//!
//! The *target* is the item that changes, and the *source* is the one that it is modelled on. A
//! fuzzer's bytes give single edits. A campaign repeats one edit on many items, which makes many
//! items with one x, many copies, many items along a boundary, or items at distances 2^j from one
//! place.

use diskcover::Case;

use crate::Claims;
use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;
use crate::generate::trees::aligned;

/// An edit is repeated at most this often in a large draft, as each repeat looks at all items of
/// one role. [`Editor::spread_copies`] keeps to this number in every draft.
const MOST_IN_LARGE: usize = 64;

/// What an edit does to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::generate) enum Change {
    /// Moves it by the offset.
    Move,
    /// Makes it a copy of the source, moved by the offset.
    Twin,
    /// Gives it the source's x or y; a halfplane gets the normal.
    Share,
    /// Makes it collinear with the source and the next item in the list. For halfplanes, the three
    /// boundaries meet in one point or are parallel.
    InLine,
    /// Makes it the source's complement, give or take a unit. Except for general halfplanes, this
    /// acts as `Twin`.
    Opposite,
    /// Puts it on the boundary of the source, which has the other role, or one unit off.
    Touch,
    /// Gives it the source's weight, plus the offset.
    Weigh,
}

impl Change {
    pub const ALL: [Self; 7] = [
        Self::Move,
        Self::Twin,
        Self::Share,
        Self::InLine,
        Self::Opposite,
        Self::Touch,
        Self::Weigh,
    ];
}

/// A change of one item.
#[derive(Clone, Copy, Debug)]
pub(in crate::generate) struct Edit {
    pub change: Change,
    pub role: Role,
    /// The index of the target. An edit of an item that does not exist does nothing.
    pub target: usize,
    /// The index of the source, modulo the number of items.
    pub source: usize,
    /// The signs of the offset in x, y and the bound. The offset is this × 2^`doublings`.
    pub direction: [i64; 3],
    pub doublings: u32,
}

/// Edits a draft. An infeasible instance hides most bugs, so an edit that would leave a demand
/// uncovered is undone.
pub(super) struct Editor<'a> {
    pub draft: &'a mut Draft,
    pub claims: &'a Claims,
    /// If set, the next edit that uncovers a demand is kept, unless the claims promise feasibility.
    /// An instance that is barely infeasible is a good test too.
    pub may_uncover: bool,
}

impl Edit {
    /// Returns what the target becomes, before the limits are applied.
    fn result(&self, draft: &Draft, limit: i64) -> Option<Item> {
        let items = draft.items(self.role);
        let (target, source) = (*items.get(self.target)?, items[self.source % items.len()]);
        let [first_step, ..] = self.direction;
        let offset = self.direction.map(|step| step << self.doublings);
        let is_halfplane = draft.holds_halfplanes(self.role);
        let [x, y, bound] = match self.change {
            Change::Move => target.moved(offset).numbers(),
            Change::Opposite if is_halfplane && draft.variant.case() == Case::GeneralHalfplanes => {
                [-source.x, -source.y, -source.bound + first_step]
            }
            Change::Twin | Change::Opposite => source.moved(offset).numbers(),
            Change::Share if is_halfplane => [source.x, source.y, target.bound],
            Change::Share if first_step < 0 => [target.x, source.y, target.bound],
            Change::Share => [source.x, target.y, target.bound],
            Change::InLine => {
                let next = items[(self.source + 1) % items.len()];
                let beyond = |part: usize| 2 * source.numbers()[part] - next.numbers()[part];
                let between = |part: usize| source.numbers()[part] + next.numbers()[part];
                if is_halfplane {
                    [0, 1, 2].map(between)
                } else {
                    [0, 1, 2].map(beyond)
                }
            }
            Change::Touch => {
                let others = draft.items(self.role.other());
                let other = others.get(self.source % others.len().max(1))?;
                let depth = first_step.min(0);
                aligned(draft.variant, limit, self.role, target, other, depth)?.numbers()
            }
            Change::Weigh => return Some(target.weighing(source.weight + offset[0])),
        };
        let has_one_radius = draft.variant.case() == Case::SeparableDisks;
        let bound = if has_one_radius { target.bound } else { bound };
        Some(Item::new(x, y, bound).weighing(target.weight))
    }
}

impl Editor<'_> {
    pub fn apply(&mut self, edit: &Edit) {
        let (role, limit) = (edit.role, self.claims.drafting_limit());
        let Some(result) = edit.result(self.draft, limit) else {
            return;
        };
        let mut new = role.nearest_within(self.draft.variant, limit, result);
        new.weight = self.claims.nearest_weight(new.weight);
        let old = std::mem::replace(&mut self.draft.items_mut(role)[edit.target], new);
        if self.has_uncovered(role, &old, &new) {
            if !self.may_uncover || self.claims.feasible {
                self.draft.items_mut(role)[edit.target] = old;
            }
            self.may_uncover = false;
        }
    }

    /// Whether a demand has lost its last candidate, now that `new` has replaced `old`.
    fn has_uncovered(&self, role: Role, old: &Item, new: &Item) -> bool {
        let draft = &*self.draft;
        let is_reached = |demand: &Item| draft.candidates.iter().any(|by| draft.covers(demand, by));
        match role {
            Role::Demands => !is_reached(new),
            Role::Candidates => draft.demands.iter().any(|demand| {
                draft.covers(demand, old) && !draft.covers(demand, new) && !is_reached(demand)
            }),
        }
    }

    /// Draws one edit, and repeats it on a few items, or on many.
    pub fn repeat_an_edit(&mut self, random: &mut Random) {
        use Change::{InLine, Move, Opposite, Share, Touch, Twin};
        let role = random.pick(&Role::BOTH);
        let count = self.draft.items(role).len();
        let mut edit = Edit {
            change: random.pick(&[
                Move, Twin, Twin, Twin, Share, InLine, Opposite, Touch, Touch,
            ]),
            role,
            target: 0,
            source: random.index(1 << 30),
            direction: random_direction(random),
            doublings: 0,
        };
        let most_doublings = i64::from(self.claims.drafting_limit().ilog2()) + 1;
        let some_doublings = random.between(0, most_doublings);
        let doublings = random.pick(&[0, 0, some_doublings, most_doublings]);
        let (keeps_source, keeps_direction) = (random.one_in(2), random.one_in(2));

        let mut repeats = random.pick(&[1, 2, 1 + count / 8, 1 + count / 2, count]);
        if self.draft.is_large() {
            repeats = repeats.min(MOST_IN_LARGE);
        }
        for _ in 0..repeats {
            edit.target = random.index(count);
            edit.doublings = random.between(0, doublings) as u32;
            if !keeps_source {
                edit.source = random.index(1 << 30);
            }
            if !keeps_direction {
                edit.direction = random_direction(random);
            }
            self.apply(&edit);
        }
    }

    /// Moves each of the first `MOST_IN_LARGE` demands by up to a step in each number, if it is a
    /// copy of an earlier one. It then lies next to the original in a sweep, so that a candidate
    /// that misses only one of them has its run broken.
    pub fn spread_copies(&mut self, random: &mut Random) {
        let count = self.draft.demands.len().min(MOST_IN_LARGE);
        for target in 0..count {
            if self.draft.demands[..target].contains(&self.draft.demands[target]) {
                self.move_item(Role::Demands, target, random_direction(random));
            }
        }
    }

    /// Moves the items of one role by one tiny offset: all of them, or the first `MOST_IN_LARGE` in
    /// a large draft. That turns points on boundaries into near misses. On a circle the miss is
    /// smallest if the offset is along the tangent, so the offsets suit the tangents on the axes
    /// and at points like (3k, 4k).
    pub fn break_ties(&mut self, random: &mut Random) {
        let role = random.pick(&Role::BOTH);
        let [dx, dy] = random.pick(&[[1, 0], [1, 0], [0, 1], [4, 3], [3, 4]]);
        let direction = if self.draft.holds_halfplanes(role) {
            [0, 0, -1]
        } else {
            [dx * random.sign(), dy * random.sign(), 0]
        };
        let mut count = self.draft.items(role).len();
        if self.draft.is_large() {
            count = count.min(MOST_IN_LARGE);
        }
        for target in 0..count {
            self.move_item(role, target, direction);
        }
    }

    fn move_item(&mut self, role: Role, target: usize, direction: [i64; 3]) {
        self.apply(&Edit {
            change: Change::Move,
            role,
            target,
            source: 0,
            direction,
            doublings: 0,
        });
    }
}

fn random_direction(random: &mut Random) -> [i64; 3] {
    if random.one_in(5) {
        [0; 3]
    } else {
        [(); 3].map(|()| random.between(-1, 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Family, Variant};

    #[test]
    fn edits_keep_the_limits_and_uncover_at_most_the_once_that_they_may() {
        let claims = &Claims::default();
        let (mut changed, mut uncovered) = (0, 0);
        for seed in 0..800 {
            let random = &mut Random::new(seed);
            let (variant, family) = (random.pick(Variant::ALL), Family::named("uniform").unwrap());
            let mut draft = family.draft(variant, [9, 9], claims, random).unwrap();
            draft.drop_unreached().unwrap();
            let (before, may_uncover) = (draft.clone(), seed % 2 == 0);
            let mut editor = Editor {
                draft: &mut draft,
                claims,
                may_uncover,
            };
            editor.repeat_an_edit(random);
            editor.break_ties(random);
            let has_used_its_leave = may_uncover && !editor.may_uncover;
            let is_feasible = draft.solve().unwrap().weight().is_some();
            assert!(draft.is_within(claims.max_coordinate) && (is_feasible || has_used_its_leave));
            changed += usize::from(
                draft.demands != before.demands || draft.candidates != before.candidates,
            );
            uncovered += usize::from(!is_feasible);
        }
        assert!(changed > 600 && uncovered > 10, "{changed} {uncovered}");
    }
}
