//! A leaf of the cutting holds its dual points in groups, and puts off their resets.
//!
//! ResetCost only adds its disk and δ to a list, the leaf's *backlog*. A group *catches up*, by
//! making the resets on that list, when it could hold the least cost or when the list is full. As δ
//! never falls, the group's outdated least cost is a lower bound until then. A reset of the whole
//! leaf overwrites all earlier ones, so many are never made.

use super::boundaries::Boundaries;
use super::group::{Cheapest, Group};
use super::parameters::GroupSizes;
use super::slots::Slots;
use crate::costs::Ledger;
use crate::cutting::arcs::{ArcId, Arcs, PointId};

/// A leaf stores the costs of its dual points, which are its *members*.
///
/// To find a member's true cost, start with the cost in its group. Apply `tag`, if there is one,
/// and then the resets of the backlog that the group has yet to make.
pub(super) struct Leaf<L: Ledger> {
    pub groups: Vec<Group<L>>,
    /// A δ that all members were reset to, and that the groups have not yet been given.
    pub tag: Option<L::Delta>,
    pub backlog: Vec<(ArcId, L::Delta)>,
    /// This counts the resets of the backlog that each group has made. While there is a tag, the
    /// counts are out of date and stand for 0.
    pub made: Vec<usize>,
    /// This is the number of members. The backlog never has more entries, which keeps memory
    /// linear.
    size: usize,
}

impl<L: Ledger> Leaf<L> {
    /// Splits the points, which come from left to right, into consecutive groups of nearly equal
    /// size. As a rule, points that are close in x make fewer swaps.
    pub fn new(points: &[PointId], sizes: GroupSizes, arcs: &Arcs, slots: &mut Slots<L>) -> Self {
        let count = points.len().div_ceil(sizes.members).max(1);
        let mut groups = Vec::new();
        for members in points.chunks(points.len().div_ceil(count).max(1)) {
            groups.push(Group::new(members, sizes, arcs, slots));
        }
        Self {
            made: vec![0; groups.len()],
            groups,
            tag: None,
            backlog: Vec::new(),
            size: points.len(),
        }
    }

    /// Sets each cost to its weight plus `delta`, in O(1).
    pub fn reset_all(&mut self, delta: L::Delta) {
        self.tag = Some(delta);
        self.backlog.clear();
    }

    /// Adds a ResetCost on the members outside the disk to the backlog. If that is full, all groups
    /// catch up first.
    #[inline]
    pub fn reset_cost(
        &mut self,
        disk: ArcId,
        delta: L::Delta,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) {
        if self.backlog.len() == self.size {
            self.push_tag(slots);
            for index in 0..self.groups.len() {
                self.catch_up(index, boundaries, slots);
            }
            self.backlog.clear();
            self.made.fill(0);
        }
        self.backlog.push((disk, delta));
    }

    /// Runs FindMinCost on the members inside the disk, or with `None` on all, and keeps the result
    /// if it beats `best`. Returns a lower bound on the costs of all members.
    pub fn find_min_cost(
        &mut self,
        disk: Option<ArcId>,
        best: &mut Cheapest<L>,
        boundaries: &Boundaries,
        slots: &mut Slots<L>,
    ) -> L::Cost {
        self.push_tag(slots);
        slots.work.count(self.groups.len());
        let mut bound = L::INFINITY;
        for index in 0..self.groups.len() {
            if slots
                .ledger
                .is_less(self.groups[index].least_cost, best.cost)
            {
                self.catch_up(index, boundaries, slots);
            }
            let group = &mut self.groups[index];
            if slots.ledger.is_less(group.least_cost, best.cost) {
                match disk {
                    Some(disk) => group.find_min_cost(disk, best, boundaries, slots),
                    None => *best = group.cheapest(slots),
                }
            }
            bound = slots.ledger.lesser(bound, group.least_cost);
        }
        bound
    }

    fn push_tag(&mut self, slots: &mut Slots<L>) {
        if let Some(delta) = self.tag.take() {
            slots.work.count(self.groups.len());
            for group in &mut self.groups {
                group.reset_all(delta);
            }
            self.made.fill(0);
        }
    }

    fn catch_up(&mut self, index: usize, boundaries: &Boundaries, slots: &mut Slots<L>) {
        for &(disk, delta) in &self.backlog[self.made[index]..] {
            self.groups[index].reset_cost(disk, delta, boundaries, slots);
        }
        self.made[index] = self.backlog.len();
    }
}
