//! A *tile* is a part of the ground that holds one trap. No candidate covers a demand of another
//! tile, so the optima of the tiles add up, and a mistake in any of them shows in the total.
//!
//! The traps use these terms:
//!
//! - A *key* is an item that a faulty solver is expected to get wrong. Every other item is a
//!   *mate*. An item's *purpose* is to be one or the other.
//! - A *pivot* is an item against which those of the other role are placed, so that they barely
//!   make or miss contact with it. They are said to lie along its *boundary*, even if it is a
//!   point.
//! - A *keeper* is a candidate that is added to cover a demand that nothing else covers.
//! - The *crowded* role, demands or candidates, is the one whose items are to fill the solver's
//!   tree.

use super::ground::Ground;
use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;

/// `KEY` and `MATE` are the two purposes. Until the real weights are set, an item's `weight` holds
/// its purpose.
pub(super) const KEY: i64 = 0;
pub(super) const MATE: i64 = 1;

pub(super) struct Tile<'a> {
    pub ground: &'a Ground,
    pub random: &'a mut Random,
    pub draft: Draft,
    pub start: f64,
    pub length: f64,
    /// How many demands and candidates it must have in the end.
    counts: [usize; 2],
    /// About where each demand is.
    demand_positions: Vec<f64>,
}

impl<'a> Tile<'a> {
    pub fn new(
        ground: &'a Ground,
        start: f64,
        length: f64,
        counts: [usize; 2],
        random: &'a mut Random,
    ) -> Self {
        let (draft, demand_positions) = (Draft::new(ground.variant), Vec::new());
        Self {
            ground,
            random,
            draft,
            start,
            length,
            counts,
            demand_positions,
        }
    }

    /// Returns how many more items of this role the tile takes.
    pub fn room(&self, role: Role) -> usize {
        self.counts[role as usize] - self.draft.items(role).len()
    }

    /// Chooses the crowded role: the one with far more items, or else one at random.
    pub fn crowded_role(&mut self) -> Role {
        let [demands, candidates] = self.counts;
        let is_balanced = demands < 4 * candidates && candidates < 4 * demands;
        if is_balanced && self.random.one_in(3) || !is_balanced && demands > candidates {
            Role::Demands
        } else {
            Role::Candidates
        }
    }

    pub fn any_position(&mut self) -> f64 {
        self.start + self.length * self.random.unit()
    }

    /// Draws a number from −`most` to `most`.
    pub fn jitter(&mut self, most: f64) -> f64 {
        most * (2.0 * self.random.unit() - 1.0)
    }

    /// Adds an item that lies near `position`, unless its role is full.
    pub fn add(&mut self, role: Role, item: Item, position: f64, purpose: i64) {
        if self.room(role) > 0 {
            self.draft.items_mut(role).push(item.weighing(purpose));
            if role == Role::Demands {
                self.demand_positions.push(position);
            }
        }
    }

    pub fn add_at(&mut self, role: Role, position: f64, height: f64, purpose: i64) -> Item {
        let item = self.ground.item(role, position, height, self.random);
        self.add(role, item, position, purpose);
        item
    }

    /// Makes an item at `position`, at this depth of contact with `pivot`, if there is such an
    /// item. [`aligned`](super::contact::aligned) defines the depth.
    pub fn aligned(&mut self, role: Role, position: f64, pivot: &Item, depth: i64) -> Option<Item> {
        let item = self.ground.item(role, position, 0.5, self.random);
        self.ground.aligned(role, item, pivot, depth)
    }

    /// Adds the item that [`Tile::aligned`] gives, if there is one.
    pub fn add_aligned(&mut self, role: Role, at: f64, pivot: &Item, depth: i64, purpose: i64) {
        if let Some(item) = self.aligned(role, at, pivot, depth) {
            self.add(role, item, at, purpose);
        }
    }

    /// Returns the tile's draft. A demand that nothing covers gets a keeper, or else is replaced if
    /// that is possible. Then copies fill both roles up to their counts.
    pub fn finish(mut self) -> Draft {
        if self.draft.demands.is_empty() {
            self.add_at(Role::Demands, self.start, 0.1, MATE);
        }
        let (mut reached, mut stranded) = (Vec::new(), Vec::new());
        let mut last_cover = 0;
        for index in 0..self.draft.demands.len() {
            let demand = self.draft.demands[index];
            let count = self.draft.candidates.len();
            let covers = |&by: &usize| self.draft.covers(&demand, &self.draft.candidates[by]);
            if let Some(by) = (last_cover..count).chain(0..last_cover).find(covers) {
                last_cover = by;
                reached.push(demand);
            } else if self.add_keeper(&demand, self.demand_positions[index]) {
                reached.push(demand);
            } else {
                stranded.push(index);
            }
        }
        if self.draft.candidates.is_empty() {
            self.add_at(Role::Candidates, self.start, 0.9, MATE);
        }
        for index in stranded {
            self.draft.demands[index] = self.reached_demand(index, &reached);
        }
        for role in Role::BOTH {
            while self.room(role) > 0 && !self.draft.items(role).is_empty() {
                let original = self.random.pick(self.draft.items(role));
                self.add(role, original, self.start, MATE);
            }
        }
        self.draft
    }

    /// Adds a candidate that covers the demand, if there is room.
    fn add_keeper(&mut self, demand: &Item, position: f64) -> bool {
        if self.room(Role::Candidates) == 0 {
            return false;
        }
        let generous = self.random.between(0, self.ground.height_steps() / 4);
        for (depth, aside) in [(generous, 0.3), (generous / 8, 0.1), (0, 0.1), (0, 0.0)] {
            let position = position + self.jitter(aside);
            if let Some(keeper) = self.aligned(Role::Candidates, position, demand, depth) {
                self.add(Role::Candidates, keeper, position, MATE);
                return true;
            }
        }
        // None of those positions worked, so raise a copy of the candidate that misses by least.
        let Some(keeper) = self
            .nearest_candidate(demand)
            .and_then(|by| self.ground.aligned(Role::Candidates, by, demand, 0))
        else {
            return false;
        };
        self.add(Role::Candidates, keeper, position, MATE);
        true
    }

    fn nearest_candidate(&self, demand: &Item) -> Option<Item> {
        self.draft
            .candidates
            .iter()
            .copied()
            .min_by_key(|by| self.draft.residual(demand, by))
    }

    /// Returns a replacement for a demand that nothing covers: that demand, lowered until the
    /// nearest candidate covers it, or else one of `reached`.
    fn reached_demand(&mut self, index: usize, reached: &[Item]) -> Item {
        let demand = self.draft.demands[index];
        match self
            .nearest_candidate(&demand)
            .and_then(|by| self.ground.aligned(Role::Demands, demand, &by, 0))
        {
            Some(lowered) => lowered,
            None if reached.is_empty() => demand,
            None => self.random.pick(reached),
        }
    }
}
